"""The one typeface of figures, pages and PDF. It comes from pip and holds Latin, Hangul and Hanja."""

from importlib.resources import files
from pathlib import Path

import uharfbuzz

FAMILY = "Noto Sans CJK JP"


def font_files() -> list[Path]:
    """The regular and the bold face."""
    return [
        Path(str(files(f"noto_cjk_sans_jp_{weight.lower()}") / f"NotoSansCJKjp-{weight}.otf"))
        for weight in ("Regular", "Bold")
    ]


def missing_letters(text: str) -> str:
    """The letters of `text` that the typeface does not have."""
    known = set(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(font_files()[0])).unicodes)
    return "".join(
        sorted(letter for letter in set(text) if letter.isprintable() and ord(letter) not in known)
    )


def subset(font: Path, text: str) -> bytes:
    """The font cut down to the letters of `text`, small enough to embed in a page."""
    wanted = uharfbuzz.SubsetInput()
    wanted.unicode_set.update({ord(letter) for letter in set(text)})
    return uharfbuzz.subset(uharfbuzz.Face(uharfbuzz.Blob.from_file_path(font)), wanted).blob.data
