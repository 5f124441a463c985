"""The rows of a table that are no records: titles, totals and repeated headings."""

import math
import re
from collections.abc import Mapping, Sequence

from auditor.reading.books.sheet import A_DATE, NO_VALUE
from auditor.reading.common.records import as_number
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, is_figure, looks_numeric
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal
from auditor.reading.tables.numbers import tidied
from auditor.reading.tables.units import is_unit

_TOTAL = re.compile(r"(?:^|\s)(?:(?:sub-?)?totals?|sum|(?:υπο)?συνολ[οα]|αθροισμα)(?:$|[\s:=])|^σ\s*[=:]$")
_DATE = re.compile(r"date\b|ημερομηνια|.*:$")
_TITLE = re.compile(
    r"(?:branch|line|main|zone|sector|network|κλαδ\w+|ζωνη|τομεασ|δικτυο|γραμμη|κυρι\w+|δευτερευ\w+|τριτευ\w+)(?:$|[\s:])"
)


_ROUNDED = 0.005
"""A total may have been added up from rounded figures, or be rounded itself."""


def _is_word(cell: Cell) -> bool:
    return not (is_figure(cell) or cell in NOTHING or str(cell).startswith(NO_VALUE))


def is_total_label(cell: Cell) -> bool:
    return type(cell) is str and bool(_TOTAL.search(folded(cell)))


def why_aside(
    grid: Grid, number: int, cells: Sequence[Cell], columns: Mapping[int, Column], required: Sequence[str]
) -> str | None:
    """Return `comment`, `total` or `title`, or None if the row is a record."""
    own = [(at, cell) for at, cell in enumerate(cells) if cell != "" and (number, at) not in grid.look.copies]
    labels = [(at, cell) for at, cell in own if _is_word(cell)]
    if len(labels) != 1 or isinstance(labels[0][1], Literal):
        return None
    at, text = labels[0][0], folded(str(labels[0][1]))
    lacks = _lacks_required([each for each, _ in own], at, columns, required)
    is_first = all(each >= at or each not in columns for each, _ in own)
    if is_first and _TOTAL.search(text) and (lacks or 2 * len(own) - 2 < len(columns)):
        return "total"
    if len(own) > 1:
        is_dated = all(each == at or str(cell).startswith(A_DATE) for each, cell in own)
        return "title" if is_dated and lacks and _DATE.match(text) else None
    if text.startswith("#"):
        return "comment"
    return "title" if lacks and ((number, at) in grid.look.spans or _reads_as_title(text)) else None


def _lacks_required(
    filled: Sequence[int], label_at: int, columns: Mapping[int, Column], required: Sequence[str]
) -> bool:
    """Return whether the row lacks a required key, apart from the one under which its label stands."""
    others = {at: column.key for at, column in columns.items() if at != label_at}
    given = {others[at] for at in filled if at in others}
    return any(key in required and key not in given for key in others.values())


def _reads_as_title(text: str) -> bool:
    words = re.findall(r"[^\W\d]{3,}", text)
    is_wordy = len(words) > 2 or ": " in text or (" " in text and not re.search(r"[\d-]", text))
    return is_wordy or text.endswith(":") or bool(_TITLE.match(text))


def is_labelled_total(
    cells: Sequence[Cell], above: Sequence[Sequence[Cell]], columns: Mapping[int, Column]
) -> bool:
    """It is called a total, and has a sum of the figures above it, or lacks one that they all have.

    Any other row of that name is a record.
    """
    words = ((at, cell) for at, cell in enumerate(cells) if _is_word(cell))
    if not (above and is_total_label(next(words, (0, ""))[1])):
        return False
    if any(at in columns and not is_unit(str(cell)) for at, cell in words):
        return False
    for at in (at for at, column in columns.items() if column.kind == "number"):
        own, figures = _number(cells, at), [_number(row, at) for row in above]
        if own is None and None not in figures:
            return True
        if own and len(above) > 1 and math.isclose(own, sum(filter(None, figures)), rel_tol=_ROUNDED):
            return True
    return False


def _number(row: Sequence[Cell], at: int) -> float | None:
    cell = row[at] if at < len(row) else ""
    return as_number(cell if isinstance(cell, float) else tidied(cell).replace(",", ".").partition(" ")[0])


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
    return all(
        math.isclose(_number(cells, at) or 0, sum(_number(row, at) or 0 for row in above), rel_tol=1e-4)
        for at in filled
    )
