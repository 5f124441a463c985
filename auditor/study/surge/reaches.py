"""Each pipe of a branch, with what lies on the way from it back to the source (§12.5)."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import reaches
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, need
from auditor.study.network.study import NetworkStudy
from auditor.study.surge.protection import Protection, Relief
from schemas.network import Pipe
from schemas.text import Text

# Leaving out the farther ones errs on the safe side, and keeps a chain of them from costing its square.
_MOST_RELIEFS = 8


class ReliefAt(NamedTuple):
    relief: Relief
    total: float
    """As a reach's."""
    static_head: float | None


Group = tuple[float, float]
"""A class in atm and a static head."""


class Extent(NamedTuple):
    """The worst of each figure over some pipes of one group, wherever it is found."""

    lowest: float
    impedance: float
    length: float
    total: float


@dataclass(eq=False, slots=True)
class Reach:
    """Lengths are Σ Li/Fi, in 1/m: times a flow, that is the L·ΔV of any pipe on the way."""

    pipe: Pipe
    area: float
    above: "Reach | None" = None
    """The next pipe that carries its flow. None below a source, an air vessel or a loop."""
    start: float = 0.0
    """From the nearest relief point to its upstream end."""
    total: float = 0.0
    """The same from the top of the way."""
    below_loop: bool = False
    complete: bool = True
    """False if the way back runs into a loop before any relief point."""
    reliefs: tuple[ReliefAt, ...] = ()
    unsized: Text | None = None
    """Of a device on the way."""
    gap: Text | None = None
    """Of this pipe or one on the way."""
    group: Group | None = None
    impedance: float = 0.0
    """a/(g·F)."""
    depth: int = 1
    jump: "Reach | None" = None
    """A pipe far up the way, so chosen that a few jumps cover any way (Myers 1983)."""
    extents: dict[Group, Extent] = field(default_factory=dict)
    """Of the pipes from here up to `jump`, without it."""

    @property
    def own(self) -> float:
        return self.pipe.length_m / self.area


class Reaches:
    def __init__(self, network: NetworkStudy, protection: Protection, speed: Callable[[Pipe], float]) -> None:
        self.network, self._protection, self._speed = network, protection, speed
        self._ratio, self._run_m = map(network.setting.constant, ("relief_bore_ratio", "relief_run_m"))
        self.pipes = [*filter(network.on_branch, network.outwards)]
        """Those of the branches, each after the one that feeds it."""
        self._feeders = {pipe.id: known(network.feeder, network.link(pipe).upstream) for pipe in self.pipes}
        # The length of the run of one bore that ends with a pipe, and of the longest that starts with it.
        self._behind: dict[str, float] = {}
        self._ahead = {pipe.id: pipe.length_m for pipe in self.pipes}
        self._bores = {pipe.id: _bore(pipe) for pipe in reversed(self.pipes)}
        for name, feeder in reversed(self._feeders.items()):
            if feeder and self._bores[feeder.id] == self._bores[name]:
                self._ahead[feeder.id] = max(self._ahead[feeder.id], feeder.length_m + self._ahead[name])
        self._traced: dict[str, Reach] = {}

    def of(self, pipe: Pipe) -> Reach:
        """Return the pipe's reach, tracing only the way to it. The pipe may be a remedy's variant."""
        name = pipe.id
        if name not in self._traced:
            way = []
            above: Pipe | None = self.network.pipes[name]
            while above and above.id not in self._traced:
                way.append(above)
                above = self._feeders[above.id]
            for each in reversed(way):
                self._behind[each.id] = self._run_before(each) + each.length_m
                self._traced[each.id] = self._trace(each)
        reach = self._traced[name]
        return reach if reach.pipe is pipe else self._trace(pipe)

    def _run_before(self, pipe: Pipe) -> float:
        if self.network.link(pipe).upstream in self.network.sources:
            return self._run_m  # a run that reaches the source is long enough
        feeder = self._feeders[pipe.id]
        return self._behind[feeder.id] if feeder and self._bores[feeder.id] == self._bores[pipe.id] else 0.0

    def _trace(self, pipe: Pipe) -> Reach:
        node, feeder = self.network.link(pipe).upstream, self._feeders[pipe.id]
        reach = Reach(pipe, hydraulics.area(_bore(pipe) / 1000))
        if node in self._protection.vessels or node in self.network.sources:
            pass
        elif feeder:
            above = reach.above = reach.jump = self._traced[feeder.id]
            relieved = self._relieves(feeder, pipe)
            reach.start, reach.complete = (
                (0.0, True) if relieved else (above.start + above.own, above.complete)
            )
            reach.total, reach.depth, reach.below_loop = (
                above.total + above.own,
                above.depth + 1,
                above.below_loop,
            )
            reach.reliefs, reach.unsized, reach.gap = above.reliefs, above.unsized, above.gap
        elif self._is_on_loop(node):
            loop = (other for other in self.network.pipes_at(node) if other.id in self.network.looped)
            reach.below_loop, reach.complete = True, any(self._is_much_wider(other, pipe) for other in loop)
        reach.reliefs = self.with_reliefs(reach.reliefs, node, reach.total)
        if node not in self.network.sources:
            reach.unsized = self._protection.unsized.get(node) or reach.unsized
        self._measure(reach)
        return reach

    def with_reliefs(self, others: tuple[ReliefAt, ...], node: str, total: float) -> tuple[ReliefAt, ...]:
        if node not in self._protection.reliefs:
            return others
        static = known(self.network.static_head_at, node)
        return (*(ReliefAt(each, total, static) for each in self._protection.reliefs[node]), *others)[
            :_MOST_RELIEFS
        ]

    def _is_on_loop(self, node: str) -> bool:
        try:
            self.network.feeder(node)
        except NotApplicable:
            return False
        except NotChecked:
            return True
        return False

    def _is_much_wider(self, feeder: Pipe, pipe: Pipe) -> bool:
        return reaches(_bore(feeder), self._ratio * _bore(pipe))

    def _relieves(self, feeder: Pipe, pipe: Pipe) -> bool:
        return self._is_much_wider(feeder, pipe) and reaches(
            min(self._behind[feeder.id], self._ahead[pipe.id]), self._run_m
        )

    def _measure(self, reach: Reach) -> None:
        pipe, above = reach.pipe, reach.above
        try:
            reach.impedance = self._speed(pipe) / (hydraulics.G * reach.area)
            reach.group = need(pipe.class_atm, "class_atm", pipe.id), self.network.static_head(pipe)
        except NotChecked as gap:
            reach.gap = gap.reason
        else:
            lowest = self.network.levels_of(pipe)[0]
            reach.extents[reach.group] = Extent(
                lowest, reach.impedance, reach.start + reach.own, reach.total + reach.own
            )
        if (
            above
            and (far := above.jump)
            and above.depth - far.depth == far.depth - (far.jump.depth if far.jump else 0)
        ):
            reach.jump = far.jump
            for group, other in (*above.extents.items(), *far.extents.items()):
                own = reach.extents.get(group, other)
                reach.extents[group] = Extent(
                    min(own[0], other[0]), max(own[1], other[1]), max(own[2], other[2]), max(own[3], other[3])
                )


def _bore(pipe: Pipe) -> float:
    return size_of(pipe).bore_mm
