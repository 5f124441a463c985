"""Says where something is: by name, by stretch, by branch or by level."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.hydraulics.tree import Link
from auditor.study.common.ordering import natural_order
from auditor.study.network.layout import Layout, place_on
from schemas.design import FARM_KINDS
from schemas.finding import Finding
from schemas.pack import Mending
from schemas.text import Fixed, Listed, Text, Words, say

Place = tuple[str, str]
"""A noun, such as `pipe` or `hydrant`, and an id."""

_MOST_NAMED = 4
_LONGEST_RANGE = 12
_NUMBERED = re.compile(r"(.*?)([1-9]\d{0,8})")
_MOST_OF_A_ZONE = 0.8
"""A level bounds a fault only if this share of all that lies beyond the level has the fault."""
_LARGEST_ZONE = 0.5
"""More than this share of the network is no zone or branch of it."""


class Zone(NamedTuple):
    exactly: Text
    """To follow a count, as in "below level 25 m"."""
    briefly: Text
    """For a title, as in "in the lower zone"."""


def with_and(items: Sequence[object]) -> object:
    """Return a parameter that reads "A, B and C"."""
    return items[0] if len(items) == 1 else say("remark.and", items=Listed(tuple(items[:-1])), last=items[-1])


def named(places: Collection[Place]) -> object | None:
    """Return their names for a sentence, or None if they are too many."""
    if len(places) > _LONGEST_RANGE:
        return None
    names = sorted((name for _, name in places), key=natural_order)
    if len(names) > 2 and (first := _NUMBERED.fullmatch(names[0])):
        in_a_row = [f"{first[1]}{int(first[2]) + step}" for step in range(len(names))]
        if names == in_a_row:
            return say("remark.range", first=names[0], last=names[-1])
    return with_and(names) if len(names) <= _MOST_NAMED else None


class Places:
    def __init__(self, ctx: Context, words: Words) -> None:
        self._ctx, self._network, self._words = ctx, ctx.design.network, words

    @cached_property
    def _layout(self) -> Layout:
        return self._ctx.network.layout

    @cached_property
    def _hydrants(self) -> set[str]:
        return {node.id for node in self._network.nodes if node.is_hydrant} if self._network else set()

    def of(self, finding: Finding) -> Place:
        if finding.kind == "node" and not finding.site and finding.subject in self._hydrants:
            return "hydrant", finding.subject
        return finding.kind, finding.subject

    def ends_of(self, pipe_id: str) -> tuple[str, ...]:
        """A plugin may call something a pipe that is none of the network's, and that has no ends."""
        pipe = self._layout.pipes.get(pipe_id) if self._network else None
        return (pipe.from_node, pipe.to_node) if pipe else ()

    def point_on(self, pipe_id: str, index: int) -> Place:
        pipe = self._layout.pipes[pipe_id]
        chainage = (pipe.profile or ())[index].chainage_m
        return "point", place_on(
            pipe, chainage if pipe_id in self._layout.forwards else pipe.length_m - chainage
        )

    def noun(self, places: Iterable[Place]) -> str:
        """Return the one noun that fits them all."""
        nouns = {noun for noun, _ in places}
        noun = "node" if nouns == {"node", "hydrant"} else nouns.pop() if len(nouns) == 1 else "place"
        return noun if f"at.{noun}.one" in self._words else "place"

    @cached_property
    def _lengths(self) -> dict[Place, float]:
        return {("pipe", pipe.id): pipe.length_m for pipe in self._network.pipes} if self._network else {}

    def _are_pipes(self, places: Iterable[Place]) -> bool:
        return all(map(self._lengths.__contains__, places))

    def are_all_pipes(self, places: Collection[Place]) -> bool:
        return bool(self._network and len(places) == len(self._network.pipes) and self._are_pipes(places))

    def at(self, places: Collection[Place], form: str = "at", *, length: bool = True) -> Text:
        """Return "in pipe P3", "at hydrants N2 to N5" or "in 74 pipes (14.2 km)".

        For pipes, the forms `the` and `of` give the object of a verb. They differ only in Greek.
        """
        stem = f"{form}.{self.noun(places)}"
        if len(places) == 1:
            return say(f"{stem}.one", name=next(iter(places))[1])
        if names := named(places):
            return say(f"{stem}.named", names=names)
        counted = say(f"{stem}.{'all' if self.are_all_pipes(places) else 'counted'}", count=len(places))
        if not (length and self._are_pipes(places)):
            return counted
        metres = math.fsum(map(self._lengths.__getitem__, places))
        if metres < 1000:
            return say("remark.with-metres", places=counted, length=Fixed(metres, 0))
        return say("remark.with-kilometres", places=counted, length=Fixed(metres / 1000, 1))

    def zone(self, places: Collection[Place], mended_by: Mending) -> Zone | None:
        """Return what bounds many pipes or nodes, if anything does."""
        network = self._network
        if (
            not network
            or network.stand_ins
            or named(places)
            or len(places) > _LARGEST_ZONE * len(network.pipes)
        ):
            return None
        layout, names = self._layout, [name for _, name in places]
        if self._are_pipes(places):
            by_level = self._lower_zone(names) if mended_by == "class" else None
            links = [layout.link(layout.pipes[name]) for name in names]
            return _stretch(links) or by_level or self._branch([link.upstream for link in links])
        if all(noun in ("node", "hydrant") and name in layout.nodes for noun, name in places):
            by_level = self._upper_zone(names) if mended_by == "pressure" else None
            feeders = layout.tree.feeder
            return by_level or self._branch(
                [feeders[each].upstream if each in feeders else each for each in names]
            )
        return None

    @cached_property
    def _lowest_levels(self) -> dict[str, float]:
        return {name: self._layout.levels_of(pipe)[0] for name, pipe in self._layout.pipes.items()}

    def _lower_zone(self, pipes: Sequence[str]) -> Zone | None:
        levels = self._lowest_levels
        bound = math.floor(max(levels[name] for name in pipes)) + 1
        if not _fills(len(pipes), sum(each < bound for each in levels.values()), len(levels)):
            return None
        return Zone(say("zone.below", level=bound), say("zone.lower"))

    def _upper_zone(self, nodes: Sequence[str]) -> Zone | None:
        levels = [self._layout.nodes[name].elevation_m for name in self._hydrants]
        bound = math.ceil(min(self._layout.nodes[name].elevation_m for name in nodes)) - 1
        if not _fills(len(nodes), sum(each > bound for each in levels), len(levels)):
            return None
        return Zone(say("zone.above", level=bound), say("zone.upper"))

    def _branch(self, nodes: Sequence[str]) -> Zone | None:
        """Return the smallest branch that holds these nodes, unless it is most of the network."""
        tree, way = self._layout.tree, [*self._way_up(nodes[0])]
        joins_at, top = {name: at for at, name in enumerate(way)}, 0
        for node in nodes:
            walked = []
            for name in self._way_up(node):
                if name in joins_at:
                    break
                walked.append(name)
            else:
                return None
            joins_at |= dict.fromkeys(walked, joins_at[name])
            top = max(top, joins_at[name])
            if way[top] not in tree.feeder:
                return None
        beyond = [way[top]]
        for name in beyond:
            beyond += [link.downstream for link in tree.branches[name]]
        if tree.feeder[way[top]].id in self._layout.looped or len(beyond) > _LARGEST_ZONE * len(
            self._layout.nodes
        ):
            return None
        return Zone(say("zone.branch", node=way[top]), say("zone.branch", node=way[top]))

    def _way_up(self, node: str) -> Iterator[str]:
        yield node
        while link := self._layout.tree.feeder.get(node):
            yield (node := link.upstream)

    def sites(self, findings: Iterable[Finding]) -> tuple[Place, ...]:
        """Return the nodes and pipes of the network on which these findings lie."""
        found: list[Place] = []
        for site in dict.fromkeys([each.site or (each.kind, each.subject) for each in findings]):
            found += [site] if site[0] in ("node", "pipe") else self._sites_of_others.get(site, ())
        return tuple(dict.fromkeys(found))

    @cached_property
    def _sites_of_others(self) -> dict[Place, list[Place]]:
        if (network := self._network) is None:
            return {}
        at_nodes = [
            *((kind, each.id, each.node) for each in network.sources for kind in ("source", "pump")),
            *(("relief_valve", each.id, each.node) for each in network.relief_valves),
            *(("air_vessel", each.id, each.node) for each in network.air_vessels),
            *(("pump", each.id, each.to_node) for each in network.pumps),
            *(("regulator", each.id, each.to_node) for each in network.regulators),
            *(
                (kind.name, each.id, each.hydrant)
                for kind in FARM_KINDS
                for each in kind.records(self._ctx.design)
            ),
        ]
        found = {(kind, name): [("node", node)] for kind, name, node in at_nodes if node}
        found |= {("valve", each.id): [("pipe", each.pipe)] for each in network.valves}
        sections = network.pressure_tests.sections
        return found | {("section", each.id): [("pipe", name) for name in each.pipes] for each in sections}


def _fills(faulty: int, in_zone: int, in_all: int) -> bool:
    return faulty >= _MOST_OF_A_ZONE * in_zone and in_zone <= _LARGEST_ZONE * in_all


def _stretch(links: Sequence[Link]) -> Zone | None:
    """Return the two ends of some pipes, if they lie one after another."""
    starts, stops = {link.upstream for link in links}, {link.downstream for link in links}
    if not (len(starts) == len(stops) == len(links) and len(starts - stops) == 1):
        return None
    between = say("zone.stretch", first=(starts - stops).pop(), last=(stops - starts).pop())
    return Zone(between, between)
