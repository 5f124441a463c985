"""The part of a plan that changes what gets built: sizes, classes, protection and then the other stages."""

import math
from collections.abc import Callable, Sequence
from itertools import count, groupby
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.plan.blame import blamed_pipes, blamed_steps
from auditor.engine.plan.classes import ClassNeeds
from auditor.engine.plan.judging import Findings, Judge
from auditor.engine.plan.reasons import sizing_steps
from auditor.engine.plan.stages import Draft, Stages
from auditor.remedies.kinds import is_built, states_a_class
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing import Sized, Sizer
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from schemas.finding import Finding, Remedy
from schemas.remarks import FindingKey, Step
from schemas.text import Text, say

_MOST_SIZINGS, _MOST_SWEEPS, _ROUNDS_OF_BLAME = 12, 3, 5


class Effort(NamedTuple):
    work: float
    """In the units of a budget. Once half is spent, what does harm is simply given up."""
    for_remedies: float | None = None
    adds_anchors: bool = False
    """Fittings that lack an anchor get one, though no remark asks for it."""


class Built(NamedTuple):
    draft: Draft
    findings: Findings
    sized: Sized | None


class Builder:
    """Whatever harms a check is ruled out, and the plan is made again, until an audit finds no harm."""

    def __init__(
        self, base: Context, judge: Judge, budget: Budget, effort: Effort, report: Callable[[Text], None]
    ) -> None:
        self._base, self._judge, self._budget, self._effort, self._report = (
            base,
            judge,
            budget,
            effort,
            report,
        )
        self.stages, self.classes = Stages(judge, budget, effort.for_remedies), ClassNeeds()
        self.demands = Demands(
            {each.subject for each in judge.judged("wider")},
            {each.subject for each in judge.judged("narrower")},
            {(each.kind, each.subject) for each in judge.judged("pressure")},
        )
        # A narrower pipe gives pressure away, so some hydrant's pressure must be judged.
        self.demands.may_narrow = any(kind == "node" for kind, _ in self.demands.with_pressure)
        ways = {judge.summaries[rule].info.mended_by for rule, _, _ in judge.to_mend}
        self._has_sizes_to_mend = not ways.isdisjoint(
            {"wider", "pressure", *["narrower"] * self.demands.may_narrow}
        )
        self._may_size = base.design.network is not None
        self._sizer: Sizer | None = None
        self._has_started_again = False
        self._protection: tuple[Step, ...] = ()
        self.would_break: dict[FindingKey, Finding] = {}
        """By each finding whose mending was given up: what that would have broken."""

    def build(self, unsimulated: Sequence[Finding]) -> Built:
        """`unsimulated` has the failures of the rules that are too slow to be run again."""
        if self._may_size:
            # A surge says nothing of the class until the sizes are settled. A static pressure does.
            static = {bound.info.id for bound in self._judge.mended_by("class") if not bound.rule.slow}
            found = (
                each for each in self._judge.before.values() if each.rule in static and each.kind == "pipe"
            )
            self.classes.learn(filter(self._judge.is_open, found), self._base.network.pipes)
            self.classes.learn(filter(self._has_no_simple_surge, unsimulated), self._base.network.pipes)
        for attempt in count():
            built = self._attempt()
            if not (harm := [*filter(self._is_veto(built), built.findings.values())]):
                return built
            self._report(say("plan.again", count=len(harm)))
            is_patient = attempt < _ROUNDS_OF_BLAME and self._budget.spent < self._budget.left
            if not (is_patient and self._rule_out(harm, built)) and not self._retreat(harm[0], built):
                break
        return Built(Draft(self._base), self._judge.before, None)

    def _has_no_simple_surge(self, finding: Finding) -> bool:
        """Where only a simulation can judge a pipe, the old one stands in for a new one."""
        network = self._base.network
        if finding.kind != "pipe" or self._judge.summaries[finding.rule].info.mended_by != "class":
            return False
        return bool(network.looped) or not known(self._base.surge.holds_for, network.pipes[finding.subject])

    def _is_veto(self, built: Built) -> Callable[[Finding], bool]:
        """A new warning stops no mending, except a narrower pipe, which gives pressure away."""
        narrowed = built.sized.narrowed if built.sized else ()

        def is_veto(finding: Finding) -> bool:
            if self._judge.is_new_warning(finding) and self._judge.infos[finding.rule].consequence == "water":
                return bool(narrowed and blamed_pipes(finding, narrowed, self._base))
            return self._judge.is_harm(finding)

        return is_veto

    def _attempt(self) -> Built:
        """Each stage may show that some pipes need a higher class, and the sizing then begins again."""
        for _ in range(_MOST_SIZINGS):
            sized = self._sized()
            steps = sizing_steps(sized, self._judge, self.classes) if sized else ()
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
        self.demands.least_class = self.classes.least
        if not (self._may_size and (self._has_sizes_to_mend or self.demands.least_class)):
            return None
        self._report(say("plan.sizing"))
        self._sizer = self._sizer or Sizer(self._base, self._budget)
        return self._sizer.run(self.demands)

    def _learns(self, draft: Draft, *, slow: bool) -> bool:
        """Run the quick rules of class, or the slow ones. Return whether the classes needed have changed."""
        if not self._may_size:
            return False
        judge, pipes = self._judge, draft.ctx.network.pipes
        findings = judge.run(draft.ctx, [each for each in judge.mended_by("class") if each.rule.slow == slow])
        self.classes.learn(
            [each for each in findings.values() if judge.counts(each) and judge.is_open(each)], pipes
        )
        asked, least = self.demands.least_class, self.classes.least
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

    def _rule_out(self, harm: Sequence[Finding], built: Built) -> bool:
        """Bar what is nearest to each harm. Return False if nothing could be blamed."""
        remedied, barred = [step for step in built.draft.steps if step.text], False
        steered = {*self.demands.keep_their_way}
        for finding in harm:
            own = [
                step for step in blamed_steps(finding, remedied, self._base) if step.reason.key != finding.key
            ]
            self.stages.refuse(own)
            self._protection = tuple(step for step in self._protection if step not in own)
            names = set[str]() if own or not built.sized else self._bar_sizes(finding, built.sized, steered)
            sizes = (step for step in built.draft.steps if not step.text and step.changes[0].path[2] in names)
            self.would_break |= {step.reason.key: finding for step in (*own, *sizes)}
            barred |= bool(own or names)
        return barred

    def _bar_sizes(self, harmed: Finding, sized: Sized, steered: set[str]) -> set[str]:
        is_looped = harmed.kind == "pipe" and harmed.subject in self._base.network.looped
        is_of_flow = self._judge.infos[harmed.rule].mended_by in ("narrower", "other")
        if is_looped and is_of_flow and harmed.subject not in steered:
            self.demands.keep_their_way.add(harmed.subject)
            return {harmed.subject}
        if is_looped and is_of_flow and self._sizer and not self._has_started_again:
            self._sizer.start_again()
            self._has_started_again = True
            return {harmed.subject}
        if names := blamed_pipes(harmed, sized.narrowed, self._base):
            self.demands.not_narrower |= names
        elif names := blamed_pipes(harmed, sized.widened, self._base):
            for name in names:
                self.demands.banned.setdefault(name, set()).add(sized.stocks[name].diameter)
        else:
            names = blamed_pipes(harmed, sized.stocks, self._base)
            for key in self.classes.asking_for(names):
                self.classes.give_up(key)
                self.would_break[key] = harmed
            return names
        self.classes.forget({harmed.key, *self.classes.asking_for(names)} - self._judge.to_mend)
        return names

    def _retreat(self, harmed: Finding, built: Built) -> bool:
        """Give up all narrowing, then all widening, then all classes. Return False once that is done."""
        sized = built.sized
        self.classes.forget(set(self.classes.keys) - self._judge.to_mend)
        if sized and sized.narrowed and self.demands.may_narrow:
            self.demands.may_narrow, names = False, sized.narrowed
        elif sized and sized.widened and self.demands.may_widen:
            self.demands.may_widen, names = False, sized.widened
        elif sized:
            self._may_size, self._protection, names = False, (), {*sized.stocks}
        else:
            self.would_break |= {step.reason.key: harmed for step in built.draft.steps}
            return False
        sizes = (step for step in built.draft.steps if not step.text and step.changes[0].path[2] in names)
        self.would_break |= {step.reason.key: harmed for step in sizes}
        return True


def _stage_of(bound: BoundRule) -> float:
    return bound.info.remark.order if bound.info.remark else math.inf
