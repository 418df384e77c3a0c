"""A report on an agency's own files: what its folder keeps, and whether it can be built again."""

import json
import shutil
import unicodedata
from zipfile import ZipFile

import pytest
import xlsxwriter

from pensionkit.basis import load
from pensionkit.basis.layers import shipped_bases
from pensionkit.cli import main
from pensionkit.errors import InputError
from pensionkit.files.kept import SUFFIX, kept_text
from pensionkit.files.reader import read_file
from pensionkit.files.settings import Settings
from pensionkit.report.build.archive import BASIS_FILE, Archive, basis_of, flattened
from pensionkit.report.build.differences import compared
from pensionkit.report.build.paths import candidates
from pensionkit.report.build.report import build_report, chapters_of
from pensionkit.results import project

BASIS = """format: 1
extends: geps-2014
chapters: [template]
economy:
  inflation: {file: all.xlsx, sheet: 물가, columns: {ignore: [담당자]}}
  wage_growth: {file: all.xlsx, sheet: 임금}
members:
  census: {file: 재직자.csv, scale_head_count: true, groups: {general: "*"}}
"""
IDENTIFIER = "EMP-77"


def members(pay):
    rows = [
        f"{IDENTIFIER}{n:04},{'MF'[n % 2]},{30 + n % 25},{n % 25 + 1},{pay + 1000 * n}" for n in range(300)
    ]
    return "\n".join(["id,sex,age,service,monthly pay", *rows])


def write_workbook(path, inflation):
    sheets = {
        "물가": [
            ("year", "inflation", "담당자"),
            (2015, 0.01, f"{IDENTIFIER}A"),
            (2016, inflation, f"{IDENTIFIER}B"),
        ],
        "임금": [("year", "wage growth"), (2015, 0.01), (2016, 0.1 / 7)],
        "명부": [("id", "pay"), (f"{IDENTIFIER}C", 4e6)],
    }
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)


def edit_manifest(folder, change):
    manifest = json.loads((folder / "manifest.json").read_bytes())
    change(manifest)
    (folder / "manifest.json").write_text(json.dumps(manifest), encoding="utf-8")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    home = tmp_path_factory.mktemp("rebuild") / "home"
    home.mkdir()
    files = {
        "ours.yaml": BASIS,
        "재직자.csv": members(4e6),
    }
    write_workbook(home / "all.xlsx", 0.03)
    for name, text in files.items():
        (home / name).write_text(text, encoding="utf-8")
    build_report(home / "ours.yaml", home / "out")
    return shutil.copytree(home, home.with_name("original"))


def test_the_folder_holds_no_members_record_and_says_whose_members_they_are(home, contents):
    files = contents(home / "out")
    with ZipFile(home / "out/report.xlsx") as book:
        sheets = [book.read(name) for name in book.namelist()]
    assert not [content for content in (*files.values(), *sheets) if IDENTIFIER.encode() in content]
    assert (home / "out/notebooks/data-quality.ipynb").exists()
    assert {path.name for path in files} & {"all.xlsx", "all.xlsx.values.json", "재직자.csv"} == {
        "all.xlsx.values.json"
    }
    assert not [name for name, content in files.items() if home.parent.name.encode() in content]
    assert "own file of members, with pensioners reconstructed" in (home / "out/report.html").read_text(
        "utf-8"
    )


@pytest.mark.usefixtures("warm")
def test_a_moved_report_rebuilds_from_its_folder_and_the_member_file_alone(home, tmp_path, capsys, contents):
    moved = shutil.move(home / "out", tmp_path / "kept")
    (tmp_path / "vault").mkdir()
    shutil.move(home / "재직자.csv", tmp_path / "vault" / unicodedata.normalize("NFD", "재직자.csv"))
    for file in home.iterdir():
        file.unlink()
    before = contents(moved)
    assert main(["rebuild", str(moved)]) == 2
    assert "재직자.csv" in capsys.readouterr().err
    assert main(["rebuild", str(moved), "--data", str(tmp_path / "vault")]) == 0
    said = capsys.readouterr().out
    assert "Every number came out the same" in said and "has changed" not in said
    assert contents(moved) == before


@pytest.mark.usefixtures("warm")
def test_a_difference_is_traced_to_the_input_and_the_version(home, capsys):
    (home / "재직자.csv").write_text(members(4.1e6), encoding="utf-8")
    edit_manifest(home / "out", lambda manifest: manifest["versions"].update(numpy="0.9"))
    assert main(["rebuild", str(home / "out")]) == 1
    said = capsys.readouterr().out
    assert "template, table years, row 1" in said
    assert "재직자.csv has changed" in said and "numpy was 0.9" in said


def test_a_report_folder_gives_the_basis_as_it_was_or_refuses(home):
    table = project(load(home / "ours.yaml")).table
    write_workbook(home / "all.xlsx", 0.06)
    assert project(basis_of(home / "out")).table.equals(table)
    (home / "재직자.csv").write_text(members(4.1e6), encoding="utf-8")
    with pytest.raises(InputError, match="재직자.csv: has changed since the report"):
        basis_of(home / "out")


