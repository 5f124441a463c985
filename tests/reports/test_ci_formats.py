import json
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from auditor import changed
from tests.support import SMALL, data_of, run, write

NAME = "έργα 1/a,b%#.yaml"
URI = "%CE%AD%CF%81%CE%B3%CE%B1%201/a%2Cb%25%23.yaml"
PIPE = "::stop ##[x] <a>%0A"


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path(NAME).parent.mkdir()
    write(Path(NAME), changed(data_of(SMALL), {"network.pipes.P8.id": PIPE, "network.pressure_tests": None}))
    waiver = {
        "rule": "pipe.class-static",
        "elements": "P6",
        "reason": "r",
        "approved_by": "a",
        "design": NAME,
    }
    write(Path("waivers.yaml"), {"waivers": [waiver]})
    return lambda form, *more: run(
        "check", tmp_path / NAME, "--waivers", "waivers.yaml", "--format", form, *more
    )


def test_all_formats_agree_on_the_counts(check):
    counts = json.loads(check("json").stdout)["counts"]
    expected = [counts["fail"], counts["warn"], counts["not_checked"]]
    assert all([*expected, counts["waived"]])
    levels = Counter(each["level"] for each in json.loads(check("sarif").stdout)["runs"][0]["results"])
    assert [levels["error"], levels["warning"], levels["note"]] == expected
    commands = Counter(line.split()[0] for line in check("github").stdout.splitlines())
    assert commands == dict(zip(["::error", "::warning", "::notice"], expected, strict=True))
    suites = ElementTree.fromstring(check("junit").stdout)
    skipped = counts["not_checked"] + counts["waived"] + counts["not_applicable"]
    assert [int(suites.get(name)) for name in ("tests", "failures", "skipped")] == [
        sum(counts.values()),
        counts["fail"],
        skipped,
    ]
    assert int(ElementTree.fromstring(check("junit", "--strict").stdout).get("failures")) == sum(expected[:2])
    assert {check(form).exit_code for form in ("sarif", "junit", "github")} == {1}


def test_sarif_is_valid(check, external):
    schema = json.loads((external / "sarif-schema-2.1.0.json").read_bytes())
    log = json.loads(check("sarif", "missing.yaml", "--jobs", 1).stdout)
    jsonschema.validate(log, schema, format_checker=jsonschema.FormatChecker())
    assert log["runs"][0]["invocations"] == [{"executionSuccessful": False}]


def test_sarif_locations_and_fingerprints(check):
    def results():
        found = json.loads(check("sarif").stdout)["runs"][0]["results"]
        return {
            each["partialFingerprints"]["irriaudit/v1"]: each["locations"][0]["physicalLocation"]
            for each in found
        }, len(found)

    before, count = results()
    assert len(before) == count
    assert {place["artifactLocation"]["uri"] for place in before.values()} == {URI}
    Path(NAME).write_bytes(b"# a new line\n" + Path(NAME).read_bytes())
    lines = {key: place["region"]["startLine"] - 1 for key, place in results()[0].items()}
    assert lines == {key: place["region"]["startLine"] for key, place in before.items()}


def test_users_text_gives_a_runner_no_command(check):
    done = {form: check(form) for form in ("text", "json", "sarif", "junit", "github")}
    assert not any("##[" in each.output for each in done.values())
    assert "file=έργα 1/a%2Cb%25#.yaml," in done["github"].stdout
    assert "<a>%250A" in done["github"].stdout
    assert any(
        PIPE in case.get("name") for case in ElementTree.fromstring(done["junit"].stdout).iter("testcase")
    )


@pytest.mark.parametrize(
    ("form", "mark"), [("sarif", '"level": "error"'), ("junit", 'errors="1"'), ("github", "::error")]
)
def test_an_unusable_design_is_an_error_in_every_format(form, mark):
    done = run("check", "missing.yaml", "--format", form)
    assert (done.exit_code, mark in done.stdout) == (2, True)


def test_sarif_keeps_the_failures_within_githubs_limit_and_says_what_it_left_out(check, monkeypatch):
    whole = json.loads(check("sarif").stdout)["runs"][0]["results"]
    monkeypatch.setattr("reports.ci.sarif._MOST_RESULTS", 3)
    *kept, last = json.loads(check("sarif").stdout)["runs"][0]["results"]
    assert kept == whole[:2]
    assert f"{sum(each['level'] == 'error' for each in whole) - 2} errors" in last["message"]["text"]
    assert len({each["partialFingerprints"]["primaryLocationLineHash"] for each in whole}) == len(whole)


def test_an_annotation_names_the_sheet(tmp_path):
    run("convert", SMALL, tmp_path / "a.xlsx")
    assert (
        "P6 [pipes]:"
        in run("check", tmp_path / "a.xlsx", "--format", "github", "--select", "pipe.class-static").stdout
    )
