"""Titles and remarks that state a value for the rows near them, such as "Branch A, PN10"."""

from collections.abc import Sequence
from pathlib import Path
from typing import cast

from auditor.reading.common.reading import Reading
from auditor.reading.tables.records import Table
from auditor.writing.mending.changes import Edit
from schemas.design import TABLES
from schemas.text import Text, say

_DEFAULTS = {"pipes": "pipe_defaults", "nodes": "hydrant_defaults"}


def beside_titles(edits: Sequence[Edit], reading: Reading) -> tuple[list[Edit], list[Text]]:
    """Return the edits that such words call for, and a note for those that are now out of date.

    The reader refuses a default that contradicts them, so their rows get a mended default as their own value.
    """
    by_path, more, notes = {edit.path: edit for edit in edits}, list[Edit](), list[Text]()
    for kind, table in cast(dict[str, Table], reading.tables_by_kind).items():
        # A sheet's title is about each of its tables, and comes once for each.
        rows = {row for layout in table.layouts for row in layout.rows}
        own = (
            each
            for each in reading.asides
            if each.place == table.sheet.place(each.place.line)
            and all(record.place.line in rows for record in each.records)
        )
        for aside in own if kind in _DEFAULTS else ():
            paths = {
                (*TABLES[kind].path, row.text("id") or "", aside.key): row for row in aside.records if row
            }
            if default := by_path.get(("network", _DEFAULTS[kind], aside.key)):
                borrowing = [
                    path for path, row in paths.items() if not row.has(aside.key) and path not in by_path
                ]
                more += (by_path.setdefault(path, Edit(path, None, default.new)) for path in borrowing)
            if any(path in by_path for path in paths):
                notes.append(say("mended.old-words", text=aside.text[:80], file=Path(aside.place.file).name))
    return more, [note for at, note in enumerate(notes) if note not in notes[:at]]
