"""Groups the findings that one change clears, and finds out what each remedy would break."""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.running import run_rule
from auditor.remedies.kinds import Group, grouped, is_built, preferred
from auditor.remedies.search import NOT_SEARCHED
from auditor.remedies.trial import changed, cost_of
from schemas.design import FARM_KINDS
from schemas.finding import Finding, Remedy, Status
from schemas.pack import CONSEQUENCES
from schemas.result import Cause, RuleSummary
from schemas.text import Text, say

_BROKEN: tuple[Status, ...] = ("fail", "warn")
_PIPES_AUDITED, _PIPES_SIMULATED, _LEAST_COST = 2500, 180, 60
"""Budgets for trying remedies, without and with the slow rules; and what the smallest design counts as."""
_DIAGNOSED = {
    ("outer_diameter_mm", 1): "narrow", ("inner_diameter_mm", 1): "narrow", ("outer_diameter_mm", -1): "wide",
    ("inner_diameter_mm", -1): "wide", ("class_atm", 1): "class", ("wall_mm", 1): "wall",
    ("air_valve", 0): "air-valve", ("bearing_area_m2", 1): "block", ("pressure_atm", 1): "test",
    **{change: cause for kind in FARM_KINDS for change, cause in kind.causes.items()},
}  # fmt: skip

_Key = tuple[str, str, str]


