"""A scheme is a folder of data, shipped or the user's own."""

import re
import shutil
from pathlib import Path

import pytest

import pensionkit as pk
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.layers import SCHEME_PARTS, read_layers, shipped_schemes
from pensionkit.cli import main
from pensionkit.drawing.words import Words
from pensionkit.files.shipped import shipped
from pensionkit.report.build.annexes import inputs, text_of
from pensionkit.report.build.paths import located
from pensionkit.report.writing.describe import Describer
from pensionkit.report.writing.description import check_scheme, description_of
from pensionkit.validation.backtest import basis_to_test
from pensionkit.validation.outcomes import outcomes_of

# As release 2 had them, each with a value by which the file is known.
OLD_PATHS = {
    "law/geps.yaml": ("law.lump_sum.income_cap", 100),
    "law/tp.yaml": ("law.lump_sum.income_cap", 2.5),
    "law/nps.yaml": ("law.amounts.year", 2026),
    "law/nps-1999.yaml": ("law.amounts.year", 1999),
    "law/nps-2022.yaml": ("law.amounts.year", 2023),
    "law/nps-amounts.yaml": ("law.amounts.earlier.average_income.1989", 374485),
    "descriptions/geps.yaml": ("history.1960.ko", "공무원연금 시행"),
    "descriptions/tp.yaml": (
        "history_source.ko",
        "사립학교교직원 연금법과 그 법이 준용하는 공무원연금법, KDI(2016) 제2장",
    ),
    "descriptions/nps.yaml": ("history_source.ko", "국민연금법과 그 부칙, 한국보건사회연구원(1999)"),
    "outcomes/geps.yaml": ("hindcast", "geps-2022"),
    "outcomes/tp.yaml": ("hindcast", "tp-2021"),
    "outcomes/nps.yaml": ("hindcast", "nps-2022"),
}


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def name_of(basis):
    return Words.of(pk.load(basis), "en").word("scheme")


@pytest.mark.parametrize("old", OLD_PATHS)
def test_a_shipped_file_is_found_by_its_old_path(old, tmp_path):
    key, expected = OLD_PATHS[old]
    for written in (old, old.replace("/", "\\"), shipped("params", old)):
        (tmp_path / "own.yaml").write_text(f"format: 1\nextends: '{written}'", encoding="utf-8")
        layers = read_layers(tmp_path / "own.yaml")
        value = layers.data
        for word in key.split("."):
            value = value[int(word) if word.isdigit() else word]
        assert value == expected
    assert located(f"pensionkit:params/{old}", tmp_path) == layers.files[1]


def test_a_users_file_at_an_old_path_still_comes_first(tmp_path):
    (tmp_path / "law").mkdir()
    (tmp_path / "law" / "geps.yaml").write_text("format: 1\nlaw: {child_age: 25}")
    (tmp_path / "own.yaml").write_text("format: 1\nextends: [geps-2025, law/geps.yaml]")
    assert pk.load(tmp_path / "own.yaml").law.child_age == 25


def test_the_schemes_files_are_inputs_and_an_edit_shows_at_once(harbour):
    basis, folder = pk.load(harbour), harbour / "schemes" / "harbour"
    assert set(folder.iterdir()) <= set(basis.files) and basis.scheme_folder == folder
    for old, new, part in (("port levy", "dues", "vocabulary"), ("every port", "Busan", "description")):
        check_scheme(basis)
        edit(folder / f"{part}.yaml", old, new)
    edit(folder / "outcomes.yaml", "4.7e+11", "4.8e+11")
    assert Words.of(basis, "en").term("subsidy") == "Dues"
    assert "Busan" in description_of(basis).coverage.en
    assert outcomes_of(basis).table().at[2025, "outgo"] == 4.8e11


def test_only_the_law_is_needed(harbour):
    for part in SCHEME_PARTS:
        (harbour / "schemes" / "harbour" / f"{part}.yaml").unlink()
    basis = pk.load(harbour)
    assert (name_of(basis), Words.of(basis, "ko").term("members")) == ("harbour scheme", "가입자")
    assert description_of(basis).history == {} and outcomes_of(basis).table().empty
    with pytest.raises(pk.InputError, match="back-test needs 'series' in the scheme's outcomes.yaml"):
        basis_to_test(basis, outcomes_of(basis))


def test_a_file_that_states_its_whole_law_needs_no_folder(harbour):
    law = (harbour / "schemes" / "harbour" / "law.yaml").read_text(encoding="utf-8")
    expected = pk.load(harbour).law
    shutil.rmtree(harbour / "schemes")
    edit(harbour / "basis.yaml", "  - schemes/harbour/law.yaml\n", "")
    edit(harbour / "basis.yaml", "format: 1\n", law)
    assert (pk.load(harbour).law, name_of(harbour)) == (expected, "harbour scheme")


