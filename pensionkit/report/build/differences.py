"""Where two runs of a chapter differ: each cell, each figure's data and each sentence."""

from __future__ import annotations

import math
import os
import unicodedata
from collections import Counter
from collections.abc import Iterator
from typing import Any

from pensionkit.drawing.tables import Block
from pensionkit.report.build.archive import flattened

TOLERANCE = 1e-9  # relative: processors differ in the last digits of a sum
_CONTENT = ("text", "items", "caption", "note", "head", "unit", "body", "checksums")


def compared(chapter: str, old: list[Block], new: list[Block]) -> tuple[int, list[str], list[str]]:
    """How many numbers were compared, the numbers that differ, and the other differences."""
    before, after = _by_identity(old), _by_identity(new)
    count, numbers, others = 0, list[str](), list[str]()
    for identity in before | after:
        kind, name, _ = identity
        place = f"{chapter}, {kind.replace('_', ' ')} {name}".strip()
        if name and not (identity in before and identity in after):
            others.append(f"{place} is {'new' if identity in after else 'no longer there'}")
            continue
        for where, was, now in _pairs(place, before.get(identity, {}), after.get(identity, {})):
            count += isinstance(was, float)
            if not _same(was, now):
                listed = numbers if isinstance(was, float) else others
                listed.append(f"{where}: {_excerpt(was, now)} is now {_excerpt(now, was)}")
    return count, numbers, others


def _by_identity(blocks: list[Block]) -> dict[tuple[str, str, int], Block]:
    """Tables and figures by name and the rest by order, so that an added paragraph displaces no table."""
    seen: Counter[tuple[str, str]] = Counter()
    found = {}
    for block in blocks:
        kind, name = block["kind"], block.get("name", "")
        seen[kind, name] += 1
        found[kind, name, seen[kind, name]] = block
    return found


def _pairs(place: str, before: Block, after: Block) -> Iterator[tuple[str, Any, Any]]:
    """Every cell and wording of a block, before and after, with where it stands."""
    first, second = (flattened({key: side.get(key) for key in _CONTENT}) for side in (before, after))
    keys = first | second
    for key in keys:
        cell = key.split(".")
        if cell[0] != "body":
            yield place, first.get(key), second.get(key)
        elif cell[-1] == "value" or cell[-1] == "text" and f"{key[:-4]}value" not in keys:
            row, column = (int(number) + 1 for number in cell[1:3])
            yield f"{place}, row {row}, column {column}", first.get(key), second.get(key)


def _same(before: Any, after: Any) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(before, str) and isinstance(after, str):
        return unicodedata.normalize("NFC", before) == unicodedata.normalize("NFC", after)
    return before == after


def _excerpt(value: Any, other: Any) -> str:
    if not isinstance(value, str):
        return "absent" if value is None else f"{value:.10g}"
    start = max(len(os.path.commonprefix([value, str(other)])) - 25, 0)
    return repr(value[start : start + 60])
