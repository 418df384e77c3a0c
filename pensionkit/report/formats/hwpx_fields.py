"""What makes the HWPX file a working document: a contents field, numbered captions and the issuer's name."""

from __future__ import annotations

import re
from typing import Any

from hwpx.tools.toc_author import add_native_toc, ensure_body_styles_not_collected
from lxml import etree

from pensionkit.drawing.tables import Block
from pensionkit.report.build.document import Document
from pensionkit.report.formats.paper import heading

_HP = "{http://www.hancom.co.kr/hwpml/2011/paragraph}"
_NUMBERED_AS = {"table": "TABLE", "figure": "PICTURE"}
_MANIFEST = "Contents/content.hpf"


def set_properties(file: Any, document: Document) -> None:
    """The issuer and the date of issue in place of the template's, and the running head."""
    file.parts.clear_document_metadata(timestamp=f"{document.stamp:%Y-%m-%dT%H:%M:%SZ}")
    file.parts.set_document_metadata(title=document.title, creator=document.organisation)
    manifest = file.package.manifest_tree()
    manifest.find(".//{*}meta[@name='lastsaveby']").text = document.organisation
    file.package.set_xml(_MANIFEST, manifest)
    head = " · ".join(filter(None, (document.title, document.caveat)))
    file.page.set_header(content=[{"runs": [{"text": head, "size": 7.5, "color": "#57606A"}]}])
    for level in file.parts.headers[0].element.iterfind(".//{*}numbering/{*}paraHead"):
        if level.get("level") in ("1", "2"):
            level.text = ""  # headings carry the report's own numbers
    file.parts.headers[0].mark_dirty()


def number_caption(host: Any, paragraph: Any, block: Block) -> None:
    """Make the last number of a caption's label Hancom's automatic one."""
    kind = _NUMBERED_AS[block["kind"]]
    host.element.set("numberingType", kind)
    chapter, number = re.findall(r"(.*\D)(\d+)", block["label"])[0]
    text = paragraph.element.find(f".//{_HP}t")
    text.text, rest, control = chapter, etree.Element(f"{_HP}t"), etree.Element(f"{_HP}ctrl")
    rest.text = heading(block).removeprefix(block["label"])
    automatic = etree.SubElement(control, f"{_HP}autoNum", num=number, numType=kind)
    plain = {"userChar": "", "prefixChar": "", "suffixChar": "", "supscript": "0"}
    etree.SubElement(automatic, f"{_HP}autoNumFormat", type="DIGIT", **plain)
    text.addnext(control)
    control.addnext(rest)


def add_contents(file: Any, place: int, document: Document) -> Any:
    """The contents and the lists of tables and figures, as a field that Hancom makes anew on opening."""
    ensure_body_styles_not_collected(file)
    first_title = file.sections[0].paragraphs[place]
    add_native_toc(file, at_index=place, title="", dirty=True, headings=[first_title])
    opening, entry, closing = file.sections[0].paragraphs[place : place + 3]
    # Until then it holds the entries without pages, in one paragraph: other readers refuse a longer field.
    lines = [
        ("   " if block["kind"] == "heading" else "") + heading(block)
        for block in document.blocks("title", "heading")
    ]
    for kind, title in document.lists.items():
        lines += ["", f"<{title}>", *map(heading, document.blocks(kind))]
    text = opening.element.find(f".//{_HP}t")
    text.text = lines[0]
    for line in lines[1:]:
        etree.SubElement(text, f"{_HP}lineBreak").tail = line
    text.addnext(closing.element.find(f".//{_HP}ctrl"))
    entry.remove()
    closing.remove()
    return opening
