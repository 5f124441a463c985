"""Sends each change to where its value stands: a model, a table, or the design's own file."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any, cast

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.tables.grid import Grid
from auditor.reading.tables.inlining import sheet_key
from auditor.reading.tables.records import Table
from auditor.reading.tables.stacked import headings_of
from auditor.writing.mending.changes import NAME_KEYS, CannotKeep, Edit
from auditor.writing.mending.model_file import LAWS, ModelEditor
from auditor.writing.mending.table import TableEditor, blank_layout, cell_values
from schemas.design import TABLES
from schemas.provenance import Place

_PIPES = TABLES["pipes"].path


class Router:
    def __init__(
        self,
        typed: Record,
        root: Record,
        reading: Reading,
        sheets: dict[str, Grid] | None,
        model: ModelEditor | None,
    ) -> None:
        """`typed` is the design's own file, and `root` the same with its tables and model read in.

        `sheets` are those of the design's own file, if it is a workbook.
        """
        self._typed, self._root, self._reading, self._sheets, self.model = typed, root, reading, sheets, model
        self._read = cast(dict[str, Table], reading.tables_by_kind)
        self.tables = {
            kind: TableEditor(each.sheet, each.layouts, headings_of(kind))
            for kind, each in self._read.items()
        }
        self._rows = {kind: _rows_by_step(kind, table) for kind, table in self._read.items()}
        self.own: list[Edit] = []
        """What is left for the text of the design's own file, or for its sheet of settings."""

    def send(self, edits: Iterable[Edit]) -> None:
        # Rows that are given up come first, so that new records can take them.
        for edit in sorted(self._past_overrides([*edits]), key=lambda edit: edit.new is not None):
            if not self._to_other_file(edit):
                self.own.append(edit)

    def _to_other_file(self, edit: Edit) -> bool:
        kind = next(
            (name for name, each in TABLES.items() if edit.path[:-1][: len(each.path)] == each.path), ""
        )
        if kind == "pipes" and (self._to_model(edit) or self._to_profiles(edit)):
            return True
        if kind == "nodes" and self._to_pipe_ends(edit):
            return True
        return bool(kind) and self._to_table(kind, edit)

    @cached_property
    def _pipes(self) -> dict[str | int | None, Record]:
        return {pipe.text("id"): pipe for pipe in self._root.parts("network.pipes")}

    @cached_property
    def _overridden(self) -> set[str]:
        """One law of friction in `pipe_overrides` puts aside all of the model's own."""
        overrides = self._typed.record("network").record("pipe_overrides")
        keys = {*filter(overrides.has, overrides)}
        return keys | {*LAWS.values()} if keys & {*LAWS.values()} else keys

    def _past_overrides(self, edits: list[Edit]) -> list[Edit]:
        """A value of `pipe_overrides` that changes alike in every pipe is changed where it is stated."""
        for key in self._overridden if self.model else ():
            own = [edit for edit in edits if edit.path[:2] == _PIPES and edit.path[3:] == (key,)]
            is_stated_once = all(pipe.place_of(key) == pipe.place for pipe in self._pipes.values())
            if is_stated_once and len(own) == len(self._pipes) and len({edit.new for edit in own}) == 1:
                edits = [edit for edit in edits if edit.path[:2] != _PIPES or edit.path[3:] != (key,)]
                edits.append(own[0]._replace(path=("network", "pipe_overrides", key)))
        return edits

    def _to_model(self, edit: Edit) -> bool:
        pipe, key = self._pipes.get(edit.path[2]), str(edit.path[-1])
        if not (self.model and pipe) or key in self._overridden or pipe.place_of(key) != pipe.place:
            return False
        return self.model.take(edit)

    def _to_profiles(self, edit: Edit) -> bool:
        if edit.path[3:4] != ("profile",) or "profiles" not in self.tables:
            return False
        table, at = self.tables["profiles"], int(edit.path[4])
        points = self._pipes[edit.path[2]].records("profile")
        if points and points[0].place != table.grid.place(points[0].place.line):
            return False
        if at >= len(points):
            table.put(table.new_row(reuse=False), {"pipe": edit.path[2], **cell_values(edit, 5)})
        elif edit.new is None and len(edit.path) == 5:
            table.clear(points[at].place.line)
        else:
            table.put(points[at].place.line, cell_values(edit, 5))
        return True

    @cached_property
    def _pipe_ends(self) -> dict[str | int | None, list[Record]]:
        """By node: what each row of the table of pipes says of it."""
        ends = defaultdict[str | int | None, list[Record]](list)
        for pipe, node in self._read["pipes"].ends if "pipes" in self._read else ():
            ends[node.text("id") or pipe.text("to")].append(node)
        return ends

    @cached_property
    def _listed_nodes(self) -> set[object]:
        return {
            *self._rows.get("nodes", ()),
            *(node.text("id") for node in self._typed.parts("network.nodes")),
        }

    def _to_pipe_ends(self, edit: Edit) -> bool:
        """Return False if the node's own record must take the change, or take it too."""
        name, key = edit.path[2], str(edit.path[-1])
        ends = self._pipe_ends.get(name, [])
        is_listed = name in self._listed_nodes
        # The first row's record has gathered the keys of the others.
        stating = [end for end in ends if end.has(key) and end.place_of(key) == end.place]
        for end in stating or ([] if is_listed else ends[:1]):
            self.tables["pipes"].put(end.place.line, cell_values(edit, 3), of_node=True)
        return bool(ends) and not is_listed

    @cached_property
    def _later_places(self) -> dict[tuple[str, int, str | int], Place]:
        """By table, first row and key: where a record states a key that is not in its first row."""
        return {
            (kind, record.place.line, key): place
            for kind, table in self._read.items()
            for record in table.records
            for key, place in record.places.items()
        }

    def _to_table(self, kind: str, edit: Edit) -> bool:
        if kind not in self.tables and not self._add_table(kind):
            return False
        path = TABLES[kind].path
        table, rows, step = self.tables[kind], self._rows[kind], edit.path[len(path)]
        is_whole = len(edit.path) == len(path) + 1
        if is_whole and edit.new is None:
            if step not in rows:
                raise CannotKeep
            table.clear(rows[step])
            return True
        if step not in rows:
            rows[step] = table.new_row(reuse=path in NAME_KEYS)
            table.put(rows[step], {NAME_KEYS[path]: step} if path in NAME_KEYS else {})
        # A record may have a second row, in another part of its table.
        stated = self._later_places.get((kind, rows[step], edit.path[-1]))
        row = stated.line if stated and table.holds(stated) else rows[step]
        table.put(row, cell_values(edit, len(path) + 1))
        return True

    def _add_table(self, kind: str) -> bool:
        """In a workbook each list has a sheet. A blank one of its name is used."""
        if self._sheets is None:
            return False
        names = (kind, *TABLES[kind].other_names)
        name = next((name for name in self._sheets if sheet_key(name) in names), kind)
        sheet = Grid(str(self._reading.design), name, [])
        self.tables[kind], self._rows[kind] = TableEditor(sheet, [blank_layout(sheet)], headings_of(kind)), {}
        return True


def _rows_by_step(kind: str, table: Table) -> dict[Any, int]:
    key = NAME_KEYS.get(TABLES[kind].path)
    return {record.text(key) if key else at: record.place.line for at, record in enumerate(table.records)}
