"""Which formulas of a workbook a change of some cells reaches."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils.cell import range_boundaries

BookCell = tuple[str, int, int]
"""A sheet's name, a row's number and a column's index."""
_Range = tuple[str | None, float, float, float, float]
"""A sheet's name without case, or None for any; its first and last row; its first and last column."""
_ANYWHERE: _Range = (None, 0, math.inf, 0, math.inf)
_DEEPEST_NAME = 5


def reached(
    formulas: Mapping[BookCell, str],
    names: Mapping[str, list[str]],
    changed: Iterable[BookCell],
    held: Container[BookCell],
) -> set[BookCell]:
    """The `held` cells will keep their values, so a change reaches them but goes no further."""
    of_cell, of_range = defaultdict[BookCell, list[BookCell]](list), defaultdict[_Range, list[BookCell]](list)
    for cell, formula in formulas.items():
        for area in _ranges(formula, cell[0].casefold(), names):
            name, top, bottom, left, right = area
            is_one_cell = name and (top, left) == (bottom, right)
            (of_cell[name or "", int(top), int(left)] if is_one_cell else of_range[area]).append(cell)
    waiting, found = [*changed], set[BookCell]()
    while waiting:
        sheet, row, at = waiting.pop()
        sheet = sheet.casefold()
        over = [
            area
            for area in of_range
            if area[1] <= row <= area[2] and area[3] <= at <= area[4] and area[0] in (None, sheet)
        ]
        users = {*of_cell.pop((sheet, row, at), ()), *(cell for area in over for cell in of_range.pop(area))}
        waiting += (cell for cell in users - found if cell not in held)
        found |= users
    return found


def _ranges(formula: str, sheet: str, names: Mapping[str, list[str]], depth: int = 0) -> Iterator[_Range]:
    """What cannot be followed is taken to refer to every cell."""
    try:
        tokens = Tokenizer(f"={formula}").items
    except (TokenizerError, IndexError):
        yield _ANYWHERE
        return
    for token in tokens:
        if token.type == Token.FUNC and token.value.upper().endswith(("INDIRECT(", "OFFSET(")):
            yield _ANYWHERE
        elif token.subtype == Token.RANGE:
            owner, _, reference = token.value.rpartition("!")
            if reference.casefold() in names and depth < _DEEPEST_NAME:
                for meaning in names[reference.casefold()]:
                    yield from _ranges(meaning, sheet, names, depth + 1)
            else:
                yield _range(owner.strip("'").replace("''", "'").casefold() or sheet, reference)


def _range(sheet: str, reference: str) -> _Range:
    try:
        left, top, right, bottom = range_boundaries(reference)
    except ValueError:
        return _ANYWHERE
    # `First:Last!A1` is a cell of several sheets.
    name = None if ":" in sheet else sheet
    return name, top or 1, bottom or math.inf, (left or 1) - 1, (right or math.inf) - 1
