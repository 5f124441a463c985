"""Files beside a GeoTIFF. We apply none, but a GIS does, and would then show another terrain."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.suffixes import BESIDE_A_TERRAIN
from auditor.reading.gis.markup import parsed
from auditor.reading.gis.projection import is_same_crs, metres_in, vertical_unit
from schemas.provenance import Place


def refuse_what_sidecars_change(path: Path, raster: Any, crs: str, reading: Reading) -> None:
    """`crs` is the one that the raster is taken to be in. Statistics and overviews change nothing."""
    place = Place(str(path), 1)
    for name, suffix in (*((path.name, each) for each in BESIDE_A_TERRAIN), (path.stem, ".prj")):
        beside = (path.with_name(name + each) for each in (suffix, suffix.upper()))
        if not (found := next((each for each in beside if each.exists()), None)):
            continue
        content = reading.bytes_of(reading.permitted(found, place, (found.suffix.lower(),)))
        try:
            if suffix == ".prj":  # it counts only where the raster names no CRS
                agrees = bool(raster.crs) or is_same_crs(content.decode("latin-1"), crs)
            else:
                agrees = suffix != ".msk" and all(_agreements(parsed(content), raster, crs))
        except (ValueError, SyntaxError, RuntimeError):
            agrees = False
        if not agrees:
            raise refusal(place, "fault.terrain-sidecar", name=found.name)


def _agreements(stated: Element, raster: Any, crs: str) -> Iterator[bool]:
    """Say of each thing in an `.aux.xml` whether the raster itself says the same."""
    unit = metres_in(raster.units[0] or "") or 1.0
    if text := stated.findtext("SRS"):
        yield is_same_crs(text, crs) and math.isclose(vertical_unit(text) or unit, unit, rel_tol=1e-4)
    if text := stated.findtext("GeoTransform"):
        yield np.allclose([*map(float, text.split(","))], raster.transform.to_gdal(), rtol=1e-9, atol=1e-12)
    # ArcGIS keeps the control points of a raster that it has moved.
    yield stated.find("GCPList") is None and stated.find(".//SourceGCPs") is None
    for band in stated.iterfind("PAMRasterBand[@band='1']"):
        for tag, own in (
            ("Scale", raster.scales[0]),
            ("Offset", raster.offsets[0]),
            ("NoDataValue", raster.nodata),
        ):
            if text := band.findtext(tag):
                yield own is not None and bool(np.isclose(float(text), own, equal_nan=True))
        if text := band.findtext("UnitType"):
            yield metres_in(text) == unit
