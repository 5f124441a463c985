"""Random demands on a network, and the heads that they leave. Each array runs over the demands."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from auditor.hydraulics.service import Floats, binomial
from auditor.hydraulics.tree import Tree
from auditor.study.common.changes import Topic
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotApplicable, need, need_number, once
from auditor.study.network.flows import installed_outlets
from auditor.study.network.losses import PipeLosses
from auditor.study.network.many_demands import ManyDemands, Solved
from schemas.network import Network, Node, Pipe, Source

Counts = Mapping[str, NDArray[Any]]
"""Open outlets, by node."""

_MOST_CELLS = 2**24
"""Nodes times demands held at once."""
_LONGEST_TABLE = 200


class Drawn(Protocol):
    """What a sampler needs of a network's study."""

    network: Network
    setting: Conditions
    nodes: dict[str, Node]
    pipes: dict[str, Pipe]
    sources: dict[str, Source]
    tree: Tree

    @property
    def is_plain_tree(self) -> bool: ...
    @property
    def draws_are_fixed(self) -> bool: ...


class Sampler:
    def __init__(self, network: Drawn, losses: PipeLosses, many: ManyDemands) -> None:
        demand = need(network.network.demand, "demand")
        if demand.mode != "on_demand":
            raise NotApplicable("none.on-demand")
        self.network, self._pipe_losses, self.many = network, losses, many
        self.probability = need_number(demand, "demand", "probability")
        installed = ((name, installed_outlets(node)) for name, node in network.nodes.items())
        self.outlets = {name: each for name, each in installed if each[0]}
        self.steady = {name: node.demand_lps for name, node in network.nodes.items() if node.demand_lps}
        flows = {flow for _, flow in self.outlets.values()}
        self.equal = len(flows) <= 1
        self.unit = (
            max(flows, default=1.0) if self.equal else math.gcd(*(round(1e6 * flow) for flow in flows)) / 1e6
        )
        """A flow in L/s of which every outlet's is a whole multiple."""
        self.batch = max(_MOST_CELLS // len(network.nodes), 1)
        self._tables: dict[tuple[object, ...], list[float]] = {}

    def generator(self) -> np.random.Generator:
        return np.random.default_rng(abs(int(self.network.setting.constant("demand_seed"))))

    def draw(self, samples: int, random: np.random.Generator | None = None) -> Iterator[tuple[int, Counts]]:
        """Batches of demands, each with its size. Nodes go by id, so that a file's order changes nothing."""
        random, most = random or self.generator(), self.batch
        for done in range(0, samples, most):
            size, counts = min(most, samples - done), dict[str, NDArray[Any]]()
            for name, (installed, _) in self.outlets.items():
                if installed > 20:
                    counts[name] = random.binomial(installed, self.probability, size).astype(np.uint16)
                    continue
                # Setting raw bits against the cumulative chances is many times as quick for a few outlets.
                bits = random.bit_generator.random_raw(size // 2 + size % 2).view(np.uint32)[:size]
                opened = np.zeros(size, np.uint8)
                for threshold in _thresholds(installed, self.probability):
                    opened += (bits >= threshold).view(np.uint8)
                counts[name] = opened
            for fed in self.many.layout.fed_by_loops:
                self._open_more([name for name in fed if name in counts], counts, random)
            yield size, counts

    def _open_more(self, names: list[str], counts: Counts, random: np.random.Generator) -> None:
        """Open outlets of these nodes at random, in each demand that has fewer than the additive ones."""
        demand, installed = (
            need(self.network.network.demand, "demand"),
            sum(self.outlets[name][0] for name in names),
        )
        least = min(demand.additive_outlets or 0, installed)
        if not least:
            return
        opened = np.array([counts[name] for name in names]).sum(0, np.int64)
        short = np.flatnonzero(opened < least)
        wanted, shut_elsewhere = least - opened[short], installed - opened[short]
        for name in names if len(short) else ():
            shut = self.outlets[name][0] - counts[name][short].astype(np.int64)
            shut_elsewhere -= shut
            more = random.hypergeometric(shut, shut_elsewhere, wanted)
            counts[name][short] += more.astype(counts[name].dtype)
            wanted -= more

    def draw_exactly(self, names: Sequence[str], totals: NDArray[np.int32]) -> Counts:
        """Demands in which just so many of these nodes' outlets are open, every choice being as likely."""
        random, left, counts = self.generator(), totals.astype(np.float32), {}
        remaining = sum(self.outlets[name][0] for name in names)
        for name in names:
            before = left.copy()
            for _ in range(self.outlets[name][0]):
                left -= random.random(len(left), np.float32) * remaining < left
                remaining -= 1
            counts[name] = (before - left).astype(np.uint8 if self.outlets[name][0] < 256 else np.uint16)
        return counts

    @once
    def steady_flows(self) -> Mapping[str, float]:
        return self.network.tree.sum_upwards(self.steady)

    def flows(self, counts: Counts, size: int) -> Iterator[tuple[str, NDArray[Any]]]:
        """What the outlets draw through each link of a tree, in `unit`s, from the far ends inwards."""
        tree, below = self.network.tree, dict[str, NDArray[Any]]()
        kind = np.min_scalar_type(
            -1 - sum(round(count * flow / self.unit) for count, flow in self.outlets.values())
        )
        for link in reversed(tree.links.values()):
            name = link.downstream
            flow = counts[name].astype(kind) if name in counts else np.zeros(size, kind)
            if not self.equal and name in counts:
                flow *= round(self.outlets[name][1] / self.unit)
            for branch in tree.branches[name]:
                flow += below.pop(branch.id)
            below[link.id] = flow
            yield link.id, flow

    def heads(self, counts: Counts, size: int) -> Iterator[tuple[str, Floats]]:
        """Each node's, once."""
        if self.network.is_plain_tree:
            return self._on_tree(counts, size)
        return zip(self.many.nodes, self.solved(counts, size).heads, strict=True)

    def _on_tree(self, counts: Counts, size: int) -> Iterator[tuple[str, Floats]]:
        network, flows = self.network, dict(self.flows(counts, size))
        for source in network.sources.values():
            head = np.full(size, source.head_m)
            yield source.node, head
            waiting = [(link, head) for link in network.tree.branches[source.node]]
            while waiting:
                link, above = waiting.pop()
                head = self._losses(network.pipes[link.id], flows.pop(link.id))
                np.subtract(above, head, out=head)
                yield link.downstream, head
                waiting += [(branch, head) for branch in network.tree.branches[link.downstream]]

    def _losses(self, pipe: Pipe, units: NDArray[Any]) -> Floats:
        """Looked up by the count of open outlets, in a table that pipes of one kind share."""
        network, steady, most = self._pipe_losses, self.steady_flows[pipe.id], int(units.max())
        if most > _LONGEST_TABLE:
            least = int(units.min())
            grid = np.linspace(least, most, min(most - least + 1, _LONGEST_TABLE)).tolist()
            losses = [network.loss(pipe, steady + each * self.unit) for each in grid]
            if len(grid) > most - least:
                return np.take(np.array(losses, np.float64), units.astype(np.intp) - least)
            return np.asarray(np.interp(units, grid, losses))
        table = self._tables.setdefault((network.kind_of(pipe), steady), [])
        table += [
            network.loss(pipe, steady + each * self.unit) / pipe.length_m
            for each in range(len(table), most + 1)
        ]
        return np.take(
            np.array(table[: most + 1], np.float64) * pipe.length_m, units.astype(np.intp), mode="wrap"
        )

    @once
    def samples(self) -> int:
        setting = self.network.setting
        name = (
            "demand_samples" if self.network.is_plain_tree or self.many.is_quick else "solved_demand_samples"
        )
        samples = max(int(setting.constant(name)), 1)
        setting.assume("assume.sampled", count=samples, seed=int(setting.constant("demand_seed")))
        return samples

    def solved(self, counts: Counts, size: int) -> Solved:
        nodes = self.network.nodes.values()
        draws = np.repeat([[(node.demand_lps or 0.0) - (node.inflow_lps or 0.0)] for node in nodes], size, 1)
        for name, opened in counts.items():
            draws[self.many.nodes[name]] += opened * self.outlets[name][1]
        return self.many.solve(draws)

    def solved_batches(self) -> Iterator[Solved]:
        """Those of `draw(samples)`. They are remembered for variants of the design that draw the same."""
        if self.samples > self.batch:
            yield from (self.solved(counts, size) for size, counts in self.draw(self.samples))
            return
        yield self.network.setting.study("solved demands", Topic.HEADS, 0, self._solved_at_once)

    def _solved_at_once(self) -> Solved:
        self.network.setting.budget.allow(self.many.cost_of(self.samples))
        ((size, counts),) = self.draw(self.samples)
        return self.solved(counts, size)

    def all_heads(self) -> Iterator[tuple[int, Counts, Iterator[tuple[str, Floats]]]]:
        """Batch by batch, over all the samples."""
        solved = None if self.network.is_plain_tree else self.solved_batches()
        for size, counts in self.draw(self.samples):
            yield (
                size,
                counts,
                zip(self.many.nodes, next(solved).heads, strict=True)
                if solved
                else self._on_tree(counts, size),
            )


@lru_cache(maxsize=256)
def _thresholds(installed: int, probability: float) -> list[int]:
    """The cumulative chances of open outlets, to 24 bits, on the scale of a 32-bit number."""
    steps = np.ceil(binomial(installed, probability).cumsum()[:-1].astype(np.float32) * 2**24)
    return [int(step) << 8 for step in steps if step < 2**24]
