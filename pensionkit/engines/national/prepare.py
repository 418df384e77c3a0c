"""All that no path changes: what each resident pays and earns, and the people at the valuation date.

An account is a group that has its own fund or its own stated pensions; without either, all groups share one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.engines.national import pay
from pensionkit.engines.national.people.admitted import with_admitted
from pensionkit.engines.national.people.census import with_census
from pensionkit.engines.national.people.opening import Opening, opening
from pensionkit.engines.national.people.rates import Rates, rates
from pensionkit.engines.national.people.spread import Spread, spread
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.environment import Environment


class Earned(NamedTuple):
    """For each resident, by [year from the scheme's first, account, sex, age], at the pay of `Rates.base`."""

    payers: Floats
    service: Floats
    base: Floats  # the contribution base of that service
    paid: Floats


class Fixed(NamedTuple):
    basis: NationalBasis
    years: Ints  # from the valuation year
    ages: int  # up to the last at which anyone claims, where the arrays of payers and awards stop
    rates: Rates
    earned: Earned
    spread: Spread
    opening: Opening
    past_cohorts: Floats  # [year before the valuation's, sex, age]
    expected_rise: float  # of pay, into the year of `law.amounts`

    @property
    def cells(self) -> int:
        return len(self.years) * self.opening.people.size


def prepare(basis: NationalBasis, env: Environment, last_year: int, like: Fixed | None = None) -> Fixed:
    """Nearly all of it depends on the law, so nothing is taken from `like`."""
    per_resident, now = rates(basis, last_year), basis.valuation_year - basis.law.first_year
    start = opening(basis, per_resident.unclaimed[now])
    if basis.membership.census is not None:
        per_resident = with_census(basis, basis.membership.census, per_resident, start.people)
    if basis.integration:
        per_resident = with_admitted(basis, basis.integration, per_resident, start.people)
    ages = int(np.flatnonzero(per_resident.unclaimed.any(axis=0))[-1]) + 2
    # Only the service of today's residents still counts, at the ages that they were in each earlier year.
    age_today = AGES + np.arange(now, 0, -1)[:, None]
    past_cohorts = (start.people[:, np.minimum(age_today, MAX_AGE)] * (age_today <= MAX_AGE)).swapaxes(0, 1)
    return Fixed(
        basis=basis,
        years=per_resident.years[now:],
        ages=ages,
        rates=per_resident,
        earned=_earned(basis, per_resident),
        spread=spread(basis, per_resident.years),
        opening=start,
        past_cohorts=past_cohorts,
        expected_rise=pay.expected_rise(basis),
    )


def _earned(basis: NationalBasis, rates: Rates) -> Earned:
    apart = basis.prost.separate_funds is not None or basis.prost.stated_pensions is not None

    def by_account(weights: Floats, by_group: Floats) -> Floats:
        """The weights are by [year, group]."""
        if apart:
            return weights[..., None, None] * by_group
        return np.einsum("tg,tgsa->tsa", weights, by_group)[:, None]

    density = np.where(
        rates.years <= basis.valuation_year, basis.membership.past_density.at(rates.years), 1.0
    )
    bought, incomes = rates.bought * density[:, None], rates.enrolled * rates.base
    base, paid = by_account(bought, incomes), by_account(bought * rates.contribution_rate, incomes)
    if rates.rate_lag is not None:
        paid -= base * rates.rate_lag[:, None, None]
    return Earned(by_account(rates.paying, rates.enrolled), by_account(bought, rates.enrolled), base, paid)
