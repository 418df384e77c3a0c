"""Imports run one way, shared code never asks which engine it has, and only the edges touch the disk."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import pensionkit
from pensionkit.basis.loading import ENGINES

PACKAGE = Path(pensionkit.__file__).parent
LAYERS = [
    {"errors", "moved"},
    {"actuarial"},
    {"files"},
    {"basis"},
    {"drawing"},
    {"projection"},
    {"engines"},
    {"results"},
    {"handover"},
    {"analysis"},
    {"risk", "experience"},
    {"yearly"},
    {"validation"},
    {"report"},
    {"explore"},
    {"cli"},
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}
FOLDERS = LEVEL.keys() - {"errors", "moved", "results", "handover"}
EDGES = {"files", "basis", "drawing", "yearly", "validation", "report", "explore", "cli"}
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
    assert sorted(pair for pair in imported if LEVEL[pair[1].split(".")[1]] > LEVEL[layer]) == []


def run_time_imports(node):
    """The dotted names that a module imports, inside functions too."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield from (f"{node.module}.{alias.name}" for alias in node.names)
    for_checkers = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in node.orelse if for_checkers else ast.iter_child_nodes(node):
        yield from run_time_imports(child)


def import_graph():
    """Each module, and those that it runs: the ones that it names, and the `__init__` of their packages."""

    def packages(name):
        return {name.rsplit(".", steps)[0] for steps in range(1, name.count(".") + 1)}

    files = {
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    graph = {}
    for module, path in files.items():
        names = run_time_imports(ast.parse(path.read_text(encoding="utf-8")))
        named = {name if name in files else name.rpartition(".")[0] for name in names}
        # A module's own packages have already been started, unless it asks one of them for a name.
        on_the_way = {package for name in named for package in packages(name)} - packages(module) - {module}
        graph[module] = (named | on_the_way) & files.keys()
    return graph


def test_there_is_no_circle_of_imports():
    TopologicalSorter(import_graph()).prepare()


def test_what_a_chapter_writes_with_knows_nothing_of_the_build():
    writing = [imports for module, imports in import_graph().items() if ".report.writing" in module]
    assert writing and not any("pensionkit.report.build" in imports for imports in writing)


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
