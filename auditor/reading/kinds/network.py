"""How the collective network is completed and checked as it is read."""

from collections.abc import Iterator

from auditor.reading.checks.network import network_faults
from auditor.reading.checks.references import Ids
from auditor.reading.checks.unit_mistakes import unit_faults
from auditor.reading.common.defaults import apply_network_defaults, stand_in_for_what_is_not_drawn
from auditor.reading.common.hydrants import make_named_hydrants
from auditor.reading.common.records import Record, as_number
from auditor.reading.kinds.description import KindReader, Located
from schemas.network_kind import NETWORK
from schemas.provenance import Fault

_ELEMENTS = {
    "node": "nodes",
    "pipe": "pipes",
    "section": "pressure_tests.sections",
    "large_test": "pressure_tests.large",
    "valve": "valves",
    "relief_valve": "relief_valves",
    "regulator": "regulators",
    "air_vessel": "air_vessels",
    "pump": "pumps",
    "anchor": "anchors",
}
_MEASURED = (
    "pipes", "nodes", "anchors", "prices", "pipe_defaults", "hydrant_defaults", "anchor_defaults",
    "sources.pump",
)  # fmt: skip


def _pipes(root: Record) -> list[Record]:
    network = root.record("network")
    return [network.record("pipe_defaults"), *network.records("pipes"), *network.records("prices")]


def _apply_defaults(root: Record) -> None:
    make_named_hydrants(root)
    apply_network_defaults(root.record("network"))
    stand_in_for_what_is_not_drawn(root.record("network"))


def _faults(root: Record, nodes: Ids) -> Iterator[Fault]:
    network = root.record("network")
    walls = network.record("walls_mm")
    bores = {pipe.number("inner_diameter_mm") for pipe in network.records("pipes")} - {None}
    for bore in walls:
        if as_number(bore) not in bores:
            yield walls.fault(bore, "fault.no-such-bore", bore=bore[:60])
    if nodes.records:
        yield from network_faults(network, nodes)


def _unit_faults(root: Record) -> Iterator[Fault]:
    for part in _MEASURED:
        yield from unit_faults(f"network.{part}", root.record("network").parts(part))


def _places(root: Record) -> Iterator[Located]:
    network = root.record("network")
    for kind, part in _ELEMENTS.items():
        yield from (((kind, element.text("id") or ""), element.place) for element in network.parts(part))
    for source in network.records("sources"):
        yield ("source", source.text("node") or ""), source.place
    for pipe in network.records("pipes"):
        for index, point in enumerate(pipe.records("profile")):
            yield ("point", f"{pipe.text('id')}/{index}"), point.place
    yield ("network", "network"), root.place_of("network")


NETWORK_READER = KindReader(
    kind=NETWORK,
    pipes=_pipes,
    apply_defaults=_apply_defaults,
    faults=_faults,
    unit_faults=_unit_faults,
    places=_places,
)
