"""The engine of employers' schemes, such as the Government Employees Pension, after KDI 2016, chapter 3."""

from dataclasses import replace

from pensionkit.basis.data_files import GroupNames
from pensionkit.engines.occupational import (
    careers,
    data_checks,
    experience,
    liabilities,
    pensions,
    prepare,
    profile,
    recruits,
    roll_forward,
    table,
)
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.engine import Engine, Levers


class Occupational(Engine[OccupationalBasis]):
    schema = OccupationalBasis
    prepare = staticmethod(prepare.prepare)
    run = staticmethod(pensions.run)
    columns = staticmethod(table.columns)
    liabilities = liabilities
    careers = careers
    roll_forward = roll_forward
    profile = profile
    data_checks = data_checks
    experience = experience
    recruits = recruits

    def levers(self, basis: OccupationalBasis) -> Levers:
        match = basis.law.employer_match
        payers = replace(match, values=tuple(1 + value for value in match.values))
        # The statutes shield earlier recruits, so only the latest hiring cohort's age moves.
        return Levers(payers, ("law.accrual_rate", 1.0), f"law.start_age.{max(basis.law.start_age)}")

    def group_names(self, basis: OccupationalBasis) -> GroupNames:
        return basis.members.group_names


ENGINE = Occupational()
