import numpy as np
import pytest

from pensionkit.actuarial.life_table import life_expectancy
from pensionkit.analysis.balancing import solve
from pensionkit.analysis.indicators import with_indicators
from pensionkit.basis import load
from pensionkit.basis.sections.balancing import Target
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.official import STEPS, bridge_to_official, headlines, side_by_side


def test_the_bridge_adds_up_and_the_fund_explains_most_of_the_national_gap():
    bridge = bridge_to_official("nps-2025")
    assert bridge.drop(columns="official").sum(axis=1).tolist() == bridge["official"].tolist()
    depletion = bridge.loc["budget_office", "depletion"]
    assert depletion["official"] == 2065
    assert depletion[list(STEPS)].idxmin() == "opening_fund"
    # The fund of 2024, a year on at the assumed return and with that year's surplus.
    smaller = load("nps-2025").with_values({"fund.opening": 1213e12 * 1.049 + 13e12})
    assert depletion["this_time"] + depletion["opening_fund"] == headlines(smaller)["depletion"]


def test_last_time_this_time_and_official():
    table = side_by_side("geps-2025", "geps-2014")
    assert table.loc["valuation_year"].dropna().tolist() == [2014, 2025, 2023]
    run = project(load("geps-2025")).table
    assert table.at["subsidy_to_gdp", "this_time"] == run.at[2065, "subsidy_to_gdp"]
    assert table.at["subsidy_to_gdp", "finance_ministry"] == 0.0069


def test_a_figure_beyond_the_horizon_is_left_empty():
    short = load("nps-2025").with_values({"horizon": 2030})
    assert np.isnan(headlines(short)["depletion"])
    assert bridge_to_official(short)["remainder"].isna().all()


def test_the_reviews_ratios():
    basis = load("nps-2022").with_values({"horizon": 2030})
    table = with_indicators(project(basis).table)
    assert table.at[2023, "reserve_ratio"] == pytest.approx(basis.fund.opening / table.at[2023, "outgo"])
    assert table.at[2030, "reserve_ratio"] == pytest.approx(table.at[2029, "fund"] / table.at[2030, "outgo"])
    assert table.at[2030, "system_dependency"] == pytest.approx(761 / 2090, rel=0.06)


def test_the_reviews_targets_are_met_on_its_own_ratio():
    basis = load("tp-2025").with_values({"horizon": 2060})

    def ratios(**target):
        solution = solve(basis, "contribution_rate", Target(as_review=True, **target))
        return with_indicators(solution.projection.table)["reserve_ratio"]

    assert 2 <= ratios(kind="fund_ratio", level=2)[2060] < 2.02
    steady = ratios(kind="steady_ratio")
    assert 0 <= steady[2060] - steady[2040] < 0.02


@pytest.mark.parametrize(
    ("scenario", "gaps"), [("population-low", [-1.1, -1.4]), ("population-high", [1.1, 1.1])]
)
def test_the_reviews_populations_have_its_life_expectancies(scenario, gaps):
    envs = [environment(load("nps-2022").with_scenarios(*names)) for names in ([scenario], [])]
    lives = [life_expectancy(env.mortality[env.at([2040, 2070])])[:, :, 0].mean(axis=1) for env in envs]
    assert lives[0] - lives[1] == pytest.approx(gaps, abs=0.05)


def test_high_and_low_lie_on_either_side():
    basis = load("nps-2025")
    low, own, high = (project(basis.with_scenarios(*names)).table for names in (["low"], [], ["high"]))
    for column in ("fund", "gdp", "members"):
        assert low.at[2055, column] < own.at[2055, column] < high.at[2055, column]
