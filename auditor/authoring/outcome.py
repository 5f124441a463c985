"""What a rule returns: a value set against a limit. The engine turns it into a status."""

import math
from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple

from auditor.study.common.limits import TOLERANCE, equal
from schemas.finding import Basis, Operator
from schemas.text import Text, say

_HOLDS = 2
"""Ranks after a broken bound, 0, and a broken soft one, 1."""


class Outcome(NamedTuple):
    value: float
    operator: Operator
    limit: float
    note: Text | None = None
    soft: bool = False
    """Breaking it warns, whatever the rule's level."""
    basis: Basis = "computed"
    quantity: str | None = None
    unit: str | None = None
    measured: bool = True
    """False for a plain yes or no, whose note is the whole message."""
    undecided: bool = False
    """The value is too uncertain to call: if it holds, the finding is `not_checked` and not a pass."""
    place: str | None = None
    others: tuple["Outcome", ...] = ()
    """The other bounds and places that are broken."""
    more: bool = False
    """There are still more, but milder than those listed for the same limit."""
    rests_on: tuple[str, ...] = ()
    """The keys of statements that had to be taken on trust."""
    unchecked: Text | None = None
    """Why a part of the subject could not be looked at."""

    @property
    def holds(self) -> bool:
        value, limit = self.value, self.limit
        # Most values are finite and far from their limit.
        if 2 * TOLERANCE * (1 + abs(limit)) < abs(value - limit) < math.inf:
            return (value < limit) == (self.operator in ("<=", "<"))
        if not (math.isfinite(value) and math.isfinite(limit)):
            raise ArithmeticError(f"cannot compare {value} with {limit}")
        if equal(value, limit):
            return self.operator in ("<=", ">=")
        return (value < limit) == (self.operator in ("<=", "<"))

    @property
    def slack(self) -> float:
        """Return the margin as a share of the limit."""
        room = self.limit - self.value if self.operator in ("<=", "<") else self.value - self.limit
        return room / (abs(self.limit) or 1.0)

    def only_warning(self) -> "Outcome":
        return self._replace(soft=True)

    def labelled(self, basis: Basis) -> "Outcome":
        """Mark the value as an estimate, a screening or the designer's own figure."""
        return self._replace(basis=basis)

    def at(self, place: str) -> "Outcome":
        """Name the pipe, node or point, for a rule that looks at more than one."""
        return self._replace(place=place)

    def sampled(self, errors: tuple[float, float], confidence_percent: float) -> "Outcome":
        """Mark a value that may truly lie so far below or above. It says so if the limit lies between."""
        low, high = (self._replace(value=self.value + each) for each in errors)
        if low.holds == high.holds:
            return self
        close = say("note.sample-close", low=low.value, high=high.value, confidence=confidence_percent)
        return self._replace(
            note=say("note.both", one=self.note, other=close) if self.note else close, undecided=not self.soft
        )

    def despite(self, gap: Text | None) -> "Outcome":
        """Mark the outcome as partial. Unless it fails, the finding is `not_checked` for this reason."""
        return self._replace(unchecked=gap) if gap else self

    def of(self, quantity: str, unit: str | None = None) -> "Outcome":
        """Name the quantity by a message key, for a rule that looks at more than one."""
        return self._replace(quantity=quantity, unit=unit)


def at_most(value: float, limit: float, note: Text | None = None) -> Outcome:
    return Outcome(value, "<=", limit, note)


def at_least(value: float, limit: float, note: Text | None = None) -> Outcome:
    return Outcome(value, ">=", limit, note)


def below(value: float, limit: float, note: Text | None = None) -> Outcome:
    return Outcome(value, "<", limit, note)


def above(value: float, limit: float, note: Text | None = None) -> Outcome:
    return Outcome(value, ">", limit, note)


def confirm(true: bool, note: Text) -> Outcome:
    """Return the outcome of a requirement with no number, such as that an air valve stands somewhere."""
    return Outcome(float(true), ">=", 1.0, note, measured=False)


def within(value: float, low: float, high: float, note: Text | None = None) -> Outcome:
    return governing([at_least(value, low, note), at_most(value, high, note)])


def governing(outcomes: Iterable[Outcome]) -> Outcome:
    """Return the worst outcome: a broken bound, else a broken soft one. Among equals, least slack wins.

    It keeps the other broken ones, so that one breach cannot hide another.
    """
    outcomes = list(outcomes)
    if len(outcomes) == 1:
        return outcomes[0]
    ranks, gap, more = [*map(_rank, outcomes)], None, False
    for outcome in outcomes:
        gap, more = gap or outcome.unchecked, more or outcome.more
    first = outcomes[ranks.index(best := min(ranks))]
    if best[0] == _HOLDS:
        return first.despite(gap)
    broken = []
    for rank, outcome in zip(ranks, outcomes, strict=True):
        if outcome is not first and rank[0] != _HOLDS:
            broken.append((rank, outcome._replace(others=()) if outcome.others else outcome))
        if outcome.others:
            broken += [(_rank(each), each._replace(others=())) for each in outcome.others if not each.holds]
    others = tuple(each for _, each in sorted(broken, key=itemgetter(0)))
    return first._replace(others=others, more=more, unchecked=gap)


def _rank(outcome: Outcome) -> tuple[int, float]:
    # Rounded, so that noise in the last bit does not choose between equal stretches.
    return _HOLDS if outcome.holds else int(outcome.soft), round(outcome.slack, 12)
