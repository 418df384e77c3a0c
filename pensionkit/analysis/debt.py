"""Implicit pension debt: three definitions, three values of past service, and what moves them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.fund import discount_factors
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.projection.engine import engine_of, required
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.state_money import receipts
from pensionkit.results import Projection, project

METHODS = ("projected", "accumulated", "prorated")
PARTS = ("members", "deferred", "old_age", "disability", "survivors")


def has_debt(basis: Basis) -> bool:
    """A model scheme starts with nobody, and is valued by its own methods."""
    return engine_of(basis).liabilities is not None


def accrued_debt(basis: BasisLike, env: Environment | None = None) -> pd.DataFrame:
    """The engine's liabilities by year from the valuation year, with `debt_<method>` for each method.

    `debt` is the accrued-to-date debt by the basis's own method, and the columns in PARTS add up to it.
    """
    basis = load(basis)
    engine = required(engine_of(basis).liabilities, basis, "a model scheme has no pension debt")
    table = engine.liabilities(basis, environment(basis) if env is None else env)
    table["survivors_exact"] = table["survivors"]
    own = table[["deferred", "old_age", "disability"]].sum(axis=1)
    # PROST's proration comes with its own shortcut for survivors.
    survivors = dict.fromkeys(METHODS, table["survivors"]) | {
        "prorated": table.get("survivors_prorated", table["survivors"])
    }
    for method in METHODS:
        table[f"debt_{method}"] = table[f"members_{method}"] + own + survivors[method]
    method = basis.debt.method
    return table.assign(
        members=table[f"members_{method}"], survivors=survivors[method], debt=table[f"debt_{method}"]
    )


def with_debt(projection: Projection) -> pd.DataFrame:
    """The projection's table with `debt` and `net_debt`."""
    table = projection.table.copy()
    if has_debt(projection.basis):
        debt = accrued_debt(projection.basis, projection.environment)["debt"].loc[table.index]
        after = table.columns.get_loc("price_index") + 1
        table.insert(after, "debt", debt)
        table.insert(after + 1, "net_debt", debt - table.get("fund", 0))
    return table


def pension_debt(basis: BasisLike, env: Environment | None = None) -> pd.DataFrame:
    """One row for each year's end from the valuation date, in current won.

    debt, net_debt: accrued to date, by the basis's method; gross, and net of the fund.
    closed_group, open_system: benefits less contributions still to come, for present members and
    pensioners or with future members too; `_benefits` is the benefits alone, and `net_` deducts the fund.
    interest, normal_cost, benefits: the year's movement of debt_projected; roll_forward_gap is the rest.
    """
    basis = load(basis)
    env = environment(basis) if env is None else env
    table = accrued_debt(basis, env)
    years, rows = table.index, env.at(table.index)
    flows = project(basis, env).table.reindex(years)
    fund = flows["fund"].copy() if "fund" in flows else pd.Series(0.0, years)
    fund.iloc[0] = basis.fund.opening if basis.fund else 0

    closed = table["debt_projected"] - table["members_projected"] + table["members_future_benefits"]
    open_benefits, open_income = _open_system(basis, env)
    table = table.assign(
        fund=fund,
        gdp=env.gdp[rows],
        price_index=env.price_index[rows],
        closed_group_benefits=closed,
        closed_group=closed - table["members_future_contributions"],
        open_system_benefits=open_benefits,
        open_system=open_benefits - open_income,
        funded_ratio=ratio(fund, table["debt"], empty=np.nan),
    )
    for name in ("debt", "closed_group", "open_system"):
        table[f"net_{name}"] = table[name] - fund
    for name in ("debt", "net_debt", "closed_group", "open_system"):
        table[f"{name}_to_gdp"] = ratio(table[name], table["gdp"], empty=np.nan)

    rate, opening = env.discount_rate[rows], table["debt_projected"].shift()
    to_year_end = (1 + rate) ** basis.economy.flow_timing
    table["interest"] = opening * rate - table["benefits"] * (to_year_end - 1)
    table["roll_forward_gap"] = table["debt_projected"] - (
        opening + table["interest"] + table["normal_cost"] - table["benefits"]
    )
    table["normal_cost_rate"] = ratio(table["normal_cost"] / to_year_end, flows["payroll"], empty=np.nan)
    return table


def _open_system(basis: Basis, env: Environment) -> tuple[Floats, Floats]:
    """At each year's end, the value of the next `open_years` of outgo, and of contributions and transfers."""
    span, shown = basis.debt.open_years, basis.horizon - basis.valuation_year + 1
    # Copied without validation: the limit on a horizon is for what users ask to see.
    far = basis.model_copy(update={"horizon": basis.horizon + span})
    longer = project(far, env if far.horizon <= env.years[-1] else None)
    rate = longer.environment.discount_rate[
        longer.environment.at(np.r_[basis.valuation_year, longer.table.index])
    ]
    discount = discount_factors(rate)
    flow_discount = (discount * (1 + rate) ** basis.economy.flow_timing)[1:]
    outgo, income = (
        np.convolve(flow * flow_discount, np.ones(span), "valid") / discount[:shown]
        for flow in (longer.table["outgo"], receipts(longer.table))
    )
    return outgo, income


def discount_sensitivity(basis: BasisLike, shifts: Sequence[float] = (-0.01, 0.0, 0.01)) -> pd.DataFrame:
    """Debt and its parts at the valuation date, with each shift added to the nominal discount rate."""
    basis = load(basis)
    env = environment(basis)
    near = basis.with_values({"horizon": basis.valuation_year + 1})
    rows = {
        shift: accrued_debt(near, replace(env, discount_rate=env.discount_rate + shift)).iloc[0]
        for shift in shifts
    }
    return pd.DataFrame(rows).T[[*PARTS, "debt"]].rename_axis("shift")


def duration(basis: BasisLike) -> float:
    """Modified duration of the debt at the valuation date, in years."""
    step = 1e-4
    lower, higher = discount_sensitivity(basis, (-step, step))["debt"]
    return float(ratio(lower - higher, (lower + higher) * step, empty=np.nan))
