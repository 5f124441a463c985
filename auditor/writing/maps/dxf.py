"""A map as a DXF, in the drawing's own coordinates."""

import io
from typing import Any
from urllib.parse import quote

import numpy as np
from ezdxf.filemanagement import new

from auditor.reading.gis.dxf import APPLICATION
from auditor.writing.maps.layers import Map, as_text
from reports.plain import visible

_LETTERS_ACROSS, _LONGEST = 350, 250
_NO_CODES = str.maketrans("\\^%", "⧵ˆ％")
"""A CAD program would read these as the start of a code."""


def as_dxf(drawn: Map) -> bytes:
    document: Any = new("R2010")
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
            pairs = "&".join(f"{key}={quote(as_text(value))}" for key, value in shape.attributes.items())
            entity.set_xdata(
                APPLICATION, [(1000, pairs[at : at + _LONGEST]) for at in range(0, len(pairs), _LONGEST)]
            )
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
    document.write(stream := io.StringIO())
    return stream.getvalue().encode()
