"""What moves the implicit pension debt. The debt itself is `projection.debt`'s."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import ratio
from pensionkit.basis import BasisLike, load
from pensionkit.moved import moved_names
from pensionkit.projection.debt import PARTS, Valuer
from pensionkit.projection.environment import environment

__getattr__ = moved_names(__name__)


def discount_sensitivity(basis: BasisLike, shifts: Sequence[float] = (-0.01, 0.0, 0.01)) -> pd.DataFrame:
    """Debt and its parts at the valuation date, with each shift added to the nominal discount rate."""
    basis = load(basis)
    env = environment(basis)
    near, valuer = basis.with_values({"horizon": basis.valuation_year + 1}), Valuer()
    rows = {
        shift: valuer(near, replace(env, discount_rate=env.discount_rate + shift)).iloc[0] for shift in shifts
    }
    return pd.DataFrame(rows).T[[*PARTS, "debt"]].rename_axis("shift")


def duration(basis: BasisLike) -> float:
    """Modified duration of the debt at the valuation date, in years."""
    step = 1e-4
    lower, higher = discount_sensitivity(basis, (-step, step))["debt"]
    return float(ratio(lower - higher, (lower + higher) * step, empty=np.nan))
