"""The basis's behavioural assumptions, as arrays on the grid."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.engines.occupational.people.census import recruits
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.schema import FIRST_AGE, OccupationalBasis
from pensionkit.errors import InputError


def exit_rates(basis: OccupationalBasis, grid: Grid, past: bool = False, delay: int = 0) -> Floats:
    """[service, group, sex, entry age]: the probability of leaving in the year that ends in that cell.

    `past` rates rebuild the opening members, so no change of assumption for the future touches them.
    With a `delay`, members behave as those that many years younger did.
    """
    exits, groups = basis.exits, basis.members.groups.values()
    as_if = np.clip(grid.ages - delay, FIRST_AGE, grid.ages.max())
    service, ages = grid.service[:, None, None, None], as_if[:, None, None, :]
    new_member = np.array([group.new_member_exits for group in groups])[:, None, None]
    ageing = np.array([group.ageing_exits.both() for group in groups])[..., None]
    voluntary = (
        exits.background
        + new_member * np.exp(-(service - 1) / exits.new_member_years)
        + ageing
        * np.exp(exits.ageing_slope * (ages - exits.ageing_age))
        * np.where(service < exits.short_service_years, exits.short_service_factor, 1)
    )
    retirement = np.array([group.retirement.at(as_if) for group in groups])
    voluntary = voluntary * (1 if past else exits.voluntary_factor)
    if exits.table and not past:
        table = exits.table.grid(basis.members.group_names, np.arange(grid.ages.max() + 1), grid.service)
        voluntary = table[:, :, as_if, grid.service[:, None]].transpose(2, 0, 1, 3)
        retirement = retirement * (as_if > exits.table.oldest_age())
    at_limit = np.stack([group.service_limit.at(grid.service) for group in groups], axis=1)[..., None, None]
    return 1 - (1 - np.minimum(voluntary, 1)) * (1 - retirement.transpose(2, 0, 1, 3)) * (1 - at_limit)


def leaving_rates(basis: OccupationalBasis, grid: Grid) -> list[Floats]:
    """For each year, `exit_rates` under that year's delay and multiplier. Nobody stays past the last age."""
    delays = np.floor(basis.exits.retirement_delay.at(grid.years)).astype(int).tolist()
    terms = list(zip(delays, basis.exits.multiplier.at(grid.years).tolist(), strict=True))
    by_delay = {delay: exit_rates(basis, grid, delay=delay) for delay in set(delays)}
    too_old = (grid.ages >= basis.members.last_age)[:, None, None, :]
    rates = {
        (delay, multiplier): np.where(too_old, 1, np.minimum(by_delay[delay] * multiplier, 1))
        for delay, multiplier in set(terms)
    }
    return [rates[each] for each in terms]


def entrant_shares(basis: OccupationalBasis, grid: Grid, years: Ints) -> Floats:
    """[year, group, sex, entry age]: how each year's recruits divide."""
    assumed = assumed_entrants(basis, grid, years)
    return recruits(basis, basis.members.entrants, grid, assumed) if basis.members.entrants else assumed


def assumed_entrants(basis: OccupationalBasis, grid: Grid, years: Ints) -> Floats:
    """The same from the groups' schedules, in which ages follow a gamma distribution."""
    members, groups = basis.members, basis.members.groups.values()
    weights = np.stack([group.entrants.at(years) for group in groups], axis=1)
    if not weights.sum(axis=1).all():
        raise InputError(
            f"no group has entrants in {years[weights.sum(axis=1) == 0][0]}", basis.name, "members.groups"
        )
    women = np.stack([group.women.at(years) for group in groups], axis=1)
    mean_age = np.array([group.entry_age.at(years) for group in groups]).transpose(2, 0, 1)
    beyond, mean = grid.entry_ages - (FIRST_AGE - 1), mean_age[..., None] - (FIRST_AGE - 1)
    rate = mean / members.entry_age_spread**2
    log_density = (mean * rate - 1) * np.log(beyond) - rate * beyond
    density = np.exp(log_density - log_density.max(axis=-1, keepdims=True))
    density *= grid.entry_ages <= members.oldest_entrant  # a census may have widened the grid
    mix = (weights / weights.sum(axis=1, keepdims=True))[..., None] * np.stack([1 - women, women], axis=-1)
    return mix[..., None] * density / density.sum(axis=-1, keepdims=True)


def death_rates(basis: OccupationalBasis, qx: Floats) -> Floats:
    """By [year, sex, age, any path], the chance of dying in the year that would end at that age."""
    dying = np.array(qx)
    if basis.conventions.death_rate_at == "mid_year":
        dying[:, :, 1:] += qx[:, :, :-1]
        dying[:, :, 1:] /= 2
        dying[qx == 1] = 1
    dying[:, :, MAX_AGE] = 1
    return dying


def deaths_in_service(basis: OccupationalBasis, qx: Floats) -> Floats:
    """`death_rates` for members."""
    ratio = basis.exits.death_ratio
    return np.minimum(death_rates(basis, qx) * (np.array(ratio.both())[:, None] if ratio else 1), 1)
