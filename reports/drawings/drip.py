"""A drip block: the flow of its emitters, and the pressure along its worst lateral."""

from bisect import bisect_right
from collections import defaultdict
from itertools import groupby

from markupsafe import Markup

from reports.drawings.axes import Axes
from reports.drawings.canvas import Canvas
from reports.numbers import significant
from reports.wording import Wording
from schemas.annexes import BLUE, INK, RED, Mark, Pen
from schemas.drawings import BlockFigures, FlowMap

_HALF_WIDTH, _MAP, _NARROWEST = 342.0, (240.0, 150.0), 50.0
# Flow over the rated one, in %. The drier, the redder, and the wetter, the bluer.
_BOUNDS = (80, 90, 95, 98, 102, 105, 110, 120)
_COLOURS = ("#8c2a12", "#d06a3e", "#efad80", "#fadfc6", "#f7f7f2", "#d5e6f1", "#99c3de", "#4d8fc0", "#1b4f86")
_MANIFOLD, _INLET = Pen(2.2, INK), Mark("dot", 4, "#fff", Pen(1.6))
_RANGE = Pen(1.1, RED, "7 4")


def draw_block(block: BlockFigures, words: Wording) -> tuple[str, tuple[Markup, ...]]:
    if block.flows is None:
        return "", ()
    least, most = block.least_and_most_lph
    sentences = [
        words("caption.drip-block", block=block.id, head=block.lines[0].inlet_head_m, least=least, most=most)
    ]
    if block.uniformity is not None:
        sentences.append(words("caption.drip-uniformity", percent=block.uniformity))
    sentences.append(words("caption.drip-lateral", row=block.lines[0].row))
    return " ".join(sentences), (flow_map(block.flows, words), lateral_pressures(block, words))


def flow_map(flows: FlowMap, words: Wording) -> Markup:
    before, after = flows.manifold_m
    across, along = flows.lateral_m * (2 if flows.both_sides else 1), max(before + after, 1.0)
    scale = min(_MAP[0] / across, _MAP[1] / along)
    width, height = (max(side * scale, _NARROWEST) for side in (across, along))
    left, top = 8.0, 24.0
    canvas = Canvas(top + max(height, 15 * len(_COLOURS)) + 6, words("figure.drip-map"), _HALF_WIDTH)
    canvas.text((0, 6), words("axis.emitter-flow"))
    _cells(canvas, flows, (left, top), (width, height))
    canvas.path(f"M{left} {top}h{width:.1f}v{height:.1f}h{-width:.1f}z", Pen(0.6))
    manifold = left + (width / 2 if flows.both_sides else 0)
    canvas.lines([[(manifold, top), (manifold, top + height)]], _MANIFOLD)
    canvas.marks([(manifold, top + height * before / along)], _INLET)
    for index, colour in enumerate(_COLOURS):
        y = top + 7 + 15 * (len(_COLOURS) - 1 - index)
        low, high = (None, *_BOUNDS)[index], (*_BOUNDS, None)[index]
        canvas.marks([(left + width + 20, y)], Mark("square", 6, colour, Pen(0.5)))
        canvas.text(
            (left + width + 31, y), f"{low}–{high}" if low and high else f"≥ {low}" if low else f"< {high}"
        )
    size = words.local(f"{significant(across, 3)} × {significant(along, 3)} m")
    canvas.legend([(_INLET, words("legend.block-inlet")), (_MANIFOLD, words("legend.manifold", size=size))])
    return canvas.svg()


def _cells(canvas: Canvas, flows: FlowMap, corner: tuple[float, float], size: tuple[float, float]) -> None:
    """Neighbours of one colour in a row are drawn as one strip."""
    dx, dy = size[0] / len(flows.shares[0]), size[1] / len(flows.shares)
    strips: defaultdict[str, str] = defaultdict(str)
    for row, shares in enumerate(flows.shares):
        x, y = corner[0], corner[1] + row * dy
        for colour, cells in groupby(_COLOURS[bisect_right(_BOUNDS, 100 * share)] for share in shares):
            length = len([*cells]) * dx
            strips[colour] += f"M{x:.2f} {y:.2f}h{length:.2f}v{dy:.2f}h{-length:.2f}z"
            x += length
    for colour, path in strips.items():
        canvas.path(path, Pen(0.3, colour), colour)


def lateral_pressures(block: BlockFigures, words: Wording) -> Markup:
    titles = words("figure.lateral"), words("axis.distance"), words("axis.pressure")
    limits = [each for each in block.range_m if each is not None]
    levels = [0.0, *limits, *(pressure for line in block.lines for _, pressure in line.points)]
    length = max(block.lines[0].points[-1][0], 1)
    chart = Axes(titles, [0, length], [*levels, 1.05 * max(levels)], words, width=_HALF_WIDTH, height=185)
    for limit in limits:
        chart.curve([(0, limit), (chart.x_ticks[-1], limit)], _RANGE)
    legend: list[tuple[Pen | Mark, str]] = []
    styles = (("legend.at-design-head", Pen(1.8, BLUE)), ("legend.at-highest-head", Pen(1.4, INK, "2 2")))
    for line, (key, pen) in zip(block.lines, styles, strict=False):
        if not chart.curve(line.points, pen):
            chart.points(line.points, Mark("dot", 2.6, pen.colour))
        legend.append((pen, words(key, row=line.row, head=line.inlet_head_m)))
    chart.legend([*legend, *([(_RANGE, words("legend.makers-range"))] if limits else [])])
    return chart.svg()
