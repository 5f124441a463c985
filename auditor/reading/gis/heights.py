"""Compares a drawing's z with the levels that its attributes give."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.gis.features import Feature
from auditor.reading.gis.topology import Line, Spot, along
from schemas.provenance import Place

DEEPEST_TRENCH_M = 6.0
"""Two levels of one place may differ by so much, since one may be the ground's and the other the axis's."""


def without_z(features: list[Feature]) -> list[Feature]:
    return [
        each._replace(parts=[points * (1, 1, 0) for points in each.parts], above_ground=())
        for each in features
    ]


def is_flat(*groups: Sequence[Feature]) -> bool:
    """Whether the lines have one z throughout, and so have the points. A single z shows nothing."""
    heights = [
        np.concatenate([points[:, 2] for each in group for points in each.parts]) for group in groups if group
    ]
    return all(np.ptp(each) < 0.001 for each in heights) and sum(map(np.count_nonzero, heights)) != 1


def compare_heights(nodes: Mapping[Spot, Record], reading: Reading, *, flat: bool) -> None:
    """Where levels contradict a flat drawing's z, it is no level. Elsewhere we cannot tell which is right."""
    lines = [*dict.fromkeys(line for spot in nodes for line in spot.lines)]
    compared = (*_at_nodes(nodes), *(each for line in lines for each in _along_profile(line)))
    conflicts = [
        (place, levels) for place, levels in compared if max(levels) - min(levels) > DEEPEST_TRENCH_M
    ]
    if conflicts and flat:
        for line in lines:
            line.points[:, 2] = 0
        for spot in nodes:
            spot.at[2] = 0
        reading.note("assume.z-is-flat")
    elif conflicts:
        place, levels = max(conflicts, key=lambda each: max(each[1]) - min(each[1]))
        low, high = round(min(levels), 2), round(max(levels), 2)
        reading.doubts["levels"] = place
        reading.note("assume.doubt-levels", place=place, low=low, high=high, count=len(conflicts))


def _at_nodes(nodes: Mapping[Spot, Record]) -> Iterator[tuple[Place, list[float]]]:
    for spot, record in nodes.items():
        found = [
            record.number("elevation_m") or record.number("ground_m"),
            spot.record is not None and spot.at[2],
            *(line.points[-line.ends.index(spot), 2] for line in spot.lines),
        ]
        if levels := [float(each) for each in found if each and not math.isnan(each)]:
            yield record.place, levels


def _along_profile(line: Line) -> Iterator[tuple[Place, list[float]]]:
    """A profile may hold points between the vertices, so it is compared only at the vertices."""
    stated = [
        (each.number("chainage_m"), each.number("elevation_m")) for each in line.record.records("profile")
    ]
    if known := sorted((at, level) for at, level in stated if at is not None and level):
        (chainages, levels), distances = np.array(known).T, along(line.points)
        distances *= (line.record.number("length_m") or distances[-1]) / distances[-1]
        between = np.interp(distances, chainages, levels, left=np.nan, right=np.nan)
        for level, z in zip(between.tolist(), line.points[:, 2].tolist(), strict=True):
            if z and not math.isnan(level + z):
                yield line.record.place, [level, z]
