"""Reads the changes of a plan as what they do to each pipe, node or fitting of the design."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from auditor.engine.remarks.places import Place, Places
from auditor.hydraulics import pipe_size
from auditor.remedies.editor import unit_of
from auditor.remedies.kinds import value_at
from auditor.study.common.nested_subjects import Path
from schemas.design import FARM_KINDS, Design
from schemas.finding import Change
from schemas.network import HydrantDefaults
from schemas.remarks import Step
from schemas.text import Listed, Text, say

SIZE_KEYS = ("outer_diameter_mm", "inner_diameter_mm", "wall_mm", "material")
_NOUNS = {
    "pipes": "pipe", "nodes": "node", "sources": "source", "sections": "section", "large": "large_test",
    "valves": "valve", "relief_valves": "relief_valve", "air_vessels": "air_vessel", "anchors": "anchor",
    "pumps": "pump", "regulators": "regulator", **{kind.key: kind.name for kind in FARM_KINDS},
}  # fmt: skip
_SAME_SIZE = 0.01
"""Catalogues round their walls, so two outer diameters that differ by this share are one."""


class Edit(NamedTuple):
    """All that some steps change in one record."""

    place: Place
    values: dict[str, tuple[Any, Any]]
    """The old and the new value of each key. The key of a nested record is dotted, as in `pump.head_m`."""
    step: Step
    """The first that changes it."""
    is_new: bool = False


class Stock(NamedTuple):
    """What a pipe is made of, as far as the design says."""

    material: str | None
    class_atm: float | None
    outer_diameter_mm: float | None
    inner_diameter_mm: float | None
    wall_mm: float | None

    @property
    def outer(self) -> float | None:
        size = pipe_size(*self)
        return size.outer_mm if size else self.outer_diameter_mm

    @property
    def bore(self) -> float:
        size = pipe_size(*self)
        return size.bore_mm if size else 0.0

    @property
    def is_sold_by_outer(self) -> bool:
        """Return whether the design states its outer diameter, or its bore is one of a catalogue."""
        return bool(self.outer_diameter_mm or (self.outer and not self.wall_mm))

    @property
    def size(self) -> Text:
        """Return its size as it is ordered, and with its bore if that is what the design states."""
        if not self.is_sold_by_outer:
            return say("remark.bore", bore=self.bore)
        outer = say("remark.outer", outer=self.outer)
        return outer if self.outer_diameter_mm else say("remark.outer-and-bore", outer=outer, bore=self.bore)

    def growth_to(self, other: "Stock") -> int:
        """Return 1 if the other is a larger size, −1 if a smaller, and 0 if only its wall differs."""
        old, new = self.outer, other.outer
        if not (old and new):
            old, new = self.bore, other.bore
        return 0 if abs(new - old) <= _SAME_SIZE * old else 1 if new > old else -1

    def described(self, other: "Stock") -> Text:
        """Return its size, and whatever else differs in the other."""
        parts = [self.size]
        if self.material != other.material and self.material:
            parts.append(say(f"table.{self.material}"))
        if self.class_atm != other.class_atm and self.class_atm:
            parts.append(say("remark.class", atm=self.class_atm))
        if self.wall_mm != other.wall_mm and self.wall_mm:
            parts.append(say("remark.wall", wall=self.wall_mm))
        return say("remark.as-is", text=Listed(tuple(parts)))


def figure(key: str, value: object) -> object:
    """Return a value of the design with its unit. It is not rounded, since it is to be typed in."""
    if isinstance(value, str):
        return say(f"table.{value}")
    unit = unit_of(key)
    return say("remark.figure", number=value, unit=unit) if unit else value


class Edits:
    def __init__(self, design: Design, steps: Iterable[Step], places: Places) -> None:
        self._design, self._places, self._lists = design, places, dict[int, dict[str, Any]]()
        self._new_stock: dict[str, dict[str, Any]] = {}
        self._sized_by: dict[str, Step] = {}
        for step in steps:
            for path, value in step.changes:
                if path[:2] == ("network", "pipes") and len(path) == 4 and path[3] in Stock._fields:
                    self._new_stock.setdefault(str(path[2]), {})[str(path[3])] = value
                    self._sized_by.setdefault(str(path[2]), step)

    @property
    def sizes_pipes(self) -> bool:
        return bool(self._new_stock)

    def of_stock(self, place: Place) -> Edit | None:
        """Return all that the plan changes in the size and class of a pipe."""
        if place[0] != "pipe" or place[1] not in self._new_stock:
            return None
        values = {key: (None, new) for key, new in self._new_stock[place[1]].items()}
        return Edit(place, values, self._sized_by[place[1]])

    def stock(self, edit: Edit) -> tuple[Stock, Stock]:
        """Return a pipe as it is, and as the whole plan leaves it, since two steps may share it."""
        name = edit.place[1]
        pipe = self._value(("network", "pipes", name))
        old = Stock(*(getattr(pipe, key) for key in Stock._fields))
        own = {key: new for key, (_, new) in edit.values.items() if key in Stock._fields}
        return old, old._replace(**(self._new_stock.get(name, {}) | own))

    def of(self, steps: Iterable[Step]) -> list[Edit]:
        found: dict[Place, Edit] = {}
        for step in steps:
            for change in step.changes:
                for edit in (
                    self._in_list(change, step)
                    if isinstance(change.value, list)
                    else [self._one(change, step)]
                ):
                    found.setdefault(edit.place, edit).values.update(edit.values)
        return [each for each in found.values() if any(old != new for old, new in each.values.values())]

    def _value(self, path: Path) -> Any:
        return value_at(self._design, path, self._lists)

    def _one(self, change: Change, step: Step) -> Edit:
        place, rest = self._record_of(change.path)
        key = ".".join(map(str, rest))
        if place[0] == "node" and key in HydrantDefaults.model_fields:
            place = "hydrant", place[1]
        return Edit(place, {key: (self._value(change.path), change.value)}, step)

    def _record_of(self, path: Path) -> tuple[Place, Path]:
        """Return the innermost listed record that a path leads through, and the rest of the path."""
        if path[:2] == ("network", "pipes") and path[3:4] == ("profile",) and len(path) > 5:
            return self._places.point_on(str(path[2]), int(path[4])), path[5:]
        for at in reversed(range(len(path) - 2)):
            if noun := _NOUNS.get(str(path[at])):
                return (noun, str(path[at + 1])), path[at + 2 :]
        return ("network", "network"), path[1:] if path[:1] == ("network",) else path

    def _in_list(self, change: Change, step: Step) -> Iterator[Edit]:
        """A step adds a record by giving the whole list anew."""
        noun = _NOUNS.get(str(change.path[-1]))
        records: Any = change.value
        if not (noun and all(isinstance(each, Mapping) and "id" in each for each in records)):
            yield self._one(change, step)
            return
        for record in records:
            old = self._value((*change.path, record["id"]))
            pairs = ((key, (getattr(old, key, None), new)) for key, new in record.items() if key != "id")
            if values := {key: pair for key, pair in pairs if pair[0] != pair[1]}:
                yield Edit((noun, record["id"]), values, step, is_new=old is None)
