"""Whether a network's elements fit together."""

from collections.abc import Iterator

from auditor.reading.checks.fittings import air_valve_faults, envelope_faults, fitting_faults, pump_faults
from auditor.reading.checks.links import end_faults, link_faults
from auditor.reading.checks.references import Ids, label_of, labelled
from auditor.reading.checks.sizes import size_faults
from auditor.reading.common.defaults import is_hydrant
from auditor.reading.common.hydrants import named_in
from auditor.reading.common.records import Items, Record, as_number, texts
from schemas.provenance import Fault
from schemas.text import say

_DEMAND_KEYS = {
    "on_demand": ("probability", "quality", "additive_outlets"),
    "scheduled": ("shifts",),
    "fixed": (),
}


def network_faults(network: Record, nodes: Ids) -> Iterator[Fault]:
    pipes = Ids("pipe", network.records("pipes"))
    pipes.is_whole &= bool(pipes.records)  # the schema says that there are none
    sources = Ids("source", network.records("sources"), key="node")
    devices = [*network.records("pumps"), *network.records("regulators")]
    links = Ids("pipe", [*network.records("pipes"), *devices]) if devices else pipes
    yield from (*nodes.faults, *links.faults, *sources.faults)
    yield from link_faults(network, nodes, links, sources)
    for source in network.records("sources"):
        yield from nodes.check_key(source, "node", "network.sources")
        head, highest = source.number("head_m"), source.number("max_head_m")
        if head is not None and highest is not None and highest < head:
            yield source.fault("max_head_m", "fault.max-head-below-head", head=head, highest=highest)
        if head is not None and (lowest := source.number("min_head_m")) is not None and head < lowest:
            yield source.fault("head_m", "fault.below-other", key="head_m", other="min_head_m")
        yield from labelled("network.sources.pump", pump_faults(source.record("pump")))
        yield from labelled("network.sources.pump.envelope", envelope_faults(source, nodes))
    for node in network.records("nodes"):
        yield from air_valve_faults(node)
    is_drawn = (network.text("drawn") or "").lower() == "true"
    for pipe in network.records("pipes"):
        yield from labelled(label_of("network.pipes", pipe), _pipe_faults(pipe, nodes, is_drawn))
    yield from labelled("network.prices", _price_faults(network.records("prices")))
    yield from _layout_faults(nodes, links, sources)
    yield from labelled("network.demand", _demand_faults(network.record("demand"), nodes))

    for key, kind in (("sections", "section"), ("large", "large_test")):
        tests = network.record("pressure_tests").records(key)
        yield from Ids(kind, tests).faults
        for test in tests:
            yield from pipes.check_list(
                texts(test.get("pipes")), label_of(f"network.pressure_tests.{key}", test)
            )
    yield from fitting_faults(network, nodes, pipes)


def _pipe_faults(pipe: Record, nodes: Ids, is_drawn: bool) -> Iterator[Fault]:
    yield from end_faults(pipe, nodes, "network.pipes")
    # A drawing may lack the size, or the series to look it up in.
    is_whole = pipe.has("inner_diameter_mm") or all(
        map(pipe.has, ("outer_diameter_mm", "material", "class_atm"))
    )
    if is_whole or pipe.has("wall_mm") or not is_drawn:
        yield from size_faults(pipe, required=not is_drawn)
    if "vertices_m" in pipe and len([*texts(pipe["vertices_m"])]) % 2:
        yield pipe.fault("vertices_m", "fault.odd-vertices")
    if "profile" not in pipe:
        return
    before, length = 0.0, pipe.number("length_m")
    for point in pipe.records("profile"):
        yield from air_valve_faults(point)
        chainage = point.number("chainage_m")
        if chainage is None or length is None or chainage <= 0:
            continue
        if not before + 1e-6 <= chainage <= length - 1e-6:
            yield point.fault("chainage_m", "fault.chainage", value=chainage, before=before, length=length)
        before = chainage


def _price_faults(prices: list[Record]) -> Iterator[Fault]:
    seen: dict[object, Record] = {}
    for price in prices:
        yield from size_faults(price, required=True)
        size = (
            price.text("material"),
            *map(price.number, ("class_atm", "outer_diameter_mm", "inner_diameter_mm")),
        )
        if (first := seen.setdefault(size, price)) is not price and any(size[2:]):
            yield price.fault("", "fault.priced-twice", line=first.place.line)


def _layout_faults(nodes: Ids, links: Ids, sources: Ids) -> Iterator[Fault]:
    roots = [name for name in sources.records if name in nodes.records]
    if not roots or len(roots) < len(sources.records) or not (links.is_whole and sources.is_whole):
        return
    ends = [(name, link.text("from") or "", link.text("to") or "") for name, link in links.records.items()]
    sound = [link for link in ends if link[1] in nodes.records and link[2] in nodes.records]
    # One unknown end may be a slip in the pipe or in the node, so both are shown. More would only be noise.
    if len(ends) - len(sound) > 1 or links.faults or not ends or not all(map(all, ends)):
        return
    reached = set(next(_islands(["", *nodes.records], [*sound, *(("", "", root) for root in roots)])))

    # One fault for each island, at its first node: the rest follow from it.
    cut_off = {name: node for name, node in nodes.records.items() if name not in reached}
    for island in _islands(list(cut_off), [link for link in sound if link[1] in cut_off]):
        cause = "fault.cut-off" if len(island) == 1 else "fault.cut-off-with"
        yield cut_off[island[0]].fault("id", cause, node=island[0], others=tuple(island[1:]))


def _islands(names: list[str], links: list[tuple[str, str, str]]) -> Iterator[list[str]]:
    neighbours: dict[str, list[str]] = {name: [] for name in names}
    for _, one, other in links:
        neighbours[one].append(other)
        neighbours[other].append(one)
    seen: set[str] = set()
    for name in names:
        if name not in seen:
            seen.add(name)
            island = [name]
            for member in island:
                fresh = [other for other in dict.fromkeys(neighbours[member]) if other not in seen]
                seen.update(fresh)
                island += fresh
            yield island


def _demand_faults(demand: Record, nodes: Ids) -> Iterator[Fault]:
    mode = demand.text("mode")
    if mode not in _DEMAND_KEYS:
        return
    for other, keys in _DEMAND_KEYS.items():
        for key in filter(demand.has, keys if other != mode else ()):
            yield demand.fault(key, "fault.key-of-other-mode", key=key, mode=mode, other=other)
    yield from Ids("shift", demand.records("shifts")).faults
    shifts = demand.get("shifts")
    for shift in shifts if isinstance(shifts, Items) else ():
        yield from _shift_faults(shift, nodes)


def _shift_faults(shift: object, nodes: Ids) -> Iterator[Fault]:
    if not isinstance(shift, Record | Items):
        return
    partial = shift.record("outlets") if isinstance(shift, Record) else Record(shift.place)
    if not (named := named_in(shift)):
        yield Fault(shift.place, say("fault.empty-shift"))
    yield from nodes.check_list(named, "network.demand.shifts")
    for name, place in named:
        node = nodes.records.get(name)
        if node is None:
            continue
        installed = node.number("outlets") or 0
        if not is_hydrant(node):
            yield Fault(place, say("fault.not-a-hydrant", node=name))
        elif (as_number(partial.get(name)) or 0) > installed:
            yield Fault(place, say("fault.too-many-outlets", node=name, installed=installed))
