"""The features of a file, and those of the layers that a design names."""

import json
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import folded
from auditor.reading.common.suffixes import DRAWINGS, drawing_and_layer
from auditor.reading.gis.attributes import DRAWS_WATER, keys_in_name, records_of
from auditor.reading.gis.features import Feature, attributes_of, counted, need_within_limits, parts_of
from auditor.reading.gis.layer_readings import Fate, note_layers
from auditor.reading.gis.layers import Plane
from schemas.provenance import Place

_DAMAGE = (
    ValueError, TypeError, KeyError, IndexError, AttributeError, RuntimeError, SyntaxError, EOFError,
    OverflowError, StopIteration, zipfile.BadZipFile, zlib.error,
)  # fmt: skip
_SIZES = ("outer_diameter_mm", "inner_diameter_mm")
_OF_HYDRANTS = ("hydrants", folded("υδροληψίες"))
_OF_A_MAP = ("findings", "joins")
"""Layers that `--map` writes, which are no part of a network."""


def _geojson(path: Path, reading: Reading) -> Iterator[Feature]:
    """Not through GDAL, which would fetch a CRS that is given as a link."""
    data = json.loads(reading.text_of(path), object_pairs_hook=attributes_of)
    crs = (data.get("crs") or {}).get("properties", {}).get("name", "OGC:CRS84")
    features = [data] if data["type"] == "Feature" else data["features"]
    need_within_limits(Place(str(path), 1), len(features))
    numbers = Counter[str]()
    for each in features:
        attributes = dict(each.get("properties") or {})
        layer = str(attributes.pop("layer", None) or data.get("name") or path.stem)
        numbers[layer] += 1
        yield Feature(Place(str(path), numbers[layer], layer), [*parts_of(each["geometry"])], attributes, crs)


def _features(path: Path, reading: Reading) -> Iterator[Feature]:
    suffix = path.suffix.lower()
    if suffix == ".geojson":
        return _geojson(path, reading)
    if suffix == ".dxf":
        from auditor.reading.gis.dxf import dxf

        return dxf(path, reading)
    if suffix in (".shp", ".gpkg"):
        from auditor.reading.gis.gdal import geopackage, shapefile

        return (shapefile if suffix == ".shp" else geopackage)(path, reading)
    from auditor.reading.gis.markup import gml, kml

    return (gml if suffix == ".gml" else kml)(path, reading)


class Drawings:
    """Reads each file once."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._read = reading, dict[Path, list[Feature]]()
        self._fates: dict[Place, Fate] = {}

    def mark(self, features: Iterable[Feature], read_as: str | None, why: str) -> None:
        """Record what became of them. One that was read stays so, whatever another entry leaves out."""
        for each in features:
            if read_as or not self._fates.get(each.place, Fate(None, "")).read_as:
                self._fates[each.place] = Fate(read_as, why)

    def note_layers(self, plane: Plane) -> None:
        features = [each for read in self._read.values() for each in read]
        note_layers(features, self._fates, plane, self._reading)

    def _all(self, path: Path) -> list[Feature]:
        if path not in self._read:
            try:
                self._read[path] = counted(_features(path, self._reading))
            except InputError:
                raise
            except _DAMAGE as error:
                raise refusal(Place(str(path), 1), "fault.bad-drawing", problem=str(error)[:120]) from None
        return self._read[path]

    def layer(self, reference: str, place: Place, key: str, *, needed: bool = True) -> list[Feature]:
        """The lines for `pipes`, or the points for `nodes`."""
        file, wanted = drawing_and_layer(reference) or (reference, "")
        path = self._reading.referred(file, place, DRAWINGS)
        features = [each for each in self._all(path) if each.parts and each.is_line == (key == "pipes")]
        names = [*dict.fromkeys(each.place.sheet for each in features)]
        folders = [*dict.fromkeys(name for each in features for name in each.folders)]
        chosen = _chosen(names, folders, wanted, key, is_cad=path.suffix.lower() == ".dxf")
        chosen |= {each.place.sheet for each in features if chosen.intersection(each.folders)}
        why = dict.fromkeys(chosen, "named" if wanted else "only" if len(names) == 1 else "called")
        if chosen and not wanted:
            others = [each for each in features if each.place.sheet not in (*chosen, *_OF_A_MAP)]
            chosen |= {
                each.place.sheet for each in self._of_a_network(others, key, path) if _is_telling(each)
            }
        if not chosen and (needed or names):
            raise refusal(place, f"fault.which-layer-of-{key}", file=str(path), layers=tuple(names) or "–")
        for each in features:
            if (name := each.place.sheet) in chosen:
                self.mark([each], key, why.get(name, "attributes"))
            else:
                self.mark([each], None, "map" if name in _OF_A_MAP else "not-named" if wanted else "unlike")
        # One with no usable shape may still be a hydrant or a pipe.
        shapeless = [each for each in self._all(path) if not each.parts and each.place.sheet in chosen]
        if path.suffix.lower() != ".dxf" and (lost := self._of_a_network(shapeless, key, path)):
            raise refusal(lost[0].place, "fault.no-shape")
        return [each for each in features if each.place.sheet in chosen]

    def _of_a_network(self, features: list[Feature], key: str, path: Path) -> list[Record]:
        """Those that draw water or have a size."""
        aside = Reading(path)
        aside.columns = self._reading.columns
        return [each for each in records_of(features, key, aside) if each.keys() & {*DRAWS_WATER, *_SIZES}]


def _is_telling(record: Record) -> bool:
    """A parcel has an area too, and a road may be called D907."""
    only_a_size = {"outer_diameter_mm"}
    is_bare = record.keys() & {*_SIZES, "material", "class_atm"} == only_a_size
    if is_bare and keys_in_name(record.place.sheet).keys() == only_a_size:
        return False
    return any(record.number(key) for key in (*DRAWS_WATER, *_SIZES) if key != "area_ha")


def _chosen(names: list[str], folders: list[str], wanted: str, key: str, *, is_cad: bool) -> set[str]:
    if wanted:
        return {
            name for name in (*names, *folders) if name == wanted or fnmatchcase(folded(name), folded(wanted))
        }
    names = [name for name in names if name not in _OF_A_MAP]
    every = {*names, *folders}
    if own := {name for name in every if folded(name) == key}:
        return own | {name for name in every if key == "nodes" and folded(name) in _OF_HYDRANTS}
    sized = {name for name in every if key == "pipes" and keys_in_name(name)}
    return sized or (set(names) if is_cad or len(names) == 1 or key == "nodes" else set())
