"""Service and ages under the statute: which years count, when a pension vests, and when it starts.

Every argument broadcasts, so one call serves one career or a whole grid. Dates are in years: 2016.5 is the
middle of 2016.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.schedule import Schedule
from pensionkit.engines.occupational.law import OccupationalLaw

_A_DAY = 1 / 366


class Service(NamedTuple):
    """The dates of hiring and of leaving, and the years bought in, which count on the terms of the first."""

    start: Floats
    end: Floats
    bought: Floats | float = 0.0

    @property
    def years(self) -> Floats:
        return self.end - self.start + self.bought

    def years_before(self, date: ArrayLike) -> Floats:
        within = np.minimum(np.maximum(date, self.start), self.end)
        return within - self.start + self.bought * np.less(self.start, date)

    @property
    def last_day(self) -> Floats:
        """A leaver has the law of this date."""
        return self.end - _A_DAY

    def rows(self, rows: slice) -> Service:
        """Some of a grid's."""
        return Service(
            self.start[rows],
            self.end[rows],
            self.bought[rows] if isinstance(self.bought, np.ndarray) else 0.0,
        )

    def at_most(self, years: ArrayLike) -> Service:
        """Its first years, of which those bought in come first."""
        return self._replace(
            end=np.minimum(self.end, self.start + np.maximum(years - np.asarray(self.bought), 0))
        )


def service_cap(law: OccupationalLaw, service: Service) -> Floats:
    cap, longer = law.service_cap.on(service.last_day), law.cap_extension
    if longer is None:
        return cap + 0 * service.start
    extended = longer.years.at(service.years_before(longer.from_year))
    return np.where(service.end > longer.from_year, extended, cap)


def counted(law: OccupationalLaw, service: Service) -> Service:
    """The service that is paid for and earns benefits."""
    return service.at_most(service_cap(law, service))


def vesting_years(law: OccupationalLaw, service: Service) -> Floats:
    return law.vesting_years.on(service.last_day)


def is_vested(law: OccupationalLaw, service: Service) -> Floats:
    return (service.years >= vesting_years(law, service)).astype(float)


def hiring_cohort(rules: Mapping[float, Schedule], hired: ArrayLike) -> Ints:
    """Which of `rules`, in rising order of their first date of hiring, applies."""
    return np.asarray(np.searchsorted(sorted(rules)[1:], hired, side="right"))


def start_age(law: OccupationalLaw, hired: ArrayLike, left: ArrayLike) -> Floats:
    by_cohort = [law.start_age[first].on(left) for first in sorted(law.start_age)]
    return np.asarray(np.choose(hiring_cohort(law.start_age, hired), by_cohort))


def pension_age(law: OccupationalLaw, service: Service) -> Floats:
    """The start age after this service; 0 where its length waives any."""
    age, rule = start_age(law, service.start, service.last_day), law.start_by_service
    if rule is None:
        return age
    cohort = np.array(sorted(law.start_age))[hiring_cohort(law.start_age, service.start)]
    covered = (cohort == rule.cohort) & (age <= rule.highest_age) & (service.start < rule.hired_before)
    lacked = np.maximum(rule.years - service.years_before(rule.from_year), 0)
    return np.where(covered & (service.years >= rule.years + lacked), 0.0, age)
