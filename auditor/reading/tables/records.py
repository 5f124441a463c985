"""A table with a row of headings as a list of records, and a table of catch cans as rows of depths."""

import re

from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, CellReader, as_text, number_lists
from auditor.reading.tables.columns import Column, Headings, WrongUnit, is_remark, unit_names
from auditor.reading.tables.grid import Cell, Grid, Rows
from schemas.provenance import Fault
from schemas.text import say

_MOST_TITLE_ROWS = 50
_TOTALS = ("total", "totals", "sum", "συνολο", "συνολα", "αθροισμα")
_DEPTH = Column(("depths_mm",), "number")


def known_headings(cells: list[Cell], headings: Headings) -> int:
    count = 0
    for cell in cells[:1000]:
        try:
            count += isinstance(cell, str) and len(cell) < 200 and headings.column(cell) is not None
        except WrongUnit:
            count += 1
    return count


def heading_row(rows: Rows, headings: Headings) -> tuple[int, int]:
    """The index of the row with the most known headings, and their number."""
    counts = [known_headings(cells, headings) for _, cells in rows[:_MOST_TITLE_ROWS]]
    return (counts.index(max(counts)), max(counts)) if counts else (0, 0)


def read_records(grid: Grid, headings: Headings, reading: Reading) -> Items:
    """Raises `InputError` if the headings cannot be understood."""
    index, count = heading_row(grid.rows, headings)
    if count < 2:
        raise refusal(grid.place(1), "fault.no-headings", examples=headings.required)
    (number, titles), rows = grid.rows[index], grid.rows[index + 1 :]
    columns = _columns(grid, number, titles, headings, reading)
    # A filled row above the headings would be lost among the titles.
    for above, cells in grid.rows[:index]:
        if sum(cell != "" for cell in cells) >= max(len(columns), 4):
            reading.note("assume.row-skipped", place=grid.place(above))
    if rows and _is_unit_row(grid, *rows[0], columns):
        rows = rows[1:]
    rows = [(number, cells) for number, cells in rows if not _is_aside(cells, titles)]

    cells_by_column = (
        (cells[at], column) for _, cells in rows for at, column in columns.items() if at < len(cells)
    )
    reader, nested = (
        CellReader(grid, cells_by_column, reading.faults),
        any(len(each.path) > 1 for each in columns.values()),
    )
    records = []
    for number, cells in rows:
        record = Record(place := grid.place(number))
        for at, cell in enumerate(cells):
            if at in columns:
                reader.put(record, cell, columns[at], place)
            elif cell != "" and (at >= len(titles) or titles[at] == ""):
                reading.faults.append(Fault(place, say("fault.cell-without-heading", column=at + 1)))
        if nested:
            number_lists(record)
        records += [record] if record else []
    return Items(grid.place(grid.rows[index][0]), records)


def _columns(
    grid: Grid, number: int, titles: list[Cell], headings: Headings, reading: Reading
) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    faults, place = [], grid.place(number)
    for at, title in enumerate(map(as_text, titles)):
        if not title or is_remark(title):
            continue
        try:
            column = headings.column(title[:200])
        except WrongUnit as wrong:
            faults.append(
                Fault(place, say("fault.wrong-unit", heading=title, key=wrong.key, unit=wrong.unit))
            )
            continue
        if column is None:
            hint = suggestion(folded(title[:60]).replace(" ", "_"), headings.keys)
            faults.append(Fault(place, say("fault.unknown-column", heading=title[:60], hint=hint)))
        elif column in columns.values():
            faults.append(Fault(place, say("fault.repeated-column", heading=title, key=column.key)))
        else:
            columns[at] = column
            if column.key == "outer_diameter_mm" and re.match(r"(diameter|διαμετροσ)", folded(title)):
                reading.note("assume.outer-diameter", heading=title, place=place)
    if faults:
        raise InputError(faults)
    return columns


def _is_unit_row(grid: Grid, number: int, cells: list[Cell], columns: dict[int, Column]) -> bool:
    """A row such as `m, mm, atm` under the headings. One with another unit than a key's is a fault."""
    filled = {
        at: folded(as_text(cell)).strip("()[]. ")
        for at, cell in enumerate(cells)
        if at in columns and cell not in NOTHING
    }
    filled = {at: unit for at, unit in filled.items() if unit not in NOTHING}
    if not filled or any(
        columns[at].kind != "number" or not unit[0].isalpha() for at, unit in filled.items() if unit != "%"
    ):
        return False
    for at, unit in filled.items():
        key = columns[at].key
        if unit_names(key) and unit not in unit_names(key):
            raise refusal(
                grid.place(number),
                "fault.wrong-unit",
                heading=as_text(cells[at])[:60],
                key=key,
                unit=unit[:60],
            )
    return True


def _is_aside(cells: list[Cell], titles: list[Cell]) -> bool:
    """A comment, a line of totals, or the headings repeated for another page."""
    first = next(cell for cell in cells if cell != "")
    if not isinstance(first, str):
        return False
    others = [cell for cell in cells if cell != ""][1:]
    return (
        cells == titles
        or (first.startswith("#") and not others)
        or (
            len(first) < 10
            and folded(first).rstrip(":") in _TOTALS
            and 2 * len(others) < len(titles)
            and all(map(_looks_numeric, others))
        )
    )


def _looks_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(re.fullmatch(r"[-+]?[\d.,\s]*\d(?:[eE][-+]?\d+)?", cell))


def read_depths(grid: Grid, reading: Reading) -> Items:
    """Rows and a first column of words are labels. An empty cell is a place where no can stood."""
    rows = grid.rows
    while rows and not any(map(_looks_numeric, rows[0][1])):
        rows = rows[1:]
    if not rows:
        raise refusal(grid.place(1), "fault.too-few-cans")
    filled = [at for _, cells in rows for at, cell in enumerate(cells) if cell != ""]
    first, end = min(filled), max(filled) + 1
    if not any(len(cells) > first and _looks_numeric(cells[first]) for _, cells in rows):
        first += 1
    reader = CellReader(
        grid, ((cell, _DEPTH) for _, cells in rows for cell in cells[first:end]), reading.faults
    )
    depths = Items(grid.place(rows[0][0]))
    for number, cells in rows:
        row = Items(place := grid.place(number))
        for cell in [*cells, *[""] * (end - len(cells))][first:end]:
            row.add(reader.value(cell, _DEPTH, place), place)
        depths.add(row, place)
    return depths
