"""An engine's people at one date, in the forms that shared code reads."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, Floats
from pensionkit.actuarial.life_table import SEXES

NOBODY = 1e-6

People = tuple[Floats, Floats | None]
"""Head counts, and their yearly pensions if they draw one, by [sex, age]."""

Ratios = dict[str, tuple[Floats, Floats]]
"""Means and rates by name, each as a numerator and a denominator, so that cells can be pooled."""


class YearEnd(NamedTuple):
    """Parameters by dotted path, people by kind of file, and figures: expected, actual and key."""

    values: dict[str, Any]
    tables: dict[str, pd.DataFrame]
    figures: pd.DataFrame


def people_table(people: Floats, yearly: Floats | None = None) -> pd.DataFrame:
    """From [sex, age], rows as a user's file would give them, with pensions by the month."""
    sex, age = np.nonzero(people > (-1 if yearly is None else NOBODY))
    table = pd.DataFrame({"sex": np.array(SEXES)[sex], "age": age, "count": people[sex, age]})
    if yearly is not None:
        table["amount"] = yearly[sex, age] / table["count"] / MONTHS
    return table


def pensioners_table(stocks: Mapping[str, tuple[Floats, Floats]]) -> pd.DataFrame:
    parts = [people_table(*stock).assign(group=kind) for kind, stock in stocks.items()]
    return pd.concat(parts, ignore_index=True)
