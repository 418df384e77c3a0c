"""The report as HWPX, the format of Hancom Office, with its own tables, pictures and equations."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from hwpx import HwpxDocument
from hwpx.equation import EquationConversionError, latex_to_eqedit

from pensionkit.drawing.tables import Block
from pensionkit.report.build.document import Document
from pensionkit.report.formats.hwpx_fields import add_contents, number_caption, set_properties
from pensionkit.report.formats.pandoc import convert_texts
from pensionkit.report.formats.paper import TEXT_WIDTH, Panel, heading, height, item_panel, panels

_NAVY, _GREY = "#17406B", "#57606A"
_UNITS_PER_POINT = 100
_OUTLINE_STYLES = {"title": "2", "heading": "3"}  # 개요 1 and 개요 2 of a new document
_TALLEST_WHOLE = 300  # points: a lower table is kept on one page
# name: (characters, paragraph)
_HEADING = {"alignment": "LEFT", "keep_with_next": True, "spacing_after_pt": 8}
_NEW_PAGE = _HEADING | {"page_break_before": True}
_STYLES: dict[str, tuple[dict[str, Any], dict[str, Any]]] = {
    "body": ({"size": 10}, {"spacing_before_pt": 4, "spacing_after_pt": 4}),
    "item": ({"size": 10}, {"alignment": "LEFT", "indent_left_mm": 5}),
    "formula": ({"size": 10}, {"alignment": "CENTER"}),
    "cover": ({"size": 24, "bold": True, "color": _NAVY}, _HEADING | {"spacing_before_pt": 130}),
    "contents": ({"size": 17, "bold": True, "color": _NAVY}, _NEW_PAGE),
    "title": ({"size": 17, "bold": True, "color": _NAVY}, _NEW_PAGE | {"outline_level": 1}),
    "heading": (
        {"size": 12, "bold": True, "color": _NAVY},
        _HEADING | {"spacing_before_pt": 16, "outline_level": 2},
    ),
    "caption": ({"size": 9.5, "bold": True}, _HEADING | {"spacing_before_pt": 12, "spacing_after_pt": 2}),
    "unit": ({"size": 7.5, "color": _GREY}, {"alignment": "RIGHT", "keep_with_next": True}),
    "small": ({"size": 7.5, "color": _GREY}, {"alignment": "LEFT", "line_spacing_percent": 140}),
    **{side: ({}, {"alignment": side, "line_spacing_percent": 130}) for side in ("LEFT", "CENTER", "RIGHT")},
}


def equation(latex: str) -> str:
    """LaTeX as a script of Hancom's equation editor, which reads an unbraced index up to the next space."""
    latex = re.sub(r"([_^])\s*(\\[A-Za-z]+(?:\{[^{}]*\})?|[^\s{\\])", r"\1{\2}", latex)
    return latex_to_eqedit(latex)


