"""Which shipped chapters the tests run on which shipped bases, so that no other test need run them again."""

import re
from functools import cache

from pensionkit.basis import load
from pensionkit.basis.layers import shipped_bases
from pensionkit.files.shipped import shipped
from pensionkit.report.build.notebooks import shipped_notebook, tagged
from pensionkit.report.build.report import chapters_of

NOTEBOOKS = sorted(shipped("notebooks").glob("*.ipynb"))


@cache
def in_reports():
    """By basis: each chapter once for each scheme and engine, on the newest basis that has it."""
    first, found = set(), {}
    for basis in sorted(map(load, shipped_bases()), key=lambda basis: -basis.valuation_year):
        for chapter in chapters_of(basis):
            if (basis.scheme, basis.engine, chapter) not in first:
                first.add((basis.scheme, basis.engine, chapter))
                found.setdefault(basis.name, []).append(chapter)
    return found


def own_basis(chapter):
    """The basis that a shipped notebook runs on as it stands."""
    (parameters,) = (cell for cell in shipped_notebook(chapter).read().cells if tagged(cell, "parameters"))
    return re.search(r'^basis = "(.+?)"', parameters.source, re.MULTILINE)[1]


def is_run(path, basis):
    """Whether this notebook is a shipped chapter, byte for byte, and is run as such on `basis`."""
    today = shipped("notebooks", path.name)
    if today not in NOTEBOOKS or today.read_bytes() != path.read_bytes():
        return False
    return path.stem in in_reports().get(basis, ()) or basis == own_basis(path.stem)
