"""Each engine assembles a pension once: one edit to `entitlement` moves every result."""

import sys

import pytest

import pensionkit as pk
from pensionkit.engines.national import benefits as national
from pensionkit.engines.occupational import benefits as occupational

# Nobody has a pension yet, or takes anything else, so every benefit is an entitlement's pension.
ONLY_NEW_PENSIONS = {
    "geps-2025": {
        "pensioners": {},
        "law.lump_sum": None,
        "law.allowance": None,
    },
    "nps-2025": {f"pensioners.{kind}.count": 0 for kind in ("old_age", "disability", "survivors")}
    | {"law.minimum_service": 0, "law.amounts.spouse_supplement": None, "law.earnings_test": None}
    | {"law.replacement_rate": 0.1},  # far below the limit
}


def edit(monkeypatch, module, change):
    """As an edit of the source would, wherever the function has been imported."""
    sound = module.entitlement

    def edited(*given, **named):
        earned = sound(*given, **named)
        return earned._replace(pension=change(earned.pension))

    for name, user in list(sys.modules.items()):
        if name.startswith("pensionkit.") and vars(user).get("entitlement") is sound:
            monkeypatch.setattr(user, "entitlement", edited)


def results(basis):
    run = pk.project(basis)
    debt, by_method = run.debt.iloc[0], ["debt_projected", "debt_accumulated", "debt_prorated"]
    return {
        "outgo": run.table["benefits"].sum(),
        **debt[[*by_method, "closed_group_benefits"]],
        "normal_cost": run.debt["normal_cost"].iloc[1],
        "path": pk.simulate(basis, 2, pk.Runner(workers=1)).yearly["outgo"].sum().sum(),
        "money's worth": pk.moneys_worth(basis)["benefits"].item(),
        "marginal rate": pk.marginal_rates(basis, ages=[45])["benefit_rate"].item(),
        "open system": debt["open_system_benefits"],
    }


@pytest.mark.parametrize(("name", "module"), [("geps-2025", occupational), ("nps-2025", national)])
def test_halving_the_pension_halves_every_result(monkeypatch, name, module):
    no_costs = {"administration": {}} if module is national else {}
    basis = pk.load(name).with_values(ONLY_NEW_PENSIONS[name] | no_costs | {"horizon": 2045})
    before = results(basis)
    edit(monkeypatch, module, lambda pension: pension / 2)
    assert results(basis) == pytest.approx({key: value / 2 for key, value in before.items()}, rel=1e-5)
    assert min(before.values()) > 0
