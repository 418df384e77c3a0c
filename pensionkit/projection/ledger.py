"""The yearly loop over pensions: age, die, leave survivors, start, award, pay.

A stock is by [measure, origin, pool, sex, age, path]:

- measure: PEOPLE, or their yearly pensions together in WON;
- origin: those who had left by the indexation rule's cut-off year, then the rest;
- pool: whatever else an engine keeps apart, such as separate funds or cohorts with different laws;
- age: at the year's end, from 0. An array may stop at the last age at which it holds anyone.

Years run from the valuation year, whose row has the opening stock, that stock's part in the year's
payments, and no flows.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, cell_sum
from pensionkit.actuarial.life_table import AGES
from pensionkit.actuarial.route import Route
from pensionkit.projection.conservation import conserved
from pensionkit.projection.indexation import ORIGINS, Rises

PEOPLE, WON = MEASURES = (0, 1)
RETIRED, DISABLED, SURVIVORS, WAITING = "retired", "disabled", "survivors", "waiting"


class Awards(NamedTuple):
    """New pensions by [year, pool, sex, age, path]."""

    people: Floats
    won: Floats


class Stock(NamedTuple):
    """One kind of pension. A survivor's award sits in the pool, sex and age of the member who died."""

    opening: Floats  # [measure, pool, sex, age]
    dying: Floats  # [year, sex, age, path]: the chance that a pension ends; 1 at the last age
    awards: Awards


class Queues(NamedTuple):
    """The pools of those waiting, each of one origin and start age. Their stock has no other origin."""

    origin: Ints
    pool: Ints  # of the retired, which it joins
    start_age: Ints
    cover: Floats  # [measure, queue, age]: what a death leaves, against a pensioner's
    rise: Floats  # [year, path]: the factor by which a pension grows while it waits


class Plan(NamedTuple):
    """What an engine hands to the loop."""

    rises: Rises
    stocks: dict[str, Stock]
    widowing: Floats  # [year, measure, pool, sex, age, path]: the survivor's part of what a death ends
    spouse_ages: Ints  # [the deceased's sex, age]
    opening_weight: float  # of the year's opening pensions, against its closing ones, in what is paid
    queues: Queues | None = None
    withheld: Floats | None = None  # [age]: the share of the retired's pensions that is not paid


@dataclass(frozen=True)
class Book:
    """What became of one stock. Sums are by [year, measure, origin, pool, path]."""

    opening: Floats  # a year older and raised
    ended: Floats
    closing: Floats
    new: Floats  # [year, measure, path]
    paid: Floats  # [year, origin, pool, path]: won
    cells: Floats  # [year, *the stock's axes], if they are kept
    rises: list[Floats]  # with the cells: the factor by which each projected year raised those of the last

    def total(self, measure: int = PEOPLE) -> Floats:
        """[year, path]"""
        return self.closing[:, measure].sum(axis=(1, 2))

    def by_age(self, measure: int = PEOPLE) -> Floats:
        """[year, sex, age, path], for all the life table's ages."""
        held = self.cells[:, measure, ..., : len(AGES), :].sum(axis=(1, 2))
        return np.pad(held, ((0, 0), (0, 0), (0, len(AGES) - held.shape[2]), (0, 0)))

    def standing(self, year: int) -> tuple[Floats, Floats]:
        """The first path's people and yearly won at that year's end, each by [sex, age]."""
        return self.by_age(PEOPLE)[year, ..., 0], self.by_age(WON)[year, ..., 0]


def carry(plan: Plan, keep: Collection[str] = ()) -> dict[str, Book]:
    """Step through the years. Only the stocks named in `keep` keep their cells, which are large."""
    ledger = Ledger(plan, keep)
    for year in range(1, len(plan.rises.years)):
        ledger.age(year)
        deaths = ledger.die(year)
        ledger.leave_survivors(year, deaths)
        ledger.start(year)
        ledger.award(year)
        ledger.pay(year)
    ledger.check()
    return ledger.books


