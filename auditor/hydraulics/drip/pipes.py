"""The manifold and the laterals of a block: the heads that they leave when the emitters draw given flows."""

from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.drip.ladder import Ladder
from auditor.hydraulics.drip.model import Layout
from auditor.hydraulics.friction import G
from auditor.hydraulics.loops import Array, Losses

_LPH_PER_M3S = 3.6e6
_SHORTEST_M = 1e-9
"""A take-off at the inlet is given a reach this long, so that its conductance is finite."""
_TABLE_STEPS = 2000
"""A reach's loss is then off by about a ten-millionth of the greatest."""
_TRICKLE_LPH = 0.01
_NUDGE = 1e-6


class Drops(NamedTuple):
    """What the pipes do at some flows."""

    to_emitters: Array
    """The losses and the rise from the inlet to each emitter, in m."""
    lateral_conductance: Array
    manifold_conductance: Array


class Pipes:
    """Arrays of emitters run by emitter, side and row, so that all laterals are worked on together."""

    def __init__(self, layout: Layout) -> None:
        lateral, self.lines = layout.lateral, layout.lines_per_row
        ends = accumulate((len(branch) for branch in layout.branches if branch), initial=0)
        self._branches = [slice(start, end) for start, end in pairwise(ends)]
        distance, rise, bore, roughness = np.array([row for each in layout.branches for row in each], float).T
        lengths = np.concatenate([np.diff(distance[rows], prepend=0) for rows in self._branches])
        lengths = np.maximum(lengths, _SHORTEST_M) * (1 + layout.local_loss_percent / 100)
        self._manifold = _losses(layout, lengths, bore, roughness, 0)
        self._lateral = _losses(
            layout, lateral.spacing_m, lateral.bore_mm, lateral.roughness_mm, lateral.barb_k
        )
        slopes = [lateral.slope, -lateral.slope] if layout.both_sides else [lateral.slope]
        along = np.outer(lateral.spacing_m * np.arange(1, lateral.emitters + 1), slopes)
        self.levels: Array = along[:, :, None] + rise
        """Of the emitters, above the inlet."""

    def reach_flows(self, flows: Array) -> Array:
        """In the manifold, by row."""
        by_row = self.lines * flows.sum((0, 1))
        return np.concatenate([_carried(by_row[rows]) for rows in self._branches])

    def drops(self, flows: Array) -> Drops:
        carried = _carried(flows)
        in_laterals, lateral_conductance = _by_table(self._lateral, carried)
        in_manifold, manifold_conductance = _by_formula(self._manifold, self.reach_flows(carried[:1]))
        in_laterals[0] += np.concatenate([in_manifold[rows].cumsum() for rows in self._branches])
        return Drops(in_laterals.cumsum(0) + self.levels, lateral_conductance, manifold_conductance)

    def head_changes(
        self, drops: Drops, draw: Array, gain: Array, more_flow: float | None
    ) -> tuple[float, Array]:
        """The changes δh at the inlet and at the emitters, if each emitter draws `draw` + `gain`·δh more.

        The inlet's head is held, unless `more_flow` says by how much the sum of `flows` must change.
        """
        laterals = Ladder(drops.lateral_conductance, draw, gain)
        conductance, by_row = (
            drops.manifold_conductance / self.lines,
            (laterals.draw.sum(0), laterals.gain.sum(0)),
        )
        branches = [Ladder(conductance[rows], by_row[0][rows], by_row[1][rows]) for rows in self._branches]
        at_inlet: Array | float = 0.0
        if more_flow is not None:
            at_inlet = (more_flow - sum(each.draw for each in branches)) / sum(each.gain for each in branches)
        at_takeoffs = np.concatenate([each.head_changes(at_inlet) for each in branches])
        return float(at_inlet), laterals.head_changes(at_takeoffs)


def _carried(draws: Array) -> Array:
    """Each reach carries what is drawn beyond it."""
    return draws[::-1].cumsum(0)[::-1]


def _losses(
    layout: Layout, length: Array | float, bore_mm: Array | float, roughness_mm: Array | float, k: float
) -> Losses:
    bore, roughness, none = np.asarray(bore_mm) / 1000, np.asarray(roughness_mm) / 1000, np.zeros(())
    darcy, minor = length / (2 * G * bore), np.asarray(k / (2 * G))
    return Losses(bore, roughness, darcy, none, none, minor, layout.viscosity_m2s, layout.friction)


def _by_formula(losses: Losses, flows: Array) -> tuple[Array, Array]:
    """Each reach's loss and conductance."""
    step = _NUDGE * flows + _TRICKLE_LPH
    loss, nudged = losses.at(np.array([flows, flows + step]) / _LPH_PER_M3S)
    return loss, step / (nudged - loss)


def _by_table(losses: Losses, flows: Array) -> tuple[Array, Array]:
    """The same for reaches that are all alike, whose loss is worked out once and then interpolated."""
    step = max(flows.max(), _TRICKLE_LPH) / _TABLE_STEPS
    table = losses.at(np.arange(_TABLE_STEPS + 2) * (step / _LPH_PER_M3S))
    place = flows / step
    below = place.astype(int)
    rise = np.diff(table)[below]
    return table[below] + (place - below) * rise, step / rise
