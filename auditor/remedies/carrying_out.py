"""Makes a plan's changes in a design's own data, and states no figure more often than the designer did."""

import copy
from collections.abc import Iterable, Iterator
from typing import Any

from auditor.reading.common.records import as_number
from auditor.remedies.kinds import value_at
from auditor.writing.plain_data import put
from schemas.design import Design
from schemas.finding import Change

Data = dict[str, Any]


def with_changes_made(data: Data, design: Design, changes: Iterable[Change]) -> Data:
    """Return a changed copy. `data` is the design as plain data, in which the defaults stand once."""
    new = copy.deepcopy(data)
    for change in changes:
        for path, value in record_by_record(change, design):
            put(new, path, value)
    if network := new.get("network"):
        _correct_the_default(network, data["network"], "roughness_mm")
        bores = {
            pipe.get("inner_diameter_mm") for pipe in (*network["pipes"], network.get("pipe_defaults", {}))
        }
        for bore in [each for each in network.get("walls_mm", ()) if as_number(each) not in bores]:
            del network["walls_mm"][bore]
    return new


def record_by_record(change: Change, design: Design) -> Iterator[Change]:
    """Of a whole list of records, yield only the values that are new."""
    if not isinstance(change.value, list) or not all(isinstance(each, dict) for each in change.value):
        yield change
        return
    for record in change.value:
        old = value_at(design, path := (*change.path, record["id"]))
        for key, value in record.items():
            if key != "id" and value != getattr(old, key, None):
                yield Change((*path, key), value)


def _correct_the_default(network: Data, before: Data, key: str) -> None:
    """If all the pipes that took a default now have one other value, that becomes the default."""
    takers = [pipe for pipe, old in zip(network["pipes"], before["pipes"], strict=True) if key not in old]
    values = {pipe.get(key) for pipe in takers}
    if key in network.get("pipe_defaults", ()) and len(values) == 1 and None not in values:
        network["pipe_defaults"][key] = values.pop()
        for pipe in takers:
            del pipe[key]
