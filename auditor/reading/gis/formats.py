"""The features of a file, and those of the layers that a design names."""

import json
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, texts
from auditor.reading.common.suffixes import DRAWINGS, drawing_and_layer
from auditor.reading.gis import layer_choice
from auditor.reading.gis.attributes import DRAWS_WATER, records_of
from auditor.reading.gis.features import Feature, attributes_of, counted, need_within_limits, parts_of
from auditor.reading.gis.layer_readings import Fate, note_layers, note_unsure_layers
from auditor.reading.gis.layers import Plane
from auditor.reading.gis.model_layers import plain
from auditor.reading.gis.pipe_names import keys_in_name
from auditor.reading.gis.unused import layers_with_demands
from schemas.provenance import Place

_DAMAGE = (
    ValueError, TypeError, KeyError, IndexError, AttributeError, RuntimeError, SyntaxError, EOFError,
    OverflowError, StopIteration, zipfile.BadZipFile, zlib.error,
)  # fmt: skip
_SIZES = ("outer_diameter_mm", "inner_diameter_mm")


def _geojson(path: Path, reading: Reading) -> Iterator[Feature]:
    """Read it without GDAL, which would fetch a CRS that is given as a link."""
    data = json.loads(reading.text_of(path), object_pairs_hook=attributes_of)
    crs = (data.get("crs") or {}).get("properties", {}).get("name", "OGC:CRS84")
    features = [data] if data["type"] == "Feature" else data["features"]
    need_within_limits(Place(str(path), 1), len(features))
    numbers = Counter[str]()
    for each in features:
        attributes = dict(each.get("properties") or {})
        layer = str(attributes.pop("layer", None) or data.get("name") or path.stem)
        numbers[layer] += 1
        place, unknown = Place(str(path), numbers[layer], layer), _unknown_kind(each["geometry"] or {})
        parts = [] if unknown else [*parts_of(each["geometry"])]
        yield Feature(place, parts, attributes, crs, kind=unknown, is_unread=bool(unknown))


def _unknown_kind(geometry: dict[str, Any]) -> str:
    """Return the name of a shape that GeoJSON does not have, such as the arc that some servers write."""
    if (kind := str(geometry.get("type", "Point"))) == "GeometryCollection":
        return next(filter(None, map(_unknown_kind, geometry["geometries"])), "")
    return "" if kind.removeprefix("Multi") in ("Point", "LineString", "Polygon") else kind[:40]


def _features(path: Path, reading: Reading, network: Record) -> Iterable[Feature]:
    suffix = path.suffix.lower()
    if suffix == ".geojson":
        return _geojson(path, reading)
    if suffix == ".dxf":
        from auditor.reading.gis.dxf import dxf

        return dxf(path, reading, network)
    if suffix in (".shp", ".gpkg"):
        from auditor.reading.gis.gdal import geopackage, shapefile

        return (shapefile if suffix == ".shp" else geopackage)(path, reading)
    from auditor.reading.gis.gml import gml
    from auditor.reading.gis.markup import kml

    return (gml if suffix == ".gml" else kml)(path, reading)


