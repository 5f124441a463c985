"""What a source with a limited yield must give on the peak day."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from auditor.hydraulics.tree import Link
from auditor.study.common.missing_data import NotChecked
from auditor.study.common.nested_subjects import Part
from auditor.study.network.flows import Heads
from auditor.study.network.study import NetworkStudy
from schemas.network import Source
from schemas.text import Formula

NEEDED_VOLUME = Formula("step.daily-volume", "V", "3.6·{A}·{qg}·{T}", "m³", "A ha, T h")
SHARED_VOLUME = Formula("step.shared-volume", "Vs", "{V}·{Q} / {sum_Q}", "m³")


@dataclass(frozen=True)
class Intake(Part[Any]):
    """Its record is a network's source, or works with their own supply, and it states a `yield_lps`."""


class PeakDay(NamedTuple):
    volume_m3: float
    flow_lps: float
    """The highest. The whole volume is taken to be drawn at this flow, unless `turns` says more."""
    unproven: tuple[str, ...] = ()
    """The sources that are given a share of the volume, although nothing shows that they have any water."""
    without_them_m3: float = 0.0
    """The volume if those give nothing."""
    turns: tuple[tuple[float, float], ...] = ()
    """For works with their own supply: the volume and the flow of each turn, for which storage is needed."""
    land_ratio: float = 1.0
    """How many times the volume would grow, if land that no schedule covers were watered like the rest."""


def given_by(source: Source, network: NetworkStudy) -> float:
    """Return the highest design flow that leaves a source through links of any kind, in L/s."""
    links = network.links_at[source.node]
    if all(link.id in network.pipes for link in links):
        return network.outflow(source)
    if not (solutions := [each.solution for each in network.heads if each.solution]):
        raise NotChecked("gap.device-at-source")
    leaving = (sum(network.solving.leaving(source.node, link, each) for link in links) for each in solutions)
    return max(0.0, *leaving) + network.own_draw(source.node)


def suppliers_with(source: Source, network: NetworkStudy) -> list[Source]:
    """Return the sources that share its hydrants, and itself. A tank only stores what the others give."""
    joined = map(network.sources.__getitem__, network.layout.joined_sources[source.node])
    return [
        each
        for each in joined
        if each.node == source.node or each.yield_lps or not _only_stores(each, network)
    ]


def is_shown_to_supply(source: Source) -> bool:
    return bool(source.yield_lps or source.pump or source.kind == "connection")


def _only_stores(source: Source, network: NetworkStudy) -> bool:
    if source.min_head_m is not None:
        return True
    return not is_shown_to_supply(source) and (
        source.is_tank or bool(source.storage_m3) or _is_filled(source, network)
    )


def _is_filled(source: Source, network: NetworkStudy) -> bool:
    """Return whether any link brings it water at a design flow."""

    def brings(link: Link, heads: Heads) -> bool:
        if heads.solution:
            return network.solving.leaving(source.node, link, heads.solution) < 0
        is_inwards = (link.downstream == source.node) != (link.id in heads.loading.reversed)
        return is_inwards and link.id in network.pipes and heads.loading.flows[link.id] > 0

    return any(brings(link, heads) for link in network.links_at[source.node] for heads in network.heads)
