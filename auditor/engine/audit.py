"""Runs the rules of a pack over a design."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from fnmatch import fnmatchcase

from auditor.authoring.context import Context
from auditor.engine import trust
from auditor.engine.advice import Advice, advise
from auditor.engine.annexes import Annexes, make_annexes
from auditor.engine.binding import BoundRule
from auditor.engine.coverage import clause_coverage
from auditor.engine.pack import Pack, load_pack
from auditor.engine.plan.judging import Waive
from auditor.engine.review.following import follow, subject_of
from auditor.engine.review.objections import as_remarks, as_summaries, objections
from auditor.engine.running import run_rule
from auditor.engine.verdict import as_it_applies, reach_verdict, summarise, total_counts
from auditor.engine.waivers import Reviewed, apply_waivers
from auditor.reading.common.errors import InputError, suggestion
from auditor.study.figures.schedules import node_schedule, pipe_schedule
from auditor.study.kinds.farm import name_unknown_yields
from auditor.study.kinds.registry import kinds_in
from auditor.version import VERSION
from reports.style import report_time
from schemas.design import Design
from schemas.drawings import CostCurve, Drawings, HeadCurves, HydrantService, Series, SizeLength
from schemas.provenance import Fault
from schemas.result import OnWord, ProposedSection, Result, RuleSummary
from schemas.review import Review
from schemas.text import say
from schemas.waiver import Waivers

Watch = Callable[[str, float], None]
"""It is told each stage of an audit, and roughly what share of the whole is done."""
_SHARE_AFTER_RULES, _SHARE_AFTER_REMARKS = 0.6, 0.9


def audit(
    design: Design,
    *,
    pack: Pack | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    strict: bool = False,
    waivers: Waivers | None = None,
    tables: bool = True,
    drawings: bool = True,
    progress: Callable[[int, int], None] | None = None,
    causes: bool = True,
    shown: int | None = None,
    designers_word: bool = True,
    review: Review | None = None,
) -> Result:
    """Check a design. `select` and `ignore` take rule ids, or patterns such as `pipe.*`.

    Raises `InputError` for one that names no rule. A rule that crashes gives an `error` finding. Without
    `tables` and `drawings` it is quicker, and the result lacks its schedules or what a report would draw;
    and without `causes`, its remarks, plan and causes. With `shown`, only so many of each rule's worst
    findings get remedies, and a pass has no working or note. Without `designers_word`, the result does not
    say which passes rest on the designer's statements. None of these changes a status.
    A `review` brings its waivers, and the reviewer's own findings and remarks.
    `progress(done, total)` is called during long runs of random demands or of surges.
    """
    pack = pack or load_pack()
    ctx = Context(design, pack.constants, pack.limits)
    ctx.setting.progress = progress or ctx.setting.progress
    return audit_variant(
        ctx,
        pack,
        choose_rules(pack, select, ignore),
        strict=strict,
        waivers=waivers,
        tables=tables,
        drawings=drawings,
        causes=causes,
        shown=shown,
        designers_word=designers_word,
        review=review,
    )


def audit_variant(
    ctx: Context,
    pack: Pack,
    chosen: Sequence[str],
    *,
    strict: bool = False,
    waivers: Waivers | None = None,
    tables: bool = False,
    drawings: bool = False,
    causes: bool = False,
    shown: int | None = None,
    designers_word: bool = True,
    brief: bool = False,
    watch: Watch | None = None,
    review: Review | None = None,
) -> Result:
    """Audit the design of a context. It lists no assumption of a study that was taken over.

    A `brief` audit is for a terminal: it seeks remedies and causes only where the remarks need them.
    """
    design = ctx.design
    ctx.setting.name_the_series()
    name_unknown_yields(ctx.setting)
    rules = [pack.rules[rule_id] for rule_id in chosen]
    watch, checked = watch or (lambda stage, share: None), []
    for done, bound in enumerate(rules):
        watch("rules", _SHARE_AFTER_RULES * done / len(rules))
        checked.append(_run(bound, ctx, 0 if brief else shown, designers_word))
    summaries = tuple(summary for summary, _ in checked)
    resting, waivers = tuple(each for _, on_word in checked for each in on_word), all_waivers(waivers, review)
    summaries, uses = (
        apply_waivers(summaries, waivers, Reviewed.of(design), today()) if waivers else (summaries, ())
    )
    advice = Advice()
    if causes:
        watch("remarks", _SHARE_AFTER_RULES)
        summaries, advice = advise(
            ctx, rules, summaries, pack.words, waiving(waivers, design), strict=strict, brief=brief
        )
    watch("drawings", _SHARE_AFTER_REMARKS)
    pipes = pipe_schedule(ctx.network) if tables and design.network else ()
    nodes = node_schedule(ctx.network) if tables and design.network else ()
    wanted = (annex for annex in pack.annexes if (drawings if annex.drawing else tables))
    annexes = make_annexes(wanted, ctx, summaries)
    summaries += tuple(annexes.crashes)
    figures = _drawings(ctx, summaries, annexes) if drawings else Drawings()
    followed = review and follow(review, subject_of(design, pack.clauses, resting))
    raised = [*objections(review, followed)] if review and followed else []
    summaries += tuple(as_summaries(raised))
    own_remarks = as_remarks(raised, design, len(advice.remarks) + 1) if causes else ()
    return Result(
        version=VERSION,
        design=design,
        pack=pack.identity_for(design),
        strict=strict,
        verdict=reach_verdict(summaries, strict=strict),
        counts=total_counts(summaries),
        rules=summaries,
        switched_off=tuple(rule_id for rule_id in pack.rules if rule_id not in chosen),
        waiver_file=waivers.file if waivers else None,
        waivers=uses,
        review=followed,
        assumptions=(
            *design.provenance.notes,
            *(text for _, text in sorted(ctx.setting.assumptions.items())),
        ),
        designers_word=resting,
        pipes=pipes,
        nodes=nodes,
        coverage=clause_coverage(pack.clauses, summaries, design),
        test_schedule=annexes.records(ProposedSection),
        schedules=tuple(annexes.schedules),
        remarks=(*advice.remarks, *own_remarks),
        plan=advice.plan,
        causes=advice.causes,
        side_effects=advice.side_effects,
        not_tried=advice.not_tried,
        transients=tuple(each.record() for each in ctx.transients_run(all_hydrants=False)),
        drawings=figures,
        words=pack.words,
    )


def _run(
    bound: BoundRule, ctx: Context, shown: int | None, designers_word: bool
) -> tuple[RuleSummary, list[OnWord]]:
    findings = trust.with_margins(bound, run_rule(bound, ctx, shown=shown), ctx)
    resting = trust.on_word(bound, findings, ctx) if designers_word else []
    return summarise(as_it_applies(bound.info, ctx.design), trust.marked(findings, resting)), resting


def waiving(waivers: Waivers | None, design: Design) -> Waive:
    """Return what applies a design's waivers to the findings of its variants."""
    if not waivers:
        return lambda summaries: summaries
    reviewed = Reviewed.of(design)
    return lambda summaries: apply_waivers(summaries, waivers, reviewed, today())[0]


