"""Rates for each resident, which depend on the basis but on neither the economy nor mortality."""

import logging
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, older
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national import formulas
from pensionkit.engines.national.formulas import Credits
from pensionkit.engines.national.membership_schema import Voluntary
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.errors import InputError
from pensionkit.projection.population import MEN, WOMEN, fertility_by_age

log = logging.getLogger("pensionkit")


@dataclass(frozen=True)
class Rates:
    """By [year, group, sex, age] from the scheme's first year, as if nobody had claimed a pension."""

    years: Ints
    enrolled: Floats
    declaring: Floats  # [year, group]: share of members who are not excused
    paying: Floats  # [year, group]: share of members who pay
    bought: Floats  # [year, group]: years of service for each member, with back payments
    base: Floats  # mean contribution base, at the wages of law.amounts.year
    contribution_rate: Floats  # [year, group]
    rate_lag: Floats | None  # [year, age]: how far a cohort's rate is behind that
    granted: Credits  # [year, sex, age]
    years_late: Floats  # [year, age]: age less the cohort's start age
    claiming: Floats  # [year, age]: share of the cohort that claims in the year
    unclaimed: Floats  # [year, age]: share that has not claimed by its end
    opening_service: Floats | None = None  # [sex, age]: a cohort's total, NaN where a census gives none


def rates(basis: NationalBasis, last_year: int) -> Rates:
    law, groups = basis.law, basis.membership.groups.values()
    years = np.arange(law.first_year, last_year + 1)
    years_late, claiming, claimed = _claims(basis, years)
    declaring = np.stack([1 - group.exemption.at(years) for group in groups], axis=1)
    paying = declaring * np.stack([group.collection.at(years) for group in groups], axis=1)
    return Rates(
        years=years,
        enrolled=_enrolled(basis, years, years_late),
        declaring=declaring,
        paying=paying,
        bought=paying * np.stack([1 + group.back_payments.at(years) for group in groups], axis=1),
        base=_mean_base(basis, years),
        contribution_rate=np.stack(
            [formulas.contribution_rate(law, years, g.regional) for g in groups], axis=1
        ),
        rate_lag=formulas.rate_lag(law, years[:, None], years[:, None] - AGES),
        granted=granted(basis, years),
        years_late=years_late,
        claiming=claiming,
        unclaimed=1 - claimed,
    )


def sex_factors(women_share: Floats | float) -> Floats:
    """[..., sex, 1]: factors that average 1 and give women this share."""
    return 2 * np.stack([1 - women_share, women_share], axis=-1)[..., None]


def _enrolled(basis: NationalBasis, years: Ints, years_late: Floats) -> Floats:
    law, assumed = basis.law, basis.membership
    level = (assumed.participation.at(years) * assumed.coverage.at(years))[:, None, None]
    in_range = (law.entry_age <= AGES) & (law.exit_age.at(years)[:, None] > AGES) & (years_late < 0)
    rate = (
        level * sex_factors(assumed.women_share.at(years)) * assumed.profile.at(AGES) * in_range[:, None, :]
    )
    _refuse_over_one(rate.max(axis=(1, 2)), years, "members outnumber residents at some age", "membership")

    groups = assumed.groups.values()
    taken = sum((group.share.at(years) for group in groups if group.share), np.zeros(len(years)))
    _refuse_over_one(taken, years, "the groups' shares add up to more than 1", "membership.groups")
    enrolled, others = [], 1 - rate
    for group in groups:
        if group.by_choice:
            enrolled.append(np.minimum(level * _by_choice(basis, group.by_choice, years, years_late), others))
            others = others - enrolled[-1]
        else:
            enrolled.append((group.share.at(years) if group.share else 1 - taken)[:, None, None] * rate)
    return np.stack(enrolled, axis=1)


def _by_choice(basis: NationalBasis, assumed: Voluntary, years: Ints, years_late: Floats) -> Floats:
    may_join = (basis.law.entry_age <= AGES) & (years_late < 0)
    beyond = may_join & (basis.law.exit_age.at(years)[:, None] <= AGES)
    joining, continuing = (rate.at(years)[:, None] for rate in (assumed.joining, assumed.continuing))
    rate = np.where(beyond, continuing / np.maximum(beyond.sum(axis=1, keepdims=True), 1), joining)
    return (rate * may_join)[:, None] * assumed.profile.at(AGES)


def _refuse_over_one(values: Floats, years: Ints, cause: str, place: str) -> None:
    if values.max() > 1 + 1e-9:
        raise InputError(f"{cause} in {years[np.argmax(values > 1 + 1e-9)]}", place=place)


