"""A whole design in one workbook: a sheet of settings, and a sheet for each list."""

from collections.abc import Iterator
from pathlib import Path

from auditor.reading.common.errors import InputError, closest, refusal, suggestion
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.common.suffixes import drawing_and_layer
from auditor.reading.kinds.farm import named_readings
from auditor.reading.tables.cells import CellReader, number_lists
from auditor.reading.tables.columns import Column, Headings, all_keys
from auditor.reading.tables.grid import Cell, Grid, as_text, column_name
from auditor.reading.tables.inlining import sheet_key
from auditor.reading.tables.pipe_ends import complete_pipes
from auditor.reading.tables.records import note_reading, read_table
from auditor.reading.tables.stacked import blocks_of, headings_of
from auditor.reading.tables.units import is_unit
from auditor.reading.tables.workbook import sheets_of
from schemas.design import TABLES, Design
from schemas.provenance import ColumnReading, Fault, Place
from schemas.text import say

SETTINGS = ("settings", "ρυθμισεισ", "γενικα")


def read_workbook_design(path: Path, reading: Reading) -> Record:
    sheets, root = sheets_of(path, reading), Record(Place(str(path), 1))
    kinds = {spelling: name for name, kind in TABLES.items() for spelling in (name, *kind.other_names)}
    for name, grid in sheets.items():
        if sheet_key(name) in SETTINGS:
            _read_settings(grid, root, reading)
    reading.take_columns(root, TABLES)
    unreadable = _read_lists(sheets, kinds, root, reading)
    unreadable += _check_other_sheets(sheets, kinds, root, reading)
    if unreadable:
        raise InputError([*reading.faults, *unreadable])
    if not any(sheet_key(name) in (*kinds, *SETTINGS) for name in sheets):
        raise refusal(root.place, "fault.no-design-sheets", sheets=tuple(sheets))
    return root


def _read_lists(
    sheets: dict[str, Grid], kinds: dict[str, str], root: Record, reading: Reading
) -> list[Fault]:
    """Put each list into the design. Return the faults of those that cannot be read."""
    unreadable: list[Fault] = []
    tables, is_drawn = [], _list_drawings(root.record("network"))
    for kind, grid in _lists(sheets, kinds, root, reading):
        try:
            if is_drawn and kind in ("pipes", "nodes"):
                headings = headings_of(kind, adds_to_a_drawing=True)
                _add_rows(root["network"], kind, read_table(grid, kind, headings, reading).records)
                continue
            tables.append((kind, read_table(grid, kind, headings_of(kind), reading)))
            _put_list(root, TABLES[kind].path, tables[-1][1].records, reading)
        except InputError as error:
            unreadable += error.faults
    for kind, table in tables:
        if kind == "pipes":
            complete_pipes(table, root.record("network"), reading)
    return unreadable


def _check_other_sheets(
    sheets: dict[str, Grid], kinds: dict[str, str], root: Record, reading: Reading
) -> list[Fault]:
    """Note each sheet that nothing reads. Return a fault for each one whose name looks misspelt."""
    misspelt: list[Fault] = []
    grids = {sheet_key((holder.text(readings.key) or "")[1:]) for holder, readings in named_readings(root)}
    named = {
        sheet_key(text.partition("#")[2]) for key in TABLES if (text := root.record("network").text(key))
    }
    for name, grid in sheets.items():
        if grid.rows and sheet_key(name) not in (*kinds, *SETTINGS, *grids, *named):
            if meant := closest(sheet_key(name), [*kinds, *SETTINGS]) if sheet_key(name) != "notes" else None:
                hint = say("fault.did-you-mean", name=meant)
                misspelt.append(Fault(grid.place(1), say("fault.unknown-sheet", name=name, hint=hint)))
            else:
                reading.note("assume.sheet-skipped", name=name, file=root.place.file)
    return misspelt


def _lists(
    sheets: dict[str, Grid], kinds: dict[str, str], root: Record, reading: Reading
) -> list[tuple[str, Grid]]:
    """Return each list's kind and sheet. One with no sheet of its own may stand above or under another."""
    own = [
        (kinds[key], grid) for name, grid in sheets.items() if (key := sheet_key(name)) in kinds and grid.rows
    ]
    guests = {
        (block.kind, grid.sheet): grid
        for _, grid in own
        for block in blocks_of(grid, reading)
        if block.kind and block.kind not in dict(own) and not _is_set(root, TABLES[block.kind].path)
    }
    return [*own, *((kind, grid) for (kind, _), grid in guests.items())]


