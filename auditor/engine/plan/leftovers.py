"""Says why a plan leaves a failure."""

from collections.abc import Iterator, Sequence

from auditor.engine.plan.bars import Bars, Built
from auditor.engine.plan.judging import Findings, Judge
from auditor.hydraulics.catalogue import has_class_by_wall
from auditor.remedies.sizing import Sized
from schemas.finding import Finding
from schemas.remarks import FindingKey
from schemas.text import Text, say


def why_left(
    findings: Findings, unsimulated: Sequence[Finding], judge: Judge, bars: Bars, built: Built
) -> Iterator[tuple[FindingKey, Text]]:
    for key, finding in findings.items():
        if key in judge.to_mend and judge.counts(finding):
            yield key, _why(finding, judge, bars, built)
    asking = set(bars.classes.keys) - bars.classes.hopeless
    classed = {step.changes[0].path[2] for step in built.draft.steps if not step.text}
    for finding in unsimulated:
        if finding.key not in asking and not (finding.kind == "pipe" and finding.subject in classed):
            yield finding.key, say("plan.not-simulated")


def _why(finding: Finding, judge: Judge, bars: Bars, built: Built) -> Text:
    way, sized = judge.infos[finding.rule].mended_by, built.sized
    had_every_size = bars.demands.may_widen and not bars.demands.banned
    if sized and way == "pressure" and had_every_size and _is_out_of_reach(finding, sized):
        return say("plan.no-head")
    if harmed := bars.would_break.get(finding.key):
        subject = say("subject.network") if harmed.kind == "network" else harmed.subject
        return say("plan.would-break", rule=say(f"{harmed.rule}.title"), subject=subject)
    if way == "narrower" and not any(kind == "node" for kind, _ in bars.demands.with_pressure):
        return say("plan.unknown-pressure")
    if way == "class" and finding.key in bars.classes.hopeless:
        pipes = built.draft.ctx.network.pipes
        places = (pipes.get(each.at or finding.subject) for each in finding.breaches)
        is_stated = any(pipe and not has_class_by_wall(pipe.material) for pipe in places)
        return say("plan.class-on-word" if is_stated else "plan.no-class")
    if sized is None or way in ("basis", "pressure", "protection", "other"):
        return say("plan.no-change")
    if finding.kind != "pipe" or finding.subject in sized.obstacles.no_size:
        return say("plan.no-class" if way == "class" else "plan.no-size")
    if not sized.ctx.network.has_fixed_flow(sized.ctx.network.pipes[finding.subject]):
        return say("plan.in-a-loop")
    is_judged = all(
        ("node", each.id) in bars.demands.with_pressure
        for each in sized.ctx.network.nodes.values()
        if each.is_hydrant
    )
    return say("plan.costs-pressure" if is_judged else "plan.unknown-pressure")


def _is_out_of_reach(finding: Finding, sized: Sized) -> bool:
    """Return whether the widest sizes leave a hydrant short, or any point of a pipe."""
    names = [finding.subject]
    if finding.kind == "pipe":
        names += sized.ctx.network.link(sized.ctx.network.pipes[finding.subject])[1:]
    return any(name in sized.obstacles.out_of_reach for name in names)
