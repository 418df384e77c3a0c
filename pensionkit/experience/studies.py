"""The three studies of KDI 2016, chapter 3, section 5. Each ends in a table that a basis can name."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import MAX_AGE, SEXES
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.experience import EntrantStudy, ExitStudy, MortalityStudy
from pensionkit.experience import exposure
from pensionkit.experience.expected import expected_deaths
from pensionkit.experience.smoothing import NO_AXIS, Axis, cross_validated, local_linear
from pensionkit.projection.engine import Experience, engine_of, required
from pensionkit.projection.environment import environment

_CREDIBLE_DEATHS = 5  # the ratio is held flat over ends of the age range that expect fewer deaths than this


@dataclass(frozen=True)
class Result:
    """`cells` holds what was observed and expected, `table` what a basis can use,
    `bandwidths` how it was smoothed."""

    cells: pd.DataFrame
    table: pd.DataFrame
    bandwidths: pd.DataFrame


def run_studies(basis: BasisLike) -> dict[str, Result]:
    """The studies that the basis's `experience` section has records for: mortality, exits and entrants."""
    basis = load(basis)
    given, results = basis.experience, {}
    if given and given.mortality:
        results["mortality"] = mortality_study(basis, given.mortality)
    if given and given.exits:
        results["exits"] = exit_study(basis, given.exits)
    if given and given.entrants:
        results["entrants"] = entrant_study(basis, given.entrants)
    return results


def _staffing(basis: Basis) -> Experience[Any]:
    cause = "exits and entrants are studied for occupational schemes only"
    return required(engine_of(basis).experience, basis, cause)


def mortality_study(basis: Basis, study: MortalityStudy) -> Result:
    """Pensioners' death rates over the basis's life table, by sex and age: `mortality.pensioner_ratio`."""
    if study.counts:
        cells = exposure.from_counts(study.counts, study.years, None, basis.valuation_year)
    else:
        cells = exposure.from_snapshots(study.snapshots, study.years, None)
    if "sex" not in cells or not cells["sex"].isin(SEXES).all():
        raise (study.counts or study.snapshots[0]).error("a study of mortality needs everyone's sex")
    cells = expected_deaths(cells[cells["exposure"] > 0], environment(basis), straddling=not study.counts)
    tables, bandwidths = [], {}
    for sex in (sex for sex in SEXES if (cells["sex"] == sex).any()):
        own = cells[cells["sex"] == sex]
        sums = (
            own.assign(moment=own["centre"] * own["expected"])
            .groupby(["age", "age_to"])[["moment", "events", "expected"]]
            .sum()
        )
        expected = sums["expected"].to_numpy()
        axes = [Axis(sums["moment"].to_numpy() / expected), NO_AXIS]
        ratios, weights = (sums["events"].to_numpy() / expected)[:, None], expected[:, None]
        bandwidths[sex] = study.bandwidth or cross_validated(ratios, weights, axes)[0]
        ages = np.arange(own["age"].min(), min(own["age_to"].max(), MAX_AGE) + 1)
        at = [np.clip(ages, *_credible_range(axes[0].points, expected)), NO_AXIS.points]
        smoothed = local_linear(ratios, weights, axes, [bandwidths[sex], 1], at).values[:, 0]
        tables.append(pd.DataFrame({"sex": sex, "age": ages, "ratio": smoothed.clip(0)}).dropna())
    return Result(
        cells, pd.concat(tables, ignore_index=True), pd.DataFrame({"age": bandwidths}).rename_axis("sex")
    )


def _credible_range(ages: Floats, expected: Floats) -> tuple[float, float]:
    least = min(_CREDIBLE_DEATHS, expected.sum() / 2)
    inner = ages[(np.cumsum(expected) >= least) & (np.cumsum(expected[::-1])[::-1] >= least)]
    return inner[0], inner[-1]


def exit_study(basis: Basis, study: ExitStudy) -> Result:
    """Exit rates by group, sex, age and service, as far as the records tell those apart: `exits.table`."""
    assumed = _staffing(basis)
    names = engine_of(basis).group_names(basis)
    if study.counts:
        cells = exposure.from_counts(study.counts, study.years, names, basis.valuation_year)
    else:
        cells = exposure.from_snapshots(study.snapshots, study.years, names)
    cells = assumed.expected_exits(cells[cells["exposure"] > 0], basis)
    tables, bandwidths = [], {}
    for (group, sex), own in cells.groupby(["group", "sex"], sort=False):
        spikes = assumed.retirement_ages(basis, group, sex) if study.spike_ages is None else study.spike_ages
        table, cells.loc[own.index, "smoothed"], bandwidths[group, sex] = _smoothed_exits(
            own, study, spikes, assumed.exits_include_deaths(basis)
        )
        tables.append(table.assign(group=group, sex=sex))
    keys = ["group"] * any(cells["group"]) + ["sex", "age"] + ["service"] * ("service" in cells)
    widths = pd.DataFrame(bandwidths, index=["age", "service"]).T.rename_axis(["group", "sex"])
    return Result(
        cells,
        pd.concat(tables, ignore_index=True)[[*keys, "rate"]],
        widths[[key for key in widths if key in keys]],
    )


