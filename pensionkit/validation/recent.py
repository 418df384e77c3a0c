"""What was published around a valuation's date: the record up to it, and others' projections."""

from __future__ import annotations

import pandas as pd

from pensionkit.basis import Basis
from pensionkit.basis.fields import Text
from pensionkit.validation.official import side_by_side
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.printed_tables import beside_record

_YEARS = 10


def recent_record(basis: Basis) -> tuple[pd.DataFrame, list[Text], list[Text]]:
    """The outcomes of the ten years to the valuation date, with their sources and caveats. No forecasts.

    Years and series without any figure are left out, and so is everything for a hypothetical scheme.
    """
    outcomes, date = outcomes_of(basis), basis.valuation_year
    years = range(0) if basis.hypothetical else range(date - _YEARS + 1, date + 1)
    table = outcomes.table().drop(columns="average_pay", errors="ignore").reindex(years)
    table = table.dropna(how="all").dropna(axis=1, how="all")
    shown = [one for name in table if (one := outcomes.series.get(name, outcomes.returns))]
    sources = {one.source.en: one.source for one in shown}
    return table, list(sources.values()), [one.caveat for one in shown if one.caveat]


def debt_misses(basis: Basis) -> pd.Series:
    """By year, how far the model's debt at the national accounts' rates is from theirs, if it ever misses.

    Empty for a user's own scheme, one that the accounts leave out, and a basis older than the record's end.
    """
    outcomes = outcomes_of(basis)
    tested = outcomes.debts and not (basis.hypothetical or basis.has_own_scheme)
    if not tested or basis.valuation_year < outcomes.last_year:
        return pd.Series(dtype=float)
    debts = beside_record(outcomes, "debt of the reconstruction").loc["debt"]
    return pd.Series(dtype=float) if debts["within"].all() else debts["gap"]


def contemporary_figures(basis: Basis, previous: Basis | None = None) -> tuple[pd.DataFrame, int]:
    """The part of `side_by_side` that can be compared, and the year of its `subsidy_to_gdp`.

    An official projection is left out if it knew years that the basis does not, or if the basis does not
    reach its figures; an official debt, if it is of a later date.
    """
    outcomes, date = outcomes_of(basis), basis.valuation_year
    year = outcomes.compared_year or basis.horizon
    if basis.hypothetical:
        return pd.DataFrame(), year
    # The first year's subsidy is of another year in every column.
    table = side_by_side(basis, previous).drop("subsidy", errors="ignore")
    later = [name for name, official in outcomes.projections.items() if official.knew > date]
    later += [name for name in table if table.at["valuation_year", name] > date]
    table = table.drop(columns=later)[table["this_time"].notna()]
    return table.dropna(axis=1, how="all"), year
