"""Holds this commit to each release. The files in a release's folder were written by it, and never change."""

import json
import shutil
from pathlib import Path

import pytest

from auditor import audit, load_design, load_pack, load_waivers
from tests.released import surface
from tests.support import PACK, run, same_findings

FOLDERS = {"b25206a": "format-1", "14fc527": "format-1-v0.2"}


@pytest.fixture(params=FOLDERS)
def folder(request):
    return Path(__file__).with_name(FOLDERS[request.param])


@pytest.fixture
def released(folder):
    return json.loads((folder / "surface.json").read_bytes())


@pytest.fixture
def saved(folder):
    return json.loads((folder / "result.json").read_bytes())


def accepts_the_same_calls(old, new):
    """Every parameter keeps its name and position, and any new one is optional."""
    if old is None or new is None:
        return old == new
    old, new = ([each.split() for each in listed] for listed in (old, new))
    positional = [each[0] for each in old if each[1].startswith("positional")]
    names, required = {each[0] for each in old}, {each[0] for each in old if len(each) == 2}
    return (
        [each[0] for each in new if each[1].startswith("positional")][: len(positional)] == positional
        and names <= {each[0] for each in new}
        and all(len(each) == 3 or each[0] in required or each[1].startswith("var") for each in new)
    )


@pytest.mark.parametrize(
    ("new", "accepted"),
    [
        (["a positional_or_keyword", "b keyword_only optional", "c keyword_only optional"], True),
        (["a positional_or_keyword", "b keyword_only"], False),
        (["a positional_or_keyword"], False),
        (["c positional_or_keyword optional", "a positional_or_keyword", "b keyword_only optional"], False),
        (None, False),
    ],
)
def test_what_counts_as_a_break(new, accepted):
    assert accepts_the_same_calls(["a positional_or_keyword", "b keyword_only optional"], new) == accepted


@pytest.mark.parametrize("section", ["names", "members"])
def test_what_could_be_called_still_can(released, section):
    released = released[section]
    now = surface.names() if section == "names" else surface.members(released)
    assert [path for path in released if path not in now] == []
    assert [path for path in released if not accepts_the_same_calls(released[path], now[path])] == []


@pytest.fixture(scope="module")
def offered():
    return surface.lists()


def test_no_id_limit_flag_route_or_key_has_gone(released, offered):
    for section, now in offered.items():
        assert sorted(set(released[section]) - set(now)) == [], section


def test_the_starter_design_and_its_workbook_are_compliant(folder):
    design, workbook = (
        audit(load_design(folder / name), pack=PACK) for name in ("design.yaml", "design.xlsx")
    )
    assert design.verdict == "compliant"
    assert same_findings(design, workbook)


def test_the_pack_the_plugin_and_the_waivers_do_what_they_did(folder, saved):
    pack = load_pack(folder / "pack.yaml", plugins=[folder / "plugin.py"])
    waivers = load_waivers(folder / "waivers.yaml", pack)
    result = audit(load_design(folder / "design.yaml"), pack=pack, waivers=waivers)
    now = {(each.rule, each.subject): each for each in result.findings}
    assert result.verdict == saved["verdict"]
    assert [each[:2] for each in result.pack.departures] == [
        (each["rule"], each["setting"]) for each in saved["pack"]["departures"]
    ]
    for old in saved["findings"]:
        if old["rule"].startswith("agency.") or old["status"] == "waived":
            new = now[old["rule"], old["subject"]]
            assert (new.status, new.value, new.limit) == pytest.approx(
                (old["status"], old["value"], old["limit"])
            )


def test_the_saved_result_serves_as_a_baseline_and_in_a_comparison(folder, saved, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "released"))
    options = ("--pack", "pack.yaml", "--plugin", "plugin.py", "--waivers", "waivers.yaml")
    assert run("check", "design.yaml", "--baseline", "result.json", *options).exit_code == 0
    compared = json.loads(run("diff", "result.json", "design.yaml", "--format", "json", *options).stdout)
    assert compared["old"]["counts"] == saved["counts"]
    assert compared["inputs"] == compared["findings"]["new"] == compared["findings"]["worse"] == []
