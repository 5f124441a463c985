"""Finds the passes that hold only by a kind fallback, or by the designer's word."""

from collections.abc import Iterable, Sequence
from functools import reduce

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.running import Only, run_rule
from auditor.study.common.statements import CURVE, FARM_HEAD, NON_SLAM, VALVES
from schemas.finding import Finding
from schemas.result import OnWord
from schemas.text import Text, say

_Subject = tuple[str, str]
_REASONS = {CURVE: "gap.shut-off", VALVES: "gap.implied-valve", NON_SLAM: "gap.slam"}
_REASONS |= {key: f"gap.{key}" for key in FARM_HEAD}


def _not_passing(findings: Iterable[Finding]) -> dict[_Subject, Finding]:
    return {
        (each.kind, each.subject): each for each in findings if each.status not in ("pass", "not_applicable")
    }


def _is_worse(other: Finding, finding: Finding | None, bound: BoundRule) -> bool:
    """Where only a warning is at stake, a mandatory rule must not make the audit incomplete."""
    if finding and finding.status == other.status:
        return False
    return other.status != "warn" or bound.info.level != "E"


def with_margins(bound: BoundRule, findings: list[Finding], ctx: Context) -> list[Finding]:
    """A finding whose status a missing key would decide is not checked, and names that key."""
    for key in bound.rule.relies_on:
        findings = _without_assumed_failures(key, bound, findings, ctx)
    return _without_flattered_passes(bound, findings, ctx)


def _without_assumed_failures(
    key: str, bound: BoundRule, findings: list[Finding], ctx: Context
) -> list[Finding]:
    """What fails only by a figure that we assumed is not held against a design."""
    failed = {(each.kind, each.subject) for each in findings if each.status == "fail"}
    if not (kindest := ctx.with_kindest(key) if failed else None):
        return findings
    others = run_rule(bound, kindest, remedies=False, only=lambda *subject: subject in failed)
    eased = {each.key for each in others if each.status in ("pass", "warn", "not_checked")}
    reason = say("gap.fails-as-assumed", key=key)
    return [each.not_checked(reason) if each.key in eased else each for each in findings]


def _without_flattered_passes(bound: BoundRule, findings: list[Finding], ctx: Context) -> list[Finding]:
    """What a usual value of a missing key would make a failure is not checked, and names that key."""
    cautious = ctx.with_margins(bound.rule.relies_on)
    if cautious is None:
        return findings
    own = {(each.kind, each.subject): each for each in findings}
    settled = {subject for subject, each in own.items() if each.status in ("fail", "not_checked", "error")}
    if findings and len(settled) == len(own):
        return findings

    def worse_in(variant: Context, asked: Only) -> dict[_Subject, Finding]:
        others = _not_passing(run_rule(bound, variant, remedies=False, only=asked)).items()
        return {
            subject: other
            for subject, other in others
            if subject not in settled and _is_worse(other, own.get(subject), bound)
        }

    worse = worse_in(cautious, lambda *subject: subject not in settled)
    if not worse:
        return findings
    keys = sorted(cautious.setting.margins)
    alone = {
        key: worse_in(ctx.with_margins([key]) or ctx, lambda *subject: subject in worse)
        for key in (keys if len(keys) > 1 else ())
    }

    def unchecked(subject: _Subject) -> Finding:
        finding, other = own.get(subject), worse[subject]
        reason = _reason([key for key in alone if subject in alone[key]] or keys, other, ctx)
        if finding and finding.status == "pass":
            return finding._replace(status="not_checked", note=reason, rests_on=())
        return (finding or other).not_checked(reason)

    kept = [unchecked(key) if (key := (each.kind, each.subject)) in worse else each for each in findings]
    # Some subjects arise only with the margin, such as a valve that the design implies.
    arisen = [unchecked(subject) for subject in worse if subject not in own]
    had_none = len(kept) == 1 and (kept[0].kind, kept[0].status) == ("network", "not_applicable")
    return arisen if arisen and had_none else [*kept, *arisen]


def _reason(keys: Sequence[str], other: Finding, ctx: Context) -> Text:
    metres = ctx.setting.constant("fallback_margin_m")
    first, *rest = (
        say(_REASONS.get(key, "gap.margin"), key=key, metres=metres, then=other.note or "") for key in keys
    )
    return reduce(lambda one, more: say("note.both", one=one, other=more, key=keys[0]), rest, first)


def on_word(bound: BoundRule, findings: Sequence[Finding], ctx: Context) -> list[OnWord]:
    """What passes, or does not arise at all, only because of statements that cannot be recomputed."""
    found = {(each.kind, each.subject): each.rests_on for each in findings if each.rests_on}
    stated = [key for key in bound.rule.relies_on if ctx.is_stated(key)]
    troubled = {
        (each.kind, each.subject)
        for each in (findings if stated else ())
        if each.status not in ("pass", "not_applicable")
    }
    if stated and len(troubled) < len(findings):
        unsaid = _without(stated, bound, ctx, lambda *subject: subject not in troubled)
        resting = [each for each in unsaid if each not in troubled]
        alone = {
            key: _without([key], bound, ctx, lambda *subject: subject in unsaid)
            for key in (stated if resting and len(stated) > 1 else ())
        }
        for subject in resting:
            found[subject] = tuple([key for key in alone if subject in alone[key]] or stated)
    return [OnWord(bound.info.id, *subject, keys) for subject, keys in found.items()]


def _without(keys: Iterable[str], bound: BoundRule, ctx: Context, only: Only) -> dict[_Subject, Finding]:
    """Return what would not pass if the design had not made these statements."""
    unsaid = ctx.without(keys)
    cautious = unsaid.with_margins(bound.rule.relies_on) or unsaid
    found = _not_passing(run_rule(bound, cautious, remedies=False, only=only))
    # A warning that only a margin gives is not held against a design.
    warned = {subject for subject, each in found.items() if not _is_worse(each, None, bound)}
    if cautious is unsaid or not warned:
        return found
    plain = _not_passing(run_rule(bound, unsaid, remedies=False, only=lambda *subject: subject in warned))
    return {subject: each for subject, each in found.items() if subject not in warned} | plain


def marked(findings: list[Finding], resting: Iterable[OnWord]) -> list[Finding]:
    keys = {(each.kind, each.subject): each.keys for each in resting}
    if not keys:
        return findings
    return [
        each._replace(rests_on=keys[each.kind, each.subject]) if (each.kind, each.subject) in keys else each
        for each in findings
    ]
