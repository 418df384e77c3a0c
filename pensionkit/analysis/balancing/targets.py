"""How far a projection is from a financial target, and the summary measures of its imbalance."""

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.fund import flow_discounts
from pensionkit.analysis.balancing.levers import Timing
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.balancing import Target
from pensionkit.errors import InputError
from pensionkit.projection import measures
from pensionkit.projection.measures import event_years, opening_fund, receipts
from pensionkit.results import Projection

STEADY_YEARS, REVIEW_STEADY_YEARS = 10, 20
FUND_TARGETS = ("solvent", "fund_ratio", "steady_ratio")


def last_tested_year(basis: Basis, target: Target) -> int:
    if target.year is None:
        return basis.horizon
    return target.year - 1 if target.kind == "solvent" else target.year


def first_tested_year(target: Target, timing: Timing) -> int:
    """A yearly limit holds once the reform is fully in; a fund must last from the start."""
    return timing.start_year if target.kind in FUND_TARGETS else timing.full_year


def years_compared(target: Target) -> int:
    """How far back from its last year a target looks."""
    if target.kind != "steady_ratio":
        return 0
    return REVIEW_STEADY_YEARS if target.as_review else STEADY_YEARS


def check_target(basis: Basis, target: Target, timing: Timing) -> None:
    """Refuse a question that this basis cannot answer."""
    last = last_tested_year(basis, target)
    first = first_tested_year(target, timing) + years_compared(target)
    if target.kind in FUND_TARGETS and basis.fund is None:
        cause = f"has no fund, so the target {target.kind} does not apply; aim at no_deficit or subsidy"
    elif target.kind == "buffer" and basis.fund is not None:
        cause = "has a fund, which is its buffer; aim at solvent or fund_ratio"
    elif not basis.valuation_year < timing.start_year <= basis.horizon:
        cause = f"a reform must start from {basis.valuation_year + 1} to {basis.horizon}"
    elif not 1 <= timing.phase_in <= basis.horizon - timing.start_year + 1:
        cause = f"the phase-in must take from 1 to {basis.horizon - timing.start_year + 1} years"
    elif last > basis.horizon:
        cause = f"the target looks to {last}, past the horizon {basis.horizon}; set a later horizon"
    elif last < first:
        cause = f"the target ends in {last}, before {first}, the first year in which it can be tested"
    else:
        return
    raise InputError(cause, basis.name)


def _net_fund_ratio(projection: Projection, start_year: int) -> pd.Series:
    """The fund less the subsidies since `start_year` with interest, in years of outgo.

    It is the fund ratio until the fund runs out, and then goes on falling, which gives a search its slope.
    """
    table = projection.table.loc[start_year:]
    growth = np.cumprod(1 + projection.environment.fund_return[projection.environment.at(table.index)])
    return (table["fund"] - growth * (table["subsidy"] / growth).cumsum()) / table["outgo"]


def _buffer_ratio(projection: Projection, timing: Timing) -> pd.Series:
    """The balances since the reform began, with interest, in years of outgo.

    The state goes on paying the deficits of the phase-in.
    """
    table, weights = projection.table, value_weights(projection)
    years, balance = table.index.to_numpy(), table["balance"].to_numpy()
    kept = (years >= timing.full_year) | ((years >= timing.start_year) & (balance > 0))
    return np.cumsum(kept * balance * weights) / (table["outgo"] * weights)


def headroom(projection: Projection, target: Target, timing: Timing) -> float:
    """Zero or more if the target is met. In years of outgo; for a subsidy, a fraction of GDP."""
    last = last_tested_year(projection.basis, target)
    table = projection.table.loc[first_tested_year(target, timing) : last]
    if target.kind == "no_deficit":
        return float((table["balance"] / table["outgo"]).min())
    if target.kind == "buffer":
        # The last year's moves in line with a lever, which a search follows far more quickly than the least.
        buffer = _buffer_ratio(projection, timing).loc[table.index]
        return float(buffer.min() if buffer.min() < 0 else buffer.iloc[-1])
    if target.kind == "subsidy":
        return float((target.level or 0) - (table["subsidy"] / table["gdp"]).max())
    # A later reform can rebuild a fund, but cannot undo its having run out.
    since = projection.basis.valuation_year + 1 if target.kind == "solvent" else timing.start_year
    ratio = _net_fund_ratio(projection, since).loc[:last]
    tested = ratio
    if target.as_review:
        outgo = projection.table["outgo"].loc[since:last]
        tested = (ratio * outgo).shift(fill_value=opening_fund(projection.table)[since]) / outgo
    back = years_compared(target)
    spare = tested[last] - (tested[last - back] if back else target.level or 0)
    return float(min(spare, ratio.min()) if ratio.min() < 0 or target.kind == "solvent" else spare)


def outcomes(projection: Projection, since: int | None = None) -> dict[str, float]:
    """The figures that compare reforms; deficits count from `since`. A year that never comes is NaN."""
    table = projection.table.loc[since:]
    events = event_years(table)
    found = {"first_deficit_year": events["first_deficit"] or np.nan}
    if projection.basis.fund is not None:
        found["depletion_year"] = event_years(projection.table)["depletion"] or np.nan
        found["final_fund_ratio"] = measures.fund_ratio(table).iloc[-1]
        found["final_reserve_ratio"] = measures.reserve_ratio(projection.table).iloc[-1]
    found["peak_subsidy_to_gdp"] = (table["subsidy"] / table["gdp"]).max()
    return found


def value_weights(projection: Projection) -> Floats:
    """What a won of each year's flow is worth at the valuation date, at the fund's return."""
    env, basis = projection.environment, projection.basis
    returns = env.fund_return[env.at(np.arange(basis.valuation_year, basis.horizon) + 1)]
    return flow_discounts(returns, basis.economy.flow_timing)


def mean_interest(projection: Projection) -> float:
    """The geometric mean of the nominal rates behind `value_weights`."""
    env = projection.environment
    return float(np.expm1(np.log1p(env.fund_return[env.at(projection.table.index)]).mean()))


def actuarial_balance(projection: Projection, fund_ratio: float | None = None) -> pd.Series:
    """Present values to the horizon as fractions of the present value of payroll.

    The scheme is to end with `fund_ratio` years of outgo: by default 1, or 0 if it has no fund. The level
    premium is the constant share of payroll, from the first projected year, that brings the balance to zero.
    """
    table, basis, env = projection.table, projection.basis, projection.environment
    fund_ratio = float(basis.fund is not None) if fund_ratio is None else fund_ratio
    weights = value_weights(projection)
    payroll = weights @ table["payroll"]
    at_horizon = 1 / np.prod(1 + env.fund_return[env.at(table.index)])
    parts = {
        "opening_fund": basis.fund.opening if basis.fund else 0.0,
        "income_rate": weights @ receipts(table),
        "cost_rate": weights @ table["outgo"],
        "closing_fund": fund_ratio * table["outgo"].iloc[-1] * at_horizon,
    }
    rates = pd.Series(parts) / (payroll or np.nan)
    premium = rates["cost_rate"] + rates["closing_fund"] - rates["opening_fund"]
    rates["actuarial_balance"], rates["level_premium"] = rates["income_rate"] - premium, premium
    return rates.rename("share_of_payroll").rename_axis("measure")
