"""Personal accounts, against the identities that define them."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import pensionkit as pk
from pensionkit.actuarial.annuity import life_annuity
from pensionkit.analysis.balancing.targets import value_weights
from pensionkit.analysis.careers.marginal import marginal_rates
from pensionkit.analysis.reform import reform_effects
from pensionkit.analysis.structural import account_reforms, two_parts
from pensionkit.projection.accounts.ledger import Terms, follow
from pensionkit.projection.debt import accrued_debt, pension_debt
from pensionkit.projection.environment import environment

START = 2028
every_scheme = pytest.mark.parametrize("name", ["nps-2025", "geps-2025", "tp-2025"])
both_engines = pytest.mark.parametrize("name", ["nps-2025", "tp-2025"])


@cache
def short(name):
    return pk.load(name).with_values({"horizon": 2050})


def reformed(basis, share=1, **terms):
    changes = [{"key": f"personal_accounts.{key}", "set": value} for key, value in terms.items()]
    return basis.with_changes([{"key": "personal_accounts.share", "set": share, "from": START}, *changes])


def discounting_at(basis, rate):
    env = environment(basis)
    return replace(env, discount_rate=getattr(env, rate))


def test_an_account_by_hand():
    qx = np.array([0, 0, 0.1, 0.5, 1])
    terms = Terms(np.full(5, 0.05), np.full(5, 0.02), 1 - qx, mean_date=0)
    price = terms.annuity_values()
    assert price[2] == pytest.approx(life_annuity(qx, 2, 0.05, 0.02))
    ledger = follow(np.array([100.0, 100, 0, 0, 0]), np.arange(5) >= 2, terms, price)
    first = (100 * 1.05**2 + 100 * 1.05) / (1 + 0.9 * 1.02 / 1.05 + 0.45 * (1.02 / 1.05) ** 2)
    assert ledger.annuities_paid == pytest.approx([0, 0, first, first * 0.9 * 1.02, first * 0.45 * 1.02**2])


@both_engines
@pytest.mark.parametrize("interest", ["fund_return", "wage_growth"])
def test_an_accounts_benefit_ratio_is_one_at_the_rate_that_it_earns(name, interest):
    basis = reformed(short(name), interest=interest)
    careers = pk.career_grid(
        basis, entry_year=2045, service=[3, 25], sex=["M", "F"], spouse=[True, False], income=[0.5, 3],
        dies_in_service=[False, True],
    )  # fmt: skip
    worth = pk.moneys_worth(basis, careers, discounting_at(basis, interest))
    assert worth["benefit_ratio"].to_numpy() == pytest.approx(1, abs=1e-9)


def test_an_account_takes_nothing_from_extra_pay_even_of_one_who_has_old_rights():
    basis = reformed(short("nps-2025"))
    career = pk.career_grid(basis, entry_year=2015, entry_age=25, service=30)
    rates = marginal_rates(basis, career, discounting_at(basis, "fund_return"), ages=[42, 50])
    assert rates["contribution_rate"].min() > 0.09 and rates["net_rate"].abs().max() < 1e-4


@every_scheme
def test_the_old_parts_shortfall_is_its_net_debt(name):
    basis = reformed(pk.load(name).with_values({"horizon": 2135}))
    run = pk.project(basis)
    table, weights = run.table, value_weights(run)
    near = reformed(short(name))
    debt = accrued_debt(near, discounting_at(near, "fund_return")).at[START - 1, "debt"]
    running_costs = table["outgo"] - table["benefits"]
    later = table.index >= START
    returns = run.environment.fund_return[run.environment.at(table.index[~later])]
    shortfall = (weights * (table["transition_cost"] - running_costs))[later].sum() * np.prod(1 + returns)
    fund = table.at[START - 1, "fund"] if basis.fund else 0
    # In the year in which a fund runs out, it earns a little more than the identity allows.
    assert shortfall == pytest.approx(debt - fund, rel=1e-3)
    assert table["account_fund"].to_numpy() == pytest.approx(table["account_balances"], rel=1e-9)


@both_engines
def test_old_rights_stand_and_no_more_are_earned(name):
    before, after = (accrued_debt(basis) for basis in (short(name), reformed(short(name))))
    # The National Pension's flat supplement goes by years of accrual, and its debt by the pension earned.
    within = 1e-3 if name == "nps-2025" else 1e-9
    assert after.at[START - 1, "debt"] == pytest.approx(before.at[START - 1, "debt"], rel=within)
    assert after.loc[START:, "normal_cost"].abs().max() < 1e-9 * before.at[START, "normal_cost"]
    left = pk.career_grid(short(name), entry_year=1998, service=30)
    worth = [pk.moneys_worth(basis, left)["benefits"][0] for basis in (short(name), reformed(short(name)))]
    assert worth[1] == pytest.approx(worth[0])


@every_scheme
@pytest.mark.parametrize("interest", ["fund_return", "wage_growth"])
def test_money_is_conserved(name, interest):
    before = pk.project(short(name)).table
    table = pk.project(reformed(short(name), 0.4, interest=interest)).table
    funded = interest == "fund_return"
    assert table["account_contributions"].to_numpy() == pytest.approx(
        0.4 * before["income"] * (table.index >= START)
    )
    assert (table["income"] + funded * table["account_contributions"]).to_numpy() == pytest.approx(
        before["income"]
    )
    old_formula = table["benefits"] - (not funded) * table["account_benefits"]
    whole = pk.project(reformed(short(name), 1)).table["benefits"]
    assert old_formula.to_numpy() == pytest.approx(0.6 * before["benefits"] + 0.4 * whole, rel=0.005)
    assert (table["account_fund"].iloc[-1] > 0) == funded
    assert table["transition_cost"].equals(table["subsidy"] * funded)


@both_engines
def test_notional_accounts_roll_forward_in_the_debt_and_leave_the_closed_group_whole(name):
    basis = reformed(short(name), interest="wage_growth").with_values({"debt.open_years": 10})
    debt = pension_debt(basis)
    assert debt["roll_forward_gap"].abs().max() < 1e-9 * debt["debt"].max()
    # Discounted at the rate that they earn, later contributions buy just what they cost.
    fair = pension_debt(basis, discounting_at(basis, "wage_growth")).loc[START:]
    assert fair["closed_group"].to_numpy() == pytest.approx(fair["debt"], rel=1e-3)


@both_engines
def test_accounts_for_new_entrants_leave_present_members_alone(name):
    basis = reformed(short(name), covers="new_entrants")
    before, after = (accrued_debt(one).loc[START - 1] for one in (short(name), basis))
    for column in ("debt", "members_future_benefits", "members_future_contributions"):
        assert after[column] == pytest.approx(before[column], rel=1e-6)
    table = pk.project(basis).table
    share = table["account_contributions"] / (table["income"] + table["account_contributions"])
    assert share[START] < 0.05 and share.is_monotonic_increasing and share.iloc[-1] > 0.3


def test_payroll_growth_is_credited_whatever_the_horizon():
    basis = reformed(short("nps-2025"), interest="payroll_growth")
    table = pk.project(basis).table
    growth = table.at[2040, "payroll"] / table.at[2039, "payroll"]
    flow = table.at[2040, "account_contributions"] - table.at[2040, "account_benefits"]
    rolled = table.at[2039, "account_balances"] * growth + flow * growth**0.5
    assert table.at[2040, "account_balances"] == pytest.approx(rolled)
    nearer = pk.project(basis.with_values({"horizon": 2040})).table
    assert nearer.at[2040, "account_benefits"] == pytest.approx(table.at[2040, "account_benefits"])


def test_annuities_do_not_foresee_a_random_path():
    basis = reformed(short("nps-2025"))
    env = environment(basis)
    crash = replace(env, fund_return=np.where(env.years == 2045, -0.3, env.fund_return))
    calm, hit = (pk.project(basis, one).table for one in (env, crash))
    assert hit.loc[:2044, "account_benefits"].equals(calm.loc[:2044, "account_benefits"])
    assert hit.at[2050, "account_benefits"] < calm.at[2050, "account_benefits"]
    assert hit.at[2050, "account_fund"] < hit.at[2050, "account_balances"]


@both_engines
def test_no_share_changes_nothing(name):
    before = pk.project(short(name)).to_frame()
    after = pk.project(reformed(short(name), 0)).to_frame()
    assert np.allclose(after[before.columns], before, rtol=1e-12, equal_nan=True)


@pytest.mark.parametrize(
    ("name", "share", "cause"),
    [
        ("nps-2025", 1, "must be 0 up to 2025"),
        ("nps-1999", {2000: 0, 2001: 1}, "cannot be combined with prost"),
        ("geps-2005", {2010: 0, 2011: 1}, "model scheme"),
    ],
)
def test_what_cannot_be_valued_is_refused(name, share, cause):
    with pytest.raises(pk.InputError, match=cause):
        pk.project(pk.load(name).with_values({"personal_accounts.share": share}))


def test_the_shipped_reform_is_shown_in_its_two_parts():
    (run,) = account_reforms(reform_effects(short("nps-2025"))).values()
    parts = two_parts(run)
    assert parts.index[0] == 2027 and parts["fund"].iloc[-1] == 0 < parts["account_fund"].iloc[-1]
    assert parts["transition_cost"].gt(0).idxmax() == run.depletion_year
