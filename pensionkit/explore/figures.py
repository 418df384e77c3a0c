"""One call that draws any result, in the report's own style."""

from __future__ import annotations

from collections.abc import Callable

import pandas as pd
from matplotlib import pyplot, rc_context
from matplotlib.axes import Axes

from pensionkit.basis import BasisLike
from pensionkit.basis.fields import unknown
from pensionkit.errors import InputError
from pensionkit.report.writing.plots import TRADE_OFF, Plots
from pensionkit.report.writing.theme import WIDTH, finish
from pensionkit.report.writing.words import Words
from pensionkit.results import Columns, Projection, Several, labelled
from pensionkit.risk.simulation import Simulation

_OVER = {
    None: ("", ""),
    "price_index": ("Constant prices", "불변가격"),
    "gdp": ("Share of GDP", "GDP 대비"),
    "payroll": ("Share of payroll", "소득총액 대비"),
}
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
    if over not in _OVER:
        raise InputError(unknown("divisor", over, filter(None, _OVER)))
    names = [columns] if isinstance(columns, str) else list(columns or ())
    if isinstance(result, Simulation):
        words, name = Words.of(result.basis, lang, "risk"), _one(names, result.basis.has_fund)
        return _drawn(Plots.fan, words, result.quantiles(name, over), name, over, title=name)
    if isinstance(result, pd.DataFrame) and "option" in (result.index.name, *result.columns):
        return _options(result.set_index("option") if "option" in result else result, names, over, lang)
    if isinstance(result, pd.DataFrame):
        names = names or _DEBTS
        for name in filter(None, [*names, over]):
            if name not in result:
                raise InputError(unknown("column", name, result))
        return _lines(Words(lang, "debt"), _divided(result, names, over), over)

    runs = labelled(result)  # type: ignore[arg-type]
    first = next(iter(runs.values()))
    words = Words.of(first.basis, lang, "valuation")
    if len(runs) == 1:
        return _lines(
            words, _of(first, names or ["income", "outgo", _one([], first.basis.has_fund)], over), over
        )
    name = _one(names, all(run.basis.has_fund for run in runs.values()))
    paths = pd.DataFrame({label: _of(run, [name], over)[name] for label, run in runs.items()})
    return _drawn(Plots.lines, words, paths, name, over, title=name)


def _options(table: pd.DataFrame, names: list[str], over: str | None, lang: str) -> Axes:
    if over or len(names) not in (0, 2):
        raise InputError("a figure of options takes two columns, one for each axis, and no divisor")
    numeric = list(table.select_dtypes("number"))
    for name in names or TRADE_OFF:
        if name not in numeric:
            raise InputError(unknown("column", name, numeric))
    figure = pyplot.figure(figsize=(WIDTH, 3.6), layout="constrained")
    with rc_context():
        ax = Plots(Words(lang, "options")).trade_off(table, names, ax=figure.add_subplot())
        finish(figure)
    return ax


def _one(names: list[str], funded: bool) -> str:
    if len(names) > 1:
        raise InputError(f"this figure shows one series, not {', '.join(names)}")
    return names[0] if names else "fund" if funded else "subsidy"


def _of(run: Projection, names: list[str], over: str | None) -> pd.DataFrame:
    return _divided(run.to_frame(list(dict.fromkeys(filter(None, [*names, over])))), names, over)


def _divided(table: pd.DataFrame, names: list[str], over: str | None) -> pd.DataFrame:
    return table[names].div(table[over], axis=0) if over else table[names]


def _format(words: Words, name: str, over: str | None) -> str:
    return "percent" if over in ("gdp", "payroll") else words.format_of(name) or "number"


def _lines(words: Words, paths: pd.DataFrame, over: str | None) -> Axes:
    name = paths.columns[0]
    return _drawn(Plots.lines, words, paths, name, over, title=name if paths.shape[1] == 1 else "")


def _drawn(
    draw: Callable[..., Axes], words: Words, data: pd.DataFrame, name: str, over: str | None, title: str
) -> Axes:
    figure = pyplot.figure(figsize=(WIDTH, 3.4), layout="constrained")
    with rc_context():  # the theme must not outlast the call, in a user's own notebook
        plots = Plots(words)
        ax = draw(
            plots, data, _format(words, name, over), title=title, label=_OVER[over], ax=figure.add_subplot()
        )
        finish(figure)
    return ax
