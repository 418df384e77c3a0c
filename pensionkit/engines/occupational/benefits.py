"""What service is entitled to. The projection, the debts and single careers all ask `entitlement`.

Every argument broadcasts. Income is monthly, capped, and revalued by pay rises to one common date; a benefit
is then in the money of that date. Pensions are yearly amounts.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.basis.sections.structural import Accounts
from pensionkit.engines.occupational.law import LumpSumScale, OccupationalLaw
from pensionkit.engines.occupational.pay import Pay
from pensionkit.engines.occupational.service import Service, counted, hiring_cohort


class Entitlement(NamedTuple):
    pension: Floats  # in full at the start age, whether or not it has vested
    old_share: Floats  # the part of it that was earned under the old formula
    lump_sum: Floats  # in place of any pension, on leaving or on death
    commutation: Floats  # in place of the pension for the years beyond those kept
    allowance: Floats


def entitlement(
    law: OccupationalLaw,
    service: Service,
    pay: Pay,
    all_members: ArrayLike,
    accounts: Accounts | None = None,
    years_kept: float = 0,
) -> Entitlement:
    """`all_members` is the average income. A new rule for any benefit belongs here.

    Service with a personal account earns that much less pension and lump sum. It counts as before towards
    vesting, the cap and the allowance.
    """
    served = counted(law, service)
    old, new = _old_pension(law, served, pay), _new_pension(law, service, pay, all_members)
    lump_sum, commutation = _lump_sum(law, service, pay), _commutation(law, served, pay, years_kept)
    if accounts is not None:
        new = new * ratio(accrual_left(law, accounts, served), accrual_left(law, None, served))
        left = ratio(years_left(accounts, served), served.years)
        lump_sum, commutation = lump_sum * left, commutation * left
    pension = old + new
    return Entitlement(pension, ratio(old, old + new), lump_sum, commutation, _allowance(law, service, pay))


def commuted_shares(law: OccupationalLaw, service: Service, years_kept: float) -> tuple[Floats, Floats]:
    """What is left of the old part of a pension, and of the new, when years are given up evenly from both."""
    served = counted(law, service)
    kept = np.minimum(ratio(years_kept, served.years, empty=1), 1)
    scale, old_years = law.old.replacement, served.years_before(law.old.until)
    return ratio(scale.at(old_years * kept), scale.at(old_years)), kept


def early_factor(law: OccupationalLaw, years_early: ArrayLike) -> Floats:
    """The share of the pension paid when claimed early; 0 where it is too early to claim."""
    years, early = np.maximum(np.ceil(years_early), 0), law.early_terms
    return np.where(years <= early.years, np.maximum(1 - early.reduction * years, 0), 0.0)


def death_factor(law: OccupationalLaw, years_early: ArrayLike) -> Floats:
    """The share of the pension on which a survivor's rests, after a death before the start age."""
    return early_factor(law, np.minimum(years_early, law.early_terms.years * law.early_terms.on_death))


def survivor_rate(law: OccupationalLaw, hired: ArrayLike, death_year: ArrayLike) -> Floats:
    by_cohort = [law.survivor_rate[first].at(death_year) for first in sorted(law.survivor_rate)]
    return np.asarray(np.choose(hiring_cohort(law.survivor_rate, hired), by_cohort))


def _old_pension(law: OccupationalLaw, served: Service, pay: Pay) -> Floats:
    old = law.old
    return MONTHS * old.replacement.at(served.years_before(old.until)) * old.pay_ratio * pay.old_average


def _new_pension(law: OccupationalLaw, service: Service, pay: Pay, all_members: ArrayLike) -> Floats:
    served, rule = counted(law, service), law.redistribution
    rate = _accrued(law, served, law.old.until)
    if rule is not None:
        earlier = served.years_before(rule.from_year)
        years = np.maximum(np.minimum(served.years, rule.longest_service) - earlier, 0)
        last = served.start + rule.longest_service - served.bought
        # A reform that cuts the accrual rate below the redistributed part leaves only the whole to share.
        shared = np.minimum(rule.accrual_rate * years, _accrued(law, served, rule.from_year, last))
        ceiling = rule.ceiling_rate * np.clip(served.years - earlier, 0, rule.ceiling_years)
        room = np.maximum(ceiling - _accrued(law, served, rule.from_year), 0)
        factor = rule.factor.at(pay.average / np.asarray(all_members))
        rate = rate + np.minimum(shared * (factor - 1), room)
    return MONTHS * transition_factor(law, service) * pay.average * rate


