"""An input file's text as sections of rows."""

import re
from collections import defaultdict

from auditor.reading.common import limits
from auditor.reading.common.errors import closest, refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import as_number
from schemas.provenance import Fault, Place
from schemas.text import say

_READ = [
    "TITLE", "JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS", "LEAKAGE",
    "STATUS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "TIMES", "OPTIONS", "COORDINATES",
]  # fmt: skip
_NOT_NEEDED = [
    "TAGS", "ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "REPORT", "VERTICES", "LABELS", "BACKDROP",
    "ROUGHNESS",
]  # fmt: skip
_SPACE = " \t\r"
"""EPANET parts words at no other, so a no-break space belongs to an id."""
_TOKEN = re.compile(r'"([^"]*)"?|([^ \t]+)')


class BadRow(Exception):
    def __init__(self, fault: Fault) -> None:
        self.fault = fault


class Row:
    """Its readers raise `BadRow`."""

    __slots__ = ("place", "section", "tokens")

    def __init__(self, tokens: list[str], section: str, place: Place) -> None:
        self.tokens, self.section, self.place = tokens, section, place

    def bad(self, cause: str, /, **params: object) -> BadRow:
        return BadRow(Fault(self.place, say(cause, **params), f"[{self.section}]"))

    def text(self, index: int, name: str) -> str:
        if index >= len(self.tokens):
            raise self.bad("fault.missing", key=name)
        return self.tokens[index]

    def optional(self, index: int) -> str | None:
        return self.tokens[index] if index < len(self.tokens) else None

    def word(self, index: int) -> str:
        return (self.optional(index) or "").upper()

    def number(self, index: int, name: str, default: float | None = None) -> float:
        if default is not None and index >= len(self.tokens):
            return default
        text = self.text(index, name)
        number = None if "_" in text else as_number(text)
        if number is None or abs(number) > 1e12:
            raise self.bad(
                "fault.decimal-comma" if re.fullmatch(r"-?\d+,\d+", text) else "fault.not-a-number",
                value=text[:60],
            )
        return number

    def positive(self, index: int, name: str) -> float:
        number = self.number(index, name)
        if number < 1e-12:
            raise self.bad("fault.greater_than", value=f"{name} {self.tokens[index]}", bound=0)
        return number


def read_sections(text: str, file: str, reading: Reading) -> dict[str, list[Row]]:
    sections: dict[str, list[Row]] = defaultdict(list)
    name = None
    for number, line in enumerate(text.split("\n"), 1):
        content = line.partition(";")[0].strip(_SPACE)
        if content.startswith("["):
            name = content[1:].partition("]")[0].strip().upper()
            if name == "END":
                break
            if name not in _READ and name not in _NOT_NEEDED:
                _unknown_section(name[:40], Place(file, number), reading)
        elif content and name in _READ:
            tokens = (
                [quoted or bare for quoted, bare in _TOKEN.findall(content)]
                if '"' in content or not content.isascii()
                else content.split()
            )
            sections[name].append(Row([content] if name == "TITLE" else tokens, name, Place(file, number)))
            if len(sections[name]) > limits.ELEMENTS:
                raise refusal(Place(file, number), "fault.list-too-long", limit=limits.ELEMENTS)
    if not sections["PIPES"] and not reading.faults:
        raise refusal(Place(file, 1), "fault.model-lacks", section="[PIPES]")
    return sections


def _unknown_section(name: str, place: Place, reading: Reading) -> None:
    """A misspelt section that we need would be lost; another program's own section is no loss."""
    meant = closest(name, [*_READ, *_NOT_NEEDED])
    if meant in _READ:
        hint = say("fault.did-you-mean", name=f"[{meant}]")
        reading.faults.append(Fault(place, say("fault.unknown-section", name=name, hint=hint)))
    else:
        reading.note("assume.section-skipped", name=name, file=place.file)
