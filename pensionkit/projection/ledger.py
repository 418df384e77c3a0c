"""The yearly loop over pensions: age, die, leave survivors, start, award, pay.

A stock is by [measure, origin, pool, sex, age, path]:

- measure: PEOPLE, or their yearly pensions together in WON;
- origin: those who had left by the indexation rule's cut-off year, then the rest;
- pool: a kind of pension, and whatever else an engine keeps apart within it, such as separate funds;
- age: at the year's end, from 0. An array may stop at the last age at which it holds anyone.

Years run from the valuation year, whose row has the opening stock, that stock's part in the year's
payments, and no flows.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, cell_sum, older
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


class Kind(NamedTuple):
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
    kinds: dict[str, Kind]
    widowing: Floats  # [year, measure, pool, sex, age, path]: the survivor's part of what a death ends
    spouse_ages: Ints  # [the deceased's sex, age]
    opening_weight: float  # of the year's opening pensions, against its closing ones, in what is paid
    queues: Queues | None = None
    withheld: Floats | None = None  # [age]: the share of the retired's pensions that is not paid


@dataclass(frozen=True)
class Book:
    """What became of one kind. Sums are by [year, measure, origin, pool, path]."""

    opening: Floats  # a year older and raised
    ended: Floats
    closing: Floats
    new: Floats  # [year, measure, path]
    paid: Floats  # [year, origin, pool, path]: won
    cells: Floats  # [year, *a stock's axes], if they are kept
    rises: list[Floats]  # with the cells: the factor that raised them into each projected year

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
    """Step through the years. Only the kinds named in `keep` keep their cells, which are large."""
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


class Stock:
    """The cells of some kinds of pension, side by side along the pools, with their sums by year."""

    def __init__(self, kinds: dict[str, Kind], origins: int) -> None:
        sizes = [kind.opening.shape[1] for kind in kinds.values()]
        ends = np.cumsum(sizes)
        self.pools = {
            name: slice(end - size, end) for name, size, end in zip(kinds, sizes, ends, strict=True)
        }
        by_pool = [kind.dying for kind, size in zip(kinds.values(), sizes, strict=True) for _ in range(size)]
        self.dying = np.stack(by_pool, axis=1) if len(kinds) > 1 else by_pool[0][:, None]
        years, paths = len(self.dying), self.dying.shape[-1]
        self.cells = np.zeros((len(MEASURES), origins, sum(sizes), *self.dying.shape[2:]))
        # Those who had left by the valuation date are the first origin.
        self.cells[:, 0] = np.concatenate([kind.opening for kind in kinds.values()], axis=1)[..., None]
        self.opening, self.ended, self.closing = np.zeros((3, years, *self.cells.shape[:3], paths))
        self.paid = np.zeros(self.closing[:, WON].shape)


class Ledger:
    """The stocks as they stand, and the books so far."""

    def __init__(self, plan: Plan, keep: Collection[str]) -> None:
        self.plan, self.keep, self.origins = plan, keep, plan.rises.origins
        self.paying = Stock({name: kind for name, kind in plan.kinds.items() if name != WAITING}, ORIGINS)
        self.stocks = [self.paying]
        if plan.queues:
            self.waiting = Stock({WAITING: plan.kinds[WAITING]}, origins=1)
            self.stocks.append(self.waiting)
            self._as_retired = _cover(plan.queues, self.cells(WAITING), self.cells(RETIRED))
        self._to_spouses = _spouses(plan, self.cells(RETIRED), self.cells(SURVIVORS))
        self.books = {name: self._book(name, stock) for stock in self.stocks for name in stock.pools}
        self.withheld = np.zeros(self.books[RETIRED].paid.shape)
        self.pay(0)

    def cells(self, name: str) -> Floats:
        return self.waiting.cells if name == WAITING else self.paying.cells[:, :, self.paying.pools[name]]

    def _book(self, name: str, stock: Stock) -> Book:
        opening, ended, closing, paid = (
            sums[..., stock.pools[name], :]
            for sums in (stock.opening, stock.ended, stock.closing, stock.paid)
        )
        new = np.zeros(closing[:, :, 0, 0].shape)
        new[:, PEOPLE], new[:, WON] = (cell_sum(part).sum(axis=1) for part in self.plan.kinds[name].awards)
        kept = np.empty((len(new) if name in self.keep else 0, *self.cells(name).shape))
        return Book(opening, ended, closing, new, paid, kept, [])

    def age(self, year: int) -> None:
        """Everyone is a year older. Pensions in payment rise by the rule, and those that wait with pay."""
        rise = self.plan.rises.factor(year, self.paying.cells[WON], self.paying.cells[PEOPLE])
        self.paying.cells[WON] *= rise
        if self.plan.queues:
            self.waiting.cells[WON] *= self.plan.queues.rise[year]
        for stock in self.stocks:
            stock.cells = older(stock.cells, axis=-2)
            stock.opening[year] = cell_sum(stock.cells)
        for name, pools in self.paying.pools.items():
            if name in self.keep:
                self.books[name].rises.append(rise[:, pools] if self.plan.rises.depends_on_size else rise)
        self._withhold(year, self.plan.opening_weight)

    def die(self, year: int) -> list[Floats]:
        """Deaths end their pensions. Those of each stock are returned."""
        deaths = [stock.cells * stock.dying[year] for stock in self.stocks]
        for stock, dead in zip(self.stocks, deaths, strict=True):
            stock.cells -= dead
            stock.ended[year] = cell_sum(dead)
        return deaths

    def leave_survivors(self, year: int, deaths: list[Floats]) -> None:
        """Some of the retired, of those waiting and of the members who died leave a spouse a pension."""
        dead = deaths[0][:, :, self.paying.pools[RETIRED]]
        if self.plan.queues:
            dead = dead + self._as_retired(deaths[1])
        left = dead * self.plan.widowing[year][:, None]
        self.books[SURVIVORS].new[year] += cell_sum(left).sum(axis=(1, 2))
        _add(left[:, self.origins[year]], self.plan.kinds[SURVIVORS].awards, year)
        self.cells(SURVIVORS)[:] += self._to_spouses(left)

    def start(self, year: int) -> None:
        """Those who have waited until their start age retire."""
        if queues := self.plan.queues:
            waiting, each = self.waiting.cells[:, 0], np.arange(len(queues.start_age))
            starting = waiting[:, each, :, queues.start_age]  # [queue, measure, sex, path]
            waiting[:, each, :, queues.start_age] = 0
            self.cells(RETIRED)[:, queues.origin, queues.pool, :, queues.start_age] += starting
            started = starting.sum(axis=(0, 2))
            self.books[RETIRED].new[year] += started
            self.books[WAITING].new[year] -= started

    def award(self, year: int) -> None:
        """The year's new pensions begin, or begin to wait."""
        for name, kind in self.plan.kinds.items():
            if name != SURVIVORS:
                _add(self.cells(name)[:, 0 if name == WAITING else self.origins[year]], kind.awards, year)

    def pay(self, year: int) -> None:
        """The year's payments lie between the opening pensions and the closing ones."""
        for stock in self.stocks:
            stock.closing[year] = cell_sum(stock.cells)
        for name in self.keep:
            self.books[name].cells[year] = self.cells(name)
        paying, first = self.paying, self.plan.opening_weight
        paying.paid[year] = first * paying.opening[year, WON] + (1 - first) * paying.closing[year, WON]
        self._withhold(year, 1 - first)
        self.books[RETIRED].paid[year] -= self.withheld[year]

    def _withhold(self, year: int, weight: float) -> None:
        """From the retired's pensions as they now stand, which have this weight in the year's."""
        if self.plan.withheld is not None:
            self.withheld[year] += weight * (self.plan.withheld @ self.cells(RETIRED)[WON]).sum(axis=2)

    def check(self) -> None:
        """Set each kind against its flows, which were counted before they were placed in it."""
        years, last = self.plan.rises.years[1:], 1 - self.plan.opening_weight
        for name, book in self.books.items():
            opening, ended, closing = (
                part[1:].sum(axis=(2, 3)) for part in (book.opening, book.ended, book.closing)
            )
            conserved(f"The {name} who grew older", years, opening[:, PEOPLE], book.total()[:-1])
            conserved(f"The {name} and their pensions", years, closing, opening, -ended, book.new[1:])
            if name != WAITING:
                due = (book.paid + self.withheld if name == RETIRED else book.paid)[1:].sum(axis=(1, 2))
                change = last * (book.new[1:, WON] - ended[:, WON])
                conserved(f"The payments to the {name}", years, due, opening[:, WON], change)


def _add(stock: Floats, awards: Awards, year: int) -> None:
    """To a stock by [measure, pool, sex, age, path]."""
    ages = awards.won.shape[3]
    stock[PEOPLE, :, :, :ages] += awards.people[year]
    stock[WON, :, :, :ages] += awards.won[year]


def _spouses(plan: Plan, retired: Floats, survivors: Floats) -> Route:
    """From the dead to their spouses. Survivors who have one pool take all the others into it."""
    measure, origin, pool, sex, _ = np.ix_(*map(np.arange, retired.shape[:-1]))
    places = measure, origin, np.minimum(pool, survivors.shape[2] - 1), 1 - sex, plan.spouse_ages
    return Route(retired.shape[:-1], survivors.shape[:-1], places, 1.0)


def _cover(queues: Queues, waiting: Floats, retired: Floats) -> Route:
    """From deaths while waiting to the pensioners' deaths that would leave as much."""
    measure, _, queue, sex, age = np.ix_(*map(np.arange, waiting.shape[:-1]))
    places = measure, queues.origin[queue], queues.pool[queue], sex, age
    return Route(waiting.shape[:-1], retired.shape[:-1], places, queues.cover[:, None, :, None])
