"""The least length that a pipe can have, from its coordinates and levels."""

import math
from itertools import pairwise
from typing import NamedTuple

from auditor.study.network.layout import Layout
from schemas.network import Pipe


class Span(NamedTuple):
    """The pipes between two nodes, in m."""

    start: str
    end: str
    length: float
    plan: float
    climb: float
    """Every rise and fall on the way, added up."""


class Spans:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._across: dict[str, Span] = {}
        """Where a pipe's own ends are not both located: from the last located node to the next."""
        behind: dict[str, tuple[str, float, float]] = {}
        for name, upstream, downstream in layout.tree.links.values():
            if layout.position(upstream) and layout.position(downstream):
                continue
            pipe = layout.pipes.get(name)
            start, length, climb = (
                (upstream, 0.0, 0.0) if layout.position(upstream) else behind.get(upstream, ("", 0.0, 0.0))
            )
            if not start or pipe is None:
                continue
            behind[downstream] = start, length + pipe.length_m, climb + self._climb(pipe)
            if start != upstream and layout.position(downstream):
                span, node = (
                    Span(
                        start,
                        downstream,
                        behind[downstream][1],
                        self._plan(start, downstream),
                        behind[downstream][2],
                    ),
                    downstream,
                )
                while node != start and (link := layout.tree.feeder[node]).id not in self._across:
                    self._across[link.id], node = span, link.upstream

    def _plan(self, one: str, other: str) -> float:
        start, end = self._layout.position(one), self._layout.position(other)
        return math.dist(start, end) if start and end else 0.0

    def _is_assumed(self, node_id: str) -> bool:
        """A model gives a reservoir no level but that of its water."""
        source = self._layout.sources.get(node_id)
        if source is None or not self._layout.network.imported or source.min_head_m is not None:
            return False
        return self._layout.nodes[node_id].elevation_m >= source.head_m or source.max_head_m is not None

    def _climb(self, pipe: Pipe) -> float:
        points, (_, upstream, downstream) = self._layout.points(pipe), self._layout.link(pipe)
        known = points[self._is_assumed(upstream) : len(points) - self._is_assumed(downstream)]
        return math.fsum(abs(far.elevation - near.elevation) for near, far in pairwise(known))

    def of(self, pipe: Pipe) -> list[Span]:
        _, start, end = self._layout.link(pipe)
        own = Span(start, end, pipe.length_m, self._plan(start, end), self._climb(pipe))
        if across := self._across.get(pipe.id):
            return [
                own,
                across._replace(length=across.length + pipe.length_m - self._layout.pipes[pipe.id].length_m),
            ]
        return [own]
