"""The statute's measures of pay, and the contribution on it. Every argument broadcasts."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, ratio
from pensionkit.actuarial.schedule import Schedule
from pensionkit.engines.occupational.law import OccupationalLaw
from pensionkit.engines.occupational.service import Service, counted

ByYear = Callable[[Ints], Floats]


class Pay(NamedTuple):
    """Standard monthly income. The old measures are those of the old formula."""

    final: Floats
    average: Floats
    old_final: Floats
    old_average: Floats
    paid_in: Floats | None = None  # the member's contributions with interest, where the law adds it


class MeanIncome(Protocol):
    def __call__(self, first: Floats, last: Floats, weight: ByYear = ..., /) -> Floats:
        """The mean between two dates of service, each year's income times `weight`; 0 if they coincide."""


def pay_measures(law: OccupationalLaw, service: Service, final: Floats, mean_income: MeanIncome) -> Pay:
    """All but `paid_in`, which alone depends on the economy. `final` is held to `lump_sum_cap`."""
    old, start, end = law.old, service.start, service.end + 0 * service.start
    reform = np.clip(old.until, start, end)
    old_end = reform if old.pay_date == "reform" else end
    old_start = np.maximum(start, old_end - old.averaging_years.on(service.last_day))
    last_year = np.maximum(start, np.ceil(old_end) - 1)
    old_final = final if old.pay_date == "leaving" else mean_income(last_year, old_end)
    return Pay(final, mean_income(reform, end), old_final, mean_income(old_start, old_end))


def paid_in(law: OccupationalLaw, service: Service, mean_income: MeanIncome, level: ByYear) -> Floats | None:
    """`Pay.paid_in`, at the pay level of the year of leaving. `level` is each year's."""
    rule, served = law.lump_sum, counted(law, service)
    if rule is None or rule.interest is None or not rule.at_least_contributions:
        return None

    def paid(years: Ints) -> Floats:
        return member_rate(law, years) * level(years)

    # Simple interest is linear in the date of payment, so two means give it for any date of leaving.
    mean = mean_income(served.start, served.end, paid)
    dated = mean_income(served.start, served.end, lambda years: paid(years) * (years + 0.5))
    with_interest = mean * (1 + rule.interest * service.end) - rule.interest * dated
    return MONTHS * served.years / level(service.last_day.astype(np.int64)) * with_interest


def all_member_average(law: OccupationalLaw, years: Ints, average: ByYear, real_pay: ByYear) -> Floats:
    """What a leaver's income is set against: that of the years before, carried forward by prices only."""
    window = range(1, 1 + (law.redistribution.averaging_years if law.redistribution else 1))
    recent = sum(average(years - back) * real_pay(years - back) for back in window)
    return recent / len(window) / real_pay(years)


def lump_sum_cap(law: OccupationalLaw) -> Schedule:
    return (law.lump_sum and law.lump_sum.income_cap) or law.income_cap


def member_rate(law: OccupationalLaw, year: ArrayLike) -> Floats:
    """The member's contribution as a share of standard monthly income, in the old formula's years too."""
    year, rate = np.asarray(year), law.contribution_rate
    reform = np.clip(law.old.until, year, year + 1)
    return rate.at(year) - (1 - law.old.pay_ratio) * rate.total(year, reform)


def year_weights(years: ArrayLike, first: Floats, last: Floats) -> Floats:
    """The weight of each calendar year (last axis) in a mean between two dates."""
    years = np.asarray(years)
    inside = np.minimum(last[..., None], years + 1) - np.maximum(first[..., None], years)
    return np.maximum(inside, 0) * ratio(1, last - first)[..., None]