class Causes:
    def __init__(self, ctx: Context, rules: Sequence[BoundRule], summaries: Sequence[RuleSummary]) -> None:
        self._ctx, self._summaries = ctx, summaries
        self._ranks = {each.info.id: CONSEQUENCES.index(each.info.consequence) for each in summaries}
        troubled = (each for each in summaries if any(each.counts[status] for status in _BROKEN))
        self._broken = sorted(
            (each for summary in troubled for each in summary.findings if each.status in _BROKEN),
            key=self._gravity,
        )
        self._tries = _PIPES_AUDITED // max(cost_of(ctx), _LEAST_COST) if self._broken else 0
        self._remedied = {bound.info.id for bound in rules if bound.rule.propose}
        self._cleared: dict[str, set[_Key]] = {}
        failing = {each.rule for each in self._broken}
        # A rule that only warns, and does not, has nothing to clear and nothing to break.
        relevant = [bound for bound in rules if bound.info.level == "E" or bound.info.id in failing]
        self._quick = [bound for bound in relevant if not bound.rule.slow]
        self._slow = [bound for bound in relevant if bound.rule.slow]
        self._tried_slowly: set[str] = set()
        self._slow_tries = (
            _PIPES_SIMULATED // max(cost_of(ctx), _LEAST_COST) if self._slow and self._broken else 0
        )
        self.side_effects: dict[str, tuple[Finding, ...]] = {}

    def _gravity(self, finding: Finding) -> tuple[int, int, float]:
        """Any failure comes before a warning."""
        status, margin = finding.severity
        return status, self._ranks[finding.rule], margin

    def find(self) -> list[Cause]:
        pairs = ((each, remedies[0]) for each in self._broken if (remedies := preferred(each)))
        groups = grouped(pairs, self._ctx.design)
        for group in groups:
            self._try(group.remedy)
        widest = sorted(
            (each for each in groups if is_built(each.remedy)), key=lambda each: -len(self._clears(each))
        )
        for group in widest[: self._slow_tries]:
            self._try_slowly(group.remedy)
        for finding in takewhile(lambda _: self._tries > 0, self._broken):
            for remedy in preferred(finding):
                self._try(remedy)
        left, causes = {each.key: each for each in self._broken}, []
        for group in sorted(groups, key=lambda group: -len(self._clears(group))):
            # A change that another has made needless is no cause, whatever else it would clear.
            if needing := [each for each in group.findings if each.key in left]:
                clears = sorted(
                    (left.pop(key) for key in self._clears(group) if key in left), key=self._order
                )
                causes += (
                    [self._cause(_diagnosis(group._replace(findings=needing)), group.remedy, clears)]
                    if clears
                    else []
                )
        by_rule: dict[tuple[str, bool], list[Finding]] = {}
        for finding in left.values():
            if remedies := preferred(finding):
                causes.append(self._cause(_by_its_rule([finding]), remedies[0], [finding]))
            else:
                by_rule.setdefault((finding.rule, self._is_unsought(finding)), []).append(finding)
        causes += [self._cause(_by_its_rule(findings), None, findings) for findings in by_rule.values()]
        return sorted(
            causes,
            key=lambda each: (
                self._gravity(each.clears[0])[:2],
                each.remedy is None and self._is_unsought(each.clears[0]),
                -len(each.clears),
                self._order(each.clears[0]),
            ),
        )

    def _is_unsought(self, finding: Finding) -> bool:
        """Those for which no remedy was sought are many, and would crowd out the causes that have one."""
        return finding.remedies == (NOT_SEARCHED,) or (
            not finding.remedies and finding.rule in self._remedied
        )

    def _order(self, finding: Finding) -> tuple[object, ...]:
        return self._gravity(finding), finding.key

    def _cause(self, text: Text, remedy: Remedy | None, clears: list[Finding]) -> Cause:
        return Cause(CONSEQUENCES[self._ranks[clears[0].rule]], text, remedy, tuple(clears))

    def _clears(self, group: Group) -> set[_Key]:
        """Where it was not tried, or a rule is too slow to try, a finding's own remedy must do."""
        if group.remedy.key not in self._cleared:
            return {each.key for each in group.findings}
        if group.remedy.key in self._tried_slowly:
            return self._cleared[group.remedy.key]
        quick = {bound.info.id for bound in self._quick}
        return self._cleared[group.remedy.key] | {
            each.key for each in group.findings if each.rule not in quick
        }

    def _try_slowly(self, remedy: Remedy) -> None:
        if remedy.key in self._cleared:
            self._tried_slowly.add(remedy.key)
            self._run(self._slow, remedy, changed(self._ctx, remedy.changes))

    def _try(self, remedy: Remedy) -> None:
        if self._tries > 0 and remedy.key not in self._cleared:
            self._tries -= 1
            self._run(self._quick, remedy, changed(self._ctx, remedy.changes).with_surges_of(self._ctx))

    def _run(self, rules: Sequence[BoundRule], remedy: Remedy, ctx: Context) -> None:
        """Notes what the remedy clears and breaks, of some rules."""
        findings = (each for bound in rules for each in run_rule(bound, ctx, remedies=False))
        after = {each.key: each for each in findings if each.status not in ("pass", "not_applicable")}
        # A rule that can no longer list its elements has not cleared them.
        halted = {
            each.rule
            for each in after.values()
            if each.kind == "network" and each.status in ("not_checked", "error")
        }
        ids = {bound.info.id for bound in rules} - halted
        cleared = {each.key for each in self._broken if each.rule in ids} - after.keys()
        self._cleared.setdefault(remedy.key, set()).update(cleared)
        failing = [each for key, each in after.items() if each.status == "fail" and key not in self._failed]
        if failing:
            broken = (*self.side_effects.get(remedy.key, ()), *failing)
            self.side_effects[remedy.key] = tuple(sorted(broken, key=self._order))

    @cached_property
    def _failed(self) -> set[_Key]:
        findings = (each for summary in self._summaries for each in summary.findings)
        return {each.key for each in findings if each.status in ("fail", "waived")}


def _by_its_rule(findings: Sequence[Finding]) -> Text:
    names = tuple(say("subject.network") if each.kind == "network" else each.subject for each in findings)
    key = "cause.rule-alone" if all(each.kind == "network" for each in findings) else "cause.rule"
    return say(key, rule=say(f"{findings[0].rule}.title"), subjects=names)


def _diagnosis(group: Group) -> Text:
    if (kind := _DIAGNOSED.get(group.move[1:])) is None or "anchor_defaults" in group.move.records[0]:
        return _by_its_rule([each for each in group.findings if each.rule == group.findings[0].rule])
    owners = tuple(_owner(record, group) for record in group.move.records)
    return say(f"cause.{kind}", owner=owners)


def _owner(record: tuple[str | int, ...], group: Group) -> object:
    if kind := next((kind for kind in FARM_KINDS if kind.key == record[0]), None):
        return say(f"cause.{record[-1]}-of", field=record[1]) if record[-1] in kind.pipes else record[1]
    return group.findings[0].subject if isinstance(record[-1], int) else record[-1]
