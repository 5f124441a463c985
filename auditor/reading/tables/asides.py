"""The rows of a table that are no records: titles, totals and repeated headings."""

import math
import re
from collections.abc import Mapping, Sequence

from auditor.reading.common.records import as_number
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, is_figure, looks_numeric
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal

_TOTAL = re.compile(r"(?:^|\s)(?:(?:sub-?)?totals?|sum|(?:υπο)?συνολ[οα]|αθροισμα)(?:$|[\s:])|^σ\s*[=:]$")
_TITLE = re.compile(
    r"(?:branch|line|main|zone|sector|network|κλαδ\w+|ζωνη|τομεασ|δικτυο|γραμμη|κυρι\w+|δευτερευ\w+|τριτευ\w+)(?:$|[\s:])"
)


def why_aside(
    grid: Grid, number: int, cells: Sequence[Cell], columns: Mapping[int, Column], required: Sequence[str]
) -> str | None:
    """`comment`, `total` or `title`; None for a record."""
    own = [(at, cell) for at, cell in enumerate(cells) if cell != "" and (number, at) not in grid.look.copies]
    labels = [
        (at, cell) for at, cell in own if not (is_figure(cell) or cell in NOTHING or str(cell)[0] == "\0")
    ]
    if len(labels) != 1 or isinstance(labels[0][1], Literal):
        return None
    at, text = labels[0][0], folded(str(labels[0][1]))
    filled = {columns[each].key for each, _ in own if each in columns and each != at}
    lacks = any(
        column.key in required and column.key not in filled and each != at for each, column in columns.items()
    )
    is_first = all(each >= at or each not in columns for each, _ in own)
    if is_first and _TOTAL.search(text) and (lacks or 2 * len(own) - 2 < len(columns)):
        return "total"
    if len(own) > 1:
        return None
    if text.startswith("#"):
        return "comment"
    words = re.findall(r"[^\W\d]{3,}", text)
    is_wordy = len(words) > 2 or ": " in text or (" " in text and not re.search(r"[\d-]", text))
    is_title = (number, at) in grid.look.spans or _TITLE.match(text) or text.endswith(":") or is_wordy
    return "title" if is_title and lacks else None


def is_unlabelled_total(
    cells: Sequence[Cell], above: Sequence[Sequence[Cell]], columns: Mapping[int, Column]
) -> bool:
    """It has only numbers, none under a name, and each is the sum of those above it."""
    filled = [at for at, cell in enumerate(cells) if cell != ""]
    if len(above) < 2 or not all(
        at in columns and columns[at].kind == "number" and looks_numeric(cells[at]) for at in filled
    ):
        return False
    if not any(column.kind == "text" for column in columns.values()):
        return False

    def number(row: Sequence[Cell], at: int) -> float:
        cell = row[at] if at < len(row) else ""
        return as_number(cell if isinstance(cell, float) else cell.replace(",", ".")) or 0.0

    return all(
        math.isclose(number(cells, at), sum(number(row, at) for row in above), rel_tol=1e-4) for at in filled
    )
