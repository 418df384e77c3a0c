"""The tables of Kim and Song's study of the Government Employees Pension."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from pensionkit.basis import Basis
from pensionkit.engines.model_scheme import values
from pensionkit.engines.model_scheme.accounts import fund_by_year
from pensionkit.engines.model_scheme.expectation import BENEFITS, scheme_flows
from pensionkit.engines.model_scheme.terms import terms_of
from pensionkit.results import project
from pensionkit.risk.runner import Runner
from pensionkit.risk.simulation import simulate, simulate_together


def expectations_of_life(
    basis: Basis, ages: list[int], dying_before: int, likelihood_c: float
) -> pd.DataFrame:
    """Curtate expectations among those who die before an age, by the paper's two laws and our table."""
    alive, laws = values.mortality_laws(basis)
    chosen, last = laws["basis_law"], alive.get(dying_before, 0)
    columns = {
        "life_table": [
            (alive.loc[age + 1 : dying_before] - last).sum() / (alive[age] - last) for age in ages
        ],
        "likelihood": replace(chosen, c=likelihood_c).curtate_expectation(ages, dying_before),
        "least_squares": chosen.curtate_expectation(ages, dying_before),
    }
    return pd.DataFrame(columns, ages)


def oldest_ages(basis: Basis, ages: list[int]) -> pd.DataFrame:
    law = terms_of(values.as_model_scheme(basis)).mortality
    return pd.DataFrame({"expectation": law.curtate_expectation(ages)}, ages)


def refitted_laws(basis: Basis) -> pd.DataFrame:
    return pd.DataFrame({name: vars(law) for name, law in values.mortality_laws(basis)[1].items()}).T


def lump_sum_or_annuity(basis: Basis) -> pd.DataFrame:
    return values.lump_sum_or_annuity(basis)


def values_within_run(basis: Basis) -> pd.DataFrame:
    """Values of the payments that fall within the length of the fund's run."""
    return values.expected_values(basis, terms_of(values.as_model_scheme(basis)).months)


def values_under(basis: Basis, scenario: str) -> pd.DataFrame:
    return values.expected_values(basis.with_scenarios(scenario))


def balancing_rates(basis: Basis) -> pd.DataFrame:
    """The least whole percent at which contributions exceed benefits, and the values at that rate."""
    table = values.expected_values(basis)
    rate = (np.floor(100 * table.balancing_rate) + 1) / 100
    return table.assign(rate=rate, contributions=table.benefits * rate / table.balancing_rate)


def _final_fund(basis: Basis) -> Callable[[float], float]:
    """The expected final fund as a function of the return, on which no cash flow depends."""
    scheme = values.as_model_scheme(basis)
    flows = scheme_flows(scheme.model, terms := terms_of(scheme))
    income = terms.contribution_rate * flows["contributory_pay"]
    outgo = np.sum([flows[name] for name in BENEFITS], axis=0)
    return lambda rate: float(
        fund_by_year(income, outgo, rate, scheme.model.conventions.fund_compounding)[-1]
    )


def final_funds(basis: Basis, lowest: float, highest: float, step: float) -> pd.DataFrame:
    returns = np.arange(lowest, highest + step / 2, step)
    return pd.DataFrame({"fund": map(_final_fund(basis), returns)}, [f"{rate:.3f}" for rate in returns])


def break_even_return(basis: Basis) -> pd.DataFrame:
    fund, highest = _final_fund(basis), 0.4
    rate = brentq(fund, 0, highest) if fund(0) * fund(highest) < 0 else np.nan
    return pd.DataFrame({"return": [rate]}, ["threshold"])


def outgo_shares(basis: Basis) -> pd.DataFrame:
    outgo = project(basis).table[list(BENEFITS)].sum()
    outgo["lump_sum"] += outgo.pop("supplement")
    return (outgo / outgo.sum()).to_frame("share")


def distribution(basis: Basis, outcome: str, paths: int) -> pd.DataFrame:
    """Statistics of the reserve or the subsidy, which the paper prints as negative amounts."""
    sample = -simulate(basis, paths, Runner(workers=1)).outcomes[outcome]
    return sample.describe([0.05, 0.25, 0.5, 0.75]).to_frame("amount")


def ruin_probabilities(basis: Basis, returns: list[float], paths: int) -> pd.DataFrame:
    variants = {"baseline": basis} | {name: basis.with_scenarios(name) for name in basis.scenarios}
    variants |= {
        f"return-{100 * rate:g}": basis.with_values({"economy.fund_return": rate}) for rate in returns
    }
    runs = simulate_together(variants, paths, Runner(workers=1))
    return pd.Series({name: run.outcomes.ruined.mean() for name, run in runs.items()}).to_frame("probability")
