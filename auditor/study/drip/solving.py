"""Solves a block once for each layout and head, and keeps the few figures that rules ask for."""

from typing import NamedTuple

from auditor import hydraulics
from auditor.hydraulics.drip.model import BlockFlow, Layout, NotSettled
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotChecked
from schemas.text import Text, say

_COST_OF_A_SOLUTION, _COST_OF_AN_EMITTER = 30, 0.01
"""In the units of a budget."""


class Spot(NamedTuple):
    """An emitter, and its pressure in m. Rows count from 1, along the first half and then the second."""

    pressure: float
    row: int
    side: int
    distance_m: float


class Solved(NamedTuple):
    inlet_head: float
    flow_lph: float
    least_lph: float
    mean_lph: float
    most_lph: float
    lowest: Spot
    highest: Spot
    dry: int
    """How many emitters give nothing."""
    fastest_reach: tuple[float, float]
    """The flow in L/s and the bore in mm where the manifold runs fastest."""


def solved(layout: Layout, inlet_head: float | None, setting: Conditions) -> Solved:
    """Without `inlet_head`, the block is solved at its design inlet head."""
    kept, key = setting.shared.drip_blocks, (layout, inlet_head)
    found: Solved | Text | None = kept.get(key)
    if found is None:
        setting.budget.spend(_COST_OF_A_SOLUTION + _COST_OF_AN_EMITTER * emitters_in(layout))
        try:
            found = _summary(layout, every_emitter(layout, inlet_head))
        except NotSettled:
            found = say("gap.drip-unsettled")
        kept[key] = found
    if isinstance(found, Text):
        raise NotChecked(found)
    return found


def emitters_in(layout: Layout) -> int:
    """Return how many are solved. The lines of one row are alike, so they count once."""
    return layout.lateral.emitters * sum(map(len, layout.branches)) * (2 if layout.both_sides else 1)


def every_emitter(layout: Layout, inlet_head: float | None) -> BlockFlow:
    from auditor.hydraulics.drip.solver import solve_at_design_head, solve_block

    if inlet_head is not None:
        return solve_block(layout, inlet_head)
    flow = solve_at_design_head(layout)
    # On a steep fall the mean emitter would need suction at the inlet, which no supply gives.
    return flow if flow.inlet_head_m >= 0 else solve_block(layout, 0.0)


def _summary(layout: Layout, flow: BlockFlow) -> Solved:
    from auditor.hydraulics.drip.balance import TOLERANCE_M

    heads, flows = flow.heads_m, flow.flows_lph

    def spot(index: int) -> Spot:
        row, in_row = divmod(index, heads[0].size)
        side, along = divmod(in_row, layout.lateral.emitters)
        return Spot(float(heads.flat[index]), row + 1, side, (along + 1) * layout.lateral.spacing_m)

    bores = (takeoff.bore_mm for branch in layout.branches for takeoff in branch)
    reaches = zip((flow.reach_flows_lph / 3600).tolist(), bores, strict=True)
    return Solved(
        float(flow.inlet_head_m),
        float(flow.flow_lph),
        float(flows.min()),
        float(flows.mean()),
        float(flows.max()),
        spot(int(heads.argmin())),
        spot(int(heads.argmax())),
        int((heads <= TOLERANCE_M).sum()) * layout.lines_per_row,
        max(reaches, key=lambda reach: hydraulics.velocity(*reach)),
    )
