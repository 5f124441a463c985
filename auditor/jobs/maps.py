"""Maps of a design and of its audit."""

from pathlib import Path
from typing import Any

from auditor.reading.common.errors import refusal
from auditor.reading.common.extras import need_gis
from reports.portable import portable
from reports.wording import wording_of
from schemas.design import Design
from schemas.result import Result
from schemas.text import Language

MAP_SUFFIXES = (".gpkg", ".geojson", ".kml", ".dxf")


def need_map_name(target: Path) -> None:
    if target.suffix.lower() not in MAP_SUFFIXES:
        raise refusal(None, "fault.wrong-kind-of-file", name=str(target), suffixes=MAP_SUFFIXES)
    need_gis(None)


def map_of_result(result: Result, language: Language, target: Path) -> bytes:
    need_map_name(target)
    from auditor.writing.maps.formats import map_file
    from auditor.writing.maps.layers import result_map

    result = portable(result)
    return map_file(result_map(result, wording_of(result, language)), target.suffix.lower())


def map_of_design(design: Design, data: dict[str, Any], target: Path) -> bytes:
    need_map_name(target)
    from auditor.writing.maps.formats import map_file
    from auditor.writing.maps.layers import design_map

    return map_file(design_map(design, data), target.suffix.lower())
