"""Finds the cells that take a table's changes, and adds the columns and rows that it lacks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from auditor.reading.tables.cells import NOTHING, CellReader, is_ditto
from auditor.reading.tables.columns import Column, Headings
from auditor.reading.tables.grid import Cell, Grid, as_text
from auditor.reading.tables.heading_rows import Head, heading_row, is_numbering
from auditor.reading.tables.records import Layout
from auditor.reading.tables.workbook_design import key_column, setting_rows
from auditor.writing.flat_keys import flat_keys
from auditor.writing.mending.cells import Address, NewCell, SheetEdits, as_cell
from auditor.writing.mending.changes import CannotKeep, Edit
from schemas.design import Design
from schemas.provenance import Place


def cell_values(edit: Edit, depth: int) -> dict[str, Any]:
    """By dotted key: what the cells get. The first `depth` steps of the path lead to the row."""
    key = ".".join(str(step + 1) if isinstance(step, int) else step for step in edit.path[depth:])
    old, new = (dict(flat_keys({key: each} if key else each or {})) for each in (edit.old, edit.new))
    return {name: new.get(name) for name in old | new if old.get(name) != new.get(name)}


def _mark_of(grid: Grid, cells: Iterable[tuple[Cell, Column]]) -> str:
    """A file with semicolons and only whole numbers most likely comes from a land of decimal commas."""
    return CellReader(grid, cells, []).decimal_mark or ("," if grid.delimiter == ";" else ".")


class TableEditor:
    """Sends each row's changes to the part of the table that holds it."""

    def __init__(self, sheet: Grid, layouts: Sequence[Layout], headings: Headings) -> None:
        self.grid = sheet
        self.parts = [_PartEditor(layout, headings) for layout in layouts]
        self._part_of = {
            row: part for part, each in zip(self.parts, layouts, strict=True) for row in each.rows
        }
        self.mark = self.parts[0].mark
        # No row is ever moved, as formulas point at it. So a table with another under it goes on at the foot.
        is_last = layouts[-1].grid.rows[-1:] == sheet.rows[-1:]
        self.sequel = None if is_last else _PartEditor(blank_layout(sheet), headings)

    def put(self, row: int, values: Mapping[str, Any], *, of_node: bool = False) -> None:
        self._part_of[row].put(abs(row), values, of_node=of_node)

    def holds(self, place: Place) -> bool:
        return place == self.grid.place(place.line) and place.line in self._part_of

    def clear(self, row: int) -> None:
        self._part_of[row].clear(row)

    def new_row(self, *, reuse: bool) -> int:
        """Without `reuse` it follows all others, for a list whose order counts.

        The rows of the sequel have no place on the sheet yet, and their numbers are negative.
        """
        part = next((each for each in self.parts if reuse and each.free_rows), self.sequel or self.parts[-1])
        row = part.new_row(reuse=reuse) * (-1 if part is self.sequel else 1)
        self._part_of[row] = part
        return row


def sheet_edits(tables: Sequence[TableEditor]) -> SheetEdits:
    """Return the changes of all the tables of one sheet."""
    edits = SheetEdits()
    for part in (part.edits() for table in tables for part in table.parts):
        edits.cells |= part.cells
        edits.unmerged |= part.unmerged
        edits.inputs |= part.inputs
    for sequel in (table.sequel.edits() for table in tables if table.sequel):
        foot = max([tables[0].grid.rows[-1][0], *(row for row, _ in edits.cells)]) + 1
        edits.cells |= {(foot + row, at): cell for (row, at), cell in sequel.cells.items()}
    return edits


def blank_layout(sheet: Grid) -> Layout:
    return Layout(
        Grid(sheet.file, sheet.sheet, [], sheet.decimal_mark, delimiter=sheet.delimiter),
        Head(0, 0, {}),
        {},
        [],
    )


