"""The collective network: direction, flow and working pressure."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple, cast

from auditor import hydraulics
from auditor.hydraulics.tree import Link, Tree
from auditor.study.common.changes import Topic
from auditor.study.common.conditions import MOST_TERMS, Conditions, size_of, velocity
from auditor.study.common.missing_data import NotChecked, known, missing, need, once
from auditor.study.network.flows import (
    SUMMED_FLOW,
    Heads,
    Interval,
    Loading,
    by_hour,
    installed_outlets,
    loadings,
    node_draws,
)
from auditor.study.network.layout import Layout, Point
from auditor.study.network.lengths import Spans
from auditor.study.network.losses import PipeLosses
from auditor.study.network.many_demands import ManyDemands
from auditor.study.network.sampled_loops import SampledState, design_state
from auditor.study.network.sampling import Sampler
from auditor.study.network.solving import SOLVED_FLOW, Solving
from auditor.study.network.standby import Standby
from auditor.study.network.statics import StaticPressures
from auditor.study.network.zones import Duty
from schemas.links import Booster
from schemas.network import Network, Node, Pipe, Source
from schemas.text import Figure, Formula, say

PRESSURE = Formula("step.working-pressure", "P", "{H0} − {sum_h} − {z}", "m")
PATH_LOSS = Formula("step.path-loss", "Σh", "", "m")
SOLVED_PRESSURE = Formula("step.working-pressure", "P", "{H} − {z}", "m")
SOLVED_HEAD = Formula("step.solved-head", "H", "", "m")
NO_PRESSURE = Formula("step.no-water", "P", "", "m")
PIPE_LOSS = Formula("step.pipe-loss", "h", "{hf}·(1 + {cl}/100)", "m")
LOSS = Formula("step.pipe-loss", "h", "", "m")


class LeastPressure(NamedTuple):
    """Where and when a pipe's working pressure is lowest."""

    head: float
    point: Point
    loading: Loading


class Delivery(NamedTuple):
    """What a hydrant gives, in L/s. A steady draw counts as one outlet."""

    outlets: int
    one_lps: float
    """Through one outlet, with the others shut."""
    total_lps: float


