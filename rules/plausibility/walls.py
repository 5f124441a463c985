"""Whether a pipe's wall can bear its class."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from auditor import (
    Context,
    Formula,
    Outcome,
    Part,
    Pipe,
    PipeStock,
    Remedy,
    Subjects,
    Table,
    Trial,
    at_least,
    confirm,
    known,
    need,
    rule,
    say,
    size_of,
    subjects,
)
from rules.plausibility.field_pipes import field_pipes

LEAST_WALL = Formula(
    "step.least-wall", "emin", "{c}·({PN}/10)·{De} / (2·{sigma} + {PN}/10)", "mm", "PN atm, σ MPa"
)
_PRINTED_TO_MM = 0.05
_GENEROUS_MPA = {"pvc_o": 36.0, "aluminium": 150.0, "grp": 200.0, "ductile_iron": 200.0, "steel": 300.0}
"""For a pack that stands alone and does not set this limit."""


def _walled(ctx: Context) -> Iterator[Pipe | Part[Any]]:
    yield from ctx.design.network.pipes if ctx.design.network else ()
    for part in field_pipes(ctx):
        if (
            part.record.material
            and part.record.class_atm
            and (size := known(size_of, part.record))
            and size.wall_mm
        ):
            yield part


walled: Subjects[Any] = Subjects("pipe", _walled, subjects.pipes.path, "none.walls")


@rule("pipe.wall", over=walled, unit="mm", without=["flows"])
def wall(
    element: Pipe | Part[PipeStock],
    ctx: Context,
    *,
    share: float,
    stress_mpa: Table,
    generous_stress_mpa: Mapping[str, float] = _GENEROUS_MPA,
) -> Outcome:
    pipe = element.record if isinstance(element, Part) else element
    material, class_atm, size = (
        need(pipe.material, "material"),
        need(pipe.class_atm, "class_atm"),
        size_of(pipe),
    )
    as_stated = say("note.class-as-stated", atm=class_atm)
    if not (size.wall_mm or material in stress_mpa or material in generous_stress_mpa):
        return confirm(True, as_stated)._replace(rests_on=("class_atm",))
    # A material with no figure of its own is no stronger than the strongest that has one.
    stress = stress_mpa.get(material) or generous_stress_mpa.get(material, max(generous_stress_mpa.values()))
    outer = need(size.outer_mm, "wall_mm")
    least = share * class_atm / 10 * outer / (2 * stress + class_atm / 10)
    # Of a wall, a bore and an outer diameter that disagree, the thinner reading counts.
    thickness = min(need(size.wall_mm, "wall_mm"), round((outer - size.bore_mm) / 2 + _PRINTED_TO_MM, 9))
    outcome = at_least(thickness, LEAST_WALL(least, c=share, PN=class_atm, De=outer, sigma=stress))
    if material in stress_mpa:
        return outcome
    return outcome._replace(
        note=as_stated if outcome.holds else say("note.generous-stress"), rests_on=("class_atm",)
    )


@wall.remedies
def _thicker_wall(trial: Trial[Any]) -> Iterator[Remedy | None]:
    pipe = getattr(trial.element, "record", trial.element)
    if pipe.material not in trial.ctx.limit(wall.id, "stress_mpa"):
        # A wall that only just bears a generous stress is no wall to build.
        yield Remedy(say("remedy.makers-wall"))
        return
    outer, thickness = size_of(pipe).outer_mm or 0, math.ceil(10 * trial.outcome.limit - 1e-9) / 10
    bore = {"inner_diameter_mm": round(outer - 2 * thickness, 6)} if pipe.inner_diameter_mm else {}
    yield trial.own.set({"wall_mm": thickness, **bore})
