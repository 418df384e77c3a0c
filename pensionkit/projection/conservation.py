"""The check that every run makes of its own books."""

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints


class ConservationError(AssertionError):
    """People or money appeared or vanished. This is a fault of the model, never of the input."""


def conserved(what: str, years: Ints, closing: Floats, *movements: Floats | float) -> None:
    """Require that `closing` is the sum of the opening stock and the signed flows, by [year, any path]."""
    gap, size = np.asarray(closing, float), np.abs(closing)
    for movement in movements:
        gap, size = gap - movement, size + np.abs(movement)
    # Written so that a NaN fails too.
    broken = ~(np.abs(gap) <= 1e-9 * size.max(axis=0) + 1e-6)
    if broken.any():
        first = tuple(np.argwhere(broken)[0])
        raise ConservationError(
            f"{what} are not conserved in {years[first[0]]}: {gap[first]:,.6g} unexplained"
        )
