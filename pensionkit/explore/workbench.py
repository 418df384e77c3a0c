"""The reform workbench: move a lever, see the finances and the cohorts, keep the result as a scenario."""

from __future__ import annotations

from dataclasses import asdict
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets
import pandas as pd

from pensionkit.analysis.careers.moneys_worth import by_cohort
from pensionkit.analysis.indicators import totals, with_indicators
from pensionkit.basis import Basis, load
from pensionkit.drawing.plots import Plots
from pensionkit.drawing.tables import table_block, table_html
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError
from pensionkit.explore.charts import LiveChart, flowing, slider
from pensionkit.explore.settings import Settings, return_key
from pensionkit.projection.debt import accrued_debt, has_debt
from pensionkit.report.writing.findings import Findings
from pensionkit.results import project

# Sliders show these in percent.
_RATES = ("contribution_rate", "accrual_rate", "indexation", "return_shift")


class Workbench(ipywidgets.VBox):
    """Sliders for a reform of `basis`. `.settings` and `.reformed` hold what is on the screen."""

    def __init__(self, basis: Basis | str | Path = "geps-2025", lang: str = "en") -> None:
        self.basis = basis if isinstance(basis, Basis) else load(basis)
        if not has_debt(self.basis):
            raise InputError(
                "the workbench needs a scheme's own members, not a model scheme", self.basis.name
            )
        self._words = words = Words.of(self.basis, lang, "explore")
        self._say = Findings(self.basis, words)
        self._holding = False
        self.sliders = self._sliders()
        self._law = {name: control.value for name, control in self.sliders.items()}
        self._baseline, self._baseline_totals = self._run(self.basis)
        self.paths = dict(self._baseline)

        plot, formats = Plots(words), {"fund_chart": "money", "cohort_chart": "ratio"}
        self.charts = {
            name: LiveChart(plot, self._beside(name), formats.get(name, "percent"), self._title(name))
            for name in self._baseline
        }
        self.results, self.message = ipywidgets.HTML(), ipywidgets.HTML()
        self._show_totals(self._baseline_totals)
        self.file = ipywidgets.Text("my-reform.yaml", description=words.term("file"))
        save, reset = (ipywidgets.Button(description=words.term(name)) for name in ("save", "reset"))
        save.on_click(self._save_clicked)
        reset.on_click(lambda _: self.reset())
        for control in self.sliders.values():
            control.observe(self._redraw, "value")
        heading = ipywidgets.HTML(f"<b>{escape(words.pick(self.basis.title))}</b>")
        charts = flowing([chart.widget for chart in self.charts.values()])
        controls = flowing(list(self.sliders.values()))
        super().__init__(
            [heading, controls, flowing([self.file, save, reset]), self.message, charts, self.results]
        )

    @property
    def settings(self) -> Settings:
        values = {name: control.value for name, control in self.sliders.items()}
        rates = {name: round(values.pop(name) / 100, 12) for name in _RATES}
        return Settings(**rates, **{name: round(value) for name, value in values.items()})

    @property
    def reformed(self) -> Basis:
        return self.basis.with_changes(self.settings.changes(self.basis))

    def set(self, **values: float) -> None:
        """Move several sliders, in the units that they show, and redraw once."""
        self._holding = True
        try:
            for name, value in values.items():
                self.sliders[name].value = value
        finally:
            self._holding = False
        self._redraw()

    def reset(self) -> None:
        self.set(**self._law)

    def save(self, path: str | Path) -> Path:
        """Write the settings as a new scenario file."""
        return self.settings.save(self.basis, Path(path))

    def _sliders(self) -> dict[str, ipywidgets.FloatSlider]:
        basis, law = self.basis, asdict(Settings.in_law(self.basis))
        law |= {name: round(100 * law[name], 10) for name in _RATES}
        ranges = {
            "contribution_rate": (6, 40, 0.5),
            "accrual_rate": (0.5, 2.5, 0.025),
            "start_age": (60, 72, 1),
            "indexation": (0, 150, 5),
            "return_shift": (-2, 3, 0.25),
            "start_year": (basis.valuation_year + 1, min(basis.valuation_year + 30, basis.horizon), 1),
            "phase_in": (1, 30, 1),
        }
        labels = {name: f"lever.{name}" for name in ranges}
        if return_key(basis) == "economy.discount_rate":
            labels["return_shift"] = "lever.both_rates" if basis.fund else "lever.discount_rate"
        return {name: slider(self._words.term(labels[name]), law[name], *ranges[name]) for name in ranges}

    def _run(self, basis: Basis) -> tuple[dict[str, pd.Series], pd.Series]:
        projection = project(basis)
        table = with_indicators(projection.table)
        paths = (
            {"fund_chart": table["fund"] / table["price_index"], "shortfall_chart": table["subsidy_to_gdp"]}
            if basis.fund
            else {"cover_chart": table["balance_ratio"], "subsidy_chart": table["subsidy_to_gdp"]}
        )
        env = projection.environment
        debt = accrued_debt(basis, env)["debt"]
        paths["debt_chart"] = debt / env.gdp[env.at(debt.index)]
        paths["cohort_chart"] = by_cohort(basis, env)["benefit_ratio"]
        return paths, totals(table)

    def _title(self, name: str) -> str:
        return self._words.term(name).format(prices=self._say.prices)

    def _beside(self, name: str) -> pd.DataFrame:
        return pd.DataFrame({"baseline": self._baseline[name], "your_settings": self.paths[name]})

    def _redraw(self, _: Any = None) -> None:
        if self._holding:
            return
        self.message.value = ""
        try:
            self.paths, found = self._run(self.reformed)
        except InputError as error:
            self._complain(f"{self._words.term('not_redrawn')} {error}")
            return
        for name, chart in self.charts.items():
            chart.draw(self._beside(name))
        self._show_totals(found)

    def _show_totals(self, found: pd.Series) -> None:
        shown = ["first_deficit", "depletion"] * self._say.funded + [
            "total_income",
            "total_outgo",
            "total_subsidy",
        ]
        frame = pd.DataFrame({"baseline": self._baseline_totals, "your_settings": found}).T[shown]
        block = table_block(self._say.named(frame), self._words, None, "column", None)
        note = self._words.term("totals_note").format(span=self._say.span(), prices=self._say.prices)
        unit = f" ({block['unit']})" if block["unit"] else ""
        self.results.value = (
            f'<div class="jp-RenderedHTMLCommon">{table_html(block)}</div>{escape(note + unit)}'
        )

    def _save_clicked(self, _: Any) -> None:
        try:
            path = self.save(self.file.value.strip() or "my-reform")
        except (InputError, ValueError) as error:
            self._complain(str(error))
        else:
            self.message.value = escape(f"{self._words.term('saved')} {path.resolve()}")

    def _complain(self, text: str) -> None:
        self.message.value = f'<b role="alert" style="color: #a61c3c">{escape(text)}</b>'
