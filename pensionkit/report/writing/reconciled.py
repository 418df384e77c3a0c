"""Hundreds of reconciled figures as tables that can be read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from pensionkit.basis import Basis
from pensionkit.drawing.plots import Plots
from pensionkit.drawing.theme import COLOURS, INK
from pensionkit.drawing.units import Unit
from pensionkit.drawing.words import Words
from pensionkit.report.writing.describe import Describer
from pensionkit.validation.published import publications
from pensionkit.validation.reconcile import computed_figures, missed, printed_figures

FIGURES = ["published", "computed", "tolerance"]
LISTED_SINGLY = 30
# A basis with more published figures than this replicates a whole study.
WHOLE_STUDY = 100
# The figure's axis ends here, in tolerances.
WIDEST = 3
# A figure without a tolerance is pointed out when ours is further off than this, or is another year.
WIDE_GAP = 0.1

_UNIT_SIZES = {0.01: "_pct", 1e8: "_100m", 1e9: "_bn", 1e12: "_tn"}
_UNITS = ("_pct_gdp", "_pct", "_bn", "_tn")
_SHORT_NAME = 5  # a study's own name for a scenario, such as S1 or III-2, says more than its title
_NUMBER = r"^(\d\d?(?:-\d+)?|[IVX]+-\d+)(?:$| (?!to ))"
_YEARS = range(1950, 2300)


def annotated(rows: pd.DataFrame, describe: Describer) -> pd.DataFrame:
    """The rows of `comparison`, labelled, with each `error` in tolerances and a `status`."""
    words = describe.words
    sources = rows["source"].map(lambda source: printed_name(source, describe))
    gap = (rows["computed"] - rows["published"]).abs()
    error = (gap / rows["tolerance"]).mask(gap == 0, 0).fillna(np.inf).where(rows["tolerance"].notna())
    status = np.select(
        [rows["role"] == "erratum", rows.index.isin(missed(rows).index), rows["ok"].isna()],
        ["erratum", "missed", "shown_only"],
        "met",
    )
    numbers = _table_numbers(rows)
    dates = np.array([_format(*three) == "year" for three in rows[FIGURES].to_numpy()], dtype=bool)
    off = rows["computed"] / rows["published"].where(rows["published"] != 0) - 1
    years = (rows["computed"] - rows["published"]).map(lambda gap: words.value(gap, "+years:0"))
    if sources[numbers.notna()].nunique() > 1:
        numbers = sources + " " + numbers
    columns, sizes = _columns_with_units(rows, describe)
    return rows.assign(
        **rows[FIGURES].mul(sizes, axis=0),
        printed_source=sources,
        printed_table=numbers.fillna(rows["title"].map(words.pick)),
        title=rows["title"].map(words.pick),
        printed_row=rows["row"].map(lambda row: printed_name(row, describe)),
        printed_column=columns,
        printed_gap=years.where(dates, off.map(lambda share: words.percent(share, signed=True))),
        wide=np.where(dates, gap > 0, off.abs() > WIDE_GAP),
        reason=rows["reason"].map(lambda reason: "" if pd.isna(reason) else words.pick(reason)),
        error=error,
        status=status,
        result=np.where(status == "erratum", status, status + ("_" + rows["role"])),
    )


def _columns_with_units(rows: pd.DataFrame, describe: Describer) -> tuple[list[str], list[float]]:
    """Each figure's label, and the factor that restates it: English has no unit of 100 million."""
    tables = {
        (one.source, table.table): table for one in publications(describe.basis) for table in one.tables
    }
    labels, sizes = [], []
    for source, table, row, column in rows[["source", "table", "row", "column"]].to_numpy():
        label, found = printed_name(column, describe), tables.get((source, table))
        ending = _UNIT_SIZES.get(found.terms(row, column)["unit"], "") if found else ""
        ending *= not label.endswith(")")
        restated = ending == "_100m" and describe.words.lang == "en"
        labels.append(_with_unit(label, "_bn" if restated else ending, describe.words))
        sizes.append(0.1 if restated else 1.0)
    return labels, sizes


def _with_unit(label: str, ending: str, words: Words) -> str:
    return f"{label}{words.pick(' ', '')}({words.term(f'printed.{ending}')})" if ending else label


