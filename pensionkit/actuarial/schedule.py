"""A value that changes with the year, the age or the length of service."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import compress

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import Floats


@dataclass(frozen=True)
class Schedule:
    """Steps that each hold from their key on, or straight lines between the keys; flat beyond both ends.

    A step by year may start within one: 2013.5 is 1 July 2013.
    """

    keys: tuple[float, ...]
    values: tuple[float, ...]
    linear: bool = False
    by: str = "year"

    def at(self, keys: ArrayLike) -> Floats:
        """The values at `keys`, in their shape. A year in which a step falls has its mean."""
        where = np.asarray(keys, float)
        if self.linear:
            return np.asarray(np.interp(where, self.keys, self.values))
        if self._dates_within_years():
            return self.total(np.floor(where), np.floor(where) + 1)
        return self.on(where)

    def on(self, dates: ArrayLike) -> Floats:
        """The value in force on each date. A straight line holds each year's value for that year."""
        if self.linear:
            return self.at(np.floor(dates))
        if len(self.keys) == 1:
            return np.full(np.shape(dates), float(self.values[0]))
        return np.asarray(np.asarray(self.values)[np.searchsorted(self.keys[1:], dates, side="right")])

    def total(self, start: ArrayLike, end: ArrayLike) -> Floats:
        """The sum between two dates, each year or part of one at its own value."""
        first, last = np.asarray(start, float), np.asarray(end, float)
        years = np.arange(np.floor(min(first.min(), last.min())), np.ceil(max(first.max(), last.max())) + 2)
        dates = np.union1d(years, self._dates_within_years())
        running = np.concatenate([[0.0], np.cumsum(self.on(dates[:-1]) * np.diff(dates))])
        return np.asarray(np.interp(last, dates, running) - np.interp(first, dates, running))

    def combine(
        self, other: Schedule, how: Callable[[Floats, Floats], Floats], start: int | None
    ) -> Schedule:
        """`how(own value, other's value)` at every key from `start` on."""
        if start is None and len(other.keys) == 1:
            values = how(np.asarray(self.values), other.at(self.keys))
            return Schedule(self.keys, tuple(values.tolist()), self.linear, self.by)
        edges = [key for part in (self, other) if len(part.keys) > 1 for key in part.keys]
        edges += [] if start is None else [start - 1, start]
        whole = range(int(min(edges)), int(max(edges)) + 1)
        keys = sorted({*whole, *self._dates_within_years(), *other._dates_within_years()})
        values = how(self.on(keys), other.on(keys))
        if start is not None:
            values = np.where(np.array(keys) >= start, values, self.on(keys))
        moved = np.concatenate([[True], np.diff(values) != 0])
        return Schedule(tuple(compress(keys, moved)), tuple(values[moved].tolist()), False, self.by)

    def _dates_within_years(self) -> list[float]:
        return [key for key in self.keys if key % 1] if self.by == "year" and not self.linear else []

    def as_data(self) -> float | dict:
        """The form that a parameter file gives."""
        if len(self.keys) == 1:
            return self.values[0]
        points = dict(zip(self.keys, self.values, strict=True))
        return {"linear": points} if self.linear else points
