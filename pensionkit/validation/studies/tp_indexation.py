"""The tables of the Teachers' Pension indexation study, and the scheme's own statistics."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from pensionkit.actuarial.arrays import MONTHS
from pensionkit.actuarial.life_table import life_expectancy
from pensionkit.analysis.careers.moneys_worth import moneys_worth
from pensionkit.analysis.careers.rights import full_pension_age
from pensionkit.basis.schema import Basis
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.career import career_grid
from pensionkit.projection.environment import environment
from pensionkit.projection.indexation import EARLIER_LEAVERS
from pensionkit.projection.ledger import RETIRED, WON
from pensionkit.projection.run import personal_rises
from pensionkit.results import project
from pensionkit.validation.studies.projection import table_under

SCENARIOS = ("s1", "s2", "s3", "s4", "s5", "s6")
ENTRY_AGE, ENTRY_YEARS, SERVICE = 30, range(1975, 2026), range(20, 31)


def indexation(basis: Basis) -> pd.DataFrame:
    """Table 3: each scenario's rise, the five-yearly growth behind s4, and our own dependency ratio."""
    env = environment(basis)
    rises = {
        name: personal_rises(basis.with_scenarios(name), env).rates[:, 0, EARLIER_LEAVERS, 0]
        for name in SCENARIOS
    }
    table = pd.DataFrame(rises | {"cpi": env.inflation}, env.years)
    ratio = table_under(basis)["dependency_ratio"]
    return table.assign(
        growth_5y=1 - table["s4"] / table["cpi"], dependency=ratio, growth_1y=ratio.pct_change().shift()
    )


def by_scenario(basis: Basis, column: str, suffix: str = "", gain: bool = False) -> pd.DataFrame:
    """Tables 4 and 5 (suffix "-retired"): a column by year and scenario, or its gain on current law."""
    table = pd.DataFrame({name: table_under(basis, name + suffix)[column] for name in SCENARIOS})
    return table.sub(table_under(basis)[column], axis=0) if gain else table


def unfunded_deficits(basis: Basis, scenarios: Sequence[str] = ()) -> pd.DataFrame:
    """The plain sum of what the fund cannot pay, under current law and each scenario."""
    totals = {name: table_under(basis, name)["subsidy"].sum() for name in scenarios}
    return pd.Series({"current law": table_under(basis)["subsidy"].sum()} | totals).to_frame("deficits")


def deficits_avoided(basis: Basis) -> pd.DataFrame:
    """Table 6."""
    everyone, retired = (
        -by_scenario(basis, "subsidy", suffix, gain=True).sum() for suffix in ("", "-retired")
    )
    later = everyone - retired
    return pd.DataFrame(
        {"everyone": everyone, "retired": retired, "others": later, "others_pct": later / everyone}
    )


def benefit_ratios(basis: Basis, conventions: dict[str, Any], scenario: Sequence[str] = ()) -> pd.DataFrame:
    """Tables 8 and 9: a single man's pension, certain for the national life expectancy at its start."""
    basis = basis.with_values(conventions)
    careers = career_grid(
        basis, entry_year=ENTRY_YEARS, service=SERVICE, entry_age=ENTRY_AGE, sex="M", spouse=False
    )
    env, age = environment(basis), full_pension_age(basis, careers)
    expectancy = life_expectancy(env.mortality)[env.at(careers.entry_year + age - ENTRY_AGE), 0, age]
    worth = moneys_worth(
        basis.with_scenarios(*scenario), replace(careers, term=expectancy.round().astype(int))
    )
    return worth.pivot(index="entry_year", columns="service", values="benefit_ratio").add_prefix("service_")


def ratio_falls(basis: Basis, conventions: dict[str, Any], scenario: Sequence[str]) -> pd.DataFrame:
    """Table 10."""
    return 1 - benefit_ratios(basis, conventions, scenario) / benefit_ratios(basis, conventions)


def first_year(basis: OccupationalBasis) -> pd.DataFrame:
    """The first projected year's movements, to set beside the last observed year's."""
    projection, opening = project(basis), basis.pensioners
    row, detail = projection.table.iloc[0], projection.detail
    figures = {
        "leavers": row["leavers"] + row["deaths_in_service"],
        "more_retired": row["retired"] - (opening.retired.count if opening.retired else 0),
        "more_survivors": row["survivors"] - (opening.survivors.count if opening.survivors else 0),
        "new_pension": detail.books[RETIRED].new[1, WON, 0] / row["new_retired"] / MONTHS,
    }
    return pd.DataFrame(figures, ["yearly"])


def cash_deficits(basis: Basis) -> pd.DataFrame:
    """By year, outgo less contributions."""
    table = table_under(basis)
    return (table["outgo"] - table["income"]).to_frame("deficit")
