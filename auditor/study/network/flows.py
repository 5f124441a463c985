"""Design flows of a branched network in each mode of demand (§3)."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from auditor.epanet.solver import Solution
from auditor.hydraulics import demand as clement
from auditor.hydraulics.tree import Tree
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotChecked, need, need_number
from schemas.demand import Demand, Shift
from schemas.links import Period
from schemas.network import Node
from schemas.text import Figure, Formula, say

OPEN_OUTLETS = Formula(
    "step.open-outlets", "n", "min({N}; max({A}; ceil({N}·{p} + {u}·√({N}·{p}·(1 − {p})))))", ""
)
EQUAL_FLOW = Formula("step.design-flow", "Q", "{n}·{d}", "L/s")
UNEQUAL_FLOW = Formula(
    "step.clement-unequal",
    "Q",
    "min({sum_d}; max({sum_dA}; {p}·{sum_d} + {u}·√({p}·(1 − {p})·{sum_d2})))",
    "L/s",
)
FED_FLOW = Formula("step.flow-of-fed-pipe", "Q", "", "L/s")
WITH_STEADY = Formula("step.with-steady-draw", "Qt", "{Q} + {Qs}", "L/s")
SUMMED_FLOW = Formula("step.summed-flow", "Q", "", "L/s")


class Hour(str):
    """Names a period of a model's run, as in 6:30."""


def hour_of(period: Period) -> Hour:
    minutes, seconds = divmod(round(3600 * period.hour), 60)
    return Hour(f"{minutes // 60}:{minutes % 60:02}" + f":{seconds:02}" * bool(seconds))


def by_hour(periods: Iterable[Period]) -> dict[str | None, Period]:
    found: dict[str | None, Period] = {}
    for period in periods:
        name = hour_of(period)
        while name in found:
            name = Hour(f"{name}′")
        found[name] = period
    return found


Interval = tuple[float, float]


class Loading(NamedTuple):
    """One state of demand: the design flows, or one shift's. Flows are in L/s, by pipe id."""

    shift: str | None
    flows: Mapping[str, Figure]
    reversed: frozenset[str] = frozenset()
    """The pipes in which water runs towards the nearest source."""
    both_ways: frozenset[str] = frozenset()
    """Those in which random demands send it either way."""
    intervals: Mapping[str, Interval] = {}
    """Of confidence, for the flows that are sampled."""


class Heads(NamedTuple):
    """Piezometric levels under one loading, for the nodes that the data reaches."""

    loading: Loading
    at: Mapping[str, float]
    solution: Solution | None = None
    """EPANET's, if it was needed."""
    intervals: Mapping[str, Interval] = {}
    """Of confidence, for the heads that are sampled."""

    @property
    def true_heads(self) -> Mapping[str, float]:
        """With a station towards a tank on its curve. In `at` it gives no more than its `head_m`."""
        return self.solution.heads if self.solution else self.at

    def errors(self, node_id: str) -> Interval:
        """How far below and above it a sampled head may truly lie."""
        if node_id not in self.intervals:
            return 0.0, 0.0
        low, high = self.intervals[node_id]
        return low - self.at[node_id], high - self.at[node_id]


def loadings(
    tree: Tree, nodes: Mapping[str, Node], demand: Demand, setting: Conditions, periods: Sequence[Period] = ()
) -> list[Loading]:
    if demand.mode == "on_demand":
        return [Loading(None, _on_demand(tree, nodes, demand, setting))]
    return [
        Loading(shift, {pipe: SUMMED_FLOW(flow) for pipe, flow in tree.sum_upwards(draws).items()})
        for shift, draws in node_draws(nodes, demand, periods).items()
    ]


