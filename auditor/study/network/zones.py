"""The highest level that water reaches at rest, zone by zone (§5.1)."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from auditor.hydraulics import interpolate
from auditor.hydraulics.pump import shut_off_head
from auditor.study.common.conditions import Conditions
from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import NotChecked, missing, need
from auditor.study.common.statements import CURVE
from auditor.study.network.layout import Layout
from schemas.links import Booster, Regulator
from schemas.network import Pipe, Source
from schemas.pump import CurvePoint
from schemas.text import Text, say

_SOLVED_WITHIN_M = 0.01


class Level(NamedTuple):
    """A static head. An unknown one is infinite and says why; a reducing valve makes it known again."""

    head: float
    gap: Text | None = None
    pumps: frozenset[str] = frozenset()
    """Those that raised it, so that a loop through a pump does not raise it for ever."""
    surface: float | None = None
    """At a tank, the level of its own water. `head` is then that of its highest inlet."""


class Duty(NamedTuple):
    """What one pump does at the design flow, in L/s and m. What is not known is 0."""

    flow: float = 0.0
    head: float = 0.0


Duties = Callable[[Source | Booster], Duty]


def _unknown(_pump: Source | Booster) -> Duty:
    return Duty()


def static_levels(
    layout: Layout, setting: Conditions, pumped: Mapping[str, float] | None = None, duty: Duties = _unknown
) -> Mapping[str, Level]:
    """Return the static level of each node.

    Water passes both ways through a pipe, and one way through a pump, a check valve or a reducing valve.
    A free surface passes on its own level, whatever arrives at it.
    `pumped` has the heads that pumps are solved at, by node. No stated highest head can be lower.
    """
    one_way = _dividing_links(layout)
    own = {node: _source_level(source, layout, setting, duty) for node, source in layout.sources.items()}
    levels = _ZoneLevels(layout, {link.id for link in one_way}, own)
    levels.raise_to([*own.items()])
    levels.raise_to(_inflow_levels(layout))
    # A stopped pump can start. Other closed links part two zones, unless they are the only way into one.
    working = [link for link in one_way if not link.closed or isinstance(link, Booster)]
    while True:
        arrivals = [
            (link.to_node, _beyond(link, level, layout, setting, duty))
            for link in working
            if (level := levels.leaving(link.from_node))
        ]
        arrivals += levels.across_surfaces()
        if levels.raise_to(arrivals) or levels.raise_to([*_into_empty(one_way, levels.leaving)]):
            continue
        higher = levels.exceeded_by(pumped or {})
        for node, level in higher:
            setting.assume("assume.pumped-higher", node=node, head=level.head)
        if not levels.raise_to(higher):
            return levels.by_node()


def _dividing_links(layout: Layout) -> list[Pipe | Booster | Regulator]:
    """Return the links that are closed or that pass water one way. What a control opens may stay open."""
    opened = {each.link for each in layout.network.controls if not each.closed}
    links = [
        link.model_copy(update={"closed": False}) if link.id in opened else link
        for link in (*layout.network.pipes, *layout.network.devices)
    ]
    return sorted((link for link in links if is_one_way(link) or link.closed), key=lambda link: link.id)


def _inflow_levels(layout: Layout) -> list[tuple[str, Level]]:
    """Return an unknown level at each inflow, since nothing says how high whatever drives it can go."""
    inflows = [node.id for node in layout.network.nodes if node.inflow_lps] + [
        name for period in layout.network.periods for name, each in period.demands_lps.items() if each < 0
    ]
    return [(name, Level(math.inf, say("gap.inflow", node=name))) for name in dict.fromkeys(inflows)]


class _ZoneLevels:
    """The highest level that has reached each zone so far."""

    def __init__(self, layout: Layout, dividers: set[str], sources: Mapping[str, Level]) -> None:
        # A higher head can reach a source only by a loop, or by a path from another source.
        self._surfaces = {
            node: level
            for node, level in sources.items()
            if layout.looped and has_free_surface(layout.sources[node])
        }
        self._at_surfaces = [
            link for node in self._surfaces for link in layout.links_at[node] if link.id not in dividers
        ]
        self._zone_of = zones(layout, dividers | {link.id for link in self._at_surfaces})
        self._levels: dict[str, Level] = {}

    def leaving(self, node: str) -> Level | None:
        """Return the level that a node passes on, if any has reached it."""
        return self._surfaces.get(node) or self._levels.get(self._zone_of[node])

    def raise_to(self, arrivals: list[tuple[str, Level]]) -> bool:
        """Raise the zone of each node to the level that arrives there. Return whether any zone rose."""
        rose = False
        for node, level in arrivals:
            zone = self._zone_of[node]
            if zone not in self._levels or level.head > self._levels[zone].head:
                self._levels[zone], rose = level, True
        return rose

    def across_surfaces(self) -> list[tuple[str, Level]]:
        """Return the levels that arrive at either end of the links at free surfaces."""
        return [
            (other, level)
            for _, start, end in self._at_surfaces
            for one, other in ((start, end), (end, start))
            if (level := self.leaving(one))
        ]

    def exceeded_by(self, heads: Mapping[str, float]) -> list[tuple[str, Level]]:
        """Return a new level for each node whose head is above the level of its zone."""
        return [
            (node, level._replace(head=head))
            for node, head in heads.items()
            if head > (level := self._levels[self._zone_of[node]]).head + _SOLVED_WITHIN_M
        ]

    def by_node(self) -> dict[str, Level]:
        found = {node: self._levels[zone] for node, zone in self._zone_of.items()}
        return found | {node: found[node]._replace(surface=own.head) for node, own in self._surfaces.items()}


def _into_empty(
    links: list[Pipe | Booster | Regulator], leaving: Callable[[str], Level | None]
) -> Iterator[tuple[str, Level]]:
    for link in links:
        for one, other in ((link.from_node, link.to_node), (link.to_node, link.from_node)):
            if (level := leaving(one)) and not leaving(other):
                yield other, level


def has_free_surface(source: Source) -> bool:
    """Return whether it is described as an open tank. A pump or a connection is under pressure."""
    return (source.is_tank or bool(source.overflows)) and not source.pump and source.kind != "connection"


def is_one_way(link: Pipe | Booster | Regulator) -> bool:
    if isinstance(link, Regulator):
        return link.type in ("prv", "psv") and not link.open
    return isinstance(link, Booster) or bool(link.check_valve)


def zones(layout: Layout, dividers: set[str]) -> Mapping[str, str]:
    """Return a name for each node, shared by those that links other than the dividers join."""
    if not dividers and not layout.looped:
        return layout.source_of
    zone_of: dict[str, str] = {}
    for start in layout.nodes:
        members = [] if start in zone_of else [start]
        zone_of.setdefault(start, start)
        for node in members:
            for link in layout.links_at[node]:
                other = link.downstream if link.upstream == node else link.upstream
                if link.id not in dividers and other not in zone_of:
                    zone_of[other] = start
                    members.append(other)
    return zone_of


def _beyond(
    link: Pipe | Booster | Regulator, level: Level, layout: Layout, setting: Conditions, duty: Duties
) -> Level:
    if isinstance(link, Regulator) and link.type == "prv":
        settings = [
            each.setting for each in layout.network.controls if each.link == link.id and not each.closed
        ]
        pressure = max(math.inf if each is None else each for each in (link.pressure_m, *settings))
        reduced = layout.nodes[link.to_node].elevation_m + pressure
        return Level(reduced, None, level.pumps) if reduced < level.head else level
    if not isinstance(link, Booster) or link.id in level.pumps:
        return level
    pumps = level.pumps | {link.id}
    is_doubted = CURVE in setting.margins and not link.regulation
    if not link.curve and link.max_head_m is None:
        return Level(math.inf, missing("max_head_m", link.id).reason, pumps)
    if link.curve and is_doubted:
        lift = _at_no_flow(link.curve, duty(link).flow / link.speed, setting) * link.speed**2
    elif link.curve:
        lift = shut_off_head([(point.flow_lps, point.head_m) for point in link.curve]) * link.speed**2
    else:
        lift = setting.constant("shut_off_ratio") * duty(link).head if is_doubted else 0.0
        if not lift:
            return Level(need(link.max_head_m, "max_head_m"), None, pumps)
    if link.max_head_m is not None and (link.regulation or link.max_head_m >= level.head + lift):
        return Level(link.max_head_m, None, pumps)
    return Level(level.head + lift, level.gap, pumps)


def _at_no_flow(curve: tuple[CurvePoint, ...], design_flow: float, setting: Conditions) -> float:
    """Return the head that a pump may reach. A curve that starts far from no flow says little of it."""
    points = [(point.flow_lps, point.head_m) for point in curve]
    extended, (flows, heads) = shut_off_head(points), zip(*points, strict=True)
    if len(points) == 1 or flows[0] <= setting.constant("curve_start_share") * design_flow:
        return extended
    own = interpolate(min(max(design_flow, flows[0]), flows[-1]), flows, heads)
    return max(extended, setting.constant("shut_off_ratio") * own)


def _source_level(source: Source, layout: Layout, setting: Conditions, duty: Duties) -> Level:
    try:
        return Level(highest_head(source, layout, setting, duty))
    except NotChecked as gap:
        return Level(math.inf, gap.reason)


def highest_head(source: Source, layout: Layout, setting: Conditions, duty: Duties = _unknown) -> float:
    pump, stated = source.pump, source.max_head_m
    if pump is None and stated is None:
        setting.assume("assume.max-head", source=source.node, head=source.head_m)
        return source.head_m + setting.margin("max_head_m")
    if pump is None or (stated is not None and pump.regulation):
        return need(stated, "max_head_m", source.node)
    if stated is None and not (pump.curve and pump.curve[0].flow_lps == 0):
        raise missing("max_head_m", source.node)
    heads = [point.head_m for point in pump.curve or ()]
    if pump.curve and CURVE in setting.margins:
        heads.append(_at_no_flow(pump.curve, duty(source).flow, setting))
    elif pump.head_m and CURVE in setting.margins:
        heads.append(setting.constant("shut_off_ratio") * pump.head_m)
    reach = layout.nodes[source.node].elevation_m + max(heads, default=pump.head_m or -math.inf)
    if stated is not None and stays_within(reach - (pump.suction_lift_m or 0.0), stated):
        return stated
    head = max(source.head_m, reach - need(pump.suction_lift_m, "pump.suction_lift_m", source.node))
    setting.assume(
        "assume.shut-off" if stated is None else "assume.pump-governs", source=source.node, head=head
    )
    return head
