"""The shape, layer and attributes of one entity of a DXF."""

import math
from typing import Any
from urllib.parse import unquote

from ezdxf.entities.dxfentity import DXFTagStorage
from ezdxf.lldxf.const import VTX_SPLINE_FRAME_CONTROL_POINT, DXFError
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import BoundingBox, Matrix44, Vec3, ellipse_param_span
from ezdxf.path import make_path

from auditor.reading.gis.features import attributes_of

APPLICATION = "IRRIAUDIT"
"""Under this name an entity's extended data holds `key=value&…`, quoted as in a URL.

What does not fit there is in a record of the same name in its extension dictionary.
"""
WORDS = ("TEXT", "MTEXT", "ATTDEF", "DIMENSION", "LEADER", "MULTILEADER", "VIEWPORT")
_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "ELLIPSE", "SPLINE")
_DAMAGE = (DXFError, ArithmeticError, ValueError, TypeError, IndexError, RecursionError)
_LARGEST = 1e11
"""No coordinate on the earth is larger, even in millimetres."""
_CHORD_SHARE = 0.002
"""How far a chord may lie from its curve, as a share of the curve's extent."""


def layer_of(entity: Any) -> str:
    if isinstance(entity, DXFTagStorage):  # ezdxf does not know it, and keeps only its tags
        return decode_dxf_unicode(next((str(tag.value) for tag in entity.xtags if tag.code == 8), "0"))
    return decode_dxf_unicode(entity.dxf.layer if entity.dxf.hasattr("layer") else "0")


def _is_curve(entity: Any) -> bool:
    """A whole ellipse, like a circle, is a symbol or an outline."""
    match entity.dxftype():
        case "POLYLINE":
            return not (entity.is_polygon_mesh or entity.is_poly_face_mesh)
        case "ELLIPSE":
            return not math.isclose(
                ellipse_param_span(entity.dxf.start_param, entity.dxf.end_param), math.tau, rel_tol=1e-6
            )
        case kind:
            return kind in _CURVES


def is_unread(entity: Any) -> bool:
    """Whether an entity that gave no points may still be a pipe or a node, as a hatch may not."""
    kind = entity.dxftype()
    may_be_either = kind in ("INSERT", "POINT", "MLINE", "ACAD_PROXY_ENTITY") or _is_curve(entity)
    return may_be_either or isinstance(entity, DXFTagStorage)


def points_of(entity: Any, matrix: Matrix44 | None = None) -> list[tuple[float, float, float]]:
    """Return one for a point or a block, more for a line, and none for anything else, or if it is damaged."""
    try:
        points = _own_points(entity)
    except _DAMAGE:
        return []
    found = [each.xyz for each in (matrix.transform_vertices(points) if matrix else points)]
    return found if all(abs(value) < _LARGEST for point in found for value in point) else []


def corners_of(entity: Any, matrix: Matrix44) -> tuple[tuple[float, float, float], ...]:
    """Return two corners of the rectangle around a circle, an ellipse or a filled shape."""
    if entity.dxftype() not in ("CIRCLE", "ELLIPSE", "SOLID", "HATCH"):
        return ()
    try:
        box = BoundingBox(matrix.transform_vertices(make_path(entity).control_vertices()))
    except _DAMAGE:
        return ()
    return (box.extmin.xyz, box.extmax.xyz) if box.has_data else ()


def _own_points(entity: Any) -> list[Vec3]:
    kind = entity.dxftype()
    if entity.dxf.hasattr("extrusion") and Vec3(entity.dxf.extrusion).is_null:
        entity.dxf.discard("extrusion")
    if kind == "INSERT":
        return [Vec3(entity.ocs().to_wcs(entity.dxf.insert))]
    if kind == "POINT":
        return [Vec3(entity.dxf.location)]
    if not _is_curve(entity):
        return []
    if kind == "POLYLINE":
        # One that is fitted with a spline also keeps the frame that shaped it.
        entity.vertices[:] = [
            each for each in entity.vertices if not each.dxf.flags & VTX_SPLINE_FRAME_CONTROL_POINT
        ]
    curve: Any = make_path(entity)
    start, corners = curve.start, curve.control_vertices()
    if not all(abs(value) < _LARGEST for corner in corners for value in corner):
        return []
    extent = max((each.distance(start) for each in corners), default=0.0)
    if kind == "SPLINE" and entity.dxf.degree < 3:
        curve = entity.construction_tool()  # a path of cubics would round its corners
    points = [*curve.flattening(_CHORD_SHARE * extent or 1.0, segments=2)]
    return points if len(points) > 1 else [start] * 2


def attributes(entity: Any) -> dict[str, str]:
    tags = []
    if entity.dxftype() == "INSERT":
        # A constant attribute is kept in the block, and not where the block is inserted.
        block = entity.block()
        tags = [
            *entity.attribs,
            *(each for each in (() if block is None else block.attdefs()) if each.is_const),
        ]
    found = attributes_of(
        (decode_dxf_unicode(each.dxf.tag), decode_dxf_unicode(each.dxf.text)) for each in tags
    )
    if entity.has_xdata(APPLICATION):
        rest = entity.get_extension_dict().get(APPLICATION) if entity.has_extension_dict else None
        ours = (*entity.get_xdata(APPLICATION), *(rest.tags if rest else ()))
        pairs = "".join(str(tag.value) for tag in ours).split("&")
        found |= {unquote(key): unquote(value) for key, _, value in (each.partition("=") for each in pairs)}
    return found
