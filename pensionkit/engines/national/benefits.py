"""What credits are entitled to. The projection, the debts and single careers all ask `entitlement`.

Money is in yearly won. Arguments broadcast against each other.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.engines.national.formulas import Credits
from pensionkit.engines.national.law import NationalLaw


class Entitlement(NamedTuple):
    """Every kind of pension follows from these."""

    pension: Floats  # earned so far, before the minimum service, the limit and any change for the claim's age
    service: Floats
    limit: Floats  # which no pension exceeds

    @property
    def one_year(self) -> Floats:
        """The pension for each year of service."""
        return ratio(self.pension, self.service)


def entitlement(
    law: NationalLaw, credits: Credits, average_income: ArrayLike, final_income: ArrayLike = 0.0
) -> Entitlement:
    """`average_income` is the A value, and `final_income` the revalued mean base of the last years.

    A new rule for the amount of a pension belongs here.
    """
    own_income = np.asarray(average_income) * ratio(credits.points, credits.service)  # the Act's B
    pension = credits.flat * np.asarray(average_income) + credits.earnings * own_income
    return Entitlement(pension, credits.service, np.maximum(own_income, final_income))


def claimed(earned: Entitlement, factor: Floats, supplement: Floats | float = 0.0) -> Floats:
    """The old-age pension at a claim's `factor`. Only a late claim lifts it above the limit."""
    return np.minimum(earned.pension * factor + supplement, earned.limit * np.maximum(factor, 1))


def claim_factor(law: NationalLaw, years_late: ArrayLike) -> Floats:
    """Multiplier for a claim `years_late` after the start age (negative: early). 0 if too early to claim."""
    late = np.asarray(years_late, dtype=float)
    factor = 1 + law.early.rate * np.minimum(late, 0)
    if law.deferred is not None:
        factor = factor + law.deferred.rate * np.clip(late, 0, law.deferred.years)
    return np.where(late < -law.early.years, 0.0, factor)


def minimum_service(law: NationalLaw, birth_year: ArrayLike = np.inf) -> Floats:
    """Years needed for an old-age pension."""
    needed = np.full(np.shape(birth_year), law.minimum_service)
    if (special := law.special_pension) is None:
        return needed
    return np.where(
        np.asarray(birth_year) <= special.born_by, np.minimum(special.minimum_service, needed), needed
    )


def is_vested(law: NationalLaw, service: ArrayLike, birth_year: ArrayLike = np.inf) -> np.ndarray:
    """Whether the service earns a pension rather than a refund."""
    # Months summed as twelfths fall a hair short.
    return np.asarray(service) >= minimum_service(law, birth_year) - 1e-9


def old_age_pension(
    law: NationalLaw,
    credits: Credits,
    average_income: ArrayLike,
    years_late: ArrayLike = 0.0,
    final_income: ArrayLike = 0.0,
    birth_year: ArrayLike = np.inf,
) -> Floats:
    """First yearly pension, without supplements; 0 below the minimum service.

    A deferral raises the pension that was due at the start age, so pass that year's A value, carried
    forward by the pension rises since.
    """
    due = claimed(entitlement(law, credits, average_income, final_income), claim_factor(law, years_late))
    return np.where(is_vested(law, credits.service, birth_year), due, 0.0)


def survivor_years(law: NationalLaw, service: ArrayLike) -> Floats:
    """A survivor's pension before any limit, in years of the deceased's accrual."""
    return law.survivor_share.at(np.asarray(service) + 1e-9) * np.maximum(service, law.basic_service)


def survivor_pension(law: NationalLaw, earned: Entitlement, years: Floats | None = None) -> Floats:
    """A share of the Act's basic amount. `years` is the mean `survivor_years` of unequal careers."""
    years = survivor_years(law, earned.service) if years is None else years
    return np.minimum(years * earned.one_year, earned.limit)


def disability_pension(law: NationalLaw, earned: Entitlement, grade: ArrayLike) -> Floats:
    """A share of the basic amount, for `grade` 1 (the most severe), 2 or 3."""
    basic_amount = earned.one_year * np.maximum(earned.service, law.basic_service)
    return np.minimum(np.asarray(law.disability_share)[np.asarray(grade) - 1] * basic_amount, earned.limit)


def withheld(
    law: NationalLaw,
    year: ArrayLike,
    pension: ArrayLike,
    excess_income: ArrayLike,
    wage_level: ArrayLike = 1.0,
) -> Floats:
    """What the earnings test takes from a pension, for income of `excess_income` above the A value."""
    test, excess = law.earnings_test, np.asarray(excess_income, dtype=float)
    if test is None:
        return np.zeros_like(excess)
    unit = MONTHS * np.where(np.asarray(year) > law.amounts.year, wage_level, 1.0)
    monthly, edges = excess / unit, test.band * np.arange(len(test.rates))
    due = np.interp(monthly, edges, test.band * np.cumsum([0, *test.rates[:-1]]))
    due += test.rates[-1] * np.maximum(monthly - edges[-1], 0)
    liable = monthly >= test.exempt_below.at(year)
    return np.minimum(due * liable * unit, test.largest_share.at(year) * np.asarray(pension))


def refund(contributions: ArrayLike, interest: ArrayLike) -> Floats:
    """Contributions by year (the last axis), with interest to the end of the last year."""
    paid = np.asarray(contributions, dtype=float)
    growth = np.cumprod(1 + np.broadcast_to(interest, paid.shape), axis=-1)
    return np.sum(paid * growth[..., -1:] / growth, axis=-1)
