"""The report as a Word document, which pandoc writes from plain HTML and the styles in docx_styles.xml."""

from __future__ import annotations

import io
import re
from datetime import UTC
from html import escape
from pathlib import Path
from urllib.parse import quote
from zipfile import ZipFile

from pensionkit.drawing.tables import Block
from pensionkit.report.build.document import Document
from pensionkit.report.formats.docx_fields import NAMESPACE, with_fields
from pensionkit.report.formats.pandoc import convert_texts, pandoc
from pensionkit.report.formats.paper import TEXT_WIDTH, Panel, heading, item_panel, panels

_OFFICE = "http://schemas.openxmlformats.org"
_FOOTER = (
    f'<w:ftr xmlns:w="{NAMESPACE}"><w:p><w:pPr><w:jc w:val="center"/></w:pPr>'
    '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>'
)
_HEADER = (
    f'<w:hdr xmlns:w="{NAMESPACE}"><w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr>'
    "<w:r><w:t>{}</w:t><w:tab/><w:t>{}</w:t></w:r></w:p></w:hdr>"
)
_MARGINALS = ("header", "footer")
# What is replaced in pandoc's own reference document: A4 pages, headed and numbered after the cover.
_PATCHES = {
    "word/document.xml": (
        r"<w:sectPr\s*/>|<w:sectPr.*</w:sectPr>",
        '<w:sectPr><w:headerReference w:type="default" r:id="header"/>'
        '<w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>'
        '<w:pgMar w:top="1418" w:right="1191" w:bottom="1361" w:left="1191" w:header="720" w:footer="720" '
        'w:gutter="0"/><w:titlePg/></w:sectPr>',
    ),
    "word/_rels/document.xml.rels": (
        "(?=</Relationships>)",
        "".join(
            f'<Relationship Id="{part}" Type="{_OFFICE}/officeDocument/2006/relationships/{part}" '
            f'Target="{part}1.xml"/>'
            for part in _MARGINALS
        ),
    ),
    "[Content_Types].xml": (
        "(?=</Types>)",
        "".join(
            f'<Override PartName="/word/{part}1.xml" '
            f'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{part}+xml"/>'
            for part in _MARGINALS
        ),
    ),
}
# And in what pandoc writes: Word is to number the contents on opening, and the issuer is the author.
_LAST_PATCHES = {
    "word/settings.xml": ("(?=<w:footnotePr|<w:compat|<w:rsids|<m:mathPr)", '<w:updateFields w:val="true"/>'),
    "docProps/core.xml": (r"<dc:creator\s*(/>|></dc:creator>)", "<dc:creator>{}</dc:creator>"),
}


def _write_reference(path: Path, document: Document) -> None:
    with ZipFile(io.BytesIO(pandoc("--print-default-data-file", "reference.docx"))) as stock:
        parts = {name: stock.read(name) for name in stock.namelist()}
    for name, (old, new) in _PATCHES.items():
        parts[name] = re.sub(old, new, parts[name].decode(), flags=re.DOTALL).encode()
    parts["word/styles.xml"] = Path(__file__).with_name("docx_styles.xml").read_bytes()
    parts["word/header1.xml"] = _HEADER.format(escape(document.title), escape(document.caveat)).encode()
    parts["word/footer1.xml"] = _FOOTER.encode()
    with ZipFile(path, "w") as reference:
        for name, content in parts.items():
            reference.writestr(name, content)


def _styled(style: str, content: str) -> str:
    return f'<div custom-style="{style}"><p>{content}</p></div>'


