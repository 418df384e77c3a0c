"""The National Pension's rebuilt past, in the forms in which the record has it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.actuarial.life_table import AGES, SEXES
from pensionkit.basis import load
from pensionkit.engines.national import benefits, formulas
from pensionkit.engines.national.awards import of_the_vested
from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.people.rates import claimed_by, rates
from pensionkit.engines.national.people.spread import spread
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.files.shipped import shipped
from pensionkit.projection.environment import environment
from pensionkit.projection.ledger import RETIRED
from pensionkit.projection.population import WOMEN, yearly_survival
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.studies.projection import Scenarios, events, projection_under, table_under
from pensionkit.validation.studies.record import with_months

# The pensioners by age were counted this much of a year after the end of 2022.
_LATER = 2 / MONTHS


def past(basis: NationalBasis) -> pd.DataFrame:
    """Members and contributions in each year up to the valuation, among the residents of the time."""
    run, rate = projection_under(basis), rates(basis, basis.valuation_year)
    survival = yearly_survival(run.environment.mortality[run.environment.at(rate.years)])
    people = np.zeros(survival.shape)
    people[-1] = run.detail.residents.people[0]
    for step in range(len(people) - 1, 0, -1):
        people[step - 1, :, :-1] = ratio(people[step, :, 1:], survival[step, :, :-1])
    members = rate.enrolled * (people * rate.unclaimed[:, None])[:, None]
    paid = (members * rate.base).sum(axis=(2, 3)) * rate.bought * rate.contribution_rate
    paid *= run.detail.incomes.recorded_level[: len(paid)]
    by_choice = members[:, [bool(group.by_choice) for group in basis.membership.groups.values()]].sum(
        axis=(1, 2)
    )
    continuing = (by_choice * (basis.law.exit_age.at(rate.years)[:, None] <= AGES)).sum(axis=1)
    columns = {
        "members": members.sum(axis=(1, 2, 3)),
        "female_members": members[:, :, WOMEN].sum(axis=(1, 2)),
        "joining": by_choice.sum(axis=1) - continuing,
        "continuing": continuing,
        "income": paid.sum(axis=1),
    }
    columns |= {f"income_{name}": part for name, part in zip(basis.membership.groups, paid.T, strict=True)}
    return pd.DataFrame(columns, rate.years)


def rebuilt_pensioners(
    basis: NationalBasis, vesting_as: NationalBasis | None = None, earliest: float = -np.inf
) -> tuple[Floats, Floats]:
    """Old-age pensioners and their yearly won by [sex, age], as past service alone gives them.

    `vesting_as` has other terms for vesting, and `earliest` leaves out claims fewer years late than that.
    """
    run, law, year = projection_under(basis), basis.law, basis.valuation_year
    env, record, people = run.environment, run.detail.cohorts, run.detail.residents.people[0]
    typical = formulas.Credits(*(ratio(part[:1].sum(axis=1), people[..., None]) for part in record.credits))
    vesting = spread(vesting_as or basis, np.arange(law.first_year, year + 1)).at(typical.service)

    # By [year of the claim, age today].
    years = np.arange(law.first_year, year + 1)[:, None]
    years_late = AGES - (year - years) - formulas.start_age(law, year - AGES)
    claiming = claimed_by(basis, years_late) - claimed_by(basis, years_late - 1)
    claiming *= (1 - basis.claims.never_claimed) * (years_late >= earliest)
    fixed_in = np.maximum(years - np.maximum(years_late, 0).astype(int), law.first_year)
    a_value = run.detail.incomes.a_value[fixed_in - law.first_year, 0]
    prices = env.price_index[env.at(np.append(years, law.amounts.year) - law.indexation.lag)]
    today = a_value * prices[-2] / prices[fixed_in - law.first_year]
    worth = (claiming * benefits.claim_factor(law, years_late) * today).sum(axis=0)
    vested = people * vesting.people[0, ..., 0]
    counts = vested * claiming.sum(axis=0)
    supplement = (
        basis.claims.dependent_spouse * (law.amounts.spouse_supplement or 0) * prices[-2] / prices[-1]
    )
    pensions = (
        vested * of_the_vested(basis, typical, vesting, 1.0).pension[0, ..., 0] * worth + counts * supplement
    )
    return counts * (1 + basis.claims.divided), pensions


def in_band(stock: Floats, first_age: int) -> Floats:
    """By sex, what of a year-end `stock` [sex, age] lay in five years of age on the day of the count."""
    ages = slice(first_age - 1, first_age + 5)
    return stock[:, ages] @ np.array([_LATER, 1, 1, 1, 1, 1 - _LATER])


def pensioners_by_age(basis: NationalBasis) -> pd.DataFrame:
    """Rebuilt old-age pensioners in their sixties, their mean after January's rise, and long careers."""
    basis = _as_of_2022(basis)
    counts, pensions = rebuilt_pensioners(basis)
    raised = pensions * projection_under(basis).detail.books[RETIRED].rises[0].flat[0] / MONTHS
    heads, paid = (in_band(stock, 60) + in_band(stock, 65) for stock in (counts, raised))
    table = pd.DataFrame(
        {"pensioners": heads, "mean_pension": paid / heads}, [f"{sex} 60-69" for sex in SEXES]
    )
    # The statistics count early pensions apart, whatever their service.
    terms = {"law.minimum_service": 20, "law.special_pension": None, "membership.top_up": 0}
    long, _ = rebuilt_pensioners(basis, basis.with_values(terms), earliest=0)
    table.loc["20 years or more", "pensioners"] = long.sum() / (1 + basis.claims.divided)
    return table


def since_2022(basis: NationalBasis, months: Sequence[str] = ()) -> pd.DataFrame:
    """The out-of-sample basis under this one's assumptions about people: by year, and for some months."""
    return with_months(table_under(_as_of_2022(basis)), months)


def first_year(basis: NationalBasis, months: Sequence[str] = ()) -> pd.DataFrame:
    """The first projected year, and its pensioners in some of its months."""
    run = projection_under(basis)
    counts = dict(zip(KINDS, run.detail.pensioners[0].sum(axis=(1, 2)), strict=True))
    opening = pd.DataFrame(
        {f"pensioners_{kind}": count for kind, count in counts.items()}, [basis.valuation_year]
    )
    return with_months(pd.concat([opening, run.table[:1]]), months)


def _as_of_2022(basis: NationalBasis) -> NationalBasis:
    earlier = _hindcast()
    if basis.valuation_year <= earlier.valuation_year:
        return basis
    people = {
        name: basis.value(name) for name in ("membership", "earnings", "claims", "disability", "survivors")
    }
    return earlier.with_values(people).with_values(
        {"membership.census": None, "earnings.expected_rise": None}
    )


@cache
def _hindcast() -> Any:
    return load(shipped("params", "hindcasts", "nps-2022.yaml"))


def from_last_years_fund(basis: NationalBasis, scenarios: dict[str, Scenarios]) -> pd.DataFrame:
    """Turning points by row label, had the valuation year's return been the one assumed for the next."""
    env, actual = environment(basis), outcomes_of(basis).returns
    if actual is not None and basis.valuation_year in actual.figures:
        assumed = env.fund_return[env.at(basis.valuation_year + 1)]
        fund = basis.fund.opening * (1 + assumed) / (1 + actual.figures[basis.valuation_year])
        basis = basis.with_values({"fund.opening": float(fund)})
    return events(basis, scenarios)
