"""An XLSX workbook. The libraries give its values or its look, and lay out every empty cell."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from auditor.reading.books.formats import BUILT_IN, shown
from auditor.reading.books.sheet import A_DATE, NO_VALUE, Sheet, Value, local

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ON = ("1", "true")
_Text = tuple[str, bool]
"""With whether any of it is struck out."""


class _Style(NamedTuple):
    code: str = "General"
    struck: bool = False
    literal: bool = False


def _children(element: Element, name: str) -> Iterator[Element]:
    return (each for each in element if local(each.tag) == name)


def _is_struck(font: Element) -> bool:
    return any(each.get("val", "1") in _ON for each in _children(font, "strike"))


def _text(holder: Element) -> _Text:
    text, struck = "", False
    for part in holder:
        if (name := local(part.tag)) == "t":
            text += part.text or ""
        elif name == "r":
            run = "".join(each.text or "" for each in _children(part, "t"))
            text += run
            struck |= bool(run.strip()) and any(map(_is_struck, _children(part, "rPr")))
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text).strip(), struck


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    return _column(letters[:-1]) * 26 + ord(letters[-1].upper()) - 64 if letters else 0


def _address(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    if len(letters) > 3:
        raise ValueError(f"no cell is called {reference[:20]}")
    return int(reference[len(letters) :]), _column(letters)


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        book = next(
            (path for kind, path in self._related("").values() if kind == "officeDocument"), "xl/workbook.xml"
        )
        self.main_part = book
        self._parts, self._book = self._related(book), [*self._elements(book, "sheet", "calcPr")]
        by_kind = dict(self._parts.values())
        strings = by_kind.get("sharedStrings", "xl/sharedStrings.xml")
        self._strings = [*map(_text, self._elements(strings, "si", optional=True))]
        self.styles_part = by_kind.get("styles", "xl/styles.xml")
        self._styles = self._read_styles(self.styles_part)
        self._uncalculated = any(each.get("fullCalcOnLoad") in _ON for each in self._book)

    def _elements(self, path: str, *names: str, optional: bool = False) -> Iterator[Element]:
        if path.lower() not in self._names and optional:
            return
        with self._archive.open(self._names.get(path.lower(), path)) as stream:
            for _, element in iterparse(stream):
                if (name := local(element.tag)) in names:
                    yield element
                    if name in ("row", "si"):
                        element.clear()

    def _related(self, path: str) -> dict[str | None, tuple[str, str]]:
        folder, name = posixpath.split(path)
        return {
            each.get("Id"): (
                each.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, each.get("Target", ""))).lstrip("/"),
            )
            for each in self._elements(
                posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship", optional=True
            )
        }

    def _read_styles(self, path: str) -> dict[str | None, _Style]:
        parts = {
            local(each.tag): each
            for each in self._elements(path, "numFmts", "fonts", "cellXfs", optional=True)
        }
        codes = BUILT_IN | {
            int(each.get("numFmtId", 0)): each.get("formatCode", "General")
            for each in parts.get("numFmts", ())
        }
        struck = {str(number) for number, font in enumerate(parts.get("fonts", ())) if _is_struck(font)}
        return {
            str(number): _Style(
                codes.get(int(each.get("numFmtId", 0))) or "General",
                each.get("fontId") in struck,
                each.get("quotePrefix") in _ON,
            )
            for number, each in enumerate(parts.get("cellXfs", ()))
        }

    def _worksheets(self) -> Iterator[tuple[Element, str]]:
        for entry in self._book:
            link = next((value for key, value in entry.items() if key.endswith("}id")), None)
            if link and self._parts[link][0] == "worksheet":
                yield entry, self._parts[link][1]

    def sheet_parts(self) -> dict[str, str]:
        """The name that each sheet has within the archive."""
        return {
            entry.get("name", ""): self._names.get(path.lower(), path) for entry, path in self._worksheets()
        }

    def number_format(self, style: str) -> str:
        return self._styles.get(style or "0", _Style()).code

    def sheets(self) -> Iterator[Sheet]:
        for entry, path in self._worksheets():
            yield self._read(Sheet(entry.get("name", ""), entry.get("state", "visible") != "visible"), path)

    def _read(self, sheet: Sheet, path: str) -> Sheet:
        row, plain = 0, self._styles.get("0", _Style())
        for element in self._elements(path, "row", "col", "mergeCell"):
            is_hidden = (
                element.get("hidden") in _ON or float(element.get("ht") or element.get("width") or 1) == 0
            )
            if (name := local(element.tag)) == "row":
                row, column = int(element.get("r") or row + 1), 0
                sheet.hidden_rows += [row] * is_hidden
                for cell in element:
                    column = _address(reference)[1] if (reference := cell.get("r")) else column + 1
                    if len(cell):
                        style = self._styles.get(cell.get("s"), plain)
                        value, struck = self._value(cell, style)
                        sheet.put(row, column, value, struck=struck or style.struck)
            elif name == "col":
                sheet.hidden_columns += [(int(element.get("min", 0)), int(element.get("max", 0)))] * is_hidden
            else:
                first, _, last = element.get("ref", "").replace("$", "").partition(":")
                sheet.merged.append((*_address(first), *_address(last or first)))
        return sheet

    def _value(self, cell: Element, style: _Style) -> tuple[Value, bool]:
        parts, kind = {local(each.tag): each for each in cell}, cell.get("t", "n")
        saved = (parts["v"].text or "").strip() if "v" in parts else None
        if "f" in parts and "is" not in parts:
            # Some writers save 0 for every formula, and ask for the workbook to be calculated when it opens.
            is_stand_in = self._uncalculated and kind != "s" and saved in ("0", "")
            if saved is None or (not saved and kind != "str") or is_stand_in:
                return f"{NO_VALUE}={parts['f'].text or ''}", False
        if "is" in parts or (kind == "s" and saved):
            text, struck = _text(parts["is"]) if "is" in parts else self._strings[int(saved or 0)]
            return [text] if style.literal else text, struck
        if not saved or kind in ("str", "inlineStr"):
            return saved or "", False
        if kind in ("e", "d"):
            return (A_DATE if kind == "d" else NO_VALUE) + saved, False
        if kind == "b":
            return "true" if saved in _ON else "false", False
        return float(saved) if style.code == "General" else shown(float(saved), style.code), False
