"""The national engine against single careers, identities and published figures."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.engines.national import benefits
from pensionkit.engines.national import formulas as nps
from pensionkit.engines.national.people.rates import rates
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.calibrate import fit_errors
from pensionkit.validation.reconcile import comparison, missed

NAMES = ["nps-1999", "nps-2022", "nps-2025"]
MISSED = {
    "nps-1999": {"IV years by group": 2},
    "nps-2022": {
        "benefits to GDP": 1,
        "pensioners by age": 1,
        "low population": 4,
        "higher wages": 3,
        "state pays more": 3,
    },
    "nps-2025": {"out of sample": 4, "since 2022": 1},
}
EVERYONE_ALIKE = {
    "population.migration": 0,
    "membership": {
        "profile": {"M": 1, "F": 1},
        "participation": 1,
        "persistence": 0.001,
        "groups": {"workplace": {}},
    },
    "earnings": {"level": 1, "profile": {"M": 1, "F": 1}, "spread": 0.01, "expected_rise": 0},
    "law.amounts.earlier": None,
    "claims": {"early_share": 0},
    "law.credits": None,
    "law.earnings_test": None,
    "economy.inflation": 0,
    "economy.wage_growth": 0,
}


@pytest.fixture(scope="module")
def basis():
    return load("nps-2025")


@pytest.fixture(scope="module")
def baseline(basis):
    return project(basis).table


@pytest.mark.parametrize("name", NAMES)
def test_the_figures_that_are_missed_are_the_known_ones(name):
    rows = missed(comparison(load(name)))
    assert rows["table"].value_counts().to_dict() == MISSED[name]


def test_the_shipped_values_are_the_best_fit_nearby(basis):
    errors = fit_errors(basis)
    own = np.square(errors(basis)).sum()
    for key in "earnings.level", "membership.persistence", "pensioners.old_age.count":
        for factor in 0.97, 1.03:
            assert np.square(errors(basis.with_values({key: basis.value(key) * factor}))).sum() > own - 0.1


@pytest.mark.parametrize("name", NAMES)
def test_every_scenario_moves_the_projection(name):
    basis = load(name)
    before = project(basis).table[["income", "outgo", "fund"]]
    for scenario in basis.scenarios:
        after = project(basis.with_scenarios(scenario)).table[before.columns]
        assert np.isfinite(after).all(axis=None) and not np.allclose(after, before), scenario


def as_filed(basis):
    """The basis as if its changes stood in its file, and so had always applied."""
    return type(basis).model_validate(dict(basis))


@pytest.mark.parametrize("born", [1963, 1975, 2020])
def test_a_cohort_of_identical_members_gets_the_single_careers_pension(basis, born):
    alike = as_filed(basis.with_values(EVERYONE_ALIKE))
    law = alike.law
    credits = nps.earned_credits(law, np.arange(born + 18, born + 60), 1.0).total()
    pension = benefits.old_age_pension(law, credits, 12 * law.amounts.average_income)
    row = project(alike).table.loc[born + int(nps.start_age(law, born))]
    assert row.new_pension == pytest.approx(pension, rel=1e-6)
    assert row.income == pytest.approx(row.members * 12 * 3_193_511 * law.contribution_rate.at(row.name))


def test_the_mean_base_matches_simulated_incomes(basis):
    unequal = basis.with_values(EVERYONE_ALIKE | {"earnings.spread": 0.9})
    incomes = 12 * 3_193_511 * np.random.default_rng(1).lognormal(-(0.9**2) / 2, 0.9, 400_000)
    row = project(unequal).table.loc[2030]
    expected = nps.contribution_base(unequal.law, incomes, 2030, 1).mean()
    assert row.payroll / row.members == pytest.approx(expected, rel=0.004)


def test_a_new_replacement_rate_touches_only_later_service(basis):
    def gain(values):
        alike = basis.with_values(EVERYONE_ALIKE | values)
        raised = alike.with_scenarios("replacement-50")
        return project(raised).table["new_pension"] / project(alike).table["new_pension"] - 1

    by_service = gain({})
    assert by_service[2032] == 0  # born in 1968, so last paid in 2027
    assert 0 < by_service[2035] < by_service[2055] < by_service[2080] == pytest.approx(50 / 43 - 1)
    assert gain({"prost.accrual_at_claim": True})[2032] == pytest.approx(50 / 43 - 1)


def test_undoing_the_reform_restores_the_law_of_2022(basis):
    before, old_law, years = basis.with_scenarios("pre-2025").law, load("nps-2022").law, np.arange(1988, 2100)
    for name in "contribution_rate", "replacement_rate":
        assert getattr(before, name).at(years) == pytest.approx(getattr(old_law, name).at(years))
    for name in "first_child", "second_child", "military":
        assert getattr(before.credits, name).at(years) == pytest.approx(
            getattr(old_law.credits, name).at(years)
        )
    reformed = load("nps-2022").with_scenarios("reform-2025").law
    for name in "contribution_rate", "replacement_rate":
        assert getattr(reformed, name).at(years) == pytest.approx(getattr(basis.law, name).at(years))


def test_pensions_in_payment_follow_the_mix_of_prices_and_wages(basis, baseline):
    on_wages = basis.with_values({"law.indexation.price_weight": 0.25, "law.indexation.wage_weight": 0.75})
    env = environment(basis)
    prices, wages = (rate[env.at(np.arange(2025, 2040))] for rate in (env.inflation, env.wage_growth))
    gain = project(on_wages).table["outgo_earlier_leavers"] / baseline["outgo_earlier_leavers"]
    assert gain[2040] == pytest.approx(np.prod((1 + prices / 4 + 3 * wages / 4) / (1 + prices)))


def test_early_claims_cost_sooner_and_deferred_ones_later(basis, baseline):
    early, late = (
        project(basis.with_values({f"claims.{key}_share": 0.6})).table for key in ("early", "deferred")
    )
    assert late.at[2060, "pensioners"] < baseline.at[2060, "pensioners"] < early.at[2060, "pensioners"]
    assert early.at[2060, "new_pension"] < baseline.at[2060, "new_pension"] < late.at[2060, "new_pension"]


def test_a_higher_minimum_service_turns_pensions_into_refunds(basis, baseline):
    stricter = project(basis.with_values({"law.minimum_service": 20})).table.loc[2060]
    assert stricter.outgo_refunds > baseline.at[2060, "outgo_refunds"]
    assert stricter.pensioners_old_age < baseline.at[2060, "pensioners_old_age"]


@pytest.mark.parametrize("name", NAMES)
def test_the_parts_add_up_and_a_longer_horizon_changes_nothing(name):
    basis = load(name)
    table = project(basis).table
    assert table.filter(regex="^members_(?!to)").sum(axis=1).to_numpy() == pytest.approx(table["members"])
    parts = table[["outgo_old_age", "outgo_disability", "outgo_survivors", "outgo_refunds", "administration"]]
    assert parts.sum(axis=1).to_numpy() == pytest.approx(table["outgo"])
    longer = project(basis.with_values({"horizon": basis.horizon + 20})).table
    pd.testing.assert_frame_equal(longer.loc[table.index], table)


def test_separate_funds_stop_at_zero_one_by_one():
    table = project(load("nps-1999")).table
    funds = table[["fund_workplace", "fund_urban", "fund_rural"]]
    assert funds.min(axis=None) == 0 and funds.sum(axis=1).to_numpy() == pytest.approx(table["fund"])
    assert ((table["subsidy"] > 0) & (table["fund"] > 0)).any()


def test_the_economy_and_mortality_come_from_the_environment(basis, baseline):
    env = environment(basis)
    richer = project(basis, replace(env, fund_return=env.fund_return + 0.01)).table
    assert richer["outgo"].equals(baseline["outgo"]) and richer.at[2050, "fund"] > baseline.at[2050, "fund"]
    longer_lived = project(basis, replace(env, pensioner_mortality=env.pensioner_mortality**1.1)).table
    assert longer_lived.at[2050, "outgo_old_age"] > baseline.at[2050, "outgo_old_age"]


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"membership.participation": 1.5}, "outnumber residents"),
        ({"membership.participation": 0}, "no A value"),
        ({"membership.groups.workplace.share": 0.5}, "exactly one group"),
        ({"pensioners.old_age.count": 3e7}, "more pensioners aged"),
        ({"law.start_age": 65.5}, "whole years"),
        ({"law.amounts.floor": 7e6}, "below the ceiling"),
        ({"claims.early_share": 0.99}, "more than 1"),
        ({"survivors": None}, "survivor_stock"),
        ({"credited": None}, "credited"),
        ({"prost.separate_funds": {"workplce": 1}}, "nearest is 'workplace'"),
    ],
)
def test_impossible_inputs_are_refused(basis, values, message):
    with pytest.raises(InputError, match=message):
        project(basis.with_values(values))


@pytest.mark.parametrize(
    "terms",
    [
        {"law.start_age": 60},
        {"law.start_age": 68},
        {"law.start_age.1961": 60},
        {"law.early.years": 0, "law.deferred": None},
        {"claims.early_share": 0.5},
    ],
)
def test_on_new_terms_each_cohort_still_claims_once(basis, terms):
    before, after = (rates(one, basis.horizon) for one in (basis, basis.with_values(terms)))
    now = basis.valuation_year - basis.law.first_year
    for age in range(50, 70):
        later = np.diagonal(after.claiming[now + 1 :, age + 1 :])
        assert later.min() >= 0
        assert later.sum() == pytest.approx(before.unclaimed[now, age])


def test_a_later_start_age_saves_money_at_once_and_an_earlier_one_costs(basis):
    earlier, law, later = (
        project(basis.with_values(terms)).table.loc[:2035, "outgo"]
        for terms in ({"law.start_age": 60}, {}, {"law.start_age": 67})
    )
    assert (earlier > law).all()
    assert (law > later).all()


def test_a_start_age_dated_by_calendar_year_draws_a_warning(basis, caplog):
    project(basis.with_scenarios("start-age-68"))
    assert not caplog.records
    project(basis.with_values({"law.start_age.2030": 68}))
    assert "year of birth" in caplog.text


def test_a_deferred_pension_is_fixed_at_a_start_age_before_the_valuation_date(basis):
    growing = {"economy.real": [], "economy.wage_growth": 0.05, "law.replacement_rate": 0.4}
    growing |= {"law.own_income_weight": 0, "law.first_year": 1965, "claims.deferred_share": 1}
    growing |= {"pensioners.old_age.count": 0}
    detail = project(as_filed(basis.with_values(EVERYONE_ALIKE).with_values(growing))).detail
    age, late = 66, 4  # born in 1960, and due in 2022
    count, amount = (part[1, 0, 0, age, 0] for part in detail.awarded.pensions["retired"])
    due = 0.4 * 42 / 40 * detail.incomes.a_value[2026 - 1965, 0] / 1.05**late
    assert amount / count == pytest.approx(due * (1 + 0.072 * late), rel=1e-3)


@pytest.mark.parametrize(("sex", "spouse"), [("M", (1, 77)), ("F", (0, 83))])
def test_a_widow_is_younger_by_the_age_gap_and_a_widower_older(basis, sex, spouse):
    only_at_79 = {"M": 0, "F": 0} | {sex: {0: 0, 79: 1, 80: 0}}
    values = {
        "pensioners.old_age": {"count": 1000, "mean": 5e5, "prevalence": only_at_79},
        "survivors.age_gap": 3,
    }
    values |= {"pensioners.survivors.count": 0, "survivors.married": only_at_79, "horizon": 2026}
    survivors = project(basis.with_values(values)).detail.books["survivors"].standing(1)[0]
    assert [tuple(cell) for cell in np.argwhere(survivors)] == [spouse]
