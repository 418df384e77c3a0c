"""An account from its first contribution to its last annuity, for one career or for a whole cohort.

Arrays are by [..., step], a step being a calendar year of the holder's life.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.basis.sections.structural import Accounts
from pensionkit.projection.environment import Environment


class Terms(NamedTuple):
    """What an account meets in each year."""

    interest: Floats
    inflation: Floats
    survival: Floats  # the chance of living through the year
    mean_date: float  # the part of the year that has passed when its money changes hands

    def annuity_values(self) -> Floats:
        """At the start of each year, the value of 1 a year that rises with prices after it."""
        values = (1 - self.mean_date * (1 - self.survival)) / (1 + self.interest) ** self.mean_date
        carried = self.survival / (1 + self.interest)
        for step in range(values.shape[-1] - 1, 0, -1):
            values[..., step - 1] += (
                carried[..., step - 1] * (1 + self.inflation[..., step]) * values[..., step]
            )
        return values


class Ledger(NamedTuple):
    balance: Floats  # at the year's end
    annuity: Floats  # yearly won, of those alive at the year's start
    annuities_paid: Floats
    bequests: Floats  # the balances of those who die before they draw


def follow(paid_in: Floats, drawing: np.ndarray, terms: Terms, price: Floats) -> Ledger:
    """At the start of each year of `drawing`, any balance buys an annuity at `price`."""
    growth, dying = 1 + terms.interest, 1 - terms.survival
    credited = paid_in * growth ** (1 - terms.mean_date)
    saved, closing, annuities = np.zeros((3, *paid_in.shape))
    balance = annuity = np.zeros(paid_in.shape[:-1])
    for step in range(paid_in.shape[-1]):
        spent = balance * drawing[..., step]
        annuities[..., step] = annuity * (1 + terms.inflation[..., step]) + spent / price[..., step]
        saved[..., step] = balance - spent
        annuity = annuities[..., step] * terms.survival[..., step]
        balance = saved[..., step] * terms.survival[..., step] * growth[..., step] + credited[..., step]
        closing[..., step] = balance
    paid = annuities * (1 - terms.mean_date * dying)
    return Ledger(closing, annuities, paid, saved * dying * growth**terms.mean_date)


def worth_of_a_won(drawing: np.ndarray, terms: Terms, price: Floats, discount_rate: Floats) -> Floats:
    """At each year's end, the value at `discount_rate` of all that 1 of balance will pay."""
    bought = terms._replace(interest=discount_rate).annuity_values() / price
    margin = (1 + terms.interest) / (1 + discount_rate)
    bequeathed, kept = (1 - terms.survival) * margin**terms.mean_date, terms.survival * margin
    worth = np.ones(bought.shape)
    for step in range(price.shape[-1] - 1, 0, -1):
        saving = bequeathed[..., step] + kept[..., step] * worth[..., step]
        worth[..., step - 1] = np.where(drawing[..., step], bought[..., step], saving)
    return worth


def interest_in(accounts: Accounts, env: Environment, years: Ints, payroll_growth: Floats | None) -> Floats:
    """The nominal rate that accounts earn in these years. `payroll_growth` is that of `Resolved`."""
    rows = env.at(years)
    if accounts.funded:
        return env.fund_return[rows]
    if payroll_growth is None:
        return env.wage_growth[rows]
    return (1 + env.wage_growth[rows]) * payroll_growth.take(rows, mode="clip") - 1
