"""The old and new parts of a scheme under the reforms that open personal accounts."""

from __future__ import annotations

import pandas as pd

from pensionkit.analysis.reform import ReformEffects
from pensionkit.results import Projection

_FUNDED = ["fund", "transition_cost", "account_contributions", "account_benefits", "account_fund"]
_NOTIONAL = ["fund", "subsidy", "account_contributions", "account_benefits", "account_balances"]


def account_reforms(effects: ReformEffects) -> dict[str, Projection]:
    """The package, as `after_reform`, and the other reforms, if they open accounts by the horizon."""
    runs = {name: effects.other_runs[name] for name in effects.others}
    if effects.baseline.basis.personal_accounts:
        runs = {}  # they only inherit the baseline's
    if effects.package:
        runs = {"after_reform": effects.ends["after_reform"]} | runs
    return {
        name: run
        for name, run in runs.items()
        if "account_contributions" in run.table and run.table["account_contributions"].any()
    }


def two_parts(run: Projection) -> pd.DataFrame:
    """By year from the accounts' first, the scheme's fund and gap and the accounts' money, over GDP."""
    accounts = run.basis.personal_accounts
    assert accounts is not None
    columns = [name for name in (_FUNDED if accounts.funded else _NOTIONAL) if name in run.table]
    return run.share_of_gdp(columns).loc[accounts.first_year :]
