"""Keeps sizes from growing downstream without need, and from changing every few metres."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from auditor.hydraulics.tree import Link
from auditor.hydraulics.whole_sizes import OnlyIf


class Piece(NamedTuple):
    """A link of the tree that is being sized. One that is no pipe has no diameters."""

    link: Link
    length_m: float = 0.0
    diameters: Sequence[float] = ()
    """Of its options."""
    own: float = 0.0
    needed: float = 0.0
    """The least diameter that its own flow allows."""


def in_step(pieces: Sequence[Piece], shortest_run_m: float) -> Iterator[OnlyIf]:
    """Each piece comes after the one that feeds it."""
    feeder = {piece.link.downstream: at for at, piece in enumerate(pieces) if piece.diameters}
    onward, run = Counter(piece.link.upstream for piece in pieces), [piece.length_m for piece in pieces]
    for at, piece in enumerate(pieces):
        if not piece.diameters or (above := feeder.get(piece.link.upstream)) is None:
            continue
        yield from _no_larger(at, above, pieces, piece.needed)
        is_one_main = onward[piece.link.upstream] == 1 and piece.own == pieces[above].own
        is_short_end = piece.length_m < shortest_run_m and onward[piece.link.downstream] != 1
        if is_one_main and (run[above] < shortest_run_m or is_short_end):
            run[at] += run[above]
            yield from _no_larger(above, at, pieces, 0.0)


def _no_larger(one: int, other: int, pieces: Sequence[Piece], beyond: float) -> Iterator[OnlyIf]:
    """A step up that the design has already is left alone."""
    piece, neighbour = pieces[one], pieces[other]
    for size in sorted(set(piece.diameters)):
        if size > max(beyond, min(neighbour.diameters)) and not neighbour.own < size <= piece.own:
            yield OnlyIf(one, _at_least(size, piece), other, _at_least(size, neighbour))


def _at_least(size: float, piece: Piece) -> list[int]:
    return [at for at, each in enumerate(piece.diameters) if each >= size]
