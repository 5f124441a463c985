"""Design flows and heads on demand in a network with loops, by the definition behind Clément's formula."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from auditor.hydraulics import normal_quantile
from auditor.hydraulics.loops import Array
from auditor.hydraulics.tree import Link
from auditor.study.common.missing_data import NotChecked, need, need_number
from auditor.study.network.flows import SUMMED_FLOW, Heads, Loading
from auditor.study.network.layout import Layout
from auditor.study.network.sampling import Sampler
from schemas.network import Pipe
from schemas.text import Formula

SAMPLED_FLOW = Formula("step.sampled-flow", "Q", "", "L/s")
_STILL_LPS = 1e-3
_MOST_DRAWN, _MOST_SOLVED = 100, 10
"""The further demands for hydrants that are seldom open, as multiples of the usual number."""


class SampledState(NamedTuple):
    overall: Heads
    while_open: Heads
    """With each hydrant's head over the demands in which it is open. One with too few of them has none."""


class _Samples(NamedTuple):
    """The solved demands. Each row is a node or a pipe, and each column is a demand."""

    heads: Array
    pipes: list[str]
    flows: Array


def design_state(sampler: Sampler, summed: Loading, loss: Callable[[Pipe, float], float]) -> SampledState:
    """A branch keeps the flow that is `summed` for it, and its heads fall from where it leaves the loop."""
    network, layout, setting = sampler.network, sampler.many.layout, sampler.network.setting
    demand = need(layout.network.demand, "demand")
    quality = need_number(demand, "demand", "quality")
    additive = need(demand.additive_outlets, "demand.additive_outlets")
    pipes = [pipe.id for pipe in layout.outwards if not (network.draws_are_fixed and layout.on_branch(pipe))]
    branches, trunks = _branches_and_trunks(layout, pipes)
    nodes = [name for name in layout.nodes if name not in branches]
    samples = _solve(sampler, nodes, pipes, quality, additive)
    z = normal_quantile(0.5 + setting.constant("confidence_percent") / 200)
    loading = _loading(layout, samples, summed, quality, z)
    highest, head, lowest = (-_quantiles(-samples.heads, quality, z)).tolist()
    sampled = dict(zip(nodes, head, strict=True))
    at = {name: each for name, each in sampled.items() if each > -math.inf}
    intervals = dict(zip(nodes, zip(lowest, highest, strict=True), strict=True))

    def lower(node: str, start: str, drop: float) -> None:
        at[node], intervals[node] = at[start] - drop, (intervals[start][0] - drop, intervals[start][1] - drop)

    largest = max((each for _, each in sampler.outlets.values()), default=0.0)
    floors = {name: min(summed.flows[name], additive * largest) for name in trunks}
    for name, extra in _trunk_losses(layout, at, floors, loss).items():
        lower(name, name, extra)
    for name, upstream, downstream in branches.values():
        if upstream in at:
            lower(downstream, upstream, loss(layout.pipes[name], loading.flows[name]))
    overall = Heads(loading, at, None, intervals)
    if samples.heads.shape[1] == 1:
        return SampledState(overall, overall)
    watched = _watched_nodes(sampler, branches, at)
    least = max(math.ceil(setting.constant("least_open_demands")), math.ceil(z**2 * quality / (1 - quality)))
    open_at, open_intervals = {name: at[name] for name in at if name not in watched}, dict(intervals)
    for name, values in _while_open(
        sampler, watched, dict(zip(nodes, samples.heads, strict=True)), least
    ).items():
        # A hydrant on a branch gains or loses what the node does at which the branch leaves the loop.
        offset = at[name] - sampled[watched[name]]
        top, middle, bottom = (offset - _quantiles(-values[None], quality, z)[:, 0]).tolist()
        open_at[name], open_intervals[name] = middle, (bottom, top)
    return SampledState(overall, Heads(loading, open_at, None, open_intervals))


def _branches_and_trunks(layout: Layout, sampled: list[str]) -> tuple[dict[str, Link], list[str]]:
    """Return the pipes with a summed flow: those of branches by their far node, and those that feed loops."""
    links, unsummed = layout.tree.links, {*sampled, *layout.closed}
    on_loops = {end for name in layout.looped for end in (links.get(name) or layout.tree.chords[name])[1:]}
    summed = [link for link in links.values() if link.id in layout.pipes and link.id not in unsummed]
    return (
        {link.downstream: link for link in summed if link.downstream not in on_loops},
        [link.id for link in summed if link.downstream in on_loops],
    )