class Ledger:
    """The stocks as they stand, and the books so far."""

    def __init__(self, plan: Plan, keep: Collection[str]) -> None:
        self.plan, self.keep, self.years, self.origins = plan, keep, plan.rises.years, plan.rises.origins
        self.stocks: dict[str, Floats] = {}
        self.books: dict[str, Book] = {}
        for kind, stock in plan.stocks.items():
            self._open(kind, stock)
        self.withheld = np.zeros(self.books[RETIRED].paid.shape)
        self._to_spouses = _spouses(plan, self.stocks[RETIRED].shape[:-1], self.stocks[SURVIVORS].shape[:-1])
        if plan.queues:
            self._as_retired = _cover(plan.queues, self.stocks[WAITING].shape[:-1], self._to_spouses.source)

    def _open(self, kind: str, stock: Stock) -> None:
        """Those who had left by the valuation date are the first origin."""
        years, paths = len(self.years), stock.dying.shape[-1]
        shape = (len(MEASURES), 1 if kind == WAITING else ORIGINS, *stock.opening.shape[1:], paths)
        cells = self.stocks[kind] = np.zeros(shape)
        cells[:, 0] = stock.opening[..., None]
        opening, ended, closing = np.zeros((3, years, *shape[:3], paths))
        paid = np.zeros((years, *shape[1:3], paths))
        new = np.zeros((years, len(MEASURES), paths))
        for measure, awarded in enumerate(stock.awards):
            new[:, measure] = cell_sum(awarded).sum(axis=1)
        kept = np.empty((years * (kind in self.keep), *shape))
        closing[0], kept[:1] = cell_sum(cells), cells
        paid[0] = (1 - self.plan.opening_weight) * closing[0, WON]
        self.books[kind] = Book(opening, ended, closing, new, paid, kept, [])

    def age(self, year: int) -> None:
        """Everyone is a year older. Pensions in payment rise by the rule, and those that wait with pay."""
        for kind, before in self.stocks.items():
            if self.plan.queues and kind == WAITING:
                rise = self.plan.queues.rise[year]
            else:
                rise = self.plan.rises.factor(year, before[WON], before[PEOPLE])
            before[WON] *= rise
            aged = self.stocks[kind] = np.zeros(before.shape)
            aged[..., 1:, :] = before[..., :-1, :]
            self.books[kind].opening[year] = cell_sum(aged)
            if kind in self.keep:
                self.books[kind].rises.append(rise)
        self._withhold(year, self.plan.opening_weight)

    def die(self, year: int) -> dict[str, Floats]:
        """Deaths end their pensions."""
        deaths = {}
        for kind, stock in self.stocks.items():
            deaths[kind] = stock * self.plan.stocks[kind].dying[year]
            stock -= deaths[kind]
            self.books[kind].ended[year] = cell_sum(deaths[kind])
        return deaths

    def leave_survivors(self, year: int, deaths: dict[str, Floats]) -> None:
        """Some of the retired, of those waiting and of the members who died leave a spouse a pension."""
        dead = deaths[RETIRED]
        if self.plan.queues:
            dead = dead + self._as_retired(deaths[WAITING])
        left = dead * self.plan.widowing[year][:, None]
        self.books[SURVIVORS].new[year] += cell_sum(left).sum(axis=(1, 2))
        _add(left[:, self.origins[year]], self.plan.stocks[SURVIVORS].awards, year)
        self.stocks[SURVIVORS] += self._to_spouses(left)

    def start(self, year: int) -> None:
        """Those who have waited until their start age retire."""
        if queues := self.plan.queues:
            waiting, each = self.stocks[WAITING][:, 0], np.arange(len(queues.start_age))
            starting = waiting[:, each, :, queues.start_age]  # [queue, measure, sex, path]
            waiting[:, each, :, queues.start_age] = 0
            self.stocks[RETIRED][:, queues.origin, queues.pool, :, queues.start_age] += starting
            started = starting.sum(axis=(0, 2))
            self.books[RETIRED].new[year] += started
            self.books[WAITING].new[year] -= started

    def award(self, year: int) -> None:
        """The year's new pensions begin, or begin to wait."""
        for kind, stock in self.stocks.items():
            if kind != SURVIVORS:
                origin = 0 if kind == WAITING else self.origins[year]
                _add(stock[:, origin], self.plan.stocks[kind].awards, year)

    def pay(self, year: int) -> None:
        """The year's payments lie between the opening pensions and the closing ones."""
        first = self.plan.opening_weight
        for kind, stock in self.stocks.items():
            book = self.books[kind]
            book.closing[year] = cell_sum(stock)
            if kind in self.keep:
                book.cells[year] = stock
            if kind != WAITING:
                book.paid[year] = first * book.opening[year, WON] + (1 - first) * book.closing[year, WON]
        self._withhold(year, 1 - first)
        self.books[RETIRED].paid[year] -= self.withheld[year]

    def _withhold(self, year: int, weight: float) -> None:
        """From the retired's pensions as they now stand, which have this weight in the year's."""
        if self.plan.withheld is not None:
            self.withheld[year] += weight * (self.plan.withheld @ self.stocks[RETIRED][WON]).sum(axis=2)

    def check(self) -> None:
        """Set each stock against its flows, which were counted before they were placed in it."""
        years, last = self.years[1:], 1 - self.plan.opening_weight
        for kind, book in self.books.items():
            opening, ended, closing = (
                part[1:].sum(axis=(2, 3)) for part in (book.opening, book.ended, book.closing)
            )
            conserved(f"The {kind} who grew older", years, opening[:, PEOPLE], book.total()[:-1])
            for measure, what in (PEOPLE, f"The {kind}"), (WON, f"The pensions of the {kind}"):
                flows = opening[:, measure], -ended[:, measure], book.new[1:, measure]
                conserved(what, years, closing[:, measure], *flows)
            if kind != WAITING:
                due = (book.paid + self.withheld if kind == RETIRED else book.paid)[1:].sum(axis=(1, 2))
                change = last * (book.new[1:, WON] - ended[:, WON])
                conserved(f"The payments to the {kind}", years, due, opening[:, WON], change)


def _add(stock: Floats, awards: Awards, year: int) -> None:
    """To a stock by [measure, pool, sex, age, path]."""
    ages = awards.won.shape[3]
    stock[PEOPLE, :, :, :ages] += awards.people[year]
    stock[WON, :, :, :ages] += awards.won[year]


def _spouses(plan: Plan, retired: tuple[int, ...], survivors: tuple[int, ...]) -> Route:
    """From the dead to their spouses. Survivors who have one pool take all the others into it."""
    measure, origin, pool, sex, _ = np.indices(retired, sparse=True)
    places = measure, origin, np.minimum(pool, survivors[2] - 1), 1 - sex, plan.spouse_ages
    return Route(retired, survivors, places, np.ones(retired))


def _cover(queues: Queues, waiting: tuple[int, ...], retired: tuple[int, ...]) -> Route:
    """From deaths while waiting to the pensioners' deaths that would leave as much."""
    measure, _, queue, sex, age = np.indices(waiting, sparse=True)
    places = measure, queues.origin[queue], queues.pool[queue], sex, age
    return Route(waiting, retired, places, queues.cover[:, None, :, None])
