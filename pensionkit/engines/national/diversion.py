"""Personal accounts in the National Pension. Service with an account still counts towards the minimum."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.engines.national.formulas import Credits
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.errors import InputError

# These of PROST's shortcuts do not follow what each year's service has earned.
_IN_THE_WAY = ("accrual_at_claim", "stated_pensions", "survivor_stock", "separate_funds")


def diverted(basis: NationalBasis, year: ArrayLike, born: ArrayLike) -> Floats | float:
    """The share of contributions that goes to an account. A cohort joins as a whole, at the entry age."""
    if basis.personal_accounts is None:
        return 0.0
    for name in _IN_THE_WAY:
        if getattr(basis.prost, name):
            raise InputError(
                f"accounts cannot be combined with prost.{name}", basis.name, "personal_accounts"
            )
    return basis.personal_accounts.diverted(year, np.asarray(born) + basis.law.entry_age)


def left_by_accounts(left: Credits, whole: Credits) -> tuple[Credits, Floats]:
    """The credits on which the formula's pension rests, and that pension's share of the whole.

    All service counts, but the member's own average income is that of the years `left` to the formula.
    """
    left = left._replace(service=whole.service, points=left.points * ratio(whole.service, left.service))
    return left, ratio(left.flat + left.earnings, whole.flat + whole.earnings)
