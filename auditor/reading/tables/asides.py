"""The rows of a table that are no records: titles, totals and repeated headings."""

import re
from collections.abc import Mapping, Sequence

from auditor.reading.common.spelling import folded
from auditor.reading.tables.cells import NOTHING, is_figure
from auditor.reading.tables.columns import Column
from auditor.reading.tables.grid import Cell, Grid, Literal

_TOTAL = re.compile(r"(?:^|\s)(?:(?:sub-?)?totals?|sum|(?:υπο)?συνολ[οα]|αθροισμα)(?:$|[\s:])|^σ\s*[=:]$")
_TITLE = re.compile(
    r"(?:branch|line|main|zone|sector|network|κλαδ\w+|ζωνη|τομεασ|δικτυο|γραμμη|κυρι\w+|δευτερευ\w+|τριτευ\w+)(?:$|[\s:])"
)
_SIZE = re.compile(r"(?:\bpn|\bdn|φ|ø)\s*\d|\d\s*(?:atm|bar|ατμ)")
_OTHER_UNIT = re.compile(
    r"\b(?:in|σε)\s+(km|χλμ|χιλιομετρα|cm|ft|feet|inches|ιντσεσ|psi|kpa|gpm|m3/[hs]|στρεμματα|stremmata|acres)\b"
)


def why_aside(
    grid: Grid, number: int, cells: Sequence[Cell], columns: Mapping[int, Column], required: Sequence[str]
) -> str | None:
    """`comment`, `total` or `title`; None for a record."""
    own = [(at, cell) for at, cell in enumerate(cells) if cell != "" and (number, at) not in grid.look.copies]
    labels = [
        (at, cell) for at, cell in own if not (is_figure(cell) or cell in NOTHING or str(cell)[0] == "\0")
    ]
    if len(labels) != 1 or isinstance(labels[0][1], Literal):
        return None
    at, text = labels[0][0], folded(str(labels[0][1]))
    filled = {columns[each].key for each, _ in own if each in columns and each != at}
    lacks = any(
        column.key in required and column.key not in filled and each != at for each, column in columns.items()
    )
    is_first = all(each >= at or each not in columns for each, _ in own)
    if is_first and _TOTAL.search(text) and (lacks or 2 * len(own) - 2 < len(columns)):
        return "total"
    if len(own) > 1:
        return None
    if text.startswith("#"):
        return "comment"
    is_wordy = " " in text and not any(map(str.isdigit, text)) and "-" not in text
    is_title = (number, at) in grid.look.spans or _TITLE.match(text) or text.endswith(":") or is_wordy
    return "title" if is_title and lacks else None


def stated_in_title(text: str, columns: Mapping[int, Column]) -> str | None:
    """A size, a class or a unit that a title gives for the rows under it, and no column does."""
    keys, units = {each.key for each in columns.values()}, {folded(each.unit) for each in columns.values()}
    if (unit := _OTHER_UNIT.search(folded(text))) and unit[1] not in units:
        return unit[0]
    for found in _SIZE.finditer(folded(text)) if "length_m" in keys else ():
        is_class = not found[0].startswith(("dn", "φ", "ø"))
        if not keys & ({"class_atm"} if is_class else {"outer_diameter_mm", "inner_diameter_mm"}):
            return text
    return None
