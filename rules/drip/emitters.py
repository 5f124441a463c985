"""Whether the emitters of a drip block give even flows, within the maker's range, and stay open."""

from collections.abc import Iterator

from auditor import (
    Context,
    DripBlock,
    Formula,
    NotChecked,
    Outcome,
    PipeStock,
    Text,
    at_least,
    at_most,
    confirm,
    governing,
    missing,
    need,
    rule,
    say,
)
from rules.drip.barbs import blocks, with_and_without_barbs

EMITTER_PRESSURE = Formula("step.emitter-pressure", "h", "", "m")
AT_ITS_INLET = Formula("step.emitter-pressure", "h", "{H0} + {delta_h}", "m")
IN_PIPE = Formula("step.peak-pressure", "Pmax", "({H} + {delta_z}) / {atm}", "atm")
_IN_PIPES = {"main": "quantity.drip-main-pressure", "manifold": "quantity.manifold-pressure"}
_SOLVED_WITHIN_M = 0.01


def _flows_note(block: DripBlock, ctx: Context) -> Text:
    design = ctx.study_of(block).design
    if design.dry:
        return say("note.emitters-dry", count=design.dry, head=design.inlet_head)
    return say("note.emitter-flows", least=design.least_lph, most=design.most_lph, head=design.inlet_head)


@rule("drip.uniformity", over=blocks, unit="%", relies_on=["per_plant"])
@with_and_without_barbs
def uniformity(block: DripBlock, ctx: Context, *, min_percent: float, fail_below_percent: float) -> Outcome:
    percent, note = ctx.study_of(block).uniformity, _flows_note(block, ctx)
    usual = at_least(percent, min_percent, note).only_warning()
    return governing([usual, at_least(percent, min(min_percent, fail_below_percent), note)])


@rule("drip.flow-spread", over=blocks, unit="%")
@with_and_without_barbs
def flow_spread(block: DripBlock, ctx: Context, *, max_percent: float, fail_above_percent: float) -> Outcome:
    spread, note = ctx.study_of(block).flow_spread, _flows_note(block, ctx)
    usual = at_most(spread, max_percent, note).only_warning()
    return governing([usual, at_most(spread, max(max_percent, fail_above_percent), note)])


@rule("drip.pressure", over=blocks, unit="m", relies_on=["max_head_m", "regulation"])
@with_and_without_barbs
def pressure(block: DripBlock, ctx: Context) -> Outcome:
    study, least = ctx.study_of(block), block.emitter.min_pressure_m
    lowest, outcomes = study.design.lowest, []
    if least is not None:
        note = say(
            "note.emitter-at", row=lowest.row, distance=lowest.distance_m, head=study.design.inlet_head
        )
        enough = at_least(EMITTER_PRESSURE(lowest.pressure), least, note).of(
            "quantity.lowest-emitter-pressure"
        )
        # The design head of compensating emitters is chosen to meet this bound, so it says nothing.
        is_by_design = study.is_compensating and block.head_unit.regulator_m is None
        outcomes += [] if is_by_design and lowest.pressure > least - _SOLVED_WITHIN_M else [enough]
    gap = None
    for find in (_highest, _over_their_class):
        try:
            outcomes += find(block, ctx)
        except NotChecked as error:
            gap = gap or error
    if gap and not outcomes:
        raise gap
    return governing(outcomes).despite(gap.reason if gap else None)


def _highest_inlet_head(block: DripBlock, ctx: Context) -> float:
    return block.head_unit.regulator_m or ctx.study_of(block).inlet_head_from(ctx.highest_head(block))


def _highest(block: DripBlock, ctx: Context) -> list[Outcome]:
    most, inlet = (
        need(block.emitter.max_pressure_m, "emitter.max_pressure_m"),
        _highest_inlet_head(block, ctx),
    )
    highest = ctx.study_of(block).at_head(inlet).highest
    key = "note.emitter-at" if block.head_unit.regulator_m else "note.no-regulator"
    note = say(key, row=highest.row, distance=highest.distance_m, head=float(inlet))
    return [at_most(AT_ITS_INLET(highest.pressure, H0=inlet, delta_h=highest.pressure - inlet), most, note)]


def _over_their_class(block: DripBlock, ctx: Context) -> list[Outcome]:
    """A main, and a manifold that states its class, must bear the highest head. Only a breach is shown."""
    study, atm = ctx.study_of(block), ctx.setting.metres_per_atm

    def bears(pipe: PipeStock, head: float, fall: float, part: str) -> Outcome:
        peak = IN_PIPE((head + max(fall, 0)) / atm, H=head, delta_z=max(fall, 0), atm=atm)
        outcome = at_most(peak, pipe.class_atm or ctx.setting.constant("quick_coupled_class_atm"))
        # No usual pipe of a farm bears more than that, and one with a wall of its own may bear far less.
        if pipe.wall_mm or not outcome.holds:
            need(pipe.class_atm, f"{part}.class_atm")
        return outcome.of(_IN_PIPES[part], "atm")

    def outcomes() -> Iterator[Outcome]:
        if study.main.length:
            yield bears(block.main, ctx.highest_head(block), -study.main.rise, "main")
        if classed := [each for each in block.manifold.sizes or [block.manifold] if each.class_atm]:
            weakest = min(classed, key=lambda each: each.class_atm or 0)
            fall = -min(takeoff.rise_m for branch in study.layout.branches for takeoff in branch)
            yield bears(weakest, _highest_inlet_head(block, ctx), fall, "manifold")

    return [outcome for outcome in outcomes() if not outcome.holds]


@rule("drip.filter", over=blocks, unit="µm")
def mesh(block: DripBlock, ctx: Context, *, usual_um: float) -> Outcome:
    unit, allowed = block.head_unit, block.emitter.filter_um
    if unit.filter_um is None:
        # A head unit that is described, with no word of a filter, has none.
        if unit.filter_loss_m or all(value is None for _, value in unit):
            raise missing("head_unit.filter_um")
        return confirm(False, say("note.no-filter"))
    return at_most(unit.filter_um, allowed or usual_um, None if allowed else say("note.usual-mesh"))
