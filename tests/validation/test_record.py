import numpy as np
import pytest

from pensionkit.basis import load
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.backtest import hindcast
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.published import publications
from pensionkit.validation.reconcile import printed_figures
from pensionkit.validation.studies.record import out_of_sample

SCHEMES = ("geps", "tp", "nps")


def test_one_mortality_and_one_gdp_under_the_three_valuations():
    first, *others = (environment(load(f"{scheme}-2025")) for scheme in SCHEMES)
    for other in others:
        assert np.array_equal(other.mortality, first.mortality)
        assert other.gdp == pytest.approx(first.gdp)


def test_civil_servants_follow_the_one_population():
    people = project(load("nps-2025")).detail.residents.people
    working = people[..., 15:65].sum(axis=(1, 2))
    share = load("geps-2025").members.head_count.at(np.arange(2025, 2096)) / working
    assert share == pytest.approx(share[0], rel=0.01)


def test_the_population_follows_statistics_korea():
    people = project(load("nps-2025").with_values({"horizon": 2050})).detail.residents.people.sum(axis=1)
    # The medium projection, between the middles of 2025 and 2026, and of 2049 and 2050.
    assert people[0, [0, 65, 78, 80]] == pytest.approx([217e3, 886e3, 374e3, 260e3], rel=0.025)
    assert people[-2:, 65:].sum() / 2 == pytest.approx(18_907_853, rel=0.005)
    assert people[-2:, 15:65].sum() / 2 == pytest.approx(24_447_839, rel=0.01)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_hindcast_runs_on_the_actual_head_counts_and_returns(scheme):
    outcomes = outcomes_of(scheme)
    run = project(hindcast(outcomes))
    actual = outcomes.table().loc[run.table.index[0] :]
    members = actual["members"].dropna()
    assert run.table.loc[members.index, "members"].tolist() == pytest.approx(members.tolist(), rel=0.002)
    if outcomes.returns:
        returns = actual["fund_return"].dropna()
        assert run.environment.fund_return[run.environment.at(returns.index)] == pytest.approx(returns)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_later_outcome_is_judged_as_it_was_recorded(scheme):
    outcomes = outcomes_of(scheme)
    tables = [table for source in publications(load(f"{scheme}-2025")) for table in source.tables]
    rows = printed_figures(next(table for table in tables if table.table == "out of sample"))
    assert (rows["role"] == "independent").all() and rows["tolerance"].notna().all()
    judged = (rows["published"] * rows["unit"]).set_axis(rows["row"] + rows["column"])
    # Members and returns are inputs, and pensioners are judged by kind.
    later = outcomes.table().combine_first(outcomes.table(forecasts=True))
    later = later.drop(columns=["members", "pensioners", "fund_return"], errors="ignore")
    for (year, name), figure in later.loc[hindcast(outcomes).valuation_year + 1 :].stack().dropna().items():
        assert judged[f"{year}{name}"] == pytest.approx(figure)


def test_a_month_lies_between_its_year_ends():
    members = out_of_sample(load("nps-2025"), ["2024-03", "2024-12"])["members"]
    assert members["2024-12"] == pytest.approx(members[2024])
    assert members["2024-03"] == pytest.approx(0.75 * members[2023] + 0.25 * members[2024])
