"""Each check of the books fails when a flow that it covers is broken."""

import numpy as np
import pytest

from pensionkit.basis import load
from pensionkit.engines import model_scheme
from pensionkit.engines.model_scheme import expectation
from pensionkit.engines.occupational.stages import accounts, members, pensions, sequence
from pensionkit.engines.occupational.stages.routes import Routes
from pensionkit.projection.conservation import ConservationError
from pensionkit.projection.reuse import forget
from pensionkit.results import project


@pytest.fixture(autouse=True)
def nothing_reused():
    forget()
    yield
    forget()


def halved(result):
    return result / 2


def part_halved(name):
    return lambda result: result._replace(**{name: getattr(result, name) / 2})


def key_halved(name):
    return lambda result: result | {name: result[name] / 2}


def if_money(result):
    return result / 2 if result.max() > 1e6 else result


def without_interest(path):
    return path._replace(fund=path.fund - path.investment_income.cumsum(), investment_income=0 * path.fund)


@pytest.mark.parametrize(
    ("owner", "name", "break_it", "check"),
    [
        (members, "entrant_shares", halved, "Members"),
        (sequence, "award", part_halved("leavers"), "Members"),
        (sequence, "award", part_halved("deaths"), "Members"),
        (accounts, "award_counts", key_halved("pension_lump_sum"), "Leavers"),
        (Routes, "gather", halved, "Pensioners"),
        (Routes, "gather", if_money, "Pension amounts"),
        (Routes, "to_spouses", halved, "Survivors"),
        (Routes, "to_spouses", if_money, "Survivors' amounts"),
        (pensions, "_carry", lambda stock: stock._replace(closing=stock.closing / 2), "Pensioners"),
        (pensions, "_carry", lambda s: s._replace(growth=None), "Pension amounts"),
        (accounts, "paid", halved, "Pensions paid"),
        (accounts, "roll_fund", part_halved("investment_income"), "The fund's assets"),
        (accounts, "roll_fund", without_interest, "The fund's returns"),
    ],
)
def test_the_occupational_engine(monkeypatch, owner, name, break_it, check):
    basis, sound = load("tp-2025").with_values({"horizon": 2028}), getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: break_it(sound(*given)))
    with pytest.raises(ConservationError, match=f"^{check} are not conserved in 2026"):
        project(basis)


def test_pensions_that_start_for_the_dead(monkeypatch):
    sound = Routes.__init__

    def nobody_dies_waiting(routes, *given):
        sound(routes, *given)
        routes.alive, routes.per_life = np.ones(routes.alive.shape), np.ones(routes.per_life.shape)

    monkeypatch.setattr(Routes, "__init__", nobody_dies_waiting)
    with pytest.raises(ConservationError, match="^Deferred pensioners"):
        project(load("tp-2025").with_values({"horizon": 2035}))


@pytest.mark.parametrize(
    ("owner", "name", "break_it", "check"),
    [
        (expectation, "recruit_flows", key_halved("leavers"), "Posts"),
        (expectation, "recruit_flows", key_halved("members"), "Posts"),
        (model_scheme, "fund_by_year", halved, "The fund's assets"),
        (model_scheme, "interest_by_year", halved, "The fund's assets"),
    ],
)
def test_the_model_scheme(monkeypatch, owner, name, break_it, check):
    basis, sound = load("geps-2005"), getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: break_it(sound(*given)))
    with pytest.raises(ConservationError, match=f"^{check} are not conserved in 2006"):
        project(basis)
