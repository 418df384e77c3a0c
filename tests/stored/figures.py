"""Figures that a change of the code must not move, and their freezing.

    python tests/stored/figures.py                 freeze figures.npz, after a deliberate correction
    python tests/stored/figures.py FILE            freeze every row, and every scenario's debt too, in FILE
    python tests/stored/figures.py FILE --compare  compare with such a file

It calls the public API alone, so that it also runs in the checkout of a release.
"""

import logging
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import pensionkit as pk

FROZEN = Path(__file__).with_name("figures.npz")
TOLERANCE = 1e-9
BASES = "geps-2005 geps-2014 geps-2025 nps-1999 nps-2022 nps-2025 tp-2018 tp-2019 tp-2025".split()  # noqa: SIM905
RULE = "law.indexation.rule"
SIZES = {"spread": 0.4, "tiers": [{"above": 2e6, "share": 0.5}], "protected_below": 5e5}
# What no shipped scenario does.
FEATURES = {
    "accounts": {"personal_accounts.share": {2025: 0, 2028: 0.4}},
    "notional": {"personal_accounts": {"share": {2025: 0, 2028: 1}, "interest": "payroll_growth"}},
    "state": {"state": {"gdp_share": 0.002, "outgo_share": 0.05}},
    "integration": {"integration.from_year": 2030},
    "sizes": {RULE: {"sizes": SIZES, "flat_addition": 5000}, "law.indexation.cut_off_year": 2035},
    "trigger": {RULE: {"trigger": "cash_deficit", "lead": 2, "sustainability": {"alpha": 1}}},
}
NATIONAL_FEATURES = {
    "credits drawn": {"state": {"child_credits": 0.3, "military_credits": 1}},
    "credits earned": {"state": {"child_credits": 0.3, "credits_paid": "when_earned"}},
    "limit binds": {"law.replacement_rate": 1.2},
}


def debt(basis):
    """The roll-forward's gap is rounding alone, so it is frozen as part of the debt that it closes."""
    table = pk.pension_debt(basis)
    return table.assign(roll_forward_gap=table["roll_forward_gap"] + table["debt_projected"])


def table(basis):
    return pk.project(basis).table


def careers(basis):
    grid = pk.career_grid(basis, entry_year=[1990, 2005, 2020], service=[8, 25], income=[0.4, 2])
    return pk.moneys_worth(basis, grid).select_dtypes("number")


def paths(basis, count=3):
    simulation = pk.simulate(basis, count, pk.Runner(workers=1))
    last = {
        f"{name} {year}": one[year] for name, one in simulation.yearly.items() for year in one.columns[::23]
    }
    return pd.concat([simulation.outcomes, pd.DataFrame(last)], axis=1)


def cases(name, everything=False):
    """By label, what gives each table of one basis."""
    basis = pk.load(name)
    real, found = name != "geps-2005", {}
    features = (FEATURES | (NATIONAL_FEATURES if "nps" in name else {})) if "2025" in name else {}
    variants = {"": basis} | {label: basis.with_values(values) for label, values in features.items()}
    scenarios = {scenario: basis.with_scenarios(scenario) for scenario in basis.scenarios}
    for label, variant in (variants | scenarios).items():
        found[f"{name} {label} table"] = partial(table, variant)
        if real and (everything or label in variants):
            found[f"{name} {label} debt"] = partial(debt, variant)
        if real and (everything or not label):
            found[f"{name} {label} careers"] = partial(careers, variant)
        # Release 2 could not simulate a triggered rule of the National Pension.
        if basis.risk and label in variants and (name, label) != ("nps-2025", "trigger"):
            found[f"{name} {label} paths"] = partial(paths, variant)
    return found


def digest(frame, everything=False):
    """Column by column: every row, or else the first, the last and the mean."""
    values = frame.to_numpy(float)
    mean = np.where(np.isfinite(values), values, 0).mean(axis=0)
    return frame.columns.astype(str), values if everything else np.stack([values[0], values[-1], mean])


def freeze(file, everything):
    arrays = {}
    for name in BASES:
        for label, compute in cases(name, everything).items():
            try:
                columns, values = digest(compute(), everything)
            except pk.InputError:  # a career that the scenario's law does not allow
                continue
            arrays |= {label: values, f"{label} columns": np.array(" | ".join(columns).encode())}
    np.savez_compressed(file, **arrays)


def moved(frozen, label, frame, everything=False):
    """The frozen columns that are gone, or that differ by more than TOLERANCE of their largest value."""
    columns, values = digest(frame, everything)
    now, found = dict(zip(columns, values.T, strict=True)), []
    for column, then in zip(
        frozen[f"{label} columns"].item().decode().split(" | "), frozen[label].T, strict=True
    ):
        scale = np.abs(then[np.isfinite(then)]).max(initial=1e-3)
        if column not in now or not np.allclose(now[column], then, 0, TOLERANCE * scale, equal_nan=True):
            found.append(f"{label}: {column}")
    return found


def compare(file):
    frozen = np.load(file)
    wanted = {label: one for name in BASES for label, one in cases(name, True).items() if label in frozen}
    found = [line for label, compute in wanted.items() for line in moved(frozen, label, compute(), True)]
    print(*found, f"{len(wanted)} tables, {len(found)} columns moved", sep="\n")


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    if "--compare" in sys.argv:
        compare(sys.argv[1])
    else:
        freeze(sys.argv[1] if sys.argv[1:] else FROZEN, everything=bool(sys.argv[1:]))