def _table_numbers(rows: pd.DataFrame) -> pd.Series:
    """The number in the source, if there is one. Parts of one table, such as "4 fund", are 4a, 4b."""
    tables = rows[["source", "table"]].drop_duplicates()
    tables["number"] = tables["table"].str.extract(_NUMBER)[0]
    parts = tables[tables["number"].notna() & (tables["number"] != tables["table"])]
    tables.loc[parts.index, "number"] += (
        parts.groupby(["source", "number"]).cumcount().map(lambda n: chr(ord("a") + n)).astype(str)
    )
    return rows.join(tables.set_index(["source", "table"]), on=["source", "table"])["number"]


def printed_name(name: str, describe: Describer) -> str:
    """A published table's row or column in words, with the unit that its ending names."""
    words = describe.words
    if name in describe.basis.scenarios and len(name) > _SHORT_NAME:
        return describe.title(name)
    ending = next((ending for ending in _UNITS if name.endswith(ending)), "")
    stem = name.removesuffix(ending)

    def known(key: str) -> str:
        return "" if words.term(key) == key else words.term(key)

    # Other chapters' terms serve a whole name only: a single word may mean something else there.
    by_word = (known(f"printed.{word}") or word for word in re.split("[_ ]", stem))
    label = known(f"printed.{stem}") or known(stem) or " ".join(by_word)
    return _with_unit(label, ending, words)


def overview(rows: pd.DataFrame) -> pd.DataFrame:
    """By table, how many figures fall in each class."""
    classes = rows["result"].where(rows["status"] == "met", rows["status"])
    named = rows["title"].where(
        rows["title"] == rows["printed_table"], rows["printed_table"] + ": " + rows["title"]
    )
    counts = pd.crosstab(named, classes).reindex(named.unique())
    order = ["met_independent", "met_fitted", "missed", "erratum", "shown_only"]
    return counts.reindex(columns=order, fill_value=0).rename_axis(index="printed_table", columns=None)


