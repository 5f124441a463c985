"""Repairs a design, and gives the new file with an account of what was done."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.repairing import Repair
from auditor.jobs.job import Job
from auditor.reading.common.records import Record
from auditor.remedies.kinds import value_at
from auditor.study.common.missing_data import NotChecked
from auditor.study.kinds.registry import kinds_in
from auditor.writing.design_data import design_data
from auditor.writing.form import inline
from auditor.writing.mended import mended_files
from auditor.writing.plain_data import differences
from reports.wording import Wording
from schemas.design import Design
from schemas.result import Result

_MOST_LEFT = 30


class Repaired(NamedTuple):
    files: dict[Path, bytes]
    lines: list[str]
    result: Result


def repaired(job: Job, design: Design, root: Record, target: Path) -> Repaired:
    data, words, ctx = design_data(design, root), job.words, job.context(design)
    repair = Repair(data, ctx, partial(job.audit, causes=False))
    repair.run()
    new, changes = repair.state.result.design, [*differences(data, repair.state.data)]
    lines = [words("fix.changes" if changes else "fix.nothing")]
    for path, _, value in changes:
        old = words("fix.added") if isinstance(value, dict) else f"{_shown(value_at(design, path))} →"
        lines.append(f"  {'.'.join(map(str, path)).removeprefix('network.')}: {old} {inline(value)}")
    lines += (words.text(note) for entry in kinds_in(design) for note in entry.notes_on_change(design, new))
    lines += _cost(ctx, repair.state.ctx, words) if changes else ()
    left = [
        f"  {finding.rule}: {words.subject(finding)}: {words.text(why)}." for finding, why in repair.left()
    ]
    lines += [words("fix.left"), *left[:_MOST_LEFT]] if left else []
    lines += ["  " + words("list.and-more", items="…", count=len(left) - _MOST_LEFT)] * (
        len(left) > _MOST_LEFT
    )
    files, notes = mended_files(design, root, data, repair.state.data, target)
    return Repaired(files, [*lines, *map(words.text, notes)], repair.state.result)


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