def transition_factor(law: OccupationalLaw, service: Service) -> Floats:
    table = law.transition_factor
    if table is None:
        return np.ones_like(service.years)
    earlier = service.years_before(law.old.until)
    longest = np.maximum(earlier, table.longest_service - 1e-9)
    whole_earlier, whole_later = (
        np.floor(earlier),
        np.floor(np.clip(service.years, earlier, longest) - earlier),
    )
    begun_later = whole_later + 1
    reduced = np.clip(
        whole_earlier + begun_later - table.long_service, 0, np.minimum(whole_earlier, begun_later)
    )
    uplift = 1 + table.uplift * np.minimum(whole_earlier + (earlier > 0), table.uplift_years)
    return (
        table.new_entrants.at(whole_later)
        * uplift
        * (1 - (1 - table.long_service_factor) * reduced / begun_later)
    )


def _accrued(law: OccupationalLaw, served: Service, since: float, until: ArrayLike = np.inf) -> Floats:
    """The accrual rates of the service between two dates, summed."""
    start, end, bought = served
    first = np.clip(since, start, end)
    on_hiring = bought * law.accrual_rate.on(start) * (start >= since)
    return law.accrual_rate.total(first, np.clip(until, first, end)) + on_hiring * np.less(start, until)


def accrual_left(
    law: OccupationalLaw, accounts: Accounts | None, served: Service, until: ArrayLike = np.inf
) -> Floats:
    """The accrual rates after the old formula, summed up to a date, less what accounts have replaced."""
    whole = _accrued(law, served, law.old.until, until)
    if accounts is None:
        return whole
    rate = law.accrual_rate.combine(accounts.share, np.multiply, None)
    replaced = _accrued(law.model_copy(update={"accrual_rate": rate}), served, law.old.until, until)
    return _less(whole, replaced * accounts.covered(served.start))


def years_left(accounts: Accounts | None, served: Service, until: ArrayLike = np.inf) -> Floats:
    """The years of service before a date, less what accounts have replaced."""
    whole, (start, end, bought) = served.years_before(until), served
    if accounts is None:
        return whole
    on_hiring = bought * accounts.share.on(start) * np.less(start, until)
    replaced = accounts.share.total(start, np.clip(until, start, end)) + on_hiring
    return _less(whole, replaced * accounts.covered(start))


def _less(whole: Floats, replaced: Floats) -> Floats:
    """The difference, without the rounding error that would pass for a right."""
    return np.where(whole - replaced > 1e-9, whole - replaced, 0.0)


def _on_both_pays(law: OccupationalLaw, served: Service, pay: Pay, old: Floats, new: Floats) -> Floats:
    """Months of final pay, split between the two pay measures in proportion to service."""
    old_share = ratio(served.years_before(law.old.until), served.years)
    return old * old_share * law.old.pay_ratio * pay.old_final + new * (1 - old_share) * pay.final


def _lump_sum(law: OccupationalLaw, service: Service, pay: Pay) -> Floats:
    rule, served = law.lump_sum, counted(law, service)
    if rule is None:
        return 0 * pay.final

    def months(scale: LumpSumScale) -> Floats:
        beyond, short = served.years - rule.threshold, scale.short_service.on(service.last_day)
        return served.years * np.where(beyond < 0, short, scale.base + scale.step * beyond)

    amount = _on_both_pays(law, served, pay, months(rule.old or rule.new), months(rule.new))
    if not rule.at_least_contributions:
        return amount
    if pay.paid_in is not None:
        return np.maximum(amount, pay.paid_in)
    reform, rates = np.clip(law.old.until, served.start, served.end), law.contribution_rate
    paid = rates.total(served.start, reform) * law.old.pay_ratio * pay.old_average
    return np.maximum(amount, MONTHS * (paid + rates.total(reform, served.end) * pay.average))


def _commutation(law: OccupationalLaw, served: Service, pay: Pay, years_kept: float) -> Floats:
    if (rule := law.lump_sum) is None:
        return 0 * pay.final
    years = np.maximum(served.years - years_kept, 0)
    old, new = (years * (scale.base + scale.step * years) for scale in (rule.old or rule.new, rule.new))
    return _on_both_pays(law, served, pay, old, new)


def allowance_service(law: OccupationalLaw, service: Service) -> Service:
    """Service that was bought in does not count."""
    return Service(service.start, service.end).at_most(law.allowance.longest_service if law.allowance else 0)


def _allowance(law: OccupationalLaw, service: Service, pay: Pay) -> Floats:
    if (rule := law.allowance) is None:
        return 0 * pay.final
    served = allowance_service(law, service)
    old, new = (served.years * scale.at(served.years) for scale in (rule.old or rule.new, rule.new))
    return _on_both_pays(law, served, pay, old, new)
