"""A Jupyter kernel of this Python, in which papermill runs one notebook after another."""

from __future__ import annotations

import builtins
import logging
import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
import papermill
import psutil
from jupyter_client.asynchronous import AsyncKernelClient
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop, run_sync
from nbclient.exceptions import DeadKernelError

from pensionkit.drawing.words import printable
from pensionkit.errors import InputError
from pensionkit.handover import FOLDER_VARIABLE

logging.getLogger("papermill").addHandler(logging.NullHandler())

_START_ATTEMPTS = 3  # kernels that start together can choose the same port
# Threads and worker processes would only compete with the other kernel, and cost memory.
_SETTINGS = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "LOKY_MAX_CPU_COUNT"], "1")
_OF_THE_MACHINE = (OSError, MemoryError, UnicodeError)


class ChapterError(RuntimeError):
    """A chapter's notebook failed for another reason than bad input."""


class ShippedChapterError(ChapterError):
    """One of pensionkit's own notebooks raised an error, which no input should be able to cause."""


class _Client(AsyncKernelClient):
    """Stays connected from one notebook to the next: each new connection leaves the kernel idle for 0.2 s."""

    _connected = False

    def start_channels(self, *channels: bool, **named: bool) -> None:
        if not self._connected:
            super().start_channels(*channels, **named)

    async def wait_for_ready(self, timeout: float | None = None) -> None:
        if not self._connected:
            await super().wait_for_ready(timeout)
            self._connected = True


class _Manager(AsyncKernelManager):
    """Needs no registered kernel, which may be missing or belong to another Python."""

    only_client: Any = None

    @property
    def kernel_spec(self) -> KernelSpec:
        launch = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        return KernelSpec(argv=[*launch, "--HistoryManager.enabled=False"], language="python")

    def client(self, **options: Any) -> Any:
        self.client_factory = _Client
        self.only_client = self.only_client or super().client(**options)
        return self.only_client


class Kernel:
    """Starts on first use, in the thread that uses it. Only `kill` may be called from another thread.

    A user's notebook runs in its `folder`. Shipped ones leave their shared results in `handover`.
    """

    def __init__(self, folder: Path | None = None, handover: str = "") -> None:
        self._handover = handover
        self._home = TemporaryDirectory(prefix="pensionkit-", ignore_cleanup_errors=True)
        self._folder = folder or Path(self._home.name)
        self._own = folder is not None
        self._manager: _Manager | None = None
        self._killed = False

    def run(self, name: str, notebook: Any, parameters: dict[str, str]) -> Any:
        """The executed notebook. What its chapter records is left in the folder `parameters["out"]`."""
        for _ in range(_START_ATTEMPTS):
            try:
                return self._execute(notebook, parameters)
            except papermill.PapermillExecutionError as error:
                failure = _explained(name, error, self._own)
                raise failure from failure.__cause__
            except DeadKernelError:
                raise ChapterError(f"chapter {name} failed: its kernel died; is memory short?") from None
            except RuntimeError as error:
                cause = error
                self._stop()
        raise ChapterError(f"chapter {name} failed: no kernel would start ({cause})")

    def _execute(self, notebook: Any, parameters: dict[str, str]) -> Any:
        inside = "__import__('importlib').import_module('pensionkit.report.build.kernel_hooks')"
        begin = nbformat.v4.new_code_cell(
            f"{inside}.begin(get_ipython(), {parameters['lang']!r}, {self._own})"
        )
        finish = nbformat.v4.new_code_cell("__import__('IPython').display.display('finished')")
        # Without a tagged cell papermill puts the parameters first, where `begin` would wipe them.
        if not any("parameters" in cell.metadata.get("tags", []) for cell in notebook.cells):
            begin.metadata.tags = ["parameters"]
        wrapped = nbformat.v4.new_notebook(cells=[begin, *notebook.cells, finish])
        manager = self._manager or self._start()
        options = {"kernel_name": "python3", "language": "python", "progress_bar": False, "km": manager}
        executed = papermill.execute_notebook(wrapped, None, parameters, **options)
        if not executed.cells[-1].outputs:
            raise papermill.PapermillExecutionError(
                0, 0, "", "SystemExit", "it stopped before its last cell", []
            )
        executed.cells = executed.cells[1:-1]
        return executed

    def _start(self) -> _Manager:
        if self._killed:
            raise DeadKernelError
        # ZeroMQ cannot use Windows' default loop, and papermill asks for the other only after this start.
        ensure_event_loop(prefer_selector_loop=True)
        self._manager = _Manager(connection_file=str(Path(self._home.name, "kernel.json")))
        # No profile of the user's may change a number.
        settings = _SETTINGS | {"IPYTHONDIR": self._home.name, FOLDER_VARIABLE: self._handover}
        environment = {key: value for key, value in os.environ.items() if key != "MPLBACKEND"} | settings
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        run_sync(self._manager.start_kernel)(cwd=str(self._folder), env=environment, **quiet)
        if self._killed:
            raise DeadKernelError
        return self._manager

    def kill(self) -> None:
        """End the kernel and its workers, so that a `run` in progress returns."""
        self._killed = True
        if pid := getattr(getattr(self._manager, "provisioner", None), "pid", None):
            with suppress(psutil.Error):
                kernel = psutil.Process(pid)
                for process in (*kernel.children(recursive=True), kernel):
                    with suppress(psutil.Error):
                        process.kill()

    def _stop(self) -> None:
        manager, self._manager = self._manager, None
        if manager and manager.only_client:
            manager.only_client.stop_channels()
        if manager and manager.has_kernel:
            # A user's notebook may hold open files, which a kill would leave unwritten.
            run_sync(manager.shutdown_kernel)(now=self._killed or not self._own)

    def close(self) -> None:
        self._stop()
        self._home.cleanup()


def _explained(name: str, error: Any, own: bool) -> Exception:
    if error.ename == InputError.__name__:
        # Two cells of ours come before any prose: the first, and the injected parameters.
        cell = f", cell {error.cell_index - 1}" * error.source.startswith("%%text")
        return InputError(error.evalue, place=f"chapter {name}{cell}")
    details = printable("\n".join(error.traceback))
    frames = re.findall(r"^(?:File|Cell) (.+?)(?:, in .*)?$", details, re.M)
    ours = [frame for frame in frames if "pensionkit" in frame or frame.startswith("In")][-4:]
    trail = "".join(f"\n  at {frame}" for frame in ours)
    kind = ChapterError if own else ShippedChapterError
    failure = kind(f"chapter {name} failed: {error.ename}: {error.evalue}{trail}")
    failure.add_note(details)
    # The cause lets the command line tell a full disk or the wrong locale from a fault of ours.
    raised = getattr(builtins, error.ename, Exception)
    failure.__cause__ = next(
        (cause(error.evalue) for cause in _OF_THE_MACHINE if issubclass(raised, cause)), None
    )
    return failure
