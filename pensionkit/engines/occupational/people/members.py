"""The first steps of a year, which no law of benefits moves: members leave or die, and others are hired."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.opening import head_counts, opening_members, opening_stocks
from pensionkit.engines.occupational.people.pay_levels import PayLevels
from pensionkit.engines.occupational.people.rates import deaths_in_service, entrant_shares, leaving_rates
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.conservation import conserved
from pensionkit.projection.environment import Environment

# The sections of a basis on which `people_of` depends.
PEOPLE_READ = ("valuation_year", "members", "exits", "pay", "pensioners", "conventions", "integration")


class Members(NamedTuple):
    """Head counts on the grid. A leaver or a death sits in the cell that the member would have reached."""

    serving: Floats
    leavers: Floats
    deaths: Floats
    hires: Floats  # [year]


class People(NamedTuple):
    grid: Grid
    members: Members
    pay: PayLevels
    pooled: Members  # by `PayLevels.pooled`
    # At the valuation date, by [measure, sex, age].
    retired: Floats
    survivors: Floats
    waiting: Floats
    waiting_start_age: int

    @classmethod
    def of(cls, basis: OccupationalBasis, grid: Grid, members: Members, pay: PayLevels) -> People:
        pooled = Members(
            pay.pooled(members.serving),
            pay.pooled(members.leavers),
            pay.pooled(members.deaths),
            members.hires,
        )
        retired, survivors, waiting = opening_stocks(basis)
        return cls(
            grid, members, pay, pooled, retired, survivors, waiting, basis.pensioners.deferred_start_age or 0
        )

    @property
    def head_counts(self) -> Floats:
        """Members by [year, 1]."""
        return self.pooled.serving.sum(axis=(1, 2, 3, 4))[:, None]


def people_of(basis: OccupationalBasis, env: Environment, last_year: int) -> People:
    grid = Grid.of(basis, last_year)
    opening, pay = opening_members(basis, grid)
    members = _project(basis, grid, opening, deaths_in_service(basis, env.mortality[env.at(grid.years)]))
    if basis.integration:  # hiring goes on, but for another scheme
        closed = basis.integration.from_year
        serving, leavers, deaths = (people * grid.hired_before(closed) for people in members[:3])
        members = Members(serving, leavers, deaths, members.hires * (grid.years < closed))
    people = People.of(basis, grid, members, pay)
    count, exits = (
        people.head_counts[:, 0],
        (people.pooled.leavers + people.pooled.deaths).sum(axis=(1, 2, 3, 4)),
    )
    conserved("Members", grid.years[1:], count[1:], count[:-1], members.hires[1:], -exits[1:])
    return people


def _project(basis: OccupationalBasis, grid: Grid, opening: Floats, death_rates: Floats) -> Members:
    serving, leavers, deaths = np.zeros((3, len(grid.years), *opening.shape))
    serving[0], hires = opening, np.zeros(len(grid.years))
    exit_rates, death_rates = leaving_rates(basis, grid), grid.by_cell(death_rates)
    entrants, wanted = entrant_shares(basis, grid, grid.years), head_counts(basis, grid, opening.sum())

    for year in range(1, len(grid.years)):
        # Leave. Each cause takes its share of those whom the other has left by mid-year.
        before, leaving, dying = serving[year - 1, :-1], exit_rates[year][1:], death_rates[year, 1:]
        died = before * (dying * (1 - leaving / 2))
        if basis.conventions.exits_include_deaths:
            left = np.maximum(before * leaving - died, 0)
        else:
            left = before * (leaving * (1 - dying / 2))
        deaths[year, 1:], leavers[year, 1:] = died, left
        serving[year, 1:] = np.maximum(before - left - died, 0)
        # Hire. Nobody is dismissed.
        hires[year] = max(wanted[year] - serving[year].sum(), 0)
        serving[year, 0] = hires[year] * entrants[year]
    return Members(serving, leavers, deaths, hires)
