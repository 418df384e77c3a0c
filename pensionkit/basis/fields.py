"""The building blocks of the schema: strict sections, ranges and schedules."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated, Any, Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BeforeValidator, Field
from pydantic_core import PydanticCustomError, core_schema

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.series_file import SeriesFile
from pensionkit.basis.strict import Section as Section
from pensionkit.basis.strict import unknown as unknown

T = TypeVar("T")

FIRST_YEAR, LAST_YEAR = 1900, 2500


def out_of_range(value: float, low: float, high: float) -> str:
    hint = ""
    if high <= 10 and abs(value) >= 0.1 and low <= value / 100 <= high:
        hint = f"; rates are fractions, so {value:g}% is written {value / 100:g}"
    return f"{value:g} is outside {low:g} to {high:g}{hint}"


class _Translated(Section):
    en: str
    ko: str

    def of(self, lang: str) -> str:
        return self.ko if lang == "ko" else self.en


Text = Annotated[
    _Translated, BeforeValidator(lambda text: {"en": text, "ko": text} if isinstance(text, str) else text)
]


class BySex(Section, Generic[T]):
    """A value for men and one for women."""

    M: T
    F: T

    def both(self) -> tuple[T, T]:
        return self.M, self.F

    def at(self: BySex[Schedule], keys: ArrayLike) -> Floats:
        """Two schedules' values, by [sex, *keys]."""
        return np.stack([self.M.at(keys), self.F.at(keys)])


def _number(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        hint = "; rates are fractions, so 9% is written 0.09" if str(value).endswith("%") else ""
        raise ValueError(f"{value!r} is not a number{hint}")
    return float(value)


def _key(key: Any) -> float:
    # JSON, and so a manifest, holds keys as text.
    number = _number(float(key) if isinstance(key, str) and key.replace(".", "", 1).isdigit() else key)
    return int(number) if number.is_integer() else number


@dataclass(frozen=True)
class Within:
    """The range of a number, or of a schedule's values and what its keys count."""

    low: float
    high: float
    by: str = "year"

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        if source is Schedule:
            as_data = core_schema.plain_serializer_function_ser_schema(Schedule.as_data)
            return core_schema.no_info_plain_validator_function(self.schedule, serialization=as_data)
        return core_schema.no_info_before_validator_function(self.number, handler(source))

    def number(self, value: Any) -> Any:
        if not self.low <= _number(value) <= self.high:
            raise ValueError(out_of_range(value, self.low, self.high))
        return value

    def schedule(self, data: Any) -> Schedule:
        if isinstance(data, Schedule):
            data = data.as_data()
        if isinstance(data, dict) and "file" in data:
            return self._from_file(data)
        linear = isinstance(data, dict) and list(data) == ["linear"]
        points = data["linear"] if linear else data
        if not isinstance(points, dict):
            return Schedule((0,), (float(self.number(points)),), False, self.by)
        if not points:
            raise ValueError("a schedule needs at least one value")
        if not all(isinstance(key, int | float) or str(key).replace(".", "", 1).isdigit() for key in points):
            raise ValueError(
                f"a schedule is a number, {{{self.by}: value, ...}} or {{linear: {{{self.by}: value, ...}}}}"
            )
        ordered = {}
        for key in sorted(points, key=_key):
            try:
                if self.by == "year" and not FIRST_YEAR <= _key(key) <= LAST_YEAR:
                    raise ValueError(f"not a year from {FIRST_YEAR} to {LAST_YEAR}")
                ordered[_key(key)] = float(self.number(points[key]))
            except ValueError as error:
                context = {"key": key, "cause": f"at {key}: {error}"}
                raise PydanticCustomError("schedule_point", "{cause}", context) from None
        if len(ordered) == 1:
            ((key, value),) = ordered.items()
            if self.by == "year":
                raise ValueError(
                    f"one dated value leaves the years before {key} unsaid; write {value:g} for all years, "
                    f"give the earlier value too, or change it in a scenario with 'from: {key}'"
                )
        return Schedule(tuple(ordered), tuple(ordered.values()), linear, self.by)

    def _from_file(self, data: dict) -> Schedule:
        source = SeriesFile.model_validate(data)
        points = source.points(self.by)
        try:
            schedule = self.schedule(points)
        except ValueError as error:
            raise source.out_of_range(str(error), self.by) from None
        if self.by == "year" and self.high == -self.low < 1:  # the range of a rate of change
            source.check_rates()
        return schedule


Fraction = Annotated[float, Within(0, 1)]
Rate = Annotated[float, Within(-0.4, 0.4)]
Won = Annotated[float, Within(0, 1e20)]
Year = Annotated[int, Within(FIRST_YEAR, LAST_YEAR)]
Date = Annotated[int | float, Within(FIRST_YEAR, LAST_YEAR)]  # 2013.5 is 1 July 2013
Age = Annotated[int, Within(0, MAX_AGE)]
Name = Annotated[str, Field(min_length=1, max_length=200, coerce_numbers_to_str=True)]

FractionByYear = Annotated[Schedule, Within(0, 1)]
RateByYear = Annotated[Schedule, Within(-0.4, 0.4)]
FactorByYear = Annotated[Schedule, Within(0, 10)]
FractionByAge = Annotated[Schedule, Within(0, 1, by="age")]
FactorByAge = Annotated[Schedule, Within(0, 10, by="age")]
FractionByService = Annotated[Schedule, Within(0, 1, by="service")]


def constant(value: float) -> Any:
    """A schedule's default; typed loosely because validation turns the number into a Schedule."""
    return value