def _table(panel: Panel) -> str:
    def cell(text: str, side: str, span: int = 1, bold: bool = False) -> str:
        content = escape(text).replace("\n", "<br>") or "&nbsp;"
        styled = _styled(
            "Cell" if panel.size >= 8 else "Small Cell", f"<b>{content}</b>" if bold else content
        )
        return f'<td colspan="{span}" align="{side}">{styled}</td>'

    sides = ["right" if numeric else "left" for numeric in panel.numeric]
    *upper, last = panel.head or [[]]
    head = [[cell(text, "center", span, True) for text, span in row] for row in upper]
    head.append([cell(text, sides[n], bold=True) for n, (text, _) in enumerate(last)])
    body = [[cell(text, sides[n]) for n, text in enumerate(row)] for row in panel.rows]
    head_html, body_html = (
        "".join(f"<tr>{''.join(row)}</tr>" for row in rows if row) for rows in (head, body)
    )
    columns = "".join(f'<col style="width: {100 * width / TEXT_WIDTH:.2f}%">' for width in panel.widths)
    return (
        f"<table><colgroup>{columns}</colgroup><thead>{head_html}</thead><tbody>{body_html}</tbody></table>"
    )


def _block(block: Block) -> str:
    match block["kind"]:
        case "title" | "heading":
            tag = "h1" if block["kind"] == "title" else "h2"
            return f'<{tag} id="{block["anchor"]}">{escape(heading(block))}</{tag}>'
        case "text":
            return (
                f'<div custom-style="Notice">{block["html"]}</div>' if block.get("notice") else block["html"]
            )
        case "key_figures" | "form":
            return _table(item_panel(block))
        case "table":
            content = _styled("Small Print", "&nbsp;").join(map(_table, panels(block)))
        case _:
            image = (
                f'<img src="{quote(block["images"]["png"])}" alt="{escape(block["caption"])}" width="6.6in">'
            )
            content = _styled("Picture", image)
    label = f'<span id="{block["anchor"]}">{block["label"]}</span>'
    caption = _styled("caption", f"{label}&ensp;{escape(block['caption'])}")
    unit = _styled("Unit", escape(block["unit_line"])) if "unit_line" in block else ""
    return (
        caption
        + unit
        + content
        + "".join(_styled("Small Print", escape(line)) for line in block["small_print"])
    )


def _entry(style: str, block: Block) -> str:
    return _styled(style, f'<a href="#{block["anchor"]}">{escape(heading(block))}</a>')


def _page(document: Document) -> str:
    pieces = [_styled("Subtitle", escape(document.subtitle))]
    pieces += [_styled("Imprint", escape(f"{label}: {entry}")) for label, entry in document.imprint]
    pieces += [*map(_block, document.front), _styled("TOC Heading", document.contents_title)]
    for block in document.blocks("title", "heading"):
        pieces.append(_entry("toc 1" if block["kind"] == "title" else "toc 2", block))
    for kind, title in document.lists.items():
        pieces += [
            _styled("List Heading", title),
            *(_entry("table of figures", b) for b in document.blocks(kind)),
        ]
    body = "".join([*pieces, *map(_block, document.blocks())])
    # A bookmark that a field names can have no hyphen.
    body = re.sub(
        r'(?<= id=")[\w-]+(?=">)|(?<= href="#)[\w-]+(?=">)', lambda name: name[0].replace("-", "_"), body
    )
    head = f"<head><title>{escape(document.title)}</title></head>"
    return f'<html lang="{document.words.pick("en-GB", "ko-KR")}">{head}<body>{body}</body></html>'


def write(document: Document, path: Path) -> None:
    convert_texts(document, "html")
    reference = document.folder / "reference.docx"
    _write_reference(reference, document)
    options = ["-f", "html", "-t", "docx", "--reference-doc", reference.name, "-o", "-"]
    seconds = int(document.stamp.replace(tzinfo=UTC).timestamp())
    written = pandoc(*options, text=_page(document), folder=document.folder, seconds=seconds)
    reference.unlink()
    with ZipFile(io.BytesIO(written)) as plain, ZipFile(path, "w") as final:
        for part in plain.infolist():
            content = plain.read(part)
            if part.filename == "word/document.xml":
                content = with_fields(content, document.kinds)
            elif part.filename in _LAST_PATCHES:
                old, new = _LAST_PATCHES[part.filename]
                patch = new.format(escape(document.organisation)).replace("\\", r"\\")
                content = re.sub(old, patch, content.decode(), count=1).encode()
            final.writestr(part, content)
