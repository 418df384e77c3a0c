"""pensionkit report, and pensionkit rebuild."""

from __future__ import annotations

import gc
import re
import signal
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pensionkit import __version__
from pensionkit.files.shipped import shipped

if TYPE_CHECKING:
    from pensionkit.report.build.rebuild import Comparison

DEFAULT_BASIS = "geps-2025"
_LISTED = 20
_REBUILD = (
    "Rerun a report and check that every number is the same. The folder may hold notebooks that are not "
    "shipped with pensionkit, and those are programs. They are named before they run: at a terminal you are "
    "asked first, and a script goes on with a warning."
)


def add_commands(commands: Any) -> None:
    report = commands.add_parser("report", help="build a valuation report")
    report.add_argument(
        "basis",
        nargs="?",
        default=DEFAULT_BASIS,
        metavar="BASIS",
        help=f"a shipped basis or your own file (default: {DEFAULT_BASIS})",
    )
    report.add_argument("--out", metavar="DIR", help="the report's folder (default: reports/BASIS)")
    report.add_argument("--lang", choices=["en", "ko"], default="en")
    report.add_argument(
        "--format",
        action="append",
        metavar="LIST",
        help="of html, xlsx, pdf, docx, hwpx (default: html,xlsx)",
    )
    report.add_argument(
        "--chapter", action="append", metavar="NAME", help="only this chapter; may be repeated"
    )
    report.add_argument(
        "--fresh", action="store_true", help="rerun the shipped chapters whose inputs have not changed too"
    )
    report.set_defaults(run=_report)

    rebuild = commands.add_parser(
        "rebuild", help="rerun a report and check that every number is the same", description=_REBUILD
    )
    rebuild.add_argument("folder", metavar="DIR", help="a report's folder; it is not changed")
    rebuild.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        help="where the member files and notebooks are, if they have moved",
    )
    rebuild.add_argument("--yes", action="store_true", help="run the folder's notebooks without asking")
    rebuild.set_defaults(run=_rebuild)


def _say(message: str) -> None:
    sys.stderr.write(f"{message}\n")
    sys.stderr.flush()


def _listed(options: list[str] | None) -> list[str]:
    return [name.strip() for option in options or () for name in option.split(",") if name.strip()]


@contextmanager
def _running_chapters() -> Iterator[None]:
    """Being told to stop cleans up as Ctrl+C does, and a user's chapter that fails gives exit code 1."""
    # Where JupyterLab is installed, jsonschema would take 1.5 s to load a checker that no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    thresholds = gc.get_threshold()
    # The libraries leave little garbage, and looking for it as often as usual is a sixth of this process.
    gc.set_threshold(100_000)
    from pensionkit.report.build.kernel import ChapterError, ShippedChapterError

    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except ShippedChapterError:
        raise
    except ChapterError as error:
        raise SystemExit(f"pensionkit: {error}") from None
    finally:
        signal.signal(signal.SIGTERM, usual)
        gc.set_threshold(*thresholds)


def _report(options: Namespace) -> None:
    formats = [name.lower() for name in _listed(options.format)] or ["html", "xlsx"]
    with _running_chapters():
        from pensionkit.report.build.report import build_report

        chapters = _listed(options.chapter)
        print(build_report(options.basis, options.out, options.lang, formats, chapters, options.fresh, _say))


def _agreed() -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return True
    sys.stderr.write("Run them? [y/N] ")
    sys.stderr.flush()
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def _rebuild(options: Namespace) -> int:
    with _running_chapters():
        from pensionkit.report.build.rebuild import rebuild

        result = rebuild(options.folder, options.data, _say, lambda: options.yes or _agreed())
    print_comparison(result)
    return int(bool(result.differences) or any(name.startswith("report.") for name in result.edited))


def _print_list(heading: str, lines: list[str]) -> None:
    more = [f"and {len(lines) - _LISTED:,} more"] * (len(lines) > _LISTED)
    print(heading, *lines[:_LISTED], *more, sep="\n  ")


def print_comparison(result: Comparison) -> None:
    if result.edited:
        _print_list("Edited since the report was built, so not vouched for by this check:", result.edited)
    if result.differences:
        numbers = f"{result.numbers_differing:,} of {result.numbers:,} numbers"
        others = len(result.differences) - result.numbers_differing
        _print_list(
            f"Not the same: {numbers} differ, and {others:,} wordings or exhibits.", result.differences
        )
    elif result.edited:
        print(f"The chapters' own records came out the same: {result.numbers:,} numbers, and their text.")
    else:
        print(f"Every number came out the same: {result.numbers:,} in tables and figures, and all the text.")
    if result.changes:
        _print_list("What has changed since the report was built:", result.changes)
    elif result.differences and not result.edited:
        print("No input or version has changed. Files that your own notebooks read are not recorded.")
    if result.differences and _release(result.version) < _release(__version__):
        print(
            f"The report was made by pensionkit {result.version}, and this is {__version__}. The manual's "
            f"upgrade page says which results have been corrected since:\n  {shipped('docs', 'upgrading.md')}"
        )


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
