"""From a column's heading, in English or Greek, to a key of the schema and the type of its cells."""

import re
from collections.abc import Container, Mapping
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel

from auditor.reading.checks.validation import models_in
from auditor.reading.common.spelling import folded
from auditor.reading.tables.names import NAMES, OWN_NAMES, SHORT_WORDS, SYMBOLS, VAGUE_DIAMETERS
from auditor.reading.tables.units import factor, has_unit, is_unit
from schemas.network import Node, Pipe

Kind = Literal["number", "yes_or_no", "text", "word", "numbers", "texts"]


class Column(NamedTuple):
    path: tuple[str | int, ...]
    kind: Kind
    of_node: bool = False
    """In a table of pipes, it describes the node at which each ends."""
    unit: str = ""
    """As the table states it."""

    @property
    def measured(self) -> str:
        """The key by which its unit goes. A pump's head is a pressure, and a source's a level."""
        return (
            "pump.head_m"
            if "pump" in self.path and self.key.endswith("head_m") and "envelope" not in self.path
            else self.key
        )

    @property
    def key(self) -> str:
        return next(step for step in reversed(self.path) if isinstance(step, str))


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


def spaced(text: str) -> str:
    return " ".join(re.split(r"[\s_.,:-]+", text)).strip()


_HEADING = re.compile(r"(.*?)\s*(?:[(\[]([^()\[\]]*)[)\]])?")
_BEFORE_LAST = re.compile(r"[\s,_]+(?:(?:in|σε)\s+)?(?=[^\s,_]+$)")
_ENDINGS = (
    "m",
    "mm",
    "atm",
    "lps",
    "ms",
    "m3h",
    "ha",
    "percent",
    "deg",
    "s",
    "kw",
    "kpa",
    "m2",
    "m3",
    "permille",
    "lph",
    "um",
    "mm_per_day",
)


def name_and_unit(heading: str) -> tuple[str, str]:
    """The name is folded."""
    text = " ".join(heading.split())
    found = _HEADING.fullmatch(text)
    return (spaced(folded(found[1])), (found[2] or "").strip()) if found else (spaced(folded(text)), "")


def _by_name(names: Mapping[str, str], keys: Container[str]) -> dict[str, str]:
    """Where two keys share a name, the first is meant."""
    return {name: key for key in reversed([*names]) if key in keys for name in names[key].split(", ")}


class Headings:
    """The headings that a table of one kind of record may have. One of pipes may also describe their ends."""

    def __init__(
        self, model: type[BaseModel], extra_keys: tuple[str, ...] = (), extra_names: Mapping[str, str] = {}
    ) -> None:
        self.keys = dict.fromkeys(extra_keys, str) | keys_of(model)
        self.required = tuple(
            field.alias or name for name, field in model.model_fields.items() if field.is_required()
        )
        self._names = _by_name(OWN_NAMES.get(model.__name__, {}), self.keys) | _by_name(NAMES, self.keys)
        self._names |= _by_name(extra_names, self.keys)
        for key in self.keys:
            stem, _, ending = key.rpartition("_")
            self._names |= dict.fromkeys((spaced(key), spaced(stem if ending in _ENDINGS else key)), key)
        self._symbols = _by_name(SYMBOLS.get(model.__name__, {}), self.keys)
        self.adds_to_a_drawing = False
        """Then `columns` may name the drawing's fields, which the table lacks."""
        self.of_node = Headings(Node) if model is Pipe else None

    def named(self, name: str, *, symbol: bool = False) -> Column | None:
        names = self._symbols if symbol else self._names
        if key := names.get(name) or names.get(
            " ".join(SHORT_WORDS.get(word, word) for word in name.split())
        ):
            return _column(self.keys[key], (key,), [])
        of_node = self.of_node and self.of_node.named(name, symbol=symbol)
        return of_node._replace(of_node=True) if of_node and of_node.key != "id" else None

    def dotted(self, heading: str) -> Column | None:
        first, *rest = heading.strip().split(".")
        first = first.strip().lower()
        return _column(self.keys.get(first), (first,), rest) if rest else None

    def column(self, heading: str) -> Column | None:
        """For a heading in one cell, with the unit that it states."""
        name, unit = name_and_unit(heading)
        if column := self.dotted(heading):
            return column
        # With its unit in brackets, a dotted key may lack its own ending, as in `emitter.flow (L/h)`.
        stem = heading[: max(heading.rfind("("), heading.rfind("["))].strip()
        for key in (stem, *(f"{stem}_{ending}" for ending in _ENDINGS)) if unit else ():
            if column := self.dotted(key):
                return column._replace(unit=unit)
        if name == "id" and is_unit(unit) and (column := self.named("inner diameter")):
            return column._replace(unit=unit)
        if column := self.named(name) or self.named(name, symbol=True):
            return column._replace(unit=unit)
        # A unit without brackets, or a symbol after the word.
        first, last = ["", *_BEFORE_LAST.split(name if unit else heading.strip(), 1)][-2:]
        if first and (column := self.column(first)) and not column.unit:
            if not unit and is_unit(last) and has_unit(column.key) and factor(last, column.key):
                return column._replace(unit=last)
            if (other := self.column(last)) and (column := agreed(name_and_unit(first)[0], column, other)):
                return column._replace(unit=unit)
        return None


def agreed(name: str, by_name: Column, by_symbol: Column) -> Column | None:
    """What a word and a symbol for one column mean together, if they do not contradict each other."""
    keys = {by_name.key, by_symbol.key}
    if keys == {"outer_diameter_mm", "inner_diameter_mm"}:
        return by_symbol if name in VAGUE_DIAMETERS else by_name
    if len(keys) == 2 and keys < {"declared_loss_m", "declared_friction_m", "declared_gradient_permille"}:
        return by_symbol if by_name.key == "declared_loss_m" else by_name
    alike = by_name.key.rpartition("_")[2] == by_symbol.key.rpartition("_")[2] and by_symbol.key != "id"
    return by_name if len(keys) == 1 or (alike and by_symbol.key != "length_m") else None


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
        step = rest[0].strip().lower() if rest else ""
        return _column(keys_of(annotation).get(step), (*path, step), rest[1:]) if rest else None
    if origin is dict and rest and get_origin(arguments[1]) is dict:
        return _column(arguments[1], (*path, rest[0].strip()), rest[1:])
    if origin is dict:
        return _column(arguments[1], (*path, ".".join(rest).strip()), []) if rest else None
    if origin is tuple and rest:
        counted = rest[0].strip().isdecimal() and len(rest[0]) < 5
        return _column(arguments[0], (*path, int(rest[0])), rest[1:]) if counted else None
    if annotation is None or rest:
        return None
    if origin is tuple:
        item = _bare(arguments[0])
        # Anything else is a table of its own, and the cell names it.
        is_text = item is str or get_origin(item) is Literal
        return Column(path, "numbers" if item is float else "texts" if is_text else "text")
    if annotation in (float, int, Decimal):
        return Column(path, "number")
    return Column(path, "yes_or_no" if annotation is bool else "word" if origin is Literal else "text")
