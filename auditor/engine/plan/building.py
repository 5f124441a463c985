"""The part of a plan that changes what gets built: sizes, classes, protection and then the other stages."""

import math
from collections.abc import Callable, Sequence
from itertools import count, groupby
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.plan.bars import Bars, Built
from auditor.engine.plan.judging import Judge
from auditor.engine.plan.reasons import sizing_steps
from auditor.engine.plan.stages import Draft, Stages
from auditor.remedies.kinds import is_built, states_a_class
from auditor.remedies.loop_sizing import sizer_for
from auditor.remedies.sizing import Sized, Sizer
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from schemas.finding import Finding, Remedy
from schemas.remarks import Step
from schemas.text import Text, say

_MOST_SIZINGS, _MOST_SWEEPS, _ROUNDS_OF_BLAME = 12, 3, 5


class Effort(NamedTuple):
    work: float
    """In the units of a budget. Once half is spent, what does harm is simply given up."""
    for_remedies: float | None = None
    adds_anchors: bool = False
    """Fittings that lack an anchor get one, though no remark asks for it."""


class Builder:
    """Whatever harms a check is ruled out, and the plan is made again, until an audit finds no harm."""

    def __init__(
        self, base: Context, judge: Judge, budget: Budget, effort: Effort, report: Callable[[Text], None]
    ) -> None:
        self._base, self._judge, self._budget = base, judge, budget
        self._effort, self._report = effort, report
        self.stages = Stages(judge, budget, effort.for_remedies)
        self.bars = Bars(base, judge, self.stages)
        ways = {judge.summaries[rule].info.mended_by for rule, _, _ in judge.to_mend}
        sized = {"wider", "pressure", *["narrower"] * self.bars.demands.may_narrow}
        self._has_sizes_to_mend = not ways.isdisjoint(sized)
        self._sizer: Sizer | None = None
        self._protection: tuple[Step, ...] = ()

    def build(self, unsimulated: Sequence[Finding]) -> Built:
        """`unsimulated` has the failures of the rules that are too slow to be run again."""
        if self.bars.may_size:
            # A surge says nothing of the class until the sizes are settled. A static pressure does.
            static = {bound.info.id for bound in self._judge.mended_by("class") if not bound.rule.slow}
            found = (
                each for each in self._judge.before.values() if each.rule in static and each.kind == "pipe"
            )
            self.bars.classes.learn(filter(self._judge.is_open, found), self._base.network.pipes)
            self.bars.classes.learn(filter(self._has_no_simple_surge, unsimulated), self._base.network.pipes)
        for attempt in count():
            built = self._attempt()
            if not (harm := self.bars.harm_of(built)):
                return built
            self._report(say("plan.again", count=len(harm)))
            is_patient = attempt < _ROUNDS_OF_BLAME and self._budget.spent < self._budget.left
            if not (is_patient and self.bars.rule_out(harm, built)) and not self.bars.retreat(harm[0], built):
                break
            kept = (step for step in self._protection if not self.stages.is_refused(step))
            self._protection = tuple(kept) if self.bars.may_size else ()
            self._sizer = None if self.bars.take_fresh_start() else self._sizer
        return Built(Draft(self._base), self._judge.before, None)

    def _has_no_simple_surge(self, finding: Finding) -> bool:
        """Where only a simulation can judge a pipe, the old one stands in for a new one."""
        network = self._base.network
        if finding.kind != "pipe" or self._judge.summaries[finding.rule].info.mended_by != "class":
            return False
        return bool(network.looped) or not known(self._base.surge.holds_for, network.pipes[finding.subject])

    def _attempt(self) -> Built:
        """Each stage may show that some pipes need a higher class, and the sizing then begins again."""
        for _ in range(_MOST_SIZINGS):
            sized = self._sized()
            steps = sizing_steps(sized, self._judge, self.bars.classes) if sized else ()
            draft = Draft(sized.ctx if sized else self._base, steps).with_steps(
                self._protection, self._budget
            )
            if self._learns(draft, slow=False):
                continue
            self._report(say("plan.surges"))
            rules = self._judge.mended_by("protection")
            draft = self.stages.mend(draft, rules, self._is_wanted, self._is_allowed)
            self._protection = draft.steps[len(steps) :]
            if self._learns(draft, slow=True):
                continue
            self._report(say("plan.fittings"))
            if not self._learns(draft := self._other_stages(draft), slow=False):
                break
        return Built(draft, self._judge.run(draft.ctx, self._judge.rules), sized)

    def _sized(self) -> Sized | None:
        self.bars.demands.least_class = self.bars.classes.least
        if not (self.bars.may_size and (self._has_sizes_to_mend or self.bars.demands.least_class)):
            return None
        self._report(say("plan.sizing"))
        self._sizer = self._sizer or sizer_for(self._base, self._budget)
        return self._sizer.run(self.bars.demands)

    def _learns(self, draft: Draft, *, slow: bool) -> bool:
        """Run the quick rules of class, or the slow ones. Return whether the classes needed have changed."""
        if not self.bars.may_size:
            return False
        judge, pipes = self._judge, draft.ctx.network.pipes
        findings = judge.run(draft.ctx, [each for each in judge.mended_by("class") if each.rule.slow == slow])
        self.bars.classes.learn(
            [each for each in findings.values() if judge.counts(each) and judge.is_open(each)], pipes
        )
        asked, least = self.bars.demands.least_class, self.bars.classes.least
        return any(name not in least or least[name] < asked[name] for name in asked) or any(
            (pipes[name].class_atm or 0) < atm != asked.get(name) for name, atm in least.items()
        )

    def _other_stages(self, draft: Draft) -> Draft:
        """A later stage may call for more of an earlier one, as closer sprinklers do for a wider lateral."""
        rules = sorted(self._judge.mended_by("other"), key=_stage_of)
        for _ in range(_MOST_SWEEPS):
            before = draft
            for _, stage in groupby(rules, _stage_of):
                draft = self.stages.mend(draft, [*stage], self._is_wanted, self._is_allowed)
            if draft is before:
                break
        return draft

    def _is_wanted(self, finding: Finding) -> bool:
        return self._judge.is_open(finding) or (
            self._effort.adds_anchors and finding.missing_key == "anchors"
        )

    def _is_allowed(self, finding: Finding, remedy: Remedy) -> bool:
        """A figure that the designer declared follows the change that has outdated it."""
        keys = [str(path[-1]) for path, _ in remedy.changes]
        if all(key.startswith("declared_") for key in keys):
            return self._judge.is_harm(finding) or self._judge.is_new_warning(finding)
        return is_built(remedy) and not states_a_class(remedy, self._base.design)


def _stage_of(bound: BoundRule) -> float:
    return bound.info.remark.order if bound.info.remark else math.inf
