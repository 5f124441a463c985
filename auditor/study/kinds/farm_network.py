"""A farm's network: one whose every hydrant feeds works, so that their schedules say what it must give."""

import math

from auditor.study.common.missing_data import missing, once
from auditor.study.kinds.description import Studies
from schemas.design import by_hydrant, farm_works, kind_of
from schemas.kind import FarmWorks
from schemas.supply import Sharing


class Farm:
    def __init__(self, ctx: Studies) -> None:
        self._ctx, self._works_at = ctx, by_hydrant(farm_works(ctx.design))

    @once
    def is_whole(self) -> bool:
        """Whether the network has hydrants, and all of them feed works of the design."""
        hydrants = {node.id for node in self._ctx.network.nodes.values() if node.is_hydrant}
        return bool(hydrants) and hydrants <= self._works_at.keys()

    def methods(self, node_id: str | None = None) -> set[str]:
        """Return how the works of one hydrant, or of all, water their land."""
        names = self._works_at if node_id is None else [node_id]
        return {kind_of(works).method for name in names for works in self._works_at.get(name, ())}

    def land_ratio(self, node_id: str) -> float:
        """Return how many times the land that a hydrant is said to water exceeds that of its works."""
        return self._land_ratios.get(node_id, 1.0)

    @once
    def _land_ratios(self) -> dict[str, float]:
        nodes, whole = self._ctx.network.nodes, self._ctx.network.network.water_needs.area_ha
        if not whole and not any(nodes[name].area_ha for name in self._works_at):
            return {}
        own = {name: math.fsum(map(_area_ha, listed)) for name, listed in self._works_at.items()}
        stated = {name: max(area, nodes[name].area_ha or 0.0) for name, area in own.items()}
        unclaimed = max((whole or 0.0) / math.fsum(stated.values()), 1.0)
        return {name: unclaimed * stated[name] / own[name] for name in own}


def _area_ha(works: FarmWorks) -> float:
    if not (area := kind_of(works).area_m2(works)):
        raise missing("water_needs.need_lps_per_ha")
    return area / 10_000 * (works.count if isinstance(works, Sharing) else 1)
