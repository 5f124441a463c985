"""A result cut down to what can be saved, sent between processes and compared with another."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args

from schemas.finding import Breach, Operator, Status
from schemas.result import Verdict


class Entry(NamedTuple):
    """A finding, already worded."""

    rule: str
    kind: str
    subject: str
    status: Status
    value: float | None
    operator: Operator | None
    limit: float | None
    unit: str
    message: str
    file: str
    line: int
    breaches: tuple[Breach, ...] | None = None
    """None in a result of the first release, which kept only the one that governed."""
    more_breaches: bool = False
    sheet: str = ""

    @property
    def key(self) -> tuple[str, str, str]:
        return self.rule, self.kind, self.subject


class RuleNote(NamedTuple):
    rule: str
    title: str
    clause: str
    level: str


class Remark(NamedTuple):
    """A cause, already worded, with the rule and subject of each of its findings."""

    message: str
    clears: tuple[tuple[str, str], ...]


class Digest(NamedTuple):
    file: str
    sha256: str
    revision: str | None
    pack: str
    pack_sha256: str
    strict: bool
    verdict: Verdict
    counts: Mapping[Status, int]
    rules: Mapping[str, RuleNote]
    entries: tuple[Entry, ...]
    inputs: Mapping[str, Any] | None
    """The design's values, with defaults, tables and model written in."""
    remarks: tuple[Remark, ...] = ()


class WordedFault(NamedTuple):
    file: str
    line: int
    message: str


class Unaudited(NamedTuple):
    """Stands for a design that gave no result, so that it cannot go unnoticed."""

    file: str
    faults: tuple[WordedFault, ...]


Movement = Literal["new", "worse", "unchecked", "open", "better", "waived", "gone", "fixed", "checked"]
MOVEMENTS: tuple[Movement, ...] = get_args(Movement)


class Shift(NamedTuple):
    """What became of one finding."""

    movement: Movement
    old: Entry | None
    new: Entry | None
    latest: Entry


class InputChange(NamedTuple):
    path: str
    old: Any
    new: Any


Answer = Literal["answered", "restated", "partly", "open", "waived", "unchecked"]


class Comparison(NamedTuple):
    old: Digest
    new: Digest
    shifts: tuple[Shift, ...]
    inputs: tuple[InputChange, ...] | None
    """None if a saved result lacks them."""
    answers: tuple[tuple[Remark, Answer], ...] = ()
    """To each remark on the old one, in the order of its letter."""

    def moved(self, movement: Movement) -> list[Shift]:
        return [shift for shift in self.shifts if shift.movement == movement]
