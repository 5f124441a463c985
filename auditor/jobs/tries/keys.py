"""The key that a path leads to: what it takes, and what an engineer calls it."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel

from auditor.reading.checks.validation import models_in
from auditor.remedies.editor import unit_of
from auditor.writing.design_data import ASSEMBLY_KEYS
from auditor.writing.plain_data import Path
from reports.wording import Wording
from schemas.design import FARM_KINDS, Design
from schemas.pipe import PipeStock

Takes = Literal["number", "numbers", "yes-no", "choice", "name", "records"]
WALLS = ("network", "walls_mm")
ONLY_WITH = dict.fromkeys(("air_orifice_mm", "air_inlet_mm", "air_non_slam"), "air_valve")
"""By a key: the other key of its record that must be true if it is given."""
_NOT_OF_THE_WORKS = {"format", "columns", "project", "imported", "drawn", "periods", *ASSEMBLY_KEYS}
_NAMES = ("node", "pipe")
"""The only text that is taken is the id of an element, so that no change can name a file."""
_UNITS = {
    "lps_per_ha": "L/s/ha", "mm_per_day": "mm/d", "hours_per_day": "h", "_ha": "ha", "_kpa": "kPa",
    "_lph": "L/h", "_mmh": "mm/h", "_rpm": "rpm", "_h": "h", "_kgm2": "kg·m²", "_m2s": "m²/s",
}  # fmt: skip
_KINDS = {kind.key: kind.name for kind in FARM_KINDS} | {"large": "large_test"}
_ARTICLE = re.compile(r"^(the|an?|ο|η|το|οι|τα) ")


class Key(NamedTuple):
    model: type[BaseModel]
    """That of the record which holds it."""
    name: str
    takes: Takes
    choices: tuple[str, ...]
    dotted: str
    """From its element on, as findings name it: `pump.motor_kw`."""
    element: Path
    """The path of its element, or nothing for a default or a setting."""

    @property
    def unit(self) -> str:
        return next((unit for end, unit in _UNITS.items() if self.name.endswith(end)), unit_of(self.name))

    def called(self, words: Wording) -> str:
        """Return its plain name, as a label."""
        part, plain = self.dotted.rpartition(".")[0], self.name.removeprefix("declared_")
        has_whole_name = words.get(f"called.{self.dotted}") or (
            words.get(f"called.{self.name}") and words.get(f"called-of.{part}")
        )
        name = (
            words.get(f"try.label.{self.name}")
            or (has_whole_name and words.key_name(self.dotted))
            or words.get(f"called.{self.name}")
            or words.get(f"key.{self.dotted}")
            or words.get(f"key.{plain}")
            or words.key_name(self.dotted)
        )
        return capitalised(_ARTICLE.sub("", name))

    def help(self, words: Wording) -> str:
        return words.get(f"help.{self.dotted}") or words.get(f"help.{self.name}")


def of_a_pipe(name: str) -> Key:
    """Return one of the figures of any pipe."""
    return Key(PipeStock, name, "number", (), name, ())


def key_at(path: Path) -> Key | None:
    """Return None if the path leads to no key that may be changed."""
    if path[:2] == WALLS and len(path) == 3:
        return of_a_pipe("wall_mm")
    model: type[BaseModel] = Design
    element: Path = ()
    at, names = 0, list[str]()
    while at < len(path):
        name = str(path[at])
        if name in _NOT_OF_THE_WORKS or (field := model.model_fields.get(name)) is None:
            return None
        types = [*_types_in(field.annotation)]
        if at == len(path) - 1:
            takes = _takes(name, types)
            choices = tuple(each for each in types if isinstance(each, str))
            return takes and Key(model, name, takes, choices, ".".join([*names, name]), element)
        if (inner := next(models_in(field.annotation), None)) is None:
            return None
        is_list = tuple in types
        model, at = inner, at + 1 + is_list
        if is_list:
            element, names = element or path[:at], ["pump"] * (name == "pumps")
        elif name != "network" and not name.endswith("_defaults"):
            names.append(name)
    return None


def _types_in(annotation: Any) -> Iterator[Any]:
    """Yield every type within an annotation, and the choices of a `Literal`."""
    origin, inner = get_origin(annotation), get_args(annotation)
    yield origin or annotation
    for each in inner[:1] if origin is Annotated else inner:
        yield from _types_in(each)


def _takes(name: str, types: list[Any]) -> Takes | None:
    lists = types.count(tuple)
    if models := [each for each in types if isinstance(each, type) and issubclass(each, BaseModel)]:
        return "records" if lists and "id" in models[0].model_fields else None
    if dict in types or lists > 1:
        return None
    if any(each in types for each in (int, float, Decimal)):
        return "numbers" if lists else "number"
    if lists:
        return None
    return "yes-no" if bool in types else "choice" if Literal in types else "name" if name in _NAMES else None


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def kind_of_list(name: str | int) -> str:
    """Return what a finding calls one element of a list."""
    return _KINDS.get(str(name), str(name).removesuffix("s"))


def holder_name(path: Path, key: Key, words: Wording) -> str:
    """Return the element, or the set of defaults or settings, that a path belongs to."""
    if path[:2] == WALLS:
        return words("try.bore-of", bore=words.local(str(path[2])))
    if not key.element:
        part = path[1] if path[0] == "network" and len(path) > 2 else path[0]
        return words.get(f"try.part.{part}") or words("try.part.network")
    kind, name = words(f"kind.{kind_of_list(key.element[-2])}"), key.element[-1]
    whole = capitalised(f"{kind} {name}" if isinstance(name, str) else kind)
    if path[3:4] == ("profile",):
        return words("try.point-of", pipe=whole, number=int(path[4]) + 1)
    return whole


def shown(value: object, words: Wording) -> str:
    """Return a value as the form and the list of changes show it."""
    if isinstance(value, bool):
        return words("try.yes" if value else "try.no")
    if isinstance(value, str):
        return words.get(f"try.choice.{value}") or words.get(f"table.{value}", value)
    if isinstance(value, list | tuple):
        return "; ".join(shown(each, words) for each in value)
    return "–" if value is None else words.local(f"{value:.10g}")
