"""A rise that differs by size of pension, averaged over the unequal pensions behind one mean."""

import numpy as np

from pensionkit.actuarial.arrays import Floats


def banded_rise(mean: Floats, edges: Floats, rates: Floats, spread: float, whole: bool) -> Floats:
    """Growth rate of the total of log-normal pensions with this mean and log standard deviation.

    `edges` [band, ...] are lower edges, the first 0. Each band's edges and `rates` broadcast with `mean`.
    Each slice of a pension takes its band's rate or, if `whole`, all of it takes its top band's.
    """
    rise = rates[0] + np.zeros(np.shape(mean))
    for band in range(1, len(edges)):
        rise = rise + (rates[band] - rates[band - 1]) * _share_above(mean, edges[band], spread, whole)
    return rise


def _share_above(mean: Floats, edge: Floats, spread: float, whole: bool) -> Floats:
    """Share of the money that lies above `edge` or, if `whole`, that is in pensions above it."""
    if spread == 0:
        money = people = (mean > edge).astype(float)
    else:
        from scipy.special import ndtr  # slow to import, and only tiers need it

        distance = np.log(mean / edge) / spread
        money, people = ndtr(distance + spread / 2), ndtr(distance - spread / 2)
    return money if whole else money - people * edge / mean
