"""The report as one page that needs nothing else: styles, fonts, figures and formulas are all inside."""

from __future__ import annotations

from base64 import b64encode
from html import escape
from pathlib import Path

from pensionkit.drawing.fonts import font_files, subset
from pensionkit.drawing.tables import Block, table_html
from pensionkit.report.build.document import Document
from pensionkit.report.formats.pandoc import convert_texts
from pensionkit.report.formats.paper import TEXT_WIDTH, panels

_MEDIA = {"svg": "image/svg+xml", "png": "image/png"}


def _data(media: str, content: bytes) -> str:
    return f"data:{media};base64,{b64encode(content).decode()}"


def _labelled(block: Block, key: str) -> str:
    return f'<span class="label">{block["label"]}</span> {escape(block[key])}'


def _workings(block: Block) -> str:
    if "workings" not in block:
        return ""
    label, page = block["workings"]
    return f'<p class="workings"><a href="{escape(page)}">{label}</a></p>'


def _pairs(items: list[tuple[str, str]], style: str) -> str:
    rows = "".join(f"<dt>{escape(label)}</dt><dd>{escape(entry)}</dd>" for label, entry in items)
    return f'<dl class="pairs {style}">{rows}</dl>'


def _exhibit(block: Block, folder: Path) -> str:
    if block["kind"] == "table":
        content = table_html(block)
        share = min(sum(sum(panel.widths) for panel in panels(block)) / TEXT_WIDTH, 1)
    else:
        share = 1
        suffix = block["suffixes"][0]
        source = _data(_MEDIA[suffix], (folder / block["images"][suffix]).read_bytes())
        width, height = (round(inches * 100) for inches in block["inches"])
        content = f'<img alt="{escape(block["caption"])}" width="{width}" height="{height}" src="{source}">'
    unit = f'<p class="unit">{escape(block["unit_line"])}</p>' if "unit_line" in block else ""
    notes = "".join(f'<p class="small-print">{escape(line)}</p>' for line in block["small_print"])
    caption = f"<figcaption>{_labelled(block, 'caption')}</figcaption>"
    body = f'<div style="max-width: {52 * share:.0f}rem">{unit}<div class="scroll">{content}</div></div>'
    return f'<figure id="{block["anchor"]}">{caption}{body}{notes}</figure>'


def _block(block: Block, folder: Path) -> str:
    match block["kind"]:
        case "title" | "heading":
            tag = "h2" if block["kind"] == "title" else "h3"
            return f'<{tag} id="{block["anchor"]}">{_labelled(block, "text")}</{tag}>{_workings(block)}'
        case "text":
            return f'<div class="notice">{block["html"]}</div>' if block.get("notice") else block["html"]
        case "form":
            return _pairs(block["items"], "form")
        case "key_figures":
            items = "".join(
                f"<div><dt>{escape(label)}</dt><dd>{escape(value)} <small>{escape(remark)}</small></dd></div>"
                for label, value, remark in block["items"]
            )
            return f'<dl class="key-figures">{items}</dl>'
    return _exhibit(block, folder)


def write(document: Document, path: Path) -> None:
    convert_texts(document, "html")
    front, main = (
        "\n".join(_block(block, document.folder) for block in blocks)
        for blocks in (document.front, list(document.blocks()))
    )
    contents = "\n".join(
        f'<li class="{block["kind"]}"><a href="#{block["anchor"]}">{_labelled(block, "text")}</a></li>'
        for block in document.blocks("title", "heading")
    )
    body = f"""<header>
<h1>{escape(document.title)}</h1>
<p class="subtitle">{escape(document.subtitle)}</p>
{_pairs(document.imprint, "imprint")}
{front}
</header>
<nav><h2>{document.contents_title}</h2><ol>{contents}</ol></nav>
<main>{main}</main>"""
    faces = "".join(
        f'@font-face {{ font-family: "Report Sans"; font-weight: {weight}; '
        f"src: url({_data('font/otf', subset(file, body))}); }}\n"
        for weight, file in zip((400, 700), font_files(), strict=True)
    )
    page = f"""<!DOCTYPE html>
<html lang="{document.words.lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">
<title>{escape(document.title)}</title>
<style>{Path(__file__).with_name("report.css").read_text(encoding="utf-8")}{faces}</style>
</head>
<body>{body}</body>
</html>
"""
    path.write_text(page, encoding="utf-8", newline="\n")
