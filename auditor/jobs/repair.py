"""Repairs a design, and gives the new file with an account of what was done."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.engine.repairing import Repair
from auditor.jobs.job import Job
from auditor.reading.common.errors import InputError
from auditor.reading.common.records import Record
from auditor.reading.design import load_design
from auditor.remedies.kinds import value_at
from auditor.study.common.missing_data import NotChecked
from auditor.study.kinds.registry import kinds_in
from auditor.writing.design_data import design_data
from auditor.writing.design_file import YAML, design_file
from auditor.writing.form import inline
from auditor.writing.in_place import NotInText, edited
from auditor.writing.plain_data import differences
from reports.wording import Wording
from schemas.design import Design
from schemas.result import Result

_MOST_LEFT = 30


class Repaired(NamedTuple):
    content: bytes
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
    content = _line_by_line(design, new, [(path, value) for path, _, value in changes], target)
    if (
        content is None
        and Path(design.provenance.files[0].path).suffix.lower() in YAML
        and target.suffix.lower() in YAML
    ):
        lines.append(words("fix.written-whole"))
    return Repaired(content or design_file(repair.state.data, target), lines, repair.state.result)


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


def _line_by_line(old: Design, new: Design, changes: list[Any], target: Path) -> bytes | None:
    """The old file with only the changed values, if in its new place it reads as the new design."""
    source = old.provenance.files[0]
    kinds = {
        "yaml" if suffix in YAML else suffix
        for suffix in (Path(source.path).suffix.lower(), target.suffix.lower())
    }
    if len(kinds) > 1 or (changes and kinds == {".xlsx"}):
        return None
    try:
        content = (
            edited(source.content.decode(), changes, as_json=kinds == {".json"}).encode()
            if changes
            else source.content
        )
        # Files that it names must be found from the new one's folder too.
        beside = target.parent if len(old.provenance.files) > 1 else None
        with tempfile.NamedTemporaryFile(prefix=".", suffix=target.suffix, dir=beside, delete=False) as file:
            file.write(content)
        try:
            read = load_design(file.name)
        finally:
            Path(file.name).unlink()
    except (NotInText, InputError, UnicodeDecodeError, OSError):
        return None
    skipped = {"network": {"model", "model_hour", "pipe_overrides"}}
    return content if read.model_dump(exclude=skipped) == new.model_dump(exclude=skipped) else None
