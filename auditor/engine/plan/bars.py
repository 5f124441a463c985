"""Finds what a draft of a plan has harmed, and bars the changes that did it."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.plan.blame import blamed_pipes, blamed_steps
from auditor.engine.plan.classes import ClassNeeds
from auditor.engine.plan.judging import Findings, Judge
from auditor.engine.plan.stages import Draft, Stages
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing import Sized
from auditor.study.common.missing_data import known
from schemas.design import FARM_KINDS
from schemas.finding import Finding
from schemas.remarks import FindingKey, Step

_NO_LOSS_M = 0.01


class Built(NamedTuple):
    draft: Draft
    findings: Findings
    sized: Sized | None

    def sizing(self, pipes: Collection[str]) -> list[Step]:
        """Return the steps that give some pipes another size or class."""
        return [step for step in self.draft.steps if not step.text and step.changes[0].path[2] in pipes]


class Bars:
    """It holds what the sizes must achieve, and what they may no longer do."""

    def __init__(self, base: Context, judge: Judge, stages: Stages) -> None:
        self._base, self._judge, self._stages = base, judge, stages
        pressures = {(each.kind, each.subject) for each in judge.judged("pressure")}
        self.demands = Demands(
            {each.subject for each in judge.judged("wider")},
            {each.subject for each in judge.judged("narrower")},
            pressures,
            # A narrower pipe gives pressure away, so some hydrant's pressure must be judged.
            may_narrow=any(kind == "node" for kind, _ in pressures),
        )
        self.classes = ClassNeeds()
        self.may_size = base.design.network is not None
        self.would_break: dict[FindingKey, Finding] = {}
        """By each finding whose mending was given up: what that would have harmed."""
        self._has_started_again = self._wants_fresh_start = False

    def take_fresh_start(self) -> bool:
        """Return, once, whether the sizing should forget its last sizes."""
        wanted, self._wants_fresh_start = self._wants_fresh_start, False
        return wanted

    def harm_of(self, built: Built) -> list[Finding]:
        return [each for each in built.findings.values() if self._is_harmed(each, built)]

    def _is_harmed(self, finding: Finding, built: Built) -> bool:
        judge, info = self._judge, self._judge.infos[finding.rule]
        if judge.is_new_warning(finding) and info.consequence == "water":
            # A new warning stops no mending, except a narrower pipe, which gives pressure away.
            return bool(built.sized and blamed_pipes(finding, built.sized.narrowed, self._base))
        is_unjudged = (info.mended_by, finding.kind, finding.status) == ("pressure", "node", "not_checked")
        return judge.is_harm(finding) or (is_unjudged and self._loses_pressure(finding, built.draft.ctx))

    def _loses_pressure(self, finding: Finding, ctx: Context) -> bool:
        before, after = (
            known(each.network.supply_pressure, each.network.nodes[finding.subject])
            for each in (self._base, ctx)
        )
        return before is not None and after is not None and after < before - _NO_LOSS_M

    def rule_out(self, harm: Sequence[Finding], built: Built) -> bool:
        """Bar what is nearest to each harm. Return False if nothing could be blamed."""
        remedied, barred = [step for step in built.draft.steps if step.text], False
        steered = {*self.demands.keep_their_way}
        for finding in harm:
            near = [] if self._is_by_sizes(finding, built) else blamed_steps(finding, remedied, self._base)
            own = self._guilty([step for step in near if step.reason.key != finding.key], finding, built)
            self._stages.refuse(own)
            names = set[str]() if own or not built.sized else self._bar_sizes(finding, built.sized, steered)
            self.would_break |= {step.reason.key: finding for step in (*own, *built.sizing(names))}
            barred |= bool(own or names)
        return barred

    def _is_by_sizes(self, harmed: Finding, built: Built) -> bool:
        """Return whether the new sizes alone do this harm, so that no fitting is to blame."""
        return bool(built.sized and built.sized.stocks and self._recurs(harmed, built.sized.ctx, built))

    def _guilty(self, steps: list[Step], harmed: Finding, built: Built) -> list[Step]:
        """Of the changes to works beyond a hydrant, return those that do the harm alone, or else all."""
        if len(steps) < 2 or all(kind.name != harmed.kind for kind in FARM_KINDS):
            return steps
        alone = (step for step in steps if step.changes[0].path[0] != "network")
        return [
            step for step in alone if self._recurs(harmed, self._base.changed(step.changes), built)
        ] or steps

    def _recurs(self, harmed: Finding, ctx: Context, built: Built) -> bool:
        rules = [bound for bound in self._judge.rules if bound.info.id == harmed.rule]
        found = self._judge.run(ctx, rules).get(harmed.key)
        return found is not None and self._is_harmed(found, built)

    def _bar_sizes(self, harmed: Finding, sized: Sized, steered: set[str]) -> set[str]:
        """A pipe of a loop is first steered, and then sized afresh. After that, sizes near it are barred."""
        is_looped = harmed.kind == "pipe" and harmed.subject in self._base.network.looped
        is_of_flow = self._judge.infos[harmed.rule].mended_by in ("narrower", "other")
        if is_looped and is_of_flow and harmed.subject not in steered:
            self.demands.keep_their_way.add(harmed.subject)
            return {harmed.subject}
        if is_looped and is_of_flow and not self._has_started_again:
            self._has_started_again = self._wants_fresh_start = True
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

    def retreat(self, harmed: Finding, built: Built) -> bool:
        """Give up all narrowing, then all widening, then all classes. Return False once that is done."""
        sized = built.sized
        self.classes.forget(set(self.classes.keys) - self._judge.to_mend)
        if sized and sized.narrowed and self.demands.may_narrow:
            self.demands.may_narrow, names = False, sized.narrowed
        elif sized and sized.widened and self.demands.may_widen:
            self.demands.may_widen, names = False, sized.widened
        elif sized:
            self.may_size, names = False, {*sized.stocks}
        else:
            self.would_break |= {step.reason.key: harmed for step in built.draft.steps}
            return False
        self.would_break |= {step.reason.key: harmed for step in built.sizing(names)}
        return True
