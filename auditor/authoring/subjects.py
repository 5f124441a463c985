"""The sets of elements that a rule can be run over."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from auditor.authoring.context import Context
from auditor.study.common.missing_data import NotChecked, missing
from auditor.study.common.nested_subjects import Part, Path, Unchecked
from auditor.study.kinds.registry import intakes as intakes_of
from auditor.study.kinds.registry import kinds_in, stations
from auditor.study.laying.anchors import Block
from auditor.study.supply.pumps import Station
from auditor.study.supply.yields import Intake
from schemas.design import FARM_KINDS
from schemas.field import SprinklerField
from schemas.fittings import AirVessel, ReliefValve, Valve
from schemas.links import Booster
from schemas.network import Network, Node, Pipe, Section, Source


class Element(Protocol):
    @property
    def id(self) -> str: ...


E = TypeVar("E", bound=Element)


class Subjects(NamedTuple, Generic[E]):
    """`select` may raise `NotChecked` or `NotApplicable` for the whole design."""

    kind: str
    select: Callable[[Context], Iterable[E | Unchecked]]
    path: Path = ()
    """Where these elements stand in the design, for remedies."""
    none: str = "none.elements"
    """Why the rule does not apply, if there are none."""


def of_kind(key: str) -> Subjects[Any]:
    """Return the works that a design lists under a key at its top."""
    kind = {kind.key: kind for kind in FARM_KINDS}[key]
    return Subjects(kind.name, lambda ctx: kind.records(ctx.design), (key,), f"none.{key}")


def parts_of_kind(key: str, ctx: Context) -> list[Part[Any]]:
    """Return the same works as parts, for a rule that is run over several kinds."""
    listed = of_kind(key)
    return [
        Part(each.id, listed.kind, each, (key, each.id), (listed.kind, each.id), None)
        for each in getattr(ctx.design, key)
    ]


def _hydrants(ctx: Context) -> list[Node]:
    found = [node for node in ctx.network.nodes.values() if node.is_hydrant]
    if not found:
        # A network is there to feed hydrants: with none, their data is missing.
        raise NotChecked("gap.no-hydrants")
    return found


def _sections(ctx: Context) -> tuple[Section, ...]:
    if not ctx.tests.plan.sections and ctx.tests.plan.factor is None:
        raise missing("pressure_tests.factor")
    return ctx.tests.plan.sections


def _blocks(ctx: Context) -> list[Block | Unchecked]:
    # The network's blocks come last, since they end with the fittings that have none.
    return [block for entry in reversed(kinds_in(ctx.design)) for block in entry.blocks(ctx)]


def _pumped_sources(ctx: Context) -> list[Source]:
    return [source for source in ctx.network.network.sources if source.pump]


def _trips(ctx: Context) -> Iterable[Source | Part[Booster]]:
    yield from (source for source in ctx.network.network.sources if source.pump)
    for pump in ctx.network.network.pumps:
        yield Part(pump.id, "pump", pump, ("network", "pumps", pump.id), ("pump", pump.id), None)


_NODES, _SOURCES, _TESTS = ("network", "nodes"), ("network", "sources"), ("network", "pressure_tests")

network: Subjects[Network] = Subjects("network", lambda ctx: [ctx.network.network])
sources: Subjects[Source] = Subjects("source", lambda ctx: ctx.network.network.sources, _SOURCES)
pumped_sources: Subjects[Source] = Subjects("source", _pumped_sources, _SOURCES, "none.pumped")
network_pumps: Subjects[Source | Part[Booster]] = Subjects("source", _trips, _SOURCES, "none.pumped")
nodes: Subjects[Node] = Subjects("node", lambda ctx: ctx.network.network.nodes, _NODES)
hydrants: Subjects[Node] = Subjects("node", _hydrants, _NODES)
pipes: Subjects[Pipe] = Subjects("pipe", lambda ctx: ctx.network.network.pipes, ("network", "pipes"))
sections: Subjects[Section] = Subjects("section", _sections, (*_TESTS, "sections"), "none.sections")
valves: Subjects[Valve] = Subjects(
    "valve", lambda ctx: ctx.network.network.valves, ("network", "valves"), "none.valves"
)
relief_valves: Subjects[ReliefValve] = Subjects(
    "relief_valve",
    lambda ctx: ctx.network.network.relief_valves,
    ("network", "relief_valves"),
    "none.relief-valves",
)
air_vessels: Subjects[AirVessel] = Subjects(
    "air_vessel", lambda ctx: ctx.network.network.air_vessels, ("network", "air_vessels"), "none.air-vessels"
)
anchors: Subjects[Block] = Subjects("anchor", _blocks, none="none.anchors")
pumps: Subjects[Station] = Subjects("pump", lambda ctx: stations(ctx.design), none="none.pumps")
intakes: Subjects[Intake] = Subjects("source", lambda ctx: intakes_of(ctx.design), none="none.yields")
fields: Subjects[SprinklerField] = of_kind("fields")
