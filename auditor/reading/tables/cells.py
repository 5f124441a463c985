"""Cells to the values of records."""

import re
from collections.abc import Iterable

from auditor.reading.books.sheet import A_DATE, NO_VALUE, SCALED_UNSEEN
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.common.spelling import RESPELL, folded, yes_or_no
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal, Shown, as_text, column_name
from auditor.reading.tables.numbers import Ambiguous, Notation, only_as_decimal, reads_either_way, tidied
from auditor.reading.tables.units import factor, has_unit, is_unit
from schemas.provenance import Fault, Place
from schemas.text import say

NOTHING = ("", "-", "–", "—")
_DITTO = re.compile(r"""-?\s*(?:["“”„«»〃″]|′′|''|’’|//|>>|,,)\s*-?|ditto|do\.|ομοι(?:ωσ|α|ο)|ιδι[οα]""")
_WITH_UNIT = re.compile(r"([-+]?[\d.,]*\d)\s*([^\d.,\s].*)")
_CHAINAGE = re.compile(r"(?:[^\W\d]{1,2}\.?){0,2}\s*(\d+)\s*\+\s*(\d{3})(?:[.,](\d+))?")
_NUMERIC = re.compile(r"[-+−±]?[\d.,\s]*\d(?:[eE][-+]?\d+)?")
_MARKS = ("φ", "ø", "⌀", "∅", "dn", "od", "pn", "ρν", "+", "±", "€", "$")
"""A format may put one of these before a number, and it is no unit."""
_WITHOUT_VALUE = {A_DATE: "fault.cell-is-date", SCALED_UNSEEN: "fault.cell-in-thousands"}
_ITEM = re.compile(r'\s*(?:"((?:[^"]|"")*)"\s*(?=[,;\n]|$)|([^,;\n]+))')


def looks_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(_NUMERIC.fullmatch(cell))


def is_figure(cell: Cell) -> bool:
    """A number, with or without a unit."""
    return looks_numeric(cell) or bool((found := _WITH_UNIT.fullmatch(str(cell))) and is_unit(found[2]))


def is_ditto(cell: Cell) -> bool:
    return (
        type(cell) is str
        and len(cell) < 8
        and not cell[-1:].isdecimal()
        and bool(_DITTO.fullmatch(folded(cell)))
    )


def _number_texts(cell: str, column: Column) -> list[tuple[str, str]]:
    """Each with the unit that is written after it."""
    if column.kind == "numbers":
        return [(tidied(each), "") for each in re.split(r"\s*[;/]\s*|,?\s+", cell) if each]
    if column.key == "chainage_m" and (found := _CHAINAGE.fullmatch(cell)):
        return [(f"{int(found[1] + found[2])}{found[3] or ''}e-{len(found[3] or '')}", "m")]
    text = tidied(cell)
    if (found := _WITH_UNIT.fullmatch(text)) and is_unit(found[2]):
        return [(found[1], found[2])]
    if column.key in RESPELL and (bare := RESPELL[column.key](cell)) != cell:
        # DN110 is in mm and PN10 in bar, whatever the heading says.
        return [(tidied(bare), "bar" if column.key == "class_atm" else "mm")]
    return [(text, "")]


def _sure_mark(text: str, stated: str, column: Column) -> str:
    """Return the decimal mark of a number that would read either way, if its key allows only one reading."""
    if not reads_either_way(text):
        return ""
    times = factor(unit, column.measured) if (unit := stated or column.unit) else 1
    return only_as_decimal(text, column.key, times or 0)


def own_unit(cell: Cell, column: Column) -> str:
    """The unit that a number's own cell states, in its text or in its format."""
    if isinstance(cell, str):
        return _number_texts(cell, column)[0][1]
    if not isinstance(cell, Shown) or folded(cell.unit) in _MARKS:
        return ""
    # Before a size, D is no unit of time.
    return "" if column.key.endswith("diameter_mm") and folded(cell.unit) == "d" else cell.unit


def visible(cell: Cell) -> str:
    """Return a cell's text without the mark of one that has no value."""
    return as_text(cell).lstrip(A_DATE + SCALED_UNSEEN)


