"""All of a result's drawings, with their captions."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from reports.drawings.charts import draw_chart
from reports.drawings.field import lateral_pressures, overlap_map
from reports.drawings.long_section import long_section
from reports.drawings.plan import Plan
from reports.grouping import marked_sites
from reports.wording import Wording
from schemas.drawings import FieldFigures
from schemas.result import Result


class Drawn(NamedTuple):
    name: str
    caption: str
    drawings: tuple[Markup, ...]
    """Side by side."""


def exhibits(result: Result, words: Wording, *, clickable: bool) -> Iterator[Drawn]:
    drawings = result.drawings
    if drawings.nodes:
        plan = Plan(drawings, marked_sites(result), words)
        caption = words("caption.schematic" if plan.is_schematic else "caption.plan")
        yield Drawn("plan", caption, (plan.svg(clickable=clickable),))
    for section in drawings.sections:
        caption = words(
            f"caption.{section.purpose}", start=section.points[0].node, end=section.points[-1].node
        )
        yield Drawn(f"section-{section.purpose}", caption, (long_section(section, caption, words),))
    for name, text, charts, _ in drawings.exhibits:
        caption = words.text(text)
        yield Drawn(name, caption, tuple(draw_chart(each, words, half=len(charts) > 1) for each in charts))
    for number, field in enumerate(drawings.fields, 1):
        if field.overlap or field.lateral:
            yield _field(f"field-{number}", field, words)


def _field(name: str, field: FieldFigures, words: Wording) -> Drawn:
    sentences, drawings = [words("caption.field", field=field.id)], []
    if overlap := field.overlap:
        label = f" ({words('basis.estimate')})" if overlap.evidence == "estimate" else ""
        note = words("note.cu", evidence=words(f"cu.{overlap.evidence}"), du=overlap.du)
        sentences.append(words("caption.overlap", cu=overlap.cu, label=label, note=note))
        drawings.append(overlap_map(overlap, words))
    if lateral := field.lateral:
        sentences.append(
            words("caption.lateral", low=min(lateral.pressures_m), high=max(lateral.pressures_m))
        )
        drawings.append(lateral_pressures(lateral, words))
    return Drawn(name, " ".join(sentences), tuple(drawings))
