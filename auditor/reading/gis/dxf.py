"""A DXF's lines, and its blocks with their attributes. It has no CRS."""

import io
import logging
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import ezdxf
import ezdxf.path
from ezdxf import recover
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.encoding import decode_dxf_unicode

from auditor.reading.common.reading import Reading
from auditor.reading.gis.features import Array, Feature, attributes_of, part
from schemas.provenance import Place

APPLICATION = "IRRIAUDIT"
"""Under this name an entity's extended data holds `key=value&…`, quoted as in a URL."""
_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE")
_WORDS = ("TEXT", "MTEXT", "DIMENSION", "LEADER", "MULTILEADER")
_CHORD_SHARE = 0.002
"""How far a chord may lie from its curve, as a share of the curve's extent."""


def dxf(path: Path, reading: Reading) -> Iterator[Feature]:
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        document, checked = recover.read(io.BytesIO(reading.bytes_of(path)))
    except DXFError as error:
        raise ValueError(error) from None
    if checked.has_errors:
        raise ValueError(checked.errors[0].message)
    numbers = Counter[str]()
    for entity in document.modelspace():
        if entity.dxftype() not in _WORDS:
            layer = decode_dxf_unicode(entity.dxf.get("layer", "0"))
            numbers[layer] += 1
            yield Feature(Place(str(path), numbers[layer], layer), _parts(entity), _attributes(entity))


def _parts(entity: Any) -> list[Array]:
    kind = entity.dxftype()
    if kind == "INSERT":
        return [part([entity.ocs().to_wcs(entity.dxf.insert).xyz])]
    if kind == "POINT":
        return [part([entity.dxf.location.xyz])]
    if kind not in _CURVES or (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
        return []
    curve = ezdxf.path.make_path(entity)
    extent = max((each.distance(curve.start) for each in curve.control_vertices()), default=0.0)
    points = [each.xyz for each in curve.flattening(_CHORD_SHARE * extent or 1.0, segments=2)]
    return [part(points if len(points) > 1 else [curve.start.xyz] * 2)]


def _attributes(entity: Any) -> dict[str, str]:
    tags = entity.attribs if entity.dxftype() == "INSERT" else ()
    found = attributes_of(
        (decode_dxf_unicode(each.dxf.tag), decode_dxf_unicode(each.dxf.text)) for each in tags
    )
    if entity.has_xdata(APPLICATION):
        pairs = "".join(str(tag.value) for tag in entity.get_xdata(APPLICATION)).split("&")
        found |= {unquote(key): unquote(value) for key, _, value in (each.partition("=") for each in pairs)}
    return found
