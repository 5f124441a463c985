"""What an incomplete design must still say before every mandatory rule can be checked.

A finding names only the first key that it lacks. So the keys are given stand-ins, which are never written
anywhere, and the rules are run again until they ask for nothing more.
"""

import copy
from collections.abc import Iterable, Iterator
from typing import Any

from auditor.authoring.context import Context
from auditor.engine import trust
from auditor.engine.pack import Pack
from auditor.engine.running import run_rule
from auditor.reading.common.errors import InputError
from auditor.reading.design import design_from
from auditor.study.common.statements import NON_SLAM, VALVES
from auditor.study.supply.turns import by_supply
from auditor.writing.plain_data import Path, put
from schemas.base import Strict
from schemas.design import FARM_KINDS, Design
from schemas.finding import Finding
from schemas.fittings import AirVessel, Bearing, ReliefValve, Valve
from schemas.links import Booster
from schemas.network import HydrantDefaults, Network, Node, Pipe, PipeDefaults, Source

_MOST_ROUNDS = 30
_STAND_INS: dict[str, Any] = {
    "material": "pvc", "class_atm": 10, "soil": "earth", "method": "sprinkler", "drive": "electric",
    "levels": "axis", "kind": "reservoir", "mode": "fixed",
    "high_groundwater": False, "air_valve": True,
    "air_non_slam": True, "at_every_fitting": True,
    "probability": 0.3, "quality": 0.99, "efficiency": 0.7, "roughness_mm": 0.1,
    "suction_roughness_mm": 0.1, "bedding_m": 0.1, "cover_m": 1, "factor": 1.5, "outlets": 1,
    "suction_lift_m": 1, "suction_diameter_mm": 300, "wave_speed_ms": 400, "pressure_m": 30, "wall_mm": 3,
    "air_volume_m3": 1, "sealing_atm": 9, "rise_m": 0, "inner_diameter_mm": 70,
}  # fmt: skip
_USUAL_STAND_IN = 10
_SIMULATION_WORK = 1e8
"""A simulation says what it lacks before it runs, so a long one is not needed."""
_OF_THE_WHOLE = {
    "demand": [("network", "demand", "mode")],
    "anchors": [("network", "anchor_defaults", key) for key in (*Bearing.model_fields, "at_every_fitting")],
}
_AIR_VALVE = ("air_valve", "air_orifice_mm", "air_inlet_mm")


def questions(data: dict[str, Any], pack: Pack) -> list[Path]:
    """The paths of the keys to ask for. `data` is a design that stands alone."""
    data, asked = copy.deepcopy(data), dict[Path, None]()
    for path, stand_in in [*_not_drawn(data)]:
        asked[path] = None
        put(data, path, stand_in)
    for _ in range(_MOST_ROUNDS):
        try:
            design = design_from(data)
        except InputError:
            break  # a stand-in does not suit this design, so what it would have uncovered stays hidden
        ctx = Context(design, {**pack.constants, "most_simulation_work": _SIMULATION_WORK}, pack.limits)
        mandatory = (bound for bound in pack.rules.values() if bound.info.must_be_checked)
        findings = (
            each
            for bound in mandatory
            for each in trust.with_margins(bound, run_rule(bound, ctx, remedies=False), ctx)
        )
        places = _Places(design)
        fresh = dict.fromkeys(
            path for each in findings for path in places.wanted_by(each) if path not in asked
        )
        if not fresh:
            break
        asked |= fresh
        for path in fresh:
            put(data, path, places.stand_in(path))
    return [*asked]


def optional_questions(design: Design, pack: Pack) -> list[Path]:
    """The paths of the keys that the other rules lack now. An answer may bring a further question."""
    ctx = Context(design, {**pack.constants, "most_simulation_work": _SIMULATION_WORK}, pack.limits)
    others, places = (bound for bound in pack.rules.values() if bound.info.level != "E"), _Places(design)
    findings = (each for bound in others for each in run_rule(bound, ctx, remedies=False))
    return [*dict.fromkeys(path for each in findings for path in places.wanted_by(each))]


def _not_drawn(data: dict[str, Any]) -> Iterator[tuple[Path, Any]]:
    """What only a drawing can lack, each with its stand-in."""
    network = data.get("network", {})
    if not network.get("drawn"):
        return
    network.pop("cut_off", None)
    network.pop("doubts", None)
    network.pop("unused", None)
    defaults, nodes = network.get("pipe_defaults", {}), network["nodes"]
    if "sources" not in network:
        yield ("network", "sources"), [{"node": nodes[0]["id"], "head_m": _USUAL_STAND_IN}]
    names_hydrants = network.get("demand", {}).get("shifts") or any(
        "hydrant" in works for kind in FARM_KINDS for works in data.get(kind.key, ())
    )
    is_dry = not names_hydrants and not any(
        each.keys() & {"demand_lps", *HydrantDefaults.model_fields} for each in nodes
    )
    for node in nodes:
        wanted = {"elevation_m": 0} | ({"outlets": 1} if is_dry else {})
        yield from ((("network", "nodes", node["id"], key), wanted[key]) for key in wanted if key not in node)
    for pipe in network["pipes"]:
        if not {*pipe, *defaults} & {"outer_diameter_mm", "inner_diameter_mm"}:
            yield ("network", "pipes", pipe["id"], "outer_diameter_mm"), 110
            lacking = (key for key in ("material", "class_atm") if key not in {*pipe, *defaults})
            yield from ((("network", "pipe_defaults", key), _STAND_INS[key]) for key in lacking)


