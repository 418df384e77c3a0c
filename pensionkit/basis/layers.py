"""Parameter files merged through `extends`, remembering where each value was written."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from pensionkit.basis.fields import unknown
from pensionkit.basis.real_rates import EITHER_WAY, real_list, stated
from pensionkit.errors import InputError
from pensionkit.files.shipped import is_our_own, present_path, shipped
from pensionkit.files.yaml import Key, read_yaml

FORMAT = 1
MAX_EXTENDS = 100
SCHEME_NAME = r"[^\W\d_][\w-]{0,39}"  # it names a folder and a report's tables
# What a scheme's folder may hold beside its law, each as PART.yaml.
SCHEME_PARTS = ("vocabulary", "description", "outcomes")

# What describes a basis and is no input to it, and so needs no source.
_DESCRIPTIVE = {"name", "scheme", "engine", "title", "organisation", "commentary", "chapters", "published"}
_DESCRIPTIVE |= {
    "predecessor",
    "balancing",
    "reform",
    "report",
    "calibration",
    "scenarios",
    "sources",
    "valuation_year",
    "horizon",
    "price_year",
}


@dataclass
class Layers:
    """The merged content of a file and of those it extends."""

    data: dict[str, Any] = field(default_factory=dict)
    origins: dict[Key, tuple[Path, int]] = field(default_factory=dict)
    files: tuple[Path, ...] = ()
    # The rates that a user's file set last, unless it said whether they are real.
    unstated: set[str] = field(default_factory=set)
    # The shipped bases that are extended, and the files that come with them.
    with_shipped_basis: set[Path] = field(default_factory=set)
    # The folder of the scheme that was named last; None for one that only a basis's own file states.
    scheme_folder: Path | None = None

    def error(self, key: Key, cause: str) -> InputError:
        """The error for `key`, at the file and line of the nearest key that was written."""
        written: Key = ()
        for word in key:
            for path in ((*written, word), (*written, "linear", word)):
                if path in self.origins:
                    written = path
                    break
        file, line = self.origins[written]
        return InputError(cause, file, f"line {line}" + (f" ({'.'.join(map(str, key))})" if key else ""))


def describe(error: ValidationError) -> tuple[Key, str]:
    """The key and the cause of the first fault."""
    fault = error.errors()[0]
    key = tuple(word for word in fault["loc"] if "[" not in str(word))
    if "key" in fault.get("ctx", {}):
        stray = fault["ctx"]["key"]
        hint = "; a file of people goes under 'census', and one of rates under 'table'" * (stray == "file")
        return (*key, stray), fault["msg"] + hint
    if fault["type"] == "missing":
        return key, f"'{key[-1]}' is required"
    if fault["type"] == "value_error":
        return key, fault["msg"].removeprefix("Value error, ")
    if fault["type"] in ("model_type", "dict_type"):
        return key, f"expected keys and values, not {fault['input']!r:.60}"
    return key, f"{fault['msg'][0].lower()}{fault['msg'][1:]}, not {fault['input']!r:.60}"


def shipped_bases() -> list[str]:
    return sorted(path.stem for path in shipped("params", "bases").glob("*.yaml"))


def locate(name: str | Path, beside: Path | None = None) -> Path:
    """The file of a shipped basis's name, or of a path: first beside the file that names it,
    then under params/."""
    if str(name) in shipped_bases():
        return shipped("params", "bases", f"{name}.yaml")
    given = Path(str(name).replace("\\", "/"))
    for path in (beside / given, shipped("params") / given) if beside else (given, given / "basis.yaml"):
        if _exists(path):
            return path.resolve()
        if _exists(moved := present_path(path)):
            return moved
    if given.suffix or len(given.parts) > 1:
        raise InputError("no such file", name)
    raise InputError(f"{unknown('basis', name, shipped_bases())}, and there is no file of that name")


def _exists(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long for the system, or a folder that may not be read
        return False


def shipped_schemes() -> list[str]:
    return sorted(law.parent.name for law in shipped("params", "schemes").glob("*/law.yaml"))


def shipped_scheme(name: str) -> Path:
    """A shipped scheme's folder."""
    if name not in shipped_schemes():
        raise InputError(unknown("scheme", name, shipped_schemes()))
    return shipped("params", "schemes", name).resolve()


