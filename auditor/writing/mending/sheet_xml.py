"""The XML of one sheet, in which single cells are changed and every other byte stays."""

import re
from collections.abc import Iterator
from html import escape, unescape

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.formula.translate import Translator
from openpyxl.utils.cell import column_index_from_string, range_boundaries

from auditor.reading.tables.grid import Cell, column_name
from auditor.writing.mending.cells import Address
from auditor.writing.mending.changes import CannotKeep


def element(name: str) -> re.Pattern[str]:
    """Its groups are the namespace's prefix, the attributes, and the content if there is any."""
    return re.compile(
        rf"""<((?:\w+:)?){name}((?:\s+[\w:]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?:/>|>(.*?)</\1{name}>)""",
        re.DOTALL,
    )


def attribute(attributes: str, name: str) -> str:
    found = re.search(rf"""\s{name}\s*=\s*(["'])(.*?)\1""", attributes)
    return unescape(found[2]) if found else ""


def without(attributes: str, *names: str) -> str:
    return re.sub(rf"""\s(?:{"|".join(names)})\s*=\s*(["']).*?\1""", "", attributes)


def reference(address: Address) -> str:
    return f"{column_name(address[1])}{address[0]}"


def _holds(area: str, address: Address) -> bool:
    left, top, right, bottom = (each or 0 for each in range_boundaries(area))
    return top <= address[0] <= bottom and left <= address[1] + 1 <= right


_DATA, _ROW, _CELL, _FORMULA = map(element, ("sheetData", "row", "c", "f"))
_MERGES, _MERGE, _DIMENSION = map(element, ("mergeCells", "mergeCell", "dimension"))


class SheetXml:
    def __init__(self, xml: str) -> None:
        if not (data := _DATA.search(xml)):
            raise CannotKeep
        self._before, self._after, self._prefix = xml[: data.start()], xml[data.end() :], data[1]
        self._rows: dict[int, re.Match[str]] = {}
        self._cells: dict[int, dict[int, tuple[str, str]]] = {}
        """By row and column: the attributes and the content. Only rows that were asked for are here."""
        self._changed_rows: set[int] = set()
        number = 0
        for row in _ROW.finditer(data[3] or ""):
            number = int(attribute(row[2], "r") or number + 1)
            self._rows[number] = row
        self.formulas: dict[Address, str] = {}
        self._shared: dict[Address, list[Address]] = {}
        """By the cell that has a formula's text: the cells that share it."""
        self._arrays: dict[Address, str] = {}
        self._read_formulas()

    @property
    def is_changed(self) -> bool:
        return bool(self._changed_rows)

    def _row(self, number: int) -> dict[int, tuple[str, str]]:
        if number not in self._cells:
            at, self._cells[number] = -1, {}
            for cell in _CELL.finditer(self._rows[number][3] or "" if number in self._rows else ""):
                letters = attribute(cell[2], "r").rstrip("0123456789")
                at = column_index_from_string(letters) - 1 if letters else at + 1
                self._cells[number][at] = without(cell[2], "r"), cell[3] or ""
        return self._cells[number]

    def _formula_elements(self) -> Iterator[tuple[Address, re.Match[str]]]:
        for number in (number for number, row in self._rows.items() if f"<{self._prefix}f" in row[0]):
            found = ((at, _FORMULA.search(content)) for at, (_, content) in self._row(number).items())
            yield from (((number, at), formula) for at, formula in found if formula)

    def _read_formulas(self) -> None:
        firsts: dict[str, tuple[Address, Translator]] = {}
        for address, formula in self._formula_elements():
            text, kind, group = (
                unescape(formula[3] or ""),
                *(attribute(formula[2], key) for key in ("t", "si")),
            )
            if kind == "shared" and text:
                firsts[group] = address, Translator(f"={text}", reference(address))
                self._shared[address] = []
            elif kind == "shared" and group in firsts:
                first, translator = firsts[group]
                text = translator.translate_formula(reference(address))[1:]
                self._shared[first].append(address)
            elif kind == "array":
                self._arrays[address] = attribute(formula[2], "ref") or reference(address)
            self.formulas[address] = text

    def formula_over(self, address: Address) -> Address | None:
        """The cell whose formula gives this one its value. An array formula fills several."""
        if address in self.formulas:
            return address
        return next((first for first, area in self._arrays.items() if _holds(area, address)), None)

    def style(self, address: Address) -> str:
        return attribute(self._row(address[0]).get(address[1], ("", ""))[0], "s")

    def _put(self, address: Address, attributes: str, content: str) -> None:
        self._row(address[0])[address[1]] = attributes, content
        self._changed_rows.add(address[0])

    def drop_formula(self, address: Address) -> None:
        """The cell keeps its last result. Cells that shared its formula each get their own."""
        del self.formulas[address]
        self._arrays.pop(address, None)
        for each in (address, *(other for other in self._shared.pop(address, ()) if other in self.formulas)):
            attributes, content = self._row(each[0])[each[1]]
            own = self._tag("f", "", escape(self.formulas[each], quote=False)) if each != address else ""
            self._put(each, without(attributes, "cm"), own + _FORMULA.sub("", content))

    def write(self, address: Address, value: Cell, style: str) -> None:
        attributes = f' s="{style}"' * bool(style)
        if not isinstance(value, str):
            self._put(address, attributes, self._tag("v", "", f"{value:.15g}"))
        elif value:
            text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", ILLEGAL_CHARACTERS_RE.sub(" ", value))
            content = self._tag("is", "", self._tag("t", "", escape(text, quote=False)))
            self._put(address, f'{attributes} t="inlineStr"', content)
        else:
            self._put(address, attributes, "")

    def unmerge(self, addresses: set[Address]) -> list[str]:
        """Return the ranges that were parted."""
        if not addresses or not (merges := _MERGES.search(self._after)):
            return []
        areas = {attribute(each[2], "ref"): each[0] for each in _MERGE.finditer(merges[3] or "")}
        parted = [area for area in areas if any(_holds(area, address) for address in addresses)]
        kept = [xml for area, xml in areas.items() if area not in parted]
        new = self._tag("mergeCells", f' count="{len(kept)}"', "".join(kept)) if kept else ""
        self._after = self._after[: merges.start()] + new + self._after[merges.end() :]
        return parted

    def _tag(self, name: str, attributes: str, content: str) -> str:
        name = self._prefix + name
        return f"<{name}{attributes}>{content}</{name}>" if content else f"<{name}{attributes}/>"

    def _row_xml(self, number: int) -> str:
        if number not in self._changed_rows:
            return self._rows[number][0]
        attributes = without(self._rows[number][2], "r", "spans") if number in self._rows else ""
        cells = (
            self._tag("c", f' r="{reference((number, at))}"{own}', content)
            for at, (own, content) in sorted(self._cells[number].items())
        )
        return self._tag("row", f' r="{number}"{attributes}', "".join(cells))

    def _widened(self, dimension: re.Match[str]) -> str:
        left, top, right, bottom = (each or 1 for each in range_boundaries(attribute(dimension[2], "ref")))
        last_column = max(right - 1, *(max(self._cells[row]) for row in self._changed_rows))
        area = f"{reference((top, left - 1))}:{reference((max(bottom, *self._changed_rows), last_column))}"
        return self._tag("dimension", f' ref="{area}"', "")

    def xml(self) -> str:
        rows = "".join(map(self._row_xml, sorted({*self._rows, *self._changed_rows})))
        return _DIMENSION.sub(self._widened, self._before) + self._tag("sheetData", "", rows) + self._after
