"""The check that every run makes of its own books."""

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import Ints


class ConservationError(AssertionError):
    """People or money appeared or vanished. This is a fault of the model, never of the input."""


def conserved(what: str, years: Ints, closing: ArrayLike, *movements: ArrayLike) -> None:
    """Require that `closing` is the sum of the opening stock and the signed flows, by [year, any path]."""
    terms = np.array(np.broadcast_arrays(closing, *movements), float)
    gap = terms[0] - terms[1:].sum(axis=0)
    # Written so that a NaN fails too.
    broken = ~(np.abs(gap) <= 1e-9 * np.abs(terms).sum(axis=0).max(axis=0) + 1e-6)
    if broken.any():
        first = tuple(np.argwhere(broken)[0])
        raise ConservationError(
            f"{what} are not conserved in {years[first[0]]}: {gap[first]:,.6g} unexplained"
        )
