"""Ratios and totals by which one projection is read and several are compared."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from pensionkit.basis.schema import Basis
from pensionkit.projection.measures import cash_deficit, cost_rate, event_years, fund_ratio, reserve_ratio
from pensionkit.results import project

FLOWS = ("income", "outgo", "state_transfer", "cash_deficit", "subsidy", "government_burden")


def tables_of(bases: Mapping[str, Basis]) -> dict[str, pd.DataFrame]:
    """Each basis's table with its indicators."""
    return {name: with_indicators(project(basis).table) for name, basis in bases.items()}


def with_indicators(table: pd.DataFrame) -> pd.DataFrame:
    """A projection's table with the cash deficit, rates of payroll, and the fund in years of outgo.

    Two follow the National Pension's actuarial reviews: `system_dependency` (제도부양비) counts only old-age
    pensioners, and `reserve_ratio` (적립배율) takes the fund at the start of the year, not at its end.
    """
    members, payroll = (table[name].where(table[name] > 0) for name in ("members", "payroll"))
    retired = next(name for name in ("pensioners_old_age", "retired", "pensioners") if name in table)
    added = {
        "cash_deficit": cash_deficit(table),
        "income_rate": table["income"] / payroll,
        "cost_rate": cost_rate(table),
        "system_dependency": table[retired] / members,
    }
    if "benefits" in table:
        added["benefits_to_gdp"] = table["benefits"] / table["gdp"]
    if "fund" in table:
        added |= {"fund_ratio": fund_ratio(table), "reserve_ratio": reserve_ratio(table)}
    return pd.concat([table, pd.DataFrame(added)], axis=1)


def constant_prices(table: pd.DataFrame, columns: Sequence[str] = FLOWS) -> pd.DataFrame:
    """Those of `columns` that the table has, in won of the price year."""
    return table[[name for name in columns if name in table]].div(table["price_index"], axis=0)


def fund_life(table: pd.DataFrame) -> float:
    """Years until the fund is spent, the last one in part; NaN if it outlasts the table."""
    year = event_years(table).get("depletion")
    if year is None:
        return np.nan
    unpaid = table.at[year, "subsidy"] if "subsidy" in table else -table.at[year, "fund"]
    deficit = -table.at[year, "balance"]
    return float(year - table.index[0] + (np.clip(1 - unpaid / deficit, 0, 1) if deficit > 0 else 0))


def totals(table: pd.DataFrame, first_year: int | None = None) -> pd.Series:
    """Flows summed from `first_year` in constant prices; turning points; the last year."""
    found = constant_prices(table).loc[first_year:].sum().add_prefix("total_").to_dict()
    found |= {name: np.nan if year is None else year for name, year in event_years(table).items()}
    last = table.iloc[-1]
    found |= {name: last[name] for name in ("cost_rate", "subsidy_to_gdp") if name in table}
    if "fund" in table:
        found |= {"fund_life": fund_life(table), "final_fund": last["fund"] / last["price_index"]}
    return pd.Series(found, dtype=float)


def totals_of(tables: Mapping[str, pd.DataFrame], first_year: int | None = None) -> pd.DataFrame:
    """One row of `totals` for each table."""
    return pd.DataFrame({name: totals(table, first_year) for name, table in tables.items()}).T


def scenarios_of(basis: Basis, kind: str) -> list[str]:
    return [name for name, scenario in basis.scenarios.items() if scenario.kind == kind]
