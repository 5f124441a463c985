"""How remarks, evidence and missing data are shown. The remarks here are made by hand."""

import dataclasses
import json
import re

import pytest

from auditor import load_design, load_waivers
from auditor.engine.comparing import compare
from auditor.reading.documents.saved_results import load_saved
from reports.comparison import comparison_json, comparison_text
from reports.digest import digest_of
from reports.drawings.remark_markers import cluster_heads
from reports.evidence import evidence_requests
from reports.html import render_html
from reports.json_result import result_json
from reports.letter import letter_page
from reports.schedules import Table
from reports.style import Style
from reports.table_blocks import table_parts
from reports.text import render_text
from reports.wording import Wording, own_words
from schemas.annexes import Column, Schedule
from schemas.design import KINDS
from schemas.finding import Change
from schemas.remarks import Plan, Remark
from schemas.result import OnWord
from schemas.text import say
from tests.rules.cases.base import BASE, SOURCE, F, H, P
from tests.support import (
    DISTRICT,
    FAULTY,
    PACK,
    REVIEW,
    ROOT,
    audit_data,
    audit_of,
    comb,
    judge,
    judge_data,
)

EN = Wording("en", PACK.words)
SLOW = "pipe.velocity-min"
MODEL = REVIEW / "branch.inp"


def remark(number, findings, **more):
    words = say(f"Title {number}."), (say(f"Message {number}."),), (say("Raise `roughness_mm`."),)
    return Remark(number, "kind", "fail", "water", *words, ("§4",), tuple(findings), **more)


def failures(result):
    return [each for each in result.findings if each.status == "fail"]


def letter(result, language="en"):
    page = letter_page(result, language, Style(), on_screen=False)
    return " ".join(re.sub(r"<(style|svg)\b.*?</\1>|<[^>]*>", " ", page, flags=re.S).split())


@pytest.fixture(scope="module")
def remarked():
    """A network of 200 pipes, with one remark whose table lists the first 150."""
    result = audit_data(comb(200), select=["pipe.class-min"], drawings=True)
    rows = [(f"P{index}", 12.5) for index in range(150)]
    table = Schedule("remark-1", say("Table"), say("Lead."), [Column("Pipe"), Column("Class", "atm")], rows)
    changes = (Change(("network", "pipes", "P0", "class_atm"), 12.5),)
    sites = (("pipe", "P0"), ("pipe", "P199"), ("node", "N0"))
    remarks = (remark(1, failures(result), table=table, changes=changes, sites=sites),)
    return dataclasses.replace(result, remarks=remarks)


def test_the_text_gives_a_remark_with_the_line_of_its_worst_finding_and_no_finding(remarked):
    lines = render_text(remarked).splitlines()
    place = EN.place(remarked.remarks[0].findings[0].place)
    assert lines[1:4] == [
        f"  1. Title 1. [fail; §4; {place}]",
        "     Message 1.",
        "     Raise `roughness_mm`.",
    ]
    assert len(lines) < 16
    assert "NON-COMPLIANT" in lines[-1]


def test_failures_that_no_remark_holds_are_listed(remarked):
    assert ": fail: P0: Class: 6 atm" in render_text(dataclasses.replace(remarked, remarks=()))


def test_a_table_is_whole_in_the_verbose_text_and_the_letter_and_attached_to_the_report(remarked):
    assert re.search(r"Table 1\. Lead\.\n +Pipe +Class \(atm\)\n", render_text(remarked, verbose=True))
    for shown in (render_text(remarked, verbose=True), letter(remarked)):
        assert re.findall(r"(P\d+) +12\.5\b", shown) == [f"P{index}" for index in range(150)]
    assert "30 more. The attached table-1.csv" in render_html(remarked)


def test_many_rows_that_leave_the_same_columns_empty_stand_apart():
    rows = [*[("H", 12.0, None)] * 20, ("X", 1.0, "Ø90"), *[("P", None, "Ø110")] * 20, ("Y", 2.0, None)]
    table = Table("", [Column("Place"), Column("Value", "m", 1), Column("Asked")], rows)
    parts = table_parts(table, None, EN)
    assert [part.rows[0][: part.block_width] for part in parts] == [
        ["H", "12.0"],
        ["P", "Ø110"],
        ["X", "1.0", "Ø90"],
    ]
    assert sum(cell in ("H", "P", "X", "Y") for part in parts for row in part.rows for cell in row) == len(
        rows
    )


