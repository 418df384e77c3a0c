"""The data files that a basis names, and what their readers found."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel

from pensionkit.actuarial.life_table import AGES
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.data_files import DataFile, PensionersFile
from pensionkit.basis.loading import load
from pensionkit.basis.schema import Basis, Source
from pensionkit.basis.series_file import SeriesFile
from pensionkit.files.account import Finding, Reading
from pensionkit.files.shipped import shipped
from pensionkit.projection.engine import DataChecks, Remarks, engine_of, roll_forward_of
from pensionkit.results import project

_YEARS_COMPARED = 10


def data_files(basis: Basis) -> dict[str, DataFile]:
    """Every data file, by the dotted path of the parameter that names it."""
    written = basis._layers.data if basis._layers else {}
    return dict(_files(dict(basis) | {"scenarios": None, "sources": None}, written, ()))


def _files(value: Any, written: Any, key: tuple[str, ...]) -> Iterator[tuple[str, DataFile]]:
    if isinstance(value, DataFile):
        yield ".".join(key), value
    elif isinstance(value, Schedule) and isinstance(written, dict) and "file" in written:
        yield ".".join(key), SeriesFile(**written).counted_by(value.by)
    elif isinstance(value, BaseModel | dict | list):
        for name, part in enumerate(value) if isinstance(value, list) else dict(value).items():
            yield from _files(
                part, written.get(name) if isinstance(written, dict) else None, (*key, str(name))
            )


def readings(basis: Basis) -> dict[str, Reading]:
    """Each reading once, under the first parameter that names it."""
    found: dict[int, tuple[str, Reading]] = {}
    for key, file in data_files(basis).items():
        reading = file.reading(basis.valuation_year)
        found.setdefault(id(reading), (key, reading))
    return dict(found.values())


def findings(basis: Basis) -> list[str]:
    """For each file a line on what was read, then one for each finding."""
    lines = []
    for key, reading in readings(basis).items():
        lines.append(f"{key}: {Path(reading.path).name}: {reading.summary()}")
        lines += [f"  {line}" for line in reading.lines()]
    lines += _beside_shipped(basis)
    return lines + [f"{key}: {finding.with_level()}" for key, finding in interactions(basis)]


def _beside_shipped(basis: Basis) -> Iterator[str]:
    """The figures of the shipped basis that this one extends, where files have taken their place."""
    files = data_files(basis)
    parents = [path.stem for path in basis.files[1:] if path.parent == shipped("params", "bases")]
    rates = [key for key in files if key.startswith("economy.")]
    has_people = any(key.endswith("census") for key in files)
    if not (parents and (rates or has_people)):
        return
    parent, years = load(parents[0]), basis.valuation_year + 1 + np.arange(_YEARS_COMPARED)

    def mean(of: Basis, key: str) -> str:
        net = " net of inflation" * (key.removeprefix("economy.") in of.economy.real)
        return f"{of.value(key).at(years).mean():.2%} a year{net}" if of.value(key) else "none"

    for key in rates:
        yield (
            f"{key}: figure: It averages {mean(basis, key)} from {years[0]} to {years[-1]} "
            f"({parent.name}: {mean(parent, key)})"
        )
    groups = roll_forward_of(parent).opening_people(project(parent).detail) if has_people else {}
    for name, (people, pensions) in groups.items():
        if total := people.sum():
            age = people.sum(axis=0) @ AGES / total
            amount = "" if pensions is None else f", {pensions.sum() / total / 12:,.0f} won a month"
            yield f"For comparison, {parent.name} has {name}: {total:,.0f} people, mean age {age:.1f}{amount}"


def live_sources(basis: Basis) -> dict[str, Source]:
    """The basis's sources, less those of the parameters whose place a file has taken."""
    pattern = "|".join(_replaced(basis).values()) or "$"
    return {key: source for key, source in basis.sources.items() if not re.match(pattern, key)}


def _replaced(basis: Basis) -> dict[str, str]:
    """For each file, a pattern for the parameters that no longer move any result."""
    found = {}
    if kinds := _pensioners_given(basis):
        found["pensioners.census"] = rf"pensioners\.({'|'.join(kinds)})\.(?!start_age)"
    checks = engine_of(basis).data_checks
    return found | (checks.replaced(basis) if checks else {})


def _pensioners_given(basis: Basis) -> set[str]:
    """The kinds of pensioner that files give, under the names of the sections that they replace."""
    files, kinds = data_files(basis), set()
    if isinstance(census := files.get("pensioners.census"), PensionersFile):
        labels = census.reading(basis.valuation_year).accepted.get("group", [""])
        kinds = set(census.benefits(labels).values())
    if checks := engine_of(basis).data_checks:
        kinds = {checks.STOCKS.get(kind, kind) for kind in kinds}
    return kinds | {kind for kind in ("survivors", "deferred") if f"pensioners.{kind}_census" in files}


def interactions(basis: Basis) -> list[tuple[str, Finding]]:
    """Where the rest of the basis changes a file's figures, or is overridden by them."""
    remarks = list(_on_assumptions(basis))
    if checks := engine_of(basis).data_checks:
        remarks += [*checks.remarks(basis), *_on_pensioners(basis, checks)]
    return [(key, Finding("warning", en, ko)) for key, en, ko in sorted(remarks)]


def _on_assumptions(basis: Basis) -> Remarks:
    files = data_files(basis)
    if rescaled := basis.mortality.on_own_table():
        yield "mortality.table", *rescaled
    if sex := getattr(basis.mortality.table, "sex", None):
        yield (
            "mortality.table",
            f"It is used for sex {sex} alone; the other keeps the shipped model",
            f"성별 {sex}에만 적용하고, 다른 성별은 기본 모형을 따름",
        )
    for key in files.keys() & {f"economy.{name}" for name in basis.economy.real}:
        yield (
            key,
            "Taken as net of inflation; if the file's rates are nominal, remove it from economy.real",
            "실질 값으로 읽음(명목 값이면 economy.real에서 빼야 함)",
        )
    for key, pattern in _replaced(basis).items():
        idle = ", ".join(
            name
            for name, scenario in basis.scenarios.items()
            if any(re.match(pattern, change.key) for change in scenario.changes)
        )
        if idle:
            yield (
                key,
                f"It replaces parameters that these scenarios change, so they do little or nothing: {idle}",
                f"다음 시나리오가 바꾸는 매개변수를 이 파일이 대체하므로 효과가 거의 없음: {idle}",
            )


def _on_pensioners(basis: Basis, checks: DataChecks[Any]) -> Remarks:
    given = _pensioners_given(basis)
    if not given and not basis.value(roll_forward_of(basis).FILES["members"]):
        return
    key, nothing = checks.NO_STOCK
    for kind in dict.fromkeys(checks.STOCKS.values()):
        stock = basis.value(f"pensioners.{kind}")
        if kind not in given and stock and stock.count:
            yield (
                f"pensioners.{kind}",
                f"No file gives these people, so the basis's {stock.count:,.0f} reconstructed ones are "
                f"valued; if there are none, set pensioners.{kind}{key} to {nothing}",
                f"파일에 없어 재구성한 {stock.count:,.0f}명을 그대로 평가함"
                f"(해당자가 없으면 pensioners.{kind}{key}: {nothing})",
            )
