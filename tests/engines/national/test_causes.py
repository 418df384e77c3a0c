"""Voluntary membership, topping up, special and divided pensions, and the earnings test."""

import numpy as np
import pandas as pd
import pytest

from pensionkit.analysis.careers.flows import career_flows
from pensionkit.basis import Change, load
from pensionkit.engines.national import benefits
from pensionkit.engines.national.people.rates import rates
from pensionkit.engines.national.people.spread import spread
from pensionkit.projection.career import Career
from pensionkit.results import project


@pytest.fixture(scope="module")
def basis():
    return load("nps-2025").with_values({"horizon": 2045})


@pytest.fixture(scope="module")
def baseline(basis):
    return project(basis).table


def against(baseline, basis, values):
    return project(basis.with_values(values)).table / baseline


@pytest.mark.parametrize("name", ["nps-2022", "nps-2025"])
def test_no_factor_scales_pensions_or_past_service(name):
    basis = load(name)
    assert basis.claims.take_up == 1 and set(basis.membership.past_density.values) == {1}


def test_the_old_factors_still_do_what_they_did(basis, baseline):
    lower = against(baseline, basis, {"claims.take_up": 0.9, "claims.dependent_spouse": 0})
    whole = against(baseline, basis, {"claims.dependent_spouse": 0})
    assert lower.at[2040, "new_pension"] == pytest.approx(0.9 * whole.at[2040, "new_pension"])
    assert lower.at[2040, "pensioners_old_age"] == pytest.approx(1)
    assert against(baseline, basis, {"membership.past_density.2022": 1.1}).at[2030, "new_service"] > 1.03
    assert against(baseline, basis, {"claims.short_career_income": 0.1}).at[2030, "outgo_refunds"] < 0.2


@pytest.mark.parametrize(
    ("excess", "to_2024", "from_2025"),
    [
        (-1, 0, 0),
        (500_000, 25_000, 0),
        (1_999_000, 149_900, 0),
        (2_000_000, 150_000, 150_000),
        (3_500_000, 400_000, 400_000),
        (4_400_000, 600_000, 600_000),
        (9_000_000, 750_000, 750_000),
    ],
)
def test_the_earnings_test_follows_the_acts_table(basis, excess, to_2024, from_2025):
    withheld = benefits.withheld(basis.law, [2024, 2025], 12 * 1_500_000, 12 * excess)
    assert withheld / 12 == pytest.approx([to_2024, from_2025])


def test_abolishing_the_earnings_test_costs_what_it_withheld(basis, baseline):
    without = project(basis.with_scenarios("no-earnings-test")).table
    cost = without["outgo"] - baseline["outgo"]
    assert (cost.loc[:2027] == 0).all() and (without.loc[2028:, "withheld"] == 0).all()
    assert cost.loc[2028:].to_numpy() == pytest.approx(baseline.loc[2028:, "withheld"])
    stricter = against(baseline, basis, {"law.earnings_test.exempt_below": 0})
    assert (stricter["withheld"] > 1.1).all()


def test_five_years_earn_a_quarter_of_the_basic_pension_if_born_by_1949(basis):
    old, younger = (career_flows(basis, Career(1999, age, 5)).rights for age in (50, 49))
    assert old.pension == pytest.approx(0.25 * 1.8 * 2 * 1_750_959, rel=1e-6) and old.lump_sum == 0
    assert younger.pension == 0 and younger.lump_sum > 0


def test_voluntary_members_pay_and_earn_but_leave_the_a_value_alone(basis, baseline):
    more = [
        Change(key=f"membership.groups.voluntary.voluntary.{rate}", scale=1.2, **{"from": 2026})
        for rate in ("joining", "continuing")
    ]
    change = project(basis.with_changes(more)).table / baseline
    assert change["members_voluntary"].to_numpy() == pytest.approx(1.2)
    assert change["a_value"].to_numpy() == pytest.approx(1)
    assert (change["income"] > 1).all() and change.at[2040, "new_service"] > 1


def test_back_payments_buy_service_and_add_no_members(basis, baseline):
    none = Change(key="membership.groups.voluntary.back_payments", set=0, **{"from": 2026})
    change = project(basis.with_changes([none])).table / baseline
    assert change[["members", "contributors"]].to_numpy() == pytest.approx(1)
    assert change.at[2026, "income"] < 0.99 and change.at[2040, "new_service"] < 0.99


def test_a_file_puts_continuing_members_in_their_own_group(basis, tmp_path):
    path = tmp_path / "members.csv"
    rows = pd.DataFrame(
        {"group": ["사업장", "임의", "임의계속"], "sex": "F", "age": [40, 55, 61], "count": [9, 2, 3]}
    )
    rows.to_csv(path, index=False, encoding="utf-8")
    record = project(basis.with_values({"membership.census": {"file": str(path)}})).detail.incomes
    assert record.members[2025 - 1988, :, 0] == pytest.approx([9, 0, 5])


def test_divided_pensions_add_people_and_unclaimed_ones_take_people_and_money(basis):
    plain, divided, unclaimed = (
        project(
            basis.with_values({"claims.divided": one, "claims.never_claimed": other})
        ).detail.awarded.pensions["retired"]
        for one, other in ((0, 0), (0.1, 0), (0, 0.1))
    )
    assert divided.people == pytest.approx(1.1 * plain.people)
    assert divided.won == pytest.approx(plain.won)
    assert unclaimed.people == pytest.approx(0.9 * plain.people)
    assert unclaimed.won == pytest.approx(0.9 * plain.won)


@pytest.mark.parametrize("top_up", [0, 0.4])
def test_vesting_agrees_with_a_simulated_cohort(basis, top_up):
    trial = basis.with_values({"membership.persistence": 0.4, "membership.top_up": top_up})
    span, age = 32, 65  # born in 1960, and a member from 1988 to 2019 at most
    service = span * np.random.default_rng(3).beta(0.35 * 1.5, 0.65 * 1.5, 400_000)
    vested = service >= 10 * (1 - top_up)
    service = np.where(vested, np.maximum(service, 10), service)
    paid = service * (1 + trial.earnings.service_gradient * service)
    ours = spread(trial, np.arange(1988, 2026)).at(np.full((1, 2, 111, 1), service.mean()))
    expected = vested.mean(), service[vested].sum() / service.sum(), paid[vested].sum() / paid.sum()
    assert [part[0, 0, age, 0] for part in ours[:3]] == pytest.approx(expected, abs=0.004)


@pytest.mark.parametrize("name", ["nps-2022", "nps-2025"])
def test_pensioners_and_those_who_wait_for_a_pension_meet_without_a_seam(name):
    basis = load(name)
    basis = basis.with_values({"horizon": basis.valuation_year + 6})
    detail, rate = project(basis).detail, rates(basis, basis.horizon)
    people = np.maximum(detail.residents.people, 1)
    vested = (
        spread(basis, rate.years)
        .at(detail.cohorts.credits.service.sum(axis=1) / people[..., None])
        .people[..., 0]
    )
    waiting = (vested * people).sum(axis=1) * rate.unclaimed[-len(people) :]
    share = (waiting + detail.books["retired"].by_age().sum(axis=(1, 3))) / people.sum(axis=1)
    assert share[:, 55:71] == pytest.approx((share[:, 54:70] + share[:, 56:72]) / 2, rel=0.12)
