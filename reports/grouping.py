"""The orders and groups in which every format shows findings."""

from collections.abc import Container, Iterable, Mapping
from typing import NamedTuple

from reports.wording import Wording, capitalised
from schemas.design import KINDS
from schemas.finding import STATUSES, Finding, Status
from schemas.pack import CONSEQUENCES
from schemas.remarks import FindingKey
from schemas.result import Result, RuleSummary, Verdict
from schemas.review import CHECKLIST, OWN_REMARKS
from schemas.text import Text

PROBLEMS: tuple[Status, ...] = ("error", "fail", "warn", "waived")
_MOST_NAMED, _MOST_RULES = 5, 3
NOT_LOOKED_FOR = ("assume.no-bends", "assume.no-bends-in-model", "assume.no-yield")
"""These assumptions name a part of a check that was not made, so they are never left out."""
_OF_THE_NETWORK = (
    "demand.",
    "water",
    "pressure_tests",
    "local_loss",
    "levels",
    "prices",
    "economy",
    "air_valve",
)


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


def marked_sites(result: Result, left_out: Container[FindingKey] = ()) -> dict[tuple[str, str], Status]:
    """The worst status of each node and pipe that failed or warned, the worst first."""
    marked: dict[tuple[str, str], Status] = {}
    for finding in worst_first(each for _, findings in problems_by_rule(result) for each in findings):
        if (
            finding.status != "error"
            and site_of(finding)[0] in ("node", "pipe")
            and finding.key not in left_out
        ):
            marked.setdefault(site_of(finding), finding.status)
    return marked


def by_rule(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    groups: dict[str, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(finding.rule, []).append(finding)
    return groups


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
    mandatory = {summary.info.id for summary in result.rules if summary.info.must_be_checked}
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
        # A margin is tried on the whole design, so the subject of its finding need not be what lacks the key.
        owners = (
            str(note.params.get("owner") or each.subject)
            for each, note in zip(findings, notes, strict=True)
            if "then" not in note.params and note.key != "note.both"
        )
        elements = (
            ()
            if key.startswith(_OF_THE_NETWORK)
            else tuple(name for name in dict.fromkeys(owners) if name != "network")
        )
        hint = next((note for note in notes if not note.key.startswith("gap.missing")), None)
        keys.append(MissingKey(key, len(findings), rules, elements, not mandatory.isdisjoint(rules), hint))
    return sorted(keys, key=lambda each: (-each.checks, each.key))


def missing_sentence(each: MissingKey, words: Wording, *, with_key: bool = True) -> str:
    """Say what is missing, where, and which checks wait for it."""
    name, key, places = words.key_name(each.key), f" (`{each.key}`)" if with_key else "", each.elements
    form = "missing.whole" if not places else "missing.at" if each.key.startswith("pump.") else "missing.for"
    form = "missing.at-many" if len(places) > _MOST_NAMED + 1 else form
    lack = words(form, name=name, key=key, count=len(places), places=words.series(places, _MOST_NAMED))
    rules = words.titles(each.rules, _MOST_RULES if with_key else len(each.rules))
    return capitalised(words.counted("missing.so", each.checks, lack=lack, rules=rules))


def missing_line(each: MissingKey, words: Wording) -> str:
    hint = words.text(each.hint).rstrip() if each.hint else ""
    optional = "" if each.is_mandatory else words("missing.optional")
    return " ".join(filter(None, (missing_sentence(each, words), hint, optional)))


def unchecked_for_other_reasons(result: Result) -> list[tuple[RuleSummary, list[Finding]]]:
    """Return the mandatory rules with checks that were not made, and that no missing key explains."""
    mandatory = (each for each in result.rules if each.info.must_be_checked and each.counts["not_checked"])
    groups = (
        (
            summary,
            [each for each in summary.findings if each.status == "not_checked" and not each.missing_key],
        )
        for summary in mandatory
    )
    return [group for group in groups if group[1]]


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
    return tally_of(result.counts, words)


def tally_of(counts: Mapping[Status, int], words: Wording) -> str:
    counted = [status for status in STATUSES if counts[status] or status in ("fail", "not_checked")]
    return ", ".join(f"{words(f'status.{status}')} {counts[status]}" for status in counted)


def idle_rules(result: Result) -> list[RuleSummary]:
    """Return the rules that do not apply, but for those on a kind of works that the design does not have."""
    absent = {f"none.{kind.key}" for kind in KINDS}
    return [
        summary
        for summary in result.rules
        if summary.status == "not_applicable"
        and not any(each.note and each.note.key in absent for each in summary.findings)
    ]


def scope_of_verdict(result: Result, words: Wording) -> list[str]:
    """Say so if only a part of a model's run was audited, or if the verdict does without some checks."""
    hour = result.design.network.model_hour if result.design.network else None
    said = [] if hour is None else [words("why.one-hour", hour=hour)]
    said += [words.text(note) for note in result.assumptions if note.key == "assume.not-the-peak"]
    optional = (each for each in result.rules if each.info.data_optional and each.info.level == "E")
    if unchecked := [each.info.id for each in optional if each.counts["not_checked"]]:
        said.append(words("why.without", rules=words.titles(unchecked)))
    return said


def verdict_reason(result: Result, words: Wording) -> str:
    reason = reason_for(result.verdict, result.counts, result.rules, len(result.switched_off), words)
    return " ".join([reason, *beyond_the_reason(result, words)])


def beyond_the_reason(result: Result, words: Wording) -> list[str]:
    """Return the sentences that follow a verdict's reason, whatever a reviewer decides."""
    on_word = [words("why.on-word", count=len(result.designers_word))] if result.designers_word else []
    return [*scope_of_verdict(result, words), *on_word]


def reason_for(
    verdict: Verdict,
    counts: Mapping[Status, int],
    rules: Iterable[RuleSummary],
    switched_off: int,
    words: Wording,
) -> str:
    gaps = {each.info.id for each in rules if each.info.must_be_checked and each.counts["not_checked"]}
    if verdict == "incomplete" and gaps and gaps <= {CHECKLIST, OWN_REMARKS} and not counts["error"]:
        return words("why.look-again")
    if verdict == "non_compliant":
        return words("why.failed" if counts["fail"] else "why.strict")
    if verdict == "incomplete":
        return words(
            "why.crashed" if counts["error"] else "why.gaps" if counts["not_checked"] else "why.no-rule"
        )
    reasons = [words("why.waived", count=counts["waived"])] if counts["waived"] else []
    reasons += [words("why.partial", count=switched_off)] if switched_off else []
    return " ".join(reasons) or words("why.compliant")
