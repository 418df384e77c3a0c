"""New civil servants and teachers in the National Pension."""

import numpy as np
import pytest

import pensionkit as pk
from pensionkit.analysis.integration import integrated, integration_effect, integration_year
from pensionkit.analysis.schemes import on_one_economy, same_career
from pensionkit.projection.debt import accrued_debt

START = 2028


@pytest.fixture(scope="module")
def bases():
    names = ("geps-2025", "tp-2025", "nps-2025")
    return on_one_economy([pk.load(name).with_values({"horizon": 2045}) for name in names])


@pytest.fixture(scope="module")
def effect(bases):
    return integration_effect(bases, START)


def test_those_who_leave_one_scheme_join_the_other(effect):
    moved = effect.changes["members"]
    assert np.allclose(effect.changes.loc[: START - 1], 0, atol=1)
    assert (moved.loc[START:, ["geps", "tp"]] < 0).all(axis=None)
    # Only those past the National Pension's exit age are missing.
    assert moved.loc[START:, "nps"].to_numpy() == pytest.approx(
        -(moved.geps + moved.tp).loc[START:], rel=0.005
    )


def test_the_recruits_pay_the_national_rate_on_the_pay_that_the_closed_schemes_lose(bases, effect):
    payrolls = [
        [pk.project(one).table.at[2040, "payroll"] for one in side[:2]]
        for side in (bases, integrated(bases, START))
    ]
    lost = sum(payrolls[0]) - sum(payrolls[1])
    # Less the pay above the ceiling and what is not collected; more for the recruits' first half year.
    assert 0.85 < effect.changes.at[2040, ("income", "nps")] / (0.13 * lost) < 1.05


def test_the_states_total_is_the_sum_of_what_it_pays(bases, effect):
    before, after = effect.state["before_reform"], effect.state["after_reform"]
    assert before["geps"].to_numpy() == pytest.approx(pk.project(bases[0]).table["government_burden"])
    share = (after["as_employer"] / effect.changes["income", "nps"]).loc[START:]
    assert share.between(0.25, 0.5).all()  # half for civil servants, and less for teachers
    assert effect.state_change().at[2045, "total"] > 0  # contributions go long before pensions do
    values = effect.values()
    assert effect.running_value().iloc[-1].to_numpy() == pytest.approx(values["difference"])
    assert list(effect.depletion) == ["tp"] and effect.depletion["tp"][1] < effect.depletion["tp"][0]
    assert values.loc["total"].to_numpy() == pytest.approx(values.drop("total").sum())


def test_a_closed_scheme_owes_what_it_did_and_its_recruits_get_the_national_pension(bases):
    geps, _, nps = integrated(bases, START)
    before, after = (accrued_debt(one)["debt"] for one in (bases[0], geps))
    assert (
        after[START - 1] == pytest.approx(before[START - 1], rel=0.01) and after[2045] < 0.95 * before[2045]
    )
    careers = pk.career_grid(geps, entry_year=[START - 1, START])
    was, now = (pk.moneys_worth(one, careers) for one in (bases[0], geps))
    assert now["benefits"][0] == pytest.approx(was["benefits"][0])
    assert now["allowance"].to_numpy() == pytest.approx(was["allowance"])
    assert now["benefits"][1] < 0.6 * was["benefits"][1]
    at_once = same_career(integrated(bases, 2026), [4e6])["benefits"].droplevel("pay")
    assert at_once["geps"] == pytest.approx(at_once["nps"], rel=0.01)
    assert accrued_debt(nps).at[2045, "debt"] > accrued_debt(bases[2]).at[2045, "debt"]


def test_the_combined_report_lists_the_reform():
    assert integration_year(pk.load("schemes-2025")) == START
    assert integration_year(pk.load("geps-2025")) is None


@pytest.mark.parametrize(
    ("name", "terms", "cause"),
    [
        ("geps-2025", {"from_year": 2025}, "must be after 2025"),
        ("nps-2022", {"from_year": 2024}, "valuation year of geps-2025"),
        ("nps-2025", {"from_year": 2028, "closing": ["nps-2022"]}, "has no recruits"),
    ],
)
def test_what_cannot_be_projected_is_refused(name, terms, cause):
    with pytest.raises(pk.InputError, match=cause):
        pk.project(pk.load(name).with_values({"integration": terms}))
