"""Fit a reconstruction of GEPS or TP, and take its opening pensioners from the same history.

Usage: python tools/fit_occupational.py BASIS

BASIS is geps-2025, tp-2025 or a file in params/hindcasts. This calibrates it, and rewrites
params/assumptions/NAME-fitted.yaml. The history gives the pensioners' ages and sexes, and everything about
those waiting. Totals that the scheme has not published for the valuation year are carried on from the last
that it has.
"""

import re
import sys
from typing import Any

from ruamel.yaml import YAML

from pensionkit.basis import load
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.files.shipped import shipped
from pensionkit.validation.calibrate import calibrate, fitted_values
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.studies.history import by_past_year, past_run
from pensionkit.validation.studies.past_valuations import stocks_in

CALIBRATED = {
    "en": "Calibrated to the scheme's members, pensioners, income and outgo up to {}",
    "ko": "{}년까지의 재직자·수급자 수와 수입·지출 실적에 맞추어 보정",
}
FROM_HISTORY = {
    "en": "From the same history of hiring and leaving as the members, scaled to the latest published totals",
    "ko": "재직자와 같은 임용·퇴직 이력에서 산출하고 최근 공표 총계에 맞춘 값",
}


def pensioners(basis: OccupationalBasis) -> dict[str, Any]:
    run, past, series = past_run(basis), by_past_year(basis), outcomes_of(basis).series

    def latest(name: str) -> tuple[int, float]:
        """The last year that is known, and the published figure over ours."""
        figures = series[name].figures | series[name].forecasts
        year = max(year for year in figures if year <= basis.valuation_year)
        return year, figures[year] / past.at[year, name]

    stocks = stocks_in(run, basis.valuation_year)
    for kind in ("retired", "survivors"):
        stock, (year, factor) = stocks[kind], latest(kind)
        count, amount = stock.pop("count"), stock.pop("amount")
        if year < basis.valuation_year:
            stock["count"] = count * factor
        if "outgo" in series:  # the Teachers' Pension publishes its pensions instead
            stock["amount"] = amount * latest("outgo")[1]
    for stock in stocks.values():
        stock |= {key: round(float(f"{stock[key]:.4g}")) for key in ("count", "amount") if key in stock}
    return stocks


def main(name: str) -> None:
    basis = load(name)
    if not isinstance(basis, OccupationalBasis):
        sys.exit(__doc__)
    fit = calibrate(basis)
    print(fit.inputs.to_string(), f"error {fit.error_before:.2f} -> {fit.error_after:.2f}", sep="\n")
    values = fitted_values(basis, fit.inputs["fitted"])
    basis = basis.with_values(values)

    content: dict[str, Any] = {"format": 1}
    # A file replaces a schedule whole, so a fitted point brings the rest of its schedule.
    for key in dict.fromkeys(re.split(r"\.(?:linear|\d+)", key)[0] for key in values):
        *sections, last = key.split(".")
        place, value = content, basis.value(key)
        for section in sections:
            place = place.setdefault(section, {})
        place[last] = value if isinstance(value, float) else value.as_data()
    note = {lang: text.format(basis.valuation_year) for lang, text in CALIBRATED.items()}
    sources = {section: {"tag": "fitted", "note": dict(note)} for section in content if section != "format"}
    content["pensioners"] = pensioners(basis)
    content["sources"] = sources | {"pensioners": {"tag": "fitted", "note": FROM_HISTORY}}
    path = shipped("params", "assumptions", f"{basis.name}-fitted.yaml")
    writer = YAML()
    writer.default_flow_style, writer.width = None, 1000
    with path.open("w", encoding="utf-8") as file:
        file.write("# Written by tools/fit_occupational.py.\n")
        writer.dump(content, file)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
