"""What the reading of all works beyond a hydrant has in common."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

from auditor.reading.checks.fittings import pump_faults
from auditor.reading.checks.references import Ids, label_of, labelled
from auditor.reading.checks.sizes import size_faults
from auditor.reading.checks.unit_mistakes import RANGES, Range, unit_faults
from auditor.reading.common.defaults import borrow, is_hydrant
from auditor.reading.common.records import Record
from auditor.reading.kinds.description import KindReader, Located
from schemas.design import FARM_KINDS
from schemas.kind import FarmKind, Readings
from schemas.provenance import Fault
from schemas.text import say

OwnFaults = Callable[[Record, str], Iterable[Fault]]
"""It is given the record of one of the works, and the label that its faults start with."""


def farm_reader(
    kind: FarmKind,
    *,
    faults: OwnFaults,
    measured: tuple[str, ...],
    ranges: Mapping[str, Range] | None = None,
) -> KindReader:
    """Ids, the supply, the pump and the sizes of pipes are checked here, and `faults` checks the rest.

    The parts in `measured` are searched for mistakes of units, by the usual ranges and the kind's `ranges`.
    """
    return KindReader(
        kind=kind,
        pipes=partial(_pipes, kind),
        apply_defaults=partial(_apply_defaults, kind),
        faults=partial(_faults, kind, faults),
        unit_faults=partial(_unit_faults, kind, measured, {**RANGES, **(ranges or {})}),
        places=partial(_places, kind),
    )


def main_faults(main: Record) -> Iterator[Fault]:
    """A main of no length may still rise, to stand for a supply that lies lower."""
    length, rise = main.number("length_m"), main.number("rise_m") or 0
    if length is not None and 0 <= length < (abs(rise) if length else -rise):
        yield main.fault("rise_m", "fault.rise-over-length", rise=rise, length=length)


def named_readings(root: Record) -> Iterator[tuple[Record, Readings]]:
    """Yield each record that gives its grid of readings as the name of a table."""
    for kind in FARM_KINDS:
        for readings in kind.readings:
            holders = root.parts(f"{kind.key}.{readings.part}")
            yield from ((holder, readings) for holder in holders if holder.text(readings.key))


def _with_defaults(kind: FarmKind, root: Record) -> list[Record]:
    return [root.record(kind.defaults_key), *root.records(kind.key)]


def _pipes(kind: FarmKind, root: Record) -> list[Record]:
    return [pipe for works in _with_defaults(kind, root) for part in kind.pipes for pipe in works.parts(part)]


def _apply_defaults(kind: FarmKind, root: Record) -> None:
    defaults = root.record(kind.defaults_key)
    for works in root.records(kind.key):
        borrow(works, defaults)


def _faults(kind: FarmKind, own_faults: OwnFaults, root: Record, nodes: Ids) -> Iterator[Fault]:
    ids = Ids(kind.name, root.records(kind.key))
    yield from ids.faults
    # The findings on a pump or a hydrant name works by their id alone, so kinds cannot share one.
    for earlier in FARM_KINDS[: FARM_KINDS.index(kind)]:
        for first in root.records(earlier.key):
            if (name := first.text("id")) in ids.records:
                yield ids.records[name].fault(
                    "id", "fault.repeated-id", kind=say(f"kind.{kind.name}"), id=name, line=first.place.line
                )
    for works in root.records(kind.key):
        label = label_of(kind.key, works)
        yield from nodes.check_key(works, "hydrant", kind.key)
        yield from labelled(label, _supply_faults(works, nodes))
        yield from own_faults(works, label)
        yield from labelled(f"{label}.pump", pump_faults(works.record("pump")))
        for part in kind.pipes:
            for pipe in works.parts(part):
                yield from labelled(f"{label}.{part}", size_faults(pipe, required=False))


def _supply_faults(works: Record, nodes: Ids) -> Iterator[Fault]:
    supplies = list(filter(works.has, ("hydrant", "pump", "available_head_m")))
    if len(supplies) > 1:
        yield works.fault(supplies[1], "fault.either", one=supplies[0], other=supplies[1])
    node = nodes.records.get(works.text("hydrant") or "")
    if node is not None and not is_hydrant(node):
        yield works.fault("hydrant", "fault.not-a-hydrant", node=works.text("hydrant"))


def _unit_faults(
    kind: FarmKind, measured: tuple[str, ...], ranges: Mapping[str, Range], root: Record
) -> Iterator[Fault]:
    for works in _with_defaults(kind, root):
        for part in measured:
            if part.partition(".")[0] not in works.borrowed:
                owner = f"{label_of(kind.key, works)}.{part}" if part else kind.key
                yield from unit_faults(owner, works.parts(part), ranges)


def _places(kind: FarmKind, root: Record) -> Iterator[Located]:
    for works in root.records(kind.key):
        yield (kind.name, works.text("id") or ""), works.place
        for anchor in works.records("anchors"):
            yield ("anchor", f"{works.text('id')}/{anchor.text('id')}"), anchor.place
