"""What a scheme unlike GEPS can state."""

import numpy as np
import pytest

import pensionkit as pk
from pensionkit.engines.occupational.benefits import entitlement, survivor_rate
from pensionkit.engines.occupational.pay import Pay, member_rate
from pensionkit.engines.occupational.service import Service, is_vested, pension_age

GROUP = "members.groups.general"


@pytest.fixture(scope="module")
def basis():
    return pk.load("geps-2025").with_values({"horizon": 2040, "members.bought_in": None})


def served(start, end):
    return Service(np.array(start, float), np.array(end, float))


@pytest.mark.parametrize(
    ("section", "same"),
    [
        ("early", {"law.early": {"years": 0, "reduction": 0}}),
        ("old_formula", {"law.old_formula.until": 1900}),
        ("allowance", {"law.allowance.old": 0, "law.allowance.new": 0}),
    ],
)
def test_a_section_that_is_left_out_is_one_that_gives_nothing(basis, section, same):
    without, empty = basis.with_values({f"law.{section}": None}), basis.with_values(same)
    career = pk.Career(1997, 28, 25, spouse=True)
    for result in (lambda one: pk.project(one).to_frame(), lambda one: pk.moneys_worth(one, career)):
        assert result(without).equals(result(empty)) and not result(without).equals(result(basis))


def test_without_lump_sums_all_who_vest_take_a_pension_and_the_user_is_told(tmp_path, caplog):
    file = tmp_path / "ours.yaml"
    file.write_text("format: 1\nextends: geps-2025\nhorizon: 2030\nlaw: {lump_sum: null}")
    without = pk.load(file)
    assert "elections.pension is not used" in caplog.text and "elections.survivor_pension" in caplog.text
    stated = {"elections.pension": 1, "elections.survivor_pension": 1, "elections.commutation": 0}
    table = pk.project(without).table
    assert table.equals(pk.project(without.with_values(stated)).table)
    assert not table[["lump_sums", "awards_pension_lump_sum", "awards_survivor_pension_lump_sum"]].any(
        axis=None
    )


def test_vesting_within_a_year_of_service_vests_that_part_of_its_leavers(basis):
    early, between, late = (
        pk.project(basis.with_values({"law.vesting_years": years})).table for years in (19, 19.5, 20)
    )
    for column in ("awards_unvested_lump_sum", "awards_full_early_pension", "pensioners", "outgo"):
        assert between[column].to_numpy() == pytest.approx((early[column] + late[column]) / 2)
    assert (early["awards_unvested_lump_sum"] < late["awards_unvested_lump_sum"]).all()
    law = basis.with_values({"law.vesting_years": 19.5}).law
    assert is_vested(law, served(2020, [2039.4, 2039.5])).tolist() == [0, 1]


def test_a_formula_that_changes_in_mid_year(basis):
    values = {"law.old_formula.until": 2013.5, "law.transition_factor": None, "law.redistribution": None}
    law = basis.with_values(values | {"law.accrual_rate": {2013: 0.019, 2014.25: 0.01}}).law
    pension = entitlement(law, served(2000, 2015), Pay(1.0, 1.0, 1.0, 1.0), 1.0).pension
    assert pension / 12 == pytest.approx(13.5 * 0.025 * 0.65 + 0.75 * 0.019 + 0.75 * 0.01)
    assert member_rate(law, 2013) == pytest.approx(0.07 * (0.5 * 0.65 + 0.5))


def test_cohorts_and_ages_that_change_in_mid_year(basis):
    values = {"law.survivor_rate": {1960: 0.7, 2013.5: 0.6}, "law.start_age": {1960: {1960: 0, 2030.5: 60}}}
    law = basis.with_values(values).law
    assert survivor_rate(law, [2013.4, 2013.5], 2040).tolist() == [0.7, 0.6]
    assert pension_age(law, served(2000, [2030.5, 2030.6])).tolist() == [0, 60]


def test_a_rate_from_1_july_is_paid_for_half_that_year_and_survives_a_later_reform(basis):
    changed = basis.with_values({"law.contribution_rate": {2020: 0.09, 2030.5: 0.11}})
    changed = changed.with_changes({"key": "law.contribution_rate", "shift": 0.01, "from": 2035})
    rate = 0.09 * pk.project(changed).table["income"] / pk.project(basis).table["income"]
    assert rate[[2029, 2030, 2031, 2035]].tolist() == pytest.approx([0.09, 0.1, 0.11, 0.12])


def test_a_cohort_that_starts_in_mid_year_can_be_reformed(basis):
    changed = basis.with_values({"law.start_age": {1960: 55, 2013.5: 60}})
    assert changed.with_values({"law.start_age.2013.5": 62}).law.start_age[2013.5].values == (62,)
    assert pk.solve(changed, "start_age", pk.Target(kind="subsidy", level=0.05)).reached


def test_recruits_of_18_who_must_leave_after_20_years_and_draw_at_once(basis):
    young = {
        "members.oldest_entrant": 18,
        "members.last_age": 45,
        "law.start_age": {1960: 0},
        "pensioners": {},
    }
    for group in basis.members.groups:
        young[f"members.groups.{group}.entry_age"] = {"M": 18, "F": 18}
        young[f"members.groups.{group}.service_limit"] = {0: 0, 20: 1}
    run = pk.project(basis.with_values(young | {"law.vesting_years": 20}))
    serving, retired = run.detail.fixed.people.members.serving, run.detail.books["retired"].by_age()
    assert serving[:, 19].sum() > 0 and serving[:, 20:].sum() < 1e-6
    assert retired[1, :, 38].sum() == pytest.approx(
        run.table.at[2026, "awards_full_normal_pension"]
        + run.table.at[2026, "awards_commuted_normal_pension"]
    )
    assert retired[1, :, 38].sum() > 0 and not run.table["deferred"].any()
