"""A basis that was changed in Python, as a file that the chapters can load."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis import Basis
from pensionkit.basis.sections.indexation import RULE
from pensionkit.basis.writing import extension_text
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.results import project

# These set the basis's own results beside published ones, which say nothing of a changed law.
_UNCHANGED_ONLY = ("reconciliation", "backtest")
_SOURCE = {"tag": "assumed", "note": {"en": "Changed for this report", "ko": "이 보고서를 위해 변경한 값"}}


def saved(basis: Basis, folder: Path) -> Path:
    """Write a basis file that extends the original with every change, and prove that it projects the same."""
    run = project(basis)
    values: dict[str, Any] = {"published": None, "title": _title(basis)}
    values["chapters"] = [name for name in basis.chapters if name not in _UNCHANGED_ONLY]
    for key in basis._changed_keys:
        with suppress(InputError):  # a later change has removed its section
            values[key] = basis.value(key)
    if rule := basis.value(RULE):  # a dated change may have given a new rule its first year too
        values[RULE] = rule
    values["economy.real"] = basis.economy.real
    env = run.environment
    if not np.allclose(env.gdp, environment(basis.with_values({"economy.hold_gdp": True})).gdp, rtol=1e-12):
        # GDP has followed the changes, but a file's GDP is the path that it states.
        growth = env.gdp[1:] / env.gdp[:-1] - 1
        values["economy.gdp_growth"] = Schedule(tuple(env.years[1:].tolist()), tuple(growth.tolist()))
        values["economy.real"] = [rate for rate in basis.economy.real if rate != "gdp_growth"]

    name = re.sub(r"[^\w.+-]+", "-", "-".join((basis.name, *(basis.applied or ["changed"]))))
    path = folder / f"{name[:100]}.yaml"
    path.write_text(extension_text(basis.original, values, _SOURCE, folder), encoding="utf-8")
    table = project(path).table
    if table.shape != run.table.shape or not np.allclose(table, run.table, rtol=1e-8, equal_nan=True):
        cause = "these changes give other results as a basis file; add them to a basis as a scenario instead"
        raise InputError(cause, basis.name)
    return path


def _title(basis: Basis) -> dict[str, str]:
    """A reader must not take the report for the basis's own."""
    titles = [(basis.scenarios[name].title, name) for name in basis.applied]
    under = {
        lang: ", ".join(title.of(lang) if title else name for title, name in titles) or changed
        for lang, changed in (("en", "changed assumptions"), ("ko", "가정 변경"))
    }
    return {"en": f"{basis.title.en} ({under['en']})", "ko": f"{basis.title.ko}({under['ko']})"}
