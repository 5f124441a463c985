"""What a remedy changes, so that those of many findings can be told to be one."""

from collections.abc import Iterable
from functools import reduce
from typing import Any, NamedTuple

from auditor.hydraulics.catalogue import has_class_by_wall
from auditor.study.common.nested_subjects import Path
from schemas.design import FARM_KINDS, Design
from schemas.finding import Finding, Remedy

_BUILT = {
    "outer_diameter_mm", "inner_diameter_mm", "wall_mm", "class_atm", "air_valve", "air_orifice_mm",
    "air_inlet_mm", "air_non_slam", "bearing_area_m2", "anchors", "air_vessels", "volume_m3", "air_volume_m3",
    "relief_valves", "sealing_atm", "full_open_atm", "pressure_atm", "factor", "diameter_mm",
}  # fmt: skip
_BUILT_ON_FARMS = {kind.key: {*(key for key, _ in kind.causes), *kind.following} for kind in FARM_KINDS}
_CHOICES = {(kind.key, key) for kind in FARM_KINDS for key in kind.choices}


_ById = dict[int, dict[str, Any]]


def is_built(remedy: Remedy) -> bool:
    """Whether it changes only what gets built."""
    return bool(remedy.changes) and all(
        path[-1] in _BUILT or path[-1] in _BUILT_ON_FARMS.get(str(path[0]), ()) or "relief_valves" in path
        for path, _ in remedy.changes
    )


def is_a_choice(remedy: Remedy) -> bool:
    """Return whether it is another kind of works, which only the designer can choose."""
    return any((path[0], path[-1]) in _CHOICES for path, _ in remedy.changes[:1])


def states_a_class(remedy: Remedy, design: Design) -> bool:
    """Return whether it raises a class that would rest on the designer's word, such as a steel pipe's."""
    pipes = (value_at(design, path[:-1]) for path, _ in remedy.changes if path[-1] == "class_atm")
    return any(not has_class_by_wall(pipe.material) for pipe in pipes)


def value_at(design: Design, path: Path, by_id: _ById | None = None) -> Any:
    """`by_id` remembers the design's lists, for many look-ups."""
    lists = {} if by_id is None else by_id

    def step(holder: Any, key: str | int) -> Any:
        if isinstance(holder, tuple) and isinstance(key, int):
            return holder[key]
        if isinstance(holder, tuple):
            if id(holder) not in lists:
                lists[id(holder)] = {each.id: each for each in holder}
            return lists[id(holder)].get(str(key))
        return getattr(holder, str(key), None)

    return reduce(step, path, design)


class Move(NamedTuple):
    """A remedy's first key, of which records, and which way."""

    records: tuple[Path, ...]
    key: str
    way: int
    """1 for up, −1 for down, and 0 for what is no number."""


def move_of(remedy: Remedy, design: Design, by_id: _ById | None = None) -> Move:
    path, new = remedy.changes[0]
    old, records = (
        value_at(design, path, by_id),
        tuple(dict.fromkeys(each[:-1] for each, _ in remedy.changes)),
    )
    is_number = isinstance(new, int | float) and not isinstance(new, bool)
    return Move(records, str(path[-1]), (1 if old is None or new > old else -1) if is_number else 0)


def preferred(finding: Finding) -> list[Remedy]:
    """Those that change something: first what gets built."""
    return sorted((each for each in finding.remedies if each.changes), key=lambda each: not is_built(each))


class Group(NamedTuple):
    move: Move
    remedy: Remedy
    """The one that goes farthest."""
    findings: list[Finding]


def grouped(pairs: Iterable[tuple[Finding, Remedy]], design: Design) -> list[Group]:
    """In the order of the first finding of each."""
    found: dict[object, Group] = {}
    by_id: _ById = {}
    for finding, remedy in pairs:
        move = move_of(remedy, design, by_id)
        name = move if move.way else remedy.key
        group = found.setdefault(name, Group(move, remedy, []))
        group.findings.append(finding)
        new, farthest = (each.changes[0].value for each in (remedy, group.remedy))
        if (
            isinstance(new, int | float)
            and isinstance(farthest, int | float)
            and move.way * (new - farthest) > 0
        ):
            found[name] = group._replace(remedy=remedy)
    return [*found.values()]
