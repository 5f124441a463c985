"""A review: its decisions, its file, and what becomes of them at the next revision."""

import json

import pytest
import yaml

from auditor import InputError, audit, load_design, load_review
from auditor.server.deciding import Asked, audited_data, decide
from auditor.testing import changed, design_from
from tests.rules.cases.base import BASE, H, P, branch, running
from tests.rules.test_cases import CASES
from tests.support import PACK, REVIEW, finding, run, write

QUICK = {"pack": PACK, "tables": False, "drawings": False, "causes": False, "shown": 0}
RULES = ["pipe.velocity-max", "pipe.cover", "surge.hydrant"]
# 2 m/s in pipe P, whose limit is 1.55.
FAST = changed(BASE, {**running(2), "fields": None, "project.name": "Hillside", P + "cover_m": 1.2})
ACCEPT = {"do": "accept", "findings": [["pipe.velocity-max", "P"]], "reason": "Short and rarely full"}
MET = {"do": "answer", "clause": "§7.2", "answer": "met"}
NOT_MET = {"do": "answer", "clause": "§7.2", "answer": "not_met", "comment": "The soil attacks it."}
OWN = {"do": "remark", "text": "Move it off the road.", "elements": ["P"]}
SIGN = {"do": "sign", "role": "approved"}


class Desk:
    """Takes decisions as the page does, and holds each quick verdict to that of a whole audit."""

    def __init__(self, folder, data=FAST, select=RULES):
        self.file, self.select, self.text = folder / "review.yaml", select, ""
        self.drop(data)

    def drop(self, data):
        self.design = design_from(data)
        # As the page holds it.
        self.audited = json.loads(
            json.dumps(audited_data(audit(self.design, select=self.select, **QUICK), PACK))
        )
        return self.take(None)

    def take(self, action):
        if action and action["do"] not in ("reopen", "withdraw"):
            action = {"by": "The reviewer", **action}
        view = decide(Asked(audited=self.audited, review=self.text, action=action), PACK, "en")
        self.text = view["review"]
        self.file.write_text(self.text or "format: 1", encoding="utf-8")
        self.result = audit(self.design, select=self.select, review=load_review(self.file, PACK), **QUICK)
        assert view["verdict"]["verdict"] == self.result.verdict
        statuses = {(each.rule, each.subject, each.status) for each in self.result.findings}
        assert {*map(tuple, view["findings"])} <= statuses
        return view

    def status(self, rule):
        return finding(self.result, rule).status


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def decision_on(view, clause="§7.2"):
    return next(each["decision"] for each in view["checklist"] if each["clause"] == clause)


def test_accepting_writes_a_waiver_that_is_bounded_at_todays_value(desk):
    assert desk.take(ACCEPT)["verdict"]["verdict"] == "compliant"
    written = yaml.safe_load(desk.text)
    (waiver,) = written["waivers"]
    assert (written["design"], waiver["bound"], waiver["against"]) == ("Hillside", 2, 1.55)
    assert (
        desk.take({"do": "reopen", "findings": ACCEPT["findings"]})["verdict"]["verdict"] == "non_compliant"
    )


@pytest.mark.parametrize(
    ("changes", "state", "status", "says"),
    [
        ({P + "roughness_mm": 0.2}, "stands", "waived", "Applied"),
        (running(1.8), "stands", "waived", "Applied"),
        (running(2.01), "lapsed", "fail", "worse than the one accepted"),
        (running(1), "unneeded", "pass", "Not needed"),
        ({"project.name": "Another"}, "lapsed", "fail", "another design"),
        ({H[:-1] + ".id": "K", P + "to": "K"}, "lapsed", "fail", "other nodes"),
    ],
)
def test_a_waiver_is_carried_or_lapses_with_its_reason(desk, changes, state, status, says):
    desk.take(ACCEPT)
    (waiver,) = desk.drop(changed(FAST, changes))["waivers"]
    assert (waiver["state"], desk.status("pipe.velocity-max")) == (state, status)
    assert says in waiver["fates"][0]


def test_each_finding_of_a_remark_has_a_bound_of_its_own(tmp_path):
    def with_flows(trunk, twig):
        twig = branch("K", "R", 99, demand_lps=running(twig)[H + "demand_lps"], required_pressure_m=30)
        return changed(FAST, {**running(trunk), **twig})

    desk = Desk(tmp_path, with_flows(2, 1.7), ["pipe.velocity-max"])
    desk.take({**ACCEPT, "findings": [["pipe.velocity-max", "P"], ["pipe.velocity-max", "PK"]]})
    assert [each["bounds"] for each in yaml.safe_load(desk.text)["waivers"]] == [{"P": 2, "PK": 1.7}]
    desk.drop(with_flows(2, 1.9))
    assert [each.status for each in desk.result.findings] == ["waived", "fail"]
    desk.take({**ACCEPT, "findings": [["pipe.velocity-max", "PK"]]})
    assert (desk.result.verdict, len(desk.result.waivers)) == ("compliant", 2)


