"""The figures by which one option is judged."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.analysis.balancing.targets import value_weights
from pensionkit.analysis.careers.moneys_worth import entry_years, moneys_worth
from pensionkit.basis import Basis
from pensionkit.errors import InputError
from pensionkit.projection.career import assumptions, career_grid
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import Environment
from pensionkit.projection.measures import burden_column, cost_rate, fund_ratio, reserve_ratio
from pensionkit.results import Projection, project

OPEN_YEARS = 70
# In the first projected year.
OLDER_AGE, YOUNGER_AGE = 50, 20
YEARS = ("first_deficit", "depletion", "peak_paygo_year", "older_birth_year", "younger_birth_year")


def measures(basis: Basis, real_return: pd.Series) -> dict[str, float]:
    """One row of the options table. `real_return`, by year, discounts the state's cost in every row alike."""
    run = project(basis)
    table, env = run.table, run.environment
    paygo = cost_rate(table, "benefits")
    closing, opening = (
        ratio(table).iloc[-1] if basis.has_fund else np.nan for ratio in (fund_ratio, reserve_ratio)
    )
    one_year = basis.model_copy(update={"horizon": basis.valuation_year + 1})
    return {
        "first_deficit": run.first_deficit_year or np.nan,
        "depletion": run.depletion_year or np.nan,
        "peak_paygo_rate": paygo.max(),
        "peak_paygo_year": paygo.idxmax() if paygo.notna().any() else np.nan,
        "final_fund_ratio": closing,
        "final_reserve_ratio": opening,
        **_state_cost(run, real_return),
        "accrued_debt": accrued_debt(one_year, env)["debt"].iloc[0],
        **open_values(run),
        **_cohorts(basis, env),
    }


def real_return_of(env: Environment) -> pd.Series:
    return pd.Series((1 + env.fund_return) / (1 + env.inflation) - 1, env.years)


def _state_cost(run: Projection, real_return: pd.Series) -> dict[str, float]:
    table, env = run.table, run.environment
    rates = (1 + np.interp(env.years, real_return.index, real_return)) * (1 + env.inflation) - 1
    weights = value_weights(replace(run, environment=replace(env, fund_return=rates)))
    cost = weights @ table[burden_column(table)]
    return {"state_cost": cost, "state_cost_to_gdp": cost / (weights @ table["gdp"] or np.nan)}


def open_values(run: Projection) -> dict[str, float]:
    """The budget office's 연금부채 and 미적립부채: 70 years, with future members, at the fund's return."""
    basis = run.basis
    last = basis.valuation_year + OPEN_YEARS
    if basis.horizon < last:
        run = project(basis.model_copy(update={"horizon": last}))
    table, weights = run.table.loc[:last], value_weights(run)[:OPEN_YEARS]
    surplus = table["balance"] - table.get("investment_income", 0)
    return {
        "open_70y_benefits": weights @ table["benefits"],
        "open_70y_unfunded": -(weights @ surplus) - (basis.fund.opening if basis.fund else 0),
    }


def _cohorts(basis: Basis, env: Environment) -> dict[str, float]:
    entry_age, possible = assumptions(basis).entry_age, entry_years(basis)
    born = basis.valuation_year + 1 - np.array([OLDER_AGE, YOUNGER_AGE])
    entry = np.maximum(born + entry_age, possible[0])
    # The cohorts do not depend on how far the finances are projected.
    far = basis.model_copy(update={"horizon": max(basis.horizon, int(entry[1]))})
    try:
        careers = career_grid(basis, entry_year=entry)
        worth = moneys_worth(far, careers, env if far.horizon == basis.horizon else None)
    except InputError:  # an option may end membership before the typical career does
        worth = pd.DataFrame(
            np.nan, [0, 1], ["benefit_ratio", "replacement_rate", "benefits", "lifetime_pay"]
        )
    return {
        "older_benefit_ratio": worth["benefit_ratio"][0],
        "younger_benefit_ratio": worth["benefit_ratio"][1],
        "younger_replacement_rate": worth["replacement_rate"][1],
        "younger_benefits_to_pay": worth["benefits"][1] / worth["lifetime_pay"][1],
        "older_birth_year": entry[0] - entry_age,
        "younger_birth_year": entry[1] - entry_age,
    }
