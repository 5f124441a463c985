"""What a hydrant must give (§3.2, §3.4), and the pressure on the way to it (§13.4)."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Node,
    Outcome,
    Pipe,
    Remedy,
    Subjects,
    Trial,
    at_least,
    gross_need,
    higher_source,
    in_shift,
    installed_outlets,
    more_head,
    need,
    rule,
    say,
    subjects,
)

CROP_FLOW = Formula("step.crop-flow", "dmin", "{A}·{qg} / {n}", "L/s", "A ha")
PRESSURE_AT = Formula("step.working-pressure", "P", "{H} − {z}", "m")

with_fields: Subjects[Node] = subjects.nodes._replace(
    select=lambda ctx: [node for node in ctx.network.nodes.values() if node.id in ctx.fields_at],
    none="none.tied-fields",
)


@rule("hydrant.pressure", over=subjects.hydrants, unit="m")
def pressure(node: Node, ctx: Context) -> Outcome:
    required = need(node.required_pressure_m, "required_pressure_m")
    return at_least(ctx.network.pressure(node), required, in_shift(ctx.network.lowest_heads(node.id).loading))


@rule("pipe.pressure-positive", over=subjects.pipes, unit="m")
def pressure_positive(pipe: Pipe, ctx: Context, *, min_m: float) -> Outcome:
    head, point, loading = ctx.network.least_pressure(pipe)
    note = say(
        "note.at-point",
        distance=point.distance,
        node=ctx.network.link(pipe).upstream,
        shift=in_shift(loading) or "",
    )
    return at_least(PRESSURE_AT(head - point.elevation, H=head, z=point.elevation), min_m, note)


def _outlets(node: Node) -> tuple[int, float, str]:
    """Their number, the flow of one, and its key. A steady draw counts as one outlet."""
    count, flow = installed_outlets(node)
    return (count, flow, "outlet_flow_lps") if count else (1, need(node.demand_lps, "outlets"), "demand_lps")


@rule("hydrant.flow", over=with_fields, unit="L/s")
def flow(node: Node, ctx: Context) -> Outcome:
    thirstiest = max(ctx.fields_at[node.id], key=lambda field: ctx.field(field).draw)
    return at_least(_outlets(node)[1], ctx.field(thirstiest).draw, say("note.field", field=thirstiest.id))


@rule("hydrant.crop", over=subjects.hydrants, unit="L/s")
def crop(node: Node, ctx: Context) -> Outcome:
    each_hectare = gross_need(ctx.network.network.water_needs, "thirstiest_lps_per_ha")
    (count, given, _), area = _outlets(node), need(node.area_ha, "area_ha")
    return at_least(given, CROP_FLOW(area * each_hectare / count, A=area, qg=each_hectare, n=count))


@pressure.remedies
def _more_pressure(trial: Trial[Node]) -> Iterator[Remedy | None]:
    node = trial.element
    yield from more_head(trial, node.id, node.elevation_m + trial.outcome.limit)


@pressure_positive.remedies
def _raise_the_source(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    yield higher_source(trial, trial.element.from_node, trial.outcome.limit - trial.outcome.value)


@flow.remedies
@crop.remedies
def _larger_outlet(trial: Trial[Node]) -> Iterator[Remedy | None]:
    yield trial.own.set({_outlets(trial.element)[2]: math.ceil(10 * trial.outcome.limit) / 10})
