"""The National Pension's engine."""

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.data_files import GroupNames
from pensionkit.engines.national import (
    careers,
    data_checks,
    liabilities,
    pensions,
    prepare,
    profile,
    roll_forward,
    table,
)
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.engine import Engine, Levers


class National(Engine[NationalBasis]):
    schema = NationalBasis
    prepare = staticmethod(prepare.prepare)
    run = staticmethod(pensions.run)
    columns = staticmethod(table.columns)
    liabilities = liabilities
    careers = careers
    roll_forward = roll_forward
    profile = profile
    data_checks = data_checks

    def levers(self, basis: NationalBasis) -> Levers:
        return Levers(
            Schedule((0,), (1.0,)), ("law.replacement_rate", basis.law.full_career), "law.start_age"
        )

    def group_names(self, basis: NationalBasis) -> GroupNames:
        return basis.membership.group_names


ENGINE = National()