@pytest.mark.usefixtures("warm")
def test_a_project_that_git_moved_to_windows_opens_and_a_hand_edit_comes_first(home, tmp_path, capsys):
    table = project(load(home / "ours.yaml")).table
    moved = shutil.move(home, tmp_path / "checkout")
    home.mkdir()
    for file in moved.rglob("*.*"):
        if file.suffix not in (".xlsx", ".png"):
            file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    assert project(basis_of(moved / "out")).table.equals(table)
    page = moved / "out/report.html"
    page.write_bytes(page.read_bytes().replace(b"2085", b"2058"))
    assert main(["rebuild", str(moved / "out")]) == 1
    first, edited, verdict = capsys.readouterr().out.splitlines()
    assert first.startswith("Edited") and edited.strip() == "report.html" and "came out the same" in verdict


@pytest.mark.parametrize("name", [r"C:\Users\홍길동\평가\자료\재직자.csv", "/home/hong/평가/자료/재직자.csv"])
def test_a_file_that_another_system_named_in_full_is_found(tmp_path, name):
    file = tmp_path / "project" / "자료" / "재직자.csv"
    file.parent.mkdir(parents=True)
    file.touch()
    assert list(candidates(name, tmp_path / "project/reports/ours", None))[0] == file
    assert list(candidates(name, tmp_path / "elsewhere", file.parent))[0] == file


def test_the_users_own_basis_wins_over_a_report_built_into_its_folder(home):
    (home / "out/basis.yaml").write_text("format: 1\nextends: geps-2014\nhorizon: 2070", encoding="utf-8")
    assert basis_of(home / "out").horizon == 2070


def test_kept_values_are_the_reading_itself_and_serve_no_other(tmp_path):
    rows = [f"2024,{sex},{age},{0.0002 * 1.075**age / 3}" for sex in "MF" for age in range(101)]
    (tmp_path / "life.csv").write_text("\n".join(["year,sex,age,qx", *rows]), encoding="utf-8")
    read = read_file("mortality", tmp_path / "life.csv")
    kept = tmp_path / f"life.csv{SUFFIX}"
    kept.write_text(kept_text([read]), encoding="utf-8")
    again = read_file("mortality", kept)
    assert again.accepted.equals(read.accepted)
    assert (again.path, again.lines(), again.summary()) == (read.path, read.lines(), read.summary())
    with pytest.raises(InputError, match="holds only the values that a report read"):
        read_file("mortality", kept, Settings(year=2024))


def test_a_workbook_that_a_scenario_reads_otherwise_is_withheld(home, tmp_path):
    other = "{key: economy.inflation, set: {file: all.xlsx, sheet: 임금}}"
    text = f"{BASIS}scenarios:\n  other: {{title: Other, changes: [{other}]}}"
    (home / "ours.yaml").write_text(text, encoding="utf-8")
    archive = Archive(tmp_path, tmp_path)
    archive.add(load(home / "ours.yaml"))
    assert archive.inputs[home / "all.xlsx"]["withheld"]
    assert load(tmp_path / BASIS_FILE).with_scenarios("other").economy.inflation.at(2016) == pytest.approx(
        0.1 / 7
    )


def test_an_added_paragraph_displaces_no_table():
    table = {"kind": "table", "name": "years", "body": [[{"value": 1.0}, {"value": 2.0}]]}
    changed = table | {"body": [[{"value": 1.0}, {"value": 2.5}]]}
    count, numbers, others = compared("one", [table], [{"kind": "text", "text": "New."}, changed])
    assert (count, numbers) == (2, ["one, table years, row 1, column 2: 2 is now 2.5"])
    assert others == ["one, text: absent is now 'New.'"]


def test_a_predecessor_is_kept_with_the_report(home, tmp_path):
    (home / "next.yaml").write_text("format: 1\nextends: ours.yaml\nhorizon: 2090\npredecessor: out", "utf-8")
    assert chapters_of(load(home / "next.yaml")) == ["template", "change", "data-quality"]
    Archive(tmp_path, tmp_path).add(load(home / "next.yaml"))
    shutil.rmtree(home / "out")
    earlier = basis_of(load(tmp_path / BASIS_FILE).predecessor)
    assert (earlier.name, earlier.horizon) == ("ours", 2085)


@pytest.mark.parametrize("name", shipped_bases())
def test_the_kept_basis_has_every_parameter_of_the_shipped_one(name, tmp_path):
    Archive(tmp_path, tmp_path).add(load(name))
    shipped, kept = (
        flattened(load(source).model_dump(mode="json")) for source in (name, tmp_path / BASIS_FILE)
    )
    assert {
        key for key in shipped | kept if shipped.get(key) != kept.get(key) and key[-5:] != ".file"
    } == set()


def test_a_folder_without_a_report_is_bad_input(tmp_path, capsys):
    assert main(["rebuild", str(tmp_path)]) == 2
    assert "is not a report folder" in capsys.readouterr().err