def _mean_base(basis: NationalBasis, years: Ints) -> Floats:
    """The mean of lognormal incomes held between the floor and the ceiling."""
    law, assumed = basis.law, basis.earnings
    levels = [group.income_level.at(years) for group in basis.membership.groups.values()]
    # Most years repeat the one before, and the normal integrals are the costly part.
    cases, case_of_year = np.unique(
        np.column_stack([*_limits(basis, years), *levels]), axis=0, return_inverse=True
    )
    ages = slice(law.entry_age, int(max(*basis.original.law.start_age.values, *law.start_age.values)) + 1)
    average = assumed.level * law.amounts.average_income * MONTHS
    mean = average * cases[:, 2:, None, None] * assumed.profile.at(AGES[ages])
    floor, ceiling = cases[:, 0, None, None, None], cases[:, 1, None, None, None]
    if (floor >= ceiling).any():
        raise InputError("the ceiling falls below the floor", place="law.amounts.ceiling_factor")
    base = np.zeros((*mean.shape[:-1], len(AGES)))
    base[..., ages] = floor + _excess(mean, floor, assumed.spread) - _excess(mean, ceiling, assumed.spread)
    return base[case_of_year.ravel()]


def _limits(basis: NationalBasis, years: Ints) -> tuple[Floats, Floats]:
    """Floor and ceiling at the pay of `law.amounts.year`. Earlier ones keep their ratio to the A value."""
    law = basis.law
    today = MONTHS * law.amounts.average_income
    to_today = today / formulas.announced(law, "average_income", years, today)
    floor, ceiling = formulas.income_limits(law, years, 1 / to_today)
    return floor * to_today, ceiling * to_today


def _excess(mean: Floats, limit: Floats, spread: float) -> Floats:
    """Mean income above `limit`."""
    distance = np.log(np.maximum(mean, 1.0) / np.maximum(limit, 1e-9)) / spread
    return mean * ndtr(distance + spread / 2) - limit * ndtr(distance - spread / 2)


def granted(basis: NationalBasis, years: Ints) -> Credits:
    """Childbirth credits go to the mother's cohort, whichever parent takes them."""
    credits = np.zeros((len(Credits._fields), len(years), 2, len(AGES)))
    who = basis.credited
    if who is not None:
        orders = np.array([who.first_births, who.second_births, 1 - who.first_births - who.second_births])
        each_birth = np.array(formulas.child_credits(basis.law, years[:, None], np.array([1, 2, 3]))) @ orders
        credits[:, :, WOMEN] = each_birth[..., None] * fertility_by_age(basis.population, years)
        each_man = np.array(formulas.military_credits(basis.law, years))
        credits[:, :, MEN, who.military_age] = who.military_share * each_man
    return Credits(*credits)


def _claims(basis: NationalBasis, years: Ints) -> tuple[Floats, Floats, Floats]:
    """By [year, age]: years past the start age, and the shares that claim in the year and by its end.

    The opening pensioners claimed on the terms of the basis's own file. A change of terms therefore reaches
    only those who have yet to claim; otherwise some cohorts would claim twice and others never.
    """
    unborn = formulas.start_age(basis.law, years[years >= basis.valuation_year])
    if np.ptp(unborn):
        log.warning(
            "law.start_age is by year of birth, so its step in %d reaches nobody alive at the valuation date",
            basis.valuation_year + np.argmax(unborn != unborn[0]),
        )
    filed = basis.original
    born, past = years[:, None] - AGES, (years <= basis.valuation_year)[:, None]
    opening_age = basis.valuation_year - born
    earlier = formulas.start_age(filed.law, born)
    start = np.maximum(formulas.start_age(basis.law, born), opening_age + 1)
    years_late = np.where(past | (earlier <= opening_age), AGES - earlier, AGES - start)
    at_valuation = claimed_by(filed, np.minimum(opening_age, AGES) - earlier)
    claimed = np.where(past, at_valuation, np.maximum(at_valuation, claimed_by(basis, years_late)))
    claiming = np.zeros_like(claimed)
    claiming[1:] = claimed[1:] - older(claimed[:-1])
    return years_late, claiming, claimed


def claimed_by(basis: NationalBasis, years_late: Floats) -> Floats:
    """Share of a cohort that has claimed by the time it is `years_late` past its start age."""
    law, claims = basis.law, basis.claims
    early_years, late_years = law.early.years, law.deferred.years if law.deferred else 0
    early, late = claims.early_share * bool(early_years), claims.deferred_share * bool(late_years)
    still_to_claim = late * (1 - np.minimum(years_late / max(late_years, 1), 1))
    claimed_early = early * np.maximum(1 + (years_late + 1) / max(early_years, 1), 0)
    return np.where(years_late < 0, claimed_early, 1 - still_to_claim)
