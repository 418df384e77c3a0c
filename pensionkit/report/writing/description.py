"""What a report says of one scheme or one model alone: params/descriptions, then the scheme's own file."""

from __future__ import annotations

from pathlib import Path

import pandas as pd

from pensionkit.analysis.sensitivity import value_or_none
from pensionkit.basis import Basis
from pensionkit.basis.fields import Section, Text, Year
from pensionkit.basis.layers import read_layers
from pensionkit.basis.scheme_files import scheme_file, validated
from pensionkit.drawing.vocabulary import vocabulary_of
from pensionkit.drawing.words import escape
from pensionkit.files.shipped import is_our_own, shipped
from pensionkit.validation.outcomes import outcomes_of


class Description(Section):
    """A scheme's file and its engine's, together. Texts are plain, but for a shipped `benefit`: Markdown."""

    coverage: Text | None = None
    financing: Text | None = None
    history: dict[Year, Text] = {}
    history_source: Text | None = None
    remarks: dict[Year, dict[str, Text]] = {}
    """By the year from which they hold, further `notes`."""
    benefit: Text
    method: list[Text]
    left_out: Text | None = None
    notes: dict[str, Text] = {}
    """How the model defines what a table shows, by the table's subject."""
    provisions: list[str]
    assumptions: list[str]
    """The parameters that the report prints, by dotted path."""
    decisive: list[str] = []
    """Those that the summary mentions if they are only assumed."""
    groups: str | None = None
    """The parameter whose groups a `*` in `assumptions` stands for."""

    def reforms(self, lang: str) -> pd.DataFrame:
        """`history` as a table in one language."""
        changes = [getattr(text, lang) for text in self.history.values()]
        return pd.DataFrame({"change": changes}, pd.Index(list(self.history), name="year"))


def check_scheme(basis: Basis) -> None:
    """Read the scheme's files, so that a fault in one is told before any chapter runs."""
    for read in (vocabulary_of, description_of, outcomes_of):
        read(basis)


def _engines_files(basis: Basis) -> list[Path]:
    """ENGINE.yaml, and ENGINE/KEY.yaml for each optional section that the basis has."""
    folder = shipped("params", "descriptions")
    sections = sorted((folder / basis.engine).glob("*.yaml"))
    return [folder / f"{basis.engine}.yaml", *(file for file in sections if value_or_none(basis, file.stem))]


def description_of(basis: Basis) -> Description:
    """As it stood for the basis: without the reforms and remarks that came after its first projected year."""
    layers = read_layers(*_engines_files(basis), *scheme_file(basis, "description"))
    about = validated(Description, layers)
    if not is_our_own(layers.origins["benefit",][0]):
        plain = {lang: escape(text) for lang, text in about.benefit}
        about = about.model_copy(update={"benefit": about.benefit.model_copy(update=plain)})
    if about.groups and not isinstance(value_or_none(basis, about.groups), dict):
        raise layers.error(("groups",), f"the basis has no groups under '{about.groups}'")
    known = [remarks for year, remarks in about.remarks.items() if year <= basis.valuation_year]
    groups = list(basis.value(about.groups)) if about.groups else [""]
    keys = dict.fromkeys(key.replace("*", group) for key in about.assumptions for group in groups)
    dated = {
        "history": {year: text for year, text in about.history.items() if year <= basis.valuation_year + 1},
        "notes": about.notes | {subject: text for remarks in known for subject, text in remarks.items()},
        "assumptions": list(keys),
    }
    return about.model_copy(update=dated)
