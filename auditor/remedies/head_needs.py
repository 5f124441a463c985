"""The ways by which water reaches each node as it flows now, and the head that each node must gain.

All figures are changes from the present heads, so they hold for pumps, valves and sampled demands too.
"""

import heapq
import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.hydraulics.sizing import Reach
from auditor.hydraulics.tree import Link
from auditor.study.common.limits import TOLERANCE
from auditor.study.common.missing_data import known
from auditor.study.network.flows import Heads
from auditor.study.network.study import NetworkStudy
from schemas.kind import FarmWorks
from schemas.network import Node, Pipe

ROOT = ""
"""It stands above the sources. No node has this id."""
_MOST_LOADINGS = 24
NO_FLOOR = -1e6
_REGULATING_M = 0.01
_SPARE_HEAD_M = 0.1
"""A node that is short in a loop is given this much more, since the flows will move."""


class Need(NamedTuple):
    """What a node must gain under one loading, in m. Below zero it has so much to spare."""

    to_pass: float
    to_be_no_worse: float
    to_have_water: float = NO_FLOOR
    """For a hydrant that cannot pass, but can be kept from running dry."""


def feeding_tree(network: NetworkStudy, last: Sequence[Collection[str]] = ()) -> list[Link]:
    """Return for each node the link that brings it the most water, each after the one that feeds it.

    The links in `last` are taken only where no other way leads, and those of its last part the least.
    """
    if network.is_plain_tree:
        return [*(Link("", ROOT, name) for name in network.sources), *network.tree.links.values()]
    busiest = max(network.heads, key=lambda each: sum(each.loading.flows.values())).loading
    held = regulated(network)
    waiting = [(0, -math.inf, Link("", ROOT, name)) for name in sorted({*network.sources, *held})]
    reached: dict[str, Link] = {}
    while waiting:
        *_, link = heapq.heappop(waiting)
        if link.downstream in reached:
            continue
        reached[node := link.downstream] = link
        for name, upstream, downstream in network.links_at[node]:
            is_outwards = (upstream == node) != (name in busiest.reversed)
            flow = busiest.flows.get(name, math.inf if name not in network.closed else 0.0)
            other = downstream if upstream == node else upstream
            put_off = max((at for at, names in enumerate(last, 1) if name in names), default=0)
            heapq.heappush(waiting, (put_off, -flow if is_outwards else flow, Link(name, node, other)))
    return [*reached.values()]


def regulated(network: NetworkStudy) -> dict[str, str]:
    """Return the outlet of each reducing valve that holds its setting, with its inlet."""
    found = {}
    for valve in network.network.regulators:
        setting = network.nodes[valve.to_node].elevation_m + (valve.pressure_m or 0)
        heads = (each.at.get(valve.to_node, math.inf) for each in network.heads)
        if valve.type == "prv" and all(abs(head - setting) < _REGULATING_M for head in heads):
            found[valve.to_node] = valve.from_node
    return found


