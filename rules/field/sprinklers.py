"""How a field's sprinklers put water down."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    NotApplicable,
    Outcome,
    Part,
    Reel,
    Remedy,
    SprinklerField,
    Subjects,
    Text,
    Trial,
    above,
    at_most,
    governing,
    known,
    need,
    rule,
    say,
    subjects,
    within,
)
from rules.usual_remedies import closer_between, closer_either_way

AT_GROUND = Formula("step.rate-at-ground", "Ig", "{c}·{I}", "mm/h")
NOZZLE_FLOW = Formula("step.nozzle-flow", "qn", "{c}·{sum_d2}·√({h})", "m³/h", "d mm, h m")
NOZZLE_BOUND = Formula("step.nozzle-bound", "qlim", "{qn}·(1 + {c}/100)", "m³/h")
STOP_WIND = Formula("step.stop-wind", "wmax", "{w} / 3.6", "m/s", "w km/h")


@rule("sprinkler.uniformity", over=subjects.fields, unit="%", relies_on=["catch_cans"])
def uniformity(field: SprinklerField, ctx: Context, *, above_percent: float) -> Outcome:
    found = ctx.distribution(field)
    outcome = above(
        found.cu,
        above_percent,
        too_few_cans(field, ctx, say("note.cu", evidence=say(f"cu.{found.evidence}"), du=found.du)),
    )
    if found.evidence != "estimate":
        return outcome
    is_grid = field.catch_cans and field.catch_cans.kind != "radial"
    few = known(lambda: ctx.distribution(field, any_cans=True)) if is_grid else None
    if few and not above(few.cu, above_percent).holds:
        # They cannot prove a good test, but an estimate must not hide a bad one.
        note = say("note.cu", evidence=say(f"cu.{few.evidence}"), du=few.du)
        return above(few.cu, above_percent, too_few_cans(field, ctx, note)).only_warning()
    return outcome.labelled("estimate").only_warning()


def too_few_cans(field: SprinklerField, ctx: Context, note: Text | None = None) -> Text | None:
    """The note, with the reason why the field's cans were not used, if they were not."""
    study = ctx.field(field)
    if field.catch_cans is None or study.cans:
        return note
    few = say("note.few-cans", count=study.cans_read, least=study.cans_needed)
    return say("note.both", one=note, other=few) if note else few


@rule("sprinkler.rate", over=subjects.fields, unit="mm/h")
def rate(field: SprinklerField, ctx: Context, *, share_at_ground: float) -> Outcome:
    gross = ctx.field(field).gross_rate
    at_ground = AT_GROUND(share_at_ground * gross, c=share_at_ground, I=gross)
    return at_most(at_ground, need(field.infiltration_mmh, "infiltration_mmh"))


@rule("sprinkler.nozzle", over=subjects.fields, unit="m³/h")
def nozzle(field: SprinklerField, ctx: Context, *, coefficient: float, percent: float) -> Outcome:
    squares = sum(diameter**2 for diameter in need(field.sprinkler.nozzles_mm, "sprinkler.nozzles_mm"))
    pressure = ctx.field(field).rated_pressure
    ideal = NOZZLE_FLOW(
        coefficient * squares * math.sqrt(pressure), c=coefficient, sum_d2=squares, h=pressure
    )
    low, high = (NOZZLE_BOUND(ideal * (1 + each / 100), qn=ideal, c=each) for each in (-percent, percent))
    return within(ctx.field(field).sprinkler_flow, low, high)


in_the_wind: Subjects[SprinklerField | Part[Reel]] = Subjects(
    "field",
    lambda ctx: [*ctx.design.fields, *subjects.parts_of_kind("reels", ctx)],
    ("fields",),
    "none.fields",
)


@rule("wind.speed", over=in_the_wind, unit="m/s")
def wind_speed(
    field: SprinklerField | Part[Reel], ctx: Context, *, warn_above_ms: float, stop_above_kmh: float
) -> Outcome:
    wind = need((field.record if isinstance(field, Part) else field).wind_ms, "wind_ms")
    stop = STOP_WIND(stop_above_kmh / 3.6, w=stop_above_kmh)
    return governing([at_most(wind, warn_above_ms).only_warning(), at_most(wind, stop)])


@rule("wind.orientation", over=subjects.fields, unit="°")
def wind_orientation(field: SprinklerField, ctx: Context, *, max_deg: float) -> Outcome:
    if field.prevailing_wind is False and field.wind_from_deg is None:
        raise NotApplicable("none.prevailing-wind")
    between = need(field.wind_from_deg, "wind_from_deg") - need(
        field.lateral.bearing_deg, "lateral.bearing_deg"
    )
    return at_most(abs(between % 180 - 90), max_deg)


@uniformity.remedies
def _overlap_more(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    cans = trial.ctx.field(trial.element).cans
    # Cans under a whole layout, or along one lateral, hold only for the spacing that they stood in.
    if cans is None or cans.kind in ("radial", "single_sprinkler"):
        yield from closer_either_way(trial)
    elif cans.kind == "single_lateral" and trial.element.layout.pattern != "square":
        yield closer_between(trial)


@rate.remedies
def _smaller_sprinkler(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield trial.own.lowered("sprinkler.flow_m3h", 0.01, 0.01)


@nozzle.remedies
def _flow_of_the_nozzles(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield trial.own.towards_limit("sprinkler.flow_m3h", trial.outcome, 0.01)


@wind_speed.remedies
def _lower_design_wind(trial: Trial[SprinklerField | Part[Reel]]) -> Iterator[Remedy | None]:
    yield trial.own.set({"wind_ms": trial.ctx.limit(wind_speed.id, "warn_above_ms")}, "remedy.wind")


@wind_orientation.remedies
def _turn_laterals(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    bearing, turn = (
        trial.element.lateral.bearing_deg or 0,
        math.ceil(trial.outcome.value - trial.outcome.limit),
    )
    yield trial.own.first({"lateral.bearing_deg": (bearing + each) % 360} for each in (turn, -turn))
