"""Reads a file of waivers, and applies them to findings."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from os import PathLike
from pathlib import Path, PurePosixPath

from auditor.engine.pack import Pack, load_pack
from auditor.engine.verdict import summarise
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, suggestion
from auditor.reading.common.records import Record
from auditor.reading.documents.document import read_document
from auditor.study.common.limits import equal
from schemas.design import Design
from schemas.finding import Finding
from schemas.provenance import Fault
from schemas.result import RuleSummary
from schemas.waiver import Fate, Waiver, WaiverFile, Waivers, WaiverUse


def load_waivers(path: str | PathLike[str], pack: Pack | None = None) -> Waivers:
    """Raises `InputError` with every fault, a rule that the pack lacks among them."""
    root, file, faults = read_document(Path(path))
    parsed, schema_faults = validate(WaiverFile, root)
    records, rules = root.records("waivers"), (pack or load_pack()).rules
    faults += [*schema_faults, *(fault for record in records for fault in _faults(record, rules))]
    if faults or parsed is None:
        raise InputError(faults)
    scoped = (each.model_copy(update={"design": each.design or parsed.design}) for each in parsed.waivers)
    return Waivers(file, tuple(zip(scoped, (record.place for record in records), strict=True)))


def _faults(record: Record, rules: Iterable[str]) -> Iterator[Fault]:
    if (rule := record.text("rule")) and rule not in rules:
        yield record.fault("rule", "fault.unknown-rule", rule=rule, hint=suggestion(rule, rules))
    for key in ("bound", "against", "expires", "design"):
        # A blank would quietly make the waiver wider than was meant.
        if key in record and not record[key]:
            yield record.fault(key, "fault.no-value")._replace(key=key)
    for key in ("against", "unit"):
        if record.has(key) and not record.has("bound"):
            yield record.fault(key, "fault.only-with", key=key, other="bound")


def is_for(waiver: Waiver, design: Design) -> bool:
    if not waiver.design or waiver.design == design.project.name:
        return True
    wanted = PurePosixPath(waiver.design.replace("\\", "/")).parts
    return Path(design.provenance.files[0].path).absolute().parts[-len(wanted) :] == wanted


def apply_waivers(
    summaries: Sequence[RuleSummary], waivers: Waivers, design: Design, today: date
) -> tuple[tuple[RuleSummary, ...], tuple[WaiverUse, ...]]:
    by_rule, uses = {summary.info.id: summary for summary in summaries}, []
    for waiver, place in waivers.entries:
        if not is_for(waiver, design):
            continue
        summary = by_rule.get(waiver.rule)
        fates: dict[str, Fate] = dict.fromkeys(waiver.elements, "absent" if summary else "unchecked")
        if summary:
            findings = list(summary.findings)
            for index, finding in enumerate(findings):
                if finding.subject in fates:
                    fate = _fate(waiver, finding, waiver.unit or summary.info.unit, today)
                    if fate == "applied":
                        findings[index] = finding._replace(status="waived", waiver=waiver)
                    if fates[finding.subject] != "applied":
                        fates[finding.subject] = fate
            by_rule[waiver.rule] = summarise(summary.info, findings)
        grouped = {fate: tuple(name for name in fates if fates[name] == fate) for fate in fates.values()}
        uses.append(WaiverUse(waiver, place, grouped))
    return tuple(by_rule.values()), tuple(uses)


def _fate(waiver: Waiver, finding: Finding, unit: str, today: date) -> Fate:
    if finding.status in ("not_checked", "error"):
        return "unchecked"
    if finding.status not in ("fail", "warn"):
        return "unneeded"
    if waiver.expires and today > waiver.expires:
        return "expired"
    if waiver.bound is None:
        return "applied"
    if finding.value is None or finding.limit is None or finding.unit != unit:
        return "incomparable"
    sign = 1 if finding.operator in ("<=", "<") else -1
    tightening = 0.0 if waiver.against is None else max(sign * (waiver.against - finding.limit), 0)
    value, worst = sign * finding.value, sign * waiver.bound - tightening
    return "applied" if value < worst or equal(value, worst) else "exceeded"