def test_the_json_follows_the_contract(remarked):
    (found,) = json.loads(result_json(remarked))["remarks"]
    assert [found[key] for key in ("number", "message", "status", "clauses")] == [
        1,
        "Message 1.",
        "fail",
        ["§4"],
    ]
    assert found["request"] == "Raise `roughness_mm`."
    assert found["changes"] == [{"path": ["network", "pipes", "P0", "class_atm"], "value": 12.5}]
    assert (len(found["findings"]), found["findings"][0]) == (200, ["pipe.class-min", "P0"])


@pytest.mark.parametrize(
    ("plan", "said", "unsaid"),
    [
        (Plan(), "were not checked together", "were checked together"),
        (Plan(is_whole=True), "were checked together", "not repeated"),
        (
            Plan(is_whole=True, not_run_again=("surge.pump-trip",)),
            "surges were not simulated again",
            "not checked together",
        ),
        (
            Plan(is_whole=True, not_run_again=("hydrant.reliability",)),
            "hydrant” was not repeated",
            "simulated again",
        ),
    ],
)
def test_every_form_says_how_far_the_requests_were_checked(remarked, plan, said, unsaid):
    result = judge_data(BASE, select=[SLOW, *plan.not_run_again])
    result = dataclasses.replace(result, remarks=remarked.remarks, plan=plan)
    for shown in (render_text(result), letter(result)):
        assert (said in shown, unsaid in shown) == (True, False)
    assert said in render_html(result).partition("</header>")[0]


def test_the_plan_has_a_marker_for_each_cluster_and_one_in_its_legend(remarked):
    remarks = (remarked.remarks[0]._replace(findings=remarked.remarks[0].findings[:3]),)
    page = render_html(dataclasses.replace(remarked, remarks=remarks))
    plan = page.partition('id="figure-plan"')[2].partition("</figure>")[0]
    assert (plan.count('font-weight="bold">1</text>'), plan.count("Title 1.")) == (3, 1)


def test_a_fault_of_every_pipe_is_marked_once_and_hides_no_other(remarked):
    few = remark(2, remarked.remarks[0].findings[:3], sites=(("pipe", "P0"),))
    for remarks, is_everywhere in ((remarked.remarks, True), ((few,), False)):
        page = render_html(dataclasses.replace(remarked, remarks=remarks))
        assert ("holds throughout the network" in page) == is_everywhere
        assert ("pipe that fails" in page) != is_everywhere


def test_clusters_keep_their_worst_point_and_grow_until_they_are_few():
    assert cluster_heads([(10, 0), (0, 0), (300, 0), (310, 0)], 1) == [(10, 0), (300, 0)]
    assert 3 <= len(cluster_heads([(x, y) for x in range(0, 700, 20) for y in range(0, 600, 20)], 1)) <= 6


@pytest.mark.parametrize("language", ["en", "el"])
def test_a_letter_names_no_key_and_no_rule(remarked, language):
    for result in (remarked, audit_of(FAULTY), judge(load_design(MODEL))):
        text = letter(result, language)
        assert not re.findall(r"`|\b[a-z]+_[a-z]+|[{}]", text)
        assert [rule for rule in PACK.rules if rule in text] == []


def test_a_letter_asks_for_missing_data_in_plain_words():
    text = letter(judge(load_design(MODEL), select=["pipe.class-min"]))
    assert "The pressure class is missing for P1 and P2, so two checks could not be made" in text


def test_a_missing_key_of_a_pump_names_its_station():
    pump = {"head_m": 50, "flow_lps": 10, "suction_lift_m": 2, "foot_valve_loss_m": 1}
    text = render_text(judge_data(BASE, {SOURCE + "pump": pump}, select=["pump.suction"]))
    assert "The length of the suction pipe at R is missing (`pump.suction_length_m`), so the check" in text


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("lateral.roughness_mm", "the roughness of the lateral"),
        ("tap.thread_mm", "the entry “tap thread mm”"),
    ],
)
def test_the_name_of_a_key(key, name):
    assert EN.key_name(key) == name


def test_the_text_of_a_compliant_design_is_a_few_lines_that_hide_no_reservation():
    result = audit_of(DISTRICT)
    text = render_text(result)
    assert len(text.splitlines()) <= 12
    assert all(part in text for part in ("ΒΜ3/21417", "valve V1 takes at least 40 s", "engineer's judgement"))
    assert ("1 atm is taken" in text, "1 atm is taken" in render_text(result, verbose=True)) == (False, True)


