"""How far the results move when assumptions do."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.balancing.targets import actuarial_balance
from pensionkit.analysis.indicators import scenarios_of, tables_of, with_indicators
from pensionkit.basis.scenario import parts_of, words_of
from pensionkit.basis.schema import Basis
from pensionkit.results import Projection, Projector

BASELINE = "(baseline)"


def variant_tables(basis: Basis, scenarios: Sequence[str]) -> dict[str, pd.DataFrame]:
    """The table of the basis, as BASELINE, and under each scenario."""
    return tables_of({BASELINE: basis} | {name: basis.with_scenarios(name) for name in scenarios})


def variants(basis: Basis, *kinds: str) -> dict[str, Projection]:
    """The projection of the basis, as BASELINE, and under each of its scenarios of these kinds."""
    names = [name for kind in kinds for name in scenarios_of(basis, kind)]
    bases = {BASELINE: basis} | {name: basis.with_scenarios(name) for name in names}
    # The engines' arrays of so many runs would fill the memory.
    projector = Projector()
    return {name: replace(projector(each), detail=None) for name, each in bases.items()}


def effects(runs: Mapping[str, Projection]) -> pd.DataFrame:
    """A row for each run: a fund's turning points, the last year's ratios, and the actuarial balance.

    `balance_change`, from the first run, ranks variants fairly. Sums of won do not, as they grow with pay.
    """
    rows = {}
    for name, run in runs.items():
        last, funded = with_indicators(run.table).iloc[-1], run.basis.has_fund
        years = {"first_deficit": run.first_deficit_year, "depletion": run.depletion_year} if funded else {}
        ratios = last.filter(["cost_rate", "outgo_to_gdp" if funded else "subsidy_to_gdp"]).to_dict()
        rows[name] = years | ratios | {"actuarial_balance": actuarial_balance(run)["actuarial_balance"]}
    table = pd.DataFrame(rows, dtype=float).T.rename_axis("scenario")
    return table.assign(balance_change=table["actuarial_balance"] - table["actuarial_balance"].iloc[0])


def relative_changes(tables: Mapping[str, pd.DataFrame], column: str) -> pd.DataFrame:
    """By year, each variant's relative change from the baseline; NaN where the baseline is nothing."""
    paths = pd.DataFrame({name: table[column] for name, table in tables.items()})
    baseline = paths.pop(BASELINE)
    return paths.div(baseline.where(baseline > 0), axis=0) - 1


def yardstick(totals: pd.DataFrame) -> str:
    """The column of `totals` that ranks variants best: the most telling one that every variant has."""
    if "fund_life" in totals and totals["fund_life"].notna().all() and totals["fund_life"].any():
        return "fund_life"
    if "total_subsidy" in totals and totals.at[BASELINE, "total_subsidy"] > 0:
        return "total_subsidy"
    return "final_fund" if "final_fund" in totals else "total_cash_deficit"


def sides(basis: Basis, scenarios: Sequence[str]) -> pd.DataFrame:
    """By scenario, the `input` that it moves and whether it moves it `lower` or `higher`.

    Two that move one input by the same amount each way are paired first. A scenario that moves several
    inputs, or an input that is already paired, is an input of its own, under its own name.
    """
    moves: dict[str, tuple[str, float]] = {}
    for name in scenarios:
        scenario = basis.scenarios[name]
        keys = [change.key for change in scenario.changes]
        if len(keys) == 1 and not (scenario.parent or scenario.include):
            moves[name] = keys[0], _level(basis.with_scenarios(name), keys[0]) - _level(basis, keys[0])

    def mirrors(name: str) -> list[str]:
        key, size = moves[name]
        return [other for other, move in moves.items() if move[0] == key and np.isclose(move[1], -size)]

    rows: dict[str, tuple[str, str]] = {}
    # Pairs first, and each pair together.
    for name in sorted(moves, key=lambda name: (not mirrors(name), round(abs(moves[name][1]), 9))):
        key, side = moves[name][0], "lower" if moves[name][1] < 0 else "higher"
        choices = [*(rows[other][0] for other in mirrors(name) if other in rows), key, name]
        rows[name] = next((choice, side) for choice in choices if (choice, side) not in rows.values())
    paired = [rows.get(name, (name, "higher")) for name in scenarios]
    return pd.DataFrame(paired, list(scenarios), ["input", "side"])


def _level(basis: Basis, key: str) -> float:
    """The sum of all the numbers under a key, a schedule by year taken over the projected years."""

    def level(value: object) -> float:
        if isinstance(value, Schedule):
            dated = value.by == "year"
            keys = np.arange(basis.valuation_year, basis.horizon) + 1 if dated else np.arange(120)
            return float(value.at(keys).sum())
        return float(value) if isinstance(value, int | float) else sum(map(level, parts_of(value).values()))

    return level(value_or_none(basis, owner_of(key)))


def owner_of(key: str) -> str:
    """The parameter that a dotted path belongs to: a point of a schedule belongs to the schedule."""
    return re.split(r"\.(?:linear|\d+)(?:\.|$)", key)[0]


def value_or_none(basis: Basis, key: str) -> Any:
    """The parameter at a dotted path, or None where the basis leaves its section out."""
    value: Any = basis
    for word in words_of(key):
        value = {str(name): part for name, part in parts_of(value).items()}.get(word)
    return value
