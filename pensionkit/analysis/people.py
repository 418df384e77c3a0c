"""The people of a projection: who they are at the start, how they leave, and what pensions they get."""

from __future__ import annotations

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, ratio
from pensionkit.actuarial.life_table import AGES, SEXES, life_expectancy
from pensionkit.projection import population as nation
from pensionkit.projection.engine import Profile, engine_of, required, roll_forward_of
from pensionkit.projection.people import Ratios
from pensionkit.results import Projection

_BAND = 5
_FEWEST = 1e-3  # a band with a smaller share of the people shows only noise


def opening_people(projection: Projection) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Head counts by age, and each group's count, share of women, mean age and mean monthly pension."""
    groups = roll_forward_of(projection.basis).opening_people(projection.detail)
    groups = {name: group for name, group in groups.items() if group[0].sum() > 0}
    by_age = pd.DataFrame({name: people.sum(axis=0) for name, (people, _) in groups.items()}, AGES)
    rows = {
        name: (
            people.sum(),
            people[SEXES.index("F")].sum() / people.sum(),
            people.sum(axis=0) @ AGES / people.sum(),
            np.nan if pensions is None else float(ratio(pensions.sum(), people.sum())) / MONTHS,
        )
        for name, (people, pensions) in groups.items()
    }
    columns = ["head_count", "women_share", "mean_age", "mean_pension"]
    return by_age.rename_axis("age"), pd.DataFrame(list(rows.values()), list(rows), columns)


def rates_by_age(run: Projection) -> pd.DataFrame:
    """The first projected year's decrements and relative pay, by five-year band (rows, by their first age).

    Columns are (rate, sex). They are what the assumptions and any files of rates come to together.
    """
    ratios = _profile(run).by_age(run.detail)
    starts = AGES[::_BAND]
    banded = {
        name: (np.add.reduceat(top, starts, axis=1).T, np.add.reduceat(bottom, starts, axis=1).T)
        for name, (top, bottom) in ratios.items()
    }
    people = banded["relative_pay"][1].sum(axis=1)
    table = _divided(banded, pd.Index(starts, name="age_from"))
    return table[people > _FEWEST * people.sum()].drop(columns="total", level=1)


def adequacy(run: Projection) -> pd.DataFrame:
    """Each year's new pensions, with columns (measure, sex) and (measure, "total").

    new_pension: the mean, in monthly won of the price year. new_pension_to_pay: that over all members' mean
    pay. new_service: mean years. Where they apply, new_wait: mean years from leaving to the first payment;
    aged_with_pension: old-age pensioners among residents of 65 and over.
    """
    years = pd.Index([run.basis.valuation_year, *run.table.index], name="year")
    table = _divided(_profile(run).adequacy(run.detail), years).iloc[1:]
    table["new_pension"] = table["new_pension"].div(MONTHS * run.table["price_index"], axis=0)
    return table


def pensioner_life_expectancy(run: Projection) -> pd.DataFrame:
    """By year and sex, the years left to a pensioner of 65 at that year's death rates."""
    env, years = run.environment, run.table.index
    expected = life_expectancy(env.pensioner_mortality[env.at(years)])[..., nation.OLD_AGE_STARTS]
    return pd.DataFrame(expected, years, [f"life_expectancy_{sex}" for sex in SEXES])


def population(run: Projection) -> pd.DataFrame:
    """Residents at each year's end: broad ages, dependency ratios, flows and period life expectancies."""
    residents, env = _residents(run), run.environment
    return nation.population_table(residents, env.mortality[env.at(residents.years)])


def pyramid(run: Projection, year: int) -> pd.DataFrame:
    """Residents by age (rows) and sex at the end of `year`."""
    return nation.pyramid(_residents(run), year)


def _profile(run: Projection) -> Profile:
    return required(engine_of(run.basis).profile, run.basis, "a model scheme has no people to describe")


def _residents(run: Projection) -> nation.Residents:
    required(run.basis.residents, run.basis, "does not project the population; leave that chapter out")
    return run.detail.residents


def _divided(ratios: Ratios, index: pd.Index) -> pd.DataFrame:
    """Ratios by [row, sex] as columns for each sex and for both."""
    columns = {}
    for name, (top, bottom) in ratios.items():
        for place, sex in enumerate(SEXES):
            columns[name, sex] = ratio(top[:, place], bottom[:, place], np.nan)
        columns[name, "total"] = ratio(top.sum(axis=1), bottom.sum(axis=1), np.nan)
    return pd.DataFrame(columns, index)
