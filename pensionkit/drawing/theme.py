"""The look of every figure, and the last touches before one is saved."""

from __future__ import annotations

import io
from collections.abc import Iterable
from functools import cache
from itertools import count
from typing import Any

import matplotlib as mpl
import numpy as np
import seaborn as sns
from matplotlib import font_manager
from matplotlib.figure import Figure

from pensionkit.drawing.fonts import FAMILY, font_files

WIDTH = 6.6  # inches: the text width of an A4 page, so that type in a figure prints at its stated size
_TALLEST = 8.7
INK, GREY = "#222222", "#6b7280"
# Neighbours differ in lightness as well as hue, and carry their own dash or hatch for grey print.
COLOURS = ["#17406b", "#e08214", "#2a9d8f", "#a61c3c", "#8fb8de", "#6a4c93", "#c9b458", "#555555"]
DASHES: list[Any] = ["-", (0, (5, 2)), (0, (1, 1.3)), (0, (6, 1.5, 1, 1.5)), (0, (2.5, 1.5))]
DASHES += [(0, (9, 2)), (0, (4, 1.2, 1, 1.2, 1, 1.2)), (0, (1, 3))]
HATCHES = ["", "////", "", "\\\\\\\\", "....", "xxxx", "----", "||||"]

GOOD, BAD = 2, 3
# A series keeps its place in the three lists above from figure to figure.
_PLACES = {
    **dict.fromkeys(["baseline", "(baseline)", "members", "income", "income_rate", "income_to_gdp", "M"], 0),
    **dict.fromkeys(["pensioners", "retired", "old_age", "pensioners_old_age", "F"], 1),
    **dict.fromkeys(["outgo", "cost_rate", "outgo_to_gdp", "retirement_pensions", "outgo_old_age"], 1),
    **dict.fromkeys(["fund", "fund_ratio", "investment_income"], GOOD),
    **dict.fromkeys(["subsidy", "shortfall", "subsidy_to_gdp", "shortfall_to_gdp"], BAD),
    "deferred": 4,
    **dict.fromkeys(["survivors", "pensioners_survivors", "survivor_pensions", "outgo_survivors"], 5),
    **dict.fromkeys(["disability", "pensioners_disability", "outgo_disability"], 6),
}


def places(keys: Iterable[object]) -> list[int]:
    """Each series' place among the colours: its own if it has one, else the first that is free."""
    own = [_PLACES.get(str(key)) for key in keys]
    own = [None if place in own[:number] else place for number, place in enumerate(own)]
    free = (place for place in count() if place not in own)
    return [next(free) if place is None else place for place in own]


@cache
def _register_fonts() -> None:
    for file in font_files():
        font_manager.fontManager.addfont(file)


def use_theme() -> None:
    """Start from matplotlib's defaults, so that nothing set before can change a figure."""
    _register_fonts()
    mpl.rcdefaults()
    small = dict.fromkeys(["xtick.labelsize", "ytick.labelsize", "legend.fontsize", "axes.labelsize"], 8.5)
    settings = {
        "font.family": [FAMILY, "DejaVu Sans"],
        "font.size": 8.5,
        "text.parse_math": False,  # a dollar sign in a user's label is a dollar sign
        "figure.figsize": (WIDTH, 2.8),
        "figure.constrained_layout.wspace": 0.06,
        "axes.titlesize": 9.5,
        "axes.titleweight": "bold",
        "axes.titlelocation": "left",
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.edgecolor": "#9ca3af",
        "axes.formatter.useoffset": False,
        "grid.color": "#e5e7eb",
        "lines.linewidth": 1.7,
        "legend.frameon": False,
        "legend.handlelength": 2.6,
        "hatch.linewidth": 0.5,
        "svg.hashsalt": "pensionkit",
    }
    sns.set_theme("paper", "whitegrid", COLOURS, rc=small | settings)