class _PartEditor:
    """Edits the rows under one set of headings."""

    def __init__(self, layout: Layout, headings: Headings) -> None:
        self.grid, self._layout, self._headings = layout.grid, layout, headings
        self._rows, self._columns = dict(self.grid.rows), dict(layout.columns)
        self._indexes: dict[tuple[str, bool], int] = {}
        self._values: dict[int, dict[int, Any]] = defaultdict(dict)
        """By column and row."""
        self.free_rows: list[int] = []
        self._last_row = max(self._rows, default=1)
        self._width = max(map(len, self._rows.values()), default=0)
        self._edits = SheetEdits()
        self.mark = _mark_of(
            self.grid,
            ((self._cell(row, at), column) for row in layout.rows for at, column in self._columns.items()),
        )

    def _cell(self, row: int, at: int) -> Cell:
        cells = self._rows.get(row, [])
        return cells[at] if at < len(cells) else ""

    def put(self, row: int, values: Mapping[str, Any], *, of_node: bool = False) -> None:
        for key, value in values.items():
            if (at := self._index(key, of_node, add=value is not None)) is not None:
                self._values[at][row] = value

    def clear(self, row: int) -> None:
        """A new record may take its place, unless the author has a remark there."""
        for at in self._columns:
            self._values[at][row] = None
        if all(cell == "" or at in self._columns for at, cell in enumerate(self._rows[row])):
            self.free_rows.append(row)

    def new_row(self, *, reuse: bool) -> int:
        if reuse and self.free_rows:
            return self.free_rows.pop(0)
        self._last_row += 1
        return self._last_row

    def _index(self, key: str, of_node: bool, *, add: bool) -> int | None:
        if (key, of_node) not in self._indexes:
            wanted = self._headings.column(key)
            if wanted is None or wanted.of_node != of_node:
                raise CannotKeep
            at = next((at for at, each in self._columns.items() if each[:3] == wanted[:3]), None)
            if at is None and not add:
                return None
            self._indexes[key, of_node] = self._add_column(key, wanted) if at is None else at
        return self._indexes[key, of_node]

    def _add_column(self, key: str, column: Column) -> int:
        at, self._width = self._width, self._width + 1
        self._columns[at] = column
        head = self.grid.rows[self._layout.head.first : self._layout.head.end]
        if not head:
            self._edits.cells[1, at] = NewCell(key)
            return at
        named = head[heading_row(head, self._headings)[0]][1]
        numberings = [cells for _, cells in head if is_numbering(cells, 0)]
        added = at + 1 - max(map(len, self._rows.values()))
        # Headings may be repeated further down, as on each printed page.
        for row, cells in self.grid.rows:
            if cells == named or cells in numberings:
                filled = [index for index, cell in enumerate(cells) if cell != ""]
                first = int(as_text(cells[filled[0]]).strip("-([")[0]) if cells != named else 0
                text = key if cells == named else float(first + len(filled) - 1 + added)
                self._edits.cells[row, at] = NewCell(text, (row, filled[-1]))
        return at

    def edits(self) -> SheetEdits:
        for at, values in self._values.items():
            self._write_column(at, values)
        self._edits.inputs = {
            (row, at)
            for at, column in self._columns.items()
            if not column.key.startswith("declared_")
            for row in self._layout.rows
        }
        return self._edits

    def _write_column(self, at: int, values: Mapping[int, Any]) -> None:
        """A ditto mark or a merged cell stays only where it still says what its row needs."""
        column, copies = self._columns[at], self.grid.look.copies
        stated = {
            row: cell
            for row in self._layout.rows
            if (cell := self._cell(row, at)) not in NOTHING and not is_ditto(cell) and (row, at) not in copies
        }
        words, source = [*dict.fromkeys(stated.values())], next(iter(stated), None)
        old: Cell = ""
        wanted: dict[int, NewCell] = {}
        merged: dict[int, list[int]] = defaultdict(list)
        top, above = 0, None
        for row in dict.fromkeys([*self._layout.rows, *values]):
            cell, source = self._cell(row, at), row if row in stated else source
            top = top if (row, at) in copies else row
            merged[top].append(row)
            old = old if is_ditto(cell) else cell
            example = stated[source] if source else ""
            new = as_cell(values[row], column, example, words, self.mark) if row in values else old
            wanted[row] = NewCell(new, (source, at) if source and source != row and new != "" else None)
            if new != (above if is_ditto(cell) else old) or (new == "" and cell != ""):
                self._edits.cells[row, at] = wanted[row]
            above = new
        for top, rows in merged.items():
            if len({wanted[row].value for row in rows}) > 1:
                self._edits.unmerged.add((rows[-1], at))
                self._edits.cells |= {(row, at): wanted[row] for row in rows if row != top}
            else:
                for row in rows[1:]:
                    self._edits.cells.pop((row, at), None)


def settings_edits(grid: Grid, values: Mapping[str, Any]) -> SheetEdits:
    """A key that has a row gets its value there, and any other gets a new row."""
    headings, edits = Headings(Design), SheetEdits()
    first = key_column(grid, headings)
    rows: dict[object, tuple[Address, Column, Cell]] = {}
    for number, at, _, cell, column in setting_rows(grid, headings):
        if column and (cell != "" or column.path not in rows):
            rows[column.path] = (number, at), column, cell
    edits.inputs = {address for address, _, _ in rows.values()}
    mark = _mark_of(grid, ((cell, column) for _, column, cell in rows.values()))
    last = max((number for number, _ in grid.rows), default=0)
    for key, value in values.items():
        if (column := headings.column(key)) is None:
            raise CannotKeep
        if column.path not in rows and value is not None:
            last += 1
            edits.cells[last, first] = NewCell(key, (last - 1, first))
            rows[column.path] = (last, first + 1), column, ""
        if column.path in rows:
            address, column, cell = rows[column.path]
            edits.cells[address] = NewCell(as_cell(value, column, cell, (), mark))
    return edits
