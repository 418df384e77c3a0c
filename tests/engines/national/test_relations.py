"""What must hold between two runs of the national engine, and within the books of one."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pydantic import BaseModel

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis import Change, load
from pensionkit.engines.national.stages import accounts, awards, contributors, payments, sequence
from pensionkit.projection import population
from pensionkit.projection.conservation import ConservationError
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
    credits, new = detail.contributors.credits, detail.awards
    income = (credits.points / np.maximum(credits.service, 1))[-1, 0] * detail.contributors.a_value[-1]
    assert (new.amounts[-1, :2, 0] <= 1.000001 * new.counts[-1, :2, 0] * income).all()
    assert new.amounts[-1, 1, 0, :, 50] == pytest.approx(new.counts[-1, 1, 0, :, 50] * income[:, 50])


def halved(result):
    return result / 2


@pytest.mark.parametrize(
    ("module", "function", "spoil", "what"),
    [
        (population, "yearly_survival", lambda survival: survival**2, "residents"),
        (population, "fertility_by_age", halved, "births"),
        (population, "_migrants", halved, "residents"),
        (population, "_deaths", halved, "residents"),
        (contributors, "_accumulate", halved, "years of service"),
        (awards, "_deaths_before_claiming", halved, "yet to claim"),
        (sequence, "rates", lambda rates: replace(rates, claiming=rates.claiming / 2), "yet to claim"),
        (payments, "of_spouse", halved, "pensioners"),
        (payments, "_entries", halved, "pensioners"),
        (sequence, "contributors", lambda record: replace(record, paid=record.paid / 2), "fund"),
        (accounts, "_funds", lambda path: path._replace(fund=path.fund * 0.999), "fund"),
    ],
)
def test_a_broken_flow_stops_the_run(basis, monkeypatch, module, function, spoil, what):
    sound = getattr(module, function)
    monkeypatch.setattr(module, function, lambda *given, **named: spoil(sound(*given, **named)))
    with pytest.raises(ConservationError, match=what):
        project(basis.with_values({}))


def test_a_fund_that_earns_the_wrong_return_stops_the_run(basis, monkeypatch):
    sound = accounts.roll_fund
    monkeypatch.setattr(
        accounts, "roll_fund", lambda fund, flow, rate, when: sound(fund, flow, rate / 2, when)
    )
    with pytest.raises(ConservationError, match="fund"):
        project(basis)
