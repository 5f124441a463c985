"""A result cut down to what can be saved, sent between processes and compared with another."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, get_args

from schemas.finding import Breach, Change, Operator, Status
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
    """A remark, already worded, with the rule and subject of each of its findings.

    In a result that was saved before there were remarks, it is a cause, which has only a message.
    """

    number: int
    message: str
    clears: tuple[tuple[str, str], ...]
    title: str = ""
    request: str = ""
    changes: tuple[Change, ...] = ()

    @property
    def quoted(self) -> str:
        return f"{self.title} {self.message}".strip()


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


class Followed(NamedTuple):
    """What became of a remark on the earlier submission."""

    remark: Remark
    answer: Answer
    now: tuple[int, ...]
    """The numbers of the remarks on the resubmission that hold what is left of it."""


class Raised(NamedTuple):
    """A remark on the resubmission, with the number of its findings that were not broken before."""

    remark: Remark
    new_findings: int


class Comparison(NamedTuple):
    old: Digest
    new: Digest
    shifts: tuple[Shift, ...]
    inputs: tuple[InputChange, ...] | None
    """None if a saved result lacks them."""
    answers: tuple[Followed, ...] = ()
    """To each remark on the old one, in the order of its letter."""
    new_remarks: tuple[Raised, ...] = ()

    def moved(self, movement: Movement) -> list[Shift]:
        return [shift for shift in self.shifts if shift.movement == movement]
