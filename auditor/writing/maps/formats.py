"""A map as the bytes of a GeoPackage, GeoJSON or KML file."""

import html
import json
import tempfile
import warnings
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from auditor.reading.common.errors import refusal
from auditor.reading.gis.projection import DEGREES, LOCAL, LOCAL_WKT
from auditor.writing.maps.layers import Map, Shape, as_text
from reports.plain import visible

_DIGITS = 9


def map_file(drawn: Map, suffix: str) -> bytes:
    if suffix == ".dxf":
        from auditor.writing.maps.dxf import as_dxf

        return as_dxf(drawn)
    if suffix == ".gpkg":
        return _geopackage(drawn)
    if suffix == ".geojson":
        return _geojson(drawn if drawn.crs == LOCAL else drawn.moved(DEGREES))
    if drawn.crs == LOCAL:
        raise refusal(None, "fault.local-on-the-globe")
    return _kml(drawn.moved(DEGREES))


def _geopackage(drawn: Map) -> bytes:
    import pyogrio
    import shapely

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = Path(folder, "map.gpkg")
        for name, shapes in ((name, shapes) for name, shapes in drawn.layers.items() if shapes):
            kind, make = ("LineString", shapely.LineString) if name == "pipes" else ("Point", shapely.Point)
            fields = [*dict.fromkeys(key for each in shapes for key in each.attributes)]
            pyogrio.raw.write(
                path,
                shapely.to_wkb([make(each.points) for each in shapes]),
                [_column(key, [each.attributes.get(key) for each in shapes]) for key in fields],
                fields,
                layer=name,
                driver="GPKG",
                geometry_type=kind,
                crs=LOCAL_WKT if drawn.crs == LOCAL else drawn.crs,
            )
        return path.read_bytes()


def _column(key: str, values: list[Any]) -> Any:
    if all(each is None or type(each) in (int, float) for each in values):
        return np.array(values, float)
    return np.array([None if each is None else as_text(key, each) for each in values], object)


def _geojson(drawn: Map) -> bytes:
    """The colours follow the simplestyle convention."""

    def feature(layer: str, shape: Shape) -> dict[str, Any]:
        points, is_line = shape.points.round(_DIGITS).tolist(), layer == "pipes"
        style = (
            {"stroke" if is_line else "marker-color": shape.colour} if "colour" in shape.attributes else {}
        )
        return {
            "type": "Feature",
            "properties": {"layer": layer, **shape.attributes, **style},
            "geometry": {
                "type": "LineString" if is_line else "Point",
                "coordinates": points if is_line else points[0],
            },
        }

    features = (feature(name, each) for name, shapes in drawn.layers.items() for each in shapes)
    lines = ",\n".join(json.dumps(each, ensure_ascii=False, default=float) for each in features)
    # With no CRS named, a reader would take the metres of a local grid for degrees.
    crs = json.dumps({"type": "name", "properties": {"name": LOCAL_WKT}})
    named = f'"crs": {crs}, ' if drawn.crs == LOCAL else ""
    return f'{{"type": "FeatureCollection", {named}"features": [\n{lines}\n]}}\n'.encode()


def _kml(drawn: Map) -> bytes:
    def add(parent: Element, path: str, text: str | None = None, **attributes: str) -> Element:
        for tag in path.split("/"):
            parent = SubElement(parent, tag)
        parent.text, parent.attrib = text, attributes
        return parent

    document = add(root := Element("kml", xmlns="http://www.opengis.net/kml/2.2"), "Document")
    for colour in sorted({each.colour for shapes in drawn.layers.values() for each in shapes}):
        style, code = add(document, "Style", id=f"c{colour[1:]}"), f"ff{colour[5:]}{colour[3:5]}{colour[1:3]}"
        add(style, "IconStyle/color", code)
        add(line := add(style, "LineStyle"), "color", code)
        add(line, "width", "3")
        # A viewer shows a balloon as HTML, so it gets only the description, which is escaped.
        add(style, "BalloonStyle/text", "$[description]")
    for name, shapes in drawn.layers.items():
        add(folder := add(document, "Folder"), "name", name)
        for shape in shapes:
            texts = {
                key: visible(as_text(key, value)) for key, value in shape.attributes.items() if value != ""
            }
            add(mark := add(folder, "Placemark"), "name", texts["id"].replace("<", "‹").replace(">", "›"))
            shown = (html.escape(f"{key}: {text}") for key, text in texts.items() if key != "colour")
            add(mark, "description", "<br>".join(shown))
            add(mark, "styleUrl", f"#c{shape.colour[1:]}")
            data = add(mark, "ExtendedData")
            for key, text in texts.items():
                add(add(data, "Data", name=key), "value", text)
            points = " ".join(f"{x:.{_DIGITS}f},{y:.{_DIGITS}f}" for x, y in shape.points.tolist())
            add(mark, "LineString/coordinates" if name == "pipes" else "Point/coordinates", points)
    return bytes(tostring(root, "utf-8", xml_declaration=True))
