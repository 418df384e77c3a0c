"""Small charts that redraw fast enough to follow a slider."""

from __future__ import annotations

import io

import ipywidgets
import numpy as np
import pandas as pd
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.image import imsave

from pensionkit.drawing.plots import Plots
from pensionkit.drawing.words import Wording


class LiveChart:
    """A line for each column. All but the lines and their scale is drawn once, which halves a redraw."""

    def __init__(self, plot: Plots, data: pd.DataFrame, format: str, title: Wording) -> None:
        self._plot, self._format = plot, format
        figure = Figure(figsize=(4.2, 2.4), dpi=130)
        self._canvas = FigureCanvasAgg(figure)
        figure.subplots_adjust(left=0.16, right=0.97, top=0.89, bottom=0.2)
        self._ax = plot.lines(data.fillna(0), format, title=title, zero=True, ax=figure.add_subplot())
        self._lines = self._ax.lines[: data.shape[1]]
        self._ax.set(xlabel="", xlim=self._ax.get_xlim())
        self._ax.locator_params(nbins=5)  # drawing tick labels is most of the cost
        figure.legend(loc="lower center", ncols=data.shape[1], borderaxespad=0)
        self._changing = [self._ax.yaxis, *self._ax.lines]
        for artist in self._changing:
            artist.set_animated(True)
        self._canvas.draw()
        self._background = self._canvas.copy_from_bbox(figure.bbox)
        self.widget = ipywidgets.Image(format="png", layout={"width": "440px", "max_width": "100%"})
        self.draw(data)

    def draw(self, data: pd.DataFrame) -> None:
        for line, (_, values) in zip(self._lines, data.items(), strict=True):
            line.set_data(values.index, values.to_numpy())
        self._ax.relim()
        self._ax.autoscale(axis="y")
        self._plot.scale(self._ax.yaxis, self._format)
        self._canvas.restore_region(self._background)
        for artist in self._changing:
            self._ax.draw_artist(artist)
        image = io.BytesIO()
        imsave(image, np.asarray(self._canvas.buffer_rgba()), format="png", pil_kwargs={"compress_level": 1})
        self.widget.value = image.getvalue()


def slider(label: str, value: float, low: float, high: float, step: float) -> ipywidgets.FloatSlider:
    """A slider that reports when it is let go. Its range grows to hold its first value."""
    return ipywidgets.FloatSlider(
        value,
        min=min(low, value),
        max=max(high, value),
        step=step,
        description=label,
        readout_format=f".{len(f'{step:g}'.partition('.')[2])}f",
        continuous_update=False,
        style={"description_width": "210px"},
        layout={"width": "440px", "max_width": "100%"},
    )


def flowing(children: list[ipywidgets.Widget]) -> ipywidgets.Box:
    """Side by side, as far as the window allows."""
    return ipywidgets.Box(children, layout={"flex_flow": "row wrap", "max_width": "900px"})
