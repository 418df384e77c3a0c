"""One call that draws any result, in the report's own style."""

from __future__ import annotations

from functools import partial

import pandas as pd
from matplotlib.axes import Axes

from pensionkit.basis import BasisLike
from pensionkit.basis.fields import unknown
from pensionkit.drawing import figures
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError
from pensionkit.results import Columns, Projection, Several, labelled
from pensionkit.risk.simulation import Simulation

_DEBTS = ["debt", "closed_group", "open_system"]


def plot(
    result: Projection | Simulation | pd.DataFrame | BasisLike | Several,
    columns: Columns = None,
    *,
    over: str | None = None,
    lang: str = "en",
) -> Axes:
    """Draw a projection, several side by side (a list, or a dict by label), a debt table or a simulation.

    A table of `options` is drawn as sustainability against adequacy, or as two of its `columns`.

    `columns` chooses the series; several projections and a simulation take one. Money is in current won,
    unless `over` divides it by `price_index`, `gdp` or `payroll`. The Axes can be styled or saved as usual.
    """
    names = figures.asked_for(columns, over)
    if isinstance(result, Simulation):
        return figures.fan_figure(result.basis, result.quantiles, names, over, lang)
    if isinstance(result, pd.DataFrame) and "option" in (result.index.name, *result.columns):
        options = result.set_index("option") if "option" in result else result
        return figures.options_figure(options, names, over, lang)
    if isinstance(result, pd.DataFrame):
        debts = figures.divided(partial(_columns, result), names or _DEBTS, over)
        return figures.lines_figure(Words(lang, "debt"), debts, over)

    runs = labelled(result)  # type: ignore[arg-type]
    first = next(iter(runs.values()))
    if len(runs) == 1:
        return first.plot(names, over=over, lang=lang)
    name = figures.one_series(names, all(run.basis.has_fund for run in runs.values()))
    paths = {label: figures.divided(run.to_frame, [name], over)[name] for label, run in runs.items()}
    return figures.lines_figure(Words.of(first.basis, lang, "valuation"), pd.DataFrame(paths), over, name)


def _columns(table: pd.DataFrame, names: list[str]) -> pd.DataFrame:
    for name in names:
        if name not in table:
            raise InputError(unknown("column", name, table))
    return table[names]
