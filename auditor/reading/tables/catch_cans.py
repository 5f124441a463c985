"""A table of catch cans as rows of depths, without its labels, positions, means and totals."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NoReturn

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, as_number
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, CellReader, is_figure, visible
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal, Rows, as_text, column_name
from auditor.reading.tables.records import note_reading, skipped_row
from schemas.provenance import ColumnReading

_DEPTH = Column(("depths_mm",), "number")
_SUMMARY = re.compile(
    r"\b(?:means?|average|avg|totals?|sum|min|max|minimum|maximum|std|stdev|deviation|cu|du"
    r"|μεσ\w+|μ\.? ?ο|συνολ\w+|αθροισμα|ελαχιστ\w+|μεγιστ\w+|αποκλιση)\b|^σ$"
)
_POSITION = re.compile(
    r"^(?:#|no\.?|nr\.?|α/α|αα|rows?|columns?|cans?|σειρα|στηλη|δοχειο|m|ft|[xyr] ?\(m\))$"
    r"|distance|position|radius|radii|αποστασ|θεση|ακτινα"
)
_WORD_FOR_A_DEPTH = re.compile(
    r"\b(?:dry|empty|none|nil|zero|trace|tr|lost|spil\w+|tipped|missing|full|overflow\w*|n/?a"
    r"|ξηρ\w+|στεγν\w+|αδει\w+|κεν\w+|ιχν\w+|μηδεν|χυθηκε)\b|^[<>~≈?]|^\0"
)
"""People write these words in place of a depth."""
_ROUNDING_MM = 0.051


def _at(cells: Sequence[Cell], at: int) -> Cell:
    return cells[at] if at < len(cells) else ""


def _is_word(cell: Cell) -> bool:
    return not (is_figure(cell) or cell in NOTHING)


def _says(pattern: re.Pattern[str], cell: Cell) -> bool:
    return _is_word(cell) and bool(pattern.search(folded(str(cell))))


def _numbers(cells: Sequence[Cell]) -> list[float]:
    found = (as_number(cell if isinstance(cell, float) else cell.replace(",", ".")) for cell in cells)
    return [each for each in found if each is not None]


def _are_positions(cells: Sequence[Cell]) -> bool:
    """Return whether they rise evenly from the start of a line, as 1, 2, 3 or 1.5, 4.5, 7.5 do."""
    values = _numbers(cells)
    steps = {round(later - earlier, 6) for earlier, later in pairwise(values)}
    if len(values) < max(len(cells), 3) or len(steps) > 1 or (step := steps.pop()) <= 0:
        return False
    return values[0] <= 0 or round(values[0] / step, 6) in (0.5, 1)


def _ends_in_summary(lines: Sequence[Sequence[Cell]]) -> bool:
    """Return whether each line ends in the mean or the sum of its other figures, and not by chance."""
    rows = [_numbers(line) for line in lines if _numbers(line[-1:])]
    if len(rows) < 2 or min(map(len, rows)) < 3 or all(len({*row}) == 1 for row in rows):
        return False
    is_mean = all(abs(row[-1] - sum(row[:-1]) / (len(row) - 1)) <= _ROUNDING_MM for row in rows)
    is_chance = all(row[-1].is_integer() for row in rows) and (
        len(rows) < 3 or len({row[-1] for row in rows}) == 1
    )
    return (is_mean and not is_chance) or all(abs(row[-1] - sum(row[:-1])) <= _ROUNDING_MM for row in rows)


def read_depths(grid: Grid, reading: Reading) -> Items:
    """Return the depths, row by row. An empty cell is a place where no can stood."""
    table = _CanTable(grid)
    table.refuse_words_above()
    table.set_aside_position_row()
    table.set_aside_headed_columns()
    has_labels = table.set_aside_labels()
    table.keep_only_depths()
    if not any(isinstance(cell, Literal) for _, cells in table.titles for cell in cells):
        _refuse_unlabelled(grid, table.rows, table.columns, has_labels, bool(table.aside))
    table.note(reading)
    return _depths(grid, table.rows, table.columns, reading)


def _first_row_of_figures(grid: Grid) -> int:
    for index, (_, cells) in enumerate(grid.rows):
        if any(cell != "" and not _is_word(cell) for cell in cells):
            return index
    raise refusal(grid.place(1), "fault.too-few-cans")


def _is_position_row(cells: Sequence[Cell], columns: Sequence[int]) -> bool:
    """Such a row may stand under no title, and may end in the heading of a column of means."""
    corner = _at(cells, columns[0])
    across = [cell for at in columns[1:] if (cell := _at(cells, at)) != "" and not _says(_SUMMARY, cell)]
    if len(across) < 2:
        return False
    may_head_both_ways = corner == "" or "\\" in str(corner) or "/" in str(corner)
    return _says(_POSITION, corner) or (may_head_both_ways and _are_positions(across))


def _is_summary_label(label: Cell) -> bool:
    return _says(_SUMMARY, label) or _says(_POSITION, label)


class _CanTable:
    """The rows and columns of a table, from which each step takes some that hold no depths."""

    def __init__(self, grid: Grid) -> None:
        start = _first_row_of_figures(grid)
        self._grid, self.titles, self.rows = grid, grid.rows[:start], grid.rows[start:]
        self._skipped = [skipped_row(number, cells, "title") for number, cells in self.titles]
        filled = {at for _, cells in self.rows for at, cell in enumerate(cells) if cell != ""}
        self._first_column = min(filled)
        self.columns = [*range(self._first_column, max(filled) + 1)]
        self.aside: dict[int, str] = {}
        """For each column that holds no depths, this says what it holds."""

    def refuse_words_above(self) -> None:
        """A row of words such as "dry" looks like a title, but it is a row of cans."""
        for number, cells in self.titles:
            filled = [at for at in self.columns if _at(cells, at) != ""]
            if len(filled) > 1 and all(_says(_WORD_FOR_A_DEPTH, cells[at]) for at in filled):
                self._refuse_word(number, filled[0], cells[filled[0]])

    def _refuse_word(self, number: int, at: int, word: Cell) -> NoReturn:
        cell = f"{column_name(at)}{number}"
        raise refusal(self._grid.place(number), "fault.word-among-depths", cell=cell, word=word)

    def _first_cells(self) -> list[Cell]:
        return [_at(cells, self._first_column) for _, cells in self.rows]

    def set_aside_position_row(self) -> None:
        """Set aside a first row of positions, and the column of positions that may go with it."""
        number, cells = self.rows[0]
        if len(self.rows) < 2 or not _is_position_row(cells, self.columns):
            return
        self._skipped.append(skipped_row(number, cells, "positions"))
        self.titles, self.rows = [*self.titles, self.rows[0]], self.rows[1:]
        figures = [cell for cell in self._first_cells() if not _is_word(cell)]
        if _at(cells, self._first_column) != "" or _are_positions(figures):
            self.aside[self._first_column] = "positions"

    def set_aside_headed_columns(self) -> None:
        """Set aside each column whose heading names a summary or a position."""
        for at in self.columns:
            headings = self._headings(at)
            if any(_says(_SUMMARY, cell) for cell in headings):
                self.aside[at] = "summary"
            elif headings and _says(_POSITION, headings[-1]) and self._may_hold_positions(at):
                self.aside[at] = "positions"

    def _headings(self, at: int) -> list[Cell]:
        """Return the cells above a column. A lone word above the first column is the table's title."""
        return [
            _at(cells, at)
            for _, cells in self.titles
            if at != self._first_column or sum(cell != "" for cell in cells) > 1
        ]

    def _may_hold_positions(self, at: int) -> bool:
        """Only the first two columns may. If others are headed alike, as "Can 3" is, they all hold cans."""
        others, headings = self.columns[2:], self.titles[-1][1]
        if at in others or not others:
            return False
        return not any(_says(_POSITION, _at(headings, other)) for other in others)

    def set_aside_labels(self) -> bool:
        """Set aside a first column that holds only words. Return whether it names any row of cans."""
        labels = self._first_cells()
        names = [label for label in labels if label != "" and not _is_summary_label(label)]
        if self._first_column in self.aside or not all(map(_is_word, names)):
            return False
        may_repeat = self._has_headed_labels()
        for (number, _), label in zip(self.rows, labels, strict=True):
            if _says(_WORD_FOR_A_DEPTH, label) or (names.count(label) > 1 and not may_repeat):
                self._refuse_word(number, self._first_column, visible(label))
        self.aside[self._first_column] = "labels"
        return bool(names)

    def _has_headed_labels(self) -> bool:
        return len(self.columns) > 1 and any(
            all(_at(cells, at) != "" for at in self.columns[:2]) for _, cells in self.titles
        )

    def keep_only_depths(self) -> None:
        """Drop the rows of summaries, the columns that were set aside, and empty columns at the end."""
        rows: Rows = []
        for number, cells in self.rows:
            if _is_summary_label(_at(cells, self._first_column)):
                self._skipped.append(skipped_row(number, cells, "summary"))
            else:
                rows.append((number, cells))
        columns = [at for at in self.columns if at not in self.aside]
        while columns and all(_at(cells, columns[-1]) == "" for _, cells in rows):
            columns.pop()
        if not (rows and columns):
            raise refusal(self._grid.place(1), "fault.too-few-cans")
        self.rows, self.columns = rows, columns

    def note(self, reading: Reading) -> None:
        """Record how each row and column was read."""
        headings = self.titles[-1][1] if self.titles else []
        described = [
            ColumnReading(column_name(at), as_text(_at(headings, at)), None, None, why)
            for at, why in sorted(self.aside.items())
        ]
        span = f"{column_name(self.columns[0])}–{column_name(self.columns[-1])}"
        described.append(ColumnReading(span, "", "depths_mm", None, None))
        numbers = [number for number, _ in self.rows]
        note_reading(self._grid, "catch_cans", numbers, self.columns, described, self._skipped, reading)


