"""Members, their contributions, and the credits that each cohort has earned."""

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, cell_sum, held, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national import formulas, pay
from pensionkit.engines.national.diversion import diverted, left_by_accounts
from pensionkit.engines.national.formulas import Credits
from pensionkit.engines.national.prepare import Fixed
from pensionkit.errors import InputError
from pensionkit.projection.conservation import conserved
from pensionkit.projection.population import Residents
from pensionkit.projection.world import World


class Incomes(NamedTuple):
    """By [year from the scheme's first, any group, path]."""

    members: Floats
    declared: Floats  # the members' contribution base, were all of them to pay
    income: Floats  # their contributions
    mean_income: Floats  # of those who count towards the A value
    a_value: Floats  # for pensions that start in the year
    implied_a_value: Floats  # from the modelled incomes up to the year, whatever was announced
    wage_level: Floats  # what turns `Rates.base` into won
    recorded_level: Floats  # the same, but in earlier years at the level of the A values on record
    refund_index: Floats


class Cohorts(NamedTuple):
    """Sums over each cohort by [year from the valuation year, account, sex, age, path].

    A cohort keeps its credits after it has claimed.
    """

    credits: Credits
    deposits: Floats  # contributions so far, divided by `refund_index`
    formula_share: Floats  # [year, sex, age, path]: of the pension earned, what personal accounts leave
    payers: Floats  # these two stop at `Fixed.ages`
    paid: Floats  # the year's contributions


def incomes(fixed: Fixed, world: World, residents: Residents) -> Incomes:
    basis, rates, now = fixed.basis, fixed.rates, len(fixed.past_cohorts)
    law, years, rows = basis.law, rates.years[:, None], world.at(rates.years)
    wage_level = pay.wage_level(basis, world, fixed.expected_rise)[rows]

    def of_members(per_resident: Floats) -> Floats:
        """From [year, group, sex, age] to the sums by [year, group, path]."""
        weights = per_resident * rates.unclaimed[:, None, None]
        past = np.einsum("tgsa,tsa->tg", weights[:now], fixed.past_cohorts)[..., None]
        cells = weights[0, 0].size
        later = weights[now:].reshape(-1, weights.shape[1], cells) @ residents.people.reshape(
            -1, cells, world.paths
        )
        return np.concatenate([past.repeat(world.paths, axis=-1), later])

    members, base = of_members(rates.enrolled), rates.enrolled * rates.base
    declared = of_members(base) * wage_level[:, None]
    due = declared * rates.contribution_rate[..., None]
    if rates.rate_lag is not None:
        due -= of_members(base * rates.rate_lag[:, None, None]) * wage_level[:, None]

    averaged = (rates.declaring * [not group.by_choice for group in basis.membership.groups.values()])[
        ..., None
    ]
    declarers = (members * averaged).sum(axis=1)
    if not declarers.any():
        raise InputError("nobody ever declares an income, so there is no A value", place="membership")
    # A scheme that has been closed has no members, and its average income goes on moving with wages.
    relative = ratio((declared * averaged).sum(axis=1), declarers * wage_level)
    mean_income = wage_level * held(relative, declarers.all(axis=1))
    implied = formulas.a_value(law, mean_income, world.price_index[rows])
    # Without a record of them, past A values and the stated one are those of the rebuilt incomes.
    a_value = (
        formulas.announced(law, "average_income", years + 1, implied) if law.amounts.earlier else implied
    )
    return Incomes(
        members=members,
        declared=declared,
        income=due * rates.bought[..., None],
        mean_income=mean_income,
        a_value=np.concatenate([a_value[:1], a_value[:-1]]),
        implied_a_value=implied,
        wage_level=wage_level,
        # Rebuilt incomes give each cohort's place against the average; the record gives that average in won.
        recorded_level=wage_level * np.where(years < pay.last_known_year(basis), a_value / implied, 1.0),
        refund_index=np.cumprod((1 + world.inflation[rows]) * (1 + basis.claims.refund_margin), 0, float),
    )


