"""The notebooks that each release's `lab` copied to users still run as their own chapters. Never edit them.

They share one kernel, where a report would start one each, and run on short horizons and few paths.
One that is still the shipped chapter, byte for byte, is left to that chapter's tests until they differ.
"""

import json
import re
import shutil
from pathlib import Path

import pytest
from pensionkit.report.writing.chapter import REFERENCE

from pensionkit.files.shipped import shipped
from pensionkit.report.build.chapters import read_blocks
from pensionkit.report.build.harvest import harvest
from pensionkit.report.build.hashes import digest
from pensionkit.report.build.notebooks import Notebook, why_basis_is_ignored
from tests.chapter_runs import is_run

STORED = Path(__file__).parent
DIGESTS = {"release-1-notebooks": "f9d4a5b8e530cc0e", "release-2-notebooks": "409bcde0564fe070"}
FEW_PATHS = {"risk": {"report_paths": 20}}
OWN_FILE = {"economy": {"inflation": {"file": "prices.csv"}}}  # for the data-quality chapter to describe
# Each basis as it is cut down, and the chapters that run on it. Many chapters branch by engine.
BASES = {
    "geps-2025": (
        {"horizon": 2060} | FEW_PATHS,
        "template summary scheme baseline reform sensitivity debt equity incentives deferral adjustment "
        "balance risk change backtest accounting",
    ),
    "nps-2025": ({"horizon": 2075}, "summary scheme population baseline debt equity incentives deferral"),
    "geps-2014": ({"horizon": 2040} | OWN_FILE, "experience data-quality"),
    "geps-2005": (FEW_PATHS, "expected-values risk"),
    "tp-2019": ({}, "reconciliation"),
    "schemes-2025": ({}, "schemes"),
}
CASES = [
    (basis, path)
    for release in DIGESTS
    for basis, (_, names) in BASES.items()
    for name in names.split()
    if (path := STORED / release / f"{name}.ipynb").exists()
]
# Most have not changed from one release to the next, and those run once.
EXPLORING = {path.read_bytes(): path for path in sorted(STORED.glob("*/explore/*.ipynb"))}.values()


def label(value):
    return value.relative_to(STORED).as_posix() if isinstance(value, Path) else value


@pytest.fixture
def kernel(warm_kernel, tmp_path):
    return warm_kernel(tmp_path)


def run(kernel, path, basis, lang, folder):
    source = Notebook(path.stem, path, path.parent).read()
    out = folder / "chapters" / path.stem
    out.mkdir(parents=True)
    executed = kernel.run(path.stem, source, {"basis": str(basis), "lang": lang, "out": str(out)})
    return executed, out


@pytest.mark.parametrize("release", sorted(STORED.glob("release-*-notebooks")), ids=label)
def test_none_is_edited_left_out_or_deaf_to_its_basis(release):
    files = sorted(release.rglob("*.ipynb"), key=Path.as_posix)
    assert digest([file.read_text(encoding="utf-8") for file in files])[:16] == DIGESTS[release.name]
    for path in release.glob("*.ipynb"):
        assert path in {path for _, path in CASES}
        assert why_basis_is_ignored(Notebook(path.stem, path, release).read()) is None, path


def test_a_notebook_is_left_to_another_test_only_while_it_is_the_shipped_one(tmp_path):
    copy = Path(shutil.copy(shipped("notebooks", "debt.ipynb"), tmp_path))
    assert is_run(copy, "nps-2025") and not is_run(copy, "nps-1999")
    copy.write_bytes(copy.read_bytes() + b"\n")
    assert not is_run(copy, "nps-2025")


@pytest.mark.parametrize(
    ("basis", "path"), [case for case in CASES if not is_run(case[1], case[0])], ids=label
)
def test_a_chapter(kernel, tmp_path, basis, path):
    (tmp_path / "prices.csv").write_text("year,inflation\n2015,0.01\n2016,0.02", encoding="utf-8")
    file = tmp_path / f"{basis}.yaml"
    file.write_text(json.dumps({"format": 1, "extends": basis} | BASES[basis][0]), encoding="utf-8")
    lang = "ko" if basis == "nps-2025" else "en"
    executed, out = run(kernel, path, file, lang, tmp_path)
    warned = []
    blocks = harvest(executed, read_blocks(tmp_path, path.stem), out, lang, warned.append)
    assert not warned
    assert blocks[0]["kind"] == "title" and "table" in {block["kind"] for block in blocks}
    # A term that has gone would be printed as its key.
    labels = [[block.get(key) for key in ("text", "caption", "head", "items")] for block in blocks]
    printed = REFERENCE.sub("", json.dumps(labels, ensure_ascii=False))
    assert not re.findall(r"\b(?:nan|None|[a-z]{2,}_[a-z_]{3,})\b", printed)


@pytest.mark.parametrize("path", list(EXPLORING), ids=label)
def test_an_exploring_notebook(kernel, tmp_path, path):
    executed, _ = run(kernel, path, "geps-2025", "en", tmp_path)
    assert [cell for cell in executed.cells if cell.cell_type == "code"][-1].outputs
