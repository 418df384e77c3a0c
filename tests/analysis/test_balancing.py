from functools import cache

import numpy as np
import pytest

from pensionkit.actuarial.fund import roll_fund
from pensionkit.analysis import balancing
from pensionkit.analysis.balancing.levers import LEVERS, Lever, Timing
from pensionkit.analysis.balancing.targets import actuarial_balance
from pensionkit.basis import load
from pensionkit.basis.sections.balancing import Target
from pensionkit.errors import InputError
from pensionkit.results import project

ONE_YEAR = Target(kind="fund_ratio", level=1)
basis_named = cache(load)


def meets(table, target, full_year):
    """The targets in plain words, on the projection's table alone."""
    ratio = table["fund"] / table["outgo"] if "fund" in table else None
    if target.kind == "solvent":
        return (ratio.loc[: target.year - 1] > 0).all()
    if target.kind == "fund_ratio":
        return (ratio > 0).all() and ratio.iloc[-1] >= target.level
    if target.kind == "steady_ratio":
        return (ratio > 0).all() and ratio.iloc[-1] >= ratio.iloc[-11]
    late = table.loc[full_year:]
    return (
        late["balance"] >= 0 if target.kind == "no_deficit" else late["subsidy"] <= target.level * late["gdp"]
    ).all()


@pytest.mark.parametrize(
    ("name", "lever", "target"),
    [
        ("tp-2018", "contribution_rate", ONE_YEAR),
        ("tp-2018", "contribution_rate", Target(kind="no_deficit")),
        ("tp-2018", "contribution_rate", Target(kind="steady_ratio")),
        ("tp-2018", "accrual_rate", Target(kind="solvent", year=2055)),
        ("tp-2018", "start_age", Target(kind="solvent", year=2055)),
        ("tp-2018", "alpha", Target(kind="solvent", year=2052)),
        ("geps-2014", "contribution_rate", Target(kind="subsidy", level=0.003)),
        ("nps-2022", "contribution_rate", ONE_YEAR),
        ("nps-2022", "accrual_rate", Target(kind="solvent", year=2058)),
        ("nps-2022", "start_age", Target(kind="solvent", year=2058)),
    ],
)
def test_the_answer_meets_the_target_and_the_next_milder_value_does_not(name, lever, target):
    basis, chosen = basis_named(name), LEVERS[lever]
    found = balancing.solve(basis, lever, target, phase_in=4)
    milder = found.value - np.copysign(chosen.precision, chosen.strictest - chosen.loosest)
    at, short = (
        project(basis.with_changes(each)).table
        for each in (found.changes, chosen.changes(basis, milder, found.timing))
    )
    assert found.reached
    assert meets(at, target, found.timing.full_year)
    assert not meets(short, target, found.timing.full_year)


def test_a_phase_in_takes_equal_steps_and_leaves_the_past_alone():
    basis = basis_named("tp-2018")
    law = basis.with_changes(LEVERS["contribution_rate"].changes(basis, 0.26, Timing(2025, 4))).law
    assert law.contribution_rate.at([1980, 2019, 2024, 2025, 2026, 2028, 2070]) == pytest.approx(
        [0.055, 0.0875, 0.09, 0.1, 0.11, 0.13, 0.13]
    )


def test_a_later_start_age_spares_those_who_have_reached_the_old_one():
    basis = basis_named("nps-2022")
    law = basis.with_changes(LEVERS["start_age"].changes(basis, 68, Timing(2040, 3))).law
    assert law.start_age.at([1950, 1962, 1974, 1975, 1976, 1977, 2010]).tolist() == [
        60,
        63,
        65,
        66,
        67,
        68,
        68,
    ]


def test_an_unreachable_target_gets_the_closest_value():
    found = balancing.solve(basis_named("tp-2018"), "alpha", Target(kind="fund_ratio", level=10))
    assert (found.reached, found.value) == (False, LEVERS["alpha"].strictest)
    assert found.summary["depletion_year"] > 2055


def test_a_target_already_met_gives_the_room_to_ease():
    found = balancing.solve(basis_named("tp-2018"), "contribution_rate", Target(kind="solvent", year=2040))
    assert found.reached and found.value < found.current_law


