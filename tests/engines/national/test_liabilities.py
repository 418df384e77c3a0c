"""The National Pension's debt, proved by routes that do not use its annuity factors."""

import numpy as np
import pytest

from pensionkit.basis import load
from pensionkit.basis.scenario import Change
from pensionkit.engines.national.prost import prorated
from pensionkit.projection.debt import accrued_debt
from pensionkit.results import project

EXACT = ["members_projected", "deferred", "old_age", "disability", "survivors"]


def owed(basis):
    table = accrued_debt(basis)
    return table.assign(survivors=table["survivors_exact"])


def closed(basis):
    """No further service and no running costs, and a fund that earns the discount rate."""
    after = {"from": basis.valuation_year + 1}
    changes = [Change(key="membership.participation", set=0, **after)]
    changes += [
        Change(key=f"law.credits.{name}", set=0, **after)
        for name in ("first_child", "second_child", "later_child", "military")
    ]
    values = {"horizon": basis.valuation_year + 120, "administration.amount": 0, "economy.fund_return": None}
    return basis.with_changes(changes).with_values(values)


@pytest.mark.parametrize("scenarios", [(), ("half-wages",), ("start-age-68",)])
def test_a_closed_scheme_with_a_fund_equal_to_its_debt_runs_off_to_zero(scenarios):
    basis = closed(load("nps-2025").with_scenarios(*scenarios))
    debt = owed(basis)[EXACT].sum(axis=1)
    table = project(basis.with_values({"fund.opening": debt.iloc[0]})).table
    assert table["income"].sum() == 0 and table["outgo"].iloc[-1] == 0
    assert table["fund"].to_numpy() == pytest.approx(debt.iloc[1:], abs=1e-9 * debt.iloc[0])
    assert table["subsidy"].sum() < 1e-9 * debt.iloc[0]


def test_closing_the_scheme_leaves_nearly_the_same_accrued_debt():
    basis = load("nps-2025")
    going_on, stopped = (owed(each)[EXACT].iloc[0].sum() for each in (basis, closed(basis)))
    # Lower, because those short of the minimum service now get a refund.
    assert 0.85 < stopped / going_on < 1


@pytest.mark.parametrize(
    ("name", "scenarios"),
    [
        ("nps-1999", ()),
        ("nps-1999", ("benefit-40", "wage+1")),
        ("nps-2022", ("reform-2025",)),
        ("nps-2025", ("demographic-protected",)),
        ("nps-2025", ("exit-age-65", "start-age-68")),
    ],
)
def test_opening_debt_plus_interest_and_accrual_less_benefits_is_closing_debt(name, scenarios):
    basis = load(name).with_scenarios(*scenarios)
    result, table = project(basis), owed(basis)
    debt, flows = table[EXACT].sum(axis=1).to_numpy(), result.table
    growth = 1 + result.environment.discount_rate[result.environment.at(flows.index)]
    paid = flows["benefits"] * growth**basis.economy.flow_timing
    assert debt[1:] == pytest.approx(debt[:-1] * growth + table["normal_cost"].iloc[1:] - paid, rel=1e-10)


def test_pensions_in_payment_are_worth_their_discounted_outgo():
    basis = load("nps-2025").with_values({"horizon": 2140, "economy.flow_timing": 0})
    result = project(basis)
    growth = 1 + result.environment.discount_rate[result.environment.at(result.table.index)]
    value = (result.table["outgo_earlier_leavers"] / np.cumprod(growth)).sum()
    assert owed(basis).loc[2025, ["old_age", "disability", "survivors"]].sum() == pytest.approx(value)


def test_the_closed_group_is_what_a_scheme_without_children_pays_and_collects():
    basis = load("nps-2025").with_values({"population.migration": 0, "law.credits": None, "horizon": 2130})
    result = project(basis)
    years, record, new = result.table.index, result.detail.cohorts, result.detail.awarded
    growth = 1 + result.environment.discount_rate[result.environment.at(years)]
    discount = growth**0.5 / np.cumprod(growth)
    of_age_today = np.arange(result.detail.fixed.ages) - (years.to_numpy()[:, None] - 2025) >= 18
    contributions = (record.paid[1:, ..., 0].sum(axis=(1, 2)) * of_age_today).sum(axis=1) @ discount
    row = owed(basis).loc[2025]
    assert row.members_future_contributions == pytest.approx(contributions)
    assert new.pensions["retired"].won.sum() > 0 and row.members_future_benefits > row.members_projected


def test_a_reform_of_future_service_leaves_todays_accrued_debt_alone():
    basis = load("nps-2025")
    before, after = (owed(each) for each in (basis, basis.with_scenarios("replacement-50", "rate-15")))
    # Only the flat spouse's supplement, shared out in step with the credits, moves.
    assert after.loc[2025, EXACT].sum() == pytest.approx(before.loc[2025, EXACT].sum(), rel=1e-3)
    assert after.at[2030, "normal_cost"] / before.at[2030, "normal_cost"] == pytest.approx(50 / 43, rel=0.02)


def test_the_accumulated_obligation_is_the_projected_one_without_pay_growth():
    basis = load("nps-2025")
    usual = owed(basis)
    assert (usual["members_accumulated"] < usual["members_projected"]).all()
    still = basis.with_values({"economy.inflation": 0, "economy.wage_growth": 0}).with_values(
        {
            "earnings.profile": {"M": 1, "F": 1},
            "membership.groups": {"workplace": {}},
            "law.amounts.earlier": None,
        }
    )
    table = owed(still)
    assert table["members_accumulated"].to_numpy() == pytest.approx(table["members_projected"])


def test_the_debt_at_the_valuation_date_does_not_depend_on_the_horizon():
    basis = load("nps-1999")
    short, full = owed(basis.with_values({"horizon": 1999})), owed(basis)
    assert short.iloc[0].dropna().to_dict() == pytest.approx(full.iloc[0].dropna().to_dict())


def test_proration_follows_prosts_formula():
    values, counts = np.zeros((60, 1, 1)), np.zeros((60, 1, 1, 111))
    values[[1, 11, 50]], counts[..., 60] = 100, 1
    discount = 1.05 ** -np.arange(60)
    expected = 100 / 1.05 + 100 / 1.05**11 * (60 - 20 - 10) / (60 - 20)
    assert prorated(values * discount[:, None, None], counts, 20, 1) == pytest.approx([expected])


def test_proration_credits_years_before_the_scheme_existed():
    table = owed(load("nps-1999"))
    excess = table["members_prorated"] / table["members_projected"]
    assert excess[2000] > 1.3 and abs(excess[2050] - 1) < 0.2
