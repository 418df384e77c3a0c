import numpy as np
import pandas as pd
import pytest

from pensionkit import load, project
from pensionkit.drawing.words import Words
from pensionkit.report.writing import reconciled
from pensionkit.report.writing.describe import Describer

WORDS = Words("en", "reconciliation")


@pytest.fixture(scope="module")
def geps():
    return load("geps-2014")


def figures(basis, computed, role="independent", tolerance=1.0, reason=None):
    """A column of figures that are all published as 10, one a year from 2000."""
    rows = pd.DataFrame({"computed": computed, "role": role, "tolerance": tolerance, "reason": reason})
    within = ((rows["computed"] - 10).abs() <= rows["tolerance"]).astype("boolean")
    named = {"source": "Study", "table": "1-1", "title": "Outgo", "column": "outgo_bn", "published": 10.0}
    rows = rows.assign(**named, row=(2000 + rows.index).astype(str), ok=within.mask(rows["tolerance"].isna()))
    return reconciled.annotated(rows, Describer(basis, WORDS))


def test_each_figure_is_counted_once_and_the_worst_is_a_judged_one(geps):
    roles = ["fitted", "independent", "independent", "erratum", "independent"]
    rows = figures(geps, [10.5, 10, 13, 99, 50], roles, [1, 1, 2, 1, np.nan])
    assert reconciled.overview(rows).loc["1-1: Outgo"].tolist() == [1, 1, 1, 1, 1]
    assert reconciled.worst(rows)[["row", "error", "printed_column"]].to_numpy().tolist() == [
        ["2002", 1.5, "Outgo (billion won)"]
    ]


def test_a_figure_that_could_not_be_computed_is_the_worst_miss(geps):
    rows = figures(geps, [50, np.nan])
    assert reconciled.worst(rows)[["row", "status"]].to_numpy().tolist() == [["2001", "missed"]]


def test_many_misses_share_lines_that_name_them_all_with_their_reasons(geps):
    computed = np.full(50, 12.0)
    computed[[10, 12]], computed[30] = 10, 15
    found, reasons = reconciled.exceptions(
        figures(geps, computed, reason=[None] * 49 + ["Late."]), "missed", WORDS
    )
    assert reasons == ["No cause has been established.", "Late."]
    assert found[["printed_row", "computed", "reason_number"]].to_numpy().tolist() == [
        ["2000–2009, 2011, 2013–2048 (47; shown: 2030)", 15, "(1)"],
        ["2049", 12, "(2)"],
    ]


def test_figures_shown_only_keep_their_role_and_the_furthest_off_is_listed(geps):
    rows = figures(geps, [10.0] * 40 + [4, 12], "fitted", np.nan)
    found, reasons = reconciled.exceptions(rows, "shown_only", WORDS)
    assert found[["computed", "result"]].to_numpy().tolist() == [[4, "shown_only_fitted"]]
    assert reasons == ["No tolerance is set."]


def test_quoted_changes_are_fractions_and_need_their_year(geps):
    scenarios = [f"S{number}" for number in range(1, 7)]
    quoted = reconciled.quoted_changes(geps, WORDS, scenarios)
    assert list(quoted.index.unique("scenario")) == scenarios
    assert quoted.loc[("S2", "outgo"), ["published", "computed"]].tolist() == pytest.approx(
        [-0.07, -0.07], abs=0.005
    )
    assert reconciled.quoted_changes(geps.with_values({"horizon": 2050}), WORDS, scenarios).empty


def test_the_summary_is_told_of_wide_gaps_only(geps):
    teachers = reconciled.wide_gaps(Describer(load("tp-2025"), WORDS)).set_index(["column", "row"])
    assert teachers.at[("depletion", "finance ministry"), "published"] == 2047
    assert teachers.at[("deficit", "2029"), "printed_column"] == "Deficit (billion won)"
    assert "income" not in teachers.index
    assert reconciled.wide_gaps(Describer(geps, WORDS)).empty


def test_the_opening_fund_explains_the_gap_to_the_ministry():
    national = load("nps-2025")
    assert reconciled.wide_gaps(Describer(national, WORDS))["published"].tolist() == [2064]
    expected = float(project(load("nps-2022")).table.at[2025, "fund"])
    assert abs(project(national.with_values({"fund.opening": expected})).depletion_year - 2064) <= 1
