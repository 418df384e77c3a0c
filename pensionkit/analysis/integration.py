"""New civil servants and teachers in the National Pension: each scheme's side, and the state's total."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from pensionkit.analysis.balancing.targets import mean_interest, value_weights
from pensionkit.analysis.careers.moneys_worth import moneys_worth
from pensionkit.basis import Basis
from pensionkit.errors import InputError
from pensionkit.projection.engine import engine_of
from pensionkit.projection.measures import event_years
from pensionkit.results import project

AS_EMPLOYER = "as_employer"


def integration_year(basis: Basis) -> int | None:
    """The year of the first such reform that the basis lists, unless it is the basis's own law."""
    omitted = basis.report.omitted_reforms or ()
    for name, scenario in basis.scenarios.items():
        if name not in omitted and any(change.key.startswith("integration") for change in scenario.changes):
            reform = basis.with_scenarios(name).integration
            if reform and not basis.integration and reform.from_year <= basis.horizon:
                return reform.from_year
    return None


def integrated(bases: Sequence[Basis], from_year: int) -> list[Basis]:
    """Each basis with the reform. The recruits who move are those of the closing bases' files."""
    closing, receiving = _sides(bases)
    terms = {
        "from_year": from_year,
        "closing": [str(basis.files[0]) for basis in closing],
        "receiving": str(receiving.files[0]),
    }
    return [basis.with_values({"integration": terms}) for basis in bases]


def _sides(bases: Sequence[Basis]) -> tuple[list[Basis], Basis]:
    closing = [basis for basis in bases if engine_of(basis).recruits]
    others = [basis for basis in bases if not engine_of(basis).recruits]
    if not closing or len(others) != 1:
        raise InputError("needs the National Pension and an occupational scheme", place="integration")
    return closing, others[0]


@dataclass(frozen=True, repr=False)
class IntegrationEffect:
    """By the years that all schemes project, in current won.

    `changes` has columns by (members, income or outgo; scheme). `state` has them by (before_reform or
    after_reform; a scheme, AS_EMPLOYER or total): its burden in each, and what it pays to the National
    Pension as the recruits' employer. `weights` discount at `interest`, the first basis's fund return.
    """

    changes: pd.DataFrame
    state: pd.DataFrame
    gdp: pd.Series
    weights: pd.Series
    interest: float
    depletion: dict[str, tuple[int, int]]  # before and after, for the funds that run out under both

    def state_change(self) -> pd.DataFrame:
        """What the reform adds to each part of `state`, as a share of GDP."""
        return (self.state["after_reform"] - self.state["before_reform"]).div(self.gdp, axis=0)

    def running_value(self) -> pd.DataFrame:
        """The present value of what the reform has added to each part of `state` by each year."""
        return (self.state["after_reform"] - self.state["before_reform"]).mul(self.weights, axis=0).cumsum()

    def values(self) -> pd.DataFrame:
        """The present value of each part of `state`, and the `difference`."""
        sums = {side: self.weights @ self.state[side] for side in ("before_reform", "after_reform")}
        return pd.DataFrame(sums | {"difference": sums["after_reform"] - sums["before_reform"]})


def integration_effect(bases: Sequence[Basis], from_year: int) -> IntegrationEffect:
    """The state is taken to meet every shortfall, and to go on paying the recruits' retirement allowance."""
    runs, reformed = [project(basis) for basis in bases], integrated(bases, from_year)
    years = pd.concat([run.table["gdp"] for run in runs], axis=1, join="inner").index
    before: dict[str, pd.DataFrame] = {run.basis.scheme: run.table.loc[years] for run in runs}
    after: dict[str, pd.DataFrame] = {basis.scheme: project(basis).table.loc[years] for basis in reformed}
    closing, receiving = _sides(reformed)

    career = moneys_worth(receiving).iloc[0]
    employers_share = 1 - career["member_contributions"] / career["contributions"]
    as_employer = pd.Series(0.0, years)
    for basis in closing:
        alone = project(receiving.with_values({"integration.closing": [str(basis.files[0])]})).table
        paid_in, own = alone["income"][years] - before[receiving.scheme]["income"], before[basis.scheme]
        # The state bears the same part of the employers' contributions as it did.
        states_part = own["state_contributions"] / (
            own["state_contributions"] + own["employer_contributions"]
        )
        as_employer += paid_in * employers_share * states_part.fillna(0)

    def burden(tables: dict[str, pd.DataFrame], employer: pd.Series) -> pd.DataFrame:
        parts = {name: _paid(table) + _allowance(before[name]) for name, table in tables.items()}
        table = pd.DataFrame(parts | {AS_EMPLOYER: employer})
        return table.assign(total=table.sum(axis=1))

    spent = {name: [event_years(side[name]).get("depletion") for side in (before, after)] for name in before}
    shown = ["members", "income", "outgo"]
    changes = pd.concat({name: (after[name] - before[name])[shown] for name in before}, axis=1)
    state = {"before_reform": burden(before, 0 * as_employer), "after_reform": burden(after, as_employer)}
    return IntegrationEffect(
        changes.swaplevel(axis=1)[shown],
        pd.concat(state, axis=1),
        before[bases[0].scheme]["gdp"],
        pd.Series(value_weights(runs[0]), runs[0].table.index)[years],
        mean_interest(runs[0]),
        {name: (was, now) for name, (was, now) in spent.items() if was and now},
    )


def _paid(table: pd.DataFrame) -> pd.Series:
    return table.filter(["state_contributions", "state_transfer", "subsidy"]).sum(axis=1)


def _allowance(table: pd.DataFrame) -> pd.Series | float:
    """The rest of the government's burden, which the reform leaves as it was."""
    return table["government_burden"] - _paid(table) if "government_burden" in table else 0.0
