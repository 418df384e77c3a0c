"""Refit the population of 1998 and the rates behind KIHASA's head counts.

    python tools/fit_national.py DATA_FOLDER

DATA_FOLDER holds wpp2024_population.csv (year, sex, age, population at mid-year).
The 1999 rates depend a little on the calibrated inputs, so run this and `pensionkit calibrate nps-1999` in
turn until neither moves.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from fit_population import graduated, write_population
from scipy.optimize import least_squares

from pensionkit.actuarial.life_table import AGES, SEXES, life_expectancy
from pensionkit.basis import load
from pensionkit.files.shipped import shipped
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.studies.kihasa_projection import cash_flow, debt

DATA, PUBLISHED = shipped("params", "data"), shipped("params", "published", "nps-1999")
RATES = DATA / "nps-1999-rates.yaml"
DECADES = np.arange(2000, 2081, 10)
GROUPS = ("workplace", "urban", "rural")
MEMBERS_1999 = (5_208_158, 3_863_731, 1_388_576)  # Table IV-12
COHORTS = (1940, 1946, 1955, 1963, 1971, 1981, 1991, 2001, 2012)  # born mid-way through each decade's claims
SMOOTHING = 2.0
KEYS = {
    "multiplier": "mortality.multiplier",
    "men": "mortality.ratio.M",
    "women": "mortality.ratio.F",
    "participation": "membership.participation",
    "women_share": "prost.stated_pensions.women_share",
    "incidence": "disability.incidence",
    "survivors": "prost.survivor_stock.rate",
    **{name: f"membership.groups.{name}.share" for name in GROUPS[1:]},
    **{f"{name}_rate": f"prost.stated_pensions.groups.{name}.pensioner_rate" for name in GROUPS},
}

TEMPLATE = """# Written by tools/fit_national.py.
format: 1
mortality:
  improvement: 0
  multiplier: {multiplier}
  ratio:
    M: {men}
    F: {women}
membership:
  participation:
    {participation}
  groups:
    urban:
      share:
        {urban}
    rural:
      share:
        {rural}
disability:
  incidence: {incidence}
prost:
  survivor_stock:
    rate:
      {survivors}
  stated_pensions:
    women_share: {women_share}
    groups:
      workplace:
        pensioner_rate:
          {workplace_rate}
      urban:
        pensioner_rate:
          {urban_rate}
      rural:
        pensioner_rate:
          {rural_rate}
sources:
  mortality:
    tag: fitted
    note:
      en: Fitted to KIHASA (1999), Table IV-17, since its female death rates are misprinted
      ko: 한국보건사회연구원(1999) 표 IV-17의 기대여명에 맞춤. 보고서의 여성 사망률 표에는 오류가 있음
  membership:
    tag: fitted
    note:
      en: Backed out of Tables IV-12 and IV-18; years before 1999 are assumed
      ko: 표 IV-12, IV-18에서 역산. 1999년 이전은 가정
  disability:
    tag: fitted
    note: {{en: Fitted to Table IV-20, ko: 표 IV-20에 맞춤}}
  prost:
    tag: fitted
    note: {{en: Backed out of Tables IV-19 and IV-20, ko: "표 IV-19, IV-20에서 역산"}}
  prost.stated_pensions.women_share:
    tag: fitted
    note: {{en: Fitted to Tables IV-22 and IV-23, ko: "표 IV-22, IV-23에 맞춤"}}
"""


def linear(keys, values) -> dict:
    return {"linear": {int(key): float(f"{value:.4g}") for key, value in zip(keys, values, strict=True)}}


def published(name: str) -> pd.DataFrame:
    return pd.read_csv(next(PUBLISHED.glob(f"*{name}*.csv")), index_col="year", encoding="utf-8")


def fit_population_1998(counts: pd.DataFrame) -> None:
    """Scale the cohorts of 1998 until they age into the report's groups for 2000."""
    people, target = graduated(counts, [1998], SMOOTHING), 1000 * published("IV-14").loc[2000]
    for _ in range(6):
        write_population(1998, people)
        aged = project(load("nps-1999")).detail.residents.people[2]
        for name, first, last in ("young", 0, 15), ("working", 15, 60), ("old", 60, len(AGES)):
            wanted = target[[f"{name}_men", f"{name}_women"]].to_numpy()
            people[:, max(first - 2, 0) : last - 2] *= (wanted / aged[:, first:last].sum(axis=1))[:, None]
    write_population(1998, people)


