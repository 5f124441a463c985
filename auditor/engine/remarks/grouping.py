"""Decides which findings make one remark, and the order of the remarks. It reads nothing of the plan."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from auditor.engine.remarks.places import Places
from auditor.remedies.kinds import move_of
from schemas.design import Design
from schemas.finding import Finding, Remedy
from schemas.pack import CONSEQUENCES, Consequence, RemarkKind
from schemas.result import Cause, RuleInfo, RuleSummary

FEW_FINDINGS = 100
"""Up to this many broken findings are grouped by their causes. More are grouped by kind alone."""
_MOST_REMARKS = 12
_MOST_STRETCHES = 3
"""A fault in more separate stretches than this is a fault of the whole design."""
_AFTER_ALL_KINDS = 1_000_000


class Group(NamedTuple):
    lead: RuleInfo
    """The rule that says best what is wrong."""
    faults: list[Finding]
    side_effects: list[Finding]

    @property
    def kind(self) -> RemarkKind:
        return kind_of(self.lead)

    @property
    def is_basis(self) -> bool:
        return self.lead.mended_by == "basis"

    @property
    def fails(self) -> bool:
        return any(each.status == "fail" for each in (*self.faults, *self.side_effects))

    @property
    def consequence(self) -> Consequence:
        return self.kind.consequence or self.lead.consequence


def kind_of(info: RuleInfo) -> RemarkKind:
    """A rule that the pack puts in no kind is a kind of its own."""
    return info.remark or RemarkKind(info.id, _AFTER_ALL_KINDS)


def has_few_broken(summaries: Iterable[RuleSummary]) -> bool:
    """Return whether the remarks need the causes, and so a remedy for every broken finding."""
    return sum(each.counts["fail"] + each.counts["warn"] for each in summaries) <= FEW_FINDINGS


def group_findings(
    summaries: Sequence[RuleSummary], causes: Sequence[Cause], design: Design, places: Places
) -> list[Group]:
    """Return the groups in the order of their remarks."""
    infos = {each.info.id: each.info for each in summaries}
    order = {rule_id: at for at, rule_id in enumerate(infos)}
    if causes and has_few_broken(summaries):
        parts = _join_neighbours(_by_cause(causes, infos, order, design), design, places)
    else:
        parts = _by_kind(summaries)
    groups = [_joined(each, order) for each in parts]
    return sorted(
        groups,
        key=lambda group: (
            not group.is_basis,
            not group.fails,
            CONSEQUENCES.index(group.consequence),
            group.kind.order,
            order[group.lead.id],
        ),
    )


def _by_kind(summaries: Sequence[RuleSummary]) -> list[list[Group]]:
    found: dict[str, list[Group]] = {}
    for info, _, counts, findings in summaries:
        if counts["fail"] or counts["warn"]:
            broken = [each for each in findings if each.status in ("fail", "warn")]
            found.setdefault(kind_of(info).name, []).append(Group(info, broken, []))
    return [*found.values()]


def _joined(groups: Sequence[Group], order: Mapping[str, int]) -> Group:
    """A rule that fails leads before one that warns, and otherwise the first in the pack."""
    first = min(groups, key=lambda each: (not each.fails, order[each.lead.id]))
    return Group(
        first.lead,
        [finding for each in groups for finding in each.faults],
        [finding for each in groups for finding in each.side_effects],
    )


def _by_cause(
    causes: Sequence[Cause], infos: Mapping[str, RuleInfo], order: Mapping[str, int], design: Design
) -> list[tuple[Group, Remedy | None]]:
    found: list[tuple[Group, Remedy | None]] = []
    for cause in causes:
        # A fault of the basis is never the side effect of something else.
        basis = [each for each in cause.clears if infos[each.rule].mended_by == "basis"]
        found += [(Group(infos[each.rule], [each], []), None) for each in basis]
        if others := [each for each in cause.clears if each not in basis]:
            lead = min(
                cause.clears,
                key=lambda each: (
                    _distance_from(cause.remedy, each, design),
                    each.status != "fail",
                    kind_of(infos[each.rule]).order,
                    order[each.rule],
                ),
            )
            faults = [each for each in others if each.rule == lead.rule]
            side_effects = [each for each in others if each.rule != lead.rule]
            found.append((Group(infos[lead.rule], faults, side_effects), cause.remedy))
    return found


def _distance_from(remedy: Remedy | None, finding: Finding, design: Design) -> tuple[bool, bool]:
    """The nearest finding asks for this move or a part of it, and lies on a record that it changes."""
    if remedy is None:
        return False, False
    move = move_of(remedy, design)
    own = (move_of(each, design) for each in finding.remedies if each.changes)
    asks = any(each[1:] == move[1:] and {*each.records} <= {*move.records} for each in own)
    return not asks, not any(finding.subject in record for record in move.records)


def _ties(group: Group, remedy: Remedy | None, design: Design, places: Places) -> set[Hashable]:
    """Two causes of one kind are one thing to put right if they have a tie in common."""
    if group.is_basis:
        return {"basis"}
    move = move_of(remedy, design) if remedy else None
    pipes = {each.subject for each in group.faults if each.kind == "pipe"}
    pipes |= {str(each[2]) for each in (move.records if move else ()) if each[1:-1] == ("pipes",)}
    if not pipes or group.consequence == "paperwork":
        # One kind of fitting or one figure, wherever it stands; or one element, whatever is wrong with it.
        elements = {(each.kind, each.subject) for each in group.faults}
        return {("rule", group.lead.id), *([("key", move.key)] if move else ()), *elements}
    nodes = {each.subject for each in group.faults if each.kind == "node"}
    return {("node", name) for name in nodes.union(*map(places.ends_of, pipes))}


def _join_neighbours(
    causes: Sequence[tuple[Group, Remedy | None]], design: Design, places: Places
) -> list[list[Group]]:
    parts: list[tuple[set[Hashable], list[Group]]] = []
    for group, remedy in causes:
        ties: set[Hashable] = {(group.kind.name, each) for each in _ties(group, remedy, design, places)}
        touching = [part for part in parts if not ties.isdisjoint(part[0])]
        parts = [part for part in parts if ties.isdisjoint(part[0])]
        members = [member for _, groups in touching for member in groups]
        parts.append((ties.union(*(each for each, _ in touching)), [*members, group]))
    return _few_enough([groups for _, groups in parts])


def _few_enough(parts: list[list[Group]]) -> list[list[Group]]:
    """Join all the parts of the most scattered kind, again and again."""
    for kind, count in Counter(part[0].kind.name for part in parts).most_common():
        if count > _MOST_STRETCHES or len(parts) > _MOST_REMARKS:
            whole = [group for part in parts if part[0].kind.name == kind for group in part]
            parts = [*(part for part in parts if part[0].kind.name != kind), whole]
    return parts
