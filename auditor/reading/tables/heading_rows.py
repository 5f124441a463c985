"""Finds a table's headings, which may take several rows, and says what each column is."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import looks_numeric
from auditor.reading.tables.columns import Column, Headings, agreed, name_and_unit
from auditor.reading.tables.grid import Cell, Grid, Literal, Rows, as_text, column_name
from auditor.reading.tables.names import REMARKS, WORKING
from auditor.reading.tables.units import factor, has_unit, is_no_unit, is_unit
from schemas.provenance import Fault
from schemas.text import say

SKIP = "skip"
_MOST_TITLE_ROWS, MOST_ABOVE, _MOST_BELOW = 50, 2, 4
_LONGEST, _LONGEST_SYMBOL = 300, 4
_COLUMN_NUMBER = re.compile(r"[(\[]?(\d+)[)\].]?(?:\s*=.*)?")


class Heading(NamedTuple):
    text: str
    column: Column | None
    why_skipped: str = ""
    """`remarks`, `working` or `asked`."""


class Head(NamedTuple):
    first: int
    end: int
    """The indexes of its first row and of the one after its last."""
    headings: dict[int, Heading]


def _known(cell: Cell, headings: Headings, mapped: Mapping[str, str]) -> bool:
    if not isinstance(cell, str) or not 0 < len(cell) < _LONGEST:
        return False
    return headings.column(cell) is not None or (bool(mapped) and len(cell) > 2 and _plain(cell) in mapped)


def is_mapped(text: str, mapped: Mapping[str, str]) -> bool:
    return len(text) > 2 and any(_plain(text) == _plain(heading) for heading in mapped)


def _plain(heading: str) -> str:
    return " ".join(folded(heading).split())


def heading_row(rows: Rows, headings: Headings, mapped: Mapping[str, str] = {}) -> tuple[int, int]:
    """The index of the row with the most known headings, and their number."""
    counts: list[int] = []
    for _, cells in rows[:_MOST_TITLE_ROWS]:
        is_data = any(isinstance(cell, Literal) for cell in cells) and bool(counts)
        counts.append(0 if is_data else sum(_known(cell, headings, mapped) for cell in cells[:1000]))
    return (counts.index(max(counts)), max(counts)) if counts else (0, 0)


def is_numbering(cells: Sequence[Cell], width: int) -> bool:
    """A row that numbers the columns: 1, 2, 3 or (1), (2), (3)=(1)×(2)."""
    found = [_COLUMN_NUMBER.fullmatch(as_text(cell).removeprefix("-")) for cell in cells if cell != ""]
    numbers = [int(each[1]) for each in found if each]
    is_whole = len(numbers) == len(found) >= max(width - 1, 3)
    return is_whole and numbers[0] <= 1 and all(later == earlier + 1 for earlier, later in pairwise(numbers))


class HeadReader:
    def __init__(self, grid: Grid, headings: Headings, kind: str, mapped: Mapping[str, str]) -> None:
        """`mapped` is the design's own word on this kind of table: a key or `skip`, by heading or letter."""
        self.grid, self.headings, self.kind = grid, headings, kind
        self.mapped = {_plain(heading): key.strip() for heading, key in mapped.items()}
        self._as_written = {_plain(heading): heading for heading in mapped}
        self.unused = set(mapped)
        """The design's headings that no column has."""

    def extent(self, anchor: int) -> tuple[int, int]:
        """Return the indexes of the first row of the headings around this row, and of the one after them."""
        first, end = anchor, anchor + 1
        while first and anchor - first < MOST_ABOVE and self._belongs_above(first - 1, end):
            first -= 1
        while end < len(self.grid.rows) and end - anchor <= _MOST_BELOW and self._belongs_below(first, end):
            end += 1
        return first, end

    def read(self) -> Head:
        """Raises `InputError` if the headings cannot be understood."""
        rows = self.grid.rows
        if not rows:
            raise refusal(self.grid.place(1), "fault.empty-table")
        anchor, count = heading_row(rows, self.headings, self.mapped)
        if count < 2 and len(self.mapped) < 2:
            raise refusal(self.grid.place(1), "fault.no-headings", examples=self.headings.required)
        first, end = self.extent(anchor)
        found, faults, place = dict[int, Heading](), list[Fault](), self.grid.place(rows[anchor][0])
        for at, parts in self._parts(first, end).items():
            heading = self._heading(at, parts)
            column, text = heading.column, heading.text[:80]
            cell = f"{column_name(at)}{place.line}"
            if column is None and not heading.why_skipped:
                hint = suggestion(folded(text).replace(" ", "_"), self.headings.keys)
                cause = say("fault.unknown-column", heading=text, cell=cell, hint=hint, how=self._how(text))
            elif (
                column
                and column.kind.startswith("number")
                and has_unit(column.key)
                and not factor(column.unit, column.measured)
            ):
                cause = say(
                    "fault.wrong-unit", heading=text, cell=cell, key=column.key, unit=column.unit[:60]
                )
            elif column and any(each.column and each.column[:3] == column[:3] for each in found.values()):
                cause = say(
                    "fault.repeated-column",
                    heading=text,
                    cell=cell,
                    key=column.key,
                    how=self._how(column_name(at)),
                )
            elif column and any((number, at) in self.grid.look.struck for number, _ in rows[first:end]):
                cause = say("fault.struck-out", cell=cell)
            else:
                found[at] = heading
                continue
            faults.append(Fault(place, cause))
        if faults:
            raise InputError(faults)
        return Head(first, end, found)

    def _how(self, heading: str) -> object:
        quoted = heading.replace("'", "''")
        return say(
            "fault.how-to-map",
            table=self.kind,
            heading=heading,
            example=f"{{{self.kind}: {{'{quoted}': skip}}}}",
        )

    def _own(self, index: int) -> Iterator[tuple[int, Cell]]:
        number, cells = self.grid.rows[index]
        return (
            (at, cell)
            for at, cell in enumerate(cells)
            if cell != "" and (number, at) not in self.grid.look.copies
        )

    def _parts(self, first: int, end: int) -> dict[int, list[str]]:
        """By column, the texts from the top down. A heading over several columns belongs to each."""
        rows, parts = self.grid.rows, dict[int, list[str]]()
        width = sum(cell != "" for cell in rows[first][1])
        for index in reversed(range(first, end)):
            number, cells = rows[index]
            if is_numbering(cells, min(width, 4)):
                continue
            for at, cell in self._own(index):
                text, last = (
                    " ".join(as_text(cell).split(" " if isinstance(cell, Literal) else None))[:_LONGEST],
                    self.grid.look.spans.get((number, at), at),
                )
                # With no merge to show it, a heading reaches as far as those under it complete it.
                while (
                    last + 1 in parts
                    and (last + 1 >= len(cells) or cells[last + 1] == "")
                    and self._joined([text, parts[last + 1][0]])
                ):
                    last += 1
                for each in [at, *(other for other in parts if at < other <= last)]:
                    parts[each] = [text, *parts.get(each, ())]
        return dict(sorted(parts.items()))

    def _joined(self, texts: Sequence[str]) -> Column | None:
        names = [name_and_unit(text)[0] for text in texts]
        return self.headings.named(" ".join(names)) or self.headings.named(" ".join(reversed(names)))

    def _heading(self, at: int, parts: list[str]) -> Heading:
        text = " ".join(parts)
        words, units = self._words_and_units(parts)
        column = self._column(words) if words else None
        units += (
            [column.unit]
            if column and column.unit
            else [unit for word in words if (unit := name_and_unit(word)[1])]
        )
        for name in (column_name(at), text, *reversed(parts)):
            if _plain(name) in self.mapped and (
                name != column_name(at) or self._as_written[_plain(name)] == name
            ):
                return self._as_mapped(_plain(name), text, units)
        if self._is_remark(words) and not (column and len(words) > 1):
            return Heading(text, None, "remarks")
        names = [name_and_unit(word)[0] for word in words]
        if {" ".join(names), " ".join(reversed(names)), *names[-1:], *names[:1]} & {*WORKING}:
            return Heading(text, None, "working")
        if column and column.key == "declared_loss_m" and units and "/" in units[-1]:
            column = self.headings.named("gradient")
        if column and len({factor(unit, column.measured) for unit in units}) > 1:
            units = [" ≠ ".join(units)]
        return Heading(text, column and column._replace(unit=units[-1] if units else ""))

    def _words_and_units(self, parts: list[str]) -> tuple[list[str], list[str]]:
        """Sort the cells of one heading into those that name the column and those that give its unit."""
        words, units = list[str](), list[str]()
        for part in parts:
            is_bracketed = part[0] + part[-1] in ("()", "[]") and not self.headings.column(part[1:-1] + " ")
            if len(parts) > 1 and (
                (is_no_unit(part) and _plain(part) != "no") or self._is_unit(part, parts) or is_bracketed
            ):
                units += [] if is_no_unit(part) else [part.strip("()[]")]
            else:
                words.append(part.strip("()[]") if part[0] + part[-1] in ("()", "[]") else part)
        return words, units

    def _is_unit(self, part: str, parts: list[str]) -> bool:
        """A letter such as L or H may be either, and is a symbol unless the column can be in that unit."""
        if not self.headings.column(part):
            # A short word in small letters that completes no heading is a unit that we do not know.
            is_strange = part.islower() and len(part) <= _LONGEST_SYMBOL and part is not parts[0]
            return is_unit(part) or (
                is_strange and not self._joined([parts[0], part]) and _plain(part) not in WORKING
            )
        if not is_unit(part):
            return False
        others = (self.headings.column(each) for each in parts if each is not part)
        return any(each and has_unit(each.key) and factor(part, each.key) for each in others)

    def _column(self, words: list[str]) -> Column | None:
        if len(words) == 1:
            return self.headings.column(words[0])
        if column := self._joined(words) or self._joined(words[-2:]):
            return column
        *upper, last = words
        above, own, name = self._column(upper), self.headings.column(last), name_and_unit(last)[0]
        if above and own and (both := agreed(name_and_unit(upper[-1])[0], above, own)):
            return both._replace(unit=above.unit or own.unit)
        # A word decides over a symbol, and a heading over the group that it stands in.
        return above or own if len(name) <= _LONGEST_SYMBOL and not self.headings.named(name) else own

    def _as_mapped(self, name: str, text: str, units: list[str]) -> Heading:
        self.unused.discard(self._as_written[name])
        if (key := self.mapped[name]).lower() == SKIP:
            return Heading(text, None, "asked")
        if (column := self.headings.column(key)) is None:
            hint = suggestion(key, self.headings.keys)
            raise refusal(
                self.grid.place(1), "fault.unknown-key", key=f"columns.{self.kind}: {key}", hint=hint
            )
        return Heading(text, column._replace(unit=column.unit or next(filter(is_unit, reversed(units)), "")))

    def _belongs_above(self, index: int, end: int) -> bool:
        """A row of units or of column numbers, or of headings over groups of columns."""
        own, (number, cells) = [*self._own(index)], self.grid.rows[index]
        below = self._parts(index + 1, end)
        texts = [(at, as_text(cell)) for at, cell in own]
        if any(map(looks_numeric, cells)):
            return is_numbering(cells, len(below))
        if texts and all(at in below and (is_unit(text) or is_no_unit(text)) for at, text in texts):
            return True
        if any((self.grid.rows[index + 1][0], at) in self.grid.look.copies for at, _ in own):
            return True
        for at, text in texts:
            under = [
                parts[0]
                for each, parts in below.items()
                if at <= each <= self.grid.look.spans.get((number, at), at)
            ]
            is_over_numbers = any(
                (column := self.headings.column(each)) and column.kind == "number" for each in under
            )
            if 0 < len(under) < len(below) and (
                (is_over_numbers and is_unit(name_and_unit(text)[1]))
                or any(self._joined([text, each]) for each in under)
            ):
                return True
        return sum(_known(cell, self.headings, self.mapped) for cell in cells) >= 2

    def _belongs_below(self, first: int, index: int) -> bool:
        """A row of column numbers, or one with no number that adds units, symbols or words."""
        own, above = [*self._own(index)], self._parts(first, index)
        if any(isinstance(cell, Literal) for _, cell in own):
            return False
        if any(looks_numeric(cell) or as_text(cell).startswith("(1)") for _, cell in own):
            return is_numbering(self.grid.rows[index][1], len(above))
        columns = {at: self._column(parts) for at, parts in above.items()}
        of_numbers = [
            (at, as_text(cell))
            for at, cell in own
            if not (column := columns.get(at)) or column.kind.startswith("number")
        ]
        if not own or (
            len(of_numbers) == len(own)
            and all(at in above and len(text) < 10 and columns[at] for at, text in of_numbers)
        ):
            return True
        for at, text in of_numbers:
            is_remark = at in above and self._is_remark(above[at])
            left = above.get(at) or next((above[each] for each in reversed(above) if each < at), [])
            if not is_remark and (
                is_unit(text) or self.headings.column(text) or self._joined([*left[-1:], text])
            ):
                return True
        return False

    @staticmethod
    def _is_remark(parts: list[str]) -> bool:
        return any(part.startswith("#") or folded(part).rstrip(".") in REMARKS for part in parts)
