"""Who earns what. Everyone follows the basis's pay scale, each at a level of their own.

Benefits are not proportional to pay, so they are worked out for each level, on the axes
[year, service, level, sex, path], and only then averaged over the people of a cell.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio

# A census with more levels of pay than these together is valued on a ladder of them.
_QUANTILE_RUNGS, _EVEN_RUNGS = 64, 32


class PayLevels(NamedTuple):
    """The first levels are those of each group's recruits. A census adds a ladder of others."""

    seniority: Floats  # [service]
    levels: Floats  # [level, sex]: won a month with no service
    # With a census, the share at each rung by [service, group, sex, entry age, rung] at the valuation date.
    members: Floats | None = None

    def with_members(self, shape: tuple[int, ...], cells: Ints, people: Floats, own: Floats) -> PayLevels:
        """With `people` at their `own` levels, in `cells`, which are flat indices into `shape`."""
        rungs = np.union1d(self.levels, _ladder(own, people))
        # Someone between two rungs is shared between them, so that pay is kept.
        position = np.interp(own, rungs, np.arange(len(rungs)))
        below = position.astype(np.int64)
        held = np.zeros((int(np.prod(shape)), len(rungs)))
        np.add.at(held, (cells, below), people * (below + 1 - position))
        np.add.at(held, (cells, np.minimum(below + 1, len(rungs) - 1)), people * (position - below))
        shares = ratio(held, held.sum(axis=1, keepdims=True)).reshape(*shape, -1)
        levels = np.concatenate([self.levels, np.column_stack([rungs, rungs])])
        return PayLevels(self.seniority, levels, shares)

    @property
    def scale(self) -> Floats:
        """[service, level, sex, 1]: monthly income."""
        return np.multiply.outer(self.seniority, self.levels)[..., None]

    def each(self, by_level: Floats) -> Floats:
        """The mean for each cell, by [year, service, group, sex, 1 or entry age, path]."""
        if self.members is None:
            return by_level[:, :, :, :, None]
        services, groups, _, entry_ages, _ = self.members.shape
        means = np.repeat(by_level[:, :, :groups, :, None], entry_ages, axis=4)
        for year in range(min(len(by_level), services)):  # those of the census have `year` more years by now
            by_rung = by_level[year, year:, groups:].swapaxes(1, 2)[:, None]
            means[year, year:] = self.members[: services - year] @ by_rung
        return means

    def pooled(self, people: Floats) -> Floats:
        """`people` on the axes of `each`. Where pay ignores entry age, that saves most of the work."""
        return people if self.members is not None else np.einsum("...e->...", people)[..., None]

    def total(self, pooled: Floats, by_level: Floats) -> Floats:
        """The sum of an amount over people, by [year, service, 1, sex, path]."""
        return np.einsum("tdgse,tdgsep->tdsp", pooled, self.each(by_level))[:, :, None]


def _ladder(own: Floats, people: Floats) -> Floats:
    """The levels themselves if they are few; else rungs that lie closest where most people are."""
    _, first, codes = np.unique(np.log(own).round(9), return_index=True, return_inverse=True)
    distinct = own[first]
    if len(distinct) <= _QUANTILE_RUNGS + _EVEN_RUNGS:
        return distinct
    running = np.cumsum(np.bincount(codes, people)) / people.sum()
    quantiles = distinct[np.searchsorted(running, (np.arange(_QUANTILE_RUNGS) + 0.5) / _QUANTILE_RUNGS)]
    return np.union1d(quantiles, np.geomspace(distinct[0], distinct[-1], _EVEN_RUNGS))
