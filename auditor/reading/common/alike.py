"""Says a mistake once, however many rows show it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from schemas.provenance import Fault
from schemas.text import say

_MOST_APART, _MOST_LINES = 4, 6
"""More faults of one kind in one column than the first are taken for one mistake."""
_WHERE = ("cell", "row")
_ELEMENT = re.compile(r"\[.*\]")


def said_once(faults: Iterable[Fault]) -> Iterator[Fault]:
    """Yield the first of each group of like faults, with the number and the lines of the others."""
    by_kind = defaultdict[object, list[Fault]](list)
    for fault in faults:
        (place, cause, label), params = fault, fault.cause.params
        # An unknown id is the same mistake at either end of a pipe.
        column = params.get("kind") or _ELEMENT.sub("", label)
        by_kind[place and (place.file, place.sheet), cause.key, str(column), params.get("key")].append(fault)
    for of_a_kind in by_kind.values():
        same = defaultdict[str, list[Fault]](list)
        for fault in of_a_kind:
            same[str([value for name, value in fault.cause.params.items() if name not in _WHERE])].append(
                fault
            )
        yield from map(_first_for_all, same.values() if len(same) <= _MOST_APART else [of_a_kind])


def _first_for_all(faults: list[Fault]) -> Fault:
    first, *others = sorted(faults, key=lambda fault: fault.place.line if fault.place else 0)
    lines = [*dict.fromkeys(str(fault.place.line) for fault in others if fault.place and fault != first)]
    if not lines:
        return first
    listed = ", ".join(lines[:_MOST_LINES]) + ", …" * (len(lines) > _MOST_LINES)
    key = "fault.and-one-alike" if len(lines) == 1 else "fault.and-alike"
    return first._replace(cause=say(key, first=first.cause, count=len(lines), lines=listed))
