"""A canvas with two axes."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

from reports.drawings.canvas import WIDTH, Canvas, text_width
from reports.numbers import significant
from reports.wording import Wording
from schemas.annexes import GREY, PALE, XY, Mark, Pen

MaybeXY = tuple[float, float | None]


def round_step(rough: float) -> float:
    """The least of 1, 2, 5, 10 and so on that is no smaller."""
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))


def ticks(values: Sequence[float], most: int) -> list[float]:
    low, high = min(values), max(values)
    if high - low < 1e-6 * (1 + abs(high)):
        low, high = low - 0.05 * (1 + abs(low)), high + 0.05 * (1 + abs(high))
    step = round_step((high - low) / most)
    return [step * index for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


class Axes(Canvas):
    """`titles` are those of the drawing, the x axis and the y axis. The axes take in all of `xs` and `ys`."""

    def __init__(
        self,
        titles: tuple[str, str, str],
        xs: Sequence[float],
        ys: Sequence[float],
        words: Wording,
        *,
        width: float = WIDTH,
        height: float = 250,
        headroom: float = 0,
    ) -> None:
        super().__init__(height, titles[0], width)
        self.x_ticks, self.y_ticks = ticks(xs, int(width // 70)), ticks(ys, int(height // 36))
        x_names, y_names = (
            [words.local(significant(round(tick, 12), 6)) for tick in axis]
            for axis in (self.x_ticks, self.y_ticks)
        )
        self.left, self.right = max(map(text_width, y_names)) + 8, width - text_width(x_names[-1]) / 2 - 4
        self.top, self.bottom = 20 + headroom, height - 32
        grid = [[(self.x(tick), self.top), (self.x(tick), self.bottom)] for tick in self.x_ticks]
        self.lines(
            [*grid, *([(self.left, self.y(tick)), (self.right, self.y(tick))] for tick in self.y_ticks)],
            Pen(0.5, PALE),
        )
        self.lines(
            [[(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)]], Pen(0.8, GREY)
        )
        for tick, name in zip(self.x_ticks, x_names, strict=True):
            self.label([(self.x(tick), self.bottom + 12)], name)
        for tick, name in zip(self.y_ticks, y_names, strict=True):
            self.text((self.left - 5, self.y(tick)), name, "end")
        self.text(((self.left + self.right) / 2, height - 6), titles[1], "middle")
        self.text((0, 6), titles[2])
        self.reserve_line([(0, 9), (width, 9)])
        self.reserve_line(
            [(self.left - 3, self.top - 5), (self.left - 3, self.bottom), (self.right, self.bottom)]
        )

    def x(self, value: float) -> float:
        return self.left + (self.right - self.left) * (value - self.x_ticks[0]) / (
            self.x_ticks[-1] - self.x_ticks[0]
        )

    def y(self, value: float) -> float:
        return self.bottom - (self.bottom - self.top) * (value - self.y_ticks[0]) / (
            self.y_ticks[-1] - self.y_ticks[0]
        )

    def at(self, point: XY) -> XY:
        return self.x(point[0]), self.y(point[1])

    def curve(self, points: Iterable[MaybeXY], pen: Pen) -> bool:
        """Broken where a value is unknown. Returns whether anything was drawn."""
        stretches = [
            [self.at((x, y)) for x, y in stretch if y is not None]
            for is_known, stretch in groupby(points, lambda point: point[1] is not None)
            if is_known
        ]
        stretches = [stretch for stretch in stretches if len(stretch) > 1]
        self.lines(stretches, pen)
        for stretch in stretches:
            self.reserve_line(stretch)
        return bool(stretches)

    def points(self, points: Iterable[XY], mark: Mark) -> bool:
        placed = list(dict.fromkeys((round(x), round(y)) for x, y in map(self.at, points)))
        self.marks(placed, mark)
        for point in placed:
            self.reserve(point, mark.radius)
        return bool(placed)
