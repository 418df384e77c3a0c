"""The financial outlook in a few figures: the gap, its other measures, and the rates behind them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import ratio
from pensionkit.analysis.balancing.targets import actuarial_balance, value_weights
from pensionkit.analysis.indicators import with_indicators
from pensionkit.projection.measures import gap, receipts
from pensionkit.results import Projection


def yearly(run: Projection) -> pd.DataFrame:
    """The projection's table with its rates of payroll and its fund ratio, less any empty column."""
    table = with_indicators(run.table)
    if "benefits" in table and "administration" not in table:
        table["administration"] = table["outgo"] - table["benefits"]
    kept = ("members", "pensioners", "payroll", "income", "outgo", "subsidy", "fund", "subsidy_to_gdp")
    return table.loc[:, table.fillna(0).any() | table.columns.isin(kept)]


def reserves(runs: Mapping[str, Projection]) -> pd.DataFrame:
    """Each run's subsidy or, with a fund, the fund until just after the last is spent. In constant prices."""
    funded = any(run.basis.has_fund for run in runs.values())
    column = "fund" if funded else "subsidy"
    paths = pd.DataFrame({name: run.constant_prices(column)[column] for name, run in runs.items()})
    held = paths.index[paths.any(axis=1)]
    return paths.loc[: held[-1] + 3] if funded and len(held) else paths


def economy(run: Projection) -> pd.DataFrame:
    """The nominal rates that the projection assumes, by year."""
    env, years = run.environment, run.table.index
    rows = env.at(years)
    names = ["inflation", "wage_growth", "discount_rate"] + ["fund_return"] * run.basis.has_fund
    rates = pd.DataFrame({name: getattr(env, name)[rows] for name in names}, years)
    return rates.assign(gdp_growth=env.gdp[rows] / env.gdp[rows - 1] - 1) if run.basis.economy.gdp else rates


def mean_rates(run: Projection, real: bool = False) -> pd.Series:
    """The geometric mean of each rate in `economy`. `gap_rate` is the one at which the gap is discounted."""
    env = run.environment
    growth = np.log1p(economy(run).assign(gap_rate=env.fund_return[env.at(run.table.index)])).mean()
    return np.expm1(growth - real * growth["inflation"])


def gap_value(run: Projection) -> float:
    """The present value of what neither contributions nor the fund can pay up to the horizon, in won.

    It is discounted at the fund's return, so that this sum, added to the fund today, would pay everything.
    A scheme without a fund uses its discount rate.
    """
    return float(gap(run.table, value_weights(run)))


def gap_to_gdp(run: Projection) -> float:
    """The constant share of every year's GDP that has the same present value as the gap."""
    return float(ratio(gap_value(run), value_weights(run) @ run.table["gdp"], np.nan))


def gap_measures(run: Projection) -> pd.DataFrame:
    """The gap and the other sums that go by its name, each net of the fund: amount, period and discount rate.

    gap: `gap_value`. gap_reserve: with a fund, the actuarial deficit, which leaves a year's outgo in it.
    gap_undiscounted: the gap's yearly amounts in constant prices, summed. gap_open: the open-system debt.
    gap_accrued: the debt accrued to date, which has no period.
    """
    basis, rates, now = run.basis, mean_rates(run), run.debt.iloc[0]
    deficit = -actuarial_balance(run)["actuarial_balance"] * (value_weights(run) @ run.table["payroll"])
    rows = {
        "gap": (gap_value(run), len(run.table), rates["gap_rate"]),
        "gap_reserve": (deficit, len(run.table), rates["gap_rate"]),
        "gap_undiscounted": (run.constant_prices("subsidy")["subsidy"].sum(), len(run.table), np.nan),
        "gap_open": (now["net_open_system"], basis.debt.open_years, rates["discount_rate"]),
        "gap_accrued": (now["net_debt"], np.nan, rates["discount_rate"]),
    }
    columns = ["amount", "period", "discount_rate"]
    table = pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="gap_measure"), columns)
    return table if basis.has_fund else table.drop("gap_reserve")


def payable_share(run: Projection) -> pd.Series:
    """From the first year that begins with no fund, the share of outgo that contributions alone can pay."""
    if run.depletion_year is None:
        return pd.Series(dtype=float)
    table = run.table.loc[run.depletion_year + 1 :]
    return (receipts(table) / table["outgo"]).clip(upper=1)
