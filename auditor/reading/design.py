"""Loads a design: read, fill from defaults, validate, cross-check."""

import json
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from auditor.reading.assembly import assemble
from auditor.reading.checks.references import Ids
from auditor.reading.checks.scope import not_covered
from auditor.reading.checks.validation import validate
from auditor.reading.common.drawn import one_for_each_mistake
from auditor.reading.common.errors import InputError
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.kinds.registry import READERS
from schemas.design import KINDS, Design
from schemas.provenance import Fault, Place, Provenance


def load_design(path: str | PathLike[str], *, confine_to: str | PathLike[str] | None = None) -> Design:
    """Read a design: YAML, JSON, a workbook, a model or a drawing. Raises `InputError` with every fault.

    With `confine_to`, the design may refer only to files within that folder.
    """
    return read_design(Path(path), Path(confine_to) if confine_to else None)[0]


def read_design(
    path: Path, confine_to: Path | None = None, contents: Mapping[Path, bytes] = {}
) -> tuple[Design, Record]:
    """The design, and the records that it was made from."""
    reading = Reading(path, confine_to, contents)
    try:
        root = assemble(reading)
    except InputError as error:
        raise InputError([*error.faults, *not_covered(error.faults)]) from None
    for reader in READERS:
        reader.apply_defaults(root)
    reading.faults += filter(None, (aside.fault() for aside in reading.asides))
    design, schema_faults = validate(Design, root)
    faults = [*reading.faults, *schema_faults, *_consistency_faults(root)]
    if faults or design is None:
        raise InputError([*one_for_each_mistake(faults, root), *not_covered(faults)])
    if design.network and design.network.water_needs.method == "drip":
        reading.note("assume.drip")
    return design.read_from(
        Provenance(
            reading.files,
            _places(root),
            tuple(reading.notes),
            tuple(reading.tables),
            tuple(reading.joins),
            tuple(reading.layers),
            tuple(reading.lines_left_out),
            tuple(reading.pipes_cut_off),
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
    if not any(root.get(kind.key) for kind in KINDS):
        yield root.fault("", "fault.nothing-to-audit")
    water = root.record("water")
    if water.has("temperature_c") and water.has("viscosity_m2s"):
        yield water.fault("viscosity_m2s", "fault.either", one="temperature_c", other="viscosity_m2s")
    nodes = Ids("node", root.record("network").records("nodes"))
    for reader in READERS:
        yield from reader.faults(root, nodes)
    for reader in READERS:
        yield from reader.unit_faults(root)


def _places(root: Record) -> dict[tuple[str, str], Place]:
    return dict(located for reader in READERS for located in reader.places(root))
