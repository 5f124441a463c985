"""A table with headings as a list of records."""

import math
import re
from bisect import bisect
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.common.spelling import folded
from auditor.reading.tables.asides import is_labelled_total, is_unlabelled_total, why_aside
from auditor.reading.tables.cells import CellReader, is_ditto, is_figure, number_lists, visible
from auditor.reading.tables.columns import Column, Headings, name_and_unit
from auditor.reading.tables.grid import Cell, Grid, Literal, Rows, as_text, column_name
from auditor.reading.tables.heading_rows import Head, HeadReader
from auditor.reading.tables.names import VAGUE_DIAMETERS
from auditor.reading.tables.stacked import Block, blocks_of, is_set_apart, unread_note
from auditor.reading.tables.stated_aside import contradicted, statements
from schemas.provenance import ColumnReading, Fault, Place, SkippedRow, TableReading
from schemas.text import say

_STEEPEST_RATIO = 0.2
"""Gradients with no unit that are all below this are in m/m, and not in m/km."""
_LOWEST = re.compile(r"^(?!.*req).*min")
"""Such a heading may also stand over a pressure that the designer calculated."""


class Layout(NamedTuple):
    """Where a table's values stand, so that they can be written back."""

    grid: Grid
    head: Head
    columns: dict[int, Column]
    rows: list[int]
    """The numbers of those that hold a record."""


class Table(NamedTuple):
    records: Items
    keys: frozenset[str]
    """Those that it has a column for."""
    ends: list[tuple[Record, Record]]
    """In a table of pipes: each row that describes a node, as its pipe and that node."""
    layouts: list[Layout]
    """It may stand in several parts, each with headings of its own."""
    sheet: Grid
    """The whole of it, with any other tables."""


def read_table(sheet: Grid, kind: str, headings: Headings, reading: Reading) -> Table:
    """Read the sheet, or those of its tables that are of this kind.

    Raises `InputError` if the headings cannot be understood.
    """
    blocks = [each for each in blocks_of(sheet, reading) if each.kind == kind]
    reading.notes[:] = [note for note in reading.notes if note not in map(unread_note, blocks)]
    blocks, mapped = blocks or [Block(kind, sheet, [])], reading.columns.get(kind, {})
    readers = [HeadReader(block.grid, headings, kind, mapped) for block in blocks]
    heads = [reader.read() for reader in readers]
    place = sheet.place(blocks[0].grid.rows[heads[0].first][0])
    unused = [each for each in mapped if all(each in reader.unused for reader in readers)]
    if unused and not headings.adds_to_a_drawing:
        raise InputError(
            Fault(place, say("fault.no-such-column", heading=each, table=kind)) for each in unused
        )
    known = len(reading.asides)
    parts = [_read_block(*each, headings, reading) for each in zip(blocks, heads, strict=True)]
    joined = _join_rows_of_one_id(parts)
    for aside in reading.asides[known:] if joined else ():
        aside.records[:] = [joined.get(record.place, record) for record in aside.records]
    table = reading.tables_by_kind[kind] = Table(
        Items(place, (record for part in parts for record in part.records)),
        frozenset().union(*(part.keys for part in parts)),
        [end for part in parts for end in part.ends],
        [part.layouts[0] for part in parts],
        sheet,
    )
    return table


def _join_rows_of_one_id(parts: list[Table]) -> dict[Place, Record]:
    """A later table may say more of the same nodes or pipes. A row that says otherwise repeats its id.

    Return the record that each such row went into.
    """
    joined: dict[Place, Record] = {}
    earlier: dict[str | None, Record] = {}
    for before, part in pairwise(parts):
        earlier |= {record.text("id"): record for record in before.records if record.text("id")}
        for record in part.records:
            first = earlier.get(record.text("id"))
            if first and all(first.get(key, value) == value for key, value in record.items()):
                for key in [key for key in record if key not in first]:
                    first.put(key, record[key], record.place)
                joined[record.place] = first
        part.records[:] = [record for record in part.records if record.place not in joined]
        part.ends[:] = [(joined.get(pipe.place, pipe), node) for pipe, node in part.ends]
    return joined


