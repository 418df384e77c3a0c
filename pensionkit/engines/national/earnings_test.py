"""What is withheld from old-age pensioners who go on earning."""

import numpy as np
from scipy.special import ndtri

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.engines.national import benefits
from pensionkit.engines.national.contributors import Incomes
from pensionkit.engines.national.prepare import Fixed
from pensionkit.projection.ledger import Book

_QUANTILES = ndtri((np.arange(50) + 0.5) / 50)


def withheld_share(fixed: Fixed, incomes: Incomes, retired: Book) -> Floats:
    """The share of a year's pension, by [year, sex, age, path].

    Those who work earn what members of their age do, before the ceiling.
    """
    basis, now = fixed.basis, len(fixed.past_cohorts)
    share, test, earnings = np.zeros(retired.cells[:, 0, 0, 0].shape), basis.law.earnings_test, basis.earnings
    if test is None:
        return share
    # A case is a year and an age that the test covers. Arrays are by [quantile of income, case, sex, path].
    years_late = fixed.rates.years_late[now:]
    step, age = np.nonzero((years_late >= 0) & (years_late < test.years))
    years, level, a_value = (
        part[step, None] for part in (fixed.years[:, None], incomes.wage_level[now:], incomes.a_value[now:])
    )
    people, pensions = retired.cells[step, :, :, :, :, age].sum(axis=(2, 3)).swapaxes(0, 1)
    mean = (
        earnings.level
        * MONTHS
        * basis.law.amounts.average_income
        * earnings.profile.at(age).T[..., None]
        * level
    )
    relative = np.exp(earnings.spread * _QUANTILES - earnings.spread**2 / 2)
    excess = relative[:, None, None, None] * mean - a_value
    pension = ratio(pensions, people)
    withheld = benefits.withheld(basis.law, years, pension, excess, level).sum(axis=0) / len(_QUANTILES)
    share[step, :, age] = basis.claims.working.at(years) * ratio(withheld, pension)
    return share
