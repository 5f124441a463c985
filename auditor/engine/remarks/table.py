"""Lists the places of a remark, with what is wrong at each and what is asked for there."""

from collections.abc import Sequence
from typing import Any

from auditor.engine.remarks.edits import Edit, Edits, Stock, figure
from auditor.engine.remarks.places import Place, Places
from auditor.engine.remarks.sharing import MENDED_BY_SIZES
from auditor.engine.remarks.topics import Topic, figures_of
from auditor.study.common.limits import equal
from schemas.annexes import Cell, Column, Schedule
from schemas.finding import Finding
from schemas.text import Listed, Measure, Text, Words, say

_Row = tuple[Place, Topic | None, Finding | None]
_LOCATING_KEYS = ("node", "pipe", "kind")


def _row_of(place: Place) -> tuple[bool, str]:
    """A pipe and a node may share an id. An air valve shares that of its node, and has the same row."""
    return place[0] == "pipe", place[1]


class Tables:
    def __init__(self, edits: Edits, places: Places, words: Words) -> None:
        self._edits, self._places, self._words = edits, places, words

    def make(self, number: int, title: Text, topics: Sequence[Topic], edits: Sequence[Edit]) -> Schedule:
        """Return one row for each place, with the first of the topics that names it."""
        rows: dict[tuple[bool, str], _Row] = {}
        for topic in topics:
            for place, finding in zip(topic.places, topic.findings, strict=True):
                rows.setdefault(_row_of(place), (place, topic, finding))
        shared = self._shared(topics, edits)
        changes = {_row_of(each.place): self._now_and_asked(each) for each in shared}
        changes |= {_row_of(each.place): self._now_and_asked(each) for each in edits}
        for edit in (each for each in edits if _row_of(each.place) not in rows):
            # A remedy may change a neighbour, such as the end of a flat pipe, and stands in that pipe's row.
            mended = _row_of(self._places.of(edit.step.reason))
            if edit.step.text and mended in rows and mended not in changes:
                now, asked = changes[_row_of(edit.place)]
                changes[mended] = say("remark.of-place", place=self._named(edit.place), what=now), asked
            else:
                rows[_row_of(edit.place)] = edit.place, None, None
        listed = [*rows.values()]
        columns = [self._place_column(listed), *_figure_columns(listed)]
        if changes:
            pairs = [changes.get(key, (None, None)) for key in rows]
            columns.append((Column(say("remark.column-now")), [now for now, _ in pairs]))
            columns.append((Column(say("remark.column-asked")), [asked for _, asked in pairs]))
        return Schedule(
            f"remark-{number}",
            say("remark.table", number=number),
            say("remark.with-all-requests", title=title) if shared else title,
            [column for column, _ in columns],
            [*zip(*(cells for _, cells in columns), strict=True)],
        )

    def _shared(self, topics: Sequence[Topic], edits: Sequence[Edit]) -> list[Edit]:
        """Return the table's pipes whose size or class is changed by another remark as well, or instead."""
        own = {each.place: each.values.keys() for each in edits}
        sized = (
            topic for topic in topics if topic.info.mended_by in MENDED_BY_SIZES and self._edits.sizes_pipes
        )
        places = [*(place for topic in sized for place in topic.places), *own]
        wholes = filter(None, map(self._edits.of_stock, dict.fromkeys(places)))
        return [each for each in wholes if not each.values.keys() <= set(own.get(each.place, ()))]

    def _named(self, place: Place) -> Text | str:
        key = f"column.{place[0]}"
        return say("remark.named", noun=say(key), name=place[1]) if key in self._words else place[1]

    def _place_column(self, rows: Sequence[_Row]) -> tuple[Column, list[Cell]]:
        places = [place for place, _, _ in rows]
        if (key := f"column.{self._places.noun(places)}") in self._words:
            return Column(say(key)), [name for _, name in places]
        return Column(say("remark.column-place")), [*map(self._named, places)]

    def _now_and_asked(self, edit: Edit) -> tuple[Cell, Cell]:
        now, asked, values = list[object](), list[object](), edit.values
        if edit.place[0] == "pipe" and values.keys() & Stock._fields:
            old, new = self._edits.stock(edit)
            now, asked = [old.described(new)], [new.described(old)]
            values = {key: pair for key, pair in values.items() if key not in Stock._fields}
        for key, (before, after) in values.items():
            now += self._setting(key, before)
            asked += self._setting(key, after)
        return _cell(now), _cell(asked)

    def _setting(self, key: str, value: Any) -> list[object]:
        if value is None or value is False:
            return []
        if key in _LOCATING_KEYS:
            return [say(f"fitting.{value}") if key == "kind" else self._named((key, value))]
        last = key.rpartition(".")[2]
        names = (f"key.{each}" for each in (key, last, last.removeprefix("declared_")))
        what = next((say(name) for name in names if name in self._words), key)
        return [what if value is True else say("remark.setting", what=what, value=figure(key, value))]


def _cell(parts: Sequence[object]) -> Cell:
    return say("remark.as-is", text=Listed(tuple(parts))) if parts else "–"


def _figure_columns(rows: Sequence[_Row]) -> list[tuple[Column, list[Cell]]]:
    """Figures of one quantity are numbers under its name. Those of several each carry their unit."""
    topics = [*dict.fromkeys(topic for _, topic, _ in rows if topic)]
    findings = [finding for _, _, finding in rows]
    checks: list[Cell] = [topic.quantity if topic else None for _, topic, _ in rows]
    columns = [(Column(say("remark.column-check")), checks)] if len(topics) > 1 else []
    units = {each.unit for each in findings if each and each.value is not None}
    if len(units) == 1:
        unit, name = units.pop(), say("remark.column-value") if columns else topics[0].quantity
        decimals = _decimals(min(abs(each.limit) for each in findings if each and each.limit is not None))
        columns.append((Column(name, unit, decimals), [_value(each, decimals) for each in findings]))
        limits: list[Cell] = [each.limit if each else None for each in findings]
        columns.append((Column(say("remark.column-limit"), unit, decimals), limits))
    elif units:
        pairs = [figures_of(each) if each and each.value is not None else None for each in findings]
        for side, name in enumerate((say("remark.column-value"), say("remark.column-limit"))):
            columns.append((Column(name), [pair and say("remark.as-is", text=pair[side]) for pair in pairs]))
    return columns


def _value(finding: Finding | None, decimals: int) -> Cell:
    """A value that would look equal to its limit is written out, with more digits."""
    if finding is None or finding.value is None or finding.limit is None:
        return None
    if equal(finding.value, finding.limit) or round(finding.value, decimals) != round(
        finding.limit, decimals
    ):
        return finding.value
    return say("remark.as-is", text=Measure(finding.value, beside=finding.limit))


def _decimals(limit: float) -> int:
    return 4 if 0 < limit < 0.1 else 2 if limit < 20 else 1
