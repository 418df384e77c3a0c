"""What a personal account adds to the flows of careers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from pensionkit.actuarial.arrays import Floats, older
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.structural import Accounts
from pensionkit.projection.accounts.ledger import Terms, follow, interest_in
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.run import payroll_growth

if TYPE_CHECKING:
    from pensionkit.analysis.careers.flows import Flows


def with_account(
    basis: Basis,
    accounts: Accounts,
    flows: Flows,
    alive: Floats,
    living: Floats,
    death_rates: Callable[[Environment], Floats],
) -> Flows:
    """The annuity joins the pension, and a balance left by an earlier death the lump sums.

    `alive` and `living` are the member's chances at each year's end and on its payment dates.
    `death_rates` gives the cohort's as pensioners, on which the annuity is sold.
    """
    career, earned, env, years = flows.career, flows.rights, flows.env, flows.years
    growth = payroll_growth(basis)

    def terms_in(env: Environment, survival: Floats) -> Terms:
        interest = interest_in(accounts, env, years, growth)
        return Terms(interest, env.inflation[env.at(years)], survival, flows.mean_date)

    expected = environment(basis)
    price = terms_in(expected, 1 - death_rates(expected)).annuity_values()
    ages = career.entry_age[:, None] + np.arange(years.shape[1])
    drawing = (ages >= earned.claim_age[:, None]) & ~career.dies_in_service[:, None]
    terms = terms_in(env, np.ones(years.shape))
    if_alive = follow(flows.contributions * earned.to_account, drawing, terms, price)

    # Lump sums fall at the start of a year, so a balance is paid out in the January after the death.
    bequests = older(if_alive.balance * (1 - alive - older(1 - alive)))
    real = if_alive.annuity / env.price_index[env.at(years)]
    each = np.arange(len(years))
    first = real[each, earned.claim_age - career.entry_age]
    first *= env.price_index[env.at(career.entry_year + earned.fixed_age - career.entry_age)]
    return replace(
        flows,
        rights=replace(earned, pension=earned.pension + first / earned.deferral_factor),
        pension_if_alive=flows.pension_if_alive + if_alive.annuity,
        pension=flows.pension + if_alive.annuity * living,
        lump_sum=flows.lump_sum + bequests,
    )
