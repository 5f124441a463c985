"""A design as plain data that stands alone: tables and model written in, defaults still stated once."""

from typing import Any

from auditor.reading.common.defaults import is_hydrant
from auditor.reading.common.records import Record
from schemas.design import Design

_FIRST = ("id", "node", "from", "to", "length_m", "elevation_m", "ground_m")


def design_data(design: Design, root: Record) -> dict[str, Any]:
    """`root` holds the records that the design was read from, which know what came from defaults."""
    data = {"format": 1, **_own(design.model_dump(by_alias=True, exclude_unset=True), root)}
    if "network" in data:
        network = {key: value for key, value in data["network"].items() if key not in ("model", "model_hour")}
        # Settings before the long lists.
        data["network"] = dict(sorted(network.items(), key=lambda item: isinstance(item[1], list)))
        for node, record in zip(network["nodes"], root.record("network").records("nodes"), strict=True):
            own = Record(record.place)
            own.update({key: record[key] for key in node})
            if is_hydrant(record) and not is_hydrant(own):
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
