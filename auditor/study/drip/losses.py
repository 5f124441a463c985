"""The losses along the pipes of a solved block, to compare with the designer's own."""

from itertools import accumulate

from auditor.study.drip.solving import every_emitter
from auditor.study.drip.study import DripStudy


def largest_losses(study: DripStudy) -> tuple[float, float]:
    """Return the loss in the lateral that loses most, and that in the manifold, in m."""
    layout, design = study.layout, study.design
    flow, lateral = every_emitter(layout, design.inlet_head), layout.lateral
    reach_flows, in_manifold, at_takeoffs = iter(flow.reach_flows_lph.tolist()), 0.0, []
    for branch in layout.branches:
        starts = [0.0, *(takeoff.distance_m for takeoff in branch)]
        gradients = (study.setting.pipe_flow(next(reach_flows) / 3600, *each[2:]).gradient for each in branch)
        frictions = [
            (each.distance_m - start) * gradient
            for each, start, gradient in zip(branch, starts, gradients, strict=False)
        ]
        losses = [loss * (1 + layout.local_loss_percent / 100) for loss in accumulate(frictions)]
        in_manifold = max(in_manifold, losses[-1])
        at_takeoffs += [
            design.inlet_head - loss - each.rise_m for each, loss in zip(branch, losses, strict=True)
        ]
    rise = lateral.slope * lateral.emitters * lateral.spacing_m
    in_laterals = (
        head - end - way * rise
        for head, ends in zip(at_takeoffs, flow.heads_m[:, :, -1].tolist(), strict=True)
        for end, way in zip(ends, (1, -1), strict=False)
    )
    return max(in_laterals), in_manifold
