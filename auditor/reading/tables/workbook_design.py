"""A whole design in one workbook: a sheet of settings, and a sheet for each list."""

from pathlib import Path

from auditor.reading.common.errors import InputError, closest, suggestion
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.tables.cells import CellReader, as_text, number_lists
from auditor.reading.tables.columns import Column, Headings, WrongUnit, all_keys
from auditor.reading.tables.grid import Cell, Grid
from auditor.reading.tables.inlining import KINDS, sheet_key
from auditor.reading.tables.records import read_records
from auditor.reading.tables.workbook import sheets_of
from schemas.design import Design
from schemas.provenance import Fault, Place
from schemas.text import say

SETTINGS = ("settings", "ρυθμισεισ", "γενικα")


def read_workbook_design(path: Path, reading: Reading) -> Record:
    sheets, root = sheets_of(path, reading), Record(Place(str(path), 1))
    kinds = {spelling: kind for name, kind in KINDS.items() for spelling in (name, *kind.other_names)}
    unreadable: list[Fault] = []
    for name, grid in sheets.items():
        if sheet_key(name) in SETTINGS:
            _read_settings(grid, root, reading)
    for name, grid in sheets.items():
        if (kind := kinds.get(sheet_key(name))) and grid.rows:
            try:
                _put_list(root, kind.path, read_records(grid, kind.headings, reading), reading)
            except InputError as error:
                unreadable += error.faults
    cans = {
        sheet_key((field.record("catch_cans").text("depths_mm") or "")[1:])
        for field in root.records("fields")
    }
    for name, grid in sheets.items():
        if grid.rows and sheet_key(name) not in (*kinds, *SETTINGS, *cans):
            if meant := closest(sheet_key(name), [*kinds, *SETTINGS]) if sheet_key(name) != "notes" else None:
                hint = say("fault.did-you-mean", name=meant)
                unreadable.append(Fault(grid.place(1), say("fault.unknown-sheet", name=name, hint=hint)))
            else:
                reading.note("assume.sheet-skipped", name=name, file=str(path))
    if unreadable:
        raise InputError([*reading.faults, *unreadable])
    return root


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


def _read_settings(grid: Grid, root: Record, reading: Reading) -> None:
    """Each row is a dotted key and its value. Further columns, and rows with no value, are remarks."""
    headings = Headings(Design)
    settings: dict[Column, tuple[Cell, Place]] = {}
    for number, cells in grid.rows:
        key, value = as_text(cells[0])[:200], cells[1] if len(cells) > 1 else ""
        if value == "" or key.startswith("#") or sheet_key(key) in ("key", "κλειδι"):
            continue
        try:
            column = headings.column(key)
        except WrongUnit:
            column = None
        if column is None:
            cause = say("fault.unknown-key", key=key, hint=suggestion(key, all_keys(Design)))
            reading.faults.append(Fault(grid.place(number), cause))
        elif column in settings:
            cause = say("fault.repeated-key", key=key, line=settings[column][1].line)
            reading.faults.append(Fault(grid.place(number), cause))
        else:
            settings[column] = value, grid.place(number)
    reader = CellReader(grid, ((cell, column) for column, (cell, _) in settings.items()), reading.faults)
    for column, (cell, place) in settings.items():
        reader.put(root, cell, column, place)
    number_lists(root)
