"""Each year's new pensions and refunds. Arrays are by [year from the valuation year, sex, age, path]."""

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, cell_sum, older, ratio
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.engines.national import benefits, formulas, prost
from pensionkit.engines.national.benefits import Entitlement
from pensionkit.engines.national.contributors import Cohorts, Incomes
from pensionkit.engines.national.formulas import Credits
from pensionkit.engines.national.people.spread import Vesting
from pensionkit.engines.national.prepare import Fixed
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.conservation import conserved
from pensionkit.projection.ledger import DISABLED, RETIRED, SURVIVORS, Awards
from pensionkit.projection.population import Residents
from pensionkit.projection.world import World


class Awarded(NamedTuple):
    pensions: dict[str, Awards]  # by kind, with the accounts for pools
    refunds: Floats  # [year, account, sex, age, path]
    credits: Credits  # the same: those on which the pensions rest
    claimants: Floats  # [year, sex, path]: new old-age pensions, each counted once however it is divided
    service: Floats | None  # the same: the years behind them, unless pensions are stated


class _Members(NamedTuple):
    """Each cohort's mean resident, whose service is spread around that mean so that only some of it vests."""

    people: Floats
    credits: Credits
    earned: Entitlement
    vesting: Vesting
    account_share: Floats  # [year, account, sex, age, path]

    def shared_out(self, count: Floats, pension: Floats) -> Awards:
        return Awards(count[:, None] * self.account_share, pension[:, None] * self.account_share)


def award(fixed: Fixed, world: World, residents: Residents, incomes: Incomes, cohorts: Cohorts) -> Awarded:
    basis, years, now, ages = fixed.basis, fixed.years, len(fixed.past_cohorts), fixed.ages
    people, credits = (
        residents.people[:, :, :ages],
        Credits(*(part[..., :ages, :] for part in cohorts.credits)),
    )
    if basis.prost.accrual_at_claim:
        income = ratio(credits.points, credits.service)
        credits = formulas.earned_credits(basis.law, years.reshape(-1, 1, 1, 1, 1), income, credits.service)
    per_resident = ratio(1, people)
    typical = Credits(*(np.einsum("tksap,tsap->tsap", part, per_resident) for part in credits))
    earned = benefits.entitlement(basis.law, typical, incomes.a_value[now:, None, None])
    vesting = fixed.spread.at(typical.service)
    vesting.people[typical.service == 0] = 0
    members = _Members(people, typical, earned, vesting, _account_share(credits))

    claiming = fixed.rates.claiming[now:, None, :ages, None] * (years > years[0])[:, None, None, None]
    if (stated := basis.prost.stated_pensions) is None:
        old_age, claimants, new_service = _old_age(fixed, world, incomes, cohorts, members, claiming)
        refunded = claiming * incomes.refund_index[now:, None, None] * _refunded_share(basis, vesting)
        refunds = refunded[:, None] * cohorts.deposits[..., :ages, :]
    else:
        group_income = ratio(incomes.declared, incomes.members)[now:]
        old_age = Awards(*prost.stated_awards(basis, stated, years, claiming * people, group_income))
        refunds, claimants, new_service = np.zeros(old_age.won.shape), old_age.people.sum(axis=(1, 3)), None

    deaths = _deaths_before_claiming(fixed, residents)
    _check_claims(fixed, residents, claiming * people, deaths)
    paying = np.einsum("tksap,tsap->tsap", cohorts.payers, per_resident)
    pensions = {
        RETIRED: old_age,
        DISABLED: _disability(fixed, cohorts, earned),
        SURVIVORS: _survivors(fixed, members, paying, deaths),
    }
    return Awarded(pensions, refunds, credits, claimants, new_service)


def _old_age(
    fixed: Fixed, world: World, incomes: Incomes, cohorts: Cohorts, members: _Members, claiming: Floats
) -> tuple[Awards, Floats, Floats]:
    """The awards; and by [year, sex, path], the claimants and their years of service."""
    basis, now = fixed.basis, len(fixed.past_cohorts)
    drawing = claiming * (1 - basis.claims.never_claimed) * members.people
    claimants = drawing * members.vesting.people
    full = of_the_vested(basis, members.credits, members.vesting, incomes.a_value[now:, None, None])
    indexed = formulas.spouse_supplement(
        basis.law, fixed.years, lambda years: world.price_index[world.at(years)]
    )
    supplement = (
        basis.claims.dependent_spouse * indexed[:, None, None] * cohorts.formula_share[:, :, : fixed.ages]
    )
    # The limit is taken at the cohort's mean income.
    pension = benefits.claimed(
        full._replace(limit=members.earned.limit), _claim_factor(fixed, world, incomes), supplement
    )
    service = np.einsum("tsap,tsap,tsap->tsp", drawing, members.vesting.service, members.credits.service)
    awards = members.shared_out((1 + basis.claims.divided) * claimants, claimants * pension)
    return awards, np.einsum("tsap->tsp", claimants), service


