"""What leavers and survivors choose, and how long a leaver waits."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.engines.occupational.benefits import commuted_shares
from pensionkit.engines.occupational.people.grid import MID_YEAR, Grid
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.service import Service, pension_age, start_age, vesting_years


class Choices(NamedTuple):
    """Shares of a cell's leavers, or of its deaths in service, by [year, service, 1, sex, 1]."""

    vested: Floats
    pension: Floats  # take a pension of this scheme
    linked: Floats  # do not vest, but link their service to the National Pension
    commuting: Floats  # of those who take a pension
    kept: tuple[Floats, Floats]  # of the old part of the pensions earned, and of the new, what is awarded
    survivor_pension: Floats
    # These differ by entry age too.
    start_age: Ints
    wait: Ints  # the years until then
    early: Floats  # of those with a pension, linked or not


def choices(basis: OccupationalBasis, grid: Grid) -> Choices:
    law, elections, service = basis.law, basis.open_elections, grid.on_leaving
    # A cell's service is spread over a year, so a limit within that year vests part of the cell.
    part, whole = np.modf(vesting_years(law, service))
    vested = (1 - part) * (service.years >= whole) + part * (service.years >= whole + 1)
    pension = vested * elections.pension.at(service.years)
    linked = (1 - vested) * elections.linking.on(service.last_day) * elections.linking_completion
    commuting = elections.commutation.at(service.years) * (service.years > elections.years_kept)
    old, new = (
        pension * (1 - commuting * (1 - left)) + linked
        for left in commuted_shares(law, service, elections.years_kept)
    )
    survivor_pension = vested * elections.survivor_pension.at(service.years)
    starts = np.ceil(pension_age(law, service)).astype(np.int64)
    if basis.conventions.start_age_retested:
        starts = _retested(basis, grid, service)
    wait = np.maximum(starts - grid.ages[:, None, None, :], 0)
    # Those who link their service cannot claim early.
    early = ((wait > 0) & (wait <= law.early_terms.years)) * (
        elections.early * ratio(pension, pension + linked)
    )
    return Choices(vested, pension, linked, commuting, (old, new), survivor_pension, starts, wait, early)


def _retested(basis: OccupationalBasis, grid: Grid, service: Service) -> Ints:
    """The start age, if each year of waiting tests it anew as if the service had just ended."""
    law = basis.law
    oldest = int(max(grid.entry_ages[0], *(max(rule.values) for rule in law.start_age.values()))) + 1
    years = np.arange(grid.years[0], grid.years[-1] + oldest - grid.entry_ages[0] + 1)[:, None]
    too_young = np.arange(oldest + 1) < start_age(law, years - grid.service + MID_YEAR, years)[..., None]
    # By [year, service, age], backwards from a year by which all have started: who fails waits a year more.
    wait = np.zeros((len(years) + 1, *too_young.shape[1:]), np.int8)
    for year in range(len(years) - 1, -1, -1):
        wait[year, :, :-1] = too_young[year, :, :-1] * (wait[year + 1, :, 1:] + 1)
    by_cell = wait[: len(grid.years), grid.service[:, None], np.minimum(grid.ages, oldest)]
    waived = pension_age(law, service) < start_age(law, service.start, service.last_day)
    return np.where(by_cell > 0, grid.ages + by_cell, 0)[:, :, None, None, :] * ~waived