def _read_block(block: Block, head: Head, headings: Headings, reading: Reading) -> Table:
    kind, grid, _ = block
    columns = {at: each.column for at, each in head.headings.items() if each.column}
    skipped = [skipped_row(number, cells, "title") for number, cells in grid.rows[: head.first]]
    rows = [*_record_rows(grid, head, columns, headings.required, skipped)]
    is_vague = False
    for at, column in columns.items():
        if column.key.endswith("_permille") and not column.unit and head.headings[at].text != column.key:
            values = [as_number(as_text(cells[at]).replace(",", ".")) for _, cells in rows if at < len(cells)]
            columns[at] = column._replace(
                unit="m/m" if max(filter(None, values), default=1) < _STEEPEST_RATIO else "m/km"
            )
        if column.key == "outer_diameter_mm" and name_and_unit(head.headings[at].text)[0] in VAGUE_DIAMETERS:
            is_vague = True
            reading.note(
                "assume.outer-diameter",
                heading=head.headings[at].text,
                place=grid.place(grid.rows[head.first][0]),
            )
        if column.key == "required_pressure_m" and _LOWEST.search(folded(head.headings[at].text)):
            place = grid.place(grid.rows[head.first][0])
            reading.note("assume.required-pressure", heading=head.headings[at].text, place=place)
    filled = ((cells[at], column) for _, cells in rows for at, column in columns.items() if at < len(cells))
    reader = CellReader(grid, filled, reading.faults)
    keys = frozenset(each.key for each in columns.values())
    layout = Layout(grid, head, columns, [number for number, _ in rows])
    table = Table(Items(grid.place(grid.rows[head.first][0])), keys, [], [layout], grid)
    used = _read_rows(grid, rows, head, columns, reader, table, reading)
    beside = [skipped_row(number, cells, "title") for number, cells in block.beside]
    for row in beside:
        reading.asides += statements(row.text, grid.place(row.row), [*table.records], headings.keys)
    for row in (*skipped, *beside):
        if row.why == "title" and (stated := contradicted(row.text, columns, is_vague)):
            reading.faults.append(Fault(grid.place(row.row), say("fault.stated-in-title", text=stated)))
    _note_asides(grid, head, rows, skipped, table, headings, reading)
    described = [
        ColumnReading(
            column_name(at),
            text,
            column and _key(column),
            ", ".join(sorted(reader.units.get(at, ()))) or None,
            why or None,
        )
        for at, (text, column, why) in head.headings.items()
        if at in used
    ]
    note_reading(grid, kind, layout.rows, [*used], described, skipped, reading)
    return table


def _note_asides(
    grid: Grid,
    head: Head,
    rows: Rows,
    skipped: list[SkippedRow],
    table: Table,
    headings: Headings,
    reading: Reading,
) -> None:
    """A title within a table is about the rows up to the next, and a total about those since the last."""
    records, keys = [*table.records], headings.keys
    lines, stops = [each.place.line for each in records], [0, *(each.row for each in skipped), math.inf]
    reading.asides += statements(grid.sheet, grid.place(1), records, keys)
    for at, (number, why, text) in enumerate(skipped, 1):
        first, end = (stops[at - 1], number) if why == "total" else (number, stops[at + 1])
        own = records[bisect(lines, first) : bisect(lines, end)]
        is_general = not lines or number < table.records.place.line or (number > lines[-1] and why != "total")
        reading.asides += statements(text, grid.place(number), records if is_general else own, keys)
    remarks = [
        at
        for at, each in head.headings.items()
        if each.why_skipped == "remarks" and not each.text.startswith("#")
    ]
    for number, cells in rows if remarks else ():
        if text := " ".join(as_text(cells[at]) for at in remarks if at < len(cells)).strip():
            reading.asides += statements(
                text, grid.place(number), records[bisect(lines, number - 1) : bisect(lines, number)], keys
            )


def _key(column: Column) -> str:
    return "node." * column.of_node + ".".join(map(str, column.path))


def skipped_row(number: int, cells: list[Cell], why: str) -> SkippedRow:
    return SkippedRow(number, why, " ".join(visible(cell) for cell in cells if cell != "").strip()[:120])


