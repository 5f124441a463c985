"""Changes of level that clear the rules of the trench."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Editor,
    Pipe,
    Remedy,
    Trial,
    at_least,
    at_most,
    need,
    size_of,
)
from rules.laying.trench import bedding, bend_radius, cover, slope, stretch_slopes, trench_depth
from rules.usual_remedies import raise_key, set_to_limit

bedding.remedies(set_to_limit("bedding_m"))
bend_radius.remedies(raise_key("bend_radius_m", 0.1, 1000))


@slope.remedies
def _regrade(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    """Moves the far end of the first flat stretch, the way that it already slopes if that will do."""
    pipe, ctx = trial.element, trial.ctx
    points, direction = ctx.network.points(pipe), ctx.network.direction(pipe)
    limits = [ctx.limit(slope.id, f"{way}_permille") for way in ("rising", "falling")]
    index = 1 + [outcome.holds for outcome in stretch_slopes(pipe, points, "", direction, *limits)].index(
        False
    )
    start, end = points[index - 1 : index + 1]
    moves = [limit * (end.distance - start.distance) / 1000 for limit in sorted(limits)]
    up = [math.ceil(100 * (start.elevation + move) - 1e-9) / 100 for move in moves]
    down = [math.floor(100 * (start.elevation - move) + 1e-9) / 100 for move in moves]

    def clears(level: float) -> bool:
        moved = [*points[:index], end._replace(elevation=level), *points[index + 1 :]]
        return all(outcome.holds for outcome in stretch_slopes(pipe, moved, "", direction, *limits))

    spot = ctx.air.on_pipe(pipe, index)
    editor = Editor(spot.record, spot.path, spot.id, lambda record: clears(record.elevation_m))
    yield editor.first(
        {"elevation_m": level} for level in (up + down if end.elevation >= start.elevation else down + up)
    )


@cover.remedies
def _lower_the_pipe(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    pipe, ctx, least = trial.element, trial.ctx, trial.outcome.limit
    if trial.outcome.basis == "declared":
        yield trial.own.set({"cover_m": least})
        return
    yield _move_point(pipe, ctx, least + need(size_of(pipe).outer_mm, "wall_mm") / 2000, deeper=True)


def _move_point(pipe: Pipe, ctx: Context, depth: float, *, deeper: bool) -> Remedy | None:
    """Brings the axis to a depth below the ground, if only one point is out."""
    points, bound = ctx.network.points(pipe), at_least if deeper else at_most
    grounds = [need(point.ground, "ground_m") for point in points]
    out = [
        index
        for index, point in enumerate(points)
        if not bound(grounds[index] - point.elevation, depth).holds
    ]
    if len(out) != 1:
        return None
    spot, ground = ctx.air.on_pipe(pipe, out[0]), grounds[out[0]]
    editor = Editor(
        spot.record, spot.path, spot.id, lambda moved: bound(ground - moved.elevation_m, depth).holds
    )
    return (
        editor.lowered("elevation_m", 0.01, ground - depth - 1)
        if deeper
        else editor.raised("elevation_m", 0.01, ground)
    )


@trench_depth.remedies
def _raise_the_pipe(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    pipe = trial.element
    below_axis = (size_of(pipe).outer_mm or 0) / 2000 + (pipe.bedding_m or 0)
    yield _move_point(pipe, trial.ctx, trial.outcome.limit - below_axis, deeper=False)
