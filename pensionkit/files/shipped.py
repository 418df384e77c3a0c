"""Where the shipped parameters and notebooks are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

# Files under params/ that a release had elsewhere. Users' files still name them by the old path.
MOVED_FILES = {
    "law/geps.yaml": "schemes/geps/law.yaml",
    "law/tp.yaml": "schemes/tp/law.yaml",
    "law/nps.yaml": "schemes/nps/law.yaml",
    "law/nps-1999.yaml": "schemes/nps/law-1999.yaml",
    "law/nps-2022.yaml": "schemes/nps/law-2022.yaml",
    "law/nps-amounts.yaml": "schemes/nps/amounts.yaml",
    "descriptions/geps.yaml": "schemes/geps/description.yaml",
    "descriptions/tp.yaml": "schemes/tp/description.yaml",
    "descriptions/nps.yaml": "schemes/nps/description.yaml",
    "outcomes/geps.yaml": "schemes/geps/outcomes.yaml",
    "outcomes/tp.yaml": "schemes/tp/outcomes.yaml",
    "outcomes/nps.yaml": "schemes/nps/outcomes.yaml",
}


def shipped(folder: str, *parts: str) -> Path:
    """A path under params/ or notebooks/: inside the package when installed, beside it in a checkout."""
    root = _PACKAGE if (_PACKAGE / folder).is_dir() else _PACKAGE.parent
    return root.joinpath(folder, *parts)


def is_our_own(path: Path) -> bool:
    """Whether a resolved path is among the shipped parameters, and so no file of the user's."""
    return path.is_relative_to(shipped("params").resolve())


def present_path(path: Path) -> Path:
    """Where a shipped file that has moved is now; any other path as it is."""
    params, plain = shipped("params").resolve(), Path(os.path.realpath(path))
    old = plain.relative_to(params).as_posix() if plain.is_relative_to(params) else ""
    return params / MOVED_FILES[old] if old in MOVED_FILES else path
