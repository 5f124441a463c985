"""A hose reel's lanes, with the sectors that its gun wets."""

import math

from markupsafe import Markup

from reports.drawings.canvas import Canvas
from reports.wording import Wording
from schemas.annexes import BLUE, Pen
from schemas.drawings import ReelFigures, ReelLanes

_HALF_WIDTH = 342.0


def draw_reel(reel: ReelFigures, words: Wording) -> tuple[str, tuple[Markup, ...]]:
    return words("caption.reel", reel=reel.id), (lanes_map(reel.lanes, words),) if reel.lanes else ()


def lanes_map(lanes: ReelLanes, words: Wording) -> Markup:
    canvas = Canvas(185, words("figure.lanes"), _HALF_WIDTH)
    scale = min(320 / (2 * lanes.width_m + 2 * lanes.throw_m), 80 / lanes.throw_m)
    radius, half = scale * lanes.throw_m, math.radians(lanes.arc_deg / 2)
    for lane in (-1, 0, 1):
        x, turns = _HALF_WIDTH / 2 + lane * scale * lanes.width_m, (half * at / 24 for at in range(-24, 25))
        rim = [(x + radius * math.sin(turn), 92 - radius * math.cos(turn)) for turn in turns]
        canvas.lines([[(x, 92), *rim, (x, 92)]], Pen(1, BLUE))
    return canvas.svg()
