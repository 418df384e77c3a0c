"""How a basis and a projection show in a notebook. Nothing heavy is imported until one is shown."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pensionkit.basis import Basis
    from pensionkit.results import Projection

_COLUMNS = ["members", "pensioners", "payroll", "income", "outgo", "balance", "subsidy", "fund"]


def register() -> None:
    """Teach the running notebook, if there is one. By name, so that the classes need not know of reports."""
    from IPython.core.getipython import get_ipython

    if formatter := getattr(get_ipython(), "display_formatter", None):
        html = formatter.formatters["text/html"]
        html.for_type_by_name("pensionkit.basis.schema", "Basis", basis_html)
        html.for_type_by_name("pensionkit.results", "Projection", projection_html)


def basis_html(basis: Basis) -> str:
    """Its dates, main provisions and assumptions, and its scenarios by kind."""
    from pensionkit.drawing.words import Words
    from pensionkit.report.writing.describe import Describer

    describe = Describer(basis, Words.of(basis, "en", "valuation"))
    law = ["contribution_rate", "accrual_rate", "replacement_rate", "start_age"]
    economy = ["inflation", "wage_growth", "discount_rate", "fund_return"]
    keys = [*(f"law.{name}" for name in law), *(f"economy.{name}" for name in economy), "fund.opening"]
    rows = {"Valued at the end of": str(basis.valuation_year), "Projected to": str(basis.horizon)}
    rows |= describe.provisions(keys)["value"].to_dict()
    for name, scenario in basis.scenarios.items():
        label = f"Scenarios of kind {scenario.kind}"
        rows[label] = f"{rows[label]}, {name}" if label in rows else name
    cell = '<td style="text-align: left">{}</td>'
    body = "".join(
        f"<tr>{cell.format(escape(name))}{cell.format(escape(text))}</tr>" for name, text in rows.items()
    )
    return f"{_heading(basis)}<table>{body}</table>"


def projection_html(projection: Projection) -> str:
    """Its finding, and the main columns for every tenth year."""
    from pensionkit.analysis.indicators import with_indicators
    from pensionkit.drawing.tables import table_block, table_html
    from pensionkit.drawing.words import Words
    from pensionkit.report.writing.findings import Findings

    table, words = projection.table, Words.of(projection.basis, "en", "valuation")
    say = Findings(projection.basis, words)
    years = [year for year in table.index if year % 10 == 0 or year in (say.first, say.last)]
    block = table_block(say.named(table.filter(_COLUMNS).loc[years]), words, None, "column", None)
    finding = escape(say.outlook(with_indicators(table)).replace("**", ""))
    rest = f"Current prices. All {len(table)} years and {table.shape[1]} columns are in <code>.table</code>."
    return f"{_heading(projection.basis)}<p>{finding}</p>{table_html(block)}<p><small>{rest}</small></p>"


def _heading(basis: Basis) -> str:
    under = f" under {', '.join(basis.applied)}" if basis.applied else ""
    return f"<p><b>{escape(basis.title.en)}</b> ({escape(basis.name + under)})</p>"
