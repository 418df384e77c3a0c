"""How a report folder names the files outside it, so that a project can move, and to another system too."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from pensionkit.files.shipped import present_path, shipped

_SHIPPED = "pensionkit:"
_LEVELS_UP = 3  # how far above a report its project's folder is looked for


def portable(path: Path, folder: Path) -> str:
    """A shipped file by its place in the package, and a user's by the way to it from `folder`."""
    package = shipped("params").resolve()
    if path.is_relative_to(package):
        return _SHIPPED + path.relative_to(package.parent).as_posix()
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def located(name: str, folder: Path) -> Path:
    """The file that `portable` named. Reports of version 0.1 give absolute paths, of any system."""
    if name.startswith(_SHIPPED):
        return present_path(shipped("params").parent / name.removeprefix(_SHIPPED)).resolve()
    return (folder / name.replace("\\", "/")).resolve()


def candidates(name: str, folder: Path, data: Path | None) -> Iterator[Path]:
    """The files that may be the one named: in `data`, where it was, or in a project that has moved."""
    words = name.replace("\\", "/").split("/")
    nearby = [
        above.joinpath(*words[-length:])
        for above in folder.parents[:_LEVELS_UP]
        for length in range(min(len(words) - 1, _LEVELS_UP), 0, -1)
    ]
    anywhere = sorted(data.rglob("*")) if data else []
    wanted = _composed(words[-1])
    yield from (path.resolve() for path in anywhere if _composed(path.name) == wanted and path.is_file())
    for path in (located(name, folder), *nearby):
        spellings = (Path(unicodedata.normalize(form, str(path))) for form in ("NFC", "NFD"))
        yield from (each.resolve() for each in (path, *spellings) if os.path.isfile(each))  # noqa: PTH113


def _composed(name: str) -> str:
    """macOS may spell Hangul letter by letter, and Windows may change a name's case."""
    return unicodedata.normalize("NFC", name).casefold()
