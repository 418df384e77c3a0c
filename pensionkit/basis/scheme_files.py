"""What a scheme's folder holds beside its law. The files are read on each call, so an edit shows at once."""

from __future__ import annotations

from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from pensionkit.basis.fields import Section
from pensionkit.basis.layers import Layers, describe, read_layers, shipped_scheme
from pensionkit.basis.schema import Basis

Model = TypeVar("Model", bound=Section)


def scheme_file(scheme: Basis | str, part: str) -> list[Path]:
    """The vocabulary, description or outcomes of a basis's scheme, or of a shipped one; [] if it has none."""
    folder = scheme.scheme_folder if isinstance(scheme, Basis) else shipped_scheme(scheme)
    return [folder / f"{part}.yaml"] if folder and (folder / f"{part}.yaml").is_file() else []


def scheme_content(layers: Layers) -> dict[str, object]:
    """Without the sources, which only a basis's inputs have."""
    return {key: part for key, part in layers.data.items() if key != "sources"}


def read_part(model: type[Model], scheme: Basis | str, part: str) -> Model:
    """One of a scheme's files; the model's defaults if there is none."""
    return validated(model, read_layers(*scheme_file(scheme, part)))


def validated(model: type[Model], layers: Layers) -> Model:
    try:
        return model.model_validate(scheme_content(layers))
    except ValidationError as error:
        raise layers.error(*describe(error)) from None
