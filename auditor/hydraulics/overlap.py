"""The water that overlapping sprinklers put down, and its uniformity.

A grid's rows run across the laterals and follow one another along them. NaN marks a place with no can.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Grid = NDArray[np.float64]

_POINTS_A_SIDE = 60
_MOST_EVALUATIONS = 2e7


class Spacings(NamedTuple):
    along: float
    between: float
    staggered: bool
    """Every other lateral is shifted by half a spacing: a triangular layout."""


class Uniformity(NamedTuple):
    cu: float
    du: float
    readings: int
    mean: float
    deviations: float


def as_grid(rows: Sequence[Sequence[float | None]]) -> Grid:
    return np.array(rows, dtype=float)


def uniformity(depths: Grid) -> Uniformity:
    """Christiansen's Cu = 100·(1 − Σ|x − mean|/(n·mean)) and the low-quarter DU, in %.

    >>> uniformity(as_grid([[8, 10], [12, 10]]))[:2]
    (90.0, 80.0)
    """
    values = np.sort(depths[~np.isnan(depths)])
    mean = float(values.mean()) if values.size else 0.0
    if mean <= 0:
        return Uniformity(0.0, 0.0, values.size, 0.0, 0.0)
    deviations = float(np.abs(values - mean).sum())
    low_quarter = float(values[: max(1, round(values.size / 4))].mean())
    cu = 100 * (1 - deviations / (values.size * mean))
    return Uniformity(cu, 100 * low_quarter / mean, values.size, mean, deviations)


def farthest_from_sprinkler(spacings: Spacings) -> float:
    """The radius of the largest circle that holds no sprinkler, in m.

    >>> round(farthest_from_sprinkler(Spacings(18, 18, False)) * math.sqrt(2), 9)
    18.0
    """
    along, between, staggered = spacings
    if not staggered:
        return math.hypot(along, between) / 2
    # With laterals closer than half a spacing, the widest gap lies between every other lateral.
    return (along**2 / 4 + between**2) / max(2 * between, along)


def _sprinklers(spacings: Spacings, reach: float) -> Iterator[tuple[float, float]]:
    """Positions (along, across) of all sprinklers within reach of the cell at the origin."""
    laterals, places = math.ceil(reach / spacings.between) + 1, math.ceil(reach / spacings.along) + 1
    for lateral in range(-laterals, laterals + 1):
        shift = 0.5 if spacings.staggered and lateral % 2 else 0.0
        for place in range(-places, places + 1):
            yield (place + shift) * spacings.along, lateral * spacings.between


def overlap_radial(radii: Sequence[float], depths: Sequence[float], spacings: Spacings) -> Grid:
    """Depths over one cell of the layout, from a profile that is straight between its points and dry
    beyond the last. A cone is the profile ([0, R], [1, 0])."""
    sprinklers = list(_sprinklers(spacings, radii[-1]))
    side = min(_POINTS_A_SIDE, max(4, int(math.sqrt(_MOST_EVALUATIONS / len(sprinklers)))))
    centres = (np.arange(side) + 0.5) / side
    along, across = centres[:, None] * spacings.along, centres[None, :] * spacings.between
    total = np.zeros((side, side))
    for x, y in sprinklers:
        to_the_cell = math.hypot(max(-x, x - spacings.along, 0), max(-y, y - spacings.between, 0))
        if to_the_cell <= radii[-1]:
            total += np.interp(np.hypot(along - x, across - y), radii, depths, right=0.0)
    return total


def _sample(grid: Grid, positions: Grid, axis: int) -> Grid:
    """Interpolate at fractional indices, falling to zero one can beyond the edge."""
    size = grid.shape[axis]
    padded = np.pad(grid, [(1, 1) if each == axis else (0, 0) for each in range(2)])
    # Rounded, so that a position on a can takes that can alone and not a missing neighbour.
    index = np.clip(np.round(positions, 6) + 1, 0, size + 1)
    low, high = np.floor(index).astype(int), np.ceil(index).astype(int)
    share = np.expand_dims(index - low, 1 - axis)
    return np.asarray(padded.take(low, axis) * (1 - share) + padded.take(high, axis) * share)


def _cell_positions(first: float, spacing: float, can_spacing: float) -> Grid:
    """Points over one spacing that fall on cans whenever the spacing is a multiple of theirs."""
    count = max(2, round(spacing / can_spacing))
    return first % can_spacing + np.arange(count, dtype=np.float64) * spacing / count


def overlap_lateral(grid: Grid, can_spacing: float, first_column: float, spacings: Spacings) -> Grid:
    """Depths between two laterals, from cans on both sides of one.

    For a staggered layout the rows must cover one sprinkler spacing evenly.
    """
    across = _cell_positions(first_column, spacings.between, can_spacing)
    rows = grid.shape[0]
    shifted = (np.roll(grid, rows // 2, 0) + np.roll(grid, (rows + 1) // 2, 0)) / 2
    reach = abs(first_column) + grid.shape[1] * can_spacing
    laterals = math.ceil(reach / spacings.between) + 1
    total = np.zeros((rows, across.size))
    for lateral in range(-laterals, laterals + 1):
        pattern = shifted if spacings.staggered and lateral % 2 else grid
        total += _sample(pattern, (across - lateral * spacings.between - first_column) / can_spacing, 1)
    return total


def overlap_sprinkler(
    grid: Grid, can_spacing: float, first_row: float, first_column: float, spacings: Spacings
) -> Grid:
    """Depths over one cell of the layout, from cans around one sprinkler."""
    along = _cell_positions(first_row, spacings.along, can_spacing)
    across = _cell_positions(first_column, spacings.between, can_spacing)
    reach = max(abs(first_row), abs(first_column)) + max(grid.shape) * can_spacing
    total = np.zeros((along.size, across.size))
    for x, y in _sprinklers(spacings, reach):
        rows = _sample(grid, (along - x - first_row) / can_spacing, 0)
        total += _sample(rows, (across - y - first_column) / can_spacing, 1)
    return total
