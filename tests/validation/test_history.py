"""Today's occupational reconstructions: one history, and assumptions that rest on evidence."""

import numpy as np
import pandas as pd
import pytest

from pensionkit.basis import Change, load
from pensionkit.engines.occupational.roll_forward import opening_people
from pensionkit.files.shipped import shipped
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.published import publications
from pensionkit.validation.studies.history import by_past_year, past_run
from pensionkit.validation.studies.past_valuations import stocks_in


@pytest.fixture(scope="module", params=["geps-2025", "tp-2025"])
def run(request):
    return project(load(request.param).with_values({"horizon": 2030}))


def test_no_age_stands_out_from_its_neighbours(run):
    groups = opening_people(run.detail)
    people = sum(groups[name][0].sum(axis=0) for name in ("members", "deferred", "retired"))[49:77]
    assert people[1:-1] == pytest.approx((people[:-2] + people[2:]) / 2, rel=0.12)


def test_the_history_ends_with_the_opening_members_and_pensioners(run):
    past = past_run(run.basis)
    assert past.fixed.people.members.serving[-1] == pytest.approx(run.detail.fixed.people.members.serving[0])
    for kind, stock in stocks_in(past, 2025).items():
        opening = getattr(run.basis.pensioners, kind)
        assert opening.count == pytest.approx(stock["count"], rel=0.08)
        assert opening.ages.M.values == pytest.approx(list(stock["ages"]["M"].values()), abs=10)


def test_the_projection_carries_on_where_the_history_ends(run):
    past, first = by_past_year(run.basis), run.table.loc[2026]
    for flow in ("leavers", "new_retired", "income", "outgo"):
        assert first[flow] == pytest.approx(past.at[2025, flow], rel=0.1)


def test_retired_civil_servants_grow_as_they_did_and_few_waited():
    past = by_past_year(load("geps-2025"))
    assert past["retired"][2024] - past["retired"][2022] == pytest.approx(602_861 - 546_010, rel=0.1)
    assert past["deferred_vested"][2017] == pytest.approx(14_724, rel=0.1)


@pytest.mark.parametrize("name", ["geps-2022", "tp-2021"])
def test_a_hindcast_is_fitted_to_nothing_after_its_date(name):
    basis = load(shipped("params", "hindcasts", f"{name}.yaml"))
    years = [int(row) for source in publications(basis) for table in source.tables for row in table.figures]
    assert max(years) == basis.valuation_year
    assert not [file for file in basis.files if file.name.startswith(f"{basis.scheme}-2025")]


def test_pensioners_mortality_is_that_observed_and_not_fitted(run):
    seen = pd.read_csv(shipped("params", "data", "geps-2014-pensioner-deaths.csv"), skiprows=1).query(
        "sex == 'M'"
    )
    rates = (
        run.environment.pensioner_mortality[run.environment.at(2014), 0, 61:101].reshape(-1, 5).mean(axis=1)
    )
    assert seen["pensioners"] @ rates == pytest.approx(seen["deaths"].sum(), rel=0.03)
    assert not [key for key in run.basis.calibration if "mortality" in key or "death" in key]
    nation = environment(load("nps-2025"))
    years, ages = np.arange(2026, 2096), np.s_[:, :, 60:100]
    assert (
        run.environment.pensioner_mortality[nation.at(years)][ages] < nation.mortality[nation.at(years)][ages]
    ).all()


def test_the_state_pays_a_steady_share_of_payroll_unless_a_basis_says_otherwise():
    basis = load("geps-2025").with_values({"horizon": 2045})
    table = project(basis).table
    assert (table["state_contributions"] / table["payroll"]).to_numpy() == pytest.approx(
        0.09 * basis.finance.pay_budget
    )
    matched = project(basis.with_values({"finance.employer_base": 1.2})).table
    assert matched["state_contributions"].to_numpy() == pytest.approx(1.2 * table["member_contributions"])
    scaled = project(basis.with_changes([Change(key="finance.employer_base", scale=1.1)])).table
    assert scaled["state_contributions"].to_numpy() == pytest.approx(1.1 * table["state_contributions"])


def test_civil_servants_follow_the_shared_population():
    def residents(*scenario):
        people = project(load("nps-2025").with_scenarios(*scenario)).detail.residents
        return pd.DataFrame(people.people.sum(axis=1), people.years).loc[2025:2095:5]

    def follows(people, *scenario):
        heads = load("geps-2025").with_scenarios(*scenario).members.head_count.at(people.index)
        return heads / heads[0] == pytest.approx((people / people[2025]).to_numpy(), rel=0.015)

    baseline = residents()
    assert follows(baseline.loc[:, 15:64].sum(axis=1))
    assert follows(baseline.sum(axis=1), "head-count-whole-population")
    for outlook in ("high", "low"):
        assert follows(residents(outlook).loc[:, 15:64].sum(axis=1), outlook)
