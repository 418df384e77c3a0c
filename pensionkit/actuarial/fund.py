"""The fund recursion."""

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats


class FundPath(NamedTuple):
    fund: Floats
    investment_income: Floats
    shortfall: Floats


def roll_fund(
    opening: float | Floats, net_flow: Floats, returns: Floats, timing: float, *, may_borrow: bool = False
) -> FundPath:
    """Year-end funds from contributions less outgo. Years are the first axis.

    The year's flow earns the return for `timing` of the year (0.5 at mid-year, 0 at its end). A fund that may
    not borrow stops at zero, and what it cannot pay is the shortfall.
    """
    fund, earned, shortfall = (np.zeros(net_flow.shape) for _ in range(3))
    part_year = (1 + returns) ** timing - 1
    held = opening
    for year, flow in enumerate(net_flow):
        on_opening, before_income = held * returns[year], held + flow
        income = on_opening + flow * part_year[year]
        held = before_income + income
        if not may_borrow and np.count_nonzero(empty := held < 0):
            # An empty fund pays no interest on what others cover for it.
            income = np.where(empty, np.maximum(income, np.minimum(0, on_opening)), income)
            left = before_income + income
            held = np.maximum(left, 0)
            shortfall[year] = held - left
        fund[year], earned[year] = held, income
    return FundPath(fund, earned, shortfall)


def discount_factors(rates: Floats) -> Floats:
    """The value, at the end of the first year of `rates`, of 1 at the end of each year."""
    return np.concatenate([[1.0], np.cumprod(1 / (1 + rates[1:]))])


def flow_discounts(rates: Floats, timing: float) -> Floats:
    """The value, at the start of the first year of `rates`, of 1 paid `timing` before the end of each."""
    return (1 + rates) ** timing / np.cumprod(1 + rates, axis=0)
