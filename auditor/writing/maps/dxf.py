"""A map as a DXF, in the drawing's own coordinates."""

import io
from typing import Any
from urllib.parse import quote

import numpy as np
from ezdxf import zoom
from ezdxf.filemanagement import new

from auditor.reading.gis.dxf_entities import APPLICATION
from auditor.reading.gis.dxf_units import code_of
from auditor.reading.gis.features import Array
from auditor.writing.maps.layers import Map, as_text
from reports.plain import visible

_LETTERS_ACROSS, _LONGEST = 350, 250
_MOST_EXTENDED = 30
"""Strings of extended data. AutoCAD allows an entity 16 KB, and counts two bytes to a letter."""
_NO_CODES = str.maketrans("\\^%", "⧵ˆ％")
"""A CAD program would read these as the start of a code."""


def as_dxf(drawn: Map) -> bytes:
    document: Any = new("R2010", units=code_of(drawn.crs))
    document.appids.add(APPLICATION)
    height = float(np.ptp(np.concatenate([each.points for each in drawn.layers["pipes"]]), axis=0).max())
    height = height / _LETTERS_ACROSS or 1.0
    space, rows = document.modelspace(), dict[tuple[float, float], int]()
    for name, shapes in drawn.layers.items():
        for layer in (name, f"{name}-text"):
            document.layers.add(layer)
        radius = height * (0.4 if name == "nodes" else 1.2)
        document.blocks.new(name).add_circle((0, 0), radius, dxfattribs={"color": 0})
        for shape in shapes:
            look, points = {"true_color": int(shape.colour[1:], 16)}, shape.points.tolist()
            if name == "pipes":
                entity = space.add_lwpolyline(points, dxfattribs={"layer": name, "lineweight": 50, **look})
            else:
                entity = space.add_blockref(name, points[0], dxfattribs={"layer": name, **look})
            _attach(shape.attributes, entity)
            x, y = shape.points[(len(points) - 1) // 2 : len(points) // 2 + 1].mean(0).tolist()
            rows[x, y] = row = rows.get((x, y), -1) + 1
            label = ": ".join(shape.attributes[key] for key in ("id", "message") if key in shape.attributes)
            space.add_text(
                visible(label)[:_LONGEST].translate(_NO_CODES),
                height=height,
                dxfattribs={
                    "layer": f"{name}-text",
                    "insert": (x + 1.5 * height, y - 1.5 * height * row),
                    **look,
                },
            )
    _open_at(np.concatenate([each.points for shapes in drawn.layers.values() for each in shapes]), document)
    document.write(stream := io.StringIO())
    return stream.getvalue().encode()


def _attach(attributes: dict[str, Any], entity: Any) -> None:
    pairs = "&".join(f"{key}={quote(as_text(key, value))}" for key, value in attributes.items())
    strings = [pairs[at : at + _LONGEST] for at in range(0, len(pairs), _LONGEST)]
    entity.set_xdata(APPLICATION, [(1000, each) for each in strings[:_MOST_EXTENDED]])
    if rest := strings[_MOST_EXTENDED:]:
        entity.new_extension_dict().add_xrecord(APPLICATION).reset((1, each) for each in rest)


def _open_at(points: Array, document: Any) -> None:
    """Some programs open a drawing at its saved view, and others at its extents."""
    low, high, space = points.min(axis=0), points.max(axis=0), document.modelspace()
    space.reset_extents((*low.tolist(), 0), (*high.tolist(), 0))
    zoom.center(space, ((low + high) / 2).tolist(), (1.25 * (high - low)).tolist())
