"""What became of each layer of a drawing, and the lines that were left out."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

import numpy as np
import shapely

from auditor.reading.common.errors import InputError
from auditor.reading.common.reading import Reading
from auditor.reading.gis import projection
from auditor.reading.gis.features import Array, Feature
from auditor.reading.gis.layers import Plane
from schemas.provenance import Fault, LayerReading, Place
from schemas.text import Measure, Text, say

_AROUND = 0.25
"""The plan shows this much of the surroundings, as a share of the network's size."""
_FINEST, _MOST_VERTICES = 1 / 1500, 20_000
"""A plan cannot show more."""


class Fate(NamedTuple):
    """As in a `LayerReading`."""

    read_as: str | None
    why: str


def note_layers(
    features: Sequence[Feature], fates: Mapping[Place, Fate], plane: Plane, reading: Reading
) -> None:
    groups = defaultdict[tuple[str, str, Literal["lines", "points", "other"], Fate], list[Feature]](list)
    for each in features:
        fate = fates.get(each.place) or Fate(None, each.hidden or ("not-named" if each.parts else "no-shape"))
        file, _, layer = each.place
        groups[file, layer, "lines" if each.is_line else "points" if each.parts else "other", fate].append(
            each
        )
    taken, left = list[Array](), list[Array]()
    for (file, layer, shape, fate), members in groups.items():
        lines = _on_plane(members, plane) if shape == "lines" and fate.why != "paper" else []
        (taken if fate.read_as else left).extend(lines)
        length = round(sum(projection.true_lengths(lines, plane.crs)), 2) if lines else None
        kinds = tuple(sorted({each.kind for each in members if each.kind and not each.parts}))
        reading.layers.append(LayerReading(file, layer, shape, len(members), length, *fate, kinds))
    _note_left_out(reading)
    if taken and left:
        _keep_for_the_plan(left, np.concatenate(taken)[:, :2], reading)


def _on_plane(features: Sequence[Feature], plane: Plane) -> list[Array]:
    """Return their lines, or none if they cannot lie in the CRS, as a title block may not."""
    lines = [points for each in features for points in each.parts if len(points) > 1]
    try:
        (moved,) = plane.parts(features[0]._replace(parts=[np.concatenate(lines)]))
    except InputError:
        return []
    return np.split(moved, np.cumsum([len(each) for each in lines[:-1]], dtype=int))


def _with_size(layer: LayerReading) -> Text:
    size: object = say(f"layer.count-of-{layer.shape}", count=layer.features)
    if layer.length_m is not None:
        size = Measure(round(layer.length_m), "m")
    return say("layer.with-size", layer=layer.layer, size=(size, *layer.kinds))


def _note_left_out(reading: Reading) -> None:
    """Those that we are unsure of have a note of their own."""
    by_reason = defaultdict[tuple[str, str], list[Text]](list)
    for layer in sorted(reading.layers, key=lambda layer: -(layer.length_m or 0)):
        if layer.read_as is None and layer.why not in ("map", "unsure"):
            by_reason[layer.file, layer.why].append(_with_size(layer))
    for (file, why), layers in by_reason.items():
        reading.note("assume.layers-left-out", file=file, layers=tuple(layers), why=say(f"layer.{why}"))


def note_unsure_layers(unsure: Mapping[tuple[str, str], Place], reading: Reading) -> None:
    """List them with their lengths. `unsure` is by file and layer, and a design may name some elsewhere."""
    named = {(each.file, each.layer) for each in reading.layers if each.why == "named"}
    for file, place in {key[0]: place for key, place in unsure.items() if key not in named}.items():
        lines = [each for each in reading.layers if each.file == file and each.shape == "lines"]
        lines.sort(key=lambda layer: (layer.read_as is None, -(layer.length_m or 0)))
        shown = (each for each in lines if each.read_as or each.why == "unsure")
        example = f"{Path(file).name}#{lines[0].layer}"
        text = say("assume.which-layers", file=file, layers=tuple(map(_with_size, shown)), example=example)
        reading.doubts["pipe-layers"] = place
        reading.notes.append(text)
        if reading.faults:  # the guess may be their cause
            reading.faults.append(Fault(place, text))


def _keep_for_the_plan(lines: list[Array], network: Array, reading: Reading) -> None:
    """Keep what lies around the network, the longest first."""
    size = float(np.ptp(network, axis=0).max())
    if not size:
        return
    west, south = network.min(axis=0) - _AROUND * size
    east, north = network.max(axis=0) + _AROUND * size
    whole = [shapely.LineString(each[:, :2]) for each in lines]
    near = shapely.get_parts(shapely.clip_by_rect(whole, west, south, east, north))
    near = shapely.simplify(near[np.argsort(-shapely.length(near), kind="stable")], _FINEST * size)
    for line in near[np.cumsum(shapely.get_num_coordinates(near)) <= _MOST_VERTICES]:
        reading.lines_left_out.append(tuple((x, y) for x, y in line.coords))
