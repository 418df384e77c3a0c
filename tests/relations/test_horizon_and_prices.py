"""The horizon changes no earlier year and no debt, and inflation alone changes nothing real."""

import numpy as np
import pandas as pd
import pytest

import pensionkit as pk
from pensionkit.projection.debt import accrued_debt

RULES = {
    "statute": None,
    "demography": {"demography": {"contributor_weight": 1, "longevity_weight": 1}, "floor": 0},
    "dependency": {"sustainability": {"alpha": 2, "look_back": 5}, "floor": 0},
    "by size": {"margin": -0.005, "sizes": {"spread": 0.5, "protected_below": 5e5}, "flat_addition": 1000},
}


@pytest.mark.parametrize("rule", RULES)
def test_the_horizon_changes_no_earlier_year_and_no_debt(basis, rule):
    far = basis.with_values({"law.indexation.rule": RULES[rule]})
    near = far.with_values({"horizon": basis.valuation_year + (1 if rule == "demography" else 4)})
    # The debt's run-off stops when the last member has died; PROST's proration has a trace of later lives.
    for result, rtol in ((lambda one: pk.project(one).table, 1e-10), (accrued_debt, 1e-6)):
        short = result(near)
        pd.testing.assert_frame_equal(short, result(far).loc[short.index], rtol=rtol, atol=1e-3)
    if rule == "demography":
        ratios = [pk.moneys_worth(one)["benefit_ratio"] for one in (near, far)]
        assert ratios[0].tolist() == pytest.approx(ratios[1].tolist(), rel=1e-9)


def test_inflation_alone_changes_no_real_figure_beyond_the_lags(basis):
    economy, year, rise = basis.economy, basis.valuation_year + 1, 0.01
    # Hold every real rate, and index in full: a freeze in won is meant to be eaten by inflation.
    rates = [
        name for name in ("wage_growth", "discount_rate", "fund_return", "gdp_growth") if dict(economy)[name]
    ]
    indexed = basis.with_changes(
        {"key": f"law.indexation.{name}_weight", "set": weight, "from": year}
        for name, weight in (("price", 1), ("wage", 0))
    )
    faster = indexed.with_changes(
        {"key": f"economy.{name}", "scale": 1 + rise, "above": -1, "from": year}
        for name in ["inflation", *(name for name in rates if name not in economy.real)]
    )
    columns = ["payroll", "income", "outgo", "gdp", "debt"]
    before, after = (pk.project(one).to_frame(columns) for one in (indexed, faster))
    gaps = after.div((1 + rise) ** (after.index - year + 1), axis=0) / before - 1
    assert np.abs(gaps[["payroll", "gdp"]]).max().max() < rise / 2
    assert np.abs(gaps["income"]).max() < rise / 2
    # A pension follows prices a year late, and the National Pension's first amount rests on last year's pay.
    assert gaps[["outgo", "debt"]].min().min() > -2 * rise
    assert gaps["outgo"].max() < rise / 10
    assert gaps["debt"].max() < rise / 2  # it stands half a year after the middle of the price index's year
