"""The cohort-component projection of the resident population.

Counts are at the end of each year, so age is the year less the year of birth.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, Ints, cell_sum
from pensionkit.actuarial.life_table import AGES, MAX_AGE, SEXES, life_expectancy
from pensionkit.basis.sections.population import Population
from pensionkit.errors import InputError
from pensionkit.projection.conservation import conserved

MEN, WOMEN = 0, 1
YOUTH_ENDS, OLD_AGE_STARTS = 15, 65
_FERTILE = (AGES >= 15) & (AGES < 50)


@dataclass(frozen=True)
class Residents:
    """The first of `years` is the valuation year, whose flows are zero. Any paths are a last axis."""

    years: Ints
    people: Floats  # [year, sex, age]
    survival: Floats  # [year, sex, age]: through the year, by age at its start
    births: Floats
    deaths: Floats
    migration: Floats

    @property
    def working_age(self) -> Floats:
        return self.people[:, :, YOUTH_ENDS:OLD_AGE_STARTS].sum(axis=(1, 2))

    def path(self, number: int) -> Residents:
        flows = self.people, self.survival, self.births, self.deaths, self.migration
        return Residents(self.years, *(part[..., number] for part in flows))


def yearly_survival(qx: Floats, whole_years: bool = False) -> Floats:
    """Chance of living through a year, by [year, sex, age at its start]. Birthdays average mid-year."""
    px = 1 - qx
    if not whole_years:
        px[:, :, :-1] = np.sqrt(px[:, :, :-1] * px[:, :, 1:])
    px[:, :, MAX_AGE] = 0
    return px


def fertility_by_age(assumed: Population, years: Ints) -> Floats:
    """Births for each woman, by [year, age]: a bell curve that sums to the total fertility rate."""
    curve = _bell(assumed.childbearing_age.at(years)[:, None], assumed.childbearing_spread) * _FERTILE
    return curve * (assumed.fertility.at(years) / curve.sum(axis=1))[:, None]


def project_population(
    assumed: Population,
    opening: Floats,
    years: Ints,
    qx: Floats,
    whole_years: bool = False,
    departures: tuple[Floats, Floats] | None = None,
) -> Residents:
    """Age `opening` [sex, age] through `years`, under `qx` [year, sex, age, path].

    `departures` are a factor on fertility and the extra migrants, each by [year, path].
    """
    by_path = (len(years), qx.shape[-1])
    fertility_factor, extra_migrants = departures or (np.ones(by_path), np.zeros(by_path))
    survival, fertility = yearly_survival(qx, whole_years), fertility_by_age(assumed, years)
    boys = assumed.sex_ratio.at(years)[:, None, None]
    newborn_survival = 1.0 if whole_years else np.sqrt(1 - qx[:, :, 0])
    alive_per_birth = np.concatenate([boys, np.ones(boys.shape)], axis=1) / (1 + boys) * newborn_survival
    planned = assumed.migration.at(years) * (years > years[0])
    migrants = _migrants(assumed)[..., None]
    # Extra migrants are a rate on each cohort: a fixed number of emigrants would outrun cohorts that shrink.
    per_extra_migrant = migrants[:, 1:] / (migrants[..., 0] * opening).sum()

    people = np.empty(qx.shape)
    people[0] = opening[..., None]
    births, migration = np.zeros(by_path), planned[:, None] + np.zeros(by_path)
    for year in range(1, len(years)):
        before, now = people[year - 1], people[year]
        living = before[:, :-1] * survival[year, :, :-1]
        if departures:
            joining = living * np.maximum(extra_migrants[year] * per_extra_migrant, -1)
            living += joining
            migration[year] += joining.sum(axis=(0, 1))
        now[:] = planned[year] * migrants
        now[:, 1:] += living
        births[year] = fertility_factor[year] * (fertility[year] @ (before[WOMEN] + now[WOMEN])) / 2
        now[:, 0] += births[year] * alive_per_birth[year]
    if people.min() < 0:
        first = years[np.argmax(people.min(axis=(1, 2, 3)) < 0)]
        raise InputError(f"more people emigrate than there are in {first}", place="population.migration")

    # The books are kept from the assumptions themselves, not from the rates that aged the people.
    deaths = births * (1 - alive_per_birth.sum(axis=1))
    deaths[1:] += _deaths(people[:-1], qx[1:], whole_years)
    total = cell_sum(people)
    conserved("births for each woman", years, fertility.sum(axis=1), assumed.fertility.at(years))
    conserved("residents", years[1:], total[1:], total[:-1], births[1:], -deaths[1:], migration[1:])
    return Residents(years, people, survival, births, deaths, migration)


def _deaths(people: Floats, qx: Floats, whole_years: bool) -> Floats:
    """By [year, path], the deaths among `people` at its start. Nobody outlives the last age."""
    dying = qx[:, :, :-1]
    if not whole_years:
        dying = 1 - np.sqrt((1 - dying) * (1 - qx[:, :, 1:]))
    return np.einsum("tsap,tsap->tp", people[:, :, :-1], dying) + people[:, :, -1].sum(axis=1)


def population_table(residents: Residents, qx: Floats) -> pd.DataFrame:
    """Totals, broad ages, dependency ratios, flows and period life expectancies, by year."""
    by_age = residents.people.sum(axis=1)
    young, working, old = (
        part.sum(axis=1) for part in np.split(by_age, [YOUTH_ENDS, OLD_AGE_STARTS], axis=1)
    )
    expectancy = life_expectancy(qx)
    flows = {"births": residents.births, "deaths": residents.deaths, "migration": residents.migration}
    columns = {
        "population": by_age.sum(axis=1),
        "aged_0_14": young,
        "aged_15_64": working,
        "aged_65_over": old,
        "youth_dependency": young / working,
        "old_age_dependency": old / working,
        "total_dependency": (young + old) / working,
        **{
            name: np.where(residents.years > residents.years[0], flow, np.nan) for name, flow in flows.items()
        },
        "life_expectancy_men": expectancy[:, MEN, 0],
        "life_expectancy_women": expectancy[:, WOMEN, 0],
        "life_expectancy_65_men": expectancy[:, MEN, OLD_AGE_STARTS],
        "life_expectancy_65_women": expectancy[:, WOMEN, OLD_AGE_STARTS],
    }
    return pd.DataFrame(columns, index=pd.Index(residents.years, name="year"))


def pyramid(residents: Residents, year: int) -> pd.DataFrame:
    """Residents by age (rows) and sex at the end of `year`."""
    if year not in residents.years:
        raise InputError(
            f"the population runs from {residents.years[0]} to {residents.years[-1]}, not {year}"
        )
    people = residents.people[year - residents.years[0]]
    return pd.DataFrame(people.T, index=pd.Index(AGES, name="age"), columns=list(SEXES))


def _migrants(assumed: Population) -> Floats:
    """Each [sex, age]'s share of net migration."""
    by_age = _bell(assumed.migration_age, assumed.migration_spread) * (AGES < 80)
    return np.stack([by_age, by_age]) / (len(SEXES) * by_age.sum())


def _bell(mean: Floats | float, spread: float) -> Floats:
    return np.exp(-0.5 * ((AGES - mean) / spread) ** 2)
