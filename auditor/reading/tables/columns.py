"""From a column's heading, in English or Greek, to a key of the schema and the type of its cells."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel

from auditor.reading.checks.validation import models_in
from auditor.reading.common.spelling import folded

Kind = Literal["number", "yes_or_no", "text", "word", "numbers", "texts"]


class Column(NamedTuple):
    path: tuple[str | int, ...]
    kind: Kind

    @property
    def key(self) -> str:
        return next(step for step in reversed(self.path) if isinstance(step, str))


# Other names for a key, without accents. Where two keys share one, the first that the table has is meant.
_NAMES = {
    "id": "name, label, code, ονομα, ονομασια, κωδικοσ, ταυτοτητα, αναγνωριστικο",
    "node": "κομβοσ",
    "pipe": "αγωγοσ, σωληνασ",
    "pipes": "αγωγοι",
    "from": "from node, start, start node, node1, node 1, απο, απο κομβο, αρχη, κομβοσ αρχησ, αναντη, αναντη κομβοσ",
    "to": "to node, end, end node, node2, node 2, προσ, προσ κομβο, εωσ, σε, τελοσ, περασ, κομβοσ τελουσ, καταντη, καταντη κομβοσ",
    "length_m": "μηκοσ, μηκοσ αγωγου",
    "material": "υλικο",
    "class_atm": "pn, pressure class, κλαση, κλαση πιεσησ, ονομαστικη πιεση",
    "outer_diameter_mm": "diameter, od, dn, outside diameter, external diameter, nominal diameter, φ, ø, διαμετροσ, "
    "εξωτερικη διαμετροσ, εξωτ διαμετροσ, εξ διαμετροσ, ονομαστικη διαμετροσ",
    "inner_diameter_mm": "bore, inside diameter, internal diameter, εσωτερικη διαμετροσ, εσωτ διαμετροσ, εσ διαμετροσ",
    "wall_mm": "wall thickness, thickness, παχοσ, παχοσ τοιχωματοσ",
    "roughness_mm": "k, τραχυτητα, απολυτη τραχυτητα",
    "elevation_m": "z, level, elev, υψομετρο, υψομετρο αξονα, υψομετρο αγωγου, σταθμη αξονα",
    "ground_m": "ground level, ground elevation, εδαφοσ, υψομετρο εδαφουσ, σταθμη εδαφουσ",
    "x_m": "easting, χ, τετμημενη",
    "y_m": "northing, υ, ψ, τεταγμενη",
    "outlets": "στομια, αριθμοσ στομιων, πληθοσ στομιων",
    "outlet_flow_lps": "παροχη στομιου",
    "demand_lps": "ζητηση, παροχη, καταναλωση",
    "required_pressure_m": "απαιτουμενη πιεση, ελαχιστη πιεση",
    "air_valve": "αερεξαγωγοσ, αεροεξαγωγοσ",
    "air_orifice_mm": "οπη αερεξαγωγου",
    "air_inlet_mm": "εισοδος αερα",
    "area_ha": "εκταση",
    "head_m": "φορτιο, πιεζομετρικη σταθμη",
    "max_head_m": "ανωτατη σταθμη",
    "chainage_m": "χθ, χ θ, χιλιομετρικη θεση, αποσταση",
    "cost_per_m": "cost, price, unit cost, unit price, τιμη, τιμη μοναδασ, κοστοσ, δαπανη",
    "soil": "ειδοσ εδαφουσ",
    "bedding_m": "στρωση αμμου",
    "cover_m": "επικαλυψη",
    "pressure_atm": "πιεση δοκιμασιασ, πιεση δοκιμησ",
    "declared_flow_lps": "flow, παροχη",
    "declared_velocity_ms": "velocity, ταχυτητα",
    "declared_loss_m": "loss, head loss, απωλειεσ",
}
_OWN_NAMES = {"Node": "node, node id, κομβοσ, υδροληψια", "Pipe": "pipe, pipe id, αγωγοσ, σωληνασ, τμημα"}
_REMARKS = {
    "note",
    "notes",
    "comment",
    "comments",
    "remarks",
    "description",
    "no",
    "σημειωσεισ",
    "παρατηρησεισ",
    "σχολια",
    "περιγραφη",
    "α/α",
    "αα",
}
_UNITS = {
    "m": ("m", "μ", "μετρα"),
    "mm": ("mm", "χλστ", "χλσ", "χιλ"),
    "atm": ("atm", "bar", "ατμ"),
    "lps": ("lps", "l/s", "lt/s", "l/sec", "lt/sec", "λ/δλ"),
    "ms": ("ms", "m/s", "m/sec", "μ/δλ"),
    "m3h": ("m3h", "m3/h"),
    "ha": ("ha", "εκταρια"),
    "percent": ("percent", "%"),
    "deg": ("deg", "°"),
}
_HEADING = re.compile(r"(.*?)\s*(?:[(\[]([^()\[\]]*)[)\]])?")


class WrongUnit(Exception):
    def __init__(self, key: str, unit: str) -> None:
        self.key, self.unit = key, unit


def is_remark(heading: str) -> bool:
    return heading.startswith("#") or folded(heading).rstrip(".") in _REMARKS


def unit_names(key: str) -> tuple[str, ...]:
    """The ways to write the unit that a key's name ends in."""
    suffix = key.rpartition("_")[2]
    return _UNITS.get(suffix, (suffix,)) if "_" in key else ()


