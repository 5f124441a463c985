"""Recognises the layers of a hydraulic model by their fields, and reads what is no pipe or junction."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from auditor.reading.common.records import Record, as_number
from auditor.reading.common.spelling import folded
from auditor.reading.gis.features import Feature
from auditor.reading.tables.grid import as_text
from schemas.links import SETTING_KEYS

Role = Literal["reservoir", "tank", "demand", "pump", "valve"]
Fields = Mapping[str, object]
"""A feature's filled attributes, under their `plain` names."""

_OF_WNTR = {"start_node_name", "end_node_name", "end_node_n", "base_demand", "base_deman"}
_ONLY_IN_MODELS = {"pipeid", "roughcoeff", "basedem", "dc_id", "startnode", "base_head", *_OF_WNTR}
_BESIDE_THE_ROUGHNESS = ({"minorloss"}, {"losscoeff"}, {"node1", "node2"}, {"initialstatus"}, {"initialst"})
_WIDEST_BORE_M, _LEAST_LITRES = 3, 0.1

_IDS = ("id", "dcid", "name", "label", "nodeid", "linkid")
_TYPES = ("nodetype", "linktype", "valvetype", "type")
_ELEVATIONS = ("elevation", "elev", "elevationm")
_HEADS = ("basehead", "totalhead", "head")
_INITIAL = ("initlevel", "inilevel", "initiallevel", "initiallev", "initialle")
_LOWEST = ("minlevel", "minimumlevel", "minimumlev")
_HIGHEST = ("maxlevel", "maximumlevel", "maximumlev")
_DEMANDS = ("basevalue", "basedem", "basedemand", "demand")
_OF_JUNCTIONS = {"basedeman", "demandlps", "pressure", "outlets", *_DEMANDS}
_OF_PUMPS = {"pumptype", "pumpcurve", "pumpcurvename", "idhfcurve", "headcurve", "basespeed"}
_SETTINGS = {
    "pressure_m": ("pressuresetting", "pressures"),
    "flow_lps": ("flowsetting", "flowsetti"),
    "loss_k": ("throttlesetting", "throttles"),
}
_ANY_SETTING = ("setting", "initialsetting", "initialse")
_STATUSES = ("valvestatus", "valvestat", "initialstatus", "initialst", "inistatus", "status")
READ_HERE = {
    **dict.fromkeys((*_HEADS, *_INITIAL), "head_m"),
    **dict.fromkeys(_LOWEST, "min_head_m"),
    **dict.fromkeys(_HIGHEST, "max_head_m"),
}
"""The keys of a source that these fields give."""

_RESERVOIRS = re.compile(r"reservoir|δεξαμεν|ταμιευτηρ")
_PUMPS = re.compile(r"(?:pumps?|αντλι(?:α|εσ))$")
_VALVES = re.compile(r"(?<!air)(?<!isolation)(?<!relief)(?:valves?|βαλβιδ(?:α|εσ))$")
_REDUCERS = re.compile(r"prvs?$|pressurereduc|μειωτ(?:ησ|εσ)πιεσ")


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """
    >>> plain("Base_Head"), plain("Παροχή (l/s)")
    ('basehead', 'παροχηls')
    """
    return re.sub(r"[\W_]", "", folded(name))


def figure(value: object) -> float | None:
    return as_number(value.replace(",", ".") if isinstance(value, str) else value)


def _number(fields: Fields, names: Iterable[str]) -> float | None:
    return next((value for name in names if (value := figure(fields.get(name))) is not None), None)


def _text(fields: Fields, names: Iterable[str]) -> str:
    value = next((fields[name] for name in names if name in fields), "")
    return as_text(value if isinstance(value, float) else str(value)).strip()


def _has_a_models_fields(names: set[str]) -> bool:
    """A drawing may well have a diameter and a roughness, so a third field must show the model."""
    plains = {*map(plain, names)}
    is_epanets = {"diameter", "roughness"} <= plains and any(each <= plains for each in _BESIDE_THE_ROUGHNESS)
    return is_epanets or not _ONLY_IN_MODELS.isdisjoint(map(str.lower, names))


def _largest(features: Sequence[Feature], *names: str) -> float:
    values = (value for each in features for name, value in each.attributes.items() if name.lower() in names)
    return max(filter(None, map(figure, values)), default=0.0)