def node_draws(
    nodes: Mapping[str, Node], demand: Demand, periods: Sequence[Period] = ()
) -> dict[str | None, dict[str, float]]:
    """What each node draws in L/s: in fixed mode, in each period of a model's run, or shift by shift."""
    if demand.mode == "fixed" and periods:
        return {
            hour: {name: flow for name, flow in each.demands_lps.items() if flow > 0}
            for hour, each in by_hour(periods).items()
        }
    if demand.mode == "fixed":
        hydrants = (node for node in nodes.values() if node.is_hydrant)
        return {None: {node.id: _fixed_draw(node) for node in hydrants}}
    shifts = need(demand.shifts, "demand.shifts")
    named = {name for shift in shifts for name in (*shift.hydrants, *shift.outlets)}
    for node in nodes.values():
        if node.id not in named and (node.outlets or (node.outlet_flow_lps and node.demand_lps is None)):
            raise NotChecked(say("gap.in-no-shift", node=node.id))
    steady = {
        node.id: node.demand_lps
        for node in nodes.values()
        if node.demand_lps and (node.outlets or node.id not in named)
    }
    draws: dict[str | None, dict[str, float]] = {}
    for number, shift in enumerate(shifts, 1):
        name = shift.id or str(number)
        while name in draws:
            name += "′"
        draws[name] = _shift_draws(shift, nodes, steady)
    return draws


def _fixed_draw(node: Node) -> float:
    return (node.demand_lps or 0.0) if node.emitter_lps else need(node.demand_lps, "demand_lps", node.id)


def _shift_draws(shift: Shift, nodes: Mapping[str, Node], steady: Mapping[str, float]) -> dict[str, float]:
    draws = dict(steady)
    for name in (*shift.hydrants, *shift.outlets):
        node = nodes[name]
        if node.outlets or node.demand_lps is None:
            running = shift.outlets.get(name, need(node.outlets, "outlets", name))
            draws[name] = steady.get(name, 0.0) + running * need(
                node.outlet_flow_lps, "outlet_flow_lps", name
            )
        else:
            draws[name] = node.demand_lps
    return draws


def installed_outlets(node: Node) -> tuple[int, float]:
    """How many outlets a node has, and the flow of each. A node with only a steady draw has none."""
    if (
        not node.is_hydrant
        or node.outlets == 0
        or (node.outlets is None and (node.demand_lps is not None or node.emitter_lps))
    ):
        return 0, 0.0
    return need(node.outlets, "outlets", node.id), need(node.outlet_flow_lps, "outlet_flow_lps", node.id)


def _on_demand(
    tree: Tree, nodes: Mapping[str, Node], demand: Demand, setting: Conditions
) -> dict[str, Figure]:
    p = need_number(demand, "demand", "probability")
    u = clement.normal_quantile(need_number(demand, "demand", "quality"))
    additive = need(demand.additive_outlets, "demand.additive_outlets")
    below: dict[str, clement.Outlets] = {}
    flows: dict[str, Figure] = {}
    for link in reversed(tree.links.values()):
        fed = [branch.id for branch in tree.branches[link.downstream]]
        own = clement.equal_outlets(*installed_outlets(nodes[link.downstream]), additive)
        outlets = below[link.id] = clement.pooled([own, *map(below.pop, fed)], additive)
        flow = _clement_figure(outlets, p, u, additive)
        largest_fed = max(map(flows.__getitem__, fed), default=0.0)
        flows[link.id] = flow if flow >= largest_fed else FED_FLOW(largest_fed)

    steady = {node.id: node.demand_lps for node in nodes.values() if node.demand_lps}
    if steady:
        setting.assume("assume.steady-draws", count=len(steady))
        for pipe, draw in tree.sum_upwards(steady).items():
            if draw:
                flows[pipe] = WITH_STEADY(flows[pipe] + draw, Q=flows[pipe], Qs=draw)
    return flows


def _clement_figure(outlets: clement.Outlets, p: float, u: float, additive: int) -> Figure:
    flow = clement.clement_flow(outlets, p, u, additive)
    if not outlets.number:
        return SUMMED_FLOW(flow)
    if outlets.equal:
        running = OPEN_OUTLETS(round(flow / outlets.smallest), N=outlets.number, A=additive, p=p, u=u)
        return EQUAL_FLOW(flow, n=running, d=outlets.smallest)
    added = sum(outlets.largest[:additive])
    return UNEQUAL_FLOW(flow, sum_d=outlets.total, sum_dA=added, sum_d2=outlets.squares, p=p, u=u)
