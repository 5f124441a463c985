"""Design flows and heads on demand in a network with loops, by the definition behind Clément's formula."""

import math
from collections.abc import Callable, Mapping

import numpy as np

from auditor.hydraulics import normal_quantile
from auditor.hydraulics.loops import Array
from auditor.study.common.missing_data import NotChecked, need, need_number
from auditor.study.network.flows import SUMMED_FLOW, Heads, Loading
from auditor.study.network.layout import Layout
from auditor.study.network.sampling import Sampler
from schemas.network import Pipe
from schemas.text import Formula

SAMPLED_FLOW = Formula("step.sampled-flow", "Q", "", "L/s")
_STILL_LPS = 1e-3


def design_state(sampler: Sampler, summed: Loading, loss: Callable[[Pipe, float], float]) -> Heads:
    """A branch keeps the flow that is `summed` for it, and its heads fall from where it leaves the loop."""
    network, layout, setting = sampler.network, sampler.many.layout, sampler.network.setting
    demand = need(layout.network.demand, "demand")
    quality = need_number(demand, "demand", "quality")
    pipes = [pipe.id for pipe in layout.outwards if not (network.draws_are_fixed and layout.on_branch(pipe))]
    on_loops = {
        end for name in layout.looped for end in (layout.tree.links.get(name) or layout.tree.chords[name])[1:]
    }
    unsummed = {*pipes, *layout.closed}
    falling = {
        link.downstream: link
        for link in layout.tree.links.values()
        if link.id in layout.pipes and link.id not in unsummed and link.downstream not in on_loops
    }
    nodes = [name for name in layout.nodes if name not in falling]
    rows = [sampler.many.nodes[name] for name in nodes], [sampler.many.pipes[name] for name in pipes]
    if sum(count for count, _ in sampler.outlets.values()) <= need(
        demand.additive_outlets, "demand.additive_outlets"
    ):
        setting.assume("assume.all-open")
        solved = [
            sampler.solved({name: np.array([count]) for name, (count, _) in sampler.outlets.items()}, 1)
        ]
        heads, flows = (each[own] for each, own in zip(solved[0], rows, strict=True))
    else:
        setting.assume("assume.loops-sampled", quality=quality, count=sampler.samples)
        parts = [
            [each[own] for each, own in zip(batch, rows, strict=True)] for batch in sampler.solved_batches()
        ]
        heads, flows = (np.concatenate(each, 1) for each in zip(*parts, strict=True))
    z = normal_quantile(0.5 + setting.constant("confidence_percent") / 200)
    low, flow, high = _kept(np.abs(flows), quality, z).tolist()
    highest, head, lowest = (-_kept(-heads, quality, z)).tolist()
    is_forward, is_backward = (_kept(each, quality, z)[1] > _STILL_LPS for each in (flows, -flows))
    own = dict.fromkeys(layout.tree.chords, SUMMED_FLOW(0.0)) | dict(summed.flows)
    loading = Loading(
        None,
        own | {name: SAMPLED_FLOW(each) for name, each in zip(pipes, flow, strict=True)},
        frozenset(pipes[at] for at in np.flatnonzero(is_backward & ~is_forward)),
        frozenset(pipes[at] for at in np.flatnonzero(is_backward & is_forward)),
        dict(zip(pipes, zip(low, high, strict=True), strict=True)),
    )
    at = {name: each for name, each in zip(nodes, head, strict=True) if each > -math.inf}
    intervals = dict(zip(nodes, zip(lowest, highest, strict=True), strict=True))
    largest = max((each for _, each in sampler.outlets.values()), default=0.0)
    floors = {
        name: min(summed.flows[name], need(demand.additive_outlets, "demand.additive_outlets") * largest)
        for name, link in layout.tree.links.items()
        if name in layout.pipes and name not in unsummed and link.downstream in nodes
    }
    for name, extra in _trunk_losses(layout, at, floors, loss).items():
        at[name], intervals[name] = at[name] - extra, (intervals[name][0] - extra, intervals[name][1] - extra)
    for name, upstream, downstream in falling.values():
        if upstream in at:
            drop = loss(layout.pipes[name], own[name])
            at[downstream], intervals[downstream] = (
                at[upstream] - drop,
                (intervals[upstream][0] - drop, intervals[upstream][1] - drop),
            )
    return Heads(loading, at, None, intervals)


def _trunk_losses(
    layout: Layout,
    heads: Mapping[str, float],
    floors: Mapping[str, float],
    loss: Callable[[Pipe, float], float],
) -> dict[str, float]:
    """By node: what the trunks to its loop lose beyond their sampled loss, with the additive outlets open."""
    extra: dict[str, float] = {}
    reducing = {each.id for each in layout.network.regulators if each.type == "prv"}
    for name, upstream, downstream in layout.tree.links.values():
        extra[downstream] = 0.0 if name in reducing else extra.get(upstream, 0.0)
        if name in floors and upstream in heads and downstream in heads:
            sampled = heads[upstream] - heads[downstream]
            extra[downstream] += max(loss(layout.pipes[name], floors[name]) - sampled, 0.0)
    return {name: each for name, each in extra.items() if each and name in heads}


def _kept(values: Array, quality: float, z: float) -> Array:
    """For each row, the value that is not exceeded with a probability, between the ends of its interval."""
    count = values.shape[1]
    rank, spread = quality * count, z * math.sqrt(count * quality * (1 - quality))
    if count > 1 and rank + spread > count:
        raise NotChecked("gap.too-few-demands")
    ranks = (
        np.clip(np.ceil(np.array([rank - spread, rank, rank + spread + 1]) - 1e-9).astype(int), 1, count) - 1
    )
    return np.asarray(np.partition(values, ranks, axis=1)[:, ranks].T)
