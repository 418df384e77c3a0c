"""A DataFrame as a format-neutral table: labels, units, and each cell as both number and text."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from html import escape
from itertools import groupby
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.drawing.units import MISSING, Unit, is_money, unit
from pensionkit.drawing.words import Words

# A recorded piece of a chapter, as it is kept in JSON. Its "kind" says which other keys it has.
Block = dict[str, Any]
Formats = str | Mapping[Any, str] | None
_NO_NUMBERS = Unit()


def _parts(key: object) -> tuple[Any, ...]:
    return key if isinstance(key, tuple) else (key,)


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _is_finite(value: Any) -> bool:
    return _is_number(value) and math.isfinite(value)


def format_for(key: object, formats: Formats, words: Words) -> str:
    """The format of a column or row: the one given for it, for "*", or by its term; else a plain number."""
    if isinstance(formats, str):
        return formats
    given, names = formats or {}, _parts(key)[::-1]
    choices = [given.get(name) for name in (key, *names, "*")] + [words.format_of(name) for name in names]
    return next((choice for choice in choices if choice), "number")


def _units(lines: list[tuple[Any, list[Any]]], formats: Formats, words: Words) -> list[Unit]:
    """Each line's unit. Money shares one scale, but for a line that would vanish in it."""
    specs = [format_for(key, formats, words) for key, _ in lines]
    sizes = [max((abs(v) for v in line if _is_finite(v)), default=0) for _, line in lines]
    top = max((size for size, spec in zip(sizes, specs, strict=True) if is_money(spec)), default=0)
    scale = unit("money", words.lang, top).size
    units = []
    for spec, size, (_, line) in zip(specs, sizes, lines, strict=True):
        if not any(re.search(r"\d", str(value)) for value in line):
            units.append(_NO_NUMBERS)
        elif spec == "text" or not any(map(_is_finite, line)):
            units.append(Unit(grouped=False))
        elif spec == "number" and any(_is_finite(value) and value % 1 > 0 for value in line):
            units.append(_aligned(line, size))
        else:
            units.append(unit(spec, words.lang, size if 0 < size < scale / 10 else top))
    return units


def _aligned(line: list[Any], largest: float) -> Unit:
    """Plain numbers of like size get the same decimals, so that their points line up."""
    smallest = min(abs(value) for value in line if _is_number(value) and abs(value) > 0)
    if largest > 100 * smallest:
        return Unit()
    needed = max(Unit().places(value) for value in line if _is_number(value))
    return Unit(decimals=min(needed, max(3 - math.floor(math.log10(largest)), 0)))


def _cell(value: Any, shown: Unit, words: Words) -> dict[str, Any]:
    if isinstance(value, bool | np.bool_):
        return {"text": words.pick("yes", "예") if value else words.pick("no", "아니요")}
    if value is None or value is pd.NA or value is pd.NaT or _is_number(value) and not math.isfinite(value):
        return {"text": MISSING}
    if isinstance(value, pd.Timestamp):
        return {"text": str(value).removesuffix(" 00:00:00")}
    if not _is_number(value):
        return {"text": words.pick(value) if isinstance(value, tuple) else words.term(value)}
    pattern = ("#,##0" if shown.grouped else "0") + ("." + "0" * shown.places(value)).rstrip(".")
    return {"text": shown.digits(value), "value": float(value) / shown.size, "pattern": pattern}


def _printed_first(cells: list[list[Any]], column: int, shown: list[int]) -> list[Any]:
    """The values that decide a column's unit: the printed ones, unless they hold no number."""
    printed = [cells[row][column] for row in shown]
    return printed if any(map(_is_finite, printed)) else [row[column] for row in cells]


