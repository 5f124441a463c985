"""The figures that a designer states, each with the means to recompute it."""

from collections.abc import Iterator

from auditor.authoring.context import Context
from auditor.study.common.missing_data import NotChecked
from auditor.study.kinds.claims import Claim, Claims, always, stated_by
from auditor.study.kinds.registry import kinds_in, stations
from auditor.study.supply.pumps import Station
from auditor.study.transients.trips import PumpTrip
from schemas.network import Source


def _of_pump(station: Station, ctx: Context) -> Iterator[Claim]:
    yield Claim("declared_head_m", "m", lambda: ctx.pump_head(station))
    if isinstance(station.feeds, Source):
        for number, point in enumerate(ctx.pump_trips[station.id].envelope):
            yield from _of_envelope(ctx.pump_trips[station.id], number, point.node)


def _of_envelope(trip: PumpTrip, number: int, node: str) -> Iterator[Claim]:
    def heads() -> tuple[float, float]:
        if reason := trip.left_out():
            raise NotChecked(reason)
        if (found := trip.transient.at_node(node)) is None:
            raise NotChecked("gap.isolated")
        return found

    highest = Claim(
        "max_head_m",
        "m",
        lambda: heads()[1],
        swing=lambda: heads()[1] - heads()[0],
        within=("envelope", number),
        place=node,
    )
    yield highest
    yield highest._replace(key="min_head_m", recompute=lambda: heads()[0], higher_flatters=always)


def claimants(ctx: Context) -> Iterator[Claims]:
    """Yield the elements that state at least one figure."""
    for entry in kinds_in(ctx.design):
        yield from entry.claimants(ctx)
    for pump in stations(ctx.design):
        if stated := stated_by(pump.record, _of_pump(pump, ctx)):
            yield Claims(pump.id, "pump", pump.record, pump.path, pump.origin, pump.site, stated)
