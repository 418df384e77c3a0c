"""What chapters hand to each other, and the other shortcuts of a build, change no result."""

from pathlib import Path

import nbformat
import pytest
from ruamel.yaml import YAML

import pensionkit as pk
from pensionkit.analysis.balancing import required_rates, required_reform, solver
from pensionkit.drawing import vocabulary
from pensionkit.handover import FOLDER_VARIABLE
from pensionkit.report import shared
from pensionkit.report.build.chapters import read_blocks
from pensionkit.report.build.notebooks import Notebook

SHORT = "format: 1\nextends: geps-2025\nhorizon: 2040\n"
CALLS = []


def doubled(text):
    CALLS.append(text)
    return [text, text]


@pytest.mark.parametrize(("building", "calls"), [(True, "ab"), (False, "aba")])
def test_a_call_is_made_once_in_a_build_and_every_time_outside(tmp_path, monkeypatch, building, calls):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path) * building)
    CALLS.clear()
    assert [shared(doubled, text) for text in "aba"] == [[text, text] for text in "aba"]
    assert "".join(CALLS) == calls


def test_a_result_that_was_handed_over_can_be_worked_on(tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_VARIABLE, str(tmp_path))
    basis = pk.load("geps-2025").with_values({"horizon": 2040})
    made, handed = shared(required_rates, basis), shared(required_rates, basis)
    assert handed is not made
    assert handed.by_target().equals(required_reform(basis).by_target())


def test_the_summary_is_the_same_alone_as_after_the_chapters_that_it_quotes(tmp_path):
    basis = tmp_path / "ours.yaml"
    basis.write_text(f"{SHORT}chapters: [summary, balance, debt, accounting]\n", encoding="utf-8")
    pk.build_report(basis, tmp_path / "whole", formats=["html"])
    pk.build_report(basis, tmp_path / "alone", formats=["html"], chapters=["summary"])
    assert read_blocks(tmp_path / "whole", "summary") == read_blocks(tmp_path / "alone", "summary")


def test_only_shipped_chapters_of_one_build_share(tmp_path, monkeypatch, write_notebook):
    cell = (
        "import uuid\nfrom pensionkit.report import Chapter, shared\n"
        "Chapter(basis, lang, out).text(shared(uuid.uuid4).hex)"
    )
    source = tmp_path / "chapters" / "equity.ipynb"  # which replaces the shipped one
    source.parent.mkdir()
    write_notebook(source, cell)
    monkeypatch.setattr(Notebook, "read", lambda self: nbformat.read(source, 4))
    monkeypatch.setattr("pensionkit.report.build.chapters.KERNELS", 1)
    basis, out = tmp_path / "ours.yaml", tmp_path / "out"
    basis.write_text(f"{SHORT}chapters: [summary, debt, equity]\n", encoding="utf-8")

    def drawn(**options):
        pk.build_report(basis, out, formats=["html"], **options)
        return [read_blocks(out, name)[0]["text"] for name in ("summary", "debt", "equity")]

    summary, debt, own = drawn()
    assert summary == debt != own
    summary, reused, _ = drawn(chapters=["summary"])
    assert summary != reused == debt


@pytest.mark.parametrize(("name", "saved"), [("geps-2025", 1), ("nps-2025", 0)])
def test_a_projection_stands_for_its_basis_in_a_search(monkeypatch, name, saved):
    """The National Pension's rate is still rising, so a move to its last level is a reform."""
    run, made = pk.project(pk.load(name).with_values({"horizon": 2060})), []
    monkeypatch.setattr(solver, "Projector", lambda: lambda *given: made.append(1) or pk.project(*given))
    plain = pk.solve(run.basis, "contribution_rate", pk.Target(kind="no_deficit"))
    count = len(made)
    quick = pk.solve(run, "contribution_rate", pk.Target(kind="no_deficit"))
    assert quick.summary.equals(plain.summary)
    assert len(made) == 2 * count - saved


def test_the_quick_reader_of_terms_reads_them_as_yaml_1_2_does():
    """It would take an unquoted `no` or `off` for false."""
    files = Path(vocabulary.__file__).with_name("terms").glob("*.yaml")
    assert vocabulary.term_files() == {file.stem: YAML(typ="safe").load(file) for file in files}


def test_a_basis_with_other_values_has_results_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setenv("PENSIONKIT_HANDOVER", str(tmp_path))
    basis = pk.load("tp-2025").with_values({"horizon": 2027})
    plain, dearer = (
        shared(pk.tabulate, one, "income") for one in (basis, basis.with_values({"pay.average": 9e6}))
    )
    assert (dearer > plain).all(axis=None)
