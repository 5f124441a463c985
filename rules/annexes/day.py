"""The day of each supply: its sets, one after another, against the hours and the water that it has."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from auditor import (
    BLUE,
    INK,
    RED,
    Box,
    Boxes,
    Chart,
    Context,
    Exhibit,
    Fixed,
    Line,
    Pen,
    Summaries,
    Text,
    Turn,
    annex,
    at_most,
    known,
    say,
)
from rules.network.schedules import hours_of_use, open_hours, scheduled_volume, shift_times, turns_at

_MOST_DRAWN = 4
_WITHIN, _OUTSIDE = ("#d5e3f3", Pen(0.6, BLUE)), ("#f3d3d4", Pen(0.6, RED))


class Run(NamedTuple):
    """A set or a shift, or several like ones in turn."""

    name: str
    flow_lps: float
    hours: float
    repeats: int = 1


class Day(NamedTuple):
    supply: Text
    runs: Sequence[Run]
    available_h: float
    volume_m3: float
    flow_lps: float | None = None
    """The most that the hydrant or the pump gives."""
    yield_lps: float | None = None

    @property
    def hours(self) -> float:
        return math.fsum(run.hours for run in self.runs)

    @property
    def load(self) -> float:
        """The greatest share that it uses of its hours or its water, or of its flow if that is too small."""
        flow_share = max(run.flow_lps for run in self.runs) / (self.flow_lps or math.inf)
        return max(
            self.hours / self.available_h,
            0.0 if at_most(flow_share, 1).holds else flow_share,
            self.volume_m3 / (3.6 * 24 * (self.yield_lps or math.inf)),
        )


@annex("day-chart", drawing=True)
def days(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    found = [known(_of_the_shifts, ctx), *(known(_of_a_supply, turns, ctx) for turns in ctx.turns_by_supply)]
    listed = sorted(filter(None, found), key=lambda day: -day.load)
    drawn = listed[:_MOST_DRAWN]
    for number, day in enumerate(drawn, 1):
        left_out = len(listed) - len(drawn) if number == len(drawn) else 0
        yield Exhibit(f"day-{number}", _caption(day, left_out), [_chart(day)])


def _of_the_shifts(ctx: Context) -> Day | None:
    network = ctx.network
    if not (ctx.farm.is_whole and network.network.demand and network.network.demand.mode == "scheduled"):
        return None
    turns, draws = {name: turns_at(name, ctx) for name in ctx.works_at}, network.shift_draws
    if not all(network.delivery(network.nodes[name]).total_lps for name in turns):
        return None
    times = shift_times(
        {name: scheduled_volume(network.nodes[name], each, ctx) for name, each in turns.items()}, ctx
    )
    every, (source, *others) = [turn for each in turns.values() for turn in each], network.sources.values()
    day = Day(
        say("day.network"),
        [Run(str(shift), math.fsum(draws[shift].values()), hours) for shift, hours in times.items() if hours],
        max(hours_of_use(turn, ctx) for turn in every),
        math.fsum(turn.daily_volume() for turn in every),
        None if others else _largest_flow(source.pump),
        None if others else source.yield_lps,
    )
    return day if _says_something(day) else None


def _of_a_supply(turns: Sequence[Turn], ctx: Context) -> Day | None:
    first = turns[0].works[0]
    runs = [Run(turn.name, turn.draw, turn.daily_hours(), turn.repeats) for turn in turns]
    volume = math.fsum(turn.daily_volume() for turn in turns)
    if first.hydrant:
        node = ctx.network.nodes[first.hydrant]
        flow, hours = ctx.network.delivery(node).total_lps, max(hours_of_use(turn, ctx) for turn in turns)
        day = Day(say("day.hydrant", name=node.id), runs, hours, volume, flow)
        # Works that can run side by side do not follow each other, as the chart would have it.
        in_turn = flow and at_most(day.hours, open_hours(node, turns, ctx)).holds
        return day if in_turn and _says_something(day) else None
    sharing, pump = ctx.sharing_with(first), ctx.holder_of(first).pump
    day = Day(
        say("day.supply", name=getattr(first, "supply", None) or first.id),
        runs,
        max(turn.hours_per_day for turn in turns),
        volume,
        _largest_flow(pump),
        min(filter(None, (works.yield_lps for works in sharing)), default=None),
    )
    is_a_field = any(first is field for field in ctx.design.fields)
    return day if not is_a_field or _says_something(day) else None


def _largest_flow(pump: Any) -> float | None:
    """Return that of the duty point, or of the end of the curve."""
    each = pump and (pump.curve[-1].flow_lps if pump.curve else pump.flow_lps)
    return float(each * pump.running) if each else None


def _says_something(day: Day) -> bool:
    return sum(run.repeats for run in day.runs) > 1 or bool(day.yield_lps) or not at_most(day.load, 1).holds


def _boxes(day: Day) -> Iterator[tuple[Box, bool]]:
    """Yield each box, and whether it is within the hours and the flow. Like turns part at the day's end."""
    start = 0.0
    for name, flow, hours, repeats in day.runs:
        if not (each := hours / repeats):
            continue
        in_time = min(max(math.floor((day.available_h - start) / each + 1e-9), 0), repeats)
        for count, is_in_time in ((in_time, True), (repeats - in_time, False)):
            if count:
                label = name if repeats == 1 else f"{count} × {name}"
                fits = is_in_time and at_most(flow, day.flow_lps or flow).holds
                yield Box(start, start + count * each, flow, label, count), fits
                start += count * each


def _chart(day: Day) -> Chart:
    boxes = [*_boxes(day)]
    limits = [
        (flow, pen, say(legend))
        for flow, pen, legend in (
            (day.flow_lps, Pen(1.4, INK), "legend.day-flow"),
            (day.yield_lps, Pen(1.6, BLUE, "2 3"), "legend.day-yield"),
        )
        if flow
    ]
    top = 1.12 * max(*(run.flow_lps for run in day.runs), *(flow for flow, _, _ in limits), 0)
    return Chart(
        say("axis.day-hours"),
        say("axis.day-flow"),
        [0, max(24, day.hours)],
        [0, top],
        [
            Boxes([box for box, fits in boxes if fits], *_WITHIN, say("legend.day-within")),
            Boxes([box for box, fits in boxes if not fits], *_OUTSIDE, say("legend.day-outside")),
            Line(
                [(day.available_h, 0), (day.available_h, top)], Pen(1.4, INK, "7 4"), say("legend.day-hours")
            ),
            *(Line([(0, flow), (math.inf, flow)], pen, legend) for flow, pen, legend in limits),
        ],
        height=190,
    )


def _caption(day: Day, left_out: int) -> Text:
    volume = Fixed(day.volume_m3, 0)
    return say(
        "caption.day",
        supply=day.supply,
        hours=Fixed(day.hours, 1),
        available=day.available_h,
        water=say("day.water-and-yield", volume=volume, given=Fixed(3.6 * 24 * day.yield_lps, 0))
        if day.yield_lps
        else say("day.water", volume=volume),
        more=say("day.left-out", count=left_out) if left_out else "",
    )
