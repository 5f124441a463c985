"""YAML to a tree, from the parser's events: fast, with line numbers, and constructing no objects."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from typing import Any

import yaml

from auditor.reading.common import limits
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.records import Items, Record
from auditor.reading.documents.builder import TreeBuilder
from auditor.reading.documents.one_line_records import NULLS, TAG, taken_out
from schemas.provenance import Fault, Place
from schemas.text import say

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = frozenset(
    ["!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq"))]
)


def parse_yaml(text: str, file: str) -> TreeBuilder:
    shorter, rows = taken_out(text)
    if rows:
        # A row may have been part of a long string. Then, and for any fault, the text is read as it stands.
        with suppress(yaml.YAMLError, InputError):
            builder, waiting = TreeBuilder(file), rows[::-1]
            _follow_events(_Parser(shorter), builder, waiting)
            if not waiting:
                return builder
    return _parse_whole(text, file)


def _parse_whole(text: str, file: str) -> TreeBuilder:
    builder = TreeBuilder(file)
    with syntax_refused(text, file):
        _follow_events(_Parser(text), builder, [])
    return builder


@contextmanager
def syntax_refused(text: str, file: str) -> Iterator[None]:
    """Turn the library's errors about `text` into an `InputError`."""
    try:
        yield
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        lines = text.splitlines()
        here = lines[line - 1] if line <= len(lines) else ""
        if "\t" in here[: len(here) - len(here.lstrip())]:
            raise refusal(Place(file, line), "fault.tab") from None
        if "\u00a0" in here:
            raise refusal(Place(file, line), "fault.no-break-space") from None
        opened = error.context_mark.line + 1 if error.context_mark else line
        cause = "fault.yaml-syntax" if opened == line else "fault.yaml-syntax-from"
        raise refusal(Place(file, line), cause, problem=error.problem, line=opened) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        raise refusal(Place(file, line), "fault.control-character") from None


def _follow_events(parser: Any, builder: TreeBuilder, rows: list[dict[str, str]]) -> None:
    """`rows` are those that were taken out of the text, the last one first."""
    anchors: dict[str, tuple[Any, int]] = {}
    opened: list[tuple[str | None, int]] = []
    expanded = 0
    scalars: list[Any] = []
    add, scalar = builder.add, yaml.ScalarEvent
    for event in iter(parser.get_event, None):
        kind, line = type(event), event.start_mark.line + 1
        if kind is scalar:
            value = event.value
            if value in NULLS and not event.style:
                value = None
            if event.tag or event.anchor:
                _refuse_tag(event, builder)
                anchors[event.anchor] = (value, 1)
            add(value, line)
            scalars.append(event)
        elif kind is yaml.MappingStartEvent and rows and event.tag == TAG:
            builder.add_record(rows.pop(), line)
            parser.get_event()
            scalars.clear()
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            _refuse_tag(event, builder)
            opened.append((event.anchor, builder.values + expanded))
            scalars.clear()
            builder.open(Record if kind is yaml.MappingStartEvent else Items, line)
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            container = _close_container(builder, scalars)
            anchor, before = opened.pop()
            if anchor:
                anchors[anchor] = (container, builder.values + expanded - before)
        elif kind is yaml.AliasEvent:
            expanded = _expand_alias(event, anchors, expanded, builder)


def _close_container(builder: TreeBuilder, scalars: list[Any]) -> Any:
    """Close the open record or list, and return it. `scalars` are the events of its last plain values."""
    container = builder.close()
    if isinstance(container, Record) and "<<" in container:
        _merge(container)
    if isinstance(container, Items) and len(scalars) == len(container) > 2:
        builder.faults += _decimal_commas(scalars, container.place)
    return container


def _expand_alias(
    event: Any, anchors: dict[str, tuple[Any, int]], expanded: int, builder: TreeBuilder
) -> int:
    """Add the value that an alias names. Return how many values all aliases have added so far."""
    line = event.start_mark.line + 1
    if event.anchor not in anchors:
        raise refusal(builder.place(line), "fault.unknown-alias", name=event.anchor)
    value, size = anchors[event.anchor]
    if expanded + size > limits.VALUES_FROM_ALIASES:
        raise refusal(builder.place(line), "fault.alias-expansion", limit=limits.VALUES_FROM_ALIASES)
    builder.add(value.clone() if isinstance(value, Record) else value, line)
    return expanded + size


def _decimal_commas(scalars: list[Any], place: Place) -> list[Fault]:
    """`[12,4, 11,1]` is four numbers to YAML. Tight commas among spaced ones show that two were meant."""
    tight = [
        (one, other) for one, other in pairwise(scalars) if other.start_mark.index == one.end_mark.index + 1
    ]
    if 0 < len(tight) < len(scalars) - 1 and all(
        each.value.lstrip("-").isdigit() for pair in tight for each in pair
    ):
        return [Fault(place, say("fault.decimal-comma", value=",".join(each.value for each in tight[0])))]
    return []


def _refuse_tag(event: Any, builder: TreeBuilder) -> None:
    if event.tag and event.tag not in _PLAIN_TAGS:
        raise refusal(builder.place(event.start_mark.line + 1), "fault.tag", tag=event.tag)


def _merge(record: Record) -> None:
    """YAML's `<<` key: the record's own keys win, then the earlier of the merged records."""
    merged = record.pop("<<")
    for other in merged if isinstance(merged, list) else [merged]:
        if not isinstance(other, Record):
            raise refusal(record.place_of("<<"), "fault.merge")
        for key, value in other.items():
            if key not in record:
                record.put(key, value, other.place_of(key))
