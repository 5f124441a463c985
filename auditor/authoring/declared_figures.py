"""The figures that a designer states, each with the means to recompute it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.study.common.conditions import size_of, velocity
from auditor.study.common.missing_data import NotChecked, known
from auditor.study.common.nested_subjects import Part, Path
from auditor.study.supply.pumps import Station, stations
from auditor.study.transients.trips import PumpTrip
from schemas.base import Strict
from schemas.field import SprinklerField
from schemas.fittings import Valve
from schemas.network import Node, Pipe, Source
from schemas.text import Text, say


class Claim(NamedTuple):
    key: str
    unit: str
    recompute: Callable[[], float]
    higher_flatters: Callable[[], bool] = lambda: False
    """Whether too high a figure makes the design look safer than it is."""
    estimated: bool = False
    swing: Callable[[], float] | None = None
    """For a simulated figure: that of which its tolerance is a share."""
    within: Path = ()
    """From the record to the one that holds the key."""
    place: str | None = None

    def stated(self, record: Any) -> Decimal | None:
        for step in self.within:
            record = record[step] if isinstance(step, int) else getattr(record, step)
        value = getattr(record, self.key)
        return None if value is None else Decimal(str(value))

    @property
    def name(self) -> Text:
        name = say(f"key.{self.key.removeprefix('declared_')}")
        return say("note.at-node", what=name, node=self.place) if self.place else name


@dataclass(frozen=True)
class Claims(Part[Strict]):
    claims: tuple[Claim, ...]


def _always() -> bool:
    return True


def _nearer_minimum(speed: float, least: float, most: float) -> bool:
    return speed / least - 1 < 1 - speed / most if least > 0 and most > 0 else False


def _of_pipe(pipe: Pipe, ctx: Context) -> Iterator[Claim]:
    network = ctx.network

    def slow() -> bool:
        most = ctx.study_limit("highest_velocity").step(size_of(pipe).bore_mm)
        return _nearer_minimum(network.velocity(pipe), ctx.study_limit("lowest_velocity"), most)

    yield Claim("declared_flow_lps", "L/s", lambda: network.flow(pipe), slow)
    yield Claim("declared_velocity_ms", "m/s", lambda: network.velocity(pipe), slow)
    yield Claim("declared_loss_m", "m", lambda: network.design_loss(pipe))

    def friction(stated: Decimal | None, metres: float) -> float:
        """Sheets differ on whether it holds the local losses, so the nearer reading counts."""
        bare = network.gradient(pipe, network.flow(pipe), size_of(pipe).bore_mm) * metres
        return min(
            bare, bare * (1 + network.local_losses / 100), key=lambda each: abs(each - float(stated or 0))
        )

    yield Claim("declared_friction_m", "m", lambda: friction(pipe.declared_friction_m, pipe.length_m))
    yield Claim("declared_gradient_permille", "‰", lambda: friction(pipe.declared_gradient_permille, 1000))


def _of_node(node: Node, ctx: Context) -> Iterator[Claim]:
    yield Claim("declared_pressure_m", "m", lambda: ctx.network.supply_pressure(node), _always)
    yield Claim("declared_head_m", "m", lambda: ctx.network.lowest_while_open(node.id).at[node.id], _always)
    yield Claim("declared_static_m", "m", lambda: ctx.network.static_head_at(node.id) - node.elevation_m)
    yield _surge(node, ctx, lambda: ctx.surge.at_hydrant(node).rise)


def _of_valve(valve: Valve, ctx: Context) -> Iterator[Claim]:
    yield _surge(valve, ctx, lambda: ctx.surge.at_valve(valve).rise)


def _surge(device: Node | Valve, ctx: Context, simplified: Callable[[], float]) -> Claim:
    def simulated() -> float:
        return ctx.closures.rise(device)

    if device.declared_surge_m is None or ctx.surge.holds_for(device):
        return Claim("declared_surge_m", "m", simplified)
    return Claim("declared_surge_m", "m", simulated, swing=simulated)


def _of_field(field: SprinklerField, ctx: Context) -> Iterator[Claim]:
    study = ctx.field(field)

    def speed() -> float:
        return velocity(study.lateral_flow, size_of(field.lateral, "lateral.").bore_mm)

    def slow() -> bool:
        return _nearer_minimum(
            speed(), ctx.study_limit("lowest_field_velocity"), ctx.study_limit("highest_field_velocity")
        )

    yield Claim("declared_flow_m3h", "m³/h", lambda: 3.6 * study.lateral_flow)
    yield Claim("declared_velocity_ms", "m/s", speed, slow)
    yield Claim("declared_lateral_loss_m", "m", lambda: study.lateral_loss)
    yield Claim("declared_main_loss_m", "m", lambda: study.main_loss)
    yield Claim("declared_inlet_head_m", "m", lambda: study.inlet_head)
    bound_only = field.declared_surge_m is not None and known(study.main_wave_speed) is None
    yield Claim("declared_surge_m", "m", lambda: study.surge, estimated=bound_only)
    yield Claim("declared_cu_percent", "%", lambda: ctx.distribution(field).cu, _always, study.cans is None)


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
    yield highest._replace(key="min_head_m", recompute=lambda: heads()[0], higher_flatters=_always)


def claimants(ctx: Context) -> Iterator[Claims]:
    """The elements that state at least one figure."""
    network = ctx.design.network
    groups: list[tuple[str, Path, tuple[Any, ...], Callable[[Any, Context], Iterator[Claim]]]] = [
        ("pipe", ("network", "pipes"), network.pipes if network else (), _of_pipe),
        ("node", ("network", "nodes"), network.nodes if network else (), _of_node),
        ("valve", ("network", "valves"), network.valves if network else (), _of_valve),
        ("field", ("fields",), ctx.design.fields, _of_field),
    ]
    for kind, path, elements, claims_of in groups:
        keys = (
            [key for key in type(elements[0]).model_fields if key.startswith("declared_")] if elements else []
        )
        for element in elements:
            if not element.model_fields_set.isdisjoint(keys) and (
                stated := _stated(element, claims_of(element, ctx))
            ):
                yield Claims(element.id, kind, element, (*path, element.id), (kind, element.id), None, stated)
    for pump in stations(ctx.design):
        if stated := _stated(pump.record, _of_pump(pump, ctx)):
            yield Claims(pump.id, "pump", pump.record, pump.path, pump.origin, pump.site, stated)


def _stated(record: Strict, claims: Iterator[Claim]) -> tuple[Claim, ...]:
    return tuple(claim for claim in claims if claim.stated(record) is not None)
