"""A design as plain data that still names its drawing, so that the drawing stays the one record of it."""

import os
from pathlib import Path
from typing import Any

from auditor.reading.common.drawn import Origin, Reference, is_in_a_drawing
from auditor.reading.common.records import Record, as_number

_FROM_THE_DRAWING = ("imported", "drawn", "drawing_crs", "cut_off", "unused", "doubts", "crs")
_NAMES = ("id", "pipe", "from", "to", "crs", "skip_layers")
_SIZES = {"outer_diameter_mm", "inner_diameter_mm"}
KeyPath = tuple[str | int, ...]


def beside_its_drawing(
    whole: dict[str, Any], asked: list[KeyPath], root: Record, origin: Origin, folder: Path
) -> dict[str, Any]:
    """From `design_data`: what the design adds to its drawing, with blanks for what the elements lack."""
    records = root.record("network")
    network = {key: value for key, value in whole["network"].items() if key not in _FROM_THE_DRAWING}
    for key in ("sources", "regulators"):
        pairs = zip(network.pop(key), records.records(key), strict=True) if key in network else ()
        if typed := [_typed(item, record) for item, record in pairs if not is_in_a_drawing(record.place)]:
            network[key] = typed
    given = {key: _written(value, folder, key) for key, value in origin.given.items() if value}
    network = {"snap_m": None} | network | {"nodes": []} | given
    blanks = _blanks(asked, origin, network.get("pipe_defaults", {}))
    for key in ("pipes", "nodes"):
        files = [each for each in network[key] if isinstance(each, str)]
        rows = [each for each in network[key] if isinstance(each, dict)]
        by_id = {row.get("id"): row for row in rows}
        for name, keys in blanks[key].items():
            if name not in by_id:
                rows.append(by_id.setdefault(name, {"id": name}))
            by_id[name] |= {each: value for each, value in keys.items() if each not in by_id[name]}
        network[key] = [*files, *rows]
    if not network["nodes"]:
        del network["nodes"]
    return {**whole, "network": network} | ({"columns": origin.columns} if origin.columns else {})


def _typed(item: dict[str, Any], record: Record) -> dict[str, Any]:
    return {key: value for key, value in item.items() if not is_in_a_drawing(record.place_of(key))}


def _written(value: Any, folder: Path, key: str = "") -> Any:
    if isinstance(value, Reference):
        return Path(os.path.relpath(value.path, folder)).as_posix() + value.part
    if isinstance(value, dict):
        return {name: _written(each, folder, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_written(each, folder, key) for each in value]
    number = as_number(value) if key not in _NAMES and not key.startswith("declared_") else None
    return value if number is None else int(number) if number.is_integer() else number


def is_of_an_element(path: KeyPath) -> bool:
    return path[:2] in (("network", "nodes"), ("network", "pipes"))


def _blanks(
    asked: list[KeyPath], origin: Origin, defaults: dict[str, Any]
) -> dict[str, dict[str, dict[str, Any]]]:
    """The audit asks only about the piece that it kept. The other pieces need their levels and sizes too."""
    line_of = {pipe["id"]: name for name, pipes in origin.lines.items() for pipe in pipes}
    nodes: dict[str, dict[str, Any]] = {
        name: {"x_m": x, "y_m": y} for name, (x, y) in origin.numbered.items()
    }
    pipes: dict[str, dict[str, Any]] = {}
    for _, key, name, wanted in (path[:4] for path in asked if is_of_an_element(path)):
        row = nodes.setdefault(str(name), {}) if key == "nodes" else pipes.setdefault(line_of[name], {})
        row[str(wanted)] = None
    of_every_node = [
        key for key in ("elevation_m", "outlets", "demand_lps") if any(key in row for row in nodes.values())
    ]
    for node in (each for each in origin.nodes if each["id"] in origin.cut_off):
        lacking = (key for key in of_every_node if not node.has(key))
        nodes.setdefault(node["id"], {}).update(dict.fromkeys(lacking))
    for name, (pipe, *_) in origin.lines.items():
        if pipe["id"] in origin.cut_off and _SIZES.isdisjoint({*pipe, *defaults}):
            pipes.setdefault(name, {})["outer_diameter_mm"] = None
    return {"nodes": {name: row for name, row in nodes.items() if row}, "pipes": pipes}
