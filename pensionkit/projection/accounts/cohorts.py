"""A scheme's accounts, by sex and year of birth, and what they do to its books.

Funded accounts are outside the scheme: it loses their contributions and owes nothing for them. Notional
ones are inside: it keeps the contributions, and pays and owes the annuities.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.fund import discount_factors, roll_fund
from pensionkit.actuarial.life_table import AGES, SEXES
from pensionkit.basis.schema import Basis
from pensionkit.projection.accounts.ledger import Terms, follow, interest_in, worth_of_a_won
from pensionkit.projection.career import Career, assumptions
from pensionkit.projection.conservation import conserved
from pensionkit.projection.engine import engine_of, required
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.finances import Columns
from pensionkit.projection.indexation import Resolved
from pensionkit.projection.population import yearly_survival


class CohortAccounts:
    """One path's, from all contributions in current won.

    Those are by [year from the valuation year, service, sex, entry age]. A cell's age at the year's end
    is its entry age and service together.
    """

    def __init__(
        self, basis: Basis, env: Environment, resolved: Resolved, contributions: Floats, entry_ages: Ints
    ) -> None:
        assert basis.personal_accounts is not None
        self.basis, self.accounts, self.env, self._resolved = basis, basis.personal_accounts, env, resolved
        self.years = basis.valuation_year + np.arange(len(contributions))
        service = np.arange(contributions.shape[1])
        share = self.accounts.diverted(self.years[:, None], self.years[:, None] - service)
        self._diverted = contributions * share[..., None, None]
        self._ages = np.minimum(service[:, None] + entry_ages, AGES[-1])

        born = np.arange(self.years[0] - AGES[-1], self.years[-1] + 1)
        self._calendar = born[:, None] + AGES
        self._cohort = self.years[:, None] - AGES - born[0]
        self._drawing = _start_ages(basis, born)[:, None] < AGES
        by_age = np.tensordot(self._diverted, 1.0 * (self._ages[..., None] == AGES), ((1, 3), (0, 1)))
        self._paid_in = np.zeros((len(SEXES), *self._calendar.shape))
        self._paid_in[:, self._cohort, AGES] = by_age.swapaxes(0, 1)

        self._terms = self._terms_in(env)
        # Annuities are sold on the basis's assumptions, without knowing what a random path will bring.
        self._price = self._terms_in(environment(basis)).annuity_values()
        self._ledger = follow(self._paid_in, self._drawing, self._terms, self._price)
        self.contributions, self.annuities, self.bequests = map(
            self._by_year, (self._paid_in, self._ledger.annuities_paid, self._ledger.bequests)
        )

    def _terms_in(self, env: Environment) -> Terms:
        rows, age_at_start = env.at(self._calendar), np.maximum(AGES - 1, 0)
        saving, drawing = (
            yearly_survival(qx).swapaxes(0, 1)[:, rows, age_at_start]
            for qx in (env.mortality, env.pensioner_mortality)
        )
        return Terms(
            interest_in(self.accounts, env, self._calendar, self._resolved.payroll_growth),
            env.inflation[rows],
            np.where(self._drawing, drawing, saving) * (AGES[-1] > AGES),
            1 - self.basis.economy.flow_timing,
        )

    def _by_year(self, by_cohort: Floats) -> Floats:
        return by_cohort[:, self._cohort, AGES].sum(axis=(0, 2))

    def _in_payment(self, rates: Floats) -> Floats:
        """At each year's end, the value at `rates` of the annuities that have been bought."""
        ahead = (1 + self._terms.inflation) * self._terms._replace(interest=rates).annuity_values()
        continuing = self._ledger.annuity * self._terms.survival
        return self._by_year(continuing * np.roll(ahead, -1, axis=-1))

    def columns(self) -> dict[str, Floats]:
        """For each projected year."""
        years, timing = self.years[1:], self.basis.economy.flow_timing
        paid_in, benefits = self.contributions[1:], (self.annuities + self.bequests)[1:]
        interest = interest_in(self.accounts, self.env, years, self._resolved.payroll_growth)
        balances = self._by_year(self._ledger.balance) + self._in_payment(self._terms.interest)
        held = roll_fund(0.0, paid_in - benefits, interest, timing, may_borrow=True)
        # What an annuity turns out to cost differs from its price only on a path other than the expected.
        worth = worth_of_a_won(self._drawing, self._terms, self._price, self._terms.interest)
        owed = self._by_year(self._ledger.balance * worth) + self._in_payment(self._terms.interest)
        earned = self._by_year(self._paid_in * worth)[1:]
        flows = earned * (1 + interest) ** timing, -benefits * (1 + interest) ** timing
        conserved("the accounts", years, owed[1:], owed[:-1] * (1 + interest), *flows)
        return {
            "account_contributions": paid_in,
            "account_benefits": benefits,
            "account_balances": balances[1:],
            "account_fund": held.fund * self.accounts.funded,
        }

    def with_liabilities(self, table: pd.DataFrame) -> pd.DataFrame:
        """An engine's liabilities, which count every contribution and only the formula's benefits, mended."""
        rate = self.env.discount_rate[self.env.at(self.years)]
        to_year_end = (1 + rate) ** self.basis.economy.flow_timing
        if self.accounts.funded:
            lost = self._of_present_members(self._diverted.sum(axis=(2, 3)) * to_year_end[:, None], rate)
            changes = {"members_future_contributions": -lost}
        else:
            changes = self._notional_liabilities(rate)
        return table.assign(**{name: table[name] + part[: len(table)] for name, part in changes.items()})

    def _notional_liabilities(self, rate: Floats) -> dict[str, Floats]:
        terms, rates = self._terms, self.env.discount_rate[self.env.at(self._calendar)]
        worth = worth_of_a_won(self._drawing, terms, self._price, rates)
        saved = self._by_year(self._ledger.balance * worth)
        of_a_contribution = (worth * (1 + terms.interest) ** (1 - terms.mean_date))[:, self._cohort, AGES]
        earned = np.einsum("tdse,stde->td", self._diverted, of_a_contribution[..., self._ages])
        return {f"members_{method}": saved for method in ("projected", "accumulated", "prorated")} | {
            "old_age": self._in_payment(rates),
            "members_future_benefits": saved + self._of_present_members(earned, rate),
            "normal_cost": earned.sum(axis=1),
            "benefits": self.annuities + self.bequests,
        }

    @staticmethod
    def _of_present_members(amounts: Floats, rate: Floats) -> Floats:
        """At each year's end, the value of later `amounts` [year, service] of those who have joined."""
        discount = discount_factors(rate)
        ahead = np.zeros(amounts.shape)
        for step in range(len(ahead) - 1, 0, -1):
            ahead[step - 1, :-1] = (ahead[step] + amounts[step] * discount[step])[1:]
        return ahead.sum(axis=1) / discount


