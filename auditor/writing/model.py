"""A design's network as an EPANET model that solves to the audit's own pressures.

Lengths and bores stay true. EPANET has no Colebrook and no percentage for local losses, so each pipe gets the
minor loss coefficient that makes up the difference at its design flow.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from auditor import hydraulics
from auditor.epanet.inp_text import EPANET_G, SMOOTHEST_MM, Friction, InpText, as_written, formula_for
from schemas.links import Booster
from schemas.network import Network, Pipe
from schemas.pump import CurvePoint

_LONGEST_ID = 31
_HEAD_OF_A_KW = 8.814 / 0.7457 * 28.317 * 0.3048
"""In m at 1 L/s, by EPANET's constants."""
_TURBULENT_FROM = 4000
_COMMENTS = (
    "Written by irriaudit. Minor loss coefficients stand for the local losses,",
    "and for the difference between EPANET's friction and the design's.",
)
_ON_DEMAND = "Demands, some negative, give each pipe its design flow by Clement's formula."


class DesignPoint(NamedTuple):
    """A pipe at its design flow."""

    bore_mm: float
    flow_lps: float
    loss_m: float


def as_model(
    network: Network,
    points: Mapping[str, DesignPoint],
    draws: Sequence[Mapping[str, float]],
    viscosity: float,
    pump_flows: Mapping[str, Sequence[float]] = {},
) -> str:
    """`pump_flows` are those at which each pump works, in L/s."""
    pumps = tuple(_with_curve(pump, pump_flows.get(pump.id, ())) for pump in network.pumps)
    network = network.model_copy(update={"pumps": pumps})
    formula = formula_for(network.pipes)
    on_demand = network.demand is not None and network.demand.mode == "on_demand"
    node_names = _valid_names(node.id for node in network.nodes)
    link_names = _valid_names(link.id for link in (*network.pipes, *network.devices))
    text = InpText(
        network,
        node_names,
        link_names,
        {pipe.id: points[pipe.id].bore_mm for pipe in network.pipes},
        {pipe.id: _friction(pipe, formula, points[pipe.id], viscosity) for pipe in network.pipes},
        formula,
        viscosity,
        draws,
        (*_COMMENTS, _ON_DEMAND) if on_demand else _COMMENTS,
        coordinates=True,
    )
    renamed = [
        f"; {new} was {old[:100]}\n"
        for names in (node_names, link_names)
        for old, new in names.items()
        if new != old
    ]
    return "".join(renamed) + str(text)


def _with_curve(pump: Booster, flows: Sequence[float]) -> Booster:
    """Versions of EPANET differ on a constant power in SI units, and agree on a curve through its points."""
    flows = [flow / pump.speed for flow in flows if flow > 0]
    if not (pump.power_kw and flows):
        return pump
    around = {
        round(each, 4)
        for each in (
            *flows,
            *(share * flow for share in (0.5, 0.9, 1.1, 2) for flow in (min(flows), max(flows))),
        )
    }
    curve = tuple(
        CurvePoint.model_construct(flow_lps=flow, head_m=_HEAD_OF_A_KW * pump.power_kw / flow)
        for flow in sorted(around)
    )
    return pump.model_copy(update={"curve": curve, "power_kw": None})


def _valid_names(ids: Iterable[str]) -> dict[str, str]:
    """EPANET's ids are short, and hold no space, quote or semicolon."""
    names = {name: name for name in ids}
    taken = set(names)
    for name in names:
        valid = stem = re.sub(r'[\s";]|^\[', "_", name).encode()[: _LONGEST_ID - 7].decode(errors="ignore")
        if len(name.encode()) > _LONGEST_ID or re.search(r'[\s";]|^\[', name):
            while valid in taken:
                valid = f"{stem}~{len(taken)}"
                taken.add(stem + str(len(taken)))
            taken.add(valid)
            names[name] = valid
    return names


def _friction(pipe: Pipe, formula: str, point: DesignPoint, viscosity: float) -> Friction:
    written, flow, bore = as_written(pipe, formula), point.flow_lps, point.bore_mm / 1000
    speed = hydraulics.velocity(flow / 1000, bore)
    reynolds, velocity_head = speed * bore / viscosity, speed**2 / (2 * EPANET_G)
    if reynolds < _TURBULENT_FROM:
        return written
    wanted = point.loss_m / velocity_head
    if formula != "D-W":
        law = hydraulics.hazen_williams if formula == "H-W" else hydraulics.manning
        friction = law(flow / 1000, bore, written.roughness) * pipe.length_m / velocity_head
        return Friction(written.roughness, round(max(wanted - friction, 0.0), 6))
    slenderness = pipe.length_m / bore
    friction = hydraulics.swamee_jain(reynolds, written.roughness / 1000 / bore) * slenderness
    if wanted >= friction:
        return Friction(written.roughness, round(wanted - friction, 6))
    # No coefficient can be negative, so Swamee-Jain is solved for the roughness that gives the loss.
    relative = 3.7 * (10 ** (-0.5 / (wanted / slenderness) ** 0.5) - 5.74 / reynolds**0.9)
    return Friction(max(1000 * bore * relative, SMOOTHEST_MM), 0.0)
