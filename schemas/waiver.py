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


class Waiver(Strict):
    rule: Id = required("The rule's id.")
    elements: Annotated[tuple[Id, ...], OneOrMore, Field(min_length=1)] = required("Subjects, by exact id.")
    reason: Annotated[Label, Field(min_length=1)] = required("Why the departure is acceptable.")
    approved_by: Annotated[Label, Field(min_length=1)] = required("Who accepted it.")
    quantity: Id | None = optional("That of the breaches which it covers, as the JSON result names it.")
    bound: Number | None = optional("The worst value accepted.")
    against: Number | None = optional("The limit at the time. A stricter one tightens the bound as much.")
    unit: Label | None = optional("Of the bound, where it is not the rule's usual unit.")
    expires: Annotated[date, BeforeValidator(_iso_date)] | None = optional("Its last day, as 2027-06-30.")
    design: Label | None = optional("The file name or project name of the design that it is for.")


class WaiverFile(Strict):
    format: FormatVersion = Field(1, description="Version of the file format: 1.")
    design: Label | None = optional("The `design` of the waivers that state none.")
    waivers: tuple[Waiver, ...] = required("The waivers.")


class Waivers(NamedTuple):
    file: InputFile
    entries: tuple[tuple[Waiver, Place], ...]


Fate = Literal["applied", "in_part", "expired", "exceeded", "incomparable", "unneeded", "unchecked", "absent"]


class WaiverUse(NamedTuple):
    waiver: Waiver
    place: Place
    fates: dict[Fate, tuple[str, ...]]
    """What became of each of its elements."""
