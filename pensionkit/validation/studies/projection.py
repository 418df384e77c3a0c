"""Projections in the forms in which studies print them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from pensionkit.analysis.indicators import with_indicators
from pensionkit.basis.schema import Basis
from pensionkit.projection.measures import event_years
from pensionkit.results import Projection, project
from pensionkit.validation.sharing import once

Scenarios = str | Sequence[str]


def projection_under(basis: Basis, scenario: Scenarios = ()) -> Projection:
    """A run that callers must not change. Only the basis's own keeps its detail, which is large."""
    names = (scenario,) if isinstance(scenario, str) else tuple(scenario)
    if not names:
        return once(basis, names, lambda: project(basis))
    return once(basis, names, lambda: replace(project(basis.with_scenarios(*names)), detail=None))


def table_under(basis: Basis, scenario: Scenarios = ()) -> pd.DataFrame:
    return projection_under(basis, scenario).table


def levels(basis: Basis, scenario: Scenarios = (), deflate: Sequence[str] = ()) -> pd.DataFrame:
    """By year; the `deflate` columns in constant prices."""
    table = table_under(basis, scenario)
    return table.assign(**{name: table[name] / table["price_index"] for name in deflate})


def ratios(basis: Basis, scenario: Scenarios = ()) -> pd.DataFrame:
    """By year, the table with the ratios that the National Pension's reviews print."""
    return with_indicators(table_under(basis, scenario))


def changes(basis: Basis, scenario: Scenarios = (), against: Scenarios = ()) -> pd.DataFrame:
    """By year, the relative change from one scenario to another."""
    return table_under(basis, scenario) / table_under(basis, against) - 1


def cumulative_changes(
    basis: Basis, first_year: int, scenario: Scenarios = (), against: Scenarios = ()
) -> pd.DataFrame:
    """By year, the relative change of the sums since `first_year`, in constant prices."""
    after, before = (table_under(basis, names).loc[first_year:] for names in (scenario, against))
    after, before = (table.div(table["price_index"], axis=0).cumsum() for table in (after, before))
    return after / before - 1


def changes_by_scenario(
    basis: Basis, year: int, scenarios: Sequence[str], relative: bool = True
) -> pd.DataFrame:
    """By scenario, one year's relative or absolute change from the basis."""
    rows = pd.DataFrame({name: table_under(basis, name).reindex([year]).iloc[0] for name in scenarios}).T
    base = table_under(basis).reindex([year]).iloc[0]
    return rows / base - 1 if relative else rows - base


def events(basis: Basis, scenarios: dict[str, Scenarios]) -> pd.DataFrame:
    """By row label, the years of first deficit, peak and depletion under that row's scenarios."""
    return pd.DataFrame(
        {row: event_years(table_under(basis, names)) for row, names in scenarios.items()}, dtype=float
    ).T