class NetworkStudy:
    """It holds the layout, the losses and the static pressures, and offers their members as its own."""

    def __init__(self, network: Network, setting: Conditions) -> None:
        self.network, self.setting = network, setting

        layout = self.layout = Layout(network, setting.variant)
        self.nodes, self.pipes, self.sources = layout.nodes, layout.pipes, layout.sources
        self.tree, self.looped, self.closed = layout.tree, layout.looped, layout.closed
        self.is_own, self.link, self.pipes_at = layout.is_own, layout.link, layout.pipes_at
        self.on_branch, self.need_branch = layout.on_branch, layout.need_branch
        self.feeder, self.branches = layout.feeder, layout.branches
        self.points, self.levels, self.levels_of = layout.points, layout.levels, layout.levels_of

        losses = self._losses = PipeLosses(network, setting)
        self.gradient, self.kind_of = losses.gradient, losses.kind_of
        self.line_loss, self.loss = losses.line_loss, losses.loss

        self.solving = Solving(layout, losses)
        self.solver, self.stations, self.tanks = (
            self.solving.solver,
            self.solving.stations,
            self.solving.tanks,
        )

        statics = self.statics = StaticPressures(layout, setting, self._pumped_heads, self._duty)
        self.static_head, self.static_head_at = statics.static_head, statics.static_head_at
        self.static_pressure, self.static_at = statics.static_pressure, statics.static_at
        self.standby = Standby(layout)
        self.velocity = layout.remembering(self._velocity)
        self._busiest: dict[tuple[str, bool], Loading] = {}

    def _pumped_heads(self) -> dict[str, float]:
        """At the outlet of each pump whose highest head is stated, not read from its curve."""
        outlets = [pump.to_node for pump in self.network.pumps if pump.max_head_m is not None]
        try:
            states = [each.true_heads for each in self.heads] if outlets else []
        except NotChecked:
            return {}
        solved = {name: [each[name] for each in states if name in each] for name in outlets}
        return {name: max(heads) for name, heads in solved.items() if heads}

    def _duty(self, pump: Source | Booster) -> Duty:
        if isinstance(pump, Source):
            return Duty((known(self.outflow, pump) or 0.0) / need(pump.pump, "pump").running)
        points = [
            Duty(flows[pump.id], at[pump.to_node] - at[pump.from_node])
            for each in known(lambda: self.heads) or ()
            for flows, at in [
                (each.solution.device_flows if each.solution else each.loading.flows, each.true_heads)
            ]
            if flows.get(pump.id) and pump.from_node in at and pump.to_node in at
        ]
        return max(points, default=Duty())

    @once
    def links_at(self) -> dict[str, list[Link]]:
        return self.layout.links_at

    @once
    def source_of(self) -> dict[str, str]:
        return self.layout.source_of

    @once
    def outwards(self) -> list[Pipe]:
        return self.layout.outwards

    @once
    def spans(self) -> Spans:
        return self.setting.study(
            "spans", Topic.NODES | Topic.LEVELS | Topic.SOURCES, 0.2, partial(Spans, self.layout)
        )

    @once
    def local_losses(self) -> float:
        return self._losses.local_losses

    @once
    def draws_are_fixed(self) -> bool:
        """No outflow depends on pressure and nothing flows in, so a branch carries the sum of its demands."""
        return self.setting.study("fixed draws", Topic.NONE, 0, self._has_fixed_draws)

    def _has_fixed_draws(self) -> bool:
        return not (
            any(node.emitter_lps or node.inflow_lps for node in self.network.nodes)
            or any(min(each.demands_lps.values(), default=0) < 0 for each in self.network.periods)
            or any(pipe.leak_area_mm2 or pipe.leak_expansion_mm2 for pipe in self.network.pipes)
        )

    @once
    def is_plain_tree(self) -> bool:
        """Heads then follow from the losses directly. Any other network goes through EPANET."""
        return self.setting.study("plain tree", Topic.SOURCES, 0, self._is_plain_tree)

    def _is_plain_tree(self) -> bool:
        return self.draws_are_fixed and not (
            self.looped
            or self.network.devices
            or self.network.controls
            or any(
                pipe.check_valve or (pipe.closed and pipe.id in self.tree.links)
                for pipe in self.network.pipes
            )
            or any(each.heads_m or each.closed or each.settings for each in self.network.periods)
            or any(map(self.tanks.empty_in, self.network.periods))
        )

    def line_bore(self, node_id: str, pipe: Pipe) -> float:
        """The bore of the line that leaves a node by a pipe, beyond any short piece at its start."""
        reach, leg = self.setting.constant("short_piece_m"), None
        if pipe.length_m >= reach:
            return size_of(pipe).bore_mm
        for leg in self.layout.line_from(node_id, pipe):
            if leg.start_m + leg.pipe.length_m >= reach:
                break
        return size_of(leg.pipe if leg else pipe).bore_mm

    def has_fixed_flow(self, pipe: Pipe) -> bool:
        """Whether its flow is the same whatever the sizes of the pipes."""
        return self.draws_are_fixed and pipe.id not in self.looped

    @once
    def summed(self) -> list[Loading]:
        """The flows that demands alone give, which are right on branches."""
        network = self.network
        if network.run_fails_at_h is not None:
            raise NotChecked(say("gap.run-fails", hour=network.run_fails_at_h))
        sums = partial(
            loadings, self.tree, self.nodes, need(network.demand, "demand"), self.setting, network.periods
        )
        return self.setting.study("summed flows", Topic.NONE, 1, sums)

    @once
    def _on_demand_with_loops(self) -> bool:
        return bool(self.looped) and need(self.network.demand, "demand").mode == "on_demand"

    @once
    def _in_periods(self) -> bool:
        return bool(self.network.periods) and need(self.network.demand, "demand").mode == "fixed"

    @once
    def loadings(self) -> list[Loading]:
        if not self.is_plain_tree:
            return [heads.loading for heads in self.heads]
        if not self.tree.chords:
            return self.summed
        shut = dict.fromkeys(self.tree.chords, SUMMED_FLOW(0.0))
        return [each._replace(flows={**shut, **each.flows}) for each in self.summed]

    def busiest(self, pipe: Pipe) -> Loading:
        # A branch's flow needs no solution of the rest.
        is_summed = self._on_demand_with_loops and self.has_fixed_flow(pipe) and self.on_branch(pipe)
        loadings = self.summed if is_summed else self.loadings
        if len(loadings) == 1:
            return loadings[0]
        if (key := (pipe.id, is_summed)) not in self._busiest:
            self._busiest[key] = max(loadings, key=lambda loading: loading.flows[pipe.id])
        return self._busiest[key]

    def flow(self, pipe: Pipe) -> Figure:
        """Its highest design flow, in L/s."""
        return self.busiest(pipe).flows[pipe.id]

    def _velocity(self, pipe: Pipe) -> Figure:
        return velocity(self.flow(pipe), size_of(pipe).bore_mm)

    def direction(self, pipe: Pipe) -> int:
        """1 if water runs as `link` has it, −1 if against, and 0 if both ways or, in a loop, neither."""
        if self.has_fixed_flow(pipe) and self.on_branch(pipe):
            return 1
        if pipe.id in self.busiest(pipe).both_ways:
            return 0
        ways = {
            -1 if pipe.id in loading.reversed else 1 for loading in self.loadings if loading.flows[pipe.id]
        }
        return sum(ways) if ways or not self.on_branch(pipe) else 1

    def design_loss(self, pipe: Pipe) -> Figure:
        """The loss at its highest design flow, with its working."""
        loss = self.loss(pipe, self.flow(pipe))
        if pipe.roughness_mm is None or pipe.minor_loss_k:
            return LOSS(loss)
        friction = self.setting.friction_loss(
            self.flow(pipe), size_of(pipe).bore_mm, pipe.roughness_mm, pipe.length_m
        )
        return PIPE_LOSS(loss, hf=friction, cl=self.local_losses)

    @once
    def heads(self) -> list[Heads]:
        return self.setting.study("heads", Topic.HEADS, 0, self._heads)

    def _heads(self) -> list[Heads]:
        if self.network.stand_ins:
            raise missing(self.network.stand_ins[0])
        if not self.is_plain_tree:
            return [self._sampled.overall] if self._on_demand_with_loops else self._solved()
        self.setting.spend(len(self.loadings) / 2)
        rough = [pipe for pipe in self.network.pipes if pipe.friction_key and not pipe.closed]
        supplies = {node: source.head_m for node, source in self.sources.items()}
        return [
            Heads(
                loading,
                self.tree.fall_downwards(supplies, {p.id: self.loss(p, loading.flows[p.id]) for p in rough}),
            )
            for loading in self.loadings
        ]

    @once
    def _sampled(self) -> SampledState:
        return self.setting.study(
            "sampled state", Topic.HEADS, 0, lambda: design_state(self.sampler, self.summed[0], self.loss)
        )

    def draws(self) -> dict[str | None, dict[str, float]]:
        """What each node takes in L/s, by shift. On demand, it is what leaves each pipe its design flow."""
        if self._on_demand_with_loops:
            raise NotChecked("gap.clement-in-loop")
        if self._in_periods:
            return {hour: dict(period.demands_lps) for hour, period in by_hour(self.network.periods).items()}
        found = {}
        for loading in self.summed:
            draws = {node.id: -node.inflow_lps for node in self.network.nodes if node.inflow_lps}
            for link in self.tree.links.values():
                onwards = sum(loading.flows[branch.id] for branch in self.tree.branches[link.downstream])
                draws[link.downstream] = draws.get(link.downstream, 0.0) + round(
                    loading.flows[link.id] - onwards, 9
                )
            found[loading.shift] = draws
        return found

    def _solved(self) -> list[Heads]:
        draws, found = self.setting.study("draws", Topic.NONE, 0, self.draws), []
        exact = self.tree.links.keys() - self.looped if self.draws_are_fixed else set()
        forwards = self.layout.forwards
        solutions = self.solving.solutions(draws)
        # A station towards a tank gives the flow of its curve, and no more head than is stated for it.
        held = self.solving.solutions(draws, held=True) if self.stations.towards_tanks else solutions
        for summed, solution, lower in zip(self.summed, solutions, held, strict=True):
            flows = {
                name: summed.flows[name] if name in exact else SOLVED_FLOW(abs(flow))
                for name, flow in solution.flows.items()
            }
            backwards = frozenset(
                name for name, flow in solution.flows.items() if (flow < 0) == (name in forwards)
            )
            found.append(Heads(Loading(summed.shift, flows, backwards), lower.heads, solution))
        return found

    @once
    def sampler(self) -> Sampler:
        return Sampler(self, self._losses, ManyDemands(self.solving, self._losses))

    @once
    def _first_pipe_without_roughness(self) -> dict[str, str]:
        """For each node that has one on its way from the source."""
        found: dict[str, str] = {}
        for link in self.tree.links.values():
            if link.upstream in found or not self.pipes[link.id].friction_key:
                found[link.downstream] = found.get(link.upstream, link.id)
        return found

    def lowest_heads(self, node_id: str) -> Heads:
        """The loading that leaves a node the least pressure."""
        lowest = None
        for heads in self.heads:
            if node_id in heads.at and (lowest is None or heads.at[node_id] < lowest.at[node_id]):
                lowest = heads
        if lowest is None and self.is_plain_tree:
            raise missing("roughness_mm", self._first_pipe_without_roughness[node_id])
        if lowest is None:
            raise NotChecked("gap.isolated")
        return lowest

    def pressure(self, node: Node) -> Figure:
        """Its lowest working pressure, in m."""
        return self._pressure(node, self.lowest_heads(node.id))

    @once
    def shift_draws(self) -> dict[str | None, dict[str, float]]:
        """What each hydrant is set to draw, in L/s: in each shift, or in fixed mode. On demand, nothing."""
        demand = need(self.network.demand, "demand")
        return {} if demand.mode == "on_demand" else node_draws(self.nodes, demand, self.network.periods)

    def heads_while_open(self, node_id: str) -> list[Heads]:
        """Those of the shifts in which a hydrant draws; or all, if it draws in none."""
        self.lowest_heads(node_id)
        if self._on_demand_with_loops:
            if node_id not in self._sampled.while_open.at:
                raise NotChecked("gap.seldom-open")
            return [self._sampled.while_open]
        reached = [each for each in self.heads if node_id in each.at]
        if len(self.heads) == 1 or self.nodes[node_id].emitter_lps:
            return reached
        return [each for each in reached if self.shift_draws[each.loading.shift].get(node_id)] or reached

    def lowest_while_open(self, node_id: str) -> Heads:
        if len(self.heads) == 1 and not self._on_demand_with_loops:
            return self.lowest_heads(node_id)
        return min(self.heads_while_open(node_id), key=lambda heads: heads.at[node_id])

    def supply_pressure(self, node: Node) -> Figure:
        """A hydrant's lowest working pressure while it is open, in m."""
        if node.id in self.tanks.starved:
            return NO_PRESSURE(0.0)
        return self._pressure(node, self.lowest_while_open(node.id))

    def delivery(self, node: Node) -> Delivery:
        """On demand its installed flow, and otherwise no more than it draws in the solution."""
        count, each = installed_outlets(node)
        steady = node.demand_lps or 0.0
        if node.emitter_lps:
            steady += node.emitter_lps * max(self.pressure(node), 0.0) ** self.network.emitter_exponent
        if not count:
            need(node.emitter_lps or node.demand_lps, "outlets")
            return Delivery(1, steady, steady)
        demand = need(self.network.demand, "demand")
        drawn = steady if demand.mode == "fixed" else count * each
        if demand.mode == "fixed":
            need(node.emitter_lps or node.demand_lps, "demand_lps")
        elif demand.mode == "scheduled":
            drawn = max(draws.get(node.id, 0.0) for draws in self.shift_draws.values()) - (
                node.demand_lps or 0.0
            )
        return Delivery(count, min(each, drawn), min(count * each, drawn))

    def _pressure(self, node: Node, heads: Heads) -> Figure:
        head = heads.at[node.id]
        if not self.is_plain_tree:
            return SOLVED_PRESSURE(head - node.elevation_m, H=SOLVED_HEAD(head), z=node.elevation_m)
        supply = self.sources[self.source_of[node.id]].head_m
        return PRESSURE(
            head - node.elevation_m,
            H0=supply,
            sum_h=PATH_LOSS.as_sum(supply - head, partial(_path_loss, self.tree, node.id, heads.at)),
            z=node.elevation_m,
        )

    def head_errors(self, node_id: str) -> Interval:
        """How far below and above it a sampled head may truly lie."""
        return self.heads[0].errors(node_id)

    def supply_errors(self, node_id: str) -> Interval:
        """The same for a hydrant's head while it is open."""
        return self.lowest_while_open(node_id).errors(node_id) if self._on_demand_with_loops else (0.0, 0.0)

    def velocity_errors(self, pipe: Pipe) -> Interval:
        loading = self.busiest(pipe)
        if pipe.id not in loading.intervals:
            return 0.0, 0.0
        low, high = loading.intervals[pipe.id]
        per_lps = hydraulics.velocity(1e-3, size_of(pipe).bore_mm / 1000)
        return (low - loading.flows[pipe.id]) * per_lps, (high - loading.flows[pipe.id]) * per_lps

    def least_pressure(self, pipe: Pipe) -> LeastPressure:
        """Over its whole profile and every loading. The head falls evenly along it."""
        return min(self.least_pressures(pipe), key=lambda each: each.head - each.point.elevation)

    def least_pressures(self, pipe: Pipe) -> Iterator[LeastPressure]:
        """At each point of its profile."""
        (_, upstream, downstream), length = self.link(pipe), pipe.length_m
        # A part that is shut off for some hours has no head in them.
        states = [
            (at[upstream], at[downstream] - at[upstream], loading)
            for loading, at, _, _ in self.heads
            if upstream in at and downstream in at
        ]
        if not states:
            self.lowest_heads(downstream)
            self.lowest_heads(upstream)
            raise NotChecked("gap.isolated")
        for point in self.points(pipe):
            share, least = point.distance / length, None
            for start, change, loading in states:
                if least is None or start + change * share < least.head:
                    least = LeastPressure(start + change * share, point, loading)
            yield cast(LeastPressure, least)

    def outflow(self, source: Source) -> float:
        """The highest design flow that leaves a source, in L/s, with what is drawn at its own node."""
        leaving = self.pipes_at(source.node)
        if len(leaving) < len(self.links_at[source.node]):
            raise NotChecked("gap.device-at-source")
        for pipe in leaving:
            self.busiest(pipe)

        def away(pipe: Pipe, loading: Loading) -> float:
            outwards = (self.link(pipe).upstream == source.node) != (pipe.id in loading.reversed)
            return loading.flows[pipe.id] if outwards else -loading.flows[pipe.id]

        own = self.own_draw(source.node)
        return own + max(0.0, *(sum(away(pipe, loading) for pipe in leaving) for loading in self.loadings))

    def own_draw(self, node_id: str) -> float:
        """Return what a node takes with all its outlets open, in L/s."""
        count, each = installed_outlets(node := self.nodes[node_id])
        return count * each + (node.demand_lps or 0.0)

    @once
    def irrigated_area(self) -> float:
        """In ha: as stated, but no less than the hydrants' areas add up to."""
        areas, stated = (
            [node.area_ha for node in self.nodes.values() if node.is_hydrant],
            self.network.water_needs.area_ha,
        )
        if stated is None and (None in areas or not areas):
            raise missing("water_needs.area_ha")
        return max(stated or 0.0, sum(filter(None, areas)))


def _path_loss(tree: Tree, node_id: str, at: Mapping[str, float], total: float) -> Figure:
    """Return the loss on the way to a node with a term for each pipe, unless they are too many to read."""
    path: list[Link] = []
    while (link := tree.feeder.get(node_id)) and len(path) <= MOST_TERMS:
        path.insert(0, link)
        node_id = link.upstream
    if not 1 < len(path) <= MOST_TERMS:
        return PATH_LOSS(total)
    terms = {f"h{number}": at[link.upstream] - at[link.downstream] for number, link in enumerate(path, 1)}
    expression = " + ".join(f"{{{name}}}" for name in terms)
    return PATH_LOSS._replace(expression=expression, given=", ".join(link.id for link in path))(
        total, **terms
    )