def _record_rows(
    grid: Grid,
    head: Head,
    columns: Mapping[int, Column],
    required: tuple[str, ...],
    skipped: list[SkippedRow],
) -> Iterator[tuple[int, list[Cell]]]:
    repeated = [cells for _, cells in grid.rows[head.first : head.end]]
    above: list[list[Cell]] = []
    for index, (number, cells) in enumerate(grid.rows[head.end :], head.end):
        is_repeat = cells in repeated and not any(isinstance(cell, Literal) for cell in cells)
        if why := "headings" if is_repeat else why_aside(grid, number, cells, columns, required):
            skipped.append(skipped_row(number, cells, why))
        elif is_labelled_total(cells, above, columns) or is_unlabelled_total(cells, above, columns):
            skipped.append(skipped_row(number, cells, "total"))
        elif any(
            cell != "" and (at in columns or at not in head.headings) and (number, at) not in grid.look.copies
            for at, cell in enumerate(cells)
        ):
            if above and _has_words_for_figures(cells, columns) and is_set_apart(grid, index):
                raise refusal(
                    grid.place(number), "fault.other-table", text=skipped_row(number, cells, "").text
                )
            above.append(cells)
            yield number, cells
        else:
            skipped.append(skipped_row(number, cells, "comment"))


def _has_words_for_figures(cells: list[Cell], columns: Mapping[int, Column]) -> bool:
    """Return whether a row looks like headings: it has no figure, and words where figures should be."""
    if any(map(is_figure, cells)):
        return False
    of_numbers = (cell for at, cell in enumerate(cells) if at in columns and columns[at].kind == "number")
    return len({cell for cell in of_numbers if re.match(r"[^\W\d]{3}", str(cell)) and not is_ditto(cell)}) > 1


def _read_rows(
    grid: Grid,
    rows: Rows,
    head: Head,
    columns: Mapping[int, Column],
    reader: CellReader,
    table: Table,
    reading: Reading,
) -> set[int]:
    """Add the rows to the table, and return the columns that hold anything."""
    nested, used, above = any(len(each.path) > 1 for each in columns.values()), set[int](), dict[int, Cell]()
    for number, cells in rows:
        place, before, above = grid.place(number), above, {}
        record, node = Record(place), Record(place)
        for at, cell in enumerate(cells):
            if cell == "":
                continue
            used.add(at)
            if (column := columns.get(at)) is None:
                if at not in head.headings:
                    reading.faults.append(_cell_without_heading(place, number, at))
                continue
            if is_ditto(cell) and (cell := before.get(at, "")) == "":
                reader.fault("fault.ditto", column, place, at)
            if any(
                at < other <= grid.look.spans.get((number, at), at) for other in columns if grid.look.spans
            ):
                reader.fault("fault.merged-across", column, place, at)
            above[at] = cell
            reader.put(node if column.of_node else record, cell, column, place, at)
        if nested:
            number_lists(record)
        _add_record(table, record, node, place)
    return used


def _cell_without_heading(place: Place, number: int, at: int) -> Fault:
    return Fault(place, say("fault.cell-without-heading", column=at + 1, cell=f"{column_name(at)}{number}"))


def _add_record(table: Table, record: Record, node: Record, place: Place) -> None:
    """Add a row's record to the table, with what the row says of the node at its end."""
    if node:
        table.ends.append((record, node))
    if record:
        table.records.add(record, place)


def note_reading(
    grid: Grid,
    kind: str,
    rows: list[int],
    used: list[int],
    columns: list[ColumnReading],
    skipped: list[SkippedRow],
    reading: Reading,
) -> None:
    look = grid.look
    hidden_rows = tuple(number for number in rows if number in look.hidden_rows)
    hidden_columns = tuple(
        column_name(at)
        for at in sorted(used)
        if any(first <= at <= last for first, last in look.hidden_columns)
    )
    where = say("table.sheet-of", sheet=grid.sheet, file=grid.file)
    if hidden_rows:
        reading.note("assume.hidden-rows", rows=tuple(map(str, hidden_rows)), where=where)
    if hidden_columns:
        reading.note("assume.hidden-columns", columns=hidden_columns, where=where)
    if look.is_hidden and rows:
        reading.note("assume.hidden-sheet", where=where)
    found = TableReading(
        kind, grid.file, grid.sheet, len(rows), tuple(columns), tuple(skipped), hidden_rows, hidden_columns
    )
    if (rows or skipped) and found not in reading.tables:
        reading.tables.append(found)
