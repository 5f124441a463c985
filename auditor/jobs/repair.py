"""Repairs a design, and gives the new file with an account of what was done."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.engine.plan.building import Effort
from auditor.engine.plan.planning import Scope
from auditor.engine.plan.stages import changes_of
from auditor.jobs.job import Job
from auditor.reading.common.records import Record
from auditor.reading.design import design_from
from auditor.remedies.carrying_out import with_changes_made
from auditor.remedies.kinds import value_at
from auditor.study.common.missing_data import NotChecked
from auditor.study.kinds.registry import kinds_in
from auditor.writing.design_data import design_data
from auditor.writing.form import inline
from auditor.writing.mended import mended_files
from auditor.writing.plain_data import differences
from reports.wording import Wording
from schemas.design import Design
from schemas.remarks import Plan, Step
from schemas.result import Result
from schemas.text import say

_EFFORT = Effort(10_000_000, for_remedies=1_000_000, adds_anchors=True)
_MOST_LINES = 40


class Repaired(NamedTuple):
    files: dict[Path, bytes]
    lines: list[str]


def repaired(job: Job, design: Design, root: Record, target: Path) -> Repaired:
    data, words, ctx = design_data(design, root), job.words, job.context(design)
    first = job.audit(ctx, causes=False, shown=0, designers_word=False)
    plan = job.plan(ctx, first, Scope(_EFFORT))
    steps = [step for step in plan.steps if not step.by_designer]
    new_data = with_changes_made(data, design, changes_of(steps))
    new = design_from(new_data) if steps else design
    lines = [*_basis(steps, first, words), *_changes(data, new_data, design, words)]
    lines += (words.text(note) for entry in kinds_in(design) for note in entry.notes_on_change(design, new))
    lines += _cost(ctx, job.context(new), words) if steps else ()
    files, notes = mended_files(design, root, data, new_data, target)
    return Repaired(files, [*lines, *_left(plan, first, new, words), *map(words.text, notes)])


def _basis(steps: Sequence[Step], first: Result, words: Wording) -> Iterator[str]:
    basis = {each.info.id for each in first.rules if each.info.mended_by == "basis"}
    if rules := dict.fromkeys(step.reason.rule for step in steps if step.reason.rule in basis):
        yield words("fix.basis", rules=tuple(map(words.title, rules)))


def _changes(old: dict[str, Any], new: dict[str, Any], design: Design, words: Wording) -> Iterator[str]:
    """Many changes are counted by their key."""
    changes = [*differences(old, new)]
    yield words("fix.changes" if changes else "fix.nothing")
    counts = Counter(_key_of(path, value) for path, _, value in changes)
    counted = {key for key, count in counts.items() if count > 1 and len(changes) > _MOST_LINES}
    for path, _, value in changes:
        if _key_of(path, value) not in counted:
            before = words("fix.added") if isinstance(value, dict) else f"{_shown(value_at(design, path))} →"
            yield f"  {'.'.join(map(str, path)).removeprefix('network.')}: {before} {_shown(value)}"
    yield from (f"  {key}: {words('fix.count', count=counts[key])}" for key in counts if key in counted)
    if counted:
        yield words("fix.see-diff")


def _key_of(path: tuple[str | int, ...], value: object) -> str:
    """Return the list and the key, without the record."""
    steps = path[1:] if path[0] == "network" else path
    return str(steps[0]) if isinstance(value, dict) or len(steps) == 1 else f"{steps[0]}.{steps[-1]}"


def _left(plan: Plan, first: Result, new: Design, words: Wording) -> Iterator[str]:
    """Yield each failure that is still there, and why. Those of one rule with one reason share a line."""
    asked = {step.reason.key: step.text for step in plan.steps if step.by_designer}
    reasons = {
        key: say("fix.not-built", remedy=asked[key]) if key in asked else say("fix.not-built-either")
        for key in plan.for_the_designer
    }
    defaults = new.network and new.network.anchor_defaults
    if not (defaults and defaults.soil_strength_kpa):
        reasons |= {
            each.key: say("fix.needs-soil") for each in first.findings if each.missing_key == "anchors"
        }
    if not plan.is_whole:
        mended = {step.reason.key for step in plan.steps}
        failing = (each.key for each in first.findings if each.status == "fail" and each.key not in mended)
        reasons |= dict.fromkeys(failing, say("plan.too-much-work"))
    subjects: dict[tuple[str, str], list[str]] = {}
    for (rule, kind, subject), why in (reasons | dict(plan.left)).items():
        name = words("subject.network") if kind == "network" else subject
        subjects.setdefault((rule, words.text(why)), []).append(name)
    lines = [f"  {rule}: {words.value(tuple(names))}: {why}." for (rule, why), names in subjects.items()]
    yield from [words("fix.left"), *lines[:_MOST_LINES]] if lines else ()
    if len(lines) > _MOST_LINES:
        yield "  " + words("list.and-more", items="…", count=len(lines) - _MOST_LINES)


def _shown(value: object) -> str:
    return "–" if value is None else f"{value:g}" if isinstance(value, float) else inline(value)


def _cost(before: Context, after: Context, words: Wording) -> Iterator[str]:
    if before.design.network and before.design.network.prices:
        costs: list[object] = []
        for ctx in (before, after):
            try:
                costs.append(round(ctx.prices.cost(ctx.network.outwards)))
            except NotChecked as gap:
                costs.append("–")
                if ctx is after:
                    yield words("fix.no-cost", reason=gap.reason)
                    return
        yield words("fix.cost-now" if costs[0] == "–" else "fix.cost", before=costs[0], after=costs[1])
