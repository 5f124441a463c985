"""Runs rules on a changed design, and says what is left to mend and what the changes have harmed."""

import copy
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from weakref import WeakKeyDictionary

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.running import Only, run_rule
from auditor.engine.verdict import summarise
from schemas.finding import Finding
from schemas.pack import Mending
from schemas.remarks import FindingKey
from schemas.result import RuleSummary

Findings = dict[FindingKey, Finding]
"""Only those that do not pass."""
Waive = Callable[[Sequence[RuleSummary]], Sequence[RuleSummary]]
_SOUND = ("pass", "not_applicable")
_NO_WORSE = 0.01
"""A failure whose margin falls by less than this share of its limit is no worse."""


class Judge:
    """Its designs have the margins for missing keys on, so that a change never ends in a gap."""

    def __init__(
        self, rules: Sequence[BoundRule], summaries: Sequence[RuleSummary], waive: Waive, *, strict: bool
    ) -> None:
        self.rules, self._waive, self._strict = rules, waive, strict
        self.infos = {bound.info.id: bound.info for bound in rules}
        self.summaries = {each.info.id: each for each in summaries}
        self.first: Findings = _troubles(
            each for summary in summaries if summary.status not in _SOUND for each in summary.findings
        )
        """Of the design as it was given."""
        self.before: Findings = self.first
        """Of the design on its corrected basis."""
        self._known: WeakKeyDictionary[Context, dict[str, Findings]] = WeakKeyDictionary()
        self.to_mend = {key for key, each in self.first.items() if self.counts(each)}

    def from_now(self, findings: Findings) -> "Judge":
        """Return a judge that measures harm from a design with these findings."""
        other = copy.copy(self)
        other.before = findings
        return other

    def counts(self, finding: Finding) -> bool:
        return finding.status == "fail" or (self._strict and finding.status == "warn")

    def mended_by(self, *ways: Mending) -> list[BoundRule]:
        return [bound for bound in self.rules if bound.info.mended_by in ways]

    def run(self, ctx: Context, rules: Iterable[BoundRule]) -> Findings:
        """No rule is run twice on one design."""
        known, rules = self._known.setdefault(ctx, {}), [*rules]
        for bound in (each for each in rules if each.info.id not in known):
            known[bound.info.id] = self._run(ctx, bound, None)
        return {key: each for bound in rules for key, each in known[bound.info.id].items()}

    def run_again(self, ctx: Context, bound: BoundRule) -> Findings:
        """Return what has become of the findings that did not pass at first."""
        return self._run(ctx, bound, _asking(bound, self.first))

    def _run(self, ctx: Context, bound: BoundRule, only: Only | None) -> Findings:
        if not (findings := run_rule(bound, ctx, remedies=False, only=only)):
            return {}
        (summary,) = self._waive([summarise(bound.info, findings)])
        return _troubles(summary.findings)

    def take_as_before(self, ctx: Context) -> None:
        """Spare the audit of a design that is the one on which `before` was found."""
        known = self._known[ctx] = {rule_id: Findings() for rule_id in self.infos}
        for key, finding in self.before.items():
            known.get(finding.rule, {})[key] = finding

    def with_remedies(self, ctx: Context, findings: Collection[Finding], most: float | None) -> list[Finding]:
        """Return the same findings with their remedies, for which each rule may do so much work."""
        keys, ids = {each.key for each in findings}, {each.rule for each in findings}
        return [
            each
            for bound in self.rules
            if bound.info.id in ids and bound.rule.propose
            for each in run_rule(bound, ctx, only=_asking(bound, keys), for_remedies=most)
        ]

    def is_open(self, finding: Finding) -> bool:
        """Return whether a plan should mend it: it was to be mended, or the plan has caused it."""
        return (
            (finding.key in self.to_mend and self.counts(finding))
            or self.is_harm(finding)
            or self.is_new_warning(finding)
            or self.is_new_gap(finding)
        )

    def is_new_gap(self, finding: Finding) -> bool:
        """Return whether a change has added an element that lacks a key, which the design gives elsewhere."""
        was = self.before.get(finding.key)
        return (
            bool(finding.missing_key)
            and (was is None or not was.missing_key)
            and not self._shares_a_gap(finding)
        )

    def is_new_warning(self, finding: Finding) -> bool:
        return finding.status == "warn" and finding.key not in self.before

    def is_harm(self, finding: Finding) -> bool:
        info, was = self.infos[finding.rule], self.before.get(finding.key)
        if finding.status in ("not_checked", "error"):
            if finding.status == "not_checked" and not info.must_be_checked:
                return False
            return was.status != finding.status if was else not self._shares_a_gap(finding)
        if not self.counts(finding):
            return False
        if was is None or (was.status != finding.status and was.status != "fail"):
            return True
        # A wider pipe takes a little of its own cover. That must not stop the pipe from being mended.
        matters = info.mended_by != "other" or info.consequence != "durability"
        is_alike = (finding.unit, finding.quantity, finding.status) == (was.unit, was.quantity, was.status)
        return matters and is_alike and finding.relative_margin < was.relative_margin - _NO_WORSE

    def _shares_a_gap(self, finding: Finding) -> bool:
        """A fitting that a change adds, such as a reducer, is no worse for a gap that others have too."""
        summary = self.summaries[finding.rule]
        return bool(summary.counts[finding.status]) and not any(
            each.key == finding.key for each in summary.findings if each.status in _SOUND
        )

    def judged(self, way: Mending) -> Iterator[Finding]:
        """Yield the findings of one way of mending that have a value which the plan must keep or reach."""
        for bound in self.mended_by(way):
            if bound.info.level == "E" or self._strict:
                findings = self.summaries[bound.info.id].findings
                yield from (each for each in findings if each.value is not None and each.status != "waived")


def _asking(bound: BoundRule, keys: Collection[FindingKey]) -> Only:
    return lambda kind, subject: (bound.info.id, kind, subject) in keys


def _troubles(findings: Iterable[Finding]) -> Findings:
    return {each.key: each for each in findings if each.status not in _SOUND}