def test_a_waiver_stays_in_the_default_text_and_the_letter():
    waivers = load_waivers(REVIEW / "waivers.yaml", PACK)
    result = judge(load_design(REVIEW / "revision-b.yaml"), waivers=waivers, select=[SLOW], causes=True)
    assert "waived: P3:" in render_text(result)
    assert "accepted a departure from “Lowest velocity” for P3" in letter(result)
    assert "left out of the review" in letter(result)


def test_what_a_reader_left_out_stays_in_the_default_text():
    design = load_design(ROOT / "examples/calculation-sheet/design.yaml")
    assert "These rows were not read: 1, 8, 11, 12, 15." in render_text(judge(design, select=[SLOW]))


VESSEL = {"id": "AV", "node": "R", "inflow_k": 25, "outflow_k": 2.5, "closes_when_empty": True}
PUMP = {"head_m": 50, "regulation": "tank", "inertia_kgm2": 1.25, "drive": "diesel"}
STATED = {
    H + "closing_time_s": 6,
    H + "outlets_close_separately": True,
    H + "air_valve": True,
    H + "air_non_slam": True,
    P + "wave_speed_ms": 312.5,
    P + "restrained": True,
    SOURCE + "pump": PUMP,
    "network.air_vessels": [VESSEL],
}
TANK = {SOURCE + "kind": "tower", SOURCE + "overflows": True}
CANS = {F + "catch_cans": {"kind": "overlapped", "depths_mm": [[1, 2], [2, 1]]}}
SHOWN = {
    "machine_loss_m": ({"reels": [{"id": "G", "machine_loss_m": 6}]}, "reel G loses no more than 6 m"),
    "per_plant": ({"drip_blocks": [{"id": "D", "emitter": {"per_plant": 4}}]}, "block D has 4 emitters"),
    "closing_time_s": (STATED, "hydrant H takes at least 6 s to close"),
    "outlets_close_separately": (STATED, "hydrant H has a separate valve for each outlet"),
    "air_non_slam": (STATED, "the air valve at H lets air out slowly"),
    "wave_speed_ms": (STATED, "pipe P has a wave speed of 312.5 m/s"),
    "restrained": (STATED, "pipe P has joints that carry the axial thrust"),
    "class_atm": (STATED, "pipe P is rated for 10 atm"),
    "regulation": (STATED, "the pump at R is regulated by the level of a tank"),
    "inertia_kgm2": (STATED, "at least 1.25 kg·m²"),
    "drive": (STATED, "the pump at R has a diesel engine"),
    "inflow_k": (STATED, "for inflow of 25."),
    "outflow_k": (STATED, "for outflow of 2.5."),
    "closes_when_empty": (STATED, "air vessel AV closes when empty"),
    "kind": (TANK, "source R is a water tower"),
    "overflows": (TANK, "source R has a spillway"),
    "catch_cans": (CANS, "the test report"),
    "own_statement": ({}, "cannot recompute the entry “own statement”"),
}


def requests(key, changes, checks=9, language="en"):
    resting = (OnWord("pipe.wall", "pipe", "P", (key,)),) * checks
    result = dataclasses.replace(judge_data(BASE, changes, select=[SLOW]), designers_word=resting)
    return [each.message for each in evidence_requests(result, Wording(language))]


@pytest.mark.parametrize("key", SHOWN)
def test_a_statement_becomes_one_request_with_its_value(key):
    changes, shown = SHOWN[key]
    (english,), (greek,) = (requests(key, changes, language=language) for language in ("en", "el"))
    assert shown in english
    assert english.endswith(" Nine checks depend on it.")
    assert not re.search(r"[_`{]|stated\.|who\.", english + greek)


def test_every_statement_has_its_words():
    stated = {key for kind in KINDS for _, key in kind.statements}
    assert stated <= set(SHOWN)
    assert {f"stated.{key}" for key in stated} <= set(own_words())


