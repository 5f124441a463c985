"""The orders and groups in which every format shows findings."""

from collections.abc import Iterable
from typing import NamedTuple

from reports.wording import Wording
from schemas.finding import STATUSES, Finding, Status
from schemas.pack import CONSEQUENCES
from schemas.result import Result, RuleSummary
from schemas.text import Text

PROBLEMS: tuple[Status, ...] = ("error", "fail", "warn", "waived")
_OF_THE_NETWORK = ("demand.", "water", "pressure_tests", "local_loss", "levels", "prices", "economy")


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: finding.severity)


def problems_by_rule(result: Result) -> list[tuple[RuleSummary, list[Finding]]]:
    """Rules that crashed, failed, warned or were waived, each with those findings; the gravest first."""
    groups = [
        (summary, worst_first(finding for finding in summary.findings if finding.status in PROBLEMS))
        for summary in result.rules
        if any(summary.counts[status] for status in PROBLEMS)
    ]
    return sorted(
        groups,
        key=lambda group: (
            group[1][0].severity[0],
            CONSEQUENCES.index(group[0].info.consequence),
            group[1][0].severity,
        ),
    )


def closest_pass(summary: RuleSummary) -> Finding | None:
    passes = (finding for finding in summary.findings if finding.status == "pass")
    return min(passes, key=lambda finding: (finding.margin is None, finding.relative_margin), default=None)


def site_of(finding: Finding) -> tuple[str, str]:
    """The kind and id of what to mark on a plan."""
    return finding.site or ("node" if finding.kind == "source" else finding.kind, finding.subject)


def marked_sites(result: Result) -> dict[tuple[str, str], Status]:
    """The worst status of each node and pipe that failed or warned, the worst first."""
    marked: dict[tuple[str, str], Status] = {}
    for finding in worst_first(each for _, findings in problems_by_rule(result) for each in findings):
        if finding.status != "error" and site_of(finding)[0] in ("node", "pipe"):
            marked.setdefault(site_of(finding), finding.status)
    return marked


class UncheckedGroup(NamedTuple):
    """The elements that one rule could not check for one reason."""

    rule: RuleSummary
    reason: str
    subjects: tuple[str, ...]


class MissingKey(NamedTuple):
    key: str
    checks: int
    rules: tuple[str, ...]
    elements: tuple[str, ...]
    """Those that lack it."""
    is_mandatory: bool
    hint: Text | None
    """Where its absence needs more than saying."""


def missing_keys(result: Result) -> list[MissingKey]:
    """Each once, the one that would unlock the most checks first."""
    found: dict[str, list[Finding]] = {}
    mandatory = {summary.info.id for summary in result.rules if summary.info.level == "E"}
    for summary in result.rules:
        for finding in summary.findings if summary.counts["not_checked"] else ():
            if key := finding.missing_key:
                found.setdefault(key, []).append(finding)
    keys = []
    for key, findings in found.items():
        rules, notes = (
            tuple(dict.fromkeys(each.rule for each in findings)),
            [each.note for each in findings if each.note],
        )
        owners = (
            str(note.params.get("owner") or each.subject) for each, note in zip(findings, notes, strict=True)
        )
        elements = (
            ()
            if key.startswith(_OF_THE_NETWORK)
            else tuple(name for name in dict.fromkeys(owners) if name != "network")
        )
        hint = next((note for note in notes if not note.key.startswith("gap.missing")), None)
        keys.append(MissingKey(key, len(findings), rules, elements, not mandatory.isdisjoint(rules), hint))
    return sorted(keys, key=lambda each: (-each.checks, each.key))


def missing_line(each: MissingKey, words: Wording) -> str:
    line = words(
        "missing.hinted" if each.hint else "missing.line", key=each.key, count=each.checks, rules=each.rules
    )
    line += words("missing.for", elements=each.elements) if each.elements else "."
    return " ".join(
        [
            line,
            *([words.text(each.hint)] if each.hint else []),
            *([] if each.is_mandatory else [words("missing.optional")]),
        ]
    )


def unchecked_groups(result: Result, words: Wording, *, for_keys: bool = True) -> list[UncheckedGroup]:
    """Without `for_keys`, only those that no key would unlock."""
    found: list[UncheckedGroup] = []
    for summary in result.rules:
        by_cause: dict[str, list[Finding]] = {}
        for finding in summary.findings if summary.counts["not_checked"] else ():
            if (
                finding.status == "not_checked"
                and (note := finding.note)
                and (for_keys or not finding.missing_key)
            ):
                by_cause.setdefault(f"{note.key} {note.params.get('key', note.params)}", []).append(finding)
        found += [_group(summary, findings, words) for findings in by_cause.values()]
    return found


def _group(summary: RuleSummary, findings: list[Finding], words: Wording) -> UncheckedGroup:
    """One line for a missing key, however many elements lack it."""
    notes = [finding.note for finding in findings if finding.note]
    owners = tuple(dict.fromkeys(note.params.get("owner") for note in notes))
    reason = words(notes[0].key, **{**notes[0].params, "owner": owners})
    if len(notes) > 1 and isinstance(together := notes[0].params.get("together"), Text):
        reason = words.text(together)
    return UncheckedGroup(summary, reason, tuple(map(words.subject, findings)))


def tally(result: Result, words: Wording) -> str:
    counted = [status for status in STATUSES if result.counts[status] or status in ("fail", "not_checked")]
    return ", ".join(f"{words(f'status.{status}')} {result.counts[status]}" for status in counted)


def designers_word(result: Result, words: Wording) -> list[str]:
    """A line for each rule and statement, with the elements that pass by it."""
    groups: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for rule_id, kind, subject, keys in result.designers_word:
        groups.setdefault((rule_id, keys), []).append(
            words("subject.network") if kind == "network" else subject
        )
    return [
        words("word.line", keys=words.keys(keys), rule=words.title(rule_id), subjects=tuple(subjects))
        for (rule_id, keys), subjects in groups.items()
    ]


def verdict_reason(result: Result, words: Wording) -> str:
    reasons, network = [_reason(result, words)], result.design.network
    if network and network.model_hour is not None:
        reasons.append(words("why.one-hour", hour=network.model_hour))
    reasons += [words.text(note) for note in result.assumptions if note.key == "assume.not-the-peak"]
    if result.designers_word:
        reasons.append(words("why.on-word", count=len(result.designers_word)))
    return " ".join(reasons)


def _reason(result: Result, words: Wording) -> str:
    counts = result.counts
    if result.verdict == "non_compliant":
        return words("why.failed" if counts["fail"] else "why.strict")
    if result.verdict == "incomplete":
        return words(
            "why.crashed" if counts["error"] else "why.gaps" if counts["not_checked"] else "why.no-rule"
        )
    reasons = [words("why.waived", count=counts["waived"])] if counts["waived"] else []
    reasons += [words("why.partial", count=len(result.switched_off))] if result.switched_off else []
    return " ".join(reasons) or words("why.compliant")
