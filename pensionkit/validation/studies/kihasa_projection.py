"""The National Pension's projection in the forms that KIHASA (1999) and the fifth review print."""

import numpy as np
import pandas as pd

from pensionkit.actuarial.life_table import AGES, life_expectancy
from pensionkit.engines.national.formulas import start_age
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.projection.measures import event_years
from pensionkit.projection.population import OLD_AGE_STARTS, YOUTH_ENDS, Residents
from pensionkit.results import project
from pensionkit.validation.studies.projection import Scenarios, table_under

_SEXES = ("men", "women")


def population(basis: NationalBasis) -> pd.DataFrame:
    """Residents by sex: under 15, from 15 to the pension age, and older."""
    residents: Residents = project(basis).detail.residents
    old = start_age(basis.law, residents.years[:, None] - AGES) <= AGES
    young = np.broadcast_to(AGES < YOUTH_ENDS, old.shape)
    columns = {
        f"{name}_{sex}": (residents.people[:, index] * ages).sum(axis=1)
        for name, ages in {"young": young, "working": ~young & ~old, "old": old}.items()
        for index, sex in enumerate(_SEXES)
    }
    return pd.DataFrame({"total": sum(columns.values())} | columns, residents.years)


def life_expectancies(basis: NationalBasis) -> pd.DataFrame:
    """Period life expectancy at birth and at the year's pension age."""
    env, years = environment(basis), np.arange(basis.valuation_year, basis.horizon + 1)
    expectancy = life_expectancy(env.mortality[env.at(years)])
    pension_age = np.argmax(start_age(basis.law, years[:, None] - AGES) <= AGES, axis=1)
    by_age = {"birth": expectancy[:, :, 0], "pension_age": expectancy[np.arange(len(years)), :, pension_age]}
    columns = {
        f"{age}_{sex}": both[:, index] for age, both in by_age.items() for index, sex in enumerate(_SEXES)
    }
    return pd.DataFrame(columns | {"birth": by_age["birth"].mean(axis=1)}, years)


def head_counts(basis: NationalBasis) -> pd.DataFrame:
    """The projection's table, with pensioners by group and both totals against the population."""
    result = project(basis)
    table, by_group = result.table, result.detail.pensioners[1:, ..., 0].sum(axis=1)
    return table.assign(
        **{
            f"pensioners_{name}": counts
            for name, counts in zip(basis.membership.groups, by_group.T, strict=True)
        },
        members_to_population=table["members"] / table["population"],
        pensioners_to_population=table["pensioners"] / table["population"],
        **{
            f"{kind}_share": table[f"pensioners_{kind}"] / table["pensioners"]
            for kind in ("old_age", "disability", "survivors")
        },
    )


def mid_year_population(basis: NationalBasis) -> pd.DataFrame:
    """The fifth review's age groups and head counts."""
    result = project(basis)
    by_age = result.detail.residents.people.sum(axis=1)
    mid_year = (by_age[1:] + by_age[:-1]) / 2
    return result.table.assign(
        population=mid_year.sum(axis=1),
        working_age=mid_year[:, basis.law.entry_age : OLD_AGE_STARTS].sum(axis=1),
        aged_65_over=mid_year[:, OLD_AGE_STARTS:].sum(axis=1),
    )


def opening(basis: NationalBasis) -> pd.DataFrame:
    """Members and pensioners at the valuation date, and the A value that the year's incomes fix."""
    detail, now = project(basis).detail, basis.valuation_year - basis.law.first_year
    row = {
        "members": detail.incomes.members[now].sum(),
        "pensioners": detail.pensioners[0].sum(),
        "a_value": detail.incomes.implied_a_value[now, 0],
    }
    return pd.DataFrame(row, [basis.valuation_year])


def cash_flow(basis: NationalBasis) -> pd.DataFrame:
    """Money in constant prices."""
    table = table_under(basis)
    return table.assign(revenue=table["income"] + table["investment_income"]).div(
        table["price_index"], axis=0
    )


def debt(basis: NationalBasis, scenario: Scenarios = ()) -> pd.DataFrame:
    """PROST's debt, its parts and the fund in constant prices, and net debt against GDP."""
    table = table_under(basis, scenario)
    changed = basis.with_scenarios(*([scenario] if isinstance(scenario, str) else scenario))
    owed = accrued_debt(changed).loc[table.index]
    parts = owed[["old_age", "disability"]].assign(
        contributors=owed["members_prorated"] + owed["deferred"],
        survivor=owed.get("survivors_prorated", owed["survivors_exact"]),
    )
    total = parts.sum(axis=1)
    money = parts.assign(debt=total, fund=table["fund"], net_debt=total - table["fund"])
    return money.div(table["price_index"], axis=0).assign(
        net_debt_pct_gdp=100 * money["net_debt"] / table["gdp"]
    )


def relative_debt(basis: NationalBasis, scenarios: list[str]) -> pd.DataFrame:
    """Total debt under each scenario, over the baseline's."""
    baseline = debt(basis)["debt"]
    return pd.DataFrame({name: debt(basis, name)["debt"] / baseline for name in scenarios})


def net_debt_ratios(basis: NationalBasis, scenarios: list[str]) -> pd.DataFrame:
    """Net debt as a percentage of GDP under each scenario."""
    return pd.DataFrame({name: debt(basis, name)["net_debt_pct_gdp"] for name in scenarios})


def events(basis: NationalBasis, scenarios: dict[str, Scenarios]) -> pd.DataFrame:
    """Event years by row label and by separate fund. One that never comes is the year after the horizon."""
    tables = {label: table_under(basis, names) for label, names in scenarios.items()}
    baseline = table_under(basis)
    for name in basis.membership.groups if basis.prost.separate_funds else ():
        tables[name] = pd.DataFrame({column: baseline[f"{column}_{name}"] for column in ("balance", "fund")})
    years = pd.DataFrame({label: event_years(table) for label, table in tables.items()}, dtype=float).T
    return years.fillna(basis.horizon + 1)