def cohorts(fixed: Fixed, residents: Residents, incomes: Incomes) -> Cohorts:
    basis, years, now = fixed.basis, fixed.rates.years[:, None], len(fixed.past_cohorts)
    totals = _running_totals(fixed, residents, incomes, 1.0)
    credits, deposits, formula_share = Credits(*totals[:-1]), totals[-1], np.ones((1, 1, 1, 1))
    _check_service(fixed, residents, credits.service)
    if basis.personal_accounts:
        kept = 1 - np.asarray(diverted(basis, years, years - AGES))[:, None, None]
        *left, deposits = _running_totals(fixed, residents, incomes, kept)
        credits, share = left_by_accounts(Credits(*left), credits)
        formula_share = share[:, 0]

    def of_unclaimed(per_resident: Floats) -> Floats:
        weights = (per_resident * fixed.rates.unclaimed[:, None, None])[now:, ..., : fixed.ages, None]
        return weights * residents.people[:, None, :, : fixed.ages]

    paid = of_unclaimed(fixed.earned.paid) * incomes.recorded_level[now:, None, None, None]
    return Cohorts(credits, deposits, formula_share, of_unclaimed(fixed.earned.payers), paid)


def _running_totals(fixed: Fixed, residents: Residents, incomes: Incomes, kept: Floats | float) -> Floats:
    """The four kinds of credit and then the deposits, of which each year adds the share `kept`.

    They are by [kind, year from the valuation year, account, sex, age, path].
    """
    basis, earned, years = fixed.basis, fixed.earned, fixed.rates.years
    now, paths = len(fixed.past_cohorts), residents.people.shape[-1]
    a_year = formulas.earned_credits(basis.law, years[:, None, None, None], 1.0)
    # For each resident by [kind, year, account, sex, age]. Points and deposits depend on a path's `levels`.
    worked = kept * np.stack([*(earned.service * rate for rate in a_year[:-1]), earned.base, earned.paid])
    if refunded := basis.membership.refunded:
        worked[:, : now + 1] *= 1 - refunded.at(years[: now + 1]).T[:, None, :, None]
    free = np.zeros(worked.shape)
    free[:-1, :, :1] = kept * np.array(fixed.rates.granted)[:, :, None]
    levels = np.ones((len(worked), len(years), 1, 1, 1, paths))
    levels[-2, :, 0, 0, 0] = incomes.wage_level / incomes.implied_a_value
    levels[-1, :, 0, 0, 0] = incomes.recorded_level / incomes.refund_index

    # All paths have one past.
    people = np.concatenate([fixed.past_cohorts, fixed.opening.people[None]])[:, None]
    past = (worked[:, : now + 1] * levels[:, : now + 1, ..., 0] + free[:, : now + 1]) * people
    for year in range(1, now + 1):
        past[:, year, ..., 1:] += past[:, year - 1, ..., :-1]
    opening = past[:, now]
    if (in_census := fixed.rates.opening_service) is not None:
        opening *= np.nan_to_num(ratio(in_census, opening[0].sum(axis=0), 1.0), nan=1.0)

    later = (worked[:, now:, ..., None] * levels[:, now:] + free[:, now:, ..., None]) * residents.people[
        :, None
    ]
    later[:, 0] = opening[..., None]
    for year in range(1, len(fixed.years)):
        later[:, year, ..., 1:, :] += later[:, year - 1, ..., :-1, :] * residents.survival[year, :, :-1]
    return later


def _check_service(fixed: Fixed, residents: Residents, service: Floats) -> None:
    """The cohorts' running totals against the head counts of each group."""
    rates, later = fixed.rates, fixed.rates.years > fixed.years[0]
    per_resident = np.einsum("tgsa,tg->tsa", rates.enrolled, rates.bought) + rates.granted.service
    earned = np.einsum("tsa,tsap->tp", per_resident[later], residents.people[1:])
    living_on = np.einsum("tksap,tsap->tp", service[:-1], residents.survival[1:])
    conserved("years of service", fixed.years[1:], cell_sum(service[1:]).sum(axis=1), living_on, earned)
