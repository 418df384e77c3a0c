"""Where each cell of one array goes in another."""

from __future__ import annotations

from math import prod

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from pensionkit.actuarial.arrays import Floats, Ints


class Route:
    """Adds the cells of a source into those of a target, for every path. Paths are the last axis of both.

    `places` gives each source cell's index along each axis of the target's `shape`. A source cell may go to
    several places, each with its weight: `places` and `weights` then have one more axis than `source`.
    """

    def __init__(
        self, source: tuple[int, ...], shape: tuple[int, ...], places: tuple[Ints, ...], weights: ArrayLike
    ) -> None:
        self.source, self.shape = source, shape
        cells = sum(place.astype(np.int32) * prod(shape[axis + 1 :]) for axis, place in enumerate(places))
        cells, weights = np.broadcast_arrays(cells, np.asarray(weights, float))
        firsts = np.arange(0, cells.size + 1, cells.size // prod(source), dtype=np.int32)
        self._matrix = sparse.csc_array(
            (weights.flatten(), cells.flatten(), firsts), (prod(shape), prod(source))
        )
        self._matrix.eliminate_zeros()

    def __call__(self, amounts: Floats) -> Floats:
        paths = amounts.shape[-1]
        if amounts.shape[:-1] != self.source:
            amounts = np.broadcast_to(amounts, (*self.source, paths))
        return np.asarray(self._matrix @ amounts.reshape(-1, paths)).reshape(*self.shape, paths)

    def back(self, values: Floats) -> Floats:
        """What 1 in each source cell comes to, if 1 in each target cell is worth `values`."""
        paths = values.shape[-1]
        values = np.broadcast_to(values, (*self.shape, paths))
        return np.asarray(self._matrix.T @ values.reshape(-1, paths)).reshape(*self.source, paths)
