"""What release 2 wrote for users still opens, projects and rebuilds. Never rewrite the archive; add another.

agency/              from `init`
own/                 users' bases, which name shipped files by their paths in release 2
reports/short/       the report of own/short.yaml, cut down to its manifest, inputs and tables
tp-2026/, nps-2026/  from `next-year`, after that report and after a shipped basis
"""

import shutil
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest

from pensionkit import load, project
from pensionkit.cli import main
from pensionkit.report.build import chapters
from pensionkit.report.build.archive import basis_of, flattened
from pensionkit.report.build.folder import read_manifest
from pensionkit.report.build.hashes import file_hash
from pensionkit.report.build.rebuild import rebuild

ARCHIVE = Path(__file__).with_name("release-2.zip")


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    shutil.unpack_archive(ARCHIVE, folder)
    return folder


@pytest.fixture(scope="module")
def rebuilt(stored, warm_kernel):
    with patch.object(chapters, "Kernel", warm_kernel):
        return rebuild(stored / "reports/short")


def test_the_archive_is_not_edited():
    assert file_hash(ARCHIVE)[:16] == "d3a29e2e2789d3a6"


@pytest.mark.parametrize(
    ("name", "years", "rate", "scenarios"),
    [
        ("agency", [2026, 2095], 0.09, 26),
        ("own/our-geps-2025.yaml", [2026, 2095], 0.09, 26),
        ("own/our-tp-2025.yaml", [2026, 2095], 0.09, 27),
        ("own/our-nps-2025.yaml", [2026, 2095], 0.13, 43),
        ("own/our-nps-2022.yaml", [2023, 2093], 0.09, 44),
        ("own/our-nps-1999.yaml", [1999, 2080], 0.09, 21),
        ("own/short.yaml", [2026, 2060], 0.09, 27),
        ("tp-2026", [2027, 2061], 0.09, 27),
        ("nps-2026", [2027, 2096], 0.13, 43),
    ],
)
def test_a_basis_opens_whole_and_projects(stored, name, years, rate, scenarios):
    basis = load(stored / name)
    assert basis.law.contribution_rate.at(2040) == pytest.approx(rate)
    assert len(basis.scenarios) >= scenarios  # the shipped files that it extends may gain some
    table = project(basis).table
    assert table.index[[0, -1]].tolist() == years and np.isfinite(table["outgo"]).all()


def test_the_folder_from_init_passes_its_check(stored, capsys):
    assert main(["check", str(stored / "agency")]) == 0
    assert "is valid" in capsys.readouterr().out


def test_next_years_bases_keep_their_figures_and_find_last_years(stored):
    teachers, national = load(stored / "tp-2026"), load(stored / "nps-2026")
    assert teachers.fund.opening == 33e12 and teachers.economy.inflation.at(2026) == pytest.approx(0.024)
    assert [basis_of(each.predecessor).name for each in (teachers, national)] == ["short", "nps-2025"]


def test_the_report_gives_every_parameter_that_it_recorded(stored):
    recorded = flattened(read_manifest(stored / "reports/short")["parameters"])
    opened = flattened(basis_of(stored / "reports/short").model_dump(mode="json", by_alias=True))
    assert len(recorded) > 100
    assert {key for key in recorded if opened.get(key) != recorded[key] and key[-5:] != ".file"} == set()


def test_the_report_rebuilds_from_the_same_inputs(rebuilt):
    assert rebuilt.numbers > 1000 and rebuilt.version == "0.2.0" and rebuilt.edited == []
    assert [line for line in rebuilt.changes if line.startswith(("parameter ", "input ", "chapter "))] == []


def test_the_report_rebuilds_to_its_numbers(rebuilt):
    """The only test here that a corrected result should break; the upgrade page then says what moved."""
    assert rebuilt.differences[: rebuilt.numbers_differing] == []
