"""The exits and recruits that the basis's own assumptions would have produced."""

from __future__ import annotations

import numpy as np
import pandas as pd

from pensionkit.actuarial.life_table import MAX_AGE, SEXES
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.opening import opening_members
from pensionkit.engines.occupational.people.rates import deaths_in_service, entrant_shares, exit_rates
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.environment import environment

_RETIREMENT_JUMP = 0.1


def expected_exits(cells: pd.DataFrame, basis: OccupationalBasis) -> pd.DataFrame:
    """Add `expected` exits, deaths among them, and `expected_deaths`,
    at the rates for the first projected year.

    A cell that spans several of the basis's is weighted as the members at the valuation date are.
    """
    grid, env, first = Grid.of(basis, basis.valuation_year + 1), environment(basis), basis.valuation_year + 1
    opening, _ = opening_members(basis, grid)
    people = np.concatenate([np.zeros_like(opening[:1]), opening[:-1]]) + 1e-9
    ages = np.broadcast_to(grid.ages[:, None, None, :], people.shape)
    leaving = np.minimum(exit_rates(basis, grid) * basis.exits.multiplier.at(first), 1)
    leaving = np.where(ages >= basis.members.last_age, 1, leaving)
    dying = np.broadcast_to(
        grid.by_cell(deaths_in_service(basis, env.mortality[env.at([first])]))[0], people.shape
    )
    if not basis.conventions.exits_include_deaths:
        leaving = 1 - (1 - leaving) * (1 - dying)
    # As [quantity, group, sex, age, service], so that a cell of the records is a slice.
    service, group, sex, _ = np.indices(people.shape)
    sums = np.zeros((3, *people.shape[1:3], ages.max() + 1, len(grid.service)))
    sums[:, group, sex, ages, service] = people, people * leaving, people * dying

    cells = cells.assign(group=cells.get("group", ""), sex=cells.get("sex", "T"))
    keys = [key for key in ("group", "sex", "age", "age_to", "service", "service_to") if key in cells]
    cells = cells.groupby(keys, as_index=False)[["exposure", "events"]].sum()
    names, rates = list(basis.members.groups), []
    for cell in cells.to_dict("records"):
        groups = [names.index(cell["group"])] if cell["group"] else slice(None)
        sexes = (
            slice(None)
            if cell["sex"] == "T"
            else slice(SEXES.index(cell["sex"]), SEXES.index(cell["sex"]) + 1)
        )
        at_age = sums[:, groups, sexes, min(cell["age"], ages.max()) : cell["age_to"] + 1]
        block = at_age[..., cell.get("service", 0) : cell.get("service_to", MAX_AGE) + 1]
        weight, exits, deaths = (block if block.any() else at_age).sum(axis=(1, 2, 3, 4))
        rates.append((exits / weight, deaths / weight) if weight else (0.0, 0.0))
    cells[["expected", "expected_deaths"]] = np.array(rates) * cells[["exposure"]].to_numpy()
    return cells


def exits_include_deaths(basis: OccupationalBasis) -> bool:
    return basis.conventions.exits_include_deaths


def retirement_ages(basis: OccupationalBasis, group: str, sex: str) -> list[int]:
    ages = np.arange(basis.members.last_age)
    rates = [
        getattr(assumed.retirement, code).at(ages)
        for name, assumed in basis.members.groups.items()
        for code in SEXES
        if group in (name, "") and sex in (code, "T")
    ]
    return [*ages[1:][(np.diff(rates) > _RETIREMENT_JUMP).any(axis=0)].tolist(), basis.members.last_age]


def assumed_entrants(basis: OccupationalBasis) -> pd.Series:
    """The share of the first projected year's recruits at each age."""
    grid = Grid.of(basis, basis.valuation_year + 1)
    return pd.Series(entrant_shares(basis, grid, grid.years[1:]).sum(axis=(0, 1, 2)), grid.entry_ages)
