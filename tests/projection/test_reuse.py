"""A result that is kept for reuse is never a stale one."""

import numpy as np
import pandas as pd
import pytest

from pensionkit.actuarial.sampling import generator
from pensionkit.basis import load
from pensionkit.projection.environment import environment
from pensionkit.projection.reuse import forget, reused
from pensionkit.results import project
from pensionkit.risk.shocks import disturbed, draw_departures


@pytest.fixture(scope="module")
def basis():
    return load("geps-2025").with_values({"horizon": 2032})


@pytest.mark.parametrize(
    "values",
    [
        {"law.vesting_years": 15},
        {"law.accrual_rate": 0.01},
        {"law.early.reduction": 0.1},
        {"law.indexation.cut_off_year": 2028},
        {"elections.years_kept": 13},
        {"exits.multiplier": 1.5},
        {"members.bought_in": None},
        {"mortality.multiplier": 2},
        {"conventions.exits_include_deaths": True},
        {"pensioners.retired.women": 0.5},
    ],
    ids=lambda values: next(iter(values)),
)
def test_a_changed_basis_gives_what_a_first_run_would(basis, values):
    before, after = project(basis).table, project(basis.with_values(values)).table
    forget()
    pd.testing.assert_frame_equal(after, project(basis.with_values(values)).table, check_exact=True)
    assert not after.equals(before)


def test_a_changed_file_is_read_again(basis, tmp_path):
    file = tmp_path / "members.csv"
    own = basis.with_values(
        {
            "members.census": {
                "file": str(file),
                "scale_head_count": True,
                "reconstruct": ["group"],
                "amounts": "monthly",
            }
        }
    )
    for count in (7, 300):
        file.write_text(
            f"sex,age,service,count,pay\nM,40,10,{count},5000000\nF,40,10,1,5000000\n", encoding="utf-8"
        )
        assert project(own).detail.members.serving[0].sum() == pytest.approx(count + 1)


def test_another_law_shares_the_members_and_cannot_alter_them(basis):
    members = project(basis).detail.members
    assert project(basis.with_values({"law.accrual_rate": 0.01})).detail.members is members
    with pytest.raises(ValueError, match="read-only"):
        members.serving[0] = 0


def test_a_stage_cannot_read_what_it_has_not_named(basis):
    stage = reused("law.early")(lambda shown: np.array(shown.law.accrual_rate.values))
    with pytest.raises(AttributeError, match="accrual_rate"):
        stage(basis)


def test_paths_share_their_members_and_give_what_a_first_run_would(basis):
    env = environment(basis)
    years = env.years[-1] - basis.valuation_year
    one, other = (
        disturbed(env, basis.risk, draw_departures(basis.risk, generator(1, n), years)) for n in (0, 1)
    )
    first, second = project(basis, one), project(basis, other)
    assert second.detail.members is first.detail.members and second.detail.earnings is first.detail.earnings
    assert not np.array_equal(second.detail.awards.granted, first.detail.awards.granted)
    forget()
    pd.testing.assert_frame_equal(second.table, project(basis, other).table, check_exact=True)
