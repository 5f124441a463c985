"""Reads new files back before they are saved, and compares them with the design that they should hold."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from auditor.reading.design import read_design
from auditor.writing.design_data import ASSEMBLY_KEYS
from auditor.writing.mending.changes import Edit, edits_between
from schemas.design import Design

_ASSEMBLY = {"network": {*ASSEMBLY_KEYS}}
_STATES = {"sources": ("head_m",), "pipes": ("closed",), "pumps": ("closed", "speed")} | {
    "regulators": ("closed", "open", "pressure_m", "flow_lps", "loss_k")
}


def read_back(files: Mapping[Path, bytes], target: Path, old: Design) -> Design:
    """The files that do not change are taken as they were first read."""
    unchanged = {Path(file.path).resolve(): file.content for file in old.provenance.files}
    return read_design(target, contents=unchanged | {path.resolve(): each for path, each in files.items()})[0]


def mismatches(read: Design, wanted: Design) -> Iterator[Edit]:
    """The order of records that have an id does not count."""
    one, other = (each.model_dump(mode="json", by_alias=True, exclude=_ASSEMBLY) for each in (read, wanted))
    return (edit for edit in edits_between(one, other) if not _agree(edit.old, edit.new))


def _agree(one: Any, other: Any) -> bool:
    """A figure in another unit may differ in its last digits."""
    return isinstance(one, float) and isinstance(other, float) and math.isclose(one, other, rel_tol=1e-10)


def follows_from_the_run(edit: Edit) -> bool:
    """With other pipes, a model's tanks fill and its controls act at other times."""
    part = str(edit.path[1]) if edit.path[1:] and edit.path[0] == "network" else ""
    return part in ("periods", "run_fails_at_h") or edit.path[-1] in _STATES.get(part, ())