def _columns(labels: list[str], inches: float) -> int:
    """As many legend columns as fit, in rows of even length. A Hangul syllable is two Latin letters wide."""
    widest = max(sum(2 if ord(letter) > 0x2E80 else 1 for letter in label) for label in labels)
    fitting = max(int(inches / (0.062 * widest + 0.6)), 1)
    return -(-len(labels) // -(-len(labels) // fitting))


def _add_legends(figure: Figure) -> None:
    """One legend under the figure where every panel shows the same series; else one under each panel."""
    if figure.legends:
        return
    entries = {}
    for ax in figure.axes:
        handles, labels = ax.get_legend_handles_labels()
        if labels and ax.get_legend() is None:
            entries[ax] = dict(zip(labels, handles, strict=True))
    if not entries:
        return
    fullest = max(entries.values(), key=len)
    width = figure.get_figwidth()
    if all(_looks(entries.get(ax, {})) == _looks(fullest) for ax in figure.axes if ax.has_data()):
        columns = _columns(list(fullest), width)
        figure.legend(fullest.values(), fullest.keys(), loc="outside lower center", ncols=columns)
        _make_room(figure, -(-len(fullest) // columns))
        return
    rows = []
    for ax, own in entries.items():
        columns = _columns(list(own), 1.15 * width * ax.get_position().width)
        rows.append(-(-len(own) // columns))
        drop = mpl.transforms.offset_copy(
            ax.transAxes, figure, y=-30 if ax.get_xlabel() else -16, units="points"
        )
        place: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": drop}
        ax.legend(own.values(), own.keys(), ncols=columns, **place)
    _make_room(figure, max(rows))


def _looks(entries: dict[str, Any]) -> list[str]:
    """A legend's labels, with the colour of each line."""
    return [f"{label} {getattr(handle, 'get_color', str)()}" for label, handle in entries.items()]


def _lift_labels(figure: Figure) -> None:
    """The vertical axis's name and unit stand level above it, as in Korean official statistics."""
    labelled = [ax for ax in figure.axes if ax.get_ylabel()]
    for ax in labelled:
        right = ax.yaxis.get_label_position() == "right"
        side: dict[str, Any] = {"ha": "right" if right else "left", "xytext": (22 if right else 0, 4)}
        place: dict[str, Any] = {"xycoords": "axes fraction", "textcoords": "offset points", "va": "bottom"}
        ax.annotate(ax.get_ylabel(), (int(right), 1), fontsize=7.5, color=GREY, **place, **side)
        ax.set_ylabel("")
    for ax in figure.axes if labelled else ():
        ax.set_title(ax.get_title("left"), pad=17)


def _make_room(figure: Figure, rows: int) -> None:
    """A legend's second and later rows lengthen the figure instead of squeezing the panels."""
    figure.set_figheight(min(figure.get_figheight() + 0.18 * (rows - 1), _TALLEST))


def finish(figure: Figure) -> None:
    """The last touches, once everything is drawn."""
    _lift_labels(figure)
    _add_legends(figure)


def render(figure: Figure) -> dict[str, bytes]:
    """The figure as "png" (for word processors) and "svg" (for pages and PDF)."""
    if figure.get_layout_engine() is None:
        figure.set_layout_engine("constrained")
    finish(figure)
    for axis in (axis for ax in figure.axes for axis in (ax.xaxis, ax.yaxis) if not axis.get_label_text()):
        axis.set_label_coords(0.5, 0.5)  # to place these empty labels clear of the ticks is 30% of a save
    png, svg = io.BytesIO(), io.BytesIO()
    figure.savefig(png, format="png", dpi=200, pil_kwargs={"compress_level": 3})
    figure.set_layout_engine(None)  # the layout is settled, and working it out is half the cost of a save
    figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    return {"png": png.getvalue(), "svg": svg.getvalue()}


def checksums(figure: Figure) -> list[float]:
    """A weighted sum of the data in each panel, by which a rebuilt figure is compared with the original."""
    sums = []
    for ax in figure.axes:
        parts: list[Any] = [[0.0], *(line.get_xydata() for line in ax.lines)]
        parts += [patch.get_patch_transform().transform(patch.get_path().vertices) for patch in ax.patches]
        for collection in ax.collections:
            parts.append(collection.get_offsets())
            colours = collection.get_array()
            parts += [path.vertices for path in collection.get_paths()] if colours is None else [colours]
        data = np.concatenate([np.ma.filled(np.ma.asarray(part, dtype=float), 0).ravel() for part in parts])
        sums.append(float(np.nan_to_num(data, posinf=0, neginf=0) @ np.linspace(1, 2, data.size)))
    return sums
