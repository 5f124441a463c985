"""The audit of one design under a run's settings, from its file to all that the run will print."""

import copy
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.crashes import is_out_of_memory, release_memory
from auditor.engine.audit import Watch, all_waivers, audit_variant, choose_rules, waiving
from auditor.engine.pack import load_pack
from auditor.engine.plan.planning import Scope, make_plan
from auditor.engine.plugins import describe
from auditor.engine.review.reading import load_review
from auditor.engine.verdict import Exit, exit_code
from auditor.engine.waivers import Reviewed, is_meant_for, load_waivers
from auditor.jobs.messages import progress_bar, stage_lines
from auditor.jobs.report_files import ReportFiles, load_style
from auditor.jobs.saving import is_disk_full, refuse_overwriting
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.design import load_design
from auditor.reading.discovery import is_something_else
from reports.digest import digest_of
from reports.json_result import dump, result_json, unusable_data
from reports.text import render_text
from reports.wording import Wording
from schemas.design import Design
from schemas.digest import Comparison, Digest, Unaudited, WordedFault
from schemas.provenance import Fault, Place
from schemas.remarks import Plan
from schemas.result import Result
from schemas.review import Review, ReviewFile
from schemas.settings import Settings
from schemas.text import Language, say


class Task(NamedTuple):
    path: Path
    name: str
    """For `{name}` in a report's path."""
    found: bool = False
    """In a folder, so that it may be no design at all."""


class Done(NamedTuple):
    """It holds only plain data, and so can come back from another process."""

    code: Exit
    audited: Digest | Unaudited
    text: str = ""
    json: str = ""
    messages: Sequence[str] = ()
    """For standard error."""
    files: Sequence[str] = ()
    waivers: Sequence[Place] = ()
    """Those that were meant for this design."""


