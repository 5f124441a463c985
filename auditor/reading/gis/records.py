"""The nodes and pipes of a joined drawing, as records."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import count

import numpy as np

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.gis.projection import true_lengths
from auditor.reading.gis.topology import Line, Spot, along, place_of

_AGREES_WITHIN, _FEET = 0.02, 1 / 0.3048


def _fresh(prefix: str, taken: set[str | None]) -> Iterator[str]:
    return (name for number in count(1) if (name := f"{prefix}{number}") not in taken)


def is_numbered(node: Record) -> bool:
    """Whether its id is one that we give to a node that has none."""
    return bool(re.fullmatch(r"N\d+", node.text("id") or ""))


def tell_apart(nodes: Iterable[Record], named: set[str | None], reading: Reading) -> None:
    """Number the points that share a name, unless the design means one of them by that name."""
    nodes = [each for each in nodes if each.has("id")]
    times = Counter(each.text("id") for each in nodes)
    numbers = _numbers_for(times, reading)
    for node in (each for each in nodes if each.text("id") in numbers):
        if (name := node["id"].strip()) in named:
            raise refusal(node.place, "fault.name-is-shared", id=name, count=times[name])
        node["id"] = next(numbers[name])


def _numbers_for(times: Counter[str | None], reading: Reading) -> dict[str, Iterator[str]]:
    taken = {*times}
    numbers = {name: _fresh(f"{name}-", taken) for name, each in times.items() if name and each > 1}
    if numbers:
        reading.note("assume.names-repeated", names=tuple(numbers), example=f"{next(iter(numbers))}-1")
    return numbers


def name_spots(spots: list[Spot]) -> dict[Spot, Record]:
    """One with no id takes the name that all its lines give it, or else a number, from west to east."""
    records = {spot: Record(place_of(spot)) if spot.record is None else spot.record for spot in spots}
    offered: dict[Spot, str] = {}
    for spot in (each for each in spots if not records[each].has("id")):
        names = {
            line.record.text(("from", "to")[line.ends.index(spot)]) for line in spot.lines if _is_whole(line)
        }
        if len(names := names - {None}) == 1 and (name := names.pop()):
            offered[spot] = name
    times, own = Counter(offered.values()), {each.text("id") for each in records.values()}
    fresh = _fresh("N", own | {*times})
    for spot in sorted(spots, key=lambda each: tuple(each.at[:2].round(2))):
        record, name = records[spot], offered.get(spot)
        if not record.has("id"):
            record["id"] = name if name and times[name] == 1 and name not in own else next(fresh)
        record |= {"x_m": f"{spot.at[0]:.3f}", "y_m": f"{spot.at[1]:.3f}"}
    return records


def _is_whole(line: Line) -> bool:
    return not any(
        other is not line and other.record is line.record for end in line.ends for other in end.lines
    )


def take_heights(nodes: dict[Spot, Record], reading: Reading) -> None:
    """A z of 0 is what a flat drawing has. On a line that mostly has levels, it is judged later."""
    for spot, record in nodes.items():
        if record.has("elevation_m") and record.number("elevation_m") != 0:
            continue
        ends = [line.points[-line.ends.index(spot), 2] for line in spot.lines]
        known = [each for each in ends if each and not math.isnan(each)]
        if spot.record is not None and spot.at[2]:
            height = spot.at[2]
        elif known:
            height = known[0] if spot.record is not None else math.fsum(known) / len(known)
        elif 0 in ends and any(
            2 * np.count_nonzero(line.points[:, 2]) > len(line.points) for line in spot.lines
        ):
            height = 0.0
        else:
            continue
        record["elevation_m"] = f"{height:.3f}"
        reading.note("assume.z-is-axis")


def pipe_records(
    lines: list[Line], nodes: dict[Spot, Record], crs: str, snap: float, reading: Reading
) -> Iterator[tuple[str, Record]]:
    """Each with the id of the line that it is a piece of."""
    by_feature = defaultdict[int, list[tuple[Line, float]]](list)
    for line, length in zip(lines, true_lengths([each.points for each in lines], crs), strict=True):
        by_feature[id(line.record)].append((line, length))
    fresh, at_odds = (
        _fresh("L", {line.record.text("id") for line in lines}),
        defaultdict[str, list[str]](list),
    )
    numbers = _numbers_for(Counter(pieces[0][0].record.text("id") for pieces in by_feature.values()), reading)
    for pieces in sorted(by_feature.values(), key=lambda pieces: pieces[0][0].record.place):
        whole, drawn = pieces[0][0].record, sum(length for _, length in pieces)
        name, stated = whole.text("id") or next(fresh), whole.number("length_m") or drawn
        name = next(numbers[name]) if name in numbers else name
        if abs(stated - drawn) > _AGREES_WITHIN * drawn + 2 * snap:
            is_kept = stated > drawn and abs(stated / drawn / _FEET - 1) > _AGREES_WITHIN
            at_odds["assume.stated-length" if is_kept else "assume.drawn-length"].append(name)
            stated = stated if is_kept else drawn
        pieces.sort(key=lambda each: each[0].start_m)
        ends = [nodes[each].text("id") for each in (pieces[0][0].ends[0], pieces[-1][0].ends[1])]
        if not {whole.text("from"), whole.text("to")} <= {*ends, None}:
            at_odds["assume.other-ends"].append(name)
        start = 0.0
        for number, (line, length) in enumerate(pieces, 1):
            record = whole.clone()
            record["id"] = name if len(pieces) == 1 else f"{name}.{number}"
            record["length_m"] = f"{max(stated * length / drawn, 0.001):.3f}"
            record["from"], record["to"] = (nodes[each]["id"] for each in line.ends)
            if len(pieces) > 1:
                _take_share(record, start, length / drawn, reading)
            _take_shape(record, line)
            if stated == drawn and not whole.has("profile"):
                reading.measured.add(record["id"])
            start += float(record["length_m"])
            yield name, record
    for key, names in at_odds.items():
        reading.note(key, count=len(names), pipes=tuple(names))


def _take_share(record: Record, start: float, share: float, reading: Reading) -> None:
    """Of what the whole line states."""
    for key in ("minor_loss_k", "declared_loss_m", "declared_friction_m"):
        if (value := record.number(key)) is not None:
            record[key] = f"{value * share:.6g}"
    if record.has("profile"):
        reading.faults.append(record.fault("profile", "fault.profile-split", distance=start))


def _take_shape(record: Record, line: Line) -> None:
    if len(line.points) > 2:
        record["vertices_m"] = vertices = Items(record.place)
        for value in line.points[1:-1, :2].ravel().tolist():
            vertices.add(f"{value:.3f}", record.place)
    # A flat line may have caught the z of a point at one of its ends.
    has_z = line.points[:, 2] != 0
    if len(line.points) > 2 and (has_z[1:-1].any() or has_z[[0, -1]].all()) and not record.has("profile"):
        distances = along(line.points)
        chainages = distances / distances[-1] * float(record["length_m"])
        record["profile"] = profile = Items(record.place)
        for chainage, level in zip(chainages[1:-1].tolist(), line.points[1:-1, 2].tolist(), strict=True):
            (point := Record(record.place)).update(chainage_m=repr(chainage), elevation_m=repr(level))
            profile.add(point, record.place)
