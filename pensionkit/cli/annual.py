"""The yearly routine: next-year and compare."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from pensionkit.cli.basis import OUT_HELP
from pensionkit.cli.output import emit
from pensionkit.errors import InputError

_VALUATION = "a shipped basis's name, a basis file or a report folder"
_LISTED = 15
_FILES = {
    "members": "members in service",
    "pensioners": "pensioners",
    "survivors": "survivors, if apart from the pensioners",
    "deferred": "deferred pensioners, if apart from the pensioners",
    "population": "residents (National Pension)",
}


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("compare", help="explain the change from one valuation to another")
    parser.add_argument("old", metavar="OLD", help=_VALUATION)
    parser.add_argument("new", metavar="NEW", help="the same, valued at the same date or later")
    for flag, side in (("--scenario", "NEW"), ("--old-scenario", "OLD")):
        parser.add_argument(
            flag, metavar="NAME", action="append", default=[], help=f"a scenario for {side}; may be repeated"
        )
    parser.add_argument(
        "--inputs", action="store_true", help="list the inputs that differ, not their effects"
    )
    parser.add_argument("--out", metavar="FILE", help=OUT_HELP)
    parser.set_defaults(run=_compare)

    parser = commands.add_parser("next-year", help="start next year's basis from this one")
    parser.add_argument("basis", metavar="BASIS", help=_VALUATION)
    parser.add_argument("folder", metavar="DIR", type=Path, help="where to write the new basis")
    parser.add_argument(
        "--actual",
        metavar="NAME=VALUE",
        action="extend",
        nargs="+",
        default=[],
        help="figures of the year that has passed, such as inflation=0.021 members=1285000",
    )
    for kind, who in _FILES.items():
        parser.add_argument(f"--{kind}", metavar="FILE", type=Path, help=f"the new file of {who}")
    parser.set_defaults(run=_next_year)


def _say(message: str) -> None:
    print(message, file=sys.stderr)


def _compare(options: Namespace) -> None:
    from pensionkit.analysis.change.comparison import check_comparable, compare
    from pensionkit.drawing.words import Words
    from pensionkit.report.build.archive import basis_of
    from pensionkit.report.writing.changed_inputs import changed_inputs

    old = basis_of(options.old).with_scenarios(*options.old_scenario)
    new = basis_of(options.new).with_scenarios(*options.scenario)
    check_comparable(old, new)
    inputs = changed_inputs(old, new, Words("en"))
    if options.inputs:
        emit(inputs, options.out)
        return
    result = compare(old, new)
    emit(result.steps, options.out)
    _say(
        f"Debt is in current won, from the end of {old.valuation_year} to the end of {new.valuation_year}. "
        f"Subsidy is the sum over {result.years[0]}-{result.years[-1]}, in won of {new.valuation_year}."
    )
    if result.unsplit:
        _say(f"Counted under people, as the old ones do not fit the new people: {', '.join(result.unsplit)}.")
    _say(f"Inputs that differ: {len(inputs)}." + " --inputs lists all their values." * bool(len(inputs)))
    for key, row in inputs.iterrows() if len(inputs) <= _LISTED else ():
        _say(f"  {key}: {row['old']}  =>  {row['new']}")


def _next_year(options: Namespace) -> None:
    from pensionkit.basis import load
    from pensionkit.projection.engine import roll_forward_of
    from pensionkit.report.build.archive import basis_of
    from pensionkit.results import project
    from pensionkit.yearly.next_year import write_next_year
    from pensionkit.yearly.roll_forward import roll_forward

    actual: dict[str, float] = {}
    for given in options.actual:
        name, _, figure = given.partition("=")
        if name in actual:
            raise InputError(f"--actual gives {name} twice")
        try:
            actual[name] = float(figure.removesuffix("%")) / (100 if figure.endswith("%") else 1)
        except ValueError:
            raise InputError(f"--actual takes NAME=NUMBER, such as inflation=0.021, not '{given}'") from None

    old, written = basis_of(options.basis), options.folder / "basis.yaml"
    files = {kind: path for kind in _FILES if (path := getattr(options, kind))}
    checklist = write_next_year(old, roll_forward(old, actual), options.folder, files)
    emit(checklist)
    stale = (checklist["status"] == "stale").sum()
    _say(f"Wrote {written}, valued at the end of {old.valuation_year + 1}. Stale inputs: {stale}.")
    try:
        new = project(load(written)).basis
    except InputError as error:
        raise InputError(f"does not run yet; mend it there. {error}", written) from None
    for kind, path in files.items():
        people = new.value(roll_forward_of(new).FILES[kind]).rows(new.valuation_year)["count"].sum()
        _say(f"{path} holds {people:,.0f} people; check that against the expected figures.")
