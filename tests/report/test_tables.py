import numpy as np
import pandas as pd
import pytest

from pensionkit.drawing.tables import head_spans, shown_rows, table_block
from pensionkit.drawing.words import Words
from pensionkit.report.formats.paper import TEXT_WIDTH, panels


def block(frame, formats=None, by="column", rows=None, lang="en"):
    return table_block(frame, Words(lang), formats, by, rows)


def test_money_shares_a_unit_unless_a_column_would_vanish_in_it():
    frame = pd.DataFrame({"outgo": [12e12, 180e12], "subsidy": [0.4e12, 0.9e12], "fund": [3e10, np.nan]})
    table = block(frame.set_axis(pd.Index([2015, 2085], name="year")), lang="ko")
    assert table["head"] == [["연도", "지출\n(조 원)", "부족액\n(조 원)", "적립기금\n(억 원)"]]
    assert shown_rows(table) == [["2015", "12.0", "0.4", "300.0"], ["2085", "180.0", "0.9", "–"]]


def test_one_unit_stands_once_and_unprinted_rows_keep_their_unrounded_numbers():
    table = block(pd.DataFrame({"a": [0.12345, 0.2]}, index=[2020, 2021]), "percent", rows=[2021])
    assert (table["unit"], shown_rows(table)) == ("%", [["2021", "20.0"]])
    assert table["body"][0][1]["value"] == pytest.approx(12.345)


def test_a_unit_is_not_put_over_text_that_has_figures_of_its_own():
    assert block(pd.DataFrame({"a": ["met"], "b": [0.1]}), "percent")["unit"] == "%"
    table = block(pd.DataFrame({"a": ["age 65"], "b": [0.1]}), "percent")
    assert (table["unit"], table["head"]) == ("", [["a", "b\n(%)"]])


def test_rows_can_carry_the_units():
    frame = pd.DataFrame({2030: [1_200_000, 0.648]}, index=["members", "dependency_ratio"])
    rows = shown_rows(block(frame, by="row"))
    assert rows == [["Members (thousand people)", "1,200"], ["Pensioners to members (%)", "64.8"]]


def test_two_level_labels_merge():
    columns = pd.MultiIndex.from_product([["M", "F"], ["low", "high"]])
    index = pd.MultiIndex.from_product([["geps"], [2030, 2040]], names=[None, "year"])
    table = block(pd.DataFrame(1.5, index, columns))
    assert head_spans(table)[0] == [("", 2), ("Men", 2), ("Women", 2)]
    assert [row[:2] for row in shown_rows(table)] == [["Government Employees Pension", "2030"], ["", "2040"]]


def test_row_labels_that_are_whole_numbers_are_not_taken_for_row_numbers():
    assert shown_rows(block(pd.DataFrame({"a": [1, 2]}, index=[60, 65]))) == [["60", "1"], ["65", "2"]]
    assert shown_rows(block(pd.DataFrame({"a": [1, 2]}))) == [["1"], ["2"]]


def test_a_table_too_wide_for_paper_is_cut_up_and_loses_no_cell():
    table = block(pd.DataFrame(np.arange(60).reshape(2, 30) + 1e5, index=["x", "y"]))
    pieces = panels(table)
    assert len(pieces) > 1
    assert all(sum(piece.widths) == pytest.approx(TEXT_WIDTH) and piece.rows[1][0] == "y" for piece in pieces)
    assert [cell for piece in pieces for cell in piece.rows[1][1:]] == shown_rows(table)[1][1:]


def test_a_table_of_two_columns_does_not_stretch_across_the_page():
    (piece,) = panels(block(pd.DataFrame({"a": [1.5]}, index=["x"])))
    assert sum(piece.widths) < 0.6 * TEXT_WIDTH


def test_an_unknown_format_lists_the_known_ones():
    with pytest.raises(ValueError, match="percnt.*percent"):
        block(pd.DataFrame({"a": [1]}), "percnt")
