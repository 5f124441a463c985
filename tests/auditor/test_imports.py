"""The public names are imported on first use, so the order of a user's imports must not matter."""

import subprocess
import sys

import pytest

WAYS = ["from auditor import subjects", "import auditor.subjects", "from auditor.subjects import pipes"]


@pytest.mark.parametrize("first", WAYS)
def test_subjects_can_be_imported_in_any_way(first):
    same = "assert subjects.pipes is auditor.subjects.pipes is pipes"
    script = [first, *WAYS, same, "from auditor import rule, subjects", same]
    subprocess.run([sys.executable, "-c", "\n".join(script)], check=True)
