"""What must hold between two runs of the national engine."""

import numpy as np
import pandas as pd
import pytest
from pydantic import BaseModel

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis import Change, load
from pensionkit.results import project

YEAR = 2031


@pytest.fixture(scope="module")
def basis():
    return load("nps-2025").with_values({"horizon": 2040})


def schedules_by_year(value, key=""):
    if isinstance(value, BaseModel | dict):
        for name, part in dict(value).items():
            yield from schedules_by_year(part, f"{key}.{name}".lstrip("."))
    elif isinstance(value, Schedule) and value.by == "year":
        yield key


@pytest.mark.parametrize("name", ["nps-1999", "nps-2025"])
def test_a_change_moves_nothing_before_its_year(name):
    basis = load(name).with_values({"horizon": YEAR + 2})
    before = project(basis).table
    by_birth = ("start_age", "pensioner_rate")
    for key in schedules_by_year(basis):
        if not key.endswith(by_birth) and not key.startswith(("careers", "risk")):
            after = project(basis.with_changes([Change(key=key, scale=0.9, **{"from": YEAR})])).table
            pd.testing.assert_frame_equal(after.loc[: YEAR - 1], before.loc[: YEAR - 1], rtol=1e-10, obj=key)


def test_a_scheme_that_reopens_does_not_look_ahead_to_its_incomes(basis):
    closed = basis.with_changes(
        [Change(key="membership.participation", scale={2028: 0, 2035: 1}, **{"from": 2028})]
    )
    richer = closed.with_changes(
        [Change(key="membership.groups.workplace.income_level", set=2, **{"from": 2035})]
    )
    pd.testing.assert_frame_equal(*(project(one).table.loc[:2034] for one in (closed, richer)))


def test_inflation_alone_moves_real_figures_only_by_the_lag_of_the_rises(basis):
    usual, high = (
        project(basis.with_changes([Change(key="economy.inflation", set=rate, **{"from": 2026})])).table
        for rate in (0.02, 0.07)
    )
    real = high.div(high["price_index"], axis=0) / usual.div(usual["price_index"], axis=0)
    assert real[["payroll", "income", "administration"]].to_numpy() == pytest.approx(1)
    assert real.loc[2027:, ["a_value", "benefits"]].to_numpy() == pytest.approx(1.02 / 1.07, rel=3e-3)


def test_the_limit_of_ones_own_income_binds_in_cohorts_too(basis):
    generous = {"law.replacement_rate": 1.5, "law.full_career": 10, "claims.deferred_share": 0}
    detail = project(basis.with_values(generous)).detail
    credits, new = detail.awarded.credits, detail.awarded.pensions
    income = (credits.points / np.maximum(credits.service, 1))[-1, 0] * detail.incomes.a_value[-1]
    for people, won in (new["retired"], new["disabled"]):
        assert (won[-1, 0] <= 1.000001 * people[-1, 0] * income).all()
    assert won[-1, 0, :, 50] == pytest.approx(people[-1, 0, :, 50] * income[:, 50])
