"""A CSV file or a sheet as rows of cells."""

import csv
import io
from collections.abc import Callable
from typing import NamedTuple

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from schemas.provenance import Place

Cell = str | float
"""Text as it was typed, or a workbook's exact number. An empty cell is ""."""
Rows = list[tuple[int, list[Cell]]]
"""Those that are not empty, each with its number."""

_DELIMITERS = (";", "\t", ",", "|")
_SAMPLE = 20_000


class Literal(str):
    """Text that its cell marks as such, with a leading apostrophe. It is never a ditto mark or a title."""


class Shown(float):
    """A number that its format shows with a unit, or with other digits than its own."""

    unit: str
    text: str

    def __new__(cls, value: float, unit: str, text: str) -> "Shown":
        number = super().__new__(cls, value)
        number.unit, number.text = unit, text
        return number


class Look(NamedTuple):
    """What a sheet shows besides its values. A cell is a row's number and a column's index."""

    struck: set[tuple[int, int]]
    spans: dict[tuple[int, int], int]
    """The last column of each cell that is merged across."""
    copies: set[tuple[int, int]]
    """The cells that repeat one merged from above."""
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: tuple[tuple[int, int], ...] = ()
    is_hidden: bool = False


def column_name(index: int) -> str:
    """As a spreadsheet has it.

    >>> column_name(0), column_name(27)
    ('A', 'AB')
    """
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def as_text(cell: Cell) -> str:
    """A spreadsheet keeps 15 digits, and the id 12 as the number 12.0."""
    return cell if isinstance(cell, str) else cell.text if isinstance(cell, Shown) else f"{cell:.15g}"


class Grid(NamedTuple):
    file: str
    sheet: str
    rows: Rows
    decimal_mark: str = ""
    """What the delimiter suggests, where the numbers themselves do not tell."""
    look: Look = Look(set(), {}, set())
    delimiter: str = ""

    def place(self, row: int) -> Place:
        return Place(self.file, row, self.sheet)


def csv_grid(text: str, file: str, score: Callable[[Rows], int] | None = None) -> Grid:
    """The delimiter is the one that `score` rates highest, or without it the one that most lines hold."""
    first, _, rest = text.partition("\n")
    if len(first.strip()) in (4, 5) and first.lower().startswith("sep=") and first[4:5] in _DELIMITERS:
        text, delimiter = "\n" + rest, first[4]
    elif score:
        delimiter = max(_DELIMITERS, key=lambda each: score(_rows(text[:_SAMPLE], each, file, strict=False)))
    else:
        lines = [line for line in text[:_SAMPLE].split("\n") if line.strip()]
        delimiter = next(
            (each for each in ";\t" if 2 * sum(each in line for line in lines) > len(lines)), ","
        )
    return Grid(
        file,
        "",
        _rows(text, delimiter, file, strict=True),
        "." if delimiter == "," else "",
        delimiter=delimiter,
    )


def _rows(text: str, delimiter: str, file: str, *, strict: bool) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: Rows = []
    line, values = 1, 0
    try:
        for cells in reader:
            stripped: list[Cell] = [cell.strip() for cell in cells]
            values += len(cells)
            if any(stripped):
                # An unclosed quote swallows the rest of the file, and its rows with it.
                if strict and reader.line_num > line and _swallows_rows(cells, delimiter):
                    raise refusal(Place(file, line), "fault.open-quote")
                rows.append((line, stripped))
            if len(rows) > limits.ELEMENTS:
                raise refusal(Place(file, line), "fault.list-too-long", limit=limits.ELEMENTS)
            if values > limits.VALUES:
                raise refusal(Place(file, line), "fault.too-many-values", limit=limits.VALUES)
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise refusal(Place(file, line), "fault.csv-syntax", problem=str(error)) from None
    return rows


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    return any(
        line.count(delimiter) >= max(len(cells) - 1, 1) for cell in cells for line in cell.split("\n")[1:]
    )
