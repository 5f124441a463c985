"""The schedules and charts that a pack adds to a result, as plain data that any report can show."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from schemas.text import Text

INK, GREY, PALE, RED, BLUE = "#111", "#777", "#ddd", "#a4161a", "#14508c"
XY = tuple[float, float]


class Pen(NamedTuple):
    width: float = 1.0
    colour: str = INK
    dashes: str = ""


class Mark(NamedTuple):
    shape: Literal["dot", "square", "triangle", "diamond", "cross"]
    radius: float
    fill: str = "#fff"
    pen: Pen = Pen()


class Line(NamedTuple):
    """It breaks where y is None, and an x beyond the axis, such as infinity, stops at its end."""

    points: Sequence[tuple[float, float | None]]
    pen: Pen = Pen()
    legend: Text | None = None


class Dots(NamedTuple):
    points: Sequence[XY]
    mark: Mark
    legend: Text | None = None


class Bars(NamedTuple):
    points: Sequence[XY]
    pen: Pen
    legend: Text | None = None
    offset: float = 0.0
    """Sideways, in the drawing's own units, so that two sets stand apart."""


class Labels(NamedTuple):
    """Each is written beside its point, if there is room."""

    names: Sequence[tuple[XY, str | float]]
    colour: str = INK
    bold: bool = False


class Box(NamedTuple):
    """It stands on the x axis, and is divided into equal `parts`."""

    start: float
    end: float
    height: float
    name: str = ""
    parts: int = 1


class Boxes(NamedTuple):
    """Each has its name inside, if there is room."""

    boxes: Sequence[Box]
    fill: str
    pen: Pen
    legend: Text | None = None


Layer = Line | Dots | Bars | Boxes | Labels


class Chart(NamedTuple):
    """The axes take in all of `xs` and `ys`."""

    x_title: Text
    y_title: Text
    xs: Sequence[float]
    ys: Sequence[float]
    layers: Sequence[Layer]
    height: float = 250


class Exhibit(NamedTuple):
    """A numbered figure of a report: one chart, or two side by side."""

    name: str
    caption: Text
    charts: Sequence[Chart]
    records: Sequence[Any] = ()
    """The figures that it was drawn from."""


class Column(NamedTuple):
    title: Text | str
    unit: str = ""
    decimals: int | None = None
    """None for text."""


Cell = Text | str | float | None


class Schedule(NamedTuple):
    """A table. Named `test`, it is the chapter and the file `test-schedule`, and `test_schedule` in JSON."""

    name: str
    title: Text
    lead: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    records: Sequence[Any] = ()
    """For JSON, as named tuples; by default the rows."""
    lines: Sequence[Text] = ()
    """For a terminal; by default the rows."""