@pytest.mark.parametrize(
    ("times", "shown"),
    [
        ([6] * 4, "that the hydrants take at least 6 s to close. One check"),
        (
            [6, 6, 6, 8],
            "hydrants N0, N1 and N2 take at least 6 s to close, and that hydrant N3 takes at least 8 s",
        ),
        ([6, 7, 8, 9], "the hydrants take at least what is stated for each (6 to 9 s)"),
    ],
)
def test_holders_are_gathered_by_their_value(times, shown):
    changes = {f"network.nodes.N{index}.closing_time_s": time for index, time in enumerate(times)}
    result = judge_data(comb(4), changes, select=[SLOW])
    result = dataclasses.replace(result, designers_word=(OnWord(SLOW, "pipe", "P0", ("closing_time_s",)),))
    assert shown in evidence_requests(result, EN)[0].message


def submission(classes, changes=None, asked=()):
    """Each pipe of class 6 fails. The first two make one remark, and the others another."""
    classes = {f"network.pipes.P{index}.class_atm": atm for index, atm in enumerate(classes)}
    result = judge_data(comb(4), classes | (changes or {}), select=["pipe.class-min"])
    groups = (
        [each for each in failures(result) if (each.subject < "P2") == first] for first in (True, False)
    )
    remarks = [remark(number, each, changes=asked) for number, each in enumerate(filter(None, groups), 1)]
    return dataclasses.replace(result, remarks=tuple(remarks))


def compared(old, new, folder):
    """From the audits and from their saved results, which must agree."""
    direct = compare(*(digest_of(each, inputs=True) for each in (old, new)))
    for name, result in (("old.json", old), ("new.json", new)):
        (folder / name).write_bytes(result_json(result))
    saved = compare(*(load_saved(folder / name)[0] for name in ("old.json", "new.json")))
    assert (saved.answers, saved.new_remarks) == (direct.answers, direct.new_remarks)
    return saved


@pytest.mark.parametrize(
    ("old", "new", "answers", "raised"),
    [
        ((6, 6, 6, 6), (10, 10, 6, 10), [("answered", []), ("partly", [1])], []),
        ((6, 6, 10, 10), (6, 6, 6, 6), [("open", [1])], [(2, 2)]),
        ((6, 10, 10, 10), (6, 6, 10, 10), [("open", [1])], [(1, 1)]),
    ],
)
def test_a_comparison_follows_the_remarks(tmp_path, old, new, answers, raised):
    comparison = compared(submission(old), submission(new), tmp_path)
    data = json.loads(comparison_json(comparison))
    assert [(each["answer"], each["now"]) for each in data["remarks"]] == answers
    assert [(each["number"], each["new_findings"]) for each in data["new_remarks"]] == raised
    assert ("New remarks:" in comparison_text(comparison, EN)) == bool(raised)


@pytest.mark.parametrize(
    ("path", "value", "is_asked", "answer"),
    [
        ("network.pipe_defaults.roughness_mm", 0.5, False, "answered"),
        ("network.pipe_defaults.roughness_mm", 0.01, False, "restated"),
        ("network.nodes.N0.demand_lps", 0.001, False, "restated"),
        ("network.nodes.N0.demand_lps", 0.001, True, "answered"),
    ],
)
def test_doing_as_asked_or_a_stricter_basis_is_no_restatement(tmp_path, path, value, is_asked, answer):
    old = submission((6, 10, 10, 10), asked=(Change(tuple(path.split(".")), value),) * is_asked)
    comparison = compared(old, submission((10,) * 4, {path: value}), tmp_path)
    assert [each.answer for each in comparison.answers] == [answer]


def test_a_result_with_only_causes_is_followed_by_them(tmp_path):
    data = json.loads(result_json(submission((6, 10, 10, 10))))
    del data["remarks"]
    data["causes"] = [{"message": "The class of P0 is too low.", "clears": [["pipe.class-min", "P0"]]}]
    (tmp_path / "old.json").write_text(json.dumps(data))
    comparison = compare(load_saved(tmp_path / "old.json")[0], digest_of(submission((10,) * 4), inputs=True))
    assert "1. answered: The class of P0 is too low." in comparison_text(comparison, EN)


@pytest.mark.parametrize(("language", "caption"), [("en", "Plan of the network"), ("el", "Οριζοντιογραφία")])
def test_a_letter_annexes_the_plan_on_which_its_remarks_are_marked(language, caption):
    page = letter_page(audit_of(FAULTY), language, Style(), on_screen=False)
    annex = page[page.index('<section class="annex">') :]
    assert "<svg" in annex
    assert caption in annex
