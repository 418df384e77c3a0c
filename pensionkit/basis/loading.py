"""From a name or a path to a validated basis."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from pydantic import ValidationError

from pensionkit.basis.fields import unknown
from pensionkit.basis.file_source import log
from pensionkit.basis.layers import SCHEME_PARTS, Layers, describe, locate, read_layers
from pensionkit.basis.real_rates import both_ways
from pensionkit.basis.schema import Basis
from pensionkit.basis.scheme_files import scheme_file
from pensionkit.errors import InputError
from pensionkit.files.shipped import is_our_own

BasisLike: TypeAlias = Basis | str | PathLike[str]


ENGINES = {
    "occupational": "pensionkit.engines.occupational",
    "national": "pensionkit.engines.national",
    "model_scheme": "pensionkit.engines.model_scheme",
}


def engine_named(name: str) -> Any:
    return import_module(ENGINES[name]).ENGINE


def schema_of(engine: str) -> type[Basis]:
    return engine_named(engine).schema


def load(basis: BasisLike) -> Basis:
    """Read a shipped basis by name, or your own by its path. A `Basis` is returned as it is."""
    if isinstance(basis, Basis):
        return basis
    if not isinstance(basis, str | PathLike):
        raise InputError(f"expected a basis, its name or its path, not {type(basis).__name__}")
    path = locate(basis if isinstance(basis, str) else Path(basis))
    layers = read_layers(path)
    data: dict[str, Any] = {"name": path.parent.name if path.stem == "basis" else path.stem} | layers.data
    engine = str(data.get("engine"))
    if "engine" not in data:
        raise layers.error((), "a basis needs 'extends' with another basis, or an 'engine' of its own")
    if engine not in ENGINES:
        raise layers.error(("engine",), unknown("engine", engine, ENGINES))
    try:
        loaded = schema_of(engine).model_validate(data)
    except ValidationError as error:
        raise layers.error(*describe(error)) from None
    loaded._layers = layers
    if loaded.has_own_scheme:
        for file in (file for part in SCHEME_PARTS for file in scheme_file(loaded, part)):
            layers.files = tuple(dict.fromkeys(layers.files + read_layers(file).files))
    for note in (*_notes(loaded, layers), *loaded._unused()):
        log.warning("%s: %s", path.name, note)
    if rescaled := loaded.mortality.on_own_table():
        log.warning("mortality.table: warning: %s", rescaled[0])
    return loaded


def _notes(basis: Basis, layers: Layers) -> Iterator[str]:
    """Where what a user's file inherits may not be what its author expects."""
    for name in sorted(layers.unstated.intersection(basis.economy.real)):
        if getattr(basis.economy, name):
            yield both_ways(basis.economy, name, basis.valuation_year + 1)

    def own(key: str) -> bool:
        origin = layers.origins.get(tuple(key.split(".")))
        return origin is not None and not is_our_own(origin[0])

    drivers = [
        key for key in ("economy.wage_growth", "population.fertility", "population.migration") if own(key)
    ]
    if drivers and basis.economy.gdp and not (own("economy.gdp") or own("economy.gdp_growth")):
        yield (
            f"it sets {', '.join(drivers)} and inherits the path of GDP, so shares of GDP mix two economies. "
            "Give economy.gdp_growth too, or make the change in a scenario, where GDP follows it."
        )