class HeadNeeds:
    def __init__(
        self, ctx: Context, first: Context, judged: Collection[tuple[str, str]], least_pressure: float
    ) -> None:
        """`first` is the design with its first sizes. `judged` has the elements whose pressure counts."""
        self._ctx, self._network, self._judged, self._least = ctx, ctx.network, judged, least_pressure
        self._first = {heads.loading.shift: heads.at for heads in first.network.heads}
        self._inlets = {inlet: outlet for outlet, inlet in regulated(self._network).items()}
        every = [dict(self._needs(heads)) for heads in self._network.heads]
        worst = Counter(
            max(range(len(every)), key=lambda at: every[at].get(name, (-math.inf,))[0])
            for name in (self._network.nodes if len(every) > _MOST_LOADINGS else ())
        )
        kept = sorted(at for at, _ in worst.most_common(_MOST_LOADINGS)) if worst else range(len(every))
        self.loadings: list[Heads] = [self._network.heads[at] for at in kept]
        self.by_loading: list[Mapping[str, Need]] = [every[at] for at in kept]
        self.out_of_reach: set[str] = set()
        """The nodes and pipes that even the widest sizes leave short. `floors` finds them."""

    def floors(self, reaches: Sequence[Reach]) -> tuple[list[Reach], list[dict[str, float]]]:
        """Return the reaches with their summits, and the least gain of each node under each loading.

        Every head is highest with the widest sizes. A place that they cannot mend only must get no worse.
        """
        best = {ROOT: [0.0] * len(self.loadings)}
        floors, with_summits = [dict[str, float]() for _ in self.loadings], []
        for reach in reaches:
            name, upstream, end = reach.link
            widest = min(reach.options, key=lambda each: sum(each.losses)).losses
            way = [*zip(best[upstream], widest, strict=True)]
            best[end] = [gain - loss for gain, loss in way]
            for own, needs, most in zip(floors, self.by_loading, best[end], strict=True):
                own[end] = self._floor(needs[end], most, end) if end in needs else NO_FLOOR
            pipe = self._network.pipes.get(name)
            summits = [
                (share, self._floor(need, min(gain - share * loss for gain, loss in way), name))
                for share, need in (self._along(pipe, upstream) if pipe and pipe.profile else ())
            ]
            with_summits.append(reach._replace(summits=summits))
        return with_summits, floors

    def _floor(self, need: Need, most: float, name: str) -> float:
        if need.to_pass > most + TOLERANCE:
            self.out_of_reach.add(name)
        wanted = need.to_pass
        if name in self.out_of_reach:
            wanted = max(need.to_be_no_worse, need.to_have_water if need.to_have_water <= most else NO_FLOOR)
        is_spared = wanted > TOLERANCE and not self._network.is_plain_tree
        return min(wanted + _SPARE_HEAD_M * is_spared, most)

    def _needs(self, heads: Heads) -> Iterator[tuple[str, Need]]:
        first = self._first.get(heads.loading.shift, {})
        for name, head in heads.at.items():
            if (node := self._network.nodes.get(name)) is None or name in self._network.sources:
                continue
            floor, before = node.elevation_m + self._least, first.get(name, head)
            if not any(("pipe", link.id) in self._judged for link in self._network.links_at[name]):
                floor = min(floor, before)
            dry = floor
            if node.is_hydrant and any(each is heads for each in self._while_open(name)):
                floor = max(floor, self._hydrant_floor(node, before))
            elif node.is_hydrant and heads.intervals and (sampled := self._while_open(name)):
                # Under random demands a hydrant's head is lower while it is open.
                lower = head - sampled[0].at[name] - sampled[0].errors(name)[0]
                floor = max(floor, self._hydrant_floor(node, before - lower) + lower)
            if name in self._inlets:
                floor = max(floor, min(heads.at[self._inlets[name]] + _REGULATING_M, head))
            yield name, Need(floor - head, min(floor, before) - head, dry - head)

    def _while_open(self, name: str) -> list[Heads]:
        return known(self._network.heads_while_open, name) or []

    def _hydrant_floor(self, node: Node, before: float) -> float:
        if ("node", node.id) not in self._judged or node.required_pressure_m is None:
            return before
        floors = (self._floor_for(works, node, before) for works in self._ctx.works_at.get(node.id, ()))
        return max([node.elevation_m + node.required_pressure_m, *floors])

    def _floor_for(self, works: FarmWorks, node: Node, before: float) -> float:
        """Works that lack head have remedies of their own. Here they only must not get less."""
        given = known(self._ctx.available_head, works)
        needed = known(lambda: self._ctx.study_of(works).inlet_head)
        if given is None or needed is None:
            return before
        return min(before, self._network.lowest_while_open(node.id).at[node.id] + float(needed) - given)

    def _along(self, pipe: Pipe, upstream: str) -> Iterator[tuple[float, Need]]:
        """Yield each point between a pipe's ends, as a share of its length from one end, with its need."""
        _, start, end = self._network.link(pipe)
        states = [(each.at, self._first.get(each.loading.shift, each.at)) for each in self.loadings]
        states = [each for each in states if all(start in at and end in at for at in each)]
        for point in self._network.points(pipe)[1:-1] if states else ():
            share, floor = point.distance / pipe.length_m, point.elevation + self._least
            heads = [[at[start] + share * (at[end] - at[start]) for at in each] for each in states]
            yield (
                share if upstream == start else 1 - share,
                Need(
                    max(floor - now for now, _ in heads),
                    max(min(floor, before) - now for now, before in heads),
                ),
            )
