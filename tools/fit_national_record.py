"""Refit the National Pension's past membership and the shape of its opening old-age pensioners.

    python tools/fit_national_record.py DATA_FOLDER

DATA_FOLDER holds nps_old_age_by_age_sex_2023.csv (age_group, sex, pensioners, paid_bn_krw_per_month).
The rates of past membership are printed, for params/assumptions/nps.yaml and the bases that restate them.
The rest builds on the out-of-sample basis and on nps-2025: run this and their calibrations in turn.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from pensionkit.actuarial.arrays import MONTHS, ratio
from pensionkit.actuarial.life_table import AGES, SEXES
from pensionkit.basis import load
from pensionkit.engines.national.people.rates import rates
from pensionkit.files.shipped import shipped
from pensionkit.projection.ledger import RETIRED
from pensionkit.results import project
from pensionkit.validation.published import publications
from pensionkit.validation.studies.nps_record import in_band, past, rebuilt_pensioners

HINDCAST = shipped("params", "hindcasts", "nps-2022.yaml")
RATES = {
    "members": "membership.participation",
    "joining": "membership.groups.voluntary.voluntary.joining",
    "continuing": "membership.groups.voluntary.voluntary.continuing",
}
BANDS = np.arange(60, 80, 5)
OLDEST_BAND = 85
KNOTS = [*range(58, 79), 82, 86, 90, 98]

TEMPLATE = """# Written by tools/fit_national_record.py.
format: 1
pensioners:
  old_age:
    prevalence:
      M: {0}
      F: {1}
    size:
      M: {2}
      F: {3}
sources:
  pensioners:
    tag: fitted
    note:
      en: "{en}"
      ko: "{ko}"
"""
NOTES = {
    2022: {
        "en": "Rebuilt from past service, then graduated to the pensioners by sex and age in March 2023",
        "ko": "과거 가입 이력으로 재구성한 뒤 2023년 3월의 성별·5세 연령계층별 수급자 통계에 맞추어 평활",
    },
    2025: {
        "en": "Carried forward from 2022 on actual prices and pay, with the late claims that service implies",
        "ko": "2022년 수급자를 실제 물가와 임금으로 연장하고 가입 이력에 따른 늦은 청구를 더한 분포",
    },
}


def past_rates(basis) -> dict[str, float]:
    """The rates that give the recorded head counts."""
    tables = {table.table: table for source in publications(basis) for table in source.tables}
    counts = 1000 * tables["past members"].printed()[list(RATES)].stack().dropna()
    keys = {(int(year), name): f"{RATES[name]}.linear.{year}" for year, name in counts.index}
    for _ in range(5):
        ours = past(basis)
        values = {
            key: basis.value(key) * count / ours.at[cell]
            for (cell, key), count in zip(keys.items(), counts, strict=True)
        }
        basis = basis.with_values(values)
    return {key: float(f"{value:.3g}") for key, value in values.items()}


def graduated(rebuilt: np.ndarray, targets: np.ndarray, total: float | None = None) -> np.ndarray:
    """`rebuilt` [sex, age] times a factor in straight lines that meets each band, and the total if given."""

    def scaled(x: np.ndarray) -> np.ndarray:
        by_band = x[:-1].reshape(targets.shape)
        knots = [*(BANDS + 2), OLDEST_BAND]
        return rebuilt * np.stack([np.interp(AGES, knots, [*own, own[-1] * x[-1]]) for own in by_band])

    def misses(x: np.ndarray) -> np.ndarray:
        stock = scaled(x)
        bands = np.column_stack([in_band(stock, first) for first in BANDS])
        return np.append(bands / targets - 1, stock.sum() / total - 1 if total else x[-1] - 1)

    return scaled(least_squares(misses, np.ones(targets.size + 1)).x)


def write(basis, year: int, people: np.ndarray, counts: np.ndarray, pensions: np.ndarray) -> None:
    claimed = 1 - rates(basis, year).unclaimed[-1]
    size = ratio(pensions, counts) * counts.sum() / pensions.sum()
    prevalence = [
        {age: shape[age] for age in KNOTS if claimed[age]} for shape in ratio(counts, people * claimed)
    ]
    shapes = prevalence + [{age: shape[age] for age in KNOTS if shape[age]} for shape in size]
    texts = [", ".join(f"{age}: {value:.3f}" for age, value in shape.items()) for shape in shapes]
    text = TEMPLATE.format(*(f"{{linear: {{{points}}}}}" for points in texts), **NOTES[year])
    shipped("params", "data", f"nps-pensioners-{year}.yaml").write_text(text, encoding="utf-8", newline="\n")


def main(folder: Path) -> None:
    basis = load(HINDCAST)
    print(past_rates(basis))

    record = pd.read_csv(folder / "nps_old_age_by_age_sex_2023.csv", encoding="utf-8")
    by_band = record.pivot(index="sex", columns="age_group").loc[list(SEXES)]
    heads, paid = (by_band[name].to_numpy()[:, 1:] for name in ("pensioners", "paid_bn_krw_per_month"))
    detail = project(basis).detail
    rebuilt, pensions = rebuilt_pensioners(basis)
    counts = graduated(rebuilt, heads, basis.pensioners.old_age.count)
    before_the_rise = 1e9 * MONTHS * paid / detail.books[RETIRED].rises[0].flat[0]
    pensions = graduated(counts * ratio(pensions, rebuilt), before_the_rise)
    write(basis, 2022, detail.residents.people[0], counts, pensions)
    print(f"The mean old-age pension at the end of 2022 is {pensions.sum() / counts.sum() / MONTHS:,.0f} won")

    detail, step = project(load(HINDCAST)).detail, 2025 - basis.valuation_year
    stocks = detail.books[RETIRED].standing(step)
    # Cohorts that had only just reached their start age when they were counted have gone on claiming since.
    later = map(np.maximum, stocks, rebuilt_pensioners(load("nps-2025")))
    write(basis, 2025, detail.residents.people[step], *later)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
