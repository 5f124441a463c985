"""Audits leave nothing behind, and a lack of memory exits 4 with a plain message."""

import gc
import re
import subprocess
import sys
import weakref
from contextlib import suppress

import pytest

from auditor.crashes import is_out_of_memory
from auditor.engine.running import without_outcome
from auditor.jobs.job import Job, Task
from auditor.study.common.budget import Budget, OutOfBudget
from schemas.settings import Settings
from tests.support import STARTER, comb, run, run_process, write

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a limit on memory")
NO_MEMORY = {"en": "ran out of memory", "el": "εξαντλήθηκε η μνήμη"}
FEW = ["--select", "pipe.velocity-max"]


def test_fifty_audits_keep_no_more_than_five(tmp_path):
    job, file = Job(Settings(select=("pipe.velocity-max",)), several=True), tmp_path / "design.yaml"
    write(file, data := comb(20))
    text, kept = file.read_text(encoding="utf-8"), []
    ids = "|".join(re.escape(each["id"]) for part in ("nodes", "pipes") for each in data["network"][part])
    for numbers in (range(5), range(5, 50)):
        for number in numbers:
            file.write_text(re.sub(rf"\b(?:{ids})\b", rf"\g<0>x{number}", text), encoding="utf-8")
            assert job.run(Task(file, "design")).code in (0, 1)
        gc.collect()
        kept.append(sys.getallocatedblocks())
    # One object kept for each pipe would make 900.
    assert kept[1] - kept[0] < 900


def test_a_try_that_runs_out_of_budget_keeps_nothing_of_its_callers():
    class Findings:
        pass

    def tried():
        findings = Findings()
        with suppress(OutOfBudget):
            try:
                Budget(0).spend(1)
            except OutOfBudget as error:
                without_outcome(None, "pipe", "P1", None, error)
        return weakref.ref(findings)

    assert tried()() is None


def test_the_command_collects_cycles(tmp_path):
    (tmp_path / "cycles.py").write_text(
        "import sys, weakref\n"
        "class Knot:\n    def __init__(self): self.me = self\n"
        "first = weakref.ref(Knot())\n"
        "for _ in range(100_000): Knot()\n"
        "sys.exit('kept' if first() else 'collected')\n"
    )
    assert "collected" in run_process("check", STARTER, "--plugin", tmp_path / "cycles.py").stderr
    assert run("check", STARTER, *FEW).exit_code in (0, 1, 3)
    assert gc.isenabled()
    assert 0 < gc.get_threshold()[0] <= 50_000


def exhausted(*_, **__):
    raise MemoryError


@pytest.mark.parametrize("language", ["en", "el"])
@pytest.mark.parametrize(
    ("failing", "arguments"),
    [
        ("auditor.jobs.job.audit_variant", ["check", STARTER]),
        ("auditor.jobs.job.audit_variant", ["check", STARTER, STARTER, "--jobs", "1"]),
        ("auditor.jobs.job.audit_variant", ["diff", STARTER, STARTER]),
        ("auditor.jobs.repair.repaired", ["fix", STARTER, "-o", "new.yaml"]),
        ("auditor.cli.optimise.read_design", ["optimise", STARTER, "-o", "new.yaml"]),
        ("auditor.cli.convert.design_file", ["convert", STARTER]),
        ("auditor.engine.plugins.words_beside", ["check", STARTER]),
        ("reports.html.report_page", ["check", STARTER, *FEW, "--pdf", "a.pdf"]),
    ],
)
def test_every_command_says_that_memory_ran_out(monkeypatch, tmp_path, failing, arguments, language):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(failing, exhausted)
    ran = run(*arguments, "--lang", language)
    assert ran.exit_code == 4
    assert NO_MEMORY[language] in ran.stderr


def test_a_rule_that_runs_out_of_memory_ends_the_audit(tmp_path):
    (tmp_path / "hungry.py").write_text(
        "from auditor import rule, subjects\n"
        "@rule('local.hungry', over=subjects.pipes)\n"
        "def hungry(pipe, ctx):\n    raise MemoryError\n"
    )
    ran = run("check", STARTER, "--plugin", tmp_path / "hungry.py")
    assert (ran.exit_code, ran.stdout) == (4, "")
    assert NO_MEMORY["en"] in ran.stderr


def test_a_library_that_found_no_room_is_told_from_one_that_is_missing():
    wrapped = ImportError("numpy failed")
    wrapped.__cause__ = ImportError("libblas.so: failed to map segment from shared object")
    assert is_out_of_memory(wrapped)
    assert not is_out_of_memory(ImportError("No module named 'numpy'"))


def run_limited(megabytes, *arguments):
    script = f'ulimit -v {megabytes * 1000}; exec "$@"'
    command = ["sh", "-c", script, "sh", sys.executable, "-m", "auditor", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, timeout=120)


@on_linux
@pytest.mark.parametrize("megabytes", [50, 80])
def test_too_little_memory_to_start(megabytes):
    ran = run_limited(megabytes, "check", STARTER)
    assert ran.returncode == 4
    assert all(words in ran.stderr for words in NO_MEMORY.values())
    assert "Traceback" not in ran.stderr


@on_linux
@pytest.mark.parametrize("plugin", ["import os; os._exit(1)", "hoard = bytearray(10**10)"])
def test_a_library_that_gives_up_is_no_verdict(tmp_path, plugin):
    (tmp_path / "library.py").write_text(plugin)
    ran = run_limited(2000, "check", STARTER, "--plugin", tmp_path / "library.py")
    assert ran.returncode == 4
    assert NO_MEMORY["en"] in ran.stderr


@on_linux
def test_under_a_limit_the_exit_code_is_still_the_commands(tmp_path):
    assert run_limited(2000, "check", tmp_path / "absent.yaml").returncode == 2
