"""Implicit pension debt: three definitions, and three values of past service."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.fund import discount_factors, flow_discounts
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.projection.engine import Liabilities, engine_of, required
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.measures import receipts
from pensionkit.projection.run import Prepared, Run, prepare, run

METHODS = ("projected", "accumulated", "prorated")
PARTS = ("members", "deferred", "old_age", "disability", "survivors")


def has_debt(basis: Basis) -> bool:
    """A model scheme starts with nobody, and is valued by its own methods."""
    return engine_of(basis).liabilities is not None


def accrued_debt(basis: BasisLike, env: Environment | None = None) -> pd.DataFrame:
    """The engine's liabilities by year from the valuation year, with `debt_<method>` for each method.

    `debt` is the accrued-to-date debt by the basis's own method, and the columns in PARTS add up to it.
    """
    return Valuer()(load(basis), env)


class Valuer:
    """`accrued_debt`, for many laws or economies in turn: each shares the last one's people if it can."""

    def __init__(self) -> None:
        self._last: Prepared | None = None

    def __call__(self, basis: Basis, env: Environment | None = None) -> pd.DataFrame:
        self._last = prepare(basis, env, _liabilities_of(basis).run_off_year(basis), like=self._last)
        return _accrued(basis, run(self._last))


def debt_and_flows(basis: Basis, env: Environment, until: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """`accrued_debt`, and the projection's table to the year `until` or beyond, from one run."""
    long_run = run(prepare(basis, env, max(_liabilities_of(basis).run_off_year(basis), until)))
    return _accrued(basis, long_run), long_run.table()


def _liabilities_of(basis: Basis) -> Liabilities[Any]:
    return required(engine_of(basis).liabilities, basis, "a model scheme has no pension debt")


def _accrued(basis: Basis, run_off: Run) -> pd.DataFrame:
    engine, env = _liabilities_of(basis), run_off.prepared.env
    years = np.r_[basis.valuation_year, run_off.prepared.years]
    rate, shown = env.discount_rate[env.at(years)], basis.horizon - basis.valuation_year + 1
    discount = discount_factors(rate)
    # Payments stop at the run-off year, or a longer run would change what proration sees beyond it.
    cash = discount * (1 + rate) ** basis.economy.flow_timing * (years <= engine.run_off_year(basis))
    present = engine.present_values(run_off.detail, cash)
    index = pd.Index(years[:shown], name="year")
    table = pd.DataFrame({name: value[:shown] / discount[:shown] for name, value in present.items()}, index)
    table["benefits"] = engine.benefits(run_off.detail)[:shown, 0]
    table.loc[basis.valuation_year, ["normal_cost", "benefits"]] = np.nan
    if basis.personal_accounts:
        table = next(engine.cohort_accounts(run_off.detail)).with_liabilities(table)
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


def pension_debt(basis: BasisLike, env: Environment | None = None) -> pd.DataFrame:
    """One row for each year's end from the valuation date, in current won.

    debt, net_debt: accrued to date, by the basis's method; gross, and net of the fund.
    closed_group, open_system: benefits less contributions still to come, for present members and
    pensioners or with future members too; `_benefits` is the benefits alone, and `net_` deducts the fund.
    interest, normal_cost, benefits: the year's movement of debt_projected; roll_forward_gap is the rest.
    """
    basis = load(basis)
    env = environment(basis) if env is None else env
    table, all_flows = debt_and_flows(basis, env, basis.horizon + basis.debt.open_years)
    years, rows = table.index, env.at(table.index)
    flows = all_flows.reindex(years)
    fund = flows["fund"].copy() if "fund" in flows else pd.Series(0.0, years)
    fund.iloc[0] = basis.fund.opening if basis.fund else 0

    closed = table["debt_projected"] - table["members_projected"] + table["members_future_benefits"]
    open_benefits, open_income = _open_system(basis, env, all_flows)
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


def _open_system(basis: Basis, env: Environment, flows: pd.DataFrame) -> tuple[Floats, Floats]:
    """At each year's end, the value of the next `open_years` of outgo, and of contributions and transfers."""
    span, shown = basis.debt.open_years, basis.horizon - basis.valuation_year + 1
    rate = env.discount_rate[env.at(np.r_[basis.valuation_year, flows.index])]
    weights, discount = flow_discounts(rate[1:], basis.economy.flow_timing), discount_factors(rate)
    outgo, income = (
        np.convolve(flow * weights, np.ones(span), "valid")[:shown] / discount[:shown]
        for flow in (flows["outgo"], receipts(flows))
    )
    return outgo, income
