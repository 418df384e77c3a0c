"""`project`, and the answers that a projection gives."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import pandas as pd

from pensionkit.basis import Basis, BasisLike, load
from pensionkit.basis.fields import unknown
from pensionkit.errors import InputError
from pensionkit.files.write import write_table
from pensionkit.projection.debt import accrued_debt, has_debt, pension_debt
from pensionkit.projection.environment import Environment
from pensionkit.projection.measures import cost_rate, event_years
from pensionkit.projection.run import Prepared, prepare
from pensionkit.projection.run import run as run_paths

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MONEY = (
    "payroll",
    "income",
    "outgo",
    "investment_income",
    "balance",
    "subsidy",
    "government_burden",
    "fund",
)

Columns: TypeAlias = str | Sequence[str] | None


@dataclass(frozen=True, repr=False)
class Projection:
    """`table` has one row a year, in current won. `detail` holds the engine's own arrays."""

    basis: Basis
    environment: Environment
    table: pd.DataFrame
    detail: Any

    @property
    def first_deficit_year(self) -> int | None:
        """The first year whose outgo exceeds its income and any investment income; None if there is none."""
        return event_years(self.table)["first_deficit"]

    @property
    def depletion_year(self) -> int | None:
        """The first year that ends with the fund spent; None if it lasts, or if there is no fund."""
        return event_years(self.table).get("depletion")

    @cached_property
    def debt(self) -> pd.DataFrame:
        """The table of `pension_debt`, from the valuation date."""
        return pension_debt(self.basis, self.environment)

    def to_frame(self, columns: Columns = None) -> pd.DataFrame:
        """What `pensionkit project` prints: `table` with `debt` and `net_debt`. Or these columns of it."""
        names = [columns] if isinstance(columns, str) else list(columns or ())
        table = self.table if names and set(names) <= set(self.table) else with_debt(self)
        for name in names:
            if name not in table:
                raise InputError(unknown("column", name, table), self.basis.name)
        return table[names] if names else table

    def constant_prices(self, columns: Columns = None) -> pd.DataFrame:
        """The main sums of money, or these columns, in won of the basis's price year."""
        return self._money(columns).div(self.table["price_index"], axis=0)

    def share_of_gdp(self, columns: Columns = None) -> pd.DataFrame:
        """The main sums of money, or these columns, as fractions of GDP."""
        return self._money(columns).div(self.to_frame("gdp")["gdp"], axis=0)

    def _money(self, columns: Columns) -> pd.DataFrame:
        return self.to_frame(columns or [name for name in _MONEY if name in self.table])

    def summary(self) -> pd.Series:
        """The turning points, the highest cost, the last year's gap and today's debt. NaN: it never comes."""
        table, events = self.table, event_years(self.table)
        cost = cost_rate(table)
        figures: dict[str, float | None] = {f"{name}_year": year for name, year in events.items()}
        if cost.notna().any():
            figures |= {"peak_cost_rate": cost.max(), "peak_cost_rate_year": cost.idxmax()}
        if has_debt(self.basis):
            last, today = self.share_of_gdp(["outgo", "subsidy"]).iloc[-1], self.debt.iloc[0]
            figures |= {f"final_{name}_to_gdp": share for name, share in last.items()}
            figures |= today[["debt", "net_debt", "debt_to_gdp"]].to_dict()
        return pd.Series(
            {name: np.nan if figure is None else figure for name, figure in figures.items()},
            dtype=object,  # so that years stay whole
            name=label_of(self.basis),
        )

    def plot(self, columns: Columns = None, *, over: str | None = None, lang: str = "en") -> Axes:
        """Income, outgo and the fund or subsidy, or these columns. See `pensionkit.plot`."""
        from pensionkit.drawing.figures import projection_figure

        return projection_figure(self.basis, self.to_frame, columns, over, lang)

    def to_excel(self, path: str | PathLike[str]) -> Path:
        """Write `to_frame()` to an .xlsx file, as `pensionkit project --out` does."""
        write_table(self.to_frame().reset_index(), Path(path))
        return Path(path)

    def __repr__(self) -> str:
        return f"<Projection of {self.basis!r}; the figures are in .table>"


Several: TypeAlias = Mapping[Any, Projection | BasisLike] | Iterable[Projection | BasisLike]


def project(basis: BasisLike, env: Environment | None = None) -> Projection:
    """Project a basis from its valuation date to its horizon."""
    return Projector()(load(basis), env)


class Projector:
    """`project`, for many laws in turn: each is prepared like the last, and shares its people if it can."""

    def __init__(self) -> None:
        self._last: Prepared | None = None

    def __call__(self, basis: Basis, env: Environment | None = None) -> Projection:
        self._last = prepare(basis, env, like=self._last)
        finished = run_paths(self._last)
        return Projection(basis, self._last.env, finished.table(), finished.detail)


def with_debt(projection: Projection) -> pd.DataFrame:
    """The projection's table with `debt` and `net_debt`."""
    table = projection.table.copy()
    if has_debt(projection.basis):
        debt = accrued_debt(projection.basis, projection.environment)["debt"].loc[table.index]
        after = table.columns.get_loc("price_index") + 1
        table.insert(after, "debt", debt)
        table.insert(after + 1, "net_debt", debt - table.get("fund", 0))
    return table


def label_of(basis: Basis) -> str:
    return " + ".join((basis.name, *basis.applied))


def labelled(runs: Several) -> dict[Any, Projection]:
    """Each as a projection, under its key, or else under the names of its basis and scenarios."""

    def projected(run: Projection | BasisLike) -> Projection:
        return run if isinstance(run, Projection) else project(run)

    if isinstance(runs, Projection | Basis | str | PathLike):
        runs = [runs]
    if isinstance(runs, Mapping):
        found = {label: projected(run) for label, run in runs.items()}
    else:
        found = {}
        for number, run in enumerate(map(projected, runs), 1):
            label = label_of(run.basis)
            found[f"{label} ({number})" if label in found else label] = run
    if not found:
        raise InputError("there is no projection to show")
    return found


def tabulate(runs: Several, column: str | None = None) -> pd.DataFrame:
    """Projections, or bases, side by side: a row of `summary()` for each, or one column of each by year."""
    found = labelled(runs)
    if column is None:
        table = pd.DataFrame([run.summary().rename(label) for label, run in found.items()]).astype(float)
        return table.astype({name: "Int64" for name in table if name.endswith("_year")})
    return pd.DataFrame({label: run.to_frame(column)[column] for label, run in found.items()})
