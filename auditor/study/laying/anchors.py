"""The thrust on anchors (§6), and the fittings that have none."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, known, missing, need
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.field.study import FieldStudy
from auditor.study.laying.pressure_tests import PressureTestStudy
from schemas.field import SprinklerField
from schemas.fittings import Anchor
from schemas.network import Pipe
from schemas.text import Figure, Formula, say

GREATEST = Formula("step.anchor-pressure", "p", "max({Pt}; {Ps})", "atm")
TESTED = Formula("step.highest-test", "Pt", "", "atm")
IN_SERVICE = Formula("step.static-and-surge", "Ps", "", "atm")
BY_CLASS = Formula("step.anchor-pressure", "p", "{c}·{PN}", "atm")
_UNITS = "p atm, D mm"
ON_END = Formula("step.thrust", "R", "{g}·{atm}·{p}·π·({D}/1000)² / 4", "kN", _UNITS)
ON_BEND = Formula("step.thrust", "R", "2·sin({alpha}/2)·{g}·{atm}·{p}·π·({D}/1000)² / 4", "kN", _UNITS)
ON_REDUCER = Formula("step.thrust", "R", "{g}·{atm}·{p}·π·(({D}/1000)² − ({d}/1000)²) / 4", "kN", _UNITS)


@dataclass(frozen=True)
class Block(Part[Anchor]):
    field: SprinklerField | None = None


def field_blocks(fields: Iterable[SprinklerField]) -> Iterator[Block]:
    for field in fields:
        for anchor in field.anchors:
            name, path = f"{field.id}/{anchor.id}", ("fields", field.id, "anchors", anchor.id)
            yield Block(name, "anchor", anchor, path, ("anchor", name), None, field)


def field_thrust(anchor: Anchor, study: FieldStudy, times_class: float) -> Figure:
    part = anchor.pipe or "main"
    class_atm = study.class_of(part)
    parts = ("main", "lateral") if anchor.kind == "reducer" else (part,)
    bores = [size_of(getattr(study.field, each), f"{each}.").bore_mm for each in parts]
    pressure = BY_CLASS(times_class * class_atm, c=times_class, PN=class_atm)
    return _thrust(anchor, pressure, bores, study.setting.metres_per_atm)


def _thrust(anchor: Anchor, pressure: float, bores: list[float], atm: float) -> Figure:
    """In kN, from a pressure in atm."""
    bore, smaller = max(bores), min(bores)
    head, shared = pressure * atm, {"g": hydraulics.G, "atm": atm, "p": pressure, "D": bore}
    if anchor.kind == "bend":
        angle = need(anchor.angle_deg, "angle_deg")
        return ON_BEND(hydraulics.bend_thrust(head, bore / 1000, angle) / 1000, alpha=angle, **shared)
    if anchor.kind == "reducer":
        if smaller >= bore:
            raise NotChecked("gap.no-reducer")
        return ON_REDUCER(hydraulics.thrust(head, bore / 1000, smaller / 1000) / 1000, d=smaller, **shared)
    return ON_END(hydraulics.thrust(head, bore / 1000) / 1000, **shared)


class AnchorStudy:
    def __init__(self, tests: PressureTestStudy, highest_pressure: Callable[[Pipe], float]) -> None:
        self.network, self._tests, self._highest_pressure = tests.network, tests, highest_pressure

    def blocks(self) -> Iterator[Block | Unchecked]:
        network, anchors = self.network, self.network.network.anchors
        for anchor in anchors:
            site = ("node", anchor.node) if anchor.node else ("pipe", anchor.pipe or "")
            yield Block(
                anchor.id, "anchor", anchor, ("network", "anchors", anchor.id), ("anchor", anchor.id), site
            )
        # Bends do not show in a list of pipes, but tees and ends do.
        held = {anchor.node for anchor in anchors} | set(network.sources)
        loose = [
            node
            for node in network.nodes
            if node not in held
            and len(network.links_at[node]) != 2
            and not all(pipe.restrained for pipe in known(network.pipes_at, node) or ())
        ]
        if anchors:
            yield from (Unchecked(node, "node", say("gap.no-anchor")) for node in loose)
        elif loose:
            yield Unchecked("network", "network", missing("anchors").reason)

    def thrust(self, anchor: Anchor) -> Figure:
        network, atm = self.network, self.network.setting.metres_per_atm
        named = [network.pipes[anchor.pipe]] if anchor.pipe else []
        meeting = network.pipes_at(anchor.node) if anchor.node else named
        level = network.nodes[anchor.node].elevation_m if anchor.node else network.levels(named)[0]
        tested = TESTED(max(self._tests.on_pipe(pipe, level) for pipe in meeting))
        in_service = IN_SERVICE(
            max(self._highest_pressure(pipe) - (level - network.levels([pipe])[0]) / atm for pipe in meeting)
        )
        bores = [
            size_of(pipe).bore_mm for pipe in (meeting if anchor.kind == "reducer" else named or meeting)
        ]
        return _thrust(anchor, GREATEST(max(tested, in_service), Pt=tested, Ps=in_service), bores, atm)
