"""What users stored in format 1 still opens, with the same meaning. Never rewrite the archive; add another.

It holds an agency's basis with made-up members, three scenario files, a basis from `next-year`, and report
folders. The folders are cut down to their manifests, inputs and tables, and their paths are made up.
"""

import shutil
from pathlib import Path

import pytest

from pensionkit import __version__, load, project
from pensionkit.cli.report import print_comparison
from pensionkit.report.build.archive import basis_of, flattened
from pensionkit.report.build.folder import read_manifest
from pensionkit.report.build.rebuild import Comparison, rebuild


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    shutil.unpack_archive(Path(__file__).with_name("format-1.zip"), folder)
    return folder


def test_a_basis_with_its_data_files_and_scenarios(stored):
    basis = load(stored / "agency")
    assert (basis.title.ko, basis.organisation.en, basis.horizon) == ("자체 재정추계", "Budget Office", 2060)
    assert basis.economy.inflation.at(2026) == pytest.approx(0.024)
    assert basis.economy.discount_rate.at(2031) == pytest.approx(0.015)
    assert basis.members.census.rows(2025)["count"].sum() == pytest.approx(1_060_000)
    law = basis.with_scenarios("and-higher-rate").law
    assert law.accrual_rate.at([2029, 2040]) == pytest.approx([0.01724, 0.9 * 0.017])
    assert law.contribution_rate.at([2030, 2031]) == pytest.approx([0.09, 0.1])


@pytest.mark.parametrize(
    ("name", "rate", "start_age"), [("typed", 0.15, 65), ("solved", 0.18207, 65), ("workbench", 0.16, 67)]
)
def test_a_scenario_file(stored, name, rate, start_age):
    law = load("nps-2025").with_scenarios(stored / f"{name}.yaml").law
    assert law.contribution_rate.at([2025, 2050]) == pytest.approx([0.09, rate])
    assert law.start_age.at(2000) == start_age


def test_a_basis_that_follows_a_report(stored):
    basis = load(stored / "tp-2026")
    assert (basis.fund.opening, basis_of(basis.predecessor).valuation_year) == (33e12, 2025)
    assert project(basis).table.index[[0, -1]].tolist() == [2027, 2096]


@pytest.mark.parametrize("name", ["tp-2025", "tp-2019", "nps-2025", "nps-1999", "geps-2005"])
def test_a_report_gives_every_parameter_that_it_recorded(stored, name):
    folder = stored / "reports" / name
    recorded = flattened(read_manifest(folder)["parameters"])
    opened = flattened(basis_of(folder).model_dump(mode="json", by_alias=True))
    assert len(recorded) > 100
    assert {key for key in recorded if opened.get(key) != recorded[key] and key[-5:] != ".file"} == set()


@pytest.mark.usefixtures("warm")
def test_a_report_rebuilds_to_its_numbers(stored):
    comparison = rebuild(stored / "reports" / "geps-2005")
    assert comparison.numbers > 100 and comparison.version == "0.1.0"
    assert [line for line in comparison.differences if ", row " in line] == []


@pytest.mark.usefixtures("warm")
def test_a_report_on_a_census_rebuilds_from_the_same_inputs(stored):
    """Its numbers move, since members are valued on their own pay."""
    comparison = rebuild(stored / "reports" / "agency", data=stored / "agency")
    assert comparison.numbers > 100 and comparison.version == "0.1.0"
    assert [line for line in comparison.changes if line.startswith(("parameter", "input"))] == []


def test_an_older_report_that_comes_out_differently_points_to_the_upgrade_page(capsys):
    said = {}
    for version, differences in (("0.1.0", ["a cell"]), ("0.1.0", []), (__version__, ["a cell"])):
        print_comparison(Comparison(100, differences, [], [], version))
        said[version, bool(differences)] = capsys.readouterr().out
    assert [key for key, text in said.items() if "upgrading.md" in text] == [("0.1.0", True)]
    assert "made by pensionkit 0.1.0" in said["0.1.0", True]
