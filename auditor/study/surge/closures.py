"""Surges from closing hydrants and valves, by the simplified method of §12."""

from collections.abc import Iterator
from functools import cache, partial
from itertools import groupby, pairwise
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import MOST_TERMS, size_of
from auditor.study.common.limits import reaches, stays_within
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, need, once
from auditor.study.network.flows import installed_outlets
from auditor.study.network.study import NetworkStudy
from auditor.study.surge import peaks
from auditor.study.surge.formulas import LENGTH, closure, stopped_velocity, wave_speed
from auditor.study.surge.peaks import Closure, Spot
from auditor.study.surge.protection import Protection
from auditor.study.surge.reaches import Reach, Reaches
from auditor.study.surge.stops import Stops
from schemas.fittings import Valve
from schemas.network import Node, Pipe
from schemas.text import Figure, Formula, Text, say

HELD = Formula("step.held-by-relief", "Δp", "", "m")
STATIC_HERE = Formula("step.static-pressure", "P0", "({Hmax} − {z}) / {atm}", "atm")
PASSED_ON = Formula("step.passed-on", "ΠΦ", "", "")
DEAD_END = Formula("step.dead-end", "Δpd", "2·{phi}·{delta_p}", "m")
PEAK = Formula("step.peak-pressure", "Pmax", "{P0} + {delta_p} / {atm}", "atm")


class Wave(NamedTuple):
    """A rise in pressure, in m, and the pipe that bears it."""

    pipe: Pipe
    rise: Figure
    declared: bool
    """It rests on a closing time or a wave speed that the designer states."""


class Closing(NamedTuple):
    """A hydrant or a valve that stops a flow at the downstream end of a pipe."""

    closure: Closure
    reach: Reach
    node: str
    relieved: bool
    """It stands at a source or an air vessel."""
    stated: bool
    """Its closing time is the designer's."""
    unsized: Text | None
    """Names the key of a device on its way that could not be counted."""

    @property
    def gap(self) -> Text | None:
        """Return the reason why some pipe on its way cannot be judged, if there is one."""
        if self.relieved:
            return None
        return self.reach.gap or (say("gap.surge-in-loop") if self.reach.below_loop else None)


class Peak(NamedTuple):
    """The highest pressure in one pipe, in atm, `distance` metres from its upstream end."""

    pipe: Pipe
    distance: float
    pressure: Figure
    declared: bool


class Peaks(NamedTuple):
    worst: list[Peak]
    """The one under most strain for its class, and then others beyond their class."""
    more: bool
    gap: Text | None
    """Why some pipe on the way could not be judged."""


