"""Other reconstructions that fit the record about as well, and the range of results over them.

tools/draw_alternatives.py draws them into params/alternatives: a row for each set, a column for each input.
"""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from pensionkit.analysis.change.inputs import differences
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.errors import InputError
from pensionkit.files.shipped import shipped
from pensionkit.validation.calibrate import fitted_values, number_at
from pensionkit.validation.official import headlines
from pensionkit.validation.outcomes import outcomes_of

# Inputs that move no headline figure, or only choose the years and prices shown.
_HARMLESS = r"(horizon|price_year|careers|deferral|risk(?!\.portfolio)|experience)\b"


def alternatives(basis: BasisLike) -> pd.DataFrame | None:
    """The sets of inputs, with `extreme` marking those that give a headline figure's lowest or highest.

    None unless the basis has exactly the inputs for which they were drawn: they say nothing about a
    user's own members, assumptions or reforms.
    """
    basis = load(basis)
    name = outcomes_of(basis).history
    if not name:
        return None
    path, current = shipped("params", "alternatives", f"{name}.csv"), load(name)
    if not path.is_file() or (basis.engine, basis.valuation_year) != (current.engine, current.valuation_year):
        return None
    if not all(re.match(_HARMLESS, key) for key in differences(current, basis)):
        return None
    sets = pd.read_csv(path, index_col="set", encoding="utf-8")
    # Set 0 is the basis that the others were drawn around.
    return sets.drop(0) if _has_values(current, sets.loc[0].drop("extreme")) else None


def headline_ranges(basis: BasisLike) -> pd.DataFrame | None:
    """By `headlines` figure: `low`, `this_time` and `high` over the `alternatives`; None where those are.

    Only the extreme sets are run. A year that some set does not reach within the horizon has no `high`.
    The economy, national mortality and the law are the same in every set.
    """
    basis = load(basis)
    sets = alternatives(basis)
    if sets is None:
        return None
    ours, current = headlines(basis), load(outcomes_of(basis).history)
    extremes = sets[sets["extreme"]].drop(columns="extreme")
    trials = [basis.with_values(fitted_values(current, inputs)) for _, inputs in extremes.iterrows()]
    results = pd.DataFrame([ours, *map(headlines, trials)])
    ranges = {"low": results.min(), "this_time": ours, "high": results.max(skipna=False)}
    return pd.DataFrame(ranges).rename_axis("figure")


def _has_values(basis: Basis, values: pd.Series) -> bool:
    try:
        return bool(np.allclose([number_at(basis, key) for key in values.index], values.astype(float)))
    except InputError:
        return False