class CellReader:
    """Reads the cells of one table, whose notation it first judges from all its numbers."""

    def __init__(self, grid: Grid, cells: Iterable[tuple[Cell, Column]], faults: list[Fault]) -> None:
        typed = {
            (cell, column)
            for cell, column in cells
            if isinstance(cell, str) and column.kind in ("number", "numbers")
        }
        numbers = [(*each, column) for cell, column in typed for each in _number_texts(cell, column)]
        self._notation = Notation(
            (text for text, *_ in numbers), grid.decimal_mark, (_sure_mark(*each) for each in numbers)
        )
        self.decimal_mark = self._notation.decimal_mark
        self._grid, self._faults, self._struck_row = grid, faults, 0
        self.units: dict[int, set[str]] = {}
        """By column: those from which a figure was converted."""

    def fault(self, cause: str, column: Column, place: Place, at: int, **params: object) -> None:
        self._faults.append(
            Fault(place, say(cause, cell=f"{column_name(at)}{place.line}", **params), column.key)
        )

    def value(self, cell: Cell, column: Column, place: Place, at: int) -> str | Items | None:
        if cell in NOTHING and (cell == "" or (column.kind != "text" and not isinstance(cell, Literal))):
            return None
        if (place.line, at) in self._grid.look.struck and place.line != self._struck_row:
            self._struck_row = place.line
            self.fault("fault.struck-out", column, place, at)
        if isinstance(cell, str) and cell.startswith(NO_VALUE):
            cause = _WITHOUT_VALUE.get(cell[:2], "fault.cell-without-value")
            self.fault(cause, column, place, at, value=visible(cell)[:60])
            return "1"  # stands in, so that the one cause is not reported twice
        if column.kind in ("number", "numbers"):
            texts = [
                self._in_own_unit(*each, column, place, at) for each in self._numbers(cell, column, place, at)
            ]
        elif column.kind == "texts":
            items = (
                quoted.replace('""', '"') or bare.strip() for quoted, bare in _ITEM.findall(as_text(cell))
            )
            texts = [*filter(None, items)]
        elif column.kind == "word" and column.key not in RESPELL:
            return re.sub(r"[\s-]+", "_", as_text(cell).lower())
        else:
            return yes_or_no(as_text(cell)) if column.kind == "yes_or_no" else "".join(as_text(cell))
        if column.kind == "number":
            return texts[0]
        listed = Items(place)
        for text in texts:
            listed.add(text, place)
        return listed

    def _numbers(self, cell: Cell, column: Column, place: Place, at: int) -> list[tuple[str, str]]:
        if isinstance(cell, str):
            return [
                (self._plain(text, unit, column, place, at), unit)
                for text, unit in _number_texts(cell, column)
            ]
        if not isinstance(cell, Shown):
            return [(as_text(cell), "")]
        # A figure keeps the zeros that are shown after it, but is never rounded to what is shown.
        digits = cell.text.replace(cell.unit, "").strip()
        text = digits if as_number(digits) == cell and "." in digits else f"{cell:.15g}"
        return [(text, own_unit(cell, column))]

    def _plain(self, text: str, unit: str, column: Column, place: Place, at: int) -> str:
        try:
            return self._notation.plain(text)
        except Ambiguous:
            whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".")
            if _sure_mark(text, unit, column):
                return decimal
            self.fault("fault.ambiguous-number", column, place, at, value=text, whole=whole, decimal=decimal)
            return whole

    def _in_own_unit(self, text: str, stated: str, column: Column, place: Place, at: int) -> str:
        """A unit in the cell counts before one in the heading."""
        if not (unit := stated or column.unit) or (number := as_number(text)) is None:
            return text
        times = factor(unit, column.measured)
        if not (stated or has_unit(column.key)) and (times is None or number <= 1):
            return text  # a share may stand as 0.75 under a heading in %
        if times is None:
            self.fault(
                "fault.wrong-unit",
                column,
                place,
                at,
                heading=f"{text} {unit}"[:60],
                key=column.key,
                unit=unit[:60],
            )
        if times in (None, 1):
            return text
        self.units.setdefault(at, set()).add(unit)
        return f"{number * (times or 1):.12g}"

    def put(self, record: Record, cell: Cell, column: Column, place: Place, at: int) -> None:
        value = self.value(cell, column, place, at)
        if value is None:
            return
        holder = record
        for step in map(str, column.path[:-1]):
            if not isinstance(holder.get(step), Record):
                holder.put(step, Record(place), place)
            holder = holder[step]
        holder.put(str(column.path[-1]), value, place)


def number_lists(record: Record) -> None:
    """Turns the numbered steps of dotted headings, as in `curve.1.flow_lps`, into lists."""
    for key, child in record.items():
        if isinstance(child, Record):
            number_lists(child)
            if all(step.isdecimal() and isinstance(item, Record) for step, item in child.items()):
                record[key] = Items(child.place, (child[step] for step in sorted(child, key=int)))
