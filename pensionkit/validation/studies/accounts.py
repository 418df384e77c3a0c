"""What the old scheme lacks when it stops accruing, as KDI (2024) reports it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.basis.schema import Basis
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.outcomes import outcomes_of


def old_part(basis: Basis, first_year: int, last_years: list[int]) -> pd.DataFrame:
    """By the last year of accrual, the net debt then at the fund's return, discounted to `first_year`'s end.

    Each column changes one more thing than the last: `actual_fund` starts from the fund on record for
    `first_year`, `prices_only` revalues rights with prices and not wages, and `not_revalued` not at all.
    """
    basis = basis.with_values({"horizon": max(last_years) + 1})
    env = environment(basis)
    env = replace(env, discount_rate=env.fund_return)
    fund = project(basis, env).table["fund"]
    windfall = outcomes_of(basis).series["fund"].figures[first_year] - fund[first_year]
    growth, debts, rows = np.cumprod(1 + env.fund_return), accrued_debt(basis, env), {}
    for year in last_years:
        # The A value averages three years, so it goes on rising with wages for a little longer.
        flat = replace(env, wage_growth=np.where(env.years > year, env.inflation, env.wage_growth))
        owed = {
            "shortfall": debts.at[year, "debt_projected"],
            "actual_fund": debts.at[year, "debt_projected"],
            "prices_only": accrued_debt(basis, flat).at[year, "debt_projected"],
            "not_revalued": debts.at[year, "debt_accumulated"],
        }
        net = (pd.Series(owed) - fund[year]) * growth[env.at(first_year)] / growth[env.at(year)]
        rows[year] = net - windfall * (net.index != "shortfall")
    return pd.DataFrame(rows).T
