"""Makes changes to a design, and tells what differs between two designs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import Flag, auto
from typing import Any

from pydantic import BaseModel, TypeAdapter

from auditor.hydraulics import pipe_size
from schemas.design import Design
from schemas.finding import Change
from schemas.network import Network, Node, Pipe


class Topic(Flag):
    """What a change can touch. A study names the topics that it depends on."""

    NONE = 0
    PIPES = auto()
    """Any key of a pipe. A study that hands out pipes depends on it, whichever keys it reads."""
    NODES = auto()
    """Any key of a node, likewise."""
    LOSSES = auto()
    """A pipe's bore or roughness."""
    LEVELS = auto()
    """The level of a node, or the profile of a pipe."""
    SOURCES = auto()
    MARGINS = auto()
    """Whether the fallbacks for missing keys are taken with a margin."""
    SURGE_DEVICES = auto()
    """Valves, relief valves and air vessels."""
    ANCHORS = auto()
    TESTS = auto()
    COSTS = auto()
    OTHER = auto()
    """Any key that is not listed below, such as the demand or a pipe's ends. It reaches every study."""

    HEADS = LOSSES | LEVELS | SOURCES
    """All that the working pressures depend on."""
    PIPEWORK = PIPES | NODES | SOURCES | MARGINS


def _keys(topic: Topic, names: str) -> dict[str, Topic]:
    return dict.fromkeys(names.split(), topic)


_OF_A_PIPE = {
    **_keys(Topic.PIPES, "material class_atm outer_diameter_mm inner_diameter_mm wall_mm wave_speed_ms"),
    **_keys(Topic.PIPES, "restrained soil high_groundwater bedding_m cover_m bend_radius_m"),
    **_keys(Topic.LOSSES, "roughness_mm hazen_williams_c manning_n minor_loss_k"),
    "profile": Topic.LEVELS,
}
_OF_A_NODE = {
    **_keys(Topic.NODES, "ground_m air_valve air_orifice_mm air_inlet_mm hydrant_loss_m outlet_height_m"),
    **_keys(Topic.NODES, "closing_time_s outlets_close_separately air_non_slam"),
    "elevation_m": Topic.LEVELS,
}
_OF_THE_NETWORK = {
    **_keys(Topic.SURGE_DEVICES, "valves relief_valves air_vessels"),
    **_keys(Topic.ANCHORS, "anchors anchor_defaults"),
    **_keys(Topic.COSTS, "prices economy"),
    "pressure_tests": Topic.TESTS,
    "sources": Topic.SOURCES,
}


def topics_changed(old: Design, new: Design) -> Topic:
    """Return what differs for the studies of the network. They read nothing of the works beyond a hydrant."""
    if (old.water, old.friction) != (new.water, new.friction) or not (old.network and new.network):
        return Topic.OTHER
    return _in_network(old.network, new.network)


def _in_network(old: Network, new: Network) -> Topic:
    changed = _in_records(old.pipes, new.pipes, Topic.PIPES, _OF_A_PIPE)
    changed |= _in_records(old.nodes, new.nodes, Topic.NODES, _OF_A_NODE)
    for key in _differing(old, new, skipped=("pipes", "nodes")):
        changed |= _OF_THE_NETWORK.get(key, Topic.OTHER)
    if Topic.SOURCES in changed and [each.node for each in old.sources] != [
        each.node for each in new.sources
    ]:
        changed |= Topic.OTHER
    return changed


def _in_records(
    old: Sequence[Pipe | Node], new: Sequence[Pipe | Node], any_key: Topic, topics: Mapping[str, Topic]
) -> Topic:
    if old is new:
        return Topic.NONE
    if len(old) != len(new):
        return Topic.OTHER
    changed = Topic.NONE
    for before, after in [pair for pair in zip(old, new, strict=True) if pair[0] is not pair[1]]:
        changed |= any_key
        for key in _differing(before, after):
            changed |= any_key if key.startswith("declared_") else topics.get(key, Topic.OTHER)
        if isinstance(before, Pipe) and isinstance(after, Pipe) and _bore(before) != _bore(after):
            changed |= Topic.LOSSES
    return changed


def _differing(old: BaseModel, new: BaseModel, skipped: Sequence[str] = ()) -> Iterator[str]:
    values = vars(new)
    return (key for key, value in vars(old).items() if key not in skipped and value != values[key])


def _bore(pipe: Pipe) -> float | None:
    size = pipe_size(
        pipe.material, pipe.class_atm, pipe.outer_diameter_mm, pipe.inner_diameter_mm, pipe.wall_mm
    )
    return size.bore_mm if size else None


def with_changes(design: Design, changes: Iterable[Change]) -> Design:
    """Return a copy that shares every record that is not changed. An empty path replaces the whole design."""
    whole: Any = design
    within: list[Change] = []
    for change in changes:
        if change.path:
            within.append(change)
        else:
            whole, within = change.value, []
    found: Design = replaced(whole, within) if within else whole
    return found


def replaced(node: Any, changes: Iterable[tuple[Sequence[str | int], object]]) -> Any:
    """A copy of a model with other values at the ends of paths. A list is one of records, as plain data."""
    values: dict[str | int, Any] = {}
    deeper: dict[str | int, list[tuple[Sequence[str | int], object]]] = {}
    is_tuple, numbers = isinstance(node, tuple), dict[str, int]()
    for (step, *rest), value in changes:
        if is_tuple and isinstance(step, str):
            numbers = numbers or {item.id: at for at, item in enumerate(node)}
            step = numbers[step]
        if rest:
            deeper.setdefault(step, []).append((rest, value))
            continue
        deeper.pop(step, None)
        if isinstance(value, list):
            value = TypeAdapter(type(node).model_fields[step].annotation).validate_python(value)
        values[step] = value
    for step, within in deeper.items():
        before = values[step] if step in values else node[step] if is_tuple else getattr(node, str(step))
        values[step] = replaced(before, within)
    if is_tuple:
        records = list(node)
        for at, record in values.items():
            records[int(at)] = record
        return tuple(records)
    return node.model_copy(update=values)