class AccountFlows(NamedTuple):
    """What the accounts do to a scheme's table, each by [projected year, path]."""

    funded: bool
    annuities: Floats  # those that are the scheme's outgo
    bequests: Floats  # likewise
    own: Columns

    @classmethod
    def of(cls, paths: Iterable[CohortAccounts]) -> AccountFlows:
        """Path by path, since one path's accounts are as large as the pensions of a batch."""
        rows = [(one.accounts.funded, one.annuities[1:], one.bequests[1:], one.columns()) for one in paths]
        (funded, *_), annuities, bequests, own = zip(*rows, strict=True)
        columns = {name: np.column_stack([path[name] for path in own]) for name in own[0]}
        return cls(
            funded,
            np.column_stack(annuities) * (not funded),
            np.column_stack(bequests) * (not funded),
            columns,
        )

    def left_of(self, income: Floats) -> Floats:
        """What the scheme keeps of the contributions."""
        lost = self.own["account_contributions"] * self.funded
        return np.where(np.isclose(income, lost, rtol=1e-10), 0.0, income - lost)

    def columns(self, subsidy: Floats) -> Columns:
        """`subsidy` is what the scheme's own fund could not pay."""
        return self.own | {"transition_cost": subsidy * self.funded}


def _start_ages(basis: Basis, born: Ints) -> Floats:
    """The age of the full pension after the typical career. An annuity starts in the January after it."""
    typical = assumptions(basis)
    career = Career(born + typical.entry_age, typical.entry_age, typical.service)
    rules = required(engine_of(basis).careers, basis, "accounts need a scheme's law")
    return np.maximum(np.ceil(rules.start_age(basis, career)), career.leaving_age)
