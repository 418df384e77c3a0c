"""The chapters' blocks as one document: numbered, cross-referenced, and ready for any format."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time
from pathlib import Path

from pensionkit.basis import Basis
from pensionkit.drawing.tables import Block, unit_line
from pensionkit.drawing.words import Words, with_particles
from pensionkit.errors import InputError
from pensionkit.report.writing.blocks import REFERENCE

_KINDS = {"table": ("Table", "표"), "figure": ("Figure", "그림")}
# (chapter, name of a table or figure): (label, anchor)
_Targets = dict[tuple[str, str], tuple[str, str]]


def _letters(place: int) -> str:
    """A to Z, then AA."""
    return (_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


@dataclass
class Part:
    """A chapter or an annex. Numbering gives its blocks a `label`, an `anchor` and their small print."""

    name: str
    blocks: list[Block]
    annex: bool = False
    front: bool = False  # stands before the chapters, without a number
    workings: str = ""  # the page of its executed notebook, from the report's folder


@dataclass
class Document:
    """What every format sets. `front` is the cover's Markdown; images are relative to `folder`."""

    basis: Basis
    words: Words
    folder: Path
    title: str
    organisation: str
    subtitle: str
    imprint: list[tuple[str, str]]
    caveat: str
    front: list[Block]
    parts: list[Part]

    def __post_init__(self) -> None:
        targets: _Targets = {}
        self.parts.sort(key=lambda part: part.annex)
        numbered = [part for part in self.parts if not part.front]
        chapters = sum(not part.annex for part in numbered)
        for place, part in enumerate(part for part in self.parts if part.front):
            part.blocks[0] |= {"label": "", "anchor": f"front-{place}"}
        for place, part in enumerate(numbered):
            targets |= self._number(part, _letters(place - chapters) if part.annex else str(place + 1))
        for part in self.parts:
            for block in part.blocks:
                if block["kind"] == "text":
                    block["text"] = with_particles(self._link(block["text"], part.name, targets))
                elif block["kind"] in _KINDS:
                    self._add_small_print(block, part.name, targets)

    @property
    def contents_title(self) -> str:
        return self.words.pick("Contents", "차례")

    @property
    def lists(self) -> dict[str, str]:
        """The titles of the lists of tables and of figures, for those kinds that the report has."""
        titles = {"table": ("Tables", "표 차례"), "figure": ("Figures", "그림 차례")}
        return {kind: self.words.pick(title) for kind, title in titles.items() if any(self.blocks(kind))}

    @property
    def kinds(self) -> dict[str, str]:
        """The word with which a table's or a figure's label begins."""
        return {kind: self.words.pick(name) for kind, name in _KINDS.items()}

    @property
    def source(self) -> str:
        """The source of an exhibit that names no other."""
        return f"{self.title}. {self.caveat}." if self.caveat else self.title

    @property
    def stamp(self) -> datetime:
        """The date in a file's properties. It is never the clock's, so that a rebuilt file is the same."""
        return datetime.combine(self.basis.report.date or date(1980, 1, 1), time())

    def blocks(self, *kinds: str) -> Iterator[Block]:
        """The blocks of the chapters in order, all or those of some kinds."""
        return (block for part in self.parts for block in part.blocks if not kinds or block["kind"] in kinds)

    def texts(self) -> list[Block]:
        """Every block of Markdown, the first page's too."""
        return [*self.front, *self.blocks("text")]

    def _number(self, part: Part, number: str) -> _Targets:
        """Label a part's blocks, and return the wording and anchor of each that can be referred to."""
        pick, joint = self.words.pick, self.words.pick(".", "-")
        names = (
            (f"Annex {number}", f"부록 {number}") if part.annex else (f"Chapter {number}", f"제{number}장")
        )
        name = pick(names)
        titles = [block for block in part.blocks if block["kind"] == "title"]
        title: Block = titles[0] if titles else {"kind": "title", "text": part.name}
        title |= {"label": name if part.annex else pick(number, name), "anchor": f"chapter-{number}"}
        if part.workings:
            title["workings"] = (pick("Workings", "계산 과정"), part.workings)
        part.blocks = [title, *(block for block in part.blocks if block is not title)]
        targets = {(part.name, ""): (name, title["anchor"])}
        counts = dict.fromkeys(["heading", "table", "figure"], 0)
        for block in part.blocks[1:]:
            kind = block["kind"] = "heading" if block["kind"] == "title" else block["kind"]
            if kind not in counts:
                continue
            counts[kind] += 1
            block["anchor"] = f"{kind}-{number}-{counts[kind]}"
            if kind == "heading":
                block["label"] = f"{number}.{counts[kind]}"
                continue
            if (part.name, block["name"]) in targets:
                raise InputError(
                    f"two tables or figures are named {block['name']!r}", place=f"chapter {part.name}"
                )
            block["label"] = f"{pick(_KINDS[kind])} {number}{joint}{counts[kind]}"
            if block.get("unit"):
                block["unit_line"] = unit_line(block, self.words)
            if kind == "figure":
                block["images"] = {
                    end: f"chapters/{part.name}/{block['name']}.{end}" for end in block["suffixes"]
                }
            targets[part.name, block["name"]] = (block["label"], block["anchor"])
        return targets

    def _add_small_print(self, block: Block, here: str, targets: _Targets) -> None:
        pick = self.words.pick
        source = self.source if block["source"] is None else block["source"]
        lines = [(pick("Note", "주"), block["note"]), (pick("Source", "자료"), source)]
        block["small_print"] = [
            f"{lead}: {with_particles(self._link(text, here, targets, plain=True))}"
            for lead, text in lines
            if text
        ]

    def _link(self, text: str, here: str, targets: _Targets, plain: bool = False) -> str:
        def link(match: re.Match[str]) -> str:
            chapter, name = match[1] or here, match[2]
            if (chapter, name) in targets:
                label, anchor = targets[chapter, name]
                return label if plain else f"[{label.replace(' ', chr(0xA0))}](#{anchor})"
            if (chapter, "") in targets:
                raise InputError(
                    f"no table or figure is named {name!r} in {chapter}", place=f"chapter {here}"
                )
            return self.words.pick("a chapter that is not included here", "이 문서에 싣지 않은 장")

        return REFERENCE.sub(link, text)
