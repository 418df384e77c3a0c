"""Every shipped chapter runs in a report, for each scheme and engine that lists it.

PENSIONKIT_ALL_REPORTS=1 builds every chapter of every shipped basis in both languages instead.
"""

import json
import os
import re

import nbformat
import pytest

from pensionkit.basis import load
from pensionkit.basis.layers import shipped_bases
from pensionkit.report.build.chapters import read_blocks
from pensionkit.report.build.report import FORMATS, build_report, chapters_of
from tests.chapter_runs import NOTEBOOKS, in_reports

ALL_REPORTS = bool(os.environ.get("PENSIONKIT_ALL_REPORTS"))


def reports():
    """Korean, since the notebooks as they stand are English."""
    if ALL_REPORTS:
        return [(name, lang, chapters_of(load(name))) for name in shipped_bases() for lang in ("en", "ko")]
    return [(name, "ko", chapters) for name, chapters in in_reports().items()]


@pytest.mark.parametrize(("name", "lang", "chapters"), reports(), ids=lambda value: f"{value}"[:12])
def test_the_chapters_of_a_shipped_basis_build_cleanly(name, lang, chapters, tmp_path, request):
    said, basis = [], load(name)
    if "summary" not in chapters:  # a whole report runs as a user's does, on two new kernels at once
        request.getfixturevalue("warm")
    if "risk" in chapters and not ALL_REPORTS:
        basis = basis.with_values({"risk.report_paths": 50})
    # The paged formats are slow, and TP's chapters and engine are GEPS's, which are set in all of them.
    formats = ("html", "xlsx") if name == "tp-2025" and not ALL_REPORTS else FORMATS
    build_report(basis, tmp_path, lang, formats, chapters, progress=said.append)
    assert [line for line in said if not re.match(r"Building |Writing |\[\d+/", line)] == []
    for chapter in chapters:
        blocks = read_blocks(tmp_path, chapter)
        assert blocks[0]["kind"] == "title" and blocks[1]["kind"] in ("text", "key_figures"), chapter
        words = json.dumps(
            [block.get(key) for block in blocks for key in ("text", "items", "caption", "head")]
        )
        assert not re.findall(r"\b(?:nan|inf|None|np\.\w+)\b", words), chapter


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_has_the_three_parameters_and_no_outputs(path):
    cells = nbformat.read(path, 4).cells
    (parameters,) = (cell for cell in cells if "parameters" in cell.metadata.get("tags", []))
    assert re.findall(r"^(\w+) =", parameters.source, re.MULTILINE) == ["basis", "lang", "out"]
    assert not any(cell.get("outputs") for cell in cells)
