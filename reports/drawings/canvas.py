"""An SVG drawing that keeps its labels apart."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from markupsafe import Markup, escape

from reports.plain import visible
from schemas.annexes import INK, XY, Mark, Pen

WIDTH = 700.0
FONT = 10.0
FONTS = "Arial, 'Liberation Sans', Helvetica, 'Shipped Sans', 'DejaVu Sans', sans-serif"

_LONGEST_LABEL = 24
_CELL = 4.0
_SHAPES = {
    "dot": "m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0",
    "square": "m-{r} -{r}h{d}v{d}h-{d}z",
    "triangle": "m0 -{r}l{r} {d}h-{d}z",
    "diamond": "m0 -{r}l{r} {r}l-{r} {r}l-{r} -{r}z",
    "cross": "m-{r} -{r}l{d} {d}m0 -{d}l-{d} {d}",
}


Legend = Sequence[tuple[Pen | Mark, str]]


def text_width(text: str, size: float = FONT) -> float:
    """On the generous side for the widest of the fonts that may be used."""

    def width(letter: str) -> float:
        if letter in "MWmw@%ΜΩΦΨω‰" or unicodedata.east_asian_width(letter) == "W":
            return 1.0
        return 0.33 if letter in " .,:;ijl'|ι" else 0.76 if letter.isupper() else 0.61

    return size * sum(map(width, text))


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


class Canvas:
    """Shapes of one style are drawn as one path, so that a large network stays quick to lay out as a PDF."""

    def __init__(self, height: float, title: str, width: float = WIDTH) -> None:
        self.width, self.height, self._title = width, height, title
        self._parts: list[str] = []
        self._taken: set[tuple[int, int]] = set()

    def raw(self, markup: Markup) -> None:
        self._parts.append(markup)

    def path(self, data: str, pen: Pen | None, fill: str = "none") -> None:
        if data:
            stroke = f' stroke="{escape(pen.colour)}" stroke-width="{pen.width}"' if pen else ""
            stroke += ' stroke-linejoin="round"' if pen else ""
            dashes = f' stroke-dasharray="{escape(pen.dashes)}"' if pen and pen.dashes else ""
            self._parts.append(f'<path d="{data}" fill="{escape(fill)}"{stroke}{dashes}/>')

    def lines(self, polylines: Iterable[Iterable[XY]], pen: Pen) -> None:
        self.path("".join(dict.fromkeys(map(path_through, polylines))), pen)

    def marks(self, points: Iterable[XY], mark: Mark) -> None:
        shape = _SHAPES[mark.shape].format(r=f"{mark.radius:.1f}", d=f"{2 * round(mark.radius, 1):.1f}")
        self.path("".join(dict.fromkeys(f"M{x:.1f} {y:.1f}{shape}" for x, y in points)), mark.pen, mark.fill)

    def text(
        self,
        at: XY,
        text: str,
        anchor: str = "start",
        *,
        colour: str = INK,
        bold: bool = False,
        size: float = FONT,
    ) -> None:
        """`at` is at the middle of the text's height."""
        position = f'x="{at[0]:.1f}" y="{at[1] + 0.35 * size:.1f}"'
        position += f' text-anchor="{anchor}"' if anchor != "start" else ""
        style = f'fill="{escape(colour)}"'
        style += f' font-size="{size}"' if size != FONT else ""
        style += ' font-weight="bold"' if bold else ""
        self._parts.append(f"<text {position} {style}>{escape(visible(text))}</text>")

    @staticmethod
    def _cells(left: float, top: float, right: float, bottom: float) -> Iterator[tuple[int, int]]:
        for column in range(int(left // _CELL), int(right // _CELL) + 1):
            yield from ((column, row) for row in range(int(top // _CELL), int(bottom // _CELL) + 1))

    def holds(self, at: XY, radius: float) -> bool:
        return radius <= at[0] <= self.width - radius and radius <= at[1] <= self.height - radius

    def is_free(self, at: XY, radius: float) -> bool:
        return self._taken.isdisjoint(
            self._cells(at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius)
        )

    def reserve(self, at: XY, radius: float) -> None:
        """Keeps labels off a symbol."""
        self._taken.update(self._cells(at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))

    def reserve_line(self, points: Sequence[XY]) -> None:
        for (x0, y0), (x1, y1) in pairwise(points):
            steps = int(math.dist((x0, y0), (x1, y1)) / _CELL * 1.5) + 1
            for step in range(steps + 1):
                self._taken.add(
                    (
                        int((x0 + (x1 - x0) * step / steps) // _CELL),
                        int((y0 + (y1 - y0) * step / steps) // _CELL),
                    )
                )

    def label(self, centres: Iterable[XY], text: str, *, colour: str = INK, bold: bool = False) -> bool:
        """Writes at the first free place, if there is one."""
        half = text_width(visible(text)) * (1.08 if bold else 1) / 2
        for x, y in centres:
            box = x - half, y - 0.55 * FONT, x + half, y + 0.55 * FONT
            inside = box[0] >= 0 and box[1] >= 0 and box[2] <= self.width and box[3] <= self.height
            if inside and self._taken.isdisjoint(self._cells(*box)):
                self._taken.update(self._cells(*box))
                self.text((x, y), text, "middle", colour=colour, bold=bold)
                return True
        return False

    def label_near(self, at: XY, text: str, *, colour: str = INK, bold: bool = False) -> bool:
        text = shortened(text)
        half = text_width(visible(text)) * (1.08 if bold else 1) / 2
        ways = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))
        centres = (
            (at[0] + dx * (half + gap), at[1] + dy * (0.55 * FONT + gap))
            for gap in (6, 10)
            for dx, dy in ways
        )
        return self.label(centres, text, colour=colour, bold=bold)

    def legend(self, entries: Legend) -> None:
        """Adds rows below the drawing."""
        x, y = 4.0, self.height + 12
        for style, text in entries:
            if x + 28 + text_width(text) > self.width and x > 4:
                x, y = 4.0, y + 15
            if isinstance(style, Mark):
                self.marks([(x + 6, y)], style)
            else:
                self.lines([[(x, y), (x + 24, y)]], style)
            x += 16 if isinstance(style, Mark) else 28
            self.text((x, y), text)
            x += text_width(text) + 10
        self.height = y + 9

    def svg(self) -> Markup:
        width, height = f"{self.width:g}", f"{self.height:.0f}"
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
            f'height="{height}" font-family="{FONTS}" font-size="{FONT}" role="group" '
            f'aria-label="{escape(visible(self._title))}">'
        )
        return Markup("".join([head, *self._parts, "</svg>"]))


def path_through(points: Iterable[XY]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
