"""The liability as financial statements and the national accounts show it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import pandas as pd

from pensionkit.analysis.change import TIME, compare
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.projection.debt import PARTS, Valuer, accrued_debt, pension_debt
from pensionkit.projection.environment import environment
from pensionkit.results import project

RATES = ("discount_rate", "inflation", "wage_growth")
_STEP = 0.005
_MORTALITY_STEP = 0.1


def on_accounting_basis(basis: BasisLike, rates: Any = None) -> Basis:
    """The basis for one year, by the projected unit credit method, at these nominal rates or else its own.

    `rates` is a basis's `accounting` section, or anything else that has those three attributes.
    """
    basis = load(basis)
    year = basis.valuation_year + 1
    changes: list[dict[str, Any]] = [
        {"key": "debt.method", "set": "projected"},
        {"key": "horizon", "set": year},
    ]
    if rates is not None:
        changes.append({"key": "economy.inflation", "set": rates.inflation, "from": year})
        for name in ("discount_rate", "wage_growth"):
            changes.append({"key": f"economy.{name}", "set": {"nominal": getattr(rates, name)}, "from": year})
    return basis.with_changes(changes)


def liability_note(basis: Basis) -> pd.Series:
    """The pension liability at the valuation date by group and in all, and any retirement allowance's."""
    today = accrued_debt(basis).iloc[0]
    parts = today[list(PARTS)]
    totals = ["debt", "allowance_debt"] if today.get("allowance_debt") else ["debt"]
    return pd.concat([parts[parts > 0], today[totals]]).rename_axis("liability")


def movement(basis: Basis, previous: Basis | None = None) -> pd.Series:
    """From the opening liability to the closing one, in the year that ends at the valuation date.

    That needs the `previous` year's valuation; without it, it is what the first projected year brings.
    The series is named after its year. Benefits are negative, and so is a gain.
    """
    start = previous or basis
    year = start.valuation_year + 1
    debt = pension_debt(start)
    moves = {"opening_debt": debt["debt"].iloc[0], "normal_cost": debt.at[year, "normal_cost"]}
    moves |= {"interest": debt.at[year, "interest"], "benefits_paid": -debt.at[year, "benefits"]}
    closing = debt.at[year, "debt"]
    if previous:
        steps = compare(previous, basis).steps["debt"].drop(["old", *TIME])
        closing = steps.pop("new")
        moves["amendments"] = steps.get("law", 0.0)
        moves["financial_assumptions"] = steps.filter(RATES).sum()
        moves["experience_loss"] = steps.filter(["prices", "pay_rises", "people", "residual"]).sum()
        moves["other_assumptions"] = steps.sum() - sum(list(moves.values())[-3:])
    return pd.Series(moves | {"closing_debt": closing}, name=year).rename_axis("movement")


def liability_sensitivity(basis: Basis) -> pd.DataFrame:
    """The pension liability's relative change when one assumption alone is `lower` or `higher`.

    Each nominal rate moves by half a point, and death rates by a tenth.
    """
    env, valuer, rows = environment(basis), Valuer(), {}
    later = env.years > basis.valuation_year

    def debt(of: Basis, **rates: Any) -> float:
        return float(valuer(of, replace(env, **rates) if rates else None)["debt"].iloc[0])

    for name in RATES:
        rows[name] = [debt(basis, **{name: getattr(env, name) + step * later}) for step in (-_STEP, _STEP)]
    lives = {"key": "mortality.multiplier", "from": basis.valuation_year + 1}
    rows["mortality"] = [
        debt(basis.with_changes(lives | {"scale": 1 + s * _MORTALITY_STEP})) for s in (-1, 1)
    ]
    return (pd.DataFrame(rows, ["lower", "higher"]).T / debt(basis) - 1).rename_axis("assumption")


def supplementary_table(basis: Basis, moves: pd.Series, previous: Basis | None = None) -> pd.Series:
    """Table 29 of ESA 2010 for the year of `moves`, by the table's own rows, `esa_1` to `esa_10`.

    What contributions do not pay of the year's accrual is the employer's imputed contribution (2.2) in a
    scheme for staff, and an other actuarial change (3) in social security. Flows are the projection's.
    """
    flows = project(previous or basis).table.loc[moves.name]
    own = flows["member_contributions"] + flows.get("other_contributions", 0)
    charges = flows["outgo"] - flows["benefits"]
    unpaid = moves["normal_cost"] + moves.get("experience_loss", 0) + charges - flows["income"]
    imputed, other = (unpaid, 0.0) if basis.for_staff else (0.0, unpaid)
    contributed = flows["income"] + imputed + moves["interest"] - charges
    rows = {
        "1": moves["opening_debt"],
        "2": contributed,
        "2.1": flows["income"] - own,
        "2.2": imputed,
        "2.3": own,
        "2.4": moves["interest"],
        "2.5": charges,
        "3": other,
        "4": -moves["benefits_paid"],
        "5": contributed + other + moves["benefits_paid"],
        "6": 0.0,  # transfers between schemes are not modelled
        "7": moves.get("amendments", 0.0),
        "8": moves.get("financial_assumptions", 0.0),
        "9": moves.get("other_assumptions", 0.0),
        "10": moves["closing_debt"],
    }
    return pd.Series(rows, name=moves.name).rename_axis("row").rename(lambda row: f"esa_{row}")
