"""Surges from closing hydrants and valves, by the simplified method of §12."""

from collections.abc import Iterator
from typing import NamedTuple

from auditor import hydraulics
from auditor.hydraulics.surge import UNIT_WEIGHT, WATER_MODULUS
from auditor.study.common.conditions import MOST_TERMS, Conditions, size_of
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, need, once
from auditor.study.network.flows import installed_outlets
from auditor.study.network.study import NetworkStudy
from schemas.fittings import Valve
from schemas.network import Node, Pipe
from schemas.pipe import PipeStock
from schemas.text import Figure, Formula

WAVE_SPEED = Formula(
    "step.wave-speed", "a", "√(({g}/{gamma}) / (1/{eps} + {D}/({e}·{E})))", "m/s", "D, e mm; ε, E kp/m²"
)
STATED_SPEED = Formula("step.stated-wave-speed", "a", "", "m/s")
STOPPED = Formula("step.stopped-velocity", "ΔV", "4000·{Q} / (π·{D}²)", "m/s", "Q L/s, D mm")
LENGTH = Formula("step.surge-length", "L", "", "m")
RETURN_TIME = Formula("step.return-time", "Tr", "2·{L} / {a}", "s")
JOUKOWSKY = Formula("step.joukowsky", "Δp", "{a}·{delta_V} / {g}", "m")
CLOSURE = Formula("step.closure", "Δp", "2·{L}·{delta_V} / ({g}·max({T}; {Tr}))", "m", "T s")
PASSED_ON = Formula("step.passed-on", "ΠΦ", "", "")
DEAD_END = Formula("step.dead-end", "Δpd", "2·{phi}·{delta_p}", "m")
PEAK = Formula("step.peak-pressure", "Pmax", "{P0} + {delta_p} / {atm}", "atm")


class Wave(NamedTuple):
    """A rise in pressure, in m, and the pipe that bears it."""

    pipe: Pipe
    rise: Figure
    declared: bool
    """It rests on a closing time or a wave speed that the designer states."""


class _Reach(NamedTuple):
    length_over_area: float
    """Σ Li/Fi from a pipe's downstream end back to the nearest relief point."""
    complete: bool
    """False if the way back ran into a loop first."""
    behind: Pipe | None = None
    """The next pipe on that way."""


def wave_speed(pipe: PipeStock, setting: Conditions, part: str = "", owner: str | None = None) -> Figure:
    if pipe.wave_speed_ms is not None:
        return STATED_SPEED(pipe.wave_speed_ms)
    size, material = size_of(pipe, part), need(pipe.material, f"{part}material", owner)
    modulus = need(setting.table("pipe_modulus_kp_m2").get(material), f"{part}wave_speed_ms", owner)
    wall = need(size.wall_mm, f"{part}wall_mm", owner)
    speed = hydraulics.wave_speed(size.bore_mm, wall, modulus)
    return WAVE_SPEED(
        speed, g=hydraulics.G, gamma=UNIT_WEIGHT, eps=WATER_MODULUS, D=size.bore_mm, e=wall, E=modulus
    )


def stopped_velocity(flow_lps: float, bore_mm: float) -> Figure:
    return STOPPED(hydraulics.velocity(flow_lps / 1000, bore_mm / 1000), Q=flow_lps, D=bore_mm)


def closure(speed: float, length: float, change: float, seconds: float) -> Figure:
    """Michaud's rise, which is Joukowsky's once the closing time is down to the wave's return time."""
    returning = RETURN_TIME(2 * length / speed, L=length, a=speed)
    rise = min(hydraulics.joukowsky(speed, change), hydraulics.michaud(length, change, seconds))
    return CLOSURE(rise, L=length, delta_V=change, g=hydraulics.G, T=seconds, Tr=returning)


def _area(pipe: Pipe) -> float:
    return hydraulics.area(size_of(pipe).bore_mm / 1000)


