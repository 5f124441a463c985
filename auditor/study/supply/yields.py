"""What a source with a limited yield must give on the peak day."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from auditor.study.common.missing_data import NotChecked
from auditor.study.common.nested_subjects import Part
from auditor.study.network.study import NetworkStudy
from schemas.network import Source
from schemas.text import Formula

DAILY_VOLUME = Formula("step.daily-volume", "V", "3.6·{Q}·{T}", "m³", "Q L/s, T h")
SUMMED_VOLUME = Formula("step.daily-volume", "V", "", "m³")
NEEDED_VOLUME = Formula("step.daily-volume", "V", "3.6·{A}·{qg}·{T}", "m³", "A ha, T h")
SHARED_VOLUME = Formula("step.shared-volume", "Vs", "{V}·{Q} / {sum_Q}", "m³")


@dataclass(frozen=True)
class Intake(Part[Any]):
    """Its record is a network's source, or works with their own supply, and it states a `yield_lps`."""


class PeakDay(NamedTuple):
    volume_m3: float
    flow_lps: float
    """The whole volume is taken to be drawn at this flow."""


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
    return [each for each in joined if each.min_head_m is None or each.yield_lps or each.node == source.node]
