"""Runs the tables in cases/, and holds every rule to having one."""

import math
import re

import pytest

from reports.wording import Wording
from tests.remarks import assert_is_worded, remarks_on
from tests.rules.cases import gathered
from tests.rules.cases.base import BASE
from tests.support import PACK, context_of
from tests.working import assert_can_be_redone

CASES, NEVER_LACK_DATA, YES_OR_NO = map(gathered, ("CASES", "NEVER_LACK_DATA", "YES_OR_NO"))
CONTEXT = context_of(BASE)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_rule(case):
    finding = case.run(BASE, PACK)
    assert_can_be_redone(finding)
    for language in ("en", "el"):
        words = Wording(language, PACK.words)
        shown = " ".join([words.message(finding), words.remedy(finding), *map(str, words.working(finding))])
        assert not re.search(
            r"\{\w+\}|None|\b(step|note|gap|none|remedy|key|table|quantity|unit)\.[a-z]", shown
        )
    if finding.status in ("fail", "warn"):
        assert_has_own_sentences(finding)


def assert_has_own_sentences(finding):
    """No built-in rule needs the general sentences of a remark, at one place or at two."""
    twin = finding._replace(subject="other", value=finding.value and 1.01 * finding.value)
    for findings in ([finding], [finding, twin])[: 1 if finding.kind == "network" else 2]:
        (remark,) = remarks_on(findings, CONTEXT)
        assert_is_worded(remark)
        assert [
            each.key for each in (remark.title, *remark.message, *remark.request) if "general" in each.key
        ] == []


@pytest.mark.parametrize("rule", PACK.rules)
def test_rule_has_a_whole_table(rule):
    rows = [case for case in CASES if case.rule == rule]
    statuses = {case.status for case in rows}
    assert {"pass", "not_applicable"} <= statuses
    assert ("fail" if PACK.rules[rule].info.level == "E" else "warn") in statuses or rule in gathered(
        "NEVER_BROKEN"
    )
    assert "not_checked" in statuses or rule in NEVER_LACK_DATA
    assert (
        rule in YES_OR_NO
        or any(case.value is not None and math.isclose(case.value, case.limit, abs_tol=1e-9) for case in rows)
        or any("at the limit" in case.name and case.says == "too close" for case in rows)
    )