class Drawings:
    """Reads each file once."""

    def __init__(self, reading: Reading, network: Record) -> None:
        self._reading, self._read = reading, dict[Path, list[Feature]]()
        self._network, self._fates = network, dict[Place, Fate]()
        self._unsure: dict[tuple[str, str], Place] = {}
        """The layers that may or may not be pipes, and where the design names their file."""
        self._hidden_points: list[Feature] = []
        """Those that an entry of `nodes` would take if they were shown."""

    def mark(self, features: Iterable[Feature], read_as: str | None, why: str) -> None:
        """Record what became of them. One that was read stays so, whatever another entry leaves out."""
        for each in features:
            if read_as or not self._fates.get(each.place, Fate(None, "")).read_as:
                self._fates[each.place] = Fate(read_as, why)

    def set_aside(self, features: Iterable[Feature], why: str) -> None:
        self._fates |= {each.place: Fate(None, why) for each in features}

    @property
    def features(self) -> list[Feature]:
        """Return the features of every file that was opened, without the results on a map."""
        every = (each for read in self._read.values() for each in read)
        return [each for each in every if each.place.sheet not in layer_choice.OF_A_MAP]

    def note_layers(self, plane: Plane) -> None:
        features = [each for read in self._read.values() for each in read]
        note_layers(features, self._fates, plane, self._reading)
        note_unsure_layers(self._unsure, self._reading)
        self._doubt_hidden_hydrants()
        if self._reading.doubts:
            self._network["doubts"] = doubts = Items(self._network.place)
            for doubt, place in self._reading.doubts.items():
                doubts.add(doubt, place)

    def _all(self, path: Path) -> list[Feature]:
        if path not in self._read:
            try:
                features = counted(_features(path, self._reading, self._network))
            except InputError:
                raise
            except _DAMAGE as error:
                raise refusal(Place(str(path), 1), "fault.bad-drawing", problem=str(error)[:120]) from None
            skipped = {*filter(self.is_skipped, {each.place.sheet for each in features})}
            self._read[path] = [
                each._replace(hidden="skipped") if each.place.sheet in skipped else each for each in features
            ]
        return self._read[path]

    def is_skipped(self, layer: str) -> bool:
        return any(layer_choice.matches(layer, each) for each, _ in texts(self._network.get("skip_layers")))

    def layer(self, reference: str, place: Place, key: str, *, needed: bool = True) -> list[Feature]:
        """Return the lines for `pipes`, or the points for `nodes`."""
        file, wanted = drawing_and_layer(reference) or (reference, "")
        path = self._reading.referred(file, place, DRAWINGS)
        features = [each for each in self._all(path) if each.parts and each.is_line == (key == "pipes")]
        choice = self._choose_layers(features, wanted, key, path)
        if not choice.features and needed and {each.hidden for each in features} != {"skipped"}:
            names = tuple(dict.fromkeys(each.place.sheet for each in features))
            raise refusal(place, f"fault.which-layer-of-{key}", file=str(path), layers=names or "–")
        self._mark_choice(features, choice, wanted, key)
        self._unsure |= {(str(path), name): place for name in choice.unsure}
        self._refuse_shapeless(choice, key, path)
        self._doubt_unread(choice, wanted, key, path)
        if key == "nodes":
            self._hidden_points += layer_choice.passed_over(features, wanted)
        return choice.features

    def _choose_layers(
        self, features: list[Feature], wanted: str, key: str, path: Path
    ) -> layer_choice.Choice:
        def telling(others: list[Feature]) -> list[str]:
            return [each.place.sheet for each in self._of_a_network(others, key, path) if _is_telling(each)]

        if wanted:
            return layer_choice.named(features, wanted)
        if key == "pipes":
            return layer_choice.pipes(features, telling, is_cad=_is_cad(path))
        return layer_choice.nodes(features, telling)

    def _mark_choice(
        self, features: list[Feature], choice: layer_choice.Choice, wanted: str, key: str
    ) -> None:
        for each in features:
            name = each.place.sheet
            why = "not-named" if wanted else "unsure" if name in choice.unsure else "unlike"
            self.mark([each], None, each.hidden or ("map" if name in layer_choice.OF_A_MAP else why))
        for each in choice.features:
            self.mark([each], key, choice.taken[each.place.sheet])

    def _refuse_shapeless(self, choice: layer_choice.Choice, key: str, path: Path) -> None:
        """A feature with no usable shape may still be a hydrant or a pipe."""
        shapeless = [each for each in self._all(path) if not each.parts and each.place.sheet in choice.taken]
        if not _is_cad(path) and (lost := self._of_a_network(shapeless, key, path)):
            raise refusal(lost[0].place, "fault.no-shape")

    def _doubt_unread(self, choice: layer_choice.Choice, wanted: str, key: str, path: Path) -> None:
        """Note the first shape that could not be read and that may be part of the network."""
        for each in (each for each in self._all(path) if each.is_unread and not each.hidden):
            name = each.place.sheet
            if name in choice.taken or (key == "pipes" and layer_choice.would_be_pipes(name, wanted)):
                self._doubt("unread", each.place, kind=each.kind)
                return

    def _doubt(self, doubt: str, place: Place, **params: object) -> None:
        self._reading.doubts[doubt] = place
        self._reading.note(f"assume.doubt-{doubt}", place=place, **params)

    def _doubt_hidden_hydrants(self) -> None:
        """An author may hide hydrants to see the pipes better, and they still draw water."""
        hidden = [each for each in self._hidden_points if not self._fates[each.place].read_as]
        dismissed = {
            plain(name) for name, key in self._reading.columns.get("nodes", {}).items() if key == "skip"
        }
        drawing = filter(_is_telling, self._of_a_network(hidden, "nodes", self._reading.design))
        if first := next(chain(drawing, layers_with_demands(hidden, dismissed)), None):
            self._doubt("hidden-hydrants", first.place)

    def _of_a_network(self, features: list[Feature], key: str, path: Path) -> list[Record]:
        """Return the records of the features that draw water or have a size."""
        aside = Reading(path)
        aside.columns = self._reading.columns
        return [each for each in records_of(features, key, aside) if each.keys() & {*DRAWS_WATER, *_SIZES}]


def _is_cad(path: Path) -> bool:
    return path.suffix.lower() == ".dxf"


def _is_telling(record: Record) -> bool:
    """A parcel has an area too, and a road may be called D907."""
    only_a_size = {"outer_diameter_mm"}
    is_bare = record.keys() & {*_SIZES, "material", "class_atm"} == only_a_size
    if is_bare and keys_in_name(record.place.sheet).keys() == only_a_size:
        return False
    return any(record.number(key) for key in (*DRAWS_WATER, *_SIZES) if key != "area_ha")
