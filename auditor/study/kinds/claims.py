"""A figure that a designer states, with the means to recompute it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from auditor.study.common.nested_subjects import Part, Path
from schemas.base import Strict
from schemas.text import Text, say


class Claim(NamedTuple):
    key: str
    unit: str
    recompute: Callable[[], float]
    higher_flatters: Callable[[], bool] = lambda: False
    """Whether too high a figure makes the design look safer than it is."""
    estimated: bool = False
    swing: Callable[[], float] | None = None
    """For a simulated figure: that of which its tolerance is a share."""
    within: Path = ()
    """From the record to the one that holds the key."""
    place: str | None = None

    def stated(self, record: Any) -> Decimal | None:
        for step in self.within:
            record = record[step] if isinstance(step, int) else getattr(record, step)
        value = getattr(record, self.key)
        return None if value is None else Decimal(str(value))

    @property
    def name(self) -> Text:
        name = say(f"key.{self.key.removeprefix('declared_')}")
        return say("note.at-node", what=name, node=self.place) if self.place else name


@dataclass(frozen=True)
class Claims(Part[Strict]):
    claims: tuple[Claim, ...]


def always() -> bool:
    return True


def nearer_minimum(speed: float, least: float, most: float) -> bool:
    return speed / least - 1 < 1 - speed / most if least > 0 and most > 0 else False


def stated_by(record: Strict, claims: Iterable[Claim]) -> tuple[Claim, ...]:
    return tuple(claim for claim in claims if claim.stated(record) is not None)


def claimants_among(
    kind: str, path: Path, elements: Sequence[Any], claims_of: Callable[[Any], Iterable[Claim]]
) -> Iterator[Claims]:
    """Yield the elements of one list that state at least one figure."""
    keys = [key for key in type(elements[0]).model_fields if key.startswith("declared_")] if elements else []
    for element in elements:
        if not element.model_fields_set.isdisjoint(keys) and (
            stated := stated_by(element, claims_of(element))
        ):
            yield Claims(element.id, kind, element, (*path, element.id), (kind, element.id), None, stated)