def test_a_users_folder_comes_before_a_shipped_one_and_stays_out_of_others_way(harbour):
    (harbour / "schemes" / "harbour").rename(harbour / "schemes" / "tp")
    edit(harbour / "basis.yaml", "schemes/harbour/", "schemes/tp/")
    edit(harbour / "basis.yaml", "scheme: harbour", "scheme: tp")
    (harbour / "other.yaml").write_text("format: 1\nextends: tp-2025")
    assert (name_of(harbour), name_of(harbour / "other.yaml")) == (
        "Harbour Workers' Pension",
        "Teachers' Pension",
    )


def test_the_scheme_comes_along_to_a_starter_next_year_and_a_changed_basis(harbour, tmp_path):
    main(["init", str(tmp_path / "starter"), "--from", str(harbour)])
    main(["next-year", str(harbour), str(tmp_path / "later")])
    changed = pk.load(harbour).with_scenarios("higher-rate")
    for basis in (tmp_path / "starter", tmp_path / "later", changed):
        assert name_of(basis) == "Harbour Workers' Pension"
    assert name_of(changed.with_values({"scheme": "tp"})) == "Teachers' Pension"
    with pytest.raises(pk.InputError, match="unknown scheme 'tq'; the nearest is 'tp'"):
        changed.with_values({"scheme": "tq"})


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("basis", "scheme: harbour", "scheme: harbor", r"9 \(scheme\): unknown .* nearest is 'harbour'"),
        ("basis", "scheme: harbour", "scheme: ../harbour", r"9 \(scheme\): a scheme's name is a letter"),
        ("basis", "scheme: harbour", "scheme: [harbour]", r"9 \(scheme\): a scheme's name is a letter"),
        ("basis", "schemes/harbour/law", "schemes/geps/law", r"9 \(scheme\): the scheme's law is not used"),
        ("law", "service_cap: 35", "service_cap: 350", r"\d+ \(law.service_cap\): 350 is outside"),
        ("vocabulary", "subsidy:", "subsidi:", r"8 \(words.subsidi\): .* nearest is 'subsidy'"),
        ("vocabulary", "common:", "comon:", r"10 \(labels.comon\): .* nearest is 'common'"),
        ("vocabulary", ", ko: 항만공사", "", r"7 \(words.employer.ko\): 'ko' is required"),
        ("vocabulary", "seen: Harbour", "seen: (Harbour", r"18 \(references.0.seen\): .*regular expression"),
        ("description", "coverage:", "coverag:", r"2 \(coverag\): .* nearest is 'coverage'"),
        ("description", "format: 1", "format: 1\ngroups: pay", r"2 \(groups\): the basis has no groups"),
        ("outcomes", "4.4e+11", "lots", r"4 \(series.outgo.figures.2024\): .*valid number"),
        ("outcomes", "series:", "series: [", r"\d+: not valid YAML"),
    ],
)
def test_a_fault_is_told_by_file_place_and_cause(harbour, file, old, new, message):
    edit(next(harbour.rglob(f"{file}.yaml")), old, new)
    with pytest.raises(pk.InputError, match=rf"{file}\.yaml, line {message}"):
        check_scheme(pk.load(harbour))


@pytest.mark.parametrize("section", ["old_formula", "early", "lump_sum", "allowance"])
def test_a_law_that_lacks_a_section_is_described_without_it(harbour, section):
    lacking = {f"law.{section}": None, "elections.pension": 1}
    basis = pk.load(harbour).with_values(lacking)
    about, words = description_of(basis), Words.of(basis, "en", "valuation")
    told = " ".join(Describer(basis, words).provisions(about.provisions).index)
    assert "7% from July 2013" in text_of([inputs(basis, words)])
    assert section != "early" or "early" not in told
    assert section != "old_formula" or "old formula" not in about.benefit.en
    assert section != "allowance" or "allowance" not in about.left_out.en


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        ("en", ["8% from 2026; 9% from July 2030; 10% from 2031", "9% from July 2030"]),
        ("ko", ["2026년부터 8%, 2030년 7월부터 9%, 2031년부터 10%", "2030년 7월부터 9%"]),
    ],
)
def test_a_change_in_mid_year_is_told_by_its_month(harbour, lang, expected):
    key = "law.contribution_rate"
    changes = [{"key": key, "set": {2020: 0.08, 2030.5: 0.09}}]
    basis = pk.load(harbour).with_values({key: 0.08, "scenarios.july": {"changes": changes}})
    describe = Describer(basis, Words(lang))
    steps = Schedule((2020, 2030.5, 2031), (0.08, 0.09, 0.1))
    assert [describe.value(key, steps), *describe.differences("july")["after"]] == expected


def test_the_reports_code_and_terms_know_no_scheme_by_name():
    named = re.compile(
        rf"""["']({"|".join(shipped_schemes())})["']|^({"|".join(shipped_schemes())}):""", re.M
    )
    package = Path(pk.__file__).parent
    files = [file for ending in ("py", "yaml") for file in package.rglob(f"*.{ending}")]
    assert files and [file.name for file in files if named.search(file.read_text(encoding="utf-8"))] == []
