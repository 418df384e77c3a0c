"""pensionkit options"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pensionkit.cli.basis import BASIS_HELP, OUT_HELP
from pensionkit.cli.output import emit
from pensionkit.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

    from pensionkit.basis import Basis

EXAMPLES = """examples:
  pensionkit options nps-2025 rate-15 replacement-50 rate-15,replacement-50 --out options.xlsx
  pensionkit options nps-2022 --vary law.contribution_rate=0.12,0.15,0.18 --from 2025
  pensionkit options tp-2025 package --vary "economy.fund_return=unchanged,{shift: 0.01}" --chart options.png

Amounts are won and rates are fractions. An empty year does not come within the horizon."""

# Said with every table, as the three kinds of debt are easily taken for one another.
KEY = """Amounts are present values at the end of {year}; state_cost runs to {horizon}.
accrued_debt is for service to date. open_70y_benefits and open_70y_unfunded are NABO's 연금부채 and
미적립부채: they count 70 years of future service and members, and are not accrued debt."""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "options",
        help="set reform options beside the baseline: scenarios, or a grid over parameters",
        description="One row for each option, the baseline first.",
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("basis", metavar="BASIS", help=BASIS_HELP)
    parser.add_argument(
        "scenarios", metavar="SCENARIO", nargs="*", help="a name, a file or FILE:NAME; A,B is both together"
    )
    parser.add_argument(
        "--vary",
        metavar="KEY=V1,V2",
        action="append",
        default=[],
        help="a parameter's values; may be repeated. Every combination is laid over each scenario",
    )
    parser.add_argument(
        "--from",
        dest="from_year",
        type=int,
        metavar="YEAR",
        help="the first year in which varied schedules change (default: two years after the valuation)",
    )
    parser.add_argument("--out", metavar="FILE", help=OUT_HELP)
    parser.add_argument("--chart", metavar="FILE", help="draw sustainability against adequacy: .png or .svg")
    parser.add_argument("--lang", choices=("en", "ko"), default="en", help="the chart's language")
    parser.add_argument("--workers", type=int, metavar="N", help="local processes (default: one a core)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster instead")
    parser.set_defaults(run=run)


def run(given: argparse.Namespace) -> None:
    from pensionkit.basis import load
    from pensionkit.risk.options import options
    from pensionkit.risk.runner import Runner

    _check_ending(given.out, "tables", ".csv", ".xlsx")
    _check_ending(given.chart, "charts", ".png", ".svg")
    runner = Runner(given.workers, given.scheduler, progress=sys.stderr.isatty())
    vary, basis = _grid(given.vary), load(given.basis)
    scenarios = {name: _together(basis, name) for name in given.scenarios}
    table = options(basis, scenarios, vary, given.from_year, runner)
    if given.out is None and sys.stdout.isatty():
        print(_for_a_terminal(table))
    else:
        emit(table, given.out)
    print(KEY.format(year=basis.valuation_year, horizon=basis.horizon), file=sys.stderr)
    if given.chart:
        _draw(table, Path(given.chart), given.lang)


def _check_ending(file: str | None, kind: str, *endings: str) -> None:
    """Before the long run, not after it."""
    if file is not None and Path(file).suffix.lower() not in endings:
        raise InputError(f"{kind} are written as {' or '.join(endings)}", Path(file))


def _together(basis: Basis, given: str) -> str | list[str]:
    whole = "," not in given or given in basis.scenarios or Path(given).is_file()
    return given if whole else [name.strip() for name in given.split(",")]


def _grid(settings: list[str]) -> dict[str, list[Any]]:
    from pensionkit.files.yaml import parse_yaml

    grid = {}
    for setting in settings:
        key, _, listed = (part.strip() for part in setting.partition("="))
        if not key or not all(value.strip() for value in listed.split(",")):
            example = "law.contribution_rate=0.12,0.15"
            raise InputError(f"--vary takes KEY=V1,V2, such as {example}, not '{setting}'")
        if key in grid:
            raise InputError(f"--vary names {key} twice; list all its values at once")
        grid[key] = parse_yaml(f"[{listed}]", f"--vary {key}").data
    return grid


def _for_a_terminal(table: pd.DataFrame) -> str:
    """Numbered options, then their figures in blocks that fit the window, with money in trillions."""
    import shutil

    shown = table.loc[:, :"younger_birth_year"].reset_index(drop=True).astype(float)
    money = ["state_cost", "accrued_debt", "open_70y_benefits", "open_70y_unfunded"]
    shown[money] /= 1e12
    figures = shown.to_string(
        na_rep="",
        float_format=lambda x: f"{x:.0f}" if abs(x) >= 1000 else f"{x:.4g}",
        line_width=shutil.get_terminal_size().columns,
    )
    names = "\n".join(f"{number:<3} {label}" for number, label in enumerate(table.index))
    return f"{names}\n\n{figures}\n\nMoney is in trillion won here, and in won in a file or a pipe."


def _draw(table: pd.DataFrame, path: Path, lang: str) -> None:
    from pensionkit.drawing.plots import Plots
    from pensionkit.drawing.theme import render
    from pensionkit.drawing.words import Words

    figure: Any = Plots(Words(lang, "options")).trade_off(table).figure
    image = render(figure)[path.suffix.lower()[1:]]
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(image)
    except OSError as error:
        raise InputError(f"cannot be written ({error.strerror})", path) from None
    print(f"Wrote {path}", file=sys.stderr)
