"""The engine on one cell of members. Most figures are the worked examples of KDI 2016, chapter 3."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pensionkit.basis import load
from pensionkit.engines.occupational.people import members
from pensionkit.engines.occupational.people.pay_levels import PayLevels
from pensionkit.engines.occupational.schema import FIRST_AGE
from pensionkit.projection.environment import environment
from pensionkit.results import project

MEN = "members.groups.general"
QUIET = {
    "horizon": 2030,
    "members.head_count": 0,
    "pensioners": {},
    "exits.background": 0,
    f"{MEN}.new_member_exits": 0,
    f"{MEN}.ageing_exits.M": 0,
    "pay.reference_average": 4e6,
}


@pytest.fixture
def cell(monkeypatch):
    """Project men of one age and service at the end of 2014, on flat pay and given death rates."""

    def run(people, age, service, values=None, deaths=None, pay=4e6):
        def opening(basis, grid):
            counts = np.zeros((len(grid.service), 2, 2, len(grid.entry_ages)))
            counts[service, 0, 0, age - service - FIRST_AGE] = people
            return counts, PayLevels(np.ones(len(counts)), np.full((2, 2), pay))

        monkeypatch.setattr(members, "opening_members", opening)
        basis = load("geps-2014").with_values(QUIET | (values or {}))
        env = environment(basis)
        qx = np.zeros_like(env.mortality)
        for at, rate in (deaths or {}).items():
            qx[:, 0, at] = rate
        return project(basis, replace(env, mortality=qx, pensioner_mortality=qx)).table

    return run


def retired(count, age, amount):
    ages = {age: 1, age + 1: 0}
    return {
        "pensioners": {
            "retired": {"count": count, "women": 0, "ages": {"M": ages, "F": ages}, "amount": amount}
        }
    }


def test_leavers_and_hiring(cell):
    year = cell(1000, 36, 7, {"exits.background": 0.012}).loc[2015]
    assert (year.leavers, year.members) == pytest.approx((12, 988))
    year = cell(
        1_081_147, 36, 7, {"exits.background": 40_150 / 1_081_147, "members.head_count": 1_083_872}
    ).loc[2015]
    assert year.hires == pytest.approx(42_875)


def test_retirement_at_sixty(cell):
    table = cell(1457, 59, 37, deaths={60: 0.0085, 61: 0.0088})
    year = table.loc[2015].round()
    assert (year.deaths_in_service, year.leavers) == (6, 1451)
    assert (year.awards_full_normal_pension, year.awards_commuted_normal_pension) == (1408, 43)
    assert table.retired[2016] * (1 - 0.0294) == pytest.approx(1396, abs=0.5)


def test_a_vested_leaver_below_the_start_age_waits(cell):
    table = cell(4, 54, 19, {f"{MEN}.retirement.M": {0: 0, 55: 1}, "elections.commutation": 0.0269})
    expected = 4 * 0.9155 * (1 - 0.009)
    assert table.awards_full_deferred_pension[2015] == pytest.approx(expected)
    assert table.awards_full_early_pension[2015] == pytest.approx(4 * 0.9155 * 0.009)


def test_an_unvested_leaver_may_link(cell):
    year = cell(20, 59, 17).loc[2015]
    assert year.awards_linked_pension == pytest.approx(20 * 0.0445)
    assert round(year.awards_unvested_lump_sum) == 19


def test_deaths_in_service_and_contributions(cell):
    table = cell(2289, 41, 17, {"exits.background": 47 / 2289}, {42: 0.002, 43: 0.002}, pay=4e6 / 1.038)
    year = table.loc[2015]
    assert (round(year.members), round(year.awards_survivor_lump_sum)) == (2242, 5)
    assert year.member_contributions == pytest.approx(7_612_080_000)
    assert year.income == pytest.approx(2.322 * year.member_contributions)
    assert table.awards_survivor_pension_lump_sum[2016] == table.deaths_in_service[2016] > 0


def test_contributions_stop_at_the_service_cap_and_the_income_cap(cell):
    assert cell(1229.5, 54, 34).member_contributions[2015] == 0
    paid = cell(1, 40, 10, pay=9e6).member_contributions
    assert paid[2015] == pytest.approx(12 * 0.07 * 1.8 * 4e6 * 1.038)
    assert paid[2016] == pytest.approx(12 * 0.08 * 1.6 * 4e6 * 1.038 * 1.0392)


def test_pensions_in_payment(cell):
    paid = cell(0, 30, 1, retired(5000, 59, 165.8e9 / 0.905), {60: 0.0085}).retirement_pensions
    assert paid[2015] == pytest.approx(171.5e9, abs=0.05e9)
    assert paid[2020] / paid[2016] == pytest.approx((0.932 + 5 / 15 * 0.068) / (0.932 + 1 / 15 * 0.068))


def test_succession(cell):
    assert round(cell(0, 30, 1, retired(2170, 78, 1e9), {79: 0.0646}).new_survivors[2015]) == 127
    values = retired(5000, 59, 143.8e9 / 0.932) | {"law.survivor_rate": {1960: 0.6}, "economy.inflation": 0}
    assert cell(0, 30, 1, values, {60: 0.0082}).survivor_pensions[2015] == pytest.approx(0.72e9, abs=0.005e9)


@pytest.mark.parametrize(("retested", "first_year"), [(False, 2025), (True, 2028)])
def test_the_start_age_by_leaving_year_or_retested(cell, retested, first_year):
    # Hired in 1994 and gone at 50. Retested in 2025, he counts as hired in 2004, and waits to 63.
    values = {
        f"{MEN}.retirement.M": {0: 0, 50: 1},
        "law.start_age.1981": 60,
        "conventions.start_age_retested": retested,
    }
    table = cell(100, 49, 20, values)
    assert table.retired.gt(0).idxmax() == first_year
    assert table.deferred[first_year - 1] == pytest.approx(table.retired[first_year])


def test_a_retest_never_looks_at_years_before_leaving(cell):
    # Hired in 1997, 60 and gone in 2032: the ages of those hired by 1995, which ended in 2030, are not his.
    assert cell(100, 42, 17, {"horizon": 2040, "elections.early": 0}).retired.gt(0).idxmax() == 2037


def test_a_deferred_pension_follows_pay_and_starts_with_half_a_year(cell):
    values = {
        f"{MEN}.retirement.M": {0: 0, 50: 1},
        "conventions": {},
        "economy.wage_growth": 0.05,
        "law.start_age": {1960: 60},
        "law.transition_factor": None,
        "elections.pension": 1,
        "elections.commutation": 0,
        "elections.earnings_test": 1,
    }
    pension = 12 * 4e6 * (15.5 * 0.025 * 0.617 + 5.5 * 0.019) * 1.05**11
    assert cell(1, 49, 20, values).retirement_pensions[2025] == pytest.approx(pension / 2)


STATUTE = {"conventions": {}, "law.early.on_death": True, "elections.commutation": 0, "elections.early": 0}


@pytest.mark.parametrize(
    ("dies_at", "share"), [(50, 0.75), (52, 0.75), (55, 0.75), (57, 0.85), (60, 1), (62, 1)]
)
def test_a_death_before_the_start_age_leaves_a_share_of_the_early_pension(cell, dies_at, share):
    values = STATUTE | {f"{MEN}.retirement.M": {0: 0, 51: 1}, "conventions": {"death_rate_at": "closing_age"}}
    cut, full = (
        cell(100, 49, 20, values | {"law.start_age": {1960: 60}, "law.early.on_death": rule}, {dies_at: 0.1})
        for rule in (True, False)
    )
    assert cut.survivor_pensions[2030] == pytest.approx(share * full.survivor_pensions[2030])
    assert cut.survivor_pensions[2030] > 0


def test_an_early_recruit_with_long_service_starts_on_leaving(cell):
    waiver = load("geps-2025").law.start_by_service
    values = STATUTE | {f"{MEN}.retirement.M": {0: 0, 54: 1}, "law.start_by_service": waiver}
    assert cell(100, 48, 24, values).retired.gt(0).idxmax() == 2020
    assert cell(100, 48, 22, values).retired.gt(0).idxmax() == 2025


def test_a_short_career_gets_its_contributions_back_with_interest(cell):
    values = {f"{MEN}.retirement.M": {0: 0, 34: 1}, "elections.linking": 0, "economy.wage_growth": 0}
    values |= {"law.lump_sum.at_least_contributions": True, "law.contribution_rate": 0.09}
    assert cell(1, 30, 0, values).lump_sums[2018] == pytest.approx(4 * 12 * 0.09 * 4e6 * (1 + 0.05 * 2))


def test_lump_sums_are_not_held_to_the_income_cap(cell):
    values = {"elections.pension": 0, "law.old_formula.until": 1980}
    capped, free = (
        cell(1, 58, 25, values | {"law.lump_sum.income_cap": cap}, pay=1e7) for cap in (None, 100)
    )
    for column in ("lump_sums", "allowance"):
        assert free[column][2016] == pytest.approx(capped[column][2016] * 2.5 / 1.6)
    assert free.income[2015] == capped.income[2015]


def test_employers_may_pay_on_the_pay_budget(cell):
    year = cell(10, 54, 34, {"finance.employer_base": None, "finance.pay_budget": 1.1}, pay=9e6).loc[2015]
    assert (year.member_contributions, year.state_contributions) == pytest.approx(
        (0, 0.07 * 1.1 * year.payroll)
    )


def test_a_later_retirement_age_moves_only_the_future(cell):
    later = {"exits.retirement_delay": {2015: 0, 2017: 2}}
    assert cell(100, 57, 30, later).leavers.gt(0).idxmax() == 2019
    assert cell(100, 58, 30, later).leavers.gt(0).idxmax() == 2016


def test_survivors_supplements(cell):
    values = {"law.supplements": {"in_service": 0.25, "after_retirement": 0.25, "years": 3}}
    year = cell(1000, 49, 24, values, {50: 0.01}).loc[2015]
    lump_sum = year.survivor_lump_sums / year.awards_survivor_pension_lump_sum
    assert year.survivor_supplements == pytest.approx(0.25 * lump_sum * year.awards_survivor_pension)
    year = cell(1000, 59, 37, values | {"elections.survivor_pension": 0}, {60: 0.01}).loc[2015]
    lump_sum = year.survivor_lump_sums / year.deaths_in_service
    assert year.survivor_supplements == pytest.approx(0.25 * 1.5 * 0.01 * 0.948 * lump_sum * year.leavers)


def test_a_longer_horizon_changes_no_earlier_year():
    basis = load("geps-2014")
    short, long = (project(basis.with_values({"horizon": year})).table for year in (2020, 2150))
    assert long.loc[:2020].to_numpy() == pytest.approx(short.to_numpy())


@settings(max_examples=12, derandomize=True, deadline=None)
@given(
    exits=st.floats(0, 3),
    deaths=st.floats(0, 5),
    heads=st.floats(0, 3e6),
    early=st.floats(0, 1),
    start_age=st.integers(40, 75),
    conventions=st.fixed_dictionaries(
        {
            name: st.booleans()
            for name in ("exits_include_deaths", "start_age_retested", "deferred_leave_survivors")
        }
    ),
)
def test_any_basis_balances_its_books(exits, deaths, heads, early, start_age, conventions):
    values = {"exits.multiplier": exits, "mortality.multiplier": deaths, "members.head_count": heads}
    values |= {
        "elections.early": early,
        "law.start_age.1996": start_age,
        "conventions": conventions,
        "horizon": 2060,
    }
    table = project(load("geps-2014").with_values(values)).table
    assert (table.drop(columns=["balance", "dependency_ratio"]) >= -1e-3).all().all()
    assert (table.members >= heads * (1 - 1e-9)).all()
    assert (table.income + table.subsidy >= table.outgo * (1 - 1e-12)).all()


@pytest.mark.parametrize(("women", "spouse"), [(0, (1, 77)), (1, (0, 83))])
def test_a_widow_is_younger_by_the_age_gap_and_a_widower_older(women, spouse):
    values = QUIET | retired(1000, 79, 1e9) | {"members.count": 0, "elections.succession": {"M": 1, "F": 1}}
    basis = (
        load("geps-2014")
        .with_values(values)
        .with_values({"pensioners.retired.women": women, "elections.spouse_age_gap": 3})
    )
    survivors = project(basis).detail.books["survivors"].standing(1)[0]
    assert [tuple(cell) for cell in np.argwhere(survivors)] == [spouse]
