"""What members earn, and what is paid in on it.

Income is monthly and at the valuation year's pay level, which is how the statute revalues it. It is by
[year, service, level, sex, path]; only what depends on the economy has more than one path.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, ratio
from pensionkit.engines.occupational import pay as statute
from pensionkit.engines.occupational.people.grid import MID_YEAR
from pensionkit.engines.occupational.people.members import People
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.service import Service, counted
from pensionkit.projection.world import World


class Earnings:
    def __init__(self, basis: OccupationalBasis, people: People):
        self.law, self.grid, scale = basis.law, people.grid, people.pay.scale
        self.uncapped = np.broadcast_to(scale, (len(self.grid.years), *scale.shape))
        self.average = _all_member_average(basis, people, self.uncapped)  # [year]
        years = self.grid.years.reshape(-1, 1, 1, 1, 1)
        self.capped = np.minimum(scale, self.law.income_cap.at(years) * self._average_in(years))
        self.final = np.minimum(scale, statute.lump_sum_cap(self.law).at(years) * self._average_in(years))

        # Each year's income is held to that year's cap, so the history is by [year of hiring, service, ...].
        self._first_hired = self.grid.years[0] - self.grid.service[-1]
        hired = np.arange(self._first_hired, self.grid.years[-1] + 1)
        self._years = (hired[:, None] + self.grid.service)[..., None, None, None]
        self._history = np.minimum(scale, self.law.income_cap.at(self._years) * self._average_in(self._years))

    def _average_in(self, years: Ints) -> Floats:
        return np.interp(years, self.grid.years, self.average)

    def measures(self, service: Service) -> statute.Pay:
        return statute.pay_measures(self.law, service, self.final, self._mean_income)

    def paid_in(self, world: World, service: Service) -> Floats | None:
        return statute.paid_in(self.law, service, self._mean_income, _by_year(world, world.wage_index))

    def all_members(self, world: World) -> Floats:
        years, real_pay = self.grid.years.reshape(-1, 1, 1, 1, 1), world.wage_index / world.price_index
        return statute.all_member_average(self.law, years, self._average_in, _by_year(world, real_pay))

    def _mean_income(self, first: Floats, last: Floats, weight: statute.ByYear = np.ones_like) -> Floats:
        history = self._history * weight(self._years)
        by_year_end = np.cumsum(history, axis=1)
        hired = (self.grid.years[:, None] - self.grid.service)[..., None, None]
        cells = np.arange(history[..., 0].size).reshape(history.shape[:-1])
        first_year, a_year_on = cells[hired[..., 0, 0] - self._first_hired, 0], cells[0, 1, 0, 0]

        def earned_by(date: Floats) -> Floats:
            """From the start of the year of hiring: whole years, less what is left of the last."""
            years = date[..., 0] - hired
            whole = np.minimum(years.astype(np.int64), self.grid.service[-1])
            total, last = (
                part.reshape(cells.size, -1).take(first_year + whole * a_year_on, axis=0)
                for part in (by_year_end, history)
            )
            return total - (whole + 1 - years)[..., None] * last

        return (earned_by(last) - earned_by(first)) * ratio(1, last - first)


def _by_year(world: World, by_path: Floats) -> statute.ByYear:
    """For years that have an axis for the paths."""
    return lambda years: by_path[world.at(years[..., 0])]


def _all_member_average(basis: OccupationalBasis, people: People, income: Floats) -> Floats:
    # A file may hold any part of the scheme, so its own mean pay is no measure of all members'.
    if basis.pay.reference_average or people.pay.members is not None:
        return np.full(len(income), basis.pay.reference_average or basis.pay.average)
    serving, hires = people.pooled.serving, people.members.hires
    paid, heads = people.pay.total(serving, income).sum(axis=(1, 2, 3, 4)), serving.sum(axis=(1, 2, 3, 4))
    # Nor are a closed scheme's last members.
    last_open = np.maximum.accumulate(np.where(hires > 0, np.arange(len(hires)), 0))
    return ratio(paid, heads, empty=basis.pay.average)[last_open]


class Income(NamedTuple):
    """Yearly won by [year, service, group], at the valuation year's pay level."""

    payroll: Floats
    members: Floats
    employers: Floats
    other: Floats


def collect(basis: OccupationalBasis, people: People, earnings: Earnings) -> Income:
    """Contributions are paid for the part of the year that is served, until the service cap."""
    law, finance, years = basis.law, basis.finance, people.grid.years[:, None, None]
    serving, leavers, deaths, _ = people.pooled
    served = people.grid.served(until=1)
    year_start = np.maximum(served.end - 1, served.start)

    def earned(income: Floats, last_date: Floats) -> Floats:
        whole = np.maximum(last_date - year_start, 0)
        half = np.maximum(np.minimum(last_date, served.end - MID_YEAR) - year_start, 0)
        person_years = serving * whole + (leavers + deaths) * half
        return np.asarray(MONTHS * np.einsum("tdgse,tdgsep->tdg", person_years, people.pay.each(income)))

    payroll, base = earned(earnings.uncapped, served.end), earned(earnings.capped, counted(law, served).end)
    employers = (
        finance.pay_budget * payroll if finance.employer_base is None else finance.employer_base * base
    )
    rate, match = statute.member_rate(law, years), law.employer_match.at(years)
    return Income(payroll, rate * base, rate * match * employers, rate * base * finance.other_contributions)
