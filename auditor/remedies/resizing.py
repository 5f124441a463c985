"""A design's data with other sizes. A pipe of two sizes becomes two pipes, with a node between them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from auditor.hydraulics import interpolate
from auditor.study.common.conditions import size_of
from auditor.study.cost.least_cost import Piece
from auditor.study.network.study import NetworkStudy
from schemas.economy import Price
from schemas.network import Pipe

Data = dict[str, Any]
_SHORTEST_M = 1.0
_SIZE = ("outer_diameter_mm", "inner_diameter_mm", "wall_mm", "wave_speed_ms")


def resize(data: Data, network: NetworkStudy, pieces: Mapping[str, Sequence[Piece]]) -> dict[str, str]:
    """Changes `data`, and gives the pipe that each new pipe and node came from.

    The designer's declared figures go, since they were for the old sizes.
    """
    record = data["network"]
    defaults = record.get("pipe_defaults", {})
    for key in _SIZE:
        defaults.pop(key, None)
    taken, pipes = {*network.nodes, *network.pipes}, []
    origins: dict[str, str] = {}
    for own in record["pipes"]:
        pipe, (first, *rest) = network.pipes[own["id"]], pieces[own["id"]]
        # Rounding favours the size that loses less, so no pressure falls below the optimum's.
        upstream = float(math.ceil(first.length_m - 1e-9)) or _SHORTEST_M
        parts = [own]
        if rest and pipe.length_m - upstream >= _SHORTEST_M:
            parts = _split(own, upstream, record, network, taken)
            origins |= dict.fromkeys((parts[1]["id"], parts[1]["from"]), pipe.id)
        for part, piece in zip(parts, (first, *rest), strict=False):
            _set_size(part, piece.price, pipe, defaults)
        pipes += parts
    record["pipes"] = pipes
    for element in (*pipes, *record["nodes"], *record.get("valves", ())):
        for key in [key for key in element if key.startswith("declared_")]:
            del element[key]
    return origins


def _set_size(record: Data, price: Price, pipe: Pipe, defaults: Data) -> None:
    stock = price.model_dump(exclude={"cost_per_m"}, exclude_none=True)
    for key in _SIZE:
        record.pop(key, None)
    if size_of(price) == size_of(pipe) and price.material == pipe.material and pipe.wave_speed_ms:
        stock.setdefault("wave_speed_ms", pipe.wave_speed_ms)
    for key, value in stock.items():
        record.pop(key, None)
        if value != defaults.get(key):
            record[key] = int(value) if isinstance(value, float) and value.is_integer() else value


def _fresh(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "'"
    taken.add(name)
    return name


def _split(own: Data, distance: float, record: Data, network: NetworkStudy, taken: set[str]) -> list[Data]:
    """The upstream part, which keeps the id, and the downstream one."""
    pipe = network.pipes[own["id"]]
    _, upstream, downstream = network.link(pipe)
    joint = _joint(_fresh(f"{pipe.id[:190]}.x", taken), pipe, distance, network)
    points, bends = own.pop("profile", []), network.layout.route(pipe, upstream)[1:-1]
    own.pop("vertices_m", None)
    if upstream != pipe.from_node:
        points = [point | {"chainage_m": pipe.length_m - point["chainage_m"]} for point in reversed(points)]
    parts: list[Data] = []
    for name, start, end, low, high in (
        (pipe.id, upstream, joint["id"], 0.0, distance),
        (_fresh(f"{pipe.id[:190]}.2", taken), joint["id"], downstream, distance, pipe.length_m),
    ):
        part = own | {"id": name, "from": start, "to": end, "length_m": _plain(high - low)}
        if pipe.minor_loss_k:
            part["minor_loss_k"] = pipe.minor_loss_k * (high - low) / pipe.length_m
        if inside := [point for point in points if low + 1e-5 < point["chainage_m"] < high - 1e-5]:
            part["profile"] = [point | {"chainage_m": _plain(point["chainage_m"] - low)} for point in inside]
        if vertices := [_plain(each) for far, at in bends if low + 0.05 < far < high - 0.05 for each in at]:
            part["vertices_m"] = vertices
        parts.append(part)
    for point in points:
        if abs(point["chainage_m"] - distance) <= 1e-5:
            joint |= {key: value for key, value in point.items() if key != "chainage_m"}
    record["nodes"].append(joint)
    _follow(record, pipe.id, parts[1]["id"], downstream)
    return parts


def _joint(name: str, pipe: Pipe, distance: float, network: NetworkStudy) -> Data:
    points, (_, upstream, downstream) = network.points(pipe), network.link(pipe)
    bends = network.layout.route(pipe, upstream)[1:-1]
    profiles: dict[str, list[tuple[float, Any]]] = {
        "elevation_m": [(point.distance, point.elevation) for point in points],
        "ground_m": [(point.distance, point.ground) for point in points],
    }
    for axis, key in enumerate(("x_m", "y_m")):
        profiles[key] = [
            (0.0, getattr(network.nodes[upstream], key)),
            *((far, at[axis]) for far, at in bends),
            (pipe.length_m, getattr(network.nodes[downstream], key)),
        ]
    joint: Data = {"id": name}
    for key, profile in profiles.items():
        distances, values = zip(*profile, strict=True)
        if None not in values:
            # Levels keep their digits, or a short piece would get another slope.
            joint[key] = _plain(
                round(interpolate(distance, distances, values), 2 if key in ("x_m", "y_m") else 9)
            )
    return joint


def _plain(number: float) -> float:
    return int(number) if float(number).is_integer() else round(number, 9)


def _follow(record: Data, old: str, second: str, downstream: str) -> None:
    """Gives the downstream part its place in tests, and the fittings at its end."""
    tests = record.get("pressure_tests", {})
    for test in (*tests.get("sections", ()), *tests.get("large", ())):
        if old in test.get("pipes", ()):
            test["pipes"].insert(test["pipes"].index(old) + 1, second)
    for key, usual_end in (("valves", downstream), ("anchors", None)):
        for fitting in record.get(key, ()):
            if fitting.get("pipe") == old and fitting.get("node", usual_end) == downstream:
                fitting["pipe"] = second
