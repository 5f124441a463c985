"""The linear equations of a pipe with outlets along it, which each of Newton's steps must solve."""

import numpy as np

from auditor.hydraulics.loops import Array


class Ladder:
    """Small changes of head and flow along a pipe. The first axis runs over its outlets, from the inlet.

    If its head changes by δh, an outlet draws `draw` + `gain`·δh more. The reach before it carries
    `conductance` more for each metre more that it loses.

    Every second outlet is removed, and its draw and gain are shared between its two neighbours. That is
    repeated until only the inlet is left (cyclic reduction), so 1,000 outlets take 10 passes and not 1,000.
    The whole pipe is then one outlet, with a `draw` and a `gain` of its own.
    """

    def __init__(self, conductance: Array, draw: Array, gain: Array) -> None:
        self.draw, self.gain = np.zeros(draw.shape[1:]), np.zeros(draw.shape[1:])
        self._passes: list[tuple[Array, Array, Array]] = []
        while len(draw):
            before, after, kept = conductance[::2], conductance[1::2], len(draw) // 2
            total = before + gain[::2]
            total[:kept] += after
            upstream, downstream = before / total, after / total[:kept]
            self._passes.append((upstream, downstream, draw[::2] / total))
            conductance = before[:kept] * downstream
            draw = _shared(draw, upstream, downstream, self.draw)
            gain = _shared(gain, upstream, downstream, self.gain)

    def head_changes(self, at_inlet: Array | float) -> Array:
        """At every outlet. The removed outlets are put back, each between its two neighbours."""
        changes = np.full((1, *self.draw.shape), at_inlet)
        for upstream, downstream, drop in reversed(self._passes):
            removed = upstream * changes[: len(upstream)] - drop
            removed[: len(downstream)] += downstream * changes[1:]
            known, changes = changes, np.empty((len(changes) + len(removed), *self.draw.shape))
            changes[::2], changes[1::2] = known, removed
        return changes[1:]


def _shared(values: Array, upstream: Array, downstream: Array, inlet: Array) -> Array:
    """The kept outlets' values, with their shares of the removed ones. `inlet` is given its share too."""
    removed = values[::2]
    kept: Array = values[1::2] + downstream * removed[: len(downstream)]
    passed_up = upstream * removed
    kept[: len(removed) - 1] += passed_up[1:]
    inlet += passed_up[0]
    return kept
