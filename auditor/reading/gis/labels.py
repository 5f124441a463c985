"""Typed nodes that only say which joint of the drawing a number means.

We number the joints from west to east, so a wider `snap_m` changes their numbers. A form therefore gives
each number with its coordinates. Such a node must not keep two ends apart, as a point of the drawing does.
"""

import shapely

from auditor.reading.common.records import Record
from auditor.reading.gis.layers import merge_points
from auditor.reading.gis.records import is_numbered
from auditor.reading.gis.topology import SAME_M, Line, Spot, dots, place_of


def labels_among(
    typed: list[Spot], lines: list[Line], drawn: list[Spot], snap: float
) -> tuple[list[Spot], list[Spot]]:
    """Return the typed nodes that are points like any other, and those that label a joint."""
    numbered = [each for each in typed if each.record is not None and is_numbered(each.record)]
    if not numbered:
        return typed, []
    nameless = (each.at for each in drawn if each.record is None or not each.record.has("id"))
    joints = shapely.STRtree(dots([*(line.points[at] for line in lines for at in (0, -1)), *nameless]))
    near, _ = joints.query(dots([each.at for each in numbered]), "dwithin", max(snap, SAME_M))
    labels = dict.fromkeys(numbered[at] for at in near.tolist())
    return [each for each in typed if each not in labels], [*labels]


def attach_labels(labels: list[Spot], spots: list[Spot], sources: set[str | None]) -> list[Record]:
    """Give each joint the id of its label, and return the labels as records to lay over those ids."""
    if not labels:
        return []
    nearest = shapely.STRtree(dots([each.at for each in spots])).nearest(dots([each.at for each in labels]))
    pairs = [(spots[at], each.record) for at, each in zip(nearest, labels, strict=True) if each.record]
    merged: dict[Spot, Record] = {}
    for spot, label in sorted(pairs, key=lambda pair: pair[1].text("id") not in sources):
        filled = label.clone()
        for key in [each for each in label if each in ("x_m", "y_m") or not label.has(each)]:
            del filled[key]
        if merged.setdefault(spot, filled) is not filled:
            merge_points(merged[spot], filled)
    for spot, label in merged.items():
        spot.record = Record(place_of(spot)) if spot.record is None else spot.record
        label["id"] = spot.record.setdefault("id", label["id"])
    return [*merged.values()]
