"""The figures that a report draws of a drip block."""

from typing import TYPE_CHECKING

from auditor.hydraulics.drip.model import BlockFlow, Layout
from auditor.study.common.missing_data import known
from auditor.study.drip.solving import every_emitter
from auditor.study.drip.study import DripStudy
from schemas.drawings import BlockFigures, DripLine, FlowMap

if TYPE_CHECKING:
    from auditor.hydraulics.loops import Array

_MOST_CELLS, _MOST_POINTS = 24, 60


def figures_of(study: DripStudy, highest_supplied: float | None) -> BlockFigures:
    """`highest_supplied` is the highest head of its supply, if that is known."""
    block, emitter = study.block, study.block.emitter
    if (design := known(lambda: study.design)) is None:
        return BlockFigures(block.id)
    flow = every_emitter(study.layout, design.inlet_head)
    lines = [_line(study.layout, flow, design.lowest.row, design.lowest.side)]
    supplied = None if block.head_unit.regulator_m else highest_supplied
    if supplied is not None and (highest := known(lambda: study.at_head(study.inlet_head_from(supplied)))):
        at_highest = every_emitter(study.layout, highest.inlet_head)
        lines.append(_line(study.layout, at_highest, highest.highest.row, highest.highest.side))
    return BlockFigures(
        block.id,
        _flow_map(study.layout, flow),
        tuple(lines),
        (emitter.min_pressure_m, emitter.max_pressure_m),
        known(lambda: float(study.uniformity)),
        (design.least_lph, design.most_lph),
    )


def _line(layout: Layout, flow: BlockFlow, row: int, side: int) -> DripLine:
    import numpy as np

    heads = flow.heads_m[row - 1, side]
    evenly = np.linspace(0, len(heads) - 1, min(len(heads), _MOST_POINTS)).round().astype(int).tolist()
    shown = sorted({*evenly, int(heads.argmin()), int(heads.argmax())})
    points = tuple(((at + 1) * layout.lateral.spacing_m, float(heads[at])) for at in shown)
    return DripLine(row, float(flow.inlet_head_m), points)


def _flow_map(layout: Layout, flow: BlockFlow) -> FlowMap:
    """Lay the block out as it lies: the second half before the inlet, and the second side on the left."""
    import numpy as np

    first, *second = layout.branches
    shares = flow.flows_lph / layout.emitter.flow_lph
    shares = np.concatenate([shares[len(first) :][::-1], shares[: len(first)]])
    sides = [_thinned(_thinned(shares[:, side], 0), 1) for side in range(shares.shape[1])]
    cells = np.concatenate([sides[1][:, ::-1], sides[0]], axis=1) if layout.both_sides else sides[0]
    return FlowMap(
        tuple(map(tuple, cells.tolist())),
        layout.lateral.emitters * layout.lateral.spacing_m,
        layout.both_sides,
        (second[0][-1].distance_m if second else 0.0, first[-1].distance_m),
    )


def _thinned(shares: "Array", axis: int) -> "Array":
    """A cell that stands for several emitters shows the one that is farthest from its rated flow."""
    import numpy as np

    size = shares.shape[axis]
    starts = np.linspace(0, size, min(size, _MOST_CELLS), endpoint=False).astype(int)
    least, most = np.minimum.reduceat(shares, starts, axis), np.maximum.reduceat(shares, starts, axis)
    return np.where(1 - least > most - 1, least, most)
