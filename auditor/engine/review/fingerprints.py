"""Short fingerprints of the parts of a design, by which a decision knows that its subject has changed."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from schemas.design import FARM_KINDS, Design
from schemas.pack import DesignPart

_Path = tuple[str, ...]
OTHER, FILES = "other", "files"


def _keys(part: DesignPart, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), part)


# A key goes by the first step of its path that is listed. One that is not listed concerns every clause.
_PARTS = {
    **_keys("layout", "id from to length_m x_m y_m vertices crs closed"),
    **_keys("levels", "elevation_m ground_m cover_m chainage_m levels"),
    **_keys("sizes", "outer_diameter_mm inner_diameter_mm wall_mm walls_mm wave_speed_ms"),
    **_keys("materials", "material class_atm"),
    **_keys("losses", "roughness_mm hazen_williams_c manning_n minor_loss_k local_loss_percent friction"),
    **_keys("demand", "demand water_needs outlets outlet_flow_lps demand_lps required_pressure_m area_ha"),
    **_keys("demand", "hydrant_loss_m outlet_height_m emitter_lps"),
    **_keys("supply", "sources pumps periods controls"),
    **_keys("valves", "valves regulators relief_valves air_vessels check_valve closing_time_s"),
    **_keys("valves", "outlets_close_separately"),
    **_keys("air", "air_valve air_orifice_mm air_inlet_mm air_non_slam"),
    **_keys("ground", "soil high_groundwater bedding_m bend_radius_m"),
    **_keys("anchors", "anchors anchor_defaults restrained"),
    **_keys("tests", "pressure_tests"),
    **_keys("costs", "prices economy"),
    **_keys("water", "water"),
    **{key: "farms" for kind in FARM_KINDS for key in (kind.key, kind.defaults_key)},
}
_NOT_THE_WORKS = {"project", "columns", "format", "model", "ground", "pipe_defaults", "hydrant_defaults"}
"""The names of files and the like. The defaults are already written into the elements."""


class Fingerprints(NamedTuple):
    parts: Mapping[str, str]
    """By the name of a `DesignPart`, or `OTHER`."""
    keys: Mapping[str, str]
    """By a key, of its values wherever it stands."""
    elements: Mapping[str, str]
    """By an id, of all the records that have it."""
    files: str


def fingerprint(value: object) -> str:
    """It starts with a letter, so that no program reads it as a number."""
    text = json.dumps(value, sort_keys=True, default=str)
    return "h" + hashlib.sha256(text.encode()).hexdigest()[:11]


NOTHING = fingerprint([])


def fingerprints_of(design: Design) -> Fingerprints:
    data = design.model_dump(mode="json", by_alias=True, exclude_none=True, exclude_defaults=True)
    parts, keys, elements = (defaultdict[str, list[str]](list) for _ in range(3))
    for path, owner, value in _values(data, (), ""):
        line = json.dumps([path, value])
        steps = [step for step in path if not step.startswith("#")]
        parts[next((_PARTS[step] for step in steps if step in _PARTS), OTHER)].append(line)
        elements[owner].append(line)
        for step in steps:
            keys[step].append(line)
    elements.pop("", None)
    files = fingerprint(sorted(file.sha256 for file in design.provenance.files))
    return Fingerprints(_of_each(parts), _of_each(keys), _of_each(elements), files)


def _of_each(lines: Mapping[str, list[str]]) -> dict[str, str]:
    return {name: fingerprint(sorted(each)) for name, each in lines.items()}


def _values(value: Any, path: _Path, owner: str) -> Iterator[tuple[_Path, str, Any]]:
    """Yield each value with its path, and the id of its element. The order of elements does not count."""
    if isinstance(value, dict):
        for key, inner in value.items():
            if key not in _NOT_THE_WORKS and not key.startswith("declared_"):
                yield from _values(inner, (*path, key), owner)
    elif isinstance(value, list) and any(isinstance(each, dict) for each in value):
        for at, record in enumerate(value):
            name = record.get("id", record.get("node", ""))
            yield from _values(record, (*path, f"#{name or at}"), owner or name)
    else:
        yield path, owner, value
