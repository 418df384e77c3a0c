"""The recruits of closed occupational schemes, as workplace members."""

from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.basis import load
from pensionkit.basis.sections.structural import Integration
from pensionkit.engines.national import formulas, pay
from pensionkit.engines.national.people.rates import Rates
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.errors import InputError
from pensionkit.projection.engine import engine_of, required
from pensionkit.projection.environment import environment
from pensionkit.projection.population import project_population


def with_admitted(basis: NationalBasis, integration: Integration, rates: Rates, opening: Floats) -> Rates:
    """They join the first group that has employers, and pay and claim as it does."""
    later = rates.years >= integration.from_year
    if not (later.any() and integration.closing):
        return rates
    employed = [not (group.regional or group.by_choice) for group in basis.membership.groups.values()]
    if not any(employed):
        raise InputError("no group of members has employers", basis.name, "integration")
    env, years = environment(basis), rates.years[rates.years >= basis.valuation_year]
    qx = env.mortality[env.at(years)]
    residents = project_population(
        basis.population, opening, years, qx[..., None], basis.prost.whole_years
    ).path(0)
    years, law = rates.years[later], basis.law
    in_range = (
        (law.entry_age <= AGES) & (law.exit_age.at(years)[:, None] > AGES) & (rates.years_late[later] < 0)
    )
    totals = np.sum([_recruits(basis, name, years) for name in integration.closing], axis=0)
    members, bases = ratio(totals * in_range[:, None], residents.people[-len(years) :])

    enrolled, base, cells = rates.enrolled.copy(), rates.base.copy(), (later, employed.index(True))
    base[cells] = ratio(enrolled[cells] * base[cells] + bases, enrolled[cells] + members)
    enrolled[cells] += members
    return replace(rates, enrolled=enrolled, base=base)


def _recruits(basis: NationalBasis, name: str, years: Ints) -> Floats:
    """Their number and the sum of their contribution bases, each by [year, sex, age]."""
    closing, first = load(name), int(years[0])
    recruits = required(engine_of(closing).recruits, closing, "has no recruits to hand to another scheme")
    if first <= closing.valuation_year:
        cause = f"must be after {closing.valuation_year}, the valuation year of {closing.name}"
        raise InputError(cause, basis.name, "integration.from_year")
    people, income, ages = recruits.hired_from(closing, first, int(years[-1]))
    # The two bases' pay is set side by side in the first year that both project, and then rises alike.
    year = max(basis.valuation_year, closing.valuation_year) + 1
    own, theirs = environment(basis), environment(closing)
    income = income * theirs.wage_index[theirs.at(year)] / pay.wage_level(basis, own)[own.at(year)]
    base = formulas.contribution_base(basis.law, income, years[:, None, None], 1.0)
    return np.stack([people, people * base]) @ (1.0 * (ages[:, None] == AGES))
