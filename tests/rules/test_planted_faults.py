"""One fault at a time in the compliant example district, for every rule."""

import pytest

from tests.rules.cases import gathered
from tests.rules.cases.district import DATA
from tests.support import PACK, judge_data

FAULTS = dict(gathered("PLANTED"))


@pytest.mark.parametrize("rule", PACK.rules)
def test_a_planted_fault_is_caught_on_its_element(rule):
    subject, changes = FAULTS[rule]
    status = "fail" if PACK.rules[rule].info.level == "E" else "warn"
    status = "not_checked" if rule in gathered("NEVER_BROKEN") else status
    findings = judge_data(DATA, changes, select=[rule], tables=False).findings
    assert [(each.subject, each.status) for each in findings if each.status in ("fail", "warn", status)] == [
        (subject, status)
    ]
