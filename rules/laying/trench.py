"""How pipes lie in the ground (§9)."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from auditor import (
    Context,
    Formula,
    NotApplicable,
    NotChecked,
    Outcome,
    Pipe,
    Point,
    Subjects,
    Table,
    at_least,
    at_most,
    confirm,
    governing,
    known,
    missing,
    need,
    place_on,
    rule,
    say,
    size_of,
    subjects,
)

SLOPE = Formula("step.slope", "S", "1000·|{z2} − {z1}| / {L}", "‰")
COVER = Formula("step.cover", "c", "{zg} − {z} − {De}/2000", "m", "De mm")
DEPTH = Formula("step.trench-depth", "h", "{zg} − {z} + {De}/2000 + {s}", "m", "De mm")


@rule("pipe.slope", over=subjects.pipes, unit="‰")
def slope(pipe: Pipe, ctx: Context, *, rising_permille: float, falling_permille: float) -> Outcome:
    if ctx.network.network.imported and not (pipe.profile or pipe.axis_doubt_m or ctx.network.network.levels):
        raise NotChecked(say("gap.ground-levels", key="levels"))
    points, upstream = ctx.network.points(pipe), ctx.network.link(pipe).upstream
    direction = known(ctx.network.direction, pipe)
    outcome = governing(
        stretch_slopes(pipe, points, upstream, direction or 0, rising_permille, falling_permille)
    )
    if pipe.axis_doubt_m:
        if not outcome.holds:
            raise NotChecked("gap.axis-assumed")
        return outcome.labelled("estimate")
    # A layer's bare levels are often the ground's, in whole metres.
    is_bare = ctx.network.network.drawn and not pipe.profile and all(each.ground is None for each in points)
    if is_bare and not (outcome.holds or ctx.network.network.levels):
        raise NotChecked(say("gap.ground-levels", key="levels"))
    if direction is None and not outcome.holds:
        ctx.network.direction(pipe)  # too flat for one direction, so which it is must be known
    return outcome


def stretch_slopes(
    pipe: Pipe, points: Sequence[Point], upstream: str, direction: int, rising: float, falling: float
) -> Iterator[Outcome]:
    for start, end in pairwise(points):
        rise, length = end.elevation - start.elevation, end.distance - start.distance
        grade = SLOPE(1000 * abs(rise) / length, z1=start.elevation, z2=end.elevation, L=length)
        if not direction:
            note, limit = "note.both-ways", max(rising, falling)
        else:
            note, limit = ("note.rising", rising) if direction * rise >= 0 else ("note.falling", falling)
        yield at_least(grade, limit, say(note, start=start.distance, end=end.distance, node=upstream)).at(
            place_on(pipe, start.distance)
        )


def _worst_point(outcomes: list[Outcome], complete: bool, key: str) -> Outcome:
    """What is known can break a limit, but only the whole profile can meet it."""
    if not complete and all(outcome.holds for outcome in outcomes):
        raise missing(key)
    return governing(outcomes).despite(None if complete else missing(key).reason)


def _surveyed(pipe: Pipe, ctx: Context) -> list[tuple[float, float, float]]:
    """Return the ground level, the axis level and the distance of each point that has a ground level."""
    return [(ground, level, at) for at, level, ground, _ in ctx.network.points(pipe) if ground is not None]


def _that_matter(outcomes: list[tuple[Outcome, float]], pipe: Pipe, ctx: Context) -> list[Outcome]:
    """Return the broken ones, or else the closest, each with the name of its point."""
    upstream = ctx.network.link(pipe).upstream
    shown = [each for each in outcomes if not each[0].holds] or sorted(
        outcomes, key=lambda each: round(each[0].slack, 12)
    )[:1]
    return [
        outcome._replace(
            note=say("note.at-point", distance=at, node=upstream, shift=""), place=place_on(pipe, at)
        )
        for outcome, at in shown
    ]


@rule("pipe.cover", over=subjects.pipes, unit="m", without=["flows"])
def cover(pipe: Pipe, ctx: Context, *, min_m: float) -> Outcome:
    if pipe.axis_doubt_m:
        return at_least(need(pipe.cover_m, "cover_m"), min_m).labelled("declared")
    size, points = size_of(pipe), _surveyed(pipe, ctx)
    outer = size.outer_mm or size.bore_mm
    covers = [
        (at_least(COVER(ground - level - outer / 2000, zg=ground, z=level, De=outer), min_m), at)
        for ground, level, at in points
    ]
    outcomes, surveyed = _that_matter(covers, pipe, ctx), len(points) == 2 + len(pipe.profile or ())
    if pipe.cover_m is not None and not (surveyed and size.outer_mm):
        return governing(
            [
                *(each for each in outcomes if not each.holds),
                at_least(pipe.cover_m, min_m).labelled("declared"),
            ]
        )
    return _worst_point(
        outcomes, surveyed and size.outer_mm is not None, "wall_mm" if surveyed else "ground_m"
    )


@rule("pipe.trench-depth", over=subjects.pipes, unit="m", without=["flows"])
def trench_depth(pipe: Pipe, ctx: Context, *, max_m: float) -> Outcome:
    if not pipe.high_groundwater and need(pipe.soil, "soil") == "earth":
        need(pipe.high_groundwater, "high_groundwater")
        raise NotApplicable("none.easy-ground")
    if pipe.axis_doubt_m:
        raise NotChecked("gap.axis-assumed")
    outer, bed = need(size_of(pipe).outer_mm, "wall_mm"), need(pipe.bedding_m, "bedding_m")
    depths = [
        (at_most(DEPTH(ground - level + outer / 2000 + bed, zg=ground, z=level, De=outer, s=bed), max_m), at)
        for ground, level, at in _surveyed(pipe, ctx)
    ]
    return _worst_point(
        _that_matter(depths, pipe, ctx), len(depths) == 2 + len(pipe.profile or ()), "ground_m"
    )


@rule("pipe.bedding", over=subjects.pipes, unit="m", without=["elevation_m", "sources"])
def bedding(pipe: Pipe, ctx: Context, *, min_m: Table) -> Outcome:
    return at_least(need(pipe.bedding_m, "bedding_m"), min_m[need(pipe.soil, "soil")])


bent: Subjects[Pipe] = subjects.pipes._replace(
    select=lambda ctx: [pipe for pipe in ctx.network.pipes.values() if pipe.bend_radius_m],
    none="none.cold-bends",
)


@rule("pipe.bend-radius", over=bent, unit="m", without=["flows"])
def bend_radius(pipe: Pipe, ctx: Context, *, min_m_by_outer_mm: Table, largest_mm: float) -> Outcome:
    if need(pipe.material, "material") not in ("pvc", "pvc_en1452"):
        raise NotApplicable("none.not-pvc")
    outer = need(size_of(pipe).outer_mm, "wall_mm")
    if not at_most(outer, largest_mm).holds:
        return confirm(False, say("note.too-large-to-bend", largest=largest_mm))
    return at_least(need(pipe.bend_radius_m, "bend_radius_m"), min_m_by_outer_mm.between(outer))
