"""Says for which finding each pipe was changed, since the programme sizes them all at once."""

from collections.abc import Iterator

from auditor.engine.plan.blame import place_of
from auditor.engine.plan.classes import ClassNeeds
from auditor.engine.plan.judging import Judge
from auditor.remedies.sizing import Sized
from schemas.finding import Finding
from schemas.pack import Mending
from schemas.remarks import Step


def sizing_steps(sized: Sized, judge: Judge, classes: ClassNeeds) -> tuple[Step, ...]:
    """A pipe's class and its size are two steps, where each has a reason of its own."""
    wider, narrower = ({each.subject: each for each in _open(judge, way)} for way in ("wider", "narrower"))
    stronger = {name: reason for name, (_, reason) in classes.by_pipe.items()}
    short, slow = (_beyond_each_pipe(sized, [*_open(judge, way)]) for way in ("pressure", "narrower"))
    # In a loop, a size may change only because others have moved the flows.
    others = [*_open(judge, "pressure"), *wider.values(), *narrower.values(), *stronger.values()]
    anything = [*others, *(judge.before[key] for key in sorted(judge.to_mend & judge.before.keys()))]
    steps = []
    for name, changes in sized.changes.items():
        if name in sized.narrowed:
            reason = narrower.get(name) or next(iter(narrower.values()), anything[0])
        elif name in sized.widened:
            reason = wider.get(name) or short.get(name) or stronger.get(name) or slow.get(name) or anything[0]
        else:
            reason = stronger.get(name, anything[0])
        for_class = tuple(each for each in changes if each.path[-1] == "class_atm")
        if for_class and stronger.get(name, reason) is not reason:
            steps.append(Step(for_class, stronger[name]))
            changes = tuple(each for each in changes if each not in for_class)
        steps += [Step(changes, reason)] if changes else []
    return tuple(steps)


def _open(judge: Judge, way: Mending) -> Iterator[Finding]:
    return (
        each
        for key, each in judge.before.items()
        if key in judge.to_mend and judge.summaries[each.rule].info.mended_by == way
    )


def _beyond_each_pipe(sized: Sized, findings: list[Finding]) -> dict[str, Finding]:
    """Return for each pipe the worst of the findings that lie beyond it."""
    network, found = sized.ctx.network, dict[str, Finding]()
    for finding in sorted(findings, key=lambda each: each.severity):
        kind, name = place_of(finding, sized.ctx)
        node = network.link(network.pipes[name]).downstream if kind == "pipe" else name
        while (link := network.tree.feeder.get(node)) and link.id not in found:
            found[link.id], node = finding, link.upstream
    return found
