"""Finds the passes that hold only by a kind fallback, or by the designer's word."""

from collections.abc import Iterable, Sequence
from functools import reduce

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.running import Only, run_rule
from auditor.study.common.statements import CURVE, is_stated
from schemas.finding import Finding
from schemas.result import OnWord
from schemas.text import say

_Subject = tuple[str, str]


def _not_passing(bound: BoundRule, ctx: Context, only: Only) -> dict[_Subject, Finding]:
    findings = run_rule(bound, ctx, remedies=False, only=only)
    return {
        (each.kind, each.subject): each for each in findings if each.status not in ("pass", "not_applicable")
    }


def with_margins(bound: BoundRule, findings: list[Finding], ctx: Context) -> list[Finding]:
    """A pass or a warning that a usual value of a missing key would make a failure is not checked."""
    cautious = ctx.with_margins(bound.rule.relies_on)
    if cautious is None:
        return findings
    if not (at_stake := {(each.kind, each.subject) for each in findings if each.status in ("pass", "warn")}):
        return findings
    worse = _not_passing(bound, cautious, lambda *subject: subject in at_stake)
    metres = ctx.setting.constant("fallback_margin_m")
    reasons = [
        say("gap.shut-off", key=key) if key == CURVE else say("gap.margin", key=key, metres=metres)
        for key in sorted(cautious.setting.margins)
    ]
    note = reduce(lambda one, other: say("note.both", one=one, other=other), reasons)

    def judged(finding: Finding) -> Finding:
        other = worse.get((finding.kind, finding.subject))
        if other is None or finding.status not in ("pass", "warn") or other.status == finding.status:
            return finding
        if other.status == "warn" and bound.info.level == "E":
            return finding  # only a warning is at stake, which must not make the audit incomplete
        if finding.status == "warn":
            return finding.not_checked(note)
        return finding._replace(status="not_checked", note=note, rests_on=())

    return [*map(judged, findings)]


def on_word(bound: BoundRule, findings: Sequence[Finding], ctx: Context) -> list[OnWord]:
    """What passes, or does not arise at all, only because of statements that cannot be recomputed."""
    found = {(each.kind, each.subject): each.rests_on for each in findings if each.rests_on}
    stated = [key for key in bound.rule.relies_on if is_stated(ctx.design, key)]
    troubled = {
        (each.kind, each.subject)
        for each in (findings if stated else ())
        if each.status not in ("pass", "not_applicable")
    }
    if stated and len(troubled) < len(findings):
        unsaid = _not_passing(bound, ctx.without(stated), lambda *subject: subject not in troubled)
        resting = [each for each in unsaid if each not in troubled]
        alone = {
            key: _not_passing(bound, ctx.without([key]), lambda *subject: subject in unsaid)
            for key in (stated if resting and len(stated) > 1 else ())
        }
        for subject in resting:
            found[subject] = tuple([key for key in alone if subject in alone[key]] or stated)
    return [OnWord(bound.info.id, *subject, keys) for subject, keys in found.items()]


def marked(findings: list[Finding], resting: Iterable[OnWord]) -> list[Finding]:
    keys = {(each.kind, each.subject): each.keys for each in resting}
    if not keys:
        return findings
    return [
        each._replace(rests_on=keys[each.kind, each.subject]) if (each.kind, each.subject) in keys else each
        for each in findings
    ]
