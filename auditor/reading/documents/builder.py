"""Assembles records and lists from a parser's events, within the limits on size."""

from typing import Any

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.records import Items, Record
from schemas.provenance import Fault, Place
from schemas.text import say


class TreeBuilder:
    def __init__(self, file: str) -> None:
        self.faults: list[Fault] = []
        self.values = 0
        self._place = Place(file, 1)
        self._root = Items(self._place)
        self._open: Record | Items = self._root
        self._outer: list[Record | Items] = []
        self._key: str | None = None
        self._key_place = self._place
        self._names: dict[str, str] = {}

    @property
    def documents(self) -> Items:
        return self._root

    def place(self, line: int) -> Place:
        # One object for a whole line, and one string for each key's name, save memory on large files.
        if line != self._place.line:
            self._place = Place(self._place.file, line)
        return self._place

    def add(self, value: Any, line: int) -> None:
        """A key, if the open record waits for one; else a value."""
        place = self._place if line == self._place.line else self.place(line)
        into, key = self._open, self._key
        if key is not None and isinstance(into, Record):
            self._key = None
            if key in into:
                cause = say("fault.repeated-key", key=key, line=into.place_of(key).line)
                self.faults.append(Fault(self._key_place, cause))
            elif self._key_place is into.place:
                into[key] = value
            else:
                into.put(key, value, self._key_place)
        elif isinstance(into, Record):
            if not isinstance(value, str):
                raise refusal(place, "fault.key-not-text")
            self._key, self._key_place = self._names.setdefault(value, value), place
            return
        else:
            into.add(value, place)
            if len(into) > limits.ELEMENTS:
                raise refusal(place, "fault.list-too-long", limit=limits.ELEMENTS)
        self.values += 1
        if self.values > limits.VALUES:
            raise refusal(place, "fault.too-many-values", limit=limits.VALUES)

    def open(self, kind: type[Record] | type[Items], line: int) -> None:
        if len(self._outer) >= limits.NESTING:
            raise refusal(self.place(line), "fault.too-deep", limit=limits.NESTING)
        container = kind(self.place(line))
        self.add(container, line)
        self._outer.append(self._open)
        self._open = container

    def add_record(self, values: dict[str, str], line: int) -> None:
        """One that stands whole on a line."""
        self.values += len(values)
        self.open(Record, line)
        record = self.close()
        assert isinstance(record, Record)
        record.update(values)

    def close(self) -> Record | Items:
        closed, self._open = self._open, self._outer.pop()
        return closed
