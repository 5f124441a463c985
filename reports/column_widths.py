"""Gives the tables of a PDF their column widths.

Left to itself, WeasyPrint lays out every word of a table twice more to find them, which takes a third of its
time. Here they are estimated from the letters. The figures are those of report.css, so they do not hold for
an agency's own styles.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from reports.drawings.canvas import text_width

_PAGE_WIDTH = 56.0
"""In units of the body's font size: 178 mm at 9 pt."""
_FONT_SIZES = {
    **dict.fromkeys(("listed", "schedule", "summary", "coverage", "gaps"), 0.87),
    "checklist": 0.94,
}
"""By the class of a table."""
_PADDING = 0.9
_BOLD = 1.1
_SHARING_STEPS = 20


class _Column(NamedTuple):
    least: float
    """The width of its longest word."""
    most: float
    """The width at which no cell needs a second line."""
    weight: float


def give_column_widths(page: Element) -> None:
    """A table whose words may not fit, such as one with very long ids, is left for WeasyPrint to measure."""
    for table in page.iter("table"):
        kind = next((name for name in _classes(table) if name in _FONT_SIZES), None)
        if kind is None:
            continue
        room = _PAGE_WIDTH / _FONT_SIZES[kind]
        unbroken = {"n", "word", "status", "id", "clause"}
        columns = [_column(cells, unbroken) for cells in zip(*table.iter("tr"), strict=True)]
        if not columns or sum(column.least for column in columns) > room:
            continue
        group = Element("colgroup")
        for width in _shared(columns, room):
            SubElement(group, "col", style=f"width: {math.floor(1e4 * width / room) / 100}%")
        table.insert(0, group)
        table.set("style", "table-layout: fixed")


def _classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def _column(cells: Sequence[Element], unbroken: set[str]) -> _Column:
    words = [[*_word_widths(cell, unbroken, 1)] for cell in cells]
    least = max((width for cell in words for width in cell), default=0)
    lines = [sum(cell) + text_width(" ", 1) * (len(cell) - 1) for cell in words]
    # Cells of a row come out equally high when each column's width goes with the text that it holds.
    weight = max(sum(lines) / len(lines), 1)
    return _Column(least + _PADDING, max(least, *lines) + _PADDING, weight)


def _word_widths(element: Element, unbroken: set[str], size: float) -> Iterator[float]:
    """Yield the width of each piece of text that must stay on one line."""
    classes = _classes(element)
    if "box" in classes:
        yield size
    elif "status" in classes:
        yield text_width(element.text or "", size) + _PADDING
    else:
        size *= 0.8 if "id" in classes else _BOLD if element.tag in ("th", "b", "code") else 1
        for text in (element.text, *(child.tail for child in element)):
            pieces = [(text or "").strip()] if unbroken.intersection(classes) else (text or "").split()
            yield from (text_width(piece, size) for piece in pieces if piece)
        for child in element:
            yield from _word_widths(child, unbroken, size)


def _shared(columns: Sequence[_Column], room: float) -> list[float]:
    """Share the room by weight, but keep each column between its least and its most."""

    def widths(scale: float) -> list[float]:
        return [min(max(scale * column.weight, column.least), column.most) for column in columns]

    low, high = 0.0, room
    for _ in range(_SHARING_STEPS):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(widths(middle)) <= room else (low, middle)
    found = widths(low)
    return [width * room / sum(found) for width in found]
