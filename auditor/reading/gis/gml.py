"""GML's features, with their points, lines and arcs."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np

from auditor.reading.common.reading import Reading
from auditor.reading.gis import arcs, projection
from auditor.reading.gis.features import Array, Feature, attributes_of, part
from auditor.reading.gis.markup import parsed, tuples
from schemas.provenance import Place

_MEMBERS = ("featureMember", "featureMembers", "member")
_STRAIGHT = ("Point", "LineString", "LineStringSegment", "GeodesicString", "Geodesic")
_BY_POINTS, _BY_CENTRE = ("Arc", "ArcString", "Circle"), ("ArcByCenterPoint", "CircleByCenterPoint")
_POSITIONS = ("pos", "posList", "coordinates", "coord")
_AREAS = re.compile(r".*(Polygon|Surface|Solid|Ring)|Envelope|Box|Tin")
_HOLDERS = re.compile(r"segments|baseCurve|(curve|point|lineString|geometry)Members?")


class _UnknownShapeError(Exception):
    """Its argument is the shape's name."""


def gml(path: Path, reading: Reading) -> Iterator[Feature]:
    """The name of a feature's type is its layer."""
    root, numbers = parsed(reading.bytes_of(path)), Counter[str]()
    usual_crs, usual_size = _stated(root, "srsName"), _stated(root.find("boundedBy"), "srsDimension")
    for feature in (each for member in root.iter() if member.tag in _MEMBERS for each in member):
        if feature.tag.endswith("FeatureCollection"):  # its own members follow
            continue
        numbers[feature.tag] += 1
        place = Place(str(path), numbers[feature.tag], feature.tag)
        # A feature's box may be in another CRS than its shape.
        properties = sorted(feature, key=lambda each: each.tag == "boundedBy")
        crs = next(filter(None, (_stated(each, "srsName") for each in properties)), usual_crs)
        crs = crs and re.sub(r".*epsg\.xml#", "EPSG:", crs)
        attributes = attributes_of((each.tag, each.text) for each in feature if not len(each))
        try:
            yield Feature(place, [*_Shapes(crs).within(feature, usual_size)], attributes, crs)
        except _UnknownShapeError as error:  # the rest of it would be a shorter pipe
            yield Feature(place, [], attributes, crs, kind=str(error), is_unread=True)


def _stated(element: Element | None, attribute: str) -> str | None:
    within = () if element is None else element.iter()
    return next((each.get(attribute) for each in within if each.get(attribute)), None)


class _Shapes:
    def __init__(self, crs: str | None) -> None:
        self._crs = crs
        self._is_swapped = bool(crs and crs.startswith(("urn:", "http")) and projection.is_north_first(crs))

    def within(self, holder: Element, size: str | None) -> Iterator[Array]:
        """Yield a part for each point, line and segment. `size` is the number of figures in a position."""
        if (
            _HOLDERS.fullmatch(holder.tag)
            and any(key.endswith("href") for key in holder.attrib)
            and not len(holder)
        ):
            raise _UnknownShapeError("xlink:href")
        for shape in (each for each in holder if not _AREAS.fullmatch(each.tag)):
            own_size = shape.get("srsDimension", size)
            if shape.tag in (*_STRAIGHT, *_BY_POINTS, *_BY_CENTRE):
                if len(points := _positions(shape, own_size)) or shape.tag not in _STRAIGHT:
                    yield self._line(shape, points[:, [1, 0, 2]] if self._is_swapped else points)
            elif holder.tag == "segments" or any(each.tag in _POSITIONS for each in shape):
                raise _UnknownShapeError(shape.tag)
            elif shape.get("orientation") == "-":
                yield from (each[::-1] for each in reversed([*self.within(shape, own_size)]))
            else:
                yield from self.within(shape, own_size)

    def _line(self, shape: Element, points: Array) -> Array:
        if shape.tag in _STRAIGHT:
            return points
        if shape.tag in _BY_CENTRE and len(points) == 1:
            return part(self._around(shape, points[0]))
        if shape.tag in _BY_CENTRE or len(points) < 3 or len(points) % 2 == 0:
            raise ValueError(f"{shape.tag} has {len(points)} points")
        pieces = (
            arcs.through(points[at : at + 3], is_circle=shape.tag == "Circle")[1:]
            for at in range(0, len(points) - 1, 2)
        )
        return part(np.concatenate([points[:1], *pieces]))

    def _around(self, shape: Element, centre: Array) -> Array:
        """As in GDAL, angles turn from east to north, but are bearings where latitude comes first."""
        is_circle = shape.tag == "CircleByCenterPoint"
        ends = (0, math.tau) if is_circle else (_angle(shape, "startAngle"), _angle(shape, "endAngle"))
        angles, radius, unit = arcs.angles_between(*ends), *_measure(shape, "radius")
        metres = projection.metres_in(unit)
        if unit and not metres:
            raise _UnknownShapeError(f"{shape.tag} ({unit[:40]})")
        if metres and self._crs and projection.in_degrees(self._crs):
            bearings = angles if self._is_swapped else math.pi / 2 - angles
            plan = projection.away_from(centre[:2], bearings, radius * metres)
        else:
            radius *= metres / projection.plane_unit(self._crs) if metres and self._crs else 1
            plan = centre[:2] + radius * np.column_stack([np.cos(angles), np.sin(angles)])
        return np.column_stack([plan, np.full(len(plan), centre[2])])


def _measure(shape: Element, name: str) -> tuple[float, str]:
    if (element := shape.find(name)) is None:
        raise ValueError(f"{shape.tag} has no {name}")
    return float(element.text or ""), element.get("uom", "")


def _angle(shape: Element, name: str) -> float:
    value, unit = _measure(shape, name)
    if re.search(r"(?i)(?<!g)rad(ians?)?$|9101$", unit):
        return value
    if re.search(r"(?i)^$|deg(rees?)?$|°|91[02]2$", unit):
        return math.radians(value)
    raise _UnknownShapeError(f"{shape.tag} ({unit[:40]})")


def _positions(shape: Element, size: str | None) -> Array:
    rows: list[list[float]] = []
    for each in shape.iter():
        text = each.text or ""
        if each.tag == "posList":
            numbers, count = [*map(float, text.split())], int(each.get("count", 0))
            step = int(each.get("srsDimension") or (count and len(numbers) // count) or size or 2)
            if step < 2 or len(numbers) % step:
                raise ValueError(f"a posList has {len(numbers)} numbers, and {step} make a point")
            rows += (numbers[at : at + step] for at in range(0, len(numbers), step))
        elif each.tag == "pos" and text.strip():
            rows.append([*map(float, text.split())])
        elif each.tag == "coord":
            rows.append([float(axis.text or "") for axis in each])
        elif each.tag == "coordinates":
            marks = {each.get("decimal", "."): ".", each.get("cs", ","): ",", each.get("ts", " "): " "}
            rows += tuples(text.strip().translate(str.maketrans(marks))).tolist()
        elif each.tag in ("pointProperty", "pointRep") and not len(each):
            raise _UnknownShapeError("xlink:href")
    return part(rows)
