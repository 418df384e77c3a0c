"""Paths of a real scheme: its whole projection, run again in each random economy."""

from __future__ import annotations

from collections.abc import Sequence
from operator import itemgetter

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.sampling import Results, generator
from pensionkit.analysis.balancing.levers import levers_of
from pensionkit.analysis.balancing.targets import value_weights
from pensionkit.basis import Basis, Change
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, Risk
from pensionkit.errors import InputError
from pensionkit.projection.state_money import receipts
from pensionkit.projection.yearly_table import Columns, columns_of
from pensionkit.results import Projection, project
from pensionkit.risk.shocks import calm_environment, disturbed, draw_departures

_KEPT: tuple[str, ...] = (
    "members",
    "pensioners",
    "payroll",
    "income",
    "outgo",
    "subsidy",
    "fund",
    "gdp",
    "price_index",
)
_KEPT += ("population", "aged_65_over")
# Each risk is summed up by its mean level in this many equal parts of the projection.
PERIODS = 4
_TRIAL_RISES = (0.01, 0.2)


def risk_of(basis: Basis) -> Risk:
    if basis.risk is None:
        raise InputError("has no risk section; list assumptions/risk.yaml under 'extends'", basis.name)
    return basis.risk


class SchemePaths:
    """A job for the runner: outcomes by [path, variant], and the first's `yearly.` series and drivers."""

    def __init__(self, bases: Sequence[Basis], seed: int) -> None:
        self._variants = [(basis, risk_of(basis), net_yield(basis), _real_weights(basis)) for basis in bases]
        self._seed = seed
        self.batch_size = max(25 // len(bases), 1)

    def __call__(self, paths: range) -> Results:
        outcomes, series = [], []
        for number, (basis, risk, yields, weights) in enumerate(self._variants):
            env, rows = calm_environment(basis), []
            for path in paths:
                years = int(env.years[-1]) - basis.valuation_year
                departures = draw_departures(risk, generator(self._seed, path), years)
                projection = project(basis, disturbed(env, risk, departures))
                columns = columns_of(projection.table)
                gap = float(weights @ (columns["subsidy"] / columns["price_index"]))
                rows.append(outcomes_of(projection, yields) | {"gap_value": gap})
                if number == 0:
                    series.append(_series(projection, columns, departures))
            outcomes.append(pd.DataFrame(rows))
        return {name: np.array([one[name] for one in series]) for name in series[0]} | {
            name: np.column_stack([one[name] for one in outcomes]) for name in outcomes[0]
        }


def _real_weights(basis: Basis) -> Floats:
    """What each year's won of constant prices is worth at the valuation date, without shocks."""
    central = project(basis)
    return value_weights(central) * central.table["price_index"].to_numpy()


def _series(projection: Projection, columns: Columns, departures: Floats) -> Results:
    table, env = projection.table, projection.environment
    rows = env.at(table.index)
    levels = np.cumsum(departures[: len(table)], axis=0)
    periods = np.array_split(levels, min(PERIODS, len(table)))
    return (
        {f"yearly.{name}": columns[name] for name in _KEPT if name in columns}
        | {f"yearly.{name}": getattr(env, name)[rows] for name in ECONOMIC_RISKS}
        | {"drivers": np.column_stack([period.mean(axis=0) for period in periods])}
    )


def net_yield(basis: Basis) -> Floats:
    """By year, what a rise in the contribution rate leaves in the fund, as a share of the rise times payroll.

    Some pay bears no contributions, and refunds give part of a rise back. Refunds are not linear in the rate,
    so the yield is measured at about the rise that the projection without shocks needs.
    """
    before = project(basis)
    table, payers = before.table, levers_of(basis).payers(basis).at(before.table.index)
    rise = np.clip(outcomes_of(before, np.ones(len(table)))["extra_rate"], *_TRIAL_RISES) / payers[0]
    change = Change(key="law.contribution_rate", shift=rise, from_year=basis.valuation_year + 1)
    gain = project(basis.with_changes([change])).table - table
    return ratio(receipts(gain) - gain.outgo, rise * payers * table.payroll)


def outcomes_of(projection: Projection, yields: Floats) -> dict[str, float]:
    """What one projection comes to, as `Simulation` defines it. `yields` is from `net_yield`."""
    basis, env, table = projection.basis, projection.environment, projection.table
    rows = env.at(table.index)
    columns = columns_of(table)
    outgo, subsidy, payroll = itemgetter("outgo", "subsidy", "payroll")(columns)
    income = columns["income"] + columns.get("state_transfer", 0)

    def discount(rates: Floats) -> Floats:
        return (1 + rates[rows]) ** basis.economy.flow_timing / np.cumprod(1 + rates[rows])

    at_return = discount(env.fund_return if basis.fund else env.discount_rate)
    lacking = np.cumsum((outgo - income) * at_return) - (basis.fund.opening if basis.fund else 0)
    # With separate funds a subsidy starts when the first is empty, but depletion is when the last is.
    short = columns["fund"] <= 0 if basis.fund else subsidy > 0
    return {
        "ruined": float(short.any()),
        "depletion_year": float(table.index[short.argmax()]) if short.any() else np.inf,
        "subsidy_value": float(subsidy @ discount(env.discount_rate)),
        "reserve": float(lacking.max()),
        "extra_rate": float(ratio(lacking, np.cumsum(yields * payroll * at_return), empty=np.inf).max()),
    }
