"""Checks on ids, shared by all kinds of works.

Like all consistency checks they read the raw records, so they run even where the schema is not met and a
user sees every fault at once.
"""

from collections.abc import Iterable, Iterator

from auditor.reading.common.errors import suggestion
from auditor.reading.common.records import Record
from schemas.provenance import Fault, Place
from schemas.text import Text, say

# Finding a close id reads them all, so a file with thousands of bad references gets hints for the first.
_MOST_HINTS = 20


_LOOK_ALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")


def look_of(name: str) -> str:
    """Return a name without its case and spaces, and with Latin letters for the Greek that look alike."""
    return "".join(name.upper().translate(_LOOK_ALIKES).split())


def _look_alike(name: str, twin: str) -> Text:
    one, other = next((one, other) for one, other in zip(name, twin, strict=True) if one != other)
    greek, latin = (twin, name) if one.isascii() else (name, twin)
    return say("fault.look-alike", greek=greek, latin=latin, letter=max(one, other))


class Ids:
    """The elements of one kind by id, and the faults of those that repeat one."""

    def __init__(self, kind: str, records: Iterable[Record], key: str = "id") -> None:
        self.kind = say(f"kind.{kind}")
        self.records: dict[str, Record] = {}
        self.faults: list[Fault] = []
        self.is_whole = True
        """False if an element has no id. A name that is not found may then be that one's."""
        self._hints = 0
        self._by_look: dict[str, str] = {}
        for record in records:
            name = record.text(key)
            self.is_whole &= bool(name)
            if name and (first := self.records.setdefault(name, record)) is not record:
                self.faults.append(
                    record.fault(key, "fault.repeated-id", kind=self.kind, id=name, line=first.place.line)
                )

        for name, record in self.records.items() if not "".join(self.records).isascii() else ():
            if (twin := self._by_look.setdefault(name.translate(_LOOK_ALIKES), name)) != name:
                self.faults.append(Fault(record.place_of(key), _look_alike(name, twin)))

    def check(self, name: str | None, place: Place, label: str) -> Iterator[Fault]:
        """A fault if `name` is given and is not one of these."""
        if name and name not in self.records:
            look = name.translate(_LOOK_ALIKES)
            if twin := self._by_look.get(look) or (look in self.records and look):
                yield Fault(place, _look_alike(name, twin), label)
                return
            if not self.is_whole:
                return
            self._hints += 1
            hint = suggestion(name, self.records) if self._hints <= _MOST_HINTS else ""
            yield Fault(place, say("fault.unknown-id", kind=self.kind, id=name, hint=hint), label)

    def check_key(self, record: Record, key: str, owner: str) -> Iterator[Fault]:
        name = record.text(key)
        if name not in self.records:
            yield from self.check(name, record.place_of(key), f"{label_of(owner, record)}.{key}")

    def check_list(self, names: Iterable[tuple[str, Place]], label: str) -> Iterator[Fault]:
        seen = set()
        for name, place in names:
            if name in seen:
                yield Fault(place, say("fault.listed-twice", id=name), label)
            seen.add(name)
            yield from self.check(name, place, label)


def label_of(owner: str, record: Record) -> str:
    name = record.text("id")
    return f"{owner}[{name}]" if name else owner


def labelled(label: str, faults: Iterable[Fault]) -> Iterator[Fault]:
    return (fault if fault.key else fault._replace(key=label) for fault in faults)
