"""A scheme's own words, from vocabulary.yaml in its folder. The file beside this has the general ones."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import field_validator
from pydantic_core import PydanticCustomError

from pensionkit.basis import Basis
from pensionkit.basis.fields import Name, Section, Text, unknown
from pensionkit.basis.layers import read_layers, shipped_schemes
from pensionkit.basis.scheme_files import read_part, validated
from pensionkit.files.yaml import read_yaml

GENERAL = "general"  # in place of a scheme's name, where several are discussed
_GENERAL_FILE = Path(__file__).with_suffix(".yaml")


@cache
def term_files() -> dict[str, dict[Any, Any]]:
    """By topic, the labels and formats that are no one scheme's."""
    files = sorted(Path(__file__).with_name("terms").glob("*.yaml"))
    # Every kernel reads these, and libyaml takes 0.02 s where the reader of users' files takes 0.5.
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {file.stem: yaml.load(file.read_bytes(), loader) or {} for file in files}


class Reference(Section):
    """A work that a report lists if the pattern `seen` is found in its text."""

    seen: re.Pattern[str]
    en: str
    ko: str


class Definition(Section):
    """An entry of the glossary. `seen` is a pattern that finds it in the text, where its name would not."""

    term: Text
    seen: str | None = None
    en: str
    ko: str

    @field_validator("seen")
    @classmethod
    def _is_a_pattern(cls, seen: str | None) -> str | None:
        try:
            re.compile(seen or "")
        except re.error as error:
            raise ValueError(f"not a valid regular expression: {error}") from None
        return seen


class Vocabulary(Section):
    """What one vocabulary.yaml holds."""

    words: dict[Name, Text] = {}
    labels: dict[Name, dict[Name, Text]] = {}
    """By topic, labels for keys that only this scheme has, such as its groups. `common` serves all."""
    avoid: dict[str, dict[str, str]] = {}
    """Patterns that its reports must not contain, each with what they say instead."""
    glossary: list[Definition] = []
    references: list[Reference] = []

    @field_validator("words")
    @classmethod
    def _known_words(cls, words: dict[str, Text]) -> dict[str, Text]:
        _refuse_strays("word", words, read_yaml(_GENERAL_FILE).data["words"])
        return words

    @field_validator("labels")
    @classmethod
    def _known_topics(cls, labels: dict[str, Any]) -> dict[str, Any]:
        _refuse_strays("topic", labels, term_files())
        return labels


def _refuse_strays(kind: str, given: Iterable[str], known: dict[str, Any]) -> None:
    for key in given:
        if key not in known:
            context = {"key": key, "cause": unknown(kind, key, known)}
            raise PydanticCustomError("unknown_key", "{cause}", context)


def vocabulary_of(scheme: Basis | str) -> Vocabulary:
    """That of a basis's scheme, of a shipped scheme by its name, or the GENERAL one."""
    general = _general()
    if scheme == GENERAL:
        return general
    own = read_part(Vocabulary, scheme, "vocabulary")
    name = scheme.scheme if isinstance(scheme, Basis) else scheme
    unnamed = {
        "scheme": {"en": f"{name} scheme", "ko": f"{name} 제도"},
        "act": {"en": "rules of the scheme", "ko": "제도 규정"},
    }
    words = general.words | Vocabulary.model_validate({"words": unnamed}).words | own.words
    avoid = {lang: rules | own.avoid.get(lang, {}) for lang, rules in general.avoid.items()}
    return own.model_copy(update={"words": words, "avoid": avoid})


@cache
def _general() -> Vocabulary:
    return validated(Vocabulary, read_layers(_GENERAL_FILE))


@cache
def shipped_vocabularies() -> dict[str, Vocabulary]:
    """By scheme. Any report may name a shipped scheme, or cite its Act."""
    return {name: vocabulary_of(name) for name in shipped_schemes()}
