"""Prose cells: `%%text en` and `%%text ko` hold Markdown, into which Jinja puts the notebook's values."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterator, Mapping
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, NoReturn

import jinja2
from markupsafe import Markup

from pensionkit.basis.fields import unknown
from pensionkit.drawing.words import LANGUAGES, Words, capitalised, escape
from pensionkit.errors import InputError
from pensionkit.report.writing.phrases import Phrases

if TYPE_CHECKING:
    from pensionkit.report.chapter import Chapter

_FILTERS = ("money", "people", "percent", "points", "years", "times", "number", "value", "listed")
_LINE_OF_TAGS = re.compile(r"^[ \t]*((?:\{%(?! *(?:end)?raw)(?:(?!%\}).)*%\}[ \t]*)+)\n", re.MULTILINE)
# A heading, or an @ line with its indented continuation. Fenced code is matched only to be passed over.
_MARKED = re.compile(
    r"^```(?s:.*?)^```|^(?:(?P<level>#{1,2}) +|@(?P<kind>\w+) *)(?P<rest>.*(?:\n[ \t]+\S.*)*)", re.MULTILINE
)
_NAMED, _SMALL_PRINT = ("table", "figure", "label"), ("note", "source")


class _Undefined(jinja2.StrictUndefined):
    """Says which name is wrong, and which it may have meant."""

    __slots__ = ()

    @property
    def _undefined_message(self) -> str:
        owner: Any = self._undefined_obj
        if self._undefined_hint or owner is jinja2.utils.missing:
            return super()._undefined_message
        names = [*(owner.keys() if hasattr(owner, "keys") else ()), *dir(owner)]
        return unknown("name", self._undefined_name, (name for name in names if str(name)[:1] != "_"))


class _Terms(Mapping[str, str]):
    """`term.members` inside a sentence, and `Term.members` to open one."""

    def __init__(self, words: Words, opening: bool) -> None:
        self._words, self._opening = words, opening

    def __getitem__(self, key: str) -> str:
        word = self._words.word(key)
        return capitalised(word) if self._opening else word

    def __iter__(self) -> Iterator[str]:
        return iter(self._words.known())

    def __len__(self) -> int:
        return len(self._words.known())


class Prose:
    """Runs the prose cells of one chapter."""

    def __init__(self, chapter: Chapter) -> None:
        self._chapter, words, phrases = chapter, chapter.words, Phrases(chapter.words)
        self._jinja = jinja2.Environment(undefined=_Undefined, autoescape=True, finalize=self._put_in)
        self._jinja.filters |= {name: getattr(phrases, name) for name in _FILTERS} | {"term": words.term}
        self._helpers = {name: getattr(phrases, name) for name in ("moves", "moved", "move", "course")} | {
            "ref": lambda name="", chapter="": Markup(self._chapter.ref(name, chapter)),
            "direction": words.direction,
            "term": _Terms(words, opening=False),
            "Term": _Terms(words, opening=True),
            **{function.__name__: function for function in (abs, len, max, min)},
        }

    def run(self, lang: str, source: str, names: Mapping[str, Any]) -> None:
        """Record a cell. One in the other language is filled in too, so that its mistakes show at once."""
        opening = " ".join(source.split())[:40]
        cell = f'the {" ".join(["%%text", *lang.split()])} cell that begins "{opening}"'
        if lang not in ("", *LANGUAGES):
            raise InputError(unknown("language", lang, LANGUAGES), place=cell)
        text = self._filled(source, self._helpers | dict(names), cell)
        try:
            pieces = list(_pieces(text))
        except ValueError as error:
            raise InputError(str(error), place=cell) from None
        if lang in ("", self._chapter.lang):
            self._record(pieces)

    def _filled(self, source: str, names: dict[str, Any], cell: str) -> str:
        try:
            # A line of tags alone leaves no blank line. The comment keeps the lines' numbers.
            return self._jinja.from_string(_LINE_OF_TAGS.sub("\\1{#\n#}", source)).render(names)
        except (jinja2.TemplateError, ArithmeticError, LookupError, TypeError, ValueError) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno or 1 for frame in frames if frame.filename in ("<template>", "<unknown>")]
            cause = getattr(error, "message", None) or str(error)
            if found := re.fullmatch(r"'(\w+)' is undefined", cause):
                cause = unknown("name", found[1], (name for name in names if not name.startswith("_")))
            elif found := re.fullmatch(r"No filter named '(\w+)'.*", cause):
                cause = unknown("filter", found[1], self._jinja.filters)
            line = getattr(error, "lineno", None) or (lines or [1])[-1]
            raise InputError(cause, place=f"{cell}, line {line + 1}") from None

    @jinja2.pass_context  # or Jinja would put constants in by itself
    def _put_in(self, _: object, value: Any) -> Markup:
        """A value as Markdown that reads as the value, whatever it holds."""
        if isinstance(value, Markup):
            return value
        if isinstance(value, jinja2.Undefined | Integral):
            text = str(value).replace("-", "−")
        elif isinstance(value, Real):
            text = f"{float(value):.0f}".replace("-", "−") if float(value).is_integer() else _refuse(value)
        elif isinstance(value, str) or hasattr(value, "ko") or isinstance(value, tuple) and len(value) == 2:
            text = self._chapter.words.pick(value)
        else:
            _refuse(value)
        # A formula takes a number as it stands.
        return Markup(re.sub(r"(?<=\d)\\([.,])(?=\d)", r"\1", escape(text)))

    def _record(self, pieces: list[tuple[str, str, str]]) -> None:
        chapter, cards = self._chapter, []
        for place, (kind, name, text) in enumerate(pieces):
            if kind == "text":
                chapter.text(text)
            elif kind in ("title", "heading"):
                getattr(chapter, kind)(_plain(text))
            elif kind == "label":
                chapter.words.define(name, _plain(text))
            elif kind == "key":
                cards.append(tuple(map(_plain, re.split(r"(?<!\\)\|", text))))
                if place + 1 == len(pieces) or pieces[place + 1][0] != "key":
                    chapter.key_figures(*cards)
                    cards = []
            else:
                chapter.wordings[name, kind if kind in _SMALL_PRINT else "caption"] = _plain(text)


def _refuse(value: Any) -> NoReturn:
    if isinstance(value, Real):
        raise ValueError(f"the number {float(value):g} needs a filter such as money, percent or number")
    if value is None:
        raise ValueError("a value is None; say what holds then, with {% if %} and {% else %}")
    raise ValueError(f"a {type(value).__name__} cannot stand in a sentence; give one number or text")


def _plain(markdown: str) -> str:
    return " ".join(re.sub(r"\\([!-/:-@\[-`{-~])", r"\1", markdown).split())


def _pieces(text: str) -> Iterator[tuple[str, str, str]]:
    """A filled cell as (kind, name, wording): its paragraphs, headings and @ lines in order."""
    start, exhibit = 0, ""
    for match in _MARKED.finditer(text):
        if match["rest"] is None:
            continue
        yield from _paragraphs(text[start : match.start()])
        start, kind, rest = match.end(), match["kind"], match["rest"]
        if match["level"]:
            yield "title" if match["level"] == "#" else "heading", "", rest
        elif kind in _NAMED:
            name, colon, wording = rest.partition(":")
            if not (colon and name.strip()):
                raise ValueError(f"write @{kind} NAME: WORDING")
            exhibit = exhibit if kind == "label" else _plain(name)
            yield kind, _plain(name), wording
        elif kind in _SMALL_PRINT:
            if not exhibit:
                raise ValueError(f"@{kind} must follow a @table or a @figure")
            yield kind, exhibit, rest.removeprefix(":")
        elif kind == "key":
            if len(re.findall(r"(?<!\\)\|", rest)) not in (1, 2):
                raise ValueError("write @key LABEL | VALUE, or @key LABEL | VALUE | REMARK")
            yield kind, "", rest.removeprefix(":")
        else:
            raise ValueError(unknown("line", f"@{kind}", (f"@{k}" for k in (*_NAMED, *_SMALL_PRINT, "key"))))
    yield from _paragraphs(text[start:])


def _paragraphs(markdown: str) -> Iterator[tuple[str, str, str]]:
    if markdown.strip():
        # A year that ends a sentence at the start of a line would open a numbered list.
        yield "text", "", re.sub(r"(?m)^(\d{2,})\.(?=\s|$)", r"\1\\.", markdown)


def register(chapter: Chapter) -> None:
    """From now on, this notebook's `%%text` cells belong to `chapter`."""
    from IPython.core.getipython import get_ipython

    if shell := get_ipython():
        prose = Prose(chapter)

        def text(line: str, cell: str) -> None:
            """Markdown with {{ values }}, for one language (`%%text en`, `%%text ko`) or for both."""
            prose.run(line.strip(), cell, shell.user_ns)

        shell.register_magic_function(text, "cell")
