"""Whether pipes and hydrants cope with the demands that chance brings."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from auditor.hydraulics import demand as clement
from auditor.hydraulics import normal_quantile
from auditor.hydraulics.service import Floats, service_probability, wilson
from auditor.study.common.changes import Topic
from auditor.study.common.limits import TOLERANCE
from auditor.study.common.missing_data import NotChecked, known, need, need_number, once
from auditor.study.network.study import NetworkStudy
from schemas.drawings import HeadCurves, HydrantService
from schemas.network import Node
from schemas.text import Figure, Formula

EXACT = Formula("step.service-exact", "R", "", "%")
SHARE = Formula("step.share-served", "R", "100·{m} / {n}", "%")
_PERCENTS = (10, 30, 50, 70, 90, 99)
_CURVE_FLOWS = (0.3, 0.5, 0.7, 0.85, 1.0, 1.15, 1.3)
_MOST_CURVES = 4


class Estimate(NamedTuple):
    """A share in %, with its confidence interval. `trials` is 0 if it is exact."""

    percent: Figure
    low: float
    high: float
    trials: int


@dataclass(slots=True)
class Tally:
    """One hydrant's record over the demands in which it is open."""

    opened: int = 0
    short: int = 0
    total_shortfall: float = 0.0
    least_spare: float = math.inf
    lift: float = 0.0
    """More head by this much would clearly bring it within the limit."""


