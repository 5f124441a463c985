"""Changes for a repair that no single finding proposes."""

import math
from collections.abc import Iterator

from auditor.authoring.context import Context
from auditor.hydraulics import other_sizes
from auditor.remedies.editor import Editor
from auditor.study.common.conditions import size_of, velocity
from auditor.study.common.missing_data import known
from schemas.finding import Change, Finding, Remedy
from schemas.network import Node, Pipe
from schemas.text import say

_MOST_WIDENINGS = 30
_BORES_TO_AN_ORIFICE = 63
_SPARE_AREA = 1.05


def additions(finding: Finding, ctx: Context) -> Iterator[Remedy]:
    if ctx.design.network is None:
        return
    node = ctx.network.nodes.get(finding.subject) if finding.kind == "node" else None
    changes: list[Change] | None = None
    if finding.missing_key == "anchors":
        changes = known(_anchors, ctx)
    elif finding.missing_key in ("air_inlet_mm", "air_orifice_mm"):
        changes = known(_air_valve_sizes, ctx)
    elif (
        node
        and finding.status == "fail"
        and finding.limit == node.required_pressure_m
        and finding.unit == "m"
    ):
        changes = known(_wider_way, node, ctx)
    if changes:
        yield Remedy(say("fix.added"), tuple(changes))


def _anchors(ctx: Context) -> list[Change]:
    """A block at each fitting that lacks one, if the design says what its soil bears."""
    network = ctx.network.network
    # One block's soil says nothing of another's.
    soil = network.anchor_defaults and network.anchor_defaults.soil_strength_kpa
    if not soil:
        return []
    listed, added = [each.model_dump(exclude_none=True) for each in network.anchors], []
    names = {each.id for each in network.anchors}
    for fitting in ctx.anchors.unanchored:
        name, shape = f"TB-{fitting.id}", fitting.shape
        while name in names:
            name += "+"
        area = math.ceil(100 * _SPARE_AREA * ctx.anchors.on(fitting).kn / soil) / 100
        place = {"node": fitting.node} if fitting.node else {"pipe": fitting.sides[0][0].id}
        angle = {"angle_deg": math.ceil(10 * shape.angle_deg) / 10} if shape.kind == "bend" else {}
        added.append(
            {
                "id": name,
                "kind": shape.kind,
                **place,
                **angle,
                "bearing_area_m2": area,
            }
        )
    return [Change(("network", "anchors"), [*listed, *added])] if added else []


def _air_valve_sizes(ctx: Context) -> list[Change]:
    found, air_speed = [], known(ctx.study_limit, "air_inlet_speed")
    for spot in ctx.air.air_valves:
        sizes = {
            "air_orifice_mm": max(round(spot.bore_mm / _BORES_TO_AN_ORIFICE, 1), 0.1),
            "air_inlet_mm": ctx.air.usual_inlet(spot, air_speed, spot.bore_mm),
        }
        found += [
            Change((*spot.path, key), size)
            for key, size in sizes.items()
            if getattr(spot.record, key) is None
        ]
    return found


def _wider_way(node: Node, ctx: Context) -> list[Change]:
    """Where no one pipe will do: widens the steepest on the way by a size, again and again."""
    slowest, changes = known(ctx.study_limit, "lowest_velocity") or 0.0, dict[object, Change]()
    for _ in range(_MOST_WIDENINGS):
        network, name, options = ctx.network, node.id, []
        if network.supply_pressure(node) >= (node.required_pressure_m or 0):
            return [*changes.values()]
        while link := network.tree.feeder.get(name):
            name = link.upstream
            if (pipe := network.pipes.get(link.id)) is None:
                continue
            size = next(iter(other_sizes(pipe.material, pipe.class_atm, size_of(pipe), larger=True)), None)
            if size and velocity(network.flow(pipe), size.bore_mm) >= slowest:
                options.append((network.loss(pipe, network.flow(pipe)) / pipe.length_m, pipe.id, size))
        if not options:
            break
        _, name, size = max(options, key=lambda each: each[:2])
        editor = _editor(network.pipes[name])
        step = editor.set(editor.sized(size))
        assert step is not None
        changes |= {change.path: change for change in step.changes}
        ctx = ctx.changed(step.changes)
    return []


def _editor(pipe: Pipe) -> Editor[Pipe]:
    return Editor(pipe, ("network", "pipes", pipe.id), pipe.id, lambda _: True)


def as_priced(remedy: Remedy, ctx: Context) -> Remedy:
    """With each changed pipe taken on to the cheapest priced size and class that is no less."""
    if not (ctx.design.network and ctx.design.network.prices):
        return remedy
    after, changes = ctx.changed(remedy.changes).network, {change.path: change for change in remedy.changes}
    for name in dict.fromkeys(
        str(path[2]) for path in changes if path[:2] == ("network", "pipes") and len(path) == 4
    ):
        old, new = ctx.network.pipes[name], after.pipes[name]
        if (
            known(ctx.prices.price_of, new)
            or not new.outer_diameter_mm
            or new.inner_diameter_mm
            or new.wall_mm
        ):
            continue
        way = -1 if new.outer_diameter_mm < (old.outer_diameter_mm or 0) else 1
        offers = [
            price
            for price in ctx.prices.prices
            if price.material == new.material
            and (price.class_atm or 0) >= (new.class_atm or 0)
            and price.outer_diameter_mm
            and way * (price.outer_diameter_mm - new.outer_diameter_mm) >= 0
        ]
        if offers:
            price = min(offers, key=lambda each: (way * (each.outer_diameter_mm or 0), each.cost_per_m))
            for key in ("outer_diameter_mm", "class_atm"):
                if (path := ("network", "pipes", name, key)) in changes or getattr(price, key) != getattr(
                    old, key
                ):
                    changes[path] = Change(path, getattr(price, key))
    return remedy._replace(changes=tuple(changes.values()))
