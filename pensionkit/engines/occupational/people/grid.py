"""The axes of the member arrays: [year, service, group, sex, entry age].

A member's age is entry age + service, both in completed years at the year's end, so a year moves a member one
step along the service axis only. Hiring and leaving happen at mid-year.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.basis.fields import BySex
from pensionkit.engines.occupational.schema import FIRST_AGE, OccupationalBasis
from pensionkit.engines.occupational.service import Service

MID_YEAR = 0.5


@dataclass(frozen=True)
class Grid:
    """`years` starts at the valuation year, whose row holds the opening stock and no flows."""

    years: Ints
    service: Ints
    entry_ages: Ints
    last_age: int  # at which anyone leaves
    bought_in: BySex | None  # years of service, by year of hiring
    first_to_buy_in: int

    @classmethod
    def of(cls, basis: OccupationalBasis, last_year: int) -> Grid:
        members, last_age = basis.members, basis.members.last_age
        longest, oldest = last_age - FIRST_AGE, members.oldest_entrant
        if members.census:  # which may hold people whom the basis's own rules would not
            cells = members.census.people(basis.valuation_year)
            service = cells["service"] if "service" in cells else (cells["age"] - oldest).clip(lower=0)
            last_age = max(last_age, np.maximum(cells["age"], FIRST_AGE + service).max() + 1)
            longest = max(longest, service.max() + 1 if "service" in cells else last_age - FIRST_AGE)
            oldest = max(oldest, (cells["age"] - service).max())
        return cls(
            np.arange(basis.valuation_year, last_year + 1),
            np.arange(longest + 1),
            np.arange(FIRST_AGE, oldest + 1),
            min(last_age, MAX_AGE),
            members.bought_in,
            members.first_to_buy_in(basis.valuation_year),
        )

    @property
    def ages(self) -> Ints:
        """[service, entry age]"""
        return self.service[:, None] + self.entry_ages

    def hired_before(self, year: int) -> np.ndarray:
        """[year, service, 1, 1, 1]"""
        return (self.years[:, None] - self.service < year)[..., None, None, None]

    @cached_property
    def on_leaving(self) -> Service:
        return self.served(MID_YEAR)

    def served(self, until: float) -> Service:
        """Each cell's service up to that point of its year, as [year, service, 1, 1 or sex, 1]."""
        year = self.years.reshape(-1, 1, 1, 1, 1)
        hired = year - self.service[:, None, None, None]
        service = Service(hired + MID_YEAR, np.maximum(year + until, hired + MID_YEAR))
        if self.bought_in is None:
            return service
        bought = np.concatenate([own.at(hired) for own in self.bought_in.both()], axis=3)
        return service._replace(bought=bought * (hired >= self.first_to_buy_in))

    def by_cell(self, by_age: Floats) -> Floats:
        """[year, sex, age] as [year, service, 1, sex, entry age]."""
        return by_age.take(self.ages, axis=2, mode="clip").transpose(0, 2, 1, 3)[:, :, None]

    def by_age(self, cells: Floats) -> Floats:
        """The sums of [service, group, sex, entry age], by [sex, age]."""
        at_age = np.minimum(self.ages, MAX_AGE)[..., None] == AGES
        return np.tensordot(cells.sum(axis=1), at_age, ((0, 2), (0, 1)))
