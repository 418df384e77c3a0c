"""Whether what was read makes sense, whatever the layout: a few figures, beside the shipped ones.

A doubt stops a valuation. It also stops `import` when the file is large enough to leave no question.
"""

from __future__ import annotations

import re
from functools import cache

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import AGES, SEXES, life_expectancy
from pensionkit.files.account import Reading
from pensionkit.files.mortality_model import national_logits
from pensionkit.files.shipped import shipped

_TELLING_AGES = 10  # with fewer, a file is a fragment or a trial
_FEWEST_FOR_A_MEAN = 10  # a mean of fewer people would tell of each
_MODEL_YEARS = 1970, 2025  # from its first year to the last that is not a projection
_OLDEST_COMPARED = 90  # tables are closed in many ways above this
# Factors from the shipped model. Teachers' pensioners die at 0.3 of its rates, and 5 is a band misread.
_UNUSUAL_MORTALITY, _IMPLAUSIBLE_MORTALITY, _IMPLAUSIBLE_FRAGMENT = 2, 4, 20
_MOST_PEOPLE = 1.4  # times the shipped population, which is near Korea's peak
# The mean ages that a whole scheme has, and those that no part of one has.
_USUAL_AGES = {"members": (35, 50), "pensioners": (65, 80)}
_POSSIBLE_AGES = {"members": (20, 66), "pensioners": (35, 95)}
# Monthly won. Contributory pay is capped below the upper figure, and pensions are lower still.
USUAL_AMOUNTS = {"members": (100_000, 12_000_000), "pensioners": (20_000, 8_000_000)}
_CALM_SINCE = 1999  # prices and pay rose by over 20% in some years before the Asian crisis
_HIGHEST_RATE, _LOWEST_RATE = 0.15, 0.001
_RATE_NAME = re.compile("물가|상승률|인상률|금리|수익률|inflation|price rise|growth|yield|interest", re.I)
_SEX_NAMES = {"M": ("men", "남자"), "F": ("women", "여자"), "T": ("both sexes", "남녀 전체")}


def check_meaning(reading: Reading) -> None:
    """Add the figures by which a user can recognise the file, and doubt those that cannot be right."""
    checks = {"mortality": _life_table, "population": _population, "series": _series}
    if check := (checks | dict.fromkeys(_USUAL_AGES, _people)).get(reading.kind):
        check(reading.accepted, reading)


def _model(year: int, sex: str) -> Floats:
    logits = national_logits([year])[0]
    return np.asarray(logits[SEXES.index(sex)] if sex in SEXES else logits.mean(axis=0))


def relative_mortality(table: pd.DataFrame) -> pd.Series:
    """Each year and sex's force of mortality, summed over its ages, as a multiple of the shipped model's."""
    rates = table[(table["qx"] < 1) & (table["age"] <= AGES[-1])]
    rates = rates[rates["age"] <= max(_OLDEST_COMPARED, rates["age"].min() + _TELLING_AGES)]
    levels = {
        key: -np.log1p(-own["qx"]).sum() / np.logaddexp(0, _model(*key)[own["age"]]).sum()
        for key, own in rates.groupby(["year", "sex"])
    }
    return pd.Series(levels, dtype=float)


def _life_table(table: pd.DataFrame, reading: Reading) -> None:
    rates = table[table["qx"].between(0, 1, "neither") & (table["age"] <= AGES[-1])]
    if (levels := relative_mortality(table)).empty or rates.empty:
        return
    year = min(rates["year"].unique(), key=lambda year: abs(year - _MODEL_YEARS[1]))
    for sex, own in rates[rates["year"] == year].groupby("sex"):
        model, age = _model(year, sex), own["age"].min()
        gaps = np.interp(AGES, own["age"], np.log(own["qx"] / (1 - own["qx"])) - model[own["age"]])
        ours, national = (life_expectancy(1 / (1 + np.exp(-logits)))[age] for logits in (model + gaps, model))
        reading.figures.append(
            f"Life expectancy of {_SEX_NAMES[sex][0]} at {age} in {year}: {ours:.1f} years "
            f"(shipped model: {national:.1f})"
        )
    distances = np.maximum(levels, 1 / levels)[[year >= _MODEL_YEARS[0] for year, _ in levels.index]]
    if distances.empty or distances.max() <= _UNUSUAL_MORTALITY:
        return
    year, sex = distances.idxmax()
    level, (en, ko) = levels[year, sex], _SEX_NAMES[sex]
    said = (
        f"The death rates of {en} in {year} are {level:.3g} times the shipped model's",
        f"{year}년 {ko} 사망률이 기본 모형의 {level:.3g}배임",
    )
    telling = rates["age"].nunique() >= _TELLING_AGES
    if distances.max() <= (_IMPLAUSIBLE_MORTALITY if telling else _IMPLAUSIBLE_FRAGMENT):
        reading.add("warning", *said)
    elif level > 1 and not reading.rescaled:
        cause = "if they are in %, ‰ or per 100000, set `unit`; or this may be another column"
        reading.doubt(f"{said[0]}; {cause}", f"{said[1]}(%·천분율이면 unit 설정 필요)", telling)
    else:
        cause = "the unit in the heading or title may be wrong, or this may be another column"
        reading.doubt(f"{said[0]}; {cause}", f"{said[1]}(단위 표시나 열이 잘못되었을 수 있음)", telling)


