"""Reform options in one table, computed by the runner."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.sampling import Results
from pensionkit.analysis.options.grid import BASELINE, UNCHANGED, Scenarios, log, option_grid
from pensionkit.analysis.options.measures import YEARS, measures, real_return_of
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.errors import InputError
from pensionkit.projection.debt import has_debt
from pensionkit.results import project
from pensionkit.risk.runner import Runner

_MOST_BATCHES = 50  # each one carries every basis to its worker


@dataclass(frozen=True)
class _Rows:
    """A job for the runner, whose paths are the options."""

    bases: list[tuple[str, Basis]]
    real_return: pd.Series

    def __call__(self, numbers: range) -> Results:
        rows = [self._row(*self.bases[number]) for number in numbers]
        return {name: np.array([row[name] for row in rows], float) for name in rows[0]}

    def _row(self, label: str, basis: Basis) -> dict[str, float]:
        try:
            return measures(basis, self.real_return)
        except InputError as error:
            raise InputError(f"option '{label}': {error}") from None


def options(
    basis: BasisLike,
    scenarios: Scenarios = (),
    vary: Mapping[str, Any] | None = None,
    from_year: int | None = None,
    runner: Runner | None = None,
) -> pd.DataFrame:
    """One row for each option, the baseline first: its finances, its debts and two cohorts' money's worth.

    `scenarios` are names or files; in a dict by label, also lists of them, or changed bases. `vary` gives
    each parameter's values, and every combination is laid over each scenario, or else over the basis.
    A value may be {"shift": x}, {"scale": x} or "unchanged". Schedules change from `from_year`, by default
    the second year after the valuation. `plot` draws the table; docs/options.md defines its columns.
    """
    basis = load(basis)
    if not has_debt(basis):
        raise InputError(
            "a model scheme has no statute to reform; sweep it with `pensionkit risk`", basis.name
        )
    grid = option_grid(basis, scenarios, vary, from_year)
    # This run also reads the data files, which the runner would take for the cost of every option.
    real_return = real_return_of(project(basis).environment)
    job = _Rows([(label, one.basis) for label, one in grid.items()], real_return)
    batch_size = -(-len(grid) // _MOST_BATCHES)
    columns = (runner or Runner(progress=True)).run(job, len(grid), batch_size, unit="option")
    table = pd.DataFrame(columns, pd.Index(list(grid), name="option"))

    for label in grid:
        if label not in (BASELINE, UNCHANGED) and table.loc[label].equals(table.loc[BASELINE]):
            log.warning(f"Option '{label}' changes nothing in this table.")
        if np.isnan(table.at[label, "younger_benefits_to_pay"]):
            log.warning(f"Under '{label}' the law does not allow the typical career, so it is not valued.")
    varied = pd.DataFrame([option.varied for option in grid.values()], table.index)
    return pd.concat([table.astype(dict.fromkeys(YEARS, "Int64")), varied], axis=1)
