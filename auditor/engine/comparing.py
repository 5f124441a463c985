"""What changed between two audits."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from auditor.engine.verdict import Exit
from auditor.study.common.limits import equal
from schemas.digest import (
    MOVEMENTS,
    Answer,
    Comparison,
    Digest,
    Entry,
    Followed,
    InputChange,
    Movement,
    Raised,
    Shift,
)
from schemas.finding import Breach

_BROKEN = ("fail", "warn")
_GAPS = ("not_checked", "error")

_TAKEN_ON_TRUST = re.compile(
    r"\b(demand|water_needs|probability|outlets|(demand|outlet_flow)_lps|required_pressure_m|area_ha|closing_time_s|"
    r"outlets_close_separately|roughness_mm|hazen_williams_c|local_loss_percent|soil_strength_kpa|restrained|"
    r"wave_speed_ms|regulation|inertia_kgm2|wind_ms|max_head_m|machine_loss_m|yield_lps|need_mm_per_day|"
    r"hours_per_day|cv|per_plant|barb_k|(filter|other)_loss_m|(min|max)_pressure_m)\b"
)
"""Keys that can clear a finding with nothing built otherwise."""
_GREATER_LOSSES = {"roughness_mm": 1, "local_loss_percent": 1, "hazen_williams_c": -1, "machine_loss_m": 1}


def compare(old: Digest, new: Digest) -> Comparison:
    before, after = ({entry.key: entry for entry in digest.entries} for digest in (old, new))
    shifts = [
        Shift(movement, before.get(key), after.get(key), latest)
        for key, latest in (before | after).items()
        if (
            movement := _movement(
                before.get(key), after.get(key), rule_ran=key[0] in new.rules, strict=new.strict
            )
        )
    ]
    shifts.sort(key=lambda shift: (MOVEMENTS.index(shift.movement), shift.latest.status != "fail"))
    inputs = None if old.inputs is None or new.inputs is None else tuple(_changes("", old.inputs, new.inputs))
    moves = {(each.latest.rule, each.latest.subject): each.movement for each in shifts}
    asked = {".".join(map(str, path)): value for remark in old.remarks for path, value in remark.changes}
    is_restated = any(_is_restatement(each, asked) for each in inputs or ())
    numbers = {key: remark.number for remark in new.remarks for key in remark.clears}
    answers = tuple(
        Followed(
            remark,
            _answer({moves.get(key, "open") for key in remark.clears}, is_restated),
            tuple(sorted({numbers[key] for key in remark.clears if key in numbers})),
        )
        for remark in old.remarks
    )
    known = {(entry.rule, entry.subject) for entry in old.entries if entry.status in _BROKEN}
    raised = (Raised(remark, sum(key not in known for key in remark.clears)) for remark in new.remarks)
    new_remarks = tuple(each for each in raised if each.new_findings)
    return Comparison(old, new, tuple(shifts), inputs, answers, new_remarks)


def _is_restatement(change: InputChange, asked: Mapping[str, object]) -> bool:
    """To do as the letter asks, or to allow for greater losses, is not to ask less of the network."""
    if not _TAKEN_ON_TRUST.search(change.path) or (change.path in asked and asked[change.path] == change.new):
        return False
    sense = _GREATER_LOSSES.get(change.path.rpartition(".")[2])
    are_figures = all(isinstance(each, int | float) for each in (change.old, change.new))
    return not (sense and are_figures and sense * (change.new - change.old) > 0)


def _answer(moves: set[Movement], is_restated: bool) -> Answer:
    """A finding that is no longer checked answers nothing."""
    if "unchecked" in moves:
        return "unchecked"
    if moves <= {"fixed", "gone", "waived"}:
        return "waived" if "waived" in moves else "restated" if is_restated else "answered"
    return "partly" if moves & {"fixed", "gone", "better"} else "open"


def _movement(old: Entry | None, new: Entry | None, *, rule_ran: bool, strict: bool) -> Movement | None:
    """Only a pass is a fix: a failure that is no longer checked, or no longer there, is told apart."""
    was = old.status if old else "not_applicable"
    if new is None or new.status == "not_applicable":
        if was not in (*_BROKEN, "waived"):
            return None
        return "gone" if rule_ran else "unchecked"
    if new.status in _GAPS:
        return None if was in _GAPS else "unchecked"
    if new.status == "pass":
        return "fixed" if was in (*_BROKEN, "waived") else "checked" if was in _GAPS else None
    if old is None or was not in (*_BROKEN, "waived"):
        return "waived" if new.status == "waived" else "new"
    trend = _trend(old, new, strict=strict)
    if new.status == "waived":
        return "worse" if was == "waived" and trend == "worse" else "waived"
    return "worse" if was == "waived" or (was, new.status) == ("warn", "fail") else trend


def _breaches(entry: Entry) -> tuple[Breach, ...]:
    return entry.breaches or (
        Breach("", None, entry.status, entry.value, entry.operator, entry.limit, entry.unit),
    )


def _trend(old: Entry, new: Entry, *, strict: bool) -> Movement:
    """Worse if any breach is new or worse, whichever of them governs."""
    before, after = _breaches(old), _breaches(new)
    if not old.breaches or not new.breaches:
        # The first release named no quantity or place, so only the sense and unit can be matched.
        before, after = (
            tuple(each._replace(quantity="", at=None) for each in side) for side in (before, after)
        )
    known = {(each.bound, each.at): each for each in reversed(before)}
    trends = []
    for breach in after:
        earlier = known.get((breach.bound, breach.at))
        if earlier is None and old.more_breaches:
            same = (each for each in before if (each.bound, each.limit) == (breach.bound, breach.limit))
            earlier = min(same, key=lambda each: each.excess, default=None)
        trend = _breach_trend(earlier, breach)
        # A new warning must not make a known failure count as a new one.
        trends.append(
            "open"
            if trend == "worse" and (breach.status, new.status, strict) == ("warn", "fail", False)
            else trend
        )
    if "worse" in trends:
        return "worse"
    return (
        "better"
        if trends[0] == "better"
        or (old.breaches and new.breaches and ("better" in trends or len(after) < len(before)))
        else "open"
    )


def _breach_trend(old: Breach | None, new: Breach) -> Movement:
    if old is None or (old.status, new.status) in (("warn", "fail"), ("waived", "fail"), ("waived", "warn")):
        return "worse"
    if (old.status, new.status) == ("fail", "warn") and old.limit != new.limit:
        return "better"
    return "open" if equal(old.excess, new.excess) else "worse" if new.excess > old.excess else "better"


def _changes(path: str, old: Any, new: Any) -> Iterator[InputChange]:
    if old == new:
        return
    before, after = _by_name(old), _by_name(new)
    if before is None or after is None:
        yield InputChange(path, old, new)
        return
    for name in {**before, **after}:
        yield from _changes(f"{path}.{name}".lstrip("."), before.get(name), after.get(name))


def _by_name(value: Any) -> Mapping[str, Any] | None:
    """Elements are matched by id and not by position, so that a new order is no change."""
    if isinstance(value, dict):
        return value
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        return None
    for key in ("id", "node", "chainage_m"):
        named = {str(item[key]): item for item in value if key in item}
        if len(named) == len(value):
            return named
    return {str(number): item for number, item in enumerate(value, 1)}


def regression_exit(comparison: Comparison, *, allow_incomplete: bool = False) -> Exit:
    """The exit code when only what is new or worse counts."""
    new = comparison.new
    if new.counts["error"]:
        return Exit.CRASHED
    counted = ("fail", "warn") if new.strict else ("fail",)
    if any(shift.latest.status in counted for shift in comparison.moved("new") + comparison.moved("worse")):
        return Exit.NON_COMPLIANT
    rules = {**comparison.old.rules, **new.rules}
    lost = any(
        rules[shift.latest.rule].level == "E" or (shift.old and shift.old.status in counted)
        for shift in comparison.moved("unchecked")
    )
    nothing_checked = not any(new.counts[status] for status in ("pass", "warn", "fail", "waived"))
    return Exit.INCOMPLETE if (lost or nothing_checked) and not allow_incomplete else Exit.COMPLIANT
