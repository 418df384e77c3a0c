"""Paths of a real scheme: its whole projection, run again in each random economy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.fund import flow_discounts
from pensionkit.actuarial.sampling import Results
from pensionkit.analysis.balancing.levers import levers_of
from pensionkit.basis import Basis, Change
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, Risk
from pensionkit.errors import InputError
from pensionkit.projection.finances import Columns
from pensionkit.projection.measures import cash_deficit, first_year, gap, happens
from pensionkit.projection.run import Prepared, prepare, run
from pensionkit.projection.world import World
from pensionkit.risk.shocks import disturbed, draw_departures

_KEPT = (
    "members", "pensioners", "payroll", "income", "outgo", "subsidy", "fund", "gdp", "price_index",
    "population", "aged_65_over",
)  # fmt: skip
# Each risk is summed up by its mean level in this many equal parts of the projection.
PERIODS = 4
_TRIAL_RISES = (0.01, 0.2)
# Fewer paths run together on a long horizon, or on a census's many levels of pay, to spare the memory.
_MOST_AT_ONCE, _CELLS_AT_ONCE = 25, 400_000


def risk_of(basis: Basis) -> Risk:
    if basis.risk is None:
        raise InputError("has no risk section; list assumptions/risk.yaml under 'extends'", basis.name)
    return basis.risk


class _Variant(NamedTuple):
    basis: Basis
    yields: Floats  # from `net_yield`


class SchemePaths:
    """A job for the runner: outcomes by [path, variant], and the first's `yearly.` series and drivers.

    It travels to each worker, so it holds the bases, and each call prepares them.
    """

    batch_size = 100

    def __init__(self, bases: Sequence[Basis], seed: int) -> None:
        self._variants = [_Variant(basis, net_yield(prepare(basis))) for basis in bases if risk_of(basis)]
        self._seed = seed

    def __call__(self, paths: range) -> Results:
        by_variant = []
        for variant in self._variants:
            blocks = list(self._blocks(variant, paths))
            by_variant.append({name: np.concatenate([one[name] for one in blocks]) for name in blocks[0]})
        return {
            name: np.column_stack([one[name] for one in by_variant]) if values.ndim == 1 else values
            for name, values in by_variant[0].items()
        }

    def _blocks(self, variant: _Variant, paths: range) -> Iterator[Results]:
        """A path always has the same place in the same block, so that not even its rounding depends on
        which others were asked for."""
        basis, prepared = variant.basis, prepare(variant.basis)
        risk, env = risk_of(basis), prepared.env
        size = max(min(_CELLS_AT_ONCE // prepared.fixed.cells, _MOST_AT_ONCE), 1)
        for first in range(paths.start - paths.start % size, paths.stop, size):
            block = range(first, first + size)
            departures = draw_departures(risk, self._seed, block, int(env.years[-1]) - basis.valuation_year)
            world = disturbed(env, risk, departures)
            columns = run(prepared, world).columns()
            results = outcomes_of(prepared, world, columns, variant.yields)
            results |= _series(prepared, world, columns, departures)
            yield {name: values[[path in paths for path in block]] for name, values in results.items()}


def _series(prepared: Prepared, world: World, columns: Columns, departures: Floats) -> Results:
    rows, shape = world.at(prepared.years), (len(prepared.years), world.paths)
    yearly = {name: columns[name] for name in _KEPT if name in columns}
    yearly |= {name: getattr(world, name)[rows] for name in ECONOMIC_RISKS}
    periods = np.array_split(np.cumsum(departures[: len(rows)], axis=0), min(PERIODS, len(rows)))
    drivers = np.stack([period.mean(axis=0) for period in periods]).T
    return {f"yearly.{name}": np.broadcast_to(one, shape).T for name, one in yearly.items()} | {
        "drivers": drivers
    }


def net_yield(prepared: Prepared) -> Floats:
    """By [year, 1], what a rise in the contribution rate leaves in the fund, over the rise times payroll.

    Some pay bears no contributions, and refunds give part of a rise back. Refunds are not linear in the rate,
    so the yield is measured at about the rise that the projection without shocks needs.
    """
    basis, before = prepared.basis, run(prepared).columns()
    payers = levers_of(basis).payers.at(prepared.years)[:, None]
    needed = outcomes_of(prepared, World.of(prepared.env), before, np.ones(payers.shape))["extra_rate"]
    rise = (np.clip(needed, *_TRIAL_RISES) / payers[0]).item()
    change = Change(key="law.contribution_rate", shift=rise, from_year=basis.valuation_year + 1)
    after = run(prepare(basis.with_changes([change]), prepared.env, like=prepared)).columns()
    return ratio(cash_deficit(before) - cash_deficit(after), rise * payers * before["payroll"])


def outcomes_of(prepared: Prepared, world: World, columns: Columns, yields: Floats) -> Results:
    """What each path comes to, as `Simulation` defines it. `yields` is from `net_yield`."""
    basis, expected, rows = prepared.basis, World.of(prepared.env), world.at(prepared.years)

    def discount(rates: Floats) -> Floats:
        return flow_discounts(rates[rows], basis.economy.flow_timing)

    at_return = discount(world.fund_return if basis.fund else world.discount_rate)
    lacking = np.cumsum(cash_deficit(columns) * at_return, axis=0) - (basis.fund.opening if basis.fund else 0)
    for_each_point = np.cumsum(yields * columns["payroll"] * at_return, axis=0)
    at_expected_real_return = (
        discount(expected.fund_return) * (expected.price_index / world.price_index)[rows]
    )
    # With separate funds a subsidy starts when the first is empty, but depletion is when the last is.
    short = happens(columns, "depletion") if basis.fund else columns["subsidy"] > 0
    return {
        "ruined": 1.0 * short.any(axis=0),
        "depletion_year": first_year(prepared.years, short),
        "subsidy_value": gap(columns, discount(world.discount_rate)),
        "reserve": lacking.max(axis=0),
        "extra_rate": ratio(lacking, for_each_point, empty=np.inf).max(axis=0),
        "gap_value": gap(columns, at_expected_real_return),
    }