def keys_of(model: type[BaseModel]) -> dict[str, Any]:
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def all_keys(model: type[BaseModel], prefix: str = "") -> dict[str, str]:
    """The dotted keys of a model that fit in one cell, with their descriptions."""
    found: dict[str, str] = {}
    for name, field in sorted(model.model_fields.items(), key=lambda item: not item[1].is_required()):
        annotation, key = _bare(field.annotation), prefix + (field.alias or name)
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            found |= all_keys(annotation, f"{key}.")
        elif get_origin(annotation) is not dict and not any(models_in(annotation)):
            found[key] = field.description or ""
    return found


def _spaced(text: str) -> str:
    return " ".join(re.split(r"[\s_.,:-]+", text)).strip()


class Headings:
    """The headings that a table of one kind of record may have."""

    def __init__(self, model: type[BaseModel], extra_keys: tuple[str, ...] = ()) -> None:
        self.keys = dict.fromkeys(extra_keys, str) | keys_of(model)
        self.required = tuple(
            field.alias or name for name, field in model.model_fields.items() if field.is_required()
        )
        self._by_name: dict[str, str] = {}
        for key in self.keys:
            stem = (
                key.rpartition("_")[0] if key.rpartition("_")[2] in (*_UNITS, "s", "kw", "kpa", "m2") else key
            )
            self._by_name |= dict.fromkeys((_spaced(key), _spaced(stem)), key)
        for key, names in (*_NAMES.items(), ("id", _OWN_NAMES.get(model.__name__, "id"))):
            for name in names.split(", ") if key in self.keys else ():
                self._by_name.setdefault(name, key)

    def column(self, heading: str) -> Column | None:
        """Raises `WrongUnit` for a known heading with another unit than its key's."""
        first, *rest = (step.strip() for step in heading.split("."))
        if rest and (column := _column(self.keys.get(first.lower()), (first.lower(),), rest)):
            return column
        found = _HEADING.fullmatch(" ".join(folded(heading).split()))
        name, unit = (found[1], (found[2] or "").strip(" .")) if found else ("", "")
        if _spaced(name) not in self._by_name and not unit:
            name, _, unit = name.rpartition(" ")
            if unit not in unit_names(self._by_name.get(_spaced(name), "")):
                return None
        key = self._by_name.get(_spaced(name))
        if key and unit not in ("", "-") and unit_names(key) and unit not in unit_names(key):
            raise WrongUnit(key, unit)
        return _column(self.keys[key], (key,), []) if key else None


def _bare(annotation: Any) -> Any:
    """Without `Annotated` and `| None`."""
    arguments = [argument for argument in get_args(annotation) if argument is not type(None)]
    if get_origin(annotation) is Annotated or (len(arguments) == 1 and type(None) in get_args(annotation)):
        return _bare(arguments[0])
    return annotation


def _column(annotation: Any, path: tuple[str | int, ...], rest: list[str]) -> Column | None:
    """Follows a dotted heading such as `pump.curve.2.flow_lps` down the schema."""
    annotation = _bare(annotation)
    origin, arguments = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return (
            _column(keys_of(annotation).get(rest[0].lower()), (*path, rest[0].lower()), rest[1:])
            if rest
            else None
        )
    if origin is dict:
        return _column(arguments[1], (*path, ".".join(rest)), []) if rest else None
    if origin is tuple and rest:
        counted = rest[0].isdecimal() and len(rest[0]) < 5
        return _column(arguments[0], (*path, int(rest[0])), rest[1:]) if counted else None
    if annotation is None or rest:
        return None
    if origin is tuple:
        item = _bare(arguments[0])
        # Anything else is a table of its own, and the cell names it.
        return Column(path, "numbers" if item is float else "texts" if item is str else "text")
    if annotation in (float, int, Decimal):
        return Column(path, "number")
    return Column(path, "yes_or_no" if annotation is bool else "word" if origin is Literal else "text")
