"""Published figures beside ours."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.basis import Basis, BasisLike, load
from pensionkit.basis.layers import shipped_bases
from pensionkit.errors import InputError
from pensionkit.handover import shared
from pensionkit.validation.published import Table, allowed_error, publications
from pensionkit.validation.sharing import sharing_runs

COLUMNS = ["source", "table", "row", "column", "published", "computed", "tolerance", "role", "ok"]


def reconcile(basis: BasisLike) -> pd.DataFrame:
    """One row for each published figure, in its printed unit. `ok` is empty where no tolerance is set."""
    basis = load(basis)
    return comparison(basis)[COLUMNS].copy()


def missed(rows: pd.DataFrame) -> pd.DataFrame:
    """The figures outside their tolerance that are no errata."""
    return rows[~rows["ok"].fillna(True) & (rows["role"] != "erratum")]


def comparison(basis: Basis) -> pd.DataFrame:
    """`reconcile`, with each table's title, each figure's reason and its scale in calibration."""
    sources = publications(basis)
    if not sources:
        raise InputError("has no published figures to reconcile with", basis.name)
    if basis.published in shipped_bases() and basis.published != basis.name:
        # A shorter horizon changes no earlier year, and must not turn the later figures into misses.
        basis = basis.with_values({"horizon": max(basis.horizon, load(basis.published).horizon)})
    parts = [(source.source, table, printed_figures(table)) for source in sources for table in source.tables]
    with sharing_runs(basis):
        computed = [
            figures.assign(source=source, computed=computed_figures(basis, table, figures))
            for source, table, figures in parts
        ]
    rows = pd.concat(computed, ignore_index=True)
    # The margin forgives binary rounding only; a figure that could not be computed is a miss.
    margin = 1e-12 * rows["published"].abs()
    within = (rows["computed"] - rows["published"]).abs() <= rows["tolerance"] + margin
    rows["ok"] = within.astype("boolean").mask(rows["tolerance"].isna())
    return rows[[*COLUMNS, "title", "reason", "scale"]]


def printed_figures(table: Table) -> pd.DataFrame:
    rows = []
    for column, figures in table.printed().items():
        peak = figures.abs().max()
        for row, figure in figures.dropna().items():
            terms = table.terms(row, column)
            terms["scale"] = allowed_error(terms["scale"] or terms["tolerance"], figure, peak)
            terms["tolerance"] = allowed_error(terms["tolerance"], figure, peak)
            rows.append(
                {
                    "table": table.table,
                    "title": table.title,
                    "row": row,
                    "column": column,
                    "published": figure,
                }
                | terms
            )
    return pd.DataFrame(rows)


def computed_figures(basis: Basis, table: Table, figures: pd.DataFrame) -> np.ndarray:
    """Our value for each row of `figures`, in the printed unit."""
    ours = shared(_computed, basis, table.computed, table.arguments)
    renamed = {name: column.computed for name, column in table.columns.items() if column.computed}
    wanted = [renamed.get(column, column) for column in figures["column"]]
    columns = pd.Index(map(str, ours.columns)).get_indexer(wanted)
    if (columns < 0).any():
        raise InputError(
            f"{table.computed} gives no column '{wanted[columns.argmin()]}'",
            basis.name,
            f"table {table.table}",
        )
    rows = pd.Index(map(str, ours.index)).get_indexer(figures["row"])
    return (
        np.where(rows < 0, np.nan, ours.to_numpy()[rows, columns].astype(float)) / figures["unit"].to_numpy()
    )


def _computed(basis: Basis, name: str, arguments: dict[str, Any]) -> pd.DataFrame:
    table: pd.DataFrame = _function(name)(basis, **arguments)
    return table


def _function(name: str) -> Callable[..., Any]:
    module, _, function = name.rpartition(".")
    try:
        found: Any = getattr(import_module(f"{__package__}.studies.{module}"), function)
    except (AttributeError, ModuleNotFoundError):
        found = None
    # Only what the validation modules define: a published file must not reach into what they import.
    if not getattr(found, "__module__", "").startswith(f"{__package__}.studies."):
        raise InputError(f"pensionkit.validation.studies has no function '{name}'")
    return found