def table_block(
    frame: pd.DataFrame, words: Words, formats: Formats, by: str, rows: Iterable[Any] | None
) -> Block:
    """The table's content: `head` (rows of labels), `stubs` (label columns), `body`, and the rows `shown`."""
    if by not in ("column", "row"):
        raise ValueError(f'by is "column" or "row", not {by!r}')
    cells = frame.astype(object).to_numpy().tolist()
    wanted = None if rows is None else set(rows)
    shown = [place for place, key in enumerate(frame.index) if wanted is None or key in wanted]
    if by == "row":
        units = _units(list(zip(frame.index, cells, strict=True)), formats, words)
    else:
        lines = [(key, _printed_first(cells, place, shown)) for place, key in enumerate(frame.columns)]
        units = _units(lines, formats, words)
    labels = {each.label for each in units if each is not _NO_NUMBERS}
    shared = labels.pop() if len(labels) == 1 else ""

    def label(key: object, own: Unit | None, gap: str) -> list[str]:
        *outer, inner = [words.term(part) for part in _parts(key)]
        return [*outer, f"{inner}{gap}({own.label})" if own and own.label and not shared else inner]

    numbered = frame.index.names == [None] and frame.index.equals(pd.RangeIndex(len(frame)))
    stubs = 0 if numbered and by == "column" and len(frame.columns) else frame.index.nlevels
    corner = [words.term(name) if name else "" for name in frame.index.names][:stubs]
    tops = [label(key, units[n] if by == "column" else None, "\n") for n, key in enumerate(frame.columns)]
    depth = frame.columns.nlevels
    head = [(corner if n == depth - 1 else [""] * stubs) + [top[n] for top in tops] for n in range(depth)]
    body = []
    for place, (key, values) in enumerate(zip(frame.index, cells, strict=True)):
        names = label(key, units[place] if by == "row" else None, " ")
        row: list[dict[str, Any]] = [
            {"text": name} | ({"value": float(part), "pattern": "General"} if _is_finite(part) else {})
            for name, part in zip(names[:stubs], _parts(key), strict=False)
        ]
        row += [_cell(value, units[place if by == "row" else n], words) for n, value in enumerate(values)]
        body.append(row)
    worded = [stubs + n for n, key in enumerate(frame.columns) if format_for(key, formats, words) == "text"]
    return {"head": head, "stubs": stubs, "unit": shared, "body": body, "shown": shown, "worded": worded}


def unit_line(table: Block, words: Words) -> str:
    """What stands above a table whose numbers all have one unit."""
    return words.pick(f"({table['unit']})", f"(단위: {table['unit']})") if table.get("unit") else ""


def head_spans(table: Block) -> list[list[tuple[str, int]]]:
    """The header rows as (label, columns covered): above the last row, equal neighbours merge."""
    *upper, last = table["head"]
    merged = [[(label, len(list(run))) for label, run in groupby(row)] for row in upper]
    return [*merged, [(label, 1) for label in last]]


def shown_rows(table: Block) -> list[list[str]]:
    """The printed rows as text. An outer row label is printed once for its group."""
    rows = [[cell["text"] for cell in table["body"][place]] for place in table["shown"]]
    printed = [list(row) for row in rows]
    for above, row, target in zip(rows, rows[1:], printed[1:], strict=False):
        for level in range(table["stubs"] - 1):
            if row[: level + 1] == above[: level + 1]:
                target[level] = ""
    return printed


def numeric_columns(table: Block) -> list[bool]:
    """Which columns align right: those of numbers, or of short figures in words, unless formatted as text."""

    def numeric(column: int) -> bool:
        cells = [row[column] for row in table["body"]]
        figures = sum(cell["text"][:1] in "0123456789+−" + MISSING for cell in cells)
        return 2 * figures > len(cells) and all("value" in cell or len(cell["text"]) < 22 for cell in cells)

    left = {*range(table["stubs"]), *table["worded"]}
    return [column not in left and numeric(column) for column in range(len(table["head"][0]))]


def table_html(table: Block) -> str:
    """The table as HTML, for the report and for JupyterLab alike."""
    sides = [' class="number"' if numeric else "" for numeric in numeric_columns(table)]

    def text(label: str) -> str:
        lines = escape(label).replace("\n", "<br>")
        return f'<div class="wordy">{lines}</div>' if len(label) > 18 and "\n" not in label else lines

    *upper, last = head_spans(table)
    head = [
        "".join(
            f'<th colspan="{span}" class="{"group" * bool(label)}">{text(label)}</th>' for label, span in row
        )
        for row in upper
    ]
    head.append("".join(f'<th scope="col"{sides[n]}>{text(label)}</th>' for n, (label, _) in enumerate(last)))
    body = [
        "".join(
            f'<th scope="row">{text(cell)}</th>' if n < table["stubs"] else f"<td{sides[n]}>{text(cell)}</td>"
            for n, cell in enumerate(row)
        )
        for row in shown_rows(table)
    ]
    head_html, body_html = ("\n".join(f"<tr>{row}</tr>" for row in rows) for rows in (head, body))
    return f"<table><thead>{head_html}</thead>\n<tbody>{body_html}</tbody></table>"
