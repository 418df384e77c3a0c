"""A projection's pension debt, laid out as a report shows it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import ratio
from pensionkit.analysis.debt import discount_sensitivity
from pensionkit.projection.debt import METHODS, PARTS, accrued_debt
from pensionkit.results import Projection

_DEFINITIONS = ["debt", "closed_group", "open_system"]
_SHIFTS = (-0.02, -0.01, 0.0, 0.01, 0.02)
_CLOSES = 1e-4  # a roll-forward that is out by a smaller share of the debt has only rounding in it


def holders(run: Projection) -> list[str]:
    """The groups that hold any of the debt in some year."""
    return [name for name in PARTS if run.debt[name].any()]


def by_definition(run: Projection) -> pd.DataFrame:
    """At the valuation date: benefits, contributions and the debt, before and after any fund."""
    now = run.debt.iloc[0]
    benefits = now[["debt", "closed_group_benefits", "open_system_benefits"]].set_axis(_DEFINITIONS)
    gross, gdp = now[_DEFINITIONS], now["gdp"] or np.nan
    columns = {"benefits_value": benefits, "contributions_value": benefits - gross}
    columns |= {"gross_value": gross, "of_gdp": gross / gdp}
    if run.basis.has_fund:
        columns |= {"net_value": gross - now["fund"], "net_of_gdp": (gross - now["fund"]) / gdp}
    return pd.DataFrame(columns).rename_axis("definition")


def by_holder(run: Projection) -> pd.DataFrame:
    """The accrued debt at the valuation date, by holder (rows) and by each value of past service."""
    now = run.debt.iloc[0]
    table = pd.DataFrame(dict.fromkeys(METHODS, now[[name for name in PARTS if now[name] > 1]]))
    for method in METHODS:
        table.loc["members", method] = now[f"members_{method}"]
        if "survivors" in table.index:
            table.loc["survivors", method] = now.get(f"survivors_{method}", now["survivors_exact"])
        table.loc["total", method] = now[f"debt_{method}"]
    if run.basis.has_fund:
        table.loc["fund"] = now["fund"]
        table.loc["net_debt"] = table.loc["total"] - now["fund"]
    return table.rename_axis("holder")


def by_year(run: Projection) -> pd.DataFrame:
    """The three debts in constant prices, with their ratios."""
    net = ["net_debt", "net_debt_to_gdp", "funded_ratio"] * run.basis.has_fund
    table = run.debt[["debt", "debt_to_gdp", *net, "normal_cost_rate", "closed_group", "open_system"]].copy()
    amounts = table.columns.intersection(["net_debt", *_DEFINITIONS])
    table[amounts] = table[amounts].div(run.debt["price_index"], axis=0)
    return table


def movement(run: Projection) -> pd.DataFrame:
    """Each year's opening debt, movements and closing debt, in current won by the projected method."""
    debt = run.debt
    table = pd.DataFrame(
        {
            "opening_debt": debt["debt_projected"].shift(),
            "interest": debt["interest"],
            "normal_cost": debt["normal_cost"],
            "benefits_paid": -debt["benefits"],
            "roll_forward_gap": debt["roll_forward_gap"],
            "closing_debt": debt["debt_projected"],
        }
    ).iloc[1:]
    closes = np.abs(ratio(table["roll_forward_gap"], table["closing_debt"])).max() < _CLOSES
    return table.drop(columns=["roll_forward_gap"] * bool(closes))


def by_discount_rate(run: Projection) -> pd.DataFrame:
    """The debt at the valuation date with the rate moved by whole points, and at the fund's return."""
    basis, env, now = run.basis, run.environment, run.debt.iloc[0]
    debts = discount_sensitivity(basis, _SHIFTS)["debt"]
    debts.index = [f"shift_{100 * shift:+.0f}" if shift else "baseline" for shift in _SHIFTS]
    if basis.has_fund and not np.allclose(env.fund_return, env.discount_rate):
        near = basis.with_values({"horizon": basis.valuation_year + 1})
        debts["at_fund_return"] = accrued_debt(near, replace(env, discount_rate=env.fund_return))[
            "debt"
        ].iloc[0]
    table = pd.DataFrame({"debt": debts, "debt_change": debts / now["debt"] - 1})
    table["debt_to_gdp"] = debts / (now["gdp"] or np.nan)
    if basis.has_fund:
        table["funded_ratio"] = now["fund"] / debts
    return table.rename_axis("discount_shift")
