"""Pressure against time in the simulated surges: the proof of method that §11 asks for."""

from collections.abc import Iterator, Sequence

from auditor import (
    BLUE,
    INK,
    RED,
    Chart,
    Context,
    Exhibit,
    Line,
    Pen,
    Pipe,
    Summaries,
    Text,
    Transient,
    annex,
    place_on,
    say,
)
from rules.surge.event_names import event_name

_POWER_LOST = ("pump-trip", "power-cut")
_MOST_TRIPS = 4
_PENS = (Pen(1.5, BLUE), Pen(1.1, INK), Pen(1.1, INK, "4 2"))
_MOST_PAIRS = 300


@annex("surge-charts", drawing=True)
def surges(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    events = ctx.transients_run(all_hydrants=False)
    trips = [each for each in events if each.case.kind in _POWER_LOST]
    closures = [each for each in events if each not in trips]
    worst = [max(closures, key=lambda each: each.strain)] if closures else []
    for number, event in enumerate([*trips[:_MOST_TRIPS], *worst], 1):
        yield _exhibit(f"surge-{number}", event, ctx)


def _exhibit(name: str, event: Transient, ctx: Context) -> Exhibit:
    network, atm = ctx.network, ctx.setting.metres_per_atm
    points: dict[str, tuple[Pipe, float, Text]] = {}
    for kind, spot in (
        ("origin", event.origin),
        ("highest", event.most_strained),
        ("lowest", event.lowest_point),
    ):
        if spot:
            pipe, distance = spot
            ends = dict(zip((0.0, pipe.length_m), network.link(pipe)[1:], strict=True))
            place = ends.get(round(distance, 6)) or place_on(pipe, round(distance))
            points.setdefault(place, (pipe, distance, say(f"legend.surge-{kind}", place=place)))
    history = event.history([each[:2] for each in points.values()]).T.tolist()
    times, lines = history[0], []
    for (pipe, distance, legend), heads, pen in zip(points.values(), history[1:], _PENS, strict=False):
        level = network.layout.level_at(pipe, distance)
        lines.append(Line(_thinned(times, [(head - level) / atm for head in heads]), pen, legend))
    strained = event.most_strained[0]
    if strained.class_atm:
        lines.append(_level(times, strained.class_atm, say("legend.class-of", pipe=strained.id)))
    lines.append(
        _level(times, event.vapour / atm, say("legend.vapour"))._replace(pen=Pen(0.8, RED, "6 2 1 2"))
    )
    charts = [_chart(times, say("axis.pressure-atm"), lines)]
    volumes = {each.id: each.volume_m3 or 0 for each in network.network.air_vessels}
    airs = [*zip(event.vessels, history[1 + len(points) :], _PENS, strict=False)]
    if airs and event.case.kind in _POWER_LOST:
        lines = [
            Line(_thinned(times, air), pen, say("legend.air-in", vessel=vessel)) for vessel, air, pen in airs
        ]
        whole = _level(times, volumes[airs[0][0]], say("legend.volume-of", vessel=airs[0][0]))
        charts.append(_chart(times, say("axis.air"), [*lines, whole]))
    return Exhibit(name, say("caption.transient", event=event_name(event), step=event.step), charts)


def _level(times: Sequence[float], value: float, legend: Text) -> Line:
    return Line([(0, value), (times[-1], value)], Pen(1.1, RED, "1.5 3"), legend)


def _chart(times: Sequence[float], title: Text, lines: list[Line]) -> Chart:
    values = [value for line in lines for _, value in line.points if value is not None]
    return Chart(say("axis.time"), title, [0, times[-1]], [min(0, *values), 1.03 * max(values)], lines, 220)


def _thinned(times: Sequence[float], values: Sequence[float]) -> list[tuple[float, float]]:
    """The lowest and the highest of each stretch, so that no peak is lost."""
    stride, kept = len(times) // _MOST_PAIRS + 1, {0, len(times) - 1}
    for start in range(0, len(times), stride):
        stretch = range(start, min(start + stride, len(times)))
        kept |= {min(stretch, key=values.__getitem__), max(stretch, key=values.__getitem__)}
    return [(times[at], values[at]) for at in sorted(kept)]