class SurgeStudy:
    def __init__(self, network: NetworkStudy) -> None:
        self.network = network
        self.setting = network.setting
        design = network.network
        self.protected = {device.node for device in design.relief_valves} | {
            vessel.node for vessel in design.air_vessels
        }
        self._relief_points = self.protected | {source.node for source in design.sources}
        self._speeds: dict[object, Figure] = {}
        self._hydrant_waves: dict[str, Wave] = {}

    def speed(self, pipe: Pipe) -> Figure:
        kind = pipe.material, size_of(pipe), pipe.wave_speed_ms
        if kind not in self._speeds:
            self._speeds[kind] = wave_speed(pipe, self.setting, owner=pipe.id)
        return self._speeds[kind]

    @once
    def _reaches(self) -> dict[str, _Reach]:
        reaches: dict[str, _Reach] = {}
        for pipe in filter(self.network.on_branch, self.network.outwards):
            reaches[pipe.id] = self._reach(pipe, reaches)
        return reaches

    def _reach(self, pipe: Pipe, reaches: dict[str, _Reach]) -> _Reach:
        own, node = pipe.length_m / _area(pipe), self.network.link(pipe).upstream
        if node in self._relief_points:
            return _Reach(own, True)
        relieving_bore = self.setting.constant("relief_bore_ratio") * size_of(pipe).bore_mm * (1 - 1e-9)
        try:
            feeder = self.network.feeder(node)
        except NotApplicable:
            return _Reach(own, True)
        except NotChecked:
            loop = (other for other in self.network.pipes_at(node) if other.id in self.network.looped)
            return _Reach(own, any(size_of(other).bore_mm >= relieving_bore for other in loop))
        if size_of(feeder).bore_mm >= relieving_bore:
            return _Reach(own, True)
        return _Reach(own + reaches[feeder.id].length_over_area, reaches[feeder.id].complete, feeder)

    def _closing(self, pipe: Pipe, flow: float, seconds: float, *, relieved: bool, stated: bool) -> Wave:
        """A device at the downstream end of `pipe`, which may be a variant that a remedy is trying."""
        self.network.need_branch(pipe)
        reach = _Reach(0.0, True) if relieved else self._reach(pipe, self._reaches)
        speed, length = self.speed(pipe), self._length(pipe, reach)
        # Once the branch alone is long enough for Joukowsky's rise, what lies behind it does not matter.
        if not reach.complete and seconds > 2 * length / speed:
            raise NotChecked("gap.surge-in-loop")
        rise = closure(speed, length, stopped_velocity(flow, size_of(pipe).bore_mm), seconds)
        return Wave(pipe, rise, stated or pipe.wave_speed_ms is not None)

    def _length(self, pipe: Pipe, reach: _Reach) -> Figure:
        total, path = _area(pipe) * reach.length_over_area, [pipe]
        while self.setting.itemise and reach.behind and len(path) <= MOST_TERMS:
            path.append(reach.behind)
            reach = self._reaches[reach.behind.id]
        if not 1 < len(path) <= MOST_TERMS:
            return LENGTH(total)
        numbers = range(1, len(path) + 1)
        terms = {f"L{n}": each.length_m for n, each in zip(numbers, path, strict=True)}
        terms |= {f"D{n}": size_of(each).bore_mm for n, each in zip(numbers, path, strict=True)}
        expression = " + ".join(["{L1}", *(f"{{L{n}}}·({{D1}}/{{D{n}}})²" for n in numbers[1:])])
        return LENGTH._replace(expression=expression, given=", ".join(each.id for each in path))(
            total, **terms
        )

    def at_hydrant(self, node: Node, feeder: Pipe | None = None) -> Wave:
        if feeder or self.setting.itemise or node is not self.network.nodes.get(node.id):
            return self._at_hydrant(node, feeder)
        if node.id not in self._hydrant_waves:
            self._hydrant_waves[node.id] = self._at_hydrant(node, None)
        return self._hydrant_waves[node.id]

    def _at_hydrant(self, node: Node, feeder: Pipe | None) -> Wave:
        count, each = installed_outlets(node)
        flow = (each if node.outlets_close_separately else count * each) or node.demand_lps or 0.0
        if node.emitter_lps:
            flow += (
                node.emitter_lps
                * max(self.network.pressure(node), 0.0) ** self.network.network.emitter_exponent
            )
        elif not count:
            need(node.demand_lps, "outlets")
        seconds = node.closing_time_s or self.setting.constant("hydrant_closing_s")
        feeder = feeder or self.network.feeder(node.id)
        relieved, stated = node.id in self._relief_points, node.closing_time_s is not None
        return self._closing(feeder, flow, seconds, relieved=relieved, stated=stated)

    def node_of(self, valve: Valve) -> str:
        return valve.node or self.network.link(self.network.pipes[valve.pipe]).downstream

    def _feeder_of(self, valve: Valve) -> Pipe:
        try:
            return self.network.feeder(self.node_of(valve))
        except NotApplicable:
            return self.network.pipes[valve.pipe]

    def at_valve(self, valve: Valve, feeder: Pipe | None = None) -> Wave:
        """A valve at the head of its pipe is fed by the pipe before, and behind any relief valve there."""
        pipe, node = self.network.pipes[valve.pipe], self.node_of(valve)
        seconds = valve.closing_time_s
        if seconds is None and valve.type == "gate":
            seconds = self.setting.table("gate_closing_s_by_bore_mm").step(
                valve.diameter_mm or size_of(pipe).bore_mm
            )
        at_head = node == self.network.link(pipe).upstream
        self.network.need_branch(pipe)
        if feeder is None:
            feeder = self._feeder_of(valve)
        return self._closing(
            feeder,
            self.network.flow(pipe),
            need(seconds, "closing_time_s", valve.id),
            relieved=at_head and node in self._relief_points,
            stated=valve.closing_time_s is not None,
        )

    def peak(self, wave: Wave) -> Figure:
        """Static pressure plus the surge, in atm."""
        static, atm = self.network.static_pressure(wave.pipe), self.setting.metres_per_atm
        return PEAK(static + wave.rise / atm, P0=static, delta_p=wave.rise, atm=atm)

    @once
    def dead_ends(self) -> dict[str, list[tuple[Valve, list[Pipe]]]]:
        """By end node: each valve whose wave reaches it, and the unbranched run from their junction."""
        found: dict[str, list[tuple[Valve, list[Pipe]]]] = {}
        for valve in sorted(self.network.network.valves, key=lambda valve: valve.id):
            junction = self.network.link(self.network.pipes[valve.pipe]).upstream
            for branch in self.network.branches(junction) if junction not in self._relief_points else ():
                if branch.id != valve.pipe and (run := self._run_to_end(branch)):
                    found.setdefault(self.network.link(run[-1]).downstream, []).append((valve, run))
        return found

    def _run_to_end(self, first: Pipe) -> list[Pipe] | None:
        run = [first]
        while (node := self.network.link(run[-1]).downstream) not in self._relief_points:
            onwards = self.network.branches(node)
            if len(onwards) != 1:
                return None if onwards else run
            run += onwards
        return None

    def at_dead_end(self, valve: Valve, run: list[Pipe]) -> Wave:
        source = self.at_valve(valve)
        passed_on = 1.0
        for arriving, leaving in zip([source.pipe, *run], run, strict=False):
            meeting = self.network.pipes_at(self.network.link(leaving).upstream)
            passed_on *= hydraulics.transmission(self._admittance(arriving), map(self._admittance, meeting))
        rise = DEAD_END(2 * passed_on * source.rise, phi=PASSED_ON(passed_on), delta_p=source.rise)
        return Wave(run[-1], rise, source.declared)

    def _admittance(self, pipe: Pipe) -> float:
        return _area(pipe) / self.speed(pipe)

    @once
    def _valves_by_feeder(self) -> dict[str, list[Valve]]:
        found: dict[str, list[Valve]] = {}
        for valve in self.network.network.valves:
            feeder = known(self._feeder_of, valve) or self.network.pipes[valve.pipe]
            found.setdefault(feeder.id, []).append(valve)
        return found

    def waves_in(self, pipe: Pipe) -> Iterator[Wave]:
        """Those of the hydrant and the valves that it feeds, and of its dead end."""
        self.network.need_branch(pipe)
        end = self.network.nodes[self.network.link(pipe).downstream]
        if end.is_hydrant:
            yield self.at_hydrant(end)
        yield from map(self.at_valve, self._valves_by_feeder.get(pipe.id, ()))
        yield from (self.at_dead_end(valve, run) for valve, run in self.dead_ends.get(end.id, ()))
