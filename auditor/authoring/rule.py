"""A rule: one function from an element to an outcome."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Concatenate, Generic

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.authoring.subjects import E, Subjects
from schemas.finding import Remedy
from schemas.pack import RuleLevel

Proposer = Callable[[Any], Iterator[Remedy | None]]
"""It is given a `Trial`."""


@dataclass(eq=False)
class Rule(Generic[E]):
    id: str
    over: Subjects[E]
    unit: str
    check: Callable[..., Outcome]
    clause: str | None = None
    level: RuleLevel | None = None
    title: str | Mapping[str, str] | None = None
    propose: Proposer | None = None
    relies_on: tuple[str, ...] = ()
    slow: bool = False
    without: tuple[str, ...] = ()

    def remedies(self, propose: Proposer) -> Proposer:
        """Decorate a function that yields each change that clears a broken finding. None is skipped."""
        self.propose = propose
        return propose

    @cached_property
    def limits(self) -> dict[str, Any]:
        """Return the function's keyword-only parameters, each with its default or None."""
        return {
            name: None if parameter.default is parameter.empty else parameter.default
            for name, parameter in inspect.signature(self.check).parameters.items()
            if parameter.kind is parameter.KEYWORD_ONLY
        }


def rule(
    id: str,
    *,
    over: Subjects[E],
    unit: str = "",
    clause: str | None = None,
    level: RuleLevel | None = None,
    title: str | Mapping[str, str] | None = None,
    relies_on: Iterable[str] = (),
    slow: bool = False,
    without: Iterable[str] = (),
) -> Callable[[Callable[Concatenate[E, Context, ...], Outcome]], Rule[E]]:
    """Make a rule of `check(element, ctx, *, limit, ...)`. The pack supplies the keyword-only limits.

    A rule that no pack lists gives its own `clause`, `level` and `title`, and defaults for its limits.
    `relies_on` names the statements and fallbacks that can sway it, from `auditor.statements`. A `slow` one
    is run last to see what a remedy would break. `without` names what a drawing may lack and the rule
    still hold: `elevation_m`, `sources`, `flows`.
    """
    return lambda check: Rule(
        id,
        over,
        unit,
        check,
        clause,
        level,
        title,
        relies_on=tuple(relies_on),
        slow=slow,
        without=tuple(without),
    )
