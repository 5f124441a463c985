"""Parts a sheet on which several tables stand one under the other."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from auditor.reading.common.reading import Reading
from auditor.reading.tables.asides import is_total_label
from auditor.reading.tables.cells import is_figure
from auditor.reading.tables.columns import Headings
from auditor.reading.tables.grid import Cell, Grid, Literal, Rows
from auditor.reading.tables.heading_rows import MOST_ABOVE, HeadReader, is_mapped
from auditor.reading.tables.names import TABLE_NAMES
from schemas.design import TABLES
from schemas.text import Text, say

_NAMING = ("id", "from", "to", "node", "pipe", "link", "hour", "cost_per_m")
"""A table with none of these, such as a sum of lengths by diameter, lists nothing of a design."""
_LONGEST_SYMBOL, _LONGEST_HEADING = 3, 300
_Mapped = Mapping[str, Mapping[str, str]]


class Block(NamedTuple):
    """One table of a sheet, with its titles."""

    kind: str
    grid: Grid
    beside: Rows
    """The titles and remarks elsewhere on the sheet that may be about it too."""


class _Match(NamedTuple):
    """How well a row does as the headings of one kind of table. The greater is the better."""

    known: int
    share_of_required: float
    own: int
    """A table of pipes also knows the headings of a node, which are not its own."""
    kind: str


@cache
def headings_of(kind: str, *, adds_to_a_drawing: bool = False) -> Headings:
    headings = Headings(TABLES[kind].model, TABLES[kind].other_keys, TABLE_NAMES.get(kind, {}))
    if adds_to_a_drawing:
        headings.required, headings.adds_to_a_drawing = ("id",), True
    return headings


def blocks_of(grid: Grid, reading: Reading) -> list[Block]:
    """Return nothing for a sheet with one table. Each of several is noted as unread, until it is read."""
    starts = [*_starts(grid, reading.columns)]
    if len(starts) < 2:
        return []
    top = grid.rows[: starts[0][0]]
    cuts = [0, *(_first_title(grid, first) for first, _ in starts[1:]), len(grid.rows)]
    parts = [(kind, grid.rows[cuts[at] : cuts[at + 1]]) for at, (_, kind) in enumerate(starts)]
    blocks: list[Block] = []
    for kind, own in parts:
        others = [row for other, rows in parts if other != kind for row in rows if _is_title(grid, row)]
        beside = dict([*(top if blocks else ()), *others])
        blocks.append(Block(kind, grid._replace(rows=own), [*beside.items()]))
    if grid.place(1) not in reading.stacked_sheets:
        reading.stacked_sheets.add(grid.place(1))
        reading.notes += map(unread_note, blocks)
    return blocks


def unread_note(block: Block) -> Text:
    grid = block.grid
    where = say("table.sheet-of", sheet=grid.sheet, file=grid.file) if grid.sheet else grid.file
    return say("assume.table-skipped", first=str(grid.rows[0][0]), last=str(grid.rows[-1][0]), where=where)


def _starts(grid: Grid, mapped: _Mapped) -> Iterator[tuple[int, str]]:
    """Yield the index of each table's first row of headings, and its kind."""
    rows, end, head = grid.rows, 0, list[list[Cell]]()
    wordy = [at for at, (_, cells) in enumerate(rows) if _has_only_words(cells)]
    for at in wordy if len(wordy) > 1 else ():
        # The same headings again, as on each printed page, begin no other table.
        if at < end or rows[at][1] in head or not (match := _match(grid, at, mapped)):
            continue
        anchor = at
        # The row that was found may only group the columns, which a row under it names.
        for below in range(at + 1, min(at + 1 + MOST_ABOVE, len(rows))):
            if not _has_only_words(rows[below][1]):
                break
            if (other := _match(grid, below, mapped)) and other.known > match.known:
                match, anchor = other, below
        kind = match.kind or "pipes"
        first, after = HeadReader(grid, headings_of(kind), kind, mapped.get(kind, {})).extent(anchor)
        if after == len(rows):
            return  # words with no rows under them, such as those over the signatures
        yield max(min(first, at), end), match.kind
        end, head = after, [cells for _, cells in rows[first:after]]


def _has_only_words(cells: list[Cell]) -> bool:
    return not any(is_figure(cell) or isinstance(cell, Literal) for cell in cells) and (
        len(cells) - cells.count("") > 1
    )


@lru_cache(maxsize=4096)
def _is_heading_word(text: str) -> bool:
    return any(headings_of(kind).column(text) for kind in TABLES)


def _match(grid: Grid, at: int, mapped: _Mapped) -> _Match | None:
    """Return the kind of table whose headings a row holds, if it is a row of headings."""
    texts = [str(cell)[:_LONGEST_HEADING] for cell in grid.rows[at][1][:1000] if cell != ""]
    # Ids such as P and V are symbols too, so it takes a whole word.
    words = (text for text in texts if len(text) > _LONGEST_SYMBOL and not text[-1].isdecimal())
    if not any(map(_is_heading_word, words)):
        return None
    best, names, required = _Match(0, 0, 0, ""), set[str](), 0
    for kind in TABLES:
        headings = headings_of(kind)
        columns = {column[:3]: column for text in texts if (column := headings.column(text))}.values()
        named = sum(is_mapped(text, mapped.get(kind, {})) and not headings.column(text) for text in texts)
        keys = {column.key for column in columns if not column.of_node}
        met = len(keys.intersection(headings.required))
        match = _Match(len(columns) + named, met / max(len(headings.required), 1), len(keys), kind)
        if match[:3] > best[:3]:
            best, names, required = match, keys.intersection(_NAMING), met
    if best.known < 2 or 2 * best.known < len(texts):
        return None
    if not names and not mapped.get(best.kind):
        return best._replace(kind="") if best.known == len(texts) and is_set_apart(grid, at) else None
    return best if best.known > 2 or required > 1 or is_set_apart(grid, at) else None


def is_set_apart(grid: Grid, at: int) -> bool:
    """Return whether a row is the first, or follows an empty row or a title."""
    return not at or grid.rows[at - 1][0] + 1 < grid.rows[at][0] or _is_title(grid, grid.rows[at - 1])


def _is_title(grid: Grid, row: tuple[int, list[Cell]]) -> bool:
    number, cells = row
    own = [cell for at, cell in enumerate(cells) if cell != "" and (number, at) not in grid.look.copies]
    return len(own) == 1 and type(own[0]) is str and not is_figure(own[0]) and not is_total_label(own[0])


def _first_title(grid: Grid, first: int) -> int:
    """Return the index at which a table's titles begin. What clings to the table above stays with it."""
    rows, at = grid.rows, first
    while _is_title(grid, rows[at - 1]) and at > 1:
        at -= 1
    return next((each for each in range(at, first + 1) if rows[each - 1][0] + 1 < rows[each][0]), at)
