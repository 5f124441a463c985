"""Runs the tables in cases/, and holds every rule to having one."""

import math
import re

import pytest

from reports.wording import Wording
from tests.rules.cases import gathered
from tests.rules.cases.base import BASE
from tests.support import PACK
from tests.working import assert_can_be_redone

CASES, NEVER_LACK_DATA, YES_OR_NO = map(gathered, ("CASES", "NEVER_LACK_DATA", "YES_OR_NO"))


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
        or any("at the limit" in case.name and case.says == "Too close" for case in rows)
    )
