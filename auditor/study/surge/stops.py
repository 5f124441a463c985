"""What stops a flow: hydrants that close as one, and the valves that tanks and controls imply."""

from collections.abc import Iterator
from typing import NamedTuple

from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import known, once
from auditor.study.common.statements import VALVES
from auditor.study.network.study import NetworkStudy
from schemas.fittings import Valve
from schemas.network import Pipe, Source

Group = tuple[str, ...]


class Inlet(NamedTuple):
    """The valve that shuts when a tank is full, and the end at which water enters that valve's pipe."""

    tank: Source
    valve: Valve
    start: str


class Stops:
    def __init__(self, network: NetworkStudy) -> None:
        self.network, self.setting = network, network.setting
        self._listed = sorted(network.network.valves, key=lambda valve: valve.id)

    @once
    def groups(self) -> dict[str, list[Group]]:
        """Return by hydrant the largest sets of near neighbours that can be open with it. Most have none."""
        found: dict[str, list[Group]] = {}
        for cluster in self._clusters():
            shifts = (known(lambda: self.network.shift_draws) or {}).values()
            sets = {tuple(name for name in cluster if draws.get(name)) for draws in shifts}
            if not shifts or any(self.network.nodes[name].emitter_lps for name in cluster):
                sets = {cluster}
            for group in sorted(sets):
                if len(group) > 1 and not any({*group} < {*other} for other in sets):
                    for name in group:
                        found.setdefault(name, []).append(group)
        return found

    def _clusters(self) -> Iterator[Group]:
        """Yield the hydrants that only short pieces join. A long line that is drawn in pieces joins none."""
        network, (short, farthest) = (
            self.network,
            map(self.setting.constant, ("short_piece_m", "one_offtake_m")),
        )
        ways: dict[str, list[tuple[str, float]]] = {}
        for pipe in network.network.pipes:
            if stays_within(pipe.length_m, short) and pipe.id not in network.closed:
                for near, far in ((pipe.from_node, pipe.to_node), (pipe.to_node, pipe.from_node)):
                    if far not in network.sources:
                        ways.setdefault(near, []).append((far, pipe.length_m))
        left = {name for name in ways if network.nodes[name].is_hydrant and name not in network.sources}
        while left:
            # By node: the metres from the nearest hydrant of the cluster.
            metres = {min(left): 0.0}
            waiting = [*metres]
            for name in waiting:
                for far, length in ways[name]:
                    run = metres[name] + length
                    own = 0.0 if far in left else run
                    if stays_within(run, farthest) and own < metres.get(far, farthest + 1):
                        metres[far] = own
                        waiting.append(far)
            yield tuple(sorted(left & metres.keys()))
            left -= metres.keys()

    def top_of(self, group: Group) -> str:
        """Return the last node through which the water of all of them passes."""
        ways = []
        for name in group:
            way = [name]
            while link := self.network.tree.feeder.get(way[-1]):
                way.append(link.upstream)
            ways.append(way)
        shared = set(ways[0]).intersection(*ways[1:])
        return next((name for name in ways[0] if name in shared), ways[0][-1])

    @once
    def valves(self) -> list[Valve]:
        """Return the listed valves. With the margin for it, add one for each link that a control shuts."""
        if VALVES not in self.setting.margins:
            return self._listed
        taken, implied = {valve.pipe for valve in self._listed}, []
        for name in sorted(self._shut_by_controls()):
            places = [*self._places_on(name)]
            if places and taken.isdisjoint(pipe.id for pipe, _ in places):
                taken.add(places[0][0].id)
                implied.append(self._implied_valve(name, *places[0]))
        return [*self._listed, *implied]

    def node_of(self, valve: Valve) -> str:
        """Return where it stands. By default that is the end at which the design flow leaves its pipe."""
        network, pipe = self.network, self.network.pipes[valve.pipe]
        if valve.node:
            return valve.node
        _, upstream, downstream = network.link(pipe)
        busiest = known(network.busiest, pipe) if pipe.id in network.looped else None
        return upstream if busiest and pipe.id in busiest.reversed else downstream

    def is_implied(self, valve: Valve) -> bool:
        return all(valve.id != each.id for each in self._listed)

    def _implied_valve(self, name: str, pipe: Pipe, node: str | None) -> Valve:
        while any(name == each.id for each in self._listed):
            name += "′"
        return Valve.model_construct(id=name, pipe=pipe.id, node=node)

    def _shut_by_controls(self) -> set[str]:
        """In a model's run, a check valve or a pressure valve also shuts by itself, with no flow to stop."""
        network = self.network.network
        by_itself = {pipe.id for pipe in network.pipes if pipe.check_valve}
        by_itself |= {each.id for each in network.regulators if each.type in ("prv", "psv")}
        closed = [{*period.closed} for period in network.periods]
        in_the_run = set.union(*closed) - set.intersection(*closed) - by_itself if closed else set()
        shut = in_the_run | {control.link for control in network.controls if control.closed}
        return shut - {pump.id for pump in network.pumps} - self.network.closed

    def _places_on(self, link_id: str) -> Iterator[tuple[Pipe, str | None]]:
        """Yield where a valve could stand to shut a link: on the pipe itself, or beside a regulator."""
        network = self.network
        if link_id in network.pipes:
            yield network.pipes[link_id], None
            return
        device = next(each for each in network.network.regulators if each.id == link_id)
        ends = [(end, known(network.pipes_at, end) or []) for end in (device.from_node, device.to_node)]
        # A lone pipe at either end carries all of its flow.
        for end, pipes in sorted(ends, key=lambda each: len(each[1]) != 1):
            yield from (
                (pipe, end) for pipe in sorted(pipes, key=lambda pipe: -(known(network.flow, pipe) or 0))
            )

    @once
    def inlets(self) -> list[Inlet]:
        """Return the inlets of gravity-fed tanks that cannot overflow. An unlisted valve needs the margin."""
        network, found = self.network, []
        for tank in filter(self._may_fill, network.sources.values() if network.looped else ()):
            for link in network.links_at[tank.node]:
                if link.id in network.looped and link.id not in {each.id for each in network.network.pumps}:
                    found += self._inlet(tank, link.id)
        return found

    def _may_fill(self, source: Source) -> bool:
        if source.pump or source.overflows or (self.network.network.imported and not source.is_tank):
            return False
        others = (
            self.network.sources[name] for name in self.zone_of(source.node) & self.network.sources.keys()
        )
        return any(not each.pump and each is not source for each in others)

    def zone_of(self, node_id: str) -> set[str]:
        """Return the nodes that water can reach from a node without a pump."""
        network, zone = self.network, [node_id]
        barred, seen = {pump.id for pump in network.network.pumps} | network.closed, {node_id}
        for name in zone:
            for link_id, *ends in network.links_at[name]:
                fresh = [end for end in ends if end not in seen and link_id not in barred]
                seen.update(fresh)
                zone += fresh
        return seen

    def _inlet(self, tank: Source, link_id: str) -> list[Inlet]:
        network = self.network
        places = [(pipe, end or tank.node) for pipe, end in self._places_on(link_id) if end != tank.node]
        if not places:
            return []
        pipe, node = places[0]
        for leg in network.layout.line_from(node, pipe):
            for valve in (each for each in self._listed if each.pipe == leg.pipe.id):
                # One that stands farther off isolates the line, and does not know when the tank is full.
                metres = leg.start_m + leg.pipe.length_m * (self.node_of(valve) == leg.far)
                if stays_within(metres, self.setting.constant("one_offtake_m")):
                    return [Inlet(tank, valve, leg.far)]
            if network.nodes[leg.far].is_hydrant:
                break  # a valve beyond it would shut off more than the tank
        start = pipe.to_node if node == pipe.from_node else pipe.from_node
        return (
            [Inlet(tank, self._implied_valve(link_id, pipe, node), start)]
            if VALVES in self.setting.margins
            else []
        )
