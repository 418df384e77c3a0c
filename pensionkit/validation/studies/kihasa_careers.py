"""Chapters V and VI of KIHASA (1999): money's worth and marginal net contribution rates.

Each chapter has its own economy, apart from the report's projection. They are stated here.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd
from scipy.special import expit

from pensionkit.actuarial.arrays import Floats
from pensionkit.analysis.careers.marginal_formulas import Member, national_rate, occupational_rate
from pensionkit.analysis.careers.moneys_worth import moneys_worth
from pensionkit.engines.national import formulas as national
from pensionkit.engines.national.benefits import claim_factor
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.files.mortality_model import national_logits
from pensionkit.projection.career import HOUSEHOLDS, Career

YEAR = 1999

# Chapter V: twenty years from 40, then fifteen of pension and seven of survivor's pension, in real terms.
AVERAGE_INCOME, PAY_GROWTH = 1_270_000, 0.04
CHAPTER_V = {
    "economy.real": [],
    "economy.inflation": 0,
    "economy.wage_growth": PAY_GROWTH,
    "economy.discount_rate": 0.06,
    "earnings.expected_rise": PAY_GROWTH,
    "law.start_age": 60,
    "law.contribution_rate": {
        1988: 0.03,
        1993: 0.06,
        1998: 0.09,
        2010: 0.1155,
        2015: 0.141,
        2020: 0.166,
        2025: 0.191,
    },
    "law.regional_relief": {"linear": {1999: 0.06, 2005: 0}},
    # The chapter's average is of incomes in 1999, and so the A value of pensions that start a year later.
    "law.amounts.average_income": AVERAGE_INCOME / (1 + PAY_GROWTH),
    "careers": {
        "payments": {"frequency": "yearly", "due": "advance"},
        "lifetime": "fixed",
        "term": 15,
        "survivor_term": 7,
    },
}

# Chapter VI: real rates, the national life table of 1995 to the age of 100, and a wife two years younger.
AGES, WAGE_GROWTH, INTEREST, LIFE_TABLE_YEAR, LAST_AGE, AGE_GAP = (30, 40, 50), 0.02, 0.04, 1995, 100, 2
QUINTILE_INCOMES = {"I": 0.3, "II": 0.6, "III": 1.0, "IV": 1.3, "V": 2.2}
# The civil servant of 1999, who leaves at 60 after thirty years. Lump sums are in years of final pay.
CLAIM_AGE, SERVICE, CONTRIBUTION_RATE, REPLACEMENT, SURVIVOR_SHARE = 60, 30, 0.15, 0.7, 0.7
ALLOWANCE, LUMP_SUM = SERVICE * 0.6 / 12, SERVICE * (1.5 + 0.01 * (SERVICE - 5)) / 12


def balances(basis: NationalBasis, members: dict[str, dict]) -> pd.DataFrame:
    """Tables V-1 to V-4. Each member has an `entry_year`, a monthly `income` in 1999, and may be `regional`.

    One who is `private` pays the same into an annuity that, as the report assumes, is sold at cost.
    """
    given = pd.DataFrame.from_dict(members, orient="index").reindex(
        columns=["entry_year", "income", "regional", "private"]
    )
    career = Career(
        entry_year=given["entry_year"],
        entry_age=40,
        service=20,
        spouse=True,
        income=given["income"].fillna(AVERAGE_INCOME) / AVERAGE_INCOME,
        regional=given["regional"].eq(True),
    )
    worth = moneys_worth(basis.with_values(CHAPTER_V), career).set_axis(list(members))
    bought = (worth["private_pension"] / worth["first_pension"]).where(
        given["private"].eq(True).to_numpy(), 1.0
    )
    paid, benefits = worth["contributions"], worth["benefits"] * bought
    return pd.DataFrame(
        {
            "contributions": paid,
            "benefits": benefits,
            "net_transfer": benefits - paid,
            "benefit_ratio": benefits / paid,
        }
    )


def life_table() -> Floats:
    return expit(national_logits(np.array([LIFE_TABLE_YEAR], float))[0, :, : LAST_AGE + 2])


def national_rates(
    basis: NationalBasis, interest: Sequence[float] = (INTEREST,), claim_age: int = CLAIM_AGE
) -> pd.DataFrame:
    """Tables VI-1 and VI-2, with rows such as "4% 30"."""
    return pd.concat(
        _by_household(f"{rate:.0%}", lambda member: _national(basis, member), rate, claim_age)
        for rate in interest
    )


def civil_service_rates(basis: NationalBasis) -> pd.DataFrame:
    """Table VI-3."""
    parts = {"pension": _pension, "lump sum": _lump_sum, "national": lambda member: _national(basis, member)}
    return pd.concat(_by_household(name, rate) for name, rate in parts.items())


def national_proposal(basis: NationalBasis) -> pd.DataFrame:
    """Table VI-4, for a married man: by income quintile and age."""
    incomes = QUINTILE_INCOMES | {"current": np.inf}
    rates = {
        age: {name: _national(basis, _member(age), income) for name, income in incomes.items()}
        for age in AGES
    }
    return pd.DataFrame(rates)


def civil_service_proposal(basis: NationalBasis) -> pd.DataFrame:
    """Table VI-5, for a married man: on career-average pay, and on final pay."""
    rows = {
        f"{name} {pay}": {age: rate(_member(age), years) for age in AGES}
        for pay, years in (("average", SERVICE), ("final", None))
        for name, rate in (("pension", _pension), ("lump sum", _lump_sum))
    }
    return pd.DataFrame.from_dict(rows, orient="index")


def proposal_from_printed(basis: NationalBasis, scheme: str, printed: dict[int, float]) -> pd.DataFrame:
    """Table VI-4 or VI-5 with the married man's annuity taken from his `printed` rates (%) in VI-1 or VI-3.

    This tests the proposals' formulas apart from the survivor's annuity, which cannot be reproduced.
    """
    if scheme == "national":
        ours, current = national_proposal(basis), "current"
        paid = float(national.contribution_rate(basis.law, YEAR))
    else:
        ours, current, paid = civil_service_proposal(basis), "pension final", CONTRIBUTION_RATE
    theirs = pd.Series({int(age): rate / 100 for age, rate in printed.items()})
    return paid - (paid - ours) * (paid - theirs) / (paid - ours.loc[current])


def _member(
    age: int, household: str = "married_man", interest: float = INTEREST, claim_age: int = CLAIM_AGE
) -> Member:
    sex, married = HOUSEHOLDS[household]
    spouse_age = age - AGE_GAP if married else None
    return Member(
        life_table(), age, claim_age, WAGE_GROWTH, interest, sex, spouse_age, survives_the_year=True
    )


def _by_household(
    label: str, rate: Callable[[Member], float], interest: float = INTEREST, claim_age: int = CLAIM_AGE
) -> pd.DataFrame:
    return pd.DataFrame(
        {
            name: {f"{label} {age}": rate(_member(age, name, interest, claim_age)) for age in AGES}
            for name in HOUSEHOLDS
        }
    )


def _national(basis: NationalBasis, member: Member, income_ratio: float = np.inf) -> float:
    law = basis.law
    accrual = national.earned_credits(law, YEAR, 1.0).earnings * claim_factor(
        law, member.claim_age - CLAIM_AGE
    )
    paid, share = national.contribution_rate(law, YEAR), law.survivor_share.at(SERVICE)
    return national_rate(member, float(paid), float(accrual), float(share), income_ratio)


def _pension(member: Member, averaging_years: int | None = None) -> float:
    return occupational_rate(
        member, CONTRIBUTION_RATE, REPLACEMENT, SURVIVOR_SHARE, ALLOWANCE, averaging_years
    )


def _lump_sum(member: Member, averaging_years: int | None = None) -> float:
    return occupational_rate(member, CONTRIBUTION_RATE, 0.0, 0.0, ALLOWANCE + LUMP_SUM, averaging_years)
