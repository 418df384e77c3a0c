"""Fitting a table to an A4 page, the same way in PDF, DOCX and HWPX."""

from __future__ import annotations

from dataclasses import dataclass

from pensionkit.drawing.tables import Block, head_spans, numeric_columns, shown_rows

TEXT_WIDTH = 476.0  # points: A4 less margins of 21 mm
_SIZES = (8.5, 8.0, 7.5, 7.0)
_PADDING = 1.3  # in ems, as are the widths below
_LONGEST_WORD = 13.0  # anything longer is broken
_AIR, _NARROWEST = (
    1.35,
    0.55,
)  # a small table is so much wider than its text, and at least so much of the page
_PROSE = 11.0  # a column of sentences is not squeezed below this


@dataclass(frozen=True)
class Panel:
    """The columns of a table that stand side by side, with widths and type size in points."""

    head: list[list[tuple[str, int]]]
    rows: list[list[str]]
    numeric: list[bool]
    widths: list[float]
    size: float


def ems(text: str) -> float:
    """The rough width of text."""
    return sum(
        0.95 if letter > "⺀" or letter in "%mwMW" else 0.3 if letter in " ,.()ijlt" else 0.59
        for letter in text
    )


def _needs(head: str, cells: list[str]) -> tuple[float, float, float]:
    """A column's width with everything wrapped, with only its header wrapped, and with nothing wrapped."""
    word = max((ems(word) for text in (head, *cells) for word in text.split()), default=1)
    body = max(map(ems, cells), default=1)
    least = max(min(word * 1.06, _LONGEST_WORD), min(body, _PROSE))
    header = 1.06 * max(map(ems, head.split("\n")))
    return least + _PADDING, max(least, body) + _PADDING, max(least, body, header) + _PADDING


def _widths(needs: list[tuple[float, float, float]], room: float) -> list[float]:
    """Give each column its least, then room for its cells, then for its header, as far as `room` goes."""
    natural = _AIR * sum(need[-1] for need in needs)
    room = max(natural, _NARROWEST * room) if natural < 0.85 * room else room
    widths = [least for least, _, _ in needs]
    for stage in (1, 2):
        # The square root keeps one very long cell from taking all the room.
        for _ in range(4):
            wants = [need[stage] - width for need, width in zip(needs, widths, strict=True)]
            claims = [max(want, 0) ** 0.5 for want in wants]
            share = max(room - sum(widths), 0) / (sum(claims) or 1)
            widths = [
                w + min(max(want, 0), claim * share)
                for w, want, claim in zip(widths, wants, claims, strict=True)
            ]
    # What is left widens the narrowest columns, so that columns of numbers come out even.
    for kept in range(len(widths)):
        widest = sorted(widths, reverse=True)
        level = (room - sum(widest[:kept])) / (len(widths) - kept)
        if level >= widest[kept]:
            return [max(width, level) for width in widths]
    return [width * room / sum(widths) for width in widths]


def height(panel: Panel) -> float:
    """Roughly, in points."""
    lines = sum(
        max(
            -(-ems(text) * panel.size // (width - panel.size)) or 1
            for text, width in zip(row, panel.widths, strict=True)
        )
        for row in panel.rows
    )
    return panel.size * (1.3 * lines + 0.55 * len(panel.rows) + 3 * len(panel.head))


def heading(block: Block) -> str:
    """A title, a heading or a caption with its number."""
    return f"{block['label']}\u2002{block.get('caption', block.get('text'))}".strip()


def panels(table: Block) -> list[Panel]:
    """The table at the largest size that fits; one too wide for any is cut up, repeating its row labels."""
    rows, numeric, stubs = shown_rows(table), numeric_columns(table), list(range(table["stubs"]))
    needs = [_needs(label, [row[n] for row in rows]) for n, label in enumerate(table["head"][-1])]

    def fits(columns: list[int], size: float) -> bool:
        return sum(needs[n][0] for n in columns) * size <= TEXT_WIDTH

    rest = list(range(len(stubs), len(needs)))
    groups = [stubs]
    for across in range(len(rest), 0, -1):
        even = -(-len(rest) // -(-len(rest) // across))
        groups = [stubs + rest[start : start + even] for start in range(0, len(rest), even)]
        if all(fits(group, _SIZES[-1]) for group in groups):
            break
    size = next((size for size in _SIZES if all(fits(group, size) for group in groups)), _SIZES[-1])
    return [
        Panel(
            head_spans({"head": [[row[n] for n in group] for row in table["head"]]}),
            [[row[n] for n in group] for row in rows],
            [numeric[n] for n in group],
            [width * size for width in _widths([needs[n] for n in group], TEXT_WIDTH / size)],
            size,
        )
        for group in groups
    ]


def item_panel(block: Block) -> Panel:
    """Key figures (label, value, remark) or a form (label, entry) as a table without a header."""
    shares = (0.22, 0.78) if block["kind"] == "form" else (0.4, 0.25, 0.35)
    return Panel(
        [], block["items"], [False] * len(shares), [TEXT_WIDTH * share for share in shares], _SIZES[0]
    )
