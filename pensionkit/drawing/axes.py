"""What every kind of figure shares: panels, axes in display units, marked years, and the data behind it."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, MaxNLocator

from pensionkit.drawing.tables import Block, format_for, table_block
from pensionkit.drawing.theme import DASHES, GREY, INK, WIDTH, use_theme
from pensionkit.drawing.units import Unit, unit
from pensionkit.drawing.words import Wording, Words

_MOST_POINTS = 500  # a longer series drawn by hand may be a list of people


class _Ticks(Formatter):
    """Raw values in a display unit, all with the decimals that the finest of them needs."""

    def __init__(self, shown: Unit) -> None:
        self.shown = shown

    def __call__(self, value: float, position: int | None = None) -> str:
        return self.shown.digits(value)

    def format_ticks(self, values: list[float]) -> list[str]:
        even = len(values) > 2 and np.allclose(np.diff(values) / (values[1] - values[0]), 1)
        decimals = self.shown.places(values[1] - values[0]) if even else None
        return [replace(self.shown, decimals=decimals).digits(value) for value in values]


class Canvas:
    """The panels that `Plots` draws on."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._drawn: WeakKeyDictionary[Axes, list[tuple[pd.DataFrame, str]]] = WeakKeyDictionary()
        use_theme()

    def panels(
        self, columns: int = 2, rows: int = 1, height: float | None = None, **shared: Any
    ) -> list[Axes]:
        """The empty panels of a page-wide figure, row by row. `shared` takes sharex and sharey."""
        figure = Figure(figsize=(WIDTH, height or 0.6 + 2.2 * rows), layout="constrained")
        return list(figure.subplots(rows, columns, squeeze=False, **shared).ravel())

    def mark(self, ax: Axes, years: Mapping[Any, Wording]) -> None:
        """Name events on the horizontal axis, such as the year in which a fund runs out."""
        for number, (year, name) in enumerate(years.items()):
            ax.axvline(year, color=GREY, linewidth=0.8, linestyle=DASHES[2])
            late = year > np.mean(ax.get_xlim())
            ax.annotate(
                self._words.pick(name),
                (year, 1),
                (-3 if late else 3, -2 - 11 * number),
                xycoords=("data", "axes fraction"),
                textcoords="offset points",
                ha="right" if late else "left",
                va="top",
                fontsize=8,
                bbox={"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 1},
            )

    def scale(self, axis: Axis, format: str, label: Wording = "") -> Unit:
        """Show an axis of raw values in a format's unit. For figures drawn by hand, once the data is in."""
        shown = self._unit(format, axis)
        axis.set_major_formatter(_Ticks(replace(shown, decimals=None, signed=False)))
        name = self._words.term(self._words.pick(label))
        stated = self._words.pick(f"{name} ({shown.label})", f"{name} (단위: {shown.label})")
        axis.set_label_text(stated.strip() if shown.label else name)
        return shown

    def data(self, figure: Figure) -> list[Block]:
        """What a figure shows, as tables under their panels' titles, for the workbook."""
        return [
            table_block(frame, self._words, format, "column", None) | {"caption": ax.get_title("left")}
            for ax in figure.axes
            for frame, format in self._drawn.get(ax) or [(frame, "number") for frame in _drawn_by_hand(ax)]
        ]

    def _keep(self, ax: Axes, frame: pd.DataFrame, format: str | None) -> None:
        if not frame.empty:
            named = frame.rename(columns={0: "value"}) if frame.shape[1] == 1 else frame
            self._drawn.setdefault(ax, []).append((named, self._format(frame, format)))

    def _unit(self, format: str, axis: Axis) -> Unit:
        """Korean figures count people in 만, as the text does."""
        reach = _reach(axis)
        if self._words.lang == "ko" and format.lstrip("+").startswith(("thousand", "people")):
            shown = Unit(1e4, 1, "만 명") if reach >= 2e4 else Unit(1, 0, "명")
            return replace(shown, signed=format.startswith("+"))
        return unit(format, self._words.lang, reach)

    def _name(self, key: object) -> str:
        parts = key if isinstance(key, tuple) else () if key is None else (key,)
        name = ", ".join(self._words.term(part) for part in parts)
        return " " + name if name.startswith("_") else name  # matplotlib drops such labels from a legend

    def _format(self, frame: pd.DataFrame, format: str | None) -> str:
        return format_for(frame.columns[0], format, self._words)

    def _panel(self, ax: Axes | None, title: Wording, height: float | None = None) -> Axes:
        ax = ax or self.panels(1, height=height and min(height, 8.5))[0]
        if title:
            ax.set_title(self._words.term(self._words.pick(title)))
        return ax

    def _over_index(self, ax: Axes, frame: pd.DataFrame, format: str | None, label: Wording) -> Axes:
        if pd.api.types.is_integer_dtype(frame.index):
            ax.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
        ax.set_xlabel("" if frame.index.name == "year" else self._name(frame.index.name))
        if self._words.format_of(frame.index.name) == "percent":
            self.scale(ax.xaxis, "percent", frame.index.name)
        ax.grid(False, axis="x")
        self._keep(ax, frame, format)
        self.scale(ax.yaxis, self._format(frame, format), label)
        return ax

    def _categories(self, ax: Axes, index: pd.Index, flat: bool, format: str, label: Wording) -> Unit:
        names, values = (ax.yaxis, ax.xaxis) if flat else (ax.xaxis, ax.yaxis)
        every = 1 if flat else -(-len(index) // 12)
        letters = (40 if flat else 14) // (2 if self._words.lang == "ko" else 1)
        labels = [textwrap.fill(self._name(key), letters) for key in index[::every]]
        names.set_ticks(range(0, len(index), every), labels)
        names.grid(False)
        (ax.axvline if flat else ax.axhline)(0, color=INK, linewidth=0.7)
        if flat:
            ax.set_ylim(len(index) - 0.4, -0.6)
            ax.margins(x=0.12)
        else:
            ax.margins(y=0.1)
            ax.set_xlabel("" if index.name == "year" else self._name(index.name))
        return self.scale(values, format, label)


def _reach(axis: Axis) -> float:
    """The largest magnitude drawn along an axis."""
    ends = np.abs(axis.get_data_interval())
    return float(ends[np.isfinite(ends)].max(initial=0))


def _drawn_by_hand(ax: Axes) -> Iterator[pd.DataFrame]:
    """The lines and bars of a panel that no method of `Plots` drew, as raw values."""
    for line in ax.lines:
        x, y = np.asarray(line.get_xydata()).T
        if line.get_transform() is ax.transData and len(x) <= _MOST_POINTS:
            name = str(line.get_label())
            yield pd.DataFrame({"" if name.startswith("_") else name: y}, pd.Index([f"{at:g}" for at in x]))
    for bars in ax.containers:
        if len(values := getattr(bars, "datavalues", ())) and len(values) <= _MOST_POINTS:
            name = str(bars.get_label())
            yield pd.DataFrame({"" if name.startswith("_") else name: values}, range(1, len(values) + 1))