def judged(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[rows["status"].isin(["met", "missed"])]


def worst(rows: pd.DataFrame) -> pd.DataFrame:
    """In each table, the judged figure that is furthest off for its tolerance."""
    return rows.loc[judged(rows).groupby(["source", "table"], sort=False)["error"].idxmax()]


def listing(rows: pd.DataFrame, *extra: str) -> tuple[pd.DataFrame, dict[tuple, str]]:
    """Figures by (table, row, column), and for each a format that suits its size and its tolerance."""
    frame = rows.set_index(["printed_table", "printed_column", "printed_row"])[[*FIGURES, *extra]]
    figures = zip(frame.index, frame[FIGURES].to_numpy(), strict=True)
    return frame, {key: _format(*three) for key, three in figures}


def _format(published: float, computed: float, tolerance: float) -> str:
    if published in _YEARS and not computed % 1 > 0 and not tolerance % 1 > 0:
        return "year"
    finest = tolerance if tolerance > 0 else abs(published) / 10
    needed = Unit().places(float(f"{finest:.2g}" if tolerance > 0 else f"{finest:.1g}"))
    return f"number:{min(max(Unit().places(published), needed), 4)}"


def with_reasons(rows: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """The rows with the number of each one's reason, and the reasons."""
    reasons = [reason for reason in rows["reason"].unique() if reason]
    numbers = [f"({reasons.index(reason) + 1})" if reason else "" for reason in rows["reason"]]
    return rows.assign(reason_number=numbers), reasons


def numbered(reasons: Sequence[str], words: Words) -> str:
    """Reasons in Markdown."""
    return "\n\n".join(f"({number}) {words.plain(reason)}" for number, reason in enumerate(reasons, 1))


def exceptions(rows: pd.DataFrame, status: str, words: Words) -> tuple[pd.DataFrame, list[str]]:
    """Every figure of a status with the number of its reason, and the reasons.

    Where misses or errata are many, those of one column and one reason share a line, which names them all and
    gives the values of the worst. Of many that are shown only, each table and reason keeps the furthest off.
    """
    unexplained = words.term("unjudged" if status == "shown_only" else "unexplained")
    found = rows[rows["status"] == status]
    found, reasons = with_reasons(found.assign(reason=found["reason"].replace("", unexplained)))
    if len(found) <= LISTED_SINGLY:
        return found, reasons
    if status == "shown_only":
        gaps = (found["computed"] / found["published"].where(found["published"] != 0) - 1).abs().fillna(0)
        return found.loc[
            gaps.groupby([found["printed_table"], found["reason"]], sort=False).idxmax()
        ], reasons
    lines = []
    for (source, table, column, _), group in found.groupby(
        ["source", "table", "column", "reason"], sort=False
    ):
        same = (rows["source"] == source) & (rows["table"] == table) & (rows["column"] == column)
        line = group.loc[group["error"].fillna(0).idxmax()].copy()
        if len(group) > 1:
            named = _ranges(rows.loc[same, "printed_row"].tolist(), set(group["printed_row"]), words)
            shown = words.pick(f"{len(group)}; shown: ", f"{len(group)}개, 표시: ") + line["printed_row"]
            line["printed_row"] = f"{named} ({shown})"
        lines.append(line)
    return pd.DataFrame(lines), reasons


def _ranges(printed: Sequence[str], chosen: set[str], words: Words) -> str:
    """Years that follow one another in the printed table are named by their ends."""
    runs = [list(run) for wanted, run in groupby(printed, chosen.__contains__) if wanted]
    dash = words.pick("–", "~")
    return ", ".join(
        f"{run[0]}{dash}{run[-1]}" if len(run) > 2 and run[0].isdigit() else ", ".join(run) for run in runs
    )


def error_strips(rows: pd.DataFrame, plot: Plots, words: Words) -> Axes:
    """A mark for each judged figure, on its table's line."""
    rows = judged(rows)
    tables = list(rows["printed_table"].unique())
    (ax,) = plot.panels(1, height=min(1.3 + 0.22 * len(tables), 8))
    for role, marker, colour, lift in (
        ("independent", "o", COLOURS[0], -0.12),
        ("fitted", "x", COLOURS[1], 0.12),
    ):
        own = rows[rows["role"] == role]
        if len(own):
            places = own["printed_table"].map(tables.index) + lift * (rows["role"].nunique() > 1)
            errors = own["error"].clip(upper=WIDEST)
            ax.plot(errors, places, marker, color=colour, alpha=0.6, markersize=3.5, markeredgewidth=0.8)
            ax.lines[-1].set_label(words.term(f"role_{role}"))
    ax.axvline(1, color=INK, linewidth=1, label=words.term("tolerance"))
    ax.set_yticks(range(len(tables)), [name if len(name) < 36 else f"{name[:34]}…" for name in tables])
    ax.set_ylim(len(tables) - 0.4, -0.6)
    plot.scale(ax.xaxis, "number", ("Error as a multiple of the tolerance", "허용오차 대비 오차(배)"))
    return ax


def wide_gaps(describe: Describer) -> pd.DataFrame:
    """The unjudged figures for the projected years from which ours are far, annotated.

    Empty for a basis that replicates a whole study, which is too slow to run twice.
    """
    basis = describe.basis
    parts = [
        (one.source, table, printed_figures(table)) for one in publications(basis) for table in one.tables
    ]
    few = sum(len(figures) for *_, figures in parts) <= WHOLE_STUDY
    found = [
        figures.assign(source=source, computed=computed_figures(basis, table, figures))
        for source, table, figures in parts
        if few
        and figures["tolerance"].isna().all()
        and not (pd.to_numeric(figures["row"], errors="coerce") < basis.valuation_year).all()
    ]
    if not found:
        return pd.DataFrame()
    rows = pd.concat(found, ignore_index=True)
    rows = annotated(rows.assign(ok=pd.Series(dtype="boolean")), describe)
    return rows[rows["wide"]]


def quoted_changes(basis: Basis, words: Words, scenarios: Sequence[str]) -> pd.DataFrame:
    """A source's changes under these scenarios beside ours, as fractions, by (scenario, figure)."""
    found = [pd.DataFrame(columns=["row", "column", "published", "computed", "role", "reason", "year"])]
    for table in (table for source in publications(basis) for table in source.tables):
        year = table.arguments.get("year", basis.horizon + 1)
        wanted = table.computed == "projection.changes_by_scenario" and table.arguments.get("relative", True)
        if wanted and year <= basis.horizon and set(table.arguments["scenarios"]) <= set(scenarios):
            figures = printed_figures(table)
            figures["computed"] = computed_figures(basis, table, figures) * figures["unit"]
            found.append(figures.assign(published=figures["published"] * figures["unit"], year=year))
    rows = pd.concat(found[1:] or found)
    rows = rows.assign(order=rows["row"].map(list(scenarios).index)).sort_values("order", kind="stable")
    rows["reason"] = [words.pick(reason) if pd.notna(reason) else "" for reason in rows["reason"]]
    rows["role"] = [f"role_{role}" for role in rows["role"]]
    return rows.set_index(["row", "column"]).rename_axis(["scenario", "printed_column"])
