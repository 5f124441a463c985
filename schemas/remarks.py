"""The remarks of an audit, and the one plan of changes from which their requests come."""

from collections.abc import Mapping
from typing import NamedTuple

from schemas.annexes import Schedule
from schemas.finding import Change, Finding, Remedy, Status
from schemas.pack import Consequence
from schemas.text import Text

FindingKey = tuple[str, str, str]


class Step(NamedTuple):
    """Some changes of a plan. Steps give the same design in any order."""

    changes: tuple[Change, ...]
    reason: Finding
    """What they were made for. It may be a finding that only the corrected basis or another step brings."""
    text: Text | None = None
    """The words of its remedy. A pipe's new size or class has none, since a table lists those."""
    by_designer: bool = False
    """It changes a level, a demand or a statement. A remark asks for it, and `fix` leaves it."""


class Plan(NamedTuple):
    """Changes that were audited together, and broke no check that had passed on the corrected basis."""

    steps: tuple[Step, ...] = ()
    is_whole: bool = False
    """False if only the basis was corrected, because the rest was too much work for this audit."""
    on_corrected_basis: tuple[Finding, ...] = ()
    """What fails once the basis is corrected, and did not fail before."""
    left: Mapping[FindingKey, Text] = {}
    """Why each failure is left that no step clears. The text is a clause, to follow "because"."""
    for_the_designer: tuple[FindingKey, ...] = ()
    """The failures that only the designer's own steps clear."""
    choices: Mapping[FindingKey, Remedy] = {}
    """Another way to clear a finding, which rests on the designer's word. It is no part of the steps."""
    not_run_again: tuple[str, ...] = ()
    """The rules that were too slow to be run on the changed design, such as the simulated surges."""


class Remark(NamedTuple):
    """One thing to put right. Every finding that fails or warns is in exactly one."""

    number: int
    kind: str
    """As the pack names it; or a rule's id, for a rule that the pack puts in none."""
    status: Status
    consequence: Consequence
    title: Text
    """A short sentence that says what is wrong."""
    message: tuple[Text, ...]
    """Sentences that say where, how bad, and under which clause."""
    request: tuple[Text, ...]
    """Sentences that say what to do."""
    clauses: tuple[str, ...]
    findings: tuple[Finding, ...]
    """What is really wrong comes first, and then its side effects."""
    changes: tuple[Change, ...] = ()
    table: Schedule | None = None
    """Its places, if they are too many for a sentence. The table has the remark's number."""
    sites: tuple[tuple[str, str], ...] = ()
    """The kind and id of each node and pipe that is to be marked on the plan, the worst first."""
