"""The optional packages."""

from importlib.util import find_spec

from auditor.reading.common.errors import refusal
from schemas.provenance import Place


def has_gis() -> bool:
    return all(map(find_spec, ("ezdxf", "pyogrio", "pyproj", "rasterio", "shapely")))


def need_gis(place: Place | None) -> None:
    if not has_gis():
        raise refusal(place, "fault.no-gis")
