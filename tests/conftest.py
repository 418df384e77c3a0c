import gc
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

# A shell's background job ignores Ctrl-C, and so would the programs that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)

# The longest files start first, so that no worker is left with one while the others are idle.
LONGEST = [
    "report/test_chapters.py",
    "report/test_as_they_stand.py",
    "stored/test_notebooks.py",
    "report/test_main_chapters.py",
    "report/test_build.py",
    "report/test_formats.py",
    "test_install.py",
    "stored/test_figures.py",
    "yearly/test_routine.py",
]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    places = {Path(__file__).parent / name: place for place, name in enumerate(LONGEST)}
    items.sort(key=lambda item: places.get(item.path, len(places)))
    gc.freeze()  # or every full collection would go through all the libraries and tests again


@pytest.fixture(scope="session")
def shared():
    """Public data and real users' files, which are kept beside the repository and not in it."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("../shared is absent")
    return folder


class WarmKernel:
    """A kernel that outlasts the builds that use it. It has its own thread, since theirs end with them."""

    def __init__(self, folder=None):
        from pensionkit.report.build.kernel import Kernel

        self._kernel, self._thread = Kernel(folder), ThreadPoolExecutor(1)

    def run(self, *arguments):
        return self._thread.submit(self._kernel.run, *arguments).result()

    def close(self):
        """The build is over, and the kernel waits for the next."""

    kill = close

    def end(self):
        self._thread.submit(self._kernel.close).result()
        self._thread.shutdown()


@pytest.fixture(scope="session")
def warm_kernel(tmp_path_factory):
    """Stands in for `Kernel`: one for shipped chapters, and one for users' own whatever their folder."""
    for_shipped, for_own = WarmKernel(), WarmKernel(tmp_path_factory.mktemp("lab"))
    yield lambda folder=None, **_: for_own if folder else for_shipped
    for_shipped.end()
    for_own.end()


@pytest.fixture
def warm(warm_kernel, monkeypatch):
    """Spares a build its kernels' start, which outlasts most chapters. Not for tests of kernels."""
    monkeypatch.setattr("pensionkit.report.build.chapters.Kernel", warm_kernel)
