"""All of a result's drawings, with their captions."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from markupsafe import Markup

from reports.drawings.charts import draw_chart
from reports.drawings.drip import draw_block
from reports.drawings.field import draw_field
from reports.drawings.long_section import long_section
from reports.drawings.plan import Plan
from reports.drawings.reel import draw_reel
from reports.wording import Wording
from schemas.drip import DRIP_BLOCKS
from schemas.field import FIELDS
from schemas.kind import FarmKind
from schemas.reel import REELS
from schemas.result import Result

FARM_DRAWINGS: dict[FarmKind, Callable[[Any, Wording], tuple[str, tuple[Markup, ...]]]] = {
    FIELDS: draw_field,
    DRIP_BLOCKS: draw_block,
    REELS: draw_reel,
}
"""Each turns the figures of one of the works into a caption and drawings, which are half a page wide."""


class Drawn(NamedTuple):
    name: str
    caption: str
    drawings: tuple[Markup, ...]
    """Side by side."""
    across: int | None = None
    """How many would fill the width of the page, if that is not their number."""
    works: tuple[str, str] | None = None
    """The kind and id of the works on a farm that it shows."""


def plan_of(result: Result, words: Wording, *, clickable: bool) -> Drawn | None:
    if not result.drawings.nodes:
        return None
    plan = Plan(result, words)
    return Drawn("plan", plan.caption, (plan.svg(clickable=clickable),))


def exhibits(result: Result, words: Wording, *, clickable: bool) -> Iterator[Drawn]:
    if plan := plan_of(result, words, clickable=clickable):
        yield plan
    yield from exhibits_beside_the_plan(result, words)


def exhibits_beside_the_plan(result: Result, words: Wording) -> Iterator[Drawn]:
    drawings = result.drawings
    for section in drawings.sections:
        caption = words(
            f"caption.{section.purpose}", start=section.points[0].node, end=section.points[-1].node
        )
        yield Drawn(f"section-{section.purpose}", caption, (long_section(section, caption, words),))
    for name, text, charts, _ in drawings.exhibits:
        caption = words.text(text)
        yield Drawn(name, caption, tuple(draw_chart(each, words, half=len(charts) > 1) for each in charts))
    for kind, draw in FARM_DRAWINGS.items():
        for number, figures in enumerate(drawings.of_kind(kind.key).figures, 1):
            caption, drawn = draw(figures, words)
            if drawn:
                yield Drawn(f"{kind.name}-{number}", caption, drawn, across=2, works=(kind.name, figures.id))
