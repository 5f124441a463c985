"""Whether valves, anchors and pumps stand where they can, and their keys fit together."""

from collections.abc import Iterator
from itertools import pairwise

from auditor.reading.checks.references import Ids, label_of, labelled
from auditor.reading.common.records import Record
from schemas.provenance import Fault

_KINDS = {
    "valves": "valve",
    "relief_valves": "relief_valve",
    "air_vessels": "air_vessel",
    "anchors": "anchor",
}


def fitting_faults(network: Record, nodes: Ids, pipes: Ids) -> Iterator[Fault]:
    for key, kind in _KINDS.items():
        yield from Ids(kind, network.records(key)).faults
        for fitting in network.records(key):
            yield from nodes.check_key(fitting, "node", f"network.{key}")
            yield from pipes.check_key(fitting, "pipe", f"network.{key}")
            yield from labelled(label_of(f"network.{key}", fitting), _own_faults(kind, fitting, nodes, pipes))


def _own_faults(kind: str, fitting: Record, nodes: Ids, pipes: Ids) -> Iterator[Fault]:
    node, pipe = fitting.text("node"), pipes.records.get(fitting.text("pipe") or "")
    if pipe is not None and node in nodes.records and node not in (pipe.text("from"), pipe.text("to")):
        yield fitting.fault("node", "fault.not-an-end", node=node, pipe=fitting.text("pipe"))
    sealing, full_open = fitting.number("sealing_atm"), fitting.number("full_open_atm")
    if sealing and full_open and full_open < sealing:
        yield fitting.fault("full_open_atm", "fault.below-other", key="full_open_atm", other="sealing_atm")
    volume, air = fitting.number("volume_m3"), fitting.number("air_volume_m3")
    if volume and air and volume < air:
        yield fitting.fault("volume_m3", "fault.below-other", key="volume_m3", other="air_volume_m3")
    if kind == "anchor":
        if not fitting.has("node") and not (fitting.has("pipe") and fitting.text("kind") == "bend"):
            yield fitting.fault("", "fault.missing", key="node")
        yield from angle_faults(fitting)


def angle_faults(anchor: Record) -> Iterator[Fault]:
    if anchor.has("angle_deg") and anchor.text("kind") in ("end", "tee", "reducer"):
        yield anchor.fault("angle_deg", "fault.only-with", key="angle_deg", other="kind: bend")


def air_valve_faults(point: Record) -> Iterator[Fault]:
    for key in ("air_orifice_mm", "air_inlet_mm", "air_non_slam"):
        if point.has(key) and not point.has("air_valve"):
            yield point.fault(key, "fault.only-with", key=key, other="air_valve: true")


def pump_faults(pump: Record) -> Iterator[Fault]:
    for key in filter(pump.has, ("flow_lps", "head_m") if pump.has("curve") else ()):
        yield pump.fault(key, "fault.either", one="curve", other=key)
    yield from curve_faults(pump)
    bore, roughness = pump.number("suction_diameter_mm"), pump.number("suction_roughness_mm")
    if bore and roughness and roughness >= bore / 2 > 0:
        yield pump.fault("suction_roughness_mm", "fault.roughness-fills-bore", roughness=roughness, bore=bore)


def curve_faults(holder: Record) -> Iterator[Fault]:
    for before, point in pairwise(holder.records("curve")):
        flows = before.number("flow_lps"), point.number("flow_lps")
        if flows[0] is not None and flows[1] is not None and flows[1] < flows[0] + 1e-9:
            yield point.fault("flow_lps", "fault.curve-order")


def envelope_faults(source: Record, nodes: Ids) -> Iterator[Fault]:
    points = source.record("pump").records("envelope")
    listed = Ids("node", points, key="node")
    yield from listed.faults
    if points and source.text("node") not in listed.records:
        yield source.record("pump").fault("envelope", "fault.envelope-start", node=source.text("node"))
    for point in points:
        yield from nodes.check_key(point, "node", "network.sources.pump.envelope")
        highest, lowest = point.number("max_head_m"), point.number("min_head_m")
        if highest is not None and lowest is not None and highest < lowest:
            yield point.fault("max_head_m", "fault.below-other", key="max_head_m", other="min_head_m")
