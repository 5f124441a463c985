"""Whether the figures of a hose reel lie within the range that real machines have."""

import math
from collections.abc import Iterator

from auditor import Formula, Outcome, Reel, at_least, at_most, say
from auditor.hydraulics import G

JET = Formula("step.jet", "d", "1000·√(4·{q} / (3600·π·√(2·{g}·{H})))", "mm", "q m³/h")
THROW = Formula("step.plausible-throw", "Dlim", "2·{c}·√({d}·{H})", "m", "d mm, H m")


def of_machine(reel: Reel, least_loss_m: float, most_c: float, most_head_m: float) -> Iterator[Outcome]:
    if reel.machine_loss_m is not None:
        yield at_least(reel.machine_loss_m, least_loss_m).of("quantity.machine-loss", "m")
    if reel.hose.hazen_williams_c is not None:
        yield at_most(reel.hose.hazen_williams_c, most_c).of("quantity.hose-c", "")
    if reel.available_head_m is not None:
        yield at_most(reel.available_head_m, most_head_m).of("quantity.reel-supply", "m")


def of_gun(reel: Reel, shortest: float, longest: float) -> Iterator[Outcome]:
    """A throw grows as the root of the jet's diameter times its pressure. A short one flatters nothing."""
    flow, head, wetted = reel.gun.flow_m3h, reel.gun.pressure_m, reel.gun.wetted_diameter_m
    if not (flow and head and wetted):
        return
    jet = JET(1000 * math.sqrt(4 * flow / (3600 * math.pi * math.sqrt(2 * G * head))), q=flow, g=G, H=head)
    least, most = (THROW(2 * c * math.sqrt(jet * head), c=c, d=jet, H=head) for c in (shortest, longest))
    for outcome, note in (
        (at_most(wetted, most), "note.long-throw"),
        (at_least(wetted, least).only_warning(), "note.short-throw"),
    ):
        yield outcome._replace(note=None if outcome.holds else say(note)).of("quantity.gun-throw", "m")
