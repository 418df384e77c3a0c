"""The annexes that every report ends with: its inputs, its glossary and its references."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from pensionkit.basis import Basis, load
from pensionkit.drawing.tables import Block, table_block
from pensionkit.drawing.vocabulary import Definition, Reference, shipped_vocabularies, vocabulary_of
from pensionkit.drawing.words import Words, capitalised, escape
from pensionkit.files.yaml import read_yaml
from pensionkit.report.build.document import Part
from pensionkit.report.writing.describe import Describer
from pensionkit.yearly.data_checks import live_sources

# The annex's tables in order, by the first word of their inputs' keys. Any other input describes people.
_SECTIONS = {"law": "law", "economy": "economy", "fund": "economy", "mortality": "mortality"}
_SECTIONS |= {"": "people"} | dict.fromkeys(["careers", "debt", "deferral", "experience", "risk"], "analyses")
_SECTIONS |= {"scenarios": "analyses"}


def _section(key: str) -> str:
    return _SECTIONS.get(key.partition(".")[0], "people")


def _applies(key: str, basis: Basis) -> bool:
    """Shared assumptions describe a fund's risk and a population's, which not every scheme has."""
    if key.startswith("risk.") and ("fund_return" in key or "portfolio" in key):
        return basis.has_fund
    return basis.residents is not None or not key.startswith("risk.population")


def covered_inputs(basis: Basis) -> list[tuple[Basis, list[str]]]:
    """Each basis of a report with the keys of its inputs. Others share the first's economy and analyses."""
    own = [key for key in live_sources(basis) if _applies(key, basis)]
    covered = [(basis, own)]
    for other in map(load, basis.report.also_covers):
        shared = {key for key in own if key.startswith("economy.")}
        keys = [key for key in live_sources(other) if key not in shared and _section(key) != "analyses"]
        covered.append((other, keys))
    return covered


def _table(name: str, caption: str, columns: list[str], rows: list[list[str]], words: Words) -> Block:
    # A pair is printed as it stands, where a string would be looked up among the terms.
    frame = pd.DataFrame([[(cell, cell) for cell in row] for row in rows], columns=columns)
    block = {"kind": "table", "name": name, "caption": caption, "note": "", "source": ""}
    return block | table_block(frame, words, "text", "column", None)


def _input_tables(basis: Basis, keys: list[str], words: Words, named: bool) -> Iterator[Block]:
    describe, pick = Describer(basis, words), words.pick
    columns = [pick("Input", "입력값"), pick("Value", "값"), pick("Evidence", "근거"), pick("Source", "출처")]
    for section in dict.fromkeys(_SECTIONS.values()):
        # A source that speaks of one part of an input takes that part from the input's own source.
        told = {
            leaf: (key, value)
            for key in sorted((key for key in keys if _section(key) == section), key=len)
            for leaf, value in describe.values(key).items()
        }
        order = {key: place for place, key in enumerate(keys)}
        leaves, rows, last = sorted(told, key=lambda leaf: order[told[leaf][0]]), [], ""
        for leaf in leaves:
            key, value = told[leaf]
            label, note = describe.label(leaf), describe.note(key)
            label = pick("Other input", "기타 입력값") if label == leaf else label
            source = pick("As above", "위와 같음") if note == last else note
            rows.append([label, value, words.term(basis.sources[key].tag), source])
            last = note
        if rows:
            caption = words.term(f"section.{section}")
            caption = f"{words.word('scheme')}: {caption}" if named else caption
            table = _table(f"{basis.scheme}-{section}-{basis.name}"[:60], caption, columns, rows, words)
            yield table | {"keys": leaves}


def inputs(basis: Basis, words: Words) -> Part:
    """Each input's name, value and source. The workbook adds its key."""
    explanation = words.pick(
        "Each input rests on one of four kinds of evidence. **Statute** is the law as enacted, and "
        "**published** a figure that an agency or a study printed. **Fitted** inputs were chosen so that the "
        "model meets published totals, and **assumed** inputs are judgements. Of a long series a few points "
        "are given; the workbook that accompanies this report has them all.",
        "입력값의 근거는 네 가지로 구분한다. **법령**은 법령에 정해진 값, **공표치**는 기관이나 연구가 "
        "발표한 값이다. **보정치**는 모형의 결과가 공표된 집계치와 맞도록 정한 값이고, **가정치**는 판단에 "
        "따른 값이다. 긴 시계열은 일부 시점만 실었으며, 전체 값은 함께 제공하는 통계표에 있다.",
    )
    blocks: list[Block] = [
        {"kind": "title", "text": words.pick("Inputs and their sources", "입력값과 출처")},
        {"kind": "text", "text": explanation},
    ]
    several = bool(basis.report.also_covers)
    for each, keys in covered_inputs(basis):
        own = Words(words.lang, "valuation", each) if several else Words.of(each, words.lang, "valuation")
        blocks += _input_tables(each, keys, own, several)
    return Part("(inputs)", blocks, annex=True)


def text_of(parts: list[Part]) -> str:
    """All that a reader sees of some parts, but what is drawn inside figures."""
    lines = []
    for block in (block for part in parts for block in part.blocks):
        lines += [block.get(key) or "" for key in ("text", "caption", "note", "source")]
        lines += [cell for row in (*block.get("items", ()), *block.get("head", ())) for cell in row]
        lines += [cell["text"] for place in block.get("shown", ()) for cell in block["body"][place]]
    return re.sub(r"\\(?=\W)", "", "\n".join(lines))


def _entries(name: str) -> list[dict[str, Any]]:
    return list(read_yaml(Path(__file__).with_name(f"{name}.yaml")).data)


def glossary(text: str, words: Words, basis: Basis) -> list[Part]:
    """The technical terms that `text` uses: the general ones, and those of the schemes that it covers."""
    entries = list(map(Definition.model_validate, _entries("glossary")))
    for each in (basis, *map(load, basis.report.also_covers)):
        entries += vocabulary_of(each).glossary
    lang, other = words.lang, words.pick("ko", "en")
    # A scheme's own definition replaces the general one.
    meanings = {
        (entry.term.of(lang), entry.term.of(other)): capitalised(words.filled(words.pick(entry)))
        for entry in entries
        if re.search(entry.seen or re.escape(entry.term.of(lang)), text, re.IGNORECASE)
    }
    rows = sorted([*names, meaning] for names, meaning in meanings.items())
    title, caption = words.pick("Glossary", "용어 해설"), words.pick("Terms used", "주요 용어")
    columns = [words.pick("Term", "용어"), words.pick("In Korean", "영문"), words.pick("Meaning", "뜻")]
    blocks = [{"kind": "title", "text": title}, _table("terms", caption, columns, rows, words)]
    return [Part("(glossary)", blocks, annex=True)] if rows else []


def references(text: str, words: Words, basis: Basis) -> list[Part]:
    """The works that `text` cites."""
    works = list(map(Reference.model_validate, _entries("references")))
    for vocabulary in (*shipped_vocabularies().values(), vocabulary_of(basis)):
        works += vocabulary.references
    cited = sorted({words.pick(work) for work in works if work.seen.search(text)})
    blocks = [
        {"kind": "title", "text": words.pick("References", "참고문헌")},
        {"kind": "text", "text": "\n".join(f"- {escape(work)}" for work in cited)},
    ]
    return [Part("(references)", blocks, annex=True)] if cited else []
