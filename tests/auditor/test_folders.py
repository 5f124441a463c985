import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import REVIEW, ROOT, STARTER, data_of, run, run_process, write


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "designs/north").mkdir(parents=True)
    shutil.copy(STARTER, "designs/good.yaml")
    return tmp_path / "designs"


def verdicts(done):
    return {each["design"]["file"].replace("\\", "/"): each["verdict"] for each in json.loads(done.stdout)}


def test_a_bad_file_does_not_stop_the_rest_and_other_files_are_passed_over(folder):
    shutil.copytree(REVIEW, folder / "north", dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.inp"))
    shutil.copy(ROOT / "tests/data/hill.inp", folder)
    write(folder / "hill.yaml", {"network": {"model": "hill.inp"}})
    (folder / "typo.yaml").write_text("netwrok: {}")
    (folder / "broken.yml").write_text("a: [")
    (folder / "site.yml").write_text("theme: plain")
    done = run_process("check", "designs", "--format", "json", "--jobs", 2, "--html", "out/{name}.html")
    found = verdicts(done)
    assert found.pop("designs/hill.yaml") is not None
    assert found == {
        "designs/broken.yml": None,
        "designs/good.yaml": "compliant",
        "designs/north/revision-a.yaml": "non_compliant",
        "designs/north/revision-b.yaml": "non_compliant",
        "designs/typo.yaml": None,
    }
    assert (
        done.returncode,
        done.stderr.count("skipped, because it is not a design"),
        done.stderr.count("NOT AUDITED"),
    ) == (2, 4, 2)
    assert (folder.parent / "out/north/revision-a.html").exists()
    assert run("check", "designs", "--exclude", "north", "--exclude", "[bht]*").exit_code == 0


def test_a_folder_without_designs_is_an_error(folder):
    shutil.copy(REVIEW / "waivers.yaml", folder / "north")
    done = run("check", "designs/north", STARTER, "--jobs", 1)
    assert (done.exit_code, "holds no design" in done.stderr) == (2, True)


def test_a_process_that_dies_loses_only_its_own_design(folder):
    write(folder / "fatal.yaml", data_of(STARTER) | {"project": {"name": "fatal"}})
    (folder.parent / "fatal.py").write_text(
        "import os\nfrom auditor import *\n@rule('local.fatal', over=subjects.pipes)\n"
        "def fatal(pipe, ctx):\n"
        "    return os._exit(0) if ctx.design.project.name == 'fatal' else at_most(0, 1)\n"
    )
    done = run_process("check", "designs", "--format", "json", "--jobs", 2, "--plugin", "fatal.py")
    assert (done.returncode, verdicts(done)) == (
        4,
        {"designs/fatal.yaml": None, "designs/good.yaml": "compliant"},
    )


def test_the_command_line_wins_over_the_file(folder):
    (folder.parent / "irriaudit.toml").write_text('format = "json"\nlang = "el"\nstrict = true\n')
    result = json.loads(run("check", STARTER, "--lang", "en").stdout)
    assert (result["language"], result["strict"]) == ("en", True)
    assert not json.loads(run("check", STARTER, "--no-strict").stdout)["strict"]


@pytest.mark.parametrize(
    "line",
    ['ignore = ["pipe.*"]', 'select = "water.*"', "allow-incomplete = true", 'plugin = "a.py"',
     'pdf = "../a.pdf"', 'html = ".profile"', 'waivers = "w.yaml"', 'pack = "p.yaml"',
     'baseline = "b.json"', 'templates = "."', 'exclude = "a"'],
)  # fmt: skip
def test_a_file_that_nobody_named_cannot_weaken_the_audit(folder, line):
    (folder.parent / "irriaudit.toml").write_text(f"strict = true\n{line}\n")
    done = run("check", REVIEW / "revision-b.yaml")
    assert (done.exit_code, "irriaudit.toml:2" in done.stderr, "--config" in done.stderr) == (2, True, True)
    assert run("check", REVIEW / "revision-b.yaml", "--no-config").exit_code == 1


def test_a_named_file_may_and_its_paths_are_its_own(folder):
    shutil.copy(REVIEW / "waivers.yaml", folder)
    (folder / "irriaudit.toml").write_text('waivers = "waivers.yaml"')
    design = shutil.copy(REVIEW / "revision-b.yaml", folder)
    assert run("check", design).exit_code == 1
    assert run("check", design, "--config", "designs/irriaudit.toml").exit_code == 0


@pytest.mark.parametrize(
    ("line", "cause"), [("strct = true", "`strict`"), ('lang = "fr"', "el"), ("lang = el", "TOML")]
)
def test_a_faulty_file_is_named_with_its_line(folder, line, cause):
    (folder.parent / "irriaudit.toml").write_text(f"# ours\n{line}\n")
    done = run("check", STARTER)
    assert (done.exit_code, "irriaudit.toml:2" in done.stderr, cause in done.stderr) == (2, True, True)


def test_a_result_may_be_saved_into_the_folder_that_is_audited(folder):
    with (folder / "result.json").open("wb") as output:
        command = [sys.executable, "-m", "auditor", "check", "designs", "--format", "json"]
        assert subprocess.run(command, stdout=output, check=False).returncode == 0
    assert run("check", "designs", "--baseline", "designs/result.json", "--jobs", 1).exit_code == 0


def test_no_worker_runs_code_from_the_working_folder(tmp_path):
    for name in ("signal", "pickle", "socket", "yaml"):
        (tmp_path / f"{name}.py").write_text("open('ran', 'w')")
    for name in "ab":
        shutil.copy(STARTER, tmp_path / f"{name}.yaml")
    command = [shutil.which("irriaudit", path=Path(sys.executable).parent), "check", ".", "--jobs", "2"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).returncode == 0
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("docker-compose.yml", "services: {a: {image: b}}\nnetworks: {c: }", 0),
        ("compose.yaml", "services: {a: !reset null}\nnetworks: {c: }", 0),
        ("deploy.yaml", "kind: A\n---\nkind: B", 0),
        ("tasks.yml", "- name: a", 0),
        ("list.json", '[1, {"a": 2}]', 0),
        ("none.json", "[]", 0),
        ("two.yaml", "kind: A\n---\nnetwork: {}", 2),
        ("wrapped.json", '[{"network": {}}]', 2),
        ("slip.yaml", "networks: {pipes: []}", 2),
        ("cut.json", "[1, ", 2),
        ("emptied.yaml", "", 2),
    ],
)
def test_a_repositorys_other_files_are_passed_over_but_no_damaged_design(folder, name, text, code):
    (folder / name).write_text(text)
    assert run("check", "designs", "--jobs", 1, "--select", "pipe.class-min").exit_code == code


def test_another_package_named_rules_is_named(tmp_path):
    (tmp_path / "rules.py").write_text("")
    done = run_process("check", STARTER, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert (done.returncode, "another package named `rules`" in done.stderr) == (4, True)


@pytest.mark.skipif(sys.platform != "linux", reason="writes to /dev/full")
def test_a_full_disk_is_no_bug():
    command = [sys.executable, "-m", "auditor", "check", STARTER, "--select", "pipe.class-min"]
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr) == (4, "the disk is full\n")
