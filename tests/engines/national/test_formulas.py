"""Worked careers under the National Pension Act, on both sides of each change.

Expected amounts use the Act's own constants (2.4, 1.8, 1.5 ... 1.29), not the rates in the parameter file.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pensionkit import Career, load
from pensionkit.analysis.careers.flows import career_flows
from pensionkit.engines.national import benefits
from pensionkit.engines.national import formulas as nps
from pensionkit.engines.national.awards import bereavement
from pensionkit.engines.national.benefits import entitlement

A = 36_000_000.0
LAW = load("nps-2025").law
CALCULATOR = Path(__file__).parents[4] / "shared" / "data" / "nps_official_pension_examples_2026.csv"


@pytest.fixture(scope="module")
def law():
    return LAW


def career(law, first, years, income=1.0):
    return nps.earned_credits(law, np.arange(first, first + years), income).total()


def accrued(credits, a_value):
    return entitlement(LAW, credits, a_value).pension


def by_the_act(constant, weight_on_b, income):
    """What one year adds to a yearly pension: the basic amount is for 20 years, and monthly in A and B."""
    return constant * (A + weight_on_b * income * A) / 12 / 20


@pytest.mark.parametrize(
    ("year", "constant", "weight_on_b"),
    [
        (1987, 0, 1),
        (1988, 2.4, 0.75),
        (1998, 2.4, 0.75),
        (1999, 1.8, 1),
        (2007, 1.8, 1),
        *[(year, 1.5 - 0.015 * (year - 2008), 1) for year in range(2008, 2026)],
        (2026, 1.29, 1),
        (2060, 1.29, 1),
    ],
)
def test_a_year_of_service_earns_its_own_years_constant(law, year, constant, weight_on_b):
    pension = accrued(career(law, year, 1, 1.6), A)
    assert pension == pytest.approx(by_the_act(constant, weight_on_b, 1.6))


@pytest.mark.parametrize(("year", "constant"), [(2025, 1.245), (2026, 1.23), (2028, 1.2), (2029, 1.2)])
def test_the_law_of_2022_went_on_falling_to_40_percent(year, constant):
    pension = accrued(career(load("nps-2022").law, year, 1), A)
    assert pension == pytest.approx(by_the_act(constant, 1, 1))


def test_forty_years_on_the_average_income_replace_43_percent(law):
    assert benefits.old_age_pension(law, career(law, 2026, 40), A) == pytest.approx(0.43 * A)


def test_a_career_across_every_change(law):
    constants = 9 * 1.8 + sum(1.5 - 0.015 * step for step in range(18)) + 5 * 1.29
    expected = 4 * by_the_act(2.4, 0.75, 0.5) + by_the_act(constants, 1, 0.5)
    assert accrued(career(law, 1995, 36, 0.5), A) == pytest.approx(expected)


def test_b_is_the_whole_careers_average_whichever_period_the_income_fell_in(law):
    rising, falling = (career(law, 1989, 20, np.repeat(pay, 10)) for pay in ([0.5, 1.5], [1.5, 0.5]))
    flat = accrued(career(law, 1989, 20), A)
    assert [accrued(each, A) for each in (rising, falling)] == pytest.approx([flat, flat])


@pytest.mark.parametrize(
    ("year", "workplace", "regional"),
    [
        (1992, 0.03, 0.03),
        (1993, 0.06, 0.03),
        (1997, 0.06, 0.03),
        (1998, 0.09, 0.03),
        (2000, 0.09, 0.035),
        (2005, 0.09, 0.085),
        (2006, 0.09, 0.09),
        (2025, 0.09, 0.09),
        (2026, 0.095, 0.095),
        (2032, 0.125, 0.125),
        (2033, 0.13, 0.13),
        (2034, 0.13, 0.13),
    ],
)
def test_contribution_rates(law, year, workplace, regional):
    assert nps.contribution_rate(law, year) == pytest.approx(workplace)
    assert nps.contribution_rate(law, year, regional=True) == pytest.approx(regional)


def test_start_age_by_year_of_birth(law):
    born = [1952, 1953, 1956, 1957, 1960, 1961, 1964, 1965, 1968, 1969]
    assert nps.start_age(law, born).tolist() == [60, 61, 61, 62, 62, 63, 63, 64, 64, 65]


def test_ten_years_earn_half_the_basic_pension_and_119_months_nothing(law):
    months = np.repeat(np.arange(2026, 2036), 12)
    full, short = (nps.earned_credits(law, months[:count], 1.0, 1 / 12).total() for count in (120, 119))
    basic_amount = benefits.disability_pension(law, entitlement(law, full, A), grade=1)
    assert basic_amount == pytest.approx(1.29 * 2 * A / 12)
    assert benefits.old_age_pension(law, full, A) == pytest.approx(0.5 * basic_amount)
    assert benefits.old_age_pension(law, short, A) == 0


def test_early_and_deferred_claims(law):
    credits = career(law, 2026, 20)
    paid = benefits.old_age_pension(law, credits, A, [-6, -5, -1, 0, 1 / 12, 5, 6])
    assert paid / paid[3] == pytest.approx([0, 0.7, 0.94, 1, 1.006, 1.36, 1.36])


def test_the_pension_stops_at_the_members_own_income(law):
    credits = career(law, 2026, 40, 0.2)
    assert benefits.old_age_pension(law, credits, A) == pytest.approx(0.2 * A)
    assert benefits.old_age_pension(law, credits, A, final_income=A) == pytest.approx(0.215 * 1.2 * A)


def test_so_do_disability_and_survivors_pensions(law):
    a_value = 12 * 3_193_511
    credits = career(law, 2026, 40, 410_000 / 3_193_511)
    assert benefits.disability_pension(
        law, entitlement(law, credits, a_value), [1, 2, 3]
    ) / 12 == pytest.approx([410_000] * 3)
    assert benefits.survivor_pension(law, entitlement(law, credits, a_value)) / 12 == pytest.approx(410_000)
    unlimited = benefits.disability_pension(law, entitlement(law, credits, a_value, final_income=a_value), 1)
    assert unlimited / 12 == pytest.approx(774_755, abs=1)


def test_the_agencys_calculator_agrees_to_the_ten_won_that_it_cuts(law):
    if not CALCULATOR.exists():
        pytest.skip("the agency's results are not part of the project")
    examples = pd.read_csv(CALCULATOR, encoding="utf-8").to_numpy()
    assert len(examples) == 21
    for income, years, published in examples:
        ours = (
            benefits.old_age_pension(law, career(law, 2026, years, income / 3_193_511), 12 * 3_193_511) / 12
        )
        assert 0 <= ours - published < 10


@pytest.mark.parametrize(
    ("year", "floor", "ceiling"),
    [(1988, 70_000, 2e6), (1999, 220_000, 3.6e6), (2012, 230_000, 3.75e6), (2026, 400_000, 6.37e6)],
)
def test_announced_limits_hold_whatever_the_level_of_pay(law, year, floor, ceiling):
    assert nps.income_limits(law, year, 0.7) == pytest.approx((12 * floor, 12 * ceiling))


@pytest.mark.parametrize(("years", "share"), [(9, 0.4), (10, 0.5), (19, 0.5), (20, 0.6), (30, 0.6 * 1.5)])
def test_survivors_share_of_the_basic_pension(law, years, share):
    credits, twenty_years = career(law, 2026, years), 1.29 * 2 * A / 12
    assert benefits.survivor_pension(law, entitlement(law, credits, A)) == pytest.approx(share * twenty_years)


def test_a_survivor_who_keeps_a_pension_of_their_own_gets_three_tenths():
    everyone = {"survivors.own_pension": {"M": 1, "F": 1}, "survivors.married": {"M": 1, "F": 1}}
    new_pensioners, share = bereavement(load("nps-2025").with_values(everyone), np.array([2030]))
    assert (new_pensioners[0, 0, 70], share[0, 0, 70]) == pytest.approx((0, 0.3))


def test_a_survivor_gets_no_more_than_the_pensioner_did(law):
    basis = load("nps-2025").with_values({"law.survivor_share": 0.6})
    rights = career_flows(basis, Career(2026, 30, 10, claim_age=60)).rights
    assert rights.survivor_share == 1 and rights.survivor_before[0, 30] > rights.pension


def test_disability_counts_a_short_career_as_twenty_years(law):
    paid = benefits.disability_pension(law, entitlement(law, career(law, 2026, 3), A), [1, 2, 3])
    assert paid == pytest.approx(np.array([1, 0.8, 0.6]) * 1.29 * 2 * A / 12)


def test_childbirth_and_military_credits(law):
    years = np.array([2007, 2008, 2025, 2026, 2027])
    children = nps.child_credits(law, years[:, None], [1, 2, 3, 4])
    months = [[0, 0, 0, 0], [0, 12, 18, 18], [0, 12, 18, 18], [12, 12, 18, 18], [12, 15, 18, 18]]
    assert (12 * children.service).tolist() == months
    military = nps.military_credits(law, years)
    assert military.service.tolist() == [0, 0.5, 0.5, 1, 1.5]
    assert accrued(military, A)[3] == pytest.approx(by_the_act(1.29, 1, 0.5))
    nine_years_and_a_child = nps.Credits(*np.add(career(law, 2026, 9), nps.child_credits(law, 2026, 1)))
    assert benefits.old_age_pension(law, nine_years_and_a_child, A) == pytest.approx(0.43 * A / 4)


def test_the_base_lies_between_limits_that_move_with_wages(law):
    base = nps.contribution_base(law, [0, 1e6, 5e7, 1e9], 2030, 1.1)
    assert base == pytest.approx([0, 400_000 * 13.2, 5e7, 6_370_000 * 13.2])


def test_the_a_value_averages_three_years_in_the_latest_prices(law):
    a_value = nps.a_value(law, np.array([100.0, 110, 130, 150]), np.array([1, 1.1, 1.2, 1.25]))
    assert a_value[-1] == pytest.approx((110 * 1.25 / 1.1 + 130 * 1.25 / 1.2 + 150) / 3)


def test_a_refund_carries_interest():
    assert benefits.refund([100, 200, 300], [0.5, 0.1, 0.2]) == pytest.approx(
        100 * 1.1 * 1.2 + 200 * 1.2 + 300
    )


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(1988, 2050), st.integers(10, 41), st.floats(0.15, 2), st.floats(1.01, 1.5))
def test_more_income_earns_more_pension_at_a_lower_replacement_rate(law, first, years, income, rise):
    low, high = (accrued(career(law, first, years, pay), A) for pay in (income, income * rise))
    assert low < high < low * rise
