"""Draws a chart that a pack describes."""

from markupsafe import Markup

from reports.drawings.axes import Axes
from reports.drawings.canvas import WIDTH
from reports.wording import Wording
from schemas.annexes import Bars, Chart, Dots, Labels, Line, Mark, Pen

_HALF_WIDTH = 0.488 * WIDTH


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
            legend.append((layer.mark if isinstance(layer, Dots) else layer.pen, words.text(layer.legend)))
    if legend:
        axes.legend(legend)
    return axes.svg()


def _draw(layer: Line | Dots | Bars, axes: Axes) -> bool:
    """Whether there was anything to draw."""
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
