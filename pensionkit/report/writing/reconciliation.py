"""What the reconciliation chapter prints."""

from __future__ import annotations

from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from pensionkit.basis import load
from pensionkit.basis.fields import Text
from pensionkit.basis.layers import shipped_bases
from pensionkit.drawing.plots import Plots
from pensionkit.report.writing import reconciled
from pensionkit.report.writing.describe import Describer
from pensionkit.validation.reconcile import comparison

Listing = dict[str, Any]  # the arguments of `Chapter.table` after the name


class Reconciliation:
    """A basis's published figures beside its own. `rows` are those of `reconciled.annotated`."""

    wide_gap, widest = reconciled.WIDE_GAP, reconciled.WIDEST

    def __init__(self, describe: Describer) -> None:
        self._basis, self._words = describe.basis, describe.words
        self.rows = reconciled.annotated(comparison(self._basis), describe)
        self.judged = reconciled.judged(self.rows)
        self.tested = self.judged[self.judged["role"] == "independent"]
        self.few = len(self.rows) <= reconciled.LISTED_SINGLY

    def count(self, **equal: object) -> int:
        """The number of figures that have these values, such as status="missed"."""
        return int((self.rows[list(equal)] == pd.Series(equal)).all(axis=1).sum())

    @property
    def borrowed_from(self) -> Text | None:
        """The title of the shipped basis to which the figures belong, unless that is this one."""
        name = self._basis.published
        return load(name).title if name in shipped_bases() and name != self._basis.name else None

    def overview(self) -> pd.DataFrame:
        counts = reconciled.overview(self.rows)
        return counts.loc[:, counts.any()]

    def errors(self, plot: Plots) -> Axes:
        return reconciled.error_strips(self.rows, plot, self._words)

    def figures(self) -> tuple[Listing, list[str]]:
        """Every figure with its reason if they are few; otherwise the worst of each table is printed."""
        if self.few:
            found, reasons = reconciled.with_reasons(self.rows)
            return _listing(found, "printed_gap", "result", *["reason_number"] * bool(reasons)), reasons
        shown = reconciled.worst(self.rows) if len(self.judged) else self.rows[: reconciled.LISTED_SINGLY]
        return _listing(self.rows, "result") | {"rows": reconciled.listing(shown)[0].index}, []

    def exceptions(self) -> dict[str, tuple[Listing, list[str]]]:
        """The misses, the errata and the figures shown only, with reasons, unless `figures` has them all."""
        found = {}
        for status in ("missed", "erratum", "shown_only"):
            if not self.few and self.count(status=status):
                rows, reasons = reconciled.exceptions(self.rows, status, self._words)
                found[status] = (
                    _listing(rows, *["result"] * (status == "shown_only"), "reason_number"),
                    reasons,
                )
        return found


def _listing(rows: pd.DataFrame, *extra: str) -> Listing:
    frame, formats = reconciled.listing(rows, *extra)
    judged = frame["tolerance"].notna().any()
    return {"frame": frame if judged else frame.drop(columns="tolerance"), "formats": formats, "by": "row"}