class SurgeStudy:
    def __init__(self, network: NetworkStudy, *, protected: bool = True) -> None:
        self.network, self.setting = network, network.setting
        self.protection = Protection(network, counted=protected)
        self.stops = Stops(network)
        self.protected = {*self.protection.vessels, *self.protection.valves}
        self._relief_points = {*self.protection.vessels, *network.sources}
        self._speeds: dict[object, Figure] = {}
        self._of_hydrants: dict[str, Closing] = {}
        self._spots: dict[object, tuple[list[Spot], bool]] = {}
        self.speed = network.layout.remembering(self._wave_speed)
        self._exposure = network.layout.remembering(self._find_exposure)
        self._highest_in = network.layout.remembering(self._find_highest)
        # Most hydrants are alike, so many of them send the same closure through a main.
        self._spot_in = cache(self._find_spot)

    def _wave_speed(self, pipe: Pipe) -> Figure:
        kind = pipe.material, size_of(pipe), pipe.wave_speed_ms
        if kind not in self._speeds:
            self._speeds[kind] = wave_speed(pipe, self.setting, owner=pipe.id)
        return self._speeds[kind]

    @once
    def reaches(self) -> Reaches:
        return Reaches(self.network, self.protection, self.speed)

    def stopped_flow(self, node: Node) -> float:
        """Return the greatest flow that any of a hydrant's keys allows, in L/s."""
        count, each = installed_outlets(node)
        flow = max(each if node.outlets_close_separately else count * each, node.demand_lps or 0.0)
        if node.emitter_lps:
            pressure = max(self.network.static_head_at(node.id) - node.elevation_m, 0.0)
            flow += node.emitter_lps * pressure**self.network.network.emitter_exponent
        elif not count:
            need(node.demand_lps, "outlets")
        return flow

    def closing_time(self, device: Node | Valve) -> float:
        if device.closing_time_s is not None:
            return device.closing_time_s
        if isinstance(device, Node):
            return self.setting.constant("hydrant_closing_s")
        need(device.type == "gate" or None, "closing_time_s", device.id)
        # It is no larger than its pipe, nor than the line into which a short pipe is put.
        pipe = self.network.pipes[device.pipe]
        lines = (self.network.line_bore(end, pipe) for end in (pipe.from_node, pipe.to_node))
        sizes = [size_of(pipe).bore_mm, *lines]
        return self.setting.table("gate_closing_s_by_bore_mm").step(
            min(*sizes, device.diameter_mm or sizes[0])
        )

    def closing_with(self, *hydrants: Node) -> list[list[Node]]:
        """Return each set of hydrants in which one of these closes. A remedy may give changed ones."""
        given = {node.id: node for node in hydrants}
        groups = dict.fromkeys(group for name in given for group in self.stops.groups.get(name, [(name,)]))
        return [[given.get(name) or self.network.nodes[name] for name in group] for group in groups]

    def as_one(self, node: Node) -> list[Node]:
        """Return each group of a hydrant as one device, at the node where their water parts."""
        found = []
        for group in self.closing_with(node) if node.id in self.stops.groups else ():
            flows, top = [*map(self.stopped_flow, group)], self.stops.top_of(tuple(each.id for each in group))
            rate = sum(flow / self.closing_time(each) for flow, each in zip(flows, group, strict=True))
            seconds = sum(flows) / rate if rate and any(each.closing_time_s for each in group) else None
            level = self.network.nodes[top].elevation_m
            if top not in self.network.sources:
                found.append(
                    Node.model_construct(
                        id=top, elevation_m=level, demand_lps=sum(flows), closing_time_s=seconds
                    )
                )
        return found

    def node_of(self, valve: Valve) -> str:
        return self.stops.node_of(valve)

    def _feeder_of(self, valve: Valve) -> Pipe:
        try:
            return self.network.feeder(self.node_of(valve))
        except NotApplicable:
            return self.network.pipes[valve.pipe]

    def holds_for(self, device: Node | Valve | Pipe) -> bool:
        """Return whether the simplified method decides: nobody opted out, and no loop is on the way."""
        network = self.network
        if network.network.surge_method == "simulation" or network.setting.constant("closures_by_simulation"):
            return False
        if not network.looped:
            return True
        try:
            if isinstance(device, Valve):
                network.need_branch(network.pipes[device.pipe])
                pipe = self._feeder_of(device)
            else:
                pipe = network.feeder(device.id) if isinstance(device, Node) else device
            network.need_branch(pipe)
        except NotChecked:
            return False
        except NotApplicable:
            return True
        return not self.reaches.of(network.pipes[pipe.id]).below_loop

    def closing(self, device: Node | Valve, feeder: Pipe | None = None) -> Closing:
        """`feeder` is a variant of the pipe that feeds the device, for a remedy."""
        if feeder or self.network.nodes.get(device.id) is not device:
            return self._closing(device, feeder)
        if device.id not in self._of_hydrants:
            self._of_hydrants[device.id] = self._closing(device, None)
        return self._of_hydrants[device.id]

    def _closing(self, device: Node | Valve, feeder: Pipe | None) -> Closing:
        network = self.network
        if isinstance(device, Node):
            node, flow, sheltered = device.id, self.stopped_flow(device), True
            feeder = feeder or network.feeder(node)
        else:
            pipe, node = network.pipes[device.pipe], self.node_of(device)
            network.need_branch(pipe)
            # A valve at the head of its pipe is behind what stands at that node, and one at the end is not.
            flow, sheltered = network.flow(pipe), node == network.link(pipe).upstream
            feeder = feeder or self._feeder_of(device)
        network.need_branch(feeder)
        reach = self.reaches.of(feeder)
        reliefs, unsized = reach.reliefs, reach.unsized
        if sheltered:
            reliefs = self.reaches.with_reliefs(reliefs, node, reach.total + reach.own)
            unsized = self.protection.unsized.get(node) or unsized
        able = reliefs and tuple(each for each in reliefs if reaches(each.relief.flow_lps, flow))
        return Closing(
            Closure(flow / 1000, self.closing_time(device), able),
            reach,
            node,
            sheltered and node in self._relief_points,
            device.closing_time_s is not None,
            unsized,
        )

    def _rise(self, stop: Closure, reach: Reach, distance: float) -> Figure:
        """Return the rise as though the device stood at that distance along the pipe."""
        pipe = reach.pipe
        change = stopped_velocity(1000 * stop.flow, size_of(pipe).bore_mm)
        length = LENGTH.as_sum(
            distance + reach.area * reach.start, partial(_length_in_terms, reach, distance)
        )
        rise = closure(self.speed(pipe), length, change, stop.seconds)
        held = peaks.rise_at(stop, reach, self.network.static_head(pipe), distance) if stop.reliefs else rise
        return rise if stays_within(rise, held) else HELD(held)

    def _wave(self, closing: Closing) -> Wave:
        stop, reach = closing.closure, closing.reach
        declared = closing.stated or reach.pipe.wave_speed_ms is not None
        if closing.relieved:
            return Wave(reach.pipe, self._rise(stop, Reach(reach.pipe, reach.area), 0.0), declared)
        # Once the branch alone is long enough for Joukowsky's rise, what lies behind it does not matter.
        if not reach.complete and stop.seconds > 2 * reach.area * (reach.start + reach.own) / self.speed(
            reach.pipe
        ):
            raise NotChecked("gap.surge-in-loop")
        return Wave(reach.pipe, self._rise(stop, reach, reach.pipe.length_m), declared)

    def at_hydrant(self, node: Node, feeder: Pipe | None = None) -> Wave:
        """Return the wave at the hydrant itself."""
        return self._wave(self.closing(node, feeder))

    def at_valve(self, valve: Valve, feeder: Pipe | None = None) -> Wave:
        return self._wave(self.closing(valve, feeder))

    def worst_spots(self, closing: Closing, allowance_atm: float) -> tuple[list[Spot], bool]:
        """Return the worst points on its way, and whether there are more. Several rules ask for the same."""
        key = closing.closure, closing.reach, allowance_atm
        if key not in self._spots:
            self._spots[key] = peaks.worst_spots(
                closing.closure, closing.reach, self._spot_in, self.setting.metres_per_atm, allowance_atm
            )
        return self._spots[key]

    def _find_spot(self, stop: Closure, reach: Reach) -> Spot:
        network = self.network
        return peaks.worst_spot(stop, reach, network.static_head(reach.pipe), network.points(reach.pipe))

    def pressures(self, closing: Closing, allowance_atm: float) -> list[tuple[Pipe, float]]:
        """Return the same pipes and pressures as `peaks`, in atm, without their working."""
        if closing.relieved:
            return [(each.pipe, each.pressure) for each in self.peaks(closing, allowance_atm).worst]
        spots, atm = self.worst_spots(closing, allowance_atm)[0], self.setting.metres_per_atm
        return [(spot.reach.pipe, spot.pressure_m / atm) for spot in spots]

    def peaks(self, closing: Closing, allowance_atm: float) -> Peaks:
        """Return the highest pressures among all the points that carry the stopped flow."""
        network = self.network
        if closing.relieved:
            pipe, rise, declared = self._wave(closing)
            distance = pipe.length_m * (closing.node != network.link(pipe).upstream)
            level = network.nodes[closing.node].elevation_m
            pressure = self._peak_pressure(rise, network.static_head_at(closing.node), level)
            return Peaks([Peak(pipe, distance, pressure, declared)], False, None)
        spots, more = self.worst_spots(closing, allowance_atm)
        return Peaks([self._peak_at(spot, closing) for spot in spots], more, closing.gap)

    def _peak_at(self, spot: Spot, closing: Closing) -> Peak:
        pipe, rise = spot.reach.pipe, self._rise(closing.closure, spot.reach, spot.distance)
        pressure = self._peak_pressure(rise, self.network.static_head(pipe), spot.level)
        return Peak(pipe, spot.distance, pressure, closing.stated or pipe.wave_speed_ms is not None)

    def _peak_pressure(self, rise: Figure, head: float, level: float) -> Figure:
        atm = self.setting.metres_per_atm
        static = STATIC_HERE((head - level) / atm, Hmax=head, z=level, atm=atm)
        return PEAK(static + rise / atm, P0=static, delta_p=rise, atm=atm)

    def peak(self, wave: Wave) -> Figure:
        """Return the static pressure at the pipe's lowest point plus the surge, in atm."""
        static, atm = self.network.static_pressure(wave.pipe), self.setting.metres_per_atm
        return PEAK(static + wave.rise / atm, P0=static, delta_p=wave.rise, atm=atm)

    @once
    def dead_ends(self) -> dict[str, list[tuple[Valve, list[Pipe]]]]:
        """Return by end node each valve whose wave reaches it, with the unbranched run to that end."""
        found: dict[str, list[tuple[Valve, list[Pipe]]]] = {}
        for valve in self.stops.valves:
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
        source, network = self.at_valve(valve), self.network
        # A short piece is no obstacle to a wave that is far longer than it is.
        kinds = [
            (each, sum(pipe.length_m for pipe in pipes)) for each, pipes in groupby(run, self._admittance)
        ]
        line = [each for each, length in kinds if length >= self.setting.constant("short_piece_m")] or [
            kinds[0][0]
        ]
        others = [
            self._admittance(pipe)
            for pipe in network.pipes_at(network.link(run[0]).upstream)
            if pipe.id != run[0].id
        ]
        passed_on = hydraulics.transmission(self._admittance(source.pipe), [*others, line[0]])
        for pair in pairwise(line):
            passed_on *= hydraulics.transmission(pair[0], pair)
        rise = DEAD_END(2 * passed_on * source.rise, phi=PASSED_ON(passed_on), delta_p=source.rise)
        for node in {
            end for pipe in run for end in (pipe.from_node, pipe.to_node)
        } & self.protection.reliefs.keys():
            for relief in self.protection.reliefs[node]:
                held = max(relief.head_m - network.static_head_at(node), 0.0)
                held *= 1 if node == network.link(run[-1]).downstream else 2
                rise = (
                    HELD(held)
                    if held < rise and reaches(relief.flow_lps, network.flow(network.pipes[valve.pipe]))
                    else rise
                )
        return Wave(run[-1], rise, source.declared)

    def _admittance(self, pipe: Pipe) -> float:
        return hydraulics.area(size_of(pipe).bore_mm / 1000) / self.speed(pipe)

    @once
    def _devices_by_feeder(self) -> dict[str, list[Node | Valve]]:
        found: dict[str, list[Node | Valve]] = {}
        for node in self.network.nodes.values():
            for device in (node, *(known(self.as_one, node) or ())) if node.is_hydrant else ():
                if feeder := known(self.network.feeder, device.id):
                    found.setdefault(feeder.id, []).append(device)
        for valve in self.stops.valves:
            feeder = known(self._feeder_of, valve) or self.network.pipes[valve.pipe]
            found.setdefault(feeder.id, []).append(valve)
        return found

    def waves_in(self, pipe: Pipe) -> Iterator[Wave]:
        """Yield the waves of the hydrant and the valves at the pipe's end, and those of its dead end."""
        self.network.need_branch(pipe)
        yield from (self._wave(self.closing(device)) for device in self._devices_by_feeder.get(pipe.id, ()))
        yield from self._dead_end_waves(pipe)

    def _dead_end_waves(self, pipe: Pipe) -> Iterator[Wave]:
        end = self.network.link(pipe).downstream
        return (self.at_dead_end(valve, run) for valve, run in self.dead_ends.get(end, ()))

    @once
    def _closures_by_pipe(self) -> tuple[dict[str, list[Closure]], dict[str, Text]]:
        """Return by pipe the strongest closures of the flows that it carries, and why any is unknown."""
        found: dict[str, list[Closure]] = {pipe.id: [] for pipe in self.reaches.pipes}
        gaps: dict[str, Text] = {}
        for reach in reversed([*map(self.reaches.of, self.reaches.pipes)]):
            name = reach.pipe.id
            try:
                closings = map(self.closing, self._devices_by_feeder.get(name, ()))
                found[name] = peaks.strongest(
                    [*found[name], *(each.closure for each in closings if not each.relieved)]
                )
            except NotChecked as gap:
                gaps[name] = gap.reason
            if reach.above:
                found[reach.above.pipe.id] += found[name]
                gaps |= {reach.above.pipe.id: gaps[name]} if name in gaps else {}
        return found, gaps

    def closures_through(self, pipe: Pipe) -> list[Closure]:
        self.network.need_branch(pipe)
        found, gaps = self._closures_by_pipe
        if pipe.id in gaps:
            raise NotChecked(gaps[pipe.id])
        return found[pipe.id]

    def _find_exposure(self, pipe: Pipe) -> tuple[list[Closure], Reach, float, float]:
        """Return the closures that reach a pipe, its reach, its static head and its dead end's rise."""
        closures, reach = self.closures_through(pipe), self.reaches.of(pipe)
        static, speed = self.network.static_head(pipe), closures and self.speed(pipe)
        if (
            speed
            and not reach.complete
            and any(each.seconds > 2 * reach.area * (reach.start + reach.own) / speed for each in closures)
        ):
            raise NotChecked("gap.surge-in-loop")
        rises = [wave.rise for wave in self._dead_end_waves(pipe)] if self.dead_ends else []
        return closures, reach, static, max([0.0, *rises])

    def highest_pressure(self, pipe: Pipe, distance: float | None = None) -> float:
        """Return static pressure plus the greatest surge in m, at a point of the pipe or at its worst."""
        if distance is None:
            return self._highest_in(pipe)
        closures, reach, static, rise = self._exposure(pipe)
        for each in closures:
            rise = max(rise, peaks.rise_at(each, reach, static, distance))
        return static - self.network.layout.level_at(pipe, distance) + rise

    def _find_highest(self, pipe: Pipe) -> float:
        closures, reach, static, rise = self._exposure(pipe)
        spots = [self._spot_in(each, reach).pressure_m for each in closures]
        return max([static - self.network.levels_of(pipe)[0] + rise, *spots])


def _length_in_terms(reach: Reach, distance: float, total: float) -> Figure:
    """Return the length back to the relief point with a term for each pipe, unless they are too many."""
    path = [reach]
    while path[-1].start and path[-1].above and len(path) <= MOST_TERMS:
        path.append(path[-1].above)
    if not 1 < len(path) <= MOST_TERMS:
        return LENGTH(total)
    pipes = dict(enumerate((each.pipe for each in path), 1))
    terms = {f"L{n}": pipe.length_m for n, pipe in pipes.items()} | {"L1": distance}
    terms |= {f"D{n}": size_of(pipe).bore_mm for n, pipe in pipes.items()}
    expression = " + ".join(f"{{L{n}}}·({{D1}}/{{D{n}}})²" if n > 1 else "{L1}" for n in pipes)
    given = ", ".join(pipe.id for pipe in pipes.values())
    return LENGTH._replace(expression=expression, given=given)(total, **terms)
