"""A synthetic kind of works, the standpipe, is added to a copy of the source as docs/architecture.md says."""

import json
import os
import shutil
import subprocess
import sys

import pytest
import yaml

from auditor.reading.kinds.registry import READERS
from auditor.study.kinds.registry import STUDIES
from reports.drawings.gallery import FARM_DRAWINGS
from schemas.design import FARM_KINDS, KINDS, Design
from tests.support import ROOT

STANDPIPES = ROOT / "tests/data/standpipes"
# The only edits to files that exist: each is an import, and the text to replace with other text.
EDITS = {
    "schemas/design.py": (
        "from schemas.standpipe import STANDPIPES, Standpipe, StandpipeDefaults",
        ("= (FIELDS,", "= (FIELDS, STANDPIPES,"),
        (
            "    columns:",
            "    standpipes: tuple[Standpipe, ...] = ()\n"
            "    standpipe_defaults: StandpipeDefaults | None = None\n"
            "    columns:",
        ),
    ),
    "auditor/reading/kinds/registry.py": (
        "from auditor.reading.kinds.standpipe import STANDPIPE_READER",
        ("= (NETWORK_READER,", "= (NETWORK_READER, STANDPIPE_READER,"),
    ),
    "auditor/study/kinds/registry.py": (
        "from auditor.study.kinds.standpipe import STANDPIPE_STUDY",
        ("= (NETWORK_STUDY,", "= (NETWORK_STUDY, STANDPIPE_STUDY,"),
    ),
    "reports/drawings/gallery.py": (
        "from reports.drawings.standpipe import STANDPIPES, draw_standpipe",
        ("FIELDS: draw_field,", "FIELDS: draw_field, STANDPIPES: draw_standpipe,"),
    ),
}


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """What the copy made of the designs in `tests/data/standpipes`."""
    copy = tmp_path_factory.mktemp("kinds")
    for package in ("auditor", "reports", "rules", "schemas"):
        shutil.copytree(ROOT / package, copy / package)
    for name, text in yaml.safe_load((STANDPIPES / "files.yaml").read_bytes()).items():
        assert not (copy / name).exists()
        (copy / name).write_text(text, encoding="utf-8")
    for name, (imported, *replacements) in EDITS.items():
        text = (copy / name).read_text(encoding="utf-8")
        for old, new in (("\nfrom ", f"\n{imported}\nfrom "), *replacements):
            assert old in text, name
            text = text.replace(old, new, 1)
        (copy / name).write_text(text, encoding="utf-8")
    command, environment = [sys.executable, "try_it.py"], {**os.environ, "PYTHONPATH": str(copy)}
    done = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_every_kind_has_its_keys_its_reader_its_study_and_its_drawings():
    assert {reader.kind for reader in READERS} == {entry.kind for entry in STUDIES} == {*KINDS}
    assert {entry.kind for entry in STUDIES if entry.study} == {*FARM_DRAWINGS} == {*FARM_KINDS}
    keys = [*(kind.key for kind in KINDS), *(kind.defaults_key for kind in FARM_KINDS)]
    assert sorted(keys) == sorted(
        {*Design.model_fields} - {"format", "project", "water", "friction", "columns"}
    )


@pytest.mark.parametrize("source", ["yaml", "table", "workbook"])
def test_it_is_read_with_its_defaults(seen, source):
    assert seen["taps"][source] == {"S1": [7.0, 20.0], "S2": [2.0, 20.0], "S3": [None, 20.0]}


def test_its_input_is_checked(seen):
    assert seen["faults"] == [
        [4, "fault.unknown-id"],
        [5, "fault.unit-slip"],
        [6, "fault.only-with"],
        [7, "fault.repeated-id"],
    ]


def test_its_own_rule_checks_it_and_points_to_its_line(seen):
    assert seen["findings"]["own.flow S1"] == ["fail", 7, 6, 12]
    assert seen["findings"]["own.flow S2"] == ["pass", 2, 6, 13]
    assert seen["findings"]["own.flow S3"][0] == "not_checked"


def test_the_rules_of_hydrants_pumps_and_declared_figures_take_it_in(seen):
    assert seen["findings"]["hydrant.flow H"][:3] == ["fail", 5, 7]
    # The pump gives 30 m, and must give a lift of 3 m, a foot valve's 1 m and the tap's 20 m.
    assert seen["findings"]["pump.head S2"][:3] == ["pass", 24, 30]
    assert seen["findings"]["declared.figures S1"][0] == "fail"


def test_its_statement_is_listed_as_the_designers_word(seen):
    assert seen["on_word"] == [["own.closing", ["self_closing"], "S2"]]


def test_its_missing_keys_are_asked_for(seen):
    assert seen["asked"] == [["standpipes", "S", "tap", "flow_lps"], ["standpipes", "S", "tap", "thread"]]


def test_it_is_drawn_in_the_report(seen):
    assert 'id="figure-standpipe-1"' in seen["page"]
    assert "Standpipe S1 draws 7 L/s." in seen["page"]
