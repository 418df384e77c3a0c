"""Names that a release promised and that have since moved. The old imports resolve through this table."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# An old module, and the modules in which its names are now looked up, in order.
MOVED: dict[str, tuple[str, ...]] = {
    "analysis.backtest": ("validation.backtest",),
    "analysis.career": ("projection.career",),
    "analysis.career_flows": ("analysis.careers.flows",),
    "analysis.career_rights": ("analysis.careers.rights",),
    "analysis.deferral_members": ("analysis.deferral.members",),
    "analysis.deferral_values": ("analysis.deferral.values",),
    "analysis.levers": ("analysis.balancing.levers",),
    "analysis.marginal": ("analysis.careers.marginal",),
    "analysis.moneys_worth": ("analysis.careers.moneys_worth",),
    "analysis.opening_people": ("analysis.people",),
    "analysis.targets": ("analysis.balancing.targets",),
    "basis.balancing": ("basis.sections.balancing",),
    "basis.data_checks": ("yearly.data_checks",),
    "basis.documents": ("basis.layers",),
    "basis.outcomes": ("validation.outcomes",),
    "basis.published": ("validation.published",),
    "basis.risk": ("basis.sections.risk",),
    "benefits": (),
    "benefits.national": ("engines.national.formulas", "engines.national.benefits"),
    "benefits.occupational": ("engines.occupational.benefits", "engines.occupational.service"),
    "projection.events": ("projection.measures",),
    "projection.model_scheme": (),
    "projection.model_scheme.expectation": ("engines.model_scheme.expectation",),
    "projection.model_scheme.terms": ("engines.model_scheme.terms",),
    "projection.model_scheme.values": ("engines.model_scheme.values",),
    "projection.result": ("results",),
    "report.archive": ("report.build.archive",),
    "report.changed_inputs": ("report.writing.changed_inputs",),
    "report.describe": ("report.writing.describe",),
    "report.findings": ("report.writing.findings",),
    "report.reconciled": ("report.writing.reconciled",),
    "report.theme": ("drawing.theme",),
    "report.words": ("drawing.words",),
    "report.writing.chapter": ("report.chapter",),
    **{
        f"report.writing.{name}": (f"drawing.{name}",)
        for name in ("axes", "fonts", "plots", "tables", "theme", "units", "words")
    },
    "validation.beside": ("validation.printed_tables",),
    "validation.kdi_experience": ("validation.studies.kdi_experience",),
}
# Names that have left a module which is still there, and the module that now has each.
LEFT: dict[str, dict[str, str]] = {
    "analysis.debt": dict.fromkeys(
        ("METHODS", "accrued_debt", "has_debt", "pension_debt"), "projection.debt"
    ),
    "engines.national.formulas": {"old_age_pension": "engines.national.benefits"},
    "projection": {"Projection": "results", "project": "results"},
}


def moved_names(module: str) -> Callable[[str], Any]:
    """A module's `__getattr__`, which finds the names that have left it."""
    homes = LEFT[module.partition(".")[2]]

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module '{module}' has no attribute '{name}'")
        return getattr(import_module(f"{__package__}.{homes[name]}"), name)

    return find


class MovedModules:
    """An import hook. It stands last in `sys.meta_path`, so a real module always comes first."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != __package__ or old not in MOVED:
            return None
        return ModuleSpec(name, self, is_package=not MOVED[old])  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for home in reversed(MOVED[module.__name__.partition(".")[2]]):
            names = vars(import_module(f"{__package__}.{home}"))
            vars(module).update({name: value for name, value in names.items() if name[0] != "_"})
