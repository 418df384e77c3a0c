"""The workbook: each table and figure on a sheet of its own, all yearly results, and all inputs.

Every row is there, numbers are unrounded, and text stays text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from xlsxwriter import Workbook

from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.indicators import with_indicators
from pensionkit.analysis.sensitivity import value_or_none
from pensionkit.drawing.tables import Block, numeric_columns, table_block, unit_line
from pensionkit.drawing.units import MISSING
from pensionkit.drawing.words import Words
from pensionkit.report.build.annexes import covered_inputs
from pensionkit.report.build.document import Document
from pensionkit.report.formats.paper import ems
from pensionkit.report.writing.describe import Describer
from pensionkit.results import project

_LONGEST_NAME = 31
_UNSCALED = {"money": "won", "money:0": "won", "thousand": "people"}
# A cell that is one number in words, such as "110만 명" or "+60.0%". A code with a leading zero is not.
_FIGURE = re.compile(
    r"(?P<sign>[+−]?)(?P<whole>0|[1-9]\d{0,3}|[1-9]\d{0,2}(?:,\d{3}){1,4})(?P<decimals>\.\d{1,8})?"
    r"(?P<unit>%p?|[조억만천]? ?[원명]|[년세배]"
    r"| (?:\w+illion|thousand)?(?: ?won)?| years| times| (?:percentage )?points)?"
)


def as_number(cell: dict[str, Any]) -> dict[str, Any]:
    """The cell with a value, and a pattern that shows it as it was written, if it is one number."""
    if "value" in cell or not (found := _FIGURE.fullmatch(cell["text"])):
        return cell
    sign, whole, decimals, unit = (part or "" for part in found.groups())
    value = float(whole.replace(",", "") + decimals) * (-1 if sign == "−" else 1)
    digits = ("#,##0" if "," in whole else "0") + re.sub(r"\d", "0", decimals)
    pattern = f'{digits}"{unit}"' if unit else digits
    if unit == "%":
        value, pattern = value / 100, f"{digits}%"
    return cell | {"value": value, "pattern": f"+{pattern};-{pattern}" if sign == "+" else pattern}


def _with_keys(table: Block, words: Words) -> Block:
    """The annex of inputs gains the column that the text leaves out."""
    if "keys" not in table:
        return table
    body = [[*row, {"text": key}] for row, key in zip(table["body"], table["keys"], strict=True)]
    return table | {"head": [[*table["head"][0], words.term("key")]], "body": body}


def _yearly_results(document: Document) -> Block:
    basis, pick = document.basis, document.words.pick
    frame = with_indicators(project(basis).table)
    frame = frame.loc[:, ~frame.columns.duplicated()]
    words = Words.of(basis, document.words.lang, "valuation")
    formats = {name: _UNSCALED.get(words.format_of(name) or "") for name in frame}
    table = table_block(frame, words, {name: spec for name, spec in formats.items() if spec}, "column", None)
    scheme = Words(document.words.lang, scheme=basis).word("scheme")
    notes = [pick(f"{scheme}; current prices.", f"{scheme}, 경상가격 기준."), document.source]
    head = [["year", *map(str, frame.columns)], *table["head"]]
    return table | {
        "caption": pick("All yearly results", "연도별 전체 결과"),
        "head": head,
        "small_print": notes,
    }


def _input_rows(document: Document) -> Iterator[tuple[Any, ...]]:
    for basis, keys in covered_inputs(document.basis):
        describe = Describer(basis, Words(document.words.lang, "valuation", basis))
        scheme = (describe.words.word("scheme"),) * 2
        for key in dict.fromkeys(leaf for source in keys for leaf in describe.values(source)):
            value, named = value_or_none(basis, key), (scheme, (describe.label(key),) * 2, (key, key))
            if isinstance(value, Schedule) and len(value.keys) > 1:
                kind = ("Linear", "직선 보간") if value.linear else ("Steps", "계단식")
                yield from ((*named, kind, *point) for point in zip(value.keys, value.values, strict=True))
            else:
                value = value.values[0] if isinstance(value, Schedule) else value
                yield (
                    *named,
                    None,
                    None,
                    value if isinstance(value, int | float) else describe.value(key, value),
                )


def _all_inputs(document: Document) -> Block:
    pick = document.words.pick
    columns = ["scheme", "input", "key", pick("Schedule", "형태"), pick("At", "시점·구간"), "value"]
    frame = pd.DataFrame(list(_input_rows(document)), columns=columns, dtype=object)
    table = table_block(frame, document.words, "text", "column", None)
    for cell in (cell for row in table["body"] for cell in row if "value" in cell):
        cell["pattern"] = "General"
    note = pick("Money is in won, and rates are fractions.", "금액은 원 단위이고 비율은 소수로 나타냈다.")
    return table | {"caption": pick("All input values", "입력값 전체"), "small_print": [note]}


class _Writer:
    def __init__(self, book: Any, words: Words) -> None:
        self._book, self._words = book, words
        head = {"bold": True, "bg_color": "#F1F5F9", "bottom": 1, "text_wrap": True}
        self.styles = {
            "title": book.add_format({"bold": True, "font_size": 12}),
            "head": book.add_format(head),
            "right head": book.add_format(head | {"align": "right"}),
        }

    def sheet(self, block: Block, tables: list[Block]) -> str:
        """Write an exhibit's tables one under another, and return the sheet's name."""
        title = f"{block.get('label', '')} {block['caption']}".strip()
        name = " ".join(re.sub(r"[\[\]:*?/\\']", " ", title).split())
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        sheet, row = self._book.add_worksheet(name), 1
        sheet.write_string(0, 0, title, self.styles["title"])
        widths: dict[int, float] = {}
        for table in tables:
            panel = table["caption"] if block.get("kind") == "figure" else ""
            sheet.write_string(row, 0, f"{panel} {unit_line(table, self._words)}".strip())
            row = self._table(sheet, table, row + 2, widths) + 1
        for number, line in enumerate(block["small_print"]):
            sheet.write_string(row + number, 0, line)
        for column, width in widths.items():
            sheet.set_column(column, column, min(max(2 * width + 2, 9), 70))
        if len(tables) == 1:
            sheet.freeze_panes(3 + len(tables[0]["head"]), tables[0]["stubs"])
        return name

    def _table(self, sheet: Any, table: Block, top: int, widths: dict[int, float]) -> int:
        """Returns the row after the last."""
        numeric = numeric_columns(table)
        head = [[{"text": label, "head": True} for label in labels] for labels in table["head"]]
        for row, cells in enumerate([*head, *table["body"]], top):
            for column, cell in enumerate(cells):
                widths[column] = max(widths.get(column, 0), *map(ems, cell["text"].split("\n")))
                if "head" in cell:
                    sheet.write_string(
                        row, column, cell["text"], self.styles["right " * numeric[column] + "head"]
                    )
                elif "value" in (cell := as_number(cell) if column >= table["stubs"] else cell):
                    if cell["pattern"] not in self.styles:
                        self.styles[cell["pattern"]] = self._book.add_format({"num_format": cell["pattern"]})
                    sheet.write_number(row, column, cell["value"], self.styles[cell["pattern"]])
                elif cell["text"] != MISSING:
                    sheet.write_string(row, column, cell["text"])
        return top + len(head) + len(table["body"])


def write(document: Document, path: Path) -> None:
    with Workbook(path) as book:
        book.set_properties(
            {"title": document.title, "author": document.organisation, "created": document.stamp}
        )
        writer, contents = _Writer(book, document.words), book.add_worksheet(document.contents_title)
        exhibits = [(table, [_with_keys(table, document.words)]) for table in document.blocks("table")]
        exhibits += [(figure, figure["data"]) for figure in document.blocks("figure") if figure.get("data")]
        whole = [(table, [table]) for table in (_yearly_results(document), _all_inputs(document))]
        sheets = [(block, writer.sheet(block, tables)) for block, tables in (*exhibits, *whole)]
        contents.set_column(0, 0, 18)
        contents.write_string(0, 0, document.title, writer.styles["title"])
        lines = [document.subtitle, *(f"{label}: {value}" for label, value in document.imprint)]
        lines += [block["plain"] for block in document.front if block.get("notice")]
        for row, line in enumerate(lines, 1):
            contents.write_string(row, 0, line)
        for row, (block, name) in enumerate([*sheets[-len(whole) :], *sheets[: -len(whole)]], len(lines) + 2):
            contents.write_url(row, 0, f"internal:'{name}'!A1", string=block.get("label", block["caption"]))
            contents.write_string(row, 1, block["caption"] if "label" in block else "")
