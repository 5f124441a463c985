"""Changes cells of an XLSX workbook within its archive.

A library would write the whole workbook anew, and lose its charts, its pictures and its formulas' results.
"""

import io
import math
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from html import escape, unescape
from itertools import count

from auditor.reading.books.formats import shown
from auditor.reading.books.xlsx import Xlsx
from auditor.writing.mending.cells import SheetEdits, decimal_text
from auditor.writing.mending.changes import CannotKeep
from auditor.writing.mending.formulas import BookCell, reached
from auditor.writing.mending.sheet_xml import SheetXml, attribute, element, reference, without
from auditor.writing.mending.styles_xml import StylesXml, with_decimals
from schemas.text import Text, say

_TYPES = "[Content_Types].xml"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_MOST_NAMED, _MOST_DECIMALS = 8, 4


def _some(names: Sequence[str]) -> Text | tuple[str, ...]:
    """The first few of a long list."""
    first = tuple(names[:_MOST_NAMED])
    return say("list.and-more", items=first, count=len(names) - _MOST_NAMED) if names[_MOST_NAMED:] else first


def edited_xlsx(
    content: bytes, edits: Mapping[str, SheetEdits], file: str, *, keep_macros: bool
) -> tuple[bytes, list[Text]]:
    """`edits` are by the name of a sheet, which is added if it is missing. The notes name `file`."""
    book = _Book(content)
    notes = [] if keep_macros or not book.drop_macros() else [say("mended.macros", file=file)]
    for kind, places in book.edit(edits):
        if places:
            notes.append(say(f"mended.{kind}", file=file, cells=_some(places)))
    return book.content(), notes


