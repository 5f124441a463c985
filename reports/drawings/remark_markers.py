"""The numbers of the remarks on a plan: one marker for each cluster of a remark's places."""

import math
from collections.abc import Iterator, Sequence

from reports.drawings.canvas import Canvas
from schemas.annexes import INK, XY, Mark, Pen

RADIUS = 8.0
_CLUSTER_RADIUS = 70.0
_MOST_OF_A_REMARK, _MOST_IN_ALL = 6, 48
_DISTANCES = (20, 28, 38, 50, 66)
_DIRECTIONS = [math.radians(30 * step - 60) for step in range(12)]


def cluster_heads(points: Sequence[XY], remarks: int) -> list[XY]:
    """Return the worst point of each cluster, from points that come worst first.

    The clusters grow until they are few enough to share a plan with the markers of the other remarks.
    """
    most, radius = max(1, min(_MOST_OF_A_REMARK, _MOST_IN_ALL // remarks)), _CLUSTER_RADIUS
    while True:
        heads: list[XY] = []
        for point in points:
            if all(math.dist(point, head) > radius for head in heads):
                heads.append(point)
            if len(heads) > most:
                break
        else:
            return heads
        radius *= 1.25


def draw_markers(canvas: Canvas, markers: Sequence[tuple[XY, int, str]]) -> None:
    """Draw each number in its colour, on free paper near its point, with a line to that point."""
    centres: list[XY] = []
    for point, _, _ in markers:
        around = [each for each in _around(point) if canvas.holds(each, RADIUS + 1)]
        apart = [each for each in around if all(math.dist(each, other) > 2.2 * RADIUS for other in centres)]
        centre = next(
            (each for each in apart if canvas.is_free(each, RADIUS)), (apart or around or [point])[0]
        )
        centres.append(centre)
        canvas.reserve(centre, RADIUS)
        canvas.reserve_line([point, centre])
    points = [point for point, _, _ in markers]
    canvas.lines(zip(points, centres, strict=True), Pen(0.7))
    canvas.marks(points, Mark("dot", 1.3, INK))
    for centre, (_, number, colour) in zip(centres, markers, strict=True):
        draw_number(canvas, centre, number, colour)


def draw_number(canvas: Canvas, centre: XY, number: int, colour: str) -> None:
    canvas.marks([centre], Mark("dot", RADIUS, pen=Pen(1.4, colour)))
    canvas.text(centre, str(number), "middle", colour=colour, bold=True)


def _around(point: XY) -> Iterator[XY]:
    for distance in _DISTANCES:
        for angle in _DIRECTIONS:
            yield point[0] + distance * math.cos(angle), point[1] + distance * math.sin(angle)
