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
_SAME_WITHIN = 1e-5
"""The two feet differ by less, and CAD programs seldom tell them apart."""


def code_of(crs: str) -> int:
    """Return the `$INSUNITS` of a drawing in this CRS. It is 0 for no unit."""
    metres = 0.0 if projection.in_degrees(crs) else projection.plane_unit(crs)
    return next((code for code, (_, size) in _UNITS.items() if math.isclose(size, metres)), 0)


class Units:
    def __init__(self, code: int, network: Record) -> None:
        stated = network.text("crs")
        self._crs = stated and projection.known_crs(stated, network.place_of("crs"))
        self._code = code
        self._given = dict(_UNITS.values()).get(network.text("drawing_units") or "")
        self._is_plane = bool(self._crs and not projection.in_degrees(self._crs))
        self._of_crs = projection.plane_unit(self._crs) if self._crs and self._is_plane else 111_000.0
        self.metres = self._given or self._of_crs
        """In one unit of the drawing, as far as the design says."""

    def in_crs(self, features: list[Feature], reading: Reading) -> list[Feature]:
        placed = [each for each in features if each.parts]
        if not (self._is_plane and placed):
            return features
        scale = self._scale(self._given) if self._given else self._by_the_header(placed, reading)
        if scale == 1:
            return features
        return [each._replace(parts=[points * scale for points in each.parts]) for each in features]

    def _scale(self, metres: float) -> float:
        return 1.0 if math.isclose(metres, self._of_crs, rel_tol=_SAME_WITHIN) else metres / self._of_crs

    def _by_the_header(self, features: list[Feature], reading: Reading) -> float:
        """Where the header and the CRS differ, take the likelier, and let nothing pass on it."""
        name, metres = _UNITS.get(self._code, (str(self._code), self._of_crs))
        if not self._code or (self._code in _UNITS and self._scale(metres) == 1):
            return 1.0
        crs, scale = str(self._crs), self._scale(metres)
        middle = np.median([each.parts[0][0] for each in features], axis=0)
        is_meant = not projection.is_used_at(crs, middle) and (
            projection.is_used_at(crs, middle * scale) or name not in _OF_TEMPLATES
        )
        own = _UNITS.get(code_of(crs), ("m",))[0]
        reading.doubts["units"] = features[0].place
        reading.note(
            "assume.units-differ",
            file=features[0].place.file,
            header=name,
            own=own,
            taken=name if is_meant and scale != 1 else own,
        )
        return scale if is_meant else 1.0
