"""Preparing once, and paths run together."""

import os

import numpy as np
import pandas as pd
import pytest

import pensionkit as pk
from pensionkit.projection.run import prepare, rule_start, run
from pensionkit.risk.scheme_paths import SchemePaths
from pensionkit.risk.shocks import disturbed, draw_departures

RULE = "law.indexation.rule"
FEATURES = {
    "plain": {},
    "accounts": {"personal_accounts.share": {2025: 0, 2028: 0.4}},
    "state": {"state": {"gdp_share": 0.002, "amount": 1e12}},
    "sizes": {
        RULE: {"sizes": {"spread": 0.4, "tiers": [{"above": 1e6, "share": 0.5}]}, "flat_addition": 900}
    },
    "head counts": {
        RULE: {"sustainability": {"alpha": 1, "look_back": 3}, "demography": {"longevity_weight": 1}}
    },
    "trigger": {RULE: {"trigger": "deficit", "margin": -0.01, "duration": 5}},
}


def short(name, values=None):
    return pk.load(name).with_values({"horizon": 2045} | (values or {}))


def world_of(prepared, paths):
    basis, env = prepared.basis, prepared.env
    return disturbed(
        env, basis.risk, draw_departures(basis.risk, 3, paths, env.years[-1] - basis.valuation_year)
    )


@pytest.mark.parametrize("feature", FEATURES)
@pytest.mark.parametrize("name", ["tp-2025", "nps-2025"])
def test_paths_run_together_as_they_do_alone(name, feature):
    prepared = prepare(short(name, FEATURES[feature]))
    together, alone = (run(prepared, world_of(prepared, paths)).columns() for paths in ([4, 5, 6], [6]))
    for column, values in alone.items():
        assert together[column][:, -1] == pytest.approx(values[:, 0], rel=1e-9, nan_ok=True), column
    assert not np.allclose(together["outgo"][:, 0], together["outgo"][:, 2])


def test_each_path_has_its_own_trigger_year():
    prepared = prepare(pk.load("nps-2025").with_scenarios("adjusted-on-deficit"))
    assert len(set(rule_start(prepared, world_of(prepared, range(4))))) > 1


@pytest.mark.parametrize("name", ["geps-2025", "nps-2025"])
def test_not_a_digit_of_a_path_depends_on_which_others_are_asked_for(name):
    job = SchemePaths([short(name)], seed=1)
    many, one = job(range(3, 40)), job(range(31, 32))
    assert all(np.array_equal(many[key][31 - 3], one[key][0]) for key in many)


@pytest.mark.parametrize(
    ("values", "same_people"),
    [
        ({"law.vesting_years": 15}, True),
        ({"law.early.reduction": 0.1}, True),
        ({"law.indexation.cut_off_year": 2028}, True),
        ({"elections.years_kept": 13}, True),
        ({"exits.multiplier": 1.5}, False),
        ({"members.bought_in": None}, False),
        ({"pay.slope": 0.02}, False),
        ({"conventions.exits_include_deaths": True}, False),
        ({"pensioners.retired.women": 0.5}, False),
        ({"integration.from_year": 2030}, False),
    ],
    ids=str,
)
def test_a_basis_prepared_like_another_gives_what_it_would_alone(values, same_people):
    first = prepare(short("geps-2025"))
    changed = first.basis.with_values(values)
    second = prepare(changed, first.env, like=first)
    assert (second.fixed.people is first.fixed.people) == same_people
    pd.testing.assert_frame_equal(run(second).table(), pk.project(changed).table, check_exact=True)
    assert not run(second).table().equals(run(first).table())


def test_other_mortality_brings_other_members():
    first = prepare(short("geps-2025"))
    second = prepare(first.basis.with_values({"mortality.multiplier": 2}), like=first)
    assert second.fixed.people.members.deaths.sum() > 1.9 * first.fixed.people.members.deaths.sum()


@pytest.mark.parametrize("name", ["geps-2025", "nps-2025"])
def test_nothing_is_kept_from_one_projection_to_the_next(name):
    basis = short(name)
    first = pk.project(basis)
    fixed = first.detail.fixed
    (fixed.people.grid.service if name == "geps-2025" else fixed.rates.enrolled)[:] = 0
    pd.testing.assert_frame_equal(pk.project(basis).table, first.table, check_exact=True)


@pytest.mark.parametrize(
    "values", [{}, {"personal_accounts": {"share": {2025: 0, 2027: 1}, "interest": "payroll_growth"}}]
)
def test_an_edited_census_is_read_again_even_if_its_size_and_time_are_kept(tmp_path, values):
    file = tmp_path / "members.csv"
    census = {"file": str(file), "scale_head_count": True, "reconstruct": ["group"], "amounts": "monthly"}
    basis, members = short("geps-2025", {"members.census": census} | values), []
    for count in (100, 300):
        file.write_text(f"sex,age,service,count,pay\nM,40,10,{count},5000000\nF,40,10,100,5000000\n", "utf-8")
        os.utime(file, ns=(0, 0))
        members.append(pk.project(basis).table.at[2026, "members"])
    assert members[1] == pytest.approx(2 * members[0], rel=1e-3)
