"""Loads a design: read, fill from defaults, validate, cross-check."""

import json
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from auditor.reading.assembly import assemble
from auditor.reading.checks.references import Ids
from auditor.reading.checks.scope import not_covered
from auditor.reading.checks.validation import mend_misspelt_keys, validate
from auditor.reading.common.alike import said_once
from auditor.reading.common.drawn import one_for_each_mistake
from auditor.reading.common.errors import InputError
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.kinds.registry import READERS
from schemas.design import FARM_KINDS, KINDS, TABLES, Design
from schemas.provenance import Fault, Place, Provenance

_UNREAD_CELLS = (
    "fault.cell-without-value", "fault.cell-is-date", "fault.cell-in-thousands", "fault.cell-without-heading",
    "fault.merged-across", "fault.ditto",
)  # fmt: skip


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
        raise InputError([*said_once(error.faults), *not_covered(error.faults)]) from None
    design, faults = _checked(root)
    reading.faults += filter(None, (aside.fault() for aside in reading.asides))
    if reading.faults or faults or design is None:
        faults = [*reading.faults, *_of_their_own(faults, root, reading)]
        raise InputError([*said_once(one_for_each_mistake(faults, root)), *not_covered(faults)])
    methods = {kind.method for kind in FARM_KINDS if kind.records(design)}
    if design.network and design.network.water_needs.method == "drip" and "drip" not in methods:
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


def _checked(root: Record) -> tuple[Design | None, list[Fault]]:
    for reader in READERS:
        reader.apply_defaults(root)
    design, faults = validate(Design, root)
    return design, [*faults, *_consistency_faults(root)]


def _of_their_own(faults: list[Fault], root: Record, reading: Reading) -> list[Fault]:
    """Leave out the faults that only follow from a cell that could not be read, or from a misspelt key."""
    if any(fault.cause.key in _UNREAD_CELLS for fault in reading.faults):
        return []
    if not any(fault.cause.key == "fault.unknown-key" for fault in faults):
        return faults
    mended = mend_misspelt_keys(Design, root)
    if any(isinstance(mended.get(key), str) for key in ("model", *TABLES)):  # a file that was never opened
        return [fault for fault in faults if fault.cause.key == "fault.unknown-key"]
    left = {*map(repr, _checked(root)[1])}
    return [fault for fault in faults if fault.cause.key == "fault.unknown-key" or repr(fault) in left]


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
