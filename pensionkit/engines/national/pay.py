"""The level of pay. It is known at the valuation date, and only the growth after that date is assumed."""

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.environment import Rates, environment


def wage_level(basis: NationalBasis, env: Rates, rise: float | None = None) -> Floats:
    """Pay in each of `env`'s years: 1 in `law.amounts.year`, if it rises into that year as was expected.

    `rise` is `expected_rise`, for a caller who has it.
    """
    known = last_known_year(basis)
    expected = (1 + (expected_rise(basis) if rise is None else rise)) ** (basis.law.amounts.year - known)
    wages = env.wage_index
    return wages / (wages[env.at(known)] * expected)


def expected_rise(basis: NationalBasis) -> float:
    """The yearly rise that `earnings.level` takes for granted."""
    if basis.earnings.expected_rise is not None:
        return basis.earnings.expected_rise
    filed = environment(basis.original)
    years = np.arange(last_known_year(basis), basis.law.amounts.year) + 1
    return float(np.expm1(np.log1p(filed.wage_growth[filed.at(years)]).mean()))


def last_known_year(basis: NationalBasis) -> int:
    """The sums for a year are announced from the incomes of the year before."""
    return min(basis.law.amounts.year - 1, basis.valuation_year)