def read_layers(*paths: Path) -> Layers:
    """Each file with those that it extends, laid over the ones before."""
    layers = Layers()
    for path in paths:
        _add(layers, path.resolve(), ())
    _omit_inherited_reforms(layers)
    return layers


def _omit_inherited_reforms(layers: Layers) -> None:
    """A shipped basis's illustrations are no part of a user's report. A copy of `data` still says so."""
    report, scenarios = layers.data.get("report") or {}, layers.data.get("scenarios")
    if not (isinstance(report, dict) and isinstance(scenarios, dict)) or "omitted_reforms" in report:
        return
    inherited = [
        name
        for name, scenario in scenarios.items()
        if isinstance(scenario, dict)
        and scenario.get("kind", "reform") in ("reform", "measure")
        and layers.origins.get(("scenarios", name), (None,))[0] in layers.with_shipped_basis
    ]
    if inherited:
        layers.data["report"] = report | {"omitted_reforms": inherited}


def _add(layers: Layers, path: Path, waiting: tuple[Path, ...]) -> None:
    if path in waiting:
        raise InputError("extends itself", path)
    if len(waiting) > MAX_EXTENDS:
        raise InputError(f"extends through more than {MAX_EXTENDS} files in a row", waiting[0])
    if path in layers.files:
        return
    layers.files += (path,)
    content, lines = read_yaml(path)
    if not isinstance(content, dict) or "format" not in content:
        raise InputError(f"not a pensionkit parameter file: it needs the line 'format: {FORMAT}'", path)
    if content["format"] != FORMAT:
        cause = f"format {content['format']!r} is not known to this version, which reads format {FORMAT}"
        raise InputError(cause, path, f"line {lines[('format',)]}")
    parents = content.get("extends") or []
    for parent in parents if isinstance(parents, list) else [parents]:
        try:
            found = locate(str(parent), path.parent)
        except InputError as error:
            raise InputError(str(error), path, f"line {lines[('extends',)]} (extends)") from None
        known = set(layers.files)
        _add(layers, found, (*waiting, path))
        if found.resolve().parent == shipped("params", "bases").resolve():
            layers.with_shipped_basis |= set(layers.files) - known

    own = {key: value for key, value in content.items() if key not in ("format", "extends", "sources")}
    own = _with_rates_stated(own, path, layers)
    own = _with_full_paths(own, (), path, lines, layers)
    layers.origins |= {key: (path, line) for key, line in lines.items()}
    if "scheme" in own:
        layers.scheme_folder = _named_scheme(own, path, layers)
    sources = _sources(own, content.get("sources") or {}, layers.data.get("sources", {}), path, lines)
    layers.data.pop("name", None)
    if "chapters" in own and isinstance(layers.data.get("report"), dict):
        layers.data["report"] = layers.data["report"] | {"annexes": []}
    merged = {key: _merged(layers.data.get(key), value) for key, value in own.items()}
    layers.data = layers.data | merged | {"sources": sources}


def _named_scheme(own: dict[str, Any], path: Path, layers: Layers) -> Path | None:
    """The folder of the scheme that a file names: schemes/NAME beside that file, or else the shipped one."""
    name = own["scheme"]
    if not (isinstance(name, str) and re.fullmatch(SCHEME_NAME, name)):
        cause = f"a scheme's name is a letter and up to 39 more letters, digits, - or _, not {name!r:.60}"
        raise layers.error(("scheme",), cause)
    folder, law = path.parent / "schemes" / name, f"schemes/{name}/law.yaml"
    if os.path.isdir(folder):  # noqa: PTH112
        # Or the scheme would be valued under another's law, or none, without a word.
        used = any(file.is_relative_to(folder.resolve()) for file in layers.files)
        if _exists(folder / "law.yaml") and not used:
            raise layers.error(("scheme",), f"the scheme's law is not used; list {law} under 'extends'")
        return folder.resolve()
    if name in shipped_schemes():
        return shipped_scheme(name)
    if "law" in own and "law" not in layers.data:  # the file states the whole law itself
        return None
    known = [*shipped_schemes(), *(each.parent.name for each in path.parent.glob("schemes/*/*.yaml"))]
    hint = f". For a scheme of your own, write its law in {law} beside this file"
    raise layers.error(("scheme",), unknown("scheme", name, known) + hint)


