"""What a title, total, remark or sheet name says of the rows. It must not lose to a default unsaid."""

import re
from collections.abc import Iterator, Mapping

from auditor.reading.common.reading import StatedAside
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import folded, materials_in
from auditor.reading.tables.columns import Column
from auditor.reading.tables.units import factor, has_unit, is_unit
from schemas.provenance import Place

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_STATEMENTS = {
    "class_atm": re.compile(rf"\b(?:pn|ρν|class|κλαση\w?)\s*{_NUMBER}()|{_NUMBER}\s*(atm|bar|ατμ)"),
    "outer_diameter_mm": re.compile(rf"(?:\bdn|\bφ|ø|\bd\s*=?(?=\s*(?:\d{{3}}|[5-9]\d)))\s*{_NUMBER}()"),
    "roughness_mm": re.compile(rf"\bk\s*=\s*{_NUMBER}()"),
    "required_pressure_m": re.compile(
        rf"(?:required|minimum|απαιτ\S*|ελαχιστη) (?:pressure|πιεση)\D{{0,12}}{_NUMBER}\s*(\w*)"
    ),
}
_UNIT = re.compile(r"(?:\b(?:in|σε)\s+|[(\[])([^\s()\[\],;]{2,12})")
_INNER = re.compile(r"\b(?:inner|inside|internal|εσωτερικ\w+) (?:diam|διαμ)")


def statements(
    text: str, place: Place, records: list[Record], keys: Mapping[str, object]
) -> Iterator[StatedAside]:
    plain = folded(text)
    for key, pattern in _STATEMENTS.items() if any(map(str.isdigit, plain)) else ():
        found = (
            [[each for each in groups if each] for groups in pattern.findall(plain)] if key in keys else []
        )
        if found and not (
            key == "class_atm" and re.search("pressure|πιεση|test|δοκιμ", plain) and "class" not in plain
        ):
            values = (
                float(number.replace(",", ".")) * (factor("".join(unit), key) or 1) for number, *unit in found
            )
            yield StatedAside(text, place, key, tuple(values), records)
    if "material" in keys and (materials := materials_in(text)):
        yield StatedAside(text, place, "material", materials, records)


def contradicted(text: str, columns: Mapping[int, Column], has_vague_diameter: bool) -> str | None:
    """A title's unit that a column would need, or its word that a bare diameter is the inner one."""
    stated = {folded(column.unit) for column in columns.values()}
    bare = [column.measured for column in columns.values() if not column.unit and has_unit(column.key)]
    for found in _UNIT.finditer(folded(text)):
        factors = {factor(found[1], key) for key in bare if not key.endswith("_atm")} - {None}
        if is_unit(found[1]) and found[1] not in stated and factors and 1 not in factors:
            return found[0].lstrip("([")
    return text if has_vague_diameter and _INNER.search(folded(text)) else None
