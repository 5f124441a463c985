"""Random controls and rules in a synthetic model, against EPANET running the same file itself."""

import os
import re
import tempfile
from pathlib import Path

import pytest
from epanet_plus import EpanetAPI, EpanetConstants
from hypothesis import assume, example, given
from hypothesis import strategies as st

from auditor import InputError, load_design
from tests.support import epanet_heads, judge

# The reservoir feeds A and B through a valve and a thin pipe. A well and a tank help at B.
MODEL = """[JUNCTIONS]
U 10 0
D 10 0
A 12 10 day
B 8 9 day
[RESERVOIRS]
R 80
W 0
[TANKS]
T 50 2 0 4 {tank}
[PIPES]
IN R U 100 200 140
OUT D A 400 150 140
AB A B 600 125 140
THIN R A 2000 80 140
BY U D 50 80 140 0 Closed
TB T B 500 100 140 0 {outlet}
[PUMPS]
PU W B HEAD lift
[VALVES]
V U D 150 {valve} 3
[STATUS]
{status}
[PATTERNS]
day 0.5 1 0.7 0.3
[CURVES]
lift 10 70
[TIMES]
Duration {hours}
Start ClockTime 11 PM
[OPTIONS]
Units LPS
Accuracy 0.00001
[CONTROLS]
{controls}
[RULES]
{rules}
"""
PLAIN = {
    "tank": 30, "outlet": "", "valve": "PRV 40", "status": "PU CLOSED", "hours": 3,
    "controls": "", "rules": "",
}  # fmt: skip


def one_of(choices):
    return st.sampled_from(choices.split(", "))


def joined(*parts, by=" "):
    return st.tuples(*(st.just(each) if isinstance(each, str) else each for each in parts)).map(by.join)


def lines(line, most):
    return st.lists(line, max_size=most).map("\n".join)


SWITCH = st.one_of(
    joined("V", one_of("0, OPEN, CLOSED, 15, 55")),
    joined("PU", one_of("OPEN, CLOSED, 0, 0.8, 1.2")),
    joined(one_of("BY, AB"), one_of("OPEN, CLOSED")),
)
SIDE = one_of("ABOVE, BELOW")
WHEN = st.one_of(
    joined("AT TIME", one_of("0, 1, 1:30, 120 MIN")),
    joined("AT CLOCKTIME", one_of("11 PM, 12 AM, 1:00")),
    joined("IF NODE", one_of("T, R"), SIDE, one_of("1, 1.9, 3")),
    joined("IF NODE", one_of("A, B"), SIDE, one_of("20, 45, 65")),
)
CONTROL = joined("LINK", SWITCH, WHEN, st.sampled_from(["", "", "", "DISABLED"]))
CONDITION = st.one_of(
    joined("SYSTEM", one_of("TIME >= 1, TIME = 2, CLOCKTIME < 1 AM, DEMAND > 12")),
    joined(one_of("TANK T LEVEL, RESERVOIR R LEVEL, TANK T DRAINTIME"), SIDE, one_of("1, 3")),
    joined(one_of("JUNCTION A PRESSURE, LINK OUT FLOW, VALVE V SETTING"), SIDE, one_of("0, 10, 45")),
    joined(one_of("VALVE V, PUMP PU"), "STATUS", one_of("IS, NOT"), one_of("OPEN, CLOSED, ACTIVE")),
)
ACTION = SWITCH.map(str.split).map(
    lambda words: f"LINK {words[0]} {'STATUS' if words[1].isalpha() else 'SETTING'} IS {words[1]}"
)
RULE = joined(
    "RULE r",
    joined("IF", CONDITION),
    lines(joined(one_of("AND, OR"), CONDITION), 1),
    joined("THEN", ACTION),
    lines(joined(one_of("AND, ELSE"), ACTION), 1),
    lines(one_of("PRIORITY 2, DISABLED"), 1),
    by="\n",
)
MODELS = st.fixed_dictionaries(
    {
        "tank": st.sampled_from([30, 3]),
        "outlet": st.sampled_from(["", "CV"]),
        "valve": one_of("PRV 40, PRV 0, PSV 68, PBV 20, FCV 8, TCV 200, PCV 10"),
        "status": lines(SWITCH, 2).map("PU CLOSED\n".__add__),
        "hours": st.sampled_from([3, 0]),
        "controls": lines(CONTROL, 3),
        "rules": lines(RULE, 2),
    }
).filter(
    # EPANET does not move a positional valve when a junction's pressure sets it. We do, as the manual says.
    lambda parts: not ("PCV" in parts["valve"] and re.search(r"V \d+ IF NODE [AB]", parts["controls"]))
)


