"""What is remembered of a drawing once it has become nodes and pipes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from auditor.reading.common.records import Items, Record
from auditor.reading.common.suffixes import DRAWINGS
from schemas.provenance import Fault, Place
from schemas.text import say

_MOST_ALIKE = 2


class Reference(NamedTuple):
    """A file that the design names, and what follows its name, such as `#pipes`."""

    path: Path
    part: str


class Origin(NamedTuple):
    given: dict[str, Any]
    """The network's keys about the drawing, as the design has them, with a `Reference` for each file."""
    columns: dict[str, dict[str, str]]
    nodes: list[Record]
    """Those of every piece."""
    lines: dict[str, list[Record]]
    """The pipes of every piece, by the id of the line that they were split from."""
    numbered: dict[str, tuple[float, float]]
    """Where the nodes that we numbered lie, in the drawing's coordinates."""
    cut_off: dict[str, str]
    """The coordinates of the piece that holds each node or pipe that was left out."""


class DrawnPipes(Items):
    __slots__ = ("origin",)

    def __init__(self, place: Place, records: Iterable[Record], origin: Origin) -> None:
        super().__init__(place, records)
        self.origin = origin


def as_plain(value: Any) -> Any:
    """Return a copy of records and lists, without their places."""
    if isinstance(value, dict):
        return {key: as_plain(each) for key, each in value.items()}
    return [*map(as_plain, value)] if isinstance(value, list) else value


def origin_of(root: Record) -> Origin | None:
    pipes = root.record("network").get("pipes")
    return pipes.origin if isinstance(pipes, DrawnPipes) else None


def is_in_a_drawing(place: Place | None) -> bool:
    return place is not None and place.file.lower().endswith(DRAWINGS)


def one_for_each_mistake(faults: Iterable[Fault], root: Record) -> list[Fault]:
    """A mistake in a layer's field is in every feature, and a gap cuts off everything beyond it."""
    origin, faults = origin_of(root), _without_consequences([*faults])
    distinct = {(each.place, _kind(each)[1], repr(each.cause)): each for each in faults} if origin else {}
    found = [*_blaming_the_gap([*distinct.values()], origin.cut_off)] if origin else [*faults]
    drawn = [each for each in found if is_in_a_drawing(each.place)]
    return [*(each for each in found if not is_in_a_drawing(each.place)), *first_of_each_kind(drawn)]


def _without_consequences(faults: list[Fault]) -> list[Fault]:
    """Leave out what is wrong only with our guess of the layers, or of an ambiguous number."""
    if any(each.cause.key == "assume.which-layers" for each in faults):
        faults = [each for each in faults if each.cause.key != "fault.unknown-id"]
    guessed = {(each.place, each.key) for each in faults if each.cause.key == "fault.ambiguous-number"}
    return [
        each
        for each in faults
        if each.cause.key == "fault.ambiguous-number"
        or (each.place, each.key.rpartition(".")[2]) not in guessed
    ]


def _kind(fault: Fault) -> tuple[object, ...]:
    layer = fault.place and (fault.place.file, fault.place.sheet)
    path = "".join(step.rpartition("]")[2] for step in fault.key.split("["))
    return layer, path, fault.cause.key, fault.cause.params.get("key"), fault.cause.params.get("name")


def first_of_each_kind(faults: list[Fault]) -> Iterator[Fault]:
    counts, seen = Counter(map(_kind, faults)), set[object]()
    for fault in faults:
        if counts[kind := _kind(fault)] <= _MOST_ALIKE:
            yield fault
        elif kind not in seen:
            seen.add(kind)
            yield fault._replace(cause=say("fault.and-more-alike", cause=fault.cause, count=counts[kind] - 1))


def _blaming_the_gap(faults: list[Fault], cut_off: dict[str, str]) -> Iterator[Fault]:
    def lost_id(fault: Fault) -> str | None:
        name = str(fault.cause.params.get("id"))
        return name if fault.cause.key == "fault.unknown-id" and name in cut_off else None

    others, lost = [each for each in faults if not lost_id(each)], [*filter(lost_id, faults)]
    yield from others
    # With a source that is unknown, nobody can say which pieces are cut off.
    if lost and not any(each.key == "network.sources.node" for each in others):
        names = tuple(dict.fromkeys(str(lost_id(each)) for each in lost))
        yield Fault(lost[0].place, say("fault.in-a-piece-cut-off", names=names, at=cut_off[names[0]]))
