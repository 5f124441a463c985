"""Lays out a remark's table for a page."""

from collections.abc import Sequence
from typing import NamedTuple

from reports.drawings.canvas import text_width
from reports.schedules import Table, shown_cell
from reports.wording import Wording
from schemas.annexes import Column

_PAGE_WIDTH, _CELL_PADDING, _BOLD = 64.0, 0.9, 1.1
"""In units of a schedule's font size."""
_FEWEST_IN_A_BLOCK, _FEWEST_APART = 6, 20


class Part(NamedTuple):
    """Rows of text. Each holds as many of the table's rows as there are blocks across the page."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    block_width: int


def table_parts(table: Table, most: int | None, words: Wording) -> list[Part]:
    """Return a table's first rows as text, with no page of dashes and no page that is half empty.

    Many rows that leave the same columns empty, such as the hydrants among the pipes to be widened, stand
    apart without those columns.
    """
    rows = [
        [shown_cell(*pair, words) for pair in zip(row, table.columns, strict=True)]
        for row in table.rows[:most]
    ]
    groups: dict[tuple[int, ...], list[list[str]]] = {}
    for row in rows:
        groups.setdefault(_filled(row), []).append(row)
    apart = [kept for kept in groups if len(groups[kept]) >= _FEWEST_APART]
    rest = [row for row in rows if _filled(row) not in apart]
    parts = [(kept, groups[kept]) for kept in apart] + [(tuple(range(len(table.columns))), rest)] * bool(rest)
    return [
        _side_by_side([table.columns[at] for at in kept], [[row[at] for at in kept] for row in own])
        for kept, own in parts
    ]


def _filled(row: Sequence[str]) -> tuple[int, ...]:
    return tuple(at for at, cell in enumerate(row) if at == 0 or cell != "–")


def _side_by_side(columns: Sequence[Column], rows: list[list[str]]) -> Part:
    # Headings are bold, and may break between their words.
    headings = [max(f"{column.title} {column.unit}".split() or [""], key=len) for column in columns]
    width = sum(
        max(_BOLD * text_width(heading, 1), *(text_width(cell, 1) for cell in cells)) + _CELL_PADDING
        for heading, *cells in zip(headings, *rows, strict=True)
    )
    blocks = max(1, min(int(_PAGE_WIDTH / width), len(rows) // _FEWEST_IN_A_BLOCK))
    # Reading across keeps the order on every page, wherever the table breaks.
    rows = rows + [[""] * len(columns)] * (-len(rows) % blocks)
    joined = [[cell for row in rows[at : at + blocks] for cell in row] for at in range(0, len(rows), blocks)]
    return Part([*columns] * blocks, joined, len(columns))
