"""pensionkit solve"""

from __future__ import annotations

import argparse
import math
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pensionkit.cli.basis import add_basis_arguments, chosen_basis
from pensionkit.errors import InputError

if TYPE_CHECKING:
    from pensionkit.analysis.balancing.solver import Solution
    from pensionkit.basis.sections.balancing import Target

LEVERS = ("contribution_rate", "accrual_rate", "start_age", "alpha", "transfer")
EXAMPLES = """examples:
  pensionkit solve nps-2022 --fund-ratio 1 --from 2025
  pensionkit solve tp-2025 --solvent-until 2070 --lever accrual_rate --phase-in 10
  pensionkit solve geps-2025 --subsidy 0.004 --frontier start_age
  pensionkit solve tp-2025 --fund-ratio 1 --delay 10

Exits 1 if no value meets the target; the row then shows the value that comes closest."""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "solve",
        help="find the reform that meets a financial target",
        description="Find the mildest value of one lever that meets a financial target. Rates are fractions.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    lever = {"choices": LEVERS, "metavar": "LEVER", "type": lambda name: name.replace("-", "_")}
    add_basis_arguments(parser)
    parser.add_argument(
        "--lever", default=LEVERS[0], help=f"{', '.join(LEVERS)} (default: the first)", **lever
    )
    parser.add_argument(
        "--from",
        dest="start_year",
        type=int,
        metavar="YEAR",
        help="first year of the reform (default: the second after the valuation date)",
    )
    parser.add_argument(
        "--phase-in", type=int, default=1, metavar="YEARS", help="number of equal yearly steps (default: 1)"
    )

    target = parser.add_argument_group("target (one of these)").add_mutually_exclusive_group(required=True)
    target.add_argument("--solvent-until", type=int, metavar="YEAR", help="no depletion before YEAR")
    target.add_argument("--fund-ratio", type=float, metavar="N", help="a fund of N years' outgo at the end")
    target.add_argument("--no-deficit", action="store_true", help="no deficit once the reform is fully in")
    target.add_argument("--buffer", action="store_true", help="without a fund: surpluses pay later deficits")
    target.add_argument(
        "--steady-ratio", action="store_true", help="a fund ratio at the end no lower than ten years before"
    )
    target.add_argument(
        "--subsidy",
        type=float,
        metavar="SHARE",
        help="a subsidy of at most SHARE of GDP once the reform is fully in",
    )
    parser.add_argument(
        "--until", type=int, metavar="YEAR", help="last year of the target (default: the horizon)"
    )
    parser.add_argument(
        "--as-review",
        action="store_true",
        help="the two ratios as the actuarial review defines them: the opening fund, and twenty steady years",
    )

    extra = parser.add_argument_group("further results (one of these)").add_mutually_exclusive_group()
    extra.add_argument("--delay", type=int, metavar="YEARS", help="a row for each year's delay, up to YEARS")
    extra.add_argument("--frontier", help="a row for each value of this second lever", **lever)
    extra.add_argument(
        "--save", type=Path, metavar="FILE", help="write the answer as a new scenario file (.yaml)"
    )
    parser.add_argument(
        "--at",
        type=float,
        nargs="+",
        metavar="VALUE",
        help="the second lever's values (default: five from the law's)",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write the table as .csv or .xlsx")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from pensionkit.analysis import balancing
    from pensionkit.analysis.balancing.targets import actuarial_balance
    from pensionkit.cli.output import emit
    from pensionkit.results import project

    if options.at and not options.frontier:
        raise InputError("--at gives the values of the lever that --frontier names")
    if options.delay is not None and options.delay < 1:
        raise InputError(f"--delay takes 1 year or more, not {options.delay}")
    target, basis = _target(options), chosen_basis(options)
    lever, timing = options.lever, {"start_year": options.start_year, "phase_in": options.phase_in}
    solution = balancing.solve(basis, lever, target, **timing)
    if options.delay:
        years = range(solution.timing.start_year, solution.timing.start_year + options.delay + 1)
        table = balancing.cost_of_delay(basis, lever, target, years, phase_in=options.phase_in)
    elif options.frontier:
        values = options.at or balancing.frontier_values(basis, options.frontier)
        table = balancing.frontier(basis, lever, target, options.frontier, values, **timing)
    else:
        before = actuarial_balance(project(basis), target.level if target.kind == "fund_ratio" else None)
        table = balancing.tabulate([solution]).assign(**before[["actuarial_balance", "level_premium"]])
    if options.save and solution.reached:
        _save(solution, options.save)
    emit(
        table.astype({name: "Int64" for name in table if name in ("first_deficit_year", "depletion_year")}),
        options.out,
    )
    print(_verdict(solution), file=sys.stderr)
    return 0 if table["reached"].any() else 1


def _target(options: argparse.Namespace) -> Target:
    from pydantic import ValidationError

    from pensionkit.basis.layers import describe
    from pensionkit.basis.sections.balancing import Target

    given: dict[str, Any] = {
        "kind": "no_deficit" if options.no_deficit else "buffer" if options.buffer else "steady_ratio",
        "year": options.until,
    }
    if options.solvent_until is not None:
        if options.until is not None:
            raise InputError("--solvent-until has its own year; leave out --until")
        given = {"kind": "solvent", "year": options.solvent_until}
    for kind in ("fund_ratio", "subsidy"):
        if getattr(options, kind) is not None:
            given |= {"kind": kind, "level": getattr(options, kind)}
    try:
        return Target(**given, as_review=options.as_review)
    except ValidationError as error:
        raise InputError(describe(error)[1], place=f"target {given['kind']}") from None


def _verdict(solution: Solution) -> str:
    from pensionkit.analysis.balancing.levers import lever_for

    def shown(value: float) -> str:
        if solution.lever == "transfer":
            return f"{100 * value:.6g}% of GDP"
        return f"{100 * value:.6g}%" if solution.lever.endswith("rate") else f"{value:g}"

    name, after = solution.lever.replace("_", " "), solution.summary
    lever = lever_for(solution.projection.basis, solution.lever)
    setting = (
        f"{shown(solution.value)} from {solution.timing.start_year} (law: {shown(solution.current_law)})"
    )
    if solution.reached:
        bound = " It is the loosest value searched." if solution.value == lever.loosest else ""
        return f"The target is met with the {name} at {setting}.{bound}"
    best = [f"the subsidy peaks at {after['peak_subsidy_to_gdp']:.2%} of GDP"] * bool(
        after["peak_subsidy_to_gdp"]
    )
    for key, phrase in (
        ("depletion_year", "the fund runs out"),
        ("first_deficit_year", "the first deficit comes"),
    ):
        if not math.isnan(after.get(key, math.nan)):
            best.insert(0, f"{phrase} in {after[key]:.0f}")
    if after.get("final_fund_ratio", 0) > 0:
        best.append(f"the fund ends at {after['final_fund_ratio']:.1f} years' outgo")
    return (
        f"No {name} as far as {shown(lever.strictest)} meets the target. "
        f"The closest is {setting}: {'; '.join(best)}."
    )


def _save(solution: Solution, path: Path) -> None:
    from pensionkit.files.yaml import yaml_text

    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError("a scenario file ends in .yaml", path)
    changes = [{"key": change.key, "set": change.set} for change in solution.changes]
    text = yaml_text({"format": 1, "scenarios": {path.stem: {"changes": changes}}})
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise InputError(f"cannot be created ({error.strerror})", path) from None
    print(f"Wrote {path}; use it with the same --scenario and --set options, if any", file=sys.stderr)
