"""What became of each clause of the source texts."""

from collections.abc import Mapping, Sequence

from schemas.design import Design
from schemas.finding import Status
from schemas.network_kind import NETWORK
from schemas.pack import ClauseEntry, concerns
from schemas.result import ClauseCoverage, RuleSummary
from schemas.text import Text, say

_CHECKED: tuple[Status, ...] = ("fail", "warn", "waived", "pass")


def clause_coverage(
    clauses: Mapping[str, ClauseEntry], summaries: Sequence[RuleSummary], design: Design
) -> tuple[ClauseCoverage, ...]:
    """A clause counts as checked only if no element of any of its rules was left out.

    The clauses on a kind of works beyond the hydrant are listed only for a design that has such works.
    """
    ran = {summary.info.id: summary for summary in summaries}
    gaps = {rule_id: _gaps(summary) for rule_id, summary in ran.items()}
    rows = []
    for clause, entry in clauses.items():
        counts = [ran[rule_id].counts for rule_id in entry.rules if rule_id in ran]
        outcome = next((status for status in _CHECKED if any(each[status] for each in counts)), None)
        reasons: dict[str, Text] = {"": say("gap.no-text")} if entry.unavailable else {}
        for rule_id in entry.rules:
            reasons |= gaps.get(rule_id, {rule_id: say("gap.switched-off", rule=rule_id)})
        applies = concerns(entry.about, design)
        row = ClauseCoverage(clause, "not_applicable", entry.rules, None, (), False, applies)
        if applies:
            row = row._replace(outcome=outcome, reasons=tuple(reasons.values()), judgement=entry.judgement)
            if reasons:
                row = row._replace(status="not_checked")
            elif outcome:
                row = row._replace(status="checked")
            elif entry.judgement:
                row = row._replace(status="judgement")
        if applies or entry.about == NETWORK.key:
            rows.append(row)
    return tuple(rows)


def _gaps(summary: RuleSummary) -> dict[str, Text]:
    """One reason for each missing key, however many elements lack it."""
    found: dict[str, Text] = {}
    for finding in summary.findings if summary.counts["not_checked"] or summary.counts["error"] else ():
        if finding.status in ("not_checked", "error") and finding.note:
            found.setdefault(str(finding.note.params.get("key", finding.note.key)), finding.note)
    return found
