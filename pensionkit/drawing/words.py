"""Wording: numbers in prose, direction words, terms, Korean particles and escaping."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from pensionkit.basis.fields import unknown
from pensionkit.drawing.units import MISSING, unit
from pensionkit.drawing.vocabulary import GENERAL, Vocabulary, shipped_vocabularies, term_files, vocabulary_of
from pensionkit.errors import InputError

if TYPE_CHECKING:
    from pensionkit.basis import Basis

LANGUAGES = ("en", "ko")
# Not the calendar module's, which follow the machine's locale.
_MONTHS = "January February March April May June July August September October November December"
MONTH_NAMES = _MONTHS.split()

# A string as it stands, an (English, Korean) pair, or a basis's Text.
Wording = Any

_PARTICLE = re.compile(r"은\(는\)|이\(가\)|을\(를\)|과\(와\)|\(으\)로|\(이\)(?=[가-힣])")
_RIEUL = 8
# The final consonant with which a digit or a letter is read aloud: 영, 일, 삼, 육, 칠, 팔; 엘, 엠, 엔, 알.
_SPOKEN_FINAL = {"0": 21, "3": 16, "6": 1, "m": 16, "n": 4} | dict.fromkeys("178lr", _RIEUL)
_UNSPOKEN = re.compile(r"(?<=\S)\([^()]*\)$|\]\(#[^()]*\)$|[\s*_`'\"’”)\]\\$}]+$")


def with_particles(text: str) -> str:
    """Settle each 은(는), 이(가), 을(를), 과(와), (으)로 and (이)다 by the sound before it."""

    def settle(match: re.Match[str]) -> str:
        before = text[max(match.start() - 120, 0) : match.start()]
        while (shorter := _UNSPOKEN.sub("", before)) != before:
            before = shorter
        last = before[-1:].lower()
        final = (ord(last) - ord("가")) % 28 if "가" <= last <= "힣" else _SPOKEN_FINAL.get(last, 0)
        particle = match[0]
        if particle == "(으)로":
            return "로" if final in (0, _RIEUL) else "으로"
        if particle == "(이)":
            return "이"  # written Korean keeps it after a vowel too
        return particle[0] if final else particle[2]

    return _PARTICLE.sub(settle, text)


def printable(text: str) -> str:
    """Without terminal colours and control characters, which the XML of office formats cannot hold."""
    return re.sub(r"\x1b\[[\d;]*m|[\x00-\x08\x0b-\x1f]", "", text)


def escape(text: str) -> str:
    """Markdown that reads as `text`, on one line, whatever it holds."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(text.split()))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def avoided(text: str, lang: str, scheme: Basis | str) -> dict[str, str]:
    """The words in `text` that a scheme's report must not use, each with what it says instead."""
    rules = vocabulary_of(scheme).avoid[lang]
    return {found[0]: instead for pattern, instead in rules.items() for found in re.finditer(pattern, text)}


def _terms(topic: str, own: Vocabulary) -> dict[str, Any]:
    """Every label by its key. A scheme's labels count as part of their topic's file, and keep any format."""
    layers: list[dict[Any, Any]] = []
    for name, other in shipped_vocabularies().items():
        for labels in ({name: other.words["scheme"]}, *other.labels.values()):
            layers.append({key: dict(label) for key, label in labels.items()})
    files = {name: dict(terms) for name, terms in term_files().items()}
    for name, labels in own.labels.items():
        files[name] |= {key: files[name].get(key, {}) | dict(label) for key, label in labels.items()}
    layers += [*files.values(), files["common"], files[topic]]
    return {str(key): term for layer in layers for key, term in layer.items()}


