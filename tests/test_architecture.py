"""Imports run one way, shared code never asks which engine it has, and only the edges touch the disk."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import pensionkit
from pensionkit.basis.loading import ENGINES

PACKAGE = Path(pensionkit.__file__).parent
LAYERS = [
    {"errors", "moved", "results"},
    {"actuarial"},
    {"files"},
    {"basis"},
    {"projection"},
    {"engines"},
    {"analysis"},
    {"risk", "experience"},
    {"yearly"},
    {"validation"},
    {"report"},
    {"explore"},
    {"cli"},
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}
FOLDERS = LEVEL.keys() - LAYERS[0]
EDGES = {"files", "basis", "yearly", "validation", "report", "explore", "cli"}
# A result's `.debt` and `.plot()` import their layers when they are called.
ANSWERS = {
    ("results.py", "pensionkit.analysis.debt"),
    ("results.py", "pensionkit.explore.figures"),
    ("risk/simulation.py", "pensionkit.explore.figures"),
}
DISK = {
    "open",
    "read_text",
    "read_bytes",
    "write_text",
    "write_bytes",
    "read_csv",
    "to_csv",
    "loadtxt",
    "mkdir",
}


def nodes(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            yield path.relative_to(PACKAGE).as_posix(), node


def test_every_folder_has_a_layer():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == FOLDERS


@pytest.mark.parametrize("layer", sorted(FOLDERS))
def test_imports_run_one_way(layer):
    imported = {
        (file, node.module)
        for file, node in nodes(layer)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("pensionkit.")
    }
    assert sorted(pair for pair in imported - ANSWERS if LEVEL[pair[1].split(".")[1]] > LEVEL[layer]) == []


@pytest.mark.parametrize("layer", sorted(FOLDERS - EDGES))
def test_only_the_edges_touch_the_disk(layer):
    calls = {
        (file, getattr(node.func, "attr", getattr(node.func, "id", "")))
        for file, node in nodes(layer)
        if isinstance(node, ast.Call)
    }
    assert sorted(call for call in calls if call[1] in DISK) == []


@pytest.mark.parametrize("layer", sorted(FOLDERS - {"engines"}))
def test_shared_code_reaches_engines_through_the_protocol_alone(layer):
    def asks(node):
        if isinstance(node, ast.ImportFrom):
            return (node.module or "").startswith("pensionkit.engines")
        if isinstance(node, ast.Compare):
            sides = [part for side in (node.left, *node.comparators) for part in ast.walk(side)]
            named = {part.value for part in sides if isinstance(part, ast.Constant)}
            return bool(named & {*ENGINES, "geps", "tp", "nps"})
        return isinstance(node, ast.Subscript) and getattr(node.slice, "attr", "") == "engine"

    # A paper's module is about that paper's scheme.
    shared = ((file, node) for file, node in nodes(layer) if not file.startswith("validation/studies/"))
    assert [f"{file}:{node.lineno}" for file, node in shared if asks(node)] == []


def test_the_real_schemes_keep_the_same_jobs_under_the_same_names():
    jobs = {
        "schema",
        "law",
        "benefits",
        "prepare",
        "awards",
        "pensions",
        "table",
        "liabilities",
        "careers",
        "levers",
        "roll_forward",
    }
    for engine in ("occupational", "national"):
        assert jobs | {"data_checks"} <= {path.stem for path in (PACKAGE / "engines" / engine).iterdir()}


def test_the_core_loads_no_plotting_or_notebook_library():
    script = (
        "import sys, pensionkit as pk; b = pk.load('geps-2025').with_values({'horizon': 2027}); "
        "pk.pension_debt(b); pk.marginal_rates(b); "
        "print({'matplotlib', 'IPython', 'nbformat'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_help_imports_nothing_heavy():
    script = (
        "import sys, pensionkit.cli as cli; cli.parser(); print({'numpy', 'pydantic'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
