import json

import pytest

from auditor import changed
from tests.support import REVIEW, data_of, pdf_text, run, write

A, B = REVIEW / "revision-a.yaml", REVIEW / "revision-b.yaml"
SIZE = "network.pipes.P3.outer_diameter_mm"


def moved(done, rule):
    return {
        (shift["new"] or shift["old"])["subject"]: movement
        for movement, shifts in json.loads(done.stdout)["findings"].items()
        for shift in shifts
        if (shift["new"] or shift["old"])["rule"] == rule
    }


@pytest.fixture(scope="module")
def result_of_b():
    return run("check", B, "--format", "json").stdout


@pytest.fixture
def saved(tmp_path, result_of_b):
    path = tmp_path / "saved.json"
    path.write_text(result_of_b, encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("changes", "options", "movement", "code"),
    [
        ({}, [], "open", 0),
        ({SIZE: 110}, [], "fixed", 0),
        ({SIZE: 160}, [], "worse", 1),
        (
            {SIZE: None, "network.pipes.P3.inner_diameter_mm": 125, "network.pipes.P3.wall_mm": 7},
            [],
            "better",
            0,
        ),
        ({"network.demand": None}, [], "unchecked", 3),
        ({"network.demand": None}, ["--allow-incomplete"], "unchecked", 0),
        ({}, ["--ignore", "pipe.velocity-min"], "unchecked", 3),
        ({}, ["--waivers", REVIEW / "waivers.yaml"], "waived", 0),
        (
            {"network.pipes.P3.id": "P9", "network.pressure_tests.sections.T1.pipes": ["P2", "P9"]},
            [],
            "gone",
            1,
        ),
    ],
)
def test_what_became_of_a_failure_and_the_baselines_exit_code(
    tmp_path, saved, changes, options, movement, code
):
    new = write(tmp_path / "new.yaml", changed(data_of(B), changes))
    done = run("diff", saved, new, "--format", "json", *options)
    assert (moved(done, "pipe.velocity-min")["P3"], done.exit_code) == (movement, code)
    assert run("check", new, "--baseline", saved, *options).exit_code == code


def test_a_lapsed_waiver_makes_a_finding_worse(saved):
    saved.write_text(
        run("check", B, "--format", "json", "--waivers", REVIEW / "waivers.yaml").stdout, encoding="utf-8"
    )
    assert run("check", B, "--baseline", saved).exit_code == 1


def test_a_baseline_leaves_the_verdict_as_it_is(saved):
    result = json.loads(run("check", B, "--baseline", saved, "--format", "json").stdout)
    assert (result["verdict"], result["baseline"]["new"]) == ("non_compliant", [])


def test_one_designs_baseline_does_not_cover_another(tmp_path, saved):
    done = run("check", B, write(tmp_path / "twin.yaml", data_of(B)), "--baseline", saved, "--jobs", 1)
    assert done.exit_code == 1
    assert "twin.yaml is not in the baseline" in done.stderr


def test_inputs_are_compared_by_id_from_designs_and_saved_results_alike(tmp_path, saved):
    data = data_of(A)
    data["network"]["pipes"].reverse()
    for new in (B, saved):
        done = run("diff", write(tmp_path / "old.yaml", data), new, "--format", "json")
        assert json.loads(done.stdout)["inputs"] == [
            {"path": "project.revision", "old": "A", "new": "B"},
            {"path": "network.pipes.P2.outer_diameter_mm", "old": 110, "new": 160},
        ]
        assert moved(done, "pipe.velocity-max") == {"P2": "fixed"}


def test_the_comparison_as_text_and_as_a_report(tmp_path):
    new = write(tmp_path / "new.yaml", changed(data_of(A), {"project.name": "<img src=x>"}))
    done = run("diff", B, new, "--lang", "el", "--pdf", tmp_path / "a.pdf", "--html", tmp_path / "a.html")
    for text in (done.stdout, pdf_text((tmp_path / "a.pdf").read_bytes())):
        assert all(part in text for part in ("Νέα (", "2,32 m/s", "<img src=x>"))
    assert "<img src=x>" not in (tmp_path / "a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "damage", [{"format": 2}, {"findings.0.status": "fine"}, {"findings.0.value": "NaN"}, {"rules": []}]
)
def test_a_damaged_result_is_refused(saved, damage):
    saved.write_text(json.dumps(changed(json.loads(saved.read_bytes()), damage)))
    done = run("check", B, "--baseline", saved)
    assert (done.exit_code, "damaged" in done.stderr) == (2, True)
