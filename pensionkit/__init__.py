"""Valuation reports for Korea's public pensions.

The names here are the public API. They load on first use, so that the command line starts at once.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from pensionkit.moved import MovedModules

__version__ = "0.3.0"

if TYPE_CHECKING:  # what editors and type checkers see
    from pensionkit.analysis.balancing import solve
    from pensionkit.analysis.careers.marginal import marginal_rates
    from pensionkit.analysis.careers.moneys_worth import moneys_worth
    from pensionkit.analysis.change import compare
    from pensionkit.basis import Basis, Change, load
    from pensionkit.basis.sections.balancing import Target
    from pensionkit.errors import InputError
    from pensionkit.explore.figures import plot
    from pensionkit.files.reader import read_file
    from pensionkit.projection.career import Career, career_grid
    from pensionkit.projection.debt import pension_debt
    from pensionkit.report.build.report import build_report
    from pensionkit.results import Projection, project, tabulate
    from pensionkit.risk.options import options
    from pensionkit.risk.runner import Runner
    from pensionkit.risk.simulation import Simulation, simulate, simulate_together
    from pensionkit.validation.reconcile import reconcile

_HOMES = {
    "Basis": "basis",
    "Change": "basis",
    "load": "basis",
    "InputError": "errors",
    "read_file": "files.reader",
    "Projection": "results",
    "project": "results",
    "tabulate": "results",
    "plot": "explore.figures",
    "pension_debt": "projection.debt",
    "Career": "projection.career",
    "career_grid": "projection.career",
    "moneys_worth": "analysis.careers.moneys_worth",
    "marginal_rates": "analysis.careers.marginal",
    "compare": "analysis.change",
    "Target": "basis.sections.balancing",
    "solve": "analysis.balancing",
    "options": "risk.options",
    "Runner": "risk.runner",
    "Simulation": "risk.simulation",
    "simulate": "risk.simulation",
    "simulate_together": "risk.simulation",
    "reconcile": "validation.reconcile",
    "build_report": "report.build.report",
}
__all__ = [
    "Basis",
    "Career",
    "Change",
    "InputError",
    "Projection",
    "Runner",
    "Simulation",
    "Target",
    "build_report",
    "career_grid",
    "compare",
    "load",
    "marginal_rates",
    "moneys_worth",
    "options",
    "pension_debt",
    "plot",
    "project",
    "read_file",
    "reconcile",
    "simulate",
    "simulate_together",
    "solve",
    "tabulate",
]


def _load(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


if not TYPE_CHECKING:  # or a checker would take any misspelt name for a real one
    __getattr__ = _load


def __dir__() -> list[str]:
    return __all__


sys.meta_path.append(MovedModules())

if "IPython" in sys.modules:
    import_module("pensionkit.explore.display").register()
