"""Makes the remarks of an audit."""

from collections.abc import Sequence

from auditor.authoring.context import Context
from schemas.annexes import Column, Schedule
from schemas.finding import Finding
from schemas.pack import CONSEQUENCES
from schemas.remarks import Plan, Remark
from schemas.result import Cause, RuleInfo, RuleSummary
from schemas.text import Cited, Measure, say

_MOST_NAMED = 4


def make_remarks(
    ctx: Context, summaries: Sequence[RuleSummary], causes: Sequence[Cause], plan: Plan
) -> tuple[Remark, ...]:
    """Return them in their order: the basis first, and then the gravest."""
    infos = {each.info.id: each.info for each in summaries}
    by_kind: dict[str, list[Finding]] = {}
    for info, _, _, findings in summaries:
        if broken := [each for each in findings if each.status in ("fail", "warn")]:
            by_kind.setdefault(info.remark.name if info.remark else info.id, []).extend(broken)
    groups = [(kind, sorted(found, key=lambda each: each.severity)) for kind, found in by_kind.items()]
    groups.sort(key=lambda group: _rank(group[1][0], infos[group[1][0].rule]))
    return tuple(
        _remark(number, kind, found, infos[found[0].rule]) for number, (kind, found) in enumerate(groups, 1)
    )


def _rank(lead: Finding, info: RuleInfo) -> tuple[bool, bool, int]:
    return info.mended_by != "basis", lead.status != "fail", CONSEQUENCES.index(info.consequence)


def _remark(number: int, kind: str, findings: list[Finding], info: RuleInfo) -> Remark:
    lead, rule = findings[0], say(f"{info.id}.title")
    subjects = tuple(dict.fromkeys(each.subject for each in findings))
    message = [say("remark.places", places=subjects[:_MOST_NAMED], count=len(subjects))]
    if lead.value is not None and lead.limit is not None:
        value, limit = Measure(lead.value, lead.unit, lead.limit), Measure(lead.limit, lead.unit, lead.value)
        message.append(say("remark.worst", value=value, limit=limit, clause=Cited(lead.clause)))
    table = Schedule(
        f"remark-{number}",
        say("remark.table", number=number),
        say("remark.title", rule=rule),
        [Column(say(f"remark.column-{name}"), "", decimals) for name, decimals in _COLUMNS],
        [(each.subject, each.value, each.limit) for each in findings],
    )
    sites = (each.site or (each.kind, each.subject) for each in findings)
    return Remark(
        number,
        kind,
        lead.status,
        (info.remark and info.remark.consequence) or info.consequence,
        say("remark.title", rule=rule),
        tuple(message),
        (say("remark.revise"),),
        tuple(dict.fromkeys(each.clause for each in findings if each.clause != "–")),
        tuple(findings),
        table=table if len(subjects) > _MOST_NAMED else None,
        sites=tuple(dict.fromkeys(site for site in sites if site[0] in ("node", "pipe"))),
    )


_COLUMNS = (("place", None), ("value", 2), ("limit", 2))
