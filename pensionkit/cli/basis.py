"""Commands on one basis: list, check, project, reconcile, calibrate."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pensionkit.cli.output import emit
from pensionkit.errors import InputError

if TYPE_CHECKING:
    from pensionkit.basis import Basis

BASIS_HELP = "a shipped basis's name, or the path of your own"
OUT_HELP = "write the table to this .csv or .xlsx file"


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("list", help="list the shipped bases, or one basis's scenarios")
    parser.add_argument("basis", metavar="BASIS", nargs="?", help=BASIS_HELP)
    parser.set_defaults(run=_list)

    parser = commands.add_parser("check", help="check a basis, its files and its scenarios")
    parser.add_argument("basis", metavar="BASIS", help=BASIS_HELP)
    parser.set_defaults(run=_check)

    parser = commands.add_parser("project", help="project a basis: one row a year, in current won")
    add_basis_arguments(parser)
    parser.add_argument("--out", metavar="FILE", help=OUT_HELP)
    parser.set_defaults(run=_project)

    parser = commands.add_parser(
        "reconcile", help="set published figures beside ours; exit 1 if one is missed"
    )
    parser.add_argument("basis", metavar="BASIS", help=BASIS_HELP)
    parser.add_argument("--out", metavar="FILE", help=OUT_HELP)
    parser.set_defaults(run=_reconcile)

    parser = commands.add_parser("calibrate", help="refit a basis's fitted inputs to the published figures")
    parser.add_argument("basis", metavar="BASIS", help=BASIS_HELP)
    parser.add_argument("--out", metavar="FILE", help="write a new .yaml basis with the fitted values")
    parser.set_defaults(run=_calibrate)


def add_basis_arguments(parser: Any) -> None:
    parser.add_argument("basis", metavar="BASIS", help=BASIS_HELP)
    parser.add_argument(
        "--scenario",
        metavar="NAME",
        action="append",
        default=[],
        help="a scenario's name, its file, or FILE:NAME for one of several in a file; may be repeated",
    )
    parser.add_argument(
        "--set",
        metavar="KEY=VALUE",
        action="append",
        default=[],
        help="set a parameter, after the scenarios; may be repeated",
    )


def _settings(options: Namespace) -> dict[str, Any]:
    from pensionkit.files.yaml import parse_yaml

    values = {}
    for setting in options.set:
        key, _, value = setting.partition("=")
        if not (key.strip() and value.strip()):
            raise InputError(f"--set takes KEY=VALUE, such as economy.inflation=0.02, not '{setting}'")
        values[key.strip()] = parse_yaml(value, f"--set {key}").data
    return values


def chosen_basis(options: Namespace) -> Basis:
    """The basis of `add_basis_arguments`, under its scenarios and settings."""
    from pensionkit.basis import load

    values = _settings(options)
    basis = load(options.basis).with_scenarios(*options.scenario)
    if basis.applied:
        print(
            f"Starts from {_starting_law(basis)}; applied in order: {', '.join(basis.applied)}.",
            file=sys.stderr,
        )
    changed = basis.with_values(values)
    for key in values:
        _warn_of_dates(key, basis, changed)
    return changed


def _starting_law(basis: Basis) -> str:
    from pensionkit.basis.composition import starting_points

    titles = {name: basis.scenarios[name].title for name in starting_points(basis.scenarios, basis.applied)}
    named = [f"'{name}'" + (f" ({title.en})" if title else "") for name, title in titles.items()]
    return " and ".join(named) or f"the law of {basis.name}"


def _warn_of_dates(key: str, before: Basis, after: Basis) -> None:
    """A setting has no first year, which a reform nearly always needs."""
    from pensionkit.actuarial.schedule import Schedule

    parent, _, last = key.rpartition(".")
    try:
        one_point = last.isdigit() and isinstance(before.value(parent), Schedule)
        old, new = (basis.value(parent if one_point else key) for basis in (before, after))
    except InputError:  # a key that is new
        return
    if not (isinstance(old, Schedule) and isinstance(new, Schedule) and new.by == "year"):
        return
    past = range(before.valuation_year - 40, before.valuation_year + 1)
    if one_point and new.keys[-1] > int(last):
        following = next(year for year in new.keys if year > int(last))
        print(f"Note: {key} holds only until the schedule's next value, in {following}.", file=sys.stderr)
    elif key.startswith("law.") and (old.at(past) != new.at(past)).any():
        print(
            f"Note: {key} changes past years too. For a reform, use a scenario with 'from'.", file=sys.stderr
        )


def _list(options: Namespace) -> None:
    import pandas as pd

    from pensionkit.basis import load
    from pensionkit.basis.layers import shipped_bases

    rows: list[tuple[Any, ...]]
    if options.basis:
        scenarios = load(options.basis).scenarios.items()
        rows = [
            (name, one.kind, one.parent or "", one.title.en if one.title else "") for name, one in scenarios
        ]
        emit(pd.DataFrame(rows, columns=["scenario", "kind", "parent", "title"]))
    else:
        rows = [
            (b.name, b.valuation_year, b.title.en, " ".join(b.scenarios)) for b in map(load, shipped_bases())
        ]
        table = pd.DataFrame(rows, columns=["basis", "valuation_year", "title", "scenarios"])
        emit(table.drop(columns="scenarios") if sys.stdout.isatty() else table)


def _check(options: Namespace) -> None:
    from collections import Counter

    from pensionkit.basis import load
    from pensionkit.report.writing.description import check_scheme
    from pensionkit.results import project
    from pensionkit.validation.published import publications
    from pensionkit.yearly.data_checks import findings, live_sources

    basis = load(options.basis)
    for name in basis.scenarios:
        basis.with_scenarios(name)
    if basis.reform:
        basis.with_scenarios(*filter(None, (basis.reform.before, basis.reform.after)))
    publications(basis)
    check_scheme(basis)
    for line in findings(basis):
        print(line, flush=True)
    project(basis)
    tags = Counter(source.tag for source in live_sources(basis).values())
    print(f"{basis.name} is valid: it runs to {basis.horizon}; {len(basis.scenarios)} scenarios apply.")
    print("Inputs: " + ", ".join(f"{count} {tag}" for tag, count in tags.most_common()))


def _project(options: Namespace) -> None:
    from pensionkit.results import project

    run = project(chosen_basis(options))
    table = run.to_frame()
    for name, without in _each_left_out(options, run.basis).items():
        other = project(without)
        if other.table.equals(run.table) and other.to_frame().equals(table):
            print(f"Note: {name} changes nothing in this projection.", file=sys.stderr)
    emit(table, options.out)


def _each_left_out(options: Namespace, basis: Basis) -> dict[str, Basis]:
    """The basis without its settings, and without each scenario that nothing else brings with it."""
    import logging
    from contextlib import suppress

    names, found = options.scenario, {}
    logging.disable(logging.WARNING)  # the user has been told already
    try:
        if options.set:
            found["--set"] = basis.original.with_scenarios(*names)
        for name in names:
            with suppress(InputError):  # the others cannot do without it
                rest = basis.original.with_scenarios(*(other for other in names if other != name))
                if set(rest.applied) != set(basis.applied):
                    found[f"--scenario {name}"] = rest.with_values(_settings(options))
    finally:
        logging.disable(logging.NOTSET)
    return found


def _reconcile(options: Namespace) -> int:
    from pensionkit.basis import load
    from pensionkit.validation.reconcile import missed, reconcile

    rows = reconcile(load(options.basis))
    emit(rows, options.out)
    misses, errata = missed(rows), rows["role"] == "erratum"
    judged = int((rows["ok"].notna() & ~errata).sum())
    summary = f"{judged - len(misses)} of {judged} figures are within tolerance"
    print(
        f"{summary}; {errata.sum()} errata, {len(rows) - judged - errata.sum()} shown only.", file=sys.stderr
    )
    for table, count in misses.groupby("table", sort=False).size().items():
        print(f"Missed in table {table}: {count}", file=sys.stderr)
    return int(len(misses) > 0)


def _calibrate(options: Namespace) -> None:
    from pensionkit.basis import load
    from pensionkit.basis.writing import extension_text
    from pensionkit.validation.calibrate import calibrate, fitted_values

    def progress(runs: int, error: float) -> None:
        if runs % 50 == 0:
            print(f"{runs} runs, error {error:.3f} tolerances", file=sys.stderr)

    basis, out = load(options.basis), options.out and Path(options.out)
    if out and (out.exists() or out.suffix.lower() not in (".yaml", ".yml") or not out.parent.is_dir()):
        raise InputError("--out takes a new .yaml file in a folder that exists", out)
    fit = calibrate(basis, progress)
    emit(fit.inputs)
    print(
        f"Root mean square error: {fit.error_before:.3f} tolerances now, {fit.error_after:.3f} fitted.",
        file=sys.stderr,
    )
    if out:
        source = {"tag": "fitted", "note": "pensionkit calibrate"}
        out.write_text(
            extension_text(basis, fitted_values(basis, fit.inputs["fitted"].to_numpy()), source, out.parent),
            encoding="utf-8",
        )
        print(f"Wrote {out}", file=sys.stderr)