@pytest.mark.parametrize(
    ("spare", "expected"),
    [
        (lambda x: x - 0.3337, 0.334),
        (lambda x: min(x - 0.5, 0), 0.5),
        (lambda x: -1 if x < 0.9 else 1, 0.9),
        (lambda x: 0.01 - (x - 0.6005) ** 2, 0.501),
        (lambda x: 1, 0),
        (lambda x: -1 - (x - 0.6) ** 2, 0.6),
    ],
    ids=["straight", "flat once met", "a jump", "met only midway", "always met", "never met"],
)
def test_the_search_on_awkward_shapes(spare, expected):
    assert balancing.solver._search(Lever("x", 0, 1, 0.001, 0.1, None, None), 0, spare) == expected


def test_delay_costs_and_a_second_lever_relieves():
    basis = basis_named("tp-2018")
    delay = balancing.cost_of_delay(basis, "contribution_rate", ONE_YEAR, [2030, 2025])
    assert delay.at[2030, "cost_of_a_year"] == pytest.approx(delay["value"].diff()[2030] / 5)
    assert delay.at[2030, "cost_of_a_year"] > 0
    mix = balancing.frontier(basis, "contribution_rate", ONE_YEAR, "accrual_rate", [0.017, 0.014])
    assert mix.at[0.014, "value"] < mix.at[0.017, "value"]


@pytest.mark.parametrize("name", ["tp-2018", "nps-2022"])
def test_the_level_premium_leaves_the_fund_asked_for(name):
    run = project(basis_named(name))
    table, env, rates = run.table, run.environment, actuarial_balance(run, 2)
    flow = (rates["level_premium"] * table["payroll"] - table["outgo"]).to_numpy()
    fund = roll_fund(
        run.basis.fund.opening, flow, env.fund_return[env.at(table.index)], run.basis.economy.flow_timing
    ).fund
    assert fund[-1] == pytest.approx(2 * table["outgo"].iloc[-1])
    assert rates["actuarial_balance"] < 0


@pytest.mark.parametrize(
    ("name", "lever", "target", "timing", "message"),
    [
        ("geps-2014", "alpha", ONE_YEAR, {}, "has no fund"),
        ("geps-2005", "alpha", ONE_YEAR, {}, "model scheme"),
        ("tp-2018", "accrual", ONE_YEAR, {}, "nearest is 'accrual_rate'"),
        ("tp-2018", "alpha", ONE_YEAR, {"start_year": 2018}, "must start from 2019"),
        ("tp-2018", "alpha", ONE_YEAR, {"phase_in": 0}, "phase-in"),
        ("tp-2018", "alpha", Target(kind="solvent", year=2100), {}, "past the horizon"),
        ("tp-2018", "alpha", Target(kind="no_deficit", year=2022), {"phase_in": 5}, "before 2024"),
    ],
)
def test_questions_without_an_answer_are_refused(name, lever, target, timing, message):
    with pytest.raises(InputError, match=message):
        balancing.solve(basis_named(name), lever, target, **timing)


def test_a_reform_after_the_fund_has_run_out_cannot_keep_it_solvent():
    target = Target(kind="solvent", year=2060)
    late = balancing.solve(basis_named("tp-2025"), "contribution_rate", target, start_year=2050)
    assert not late.reached


@pytest.mark.parametrize(("name", "key"), [("nps-2025", "law.start_age"), ("tp-2025", "law.start_age.1996")])
def test_a_lower_start_age_is_reached_in_full(name, key):
    basis = basis_named(name)
    changed = basis.with_changes(LEVERS["start_age"].changes(basis, 60, Timing(2027)))
    assert changed.value(key).values[-1] == 60


def test_a_lower_start_age_brings_no_pension_before_the_reform():
    basis = basis_named("nps-2025")
    changed = basis.with_changes(LEVERS["start_age"].changes(basis, 60, Timing(2030)))
    born = np.arange(1965, 1972)
    assert (born + changed.law.start_age.at(born)).tolist() == [2029, 2030, 2030, 2030, 2030, 2030, 2031]


def test_a_scheme_without_payroll_has_no_actuarial_balance():
    closed = basis_named("nps-2025").with_values({"membership.coverage": {2025: 0.93, 2026: 0}})
    assert actuarial_balance(project(closed)).isna().all()
