"""What a design states and we cannot recompute, and the fallbacks that could flatter it.

A rule names those that can sway it. The engine then runs it again without them, or with a margin.
"""

from collections.abc import Collection, Mapping
from operator import attrgetter
from typing import Any

from schemas.design import Design

CURVE = "pump.curve"
STATIC = ("regulation", "max_head_m", CURVE)
"""For a rule that uses the static pressure."""
SURGE = (*STATIC, "closing_time_s", "outlets_close_separately", "wave_speed_ms")
"""For one that uses a surge."""
PROTECTION = ("inertia_kgm2", "inflow_k", "outflow_k")
"""For one that uses a simulated surge, as well."""

_PUMPS = (("network", "sources", "pump"), ("network", "pumps"), ("fields", "pump"))
_HOLDERS: Mapping[str, tuple[tuple[str, ...], ...]] = {
    "closing_time_s": (("network", "nodes"), ("network", "valves")),
    "outlets_close_separately": (("network", "nodes"),),
    "wave_speed_ms": (("network", "pipes"), ("fields", "main")),
    "restrained": (("network", "pipes"),),
    "regulation": _PUMPS,
    "inertia_kgm2": _PUMPS,
    "inflow_k": (("network", "air_vessels"),),
    "outflow_k": (("network", "air_vessels"),),
    "closes_when_empty": (("network", "air_vessels"),),
    "kind": (("network", "sources"),),
    "catch_cans": (("fields",),),
}
FALLBACKS = ("max_head_m", "hydrant_loss_m", CURVE)


def _records(holder: Any, path: tuple[str, ...]) -> list[Any]:
    found = [holder]
    for step in path:
        inner, found = [getattr(each, step) for each in found], []
        for each in filter(None, inner):
            found += each if isinstance(each, tuple) else (each,)
    return found


def is_stated(design: Design, key: str) -> bool:
    return any(any(map(attrgetter(key), _records(design, path))) for path in _HOLDERS.get(key, ()))


def _without(holder: Any, path: tuple[str, ...], key: str) -> Any:
    if isinstance(holder, tuple):
        return tuple(_without(each, path, key) for each in holder)
    step = path[0] if path else key
    if holder is None or not getattr(holder, step):
        return holder
    return holder.model_copy(update={step: _without(getattr(holder, step), path[1:], key) if path else None})


def without(design: Design, keys: Collection[str]) -> Design:
    for key in keys:
        for path in _HOLDERS[key]:
            design = _without(design, path, key)
    return design


def falls_back(design: Design, key: str) -> bool:
    """Whether the design leaves out one of the `FALLBACKS` where it is needed."""
    if design.network is None:
        return False
    if key == "max_head_m":
        return any(source.max_head_m is None and not source.pump for source in design.network.sources)
    if key == CURVE:
        pumps = (source.pump for source in design.network.sources)
        return any(pump and pump.curve and pump.curve[0].flow_lps and not pump.regulation for pump in pumps)
    fed = {field.hydrant for field in design.fields}
    return key in FALLBACKS and any(
        node.id in fed and node.hydrant_loss_m is None for node in design.network.nodes
    )
