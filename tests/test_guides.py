"""Runs what the guides tell a user to type."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from auditor import audit, design_from, load_design, load_pack
from tests.support import REVIEW, ROOT, STARTER, data_of, finding, run, run_process

BIN = Path(sys.executable).parent


def text_of(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def shell(script, folder, **variables):
    environment = os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"} | variables
    command = ["bash", "-eo", "pipefail", "-c", script]
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=False
    )


def typed(line):
    """The exit code and all that is printed. Our own command runs in this process, which is quicker."""
    words = shlex.split(line, comments=True)
    if words[0] != "irriaudit":
        done = shell(line, Path.cwd())
        return done.returncode, done.stdout + done.stderr
    if words[-2] != ">":
        done = run(*words[1:])
        return done.exit_code, done.stdout + done.stderr
    done = run(*words[1:-2])
    Path(words[-1]).write_bytes(done.stdout_bytes)
    return done.exit_code, done.stderr


def follow(guide):
    """Does what a guide says in the working folder, block by block, and returns the exit codes.

    A `text` block shows what the last `sh` block printed. A `yaml` block that starts with `# NAME` is saved
    under that name, and one that starts with `# A part of NAME` shows lines of that file.
    """
    codes, printed = [], ""
    for language, block in re.findall(r"```(\w+)\n(.*?)```", text_of(guide), re.DOTALL):
        heading, _, rest = block.partition("\n")
        if language == "sh":
            printed = ""
            for line in block.splitlines():
                code, output = typed(line)
                assert code == int(line.partition("# exit")[2] or 0), (line, output)
                codes.append(code)
                printed += output
        elif language == "text" and not block.startswith("$"):
            assert_shown(block, printed)
        elif heading.startswith("# A part of "):
            assert_shown(rest, Path(heading.split()[-1]).read_text(encoding="utf-8"))
        elif re.fullmatch(r"# \w+\.yaml", heading):
            Path(heading[2:]).write_text(block, encoding="utf-8")
    return codes


@pytest.mark.parametrize(
    "guide", ["agency.md", "consultant.md", "ci.md", "el.md", "practice.md", "reels.md", "review.md"]
)
def test_a_guides_commands_exit_and_print_as_it_says(tmp_path, monkeypatch, guide):
    monkeypatch.chdir(shutil.copytree(REVIEW, tmp_path, dirs_exist_ok=True))
    assert len(follow(guide)) >= (2 if guide == "review.md" else 4)


def test_the_guide_to_drip_blocks(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow("drip.md") == [1, 0]


def test_the_readmes_first_jobs(tmp_path, monkeypatch):
    shutil.copytree(REVIEW, tmp_path / "examples/review")
    monkeypatch.chdir(tmp_path)
    assert follow("../README.md") == [0, 3, 0, 0]
    design = Path("design.yaml").read_text(encoding="utf-8")
    for key, answer in re.findall(r"`(\w+): (\w+)`", text_of("../README.md")):
        design = design.replace(f" {key}:", f" {key}: {answer}")
    Path("design.yaml").write_text(design, encoding="utf-8")
    assert typed("irriaudit check design.yaml --pack practice")[0] == 0


def test_what_the_guides_print_in_bold_is_on_the_page():
    files = [*(ROOT / "reports/words").glob("desk*.yaml"), ROOT / "reports/words/server.yaml"]
    labels = {text for file in files for entry in data_of(file).values() for text in entry.values()}
    for guide in ["../README.md", "el.md", "practice.md", "review.md", "trying.md"]:
        bold = set(re.findall(r"\*\*(\w[^*]*)\*\*", text_of(guide)))
        assert bold, guide
        assert bold - labels == set(), guide


def assert_shown(sample, printed):
    """A sample leaves text out with an ellipsis."""
    assert [part for part in re.split("[\n…]", sample) if part.strip() not in printed] == []


@pytest.mark.parametrize(
    ("page", "kind", "command", "folder"),
    [
        ("../README.md", "text", "check examples/review/revision-a.yaml", ROOT),
        ("results.md", "text", "check revision-a.yaml", REVIEW),
        ("drawings.md", "console", "check examples/drawing/design.yaml", ROOT),
    ],
)
def test_a_pages_first_sample_is_real_output(page, kind, command, folder, monkeypatch):
    monkeypatch.chdir(folder)
    sample = re.sub(r"(?m)^\$ .*", "", blocks(page, kind)[0])
    assert_shown(sample, run(*command.split()).stdout)


def test_the_samples_of_the_design_file_are_read(tmp_path):
    network, *_, pumped, fields, _ = blocks("design-file.md", "yaml")
    data = yaml.safe_load(network + fields)
    data["network"]["sources"] = [{**yaml.safe_load(pumped)["sources"][0], "node": "R"}]
    assert finding(audit(design_from(data)), "field.inlet-head", "F1").status == "pass"


def test_the_guide_to_extending(tmp_path):
    (tmp_path / "length.py").write_text(blocks("extending.md", "python")[0])
    (tmp_path / "pack.yaml").write_text(
        blocks("extending.md", "yaml")[0] + "  local.length: {limits: {max_m: 400}}"
    )
    result = audit(
        load_design(STARTER), pack=load_pack(tmp_path / "pack.yaml", plugins=[tmp_path / "length.py"])
    )
    found = finding(result, "local.length", "P1")
    assert (found.status, found.remedies[0].changes[0].value, len(result.pack.departures)) == ("warn", 405, 4)


def test_the_example_plugin_works_when_installed(tmp_path):
    options = ["--quiet", "--no-index", "--no-build-isolation", "--target", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, ROOT / "examples/plugin"], check=True)
    done = run_process("check", STARTER, "--format", "json", env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert json.loads(done.stdout)["pack"]["added_rules"] == ["local.pressure-max"]


def test_the_actions_audit_step(tmp_path):
    shutil.copytree(REVIEW, tmp_path / "my designs")
    (tmp_path / "irriaudit").symlink_to(BIN.parent)
    script = data_of(ROOT / "action.yml")["runs"]["steps"][-1]["run"]
    done = shell(
        script,
        tmp_path,
        RUNNER_TEMP=str(tmp_path),
        DESIGNS="my designs\n",
        OPTIONS="--select pipe.* --jobs 1",
        SARIF="a.sarif",
    )
    assert done.returncode == 1
    assert "::error file=my designs/revision-a.yaml,line=19,title=pipe.velocity-max::" in done.stdout
    assert len(json.loads((tmp_path / "a.sarif").read_bytes())["runs"][0]["results"]) == len(
        done.stdout.splitlines()
    )


@pytest.mark.parametrize("options", ["--no-such-option", "--config absent.toml"])
def test_the_action_leaves_no_sarif_file_if_it_cannot_start(tmp_path, options):
    (tmp_path / "irriaudit").symlink_to(BIN.parent)
    (tmp_path / "a.sarif").write_text("from an earlier run")
    script = data_of(ROOT / "action.yml")["runs"]["steps"][-1]["run"]
    done = shell(
        script, tmp_path, RUNNER_TEMP=str(tmp_path), DESIGNS=str(STARTER), OPTIONS=options, SARIF="a.sarif"
    )
    assert (done.returncode, (tmp_path / "a.sarif").exists()) == (2, False)
