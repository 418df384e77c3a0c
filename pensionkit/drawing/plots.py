"""The figures that chapters draw. Each takes raw values, labels them by term, and returns its Axes."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal, TypeAlias

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.colors import Normalize, TwoSlopeNorm
from matplotlib.ticker import MaxNLocator, NullFormatter

from pensionkit.drawing.axes import Canvas
from pensionkit.drawing.theme import BAD, COLOURS, DASHES, GOOD, GREY, HATCHES, places
from pensionkit.drawing.units import unit
from pensionkit.drawing.words import Wording

Data: TypeAlias = pd.DataFrame | pd.Series

TRADE_OFF = "open_70y_unfunded", "younger_benefits_to_pay"


def _fill(number: int) -> dict[str, Any]:
    colour, hatch = COLOURS[number % len(COLOURS)], HATCHES[number % len(HATCHES)]
    return {"facecolor": colour, "hatch": hatch, "edgecolor": "white", "linewidth": 0.4}


class Plots(Canvas):
    """Common arguments: `format` as in tables (default: the first column's term), `label` for the value axis
    (its unit is added), `title` for a panel, and `ax` to draw into one of `panels`."""

    def lines(
        self,
        data: Data,
        format: str | None = None,
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
        zero: bool = False,
        log: bool = False,
        points: Data | None = None,
    ) -> Axes:
        """A line for each column over the index. `points` are observed or published values, drawn as dots."""
        frame, ax = pd.DataFrame(data), self._panel(ax, title)
        dots = pd.DataFrame(points)
        slots = places([*frame.columns, *dots.columns[frame.shape[1] :]])
        for number, (name, line) in zip(slots, frame.astype(float).items(), strict=False):
            style = {"color": COLOURS[number % len(COLOURS)], "linestyle": DASHES[number % len(DASHES)]}
            named = self._name(name) if frame.shape[1] + dots.shape[1] > 1 else None
            # Each run between gaps is a unit of its own, or seaborn would draw across the gap.
            runs = line.isna().cumsum().to_numpy()
            sns.lineplot(
                x=line.index.to_numpy(),
                y=line.to_numpy(),
                units=runs,
                estimator=None,
                label=named,
                legend=False,
                ax=ax,
                **style,
            )
        for number, (name, line) in zip(slots, dots.items(), strict=False):
            colour, marker = COLOURS[number % len(COLOURS)], "osD^v"[number % 5]
            ax.plot(
                line.index,
                line,
                marker,
                color=colour,
                markerfacecolor="white",
                markeredgecolor=colour,
                markeredgewidth=1,
                markersize=4,
                label=self._name(name),
            )
        if log:
            ax.set_yscale("log")
            ax.yaxis.set_minor_formatter(NullFormatter())
        elif zero or frame.min().min() < 0 < frame.max().max():
            ax.axhline(0, color=GREY, linewidth=0.8, zorder=1.5).sticky_edges.y.append(0)
        self._over_index(ax, frame, format, label)
        self._keep(ax, dots, self._format(frame, format))
        return ax

    def areas(
        self,
        data: Data,
        format: str | None = None,
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
    ) -> Axes:
        """Columns stacked over the index; negative values stack downwards."""
        frame, ax = pd.DataFrame(data), self._panel(ax, title)
        # Gains and losses are drawn apart, or a column that changes sign would cut across the others.
        sides = zip(_stacked(frame.clip(lower=0)), _stacked(frame.clip(upper=0)), strict=True)
        for number, both in zip(places(frame.columns), sides, strict=True):
            for place, (name, start, size) in enumerate([side for side in both if side[2].any()] or both[:1]):
                named = None if place else self._name(name)
                ax.fill_between(frame.index, start, start + size, label=named, **_fill(number))
        ax.margins(x=0)
        if frame.min().min() >= 0:
            ax.set_ylim(bottom=0)
        return self._over_index(ax, frame, format, label)

    def overlay(self, line: pd.Series, format: str, ax: Axes) -> Axes:
        """A named line that can be read over a panel's `areas`."""
        ax.plot(line, color="white", linewidth=3.5)
        ax.plot(line, color="black", linestyle="--", label=self._name(line.name))
        ax.set_ylim(0, 1.05 * ax.dataLim.ymax)
        self._keep(ax, line.to_frame(), format)
        return ax

    def pyramid(self, people: pd.DataFrame, *, title: Wording = "", ax: Axes | None = None) -> Axes:
        """Head counts by age (rows), the first column to the left and the second to the right."""
        ax = self._panel(ax, title)
        for (name, counts), side, place in zip(people.items(), (-1, 1), places(people), strict=True):
            style: dict[str, Any] = {"color": COLOURS[place], "linewidth": 0, "step": "mid"}
            ax.fill_betweenx(people.index, side * counts, label=self._name(name), **style)
        shown = self.scale(ax.xaxis, "thousand")
        ax.xaxis.set_major_formatter(lambda count, _: replace(shown, decimals=None).digits(abs(count)))
        ax.set(ylim=(0, people.index[-1]), ylabel=self._name(people.index.name))
        ax.label_outer()
        self._keep(ax, people, "thousand")
        return ax

    def fan(
        self,
        quantiles: pd.DataFrame,
        format: str | None = None,
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
        central: pd.Series | None = None,
    ) -> Axes:
        """Bands between columns named by probability (0.05, 0.5, 0.95), and a `central` path to compare."""
        ax, levels = self._panel(ax, title), sorted(quantiles.columns)
        for number in range(len(levels) // 2):
            low, high = levels[number], levels[-1 - number]
            band = self._words.pick(
                f"{low * 100:g}–{high * 100:g}% range", f"{low * 100:g}~{high * 100:g}% 구간"
            )
            shade = sns.light_palette(COLOURS[0], len(levels) + 2)[1 + number]
            ax.fill_between(
                quantiles.index, quantiles[low], quantiles[high], color=shade, linewidth=0, label=band
            )
        if len(levels) % 2:
            ax.plot(
                quantiles[levels[len(levels) // 2]],
                color=COLOURS[0],
                label=self._words.pick("Median", "중앙값"),
            )
        if central is not None:
            ax.plot(central, color=COLOURS[1], linestyle=DASHES[1], label=self._name(central.name))
        named = quantiles.rename(columns=lambda level: f"{level * 100:g}%")
        return self._over_index(ax, pd.concat([named, central], axis=1), format or "number", label)

    def bars(
        self,
        data: Data,
        format: str | None = None,
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
        stacked: bool = False,
        horizontal: bool | None = None,
    ) -> Axes:
        """A bar, or a group of bars, for each row. Named rows lie flat, so that their labels can be read."""
        frame = pd.DataFrame(data)
        flat = not pd.api.types.is_numeric_dtype(frame.index) if horizontal is None else horizontal
        abreast = 1 if stacked else frame.shape[1]
        ax = self._panel(ax, title, 1.1 + len(frame) * (0.16 + 0.14 * abreast) if flat else None)
        drawn, slots = [], places(frame.columns)
        for number, (name, start, size) in enumerate(_stacked(frame)):
            at = np.arange(len(frame)) + (0 if stacked else (number - (abreast - 1) / 2) * 0.76 / abreast)
            named = self._name(name) if frame.shape[1] > 1 else None
            draw: Any = ax.barh if flat else ax.bar
            drawn.append(draw(at, size, 0.76 / abreast, start * stacked, label=named, **_fill(slots[number])))
        self._keep(ax, frame, format)
        shown = self._categories(ax, frame.index, flat, self._format(frame, format), label)
        if abreast == frame.shape[1] and frame.size <= (30 if flat else 14):
            for bars, (_, column) in zip(drawn, frame.items(), strict=True):
                ax.bar_label(bars, [shown.digits(value) for value in column], padding=2, fontsize=7.5)
        return ax

    def tornado(
        self,
        changes: pd.DataFrame,
        format: str | None = None,
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
    ) -> Axes:
        """Changes from the baseline: a row for each input, a column for each side (such as low and high)."""
        swing = changes.max(axis=1).clip(lower=0) - changes.min(axis=1).clip(upper=0)
        frame = changes.loc[swing.sort_values(ascending=False, kind="stable").index]
        # Both sides share a row unless they move the result the same way, when one would hide the other.
        apart = ((frame > 0).sum(axis=1) > 1).any() or ((frame < 0).sum(axis=1) > 1).any()
        spec = "+" + self._format(frame, format).lstrip("+")
        ax = self.bars(frame, spec, label=label, title=title, ax=ax, stacked=not apart, horizontal=True)
        if not apart:
            shown = self._unit(spec, ax.xaxis)
            for _, side in frame.items():
                for place, value in enumerate(side):
                    _annotate(ax, shown.digits(value) if abs(value) > 0 else "", value, place, value < 0)
        return ax

    def waterfall(
        self,
        steps: pd.Series,
        format: str | None = None,
        *,
        totals: Sequence[Any] = (),
        good: Literal["up", "down"] = "down",
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
    ) -> Axes:
        """Steps that add up, top to bottom. Rows named in `totals` are levels, drawn from zero.

        `good` is the direction of an improvement, which has the same colour in every figure.
        """
        ax, level, ends = self._panel(ax, title, 1.0 + 0.3 * len(steps)), 0.0, []
        for place, (name, value) in enumerate(steps.items()):
            start = 0.0 if name in totals else level
            level = start + value
            colour = 0 if name in totals else GOOD if (value > 0) == (good == "up") else BAD
            bar = ax.barh(place, value, 0.7, start, **_fill(colour))
            bar[0].sticky_edges.x[:] = [0.0]
            if place < len(steps) - 1:
                ax.plot([level, level], [place - 0.35, place + 1.35], color=GREY, linewidth=0.6)
            ends.append(max(start, level))
        self._keep(ax, steps.to_frame(), format)
        shown = self._categories(ax, steps.index, True, self._format(steps.to_frame(), format), label)
        for place, (name, value) in enumerate(steps.items()):
            _annotate(ax, replace(shown, signed=name not in totals).digits(value), ends[place], place, False)
        return ax

    def trade_off(
        self, options: pd.DataFrame, columns: Sequence[str] = (), *, ax: Axes | None = None
    ) -> Axes:
        """A point for each option: sustainability across and adequacy up, or else these two columns."""
        frame = options[list(columns or TRADE_OFF)].astype(float).round(10)  # or noise could fill an axis
        ax, (across, up) = self._panel(ax, "", 3.6), frame.columns
        for number, (name, (x, y)) in enumerate(frame.iterrows()):
            style: dict[str, Any] = {"color": COLOURS[number % len(COLOURS)], "marker": "osD^vP*"[number % 7]}
            ax.plot(x, y, linestyle="", markersize=6.5, label=textwrap.fill(self._name(name), 100), **style)
        # Lines through the first row, the baseline, show which options do better on both counts.
        for line, at in zip((ax.axvline, ax.axhline), frame.iloc[0], strict=True):
            if np.isfinite(at):
                line(at, color=GREY, linewidth=0.8, linestyle=DASHES[2], zorder=1.5)
        ax.margins(0.08)
        for axis, name in ((ax.xaxis, across), (ax.yaxis, up)):
            self._keep(ax, frame[[name]], None)
            self.scale(axis, self._format(frame[[name]], None), name)
        return ax

    def heatmap(
        self,
        frame: pd.DataFrame,
        format: str = "number",
        *,
        label: Wording = "",
        title: Wording = "",
        ax: Axes | None = None,
        centre: float | None = None,
    ) -> Axes:
        """A grid of values, written in the cells where they fit. `centre` splits two hues."""
        ax = self._panel(ax, title, min(1.4 + 0.28 * len(frame), 4.6))
        shown = unit(format, self._words.lang, float(frame.abs().max().max()))
        written = frame.map(shown.digits).to_numpy() if frame.shape[1] <= 12 and len(frame) <= 16 else False
        named = frame.astype(float).rename(index=self._words.term, columns=self._words.term)
        sns.heatmap(
            named,
            annot=written,
            fmt="",
            cmap="Blues" if centre is None else "RdBu",
            norm=_shades(named.to_numpy(), centre),
            cbar_kws={"extend": "both"} if centre is not None else {},
            annot_kws={"fontsize": 7.5},
            rasterized=frame.size > 400,
            ax=ax,
        )
        ax.set(xlabel=self._name(frame.columns.name), ylabel=self._name(frame.index.name))
        ax.tick_params(axis="y", rotation=0)
        for axis, keys in ((ax.xaxis, frame.columns), (ax.yaxis, frame.index)):
            if pd.api.types.is_integer_dtype(keys) and written is False:
                round_keys = MaxNLocator(7, integer=True, steps=[1, 2, 5, 10]).tick_values(
                    keys.min(), keys.max()
                )
                if len(at := np.flatnonzero(keys.isin(round_keys))) > 2:
                    axis.set_ticks(at + 0.5, [str(key) for key in keys[at]], rotation=0)
        bar: Any = ax.collections[0].colorbar
        self.scale(bar.ax.yaxis, format, label)
        self._keep(ax, frame, format)
        return ax


def _shades(values: Any, centre: float | None) -> Normalize | None:
    """Each side of the centre has its own scale, on which a few extremes do not wash out the rest."""
    if centre is None:
        return None
    gaps = values[np.isfinite(values)] - centre
    below, above = (np.quantile(side, 0.8) if side.size else 0 for side in (-gaps[gaps < 0], gaps[gaps > 0]))
    least = max(below, above) / 4 or 1  # nor is a side that hardly leaves the centre made to look deep
    return TwoSlopeNorm(centre, centre - max(below, least), centre + max(above, least))


def _stacked(frame: pd.DataFrame) -> list[tuple[Any, Any, Any]]:
    """Each column's name, start and size, with gains piled above zero and losses below."""
    sizes = frame.astype(float).fillna(0).to_numpy()
    gains, losses = sizes.clip(min=0), sizes.clip(max=0)
    downwards = (sizes < 0) | (sizes == 0) & (sizes.sum(axis=0) < 0)
    starts = np.where(downwards, losses.cumsum(axis=1) - losses, gains.cumsum(axis=1) - gains)
    return list(zip(frame.columns, starts.T, sizes.T, strict=True))


def _annotate(ax: Axes, text: str, value: float, place: int, left: bool) -> None:
    side: dict[str, Any] = {"xytext": (-3 if left else 3, 0), "ha": "right" if left else "left"}
    ax.annotate(text, (value, place), textcoords="offset points", va="center", fontsize=7.5, **side)
