"""Cells to the values of records."""

import re
from collections.abc import Iterable

from auditor.reading.common.records import Items, Record
from auditor.reading.common.spelling import RESPELL, folded, yes_or_no
from auditor.reading.tables.columns import Column, unit_names
from auditor.reading.tables.grid import Cell, Grid
from auditor.reading.tables.numbers import Ambiguous, Notation, tidied
from schemas.provenance import Fault, Place
from schemas.text import say

NOTHING = ("", "-", "–", "—")
_WITH_UNIT = re.compile(r"([-+]?[\d.,]+)\s*(\D.*)")


def as_text(cell: Cell) -> str:
    """A spreadsheet keeps 15 digits, and the id 12 as the number 12.0."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def _number_texts(cell: str, column: Column) -> list[str]:
    if column.kind == "numbers":
        return [tidied(each) for each in re.split(r"\s*[;/]\s*|,?\s+", cell) if each]
    text = tidied(RESPELL[column.key](cell) if column.key in RESPELL else cell)
    if (
        not text[-1:].isdecimal()
        and (found := _WITH_UNIT.fullmatch(text))
        and folded(found[2]) in unit_names(column.key)
    ):
        return [found[1]]
    return [text]


class CellReader:
    """Reads the cells of one table, whose notation it first judges from all its numbers."""

    def __init__(self, grid: Grid, cells: Iterable[tuple[Cell, Column]], faults: list[Fault]) -> None:
        typed = {
            (cell, column)
            for cell, column in cells
            if isinstance(cell, str) and column.kind in ("number", "numbers")
        }
        self._notation = Notation(
            (text for each in typed for text in _number_texts(*each)), grid.decimal_mark
        )
        self._faults = faults

    def value(self, cell: Cell, column: Column, place: Place) -> str | Items | None:
        if cell in NOTHING and (cell == "" or column.kind != "text"):
            return None
        if isinstance(cell, str) and cell.startswith("\0"):
            self._faults.append(Fault(place, say("fault.cell-without-value", value=cell[1:61]), column.key))
            return "1"  # stands in, so that the one cause is not reported twice
        if column.kind in ("number", "numbers"):
            texts = (
                [as_text(cell)]
                if isinstance(cell, float)
                else [self._number(each, column, place) for each in _number_texts(cell, column)]
            )
        elif column.kind == "texts":
            texts = [name.strip() for name in re.split(r"[,;\n]", as_text(cell)) if name.strip()]
        elif column.kind == "word" and column.key not in RESPELL:
            return re.sub(r"[\s-]+", "_", as_text(cell).lower())
        else:
            return yes_or_no(as_text(cell)) if column.kind == "yes_or_no" else as_text(cell)
        if column.kind == "number":
            return texts[0]
        items = Items(place)
        for text in texts:
            items.add(text, place)
        return items

    def _number(self, text: str, column: Column, place: Place) -> str:
        try:
            return self._notation.plain(text)
        except Ambiguous:
            whole, decimal = re.sub("[.,]", "", text), text.replace(",", ".")
            self._faults.append(
                Fault(
                    place, say("fault.ambiguous-number", value=text, whole=whole, decimal=decimal), column.key
                )
            )
            return whole

    def put(self, record: Record, cell: Cell, column: Column, place: Place) -> None:
        value = self.value(cell, column, place)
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
