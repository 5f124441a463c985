"""A long section: ground, pipe, and the levels of water and of the pipe's class above it."""

from markupsafe import Markup

from reports.drawings.axes import Axes
from reports.drawings.canvas import shortened
from reports.wording import Wording
from schemas.annexes import BLUE, GREY, INK, RED, Mark, Pen
from schemas.drawings import LongSection

_LINES = {
    "ground": Pen(0.8, "#7a5c3a"),
    "axis": Pen(2.2, INK),
    "piezometric": Pen(1.5, BLUE),
    "static": Pen(1.1, BLUE, "7 4"),
    "class_limit": Pen(1.1, RED, "1.5 3"),
}
_PURPLE = "#6a2c91"
_SURGE_LINES = {
    "highest": Pen(1.3, _PURPLE),
    "lowest": Pen(1.3, _PURPLE, "5 2"),
    "vapour": Pen(0.8, RED, "6 2 1 2"),
    "declared_highest": Pen(1.0, GREY, "2 2"),
    "declared_lowest": Pen(1.0, GREY, "2 2"),
}
_AIR_VALVE, _REQUIRED = Mark("triangle", 4), Mark("diamond", 4.5, INK)


def long_section(section: LongSection, title: str, words: Wording) -> Markup:
    points = section.points
    lines = {name: [(point.chainage_m, getattr(point, name)) for point in points] for name in _LINES}
    lines |= {
        name: [(each.chainage_m, getattr(each, name)) for each in section.surge] for name in _SURGE_LINES
    }
    required = [] if section.required_head is None else [(points[-1].chainage_m, section.required_head)]
    levels = [level for line in (*lines.values(), required) for _, level in line if level is not None]
    titles = title, words("axis.chainage"), words("axis.level")
    chart = Axes(titles, [0, points[-1].chainage_m], levels, words, height=255, headroom=16)

    # The ends are named first, so that crowding never costs them their names.
    nodes = {point.node: point for point in (points[0], points[-1], *points) if point.node}
    for name, point in nodes.items():
        x = chart.x(point.chainage_m)
        if chart.label(
            [(x + shift, chart.top - 14) for shift in (0, 8, -8)][
                : 1 if 0 < point.chainage_m < points[-1].chainage_m else 3
            ],
            shortened(name),
        ):
            chart.lines([[(x, chart.top - 7), (x, chart.y(point.axis))]], Pen(0.4, GREY))
    legend: list[tuple[Pen | Mark, str]] = [
        (pen, words(f"legend.{name}"))
        for name, pen in (_LINES | _SURGE_LINES).items()
        if chart.curve(lines[name], pen) and name != "declared_lowest"
    ]
    valves = [chart.at((point.chainage_m, point.axis)) for point in points if point.air_valve]
    chart.marks([(x, y - 7) for x, y in valves], _AIR_VALVE)
    legend += [(_AIR_VALVE, words("kind.air_valve"))] if valves else []
    legend += [(_REQUIRED, words("legend.required"))] if chart.points(required, _REQUIRED) else []
    chart.legend(legend)
    return chart.svg()
