"""The sheets of a workbook."""

import io
import json
import subprocess
import sys
import unicodedata
import zipfile
from bisect import bisect_left, bisect_right
from pathlib import Path
from typing import Any, cast

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.tables.grid import Cell, Grid, Literal, Look, Shown
from schemas.provenance import Place

_OUT_OF_MEMORY = (b"MemoryError", b"TooLarge")
# An empty package stands in for ours, whose own imports take longer than reading a workbook.
_UNPACK = """
import sys, types
sys.modules["auditor"] = types.ModuleType("auditor")
sys.modules["auditor"].__path__ = [sys.argv[1]]
from auditor.reading.books.unpack import main
main(*map(int, sys.argv[2:]))
"""


def sheets_of(path: Path, reading: Reading) -> dict[str, Grid]:
    if str(path) not in reading.workbooks:
        sheets = unpacked(reading.bytes_of(path), str(path))
        if not any(sheet["rows"] for sheet in sheets):
            raise refusal(Place(str(path), 1), "fault.empty-workbook")
        reading.workbooks[str(path)] = {sheet["name"]: _grid(sheet, str(path)) for sheet in sheets}
    return cast(dict[str, Grid], reading.workbooks[str(path)])


def unpacked(data: bytes, file: str) -> list[dict[str, Any]]:
    """Each sheet as `Sheet.as_data` gives it."""
    place = Place(file, 1)
    if not data:
        raise refusal(place, "fault.empty")
    if _unpacked_size(data) > limits.WORKBOOK_BYTES:
        raise refusal(place, "fault.workbook-expands", megabytes=limits.WORKBOOK_BYTES // 2**20)
    arguments = map(str, (Path(__file__).parents[2], limits.WORKBOOK_MEMORY, limits.VALUES))
    command = [sys.executable, "-P", "-c", _UNPACK, *arguments]
    try:
        done = subprocess.run(
            command,
            input=data,
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise refusal(place, "fault.workbook-slow", seconds=limits.WORKBOOK_SECONDS) from None
    if done.returncode:
        if any(sign in done.stderr for sign in _OUT_OF_MEMORY):
            raise refusal(place, "fault.workbook-sprawls", limit=limits.VALUES)
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].rpartition("Error: ")[2]
        raise refusal(place, "fault.not-a-workbook", reason=reason[:200])
    sheets: list[dict[str, Any]] = json.loads(done.stdout)
    if sum(max(columns) for sheet in sheets for _, columns, _ in sheet["rows"]) > limits.VALUES:
        raise refusal(place, "fault.workbook-sprawls", limit=limits.VALUES)
    return sheets


def _grid(sheet: dict[str, Any], file: str) -> Grid:
    if len(sheet["rows"]) > limits.ELEMENTS:
        raise refusal(Place(file, 1, sheet["name"]), "fault.list-too-long", limit=limits.ELEMENTS)
    rows: dict[int, list[Cell]] = {}
    for number, columns, values in sheet["rows"]:
        cells = rows[number] = [""] * max(columns)
        for column, value in zip(columns, values, strict=True):
            cells[column - 1] = _cell(value)
    look = Look(
        {(row, column - 1) for row, column in sheet["struck"]},
        {},
        set(),
        frozenset(sheet["hidden_rows"]),
        tuple((first - 1, last - 1) for first, last in sheet["hidden_columns"]),
        sheet["hidden"],
    )
    _fill_merged(rows, sheet["merged"], look)
    return Grid(
        file,
        sheet["name"],
        [(number, cells) for number, cells in rows.items() if any(each != "" for each in cells)],
        look=look,
    )


def _fill_merged(rows: dict[int, list[Cell]], merged: list[list[int]], look: Look) -> None:
    """A merged cell is repeated down its first column, in the rows that hold anything else."""
    numbers, left_to_fill = [*rows], limits.VALUES
    for top, left, bottom, right in merged:
        first = rows.get(top, [])
        value = first[left - 1] if 0 < left <= len(first) else ""
        for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
            if (left_to_fill := left_to_fill - right) < 0:
                raise refusal(None, "fault.workbook-sprawls", limit=limits.VALUES)
            cells = rows[number]
            cells += [""] * (left - len(cells))
            # What a merge covers is not seen, even where the file still holds it.
            cells[left - 1 : right] = [value, *[""] * (min(right, len(cells)) - left)]
            if right > left:
                look.spans[number, left - 1] = right - 1
            if number > top:
                look.copies.add((number, left - 1))


def _cell(value: Any) -> Cell:
    if isinstance(value, list):
        return Literal(_cell(value[0])) if len(value) == 1 else Shown(*value)
    if isinstance(value, str) and not value.isascii():
        return unicodedata.normalize("NFC", value)
    return cast(Cell, value)


def _unpacked_size(data: bytes) -> int:
    try:
        return sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
    except Exception:  # an old .xls is no archive, and a damaged archive is for the reader to describe
        return 0