def _is_set(root: Record, path: tuple[str, ...]) -> bool:
    return any(holder.has(path[-1]) for holder in root.parts(".".join(path[:-1])))


def _list_drawings(network: Record) -> bool:
    """Say whether the pipes are drawn. A setting may then name several files, with `;` between them."""
    names = {key: (network.text(key) or "").split(";") for key in ("pipes", "nodes")}
    if not any(map(drawing_and_layer, names["pipes"])):
        return False
    for key in filter(network.text, names):
        network[key] = Items(network.place_of(key))
        for name in filter(None, map(str.strip, names[key])):
            network[key].add(name, network.place_of(key))
    return True


def _add_rows(network: Record, key: str, rows: Items) -> None:
    """They add to the drawing by id."""
    for row in rows:
        network.setdefault(key, Items(rows.place)).add(row, row.place)


def _put_list(root: Record, path: tuple[str, ...], records: Items, reading: Reading) -> None:
    if not records:
        return
    holder = root
    for step in path[:-1]:
        if not isinstance(holder.get(step), Record):
            holder.put(step, Record(records.place), records.place)
        holder = holder[step]
    if holder.has(path[-1]):
        cause = say("fault.repeated-key", key=path[-1], line=holder.place_of(path[-1]).line)
        reading.faults.append(Fault(records.place, cause))
    holder.put(path[-1], records, records.place)


def key_column(grid: Grid, headings: Headings) -> int:
    starts = (
        at
        for _, cells in grid.rows
        for at, cell in enumerate(cells[:50])
        if "." in as_text(cell) and headings.column(as_text(cell)[:300])
    )
    return next(
        starts, min((at for _, cells in grid.rows for at, cell in enumerate(cells) if cell != ""), default=0)
    )


def setting_rows(grid: Grid, headings: Headings) -> Iterator[tuple[int, int, str, Cell, Column | None]]:
    """Yield a row's number, the index of its value, its key, its value, and what the key means."""
    first = key_column(grid, headings)
    for number, cells in grid.rows:
        at = grid.look.spans.get((number, first), first) + 1
        key, (value, after) = as_text([*cells[first:], ""][0])[:300], [*cells[at:], "", ""][:2]
        if not key.startswith("#") and sheet_key(key) not in ("key", "κλειδι"):
            if (column := headings.column(key)) and is_unit(as_text(after)):
                column = column._replace(unit=as_text(after))
            yield number, at, key, value, column


def _read_settings(grid: Grid, root: Record, reading: Reading) -> None:
    """Each row is a dotted key and its value, and perhaps a unit. Rows with no value are remarks."""
    headings, settings = Headings(Design), dict[object, tuple[Cell, Column, Place, int]]()
    first = key_column(grid, headings)
    for number, at, key, value, column in setting_rows(grid, headings):
        if value == "":
            continue
        place = grid.place(number)
        if (number, first) in grid.look.struck:
            reading.faults.append(Fault(place, say("fault.struck-out", cell=f"{column_name(first)}{number}")))
        if column is None:
            reading.faults.append(
                Fault(place, say("fault.unknown-key", key=key, hint=suggestion(key, all_keys(Design))))
            )
        elif column.path in settings:
            reading.faults.append(
                Fault(place, say("fault.repeated-key", key=key, line=settings[column.path][2].line))
            )
        else:
            settings[column.path] = value, column, place, at
    reader, converted = CellReader(grid, (each[:2] for each in settings.values()), reading.faults), []
    for cell, column, place, at in settings.values():
        reader.put(root, cell, column, place, at)
        if units := reader.units.pop(at, None):
            key = ".".join(map(str, column.path))
            converted.append(
                ColumnReading(f"{column_name(at)}{place.line}", as_text(cell), key, units.pop(), None)
            )
    number_lists(root)
    note_reading(
        grid,
        "settings",
        [each[2].line for each in settings.values()],
        [first, first + 1],
        converted,
        [],
        reading,
    )