class Job:
    """Raises `InputError` or `PluginError` if the settings cannot be used."""

    def __init__(self, settings: Settings, *, several: bool = False, colour: bool = False) -> None:
        self.settings, self.several, self.colour = settings, several, colour
        # What a plugin prints must not get into the output that --format promises.
        with redirect_stdout(sys.stderr):
            self.pack = load_pack(settings.pack, plugins=settings.plugin)
        self.words = Wording(settings.lang, self.pack.words)
        select, ignore = (
            [rule_id.strip() for option in options for rule_id in option.split(",")]
            for options in (settings.select, settings.ignore)
        )
        self._chosen = choose_rules(self.pack, select, ignore)
        self._waivers_alone = load_waivers(settings.waivers, self.pack) if settings.waivers else None
        self.review = load_review(settings.review, self.pack) if settings.review else None
        self.waivers = all_waivers(self._waivers_alone, self.review)
        self.reports = ReportFiles(settings, load_style(settings.agency, settings.logo, settings.templates))
        self._baseline = self.digests(settings.baseline) if settings.baseline else None

    def in_language(self, language: Language) -> "Job":
        other = copy.copy(self)
        other.settings = self.settings.model_copy(update={"lang": language})
        other.words = Wording(language, self.pack.words)
        return other

    def context(self, design: Design) -> Context:
        return Context(design, self.pack.constants, self.pack.limits)

    def audit(
        self,
        design: Design | Context,
        *,
        waive: bool = True,
        tables: bool = False,
        drawings: bool = False,
        causes: bool = True,
        shown: int | None = None,
        designers_word: bool = True,
        brief: bool = False,
        watch: Watch | None = None,
    ) -> Result:
        """Audit a design, or a variant of one."""
        ctx = design if isinstance(design, Context) else self.context(design)
        with redirect_stdout(sys.stderr), progress_bar(self.words("progress.audit")) as advance:
            ctx.setting.progress = ctx.setting.progress if self.several else advance
            return audit_variant(
                ctx,
                self.pack,
                self._chosen,
                strict=self.settings.strict,
                waivers=self._waivers_alone if waive else None,
                review=self._review_of(ctx.design) if waive else None,
                tables=tables or drawings,
                drawings=drawings,
                causes=causes,
                shown=shown,
                designers_word=designers_word,
                brief=brief,
                watch=watch,
            )

    def _review_of(self, design: Design) -> Review | None:
        """Among several designs, a review's own answers and remarks are only for the one that it names."""
        review = self.review
        if not (review and self.several) or is_meant_for(review.content.design, Reviewed.of(design)):
            return review
        return review._replace(content=ReviewFile(), places=dict.fromkeys(review.places, ()))

    def plan(self, ctx: Context, result: Result, scope: Scope) -> Plan:
        """Plan the repair of a design that was audited, and show the stages if they drag on."""
        with redirect_stdout(sys.stderr), progress_bar(self.words("progress.audit")) as advance:
            ctx.setting.progress, report = advance, stage_lines()
            return make_plan(
                ctx,
                [self.pack.rules[rule_id] for rule_id in self._chosen],
                [each for each in result.rules if each.info.id in self.pack.rules],
                scope,
                strict=self.settings.strict,
                waive=waiving(self.waivers, ctx.design),
                report=lambda stage: report(self.words.text(stage)),
            )

    def refuse_as_new_design(self, target: Path, design: Design, *, force: bool) -> None:
        """Neither a design that is to be written, nor its reports, may replace an input."""
        waivers = [each.file for each in (self.waivers, self.review and self.review.waivers) if each]
        inputs = (*design.provenance.files, self.pack.identity.file, *waivers)
        refuse_overwriting(target, inputs, force=force)
        self.reports.refuse_inputs(target.stem, inputs)
        self.reports.refuse_clashes({target: target.stem})

    def digests(self, path: Path, *, waive: bool = False) -> list[Digest]:
        """Of a saved result, or of a design, which is audited now."""
        from auditor.reading.documents.saved_results import load_saved

        saved = load_saved(path)
        if saved is not None:
            return saved
        result = self.audit(load_design(path), waive=waive)
        self.reports.refuse_inputs(path.stem, result.inputs)
        return [digest_of(result, self.settings.lang, inputs=True)]

    def run(self, task: Task) -> Done | None:
        """None for a file in a folder that is no design."""
        try:
            return self._run(task)
        except InputError as error:
            if task.found and is_something_else(task.path):
                return None
            return self.failed(task, error.faults)
        except Exception as error:
            if os.environ.get("IRRIAUDIT_TRACEBACK"):
                raise
            if is_out_of_memory(error):
                release_memory(error)
                faults = refusal(Place(str(task.path), 1), "error.out-of-memory").faults
                return self.failed(task, faults, Exit.CRASHED)
            if is_disk_full(error):
                return self.failed(task, refusal(None, "error.disk-full").faults, Exit.CRASHED)
            return self.crashed(task, describe(error))

    def _run(self, task: Task) -> Done:
        settings, form = self.settings, self.settings.format
        wants_report = bool(settings.pdf or settings.html or settings.map)
        is_whole = wants_report or settings.letter or settings.verbose or form == "json"
        result = self.audit(
            load_design(task.path),
            brief=not is_whole,
            tables=settings.verbose or form == "json",
            drawings=wants_report or bool(settings.letter),
            causes=form in ("text", "json") or wants_report or bool(settings.letter),
        )
        self.reports.refuse_inputs(task.name, result.inputs)
        worded = self._baseline is not None or form not in ("text", "json")
        digest = digest_of(result, settings.lang, findings=worded)
        text = (
            render_text(result, settings.lang, verbose=settings.verbose, colour=self.colour)
            if form == "text"
            else ""
        )
        more = {}
        code = exit_code(result, allow_incomplete=settings.allow_incomplete)
        messages = [] if form == "text" else self.words.idle_waivers(result.waivers)
        if comparison := self._against_baseline(digest):
            from auditor.engine.comparing import regression_exit
            from reports.comparison import REGRESSIONS, baseline_text, shifts_data

            code = regression_exit(comparison, allow_incomplete=settings.allow_incomplete)
            if form == "json":
                more["baseline"] = shifts_data(comparison, REGRESSIONS)
            if form == "text":
                text += baseline_text(comparison, self.words)
            else:
                messages += baseline_text(comparison, self.words).splitlines()
        elif self._baseline is not None:
            messages.append(self.words("baseline.lacks", file=digest.file))
        data = result_json(result, settings.lang, more=more).decode() if form == "json" else ""
        written = self.reports.write_result(task.name, result, messages)
        files, waivers = [file.path for file in result.files], [use.place for use in result.waivers]
        return Done(code if written else Exit.CRASHED, digest, text, data, messages, files, waivers)

    def _against_baseline(self, digest: Digest) -> Comparison | None:
        if not self._baseline:
            return None
        from auditor.engine.comparing import compare

        here = Path(digest.file).resolve()
        # A resubmission may have a new name, which is safe to overlook only with one design on each side.
        lone = len(self._baseline) == 1 and not self.several
        matches = (
            old for old in self._baseline if lone or Path(old.file.replace("\\", "/")).resolve() == here
        )
        return next((compare(old, digest) for old in matches), None)

    def crashed(self, task: Task, reason: str) -> Done:
        return self.failed(
            task, refusal(Place(str(task.path), 1), "error.internal", reason=reason).faults, Exit.CRASHED
        )

    def failed(self, task: Task, faults: Sequence[Fault], code: Exit = Exit.UNUSABLE_INPUT) -> Done:
        file = str(task.path)
        worded = tuple(
            WordedFault(*(fault.place or Place(file, 1))[:2], self.words.fault(fault._replace(place=None)))
            for fault in faults
        )
        return Done(
            code,
            Unaudited(file, worded),
            json=dump(unusable_data(file, faults, self.settings.lang)),
            messages=[*map(self.words.fault, faults)],
            files=[fault.file for fault in worded],
        )

    def require_scoped_waivers(self) -> None:
        """Two designs may well share an element's id, and one's waiver must not excuse the other."""
        entries = self.waivers.entries if self.waivers else ()
        if faults := [
            Fault(place, say("fault.waiver-unscoped")) for each, place in entries if not each.design
        ]:
            raise InputError(faults)
        if self.review and any(self.review.places.values()) and not self.review.content.design:
            raise refusal(Place(self.review.waivers.file.path, 1), "fault.review-unscoped")
