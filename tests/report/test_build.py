"""What a build does to its folder: reuse, extracts, failures and interrupts."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from pensionkit import __version__
from pensionkit.cli import main
from pensionkit.errors import InputError
from pensionkit.report.build import chapters
from pensionkit.report.build import folder as folders
from pensionkit.report.build.hashes import file_hash
from pensionkit.report.build.notebooks import Notebook
from pensionkit.report.build.report import build_report

BASIS = "format: 1\nextends: geps-2014\nchapters: [template]\nrisk: {seed: 17}\n"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    home = tmp_path_factory.mktemp("build") / "home"
    (home / "out").mkdir(parents=True)
    (home / "ours.yaml").write_text(BASIS, encoding="utf-8")
    (home / "out/memo.txt").write_text("mine", encoding="utf-8")
    build_report(home / "ours.yaml", home / "out")
    return shutil.copytree(home, home.with_name("original"))


def build(home, **options):
    """The chapters that ran, and the page."""
    said = []
    page = build_report(home / "ours.yaml", home / "out", progress=said.append, **options)
    ran = [line.split()[1] for line in said if line.startswith("[") and "still running" not in line]
    return sorted(ran), page.read_text(encoding="utf-8")


def command(home, *more):
    return ["report", str(home / "ours.yaml"), "--out", str(home / "out"), *more]


@pytest.fixture
def with_only(home, write_notebook):
    """Make the basis's one chapter a notebook of these cells."""

    def write(*cells):
        (home / "ours.yaml").write_text(BASIS.replace("template", "mine.ipynb"), encoding="utf-8")
        write_notebook(home / "mine.ipynb", *cells)

    return write


def test_the_manifest_records_versions_parameters_and_hashes(home):
    manifest = json.loads((home / "out/manifest.json").read_bytes())
    assert (manifest["format"], manifest["version"], manifest["parameters"]["horizon"]) == (
        1,
        __version__,
        2085,
    )
    assert manifest["versions"]["pandoc"].startswith("3.")
    assert manifest["inputs"]["../ours.yaml"]["sha256"] == file_hash(home / "ours.yaml")
    assert "pensionkit:params/bases/geps-2014.yaml" in manifest["inputs"]
    assert manifest["seeds"] == {"risk.seed": 17}
    assert {"report.html", "report.xlsx", "notebooks/template.ipynb"} <= set(manifest["files"])
    assert all(file_hash(home / "out" / name) == sha for name, sha in manifest["files"].items())


@pytest.mark.usefixtures("warm")
def test_nothing_changed_runs_nothing_and_a_fresh_run_gives_the_same_bytes(home, contents):
    before = contents(home / "out")
    assert build(home)[0] == []
    assert contents(home / "out") == before
    assert build(home, fresh=True)[0] == ["template"]
    after = contents(home / "out")
    same = ("report.html", "report.xlsx", "workings/template.html", "memo.txt")
    assert [name for name in same if after[Path(name)] != before[Path(name)]] == []


@pytest.mark.usefixtures("warm")
def test_a_changed_basis_reruns_all_and_leaves_no_format_stale(home):
    build(home, formats=["docx"])
    word = (home / "out/report.docx").read_bytes()
    (home / "ours.yaml").write_text(BASIS + "horizon: 2061\n", encoding="utf-8")
    ran, page = build(home)
    assert ran == ["template"] and "2061" in page and "2085" not in page
    assert (home / "out/report.docx").read_bytes() != word


@pytest.mark.usefixtures("warm")
def test_a_damaged_record_is_not_reused_and_an_edited_file_is_kept(home):
    (home / "out/chapters/template/blocks.jsonl").write_bytes(b"")
    (home / "out/report.xlsx").write_bytes(b"my edits")
    assert build(home)[0] == ["template"]
    assert (home / "out/report.edited-1.xlsx").read_bytes() == b"my edits"


@pytest.mark.usefixtures("warm")
def test_one_chapter_is_marked_as_an_extract_and_never_shrinks_a_whole_report(home, write_notebook):
    (home / "ours.yaml").write_text(BASIS.replace("template", "template, mine.ipynb"), encoding="utf-8")
    write_notebook(home / "mine.ipynb", "md:# Mine", "print('figure')")
    page = build(home, chapters=["mine"])[1]
    assert "The cost of benefits" in page and "an extract" not in page
    with pytest.raises(InputError, match="holds a whole report"):
        build(home, chapters=["summary"])
    page = build_report(home / "ours.yaml", home / "part", chapters=["mine"]).read_text(encoding="utf-8")
    assert "This is an extract." in page and "The cost of benefits" not in page


