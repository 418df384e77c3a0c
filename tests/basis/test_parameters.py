"""No dead parameters: each number in the shipped bases moves a result in at least one basis that has it."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from pydantic import BaseModel

from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis import deferral
from pensionkit.analysis.careers.income_groups import by_income_group
from pensionkit.analysis.careers.moneys_worth import by_cohort, moneys_worth
from pensionkit.analysis.deferral.members import waiting_members
from pensionkit.basis import Change, load
from pensionkit.basis.layers import shipped_bases
from pensionkit.errors import InputError
from pensionkit.experience.studies import overview, run_studies
from pensionkit.projection.career import Career
from pensionkit.projection.debt import pension_debt
from pensionkit.results import project
from pensionkit.risk.simulation import simulate
from pensionkit.validation.studies import kim_song

BASES = {name: load(name) for name in shipped_bases()}
NO_INPUTS = {"scenarios", "sources", "calibration", "reform", "valuation_year"}
# How many paths to draw; a run of this test would draw them all.
COUNTS = {"risk.paths", "risk.report_paths"}
SAFER = Change(key="risk.portfolio.risky_share", scale=0.5)


def numbers(value, key=""):
    if isinstance(value, BaseModel | dict | list | tuple):
        parts = enumerate(value) if isinstance(value, list | tuple) else dict(value).items()
        for name, part in parts:
            if key or name not in NO_INPUTS:
                yield from numbers(part, f"{key}.{name}".lstrip("."))
    elif isinstance(value, Schedule | int | float) and not isinstance(value, bool) and key not in COUNTS:
        yield key


def nudges(key, value):
    if isinstance(value, int):
        return [Change(key=key, set=value + step) for step in (1, -1, 5, -5, 15, -15)]
    changes = [Change(key=key, scale=factor) for factor in (0.9, 1.1, 0.5)]
    changes += [Change(key=key, shift=step) for step in (0.01, 1, 1e6)]
    if isinstance(value, Schedule) and len(value.keys) > 1:
        # Shares by age are scaled to sum to 1, so only a change of shape can show.
        changes.insert(
            0, Change(key=key, set=replace(value, values=(0.9 * value.values[0], *value.values[1:])))
        )
    return changes


def deferral_figures(basis):
    members = waiting_members(basis)
    tables = [
        deferral.by_group(basis, members),
        deferral.sensitivities(basis, members),
        deferral.reward_forms(basis, members),
        deferral.selection_cost(basis, deferral.plan_rate(basis, members), members),
    ]
    return pd.Series([value for table in tables for value in table.to_numpy(float).ravel()]).dropna()


RESULTS = {
    "projection": lambda basis: project(basis).table,
    "debt": pension_debt,
    "careers": by_cohort,
    "low pay": lambda basis: moneys_worth(basis, Career(2030, 25, 30, pay_path=np.linspace(0.13, 0.2, 30))),
    "income groups": by_income_group,
    "deferral": deferral_figures,
    "risk": lambda basis: simulate(basis, 3).summary(),
    "allocation": lambda basis: project(basis.with_changes([SAFER])).table,
    "experience": lambda basis: overview(run_studies(basis)),
    "model": lambda basis: pd.concat(
        [kim_song.lump_sum_or_annuity(basis), kim_song.values_within_run(basis)]
    ),
}


def results_for(basis, key):
    section = key.split(".")[0]
    if basis.engine == "model_scheme":
        return ["risk"] if section == "risk" else ["projection", "model", "risk"]
    if key.startswith("risk.portfolio"):
        return ["allocation"]
    if key.startswith("risk.population") and not basis.residents:
        return []
    if key.startswith("careers.income_groups"):
        return ["income groups"]
    return [section] if section in RESULTS else ["projection", "careers", "debt", "low pay"]


@cache
def unchanged(name, result):
    return RESULTS[result](BASES[name])


def differs(a, b):
    a, b = (pd.DataFrame(one).select_dtypes("number").to_numpy(float) for one in (a, b))
    return a.shape != b.shape or not np.allclose(a, b, rtol=1e-11, atol=0, equal_nan=True)


def moves(name, key, result):
    for change in nudges(key, BASES[name].value(key)):
        try:
            if differs(unchanged(name, result), RESULTS[result](BASES[name].with_changes([change]))):
                return True
        except InputError:
            continue
    return False


def holders():
    """For each parameter, whatever its group or list position, the bases and keys that give it."""
    found = {}
    for name, basis in BASES.items():
        for key in numbers(basis):
            pattern = re.sub(r"(groups\.)[^.]+|(?<=\.)\d+(?=\.|$)", r"\1*", key)
            family = (
                "national" if basis.engine == "national" and key.startswith(("law.", "pensioners.")) else ""
            )
            found.setdefault((pattern, family), []).append((name, key))
    return found


@pytest.mark.parametrize("section", sorted({pattern.split(".")[0] for pattern, _ in holders()}))
def test_every_number_moves_a_result(section):
    dead = []
    for (pattern, _), places in holders().items():
        if pattern.split(".")[0] == section:
            # Every basis's projection first, as the other results take longer; the newest bases use the most.
            trials = [
                (order, -BASES[name].valuation_year, name, key, result)
                for name, key in places
                for order, result in enumerate(results_for(BASES[name], key))
            ]
            if not any(moves(*trial[2:]) for trial in sorted(trials)):
                dead.append(pattern)
    assert dead == []
