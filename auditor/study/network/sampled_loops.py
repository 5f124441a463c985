"""Design flows and heads on demand in a network with loops, by the definition behind Clément's formula."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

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
_MOST_DRAWN, _MOST_SOLVED = 100, 10
"""The further demands for hydrants that are seldom open, as multiples of the usual number."""


class SampledState(NamedTuple):
    overall: Heads
    while_open: Heads
    """With each hydrant's head over the demands in which it is open. One with too few of them has none."""


def design_state(sampler: Sampler, summed: Loading, loss: Callable[[Pipe, float], float]) -> SampledState:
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
    overall = Heads(loading, at, None, intervals)
    if heads.shape[1] == 1:
        return SampledState(overall, overall)
    # A hydrant on a branch gains or loses what the node does at which the branch leaves the loop.
    leaves_at = {name: name for name in nodes}
    for _, upstream, downstream in falling.values():
        leaves_at[downstream] = leaves_at[upstream]
    level = {name for name, source in layout.sources.items() if not source.pump}
    watched = {
        name: leaves_at[name] for name in sampler.outlets if name in at and leaves_at[name] not in level
    }
    kept = dict(zip(nodes, head, strict=True))
    open_at, open_intervals = (
        {name: each for name, each in at.items() if name not in watched},
        dict(intervals),
    )
    least = max(math.ceil(setting.constant("least_open_demands")), math.ceil(z**2 * quality / (1 - quality)))
    for name, values in _while_open(sampler, watched, dict(zip(nodes, heads, strict=True)), least).items():
        top, middle, bottom = (
            at[name] - kept[watched[name]] - _kept(-values[None], quality, z)[:, 0]
        ).tolist()
        open_at[name], open_intervals[name] = middle, (bottom, top)
    return SampledState(overall, Heads(loading, open_at, None, open_intervals))


def _while_open(
    sampler: Sampler, watched: Mapping[str, str], heads: Mapping[str, Array], least: int
) -> dict[str, Array]:
    """By hydrant, the heads at the node that is `watched` for it, in `least` or more demands that open it."""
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