def _solve(sampler: Sampler, nodes: list[str], pipes: list[str], quality: float, additive: float) -> _Samples:
    """Solve the sampled demands, or only one demand if so few outlets exist that all count as open."""
    rows = [sampler.many.nodes[name] for name in nodes], [sampler.many.pipes[name] for name in pipes]
    if sum(count for count, _ in sampler.outlets.values()) <= additive:
        sampler.network.setting.assume("assume.all-open")
        solved = sampler.solved({name: np.array([count]) for name, (count, _) in sampler.outlets.items()}, 1)
        heads, flows = (each[own] for each, own in zip(solved, rows, strict=True))
    else:
        sampler.network.setting.assume("assume.loops-sampled", quality=quality, count=sampler.samples)
        parts = [
            [each[own] for each, own in zip(batch, rows, strict=True)] for batch in sampler.solved_batches()
        ]
        heads, flows = (np.concatenate(each, 1) for each in zip(*parts, strict=True))
    return _Samples(heads, pipes, flows)


def _loading(layout: Layout, samples: _Samples, summed: Loading, quality: float, z: float) -> Loading:
    """Return the design flows: the sampled ones where they exist, and the summed ones elsewhere."""
    pipes, flows = samples.pipes, samples.flows
    low, flow, high = _quantiles(np.abs(flows), quality, z).tolist()
    is_forward, is_backward = (_quantiles(each, quality, z)[1] > _STILL_LPS for each in (flows, -flows))
    unsampled = dict.fromkeys(layout.tree.chords, SUMMED_FLOW(0.0)) | dict(summed.flows)
    return Loading(
        None,
        unsampled | {name: SAMPLED_FLOW(each) for name, each in zip(pipes, flow, strict=True)},
        frozenset(pipes[at] for at in np.flatnonzero(is_backward & ~is_forward)),
        frozenset(pipes[at] for at in np.flatnonzero(is_backward & is_forward)),
        dict(zip(pipes, zip(low, high, strict=True), strict=True)),
    )


def _watched_nodes(
    sampler: Sampler, branches: Mapping[str, Link], heads: Mapping[str, float]
) -> dict[str, str]:
    """Return by hydrant the sampled node whose head it follows. A source with a fixed level is left out."""
    layout = sampler.many.layout
    leaves_at = {name: name for name in layout.nodes}
    for _, upstream, downstream in branches.values():
        leaves_at[downstream] = leaves_at[upstream]
    fixed = {name for name, source in layout.sources.items() if not source.pump}
    return {
        name: leaves_at[name] for name in sampler.outlets if name in heads and leaves_at[name] not in fixed
    }


def _while_open(
    sampler: Sampler, watched: Mapping[str, str], heads: Mapping[str, Array], least: int
) -> dict[str, Array]:
    """Return by hydrant the heads at its `watched` node, in `least` or more demands that open it."""
    batches = [counts for _, counts in sampler.draw(sampler.samples)]
    found = {
        name: heads[node].compress(np.concatenate([counts[name] for counts in batches]) > 0)
        for name, node in watched.items()
    }
    random, left = sampler.generator().spawn(1)[0], _MOST_SOLVED * sampler.samples
    for _ in range(_MOST_DRAWN):
        if left <= 0 or not (short := [name for name in found if len(found[name]) < least]):
            break
        # To draw a demand costs little. Only those that open a hydrant which lacks some are solved.
        _, counts = next(sampler.draw(sampler.samples, random))
        wanted = {name: np.flatnonzero(counts[name])[: least - len(found[name])] for name in short}
        if not (size := len(chosen := np.unique(np.concatenate([*wanted.values()])))):
            continue
        solved = sampler.solved({name: each[chosen] for name, each in counts.items()}, size).heads
        for name, demands in wanted.items():
            more = solved[sampler.many.nodes[watched[name]], np.searchsorted(chosen, demands)]
            found[name] = np.concatenate([found[name], more])
        left -= size
    return {name: values for name, values in found.items() if len(values) >= least}


def _trunk_losses(
    layout: Layout,
    heads: Mapping[str, float],
    floors: Mapping[str, float],
    loss: Callable[[Pipe, float], float],
) -> dict[str, float]:
    """Return by node what its trunks lose beyond their sampled loss, with the additive outlets open."""
    extra: dict[str, float] = {}
    reducing = {each.id for each in layout.network.regulators if each.type == "prv"}
    for name, upstream, downstream in layout.tree.links.values():
        extra[downstream] = 0.0 if name in reducing else extra.get(upstream, 0.0)
        if name in floors and upstream in heads and downstream in heads:
            sampled = heads[upstream] - heads[downstream]
            extra[downstream] += max(loss(layout.pipes[name], floors[name]) - sampled, 0.0)
    return {name: each for name, each in extra.items() if each and name in heads}


def _quantiles(values: Array, quality: float, z: float) -> Array:
    """Return each row's quantile for the `quality`, between the two ends of its confidence interval."""
    count = values.shape[1]
    rank, spread = quality * count, z * math.sqrt(count * quality * (1 - quality))
    if count > 1 and rank + spread > count:
        raise NotChecked("gap.too-few-demands")
    ranks = (
        np.clip(np.ceil(np.array([rank - spread, rank, rank + spread + 1]) - 1e-9).astype(int), 1, count) - 1
    )
    return np.asarray(np.partition(values, ranks, axis=1)[:, ranks].T)
