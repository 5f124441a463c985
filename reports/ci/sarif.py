"""SARIF 2.1.0, for code scanning."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from reports.ci.notices import INPUT_RULE, Notice, relative, worst_first
from reports.json_result import dump
from reports.wording import Wording
from schemas.digest import Digest, RuleNote, Unaudited

_MOST_RESULTS = 5000
"""GitHub keeps no more."""


def render_sarif(audits: Sequence[Digest | Unaudited], words: Wording, version: str) -> str:
    digests = [each for each in audits if isinstance(each, Digest)]
    rules = {INPUT_RULE: RuleNote(INPUT_RULE, words("ci.input"), "", "E")}
    rules |= {name: rule for digest in digests for name, rule in digest.rules.items()}
    whole = len(digests) == len(audits) and not any(digest.counts["error"] for digest in digests)
    found = worst_first(audits, words)
    invocation: dict[str, Any] = {"executionSuccessful": whole}
    if len(found) > _MOST_RESULTS:
        # GitHub shows results and not notifications, so the last result says it too.
        found, left = found[: _MOST_RESULTS - 1], found[_MOST_RESULTS - 1 :]
        counts = Counter(each.severity for each in left)
        text = words("ci.left-out", errors=counts["error"], warnings=counts["warning"], notes=counts["note"])
        found.append(Notice(INPUT_RULE, "input", left[0].severity, text, left[0].file, 1, ("left out",)))
        invocation["toolExecutionNotifications"] = [{"level": "warning", "message": {"text": text}}]
    run = {
        "tool": {
            "driver": {
                "name": "irriaudit",
                "version": version,
                "rules": [_rule(each, words) for each in rules.values()],
            }
        },
        "invocations": [invocation],
        "results": [*map(_result, found)],
        "properties": {
            "designs": [
                {"file": relative(each.file), "verdict": each.verdict, "counts": each.counts}
                for each in digests
            ]
        },
    }
    return dump(
        {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    )


def _rule(rule: RuleNote, words: Wording) -> dict[str, Any]:
    return {
        "id": rule.rule,
        "shortDescription": {"text": rule.title},
        "fullDescription": {"text": f"{words.cite(rule.clause)} {rule.title}".strip()},
        "help": {
            "text": "irriaudit check --help" if rule.rule == INPUT_RULE else f"irriaudit explain {rule.rule}"
        },
        "defaultConfiguration": {"level": "error" if rule.level == "E" else "warning"},
    }


def _result(notice: Notice) -> dict[str, Any]:
    fingerprint = hashlib.sha256("\0".join(notice.identity).encode(errors="backslashreplace")).hexdigest()
    # In a SARIF message, square brackets make a link and braces a placeholder.
    text = re.sub(r"[{}]", r"\g<0>\g<0>", re.sub(r"[\[\]\\]", r"\\\g<0>", notice.message))
    location = {
        "artifactLocation": {"uri": quote(notice.file, errors="surrogateescape")},
        "region": {"startLine": notice.line},
    }
    return {
        "ruleId": notice.rule,
        "level": notice.severity,
        "message": {"text": text},
        "locations": [{"physicalLocation": location}],
        "partialFingerprints": {
            "irriaudit/v1": fingerprint,
            "primaryLocationLineHash": f"{fingerprint[:16]}:1",
        },
        "properties": {"status": notice.status},
    }
