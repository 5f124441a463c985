"""Loads a design: read, fill from defaults, validate, cross-check."""

import json
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from auditor.reading.assembly import assemble
from auditor.reading.checks.fields import field_faults
from auditor.reading.checks.network import network_faults
from auditor.reading.checks.references import Ids
from auditor.reading.checks.scope import not_covered
from auditor.reading.checks.unit_mistakes import unit_faults
from auditor.reading.checks.validation import validate
from auditor.reading.common.defaults import apply_defaults, stand_in_for_what_is_not_drawn
from auditor.reading.common.errors import InputError
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record, as_number
from schemas.design import Design
from schemas.provenance import Fault, Place, Provenance


def load_design(path: str | PathLike[str], *, confine_to: str | PathLike[str] | None = None) -> Design:
    """Read a design: YAML, JSON, a workbook, a model or a drawing. Raises `InputError` with every fault.

    With `confine_to`, the design may refer only to files within that folder.
    """
    return read_design(Path(path), Path(confine_to) if confine_to else None)[0]


def read_design(path: Path, confine_to: Path | None = None) -> tuple[Design, Record]:
    """The design, and the records that it was made from."""
    reading = Reading(path, confine_to)
    try:
        root = assemble(reading)
    except InputError as error:
        raise InputError([*error.faults, *not_covered(error.faults)]) from None
    apply_defaults(root)
    stand_in_for_what_is_not_drawn(root.record("network"))
    reading.faults += filter(None, (aside.fault() for aside in reading.asides))
    design, schema_faults = validate(Design, root)
    faults = [*reading.faults, *schema_faults, *_consistency_faults(root), *unit_faults(root)]
    if faults or design is None:
        raise InputError([*faults, *not_covered(faults)])
    if design.network and design.network.water_needs.method == "drip":
        reading.note("assume.drip")
    return design.read_from(
        Provenance(
            reading.files, _places(root), tuple(reading.notes), tuple(reading.tables), tuple(reading.joins)
        )
    ), root


def design_from(data: Mapping[str, Any]) -> Design:
    """A design from plain data, read exactly as a file of it would be."""
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "design.json")
        path.write_text(json.dumps(data, indent=1, default=str), encoding="utf-8")
        return load_design(path)


def _consistency_faults(root: Record) -> Iterator[Fault]:
    if not root.get("network") and not root.get("fields"):
        yield root.fault("", "fault.nothing-to-audit")
    water = root.record("water")
    if water.has("temperature_c") and water.has("viscosity_m2s"):
        yield water.fault("viscosity_m2s", "fault.either", one="temperature_c", other="viscosity_m2s")
    network = root.record("network")
    walls, bores = (
        network.record("walls_mm"),
        {pipe.number("inner_diameter_mm") for pipe in network.records("pipes")},
    )
    yield from (
        walls.fault(bore, "fault.no-such-bore", bore=bore[:60])
        for bore in walls
        if as_number(bore) not in bores - {None}
    )
    nodes = Ids("node", network.records("nodes"))
    if nodes.records:
        yield from network_faults(network, nodes)
    yield from field_faults(root.records("fields"), nodes)


def _places(root: Record) -> dict[tuple[str, str], Place]:
    network = root.record("network")
    elements = {
        "node": network.records("nodes"),
        "pipe": network.records("pipes"),
        "section": network.record("pressure_tests").records("sections"),
        "large_test": network.record("pressure_tests").records("large"),
        "valve": network.records("valves"),
        "relief_valve": network.records("relief_valves"),
        "air_vessel": network.records("air_vessels"),
        "pump": network.records("pumps"),
        "anchor": network.records("anchors"),
        "field": root.records("fields"),
    }
    places = {(kind, each.text("id") or ""): each.place for kind in elements for each in elements[kind]}
    places |= {("source", each.text("node") or ""): each.place for each in network.records("sources")}
    for field in elements["field"]:
        for anchor in field.records("anchors"):
            places["anchor", f"{field.text('id')}/{anchor.text('id')}"] = anchor.place
    for pipe in elements["pipe"]:
        for index, point in enumerate(pipe.records("profile")):
            places["point", f"{pipe.text('id')}/{index}"] = point.place
    places["network", "network"] = root.place_of("network")
    return places