def of_each_kind():
    """One broken case of each rule."""
    return {case.rule: case for case in CASES if case.status in ("fail", "warn") and "surge" not in case.rule}


@pytest.mark.parametrize("case", [*of_each_kind().values()][::3], ids=str)
def test_whatever_is_broken_can_be_accepted(tmp_path, case):
    desk = Desk(tmp_path, changed(BASE, case.changes), [case.rule])
    broken = [[each.rule, each.subject] for each in desk.result.findings if each.breaches]
    desk.take({**ACCEPT, "findings": broken})
    assert desk.result.counts["fail"] == desk.result.counts["warn"] == 0


def test_no_decision_turns_a_failure_or_a_gap_into_a_pass(tmp_path):
    desk = Desk(tmp_path, changed(FAST, {P + "cover_m": None}))
    desk.take({**MET, "clause": "§9.2"})
    assert desk.take(SIGN)["verdict"]["verdict"] == "non_compliant"
    with pytest.raises(InputError):
        desk.take({**ACCEPT, "findings": [["pipe.cover", "P"]]})
    assert desk.take(ACCEPT)["verdict"]["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("changes", "lapse"),
    [
        (running(1.2), None),
        ({P + "declared_velocity_ms": 2, "project.revision": "B"}, None),
        ({P + "material": "pe100"}, "the materials or classes of its pipes"),
        ({P + "soil": "rock"}, "its soil or bedding"),
    ],
)
def test_an_answer_lapses_only_if_what_its_clause_concerns_has_changed(desk, changes, lapse):
    desk.take(MET)
    found = decision_on(desk.drop(changed(FAST, changes)))["lapse"]
    assert found == (lapse and f"The design has changed in {lapse}.")
    assert ("§7.2" in desk.result.review.open_clauses) == bool(lapse)


@pytest.mark.parametrize(("objection", "rule"), [(NOT_MET, "review.checklist"), (OWN, "review.remark")])
def test_an_objection_fails_the_design_and_no_revision_sheds_it(desk, objection, rule):
    desk.take(ACCEPT)
    assert desk.take(objection)["verdict"]["verdict"] == "non_compliant"
    desk.drop(changed(FAST, {"project.revision": "B"}))
    assert desk.status(rule) == "fail"
    assert desk.drop(changed(FAST, {P + "class_atm": 16}))["verdict"]["verdict"] == "incomplete"
    desk.drop(changed(FAST, {**running(1), "project.name": "Renamed"}))
    assert desk.result.verdict == "incomplete"


def test_a_reviewers_remark_is_upheld_or_settled(desk):
    desk.take(ACCEPT)
    desk.take(OWN)
    assert "changed at P" in desk.drop(changed(FAST, {P + "length_m": 120}))["remarks"][0]["lapse"]
    assert desk.take({"do": "uphold", "at": 0})["verdict"]["verdict"] == "non_compliant"
    assert desk.take({"do": "settle", "at": 0})["verdict"]["verdict"] == "compliant"
    # The correction is undone, and made again.
    assert desk.drop(FAST)["verdict"]["verdict"] == "incomplete"
    desk.drop(changed(FAST, {P + "length_m": 120}))
    assert desk.take({**OWN, "advisory": True})["verdict"]["verdict"] == "compliant"
    assert desk.status("review.remark") == "warn"


def test_evidence_lapses_when_the_statement_changes(tmp_path):
    slow = changed(FAST, {**running(3), P + "length_m": 900, P + "class_atm": 12.5, H + "closing_time_s": 10})
    desk = Desk(tmp_path, slow)
    assert desk.result.review.open_statements == ("closing_time_s",)
    desk.take({"do": "prove", "statement": "closing_time_s", "document": "Data sheet 12"})
    desk.drop(changed(slow, {P + "roughness_mm": 0.2}))
    assert desk.result.review.open_statements == ()
    (row,) = desk.drop(changed(slow, {H + "closing_time_s": 9.5}))["evidence"]
    assert "other values" in row["decision"]["lapse"]
    assert desk.result.review.open_statements == ("closing_time_s",)


