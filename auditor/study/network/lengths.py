"""The least length that a pipe can have, from its coordinates and levels."""

import math
from itertools import pairwise
from typing import NamedTuple

from auditor.study.common.missing_data import once
from auditor.study.network.layout import Layout, Point, place_on
from schemas.network import Pipe


class Span(NamedTuple):
    """The line between two nodes or points of a profile, in m."""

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

    def is_assumed(self, node_id: str) -> bool:
        """A model gives a reservoir no level but that of its water."""
        source = self._layout.sources.get(node_id)
        if source is None or not self._layout.network.imported or source.min_head_m is not None:
            return False
        return self._layout.nodes[node_id].elevation_m >= source.head_m or source.max_head_m is not None

    def _known_points(self, pipe: Pipe) -> tuple[Point, ...]:
        points, (_, upstream, downstream) = self._layout.points(pipe), self._layout.link(pipe)
        return points[self.is_assumed(upstream) : len(points) - self.is_assumed(downstream)]

    def _climb(self, pipe: Pipe) -> float:
        return math.fsum(
            abs(far.elevation - near.elevation) for near, far in pairwise(self._known_points(pipe))
        )

    def _name(self, pipe: Pipe, point: Point) -> str:
        _, upstream, downstream = self._layout.link(pipe)
        return {0: upstream, pipe.length_m: downstream}.get(point.distance) or place_on(pipe, point.distance)

    @once
    def _too_steep(self) -> dict[str, list[Span]]:
        """By pipe: each stretch that climbs more than its length, alone and with the steep run before it.

        A run goes on across nodes, so that cutting a cliff into small steps does not hide it.
        """
        found: dict[str, list[Span]] = {}
        arriving: dict[str, Span] = {}
        # Where an axis only follows a terrain model, its distances were measured in plan.
        for pipe in (each for each in self._layout.outwards if not each.axis_doubt_m):
            _, upstream, downstream = self._layout.link(pipe)
            run = arriving.get(upstream)
            for near, far in pairwise(self._known_points(pipe)):
                length, climb = far.distance - near.distance, abs(far.elevation - near.elevation)
                if run:
                    run = Span(run.start, self._name(pipe, far), run.length + length, 0.0, run.climb + climb)
                if climb > length:
                    own = Span(self._name(pipe, near), self._name(pipe, far), length, 0.0, climb)
                    found.setdefault(pipe.id, []).extend(filter(None, (own, run)))
                    run = run or own
                elif run and run.climb <= run.length:
                    run = None
            if run:
                arriving[downstream] = run
        return found

    def of(self, pipe: Pipe) -> list[Span]:
        _, start, end = self._layout.link(pipe)
        own = Span(start, end, pipe.length_m, self._plan(start, end), self._climb(pipe))
        spans = [own, *(each for each in self._too_steep.get(pipe.id, ()) if each[:2] != own[:2])]
        if across := self._across.get(pipe.id):
            longer_by = pipe.length_m - self._layout.pipes[pipe.id].length_m
            spans.append(across._replace(length=across.length + longer_by))
        return spans
