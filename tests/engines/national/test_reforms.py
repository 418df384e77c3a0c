"""Rates by birth cohort, a rule that waits for a trigger, and the two ends of the formula."""

import numpy as np
import pytest

import pensionkit as pk
from pensionkit.analysis.careers.flows import career_flows
from pensionkit.projection.run import prepare, rule_start
from pensionkit.projection.world import World


@pytest.fixture(scope="module")
def review():
    return pk.load("nps-2022")


@pytest.mark.parametrize(("born", "years"), [(1975, 4), (1976, 8), (1990, 12), (2001, 16)])
def test_each_cohort_reaches_the_plans_rate_in_its_own_time(review, born, years):
    flows = career_flows(
        review.with_scenarios("plan-2024"), pk.Career(2024, 2024 - born, min(born - 1964, 20))
    )
    rates = (flows.contributions / np.maximum(flows.rights.pay, 1))[0, : flows.career.service[0]]
    assert rates == pytest.approx(np.minimum(0.09 + 0.04 * np.arange(len(rates)) / years, 0.13), abs=1e-7)


def test_one_pace_for_all_is_a_rate_that_rises_at_that_pace(review):
    basis = review.with_values({"horizon": 2035})
    paced = basis.with_changes({"key": "law.contribution_rate", "set": 0.13, "from": 2025})
    paced = paced.with_values({"law.rate_rise": {"from_year": 2025, "pace": 0.005}})
    stepped = basis.with_changes(
        {"key": "law.contribution_rate", "set": {"linear": {2025: 0.095, 2032: 0.13}}, "from": 2025}
    )
    ours, theirs = (pk.project(one).to_frame(["income", "outgo", "fund", "debt"]) for one in (paced, stepped))
    assert ours.to_numpy() == pytest.approx(theirs.to_numpy(), rel=1e-9)


@pytest.mark.parametrize(("trigger", "lead"), [("cash_deficit", 0), ("deficit", 0), ("depletion", 5)])
def test_a_triggered_rule_is_the_rule_from_the_year_of_its_event(review, trigger, lead):
    plain = pk.project(review)
    cash_deficit = (plain.table.benefits > plain.table.income).idxmax()
    year = {
        "cash_deficit": cash_deficit,
        "deficit": plain.first_deficit_year,
        "depletion": plain.depletion_year,
    }
    triggered, dated = (
        review.with_values({"law.indexation.rule": {"margin": -0.01} | when, "horizon": 2052})
        for when in ({"trigger": trigger, "lead": lead}, {"start_year": int(year[trigger]) - lead})
    )
    assert pk.project(triggered).to_frame().equals(pk.project(dated).to_frame())
    assert pk.moneys_worth(triggered).equals(pk.moneys_worth(dated))
    assert pk.project(triggered).table.outgo[2052] < plain.table.outgo[2052]


def test_a_trigger_that_never_comes_or_cannot(review):
    rule = {"law.indexation.rule": {"margin": -0.01, "trigger": "depletion"}}
    rich = review.with_values(rule | {"fund.opening": 1e17})
    assert rule_start(prepare(rich), World.of(pk.project(rich).environment)) > 2500
    with pytest.raises(pk.InputError, match="no fund"):
        pk.project(pk.load("geps-2025").with_values(rule))


def test_a_wholly_flat_and_a_wholly_earnings_related_pension(review):
    def pensions(key):
        basis = review.with_changes({"key": key, "set": 0, "from": 2025})
        return pk.moneys_worth(basis, pk.Career(2030, 25, 30, income=[0.6, 1.0, 1.5]))[
            "first_pension"
        ].to_numpy()

    in_law = pensions("law.regional_relief")[1]
    assert pensions("law.own_income_weight") == pytest.approx([in_law] * 3)
    assert pensions("law.average_income_weight") == pytest.approx(in_law * np.array([0.6, 1.0, 1.5]))
    with pytest.raises(pk.InputError, match="both be 0"):
        review.with_values({"law.own_income_weight": 0, "law.average_income_weight": 0})
