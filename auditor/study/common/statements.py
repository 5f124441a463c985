"""What a design states and we cannot recompute, and the fallbacks that could flatter it.

A rule names those that can sway it. The engine then runs it again without them, or with a margin.
"""

from collections.abc import Collection, Iterator
from typing import Any

from schemas.design import FARM_KINDS, KINDS, Design, farm_works
from schemas.kind import FarmWorks, Kind
from schemas.links import Booster
from schemas.network import Network
from schemas.pump import Pump

CURVE, VALVES, NON_SLAM = "pump.curve", "valves", "air_non_slam"
STATIC = ("regulation", "max_head_m", CURVE)
"""For a rule that uses the static pressure."""
SURGE = (*STATIC, "closing_time_s", "outlets_close_separately", "wave_speed_ms", VALVES, "overflows")
"""For one that uses a surge."""
PROTECTION = ("inertia_kgm2", "inflow_k", "outflow_k", "closes_when_empty", "drive", NON_SLAM)
"""For one that uses a simulated surge, as well."""
FARM_HEAD = tuple(key for kind in FARM_KINDS for key in kind.fallbacks)
"""For one that uses the head which works beyond a hydrant need."""

_OF_A_PUMP = ("regulation", "inertia_kgm2", "drive")
FALLBACKS = ("max_head_m", "hydrant_loss_m", CURVE, VALVES, NON_SLAM, *FARM_HEAD)
KINDEST = {key: f"kindest {key}" for kind in FARM_KINDS for key in kind.assumed}
"""By a fallback that may also be too harsh: the margin that gives it its kindest value."""


def _holders(key: str) -> Iterator[tuple[Kind, str]]:
    """Yield each kind of works, and each of its parts, that can make a statement."""
    for kind in KINDS:
        parts = (
            kind.pumps if key in _OF_A_PUMP else (part for part, stated in kind.statements if stated == key)
        )
        yield from ((kind, part) for part in parts)


def is_stated(design: Design, key: str) -> bool:
    values = (getattr(record, key) for kind, part in _holders(key) for record in kind.records(design, part))
    # Only a diesel drive is a claim: it keeps a pump running through a power cut.
    return "diesel" in values if key == "drive" else any(values)


def _without(holder: Any, path: tuple[str, ...], key: str) -> Any:
    if isinstance(holder, tuple):
        return tuple(_without(each, path, key) for each in holder)
    step = path[0] if path else key
    if holder is None or not getattr(holder, step):
        return holder
    return holder.model_copy(update={step: _without(getattr(holder, step), path[1:], key) if path else None})


def without(design: Design, keys: Collection[str]) -> Design:
    for key in keys:
        if not (holders := [*_holders(key)]):
            raise KeyError(key)
        for kind, part in holders:
            design = _without(design, kind.path(part), key)
    return design


def falls_back(design: Design, key: str) -> bool:
    """Whether the design leaves out one of the `FALLBACKS` where it is needed."""
    if key in FARM_HEAD:
        return bool(lacking(design, key))
    if design.network is None:
        return False
    if key == "max_head_m":
        return any(source.max_head_m is None and not source.pump for source in design.network.sources)
    if key == VALVES:
        return _may_lack_a_valve(design.network)
    if key == NON_SLAM:
        points = (each for kind, part in _holders(key) for each in kind.records(design, part))
        return any(each.air_inlet_mm and each.air_orifice_mm and each.air_non_slam is None for each in points)
    if key == CURVE:
        stations = [each.pump for each in design.network.sources if each.pump]
        described: list[Pump | Booster] = [
            *(pump for pump in stations if pump.curve or pump.head_m),
            *design.network.pumps,
        ]
        return any(not pump.regulation and (not pump.curve or pump.curve[0].flow_lps) for pump in described)
    fed = {works.hydrant for works in farm_works(design)}
    return key in FALLBACKS and any(
        node.id in fed and node.hydrant_loss_m is None for node in design.network.nodes
    )


def lacking(design: Design, key: str) -> list[FarmWorks]:
    """Return the works beyond a hydrant that use the fallback of one of their kind's keys."""
    kinds = (kind for kind in FARM_KINDS if key in kind.fallbacks)
    return [works for kind in kinds for works in kind.records(design) if kind.fallbacks[key](works)]


def _may_lack_a_valve(network: Network) -> bool:
    """Return whether a control shuts a link, or one source without a pump might fill another."""
    pumps, unpumped = {pump.id for pump in network.pumps}, [each for each in network.sources if not each.pump]
    shut = {each.link for each in network.controls if each.closed}
    shut.update(*(period.closed for period in network.periods))
    # A model's reservoirs take any amount of water.
    closed_tanks = (
        each for each in unpumped if not each.overflows and (each.is_tank or not network.imported)
    )
    return bool(shut - pumps) or (len(unpumped) > 1 and any(closed_tanks))
