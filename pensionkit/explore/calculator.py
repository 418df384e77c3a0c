"""The member calculator: what one career pays in and gets back."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

import ipywidgets
import pandas as pd

from pensionkit.actuarial.life_table import SEXES
from pensionkit.analysis.careers.flows import career_flows
from pensionkit.analysis.careers.moneys_worth import entry_years, moneys_worth
from pensionkit.basis import Basis, load
from pensionkit.drawing.plots import Plots
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError
from pensionkit.explore.charts import LiveChart, flowing, slider
from pensionkit.projection.career import Career, assumptions, career_grid

_SHOWN = {
    "claim_age": "age",
    "first_pension": "money",
    "replacement_rate": "percent:0",
    "contributions": "money",
    "benefits": "money",
    "real_return": "percent",
    "benefit_ratio": "times:2",
    "break_even_years": "years:0",
}
_OLDEST_DRAWN = 95


class Calculator(ipywidgets.VBox):
    """Controls for one career. `.worth` is its row of `moneys_worth`, or None if invalid."""

    def __init__(self, basis: Basis | str | Path = "geps-2025", lang: str = "en") -> None:
        self.basis = basis if isinstance(basis, Basis) else load(basis)
        self._words = words = Words.of(self.basis, lang, "explore")
        typical, years = assumptions(self.basis), entry_years(self.basis)
        ranges = {
            "entry_year": (self.basis.valuation_year + 1, years[0], years[-1], 1),
            "entry_age": (typical.entry_age, 18, 58, 1),
            "service": (typical.service, 1, 42, 1),
            "income": (1, 0.3, 2.5, 0.1),
        }
        self.controls = {name: slider(words.term(f"career.{name}"), *span) for name, span in ranges.items()}
        sexes = [(words.term(sex), sex) for sex in SEXES]
        self.controls["sex"] = ipywidgets.Dropdown(
            options=sexes, value=typical.sex, description=words.term("sex")
        )
        self.controls["spouse"] = ipywidgets.Checkbox(typical.spouse, description=words.term("career.spouse"))
        self.results = ipywidgets.HTML()
        title = words.term("career_chart").format(year=self.basis.price_year)
        blank = pd.DataFrame(
            {"paid_in": [0.0, 0.0], "paid_out": [0.0, 0.0]},
            pd.Index([ranges["entry_age"][1], _OLDEST_DRAWN], name="age"),
        )
        self.chart = LiveChart(Plots(words), blank, "money", title)
        self._update()
        for control in self.controls.values():
            control.observe(self._update, "value")
        heading = ipywidgets.HTML(f"<b>{escape(words.pick(self.basis.title))}</b>")
        note = ipywidgets.HTML(f"<small>{escape(words.term('career_note'))}</small>")
        super().__init__(
            [heading, flowing(list(self.controls.values())), flowing([self.results, self.chart.widget]), note]
        )

    @property
    def career(self) -> Career:
        return career_grid(self.basis, **{name: control.value for name, control in self.controls.items()})

    def _update(self, _: Any = None) -> None:
        words = self._words
        self.worth: pd.Series | None = None
        try:
            worth, flows = moneys_worth(self.basis, self.career).iloc[0], self._flows()
        except InputError as error:
            self.results.value = f'<b role="alert" style="color: #a61c3c">{escape(str(error))}</b>'
            self.chart.widget.layout.display = "none"
            return
        self.worth, self.chart.widget.layout.display = worth, None
        self.chart.draw(flows)
        years = {"price": self.basis.price_year, "valuation": self.basis.valuation_year}
        rows = []
        for name, spec in _SHOWN.items():
            if name != "claim_age" or worth["first_pension"] > 0:
                value = words.money(worth[name]) if spec == "money" else words.value(worth[name], spec)
                rows.append(
                    f"<tr><td>{escape(words.term(f'career.{name}').format(**years))}</td><td>{value}</td></tr>"
                )
        self.results.value = f'<div class="jp-RenderedHTMLCommon"><table>{"".join(rows)}</table></div>'

    def _flows(self) -> pd.DataFrame:
        """By age, a year's contributions, and its benefits if the member is alive, in constant prices."""
        flows = career_flows(self.basis, self.career)
        prices = flows.env.price_index[flows.env.at(flows.years[0])]
        amounts = {
            "paid_in": flows.contributions[0],
            "paid_out": flows.pension_if_alive[0] + flows.lump_sum[0],
        }
        ages = pd.RangeIndex(len(prices), name="age") + int(flows.career.entry_age[0])
        return pd.DataFrame(amounts, ages).div(prices, axis=0).loc[:_OLDEST_DRAWN]
