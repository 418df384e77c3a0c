"""Every shipped chapter runs as a user opens it: on its own parameters, and with none of a report's help."""

import subprocess
import sys

import nbformat
import pytest
from nbval.kernel import CURRENT_ENV_KERNEL_NAME, start_new_kernel

from pensionkit.files.shipped import shipped
from tests.chapter_runs import NOTEBOOKS, own_basis

# Most of a new kernel's time goes on importing other people's libraries. So one kernel keeps those, and
# forgets all else: names, prose cells, the look of figures, and pensionkit itself with all that it holds.
FORGET = """
import sys
for name in [name for name in sys.modules if name.partition(".")[0] == "pensionkit"]:
    del sys.modules[name]
if "matplotlib" in sys.modules:
    sys.modules["matplotlib"].rcdefaults()
get_ipython().magics_manager.magics["cell"].pop("text", None)
get_ipython().reset()
"""
IN_A_NEW_KERNEL = shipped("notebooks", "template.ipynb")


@pytest.fixture(scope="module")
def execute():
    manager, client = start_new_kernel(kernel_name=CURRENT_ENV_KERNEL_NAME, cwd=str(shipped("notebooks")))

    def run(code):
        reply = client.execute_interactive(code, timeout=600, stop_on_error=False, output_hook=lambda _: None)
        assert reply["content"]["status"] == "ok", "\n".join(reply["content"].get("traceback", []))

    yield run
    client.stop_channels()
    manager.shutdown_kernel(now=True)


@pytest.mark.parametrize(
    "path", [path for path in NOTEBOOKS if path != IN_A_NEW_KERNEL], ids=lambda path: path.stem
)
def test_a_chapter_runs_as_it_stands(execute, path, tmp_path):
    execute(FORGET)
    for cell in (cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"):
        execute(cell.source)
        if path.stem == "risk" and "parameters" in cell.metadata.get("tags", []):
            fewer = tmp_path / "fewer-paths.yaml"  # its own 2,000 take no other branch
            fewer.write_text(f"format: 1\nextends: {own_basis('risk')}\nrisk: {{report_paths: 50}}", "utf-8")
            execute(f"basis = {str(fewer)!r}")


def test_no_chapter_can_lean_on_the_one_before(execute):
    leaning = ["chapter", "%%text en\nWords.", "import pensionkit; vars(pensionkit)['report']"]
    for code in ["from pensionkit.report import Chapter\nchapter = Chapter('geps-2005')", *leaning]:
        execute(code)
    execute(FORGET)
    for code in leaning:
        with pytest.raises(AssertionError):
            execute(code)


def test_the_template_passes_nbval_in_a_new_kernel():
    options = ["-v", "--tb=short", "--nbval-lax", "--nbval-current-env", "-p", "no:cacheprovider"]
    command = [sys.executable, "-m", "pytest", *options, IN_A_NEW_KERNEL]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    assert done.returncode == 0 and "PASSED" in done.stdout, done.stdout[-6000:]
