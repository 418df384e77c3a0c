"""A user's own notebook as blocks: its Markdown cells and plain outputs, among what `Chapter` recorded."""

from __future__ import annotations

import re
from base64 import b64decode
from collections.abc import Callable, Iterator
from pathlib import Path
from struct import unpack
from textwrap import indent
from typing import Any

from pensionkit.drawing.tables import Block
from pensionkit.drawing.words import LANGUAGES, printable
from pensionkit.report.build.kernel_hooks import TABLE_TYPE

_HEADING_OR_CODE = re.compile(r"^```.*?^```|^(#{1,2}) +([^\n]+)", re.MULTILINE | re.DOTALL)


def _prose(markdown: str) -> Iterator[Block]:
    start = 0
    for match in _HEADING_OR_CODE.finditer(markdown):
        if match[1]:
            yield {"kind": "text", "text": markdown[start : match.start()].strip()}
            yield {"kind": "title" if match[1] == "#" else "heading", "text": match[2].strip()}
            start = match.end()
    yield {"kind": "text", "text": markdown[start:].strip()}


def harvest(
    notebook: Any, recorded: list[Block], folder: Path, lang: str, warn: Callable[[str], None]
) -> list[Block]:
    """Cells tagged "note" or with the other language are left out, as is any introduction above the
    parameters of a notebook that records its own title."""
    blocks: list[Block] = []
    pending = iter(recorded)
    introduction = any(block["kind"] == "title" for block in recorded)
    for cell in notebook.cells:
        tags = set(cell.metadata.get("tags", []))
        introduction &= cell.cell_type != "code"
        wanted = not (introduction or tags & {"note", *LANGUAGES} - {lang})
        found = list(_prose(cell.source)) if cell.cell_type == "markdown" else []
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            captions = [block["text"] for block in blocks + found if block["kind"] in ("title", "heading")]
            name = f"output-{len(blocks) + len(found)}"
            exhibit = {"name": name, "caption": "".join(captions[-1:]), "note": "", "source": ""}
            if "pensionkit" in output.get("metadata", {}):
                found += [next(pending)] if output.metadata["pensionkit"] == "block" else []
            elif TABLE_TYPE in data:
                found.append({"kind": "table"} | exhibit | data[TABLE_TYPE])
            elif "image/png" in data:
                image = b64decode(data["image/png"])
                (folder / f"{name}.png").write_bytes(image)
                inches = [pixels / 100 for pixels in unpack(">II", image[16:24])]
                found.append({"kind": "figure", "suffixes": ["png"], "inches": inches} | exhibit)
            elif "text/markdown" in data:
                found += _prose(data["text/markdown"])
            elif wanted and data.keys() - {"text/plain"}:
                warn(f"left out, being no DataFrame, PNG or text: {data.get('text/plain', '')!s:.60}")
            elif output.get("name") != "stderr":
                printed = printable(output.get("text") or data.get("text/plain", "")).rstrip()
                if not data or not re.match(r"[\[(]*(<|Text\()", printed):  # what plotting calls return
                    found.append({"kind": "text", "text": indent(printed, "    ")})
        if wanted:
            blocks += [block for block in found if block["kind"] != "text" or block["text"]]
    return [*blocks, *pending]
