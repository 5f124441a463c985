"""What one rule found about one element."""

from typing import Literal, NamedTuple, get_args

from schemas.provenance import Place
from schemas.text import Figure, Text
from schemas.waiver import Waiver

Status = Literal["error", "fail", "warn", "not_checked", "waived", "pass", "not_applicable"]
STATUSES: tuple[Status, ...] = get_args(Status)
"""Worst first."""

Operator = Literal["<=", "<", ">=", ">"]
Basis = Literal["computed", "estimate", "screening", "declared"]


class Change(NamedTuple):
    """A new value for one key of the design. In a list, a step of the path is an id, or else an index."""

    path: tuple[str | int, ...]
    value: object


class Remedy(NamedTuple):
    """A change that was found to clear a finding. With no changes, it is only advice."""

    text: Text
    changes: tuple[Change, ...] = ()

    @property
    def key(self) -> str:
        """The same for all that make the same changes."""
        return repr(self.changes)


class Breach(NamedTuple):
    """One bound that is broken at one place. A yes or no has no value."""

    quantity: str
    """Its name, as a waiver gives it: the rule's id for the rule's usual quantity."""
    at: str | None
    """The pipe, node or point, where the rule looks at several."""
    status: Status
    value: float | None
    operator: Operator | None
    limit: float | None
    unit: str
    label: str | None = None
    """Message key of the quantity, unless it is the usual one."""
    note: Text | None = None

    @property
    def bound(self) -> tuple[str, str, bool]:
        """What is bounded, and whether from above."""
        return self.quantity, self.unit, self.operator in ("<=", "<")

    @property
    def excess(self) -> float:
        return 0.0 if self.value is None or self.limit is None else abs(self.value - self.limit)


class Finding(NamedTuple):
    """A named tuple and not a model, since a large network yields millions. Read its fields by name."""

    rule: str
    kind: str
    subject: str
    status: Status
    clause: str
    place: Place
    unit: str = ""
    value: float | None = None
    operator: Operator | None = None
    limit: float | None = None
    note: Text | None = None
    basis: Basis = "computed"
    quantity: str | None = None
    """Message key of what `value` measures, where it is not the rule's usual quantity."""
    working: tuple[Figure, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    """Alternatives, of which any one will do."""
    site: tuple[str, str] | None = None
    """The kind and id of the node or pipe that it lies on, where the subject is something else."""
    waiver: Waiver | None = None
    breaches: tuple[Breach, ...] = ()
    """All that is broken, the one that governs first."""
    more_breaches: bool = False
    """Milder ones, of the same quantities and limits, were left out."""
    rests_on: tuple[str, ...] = ()
    """The keys of the designer's statements without which it would not pass."""
    unchecked: Text | None = None
    """Why a part of its subject could not be looked at, so that no waiver can settle it."""

    def not_checked(self, reason: Text) -> "Finding":
        blank = Finding(self.rule, self.kind, self.subject, "not_checked", self.clause, self.place, self.unit)
        return blank._replace(note=reason, site=self.site)

    @property
    def key(self) -> tuple[str, str, str]:
        return self.rule, self.kind, self.subject

    @property
    def severity(self) -> tuple[int, float]:
        """For sorting, the worst first. A plain "no" ranks with a limit that is missed by a quarter."""
        return STATUSES.index(self.status), -0.25 if self.value is None else self.relative_margin

    @property
    def missing_key(self) -> str | None:
        """The key for want of which it was not checked."""
        note = self.note if self.status == "not_checked" else None
        return str(note.params["key"]) if note and "key" in note.params else None

    @property
    def is_computed(self) -> bool:
        """Whether a formula gave its value, which is otherwise a figure of the design."""
        return any(each == self.value and each.formula.expression for each in self.working)

    @property
    def file(self) -> str:
        return self.place.file

    @property
    def line(self) -> int:
        return self.place.line

    @property
    def margin(self) -> float | None:
        """Room left before the limit, in the finding's unit; negative once it is passed."""
        if self.value is None or self.limit is None:
            return None
        return self.limit - self.value if self.operator in ("<=", "<") else self.value - self.limit

    @property
    def relative_margin(self) -> float:
        """The margin as a share of the limit, which orders findings from worst to best."""
        return (self.margin or 0.0) / (abs(self.limit or 0.0) or 1.0)
