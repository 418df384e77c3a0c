"""Ready-made sentences in Markdown, kept for users' copies of release 1's chapters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

import pandas as pd

from pensionkit.analysis.indicators import constant_prices, totals, totals_of
from pensionkit.analysis.reform import Package
from pensionkit.analysis.sensitivity import BASELINE, yardstick
from pensionkit.basis import Basis
from pensionkit.drawing.words import Words
from pensionkit.projection.measures import event_years
from pensionkit.report.writing.describe import Describer

Data = TypeVar("Data", pd.DataFrame, pd.Series)
Tables = Mapping[str, pd.DataFrame]

_SHORTFALL = {
    "subsidy": "shortfall",
    "total_subsidy": "total_shortfall",
    "subsidy_to_gdp": "shortfall_to_gdp",
}
# A peak is told only if it stands this far above both ends of a path.
_PEAK = 1.03


def course(words: Words, path: pd.Series, spec: str = "money", linked: bool = False) -> str:
    """A predicate for a path by year, with any peak that its two ends would hide.

    In Korean, `linked` ends it so that another clause can follow.
    """
    path = path.dropna()
    first, top, last = path.index[0], path.idxmax(), path.index[-1]
    shown = {year: words.amount(path[year], spec) for year in (first, top, last)}
    start, peak, end = (
        words.pick(f"{shown[year]} in {year}", f"{year}년 {shown[year]}") for year in (first, top, last)
    )
    up, down = ("상승", "하락") if spec.startswith(("percent", "ratio")) else ("증가", "감소")
    ending = "하고" if linked else "한다"
    if path[top] > _PEAK * max(path[first], path[last]) and shown[top] not in (shown[first], shown[last]):
        return words.pick(
            f"rises from {start} to {peak}, then falls to {end}",
            f"{start}에서 {peak}까지 {up}한 뒤 {end}(으)로 {down}{ending}",
        )
    if shown[first] == shown[last]:
        years = words.pick(" and ", "년과 ").join(map(str, sorted({first, last})))
        return words.pick(
            f"is {shown[last]} in {years}", f"{years}년에 {shown[last]}이{'고' if linked else '다'}"
        )
    en, ko = ("rises", up) if path[last] > path[first] else ("falls", down)
    return words.pick(f"{en} from {start} to {end}", f"{start}에서 {end}(으)로 {ko}{ending}")


class Findings:
    def __init__(self, basis: Basis, words: Words) -> None:
        self.basis, self.words, self.describe = basis, words, Describer(basis, words)
        self.first, self.last = basis.valuation_year + 1, basis.horizon
        self.funded = basis.has_fund
        self.prices = words.pick(f"{basis.price_year} prices", f"{basis.price_year}년 불변가격")

    def named(self, data: Data) -> Data:
        """No law promises a funded scheme a subsidy, so what its fund cannot pay is called a shortfall."""
        names = _SHORTFALL if self.funded else {}
        return data.rename(names) if data.ndim == 1 else data.rename(columns=names)

    def noun(self, column: str) -> str:
        """A column's label, for the middle of a sentence."""
        return _lower(self.words.term(_SHORTFALL.get(column, column) if self.funded else column))

    def span(self, first: int | None = None) -> str:
        first = first or self.first
        return str(first) if first == self.last else f"{first}{self.words.pick('–', '~')}{self.last}"

    def signed(self, won: float) -> str:
        return "+" * bool(won > 0) + self.words.money(won)

    def reserves(self, tables: Tables) -> tuple[pd.DataFrame, str]:
        """Each table's subsidy, or its fund until the last is spent, in constant prices; and a title."""
        column = "fund" if self.funded else "subsidy"
        paths = pd.DataFrame({name: constant_prices(t, [column])[column] for name, t in tables.items()})
        held = paths.index[paths.any(axis=1)]
        label = self.words.term(column)
        title = self.words.pick(f"{label} in {self.prices}", f"{label}({self.prices})")
        return paths.loc[: held[-1] + 3] if self.funded and len(held) else paths, title

    def outlook(self, table: pd.DataFrame) -> str:
        return self._fund_outlook(table) if self.funded else self._subsidy_outlook(table)

    def _subsidy_outlook(self, table: pd.DataFrame) -> str:
        words, last = self.words, self.last
        share, real = table["subsidy_to_gdp"], table["subsidy"] / table["price_index"]
        if not share.any():
            return words.pick(
                f"**Contributions cover outgo in every year to {last}**, so no subsidy is needed.",
                f"**{last}년까지 매년 보험료 수입이 지출을 충당하므로** 보전금이 필요하지 않다.",
            )
        of_gdp, amount = course(words, share, "percent:2"), course(words, real)
        return words.pick(
            f"**As a share of GDP, the subsidy {of_gdp}.** It is each year's deficit, which the state "
            f"covers. In {self.prices} it {amount}.",
            f"**정부가 적자를 메우는 보전금은 GDP 대비 {of_gdp}.** 금액({self.prices})은 {amount}.",
        )

    def _fund_outlook(self, table: pd.DataFrame) -> str:
        words, events, last = self.words, event_years(table), self.last
        deficit, peak, end = events["first_deficit"], events["peak"], events["depletion"]
        if end:
            said = [words.pick(f"**The fund runs out in {end}.**", f"**기금은 {end}년에 소진된다.**")]
        else:
            years = words.number(table.at[last, "fund_ratio"])
            said = [
                words.pick(
                    f"**The fund lasts beyond {last}**, when it holds {years} years of outgo.",
                    f"**기금은 {last}년까지 소진되지 않으며**, 그해 적립기금은 연간 지출의 {years}배이다.",
                )
            ]
        short = table.index[table["outgo"] > table["income"]]
        if deficit == self.first:
            said += [
                words.pick(
                    "Even with investment income, the scheme is in deficit from the first year.",
                    "투자수익을 더해도 수지는 추계 첫해부터 적자이다.",
                )
            ]
        elif deficit and peak and len(short):
            real = table["fund"] / table["price_index"]
            most, real_most = words.money(table.at[peak, "fund"]), words.money(real.max())
            said += [
                words.pick(
                    f"Outgo first exceeds contributions in {short[0]}, and all income, investment income "
                    f"included, in {deficit}. The fund peaks at {most} in {peak} (in {self.prices}, at "
                    f"{real_most} in {real.idxmax()}).",
                    f"지출은 {short[0]}년에 보험료 수입을 넘어서고, 투자수익을 더한 수지도 {deficit}년에 "
                    f"적자로 돌아선다. 적립기금의 정점은 {peak}년 {most}({self.prices}으로는 "
                    f"{real.idxmax()}년 {real_most})이다.",
                )
            ]
        if end:
            cost, income = (words.percent(table.at[end, name]) for name in ("cost_rate", "income_rate"))
            said += [
                words.pick(
                    f"In {end} outgo is {cost} of payroll, against contributions of {income}.",
                    f"{end}년의 지출은 소득총액의 {cost}, 보험료 수입은 {income}이다.",
                )
            ]
        return " ".join(said)

    def cost(self, table: pd.DataFrame) -> str:
        words, rate = self.words, table["cost_rate"]
        # As a closed scheme's payroll dwindles, outgo over it grows without meaning.
        if len(beyond := table.index[~(rate <= 1)]):
            return words.pick(
                f"**In {beyond[0]} outgo exceeds the whole payroll**, so no contribution rate could pay it.",
                f"**{beyond[0]}년에는 지출이 소득총액을 넘어** 보험료율을 올려도 충당할 수 없다.",
            )
        cost, income = course(words, rate, "percent"), words.percent(table.at[self.last, "income_rate"])
        return words.pick(
            f"**The contribution rate that would pay each year's outgo, the cost rate, {cost}.** "
            f"Contributions bring in {income} of payroll in {self.last}.",
            f"**그해 지출을 보험료만으로 충당하는 데 필요한 보험료율(비용률)은 {cost}.** {self.last}년의 "
            f"보험료 수입은 소득총액의 {income}이다.",
        )

    def people(self, table: pd.DataFrame) -> str:
        words, ends = self.words, table.loc[[self.first, self.last]]
        members = course(words, table["members"], "people", linked=True)
        pensioners = course(words, table["pensioners"], "people")
        said = words.pick(
            f"The number of members {members}. That of pensioners {pensioners}.",
            f"가입자는 {members}, 수급자는 {pensioners}.",
        )
        if ends["dependency_ratio"].isna().any():
            return said
        start, end = (words.number(100 * ratio, 0) for ratio in ends["dependency_ratio"])
        return said + words.pick(
            f" For every 100 members there are {start} pensioners in {self.first} and {end} in {self.last}.",
            f" 가입자 100명당 수급자는 {self.first}년 {start}명, {self.last}년 {end}명이다.",
        )

    def reform(self, package: Package, tables: Tables) -> str:
        words, reform = self.words, self.basis.reform
        title = words.plain(_lower(words.pick(reform.title if reform else ("all the measures", "전체 조치"))))
        before, after = (totals(tables[end], package.first_year) for end in ("before", "after"))
        column = "total_subsidy" if before.get("total_subsidy", 0) > 0 else "total_cash_deficit"
        moves, span = words.moves(before[column], after[column]), self.span(package.first_year)
        share = words.percent(after[column] / before[column] - 1, signed=True) if before[column] > 0 else ""
        detail = ", ".join(filter(None, [share, words.pick(f"in {self.prices}", self.prices)]))
        sums = words.pick(
            f"{self.noun(column)} over {span} {moves} ({detail}).",
            f"{span}년의 {self.noun(column)}은(는) {moves}({detail}).",
        )
        rest = ""
        if before.get("total_government_burden", 0) > 0 and not self.funded:
            # A higher contribution rate lowers the subsidy, but the state pays part of it as employer.
            burden = words.percent(
                after["total_government_burden"] / before["total_government_burden"] - 1, signed=True
            )
            rest = words.pick(
                f" The whole government burden, the state's own contributions included, changes by {burden}.",
                f" 정부 부담금까지 포함한 총재정부담의 변화율은 {burden}이다.",
            )
        with_it = words.pick(f"With {title},", f"{title}을(를) 적용하면")
        if not self.funded or pd.isna(before["depletion"]) and pd.isna(after["depletion"]):
            return f"**{with_it} {sums}**{rest}"
        runs_out = self.depletion(before["depletion"], after["depletion"])
        return f"**{with_it} {runs_out}.** {sums[0].upper()}{sums[1:]}"

    def depletion(self, before: float, after: float) -> str:
        """A clause on how the year in which the fund runs out moves. NaN is beyond the horizon."""
        pick = self.words.pick
        was, now = (
            pick(f"after {self.last} (if ever)", f"{self.last}년 이후")
            if pd.isna(year)
            else pick(f"in {year:.0f}", f"{year:.0f}년")
            for year in (before, after)
        )
        if was == now:
            return pick(f"the fund still runs out {now}", f"기금 소진 시점은 {now}(으)로 변함이 없다")
        verb = "앞당겨진다" if pd.isna(before) or after < before else "늦춰진다"
        return pick(
            f"the fund runs out {now} rather than {was}", f"기금 소진 시점은 {was}에서 {now}(으)로 {verb}"
        )

    def sensitivity(self, tables: Tables) -> str:
        words, found = self.words, totals_of(tables)
        column, usual = yardstick(found), found.loc[BASELINE]
        changes, noun = found[column].drop(BASELINE) - usual[column], self.noun(column)
        if not changes.any():
            return words.pick(f"**No variant changes the {noun}.**", f"**{noun}을(를) 바꾸는 가정은 없다.**")

        def effect(name: str) -> tuple[str, str]:
            own, title = found.loc[name], words.plain(self.describe.title(name))
            if column == "fund_life" and own["depletion"] != usual["depletion"]:
                return title, self.depletion(usual["depletion"], own["depletion"])
            moves = words.moves(usual[column], own[column], "years" if column == "fund_life" else "money")
            return title, words.pick(f"it {moves}", f"{noun}은(는) {moves}")

        most = changes.abs().idxmax()
        title, result = effect(most)
        if column != "fund_life":
            result += words.pick(f" ({self.span()}, {self.prices})", f"({self.span()}년, {self.prices})")
        rates = usual["cost_rate"], found.at[most, "cost_rate"]
        if abs(rates[1] - rates[0]) > 0.001:
            cost = words.moves(*rates, "percent")
            result += words.pick(
                f", and the cost rate of {self.last} {cost}", f". {self.last}년 비용률은 {cost}"
            )
        said = words.pick(
            f"**Of the variants tried, “{title}” moves the {noun} most:** {result}.",
            f"**검토한 가정 변화 중 {noun}에 영향이 가장 큰 것은 ‘{title}’이다.** 이때 {result}.",
        )
        opposite = changes[changes * changes[most] < 0]
        if opposite.empty:
            return said
        title, result = effect(opposite.abs().idxmax())
        return said + words.pick(
            f" At the other end, with “{title}”, {result}.", f" 반대로 ‘{title}’의 경우 {result}."
        )

    def debt(self, debt: float, gdp: float) -> str:
        words, year = self.words, self.basis.valuation_year
        amount, share = words.money(debt), words.percent(debt / gdp, 0 if debt > gdp / 10 else 1)
        said = words.pick(
            f"**Pensions earned by the end of {year} are worth {amount}, or {share} of that year's GDP.**",
            f"**{year}년 말까지 발생한 연금부채는 {amount}으로, 같은 해 GDP의 {share}이다.**",
        )
        if self.basis.fund is None or debt <= 0:
            return said + words.pick(" No reserve is set against them.", " 적립금은 차감하지 않은 금액이다.")
        fund, covered = words.money(self.basis.fund.opening), words.percent(self.basis.fund.opening / debt, 0)
        return said + words.pick(
            f" The fund, {fund}, covers {covered} of that.", f" 적립기금은 {fund}으로 부채의 {covered}이다."
        )


def _lower(text: str) -> str:
    """Without its opening capital, unless that begins an abbreviation."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]