class ServiceStudy:
    def __init__(self, network: NetworkStudy, wanted_percent: float | None) -> None:
        """`wanted_percent` is the reliability that a tally's `lift` reaches; without it, the whole."""
        self.network, self.setting = network, network.setting
        self._wanted = 1.0 if wanted_percent is None else wanted_percent / 100
        self.sampler = network.sampler
        self._z = normal_quantile(0.5 + self.setting.constant("confidence_percent") / 200)

    @once
    def samples(self) -> int:
        return self.sampler.samples

    def _estimate(self, served: int, trials: int) -> Estimate:
        low, high = wilson(served, trials, self._z)
        return Estimate(SHARE(100 * served / trials, m=served, n=trials), 100 * low, 100 * high, trials)

    @once
    def probability(self) -> Estimate:
        """That no pipe is asked for more than its design flow."""
        return self.setting.study("service probability", Topic.NONE, 5, self._probability)

    def _probability(self) -> Estimate:
        network, sampler = self.network, self.sampler
        if network.looped or not network.draws_are_fixed:
            raise NotChecked("gap.clement-in-loop")
        flows, steady = network.summed[0].flows, sampler.steady_flows
        most = {link: math.floor((flows[link] - steady[link]) / sampler.unit + 1e-6) for link in flows}
        if sampler.equal:
            outlets = {name: count for name, (count, _) in sampler.outlets.items()}
            percent = 100 * service_probability(network.tree, outlets, most, sampler.probability)
            return Estimate(EXACT(percent), percent, percent, 0)
        served = 0
        for size, counts in sampler.draw(self.samples):
            within = np.ones(size, bool)
            for link, units in sampler.flows(counts, size):
                within &= units <= most[link]
            served += int(np.count_nonzero(within))
        return self._estimate(served, self.samples)

    @once
    def _levels(self) -> Mapping[str, float]:
        """The head that each hydrant needs, less the tolerance of all limits."""
        return {
            name: node.elevation_m + node.required_pressure_m - TOLERANCE * (1 + node.required_pressure_m)
            for name, node in self.network.nodes.items()
            if node.required_pressure_m is not None
        }

    @once
    def tallies(self) -> Mapping[str, Tally]:
        return self.setting.study("tallies", Topic.HEADS, self.samples / 1000, self._tallies)

    def _tallies(self) -> Mapping[str, Tally]:
        levels, steady, done = self._levels, self.sampler.steady, 0
        tallies = {name: Tally() for name in levels}
        for size, counts, by_node in self.sampler.all_heads() if levels else ():
            for name, heads in by_node:
                if name in levels:
                    self._add(
                        tallies[name], heads, None if name in steady else counts.get(name), levels[name]
                    )
            done += size
            self.setting.progress(done, self.samples)
        return tallies

    def _add(self, tally: Tally, heads: Floats, counts: np.ndarray | None, level: float) -> None:
        """Without `counts` the hydrant is always open."""
        opened = len(heads) if counts is None else int(np.count_nonzero(counts))
        tally.opened += opened
        lowest = int(heads.argmin())
        # Most hydrants are never short, and at their lowest while open: then nothing need be picked out.
        if counts is not None and (heads[lowest] < level or not counts[lowest]):
            heads = heads.compress(counts > 0)
            spare = float(heads.min(initial=math.inf)) - level
        else:
            spare = float(heads[lowest]) - level
        tally.least_spare = min(tally.least_spare, spare)
        if spare == -math.inf:
            raise NotChecked("gap.isolated")
        if spare < 0:
            shortfalls = level - heads.compress(heads < level)
            tally.short += len(shortfalls)
            tally.total_shortfall += float(shortfalls.sum())
            allowed = opened * (1 - self._wanted)
            excess = len(shortfalls) - max(math.floor(allowed - self._z * math.sqrt(max(allowed, 0))) - 1, 0)
            if excess > 0:
                tally.lift = max(tally.lift, float(np.partition(shortfalls, excess - 1)[excess - 1]))

    def reliability(self, node: Node) -> Estimate:
        need(node.required_pressure_m, "required_pressure_m")
        tally = self.tallies[node.id]
        if not tally.opened:
            raise NotChecked("gap.never-open")
        return self._estimate(tally.opened - tally.short, tally.opened)

    def deficits(self, node: Node) -> tuple[float, float]:
        """(P − Pmin)/Pmin in %: at its worst, and on average over the demands that leave it short."""
        tally, required = self.tallies[node.id], node.required_pressure_m or 1.0
        return 100 * tally.least_spare / required, -100 * tally.total_shortfall / max(
            tally.short, 1
        ) / required

    def hydrants(self) -> list[HydrantService]:
        """Those that were ever open."""
        nodes = (self.network.nodes[name] for name, tally in self.tallies.items() if tally.opened)
        return [
            HydrantService(node.id, self.reliability(node).percent, *self.deficits(node)) for node in nodes
        ]

    def head_curves(self) -> Iterator[HeadCurves]:
        """Only where all heads follow a source's, metre for metre."""
        network = self.network
        if not network.draws_are_fixed or network.network.devices or network.network.controls:
            return
        if network.stations.under_random_demands:
            return
        sources = [*network.sources]
        joined = bool(network.looped) and len(sources) > 1
        for group in [sources] if joined else [[source] for source in sources[:_MOST_CURVES]]:
            if curves := known(self._curves, group):
                yield curves

    def _curves(self, sources: list[str]) -> HeadCurves | None:
        network, sampler = self.network, self.sampler
        fed = [name for name in network.nodes if network.source_of[name] in sources]
        outlets = {name: sampler.outlets[name] for name in fed if name in sampler.outlets}
        levels = {name: self._levels[name] for name in fed if name in self._levels}
        if not outlets or not levels:
            return None
        installed = sum(count for count, _ in outlets.values())
        mean = sum(count * flow for count, flow in outlets.values()) / installed
        steady = sum(sampler.steady.get(name, 0) for name in fed)
        drawn = (
            network.outflow(network.sources[sources[0]]) - steady
            if network.is_plain_tree
            else self._pooled(outlets)
        )
        totals = sorted({min(max(round(share * drawn / mean), 1), installed) for share in _CURVE_FLOWS})
        each = min(max(self.samples // 10, 100), max(sampler.batch // len(totals), 100))
        counts = sampler.draw_exactly([*outlets], np.repeat(np.array(totals, np.int32), each))
        shortfall = np.full(each * len(totals), -math.inf)
        for name, heads in sampler.heads(counts, len(shortfall)):
            if name in levels:
                is_open = name in sampler.steady or name not in counts or counts[name] > 0
                np.maximum(shortfall, levels[name] - heads, out=shortfall, where=is_open)
        head = network.sources[sources[0]].head_m
        needed = head + np.percentile(shortfall.reshape(-1, each), _PERCENTS, axis=1, method="higher")
        if not np.isfinite(needed).all():
            return None
        flows = tuple(steady + total * mean for total in totals)
        by_percent = dict(zip(_PERCENTS, map(tuple, needed.tolist()), strict=True))
        return HeadCurves(tuple(sources), flows, by_percent, (steady + drawn, head), each)

    def _pooled(self, outlets: Mapping[str, tuple[int, float]]) -> float:
        """Clément's flow for all these outlets together."""
        demand = need(self.network.network.demand, "demand")
        additive, u = demand.additive_outlets or 0, normal_quantile(need_number(demand, "demand", "quality"))
        groups = [clement.equal_outlets(*each, additive) for each in outlets.values()]
        return clement.clement_flow(clement.pooled(groups, additive), self.sampler.probability, u, additive)
