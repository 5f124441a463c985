"""Proposes test sections that satisfy §10.2."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from auditor.hydraulics import interpolate
from auditor.study.common.conditions import Conditions
from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import known, once
from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe
from schemas.pack import LimitOf, StudyLimit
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
    steepest_m: float
    """The same, where the raised pressure would be too much for the pipe."""


def section_limits(limit_of: LimitOf, setting: Conditions) -> SectionLimits:
    names: tuple[StudyLimit, ...] = (
        "test_factor",
        "test_high_point_factor",
        "test_times_class",
        "longest_test_section",
    )
    lengths = map(setting.constant, ("shortest_test_section_m", "steepest_test_section_m"))
    return SectionLimits(*map(limit_of, names), *lengths)


class _Piece(NamedTuple):
    pipe: Pipe
    start: float
    end: float
    lowest: float
    highest: float
    static_head: float


class Span(NamedTuple):
    """The levels of a stretch of one pipe, and the level to which its proposed test raises the water."""

    lowest: float
    highest: float
    test_head: float


class Proposal:
    def __init__(self, sections: Iterable[ProposedSection], spans: Mapping[str, list[Span]]) -> None:
        self._sections, self.spans = sections, spans
        """By pipe. One whose static pressure is not known is left out."""

    @once
    def sections(self) -> tuple[ProposedSection, ...]:
        """Return the sections. Only a report needs them."""
        return tuple(self._sections)


def propose_sections(network: NetworkStudy, limits: SectionLimits, declared: Mapping[str, float]) -> Proposal:
    """Put every metre of pipe in one continuous section. Sections end at nodes where they can.

    `declared` has the test head of each pipe in a declared section, which its anchors were checked for.
    """
    planner = _Planner(network, limits, declared)
    runs: list[list[_Piece]] = []
    open_at: dict[str, list[_Piece]] = {}
    for pipe in network.outwards:
        _, upstream, downstream = network.link(pipe)
        if not (pieces := known(planner.pieces, pipe)):
            continue
        before = open_at.get(upstream)
        if (
            before
            and len(pieces) == 1
            and planner.fits(joined := [*before, *pieces])
            and planner.spares(joined)
        ):
            before += pieces
            open_at[downstream] = open_at.pop(upstream)
        else:
            runs += [[piece] for piece in pieces]
            open_at[downstream] = runs[-1]
    spans: dict[str, list[Span]] = {}
    for pieces in runs:
        head = planner.test_head(pieces)
        for piece in pieces:
            spans.setdefault(piece.pipe.id, []).append(Span(piece.lowest, piece.highest, head))
    return Proposal((planner.section(f"S{number}", pieces) for number, pieces in enumerate(runs, 1)), spans)


def can_be_tested(pipe: Pipe, network: NetworkStudy, limits: SectionLimits) -> bool:
    """Return whether the pipe, which may be a variant, can be cut into sections that its class bears."""
    planner = _Planner(network, limits, {})
    return not any(planner.section("", [piece]).overloaded for piece in planner.pieces(pipe))


class _Planner:
    def __init__(self, network: NetworkStudy, limits: SectionLimits, declared: Mapping[str, float]) -> None:
        self.network, self.limits, self._declared = network, limits, declared
        self._atm = network.setting.metres_per_atm

    def _extent(self, pieces: list[_Piece]) -> tuple[float, float, float]:
        """Return the lowest level, the highest level, and the static head above the lowest."""
        _, _, _, lows, highs, heads = zip(*pieces, strict=True)
        return min(lows), max(highs), max(max(heads) - min(lows), 0.0)

    def test_head(self, pieces: list[_Piece]) -> float:
        (lowest, highest, static), limits = self._extent(pieces), self.limits
        return max(lowest + limits.factor * static, highest + limits.high_point_factor * static)

    def fits(self, pieces: list[_Piece]) -> bool:
        """Return whether they are short enough, lie in one zone, and keep enough pressure at the top."""
        lowest, highest, static = self._extent(pieces)
        return (
            sum(piece.end - piece.start for piece in pieces) <= self.limits.longest_m
            and highest - lowest <= (self.limits.factor - self.limits.high_point_factor) * static
            and pieces[0].static_head == pieces[-1].static_head
        )

    def _allowed_test_head(self, piece: _Piece) -> float:
        """Return the highest test head that the piece's class allows."""
        return piece.lowest + self.limits.times_class * (piece.pipe.class_atm or math.inf) * self._atm

    def _ceiling(self, piece: _Piece) -> float:
        return min(self._allowed_test_head(piece), self._declared.get(piece.pipe.id, math.inf))

    def spares(self, pieces: list[_Piece]) -> bool:
        """Return whether a joint test gives no piece more than it may bear, or than it needs alone."""
        head = self.test_head(pieces)
        return all(
            stays_within(head, self._ceiling(each)) or stays_within(head, self.test_head([each]))
            for each in pieces
        )

    def pieces(self, pipe: Pipe) -> list[_Piece]:
        whole = _Piece(
            pipe, 0.0, pipe.length_m, *self.network.levels_of(pipe), self.network.static_head(pipe)
        )
        if self.fits([whole]):
            return [whole]
        usual = [*self._cut(pipe, self.limits.shortest_m)]
        overstressed = (
            each for each in usual if not stays_within(self.test_head([each]), self._allowed_test_head(each))
        )
        # Shorter sections are no help where the usual factor alone is too much.
        factor = self.limits.factor
        if any(
            each.lowest + factor * (each.static_head - each.lowest) <= self._allowed_test_head(each)
            for each in overstressed
        ):
            return [*self._cut(pipe, min(self.limits.steepest_m, self.limits.shortest_m))]
        return usual

    def _cut(self, pipe: Pipe, shortest_m: float) -> Iterator[_Piece]:
        start, length = 0.0, pipe.length_m
        shortest = max(min(shortest_m, self.limits.longest_m / 2), length / _MOST_PIECES, 1.0)
        while start < length:
            left = length - start
            # Equal shares of what is left, so that no stub remains.
            step = min(left, math.ceil(left / math.ceil(left / max(self.limits.longest_m, shortest))))
            while step > shortest and not self.fits([self._piece(pipe, start, start + step)]):
                step = max(shortest, math.floor(0.95 * step))
            end = length if left - step < shortest / 2 and left <= self.limits.longest_m else start + step
            piece = self._piece(pipe, start, min(end, length))
            if end != start + step and not stays_within(
                self.test_head([piece]), self._allowed_test_head(piece)
            ):
                end = start + left / 2
                piece = self._piece(pipe, start, end) if left > shortest else piece
            yield piece
            start = piece.end

    def _piece(self, pipe: Pipe, start: float, end: float) -> _Piece:
        points = self.network.points(pipe)
        distances, levels = [point.distance for point in points], [point.elevation for point in points]
        within = [point.elevation for point in points if start < point.distance < end]
        within += [interpolate(distance, distances, levels) for distance in (start, end)]
        return _Piece(pipe, start, end, min(within), max(within), self.network.static_head(pipe))

    def section(self, name: str, pieces: list[_Piece]) -> ProposedSection:
        (lowest, highest, static), head, atm = self._extent(pieces), self.test_head(pieces), self._atm
        needed = (head - lowest) / atm
        pressure = math.ceil(100 * needed - 1e-9) / 100
        if lowest + atm * pressure > min(map(self._allowed_test_head, pieces)) >= head:
            pressure = needed  # rounding it up would be too much
        return ProposedSection(
            name,
            tuple(
                Stretch(pipe.id, self.network.link(pipe).upstream, start, end, end - start == pipe.length_m)
                for pipe, start, end, *_ in pieces
            ),
            sum(piece.end - piece.start for piece in pieces),
            lowest,
            highest,
            static / atm,
            pressure,
            pressure - (highest - lowest) / atm,
            tuple(
                piece.pipe.id for piece in pieces if not stays_within(head, self._allowed_test_head(piece))
            ),
        )
