"""The ledger's backward twin: what a yearly pension of 1 is worth at the valuation date, wherever it stands.

It shares only the plan and the rises with the ledger. Arrays are by [year, origin, pool, sex, age, path].
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WAITING, WON, Book, Plan


class Values(NamedTuple):
    """A pension's value includes what it leaves to a survivor."""

    closing: Floats  # of 1 in the year's closing stock, which has been paid for that year
    awarded: Floats  # of 1 awarded in the year. A survivor's sits in the cell of the member who died

    def of_stock(self, book: Book) -> Floats:
        """By year, on a single path."""
        return np.einsum("toksap,toksap->t", book.cells[:, WON], self.closing)

    def of_awards(self, plan: Plan) -> Floats:
        """By [year, pool, sex, age, path], for the origin that each year's awards have."""
        return self.awarded[np.arange(len(self.awarded)), plan.rises.origins]


def pension_values(
    plan: Plan, books: dict[str, Book], cash: Floats, withheld: Floats | float = 0.0
) -> dict[str, Values]:
    """Of each kind in payment. `cash` is the value of 1 paid in each year, by [year, path].

    `withheld` is a further share of the retired's closing pensions, by [year, sex, age, path].
    """
    each_won = cash[:, None, None]  # [year, sex, age, path]

    def value(
        kind: str, paid: Floats = each_won, less: Floats | float = 0.0, on_death: Floats | float = 0.0
    ) -> Values:
        on_opening = (plan.opening_weight * paid)[:, None, None]
        on_closing = ((1 - plan.opening_weight) * paid - less)[:, None, None]
        dying = plan.kinds[kind].dying[:, None, None]
        flows = on_opening + (1 - dying) * on_closing + dying * on_death
        closing = _backward(flows, 1 - dying, books[kind].rises, books[kind].cells[:, WON].shape)
        return Values(closing, closing + on_closing)

    survivors = value(SURVIVORS)
    of_spouse = survivors.awarded[:, :, :, [[1], [0]], plan.spouse_ages]
    values = {kind: value(kind) for kind in plan.kinds if kind not in (RETIRED, SURVIVORS, WAITING)}
    paid = each_won if plan.withheld is None else each_won * (1 - plan.withheld[:, None])
    values[RETIRED] = value(RETIRED, paid, each_won * withheld, plan.widowing[:, None, WON] * of_spouse)
    return values | {SURVIVORS: Values(survivors.closing, of_spouse)}


def waiting_values(plan: Plan, in_payment: dict[str, Values], rising: bool = True) -> Values:
    """Of pensions that wait. Unless `rising`, they keep their amount until they start."""
    queues, dying = plan.queues, plan.kinds[WAITING].dying[:, None, None]
    assert queues is not None
    ages = dying.shape[4]

    def by_queue(of_retired: Floats) -> Floats:
        whole = np.broadcast_to(of_retired, in_payment[RETIRED].closing.shape)
        return whole[:, queues.origin, queues.pool, :, :ages][:, None]

    on_death = by_queue(plan.widowing[:, None, WON] * in_payment[SURVIVORS].awarded)
    on_death = on_death * queues.cover[WON, :, None, :, None]
    starts = (queues.start_age[:, None] == np.arange(ages))[:, None, :, None]
    flows = dying * on_death + (1 - dying) * starts * by_queue(in_payment[RETIRED].awarded)
    closing = _backward(flows, (1 - dying) * ~starts, list(queues.rise[1:] ** rising), flows.shape)
    return Values(closing, closing)


def _backward(flows: Floats, staying: Floats, rises: list[Floats], shape: tuple[int, ...]) -> Floats:
    """The value of 1 in the closing stock, if 1 that is a year older and raised brings `flows` in a year."""
    value = np.zeros(shape)
    for year in range(len(value) - 1, 0, -1):
        value[year - 1, ..., :-1, :] = (flows[year] + staying[year] * value[year])[..., 1:, :]
        value[year - 1] *= rises[year - 1]
    return value
