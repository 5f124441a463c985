"""Changes cells of a CSV file, and leaves the text of all others as it is."""

import re
from collections import defaultdict

from auditor.reading.tables.cells import is_figure
from auditor.reading.tables.grid import Cell, Grid
from auditor.writing.mending.cells import SheetEdits, number_text
from auditor.writing.mending.changes import CannotKeep
from auditor.writing.mending.text_file import Splice, TextFile, newline_of, spliced


def edited_csv(content: bytes, grid: Grid, edits: SheetEdits, mark: str) -> bytes:
    file, delimiter = TextFile(content), grid.delimiter
    by_row: dict[int, dict[int, Cell]] = defaultdict(dict)
    for (row, at), cell in edits.cells.items():
        by_row[row][at] = cell.value
    old_width = max(len(cells) for _, cells in grid.rows)
    width = max(old_width, 1 + max(at for _, at in edits.cells))

    def line(fields: list[str], row: int) -> str:
        # Full rows stay full when a column is added, as other programs expect.
        is_full = len(fields) in (0, old_width)
        fields += [""] * ((width if is_full else 1 + max(by_row[row], default=0)) - len(fields))
        for at, cell in by_row.pop(row, {}).items():
            fields[at] = _field(cell, fields[at], delimiter, mark)
        return delimiter.join(fields)

    splices: list[Splice] = []
    for row, _ in grid.rows:
        start = file.start_of(row)
        fields = _fields(file.text, start, delimiter)
        end = start + len(delimiter.join(fields))
        splices.append((start, end, line(fields, row)))
    new_rows = range(grid.rows[-1][0] + 1, max(by_row, default=0) + 1)
    added = "".join(newline_of(file.text) + line([], row) for row in new_rows)
    return file.encoded(spliced(file.text, [*splices, (end, end, added)]))


def _fields(text: str, at: int, delimiter: str) -> list[str]:
    """Of the row that starts here, with their quotes and spaces."""
    field = re.compile(rf'(?: *"(?:[^"]|"")*")?[^{re.escape(delimiter)}\r\n]*')
    fields = []
    while found := field.match(text, at):
        fields.append(found[0])
        at = found.end() + 1
        if text[found.end() : at] != delimiter:
            break
    return fields


def _field(cell: Cell, old: str, delimiter: str, mark: str) -> str:
    text = cell if isinstance(cell, str) else number_text(cell, mark)
    if text.startswith(("=", "+", "-", "@")) and not is_figure(text):
        raise CannotKeep  # a spreadsheet would run it as a formula
    if text and (old.lstrip().startswith('"') or set(text) & {delimiter, '"', "\n", "\r"}):
        text = '"' + text.replace('"', '""') + '"'
    return " " * (len(old) - len(old.lstrip(" "))) + text
