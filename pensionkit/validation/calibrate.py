"""Fitting a basis's few named inputs to the published figures whose role is `fitted`."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.schema import Basis
from pensionkit.errors import InputError
from pensionkit.validation.published import publications
from pensionkit.validation.reconcile import computed_figures, printed_figures
from pensionkit.validation.sharing import sharing_runs

# Moving an input across its whole range costs as much as one figure off by this many tolerances.
PRIOR_WEIGHT = 1.0
MAX_STEPS = 60


class Calibration(NamedTuple):
    """The inputs (low, high, start, current, fitted), and the root mean square error in tolerances."""

    inputs: pd.DataFrame
    error_before: float
    error_after: float


def calibrate(basis: Basis, progress: Callable[[int, float], None] | None = None) -> Calibration:
    """Bounded least squares from each input's `start`, so that the current values do not matter."""
    if not basis.calibration:
        raise InputError("names no inputs to fit under 'calibration'", basis.name)
    errors_of = fit_errors(basis)
    inputs = pd.DataFrame(
        {key: bounds.model_dump(exclude={"tied"}) for key, bounds in basis.calibration.items()}
    ).T.rename_axis("key")
    inputs["current"] = [number_at(basis, key) for key in inputs.index]
    low, width = inputs["low"].to_numpy(), (inputs["high"] - inputs["low"]).to_numpy()
    start, runs = (inputs["start"].to_numpy() - low) / width, 0

    def errors(values: Floats) -> Floats:
        return errors_of(basis.with_values(fitted_values(basis, values)))

    def residuals(position: Floats) -> Floats:
        nonlocal runs
        runs, gaps = runs + 1, errors(low + width * position)
        if progress:
            progress(runs, _size(gaps))
        return np.concatenate([gaps, PRIOR_WEIGHT * (position - start)])

    # From a point on a bound the solver's first steps are too small to tell from convergence.
    fit = least_squares(residuals, np.clip(start, 0.02, 0.98), bounds=(0, 1), ftol=1e-4, max_nfev=MAX_STEPS)
    inputs["fitted"] = [float(f"{value:.4g}") for value in low + width * fit.x]
    return Calibration(inputs, *(_size(errors(inputs[name].to_numpy())) for name in ("current", "fitted")))


def fit_errors(basis: Basis) -> Callable[[Basis], Floats]:
    """A function that gives a trial basis's error in each of this one's `fitted` figures, over its scale."""
    tables = [(table, printed_figures(table)) for source in publications(basis) for table in source.tables]
    tables = [(table, rows[(rows["role"] == "fitted") & (rows["scale"] > 0)]) for table, rows in tables]
    tables = [(table, rows) for table, rows in tables if len(rows)]
    if not tables:
        raise InputError("has no published figure with the role 'fitted' and a tolerance", basis.name)

    def errors(trial: Basis) -> Floats:
        with sharing_runs(trial):
            gaps = [
                (computed_figures(trial, table, rows) - rows["published"]) / rows["scale"]
                for table, rows in tables
            ]
        # A figure that a trial does not reach, such as a depletion year, counts as far off.
        return np.nan_to_num(np.concatenate(gaps), nan=10)

    return errors


def fitted_values(basis: Basis, values: Floats | pd.Series) -> dict[str, float]:
    """By dotted path, what some inputs and those tied to them are set to; an array holds the fitted ones."""
    fitted = basis.calibration or {}
    named = values if isinstance(values, pd.Series) else pd.Series(values, list(fitted))
    tied = {key: one.tied for key, one in fitted.items()}
    return {name: float(value) for key, value in named.items() for name in (key, *tied.get(key, ()))}


def _size(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2)))


def number_at(basis: Basis, key: str) -> float:
    value = basis.value(key)
    value = value.as_data() if isinstance(value, Schedule) else value
    if not isinstance(value, int | float):
        raise InputError(
            "calibration needs a single number here; name one point of a schedule", basis.name, key
        )
    return float(value)