def fit_mortality(basis) -> dict:
    target = published("IV-17")
    pension_age = np.array([60, 60, 62, 64, 65, 65, 65, 65, 65])

    def values(x):
        return {
            "mortality.ratio": {
                sex: {"linear": {50: a, 70: b}} for sex, a, b in zip(SEXES, x[:2], x[2:4], strict=True)
            },
            "mortality.multiplier": {"linear": {2000: 1, 2010: x[4], 2030: x[5], 2080: x[6]}},
        }

    def misses(x):
        env = environment(basis.with_values(values(x.tolist())))
        expectancy = life_expectancy(env.mortality[env.at(DECADES)])
        later = expectancy[np.arange(len(DECADES)), :, pension_age]
        return (np.hstack([expectancy[:, :, 0], later]) - target.to_numpy()).ravel()

    x = least_squares(misses, [1, 1, 1, 1, 0.8, 0.7, 0.7], bounds=(0.2, 3)).x
    return {
        "men": linear([50, 70], x[[0, 2]]),
        "women": linear([50, 70], x[[1, 3]]),
        "multiplier": linear([2000, 2010, 2030, 2080], [1, *x[4:]]),
    }


def fit_members(basis) -> dict:
    years = [1999, *DECADES]
    members = np.vstack([MEMBERS_1999, 1000 * published("IV-18")[list(GROUPS)]])
    total = members.sum(axis=1)
    trial = 0.1
    found = project(basis.with_values({"membership.participation": trial})).table.members[years].to_numpy()
    return {
        "participation": linear([1994, 1995, 1998, *years], [0.19, 0.25, 0.24, *(trial * total / found)]),
        "urban": linear([1998, *years], [0, *(members[:, 1] / total)]),
        "rural": linear([1994, 1995, 1998, *years], [0, 0.22, 0.22, *(members[:, 2] / total)]),
    }


def fit_pensioners(basis) -> dict:
    by_group, by_kind = 1000 * published("IV-19"), 1000 * published("IV-20")
    old_age = by_group[list(GROUPS)].mul(by_kind.old_age / by_kind.total, axis=0)
    rows = DECADES - basis.valuation_year

    def heads(rate: np.ndarray, incidence: np.ndarray) -> np.ndarray:
        schedule = {"linear": dict(zip(COHORTS, rate.tolist(), strict=True))}
        values = {f"prost.stated_pensions.groups.{name}.pensioner_rate": schedule for name in GROUPS}
        values["disability.incidence"] = {"linear": dict(zip((2000, 2080), incidence.tolist(), strict=True))}
        return project(basis.with_values(values)).detail.pensioners[rows, ..., 0]

    def solve(opening, effects, target, smoothing):
        """Head counts are linear in the rates; a light penalty keeps neighbouring cohorts alike."""

        def misses(x):
            return np.append(
                (opening + x @ effects - target) / (target + target.mean() / 4), smoothing * np.diff(x)
            )

        return least_squares(misses, np.full(len(effects), 0.01), bounds=(0, np.inf), x_scale="jac").x

    none = heads(np.zeros(len(COHORTS)), np.zeros(2))
    effects = np.stack([heads(unit, np.zeros(2)) - none for unit in np.eye(len(COHORTS))])
    fitted = {
        f"{name}_rate": linear(
            COHORTS, solve(none[:, 0, g], effects[:, :, 0, g], old_age[name].to_numpy(), 0.1).round(4)
        )
        for g, name in enumerate(basis.membership.groups)
    }
    effects = np.stack([heads(np.zeros(len(COHORTS)), unit) - none for unit in np.eye(2)])[:, :, 1].sum(
        axis=2
    )
    incidence = solve(none[:, 1].sum(axis=1), effects, by_kind.disability.to_numpy(), 0)
    population = project(basis).table.population[DECADES]
    survivors = linear(DECADES, by_kind.survivor / population)
    return fitted | {"incidence": linear([2000, 2080], incidence), "survivors": survivors}


def fit_claims(basis) -> dict:
    """Women's share of new pensioners, each trial with the pensioner rates that go with it."""
    benefits, debts = 1e9 * published("IV-22").benefits, 1e9 * published("IV-23").debt

    def fitted(x):
        chosen = {"women_share": round(float(x[0]), 3)}
        return chosen | fit_pensioners(changed(basis, chosen))

    def misses(x):
        trial = changed(basis, fitted(x))
        benefit_gaps = cash_flow(trial).benefits[DECADES] / benefits - 1
        return np.append(benefit_gaps / 0.08, (debt(trial).debt[DECADES] / debts - 1) / 0.07)

    return fitted(least_squares(misses, [0.4], bounds=(0.25, 0.5), diff_step=0.05, max_nfev=6).x)


def changed(basis, fitted: dict):
    return basis.with_values({KEYS[name]: value for name, value in fitted.items()})


def update(fitted: dict) -> None:
    basis = load("nps-1999")
    held = {name: basis.value(key) for name, key in KEYS.items()}
    values = {
        name: value if isinstance(value, float) else value.as_data() for name, value in held.items()
    } | fitted
    text = {name: str(value).replace("'", "") for name, value in values.items()}
    RATES.write_text(TEMPLATE.format(**text), encoding="utf-8", newline="\n")


def main(folder: Path) -> None:
    counts = pd.read_csv(folder / "wpp2024_population.csv", encoding="utf-8")
    update(fit_mortality(load("nps-1999")))
    fit_population_1998(counts)
    update(fit_members(load("nps-1999")))
    update(fit_claims(load("nps-1999")))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
