"""What one career pays and earns, by the entitlement that the projection awards."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, ratio
from pensionkit.basis.sections.careers import ClaimWindow
from pensionkit.engines.national import benefits, formulas, pay
from pensionkit.engines.national.diversion import diverted, left_by_accounts
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.career import LONGEST_SERVICE, Career, Claim, Rights, refuse
from pensionkit.projection.environment import Environment


def first_cohort(basis: NationalBasis) -> int:
    return basis.law.first_year


def pay_scale(basis: NationalBasis) -> Floats:
    return np.ones(LONGEST_SERVICE)


def average_income(basis: NationalBasis, env: Environment) -> Floats:
    """The A value."""
    law = basis.law
    level = formulas.a_value(law, env.wage_index, env.price_index)
    # The A value that the law states is for pensions that start in its year, so it ends a year earlier.
    stated = pay.last_known_year(basis)
    expected = (1 + pay.expected_rise(basis)) ** (law.amounts.year - 1 - stated)
    projected = MONTHS * law.amounts.average_income * level / (level[env.at(stated)] * expected)
    return formulas.announced(law, "average_income", env.years + 1, projected)


def start_age(basis: NationalBasis, career: Career) -> Floats:
    return formulas.start_age(basis.law, career.entry_year - career.entry_age)


def claim_windows(basis: NationalBasis) -> tuple[ClaimWindow, ClaimWindow]:
    return basis.law.early, basis.law.deferred or ClaimWindow(years=0, rate=0)


def rights(
    basis: NationalBasis, env: Environment, career: Career, years: Ints, relative: Floats, claim: Claim
) -> Rights:
    law, rows, each = basis.law, env.at(years), np.arange(len(years))
    ages = career.entry_age[:, None] + np.arange(years.shape[1])
    born = career.entry_year - career.entry_age
    start_age = formulas.start_age(law, born)
    closed = ages >= np.minimum(law.exit_age.at(years), start_age[:, None])
    refuse(career, career.entry_year < law.first_year, f"the scheme began in {law.first_year}")
    refuse(career, career.entry_age < law.entry_age, f"membership starts at the age of {law.entry_age}")
    refuse(
        career, (closed & (relative > 0)).any(axis=1), "service goes on beyond the age at which it must end"
    )
    refuse(career, career.takes_lump_sum, "the National Pension offers no lump sum in place of a pension")
    claim_age, years_late = claim

    average = average_income(basis, env)
    income = relative * average[rows]
    base = formulas.contribution_base(law, income, years, pay.wage_level(basis, env)[rows])
    regional = career.regional[:, None]
    paid = base * np.where(
        regional, formulas.contribution_rate(law, years, True), formulas.contribution_rate(law, years)
    )
    if (behind := formulas.rate_lag(law, years, born[:, None])) is not None:
        paid = paid - base * behind
    points = base / average[rows]
    to_account = diverted(basis, years, born[:, None])
    yearly = formulas.earned_credits(law, years, points, relative > 0)
    credits, left = yearly.total(), np.ones(len(years))
    if np.any(to_account):
        credits, left = left_by_accounts(
            formulas.Credits(*(part * (1 - to_account) for part in yearly)).total(), credits
        )
    last_years = (relative > 0) & (ages >= career.leaving_age[:, None] - law.final_years)

    fixed_age = claim_age - np.maximum(years_late, 0)
    applied = average[env.at(years - 1)]  # the A value for a pension that starts in each year
    a_value = applied[each, fixed_age - career.entry_age]
    final_income = a_value * (points * last_years).sum(axis=1) / last_years.sum(axis=1)
    earned, vested = (
        benefits.entitlement(law, credits, a_value, final_income),
        benefits.is_vested(law, credits.service, born),
    )
    pension = vested * benefits.claimed(earned, benefits.claim_factor(law, np.minimum(years_late, 0)))
    survivor = benefits.survivor_pension(law, earned)

    refunded = ~vested & ~career.dies_in_service
    refund_step = np.maximum(np.argmax(closed, axis=1), career.service)
    interest = (1 + env.inflation[rows]) * (1 + basis.claims.refund_margin) - 1
    refund = benefits.refund(
        paid * (1 - to_account), interest * (np.arange(years.shape[1]) < refund_step[:, None])
    )
    # The limit is on the whole payment, so the supplement gets only the room that the pension leaves.
    supplement = formulas.spouse_supplement(law, years, lambda years: env.price_index[env.at(years)])
    share = np.minimum(left, ratio(earned.limit - pension, supplement[each, fixed_age - career.entry_age]))
    return Rights(
        pay=income,
        member_contributions=paid * np.where(regional, 1.0, law.member_share),
        employer_contributions=paid * np.where(regional, 0.0, 1 - law.member_share),
        claim_age=claim_age,
        fixed_age=fixed_age,
        pension=pension,
        deferral_factor=benefits.claim_factor(law, np.maximum(years_late, 0)),
        spouse_supplement=supplement * (share * (pension > 0))[:, None],
        reference_pay=a_value * relative.sum(axis=1) / career.service,
        lump_sum=refund * refunded,
        lump_sum_age=career.entry_age + refund_step,
        allowance=np.zeros(len(years)),
        survivor_before=(survivor / a_value * ~refunded)[:, None] * applied,
        survivor_share=np.minimum(ratio(survivor, pension), 1)[:, None],
        to_account=to_account,
    )