class _Book:
    def __init__(self, content: bytes) -> None:
        archive = zipfile.ZipFile(io.BytesIO(content))
        self._read = Xlsx(archive)
        self._parts = {name: archive.read(name) for name in archive.namelist()}
        self._main, self._paths = self._read.main_part, self._read.sheet_parts()
        folder, name = posixpath.split(self._main)
        self._links = posixpath.join(folder, "_rels", f"{name}.rels")
        self._sheets = {name: SheetXml(self._text(path)) for name, path in self._paths.items()}

    def _text(self, path: str) -> str:
        try:
            return self._parts[path].decode()
        except (KeyError, UnicodeDecodeError):
            raise CannotKeep from None

    def edit(self, edits: Mapping[str, SheetEdits]) -> Iterator[tuple[str, list[str]]]:
        """Yield each kind of thing that the author should know, with the cells that it is about."""
        changed = [(name, *address) for name, each in edits.items() for address in each.cells]
        for name in edits:
            if name not in self._sheets and edits[name].cells:
                self._add_sheet(name)
        inputs = {(name, *address) for name, each in edits.items() for address in each.inputs}
        dependent = reached(self._formulas(), self._defined_names(), changed, inputs)
        # An input that is calculated from a mended cell would change the design when the workbook opens.
        replaced = self._drop_formulas([*changed, *(dependent & inputs)])
        yield "formulas-replaced", self._named(replaced)
        yield "formulas-stale", self._named(sorted(dependent - {*replaced}))
        if dependent:
            self._ask_for_calculation()
        parted = (
            (name, self._sheets[name].unmerge(each.unmerged)) for name, each in edits.items() if each.cells
        )
        yield "unmerged", [f"{name}!{area}" for name, areas in parted for area in areas]
        for name, each in edits.items():
            self._write(name, each)

    @staticmethod
    def _named(cells: Sequence[BookCell]) -> list[str]:
        return [f"{name}!{reference((row, at))}" for name, row, at in cells]

    def _formulas(self) -> dict[BookCell, str]:
        return {
            (name, *address): text
            for name, sheet in self._sheets.items()
            for address, text in sheet.formulas.items()
        }

    def _defined_names(self) -> dict[str, list[str]]:
        names = defaultdict(list)
        for found in element("definedName").finditer(self._text(self._main)):
            names[attribute(found[2], "name").casefold()].append(unescape(found[3] or ""))
        return names

    def _drop_formulas(self, cells: Sequence[BookCell]) -> list[BookCell]:
        dropped = []
        for name, row, at in sorted(cells):
            if address := self._sheets[name].formula_over((row, at)):
                self._sheets[name].drop_formula(address)
                dropped.append((name, *address))
        if dropped:
            self._drop_part("calcChain")  # Excel makes it anew, and refuses one that lists a plain cell
        return dropped

    def _write(self, name: str, edits: SheetEdits) -> None:
        styles = {
            address: self._sheets[name].style(cell.like or address) for address, cell in edits.cells.items()
        }
        for address, (value, _) in edits.cells.items():
            style = styles[address]
            self._sheets[name].write(
                address, *((value, style) if isinstance(value, str) else self._number(value, style))
            )

    def _number(self, meant: float, style: str) -> tuple[float, str]:
        """The number that a cell must hold, and the style in which it shows the one that is meant."""
        code = self._read.number_format(style)
        # A format in per cent, or in thousands, shows another number than the cell holds.
        for held in (meant, meant / 100, meant * 1e3, meant * 1e6, meant * 1e9):
            look = shown(held, code)
            if not isinstance(look, str) and math.isclose(look[0] if isinstance(look, list) else look, meant):
                break
        else:
            return meant, ""  # the format cannot show it
        digits = re.search(r"-?\d+(?:\.\d+)?", look[2]) if isinstance(look, list) else None
        if not digits or float(digits[0]) == round(meant, _MOST_DECIMALS):
            return held, style
        decimals = len(decimal_text(round(meant, _MOST_DECIMALS)).partition(".")[2])
        style = self._styles.with_format(style, with_decimals(code, decimals))
        self._parts[self._read.styles_part] = self._styles.xml.encode()
        return held, style

    @cached_property
    def _styles(self) -> StylesXml:
        return StylesXml(self._text(self._read.styles_part))

    def _ask_for_calculation(self) -> None:
        """Excel calculates a workbook anew if an older version calculated it last."""
        self._parts[self._main] = (
            element("calcPr")
            .sub(
                lambda old: f'<{old[1]}calcPr calcId="0"{without(old[2], "calcId")}/>', self._text(self._main)
            )
            .encode()
        )

    def _drop_part(self, name: str) -> bool:
        """Drop the parts whose file name starts with this, and all mention of them."""
        paths = [path for path in self._parts if posixpath.basename(path).startswith(name)]
        for path in paths:
            del self._parts[path]
        for path, tag in ((_TYPES, "Override"), (self._links, "Relationship")) if paths else ():
            kept = element(tag).sub(lambda old: "" if name in old[2] else old[0], self._text(path))
            self._parts[path] = kept.encode()
        return bool(paths)

    def drop_macros(self) -> bool:
        """Excel does not open an .xlsx file that has any."""
        self._parts[_TYPES] = self._text(_TYPES).replace(_WITH_MACROS, f"{_TYPE}.sheet.main+xml").encode()
        return self._drop_part("vbaProject")

    def _add_sheet(self, name: str) -> None:
        """The namespaces are those of the last sheet, as they differ between dialects."""
        main, folder = self._text(self._main), posixpath.dirname(self._main)
        entries = [*element("sheet").finditer(main)]
        taken = {int(attribute(entry[2], "sheetId") or 0) for entry in entries}
        number = next(
            each
            for each in count(max(taken) + 1)
            if posixpath.join(folder, f"worksheets/sheet{each}.xml") not in self._parts
        )
        target, link = f"worksheets/sheet{number}.xml", f"rIdSheet{number}"
        path, prefix = posixpath.join(folder, target), entries[-1][1]
        kind = re.search(r"""["']([^"']*)/worksheet["']""", self._text(self._links))
        space = re.search(r"""["']([^"']*/spreadsheetml/(?:2006/)?main)["']""", main)
        if not (kind and space):
            raise CannotKeep
        entry = f'<{prefix}sheet xmlns:r="{kind[1]}" name="{escape(name)}" sheetId="{number}" r:id="{link}"/>'
        self._append(self._main, "sheets", entry)
        self._append(
            self._links,
            "Relationships",
            f'<Relationship Id="{link}" Type="{kind[1]}/worksheet" Target="{target}"/>',
        )
        self._append(_TYPES, "Types", f'<Override PartName="/{path}" ContentType="{_TYPE}.worksheet+xml"/>')
        self._paths[name] = path
        self._sheets[name] = SheetXml(
            f'<worksheet xmlns="{space[1]}"><sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/>'
            "<sheetData/></worksheet>"
        )

    def _append(self, path: str, parent: str, child: str) -> None:
        self._parts[path] = re.sub(
            rf"</(?:\w+:)?{parent}>", lambda end: child + end[0], self._text(path)
        ).encode()

    def content(self) -> bytes:
        changed = {
            self._paths[name]: each.xml().encode() for name, each in self._sheets.items() if each.is_changed
        }
        with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
            for path, part in (self._parts | changed).items():
                archive.writestr(zipfile.ZipInfo(path), part, zipfile.ZIP_DEFLATED)
        return output.getvalue()
