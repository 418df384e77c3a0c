"""Each check of the books fails when a flow that it covers is broken."""

from dataclasses import replace

import numpy as np
import pytest

from pensionkit.actuarial.route import Route
from pensionkit.basis import load
from pensionkit.engines import model_scheme
from pensionkit.engines.model_scheme import expectation
from pensionkit.engines.national import awards, contributors, pensions, prepare
from pensionkit.engines.occupational import table
from pensionkit.engines.occupational.people import members
from pensionkit.projection import finances, ledger, population
from pensionkit.projection.conservation import ConservationError
from pensionkit.projection.ledger import Ledger
from pensionkit.results import project


def stops(monkeypatch, basis, owner, name, break_it, check):
    sound = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given, **named: break_it(sound(*given, **named)))
    with pytest.raises(ConservationError, match=f"^{check} are not conserved"):
        project(basis)


def short(name):
    return load(name).with_values({"horizon": 2028})


def halved(result):
    return result / 2


def part_halved(name):
    return lambda result: result._replace(**{name: getattr(result, name) / 2})


def key_halved(name):
    return lambda result: result | {name: result[name] / 2}


def if_money(result):
    return result / 2 if result.max() > 1e6 else result


def without_interest(path):
    return path._replace(
        fund=path.fund - path.investment_income.cumsum(axis=0), investment_income=0 * path.fund
    )


@pytest.mark.parametrize("basis", ["tp-2025", "nps-2025"])
@pytest.mark.parametrize(
    ("step", "kind", "measure", "check"),
    [
        ("age", "retired", 0, "The retired and their pensions"),
        ("die", "retired", 0, "The retired and their pensions"),
        ("die", "survivors", 1, "The survivors and their pensions"),
        ("leave_survivors", "survivors", 0, "The survivors and their pensions"),
        ("leave_survivors", "survivors", 1, "The survivors and their pensions"),
        ("start", "retired", 1, "The retired and their pensions"),
        ("award", "retired", 0, "The retired and their pensions"),
        ("pay", "retired", 0, "The retired who grew older"),
    ],
)
def test_a_step_of_the_year_that_loses_people_or_money(monkeypatch, basis, step, kind, measure, check):
    sound = getattr(Ledger, step)

    def leaking(self, *given):
        result = sound(self, *given)
        self.cells(kind)[measure] *= 0.999
        return result

    monkeypatch.setattr(Ledger, step, leaking)
    with pytest.raises(ConservationError, match=f"^{check} are not conserved"):
        project(short(basis))


@pytest.mark.parametrize("basis", ["tp-2025", "nps-2025"])
def test_payments_that_are_not_the_pensions(monkeypatch, basis):
    sound = Ledger.pay

    def underpaying(self, year):
        sound(self, year)
        self.books["retired"].paid[year] /= 2

    monkeypatch.setattr(Ledger, "pay", underpaying)
    with pytest.raises(ConservationError, match="^The payments to the retired"):
        project(short(basis))


@pytest.mark.parametrize("basis", ["tp-2025", "nps-2025"])
@pytest.mark.parametrize(
    ("owner", "name", "break_it", "check"),
    [
        (ledger, "_spouses", lambda route: Spoilt(route, halved), "The survivors and their pensions"),
        (finances, "roll_fund", part_halved("investment_income"), "The fund's assets"),
        (finances, "roll_fund", without_interest, "The fund's returns"),
    ],
)
def test_what_the_engines_share(monkeypatch, basis, owner, name, break_it, check):
    stops(monkeypatch, short(basis), owner, name, break_it, check)


class Spoilt:
    def __init__(self, route, spoil):
        self.route, self.spoil = route, spoil

    def __call__(self, amounts):
        return self.spoil(self.route(amounts))


def if_awards(spoil):
    """Only the routes of awards have an axis of years, of which there are four."""
    return lambda result: spoil(result) if len(result) == 4 else result


@pytest.mark.parametrize(
    ("owner", "name", "break_it", "check"),
    [
        (members, "entrant_shares", halved, "Members"),
        (members, "_project", part_halved("leavers"), "Members"),
        (members, "_project", part_halved("deaths"), "Members"),
        (table, "award_counts", key_halved("pension_lump_sum"), "Leavers"),
        (Route, "__call__", if_awards(halved), "New pensioners"),
        (Route, "__call__", if_awards(if_money), "New pensions"),
    ],
)
def test_the_occupational_engine(monkeypatch, owner, name, break_it, check):
    stops(monkeypatch, short("tp-2025"), owner, name, break_it, check)


def test_pensions_that_start_and_go_on_waiting(monkeypatch):
    sound = Ledger.start

    def twice(self, year):
        waiting = np.copy(self.waiting.cells)
        sound(self, year)
        self.waiting.cells = waiting

    monkeypatch.setattr(Ledger, "start", twice)
    with pytest.raises(ConservationError, match="^The waiting"):
        project(short("tp-2025"))


@pytest.mark.parametrize(
    ("owner", "name", "break_it", "check"),
    [
        (population, "yearly_survival", lambda survival: survival**2, "residents"),
        (population, "fertility_by_age", halved, "births for each woman"),
        (population, "_migrants", halved, "residents"),
        (population, "_deaths", halved, "residents"),
        (contributors, "_running_totals", halved, "years of service"),
        (awards, "_deaths_before_claiming", halved, "those yet to claim"),
        (prepare, "rates", lambda rates: replace(rates, claiming=rates.claiming / 2), "those yet to claim"),
        (pensions, "cohorts", part_halved("paid"), "contributions"),
    ],
)
def test_the_national_engine(monkeypatch, owner, name, break_it, check):
    stops(monkeypatch, short("nps-2025"), owner, name, break_it, check)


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