class _Places:
    """Where in a design a key belongs: among the defaults if it can."""

    def __init__(self, design: Design) -> None:
        network = design.network
        self._lists: dict[str, dict[str, Any]] = {
            name: {each.id: each for each in (getattr(network, name) if network else ())}
            for name in ("pipes", "nodes", "sources", "valves", "pumps", "air_vessels", "relief_valves")
        }
        self._all_walls = [*self._walls(self._lists["pipes"].values())]
        self._pump_of = {
            works.id: holder.id
            for sharing in by_supply(design).values()
            for holder in sharing
            if holder.pump
            for works in sharing
        }
        """By the id of works: that of the works which state the pump of their supply."""
        self._kind_of = {works.id: kind for kind in FARM_KINDS for works in kind.records(design)}

    def stand_in(self, path: Path) -> Any:
        if path[-1] == "max_head_m" and path[1] == "sources":
            return self._lists["sources"][str(path[2])].head_m
        own = next((kind.stand_ins for kind in FARM_KINDS if kind.key == path[0]), {})
        return {**_STAND_INS, **own}.get("wall_mm" if "walls_mm" in path else str(path[-1]), _USUAL_STAND_IN)

    def wanted_by(self, finding: Finding) -> Iterator[Path]:
        key, lists = finding.missing_key, self._lists
        if key is None or finding.note is None:
            return
        name = str(finding.note.params.get("owner") or finding.subject)
        first, *rest = steps = key.split(".")
        name = self._pump_of.get(name, name) if first == "pump" else name
        if key in _OF_THE_WHOLE:
            yield from _OF_THE_WHOLE[key]
        elif key == NON_SLAM:
            sized = (
                node for node in lists["nodes"].values() if node.air_inlet_mm and node.air_non_slam is None
            )
            yield from (("network", "nodes", node.id, key) for node in sized)
        elif key in _AIR_VALVE:
            node = finding.site[1] if finding.site and key == "air_valve" else name
            yield from (
                ("network", "nodes", node, each)
                for each in _AIR_VALVE
                if node in lists["nodes"] and getattr(lists["nodes"][node], each) is None
            )
        elif key in Bearing.model_fields and "/" not in name:
            yield "network", "anchor_defaults", key
        elif farm := self._farm_key(name.partition("/")[0], finding.kind, first):
            yield farm, name.partition("/")[0], *steps
        elif first == "pump" and key != "pump.curve":
            yield (
                ("network", "pumps", name, *rest)
                if name in lists["pumps"]
                else ("network", "sources", name, *steps)
            )
        elif first == "water" or (
            first in Network.model_fields and key not in ("pressure_tests.large", "demand.shifts", VALVES)
        ):
            yield tuple(steps) if first == "water" else ("network", *steps)
        elif key == "max_head_m" and name not in lists["pumps"]:
            yield from (
                ("network", "sources", each.id, key)
                for each in lists["sources"].values()
                if each.max_head_m is None
            )
        else:
            yield from self._on_element(key, name, finding.kind)

    def _farm_key(self, name: str, subject_kind: str, key: str) -> str | None:
        """Return the design's list of works beyond a hydrant, if a missing key belongs to one of them."""
        kind = self._kind_of.get(name)
        if kind is None or subject_kind not in (kind.name, "pump", "node"):
            return None
        return kind.key if key in (*kind.defaults_model.model_fields, "pump", "available_head_m") else None

    def _walls(self, pipes: Iterable[Pipe]) -> Iterator[Path]:
        known = sorted(
            {
                pipe.inner_diameter_mm
                for pipe in pipes
                if pipe.inner_diameter_mm and not (pipe.wall_mm or pipe.outer_diameter_mm)
            }
        )
        return (("network", "walls_mm", f"{bore:.10g}") for bore in known)

    def _on_element(self, key: str, name: str, kind: str) -> Iterator[Path]:
        # A wall goes with its pipe's size, so no default suits it.
        pipes = self._lists["pipes"]
        if key in PipeDefaults.model_fields and key != "wall_mm":
            yield "network", "pipe_defaults", key
            # Whether a bore is in a catalogue hangs on the answer.
            yield from self._all_walls if key in ("material", "class_atm") else ()
        elif key == "wall_mm" and name in pipes and pipes[name].inner_diameter_mm:
            yield from self._walls([pipes[name]])
        elif (
            key in HydrantDefaults.model_fields
            and kind != "valve"
            and not (key == "closing_time_s" and name in self._lists["valves"])
        ):
            yield "network", "hydrant_defaults", key
        elif key == "ground_m" and all(node.ground_m is None for node in self._lists["nodes"].values()):
            yield "network", "pipe_defaults", "cover_m"
        elif key == "ground_m" and name in self._lists["pipes"]:
            pipe = self._lists["pipes"][name]
            yield from (
                ("network", "nodes", end, key)
                for end in (pipe.from_node, pipe.to_node)
                if self._lists["nodes"][end].ground_m is None
            )
        else:
            models: tuple[type[Strict], ...] = (Pipe, Node, Source, Valve, Booster, AirVessel, ReliefValve)
            for (listed, elements), model in zip(self._lists.items(), models, strict=True):
                if name in elements and key in model.model_fields:
                    yield "network", listed, name, key
                    return
