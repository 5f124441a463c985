"""A network's shape: which parts are branches, what feeds what, and how each pipe lies."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, pairwise, starmap
from typing import NamedTuple, TypeVar

from auditor.hydraulics import interpolate
from auditor.hydraulics.tree import Link, Tree
from auditor.study.common.changes import Topic
from auditor.study.common.missing_data import NotApplicable, NotChecked, once
from auditor.study.common.variant import Variant
from schemas.network import Network, Node, Pipe
from schemas.text import say

T = TypeVar("T")


class Point(NamedTuple):
    """A point of a pipe's axis, `distance` metres from the end that is nearer a source."""

    distance: float
    elevation: float
    ground: float | None
    air_valve: bool


class Leg(NamedTuple):
    """A pipe of a line, with its ends in the order of the walk, and how far along the line it starts."""

    pipe: Pipe
    near: str
    far: str
    start_m: float


class _Shape:
    """What joins what. It holds only ids, so that it is true for every variant with the same links."""

    def __init__(self, network: Network) -> None:
        links = [*network.pipes, *network.devices]
        # A control may open a closed link.
        self.closed = {link.id for link in links if link.closed} - {each.link for each in network.controls}
        self._nodes, self._sources = (
            sorted(node.id for node in network.nodes),
            sorted(each.node for each in network.sources),
        )
        ends = [(link.id, link.from_node, link.to_node) for link in links]
        self.tree = Tree(self._sources, ends, last=self.closed)
        self.looped = self.tree.looped(ignoring=self.closed)
        away = self.tree.links | self.tree.chords
        self.forwards = {name for name, start, _ in ends if away[name].upstream == start}

    @once
    def links_at(self) -> dict[str, list[Link]]:
        found: dict[str, list[Link]] = {node: [] for node in self._nodes}
        for link in (*self.tree.links.values(), *self.tree.chords.values()):
            found[link.upstream].append(link)
            found[link.downstream].append(link)
        return found

    @once
    def source_of(self) -> dict[str, str]:
        found = {source: source for source in self._sources}
        for link in self.tree.links.values():
            found[link.downstream] = found[link.upstream]
        return found

    @once
    def _open_chords(self) -> list[Link]:
        return [chord for chord in self.tree.chords.values() if chord.id not in self.closed]

    @once
    def joined_sources(self) -> dict[str, list[str]]:
        pairs = (
            {self.source_of[each.upstream], self.source_of[each.downstream]} for each in self._open_chords
        )
        groups = _merged([*({name} for name in self._sources), *pairs])
        return {name: sorted(group) for group in groups for name in group}

    @once
    def fed_by_loops(self) -> list[list[str]]:
        # A node stands for the link that feeds it. Loops that share a link are one part.
        loops = (self._way_to(each.upstream) ^ self._way_to(each.downstream) for each in self._open_chords)
        found = []
        for part in _merged(loops):
            waiting = [*part]
            for node in waiting:
                beyond = {link.downstream for link in self.tree.branches[node]} - part
                part |= beyond
                waiting += beyond
            found.append(sorted(part))
        return sorted(found, key=lambda nodes: (len(nodes), nodes))

    def _way_to(self, node: str) -> set[str]:
        """Return the nodes on the way from a source, without the source."""
        way = set()
        while link := self.tree.feeder.get(node):
            way.add(node)
            node = link.upstream
        return way

    @once
    def outwards(self) -> list[str]:
        found = []
        waiting = [link for source in self._sources for link in self.tree.branches[source]][::-1]
        while waiting:
            found.append(waiting.pop())
            waiting += reversed(self.tree.branches[found[-1].downstream])
        return [link.id for link in (*found, *self.tree.chords.values())]


def _merged(sets: Iterable[set[str]]) -> list[set[str]]:
    """Join the sets that have a member in common."""
    groups: list[set[str]] = []
    for members in filter(None, sets):
        touched = [group for group in groups if not group.isdisjoint(members)]
        groups = [group for group in groups if group.isdisjoint(members)]
        groups.append(members.union(*touched))
    return groups


