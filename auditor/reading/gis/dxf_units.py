"""The unit of a DXF's coordinates. Its header often keeps a template's, so it must agree with the CRS."""

import math

import numpy as np

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.gis import projection
from auditor.reading.gis.features import Feature

_UNITS = {
    1: ("in", 0.0254), 2: ("ft", 0.3048), 4: ("mm", 0.001), 5: ("cm", 0.01), 6: ("m", 1.0), 7: ("km", 1000.0),
    10: ("yd", 0.9144), 14: ("dm", 0.1), 21: ("us_ft", 1200 / 3937),
}  # fmt: skip
"""By the code in `$INSUNITS`: the name in `drawing_units`, and the metres."""
_OF_TEMPLATES = ("in", "mm", "m")
_DEGREE_M = 111_000.0
_SAME_WITHIN = 1e-5
"""The two feet differ by less, and CAD programs seldom tell them apart."""


def code_of(crs: str) -> int:
    """Return the `$INSUNITS` of a drawing in this CRS. It is 0 for no unit."""
    metres = 0.0 if projection.in_degrees(crs) else projection.plane_unit(crs)
    return next((code for code, (_, size) in _UNITS.items() if math.isclose(size, metres)), 0)


class Units:
    """`scale` takes the drawing's coordinates to those of the CRS, each of which is `metres` long."""

    def __init__(self, network: Record) -> None:
        stated = network.text("crs")
        crs = stated and projection.known_crs(stated, network.place_of("crs"))
        self._plane = crs if crs and not projection.in_degrees(crs) else ""
        self.metres = projection.plane_unit(self._plane) if self._plane else _DEGREE_M if crs else 1.0
        self._given = dict(_UNITS.values()).get(network.text("drawing_units") or "")
        self.scale = self._scale(self._given) if self._given and self._plane else 1.0

    def _scale(self, metres: float) -> float:
        return 1.0 if math.isclose(metres, self.metres, rel_tol=_SAME_WITHIN) else metres / self.metres

    def likelier_scale(self, code: int, features: list[Feature], reading: Reading) -> float:
        """Where the header and the CRS differ, choose between them, and let nothing pass on the choice."""
        name, metres = _UNITS.get(code, (str(code), self.metres))
        scale, starts = self._scale(metres), [each.parts[0][0] for each in features if each.parts]
        if self._given or not (self._plane and code and starts) or (code in _UNITS and scale == 1):
            return self.scale
        middle = np.median(starts, axis=0)
        is_meant = not projection.is_used_at(self._plane, middle) and (
            projection.is_used_at(self._plane, middle * scale) or name not in _OF_TEMPLATES
        )
        own = _UNITS.get(code_of(self._plane), ("m",))[0]
        taken, place = name if is_meant and code in _UNITS else own, features[0].place
        reading.doubts["units"] = place
        reading.note("assume.units-differ", file=place.file, header=name, own=own, taken=taken)
        return scale if is_meant else 1.0
