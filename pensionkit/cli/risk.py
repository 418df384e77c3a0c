"""pensionkit risk"""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING, Any

from pensionkit.cli.basis import OUT_HELP, add_basis_arguments, chosen_basis
from pensionkit.cli.output import emit
from pensionkit.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

    from pensionkit.basis import Basis
    from pensionkit.risk.simulation import Simulation

EXAMPLES = """examples:
  pensionkit risk nps-2022 --table depletion
  pensionkit risk nps-2022 --fan fund --over gdp
  pensionkit risk geps-2014 --compare pre-2015 --paths 200
  pensionkit risk nps-2025 --sweep risk.portfolio.risky_share=0.68,0.5
  pensionkit risk geps-2005 --sweep economy.fund_return=0.07,0.075,0.08

Amounts are won and rates are fractions. low and high bound the Monte Carlo error (95%).
inf is a year beyond the horizon, or a bound that needs more paths.
A scheme without a fund has no reserve, so those measures are left blank."""

_NEED_A_FUND = ["reserve", "extra_rate"]


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "risk",
        help="simulate a basis: ruin, reserve, subsidy at risk and fans",
        description="Simulate random economies and populations, or the model scheme's members.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add_basis_arguments(parser)
    parser.add_argument("--paths", type=int, metavar="N", help="number of paths (default: risk.paths)")
    parser.add_argument("--seed", type=int, metavar="N", help="random seed (default: risk.seed)")
    shown = parser.add_argument_group(
        "result (one of these; default: the summary)"
    ).add_mutually_exclusive_group()
    shown.add_argument("--table", choices=("summary", "depletion", "shares", "paths"))
    shown.add_argument("--fan", metavar="SERIES", help="quantiles by year of fund, outgo, subsidy, ...")
    shown.add_argument("--sweep", metavar="KEY=A,B,...", help="a row for each value of a parameter")
    shown.add_argument(
        "--compare", nargs="+", metavar="SCENARIO", help="a row for the basis and for each scenario"
    )
    parser.add_argument("--over", metavar="SERIES", help="divide the fan by price_index, gdp, payroll, ...")
    parser.add_argument("--workers", type=int, metavar="N", help="local processes (default: one a core)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")
    parser.add_argument("--out", metavar="FILE", help=OUT_HELP)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from pensionkit.drawing.words import Words
    from pensionkit.risk.runner import Runner
    from pensionkit.risk.scheme_paths import risk_of
    from pensionkit.risk.simulation import side_by_side, simulate, simulate_together

    if options.over and not options.fan:
        raise InputError("--over divides the series that --fan names")
    runner = Runner(options.workers, options.scheduler, progress=sys.stderr.isatty())
    basis = chosen_basis(options)
    risk_of(basis)
    given = {"risk.paths": options.paths, "risk.seed": options.seed}
    basis = basis.with_values({key: value for key, value in given.items() if value is not None})
    if options.sweep or options.compare:
        label, variants = _variants(basis, options)
        runs = simulate_together(variants, runner=runner)
        simulation, table = next(iter(runs.values())), side_by_side(runs).rename_axis(label)
        table.loc[[not one.basis.has_fund for one in runs.values()], _NEED_A_FUND] = float("nan")
    else:
        if options.fan:
            # Two paths find a misspelt series before the long run does.
            _table(simulate(basis, 2, Runner(workers=1)), options)
        simulation = simulate(basis, runner=runner)
        table = _table(simulation, options)
    emit(table, options.out)
    risk = risk_of(basis)
    print(f"{risk.paths:,} paths, seed {risk.seed}, confidence {risk.confidence:g}.", file=sys.stderr)
    words = Words.of(basis, "en", "risk")
    left_out = words.join(words.term(f"left_out.{name}") for name in simulation.left_out())
    print(f"The probabilities and their Monte Carlo intervals leave out {left_out}.", file=sys.stderr)


def _variants(basis: Basis, options: argparse.Namespace) -> tuple[str, dict[Any, Basis]]:
    from pensionkit.files.yaml import parse_yaml

    if options.compare:
        return "scenario", {"baseline": basis} | {
            name: basis.with_scenarios(name) for name in options.compare
        }
    key, _, listed = (part.strip() for part in options.sweep.partition("="))
    values = [value.strip() for value in listed.split(",")]
    if not key or not all(values):
        raise InputError(
            f"--sweep takes KEY=A,B,..., such as economy.fund_return=0.05,0.06, not '{options.sweep}'"
        )
    return key, {
        value: basis.with_values({key: parse_yaml(value, f"--sweep {key}").data}) for value in values
    }


def _table(simulation: Simulation, options: argparse.Namespace) -> pd.DataFrame:
    if options.fan:
        return simulation.quantiles(options.fan, options.over).rename(columns="{:.0%}".format)
    if options.table == "paths":
        return simulation.outcomes
    if options.table == "depletion":
        return simulation.depletion()
    if options.table == "shares":
        return simulation.risk_shares()
    summary = simulation.summary()
    if not simulation.basis.has_fund:
        summary.loc[_NEED_A_FUND] = float("nan")
    return summary