@pytest.mark.usefixtures("warm")
def test_a_slow_or_wayward_chapter_is_named_and_a_dropped_one_leaves_nothing(home, with_only, monkeypatch):
    monkeypatch.setattr(chapters, "QUIET_SECONDS", 0.2)
    named, said, began = home / "named", [], time.monotonic()
    # The chapter lasts until it has been named as slow, however busy the machine is.
    waiting = f"for _ in range(1200):\n    time.sleep(0.05 * (not os.path.exists({str(named)!r})))"
    with_only("basis = 'nps-2025'", f"import os, time\n{waiting}\nprint('late')")

    def progress(line):
        said.append(line)
        if slow := re.fullmatch(r"\[0/1\] still running: mine \(([1-9]\d*) s\)", line):
            assert int(slow[1]) <= round(time.monotonic() - began)
            named.touch()

    build_report(home / "ours.yaml", home / "out", progress=progress)
    assert named.exists()
    assert [line for line in said if line.startswith("mine warns: it sets `basis`")]
    assert not list((home / "out").rglob("template*"))


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("1 / 0", "ZeroDivisionError: division by zero"),
        ("import os; os._exit(1)", "kernel died"),
        ("raise SystemExit(0)", "stopped before its last cell"),
    ],
)
def test_a_failing_chapter_names_itself_and_leaves_the_report_whole(home, with_only, contents, code, cause):
    before = contents(home / "out")
    with_only("md:# Mine", code)
    with pytest.raises(SystemExit, match=f"chapter mine failed: .*{cause}"):
        main(command(home))
    assert contents(home / "out") == before


@pytest.mark.usefixtures("warm")
def test_a_shipped_chapters_failure_is_called_ours(home, monkeypatch, capsys):
    read = Notebook.read

    def broken(notebook):
        content = read(notebook)
        content.cells = [cell for cell in content.cells if cell.cell_type == "code"][:1]
        content.cells[0].source = "{}['lost']"
        return content

    monkeypatch.setattr(Notebook, "read", broken)
    assert main(command(home)) == 4
    said = capsys.readouterr().err
    assert "pensionkit's fault" in said and "chapter template failed: KeyError" in said


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_the_report_whole_and_no_kernel_running(home, with_only, contents, stop):
    before = contents(home / "out")
    with_only("import os, time\nos.mkdir(f'pid-{os.getpid()}')\ntime.sleep(300)")
    with subprocess.Popen(
        [sys.executable, "-m", "pensionkit", *command(home)], stderr=subprocess.PIPE, text=True
    ) as running:
        while not list(home.glob("pid-*")) and running.poll() is None:
            time.sleep(0.1)
        running.send_signal(stop)
        said = running.communicate(timeout=120)[1]
    assert running.returncode == 130 and "Traceback" not in said
    assert contents(home / "out") == before
    assert not psutil.pid_exists(int(next(home.glob("pid-*")).name[4:]))


def test_a_file_that_cannot_be_replaced_undoes_the_swap(home, contents, monkeypatch):
    before, rename = contents(home / "out"), Path.rename

    def locked(source, target):
        if source.name == "report.xlsx" and source.parent.name == "new":
            raise PermissionError(13, "in use", str(target))
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(InputError, match="report.xlsx.*open in another program"):
        build(home, formats=["docx"])
    assert contents(home / "out") == before


@pytest.mark.parametrize("name", ["report.html", folders.MANIFEST])
def test_a_users_file_with_a_reports_name_is_not_overwritten(tmp_path, contents, name):
    (tmp_path / name).write_text("{}", encoding="utf-8")
    with pytest.raises(InputError, match="no report wrote it"):
        build_report("geps-2014", tmp_path)
    assert contents(tmp_path) == {Path(name): b"{}"}


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (["--format", "html,pfd"], "the nearest is 'pdf'"),
        (["--chapter", "templat"], "the nearest is 'template'"),
        (["--chapter", "broken.ipynb"], "cannot be read as a notebook"),
        (["--out", "broken.ipynb"], "cannot be written to as a folder"),
    ],
)
def test_bad_arguments_exit_2_and_write_nothing(tmp_path, monkeypatch, capsys, more, message):
    monkeypatch.chdir(tmp_path)
    Path("broken.ipynb").write_text("[1]", encoding="utf-8")
    assert main(["report", *more]) == 2
    assert message in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["broken.ipynb"]
