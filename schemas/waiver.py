"""Waivers: departures from a rule that the agency has accepted."""

from datetime import date
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field

from schemas.base import Id, Label, Number, OneOrMore, Strict, optional, required
from schemas.design import FormatVersion
from schemas.provenance import InputFile, Place


def _iso_date(value: Any) -> Any:
    # pydantic alone would take a number for seconds since 1970.
    return date.fromisoformat(value) if isinstance(value, str) else value


Day = Annotated[date, BeforeValidator(_iso_date)]


class Waiver(Strict):
    rule: Id = required("The rule's id.")
    elements: Annotated[tuple[Id, ...], OneOrMore, Field(min_length=1)] = required("Subjects, by exact id.")
    reason: Annotated[Label, Field(min_length=1)] = required("Why the departure is acceptable.")
    approved_by: Annotated[Label, Field(min_length=1)] = required("Who accepted it.")
    quantity: Id | None = optional("That of the breaches which it covers, as the JSON result names it.")
    bound: Number | None = optional("The worst value accepted.")
    against: Number | None = optional("The limit at the time. A stricter one tightens the bound as much.")
    unit: Label | None = optional("Of the bound, where it is not the rule's usual unit; `-` for none.")
    expires: Day | None = optional("Its last day, as 2027-06-30.")
    design: Label | None = optional("The file name or project name of the design that it is for.")
    bounds: dict[Id, Number] | None = optional(
        "In place of `bound`: the worst value accepted for each element."
    )
    between: dict[Id, tuple[Id, Id]] | None = optional(
        "The two nodes of each pipe. The waiver lapses for a pipe that joins other nodes."
    )
    date: Day | None = optional("When it was decided.")

    def unit_within(self, usual: str) -> str:
        """Return the unit of its bound, for a rule with this usual unit."""
        return "" if self.unit == "-" else self.unit or usual

    def bound_for(self, element: str) -> float | None:
        return self.bounds[element] if self.bounds else self.bound


class WaiverFile(Strict):
    format: FormatVersion = Field(1, description="Version of the file format: 1.")
    design: Label | None = optional("The `design` of the waivers that state none.")
    waivers: tuple[Waiver, ...] = required("The waivers.")


class Waivers(NamedTuple):
    file: InputFile
    entries: tuple[tuple[Waiver, Place], ...]


Fate = Literal[
    "applied", "in_part", "expired", "exceeded", "moved", "incomparable", "unneeded", "unchecked", "absent"
]


class WaiverUse(NamedTuple):
    waiver: Waiver
    place: Place
    fates: dict[Fate, tuple[str, ...]]
    """What became of each of its elements."""
