import json
from datetime import date, timedelta

import pytest

from auditor import InputError, audit, load_design, load_waivers
from reports.html import render_html
from reports.text import render_text
from tests.support import PACK, REVIEW, audit_data, data_of, finding, flow_lps, run, write

DESIGN = REVIEW / "revision-b.yaml"
SPEED = 6 / flow_lps(1, 126.6)
WAIVER = {"rule": "pipe.velocity-min", "elements": ["P3"], "reason": "Extension", "approved_by": "The office"}
TODAY = date.today()


def waivers(tmp_path, **terms):
    return load_waivers(write(tmp_path / "waivers.yaml", {"waivers": [WAIVER | terms]}), PACK)


@pytest.mark.parametrize(
    ("terms", "fate"),
    [
        ({}, "applied"),
        ({"elements": "P3"}, "applied"),
        ({"bound": 0.47}, "applied"),
        ({"bound": SPEED}, "applied"),
        ({"bound": 0.48}, "exceeded"),
        ({"bound": 0.47, "against": 0.5}, "applied"),
        ({"bound": 0.47, "against": 0.49}, "exceeded"),
        ({"bound": 0.48, "against": 0.6}, "exceeded"),
        ({"bound": 0.1, "unit": "m"}, "incomparable"),
        ({"expires": TODAY + timedelta(1)}, "applied"),
        ({"expires": TODAY - timedelta(1)}, "expired"),
        ({"elements": ["P1"]}, "unneeded"),
        ({"elements": ["P*"]}, "absent"),
        ({"design": "review/revision-b.yaml"}, "applied"),
        ({"design": "b.yaml"}, None),
    ],
)
def test_a_waiver_applies_only_on_its_terms(tmp_path, monkeypatch, terms, fate):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    result = audit(load_design(DESIGN), pack=PACK, waivers=waivers(tmp_path, **terms))
    assert [name for use in result.waivers for name in use.fates] == [fate] * bool(fate)
    assert finding(result, "pipe.velocity-min", "P3").status == ("waived" if fate == "applied" else "fail")
    assert result.verdict == ("compliant" if fate == "applied" else "non_compliant")
    assert ("Waivers that were not used" in render_text(result)) == (fate not in ("applied", None))


@pytest.mark.parametrize(("bound", "status"), [(2.4, "waived"), (2.3, "fail")])
def test_a_bound_on_an_upper_limit(tmp_path, bound, status):
    own = waivers(tmp_path, rule="pipe.velocity-max", elements=["P2"], bound=bound)
    result = audit(load_design(REVIEW / "revision-a.yaml"), pack=PACK, waivers=own)
    assert 2.3 < 18 / flow_lps(1, 99.4) < 2.4
    assert finding(result, "pipe.velocity-max", "P2").status == status


def test_a_gap_cannot_be_waived(tmp_path):
    result = audit_data(data_of(DESIGN), {"network.demand": None}, waivers=waivers(tmp_path))
    assert (result.verdict, result.waivers[0].fates) == ("incomplete", {"unchecked": ("P3",)})


def test_a_waived_finding_stays_visible(tmp_path):
    result = audit(load_design(DESIGN), pack=PACK, waivers=waivers(tmp_path, reason="<b>Extension"))
    assert "complies only by waiver" in render_text(result)
    assert render_html(result).count("&lt;b&gt;Extension. Approved by: The office.") >= 2


@pytest.mark.parametrize(
    ("terms", "cause"),
    [
        ({"rule": "pipe.velocity-mim"}, "pipe.velocity-min"),
        ({"reason": " "}, "reason"),
        ({"approved_by": None}, "approved_by"),
        ({"elements": []}, "elements"),
        ({"bound": None}, "bound"),
        ({"bund": 1}, "`bound`"),
        ({"expires": "30/06/2027"}, "must be a date"),
        ({"expires": 86400}, "must be a date"),
        ({"against": 1}, "bound"),
    ],
)
def test_a_faulty_waiver_is_refused_with_its_line(tmp_path, terms, cause):
    with pytest.raises(InputError, match=rf"waivers.yaml:\d+: .*{cause}"):
        waivers(tmp_path, **terms)


def test_a_submission_cannot_excuse_itself(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    waivers(tmp_path)
    assert run("check", write(tmp_path / "a.yaml", data_of(DESIGN))).exit_code == 1
    for key in ("waivers", "ignore", "pack", "rules"):
        assert run("check", write(tmp_path / "a.yaml", data_of(DESIGN) | {key: [WAIVER]})).exit_code == 2


def test_with_several_designs_a_waiver_names_its_own(tmp_path):
    other = write(tmp_path / "other.yaml", data_of(DESIGN) | {"project": {"name": "Valley"}})
    assert run("check", DESIGN, other, "--waivers", waivers(tmp_path).file.path).exit_code == 2
    done = run("check", DESIGN, other, "--waivers", REVIEW / "waivers.yaml", "--format", "json", "--jobs", 1)
    assert [each["verdict"] for each in json.loads(done.stdout)] == ["compliant", "non_compliant"]
    assert (
        "none of the audited designs is `Hillside`"
        in run("check", other, "--waivers", REVIEW / "waivers.yaml").stderr
    )
