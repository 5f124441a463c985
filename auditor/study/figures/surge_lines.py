"""The highest and lowest heads of the simulated surges, along a path."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from auditor.study.network.study import NetworkStudy
from auditor.study.transients.extremes import Transient, envelope
from auditor.study.transients.trips import PumpTrip
from schemas.drawings import SurgePoint
from schemas.network import Pipe

_POINTS = 120
"""About as many along a whole path."""


class Surges(NamedTuple):
    transients: Sequence[Transient] = ()
    trips: Sequence[PumpTrip] = ()

    def most_strained(self, network: NetworkStudy) -> Pipe | None:
        """The first pipe to reach vapour pressure, or else the one whose class is used most."""
        if not self.transients:
            return None
        classes = np.array([pipe.class_atm or np.inf for pipe in network.outwards])
        boils = np.any([each.low <= each.vapour for each in self.transients], 0)
        strains = np.max([np.maximum(each.high, 0) for each in self.transients], 0) / classes
        return network.outwards[int((boils if boils.any() else strains.round(6)).argmax())]

    def along(self, network: NetworkStudy, legs: Sequence[tuple[Pipe, str]]) -> Iterator[SurgePoint]:
        """Each leg is a pipe and the node at which the path enters it."""
        chainage, spacing = 0.0, sum(pipe.length_m for pipe, _ in legs) / _POINTS
        declared = {node: heads for trip in self.trips for node, heads in trip.declared_heads.items()}
        for pipe, start in legs if self.transients or declared else ():
            points, (_, upstream, downstream) = network.points(pipe), network.link(pipe)
            even = np.linspace(0, pipe.length_m, int(pipe.length_m / spacing) + 2).tolist()
            distances = sorted({*even, *(point.distance for point in points)}, reverse=start != upstream)
            lines = envelope(self.transients, pipe, distances)
            for at, distance in enumerate(distances):
                point = SurgePoint(chainage + (distance if start == upstream else pipe.length_m - distance))
                if lines:
                    vapour = network.layout.level_at(pipe, distance) + self.transients[0].vapour
                    point = point._replace(
                        highest=float(lines[1][at]), lowest=max(float(lines[0][at]), vapour), vapour=vapour
                    )
                if upstream in declared and downstream in declared:
                    high, low = (
                        one + (other - one) * distance / pipe.length_m
                        for one, other in zip(declared[upstream], declared[downstream], strict=True)
                    )
                    point = point._replace(declared_highest=high, declared_lowest=low)
                yield point
            chainage += pipe.length_m
