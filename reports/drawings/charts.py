"""Draws a chart that a pack describes."""

from markupsafe import Markup

from reports.drawings.axes import Axes
from reports.drawings.canvas import WIDTH, path_through, shortened, text_width
from reports.wording import Wording
from schemas.annexes import Bars, Boxes, Chart, Dots, Labels, Line, Mark, Pen

_HALF_WIDTH = 0.488 * WIDTH
_NARROWEST_PART = 3


def draw_chart(chart: Chart, words: Wording, *, half: bool) -> Markup:
    x_title, y_title = words.text(chart.x_title), words.text(chart.y_title)
    titles = y_title, x_title, y_title
    axes = Axes(titles, chart.xs, chart.ys, words, width=_HALF_WIDTH if half else WIDTH, height=chart.height)
    legend: list[tuple[Pen | Mark, str]] = []
    for layer in chart.layers:
        if isinstance(layer, Labels):
            for point, name in layer.names:
                axes.label_near(axes.at(point), words.value(name), colour=layer.colour, bold=layer.bold)
        elif _draw(layer, axes) and layer.legend:
            legend.append((_symbol(layer), words.text(layer.legend)))
    if legend:
        axes.legend(legend)
    return axes.svg()


def _symbol(layer: Line | Dots | Bars | Boxes) -> Pen | Mark:
    if isinstance(layer, Boxes):
        return Mark("square", 4.5, layer.fill, layer.pen)
    return layer.mark if isinstance(layer, Dots) else layer.pen


def _draw_boxes(layer: Boxes, axes: Axes) -> bool:
    outlines, divisions, names = [], [], []
    for start, end, height, name, parts in layer.boxes:
        left, right, top = axes.x(start), axes.x(end), axes.y(height)
        outlines.append([(left, axes.bottom), (left, top), (right, top), (right, axes.bottom)])
        step = (right - left) / parts
        for x in (left + step * index for index in range(1, parts if step >= _NARROWEST_PART else 1)):
            divisions.append([(x, axes.bottom), (x, top)])
        if name and text_width(shortened(name)) <= right - left + 2:
            names.append(
                (((left + right) / 2, min((top + axes.bottom) / 2, axes.bottom - 7)), shortened(name))
            )
    axes.path("".join(f"{path_through(each)}z" for each in outlines), layer.pen, layer.fill)
    axes.lines(divisions, layer.pen)
    for (x, y), name in names:
        half = text_width(name) / 2
        if divisions:
            axes.path(f"M{x - half:.1f} {y - 6:.1f}h{2 * half:.1f}v12h{-2 * half:.1f}z", None, layer.fill)
        axes.text((x, y), name, "middle")
    return bool(outlines)


def _draw(layer: Line | Dots | Bars | Boxes, axes: Axes) -> bool:
    """Whether there was anything to draw."""
    if isinstance(layer, Boxes):
        return _draw_boxes(layer, axes)
    if isinstance(layer, Dots):
        return axes.points(layer.points, layer.mark)
    if isinstance(layer, Bars):
        tops = [(x + layer.offset, y) for x, y in map(axes.at, layer.points)]
        axes.lines(([(x, axes.bottom), (x, y)] for x, y in tops), layer.pen)
        return bool(tops)
    first, last = axes.x_ticks[0], axes.x_ticks[-1]
    end = next((index + 1 for index, (x, _) in enumerate(layer.points) if x > last), None)
    points = [(min(max(x, first), last), y) for x, y in layer.points[:end]]
    lone = [(x, y) for x, y in points if y is not None]
    return axes.curve(points, layer.pen) or axes.points(lone, Mark("dot", 2.4))
