"""Numbers as prose gives them: two or three significant figures, and one unit for those that are compared."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from numbers import Integral
from typing import TYPE_CHECKING

from pensionkit.drawing.units import MISSING, Unit, unit
from pensionkit.drawing.words import Words, with_particles

if TYPE_CHECKING:
    import pandas as pd

_FIGURES = 3
_PEAK = 1.03  # a peak is told only if it stands this far above both ends of a path
_LEVELS = ("percent", "points", "ratio", "times", "age")  # these 상승 and 하락, where amounts 증가 and 감소
# By tense: the English for up, down and level, and the ending of the Korean verb.
_TENSES = {
    "present": ("rises", "falls", "stays", "한다"),
    "past": ("rose", "fell", "stayed", "하였다"),
    "stem": ("rise", "fall", "stay", ""),
}


def _places(value: float, figures: int) -> int:
    """The decimals that leave so many significant figures; negative for tens and hundreds."""
    return figures - 1 - math.floor(math.log10(abs(value))) if value else 0


class Phrases:
    """Each method is a filter or a function of the prose cells, under the same name."""

    def __init__(self, words: Words) -> None:
        self._words = words

    def money(self, won: float, like: float = 0, figures: int = _FIGURES, signed: bool = False) -> str:
        """4,430 trillion won; 86.1조 원. Beside a larger amount, `like`, it takes that one's unit."""
        if not math.isfinite(won):
            return MISSING
        largest = max(abs(won), abs(like))
        shown = unit("+" * signed + "money", self._words.lang, float(f"{largest:.{figures}g}"))
        gap = self._words.pick(" ", "")
        return f"{self._rounded(won, largest, shown, figures)}{gap}{shown.label}"

    def people(self, count: float, like: float = 0, figures: int = _FIGURES) -> str:
        """1.29 million, 347,000; 129만 명, 34.7만 명. The English has no noun."""
        if not math.isfinite(count):
            return MISSING
        largest = max(abs(count), abs(like))
        size, word = (1e4, "만 ") if self._words.lang == "ko" else (1e6, " million")
        if float(f"{largest:.{figures}g}") < size:
            size, word = 1, ""
        return self._rounded(count, largest, Unit(size), figures) + word + self._words.pick("", "명")

    def percent(self, fraction: float, decimals: int | None = None, signed: bool = False) -> str:
        """0.46%, 12.3%, 172%."""
        return self._words.percent(fraction, self._decimals(fraction, decimals), signed)

    def points(self, fraction: float, decimals: int | None = None, signed: bool = False) -> str:
        """1.2 percentage points, 1 percentage point; 1.2%p."""
        text = self._words.points(fraction, self._decimals(fraction, decimals), signed)
        return text.removesuffix("s") if text.lstrip("+−").startswith("1 ") else text

    def years(self, count: float, decimals: int = 0) -> str:
        """1 year, 30 years; 30년."""
        text = self._words.value(count, f"years:{decimals}")
        return "1 year" if text == "1 years" else text

    def times(self, ratio: float, decimals: int = 1) -> str:
        """2.8 times; 2.8배."""
        return self._words.value(ratio, f"times:{decimals}")

    def number(self, value: float, decimals: int = 1) -> str:
        """1,234.5."""
        return self._words.number(value, decimals)

    def value(self, value: float, format: str, like: float = 0) -> str:
        """In any format that tables take, rounded for prose unless the format gives its decimals."""
        name, signed = format.lstrip("+"), format.startswith("+")
        if name == "money":
            return self.money(value, like, signed=signed)
        if name in ("people", "thousand"):
            return self.people(value, like)
        if name in ("percent", "points"):
            decimals = self._decimals(min(abs(value), abs(like) or math.inf), None)
            return getattr(self, name)(value, decimals, signed)
        return self._words.value(value, format)

    def listed(self, items: Iterable[object]) -> str:
        """A, B and C."""
        return self._words.join(
            str(item) if isinstance(item, Integral) else self._words.pick(item) for item in items
        )

    def moves(self, start: float, end: float, format: str = "money") -> str:
        """rises from A to B, stays at A; A에서 B로 증가한다."""
        return self._movement(start, end, format, "present")

    def moved(self, start: float, end: float, format: str = "money") -> str:
        """rose from A to B; A에서 B로 증가하였다."""
        return self._movement(start, end, format, "past")

    def move(self, start: float, end: float, format: str = "money") -> str:
        """To follow "is projected to", or to take any Korean ending: rise from A to B; A에서 B로 증가."""
        return self._movement(start, end, format, "stem")

    def course(self, path: pd.Series, format: str = "money") -> str:
        """As `move`, for a path by year: with its first and last years, and any peak that they would hide."""
        path, pick = path.dropna(), self._words.pick
        first, top, last = path.index[0], path.idxmax(), path.index[-1]
        like = path.abs().max() if format in ("money", "people", "thousand") else path.abs().min()
        shown = {year: self.value(path[year], format, like) for year in (first, top, last)}
        start, peak, end = (pick(f"{shown[y]} in {y}", f"{y}년 {shown[y]}") for y in (first, top, last))
        up, down = ("상승", "하락") if format.startswith(_LEVELS) else ("증가", "감소")
        if path[top] > _PEAK * max(path[first], path[last]) and shown[top] not in (shown[first], shown[last]):
            wording = (
                f"rise from {start} to {peak}, then fall to {end}",
                f"{start}에서 {peak}까지 {up}한 뒤 {end}(으)로 {down}",
            )
        elif shown[first] == shown[last]:
            years = sorted({first, last})
            wording = (
                f"be {shown[last]} in {' and '.join(map(str, years))}",
                f"{'년과 '.join(map(str, years))}년에 {shown[last]}을(를) 기록",
            )
        else:
            en, ko = ("rise", up) if path[last] > path[first] else ("fall", down)
            wording = f"{en} from {start} to {end}", f"{start}에서 {end}(으)로 {ko}"
        return with_particles(pick(wording))

    def _movement(self, start: float, end: float, format: str, tense: str) -> str:
        first, last = self.value(start, format, end), self.value(end, format, start)
        up, down, level, ending = _TENSES[tense]
        korean = ("상승", "하락") if format.startswith(_LEVELS) else ("증가", "감소")
        verb = self._words.direction(end - start, (up, korean[0]), (down, korean[1]), "")
        if first == last:
            return self._words.pick(f"{level} at {first}", f"{first} 수준을 유지{ending}")
        wording = f"{verb} from {first} to {last}", f"{first}에서 {last}(으)로 {verb}{ending}"
        return with_particles(self._words.pick(wording))

    @staticmethod
    def _decimals(fraction: float, given: int | None) -> int:
        if given is not None:
            return given
        return 2 if 0 < abs(fraction) < 0.00995 else 1 if abs(fraction) < 0.9995 else 0

    @staticmethod
    def _rounded(value: float, largest: float, shown: Unit, figures: int) -> str:
        """To the last place of the largest number in the sentence, but never to nothing."""
        scaled, top = value / shown.size, float(f"{largest / shown.size:.{figures}g}")
        places = max(_places(top, figures), _places(scaled, 2 if abs(scaled) >= 1 else 1) if value else -99)
        # Or 903 beside 1,410 would become 900, and read as another figure than the 903 of the next page.
        places = max(places, min(_places(scaled, figures), 0))
        places = min(places, 0) if shown.size == 1 else places
        rounded = Decimal(f"{scaled:.15g}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
        return replace(shown, size=1, decimals=max(places, 0)).digits(float(rounded))