class Words:
    """Words and numbers in one language.

    Where term files disagree, `topic`'s wins, then the common one. With None, no key is translated.
    A term's <word> is filled in from the vocabulary of `scheme`: a shipped one's name, or a basis.
    """

    def __init__(self, lang: str, topic: str | None = "common", scheme: Basis | str = GENERAL) -> None:
        if lang not in LANGUAGES:
            raise InputError(f"unknown language {lang!r}; choose {' or '.join(LANGUAGES)}")
        self.lang, self.scheme = lang, scheme if isinstance(scheme, str) else scheme.scheme
        own = vocabulary_of(scheme)
        self._terms = _terms(topic, own) if topic else {}
        self._vocabulary = {key: self.pick(word) for key, word in own.words.items()}
        self._defined: dict[str, str] = {}

    @classmethod
    def of(cls, basis: Basis, lang: str, topic: str = "common") -> Words:
        """In the vocabulary of a basis's scheme, with the basis's own terms laid over it."""
        words = cls(lang, topic, GENERAL if basis.report.also_covers else basis)
        # Where schemes stand side by side, each is a key.
        words._terms.setdefault(basis.scheme, dict(vocabulary_of(basis).words["scheme"]))
        for key, wording in basis.report.terms.items():
            if key not in words.known():
                raise InputError(unknown("term", key, words.known()), basis.files[0], f"report.terms.{key}")
            (words._vocabulary if key in words._vocabulary else words._defined)[key] = words.pick(wording)
        return words

    def known(self) -> list[str]:
        """Every key that has a wording."""
        return list(self._terms | self._vocabulary | self._defined)

    def define(self, key: str, label: str) -> None:
        """Give a key a label of the chapter's own. It keeps its format."""
        self._defined[key] = label

    def pick(self, en: Wording, ko: str | None = None) -> str:
        """The wording in this language, of two strings, a pair or a basis's Text. Plain text."""
        if ko is not None:
            en = (en, ko)
        if en is None or isinstance(en, str):
            return printable(en or "")
        if isinstance(en, Mapping):
            en = (en["en"], en["ko"])
        english, korean = en if isinstance(en, tuple | list) else (en.en, en.ko)
        return printable(str(korean if self.lang == "ko" else english))

    def plain(self, text: Wording) -> str:
        """A user's text (a title, a label, a file name), made safe for `Chapter.text`."""
        return escape(self.pick(text))

    def term(self, key: object) -> str:
        """The label of a column or row; a key that no term file has stands as it is."""
        if str(key) in self._defined or str(key) not in self._terms:
            return self._defined.get(str(key)) or self.pick(str(key))
        term = self.pick(self._terms[str(key)])
        return capitalised(self.filled(term)) if term.startswith("<") else self.filled(term)

    def filled(self, wording: str) -> str:
        """With each <word> from the vocabulary. Anything else in such brackets is a user's own text."""
        text = re.sub(r"<(\w+)>", lambda word: self._vocabulary.get(word[1], word[0]), wording)
        return with_particles(text)

    def word(self, key: str) -> str:
        """A word of the vocabulary, or else a label, as it stands inside a sentence."""
        if key in self._vocabulary:
            return self._vocabulary[key]
        if key not in self._terms and key not in self._defined:
            raise KeyError(key)
        label = self.term(key)
        # Names and abbreviations have a second capital.
        return label if re.match(r"\S+[A-Z]|\S+ [A-Z][a-z]|[A-Z] ", label) else label[:1].lower() + label[1:]

    def format_of(self, key: object) -> str | None:
        """The format that the term files give to `key`."""
        return self._terms.get(str(key), {}).get("format")

    def value(self, value: float, spec: str) -> str:
        """A number with its unit, in any format that tables take."""
        if not math.isfinite(value):
            return MISSING
        shown = unit(spec, self.lang, abs(value))
        gap = "" if self.lang == "ko" or shown.label in ("", "%") else " "
        return shown.digits(value) + gap + shown.label.replace("% points", "percentage points")

    def money(self, won: float, decimals: int | None = None) -> str:
        """12.3 trillion won, 450 billion won; 12.3조 원, 4,500억 원."""
        if decimals is None:
            scaled = abs(won) / unit("money", self.lang, abs(won)).size
            decimals = 0 if scaled >= 100 or abs(won) < 1000 else 1
        return self.value(won, f"money:{decimals}")

    def people(self, count: float) -> str:
        """1.08 million, 346,000; 108만 명, 34.6만 명. The English has no noun, the Korean has 명."""
        if abs(count) < 1e4 or not math.isfinite(count):
            return self.number(count, 0) + self.pick("", "명")
        if self.lang == "ko":
            return f"{self.number(count / 1e4, 0 if abs(count) >= 1e6 else 1)}만 명"
        if abs(count) >= 999_500:
            return f"{self.number(count / 1e6, 1 if abs(count) >= 1e7 else 2)} million"
        return self.number(round(count, -3 if abs(count) >= 1e5 else -2), 0)

    def percent(self, fraction: float, decimals: int = 1, signed: bool = False) -> str:
        """0.123 as 12.3%."""
        return self.value(fraction, f"{'+' * signed}percent:{decimals}")

    def points(self, fraction: float, decimals: int = 1, signed: bool = False) -> str:
        """0.012 as 1.2 percentage points or 1.2%p."""
        return self.value(fraction, f"{'+' * signed}points:{decimals}")

    def number(self, value: float, decimals: int = 1) -> str:
        """1,234.5, with a true minus sign."""
        return self.value(value, f"number:{decimals}")

    def direction(self, change: float, up: Wording, down: Wording, flat: Wording, within: float = 0) -> str:
        """One of three wordings by the sign of `change`; `flat` when it is no larger than `within`."""
        if math.isnan(change):
            raise ValueError("a direction was asked of a change that is not a number")
        return self.pick(flat if abs(change) <= within else up if change > 0 else down)

    def amount(self, value: float, spec: str) -> str:
        """As `value`, but money and people are rounded for prose."""
        if spec == "money":
            return self.money(value)
        return self.people(value) if spec == "people" else self.value(value, spec)

    def moves(self, start: float, end: float, spec: str = "money") -> str:
        """A whole predicate: "rises from A to B", "stays at A"; "A에서 B로 증가한다"."""
        first, last = self.amount(start, spec), self.amount(end, spec)
        if first == last:
            return with_particles(self.pick(f"stays at {first}", f"{first}(으)로 유지된다"))
        level = spec.startswith(("percent", "ratio", "times", "age", "points"))
        up, down = ("상승한다", "하락한다") if level else ("증가한다", "감소한다")
        verb = self.direction(end - start, ("rises", up), ("falls", down), "")
        return with_particles(self.pick(f"{verb} from {first} to {last}", f"{first}에서 {last}(으)로 {verb}"))

    def join(self, items: Iterable[str]) -> str:
        """A, B and C; A, B, C."""
        *head, last = list(items) or [""]
        return f"{', '.join(head)}{self.pick(' and ', ', ')}{last}" if head else last
