"""The studies' tables in place of a basis's assumptions."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from pensionkit.actuarial.life_table import SEXES
from pensionkit.basis.layers import FORMAT
from pensionkit.basis.schema import Basis
from pensionkit.basis.writing import reference_to
from pensionkit.experience.studies import Result
from pensionkit.files.write import csv_bytes, write_new_files
from pensionkit.files.yaml import yaml_text
from pensionkit.results import project

INDICATORS = ["dependency_ratio", "income_to_gdp", "outgo_to_gdp", "subsidy_to_gdp"]
_FILES = {"mortality": "mortality-ratios.csv", "exits": "exit-rates.csv", "entrants": "entrants.csv"}


def _tables(results: dict[str, Result], folder: Path) -> dict[Path, bytes]:
    return {folder / _FILES[name]: csv_bytes(result.table.round(8)) for name, result in results.items()}


def _sections(basis: Basis, results: dict[str, Result], folder: Path) -> dict[str, dict[str, Any]]:
    """The parameters that name the tables in `folder`."""
    files = {name: {"file": (folder / file).as_posix()} for name, file in _FILES.items()}
    sections: dict[str, dict[str, Any]] = {}
    if "mortality" in results:
        studied, assumed = set(results["mortality"].table["sex"]), basis.mortality.pensioner_ratio
        kept = {sex: getattr(assumed, sex).as_data() if assumed else 1 for sex in SEXES}
        ratios = {sex: files["mortality"] | {"sex": sex} if sex in studied else kept[sex] for sex in SEXES}
        sections["mortality"] = {"pensioner_ratio": ratios}
    if "exits" in results:
        sections["exits"] = {"table": files["exits"], "multiplier": 1}
    if "entrants" in results:
        sections["members"] = {"entrants": files["entrants"]}
    return sections


def adopted(basis: Basis, results: dict[str, Result], folder: Path) -> dict[Path, bytes]:
    """The content of each file: a table for each study, and basis.yaml,
    which is `basis` with those tables."""
    sections = _sections(basis, results, Path())
    content = {
        "format": FORMAT,
        "extends": reference_to(basis, folder),
        "published": None,
        "calibration": None,
        "chapters": [name for name in basis.chapters if name != "reconciliation"],
        "report": {"annexes": basis.report.annexes},
        **sections,
        "sources": {
            name: {"tag": "fitted", "note": {"en": "Experience study", "ko": "경험통계 분석"}}
            for name in sections
        },
    }
    return _tables(results, folder) | {folder / "basis.yaml": yaml_text(content).encode()}


def effects(basis: Basis, results: dict[str, Result]) -> pd.DataFrame:
    """The last year's indicators on the basis's assumptions, and with the studies' tables in their place."""
    with TemporaryDirectory() as folder:
        write_new_files(_tables(results, Path(folder)))
        sections = _sections(basis, results, Path(folder))
        values = {
            f"{name}.{key}": value for name, section in sections.items() for key, value in section.items()
        }
        tables = {"baseline": project(basis).table, "experienced": project(basis.with_values(values)).table}
    return pd.DataFrame({name: table.filter(INDICATORS).iloc[-1] for name, table in tables.items()}).T
