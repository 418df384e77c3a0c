"""One published table with our figures beside it, for a chapter that discusses it."""

from __future__ import annotations

import pandas as pd

from pensionkit.basis import Basis, load
from pensionkit.validation.outcomes import Outcomes
from pensionkit.validation.published import Table, publications
from pensionkit.validation.reconcile import computed_figures, printed_figures


def beside_printed(basis: Basis, source: str, *names: str) -> list[tuple[Table, pd.DataFrame]]:
    """Those of the named tables that the basis has. Columns are (printed column, `printed` or `computed`).

    Figures are in won and fractions, not in the printed unit.
    """
    found = []
    tables = [table for one in publications(basis) if one.source == source for table in one.tables]
    for table in (table for table in tables if table.table in names):
        rows = printed_figures(table).rename(columns={"published": "printed"})
        rows["computed"] = computed_figures(basis, table, rows)
        both = rows.set_index(["row", "column"])[["printed", "computed"]].mul(rows["unit"].to_numpy(), axis=0)
        order = pd.MultiIndex.from_product([rows["column"].unique(), both.columns])
        wide = both.unstack("column").swaplevel(axis=1).reindex(index=rows["row"].unique(), columns=order)
        found.append((table, wide.rename_axis(index=None)))
    return found


def beside_record(outcomes: Outcomes, name: str = "out of sample") -> pd.DataFrame:
    """A table of the scheme's shipped valuation by (figure, period), in won and people.

    `gap` and `tolerance` are fractions of `actual`. `forecast` marks an `actual` that was only expected.
    """
    basis = load(outcomes.needed("history"))
    table = next(table for source in publications(basis) for table in source.tables if table.table == name)
    rows = printed_figures(table).rename(columns={"column": "figure", "row": "period"})
    ours = computed_figures(basis, table, printed_figures(table))
    expected = {(figure, str(year)) for figure, one in outcomes.series.items() for year in one.forecasts}
    rows = rows.assign(
        projected=ours * rows["unit"],
        actual=rows["published"] * rows["unit"],
        gap=ours / rows["published"] - 1,
        tolerance=rows["tolerance"] / rows["published"],
    ).set_index(["figure", "period"])
    rows = rows.assign(within=rows["gap"].abs() <= rows["tolerance"], forecast=rows.index.isin(expected))
    return rows[["projected", "actual", "gap", "tolerance", "within", "forecast", "reason"]]
