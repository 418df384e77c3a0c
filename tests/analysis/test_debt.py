import numpy as np
import pytest

from pensionkit.analysis.debt import discount_sensitivity, duration
from pensionkit.basis import Change, load
from pensionkit.projection.debt import PARTS, accrued_debt, pension_debt
from pensionkit.results import project, with_debt

SHORT = {"horizon": 2040}


@pytest.mark.parametrize("name", ["geps-2014", "geps-2025", "tp-2018", "nps-2022"])
def test_debt_rolls_forward(name):
    debt = pension_debt(load(name).with_values(SHORT))
    assert (debt.roll_forward_gap / debt.debt).abs().max() < 1e-9
    assert debt[list(PARTS)].sum(axis=1).to_numpy() == pytest.approx(debt.debt)
    assert (debt.debt_accumulated < debt.debt_projected).all()
    assert (debt.debt_projected < debt.closed_group_benefits).all()


def test_debt_rolls_forward_under_a_rule_that_depends_on_size():
    rule = {
        "start_year": 2030,
        "flat_addition": 5000,
        "sizes": {"spread": 0.3, "tiers": [{"above": 3e6, "share": 0.5}]},
    }
    debt = pension_debt(load("geps-2025").with_values(SHORT | {"law.indexation.rule": rule}))
    assert (debt.roll_forward_gap / debt.debt).abs().max() < 1e-9


def closed(name, values):
    fixed = {
        "members.head_count": 0,
        "pay.reference_average": 5e6,
        "economy.fund_return": None,
        "finance.administration": 0,
    }
    return load(name).with_values(fixed | values)


def runs_off(basis, fund):
    """The fund left after the last death, and all that others had to pay, as shares of the debt."""
    table = project(
        basis.with_values({"fund": {"opening": fund}, "horizon": basis.valuation_year + 100})
    ).table
    assert table.pensioners.iloc[-1] < 1e-6
    return table.fund.iloc[-1] / fund, table.subsidy.sum() / fund


@pytest.mark.parametrize("name", ["geps-2014", "geps-2025"])
def test_a_closed_scheme_with_a_fund_equal_to_its_debt_runs_off_to_zero(name):
    basis = closed(name, SHORT)
    debt = pension_debt(basis).closed_group.iloc[0]
    assert runs_off(basis, debt) == pytest.approx((0, 0), abs=1e-9)
    assert runs_off(basis, 0.99 * debt)[1] > 0.01


def test_a_frozen_scheme_runs_off_its_accrued_debt():
    # Lump sums go on growing with service under a freeze, so everyone takes a pension here.
    all_pensions = {"elections.pension": 1, "elections.survivor_pension": 1, "elections.commutation": 0}
    basis = closed("geps-2014", SHORT | all_pensions | {"law.vesting_years": 0})
    frozen = basis.with_changes(
        Change(key=key, set=0, from_year=2015) for key in ("law.accrual_rate", "law.contribution_rate")
    )
    assert runs_off(frozen, accrued_debt(basis).debt.iloc[0]) == pytest.approx((0, 0), abs=1e-9)


def test_without_any_rise_of_pay_the_accumulated_obligation_is_the_projected_one():
    flat = {"economy.wage_growth": 0, "pay.slope": 0, "pay.final_slope": 0, "law.transition_factor": None}
    debt = accrued_debt(closed("geps-2014", SHORT | flat | {"law.lump_sum.old.step": 0}))
    assert debt.members_accumulated.to_numpy() == pytest.approx(debt.members_projected, rel=1e-9)


def test_the_open_system_of_a_closed_scheme_is_its_closed_group():
    debt = pension_debt(closed("geps-2014", SHORT))
    assert debt.open_system.to_numpy() == pytest.approx(debt.closed_group)


def test_debt_does_not_depend_on_the_horizon():
    basis = load("geps-2014")
    near, far = (accrued_debt(basis.with_values({"horizon": year})).loc[2015] for year in (2015, 2085))
    assert near.to_numpy() == pytest.approx(far.to_numpy())


def test_duration_predicts_the_effect_of_the_discount_rate():
    basis = load("geps-2014")
    lower, higher = discount_sensitivity(basis, (-0.005, 0.005)).debt
    assert np.log(lower / higher) / 0.01 == pytest.approx(duration(basis), rel=0.01)


def test_net_debt_deducts_the_fund():
    table = with_debt(project(load("tp-2018").with_values(SHORT)))
    assert table.fund.iloc[0] > 0
    assert table.net_debt.to_numpy() == pytest.approx(table.debt - table.fund)