def all_waivers(waivers: Waivers | None, review: Review | None) -> Waivers | None:
    """Return those of a file of waivers and those of a review together."""
    if not (waivers and review):
        return review.waivers if review else waivers
    return waivers._replace(entries=(*waivers.entries, *review.waivers.entries))


def today() -> date:
    """A report may be dated in the past, but that does not revive a waiver."""
    return max(date.today(), report_time().date())


def _drawings(ctx: Context, summaries: tuple[RuleSummary, ...], annexes: Annexes) -> Drawings:
    drawings = Drawings()
    for entry in kinds_in(ctx.design):
        own = (
            each for summary in summaries if summary.info.kind == entry.kind.name for each in summary.findings
        )
        troubled = {finding.subject for finding in own if finding.status in ("fail", "warn")}
        drawings = entry.add_figures(drawings, ctx, troubled)
    return drawings._replace(
        service=annexes.records(HydrantService),
        head_curves=annexes.records(HeadCurves),
        series=annexes.records(Series),
        sizes=annexes.records(SizeLength),
        cost_curves=annexes.records(CostCurve),
        exhibits=tuple(annexes.exhibits),
    )


def choose_rules(pack: Pack, select: Iterable[str], ignore: Iterable[str]) -> list[str]:
    faults: list[Fault] = []

    def matching(patterns: Iterable[str]) -> set[str]:
        found: set[str] = set()
        for pattern in [patterns] if isinstance(patterns, str) else patterns:
            matches = {rule_id for rule_id in pack.rules if fnmatchcase(rule_id, pattern)}
            if not matches:
                hint = suggestion(pattern, pack.rules)
                faults.append(Fault(None, say("fault.unknown-rule", rule=pattern, hint=hint)))
            found |= matches
        return found

    selected, ignored = matching(select) or set(pack.rules), matching(ignore)
    if faults:
        raise InputError(faults)
    return [rule_id for rule_id in pack.rules if rule_id in selected and rule_id not in ignored]