def _survivors(fixed: Fixed, members: _Members, paying: Floats, deaths: Floats) -> Awards:
    """After a death before the claim. Short of the minimum service, only those `paying` are covered."""
    law, vesting = fixed.basis.law, members.vesting
    newcomers = paying * (1 - vesting.people)
    covered = vesting.people + newcomers
    years = ratio(vesting.survivor_years + newcomers * benefits.survivor_years(law, 1.0), covered)
    widowed, paid_share = (part[:, :, : fixed.ages] for part in bereavement(fixed.basis, fixed.years))
    bereaving = deaths * covered
    return members.shared_out(
        bereaving * widowed, bereaving * paid_share * benefits.survivor_pension(law, members.earned, years)
    )


def of_the_vested(
    basis: NationalBasis, typical: Credits, vesting: Vesting, a_value: Floats | float
) -> Entitlement:
    """Of the mean member with the minimum service, who has more service and income than the others."""
    each = ratio(1, vesting.people)
    longer, paid = each * vesting.service, each * (1 - _refunded_share(basis, vesting))
    credits = Credits(
        typical.service * longer, typical.flat * longer, typical.earnings * longer, typical.points * paid
    )
    earned = benefits.entitlement(basis.law, credits, a_value)
    return earned._replace(pension=basis.claims.take_up * earned.pension)


def _account_share(credits: Credits) -> Floats:
    """Accounts share a pension as they share the cohort's entitlement."""
    accounts = credits.service.shape[1]
    if accounts == 1:
        return np.ones(1)
    earned = formulas.accrual(credits)
    return ratio(earned, earned.sum(axis=1, keepdims=True), empty=1 / accounts)


def _refunded_share(basis: NationalBasis, vesting: Vesting) -> Floats:
    """The share of a cohort's contributions that was paid by those short of the minimum service."""
    stated = basis.claims.short_career_income
    return 1 - vesting.income if stated is None else (1 - vesting.service) * stated


def _claim_factor(fixed: Fixed, world: World, incomes: Incomes) -> Floats:
    """For the claim's age. A deferred pension is fixed at the start age, and follows prices from then."""
    law, rates, now = fixed.basis.law, fixed.rates, len(fixed.past_cohorts)
    real_a_value = incomes.a_value / world.price_index[world.at(rates.years - law.indexation.lag)]
    years_late, steps = (
        rates.years_late[now:, None, : fixed.ages],
        np.arange(now, len(rates.years))[:, None, None],
    )
    fixed_in = np.maximum(steps - np.maximum(years_late, 0).astype(int), 0)
    return benefits.claim_factor(law, years_late)[..., None] * real_a_value[fixed_in] / real_a_value[steps]


def _disability(fixed: Fixed, cohorts: Cohorts, earned: Entitlement) -> Awards:
    basis, years = fixed.basis, fixed.years
    assumed = basis.disability
    incidence = (assumed.incidence.at(years) * (years > years[0]))[:, None] * assumed.profile.at(
        AGES[: fixed.ages]
    )
    shares = np.array([*assumed.grades, 1 - sum(assumed.grades)])
    grades = 1 + np.arange(len(shares)).reshape(-1, 1, 1, 1, 1)
    pension = np.tensordot(shares, benefits.disability_pension(basis.law, earned, grades), 1)
    count = cohorts.payers * incidence[:, None, None, :, None]
    return Awards(count, count * pension[:, None])


def _deaths_before_claiming(fixed: Fixed, residents: Residents) -> Floats:
    before = slice(fixed.ages - 1)  # ages at the year's start
    unclaimed = fixed.rates.unclaimed[len(fixed.past_cohorts) : -1, None, before, None]
    deaths = np.zeros(residents.people[:, :, : fixed.ages].shape)
    deaths[1:, :, 1:] = residents.people[:-1, :, before] * unclaimed * (1 - residents.survival[1:, :, before])
    return deaths


def _check_claims(fixed: Fixed, residents: Residents, claimed: Floats, deaths: Floats) -> None:
    """Everyone who has yet to claim dies, claims or is still waiting a year later."""
    people, unclaimed = residents.people, fixed.rates.unclaimed[len(fixed.past_cohorts) :]
    waiting = np.einsum("tsap,ta->tp", people, unclaimed)
    # The newborn and the migrants are those in a cohort who did not live on from the year before.
    all_now = np.einsum("tsap,ta->tp", people[1:], 1 - older(1 - unclaimed[:-1]))
    lived_on = np.einsum("tsap,tsap,ta->tp", people[:-1], residents.survival[1:], unclaimed[:-1])
    flows = all_now - lived_on, -cell_sum(claimed[1:]), -cell_sum(deaths[1:])
    conserved("those yet to claim", fixed.years[1:], waiting[1:], waiting[:-1], *flows)


def bereavement(basis: NationalBasis, years: np.ndarray) -> tuple[Floats, Floats]:
    """For each death, the survivors who become pensioners and the share of a survivor's pension paid."""
    assumed = basis.survivors
    if assumed is None:
        nobody = np.zeros((len(years), 2, len(AGES), 1))
        return nobody, nobody
    spouse_on_grid = (assumed.age_gap < AGES) & (MAX_AGE - assumed.age_gap - 1 > AGES)
    married = (assumed.married.at(AGES) * spouse_on_grid)[..., None]
    keeps_own = assumed.own_pension.at(years)[::-1].T[:, :, None, None]
    return married * (1 - keeps_own), married * (1 - keeps_own * (1 - (basis.law.concurrent_share or 0)))
