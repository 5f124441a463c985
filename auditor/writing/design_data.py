"""A design as plain data that stands alone: tables and model written in, defaults still stated once."""

import os
from pathlib import Path
from typing import Any

from auditor.reading.common.defaults import is_hydrant
from auditor.reading.common.hydrants import named_hydrants
from auditor.reading.common.records import Record
from schemas.design import Design

_BY_ID = {"sources": "node", "nodes": "id", "pipes": "id", "pumps": "id", "regulators": "id"}
_FROM_THE_MODEL = (
    "imported",
    "controls",
    "periods",
    "run_fails_at_h",
    "emitter_exponent",
    "emitter_backflow",
)
ASSEMBLY_KEYS = (
    "model",
    "model_hour",
    "pipe_overrides",
    "ground",
    "snap_m",
    "drawing_units",
    "drawing_z",
    "skip_layers",
)
"""They say how a network is put together from its files, and are no part of the works."""
_FIRST = ("id", "node", "from", "to", "length_m", "elevation_m", "ground_m")


def design_data(design: Design, root: Record) -> dict[str, Any]:
    """`root` holds the records that the design was read from, which know what came from defaults."""
    data = {"format": 1, **_own(design.model_dump(by_alias=True, exclude_unset=True), root)}
    if "network" in data:
        network = {key: value for key, value in data["network"].items() if key not in ASSEMBLY_KEYS}
        # Settings before the long lists.
        data["network"] = dict(sorted(network.items(), key=lambda item: isinstance(item[1], list)))
        named = named_hydrants(root)
        for node, record in zip(network["nodes"], root.record("network").records("nodes"), strict=True):
            own = Record(record.place)
            own.update({key: record[key] for key in node})
            if is_hydrant(record) and not is_hydrant(own) and node["id"] not in named:
                node.update(
                    {
                        key: root_value
                        for key, root_value in network["hydrant_defaults"].items()
                        if key not in node
                    }
                )
    return data


def _own(value: Any, raw: Any) -> Any:
    if isinstance(value, dict):
        record = raw if isinstance(raw, Record) else None
        keys = [
            key
            for key in value
            if value[key] is not None and not (record is not None and key in record.borrowed)
        ]
        keys.sort(
            key=lambda key: (
                _FIRST.index(key) if key in _FIRST and ("id" in value or "node" in value) else len(_FIRST)
            )
        )
        return {key: _own(value[key], record and record.get(key)) for key in keys}
    if isinstance(value, tuple | list):
        raws = raw if isinstance(raw, list) and len(raw) == len(value) else [None] * len(value)
        return [_own(item, each) for item, each in zip(value, raws, strict=True)]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def beside_its_model(data: dict[str, Any], design: Design, root: Record, folder: Path) -> dict[str, Any]:
    """From `design_data`: only what the design adds to its model, for a file in some folder."""
    network, records = data["network"], root.record("network")
    model = next(file.path for file in design.provenance.files if file.path.lower().endswith(".inp"))
    own: dict[str, Any] = {"model": Path(os.path.relpath(model, folder)).as_posix()}
    settings = design.model_dump(include={"network": {"model_hour", "pipe_overrides"}}, exclude_none=True)
    own |= settings["network"] | {key: value for key, value in network.items() if key not in _FROM_THE_MODEL}
    for key, name in _BY_ID.items():
        added = (
            {
                name: item[name],
                **{each: value for each, value in item.items() if record.place_of(each).file != model},
            }
            for item, record in zip(own.pop(key, ()), records.records(key), strict=True)
        )
        if items := [item for item in added if len(item) > 1]:
            own[key] = items
    is_bare = design.provenance.files[0].path == model
    if own.get("demand") == {"mode": "fixed"}:
        del own["demand"]
    return {"format": 1, "network": own} if is_bare else {**data, "network": own}