def saved(folder, parts):
    (path := Path(folder, "model.inp")).write_text(MODEL.format(**PLAIN | parts))
    return path


def is_sound(path):
    """Whether EPANET balances every step, and finds water for every demand."""
    import epanet

    api = EpanetAPI(use_project=True, raise_exception_on_error=False)
    api.createproject()
    api.open(str(path), os.devnull, "")
    api.openH()
    api.initH(0)
    sound = True
    while sound:
        sound = epanet.EN_runH(api.ph)[0] not in (1, 2, 3, 110)
        sound &= min(api.getnodevalues(EpanetConstants.EN_HEAD)) > -1000
        if not api.nextH():
            break
    api.deleteproject()
    return sound


@given(MODELS)
@example({"controls": "LINK V 0 AT TIME 2"})
@example({"controls": "LINK V CLOSED IF NODE R ABOVE 1", "hours": 0})
@example({"controls": "LINK V CLOSED IF NODE A ABOVE 20 DISABLED", "hours": 0})
@example({"controls": "LINK V CLOSED AT TIME 0", "tank": 3, "outlet": "CV"})
@example(
    {"valve": "PCV 10", "status": "V OPEN", "rules": "RULE r\nIF SYSTEM TIME = 2\nTHEN PCV V SETTING IS 0"}
)
def test_each_node_has_the_lowest_and_highest_head_of_epanets_run(parts):
    with tempfile.TemporaryDirectory() as folder:
        path = saved(folder, parts)
        assume(is_sound(path))
        steps, result = epanet_heads(path), judge(load_design(path), select=["pipe.pressure-positive"])
    for extreme, key in ((min, "head_m"), (max, "highest_head_m")):
        theirs = {row.id: extreme(step[row.id] for step in steps) for row in result.nodes}
        assert {row.id: getattr(row, key) for row in result.nodes} == pytest.approx(theirs, abs=0.03)


@given(RULE, st.integers(0, 99), one_of("X, 1, -1, IF, OR, TB, T, A, TIME, OPEN, IS 1") | st.just(""))
def test_a_rule_is_refused_if_epanet_refuses_it(rule, at, word):
    words = rule.replace("\n", " \n ").split(" ")
    words[at % len(words)] = word
    with tempfile.TemporaryDirectory() as folder:
        path = saved(folder, {"rules": " ".join(words), "outlet": "CV"})
        # EPANET crashes on some mistakes, so it sees only what we accept.
        try:
            load_design(path)
        except InputError as error:
            assert all(re.search(r"model.inp:\d+: \[RULES\]", line) for line in str(error).splitlines())
        else:
            assert epanet_heads(path) is not None


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ({"rules": "RULE 1\nIF SYSTEM TIME > 1\nTHEN VALVE V9 SETTING IS 2"}, ":39: .*valve `V9`"),
        ({"rules": "RULE 1\nIF TANK T LEVL > 1\nTHEN VALVE V9 SETTING IS 2"}, ":38: .*`LEVL` is not one of"),
        ({"rules": "RULE 1\nTHEN VALVE V SETTING IS 2", "hours": 0}, ":38: .*`THEN` is not one of IF"),
        ({"controls": "LINK TB CLOSED AT TIME 1", "outlet": "CV"}, ":35: .*`TB` is a check valve"),
    ],
)
def test_a_mistake_gets_its_line(tmp_path, parts, message):
    with pytest.raises(InputError, match=message) as caught:
        load_design(saved(tmp_path, parts))
    assert len(caught.value.faults) == 1


@pytest.mark.parametrize(
    ("parts", "note"),
    [
        ({"controls": "LINK BY OPEN IF NODE R ABOVE 1"}, "assume.control-on-reservoir"),
        ({"controls": "LINK BY OPEN IF NODE A ABOVE 1 DISABLED"}, "assume.control-not-disabled"),
        (
            {"rules": "RULE 1\nIF SYSTEM TIME < 1\nTHEN PIPE BY STATUS IS OPEN", "hours": 0},
            "assume.rules-not-run",
        ),
    ],
)
def test_what_epanet_does_against_the_look_of_the_model_is_said(tmp_path, parts, note):
    assert note in [each.key for each in load_design(saved(tmp_path, parts)).provenance.notes]
