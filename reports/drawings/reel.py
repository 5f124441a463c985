"""A hose reel's lanes with the sectors that its gun wets, and the head that it needs."""

import math

from markupsafe import Markup

from reports.drawings.canvas import Canvas, path_through
from reports.wording import Wording
from schemas.annexes import BLUE, GREY, INK, RED, XY, Mark, Pen
from schemas.drawings import ReelFigures, ReelHeads, ReelLanes

_HALF_WIDTH, _HEIGHT, _MARGIN = 342.0, 150.0, 8.0
_BAR_TOP, _BAR_HEIGHT = 44.0, 34.0
_WET = "#dbe7f4"
_SHADES = {
    "gun": BLUE, "hose": "#8fb2d8", "machine": "#555", "assumed": "#555", "rise": "#bbb", "main": "#fff",
}  # fmt: skip


def draw_reel(reel: ReelFigures, words: Wording) -> tuple[str, tuple[Markup, ...]]:
    sentences, drawings = [words("caption.reel", reel=reel.id)], []
    if lanes := reel.lanes:
        percent = round(50 * lanes.width_m / lanes.throw_m)
        sentences.append(words("caption.lanes", width=lanes.width_m, percent=percent))
        drawings.append(lanes_map(lanes, words))
    if heads := reel.heads:
        key = "caption.reel-needs" if heads.given_m is None else "caption.reel-gets"
        sentences.append(words(key, needed=sum(head for _, head in heads.needed_m), given=heads.given_m))
        drawings.append(head_bar(heads, words))
    return " ".join(sentences), tuple(drawings)


def _sector(gun: XY, radius: float, arc_deg: float) -> str:
    """The gun is pulled down the page, so the ground ahead of it stays dry."""
    turns = (math.radians(arc_deg) * step / 48 for step in range(-24, 25))
    rim = [(gun[0] + radius * math.sin(turn), gun[1] - radius * math.cos(turn)) for turn in turns]
    return path_through(rim if arc_deg == 360 else [gun, *rim]) + "z"


def lanes_map(lanes: ReelLanes, words: Wording) -> Markup:
    """Three lanes side by side, to scale."""
    canvas = Canvas(_HEIGHT, words("figure.lanes"), _HALF_WIDTH)
    across = 2 * lanes.width_m + max(2 * lanes.throw_m, lanes.width_m)
    scale = min((_HALF_WIDTH - 2 * _MARGIN) / across, (_HEIGHT / 2 - _MARGIN) / lanes.throw_m)
    width, rim, path, edge = scale * lanes.width_m, Pen(0.9, BLUE), Pen(1.2), Pen(0.8, GREY, "4 3")
    guns = [(_HALF_WIDTH / 2 + lane * width, _HEIGHT / 2) for lane in (-1, 0, 1)]
    canvas.path("".join(_sector(gun, scale * lanes.throw_m, lanes.arc_deg) for gun in guns), rim, _WET)
    edges = (_HALF_WIDTH / 2 + side * width for side in (-1.5, -0.5, 0.5, 1.5))
    canvas.lines(([(x, 0), (x, _HEIGHT)] for x in edges), edge)
    canvas.lines(([gun, (gun[0], _HEIGHT)] for gun in guns), path)
    canvas.marks(guns, Mark("dot", 3))
    legend: dict[str, Pen | Mark] = {
        "wetted-sector": Mark("square", 5, _WET, rim),
        "gun-path": path,
        "lane-edge": edge,
    }
    canvas.legend([(style, words(f"legend.{name}")) for name, style in legend.items()])
    return canvas.svg()


def head_bar(heads: ReelHeads, words: Wording) -> Markup:
    def named(name: str, head: float) -> str:
        return f"{words(f'legend.head-{name}')}: {words.fixed(head, 1)} m"

    canvas = Canvas(_BAR_TOP + _BAR_HEIGHT + 12, words("figure.reel-head"), _HALF_WIDTH)
    needed, given = sum(head for _, head in heads.needed_m), heads.given_m
    scale, left, legend = (_HALF_WIDTH - 2 * _MARGIN) / max(needed, given or 0), _MARGIN, []
    canvas.text((_MARGIN, 6), words("figure.reel-head"))
    for name, head in heads.needed_m:
        width, outline = scale * head, Pen(0.6)
        canvas.path(f"M{left:.1f} {_BAR_TOP}h{width:.1f}v{_BAR_HEIGHT}h{-width:.1f}z", outline, _SHADES[name])
        legend.append((Mark("square", 5, _SHADES[name], outline), named(name, head)))
        left += width
    if given is not None:
        x, colour = _MARGIN + scale * max(given, 0), INK if given >= needed else RED
        canvas.lines([[(x, _BAR_TOP - 10), (x, _BAR_TOP + _BAR_HEIGHT + 8)]], Pen(2, colour))
        anchor = "end" if x > _HALF_WIDTH / 2 else "start"
        canvas.text((x, _BAR_TOP - 18), named("given", given), anchor, colour=colour, bold=True)
    canvas.legend(legend)
    return canvas.svg()
