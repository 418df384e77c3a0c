"""Where in the ledger each award goes.

A route takes an amount for each person, by [year, service, group, sex, 1 or entry age, path], and gives the
sum over the people by [year, pool, sex, age, path]. The retired have a pool for each hiring cohort of the
survivor's rate. A start age is known on leaving, so those waiting need no axis for their age then.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import AGES, SEXES
from pensionkit.actuarial.route import Route
from pensionkit.engines.occupational.benefits import death_factor, early_factor
from pensionkit.engines.occupational.choices import Choices
from pensionkit.engines.occupational.people.members import People
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.service import hiring_cohort
from pensionkit.projection.indexation import EARLIER_LEAVERS, ORIGINS, cut_off_year, origin_of


class Terms(NamedTuple):
    """All that routes take from the law. The first four are shaped to broadcast over the grid."""

    start_age: Ints
    early: Floats
    pool: Ints
    origin: Ints
    pools: int
    early_factor: Floats  # [years early]
    death_factor: Floats  # [years early]


class Routes(NamedTuple):
    terms: Terms
    retiring: Route  # at once, in full or early
    retiring_pensions: Route  # the same people, less the cut for an early claim
    waiting: Route
    dying: Route  # in service
    dying_pensions: Route  # the same people, less the cut for a death before the start age
    queues: tuple[Ints, ...]  # the origin, the pool and the start age of each
    already_waiting: Floats  # at the valuation date, by [measure, queue, sex, age]


def routes(basis: OccupationalBasis, people: People, chosen: Choices, like: Routes | None = None) -> Routes:
    """`like` are the same people's under another law. To reuse them saves a third of a projection's time."""
    law, grid = basis.law, people.grid
    pool = hiring_cohort(law.survivor_rate, grid.on_leaving.start)
    origin = origin_of(grid.years.reshape(-1, 1, 1, 1, 1), cut_off_year(basis))
    factors = early_factor(law, AGES), death_factor(law, AGES)
    terms = Terms(chosen.start_age, chosen.early, pool, origin, len(law.survivor_rate), *factors)
    if like and all(
        np.array_equal(np.asarray(one), np.asarray(other))
        for one, other in zip(terms, like.terms, strict=True)
    ):
        return like
    return _routes(people, terms)


def _routes(people: People, terms: Terms) -> Routes:
    grid, (_, leavers, deaths, _) = people.grid, people.members
    year, sex = np.arange(len(grid.years)).reshape(-1, 1, 1, 1, 1), np.arange(len(SEXES))[:, None]
    age = np.minimum(grid.ages, grid.last_age)[:, None, None, :]
    wait = np.maximum(terms.start_age - age, 0)
    waiting = leavers * ((wait > 0) - terms.early)

    # There is a queue for each origin, pool and start age that anyone has.
    kinds = (ORIGINS, terms.pools, len(AGES) + 1)
    kind = np.ravel_multi_index((terms.origin, terms.pool, terms.start_age), kinds)
    # Of those waiting at the valuation date, by age. Whoever is overdue starts in the first year.
    first_start = np.maximum(people.waiting_start_age, AGES + 1)
    first_kind = np.ravel_multi_index((EARLIER_LEAVERS, 0, first_start), kinds)
    shared_axes = tuple(axis for axis, size in enumerate(kind.shape) if size == 1)
    joined = kind[(waiting > 0).any(axis=shared_axes, keepdims=True)]
    used = np.unique(np.r_[first_kind[0], first_kind[people.waiting.any(axis=(0, 1))], joined])
    queue, queues = np.minimum(np.searchsorted(used, kind), len(used) - 1), np.unravel_index(used, kinds)
    ages = max(queues[-1].max(), grid.last_age) + 1

    def route(people_by_cell: Floats, place: Ints = terms.pool, places: int = terms.pools) -> Route:
        shape = (len(grid.years), places, len(SEXES), ages)
        return Route(people.pooled.leavers.shape, shape, (year, place, sex, age), people_by_cell)

    return Routes(
        terms=terms,
        retiring=route(leavers * ((wait == 0) + terms.early)),
        retiring_pensions=route(leavers * ((wait == 0) + terms.early * terms.early_factor[wait])),
        waiting=route(waiting, queue, len(used)),
        dying=route(deaths),
        dying_pensions=route(deaths * terms.death_factor[wait]),
        queues=queues,
        already_waiting=(people.waiting[:, None] * (used[:, None] == first_kind)[:, None])[..., :ages],
    )
