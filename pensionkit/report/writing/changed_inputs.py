"""The inputs that differ between two bases, in words."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Ints
from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.change.inputs import common_years, differences, step_of
from pensionkit.basis import Basis
from pensionkit.basis.data_files import DataFile
from pensionkit.basis.scenario import parts_of
from pensionkit.drawing.words import Words
from pensionkit.report.writing.describe import Describer


def changed_inputs(old: Basis, new: Basis, words: Words) -> pd.DataFrame:
    """By dotted path: the step that counts it, its label, and its old and new value as text.

    The law is written out from the first year that both project. Any other path by year is its mean over
    those years, so that both sides speak of one period.
    """
    describers, years, rows = [Describer(basis, words) for basis in (old, new)], common_years(old, new), {}
    for key, values in differences(old, new).items():
        texts = [
            _told(one, key, value, np.array(years)) for one, value in zip(describers, values, strict=True)
        ]
        if texts[0] == texts[1]:
            texts[1] = words.term("other_years" if _same_in(values, years) else "revised")
        label = describers[1].label(key).removesuffix(words.pick(" (real)", "(실질)"))
        rows[key] = step_of(key, old, new), label, *texts
    return pd.DataFrame(
        list(rows.values()), pd.Index(list(rows), name="key"), ["step", "input", "old", "new"]
    )


def _same_in(values: tuple[Any, Any], years: range) -> bool:
    was, now = values
    dated = all(isinstance(value, Schedule) and value.by == "year" for value in values)
    return dated and bool((was.at(years) == now.at(years)).all())


def _told(describer: Describer, key: str, value: Any, years: Ints) -> str:
    words = describer.words
    if isinstance(value, Schedule) and value.by == "year" and not key.startswith(describer.basis.by_birth):
        if key.startswith("law."):
            return describer.value(key, value, int(years[0]))
        text = describer.value(key, float(f"{value.at(years).mean():.3g}"))
        remarks = [words.pick("real", "실질")] * (
            key.removeprefix("economy.") in describer.basis.economy.real
        )
        remarks += [words.pick("mean", "평균")] * bool(np.ptp(value.at(years)))
        return f"{text}{words.pick(' ', '')}({', '.join(remarks)})" if remarks else text
    parts = {} if isinstance(value, Schedule | DataFile) else parts_of(value)
    if parts and not (isinstance(value, list | tuple) and not any(map(parts_of, value))):
        return words.term("modelled")  # a whole section, which the other side lacks or has in another form
    if key.endswith(("year", "horizon")) and value is not None:
        return str(value)
    return describer.value(key, None if value == [] else value)
