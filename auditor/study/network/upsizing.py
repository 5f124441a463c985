"""Which single pipe to enlarge for more pressure at a node."""

from collections.abc import Iterator
from typing import NamedTuple

from auditor.hydraulics import Size, other_sizes
from auditor.study.common.conditions import size_of
from auditor.study.network.flows import Heads
from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe

# Beyond this many sizes a pipe's loss is all but gone.
_MOST_STEPS = 6


class Upsizing(NamedTuple):
    gain_m: float
    pipe: Pipe
    size: Size


class UpsizingStudy:
    """For each node and each number of catalogue steps, the pipe on its path that gains the most head.

    Found once for all nodes, so that thousands of starved hydrants cost no more than one pass.
    """

    def __init__(self, network: NetworkStudy) -> None:
        self.network = network
        self._best: dict[tuple[str | None, int], dict[str, Upsizing | None]] = {}

    def options(self, node_id: str, heads: Heads) -> Iterator[Upsizing]:
        """The fewest steps first."""
        for steps in range(_MOST_STEPS):
            if best := self._best_on_path(node_id, heads, steps):
                yield best

    def gain(self, pipe: Pipe, size: Size, heads: Heads) -> float:
        flow = heads.loading.flows[pipe.id]
        return self.network.loss(pipe, flow) - self.network.loss(pipe, flow, size.bore_mm)

    def _best_on_path(self, node_id: str, heads: Heads, steps: int) -> Upsizing | None:
        known = self._best.setdefault((heads.loading.shift, steps), dict.fromkeys(self.network.sources))
        path = []
        while node_id not in known:
            pipe = self.network.pipes.get(self.network.tree.feeder[node_id].id)
            # Beyond a loop, a pump or a regulator, a smaller loss need not arrive as more head.
            if pipe is None or not self.network.has_fixed_flow(pipe):
                known[node_id] = None
                break
            path.append(pipe)
            node_id = self.network.link(pipe).upstream
        best = known[node_id]
        for pipe in reversed(path):
            for size in other_sizes(pipe.material, pipe.class_atm, size_of(pipe), larger=True)[
                steps : steps + 1
            ]:
                gain = self.gain(pipe, size, heads)
                if best is None or gain > best.gain_m:
                    best = Upsizing(gain, pipe, size)
            known[self.network.link(pipe).downstream] = best
        return best
