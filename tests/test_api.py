"""The public API is pinned in public_api.txt, one promise a line. Add lines; never change or remove one."""

import argparse
import dataclasses
import inspect
import json
import re
import runpy
from pathlib import Path
from pkgutil import resolve_name

import pytest

import pensionkit as pk
from pensionkit.cli import main, parser

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = runpy.run_path(str(ROOT / "tools" / "api_reference.py"))
PINNED = set((ROOT / "tests" / "public_api.txt").read_text(encoding="utf-8").splitlines())


def promises_of(name, found):
    yield name
    if found is not pk.Basis and callable(found):
        if hasattr(found, "model_rebuild"):
            found.model_rebuild()  # pydantic gives a model its signature on first use
        for position, argument in enumerate(inspect.signature(found).parameters.values()):
            place = "keyword" if argument.kind is argument.KEYWORD_ONLY else f"#{position}"
            if argument.name != "self":
                required = " required" * (argument.default is argument.empty)
                yield f"{name} {place} {argument.name}{required}"
    for member, value in REFERENCE["members"](found).items():
        yield from promises_of(f"{name}.{member}", value)
    if dataclasses.is_dataclass(found):
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(found))


def promises(names):
    for name in names:
        yield from promises_of(name, resolve_name(name))
    (commands,) = (action for action in parser()._actions if isinstance(action, argparse._SubParsersAction))
    for command, options in commands.choices.items():
        for action in options._actions[1:]:
            for word in action.option_strings or [action.dest.upper()]:
                yield f"pensionkit {command} {word}" + (" required" if action.required else "")


def test_every_promise_is_kept():
    names = {line for line in PINNED if " " not in line}
    kept = set(promises(name for name in names if name.rpartition(".")[0] not in names))
    # An argument that was required may become optional, but not the reverse.
    assert sorted(line for line in PINNED - kept if line.removesuffix(" required") not in kept) == []
    assert (
        sorted(line for line in kept - PINNED if line.endswith(" required") and line.split()[0] in PINNED)
        == []
    )


def test_everything_public_is_pinned():
    assert sorted(set(promises(REFERENCE["public_names"]())) - PINNED) == []


def test_the_reference_is_current_and_every_function_in_it_is_described():
    assert REFERENCE["PAGE"].read_text(encoding="utf-8") == REFERENCE["page"](), "run tools/api_reference.py"
    assert [name for name in REFERENCE["public_names"]() if not resolve_name(name).__doc__] == []


def test_shipped_notebooks_reach_no_internals():
    internal = r"^from pensionkit\.(engines|basis\.|report\.|\w+\.\w+\.).*"
    for notebook in (ROOT / "notebooks").rglob("*.ipynb"):
        for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
            assert re.findall(internal, "".join(cell["source"]), re.M) == [], notebook.name


def test_editors_see_every_lazy_name():
    source = Path(pk.__file__).read_text(encoding="utf-8")
    typed = re.findall(r"^    from pensionkit\.(\S+) import (.*)", source, re.M)
    assert {name: home for home, names in typed for name in names.split(", ")} == pk._HOMES
    assert sorted(pk._HOMES) == sorted(pk.__all__) and Path(pk.__file__).with_name("py.typed").exists()


@pytest.mark.parametrize("name", ["project", "pension_debt", "moneys_worth", "marginal_rates", "career_grid"])
def test_a_basis_may_be_a_name_or_a_path(name, tmp_path):
    file = tmp_path / "short.yaml"
    file.write_text("format: 1\nextends: nps-2025\nhorizon: 2027\n")
    function = getattr(pk, name)
    assert repr(function(file)) == repr(function(str(file))) == repr(function(pk.load(file)))
    with pytest.raises(pk.InputError, match="nearest is 'nps-2025'"):
        function("nps2025")


def test_a_projection_answers_what_the_command_prints(tmp_path, capsys):
    import pandas as pd

    run = pk.project("tp-2025")
    main(["project", "tp-2025", "--out", str(tmp_path / "command.xlsx")])
    printed = pd.read_excel(tmp_path / "command.xlsx", index_col="year", engine="calamine")
    assert printed.equals(
        pd.read_excel(run.to_excel(tmp_path / "python.xlsx"), index_col="year", engine="calamine")
    )
    assert run.depletion_year == printed.index[printed["fund"] <= 0][0] == run.summary()["depletion_year"]
    assert run.first_deficit_year == printed.index[printed["balance"] < 0][0]
    assert run.debt["debt"][2030] == pytest.approx(printed["debt"][2030])
    row = printed.loc[2050]
    assert run.constant_prices()["outgo"][2050] == pytest.approx(row["outgo"] / row["price_index"])
    assert run.share_of_gdp("debt")["debt"][2050] == pytest.approx(row["debt"] / row["gdp"])


def test_several_projections_side_by_side():
    from matplotlib import pyplot

    basis = pk.load("nps-2025").with_values({"horizon": 2040})
    runs = [pk.project(basis), basis.with_scenarios("rate-15")]
    funds = pk.tabulate(runs, "fund")
    assert list(funds) == list(pk.tabulate(runs).index) == ["nps-2025", "nps-2025 + rate-15"]
    assert [line.get_ydata()[-1] for line in pk.plot(runs).lines] == funds.iloc[-1].tolist()
    assert pk.plot(runs[0].debt, "debt").lines[0].get_ydata()[0] == runs[0].summary()["debt"]
    simulation = pk.simulate(basis, 4)
    assert simulation.plot().lines[0].get_ydata()[-1] == simulation.quantiles("fund")[0.5].iloc[-1]
    pyplot.close("all")


@pytest.mark.usefixtures("warm")
def test_a_changed_basis_is_reported_as_changed(tmp_path):
    changed = (
        pk.load("nps-2025")
        .with_scenarios("rate-15")
        .with_changes(
            [
                {"key": "horizon", "set": 2040},
                {"key": "economy.wage_growth", "shift": 0.01, "from": 2030},
                {"key": "law.indexation.rule.cap", "set": 0.01, "from": 2026},
            ]
        )
    )
    page = pk.build_report(changed, tmp_path / "report", formats=["html"], chapters=["population"])
    assert "Contribution rate of 15%" in page.read_text(encoding="utf-8")
    archived = pk.project(tmp_path / "report" / "inputs").table
    assert archived.to_numpy() == pytest.approx(pk.project(changed).table.to_numpy(), nan_ok=True)


def test_the_accrued_debt_is_still_found_where_it_was_first():
    assert resolve_name("pensionkit.analysis.debt.accrued_debt") is resolve_name(
        "pensionkit.projection.debt.accrued_debt"
    )
