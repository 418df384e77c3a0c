"""Today's reconstructions against what happened. Each runs a shipped basis, whichever one is reconciled."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from pensionkit.actuarial.arrays import MONTHS
from pensionkit.basis import Basis, load
from pensionkit.results import project
from pensionkit.validation.backtest import at_official_rates, hindcast
from pensionkit.validation.outcomes import outcomes_of


def out_of_sample(basis: Basis, months: Sequence[str] = ()) -> pd.DataFrame:
    """By year, the scheme's hindcast; and for each month such as 2024-08, between the year ends around it."""
    return with_months(project(hindcast(outcomes_of(basis))).table, months)


def with_months(table: pd.DataFrame, months: Sequence[str]) -> pd.DataFrame:
    between = {}
    for label in months:
        year, month = map(int, label.split("-"))
        before, after = (row for _, row in table.reindex([year - 1, year]).iterrows())
        between[label] = before + (after - before) * month / MONTHS
    return pd.concat([table, pd.DataFrame(between, table.columns).T])


def official_debts(basis: Basis) -> pd.DataFrame:
    """The scheme's earlier valuation, carried to each official figure's year and valued at its rates."""
    outcomes = outcomes_of(basis)
    earlier = load(outcomes.projected_by)
    debts = {official.year: at_official_rates(earlier, outcomes, official) for official in outcomes.debts}
    return pd.Series(debts).to_frame("debt")
