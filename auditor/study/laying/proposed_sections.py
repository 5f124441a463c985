"""Proposes test sections that satisfy §10.2."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from auditor.hydraulics import interpolate
from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe
from schemas.result import ProposedSection, Stretch

# Beyond this a pipe's length is a slip, and a schedule for it would be endless.
_MOST_PIECES = 1000


class SectionLimits(NamedTuple):
    factor: float
    high_point_factor: float
    times_class: float
    longest_m: float
    shortest_m: float
    """Steep ground shortens a section no further than this; its pressure is raised instead."""


class _Piece(NamedTuple):
    pipe: Pipe
    start: float
    end: float
    lowest: float
    highest: float


def propose_sections(network: NetworkStudy, limits: SectionLimits) -> tuple[ProposedSection, ...]:
    """Every metre of pipe in one section, each a continuous run. Sections end at nodes where they can."""
    planner = _Planner(network, limits)
    sections: list[list[_Piece]] = []
    open_at: dict[str, list[_Piece]] = {}
    for pipe in network.outwards:
        _, upstream, downstream = network.link(pipe)
        pieces = list(planner.pieces(pipe))
        before = open_at.get(upstream)
        if before and len(pieces) == 1 and planner.fits([*before, *pieces]):
            before += pieces
            open_at[downstream] = open_at.pop(upstream)
        else:
            sections += [[piece] for piece in pieces]
            open_at[downstream] = sections[-1]
    return tuple(planner.section(f"S{number}", pieces) for number, pieces in enumerate(sections, 1))


class _Planner:
    def __init__(self, network: NetworkStudy, limits: SectionLimits) -> None:
        self.network = network
        self.limits = limits

    def _extent(self, pieces: list[_Piece]) -> tuple[float, float, float]:
        """The lowest level, the highest, and the static head above the lowest."""
        lowest = min(piece.lowest for piece in pieces)
        static = max(self.network.static_head(piece.pipe) for piece in pieces)
        return lowest, max(piece.highest for piece in pieces), max(static - lowest, 0.0)

    def fits(self, pieces: list[_Piece]) -> bool:
        """Short enough, in one zone, and the usual test pressure leaves enough at the high point."""
        lowest, highest, static = self._extent(pieces)
        return (
            sum(piece.end - piece.start for piece in pieces) <= self.limits.longest_m
            and highest - lowest <= (self.limits.factor - self.limits.high_point_factor) * static
            and self.network.static_head(pieces[0].pipe) == self.network.static_head(pieces[-1].pipe)
        )

    def pieces(self, pipe: Pipe) -> Iterator[_Piece]:
        whole = _Piece(pipe, 0.0, pipe.length_m, *self.network.levels([pipe]))
        if self.fits([whole]):
            yield whole
            return
        start, length = 0.0, pipe.length_m
        shortest = max(min(self.limits.shortest_m, self.limits.longest_m / 2), length / _MOST_PIECES, 1.0)
        while start < length:
            left = length - start
            # Equal shares of what is left, so that no stub remains.
            step = min(left, math.ceil(left / math.ceil(left / max(self.limits.longest_m, shortest))))
            while step > shortest and not self.fits([self._piece(pipe, start, start + step)]):
                step = max(shortest, math.floor(0.95 * step))
            end = length if left - step < shortest / 2 and left <= self.limits.longest_m else start + step
            yield self._piece(pipe, start, min(end, length))
            start = end

    def _piece(self, pipe: Pipe, start: float, end: float) -> _Piece:
        points = self.network.points(pipe)
        distances, levels = [point.distance for point in points], [point.elevation for point in points]
        within = [point.elevation for point in points if start < point.distance < end]
        within += [interpolate(distance, distances, levels) for distance in (start, end)]
        return _Piece(pipe, start, end, min(within), max(within))

    def section(self, name: str, pieces: list[_Piece]) -> ProposedSection:
        limits, atm = self.limits, self.network.setting.metres_per_atm
        lowest, highest, static = self._extent(pieces)
        needed = max(limits.factor * static, limits.high_point_factor * static + highest - lowest) / atm
        pressure = math.ceil(100 * needed - 1e-9) / 100
        return ProposedSection(
            name,
            tuple(
                Stretch(pipe.id, self.network.link(pipe).upstream, start, end, end - start == pipe.length_m)
                for pipe, start, end, _, _ in pieces
            ),
            sum(piece.end - piece.start for piece in pieces),
            lowest,
            highest,
            static / atm,
            pressure,
            pressure - (highest - lowest) / atm,
            tuple(
                piece.pipe.id
                for piece in pieces
                if piece.pipe.class_atm
                and pressure - (piece.lowest - lowest) / atm
                > limits.times_class * piece.pipe.class_atm + 1e-9
            ),
        )
