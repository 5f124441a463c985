"""A design as it is being tried, with the studies that are known to hold for it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from auditor.study.common.changes import Topic, topics_changed
from schemas.design import Design

T = TypeVar("T")


class _Study(NamedTuple):
    result: Any
    depends_on: Topic


@dataclass(frozen=True, eq=False)
class Variant:
    """It never changes: a change gives another variant. It holds no link to the one that it was made from."""

    design: Design
    margins: frozenset[str] = frozenset()
    """The missing keys that are taken at their worst usual value, and not at their best."""
    changed: Topic = Topic.NONE
    """What differs from the variant that it was made from."""
    _studies: dict[str, _Study] = field(default_factory=dict, repr=False)

    def varied(self, design: Design, margins: frozenset[str]) -> "Variant":
        changed = topics_changed(self.design, design) | (
            Topic.MARGINS if margins != self.margins else Topic.NONE
        )
        other = Variant(design, margins, changed)
        other.take_studies_of(self)
        return other

    def take_studies_of(self, original: "Variant") -> None:
        """Take all that the variant which this one was made from has found, unless the change reaches it."""
        for name, study in original._studies.items():
            if not self.changed & study.depends_on:
                self._studies.setdefault(name, study)

    def study(self, name: str, depends_on: Topic, compute: Callable[[], T]) -> T:
        """Return a study. It is computed only if this variant has neither made it nor taken it over."""
        if name not in self._studies:
            self._studies[name] = _Study(compute(), depends_on | Topic.OTHER)
        result: T = self._studies[name].result
        return result
