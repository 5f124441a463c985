import hashlib
import json
import os
import shutil

import pytest

from auditor.reading.common.errors import closest
from auditor.testing import changed
from tests.support import DISTRICT, PACK, REVIEW, SMALL, STARTER, WORKED, data_of, run, run_process, write

FAILING = REVIEW / "revision-a.yaml"
ONE_PROCESS = ("--jobs", 1)


@pytest.fixture
def incomplete(tmp_path):
    return write(tmp_path / "incomplete.yaml", changed(data_of(STARTER), {"fields.F1.wind_ms": None}))


def test_exit_codes(tmp_path, incomplete):
    breezy = write(tmp_path / "breezy.yaml", changed(data_of(STARTER), {"fields.F1.wind_ms": 3}))
    commands = {
        (STARTER,): 0,
        (breezy,): 0,
        (breezy, "--strict"): 1,
        (FAILING,): 1,
        (FAILING, "--allow-incomplete"): 1,
        (tmp_path / "absent.yaml",): 2,
        (STARTER, "--select", "nonsense"): 2,
        (STARTER, "--select", ""): 2,
        (STARTER, "--format", "nonsense"): 2,
        (STARTER, "--pack", tmp_path / "absent.yaml"): 2,
        (incomplete,): 3,
        (incomplete, "--allow-incomplete"): 0,
        (WORKED, "--select", "pipe.slope,pipe.class-min"): 3,
        (STARTER, incomplete): 3,
        (FAILING, incomplete): 1,
        (FAILING, tmp_path / "absent.yaml"): 2,
        (STARTER, "--html", tmp_path): 4,
    }
    assert {command: run("check", *command, *ONE_PROCESS).exit_code for command in commands} == commands


def test_text_leads_with_the_remarks_and_ends_with_the_gaps_and_the_verdict(tmp_path):
    path = write(
        tmp_path / "a.yaml",
        changed(data_of(STARTER), {"fields.F1.wind_ms": None, "network.pressure_tests.factor": 1}),
    )
    lines = run("check", path, "--select", "test.*,wind.speed").stdout.splitlines()
    line = path.read_text().splitlines().index("network:") + 1
    assert lines[0] == "Remarks:"
    assert lines[1].endswith(f"[fail; §10.2; {path}:{line}]")
    assert lines[lines.index("Not checked:") + 1] == (
        "  The design wind speed is missing for F1 (`wind_ms`), so the check “Wind speed” could not be made."
    )
    assert lines[-4].startswith("Switched off: ")
    assert lines[-1].startswith(f"{path}: NON-COMPLIANT.")
    lines = run("check", path, "--select", "test.*,wind.speed", "--verbose").stdout.splitlines()
    found = lines[lines.index("test.factor (§10.2): General test factor") + 1]
    assert found.startswith(f"{path}:{line}: fail: network: Test factor: 1; must be at least 1.5.")


def test_json_follows_the_contract(tmp_path):
    done = run("check", SMALL, "--format", "json", "--ignore", "pipe.slope", "--html", tmp_path / "a.html")
    result = json.loads(done.stdout)
    (found,) = [
        each for each in result["findings"] if (each["rule"], each["subject"]) == ("pipe.velocity-max", "P8")
    ]
    assert (result["format"], result["verdict"], result["switched_off"]) == (
        1,
        "non_compliant",
        ["pipe.slope"],
    )
    assert result["design"]["sha256"] == hashlib.sha256(SMALL.read_bytes()).hexdigest()
    assert result["pack"]["name"] == "gr-1977"
    assert found["value"] == pytest.approx(2.6883, abs=1e-4)
    expected = {
        "status": "fail",
        "limit": 1.55,
        "unit": "m/s",
        "clause": "§4",
        "file": str(SMALL),
        "line": 31,
    }
    assert {key: found[key] for key in expected} == expected


def test_several_designs_give_an_array_that_shows_the_unreadable_one(tmp_path):
    done = run("check", STARTER, tmp_path / "absent.yaml", FAILING, "--format", "json", *ONE_PROCESS)
    assert [each["verdict"] for each in json.loads(done.stdout)] == ["compliant", None, "non_compliant"]
    assert "absent.yaml:1: no such file" in done.stderr


def test_each_design_needs_a_report_of_its_own(tmp_path):
    assert run("check", STARTER, FAILING, "--html", tmp_path / "a.html").exit_code == 2
    run("check", STARTER, FAILING, "--html", tmp_path / "{name}.html", *ONE_PROCESS)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["revision-a.html", "starter.html"]


def test_a_report_never_replaces_its_design(tmp_path):
    design = shutil.copy(STARTER, tmp_path)
    assert run("check", design, "--html", design).exit_code == 2
    assert (tmp_path / STARTER.name).read_bytes() == STARTER.read_bytes()


def test_without_pango_the_old_pdf_stays_and_the_rest_works(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library libpango')")
    (tmp_path / "a.pdf").write_text("good")
    options = ["--format", "json", "--pdf", tmp_path / "a.pdf", "--html", tmp_path / "a.html"]
    done = run_process("check", STARTER, *options, env={**os.environ, "PYTHONPATH": str(tmp_path)})
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (4, "compliant")
    assert "brew install pango" in done.stderr
    assert (tmp_path / "a.pdf").read_text() == "good"
    assert "COMPLIANT" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_greek_survives_a_legacy_code_page():
    done = run_process(
        "check",
        SMALL,
        "--select",
        "pipe.velocity-max",
        "--lang",
        "el",
        "--verbose",
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
    )
    assert "Ταχύτητα: 2,69 m/s" in done.stdout


def test_users_text_is_no_command_to_a_terminal_or_ci_runner(tmp_path):
    path = write(
        tmp_path / "a.yaml", {"::error::\x1b[2J\n::stop-commands::x ##[error]": 1, **data_of(STARTER)}
    )
    logged = run("check", path).stderr
    assert logged.count("\n") == 1
    assert "\x1b" not in logged
    assert "##[" not in logged


@pytest.mark.parametrize("name", ["design.yaml", "design.json"])
def test_init_writes_a_design_that_passes_and_keeps_an_existing_file(tmp_path, name):
    path = tmp_path / name
    assert run("init", path).exit_code == 0
    assert run("check", path, "--strict").exit_code == 0
    path.write_text("mine")
    assert run("init", path).exit_code == 2
    assert path.read_text() == "mine"


def test_rules_explain_and_schema():
    assert [line.split()[0] for line in run("rules").stdout.splitlines()] == list(PACK.rules)
    assert [each["id"] for each in json.loads(run("rules", "--format", "json").stdout)] == list(PACK.rules)
    assert "max_m: 550 (our figure" in run("explain", "test.section-length").stdout
    assert run("explain", "nonsense").exit_code == 2
    assert "network" in json.loads(run("schema").stdout)["properties"]


def test_the_result_is_the_same_from_run_to_run():
    runs = [
        run_process("check", DISTRICT, "--format", "json", env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "12"
    ]
    assert runs[0].stdout == runs[1].stdout != ""


def test_explain_shows_the_rows_of_a_limit_by_the_keys_that_a_pack_takes():
    assert "hard: " in run("explain", "pipe.bedding").stdout
    assert closest("PVC", ["pvc_en1452", "pvc"]) == "pvc"