def _with_rates_stated(own: dict[str, Any], path: Path, layers: Layers) -> dict[str, Any]:
    """Move each `{real: ...}` and `{nominal: ...}` into the list `economy.real`."""
    if not isinstance(own.get("economy"), dict):
        return own
    economy, inherited = dict(own["economy"]), layers.data.get("economy")
    held = economy.get("real", inherited.get("real", []) if isinstance(inherited, dict) else [])
    if "real" in economy:
        layers.unstated.clear()
    for name in (name for name in EITHER_WAY if name in economy):
        real, economy[name] = stated(economy[name])
        layers.unstated.discard(name)
        if real is not None and isinstance(held, list):
            economy["real"] = held = real_list(held, name, real)
        elif "real" not in own["economy"] and not is_our_own(path):
            layers.unstated.add(name)
    return own | {"economy": economy}


def _is_section(value: Any) -> bool:
    """Sections merge key by key; schedules, data files, texts and lists are replaced whole."""
    if not isinstance(value, dict) or not value:
        return False
    return not value.keys() & {"linear", "file", "en", "changes"} and all(
        isinstance(key, str) for key in value
    )


def _merged(under: Any, over: Any) -> Any:
    if not (_is_section(under) and _is_section(over)):
        return over
    return under | {key: _merged(under.get(key), value) for key, value in over.items()}


def _inputs(value: Any, key: str) -> list[str]:
    if not _is_section(value):
        return [key]
    return [leaf for name, part in value.items() for leaf in _inputs(part, f"{key}.{name}")]


def _covers(prefix: str, key: str) -> bool:
    return f"{key}.".startswith(f"{prefix}.")


def _sources(
    own: dict[str, Any], given: Any, inherited: dict[str, Any], path: Path, lines: dict[Key, int]
) -> dict[str, Any]:
    """One source for each input. A value that a file sets never keeps the source of the one it replaces."""
    if not isinstance(given, dict):
        raise InputError("sources maps dotted paths to {tag, note}", path, f"line {lines[('sources',)]}")
    inputs = [leaf for name, part in own.items() if name not in _DESCRIPTIVE for leaf in _inputs(part, name)]
    kept = {
        key: source
        for key, source in inherited.items()
        if not any(_covers(leaf, key) or _covers(key, leaf) for leaf in inputs)
    }
    untagged = {
        "tag": "assumed",
        "note": {"en": f"Set in {path.name}, no source given", "ko": f"{path.name}에서 설정, 출처 미기재"},
    }
    for leaf in inputs:
        covering = [prefix for prefix in given if _covers(prefix, leaf)]
        kept[leaf] = given[max(covering, key=len)] if covering else untagged
    # A source may also speak of one part of an input, or of an input that another file sets.
    return kept | {
        key: source for key, source in given.items() if not any(_covers(key, leaf) for leaf in inputs)
    }


def _with_full_paths(value: Any, key: Key, path: Path, lines: dict[Key, int], layers: Layers) -> Any:
    """Resolve the paths that a file names against its own folder."""
    if isinstance(value, dict):
        return {
            name: _with_full_paths(part, (*key, name), path, lines, layers) for name, part in value.items()
        }
    if isinstance(value, list):
        return [
            _with_full_paths(part, (*key, index), path, lines, layers) for index, part in enumerate(value)
        ]
    if not isinstance(value, str):
        return value
    nearby = path.parent / value.replace("\\", "/")
    if key[-1] == "file" or (key[0] == "chapters" and value.endswith(".ipynb")):
        found = next((file for file in (nearby, shipped("params") / value) if _exists(file)), None)
        if found is None:
            raise InputError(f"there is no file '{nearby}'", path, f"line {lines[key]}")
        if key[-1] == "file" and found.resolve() not in layers.files:
            layers.files += (found.resolve(),)
        return str(found.resolve())
    if key in (("published",), ("predecessor",)) and value not in shipped_bases():
        return str(nearby.resolve())
    return value
