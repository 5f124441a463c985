"""A file's content before any schema: records, lists and untyped text, each with its place.

Scalars stay as they were typed, so the schema alone decides that `063` is an id and `1e-6` a number.
"""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from schemas.provenance import Fault, Place
from schemas.text import say


class Record(dict[str, Any]):
    __slots__ = ("borrowed", "place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}
        """Of the keys that stand elsewhere than on the record's first line."""
        self.borrowed: tuple[str, ...] = ()
        """Keys taken from defaults, whose faults are reported there."""

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        if place != self.place:
            self.places[key] = place

    def clone(self) -> "Record":
        clone = Record(self.place)
        clone.update(self)
        clone.places, clone.borrowed = dict(self.places), self.borrowed
        return clone

    def has(self, key: str) -> bool:
        return self.get(key) is not None

    def text(self, key: str) -> str | None:
        """The readers below give None for a value of the wrong type, which the schema reports."""
        value = self.get(key)
        return value.strip() if isinstance(value, str) else None

    def number(self, key: str) -> float | None:
        return as_number(self.get(key))

    def record(self, key: str) -> "Record":
        """The record under a key, or an empty one."""
        value = self.get(key)
        return value if isinstance(value, Record) else Record(self.place_of(key))

    def records(self, key: str) -> list["Record"]:
        value = self.get(key)
        return [item for item in value if isinstance(item, Record)] if isinstance(value, list) else []

    def parts(self, keys: str) -> list["Record"]:
        """Return the records that dotted keys lead to, through any lists on the way."""
        found = [self]
        for key in filter(None, keys.split(".")):
            values = (holder.get(key) for holder in found)
            items = (item for value in values for item in (value if isinstance(value, list) else (value,)))
            found = [item for item in items if isinstance(item, Record)]
        return found

    def fault(self, at_key: str, cause: str, /, **params: object) -> Fault:
        return Fault(self.place_of(at_key), say(cause, **params))


class Items(list[Any]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place, records: Iterable[Record] = ()) -> None:
        super().__init__(records)
        self.place = place
        self.places: list[Place] = [record.place for record in self]

    def add(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)


def as_number(value: object) -> float | None:
    try:
        number = float(value) if isinstance(value, str | float | int) else math.nan
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def texts(value: object) -> Iterator[tuple[str, Place]]:
    """The scalars of a list, with their places."""
    if isinstance(value, Items):
        for item, place in zip(value, value.places, strict=True):
            if isinstance(item, str):
                yield item.strip(), place