def _refuse_unlabelled(grid: Grid, rows: Rows, columns: list[int], has_labels: bool, has_aside: bool) -> None:
    lines = [[_at(cells, at) for at in columns] for _, cells in rows]
    upright = [*zip(*lines, strict=True)]
    for is_suspect, (number, _), at in (
        (
            len(lines) > 1 and not has_labels and _are_positions(lines[0]) and lines[0] != lines[1],
            rows[0],
            None,
        ),
        (
            len(upright) > 1 and not has_aside and _are_positions(upright[0]) and upright[0] != upright[1],
            rows[0],
            columns[0],
        ),
        (_ends_in_summary(lines), rows[0], columns[-1]),
        (_ends_in_summary(upright), rows[-1], None),
    ):
        if is_suspect:
            cells = (
                f"{column_name(columns[0])}{number}:{column_name(columns[-1])}{number}"
                if at is None
                else f"{column_name(at)}{number}:{column_name(at)}{rows[-1][0]}"
            )
            raise refusal(grid.place(number), "fault.not-depths", cells=cells)


def _depths(grid: Grid, rows: Rows, columns: list[int], reading: Reading) -> Items:
    reader = CellReader(
        grid, ((_at(cells, at), _DEPTH) for _, cells in rows for at in columns), reading.faults
    )
    depths = Items(grid.place(rows[0][0]))
    for number, cells in rows:
        row = Items(place := grid.place(number))
        for at in columns:
            row.add(reader.value(_at(cells, at), _DEPTH, place, at), place)
        depths.add(row, place)
    return depths