def test_a_signature_is_for_these_files_and_these_decisions(desk):
    desk.take(SIGN)
    assert desk.result.review.signature("approved").by == "The reviewer"
    assert "decisions were changed" in desk.take(ACCEPT)["signatures"][0]["lapse"]
    desk.take(SIGN)
    assert "files" in desk.drop(changed(FAST, {"project.revision": "B"}))["signatures"][0]["lapse"]
    assert desk.result.review.signature("approved") is None
    desk.text = "signatures: [{role: approved, by: The reviewer}]"
    assert "for which files" in desk.take(None)["signatures"][0]["lapse"]


@pytest.mark.parametrize(
    "text", ["no", "1.10", "a: b # c", "- [x]", "null", "<b>{by}</b> `id`", "one\n\ntwo", "Ω ~"]
)
def test_a_reviewers_text_stays_as_it_was_typed(desk, text):
    assert desk.take({**OWN, "text": text, "by": text.replace("\n", " ")})["remarks"][0]["text"] == text


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ({"checklist": [{"clause": "§4", "answer": "met", "by": "A"}]}, "fault.unknown-clause"),
        ({"checklist": [{"clause": "§1", "answer": "not_met", "by": "A"}]}, "fault.objection-unexplained"),
        (
            {"checklist": [{"clause": "§1", "answer": "met", "by": name} for name in "AB"]},
            "fault.decided-twice",
        ),
        (
            {
                "waivers": [
                    {
                        "rule": "pipe.slope",
                        "elements": ["A", "B"],
                        "bounds": {"A": 1},
                        "reason": "R",
                        "approved_by": "A",
                    }
                ]
            },
            "fault.bound-lacking",
        ),
    ],
)
def test_a_faulty_review_is_refused(tmp_path, content, fault):
    with pytest.raises(InputError) as refused:
        load_review(write(tmp_path / "review.yaml", content), PACK)
    assert [each.cause.key for each in refused.value.faults] == [fault]


def test_the_command_takes_a_waivers_file_as_a_review_and_only_if_it_is_named(tmp_path, monkeypatch):
    design, waivers = REVIEW / "revision-b.yaml", REVIEW / "waivers.yaml"
    assert run("check", design, "--review", waivers).exit_code == 0
    monkeypatch.chdir(tmp_path)
    (tmp_path / "irriaudit.toml").write_text(f"review = '{waivers}'")
    assert run("check", design).exit_code == 2


def test_a_saved_review_still_knows_the_design_that_it_was_written_for():
    """Its fingerprints are a part of the format, so a later release must compute the same."""
    review = load_review(REVIEW / "review.yaml", PACK)
    result = audit(load_design(REVIEW / "revision-a.yaml"), review=review, select=RULES, **QUICK)
    assert [each.lapse for each in result.review.decisions] == [None] * 3


def test_the_command_shows_a_reviewers_remark_in_each_format(tmp_path):
    own = {"text": "Move it off the road.", "elements": ["P3"], "clause": "§1", "by": "The reviewer"}
    review = write(tmp_path / "review.yaml", {"design": "Hillside", "remarks": [own]})
    arguments = (
        "check",
        REVIEW / "revision-b.yaml",
        "--review",
        review,
        "--waivers",
        REVIEW / "waivers.yaml",
    )
    for form in ("text", "sarif", "junit", "github", "json"):
        done = run(*arguments, "--format", form, "--select", "pipe.velocity-min")
        assert (done.exit_code, "Move it off the road. (The reviewer)" in done.stdout) == (1, True)
    result = json.loads(done.stdout)
    assert [each["findings"] for each in result["remarks"]] == [[["review.remark", "R1"]]]
    assert result["review"]["remarks"][0]["lapsed"] is None


def test_allowing_an_incomplete_design_does_not_allow_a_lapsed_objection():
    arguments = ("--review", REVIEW / "review.yaml", "--allow-incomplete", "--select", "pipe.velocity-*")
    assert run("check", REVIEW / "revision-b.yaml", *arguments).exit_code == 3


def test_among_several_designs_a_review_is_only_for_its_own(tmp_path):
    designs = [write(tmp_path / f"{name}.yaml", changed(BASE, {"project.name": name})) for name in "AB"]
    remarks = {"remarks": [{"text": "Redraw it.", "by": "The reviewer"}]}
    options = ("--select", "pipe.velocity-max", "--format", "json", "--jobs", "1", "--review")
    assert run("check", *designs, *options, write(tmp_path / "any.yaml", remarks)).exit_code == 2
    done = run("check", *designs, *options, write(tmp_path / "own.yaml", {**remarks, "design": "A"}))
    assert [each["verdict"] for each in json.loads(done.stdout)] == ["non_compliant", "compliant"]
