"""The engine of the Government Employees Pension and the Teachers' Pension, after KDI 2016, chapter 3."""

from pensionkit.engines.occupational import (
    careers,
    data_checks,
    experience,
    levers,
    liabilities,
    pensions,
    prepare,
    profile,
    recruits,
    roll_forward,
    table,
)
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.engine import Engine


class Occupational(Engine[OccupationalBasis]):
    schema = OccupationalBasis
    prepare = staticmethod(prepare.prepare)
    run = staticmethod(pensions.run)
    columns = staticmethod(table.columns)
    liabilities = liabilities
    careers = careers
    levers = levers
    roll_forward = roll_forward
    profile = profile
    data_checks = data_checks
    experience = experience
    recruits = recruits


ENGINE = Occupational()