def _smoothed_exits(
    cells: pd.DataFrame, study: ExitStudy, spike_ages: list[int], with_deaths: bool
) -> tuple[pd.DataFrame, Floats, tuple[float, float]]:
    """One group and sex's table of rates, the exits that it gives each cell, and the bandwidths."""
    cells = cells if "service" in cells else cells.assign(service=0, service_to=0)
    places = [(cells[axis] + cells[f"{axis}_to"]) / 2 for axis in ("age", "service")]
    sums = cells.groupby(places)[["exposure", "events"]].sum().unstack(fill_value=0).sort_index(axis=1)
    weights = sums["exposure"].to_numpy()
    crude = sums["events"].to_numpy() / np.where(weights > 0, weights, 1)
    axes, at = [], []
    for axis, points, spikes in (
        ("age", sums.index, spike_ages),
        ("service", sums["exposure"].columns, study.spike_service),
    ):
        single = (cells[axis] == cells[f"{axis}_to"]).all()  # a band has already blurred its spike
        axes.append(Axis(points.to_numpy(float), spikes if single else ()))
        at.append(np.arange(cells[axis].min(), cells[f"{axis}_to"].max() + 1))
    bandwidths = study.bandwidth or cross_validated(crude, weights, axes)
    fit = local_linear(crude, weights, axes, bandwidths, at)
    age, service = np.meshgrid(*at, indexing="ij")
    table = pd.DataFrame(
        {"age": age.ravel(), "service": service.ravel(), "rate": fit.values.ravel().clip(0, 1)}
    )
    if not with_deaths:  # the projection adds deaths in service itself
        by_age = cells.groupby(places[0])[["expected_deaths", "exposure"]].sum()
        dying = np.interp(table["age"], by_age.index, by_age["expected_deaths"] / by_age["exposure"])
        table["rate"] = ((table["rate"] - dying) / (1 - dying)).clip(lower=0)
    # A plane carried far from every member would be a guess;
    # the basis fills such cells from their neighbours.
    table = table[fit.support.ravel() >= min(1, weights.max())]
    at_cells = tuple(axis.points.searchsorted(place) for axis, place in zip(axes, places, strict=True))
    fitted = local_linear(crude, weights, axes, bandwidths).values[at_cells].clip(0, 1)
    return table, fitted * cells["exposure"].to_numpy(), bandwidths


def entrant_study(basis: Basis, study: EntrantStudy) -> Result:
    """Recruits in the window by group, sex and age: `members.entrants`."""
    assumed = _staffing(basis)
    names = engine_of(basis).group_names(basis)
    if study.counts:
        rows = exposure.in_window(study.counts.rows(basis.valuation_year), study.years, study.counts)
        rows = exposure.with_group_names(rows, study.counts, names)
    else:
        rows = exposure.entrants_from_snapshots(study.snapshots, study.years, names)
    if "age" not in rows or not rows["count"].sum():
        raise (study.counts or study.snapshots[0]).error("there are no recruits by age")
    table = rows.groupby([key for key in ("group", "sex", "age") if key in rows], as_index=False)[
        "count"
    ].sum()
    by_age = table.groupby("age")["count"].sum()
    shares = pd.DataFrame(
        {"actual": by_age / by_age.sum(), "expected": assumed.assumed_entrants(basis)}
    ).fillna(0)
    return Result(shares.rename_axis("age").sort_index(), table, pd.DataFrame())


def overview(results: dict[str, Result]) -> pd.DataFrame:
    """Actual against expected deaths and exits by study, group and sex; of recruits, only their number."""
    parts = []
    for name, result in results.items():
        if name == "entrants":
            part = pd.DataFrame({"group": [""], "sex": "T", "actual": result.table["count"].sum()})
        else:
            cells = result.cells.assign(group=result.cells.get("group", ""))
            part = exposure.actual_against_expected(cells, ["group", "sex"]).reset_index()
        parts.append(part.assign(study=name))
    return pd.concat(parts).set_index(["study", "group", "sex"])


def smoothed_by_age(exits: Result) -> pd.DataFrame:
    """Observed, assumed and smoothed exit rates of all the members exposed at each age, deaths included."""
    sums = exits.cells.groupby((exits.cells["age"] + exits.cells["age_to"]) // 2)[
        ["exposure", "events", "expected", "smoothed"]
    ].sum()
    rates = sums.div(sums.pop("exposure"), axis=0).rename_axis("age")
    return rates.rename(columns={"events": "observed", "expected": "assumed"})


def deaths_by_band(deaths: Result) -> pd.DataFrame:
    """Actual against expected deaths by sex, men first, and band of age. `centre` is the band's mean age."""
    cells = exposure.in_age_bands(deaths.cells).sort_values("sex", ascending=False, kind="stable")
    centres = cells.groupby(["sex", "age"], sort=False)["centre"].mean()
    return exposure.actual_against_expected(cells, ["sex", "age"]).assign(centre=centres)
