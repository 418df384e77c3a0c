"""The report as a PDF, set by Typst from report.typ with the fonts that pip installed."""

from __future__ import annotations

import json
import re
from dataclasses import asdict
from pathlib import Path

import typst

from pensionkit.drawing.fonts import FAMILY, font_files
from pensionkit.drawing.tables import Block
from pensionkit.errors import InputError
from pensionkit.report.build.document import Document
from pensionkit.report.formats.pandoc import convert_texts
from pensionkit.report.formats.paper import TEXT_WIDTH, height, panels


def _with_current_symbols(formula: re.Match[str]) -> str:
    """Pandoc still writes two names that Typst has retired."""
    return re.sub(r"\bsect\b", "inter", re.sub(r"(?<=[a-z])\.circle\b", ".o", formula[0]))


def _laid_out(block: Block) -> Block:
    if block["kind"] != "table":
        across, down = block.get("inches", (1, 0))
        return block | {"data": None, "height": TEXT_WIDTH * down / across}
    pieces = panels(block)
    return block | {"body": None, "height": sum(map(height, pieces)), "panels": list(map(asdict, pieces))}


def write(document: Document, path: Path) -> None:
    convert_texts(document, "typst")
    for block in document.texts():
        block["typst"] = re.sub(r"(?<!\\)\$(?:\\.|[^$\\])*\$", _with_current_symbols, block["typst"])
    report = {
        "lang": document.words.lang,
        "font": FAMILY,
        "title": document.title,
        "organisation": document.organisation,
        "subtitle": document.subtitle,
        "contents": document.contents_title,
        "lists": document.lists,
        "imprint": document.imprint,
        "caveat": document.caveat,
        "continued": document.words.pick("(continued)", "(계속)"),
        "front": document.front,
        "blocks": [_laid_out(block) for block in document.blocks()],
    }
    try:
        content = typst.compile(  # type: ignore[misc]  # its stubs want the source and the folders of one type
            Path(__file__).with_name("report.typ").read_bytes(),
            root=document.folder,
            font_paths=[file.parent for file in font_files()],
            ignore_system_fonts=True,
            sys_inputs={"report": json.dumps(report)},
            timestamp=0,
        )
    except typst.TypstError as error:
        raise InputError(f"Typst cannot set a chapter's text or formula: {error}", path.name) from error
    path.write_bytes(content)
