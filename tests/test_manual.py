"""The samples in the manual's reference pages are real."""

import re
import shutil
from pathlib import Path

from tests.support import REVIEW, ROOT, run
from tests.test_guides import blocks


def not_printed(sample, printed):
    """A sample leaves text out with an ellipsis."""
    return [part for part in re.split("[\n…]", sample) if part.strip() not in printed]


def test_a_bare_model_is_incomplete(monkeypatch):
    monkeypatch.chdir(ROOT)
    done = run(*blocks("models.md", "sh")[0].split()[1:])
    assert (done.exit_code, not_printed(blocks("models.md", "text")[0], done.stdout)) == (3, [])


def test_an_agencys_pack_lists_its_departures(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(REVIEW, tmp_path, dirs_exist_ok=True))
    Path("our-pack.yaml").write_text(blocks("extending.md", "yaml")[0])
    command, _, sample = blocks("extending.md", "console")[0].partition("\n")
    assert not_printed(sample, run(*command.split()[2:]).stdout) == []


def test_a_pack_that_extends_practice_can_require_anchors(tmp_path):
    (tmp_path / "pack.yaml").write_text(blocks("extending.md", "yaml")[1])
    check = ["check", REVIEW / "branch.inp", "--select", "anchor.thrust,pipe.velocity-max", "--pack"]
    assert [run(*check, pack).exit_code for pack in ("practice", tmp_path / "pack.yaml")] == [0, 3]


def test_the_sample_in_python(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks("python.md", "python")[0], {})
    assert not_printed(blocks("python.md", "text")[0], capsys.readouterr().out) == []
