"""Tries remedies on the design, to find what each one clears and what it would break."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.running import Only, run_rule
from auditor.study.common.budget import Budget, OutOfBudget
from schemas.finding import Finding, Remedy
from schemas.remarks import FindingKey
from schemas.result import RuleSummary


class Tried(NamedTuple):
    rules: frozenset[str] = frozenset()
    """Those that were run again on the whole of the changed design."""
    cleared: frozenset[FindingKey] = frozenset()
    broken: tuple[Finding, ...] = ()


class Tries:
    def __init__(self, ctx: Context, rules: Sequence[BoundRule], summaries: Sequence[RuleSummary]) -> None:
        self._ctx, self._summaries = ctx, {each.info.id: each for each in summaries}
        # A rule that only warns, and does not warn now, has nothing to clear and nothing to break.
        self.rules = [
            bound
            for bound in rules
            if bound.info.level == "E" or self._summaries[bound.info.id].counts["warn"]
        ]
        if ctx.design.network is None:
            # No remedy adds a network, or another kind of works.
            self.rules = [
                each for each in self.rules if self._summaries[each.info.id].status != "not_applicable"
            ]
        self.found: dict[str, Tried] = {}
        """By the key of each remedy."""

    def on_the_whole(self, remedy: Remedy, budget: Budget, *, slow: bool = False) -> bool:
        """Run the quick rules, or the slow ones. Return False if the budget did not allow it."""
        done = self.found.get(remedy.key, Tried()).rules
        rules = [bound for bound in self.rules if bound.rule.slow == slow and bound.info.id not in done]
        if sum(len(self._summaries[bound.info.id].findings) for bound in rules) > budget.left:
            return False
        for bound, findings in self._run(remedy, rules, budget, None):
            self._note(remedy, findings, bound.info.id)
        return True

    def on_its_pipes(self, remedy: Remedy, budget: Budget) -> None:
        """Check only the pipes that it changes. That is cheap, and shows much of the harm that it can do."""
        pipes = {path[2] for path, _ in remedy.changes if path[:2] == ("network", "pipes") and len(path) > 3}
        if not pipes or remedy.key in self.found:
            return
        rules = [bound for bound in self.rules if bound.info.kind == "pipe" and not bound.rule.slow]
        for _, findings in self._run(remedy, rules, budget, lambda _, name: name in pipes):
            self._note(remedy, findings, None)

    def _run(
        self, remedy: Remedy, rules: Sequence[BoundRule], budget: Budget, only: Only | None
    ) -> Iterator[tuple[BoundRule, list[Finding]]]:
        """A rule that needs more than the budget has left is passed over, and so counts as not tried."""
        if not rules:
            return
        try:
            changed = self._ctx.changed(remedy.changes, budget.part())
        except OutOfBudget:
            return
        for bound in rules:
            with suppress(OutOfBudget):
                yield bound, run_rule(bound, changed, remedies=False, only=only)

    def _note(self, remedy: Remedy, findings: list[Finding], whole_rule: str | None) -> None:
        rules, cleared, broken = self.found.get(remedy.key, Tried())
        left = {each.key: each for each in findings if each.status not in ("pass", "not_applicable")}
        failing = (each for key, each in left.items() if each.status == "fail" and key not in self._failed)
        if whole_rule:
            rules |= {whole_rule}
            # A rule that can no longer list its elements has not cleared them.
            if not any(
                each.kind == "network" and each.status in ("not_checked", "error") for each in findings
            ):
                before = self._summaries[whole_rule].findings
                # A failure that becomes a warning is cleared too: what warns has another cause.
                eased = {key for key, each in left.items() if each.status == "warn"} & self._failed
                cleared |= {each.key for each in before if each.status in ("fail", "warn")} - left.keys()
                cleared |= eased
        self.found[remedy.key] = Tried(rules, cleared, (*broken, *failing))

    @cached_property
    def _failed(self) -> set[FindingKey]:
        findings = (each for summary in self._summaries.values() for each in summary.findings)
        return {each.key for each in findings if each.status in ("fail", "waived")}
