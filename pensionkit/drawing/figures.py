"""One figure from one table, in the report's style. `pensionkit.plot` and a result's `.plot()` end here."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import pandas as pd
from matplotlib import pyplot, rc_context
from matplotlib.axes import Axes

from pensionkit.basis import Basis
from pensionkit.basis.fields import unknown
from pensionkit.drawing.plots import TRADE_OFF, Plots
from pensionkit.drawing.theme import WIDTH, finish
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError

_OVER = {
    None: ("", ""),
    "price_index": ("Constant prices", "불변가격"),
    "gdp": ("Share of GDP", "GDP 대비"),
    "payroll": ("Share of payroll", "소득총액 대비"),
}

Columns = str | Sequence[str] | None
# Gives these columns by year, or refuses them; a projection's `to_frame`.
Yearly = Callable[[list[str]], pd.DataFrame]


def projection_figure(basis: Basis, yearly: Yearly, columns: Columns, over: str | None, lang: str) -> Axes:
    """Income, outgo and the fund or subsidy, or these columns."""
    names = asked_for(columns, over) or ["income", "outgo", one_series([], basis.has_fund)]
    return lines_figure(Words.of(basis, lang, "valuation"), divided(yearly, names, over), over)


def fan_figure(
    basis: Basis,
    quantiles: Callable[[str, str | None], pd.DataFrame],
    columns: Columns,
    over: str | None,
    lang: str,
) -> Axes:
    """The fan of the fund or subsidy, or of this one column."""
    name = one_series(asked_for(columns, over), basis.has_fund)
    return _drawn(Plots.fan, Words.of(basis, lang, "risk"), quantiles(name, over), name, over, title=name)


def lines_figure(words: Words, paths: pd.DataFrame, over: str | None, series: str = "") -> Axes:
    """A line for each column. Where they are one `series` of several runs, that gives the title and unit."""
    name = series or paths.columns[0]
    return _drawn(Plots.lines, words, paths, name, over, title=name if series or paths.shape[1] == 1 else "")


def options_figure(table: pd.DataFrame, names: list[str], over: str | None, lang: str) -> Axes:
    """Sustainability against adequacy, or these two columns."""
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


def asked_for(columns: Columns, over: str | None) -> list[str]:
    """The columns as a list, once their divisor is known to be one."""
    if over not in _OVER:
        raise InputError(unknown("divisor", over, filter(None, _OVER)))
    return [columns] if isinstance(columns, str) else list(columns or ())


def one_series(names: list[str], funded: bool) -> str:
    if len(names) > 1:
        raise InputError(f"this figure shows one series, not {', '.join(names)}")
    return names[0] if names else "fund" if funded else "subsidy"


def divided(yearly: Yearly, names: list[str], over: str | None) -> pd.DataFrame:
    table = yearly(list(dict.fromkeys(filter(None, [*names, over]))))
    return table[names].div(table[over], axis=0) if over else table[names]


def _drawn(
    draw: Callable[..., Axes], words: Words, data: pd.DataFrame, name: str, over: str | None, title: str
) -> Axes:
    spec = "percent" if over in ("gdp", "payroll") else words.format_of(name) or "number"
    figure = pyplot.figure(figsize=(WIDTH, 3.4), layout="constrained")
    with rc_context():  # the theme must not outlast the call, in a user's own notebook
        ax = draw(Plots(words), data, spec, title=title, label=_OVER[over], ax=figure.add_subplot())
        finish(figure)
    return ax
