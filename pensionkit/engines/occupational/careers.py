"""What one career pays and earns, by the entitlement that the projection awards."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints
from pensionkit.basis.sections.careers import ClaimWindow
from pensionkit.engines.occupational import benefits
from pensionkit.engines.occupational import pay as statute
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.service import Service, counted, is_vested, pension_age
from pensionkit.projection.career import LONGEST_SERVICE, Career, Claim, Rights, assumptions, refuse
from pensionkit.projection.environment import Environment

# The Teachers' Pension began in this year; the record of pay and interest before it is too thin for GEPS too.
_FIRST_COHORT = 1975


def first_cohort(basis: OccupationalBasis) -> int:
    return _FIRST_COHORT


def pay_scale(basis: OccupationalBasis) -> Floats:
    scale = basis.pay.seniority(np.arange(LONGEST_SERVICE) + 0.5)
    return scale / scale[: assumptions(basis).service].mean()


def average_income(basis: OccupationalBasis, env: Environment) -> Floats:
    """The members' mean."""
    return MONTHS * basis.average_pay * env.wage_index


def start_age(basis: OccupationalBasis, career: Career) -> Floats:
    return pension_age(basis.law, _service(career))


def _service(career: Career) -> Service:
    return Service(np.asarray(career.entry_year, float), np.asarray(career.leaving_year + 1, float))


def claim_windows(basis: OccupationalBasis) -> tuple[ClaimWindow, ClaimWindow]:
    early = basis.law.early_terms
    return ClaimWindow.model_construct(years=early.years, rate=early.reduction), ClaimWindow(years=0, rate=0)


def rights(
    basis: OccupationalBasis, env: Environment, career: Career, years: Ints, relative: Floats, claim: Claim
) -> Rights:
    law, wages, prices = basis.law, env.wage_index, env.price_index
    refuse(career, career.regional, "only the National Pension has regional members")
    claim_age, years_late = claim
    service, reference = _service(career), basis.pay.reference_average or basis.pay.average

    # Monthly income at the valuation year's pay level, which is income revalued by pay rises.
    worked = slice(0, career.service.max())
    income = np.minimum(basis.average_pay * relative, law.income_cap.at(years) * reference)

    def mean_income(first: Floats, last: Floats, weight: statute.ByYear = np.ones_like) -> Floats:
        weights = statute.year_weights(years[:, worked], first, last) * weight(years[:, worked])
        return np.sum(weights * income[:, worked], axis=-1)

    final = basis.average_pay * np.take_along_axis(relative, career.service[:, None] - 1, axis=1)[:, 0]
    final = np.minimum(final, statute.lump_sum_cap(law).at(career.leaving_year) * reference)
    paid_in = statute.paid_in(law, service, mean_income, lambda years: wages[env.at(years)])
    pay = statute.pay_measures(law, service, final, mean_income)._replace(paid_in=paid_in)
    left, real_pay = env.at(career.leaving_year), wages / prices
    all_members = reference * statute.all_member_average(
        law, career.leaving_year, np.ones_like, lambda years: real_pay[env.at(years)]
    )
    earned = benefits.entitlement(law, service, pay, all_members, basis.personal_accounts)

    pensioned = is_vested(law, service) * ~career.takes_lump_sum
    full = pensioned * earned.pension
    supplement = law.supplements.in_service if law.supplements else 0.0
    lump_sum_share = 1 - pensioned + pensioned * supplement * career.dies_in_service
    level, at_claim = wages[env.at(years)], wages[env.at(years[:, 0] + claim_age - career.entry_age)]
    paying = years < counted(law, service).end[:, None]
    own = MONTHS * income * level * paying * statute.member_rate(law, years)
    survivor_rate = benefits.survivor_rate(law, career.entry_year[:, None], years)
    years_early = (start_age(basis, career) - career.entry_age)[:, None] - (years - years[:, :1])
    return Rights(
        pay=MONTHS * basis.average_pay * relative * level,
        member_contributions=own,
        employer_contributions=own * law.employer_match.at(years),
        claim_age=claim_age,
        fixed_age=claim_age,
        pension=full * benefits.early_factor(law, -years_late) * at_claim,
        deferral_factor=np.ones(len(full)),
        spouse_supplement=np.zeros(years.shape),
        reference_pay=MONTHS * basis.average_pay * relative.sum(axis=1) / career.service * at_claim,
        lump_sum=lump_sum_share * earned.lump_sum * wages[left],
        lump_sum_age=career.leaving_age,
        allowance=earned.allowance * wages[left],
        survivor_before=survivor_rate * benefits.death_factor(law, years_early) * full[:, None] * level,
        survivor_share=survivor_rate,
        to_account=basis.personal_accounts.diverted(years, career.entry_year[:, None])
        if basis.personal_accounts
        else 0.0,
    )
