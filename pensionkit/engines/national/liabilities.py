"""What the National Pension owes at the end of each year.

Every later award to a cohort is valued as a life annuity, and counts as accrued in the ratio of the cohort's
credits today to its credits at the award (the projected unit credit method).
"""

import numpy as np

from pensionkit.actuarial.arrays import Floats, older, ratio
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.engines.national import formulas, prost
from pensionkit.engines.national.pensions import Detail, age_gap
from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.engines.national.table import cohort_accounts as cohort_accounts
from pensionkit.projection.values import pension_values


def run_off_year(basis: NationalBasis) -> int:
    """Far enough for the youngest member at the horizon, and a younger spouse, to have died."""
    return basis.horizon + MAX_AGE - basis.law.entry_age + age_gap(basis) + 1


def benefits(run: Detail) -> Floats:
    return run.benefits


def present_values(run: Detail, cash: Floats) -> dict[str, Floats]:
    basis = run.fixed.basis
    shown = basis.horizon - basis.valuation_year + 1
    in_payment, awards = _values(run, cash)
    refunds = run.awarded.refunds[..., 0] * cash[:, None, None, None]
    by_kind = awards.sum(axis=(2, 4))
    by_kind[:, 0] += refunds.sum(axis=(1, 3))
    counts = np.stack(
        [run.awarded.pensions[kind].people[..., 0].sum(axis=1) for kind in KINDS.values()], axis=1
    )
    prorated = prost.prorated(by_kind, counts, basis.prost.proration_age or basis.law.entry_age, shown)

    shortcut = {}
    if basis.prost.survivor_stock is not None:
        # The stock has no deaths behind it, so survivors are valued as a loading on the other pensions.
        outgo, own = run.outgo.sum(axis=(1, 3, 4)), in_payment.sum(axis=1)
        loading = ratio(outgo[:, -1], outgo[:, :-1].sum(axis=1))
        loaded, awards = _values(run, cash * (1 + loading))
        in_payment[:, -1] = loaded.sum(axis=1) - own
        shortcut = {"survivors_prorated": own * loading}

    members = _members(run, awards.sum(axis=1), refunds, cash)
    return {
        "members_projected": members["projected"],
        "members_accumulated": members["accumulated"],
        "members_prorated": prorated - members["deferred"][:shown],
        "deferred": members["deferred"],
        **dict(zip(KINDS, in_payment.T, strict=True)),
        **shortcut,
        "members_future_benefits": members["future_benefits"],
        "members_future_contributions": members["future_contributions"],
        "normal_cost": members["normal_cost"],
    }


def _values(run: Detail, cash: Floats) -> tuple[Floats, Floats]:
    """Of the pensions in payment by [year, kind], and of new awards by [year, kind, account, sex, age]."""
    values, kinds = pension_values(run.plan, run.books, cash[:, None], run.withheld), KINDS.values()
    in_payment = np.column_stack([values[kind].of_stock(run.books[kind]) for kind in kinds])
    awards = [
        run.awarded.pensions[kind].won * values[kind].of_awards(run.plan)[..., : run.fixed.ages, :]
        for kind in kinds
    ]
    return in_payment, np.stack(awards, axis=1)[..., 0]


def _members(run: Detail, pensions: Floats, refunds: Floats, cash: Floats) -> dict[str, Floats]:
    """Values for those who have not claimed, from the values of later awards by [year, account, sex, age]."""
    law, years, ages = run.fixed.basis.law, run.fixed.years, run.fixed.ages
    survival = run.population.survival[:, None, :, :ages, 0]
    credits, deposits = formulas.accrual(run.awarded.credits)[..., 0], run.cohorts.deposits[..., :ages, 0]
    projected, pension_cost = _accrued(credits, pensions, survival)
    refundable, refund_cost = _accrued(deposits, refunds, survival)
    # The accumulated obligation holds the A value at next year's, which this year's incomes have fixed.
    a_value = run.incomes.a_value[-len(years) :, :, None, None]
    next_a_value = np.concatenate([a_value[1:], a_value[-1:]])
    accumulated = credits * next_a_value * _later(ratio(pensions, credits) / a_value, survival)

    def of_all_entered(flows: Floats) -> Floats:
        return _later(flows, np.ones(flows.shape))[..., law.entry_age :].sum(axis=(1, 2, 3))

    has_left = (law.exit_age.at(years)[:, None] <= AGES[:ages])[:, None, None, :]
    deferred = ((projected + refundable) * has_left).sum(axis=(1, 2, 3))
    return {
        "projected": ((projected + refundable) * ~has_left).sum(axis=(1, 2, 3)),
        "accumulated": ((accumulated + refundable) * ~has_left).sum(axis=(1, 2, 3)),
        "deferred": deferred,
        "future_benefits": of_all_entered(pensions + refunds) - deferred,
        "future_contributions": of_all_entered(run.cohorts.paid[..., 0] * cash[:, None, None, None]),
        "normal_cost": pension_cost + refund_cost,
    }


def _accrued(credits: Floats, awarded: Floats, survival: Floats) -> tuple[Floats, Floats]:
    """The value of each cohort's `credits`, and by year the value of those newly earned."""
    for_each_credit = ratio(awarded, credits)
    later = _later(for_each_credit, survival)
    earned = credits.copy()
    earned[1:] -= older(credits[:-1] * survival[1:])
    # A stated pension may go to a cohort that has no credits; it then costs its whole value when awarded.
    cost = earned * (for_each_credit + later) + awarded * (credits == 0)
    return credits * later, cost.sum(axis=(1, 2, 3))


def _later(flows: Floats, survival: Floats) -> Floats:
    """The sum of each cohort's flows in later years, for those alive now."""
    total = np.zeros_like(flows)
    for year in range(len(flows) - 1, 0, -1):
        total[year - 1, ..., :-1] = (flows[year] + total[year])[..., 1:] * survival[year, ..., :-1]
    return total
