"""Reads a file of waivers, and applies them to findings."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from os import PathLike
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from auditor.engine.pack import Pack, load_pack
from auditor.engine.verdict import summarise
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, suggestion
from auditor.reading.common.records import Record, texts
from auditor.reading.documents.document import read_document
from auditor.study.common.limits import stays_within
from schemas.design import Design
from schemas.finding import STATUSES, Breach, Finding
from schemas.provenance import Fault, InputFile
from schemas.result import RuleInfo, RuleSummary
from schemas.waiver import Fate, Waiver, WaiverFile, Waivers, WaiverUse


def load_waivers(path: str | PathLike[str], pack: Pack | None = None) -> Waivers:
    """Raises `InputError` with every fault, a rule that the pack lacks among them."""
    root, file, faults = read_document(Path(path))
    parsed, schema_faults = validate(WaiverFile, root)
    faults += [*schema_faults, *waiver_faults(root, pack or load_pack())]
    if faults or parsed is None:
        raise InputError(faults)
    return placed_waivers(parsed.waivers, parsed.design, root, file)


def placed_waivers(waivers: Iterable[Waiver], design: str | None, root: Record, file: InputFile) -> Waivers:
    scoped = (each.model_copy(update={"design": each.design or design}) for each in waivers)
    return Waivers(
        file, tuple(zip(scoped, (record.place for record in root.records("waivers")), strict=True))
    )


def waiver_faults(root: Record, pack: Pack) -> Iterator[Fault]:
    return (fault for record in root.records("waivers") for fault in _faults(record, pack.rules))


def _faults(record: Record, rules: Iterable[str]) -> Iterator[Fault]:
    if (rule := record.text("rule")) and rule not in rules:
        yield record.fault("rule", "fault.unknown-rule", rule=rule, hint=suggestion(rule, rules))
    for key in ("bound", "bounds", "against", "expires", "design", "quantity"):
        # A blank would quietly make the waiver wider than was meant.
        if key in record and not record[key]:
            yield record.fault(key, "fault.no-value")._replace(key=key)
    for key in ("against", "unit"):
        if record.has(key) and not (record.has("bound") or record.has("bounds")):
            yield record.fault(key, "fault.only-with", key=key, other="bound")
    if bounds := record.record("bounds"):
        names = [name for name, _ in texts(record.get("elements"))] or [record.text("elements") or ""]
        if record.has("bound"):
            yield record.fault("bounds", "fault.either", one="bound", other="bounds")
        elif lacking := tuple(name for name in names if name and not bounds.has(name)):
            yield record.fault("bounds", "fault.bound-lacking", elements=lacking)


class Reviewed(NamedTuple):
    """What tells a design, and its pipes, from others."""

    name: str | None
    path: str
    ends: Mapping[str, tuple[str, str]]

    @classmethod
    def of(cls, design: Design) -> "Reviewed":
        pipes = design.network.pipes if design.network else ()
        path = str(Path(design.provenance.files[0].path).absolute())
        return cls(design.project.name, path, {pipe.id: (pipe.from_node, pipe.to_node) for pipe in pipes})


def is_meant_for(name: str | None, design: Reviewed) -> bool:
    if not name or name == design.name:
        return True
    wanted = PurePosixPath(name.replace("\\", "/")).parts
    return Path(design.path).parts[-len(wanted) :] == wanted


def apply_waivers(
    summaries: Sequence[RuleSummary], waivers: Waivers, design: Reviewed, today: date
) -> tuple[tuple[RuleSummary, ...], tuple[WaiverUse, ...]]:
    by_rule, uses = {summary.info.id: summary for summary in summaries}, []
    for waiver, place in waivers.entries:
        if not is_meant_for(waiver.design, design):
            continue
        summary = by_rule.get(waiver.rule)
        fates: dict[str, Fate] = dict.fromkeys(waiver.elements, "absent" if summary else "unchecked")
        if summary:
            findings = list(summary.findings)
            for index, finding in enumerate(findings):
                if finding.subject in fates:
                    fate, findings[index] = _apply(waiver, finding, summary.info, design, today)
                    if fates[finding.subject] != "applied":
                        fates[finding.subject] = fate
            by_rule[waiver.rule] = summarise(summary.info, findings)
        grouped = {fate: tuple(name for name in fates if fates[name] == fate) for fate in fates.values()}
        uses.append(WaiverUse(waiver, place, grouped))
    return tuple(by_rule.values()), tuple(_settled(use, by_rule) for use in uses)


def _settled(use: WaiverUse, by_rule: Mapping[str, RuleSummary]) -> WaiverUse:
    """Several waivers may cover a finding between them."""
    if "in_part" not in use.fates:
        return use
    waived = {each.subject for each in by_rule[use.waiver.rule].findings if each.status == "waived"}
    fates, partly = dict(use.fates), use.fates["in_part"]
    fates["applied"] = (*fates.get("applied", ()), *(name for name in partly if name in waived))
    fates["in_part"] = tuple(name for name in partly if name not in waived)
    return use._replace(fates={fate: names for fate, names in fates.items() if names})


def _apply(
    waiver: Waiver, finding: Finding, info: RuleInfo, design: Reviewed, today: date
) -> tuple[Fate, Finding]:
    """Return what becomes of the waiver, and the finding as the waiver leaves it."""
    if finding.status in ("not_checked", "error"):
        return "unchecked", finding
    if finding.status not in ("fail", "warn"):
        return "unneeded", finding
    if waiver.expires and today > waiver.expires:
        return "expired", finding
    between = (waiver.between or {}).get(finding.subject)
    if between and {*between} != {*design.ends.get(finding.subject, ())}:
        return "moved", finding
    if waiver.bounds:
        waiver = waiver.model_copy(update={"bound": waiver.bound_for(finding.subject), "bounds": None})
    own = _own_breaches(waiver, finding.breaches, info)
    if not own:
        return "incomparable", finding
    covered = [breach for breach in own if breach.status != "waived" and _is_within(waiver, breach)]
    if not covered:
        return "unneeded" if all(breach.status == "waived" for breach in own) else "exceeded", finding
    return _waive_breaches(covered, waiver, finding, info)


def _waive_breaches(
    covered: Sequence[Breach], waiver: Waiver, finding: Finding, info: RuleInfo
) -> tuple[Fate, Finding]:
    """A finding is waived once all its breaches are. Until then the worst of the rest stands for it."""
    breaches = [each._replace(status="waived") if each in covered else each for each in finding.breaches]
    breaches.sort(key=lambda breach: STATUSES.index(breach.status))
    worst, finding = breaches[0], finding._replace(breaches=tuple(breaches))
    if finding.unchecked and (worst.status == "waived" or (worst.status == "warn" and info.level == "E")):
        return "unchecked", finding.not_checked(finding.unchecked)
    if worst.status == "waived":
        return "applied", finding._replace(status="waived", waiver=waiver)
    if (worst.value, worst.limit, worst.label) != (finding.value, finding.limit, finding.quantity):
        shown = {key: getattr(worst, key) for key in ("status", "value", "operator", "limit", "unit", "note")}
        finding = finding._replace(**shown, quantity=worst.label, working=())
    return "in_part", finding


def _own_breaches(waiver: Waiver, breaches: Sequence[Breach], info: RuleInfo) -> list[Breach]:
    """A bound with no quantity is for the rule's usual one, or else for the one that governs."""
    if waiver.bound is not None:
        breaches = [
            each for each in breaches if each.value is not None and each.unit == waiver.unit_within(info.unit)
        ]
    names = [breach.quantity for breach in breaches]
    if waiver.quantity is None and (waiver.bound is None or not names):
        return list(breaches)
    quantity = waiver.quantity or (info.id if info.id in names else names[0])
    return [breach for breach in breaches if breach.quantity == quantity]


def _is_within(waiver: Waiver, breach: Breach) -> bool:
    if waiver.bound is None or breach.value is None or breach.limit is None:
        return True
    sign = 1 if breach.operator in ("<=", "<") else -1
    tightening = 0.0 if waiver.against is None else max(sign * (waiver.against - breach.limit), 0)
    return stays_within(sign * breach.value, sign * waiver.bound - tightening)
