"""Array types and the few array idioms that every model shares."""

import ctypes
import sys

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

MONTHS = 12

# glibc hands freed arrays back to the system, and mapping them again takes up to a third of a run's time.
if sys.platform == "linux" and (_mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
    _M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
    _mallopt(_M_TRIM_THRESHOLD, 256 * 2**20)
    _mallopt(_M_MMAP_THRESHOLD, 32 * 2**20)


def ratio(numerator: ArrayLike, denominator: ArrayLike, empty: float = 0.0) -> Floats:
    """numerator / denominator, and `empty` where the denominator is zero."""
    top, bottom = np.asarray(numerator, float), np.asarray(denominator, float)
    nothing = bottom == 0
    # To divide everywhere and mend the few is quicker than to divide under a mask.
    with np.errstate(divide="ignore", invalid="ignore"):
        quotient = np.asarray(top / bottom)
    if nothing.any():
        np.copyto(quotient, empty, where=nothing)
    return quotient


def older(by_age: Floats, years: int = 1, axis: int = -1) -> Floats:
    """Move the axis of ages up by `years` (down if negative), leaving zeros behind."""
    moved = np.zeros(by_age.shape, by_age.dtype)
    before, after = by_age.swapaxes(axis, 0), moved.swapaxes(axis, 0)
    if years > 0:
        after[years:] = before[:-years]
    else:
        after[: len(before) + years] = before[-years:]
    return moved


def cell_sum(values: Floats) -> Floats:
    """The sum over sex and age of [..., sex, age, path].

    As a product it takes a quarter of the time of `sum`, which is slow across a short last axis.
    """
    cells = values.reshape(*values.shape[:-3], -1, values.shape[-1])
    return np.ones(cells.shape[-2]) @ cells


def held(by_year: Floats, known: np.ndarray) -> Floats:
    """A year that is not `known` takes the latest value that is; those before the first take the first."""
    latest = np.maximum.accumulate(np.where(known, np.arange(len(known)), np.argmax(known)))
    return by_year[latest]
