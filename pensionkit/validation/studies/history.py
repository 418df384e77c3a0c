"""The past that an occupational reconstruction implies, to set beside the scheme's statistics.

The cohorts that give the members at the valuation date are followed through the engine's own steps from
1980, each leaver under the law of their year. So members, those waiting and pensioners have one history.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.careers.flows import career_environment
from pensionkit.engines.occupational.pensions import Detail, run
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.members import Members, People
from pensionkit.engines.occupational.people.opening import opening_members, recruits_of, still_serving
from pensionkit.engines.occupational.people.rates import deaths_in_service
from pensionkit.engines.occupational.prepare import under_the_law
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.table import flows
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.indexation import Resolved, statutory_rises
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WON
from pensionkit.projection.world import World
from pensionkit.validation.sharing import once

FIRST_YEAR = 1980  # hardly anyone who left earlier drew a pension
_YEARLY_RATES_FROM = 2015  # a basis's own economy has only rough means before
# Of those who would take a pension today, the share who did, by year of leaving. Among civil servants with
# twenty years it was 32.6% in 1982 and 95.5% in 2016. The path between, and its use for teachers, are
# assumed.
_TAKE_UP = Schedule((1982, 2005), (32.6 / 95.5, 1), linear=True)


def past_run(basis: OccupationalBasis) -> Detail:
    """From FIRST_YEAR, when nobody draws a pension, to the valuation year."""
    basis = basis.with_values({"members.census": None, "pensioners": {}, "law.indexation.rule": None})
    grid = replace(
        Grid.of(basis, basis.valuation_year), years=np.arange(FIRST_YEAR, basis.valuation_year + 1)
    )
    env = _past_environment(basis)
    people = People.of(basis, grid, _past_members(basis, grid, env), opening_members(basis, grid)[1])
    world = World.of(env)
    return run(under_the_law(basis, people), world, Resolved(statutory_rises(basis, world, grid.years)))


def _past_environment(basis: OccupationalBasis) -> Environment:
    env = environment(basis)
    earlier, recent = career_environment(basis, env), env.years >= _YEARLY_RATES_FROM
    return replace(
        env,
        inflation=np.where(recent, env.inflation, earlier.inflation),
        wage_growth=np.where(recent, env.wage_growth, earlier.wage_growth),
    )


def _past_members(basis: OccupationalBasis, grid: Grid, env: Environment) -> Members:
    first = FIRST_YEAR - grid.service[-1]
    recruits = recruits_of(basis, grid, np.arange(first, basis.valuation_year + 1))
    staying = still_serving(basis, grid)
    hired = recruits[grid.years[:, None] - grid.service - first]
    hired *= basis.members.count / (hired[-1] * staying).sum()
    serving, leavers = hired * staying, hired * -np.diff(staying, axis=0, prepend=staying[:1])
    # The reconstruction counts recruits who lived, so those who died in service are extra to it.
    dying = grid.by_cell(deaths_in_service(basis, env.mortality[env.at(grid.years)]))
    deaths = (serving + leavers / 2) * dying
    leavers[0] = deaths[0] = deaths[:, 0] = 0
    followed = _TAKE_UP.at(grid.years).reshape(-1, 1, 1, 1, 1)
    return Members(serving, leavers * followed, deaths * followed, _by_year(serving[:, 0]))


def by_past_year(basis: OccupationalBasis) -> pd.DataFrame:
    """The projection's people and flows, and the make-up of members and pensioners.

    Leavers and lump sums before 2005 are too few: those who then declined a pension are not followed.
    """
    return once(basis, "past years", lambda: past_table(past_run(basis)))


def past_table(past: Detail) -> pd.DataFrame:
    columns = {name: column[:, 0] for name, column in flows(past).items()}
    table = pd.DataFrame(columns | _members(past) | _pensioners(past), past.plan.rises.years)
    return table.assign(
        leavers=table["leavers"] + table["deaths_in_service"],
        lump_sum_takers=table.filter(regex="awards_.*lump_sum").sum(axis=1),
        deferred_vested=table["deferred"] - _linked_waiting(past),
        subsidy=table["outgo"] - table["income"],
    )


def _by_year(cells: Floats) -> Floats:
    return cells.reshape(len(cells), -1).sum(axis=1)


def _members(past: Detail) -> dict[str, Floats]:
    people, names = past.fixed.people, past.fixed.basis.members.groups
    pooled, ages = people.pooled.serving, people.grid.ages.ravel()
    by_cell = people.members.serving.sum(axis=(2, 3)).reshape(len(pooled), -1)
    totals = {
        "women": _by_year(pooled[:, :, :, 1]),
        "mean_age": by_cell @ ages,
        "mean_service": _by_year(pooled * people.grid.served(until=1).years),
        "mean_pay": past.pay_level[:, 0] * _by_year(people.pay.total(pooled, past.fixed.earnings.uncapped)),
        **dict(zip(names, pooled.sum(axis=(1, 3, 4)).T, strict=True)),
        **{f"members_under_{age}": by_cell @ (ages < age) for age in (30, 40, 50)},
    }
    exits = (people.pooled.leavers + people.pooled.deaths).sum(axis=(1, 3, 4)).T
    leavers = {f"{name}_leavers": own for name, own in zip(names, exits, strict=True)}
    return {name: total / _by_year(pooled) for name, total in totals.items()} | leavers


def _pensioners(past: Detail) -> dict[str, Floats]:
    retired, survivors = (past.books[kind].by_age()[..., 0] for kind in (RETIRED, SURVIVORS))
    everyone, by_age = _by_year(retired), retired.sum(axis=1)
    return {
        "retired_women": ratio(_by_year(retired[:, 1]), everyone),
        "pensioner_women": ratio(_by_year(retired[:, 1] + survivors[:, 1]), everyone + _by_year(survivors)),
        "mean_pension": ratio(past.books[RETIRED].total(WON)[:, 0], MONTHS * everyone),
        **{f"retired_from_{age}": ratio(by_age @ (age <= AGES), everyone) for age in range(61, 87, 5)},
    }


def _linked_waiting(past: Detail) -> Floats:
    """Those waiting for a linked pension, whom the schemes do not count as deferred. None of them dies."""
    people, chosen, years = past.fixed.people, past.fixed.chosen, len(past.plan.rises.years)
    linked = people.members.leavers.sum(axis=2, keepdims=True) * chosen.linked
    starts = np.broadcast_to(np.arange(years).reshape(-1, 1, 1, 1, 1) + chosen.wait, linked.shape)
    return np.cumsum(_by_year(linked) - np.bincount(starts.ravel(), linked.ravel(), years)[:years])
