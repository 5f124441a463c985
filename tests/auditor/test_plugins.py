"""Plugins, found through real entry points."""

import json
import os
import sys

import pytest

from auditor import load_pack
from tests.support import STARTER, run, run_process

HEADER = "from auditor import at_most, rule, subjects\n"
RULE = '@rule("local.length", over=subjects.pipes, unit="m", clause="Art. 1", level="E", title="Length")\n'


def install(tmp_path, source):
    (tmp_path / "local_rules.py").write_text(source, encoding="utf-8")
    metadata = tmp_path / "local_rules-1.0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: local-rules\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text("[irriaudit.rules]\nlocal = local_rules\n")


@pytest.fixture
def check_with(tmp_path, monkeypatch):
    def check(source):
        install(tmp_path, source)
        monkeypatch.syspath_prepend(tmp_path)
        done = run("check", STARTER, "--format", "json")
        assert "Traceback" not in done.stderr
        return done

    yield check
    sys.modules.pop("local_rules", None)


def test_a_plugin_that_is_installed_while_a_program_runs_is_found(tmp_path, monkeypatch):
    os.utime(tmp_path, (0, 0))  # else a coarse clock might not tell the two moments apart
    monkeypatch.syspath_prepend(tmp_path)
    assert "local.length" not in load_pack().rules
    install(tmp_path, f"{HEADER}{RULE}def length(pipe, ctx): ...")
    assert "local.length" in load_pack().rules
    del sys.modules["local_rules"]


def test_a_plugins_rule_runs_beside_the_built_in_ones(tmp_path):
    body = (
        "def length(pipe, ctx, *, max_m=300):\n    print('noise')\n    return at_most(pipe.length_m, max_m)\n"
    )
    install(tmp_path, HEADER + RULE + body)
    done = run_process("check", STARTER, "--format", "json", env={**os.environ, "PYTHONPATH": str(tmp_path)})
    assert "Traceback" not in done.stderr
    failed = [each for each in json.loads(done.stdout)["findings"] if each["status"] == "fail"]
    assert done.returncode == 1
    assert [(each["subject"], each["clause"], each["message"]) for each in failed] == [
        ("P1", "Art. 1", "Length: 450 m; must be at most 300 m.")
    ]


@pytest.mark.parametrize("body", ["1 / 0", "None", "True", "at_most(float('nan'), 1)", "exit(0)"])
def test_a_rule_that_crashes_leaves_the_other_findings(check_with, body):
    done = check_with(f"{HEADER}{RULE}def length(pipe, ctx):\n    return {body}\n")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["verdict"], result["counts"]["error"]) == (4, "incomplete", 3)
    assert result["counts"]["pass"] > 20


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("import no_such_module", "ModuleNotFoundError"),
        ("raise SystemExit(0)", "SystemExit"),
        ("x = 1", "holds no rule"),
        (HEADER + '@rule("pipe.slope", over=subjects.pipes)\ndef f(pipe, ctx): ...', "already has the id"),
    ],
)
def test_a_plugin_that_cannot_load_stops_the_audit(check_with, source, cause):
    done = check_with(source)
    assert (done.exit_code, done.stdout) == (4, "")
    assert "`local`" in done.stderr
    assert cause in done.stderr
