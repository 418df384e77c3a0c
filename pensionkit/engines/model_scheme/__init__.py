"""Kim and Song's model scheme, projected exactly: the mean of infinitely many simulated paths."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.basis import Basis
from pensionkit.engines.model_scheme.accounts import by_year, fund_by_year, interest_by_year
from pensionkit.engines.model_scheme.expectation import BENEFITS, scheme_flows
from pensionkit.engines.model_scheme.member_paths import MemberPaths
from pensionkit.engines.model_scheme.schema import ModelSchemeBasis
from pensionkit.engines.model_scheme.terms import Terms, terms_of
from pensionkit.engines.model_scheme.values import as_model_scheme
from pensionkit.projection.conservation import conserved
from pensionkit.projection.engine import Engine
from pensionkit.projection.environment import Environment
from pensionkit.projection.finances import Columns
from pensionkit.projection.indexation import Resolved
from pensionkit.projection.world import World


class Detail(NamedTuple):
    basis: ModelSchemeBasis
    env: Environment
    terms: Terms
    flows: dict[str, Floats]  # by month


def _columns(basis: ModelSchemeBasis, env: Environment, terms: Terms, flows: dict[str, Floats]) -> Columns:
    years = np.arange(basis.valuation_year, basis.horizon) + 1
    members, pensioners = (by_year(flows[name])[:, -1] for name in ("members", "pensioners"))
    conserved("Posts", years, members, basis.model.posts)
    income = terms.contribution_rate * flows["contributory_pay"]
    outgo = np.sum([flows[name] for name in BENEFITS], axis=0)
    fund = fund_by_year(income, outgo, terms.fund_return, basis.model.conventions.fund_compounding)
    balance = np.diff(fund, prepend=0)
    earned = interest_by_year(income, outgo, terms.fund_return, basis.model.conventions.fund_compounding)
    conserved("The fund's assets", years, balance, by_year(income - outgo).sum(axis=1), earned)
    columns = {
        "members": members,
        "pensioners": pensioners,
        "payroll": by_year(flows["payroll"]).sum(axis=1),
        "income": by_year(income).sum(axis=1),
        "outgo": by_year(outgo).sum(axis=1),
        "investment_income": earned,
        "balance": balance,
        "fund": fund,
        "price_index": env.price_index[env.at(years)],
        "dependency_ratio": pensioners / members,
        **{name: by_year(flows[name]).sum(axis=1) for name in BENEFITS},
    }
    return {name: column[:, None] for name, column in columns.items()}


class ModelSchemeEngine(Engine[ModelSchemeBasis]):
    schema = ModelSchemeBasis

    def prepare(self, basis: ModelSchemeBasis, env: Environment, last_year: int, like: object) -> Detail:
        """Its paths are members' lives and not economies, so all of it is known beforehand."""
        terms = terms_of(basis, env)
        return Detail(basis, env, terms, scheme_flows(basis.model, terms))

    def run(self, fixed: Detail, world: World, resolved: Resolved) -> Detail:
        return fixed

    def columns(self, detail: Detail) -> Columns:
        return _columns(*detail)

    def member_paths(self, bases: Sequence[Basis], seed: int) -> MemberPaths:
        return MemberPaths([as_model_scheme(basis) for basis in bases], seed)


ENGINE = ModelSchemeEngine()
