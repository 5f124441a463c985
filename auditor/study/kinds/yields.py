"""The peak day of a source that states its yield, whichever kinds of works it feeds."""

import math
from collections.abc import Iterable

from auditor.study.common.missing_data import known, need
from auditor.study.kinds.description import Studies
from auditor.study.kinds.farm_network import Farm
from auditor.study.network.water_needs import gross_need
from auditor.study.supply.turns import SUMMED_VOLUME
from auditor.study.supply.yields import (
    NEEDED_VOLUME,
    SHARED_VOLUME,
    Intake,
    PeakDay,
    given_by,
    is_shown_to_supply,
    suppliers_with,
)
from schemas.design import by_hydrant, farm_works
from schemas.kind import FarmWorks
from schemas.network import Source


def peak_day(intake: Intake, ctx: Studies) -> PeakDay:
    source = intake.record
    if not isinstance(source, Source):
        return _of_own_supply(source, ctx)
    (volume, land_ratio), flow = _volume_of_hydrants(source, ctx), given_by(source, ctx.network)
    suppliers = suppliers_with(source, ctx.network)

    def share_among(sources: Iterable[Source]) -> float:
        """Sources that feed the same hydrants share the volume as they share the flow."""
        total = math.fsum(given_by(each, ctx.network) for each in sources)
        return SHARED_VOLUME(volume * flow / total, V=volume, Q=flow, sum_Q=total) if total > flow else volume

    unproven = tuple(each.node for each in suppliers if not is_shown_to_supply(each))
    without_them = share_among(filter(is_shown_to_supply, suppliers))
    return PeakDay(share_among(suppliers), flow, unproven, without_them, land_ratio=land_ratio)


def _of_own_supply(works: FarmWorks, ctx: Studies) -> PeakDay:
    turns = ctx.turns(ctx.sharing_with(works))
    volumes = [turn.daily_volume() for turn in turns]
    # The storage must last through a whole pull or set, even if that takes more than a mean day's water.
    stored = tuple(
        (max(volume, turn.unbroken_volume()), turn.draw) for volume, turn in zip(volumes, turns, strict=True)
    )
    total = volumes[0] if len(turns) == 1 else SUMMED_VOLUME(math.fsum(volumes))
    return PeakDay(total, max(flow for _, flow in stored), turns=stored)


def _volume_of_hydrants(source: Source, ctx: Studies) -> tuple[float, float]:
    """Return the greater of what the schedules and the crops' needs give, and the `land_ratio` of that.

    Where every hydrant has works with a schedule, the crops' needs may be left out.
    """
    network, works_at = ctx.network, by_hydrant(farm_works(ctx.design))
    joined = network.layout.joined_sources[source.node]
    hydrants = [node for node in network.nodes.values() if node.is_hydrant]
    fed = [node for node in hydrants if network.source_of[node.id] in joined]
    needs, turns = (
        network.network.water_needs,
        {node.id: ctx.turns(works_at.get(node.id, ())) for node in fed},
    )
    if needs.need_lps_per_ha is None and all(turns.values()):
        own = {name: math.fsum(turn.daily_volume() for turn in each) for name, each in turns.items()}
        total, land_ratio = math.fsum(own.values()), Farm(ctx).land_ratio
        on_all_land = math.fsum(volume * land_ratio(name) for name, volume in own.items())
        return SUMMED_VOLUME(total), on_all_land / total if total else 1.0
    volumes = [known(turn.daily_volume) for each in turns.values() for turn in each]
    scheduled = SUMMED_VOLUME(math.fsum(filter(None, volumes)))
    each_hectare, area = gross_need(needs, "need_lps_per_ha"), network.irrigated_area
    if len(fed) < len(hydrants):
        areas = {node.id: need(node.area_ha, "area_ha", node.id) for node in hydrants}
        area *= math.fsum(areas[node.id] for node in fed) / math.fsum(areas.values())
    hours = need(needs.hours_per_day, "water_needs.hours_per_day")
    needed = NEEDED_VOLUME(3.6 * area * each_hectare * hours, A=area, qg=each_hectare, T=hours)
    return max(needed, scheduled), 1.0
