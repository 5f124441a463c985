"""A table of catch cans as rows of depths, without its labels, positions, means and totals."""

import re
from collections.abc import Sequence
from itertools import pairwise

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, as_number
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, CellReader, is_figure, visible
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal, Rows, as_text, column_name
from auditor.reading.tables.records import note_reading, skipped_row
from schemas.provenance import ColumnReading

_DEPTH = Column(("depths_mm",), "number")
_SUMMARY = re.compile(
    r"\b(?:means?|average|avg|totals?|sum|min|max|minimum|maximum|std|stdev|deviation|cu|du"
    r"|μεσ\w+|μ\.? ?ο|συνολ\w+|αθροισμα|ελαχιστ\w+|μεγιστ\w+|αποκλιση)\b|^σ$"
)
_POSITION = re.compile(
    r"^(?:#|no\.?|nr\.?|α/α|αα|rows?|columns?|cans?|σειρα|στηλη|δοχειο|m|ft|[xyr] ?\(m\))$"
    r"|distance|position|radius|radii|αποστασ|θεση|ακτινα"
)
_READING = re.compile(
    r"\b(?:dry|empty|none|nil|zero|trace|tr|lost|spil\w+|tipped|missing|full|overflow\w*|n/?a"
    r"|ξηρ\w+|στεγν\w+|αδει\w+|κεν\w+|ιχν\w+|μηδεν|χυθηκε)\b|^[<>~≈?]|^\0"
)
"""What people write in place of a depth."""
_ROUNDING_MM = 0.051


def _at(cells: Sequence[Cell], at: int) -> Cell:
    return cells[at] if at < len(cells) else ""


def _is_word(cell: Cell) -> bool:
    return not (is_figure(cell) or cell in NOTHING)


def _says(pattern: re.Pattern[str], cell: Cell) -> bool:
    return _is_word(cell) and bool(pattern.search(folded(str(cell))))


def _numbers(cells: Sequence[Cell]) -> list[float]:
    found = (as_number(cell if isinstance(cell, float) else cell.replace(",", ".")) for cell in cells)
    return [each for each in found if each is not None]


def _are_positions(cells: Sequence[Cell]) -> bool:
    """Evenly rising from the start of a line: 1, 2, 3 or 1.5, 4.5, 7.5."""
    values = _numbers(cells)
    steps = {round(later - earlier, 6) for earlier, later in pairwise(values)}
    if len(values) < max(len(cells), 3) or len(steps) > 1 or (step := steps.pop()) <= 0:
        return False
    return values[0] <= 0 or round(values[0] / step, 6) in (0.5, 1)


def _ends_in_summary(lines: Sequence[Sequence[Cell]]) -> bool:
    """Whether the last of each line is the mean or the sum of the others, and not by mere sameness."""
    rows = [_numbers(line) for line in lines if _numbers(line[-1:])]
    if len(rows) < 2 or min(map(len, rows)) < 3 or all(len({*row}) == 1 for row in rows):
        return False
    is_mean = all(abs(row[-1] - sum(row[:-1]) / (len(row) - 1)) <= _ROUNDING_MM for row in rows)
    is_chance = all(row[-1].is_integer() for row in rows) and (
        len(rows) < 3 or len({row[-1] for row in rows}) == 1
    )
    return (is_mean and not is_chance) or all(abs(row[-1] - sum(row[:-1])) <= _ROUNDING_MM for row in rows)