class _Writer:
    def __init__(self, folder: Path) -> None:
        self.file: Any = HwpxDocument.new()
        self.folder = folder
        self.file.page.setup(paper_size="A4", margin_left_mm=21, margin_right_mm=21)
        self.file.page.set_page_number()
        self._characters: dict[str, str] = {}
        self.paragraphs = {}
        for name, (_, settings) in _STYLES.items():
            sample = self.file.add_paragraph(inherit_style=False)
            self.file.styles.apply_paragraph_format(paragraphs=[sample], **settings)
            self.paragraphs[name] = sample.para_pr_id_ref
            sample.remove()

    def characters(self, style: str, **settings: Any) -> str:
        settings = _STYLES[style][0] | settings
        if str(settings) not in self._characters:
            self._characters[str(settings)] = self.file.styles.ensure_run(font="함초롬돋움", **settings)
        return self._characters[str(settings)]

    def paragraph(self, style: str, text: str = "") -> Any:
        references = {"para_pr_id_ref": self.paragraphs[style], "char_pr_id_ref": self.characters(style)}
        return self.file.add_paragraph(text, inherit_style=False, **references)

    def block(self, block: Block) -> None:
        match block["kind"]:
            case "title" | "heading":
                self._heading(block)
            case "text":
                self._prose(json.loads(block["json"])["blocks"], "body")
            case "key_figures" | "form":
                self._table(item_panel(block))
            case _:
                self._exhibit(block)

    def _heading(self, block: Block) -> None:
        paragraph = self.paragraph(block["kind"], heading(block))
        paragraph.style_id_ref = _OUTLINE_STYLES[block["kind"]]
        if block["kind"] == "title":
            for kind in ("TABLE", "PICTURE"):
                self.file.page.restart_page_number(paragraph, kind=kind)

    def _exhibit(self, block: Block) -> None:
        if block["kind"] == "table":
            host, *_ = [self._table(panel) for panel in panels(block)]
        else:
            width, (across, down) = int(TEXT_WIDTH * _UNITS_PER_POINT), block["inches"]
            image = (self.folder / block["images"]["png"]).read_bytes()
            host = self.file.add_picture(image, "png", width=width, height=round(width * down / across))
        caption = host.set_caption(heading(block), gap=300, char_pr_id_ref=self.characters("caption"))
        first = caption.paragraphs[0]
        first.para_pr_id_ref = self.paragraphs["caption"]
        number_caption(host, first, block)
        if "unit_line" in block:
            unit = caption.add_paragraph(block["unit_line"], char_pr_id_ref=self.characters("unit"))
            unit.para_pr_id_ref = self.paragraphs["unit"]
        for line in block["small_print"]:
            self.paragraph("small", line)

    def _table(self, panel: Panel) -> Any:
        head = [[text for label, span in row for text in [label, *[""] * (span - 1)]] for row in panel.head]
        rows = head + panel.rows or [[""] * len(panel.widths)]
        size = {
            "width": int(sum(panel.widths) * _UNITS_PER_POINT),
            "height": 15 * _UNITS_PER_POINT * len(rows),
        }
        table = self.file.add_table(len(rows), len(panel.widths), **size)
        table.set_column_widths(panel.widths)
        table.set_treat_as_char(height(panel) < _TALLEST_WHOLE)  # as a character it cannot run over a page
        # "TABLE" breaks between rows only. A table without a caption must not use up a number.
        table.element.attrib.update({"repeatHeader": "1", "pageBreak": "TABLE", "numberingType": "NONE"})
        tint = self.file.styles.ensure_border_fill(fill_color="#F1F5F9")
        for y, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            for cell, text, numeric in zip(row.cells, texts, panel.numeric, strict=True):
                side = "CENTER" if y < len(head) else "RIGHT" if numeric else "LEFT"
                cell.set_margins(left=300, right=300)
                paragraph = cell.paragraphs[0]
                paragraph.para_pr_id_ref = self.paragraphs[side]
                paragraph.char_pr_id_ref = self.characters(side, size=panel.size, bold=y < len(head))
                paragraph.runs[0].text = text
                if y < len(head):
                    cell.element.attrib.update({"header": "1", "borderFillIDRef": tint})
        for y, spans in enumerate(panel.head):
            x = 0
            for _, span in spans:
                if span > 1:
                    table.merge_cells(y, x, y, x + span - 1)
                x += span
        return table

    def _prose(self, nodes: list[Any], style: str, bullet: str = "") -> None:
        """Pandoc's blocks as paragraphs."""
        for node in nodes:
            kind, content = node["t"], node.get("c")
            if kind in ("Para", "Plain"):
                alone = len(content) == 1 and content[0]["t"] == "Math"
                self._inlines(self.paragraph("formula" if alone else style, bullet), content, {})
            elif kind in ("BulletList", "OrderedList"):
                for number, item in enumerate(content if kind == "BulletList" else content[1], 1):
                    self._prose(item, "item", "• " if kind == "BulletList" else f"{number}. ")
            elif kind == "CodeBlock":
                self.paragraph("item", content[1])
            elif kind == "BlockQuote":
                self._prose(content, "item")
            elif kind == "Table":
                for _, cells in content[3][1] + content[4][0][3]:
                    paragraph = self.paragraph("item")
                    for number, cell in enumerate(cells):
                        inlines = [inline for plain in cell[4] for inline in plain["c"]]
                        self._inlines(paragraph, [{"t": "Str", "c": " | " * bool(number)}, *inlines], {})
            bullet = ""

    def _inlines(self, paragraph: Any, nodes: list[Any], look: dict[str, bool]) -> None:
        def add(text: str) -> None:
            characters, last = self.characters("body", **look), paragraph.runs[-1]
            if last.char_pr_id_ref == characters and last.text:
                last.text += text
            else:
                paragraph.add_run(text, char_pr_id_ref=characters)

        for node in nodes:
            kind, content = node["t"], node.get("c")
            if kind in ("Strong", "Emph"):
                self._inlines(paragraph, content, look | {"bold" if kind == "Strong" else "italic": True})
            elif kind == "Link":
                self._inlines(paragraph, content[1], look)
            elif kind == "Quoted":
                opening, closing = "‘’" if content[0]["t"] == "SingleQuote" else "“”"
                add(opening)
                self._inlines(paragraph, content[1], look)
                add(closing)
            elif kind == "Math":
                try:
                    paragraph.add_equation(equation(content[1]), base_unit=1000)
                except EquationConversionError:
                    add(f"${content[1]}$")  # better shown as it was typed than approximated
            else:
                add(content if kind == "Str" else content[1] if kind == "Code" else " ")


def write(document: Document, path: Path) -> None:
    convert_texts(document, "json")
    writer = _Writer(document.folder)
    set_properties(writer.file, document)
    cover = writer.paragraph("cover", document.title)
    writer.file.page.hide_page_elements(cover, header=True, page_num=True)
    for line in (document.subtitle, *(f"{label}: {entry}" for label, entry in document.imprint)):
        writer.paragraph("body", line)
    for block in document.front:
        writer.block(block)
    writer.paragraph("contents", document.contents_title)
    place = len(writer.file.sections[0].paragraphs)
    for block in document.blocks():
        writer.block(block)
    add_contents(writer.file, place, document).para_pr_id_ref = writer.paragraphs["LEFT"]
    path.write_bytes(writer.file.to_bytes())
