"""Scenarios: named diffs of a basis."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BaseModel, Field, model_validator

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.fields import Name, Section, Text, Within, Year, unknown

ANY_AMOUNT = Within(-1e20, 1e20)
Amount = Annotated[Schedule, ANY_AMOUNT]


class Change(Section):
    """One change to one parameter: exactly one of set, scale, shift and restore."""

    key: str
    """The parameter, as a dotted path."""
    set: Any = None
    """The new value. A rate of the economy may say which it is: `{nominal: 0.045}` or `{real: 0.02}`."""
    scale: Amount | None = None
    """A factor; a schedule by year phases it in."""
    shift: Amount | None = None
    """An addition; a schedule by year phases it in."""
    restore: bool = False
    """Put back the basis's own value, undoing a parent scenario."""
    from_year: Year | None = Field(None, alias="from")
    """The first year changed, for a schedule by year; without it, every year, past ones too."""
    above: float = 0
    """Scale only the part above this level."""
    at_most: float | None = None
    """A ceiling on the scaled or shifted value."""

    @model_validator(mode="before")
    @classmethod
    def _one_dated_value(cls, data: Any) -> Any:
        """Beside `from`, `{2028: 0.5}` leaves no earlier year unsaid."""
        start = data.get("from") or data.get("from_year") if isinstance(data, dict) else None
        if not isinstance(start, int):
            return data
        return data | {
            name: _undated(data[name], start) for name in ("set", "scale", "shift") if name in data
        }

    @model_validator(mode="after")
    def _one_operation(self) -> Self:
        others = [self.scale is not None, self.shift is not None, self.restore]
        setting = self.set is not None or ("set" in self.model_fields_set and not any(others))
        if setting + sum(others) != 1:
            raise ValueError("give exactly one of set, scale, shift and restore")
        return self

    def applied_to(self, value: Any) -> Any:
        """The changed value, in a form that validation takes. `restore` has been turned into `set` before."""
        amount = self.scale or self.shift
        if amount is None and self.from_year is None:
            return self.set
        if isinstance(value, BaseModel | dict):
            return {name: self.applied_to(part) for name, part in dict(value).items()}
        dated = self.from_year is not None or (amount is not None and len(amount.keys) > 1)
        if value is None:
            raise ValueError("has no value to change; set one for every year, such as {2027: OLD, 2028: NEW}")
        if dated and not (isinstance(value, Schedule) and value.by == "year"):
            raise ValueError("is not a schedule by year, so it cannot change from a year")
        if amount is None:
            return value.combine(ANY_AMOUNT.schedule(self.set), lambda _, new: new, self.from_year)
        if isinstance(value, Schedule):
            return value.combine(amount, self._arithmetic, self.from_year)
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise ValueError("is not a number, so it cannot be scaled or shifted")
        return float(self._arithmetic(np.asarray(value, float), amount.at(0)))

    def _arithmetic(self, value: Floats, amount: Floats) -> Floats:
        changed = value + amount if self.scale is None else self.above + (value - self.above) * amount
        return changed if self.at_most is None else np.minimum(changed, self.at_most)


def _undated(value: Any, start: int) -> Any:
    if not isinstance(value, dict) or len(value) != 1:
        return value
    ((key, inner),) = value.items()
    if key in ("linear", "real", "nominal"):
        inner = _undated(inner, start)
        return inner if key == "linear" and not isinstance(inner, dict) else {key: inner}
    if str(key).isdigit() and int(key) > start:
        raise ValueError(f"its one value is dated {key}, which leaves {start} unsaid; write 'from: {key}'")
    return inner if str(key).isdigit() else value


class Scenario(Section):
    """A named list of changes."""

    title: Text | None = None
    """What a report calls it."""
    kind: Literal["reform", "measure", "sensitivity", "scenario", "adjustment"] = "reform"
    """Which chapter shows it. A measure is one part of the basis's reform package."""
    parent: Name | None = None
    """A scenario applied first."""
    include: list[Name] = []
    """Further scenarios applied before the changes."""
    changes: list[Change] = []
    """The diff."""


def parts_of(value: Any) -> dict[Any, Any]:
    """What a dotted path can name inside `value`."""
    if isinstance(value, Schedule):
        value = value.as_data()
    if isinstance(value, BaseModel | dict):
        return dict(value)
    return dict(enumerate(value)) if isinstance(value, list | tuple) else {}


def words_of(key: str) -> list[str]:
    """The steps of a dotted path. A date within a year, such as 2013.5, is one."""
    return re.split(r"(?<!\.\d{4})\.|\.(?!\d{1,3}(?:\.|$))", key)


def _step(parts: dict[Any, Any], word: str) -> Any:
    new = int(word) if word.isdigit() else float(word) if "." in word else word
    return next((name for name in parts if str(name) == word), new)


def value_at(root: Any, key: str) -> Any:
    for word in words_of(key):
        parts = parts_of(root)
        if _step(parts, word) not in parts:
            raise ValueError(unknown("key", word, parts))
        root = parts[_step(parts, word)]
    return root


def rewritten(root: Any, words: list[str], update: Callable[[Any], Any]) -> Any:
    """`root` as plain data along the path and untouched elsewhere, so only the path is validated again."""
    if not words:
        return update(root)
    parts = parts_of(root)
    name = _step(parts, words[0])
    if name not in parts and (
        isinstance(root, BaseModel | list | tuple) or not (parts or root in (None, {}))
    ):
        raise ValueError(unknown("key", words[0], parts))
    parts[name] = rewritten(parts.get(name), words[1:], update)
    return list(parts.values()) if isinstance(root, list | tuple) else parts