class Model(NamedTuple):
    """What a design's layers show, taken together, of the program that wrote them."""

    is_model: bool = False
    sizes_in_metres: bool = False
    flows_in_m3s: bool = True
    """Of the field `base_demand`, which WNTR writes in m³/s and Gusnet in L/s."""
    has_elevations: bool = False
    own_columns: frozenset[str] = frozenset()
    """Those to which the design gives a meaning itself."""

    def has_bores(self, names: set[str]) -> bool:
        """Whether `diameter` is the bore in a layer with these fields."""
        return _has_a_models_fields(names) or (self.is_model and "roughness" in map(plain, names))

    def filled(self, feature: Feature) -> Fields:
        filled = (
            each for each in feature.attributes.items() if each[1] not in (None, "") and each[1] == each[1]
        )
        return {plain(name): value for name, value in filled if plain(name) not in self.own_columns}

    def id_of(self, feature: Feature) -> str:
        return _text(self.filled(feature), _IDS)

    def role(self, feature: Feature) -> Role | None:
        fields, layer = self.filled(feature), plain(feature.place.sheet)
        if _number(fields, ("roughness", "roughcoeff", "roughnessmm")):
            return None
        types = {plain(str(fields[name])) for name in _TYPES if name in fields}
        if types & SETTING_KEYS.keys() or (not feature.is_line and _REDUCERS.search(layer)):
            return "valve"
        if ("valve" in types or _VALVES.search(layer)) and (self.is_model or "setting" in fields):
            return "valve"
        is_called_a_pump = "pump" in types or _PUMPS.search(layer)
        if fields.keys() & _OF_PUMPS or (
            is_called_a_pump and (self.is_model or fields.keys() & {"head", "power", "curve"})
        ):
            return "pump"
        if feature.is_line:
            return None
        if "idjunction" in fields and _number(fields, _DEMANDS) is not None:
            return "demand"
        if None not in (_number(fields, _INITIAL), _number(fields, _ELEVATIONS)) and _number(
            fields, _HIGHEST
        ):
            return "tank"
        is_called_one = "reservoir" in types or bool(not types & {"junction"} and _RESERVOIRS.search(layer))
        return "reservoir" if self._is_reservoir(fields, is_called_one=is_called_one) else None

    def _is_reservoir(self, fields: Fields, *, is_called_one: bool) -> bool:
        """A junction may have a head too, as a result. It must not be taken for a source."""
        if not _number(fields, _HEADS):
            return False
        if _number(fields, ("basehead",)) or (is_called_one and "pressure" not in fields):
            return True
        is_bare = not fields.keys() & {*_OF_JUNCTIONS, *_ELEVATIONS}
        return is_bare and self.is_model and self.has_elevations

    def source(self, feature: Feature, role: Role) -> Record:
        """Return a reservoir or a tank as a source, still without its node."""
        fields, source = self.filled(feature), Record(feature.place)
        if role == "reservoir":
            source["head_m"] = f"{_number(fields, _HEADS):.12g}"
            return source
        floor = _number(fields, _ELEVATIONS) or 0.0
        for key, names in (("head_m", _INITIAL), ("min_head_m", _LOWEST), ("max_head_m", _HIGHEST)):
            source[key] = f"{floor + (_number(fields, names) or 0):.12g}"
        if _text(fields, ("overflow",)).lower() in ("1", "true", "yes"):
            source["overflows"] = "true"
        return source

    def demand(self, feature: Feature) -> tuple[str, float]:
        """Return the junction that a row of demands names, and its flow."""
        fields = self.filled(feature)
        return _text(fields, ("idjunction",)), _number(fields, _DEMANDS) or 0.0

    def varies_by(self, pattern: str, feature: Feature) -> bool:
        """Whether that field names a pattern, and the feature has a demand or a head for it to multiply."""
        fields = self.filled(feature)
        is_named = _text(fields, [plain(pattern)]).lower() not in ("", "0", "none", "null")
        return is_named and any(_number(fields, [name]) for name in (*_DEMANDS, "basedeman", *_HEADS))

    def regulator(self, feature: Feature) -> Record | None:
        """Return a valve as a regulator, still without its nodes, if its fields say all that one needs."""
        fields, valve = self.filled(feature), Record(feature.place)
        kind = next((each for name in _TYPES if (each := plain(_text(fields, [name]))) in SETTING_KEYS), "")
        if (key := SETTING_KEYS.get(kind, "")) not in _SETTINGS:
            return None
        setting, size = _number(fields, (*_SETTINGS[key], *_ANY_SETTING)), _number(fields, ("diameter",))
        if setting is None or not size or not self.id_of(feature):
            return None
        scale = 1000 if self.sizes_in_metres else 1
        valve.update(id=self.id_of(feature), type=kind, diameter_mm=f"{size * scale:.12g}")
        valve[key] = f"{setting * (scale if key == 'flow_lps' else 1):.12g}"
        if loss := _number(fields, ("minorloss", "losscoeff")):
            valve["minor_loss_k"] = f"{loss:.12g}"
        if (status := _text(fields, _STATUSES).lower()) in ("open", "closed"):
            valve[status] = "true"
        return valve


NO_MODEL = Model()


def model_of(lines: Sequence[Feature], points: Sequence[Feature], own_columns: Iterable[str]) -> Model:
    of_lines, of_points = ({name for each in kind for name in each.attributes} for kind in (lines, points))
    is_model = _has_a_models_fields(of_lines) or _has_a_models_fields(of_points)
    widest = _largest(lines, "diameter") if is_model else 0
    is_gusnets = (
        widest > _WIDEST_BORE_M
        and "node_type" not in of_points
        and _largest(points, "base_demand", "base_deman") >= _LEAST_LITRES
    )
    return Model(
        is_model,
        0 < widest < 1 or (widest <= _WIDEST_BORE_M and not _OF_WNTR.isdisjoint(of_lines)),
        not is_gusnets,
        not {*_ELEVATIONS}.isdisjoint(map(plain, of_points)),
        frozenset(map(plain, own_columns)),
    )
