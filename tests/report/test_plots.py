import logging

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex

from pensionkit.drawing.plots import Plots
from pensionkit.drawing.theme import BAD, COLOURS, GOOD, checksums, render
from pensionkit.drawing.words import Words

YEARS = pd.Index(range(2030, 2035), name="year")
MONEY = pd.DataFrame({"income": np.arange(1, 6) * 1e12, "balance": np.arange(1, 6) * -2e12}, index=YEARS)


@pytest.fixture(scope="module")
def plot():
    return Plots(Words("ko"))


def test_lines_show_raw_won_in_the_languages_unit_and_differ_without_colour(plot):
    ax = plot.lines(MONEY, label="outgo")
    assert ax.get_ylabel() == "지출 (단위: 조 원)"
    assert ax.yaxis.get_major_formatter()(-2.5e12) == "−2.5"
    assert [line.get_linestyle() for line in ax.lines[:2]] == ["-", "--"]
    np.testing.assert_array_equal(ax.lines[1].get_ydata(), MONEY["balance"])


def test_a_line_is_not_drawn_across_a_gap(plot):
    ax = plot.lines(pd.Series([1, 2, np.nan, 4, 5], index=YEARS))
    assert [list(line.get_xdata()) for line in ax.lines] == [[2030, 2031], [2033, 2034]]


def test_a_waterfalls_steps_join_up(plot):
    ax = plot.waterfall(pd.Series({"old": 9.0, "up": 2.0, "down": -3.0, "new": 8.0}), totals=["old", "new"])
    assert [(bar.get_x(), bar.get_width()) for bar in ax.patches] == [(0, 9), (9, 2), (11, -3), (0, 8)]


def test_a_tornado_sorts_by_swing_and_never_adds_up_two_sides(plot):
    ax = plot.tornado(pd.DataFrame({"low": [1.0, -4], "high": [2.0, 3]}, index=["small", "large"]))
    assert [label.get_text() for label in ax.get_yticklabels()] == ["large", "small"]
    assert {bar.get_x() for bar in ax.patches} == {0}


def test_stacked_bars_pile_losses_below_zero(plot):
    ax = plot.bars(pd.DataFrame({"a": [2.0], "b": [-1.0], "c": [3.0]}, index=[2030]), stacked=True)
    assert [bar.get_y() for bar in ax.patches] == [0, 0, 2]


def test_a_checksum_moves_with_the_data(plot):
    for draw in (plot.lines, plot.areas, plot.bars, plot.heatmap):
        first, again, other = (checksums(draw(frame).figure) for frame in (MONEY, MONEY, MONEY * 1.001))
        assert first == again != other


@pytest.mark.filterwarnings("error")
def test_no_glyph_is_missing_even_on_a_log_axis_and_labels_are_not_read_as_formulas(plot, caplog):
    left, right = plot.panels(2)
    plot.lines(pd.DataFrame({"_年金 $a^$": [1e-4, 1e-2], "뷁": [1e-3, 1e-1]}), log=True, ax=left)
    plot.fan(pd.DataFrame({0.05: -1.0, 0.5: 0.0, 0.95: 1.0}, index=YEARS), "percent", ax=right)
    with caplog.at_level(logging.WARNING):
        images = render(left.figure)
    assert not caplog.records
    assert [text.get_text().strip() for text in left.get_legend().get_texts()] == ["_年金 $a^$", "뷁"]
    assert images["png"].startswith(b"\x89PNG")


def test_a_unit_stands_level_above_its_axis_and_korean_counts_in_ten_thousands(plot):
    ax = plot.lines(pd.DataFrame({"members": [1.29e6, 6.6e5]}))
    render(ax.figure)
    assert ax.get_ylabel() == "" and ax.yaxis.get_major_formatter()(1.2e6) == "120"
    assert [(text.get_text(), text.get_rotation()) for text in ax.texts] == [("(단위: 만 명)", 0)]


def test_a_legend_is_shared_only_by_panels_that_show_the_same_series(plot):
    for second, shared in ((MONEY, True), (MONEY["income"].rename("fund"), False)):
        left, right = plot.panels(2)
        plot.lines(MONEY, ax=left)
        plot.lines(second, ax=right)
        render(left.figure)
        assert (bool(left.figure.legends), left.get_legend() is None) == (shared, shared)


def test_a_series_and_an_improvement_keep_their_colours(plot):
    def colours(*names):
        return [line.get_color() for line in plot.lines(pd.DataFrame(1.0, YEARS, names)).lines]

    assert colours("outgo", "other", "income")[::2] == colours("income", "outgo")[::-1]
    assert len(set(colours("pensioners", "outgo", "other"))) == 3
    for good, expected in (("down", [BAD, GOOD]), ("up", [GOOD, BAD])):
        bars = plot.waterfall(pd.Series([2.0, -1.0]), good=good).patches
        assert [to_hex(bar.get_facecolor()) for bar in bars] == [COLOURS[place] for place in expected]


def test_a_few_extremes_do_not_wash_out_a_heatmap(plot):
    shade = plot.heatmap(pd.DataFrame([[-9.0] + [-0.3] * 8 + [0.1]]), centre=0).collections[0].norm
    assert shade(-0.3) < 0.1 and shade(0) == 0.5 and shade(0.1) > 0.9


def test_a_figure_keeps_its_data_whoever_drew_it(plot):
    left, right = plot.panels(2)
    plot.areas(MONEY, title="outgo", ax=left)
    right.plot([2030, 2031], [0.5, 0.25], label="mine")
    right.axhline(0)
    ours, theirs = plot.data(left.figure)
    assert (ours["caption"], ours["unit"]) == ("지출", "조 원")
    assert [cell["value"] for cell in ours["body"][-1]] == [2034, 5, -10]
    assert [[cell["text"] for cell in row] for row in theirs["body"]] == [["2030", "0.50"], ["2031", "0.25"]]
