"""An annex: schedules or charts that a pack or a plugin adds to the result."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from auditor.authoring.context import Context
from schemas.annexes import Exhibit, Schedule
from schemas.result import RuleSummary

Summaries = Mapping[str, RuleSummary]
"""The rules that ran without crashing, by id."""
Maker = Callable[[Context, Summaries], Iterable[Schedule | Exhibit]]


@dataclass(eq=False)
class Annex:
    id: str
    make: Maker
    drawing: bool


def annex(id: str, *, drawing: bool = False) -> Callable[[Maker], Annex]:
    """Make an annex of `make(ctx, rules)`, which yields schedules or exhibits until data is missing.

    A `drawing` is made only for a report. No annex bears on the verdict, unless it crashes.
    """
    return lambda make: Annex(id, make, drawing)
