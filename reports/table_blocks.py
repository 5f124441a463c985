"""Lays out a remark's table for a page."""

from reports.drawings.canvas import text_width
from reports.schedules import Table, shown_cell
from reports.wording import Wording

_PAGE_WIDTH, _CELL_PADDING, _BOLD = 64.0, 0.9, 1.1
"""In units of a schedule's font size."""
_FEWEST_IN_A_BLOCK = 6


def side_by_side(table: Table, most: int | None, words: Wording) -> Table:
    """Return a table's first rows as text. A long and narrow one is cut into blocks, side by side."""
    rows = [
        [shown_cell(*pair, words) for pair in zip(row, table.columns, strict=True)]
        for row in table.rows[:most]
    ]
    headings = [max(f"{column.title} {column.unit}".split() or [""], key=len) for column in table.columns]
    # Headings are bold, and may break between their words.
    width = (
        sum(
            max(_BOLD * text_width(heading, 1), *(text_width(cell, 1) for cell in cells)) + _CELL_PADDING
            for heading, *cells in zip(headings, *rows, strict=True)
        )
        if rows
        else _PAGE_WIDTH
    )
    blocks = max(1, min(int(_PAGE_WIDTH / width), len(rows) // _FEWEST_IN_A_BLOCK))
    # Reading across keeps the order on every page, wherever the table breaks.
    rows += [[""] * len(table.columns)] * (-len(rows) % blocks)
    joined = [[cell for row in rows[at : at + blocks] for cell in row] for at in range(0, len(rows), blocks)]
    return table._replace(columns=[*table.columns] * blocks, rows=joined)
