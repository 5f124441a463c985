"""A field's overlap map, and the pressure along its lateral."""

from bisect import bisect_right
from collections import defaultdict
from itertools import groupby

from markupsafe import Markup

from reports.drawings.axes import Axes
from reports.drawings.canvas import Canvas
from reports.numbers import significant
from reports.wording import Wording
from schemas.annexes import BLUE, GREY, INK, Mark, Pen
from schemas.drawings import FieldFigures, LateralProfile, OverlapMap

_HALF_WIDTH, _MAP = 342.0, (220.0, 160.0)
# Depth over the mean, in %. The wetter, the darker.
_BOUNDS = (70, 85, 95, 105, 115, 130)
_GREYS = ("#ffffff", "#e8e8e8", "#cfcfcf", "#b0b0b0", "#8c8c8c", "#626262", "#333333")
_SPRINKLER = Mark("dot", 4, pen=Pen(1.6))


def draw_field(field: FieldFigures, words: Wording) -> tuple[str, tuple[Markup, ...]]:
    sentences, drawings = [words("caption.field", field=field.id)], []
    if overlap := field.overlap:
        label = f" ({words('basis.estimate')})" if overlap.evidence == "estimate" else ""
        note = words("note.cu", evidence=words(f"cu.{overlap.evidence}"), du=overlap.du)
        sentences.append(words("caption.overlap", cu=overlap.cu, label=label, note=note))
        drawings.append(overlap_map(overlap, words))
    if lateral := field.lateral:
        sentences.append(
            words("caption.lateral", low=min(lateral.pressures_m), high=max(lateral.pressures_m))
        )
        drawings.append(lateral_pressures(lateral, words))
    return " ".join(sentences), tuple(drawings)


def _grey(percent: float | None) -> str | None:
    return None if percent is None else _GREYS[bisect_right(_BOUNDS, percent)]


def overlap_map(overlap: OverlapMap, words: Wording) -> Markup:
    rows, columns = len(overlap.shares), len(overlap.shares[0])
    across, along = overlap.cell_m or (columns, rows)
    width, height = (max(side * min(_MAP[0] / across, _MAP[1] / along), 20) for side in (across, along))
    canvas, left, top = Canvas(_MAP[1] + 34, words("figure.overlap"), _HALF_WIDTH), 8.0, 22.0
    canvas.text((0, 6), words("axis.depth"))
    dx, dy = width / columns, height / rows
    cells = [
        (left + column * dx, top + row * dy, share and 100 * share)
        for row, shares in enumerate(overlap.shares)
        for column, share in enumerate(shares)
    ]
    # Neighbours of one grey in a row are drawn as one strip.
    strips: defaultdict[str | None, str] = defaultdict(str)
    for (y, shade), neighbours in groupby(cells, lambda cell: (cell[1], _grey(cell[2]))):
        xs = [x for x, _, _ in neighbours]
        strips[shade] += f"M{xs[0]:.2f} {y:.2f}h{len(xs) * dx:.2f}v{dy:.2f}h{-len(xs) * dx:.2f}z"
    for grey in _GREYS:
        canvas.path(strips[grey], Pen(0.3, grey), grey)
    for x, y, share in cells:
        if share is None:
            canvas.lines([[(x, y), (x + dx, y + dy)], [(x, y + dy), (x + dx, y)]], Pen(0.5, GREY))
        elif dx > 24 and dy > 14:
            canvas.text(
                (x + dx / 2, y + dy / 2), f"{share:.0f}", "middle", colour="#fff" if share >= 115 else INK
            )
    canvas.path(f"M{left} {top}h{width:.1f}v{height:.1f}h{-width:.1f}z", Pen(0.8))
    for index, grey in enumerate(_GREYS):
        y = top + 7 + 16 * (len(_GREYS) - 1 - index)
        low, high = (None, *_BOUNDS)[index], (*_BOUNDS, None)[index]
        canvas.marks([(left + width + 20, y)], Mark("square", 6, grey, Pen(0.5)))
        canvas.text(
            (left + width + 31, y), f"{low}–{high}" if low and high else f"≥ {low}" if low else f"< {high}"
        )
    canvas.height = top + max(height, 16 * len(_GREYS)) + 4
    if overlap.cell_m:
        right = (
            [(left + width, top + height / 2)]
            if overlap.staggered
            else [(left + width, top), (left + width, top + height)]
        )
        canvas.marks([(left, top), (left, top + height), *right], _SPRINKLER)
        size = words.local(f"{significant(across)} × {significant(along)} m")
        canvas.legend([(_SPRINKLER, words("legend.sprinklers", size=size))])
    return canvas.svg()


def lateral_pressures(lateral: LateralProfile, words: Wording) -> Markup:
    titles = words("figure.lateral"), words("axis.distance"), words("axis.pressure")
    levels = [*lateral.pressures_m, 0.95 * lateral.rated_m, 1.05 * lateral.rated_m]
    chart = Axes(titles, [0, max(lateral.distances_m[-1], 1)], levels, words, width=_HALF_WIDTH, height=185)
    points, rated, mark = (
        list(zip(lateral.distances_m, lateral.pressures_m, strict=True)),
        Pen(1.1, dashes="7 4"),
        Mark("dot", 2.6),
    )
    chart.curve([(0, lateral.rated_m), (chart.x_ticks[-1], lateral.rated_m)], rated)
    chart.curve(points, Pen(1.5, BLUE))
    chart.points(points, mark)
    chart.legend([(mark, words("legend.sprinkler")), (rated, words("legend.rated"))])
    return chart.svg()
