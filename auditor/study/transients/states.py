"""The steady states from which events start."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from auditor.epanet.project import Unsound
from auditor.epanet.solver import Solution
from auditor.study.common.changes import Topic
from auditor.study.common.missing_data import NotChecked, need, once
from auditor.study.network.flows import installed_outlets
from auditor.study.network.solving import COST_OF_A_SOLUTION
from auditor.study.network.study import NetworkStudy
from schemas.links import Booster
from schemas.network import Network, Pipe, Source
from schemas.pump import CurvePoint
from schemas.result import SourceLevel
from schemas.text import say

NO_FLOW_LPS = 1e-6
_MOST_SHIFTS = 12
_SETTLED_M = 0.02
_AMPLE_LPS = 1e5
_Draws = tuple[tuple[str, float], ...]


class State(NamedTuple):
    levels: Mapping[str, float]
    """Of the sources that take part."""
    flows: Mapping[str, float]
    """In L/s by link, positive from `from` to `to`."""
    heads: Mapping[str, float] = {}
    """Left out where the flows alone give them."""
    shut: frozenset[str] = frozenset()


def _state(solution: Solution, sources: Iterable[str]) -> State:
    flows = {name: flow for name, flow in (*solution.flows.items(), *solution.device_flows.items()) if flow}
    return State({name: solution.heads[name] for name in sources}, flows, solution.heads, solution.shut)


class States:
    def __init__(self, network: NetworkStudy) -> None:
        self.network, self.setting = network, network.setting
        self.links = {link.id: link for link in (*network.network.pipes, *network.network.devices)}

    def outflows(self, state: State) -> dict[str, float]:
        """What leaves the links at each node, in L/s. A source's is negative."""
        found: dict[str, float] = {}
        for name, flow in state.flows.items():
            link = self.links[name]
            found[link.to_node] = found.get(link.to_node, 0.0) + flow
            found[link.from_node] = found.get(link.from_node, 0.0) - flow
        return found

    def _signed(self, name: str, flow: float) -> float:
        return flow if self.network.tree.links[name].upstream == self.links[name].from_node else -flow

    @once
    def _highest(self) -> dict[str, float]:
        network = self.network
        return {name: network.statics.highest_head(each) for name, each in network.sources.items()}

    def levels(self, level: SourceLevel) -> dict[str, float]:
        """Return the level of each source."""
        sources = self.network.sources.items()
        if level == "highest":
            return self._highest
        if level == "working":
            return {name: each.head_m for name, each in sources}
        return {name: each.head_m if each.min_head_m is None else each.min_head_m for name, each in sources}

    def alone(self, draws: list[tuple[str, float]], closed: str | None = None) -> Iterator[State]:
        """For each node and flow, that draw and no other, with the sources at their highest level."""
        yield from self.together([dict([each]) for each in draws], closed)

    def together(
        self, draws: Sequence[Mapping[str, float]], closed: str | None = None, level: SourceLevel = "highest"
    ) -> list[State]:
        """Return a state for each set of draws, in which nothing else is drawn."""
        network, levels = self.network, self.levels(level)
        if not network.is_plain_tree:
            return self._known_or_solved([tuple(each.items()) for each in draws], closed, levels)
        states = []
        for each in draws:
            flows: dict[str, float] = {}
            for node, flow in each.items():
                while link := network.tree.feeder.get(node):
                    flows[link.id], node = (
                        flows.get(link.id, 0.0) + self._signed(link.id, flow),
                        link.upstream,
                    )
            states.append(State(levels, flows))
        return states

    def at_rest(self, zone: Collection[str]) -> State:
        """Return the state with nothing drawn, the sources at their highest, and a zone's stations off."""
        sources = self.network.sources
        levels = {
            name: head for name, head in self._highest.items() if not (sources[name].pump and name in zone)
        }
        return self._solved_alone([()], None, levels)[0]

    def head_at(self, node_id: str, state: State) -> float:
        if node_id in state.heads:
            return state.heads[node_id]
        network, loss = self.network, 0.0
        while link := network.tree.feeder.get(node_id):
            loss += network.loss(network.pipes[link.id], abs(state.flows.get(link.id, 0.0)))
            node_id = link.upstream
        return state.levels[node_id] - loss

    def _known_or_solved(
        self, draws: list[_Draws], closed: str | None, levels: Mapping[str, float]
    ) -> list[State]:
        """In plain pipes the flows depend only on how far apart the levels of the sources are."""
        network = self.network.network
        is_plain = not (
            network.devices or network.controls or any(pipe.check_valve for pipe in network.pipes)
        )
        datum = min(levels.values()) if is_plain else 0.0
        apart = tuple(round(level - datum, 9) for level in levels.values())
        by_levels: dict[object, dict[_Draws, State]] = self.setting.study("lone draws", Topic.HEADS, 0, dict)
        states = by_levels.setdefault((apart, closed), {})
        if new := [each for each in draws if each not in states]:
            states |= zip(new, self._solved_alone(new, closed, levels), strict=True)
        return [
            state._replace(levels={name: levels[name] for name in state.levels})
            for state in map(states.__getitem__, draws)
        ]

    def _solved_alone(
        self, draws: list[_Draws], closed: str | None, levels: Mapping[str, float]
    ) -> list[State]:
        states = self._solved(self._without_demand(levels, closed), [*map(dict, draws)], levels)
        for at, state in enumerate(states):
            # A station takes no water back, so one that is overcome stands still.
            inflows = self.outflows(state)
            if pumped := [
                each for each in levels if self.network.sources[each].pump and inflows.get(each, 0) > 0
            ]:
                others = {
                    name: level
                    for name, level in levels.items()
                    if name != max(pumped, key=inflows.__getitem__)
                }
                states[at] = self._solved_alone([draws[at]], closed, others)[0] if others else state
        return states

    def _without_demand(self, levels: Mapping[str, float], closed: str | None) -> Network:
        network, dry = self.network.network, {"leak_area_mm2": None, "leak_expansion_mm2": None}
        pipes = (
            pipe.model_copy(update=dry | ({"closed": True, "check_valve": None} if pipe.id == closed else {}))
            if pipe.id == closed or pipe.leak_area_mm2 or pipe.leak_expansion_mm2
            else pipe
            for pipe in network.pipes
        )
        return network.model_copy(
            update={
                "sources": tuple(
                    Source.model_construct(node=name, head_m=level) for name, level in levels.items()
                ),
                "nodes": tuple(
                    each.model_copy(update={"emitter_lps": None}) if each.emitter_lps else each
                    for each in network.nodes
                ),
                "pipes": tuple(pipes),
                "periods": (),
                "pumps": tuple(map(self._regulated, network.pumps)),
                "controls": tuple(each for each in network.controls if each.link != closed),
            }
        )

    def _regulated(self, pump: Booster) -> Booster:
        """One that is held to its `max_head_m` gives that at a small flow, whatever its curve."""
        if pump.max_head_m is None or pump.id in self.network.looped or (pump.curve and not pump.regulation):
            return pump
        lift = max(
            self.network.static_head_at(pump.to_node) - self.network.static_head_at(pump.from_node), 0.01
        )
        points = ((0.0, lift), (_AMPLE_LPS, lift / 2))
        curve = tuple(CurvePoint.model_construct(flow_lps=flow, head_m=head) for flow, head in points)
        return pump.model_copy(update={"curve": curve, "power_kw": None, "speed": 1.0})

    def _solved(
        self, network: Network, draws: list[dict[str, float]], levels: Mapping[str, float]
    ) -> list[State]:
        self.setting.spend(COST_OF_A_SOLUTION * len(draws))
        try:
            with self.network.solver(network) as solver:
                solutions = [solver.solve(each, _SETTLED_M) for each in draws]
        except Unsound as error:
            raise NotChecked(error.reason) from None
        return [_state(each, levels) for each in solutions]

    def heaviest(self, pump: Source | Booster) -> list[State]:
        """Return the state in which a pump gives the most, and then the other shifts that come near that."""
        states = self.at_design_flow(pump)
        most = states[0][1]
        if most < -NO_FLOW_LPS or (isinstance(pump, Booster) and most <= 0):
            raise NotChecked(say("gap.not-pumping", pump=pump.id))
        return [states[0][0], *(state for state, flow in states[1:_MOST_SHIFTS] if 2 * flow > most)]

    def at_design_flow(self, pump: Source | Booster | Pipe) -> list[tuple[State, float]]:
        """Each state, with what a pump then gives or a pipe carries, in L/s. The busiest is first."""
        network = self.network
        on_demand = need(network.network.demand, "demand").mode == "on_demand"
        draws = [self._same_share(pump)] if on_demand else [*network.shift_draws.values()]
        levels = {name: source.head_m for name, source in network.sources.items()}
        if network.is_plain_tree:
            sums = (network.tree.sum_upwards(each).items() for each in draws)
            states = [
                State(levels, {name: self._signed(name, flow) for name, flow in each if flow})
                for each in sums
            ]
        elif on_demand:
            net = {name: flow - (network.nodes[name].inflow_lps or 0) for name, flow in draws[0].items()}
            states = [_state(each, levels) for each in network.solving.solutions({None: net})]
        else:
            states = [_state(each.solution, levels) for each in network.heads if each.solution]
        flows = [
            state.flows.get(pump.id, 0.0)
            if not isinstance(pump, Source)
            else -self.outflows(state).get(pump.node, 0.0)
            for state in states
        ]
        return sorted(zip(states, flows, strict=True), key=lambda each: -each[1])

    def _same_share(self, pump: Source | Booster | Pipe) -> dict[str, float]:
        """Each hydrant draws that share of its installed flow which gives every pump its design flow."""
        network, tree, design = self.network, self.network.tree, self.network.summed[0].flows
        draws = {name: node.demand_lps or 0.0 for name, node in network.nodes.items()}
        members: dict[str, list[str]] = {name: [] for name in network.sources}
        beyond: dict[str, None] = {}
        for link in tree.links.values():
            members[network.source_of[link.downstream]].append(link.downstream)
            if link.upstream in beyond or (not isinstance(pump, Source) and link.id == pump.id):
                beyond[link.downstream] = None

        def share_out(flow: float, among: list[str], fed: list[str]) -> None:
            installed = {name: math.prod(installed_outlets(network.nodes[name])) for name in among}
            if total := math.fsum(installed.values()):
                share = max(flow - math.fsum(draws[name] for name in fed), 0.0) / total
                draws.update({name: draws[name] + share * each for name, each in installed.items()})

        if beyond:
            share_out(design[pump.id], [*beyond], [*beyond])
        for source, fed in members.items():
            flow = math.fsum(design[link.id] for link in tree.branches[source])
            share_out(flow, [name for name in fed if name not in beyond], fed)
        return draws
