"""A value as the cell that a table's author would have typed for it."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from auditor.reading.common.records import as_number
from auditor.reading.common.spelling import RESPELL, yes_or_no
from auditor.reading.tables.cells import own_unit
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, as_text
from auditor.reading.tables.numbers import reads_either_way
from auditor.reading.tables.units import factor, has_unit
from auditor.writing.flat_keys import list_text

Address = tuple[int, int]
"""A row's number and a column's index."""
_AROUND_A_NUMBER = re.compile(r"(\D*?)\d(?:[\d.,\s]*\d)?(\D.*|)", re.DOTALL)
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


class NewCell(NamedTuple):
    value: Cell
    like: Address | None = None
    """The cell whose format it takes, if not its own."""


class SheetEdits:
    def __init__(self) -> None:
        self.cells: dict[Address, NewCell] = {}
        self.unmerged: set[Address] = set()
        """The merged ranges that hold these cells are parted."""
        self.inputs: set[Address] = set()
        """The cells that the design is read from. No later calculation may change them."""


def decimal_text(number: float, mark: str = ".") -> str:
    """
    >>> decimal_text(0.00002, ","), decimal_text(110.0)
    ('0,00002', '110')
    """
    return f"{Decimal(f'{number:.14g}'):f}".replace(".", mark)


def as_cell(value: Any, column: Column, example: Cell, others: Sequence[Cell], mark: str) -> Cell:
    """`example` shows how the column's numbers are written, and `others` are the words that it has."""
    if value is None:
        return ""
    if isinstance(value, list):
        return (
            "; ".join(number_text(each, mark) for each in value)
            if column.kind == "numbers"
            else list_text(value)
        )
    if isinstance(value, bool):
        same = (each for each in others if _TRUTHS.get(yes_or_no(as_text(each)).lower()) is value)
        return next(same, str(value).lower())
    if column.kind == "number":
        return _figure(float(value), column, example, mark)
    respelt = RESPELL.get(column.key)
    return next((each for each in others if respelt and respelt(as_text(each)) == value), str(value))


def _figure(value: float, column: Column, example: Cell, mark: str) -> Cell:
    unit = own_unit(example, column)
    is_share = not (unit or has_unit(column.key)) and (as_number(example) or 0) <= 1
    number = value if is_share else value / (factor(unit or column.unit, column.measured) or 1)
    if not isinstance(example, str) or not (found := _AROUND_A_NUMBER.fullmatch(example)):
        return float(f"{number:.14g}")
    if column.key == "chainage_m" and "+" in example[1:]:
        whole, rest = divmod(round(number, 6), 1000)
        return f"{found[1]}{whole:.0f}+{decimal_text(1000 + round(rest, 6), mark)[1:]}"
    return found[1].rstrip("-−.,") + number_text(number, mark) + re.sub(r"^[eE][-+]?\d+", "", found[2])


def number_text(number: float, mark: str) -> str:
    """With a fourth decimal, 1.125 cannot be taken for a thousand and more."""
    text = decimal_text(number, mark)
    return text + "0" * reads_either_way(text)
