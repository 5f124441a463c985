"""A network's pressures at rest (§5.1)."""

from collections.abc import Callable, Mapping

from auditor.study.common.changes import Topic
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotChecked, missing, once
from auditor.study.common.statements import CURVE
from auditor.study.network.layout import Layout
from auditor.study.network.zones import Duties, Duty, Level, highest_head, static_levels
from schemas.network import Pipe, Source
from schemas.text import Figure, Formula

STATIC = Formula("step.static-pressure", "P0", "({Hmax} − {zmin}) / {atm}", "atm")


class StaticPressures:
    def __init__(
        self,
        layout: Layout,
        setting: Conditions,
        pumped: Callable[[], Mapping[str, float]] = dict,
        duty: Duties = lambda _: Duty(),
    ) -> None:
        self.layout, self.setting, self._pumped, self._duty = layout, setting, pumped, duty
        self.static_head = layout.remembering(self._head_over)
        self._in_one = layout.remembering(
            lambda pipe: self._static(self.static_head(pipe), layout.levels_of(pipe)[0])
        )

    @once
    def _static_levels(self) -> Mapping[str, Level]:
        if lacking := self.layout.network.stand_ins:
            raise missing(lacking[0])
        # A pump between two nodes may be solved at a head above the highest that is stated for it.
        # The margin on a pump's curve depends on its design flow.
        solved = Topic.HEADS if self.layout.network.pumps or CURVE in self.setting.margins else Topic.NONE
        return self.setting.study(
            "static levels",
            Topic.SOURCES | Topic.MARGINS | Topic.LEVELS | solved,
            0.2,
            lambda: static_levels(self.layout, self.setting, self._pumped(), self._duty),
        )

    def highest_head(self, source: Source) -> float:
        """Return the highest level that a source itself gives at rest."""
        return highest_head(source, self.layout, self.setting, self._duty)

    def static_head_at(self, node_id: str) -> float:
        """The highest level that the water over a node reaches at rest."""
        level = self._static_levels[node_id]
        if level.gap:
            raise NotChecked(level.gap)
        return level.head

    def head_leaving(self, node_id: str) -> float:
        """Return the static head that a node passes on. A tank passes on its own, and not its inlet's."""
        surface = self._static_levels[node_id].surface
        return self.static_head_at(node_id) if surface is None else surface

    def _head_over(self, pipe: Pipe) -> float:
        return max(self.head_leaving(pipe.from_node), self.head_leaving(pipe.to_node))

    def static_pressure(self, *pipes: Pipe) -> Figure:
        """P0 of §5.1 at the lowest point of one pipe or several, in atm."""
        if len(pipes) == 1:
            return self._in_one(pipes[0])
        return self._static(max(map(self.static_head, pipes)), self.layout.levels(pipes)[0])

    def static_at(self, node_id: str) -> Figure:
        return self._static(self.static_head_at(node_id), self.layout.nodes[node_id].elevation_m)

    def _static(self, head: float, level: float) -> Figure:
        atm = self.setting.metres_per_atm
        return STATIC((head - level) / atm, Hmax=head, zmin=level, atm=atm)
