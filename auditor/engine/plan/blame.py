"""Finds the changes that are most likely to have harmed a finding."""

from collections.abc import Collection, Iterator, Sequence

from auditor.authoring.context import Context
from schemas.design import FARM_KINDS, farm_works
from schemas.finding import Finding
from schemas.remarks import Step


def place_of(finding: Finding, ctx: Context) -> tuple[str, str]:
    """Return the kind and id of where it lies in the network. Works beyond a hydrant lie at that hydrant."""
    kind, name = finding.site or (finding.kind, finding.subject)
    if any(kind == farm.name for farm in FARM_KINDS):
        return "node", next((works.hydrant or "" for works in farm_works(ctx.design) if works.id == name), "")
    return kind, name


def suspects(finding: Finding, ctx: Context) -> Iterator[set[str]]:
    """Yield the pipes at the finding's place, then those beside them, then those on the way to it."""
    network, (kind, name) = ctx.network, place_of(finding, ctx)
    places = {breach.at for breach in finding.breaches if breach.at} | ({name} if kind == "pipe" else set())
    yield places & network.pipes.keys()
    if kind == "pipe" and name in network.pipes:
        nodes = [*network.link(network.pipes[name])[1:]]
    else:
        nodes = [name] if kind != "pipe" and name in network.nodes else []
    yield {link.id for node in nodes for link in network.links_at[node]}
    on_the_way = set()
    while nodes and (link := network.tree.feeder.get(nodes[-1])):
        on_the_way.add(link.id)
        nodes[-1] = link.upstream
    yield on_the_way


def blamed_pipes(finding: Finding, changed: Collection[str], ctx: Context) -> set[str]:
    return next(filter(None, (each.intersection(changed) for each in suspects(finding, ctx))), set())


def blamed_steps(finding: Finding, steps: Sequence[Step], ctx: Context) -> list[Step]:
    """Return the steps that change the finding's own element, an end of its pipe, or that pipe's test."""
    kind, name = finding.site or (finding.kind, finding.subject)
    names = {finding.subject, name}
    if kind == "pipe" and ctx.design.network and (pipe := ctx.network.pipes.get(name)):
        names |= {pipe.from_node, pipe.to_node}
        tests = ctx.network.network.pressure_tests
        names |= {each.id for each in tests.sections if name in each.pipes} or {"factor"}
        names |= {each.id for each in tests.large}
    return [step for step in steps if any(not names.isdisjoint(path) for path, _ in step.changes)]
