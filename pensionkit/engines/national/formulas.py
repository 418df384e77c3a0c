"""What a year of service pays and earns, for one career or a grid of them. `benefits` makes pensions of it.

Money is in yearly won. Arguments broadcast against each other.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, ratio
from pensionkit.actuarial.schedule import Schedule
from pensionkit.engines.national.law import NationalLaw
from pensionkit.moved import moved_names

__getattr__ = moved_names(__name__)


class Credits(NamedTuple):
    """What service has earned. Each field adds up over the years of a career."""

    service: Floats  # years
    flat: Floats  # fractions of the A value
    earnings: Floats  # fractions of the member's own average income, B
    points: Floats  # years x income / A value; B = A x points / service

    def total(self, axis: int = -1) -> "Credits":
        """The sum over the axis that holds the years of a career."""
        return Credits(*(np.sum(part, axis=axis) for part in self))


def start_age(law: NationalLaw, birth_year: ArrayLike) -> Floats:
    """Age at which the full pension starts."""
    return law.start_age.at(birth_year)


def contribution_rate(law: NationalLaw, year: ArrayLike, regional: bool = False) -> Floats:
    """Member's and employer's rates together. A regional member pays all of it."""
    rate = law.contribution_rate.at(year)
    if regional and law.regional_relief is not None:
        return np.maximum(rate - law.regional_relief.at(year), 0.0)
    return rate


def rate_lag(law: NationalLaw, year: ArrayLike, birth_year: ArrayLike) -> Floats | None:
    """How far a cohort's contribution rate is behind the law's; None if all cohorts rise together."""
    if (rise := law.rate_rise) is None:
        return None
    elapsed = np.maximum(np.asarray(year) - rise.from_year + 1, 0)
    steps = np.arange(elapsed.max() + 1)
    in_law = law.contribution_rate.at(rise.from_year - 1 + steps)
    paces, cohort = np.unique(rise.pace.at(birth_year), return_inverse=True)
    # A cohort pays the lowest of the rates that it could have reached, at its pace, from an earlier year's.
    climbed = paces[:, None] * steps
    own = np.minimum.accumulate(in_law - climbed, axis=1) + climbed
    return (in_law - own)[cohort.reshape(np.shape(birth_year)), elapsed]


def announced(law: NationalLaw, name: str, year: ArrayLike, otherwise: ArrayLike) -> Floats:
    """The `average_income`, `floor` or `ceiling` of each year for which the law holds one."""
    amounts, year = law.amounts, np.asarray(year)
    known = np.where(year == amounts.year, MONTHS * getattr(amounts, name), otherwise)
    if amounts.earlier is None:
        return known
    record: Schedule = getattr(amounts.earlier, name)
    last = amounts.year if len(record.keys) == 1 else record.keys[-1]
    return np.where((year < amounts.year) & (year <= last), MONTHS * record.at(year), known)


def income_limits(law: NationalLaw, year: ArrayLike, wage_level: ArrayLike = 1.0) -> tuple[Floats, Floats]:
    """Floor and ceiling of the contribution base: as announced, or else those of `law.amounts` at this
    `wage_level`."""
    amounts = law.amounts
    level = MONTHS * np.asarray(wage_level, dtype=float)
    factor = 1.0 if amounts.ceiling_factor is None else amounts.ceiling_factor.at(year)
    floor = announced(law, "floor", year, amounts.floor * level)
    return floor, factor * announced(law, "ceiling", year, amounts.ceiling * level)


def contribution_base(law: NationalLaw, income: ArrayLike, year: ArrayLike, wage_level: ArrayLike) -> Floats:
    """Income held between the floor and the ceiling. No income, no base."""
    income = np.asarray(income, dtype=float)
    return np.where(income > 0, np.clip(income, *income_limits(law, year, wage_level)), 0.0)


def a_value(law: NationalLaw, mean_income: Floats, price_index: Floats) -> Floats:
    """By consecutive year (first axis), the mean income of the latest years in that year's prices.

    A pension that starts in year t + 1 uses entry t. The first entries average the years that there are.
    """
    real = mean_income / price_index
    total, years = np.zeros(real.shape), np.zeros(real.shape)
    for back in range(min(law.averaging_years, len(real))):
        total[back:] += real[: len(real) - back]
        years[back:] += 1
    return total / years * price_index


def earned_credits(
    law: NationalLaw, year: ArrayLike, relative_income: ArrayLike, service: ArrayLike = 1.0
) -> Credits:
    """Credits for `service` years worked in `year`, on a base of `relative_income` x that year's A value."""
    year = np.asarray(year)
    weight = law.own_income_weight.at(year)
    on_average = 1.0 if law.average_income_weight is None else law.average_income_weight.at(year)
    rate = law.replacement_rate.at(year) / law.full_career / (on_average + weight)
    points = np.where(year >= law.first_year, service, 0.0) * np.asarray(relative_income, dtype=float)
    counted = np.broadcast_to(np.where(year >= law.first_year, service, 0.0), points.shape)
    return Credits(counted, counted * (rate * on_average), counted * (rate * weight), points)


def child_credits(law: NationalLaw, birth_year: ArrayLike, order: ArrayLike) -> Credits:
    """Credits for a child born in `birth_year` who is the member's first, second or later one."""
    if law.credits is None:
        return earned_credits(law, birth_year, 0.0, np.zeros(np.shape(order)))
    rules = law.credits
    choices = [rule.at(birth_year) for rule in (rules.first_child, rules.second_child, rules.later_child)]
    granted = np.choose(np.clip(np.asarray(order), 1, len(choices)) - 1, choices)
    return earned_credits(law, birth_year, rules.child_income, granted)


def military_credits(law: NationalLaw, year: ArrayLike) -> Credits:
    """Credits for military service done in `year`."""
    if law.credits is None:
        return earned_credits(law, year, 0.0, 0.0)
    return earned_credits(law, year, law.credits.military_income, law.credits.military.at(year))


def accrual(credits: Credits) -> Floats:
    """What the credits come to in A values, before any rule on amounts. A pension is shared out by it."""
    return credits.flat + credits.earnings * ratio(credits.points, credits.service)


def spouse_supplement(law: NationalLaw, year: ArrayLike, price_index: Callable[[Ints], Floats]) -> Floats:
    """The yearly addition for a dependent spouse, which rises with prices as pensions do."""
    stated, lag = law.amounts.spouse_supplement or 0.0, law.indexation.lag
    return stated * price_index(np.asarray(year) - lag) / price_index(np.array(law.amounts.year - lag))
