"""Each headline measure, once. `table` is a projection's table, or its columns by [year, path]."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, Ints


def receipts(table: Any) -> Any:
    """All that a scheme takes in before its investment income: contributions, and any transfer."""
    return table["income"] + table.get("state_transfer", 0)


def cash_deficit(table: Any) -> Any:
    return table["outgo"] - receipts(table)


def burden_column(table: Any) -> str:
    """The column that holds all that the state pays."""
    return "government_burden" if "government_burden" in table else "subsidy"


def cost_rate(table: pd.DataFrame, cost: str = "outgo") -> pd.Series:
    """Outgo over payroll. With `benefits` for the cost, it is the pay-as-you-go rate."""
    return table[cost] / table["payroll"].where(table["payroll"] > 0)


def opening_fund(table: pd.DataFrame) -> pd.Series:
    """The fund at the start of each year."""
    first = table.iloc[0]
    return table["fund"].shift(fill_value=first["fund"] - first["balance"] - first.get("subsidy", 0))


def fund_ratio(table: pd.DataFrame) -> pd.Series:
    """The fund at the year's end, in years of outgo."""
    return table["fund"] / table["outgo"].where(table["outgo"] > 0)


def reserve_ratio(table: pd.DataFrame) -> pd.Series:
    """The same at the year's start, as the National Pension's reviews have it (적립배율)."""
    return opening_fund(table) / table["outgo"].where(table["outgo"] > 0)


def gap(table: Any, weights: Floats) -> Any:
    """The present value of what neither receipts nor the fund can pay, at these values of a year's won."""
    return (weights * np.asarray(table["subsidy"])).sum(axis=0)


def happens(table: Any, event: str) -> Any:
    """The years of a `cash_deficit` (benefits over contributions), a `deficit`, or the fund's `depletion`."""
    if event == "cash_deficit":
        return table["benefits"] > table["income"]
    return table["balance"] < 0 if event == "deficit" else table["fund"] <= 0


def first_year(years: Ints, flags: Any) -> Floats:
    """The first of `years` that is flagged, on each path; infinite if none is."""
    flags = np.asarray(flags)
    return np.where(flags.any(axis=0), years[flags.argmax(axis=0)], np.inf)


def event_years(table: pd.DataFrame) -> dict[str, int | None]:
    """The first year in deficit and, with a fund, its peak and the first year that ends without it.

    None means that it does not happen within the horizon.
    """

    def first(event: str) -> int | None:
        year = first_year(table.index.to_numpy(), happens(table, event))
        return int(year) if np.isfinite(year) else None

    years = {"first_deficit": first("deficit")}
    if "fund" in table:
        peak = int(table["fund"].idxmax())
        # A fund that falls from the start had its peak before the projection.
        rose = table["balance"][peak] > 0 and table["fund"][peak] > 0
        years["peak"] = peak if rose and peak < table.index[-1] else None
        years["depletion"] = first("depletion")
    return years
