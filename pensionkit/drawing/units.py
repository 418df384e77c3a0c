"""Display units. Values are won, people and fractions until they pass through here."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context, Decimal

MISSING = "–"

# The size of each unit in won, largest first.
_MONEY = {
    "en": {1e12: "trillion won", 1e9: "billion won", 1e6: "million won", 1e3: "thousand won", 1.0: "won"},
    "ko": {1e12: "조 원", 1e8: "억 원", 1e4: "만 원", 1.0: "원"},
}
# name: (size, decimals, English unit, Korean unit)
_FIXED = {
    "trillion": (1e12, 1, "trillion won", "조 원"),
    "won": (1.0, 0, "won", "원"),
    "count": (1.0, 0, "", ""),
    "people": (1.0, 0, "people", "명"),
    "thousand": (1e3, 0, "thousand people", "천 명"),
    "percent": (0.01, 1, "%", "%"),
    "points": (0.01, 1, "% points", "%p"),
    "ratio": (1.0, 2, "", ""),
    "times": (1.0, 1, "times", "배"),
    "years": (1.0, 1, "years", "년"),
    "age": (1.0, 0, "", "세"),
    "year": (1.0, 0, "", ""),
    "number": (1.0, None, "", ""),
}


@dataclass(frozen=True)
class Unit:
    """How to show a quantity: divided by `size`, to `decimals` places (None: as many as suit each value)."""

    size: float = 1.0
    decimals: int | None = None
    label: str = ""
    signed: bool = False
    grouped: bool = True

    def places(self, value: float) -> int:
        """The decimals shown for `value`. Left open, four significant figures without trailing zeros."""
        if self.decimals is not None:
            return self.decimals
        scaled = abs(value / self.size)
        if scaled == 0 or not math.isfinite(scaled):
            return 0
        most = min(max(3 - math.floor(math.log10(scaled)), 0), 8)
        return len(f"{scaled:.{most}f}".partition(".")[2].rstrip("0"))

    def digits(self, value: float) -> str:
        """The number alone. Halves round up, as in the workbook, and what rounds to zero has no sign."""
        if not math.isfinite(value):
            return MISSING
        exact = Decimal(f"{abs(value) / self.size:.15g}")
        rounded = exact.quantize(Decimal(10) ** -self.places(value), ROUND_HALF_UP, Context(prec=400))
        sign = "" if rounded == 0 else "−" if value < 0 else "+" if self.signed else ""
        return sign + format(rounded, ",f" if self.grouped else "f")


def is_money(spec: str) -> bool:
    """Whether a format leaves its unit to the size of the amounts."""
    return spec.lstrip("+").partition(":")[0] == "money"


def unit(spec: str, lang: str, largest: float = 0.0) -> Unit:
    """The unit of a format such as "money", "percent:2" or "+points". Money is scaled to suit `largest`."""
    name, _, decimals = spec.lstrip("+").partition(":")
    if name == "money":
        size = next((size for size in _MONEY[lang] if largest >= size), 1.0)
        scaled = largest / size
        found = Unit(size, 0 if scaled >= 1000 or size == 1 else 1 if scaled >= 10 else 2, _MONEY[lang][size])
    elif name in _FIXED:
        size, places, en, ko = _FIXED[name]
        found = Unit(size, places, ko if lang == "ko" else en, grouped=name != "year")
    else:
        raise ValueError(f"unknown format {spec!r}; the formats are money, {', '.join(_FIXED)}")
    return replace(found, signed=spec.startswith("+"), decimals=int(decimals) if decimals else found.decimals)
