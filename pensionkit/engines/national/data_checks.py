"""What users' files replace in this engine's basis, and what they should be told of that."""

from __future__ import annotations

from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.engine import Remarks

TEMPLATE = """
# Residents at the end of {year}.
#population:
#  opening: {{file: data/population.csv}}

# Members at the end of {year}: one row a person, or a table like data/members-grouped.csv.
#membership:
#  census: {{file: data/members.csv}}

# Pensions in payment.
#pensioners:
#  census: {{file: data/pensioners.csv}}
"""
STOCKS = {kind: kind for kind in KINDS}
NO_STOCK = (".count", "0")


def replaced(basis: NationalBasis) -> dict[str, str]:
    return {}


def remarks(basis: NationalBasis) -> Remarks:
    if basis.membership.census:
        yield (
            "membership.census",
            "The basis's exemption and collection rates apply, so payroll is not the file's total",
            "납부예외율과 징수율은 추계의 가정을 따르므로 부과대상 소득은 파일의 합계와 다름",
        )
