import numpy as np
import pytest
from scipy import stats

from pensionkit.basis import load
from pensionkit.engines.model_scheme.expectation import entry_ages
from pensionkit.engines.model_scheme.values import expected_values, lump_sum_or_annuity
from pensionkit.errors import InputError
from pensionkit.results import project
from pensionkit.validation.reconcile import missed, reconcile


@pytest.fixture(scope="module")
def basis():
    return load("geps-2005")


def test_the_papers_tables_are_reproduced(basis):
    rows = reconcile(basis)
    assert set(rows.table) >= {"1", "3", "4", "5", "6", "8", "9", "10", "11"}
    assert missed(rows).empty, missed(rows).to_string()


def test_the_yearly_fund_is_the_monthly_recursion(basis):
    projection = project(basis)
    flows, fund, closing = projection.detail.flows, 0.0, []
    outgo = sum(flows[name] for name in flows if name.endswith(("pension", "allowance", "sum", "supplement")))
    for pay, paid in zip(flows["contributory_pay"], outgo, strict=True):
        fund = (fund + 0.17 * pay) * 1.005 - paid
        closing.append(fund)
    assert projection.table.fund.to_numpy() == pytest.approx(closing[11::12])


def test_the_balancing_rate_balances(basis):
    rate = expected_values(basis).balancing_rate[30]
    balanced = expected_values(basis.with_values({"law.contribution_rate": rate / 2}))
    assert balanced.benefit_ratio[30] == pytest.approx(1)


def test_with_the_statutory_cap_contributions_are_level_up_to_entry_at_27(basis):
    stated = expected_values(basis.with_values({"model.conventions.extra_contribution_months": 0}))
    steps = -stated.contributions.diff()
    assert steps.loc[21:27].max() < 0.1 < 1 < steps[28]


def test_the_capped_lump_sum_counts_33_years(basis):
    choice = lump_sum_or_annuity(basis.with_values({"model.conventions.lump_sum_choice_capped": True}))
    assert choice.lump_sum[20] == pytest.approx(1.04**39 * 33 * (1.5 + 0.28))


def test_those_who_cannot_vest_take_the_lump_sum(basis):
    late = basis.with_values({"model.entry_age.high": 45})
    values = expected_values(late).loc[45]
    assert values.retirement_pension == values.survivor_pension == values.supplement == 0
    assert values.lump_sum > 3 * values.allowance > 0
    assert lump_sum_or_annuity(late).index.max() == 40


def test_a_pension_that_never_catches_up_has_no_break_even(basis):
    choice = lump_sum_or_annuity(basis.with_values({"economy.discount_rate": 0.3}))
    assert choice.break_even_months.isna().all()
    assert (choice.probability == 0).all()


@pytest.mark.parametrize("mode", [20, 26.5, 40])
@pytest.mark.parametrize(("rounding", "offset"), [("down", 0), ("nearest", -0.5)])
def test_entry_ages_follow_the_triangle(basis, mode, rounding, offset):
    changed = basis.with_values({"model.entry_age.mode": mode, "model.entry_age.rounding": rounding})
    triangle = stats.triang((mode - 20) / 20, 20, 20)
    assert entry_ages(changed.model.entry_age)[1] == pytest.approx(
        np.diff(triangle.cdf(np.arange(20, 42) + offset))
    )


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"economy.fund_return": {2005: 0.06, 2030: 0.05}}, "one rate for all years"),
        ({"mortality.multiplier": 0.9}, "model.gompertz"),
        ({"model.retirement_age": 55}, "start age"),
        ({"model.retirement_age": 40}, "below retirement_age"),
        ({"model.run_in_years": 70}, "no year to observe"),
        ({"model.starting_pay.mode": 100}, "triangle"),
        ({"valuation_year": 2015}, "before 2010"),
    ],
)
def test_what_the_model_cannot_honour_is_refused(basis, values, cause):
    with pytest.raises(InputError, match=cause):
        project(basis.with_values(values))