def read_depths(grid: Grid, reading: Reading) -> Items:
    """An empty cell is a place where no can stood."""
    start = next(
        (
            index
            for index, (_, cells) in enumerate(grid.rows)
            if any(cell != "" and not _is_word(cell) for cell in cells)
        ),
        None,
    )
    if start is None:
        raise refusal(grid.place(1), "fault.too-few-cans")
    titles, rows = grid.rows[:start], grid.rows[start:]
    skipped = [skipped_row(number, cells, "title") for number, cells in titles]
    filled = sorted({at for _, cells in rows for at, cell in enumerate(cells) if cell != ""})
    columns, aside = [*range(filled[0], filled[-1] + 1)], dict[int, str]()
    for number, cells in titles:
        if len(words := [at for at in columns if _at(cells, at) != ""]) > 1 and all(
            _says(_READING, cells[at]) for at in words
        ):
            raise refusal(
                grid.place(number),
                "fault.word-among-depths",
                cell=f"{column_name(words[0])}{number}",
                word=cells[words[0]],
            )

    # A first row of positions may stand under no title, and end in the heading of a column of means.
    first = rows[0][1]
    corner, across = (
        _at(first, columns[0]),
        [cell for at in columns[1:] if (cell := _at(first, at)) != "" and not _says(_SUMMARY, cell)],
    )
    if (
        len(rows) > 1
        and len(across) > 1
        and (
            _says(_POSITION, corner)
            or ((corner == "" or "\\" in str(corner) or "/" in str(corner)) and _are_positions(across))
        )
    ):
        skipped.append(skipped_row(*rows[0], "positions"))
        titles, rows = [*titles, rows[0]], rows[1:]
        if _at(first, columns[0]) != "" or _are_positions(
            [_at(cells, columns[0]) for _, cells in rows if not _is_word(_at(cells, columns[0]))]
        ):
            aside[columns[0]] = "positions"
    for at in columns:
        # A lone word above the first column is the table's title.
        heading = [
            _at(cells, at) for _, cells in titles if sum(cell != "" for cell in cells) > 1 or at != columns[0]
        ]
        if any(_says(_SUMMARY, cell) for cell in heading):
            aside[at] = "summary"
        elif (
            at - columns[0] < 2
            and len(columns) > 2
            and any(_says(_POSITION, cell) for cell in heading[-1:])
            and not any(_says(_POSITION, _at(titles[-1][1], other)) for other in columns[2:])
        ):
            aside[at] = "positions"
    labels = [_at(cells, columns[0]) for _, cells in rows]
    is_summary = [_says(_SUMMARY, label) or _says(_POSITION, label) for label in labels]
    own = [label for label, is_aside in zip(labels, is_summary, strict=True) if not is_aside and label != ""]
    has_labels = all(map(_is_word, own)) and columns[0] not in aside
    if has_labels:
        is_headed = (
            any(_at(cells, columns[0]) != "" and _at(cells, columns[1]) != "" for _, cells in titles)
            if len(columns) > 1
            else False
        )
        for (number, _), label in zip(rows, labels, strict=True):
            if _says(_READING, label) or (label in own and own.count(label) > 1 and not is_headed):
                raise refusal(
                    grid.place(number),
                    "fault.word-among-depths",
                    cell=f"{column_name(columns[0])}{number}",
                    word=visible(label),
                )
        aside[columns[0]] = "labels"
    skipped += [
        skipped_row(*row, "summary") for row, is_aside in zip(rows, is_summary, strict=True) if is_aside
    ]
    rows = [row for row, is_aside in zip(rows, is_summary, strict=True) if not is_aside]
    columns = [at for at in columns if at not in aside]
    while columns and all(_at(cells, columns[-1]) == "" for _, cells in rows):
        columns.pop()
    if not (rows and columns):
        raise refusal(grid.place(1), "fault.too-few-cans")
    if not any(isinstance(cell, Literal) for _, cells in titles for cell in cells):
        _refuse_unlabelled(grid, rows, columns, has_labels and bool(own), bool(aside))
    described = [
        ColumnReading(column_name(at), as_text(_at(titles[-1][1], at)) if titles else "", None, None, why)
        for at, why in sorted(aside.items())
    ]
    described.append(
        ColumnReading(f"{column_name(columns[0])}–{column_name(columns[-1])}", "", "depths_mm", None, None)
    )
    note_reading(grid, "catch_cans", [number for number, _ in rows], columns, described, skipped, reading)
    return _depths(grid, rows, columns, reading)


def _refuse_unlabelled(grid: Grid, rows: Rows, columns: list[int], has_labels: bool, has_aside: bool) -> None:
    lines = [[_at(cells, at) for at in columns] for _, cells in rows]
    upright = [*zip(*lines, strict=True)]
    for is_suspect, (number, _), at in (
        (
            len(lines) > 1 and not has_labels and _are_positions(lines[0]) and lines[0] != lines[1],
            rows[0],
            None,
        ),
        (
            len(upright) > 1 and not has_aside and _are_positions(upright[0]) and upright[0] != upright[1],
            rows[0],
            columns[0],
        ),
        (_ends_in_summary(lines), rows[0], columns[-1]),
        (_ends_in_summary(upright), rows[-1], None),
    ):
        if is_suspect:
            cells = (
                f"{column_name(columns[0])}{number}:{column_name(columns[-1])}{number}"
                if at is None
                else f"{column_name(at)}{number}:{column_name(at)}{rows[-1][0]}"
            )
            raise refusal(grid.place(number), "fault.not-depths", cells=cells)


def _depths(grid: Grid, rows: Rows, columns: list[int], reading: Reading) -> Items:
    reader = CellReader(
        grid, ((_at(cells, at), _DEPTH) for _, cells in rows for at in columns), reading.faults
    )
    depths = Items(grid.place(rows[0][0]))
    for number, cells in rows:
        row = Items(place := grid.place(number))
        for at in columns:
            row.add(reader.value(_at(cells, at), _DEPTH, place, at), place)
        depths.add(row, place)
    return depths
