"""A chapter's executed notebook as a page, code shown. It runs no script and makes no request."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Iterable
from html import escape
from pathlib import Path
from typing import Any

from IPython.lib.lexers import IPython3Lexer
from nbconvert.exporters.templateexporter import TemplateExporter
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from pygments import highlight
from pygments.formatters import HtmlFormatter

from pensionkit.drawing.fonts import font_files, subset
from pensionkit.drawing.tables import table_html
from pensionkit.drawing.words import Words, printable
from pensionkit.report.build.kernel_hooks import TABLE_TYPE

_TEMPLATE = Path(__file__).with_name("workings.html.j2")


def workings(name: str, executed: Any, lang: str, private: Iterable[Path]) -> str:
    """The page. The `private` folders are the author's, and are not named wherever they turn up."""
    # nbconvert's own templates load from CDNs and pass a notebook's HTML and scripts through.
    # Its preprocessors have nothing to do here, but would validate the notebook for a quarter of the time.
    template = _TEMPLATE.read_text(encoding="utf-8")
    exporter = TemplateExporter(
        raw_template=template, template_paths=[], template_name="", default_preprocessors=[]
    )
    hidden = _spellings(private)

    def discreet(text: str) -> str:
        for folder in hidden:
            text = text.replace(folder, "…")
        return text

    lexer, colours = IPython3Lexer(), HtmlFormatter(cssclass=" highlight hl-ipython3")
    exporter.register_filter("code", lambda source: highlight(discreet(source), lexer, colours))
    exporter.register_filter("prose", lambda source: _prose(discreet(source)))
    exporter.register_filter("shown", lambda output: discreet(_shown(output)))
    pick = Words(lang).pick
    resources = {
        "lang": lang,
        "title": pick(f"Workings: {name}", f"계산 과정: {name}"),
        "back": pick("Back to the report", "보고서로 돌아가기"),
        "colours": colours.get_style_defs(".highlight"),
    }
    page = exporter.from_notebook_node(executed, resources)[0]
    # The machine may have no Korean font; only the letters that Latin fonts lack are embedded.
    font = subset(font_files()[0], "".join(letter for letter in set(page) if not letter.isascii()))
    return page.replace("FONT-DATA", b64encode(font).decode(), 1)


def _spellings(folders: Iterable[Path]) -> list[str]:
    """Each folder as it is printed, as code would quote it and as a page holds it; the longest first."""
    named = [folder for folder in folders if len(folder.parts) > 2]
    plain = {text for path in named for text in (str(path), path.as_posix(), repr(str(path))[1:-1])}
    return sorted(plain | set(map(escape, plain)), key=len, reverse=True)


def _prose(markdown: str) -> str:
    return MarkdownWithMath(renderer=IPythonRenderer(escape=True, exclude_anchor_links=True)).render(markdown)


def _shown(output: Any) -> str:
    """One output as HTML. Only what `Chapter` made, and so escaped, is taken as HTML already."""
    data = output.get("data", {})
    if "image/png" in data:
        return f'<img alt="" src="data:image/png;base64,{escape(data["image/png"])}">'
    if "text/html" in data and "pensionkit" in output.get("metadata", {}):
        return data["text/html"]
    if TABLE_TYPE in data:
        return table_html(data[TABLE_TYPE])
    if "text/markdown" in data:
        return _prose(data["text/markdown"])
    return f"<pre>{escape(printable(output.get('text') or data.get('text/plain', '')))}</pre>"