@cache
def national_population(year: int) -> tuple[int, float]:
    """The nearest year for which a population is shipped, and its total."""
    paths = {int(path.stem[-4:]): path for path in shipped("params", "data").glob("population-????.csv")}
    nearest = min(paths, key=lambda shipped_year: abs(shipped_year - year))
    return nearest, float(pd.read_csv(paths[nearest], encoding="utf-8")["count"].sum())


def _population(table: pd.DataFrame, reading: Reading) -> None:
    totals = table.groupby("year")["count"].sum()
    year = totals.idxmax()
    total, (shipped_year, national) = totals[year], national_population(year)
    said = (
        f"The population in {year} is {total:,.0f} (shipped, for Korea in {shipped_year}: {national:,.0f})",
        f"{year}년 인구는 {total:,.0f}명임(기본 자료의 {shipped_year}년 전국 인구: {national:,.0f}명)",
    )
    if total > _MOST_PEOPLE * national:
        cause = "regions, variants or totals may have been added together, or the unit may be wrong"
        reading.doubt(f"{said[0]}; {cause}", f"{said[1]}. 지역·합계의 중복이나 단위 확인 필요", True)
    elif abs(1000 * total / national - 1) < 0.1 and not (reading.rescaled or reading.settings.unit):
        reading.add("warning", f"{said[0]}; if it is in thousands, set `unit`", f"{said[1]}. 단위 확인 필요")
    else:
        reading.figures.append(said[0])


def doubt_of_rates(rows: pd.DataFrame, rescaled: bool) -> tuple[str, str] | None:
    """Why a series can hardly be yearly rates of prices, pay or interest, in English and Korean."""
    sizes = rows["value"][rows["year"] >= _CALM_SINCE].abs()
    typical = f"{100 * sizes.median():.3g}%"
    said = f"The figures mean about {typical} a year", f"값이 연 {typical} 안팎임"
    if sizes.median() > _HIGHEST_RATE:
        cause = "they may be levels, not rates" if rescaled else "if they are percentages, set `unit` to %"
        return f"{said[0]}; {cause}", f"{said[1]}(지수가 아닌지, % 단위이면 unit 설정이 있는지 확인 필요)"
    if rescaled and 0 < sizes.max() < _LOWEST_RATE:
        cause = "if they are fractions already, take the % out of the heading, title or settings"
        return f"{said[0]}; {cause}", f"{said[1]}(이미 소수이면 % 표시를 지워야 함)"
    return None


def _series(table: pd.DataFrame, reading: Reading) -> None:
    for name, rows in table.groupby("name") if table["name"].nunique() <= 3 else ():
        first, last, mean = rows["year"].min(), rows["year"].max(), f"{rows['value'].mean():,.4g}"
        reading.figures.append(f'"{name}" averages {mean} from {first} to {last}')
        is_rate = _RATE_NAME.search(name) and not re.search("지수|index|=", name, re.I)
        if is_rate and (doubt := doubt_of_rates(rows, reading.rescaled)):
            reading.add("warning", *doubt)


def _people(table: pd.DataFrame, reading: Reading) -> None:
    rows = table[table["year"] == table["year"].max()] if "year" in table else table
    means = {}
    for column in ("age", "amount"):
        known = rows.dropna(subset=column) if column in rows else rows[:0]
        if known["count"].sum() >= _FEWEST_FOR_A_MEAN:
            means[column] = np.average(known[column].astype(float), weights=known["count"])
    if "amount" in means:
        amount, (least, most) = means["amount"], USUAL_AMOUNTS[reading.kind]
        reading.figures.append(f"Mean amount: {amount:,.0f} won a month (possible: {least:,} to {most:,})")
    if "age" not in means:
        return
    age, (low, high), (least, most) = means["age"], _USUAL_AGES[reading.kind], _POSSIBLE_AGES[reading.kind]
    said = (
        f"Mean age of {rows['count'].sum():,.0f} people: {age:.1f} (usual in a scheme: {low} to {high})",
        f"{rows['count'].sum():,.0f}명의 평균 연령: {age:.1f}세(제도 전체의 통상 범위: {low}~{high}세)",
    )
    if least <= age <= most or reading.all_survivors or rows["age"].nunique() < _TELLING_AGES:
        reading.figures.append(said[0])
    else:
        cause = f"these may not be {reading.kind}, or another column may have been taken for the age"
        reading.doubt(f"{said[0]}; {cause}", f"{said[1]}. 파일의 종류와 연령 열 확인 필요", True)
