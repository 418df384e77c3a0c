"""Running the chapters' notebooks two at a time, and reusing the shipped ones whose inputs are unchanged."""

from __future__ import annotations

import json
import re
import shutil
import time
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from typing import Any

import nbformat

from pensionkit.drawing.tables import Block
from pensionkit.report.build.harvest import harvest
from pensionkit.report.build.hashes import digest, file_hash
from pensionkit.report.build.kernel import ChapterError, Kernel
from pensionkit.report.build.notebooks import Notebook, tagged, why_basis_is_ignored
from pensionkit.report.writing.blocks import BLOCKS_FILE

KERNELS = 2
QUIET_SECONDS = 10.0  # after so long without news, say what is still running
# The slowest start first, so that no kernel is left with one at the end. The summary follows those that it
# quotes, by which time they have handed their results over.
_FIRST = ("risk", "sensitivity", "backtest", "reform", "balance", "change", "debt", "accounting", "summary")
Progress = Callable[[str], None]


def read_blocks(folder: Path, name: str) -> list[Block]:
    """What a chapter recorded in a report folder."""
    file = folder / "chapters" / name / BLOCKS_FILE
    return [json.loads(line) for line in file.read_bytes().splitlines()] if file.exists() else []


def page_of(chapter: str) -> str:
    """Where a chapter's workings are in the report's folder."""
    return f"workings/{chapter}.html"


def _turn(notebook: Notebook) -> int:
    return _FIRST.index(notebook.name) if notebook.name in _FIRST else len(_FIRST)


@dataclass
class Runner:
    """Fills `draft`. `context` hashes all that a shipped chapter depends on; `records` are for the manifest.

    `private` are the author's folders, which the workings do not name.
    """

    basis: str
    lang: str
    context: str
    draft: Path
    progress: Progress
    private: Sequence[Path] = ()
    records: dict[str, dict[str, Any]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._kernels: list[Kernel] = []
        self._running: dict[str, float] = {}  # when each began
        self._last_news = time.monotonic()
        self._warned: set[str] = set()
        self._stopped = False

    def _key(self, notebook: Notebook) -> str | None:
        """A user's notebook may read anything at all, so it has no key and is always rerun."""
        return None if notebook.home else digest([self.context, self.lang, notebook.fingerprint()])

    def reuse(self, notebook: Notebook, folder: Path, manifest: dict[str, Any]) -> bool:
        """Copy a chapter from the report in `folder`, if neither its inputs nor its outputs have changed."""
        record, key = manifest.get("chapters", {}).get(notebook.name, {}), self._key(notebook)
        if key is None or record.get("key") != key:
            return False
        mine = (f"chapters/{notebook.name}/", f"notebooks/{notebook.name}.ipynb", page_of(notebook.name))
        outputs = {name: sha for name, sha in manifest["files"].items() if name.startswith(mine)}
        if any(file_hash(folder / name) != sha for name, sha in outputs.items()):
            return False
        for name in outputs:
            (self.draft / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(folder / name, self.draft / name)
        self.records[notebook.name] = record
        return True

    def run(self, notebooks: Sequence[Notebook]) -> None:
        """Run them all, or stop at the first failure or an interrupt with no kernel left behind."""
        queue: SimpleQueue[Notebook] = SimpleQueue()
        for notebook in sorted(notebooks, key=_turn):
            queue.put(notebook)
        total = len(self.records) + len(notebooks)
        scratch = TemporaryDirectory(prefix="pensionkit-", ignore_cleanup_errors=True)
        with scratch as handover, ThreadPoolExecutor(KERNELS) as pool:
            try:
                running = {pool.submit(self._work, queue, total, handover) for _ in range(KERNELS)}
                while running:
                    # Windows delivers Ctrl+C only between waits.
                    finished, running = wait(running, timeout=0.3, return_when=FIRST_EXCEPTION)
                    for worker in finished:
                        worker.result()
                    self._break_silence(total)
            except BaseException:
                self._stopped = True
                for kernel in list(self._kernels):
                    kernel.kill()
                raise

    def _work(self, queue: SimpleQueue[Notebook], total: int, handover: str) -> None:
        shared = Kernel(handover=handover)
        self._kernels.append(shared)
        try:
            while not self._stopped:
                notebook = queue.get_nowait()
                self._running[notebook.name] = time.monotonic()
                kernel = Kernel(notebook.home) if notebook.home else shared
                self._kernels.append(kernel)
                try:
                    self._run_one(notebook, kernel)
                finally:
                    if kernel is not shared:
                        kernel.close()
                seconds = time.monotonic() - self._running.pop(notebook.name)
                self._tell(total, f"{notebook.name} ({seconds:.1f} s)")
        except Empty:
            pass
        finally:
            shared.close()

    def _tell(self, total: int, news: str) -> None:
        self._last_news = time.monotonic()
        self.progress(f"[{len(self.records)}/{total}] {news}")

    def _break_silence(self, total: int) -> None:
        now = time.monotonic()
        running = [f"{name} ({now - began:.0f} s)" for name, began in self._running.copy().items()]
        if running and now - self._last_news > QUIET_SECONDS:
            self._tell(total, f"still running: {', '.join(running)}")

    def _run_one(self, notebook: Notebook, kernel: Kernel) -> None:
        name, source = notebook.name, notebook.read()
        record = {"sha256": notebook.fingerprint(), "key": self._key(notebook)}
        if notebook.home and (reason := why_basis_is_ignored(source)):
            self._warn(name, f"{reason}, so its figures may be of another basis than this report's")
        folder = self.draft / "chapters" / name
        folder.mkdir(parents=True)
        executed = kernel.run(name, source, {"basis": self.basis, "lang": self.lang, "out": str(folder)})
        blocks = read_blocks(self.draft, name)
        if notebook.home:
            blocks = harvest(executed, blocks, folder, self.lang, lambda text: self._warn(name, text))
            lines = "".join(json.dumps(block, ensure_ascii=False) + "\n" for block in blocks)
            (folder / BLOCKS_FILE).write_bytes(lines.encode())
        if not blocks:
            raise ChapterError(f"chapter {name} failed: it has no text, table or figure")
        self._tidy(name, executed)
        from pensionkit.report.build.workings import workings  # slow to import: no kernel should wait for it

        for file, content in (
            (f"notebooks/{name}.ipynb", nbformat.writes(executed)),
            (page_of(name), workings(name, executed, self.lang, self.private)),
        ):
            (self.draft / file).parent.mkdir(exist_ok=True)
            (self.draft / file).write_bytes(content.encode())
        self.records[name] = record

    def _warn(self, name: str, text: str) -> None:
        self.progress(f"{name} warns: {text}")

    def _tidy(self, name: str, executed: Any) -> None:
        """Tell of the notebook's warnings, and take out what is of this machine or not meant for readers."""
        for cell in executed.cells:
            if tagged(cell, "injected-parameters"):
                # Run again by hand, the notebook is to display the kept basis, not to write into the report.
                cell.source = re.sub(r"(?m)^out = .*$", 'out = ""', cell.source)
                if Path(self.basis).is_absolute():
                    cell.source = re.sub(r"(?m)^basis = .*$", 'basis = "../inputs/basis.yaml"', cell.source)
            if cell.cell_type != "code":
                continue
            for output in cell.outputs:
                if output.get("name") == "stderr" and output.text not in self._warned:
                    self._warned.add(output.text)
                    self._warn(name, f"{output.text.strip():.600}")
            shown = [output for output in cell.outputs if output.get("name") != "stderr"]
            cell.outputs = [] if tagged(cell, "note") else shown
        executed.metadata.pop("papermill", None)
        executed.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
