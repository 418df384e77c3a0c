"""What actually happened in each scheme, and what public bodies project. No engine reads it."""

from __future__ import annotations

import pandas as pd

from pensionkit.basis import Basis
from pensionkit.basis.fields import FactorByYear, Name, Rate, Section, Text, Won, Year
from pensionkit.basis.scheme_files import read_part
from pensionkit.errors import InputError


class Series(Section):
    """A few observed values of one column of the projection."""

    figures: dict[Year, float]
    forecasts: dict[Year, float] = {}
    """What was expected during a year whose outcome was not found."""
    source: Text
    caveat: Text | None = None
    """Where the outcome and the projection do not measure quite the same thing."""


class OfficialDebt(Section):
    """A debt in the national accounts, and the nominal rates behind it."""

    year: Year
    amount: Won
    discount_rate: Rate
    inflation: Rate
    wage_growth: Rate
    source: Text


class Review(Section):
    """What an earlier actuarial review printed for years that have now passed."""

    figures: dict[Year, dict[Name, float]]
    source: Text


class OfficialProjection(Section):
    """A public body's headline figures, and as much of its assumptions as a bridge to them needs."""

    figures: dict[Name, float]
    knew: Year
    """The last year whose return it could know."""
    fund_return: Rate | None = None
    head_count: FactorByYear | None = None
    """Its members over ours."""
    source: Text
    note: Text
    """Which of these are its own, and which are illustrations."""


class Outcomes(Section):
    """A scheme's outcomes.yaml. Only the back-test needs the three shipped bases and `remainder`."""

    projected_by: str = ""
    """The basis to test when the one at hand is too recent to have outcomes of its own."""
    history: str = ""
    """The basis whose past prices, pay and mortality stand for the actual ones."""
    hindcast: str = ""
    """The basis in params/hindcasts: today's reconstruction, fitted to the earlier part of the record."""
    head_count: str = ""
    """Its schedule that is scaled to give the actual members."""
    series: dict[Name, Series] = {}
    returns: Series | None = None
    """The fund's nominal return."""
    remainder: Text | None = None
    """What the rerun leaves out."""
    debts: list[OfficialDebt] = []
    reported_debt: Series | None = None
    """Later official debts, whose rates are not known."""
    reviews: dict[Name, Review] = {}
    projections: dict[Name, OfficialProjection] = {}
    compared_year: Year | None = None
    """The year of an official projection's subsidy."""

    @property
    def debt(self) -> OfficialDebt | None:
        """The latest."""
        return self.debts[-1] if self.debts else None

    @property
    def last_year(self) -> int:
        return max((year for series in self.series.values() for year in series.figures), default=0)

    def needed(self, key: str) -> str:
        """One of the entries without which there is no back-test."""
        if not getattr(self, key):
            cause = f"the back-test needs '{key}' in the scheme's outcomes.yaml"
            raise InputError(f"{cause}. It reruns shipped valuations, so leave it out for your own scheme")
        return getattr(self, key)

    def table(self, forecasts: bool = False) -> pd.DataFrame:
        """By year, each series and `fund_return`: the outcomes, or else the forecasts. A gap is NaN."""
        named = self.series | ({"fund_return": self.returns} if self.returns else {})
        columns = {name: one.forecasts if forecasts else one.figures for name, one in named.items()}
        return pd.DataFrame(columns, dtype=float).sort_index().rename_axis("year")


def outcomes_of(scheme: Basis | str) -> Outcomes:
    """What happened, and what public bodies project, in a basis's scheme or in a shipped one by its name.

    It is empty for a scheme that has no such file.
    """
    return read_part(Outcomes, scheme, "outcomes")
