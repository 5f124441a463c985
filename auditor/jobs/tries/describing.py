"""The changes that a remark asks for, and any changes in words."""

from collections.abc import Iterable

from auditor.hydraulics.catalogue import has_class_by_wall
from auditor.jobs.tries.keys import ONLY_WITH, WALLS, holder_name, key_at, shown
from auditor.remedies.carrying_out import record_by_record
from auditor.remedies.kinds import value_at
from reports.wording import Wording
from schemas.design import KINDS, Design
from schemas.finding import Change
from schemas.remarks import Plan, Remark

_MOST_OF_A_KEY = 4
_STATEMENTS = {key for kind in KINDS for _, key in kind.statements} - {"kind"}


def described(changes: Iterable[Change], design: Design, words: Wording) -> list[str]:
    """Return a line for each change, or one line for many changes of the same key."""
    lines: dict[str, dict[object, str]] = {}
    by_id: dict[int, dict[str, object]] = {}
    for path, value in (each for change in changes for each in record_by_record(change, design)):
        if key := key_at(path):
            is_new = path[:2] == WALLS or (path[:2] == ("network", "sources") and path[2] == 0)
            old = None if is_new else value_at(design, path, by_id)
            if old != value:
                name = key.called(words)
                lines.setdefault(name, {})[path] = words(
                    "try.set" if old is None else "try.changed",
                    holder=holder_name(path, key, words),
                    name=name,
                    old=shown(old, words),
                    new=f"{shown(value, words)} {words.unit(key.unit)}".rstrip(),
                )
    return [
        line
        for name, own in lines.items()
        for line in (
            own.values() if len(own) <= _MOST_OF_A_KEY else [words("try.in-many", name=name, count=len(own))]
        )
    ]


def request_of(remark: Remark, plan: Plan) -> list[Change]:
    """Return a remark's changes. If it sizes an air valve that another remark adds, that valve comes too."""
    valves = {
        (*path[:-1], ONLY_WITH[key]) for path, _ in remark.changes if (key := str(path[-1])) in ONLY_WITH
    }
    valves -= {change.path for change in remark.changes}
    return [*(each for step in plan.steps for each in step.changes if each.path in valves), *remark.changes]


def designers_part(remark: Remark, plan: Plan, design: Design) -> list[Change]:
    """Return those of a remark's changes that only the designer can decide, or vouch for."""
    own = {change.path for step in plan.steps if step.by_designer for change in step.changes}
    by_id: dict[int, dict[str, object]] = {}
    return [
        change
        for change in remark.changes
        if change.path in own
        or change.path[-1] in _STATEMENTS
        or (
            change.path[-1] == "class_atm"
            and not has_class_by_wall(value_at(design, change.path[:-1], by_id).material)
        )
    ]
