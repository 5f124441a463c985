"""A table-driven harness for testing rules. The built-in rules are tested with it too."""

import copy
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from auditor.engine.audit import audit
from auditor.engine.pack import Pack
from auditor.reading.design import design_from as design_from
from reports.wording import Wording
from schemas.finding import Finding, Status


def changed(design: Mapping[str, Any], changes: Mapping[Any, Any]) -> dict[str, Any]:
    """A copy of a design's data with each dotted path set, or removed if its value is None.

    In a list, a step of the path is an element's id or its index: `network.pipes.P1.length_m`.
    A new id adds an element. A path may also be a tuple of steps, as in a remedy's changes.
    """
    data = copy.deepcopy(dict(design))
    for path, value in changes.items():
        *steps, last = path.split(".") if isinstance(path, str) else path
        holder: Any = data
        for step in steps:
            holder = holder[_index(holder, step)] if isinstance(holder, list) else holder.setdefault(step, {})
        key = _index(holder, last) if isinstance(holder, list) else last
        if value is None and isinstance(holder, dict):
            holder.pop(key, None)
        elif value is None:
            del holder[key]
        elif isinstance(holder, list) and "id" in holder[int(key)]:
            holder[int(key)] = {"id": holder[int(key)]["id"], **copy.deepcopy(value)}
        else:
            holder[key] = copy.deepcopy(value)
    return data


def _index(items: list[Any], step: str | int) -> int:
    if isinstance(step, int):
        return step
    for index, item in enumerate(items):
        if isinstance(item, dict) and str(item.get("id", item.get("node"))) == step:
            return index
    if step.isdigit():
        return int(step)
    items.append({"id": step})
    return len(items) - 1


@dataclass(frozen=True)
class Case:
    """One row of a rule's table: what changes in a base design, and the finding to expect."""

    rule: str
    name: str
    status: Status
    changes: Mapping[str, Any] = field(default_factory=dict)
    value: float | None = None
    limit: float | None = None
    subject: str | None = None
    """Needed where the rule gives more than one finding."""
    says: str = ""
    """Part of the English message, such as the name of a missing key."""
    tolerance: float = 1e-6

    def __str__(self) -> str:
        return f"{self.rule}: {self.name}"

    def run(self, base: Mapping[str, Any], pack: Pack | None = None) -> Finding:
        """Raises `AssertionError` unless the rule, run alone, finds what the case expects."""
        result = audit(
            design_from(changed(base, self.changes)),
            pack=pack,
            select=[self.rule],
            tables=False,
            drawings=False,
            causes=False,
        )
        findings = [finding for finding in result.findings if self.subject in (None, finding.subject)]
        if len(findings) != 1:
            raise AssertionError(
                f"{self}: expected one finding; the subjects are {[f.subject for f in result.findings]}"
            )
        finding = findings[0]
        message = Wording("en", result.words).message(finding)
        numbers_agree = all(
            expected is None
            or (found is not None and math.isclose(found, expected, rel_tol=self.tolerance, abs_tol=1e-9))
            for found, expected in ((finding.value, self.value), (finding.limit, self.limit))
        )
        if finding.status != self.status or not numbers_agree or self.says not in message:
            raise AssertionError(
                f"{self}: expected {self.status}, {self.value} against {self.limit}, saying {self.says!r}; "
                f"found {finding.status}, {finding.value} against {finding.limit}: {message}"
            )
        return finding
