"""What a chapter's notebook works with. Each call shows a block and records it for the report."""

from __future__ import annotations

import json
import re
from base64 import b64encode
from collections.abc import Iterable
from functools import cached_property
from html import escape
from pathlib import Path
from textwrap import dedent
from typing import TYPE_CHECKING, Any

from pensionkit.basis import Basis, load
from pensionkit.drawing.tables import Block, Formats, table_block, table_html
from pensionkit.drawing.words import Wording, Words, with_particles
from pensionkit.errors import InputError
from pensionkit.report.writing.blocks import BLOCKS_FILE, REFERENCE
from pensionkit.report.writing.description import Description, description_of

if TYPE_CHECKING:
    import pandas as pd

    from pensionkit.report.writing.describe import Describer
    from pensionkit.report.writing.reconciliation import Reconciliation


class Chapter:
    """One chapter, made from a notebook's three parameters. With an empty `out` it only displays.

    Its prose, headings, captions and key figures are written in the notebook's `%%text` cells, or else
    through the methods here. Only `text` is Markdown. Titles, captions, notes, labels and cells are plain
    text, so that users' words stay words. Any wording may be a string, an (English, Korean) pair or a basis's
    Text. `terms` names the term file to look in first.
    """

    def __init__(self, basis: str, lang: str = "en", out: str = "", terms: str = "common") -> None:
        # Seaborn is slow to import, and assembly never draws.
        from pensionkit.drawing.plots import Plots
        from pensionkit.report.writing import prose

        self.lang = lang
        self.basis = load(basis)
        self.words = Words.of(self.basis, lang, terms)
        self.plot = Plots(self.words)
        self.wordings: dict[tuple[str, str], str] = {}  # from prose cells, by (exhibit, caption|note|source)
        self._names: dict[str, str] = {}
        self._folder = Path(out) if out else None
        if self._folder:
            self._folder.mkdir(parents=True, exist_ok=True)
            (self._folder / BLOCKS_FILE).write_bytes(b"")
        prose.register(self)

    @cached_property
    def describe(self) -> Describer:
        """The basis's parameters and scenarios in words."""
        from pensionkit.report.writing.describe import Describer

        return Describer(self.basis, self.words)

    @cached_property
    def about(self) -> Description:
        """What is true of the basis's scheme and model alone: its history, financing, formula and method."""
        return description_of(self.basis)

    @cached_property
    def predecessor(self) -> Basis | None:
        """The previous valuation, from the basis file or the report folder that this one names."""
        from pensionkit.report.build.archive import basis_of

        return basis_of(self.basis.predecessor) if self.basis.predecessor else None

    def title(self, en: Wording, ko: str | None = None) -> None:
        """The chapter's title. The report numbers it."""
        text = self._say(en, ko)
        self._record({"kind": "title", "text": text}, f"<h1>{escape(text)}</h1>")

    def heading(self, en: Wording, ko: str | None = None) -> None:
        """A section's heading."""
        text = self._say(en, ko)
        self._record({"kind": "heading", "text": text}, f"<h2>{escape(text)}</h2>")

    def text(self, en: Wording, ko: str | None = None) -> None:
        """Markdown with $math$. After a value, Korean may write 은(는), 이(가), 을(를), 과(와), (으)로."""
        text = dedent(self.words.pick(en, ko)).strip()
        self._record({"kind": "text", "text": text}, **{"text/markdown": _unnumbered(text, "*")})

    def finding(self, en: Wording, ko: str | None = None) -> None:
        """`text` with its first sentence between ** and **, for chapters that have no prose cells."""
        text = dedent(self.words.pick(en, ko)).strip()
        self.text(re.sub(r"\A.*?(?<!\\)\.(?=\s|\Z)", r"**\g<0>**", text, flags=re.S))

    def ref(self, name: str = "", chapter: str = "") -> str:
        """For `text`: "Table 3.1" or "그림 3-2" by its name; with `chapter` alone, "Chapter 3" or "제3장"."""
        return f"⟦{chapter}/{name}⟧\u2063"

    def key_figures(self, *figures: tuple[Wording, ...]) -> None:
        """Headline figures, each (label, value) or (label, value, remark), the value already in words."""
        items = [[self.words.term(self._say(part)) for part in (*figure, "")[:3]] for figure in figures]
        rows = "".join(f"<tr><td>{'</td><td>'.join(map(escape, item))}</td></tr>" for item in items)
        self._record({"kind": "key_figures", "items": items}, f"<table>{rows}</table>")

    def table(
        self,
        name: str,
        frame: pd.DataFrame,
        caption: Wording = "",
        *,
        formats: Formats = None,
        by: str = "column",
        rows: Iterable[Any] | None = None,
        note: Wording = "",
        source: Wording = "",
    ) -> None:
        """A numbered table of raw values (won, people, fractions). Labels and text go through the terms.

        `formats` is one format or a mapping from column (or row, with by="row") to format, with "*" for the
        rest. `rows` are the index values to print; the workbook holds them all.
        """
        block = self._exhibit("table", name, caption, note, source)
        block |= table_block(frame.to_frame() if frame.ndim == 1 else frame, self.words, formats, by, rows)
        heading = block["caption"] + (f" ({block['unit']})" if block["unit"] else "")
        self._record(block, f"<b>{escape(heading)}</b>{table_html(block)}{_small_print(block)}")

    def figure(
        self, name: str, drawing: Any, caption: Wording = "", *, note: Wording = "", source: Wording = ""
    ) -> None:
        """A numbered figure, from any matplotlib Figure or one of its Axes. The legend is added here."""
        from matplotlib import pyplot

        from pensionkit.drawing.theme import checksums, render

        figure = (drawing[0] if isinstance(drawing, list) else drawing).figure
        block = self._exhibit("figure", name, caption, note, source)
        images = render(figure)
        block |= {
            "suffixes": ["svg", "png"],
            "inches": figure.get_size_inches().tolist(),
            "checksums": checksums(figure),
            "data": self.plot.data(figure),
        }
        pyplot.close(figure)
        if self._folder:
            for suffix, content in images.items():
                (self._folder / f"{name}.{suffix}").write_bytes(content)
        _show({"text/html": f"<b>{escape(block['caption'])}</b>{_small_print(block)}"}, "caption")
        self._record(block, **{"image/png": b64encode(images["png"]).decode()})

    def milestones(self, years: Iterable[int], step: int = 10) -> list[int]:
        """The years to print of a long table: the first, the last and the round ones between."""
        every = [int(year) for year in years]
        return [year for year in every if year % step == 0 or year in (every[0], every[-1])]

    def changed_inputs(self) -> pd.DataFrame:
        """The inputs in which the basis differs from its predecessor: `step`, `input`, `old` and `new`."""
        from pensionkit.report.writing.changed_inputs import changed_inputs

        return changed_inputs(self.predecessor or self.basis, self.basis, self.words)

    def reconciliation(self) -> Reconciliation | None:
        """The basis's published figures beside its own, ready to print; None if it names none."""
        from pensionkit.report.writing.reconciliation import Reconciliation
        from pensionkit.validation.published import publications

        return Reconciliation(self.describe) if publications(self.basis) else None

    def _say(self, en: Wording, ko: str | None = None) -> str:
        return with_particles(self.words.pick(en, ko))

    def _exhibit(self, kind: str, name: str, caption: Wording, note: Wording, source: Wording) -> Block:
        if not re.fullmatch(r"[\w-]{1,60}", name):
            raise ValueError(f"a {kind}'s name has only letters, digits, - and _, not {name!r}")
        if name.casefold() in self._names and self._names[name.casefold()] != name:
            # On Windows and macOS, one figure's file would replace the other's.
            raise InputError(f"the names {self._names[name.casefold()]!r} and {name!r} differ only in case")
        self._names[name.casefold()] = name
        given = {"caption": caption, "note": note, "source": source}
        block = {key: self.words.pick(text or self.wordings.get((name, key))) for key, text in given.items()}
        if not block["caption"]:
            line = f"@{kind} {name}: ..."
            raise InputError(
                f"the {kind} has no caption; write '{line}' in a %%text {self.lang} cell above it"
            )
        # Particles after a reference wait for its number. Without a source, the report gives its own.
        block = {key: text if REFERENCE.search(text) else with_particles(text) for key, text in block.items()}
        return {"kind": kind, "name": name} | block | {"source": block["source"] or None}

    def _record(self, block: Block, html: str = "", **shown: str) -> None:
        if self._folder:
            with (self._folder / BLOCKS_FILE).open("a", encoding="utf-8", newline="\n") as file:
                file.write(json.dumps(block, ensure_ascii=False, allow_nan=False) + "\n")
        _show(shown or {"text/html": html}, "block")


def _unnumbered(text: str, mark: str = "") -> str:
    """References by their names, for the notebook's own display."""
    return with_particles(REFERENCE.sub(lambda match: f"{mark}{match[2] or match[1]}{mark}", text))


def _small_print(block: Block) -> str:
    return f"<p><small>{escape(_unnumbered(block['note']))}</small></p>" if block["note"] else ""


def _show(bundle: dict[str, str], role: str) -> None:
    from IPython.core.getipython import get_ipython
    from IPython.display import display

    if get_ipython():
        display(bundle, raw=True, metadata={"image/png": {"width": 720}, "pensionkit": role})
