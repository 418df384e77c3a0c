"""The National Pension's engine."""

from pensionkit.engines.national import (
    careers,
    data_checks,
    levers,
    liabilities,
    pensions,
    prepare,
    profile,
    roll_forward,
    table,
)
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.engine import Engine


class National(Engine[NationalBasis]):
    schema = NationalBasis
    prepare = staticmethod(prepare.prepare)
    run = staticmethod(pensions.run)
    columns = staticmethod(table.columns)
    liabilities = liabilities
    careers = careers
    levers = levers
    roll_forward = roll_forward
    profile = profile
    data_checks = data_checks


ENGINE = National()