class Layout:
    def __init__(self, network: Network, variant: Variant) -> None:
        self.network = network
        self.pipes = {pipe.id: pipe for pipe in network.pipes}
        self.nodes: dict[str, Node] = variant.study(
            "nodes",
            Topic.NODES,
            lambda: {node.id: node for node in sorted(network.nodes, key=lambda node: node.id)},
        )
        self.sources = {
            source.node: source for source in sorted(network.sources, key=lambda source: source.node)
        }
        self._shape = variant.study("shape", Topic.NONE, lambda: _Shape(network))
        self.tree, self.closed = self._shape.tree, self._shape.closed
        self.forwards = self._shape.forwards
        """The links that are written from the end that is nearer a source."""
        self.looped = self._shape.looped
        """The links that lie on a loop, or on a path between two sources."""
        self.points = self.remembering(self._trace, variant.study("points", Topic.NODES, dict))
        """A pipe's ends and its profile, from the end that is nearer a source."""
        self.levels_of = self.remembering(self._levels_of, variant.study("pipe levels", Topic.LEVELS, dict))
        """The lowest and the highest level of a pipe's axis."""

    def is_own(self, pipe: Pipe) -> bool:
        """Return False for a changed pipe that a remedy is trying, of which nothing may be remembered."""
        return self.pipes.get(pipe.id) is pipe

    def remembering(
        self, compute: Callable[[Pipe], T], known: dict[str, tuple[Pipe, T]] | None = None
    ) -> Callable[[Pipe], T]:
        """Return the same function, which then runs only once for each of the design's own pipes.

        Variants may share what is `known`, if nothing else that the function reads differs between them.
        """
        found = {} if known is None else known

        def recall(pipe: Pipe) -> T:
            entry = found.get(pipe.id)
            if entry and entry[0] is pipe:
                return entry[1]
            value = compute(pipe)
            if self.is_own(pipe):
                found[pipe.id] = pipe, value
            return value

        return recall

    def link(self, pipe: Pipe) -> Link:
        """The pipe's ends, the one nearer a source first. On a branch that is the direction of flow."""
        return self.tree.links.get(pipe.id) or self.tree.chords[pipe.id]

    def on_branch(self, pipe: Pipe) -> bool:
        """Whether all that lies beyond it is fed through it alone."""
        return pipe.id not in self.looped and pipe.id in self.tree.links

    def need_branch(self, pipe: Pipe) -> None:
        if not self.on_branch(pipe):
            raise NotChecked("gap.looped")

    def feeder(self, node_id: str) -> Pipe:
        """The one pipe that feeds a node, through any pump or regulator between them."""
        while node_id not in self.sources:
            link = self.tree.feeder[node_id]
            if link.id in self.looped:
                raise NotChecked("gap.looped")
            if link.id in self.pipes:
                return self.pipes[link.id]
            node_id = link.upstream
        raise NotApplicable("none.at-source")

    def branches(self, node_id: str) -> list[Pipe]:
        """The pipes of branches that a node feeds, through any pump or regulator."""
        found, links = [], list(self.tree.branches[node_id])
        for link in links:
            if link.id in self.looped:
                continue
            if link.id in self.pipes:
                found.append(self.pipes[link.id])
            else:
                links += self.tree.branches[link.downstream]
        return found

    @once
    def links_at(self) -> dict[str, list[Link]]:
        """By node, of every kind."""
        return self._shape.links_at

    def pipes_at(self, node_id: str) -> list[Pipe]:
        pipes = [self.pipes[link.id] for link in self.links_at[node_id] if link.id in self.pipes]
        if not pipes:
            raise NotChecked(say("gap.no-pipe", node=node_id))
        return pipes

    @once
    def source_of(self) -> dict[str, str]:
        """For each node, the source that is fewest links away."""
        return self._shape.source_of

    @once
    def joined_sources(self) -> dict[str, list[str]]:
        """For each source, all those that open links join it to, and itself."""
        return self._shape.joined_sources

    @once
    def fed_by_loops(self) -> list[list[str]]:
        """For each looped part, the nodes that it feeds. A part comes before any that feeds it."""
        return self._shape.fed_by_loops

    @once
    def outwards(self) -> list[Pipe]:
        """Each branch to its end, and each pipe after the one before it; then those that close loops."""
        return [self.pipes[name] for name in self._shape.outwards if name in self.pipes]

    def _trace(self, pipe: Pipe) -> tuple[Point, ...]:
        link = self.link(pipe)
        first, last = self.nodes[link.upstream], self.nodes[link.downstream]
        forwards = link.upstream == pipe.from_node
        between = [
            Point(
                point.chainage_m if forwards else pipe.length_m - point.chainage_m,
                point.elevation_m,
                point.ground_m,
                bool(point.air_valve),
            )
            for point in pipe.profile or ()
        ]
        return (
            Point(0.0, first.elevation_m, first.ground_m, bool(first.air_valve)),
            *(between if forwards else reversed(between)),
            Point(pipe.length_m, last.elevation_m, last.ground_m, bool(last.air_valve)),
        )

    def line_from(self, node_id: str, pipe: Pipe) -> Iterator[Leg]:
        """Away from a node through one of its pipes, as far as a fork, an end, a source or a device."""
        first, length = pipe, 0.0
        while True:
            far = pipe.to_node if node_id == pipe.from_node else pipe.from_node
            yield Leg(pipe, node_id, far, length)
            onwards = [link.id for link in self.links_at[far] if link.id != pipe.id]
            if (
                len(onwards) != 1
                or far in self.sources
                or onwards[0] == first.id
                or onwards[0] not in self.pipes
            ):
                return
            node_id, length, pipe = far, length + pipe.length_m, self.pipes[onwards[0]]

    def position(self, node_id: str) -> tuple[float, float] | None:
        """Its true coordinates. A model's are often a sketch, and count only with a `crs`."""
        return self._positions.get(node_id)

    @once
    def _positions(self) -> dict[str, tuple[float, float]]:
        nodes = () if self.network.imported and not self.network.crs else self.network.nodes
        return {
            node.id: (x, y) for node in nodes if (x := node.x_m) is not None and (y := node.y_m) is not None
        }

    def route(self, pipe: Pipe, start: str) -> list[tuple[float, tuple[float, float]]]:
        """Its ends and vertices from one end, each with its distance. Empty unless both ends are located."""
        first, last = self.position(pipe.from_node), self.position(pipe.to_node)
        if not (first and last):
            return []
        points = [first, *pipe.vertices, last][:: 1 if start == pipe.from_node else -1]
        drawn = [0.0, *accumulate(starmap(math.dist, pairwise(points)))]
        return [
            (pipe.length_m * each / (drawn[-1] or 1), point)
            for each, point in zip(drawn, points, strict=True)
        ]

    def level_at(self, pipe: Pipe, distance: float) -> float:
        points = self.points(pipe)
        if len(points) == 2:
            start, end = points
            return start.elevation + distance / end.distance * (end.elevation - start.elevation)
        return interpolate(
            distance, [point.distance for point in points], [point.elevation for point in points]
        )

    def levels(self, pipes: Iterable[Pipe]) -> tuple[float, float]:
        """The lowest and the highest level of their axes."""
        levels = [level for pipe in pipes for level in self.levels_of(pipe)]
        return min(levels), max(levels)

    def _levels_of(self, pipe: Pipe) -> tuple[float, float]:
        levels = [point.elevation for point in self.points(pipe)]
        return min(levels), max(levels)


def place_on(pipe: Pipe, distance: float) -> str:
    """Names a point by its pipe and its distance from the upstream end, as in `P4+120`."""
    return f"{pipe.id}+{round(distance, 6):.12g}" if distance else f"{pipe.id}+0"
