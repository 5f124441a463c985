"""Whatever is done to a valid file, the audit ends in a result or a clear error.

The damaged texts take odd values through remedies, causes and drawings too. The tables test their readers.
"""

import io
import json
import re
import tempfile
import zipfile
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import InputError, audit, load_design
from auditor.testing import changed
from reports.json_result import result_json
from tests.auditor.reading.test_models import HILL
from tests.auditor.reading.test_tables import DATA, NODES, PIPES, csv_text, save_xls, save_xlsx
from tests.support import NO_ADVICE, PACK, SMALL, STARTER, data_of, write

ODD = [
    b"",
    b"0",
    b"-1",
    b"1e9",
    b"1e-6",
    b"1e400",
    b"nan",
    b"x",
    b"[",
    b"{",
    b"]",
    b'"',
    b",",
    b";",
    b"\n",
    b"\0",
    b"\xff",
    b"null",
    b"[]",
    b"{}",
    b"*a",
    b"1,5",
    b"#",
    b"0.5",
    b"9999",
]


@st.composite
def damaged(draw, content):
    for _ in range(draw(st.integers(1, 3))):
        pattern = draw(st.sampled_from([rb"[\d.]+", rb"[\d.]+", rb"\w+", rb"[^\n]*\n", rb"(?s)."]))
        spans = [found.span() for found in re.finditer(pattern, content)] or [(0, 0)]
        start, end = spans[draw(st.integers(0, 10**6)) * 7919 % len(spans)]
        replacement = draw(st.sampled_from([*ODD, content[start:end] * 2]))
        content = content[:start] + replacement + (b"" if draw(st.integers(0, 30)) == 30 else content[end:])
    return content


def assert_ends_well(name, content, design=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content)
        try:
            read = load_design(write(Path(folder, "a.yaml"), design) if design else path)
            result = audit(read, pack=PACK, **options)
        except InputError as error:
            assert error.faults
            assert all(
                fault.place.line >= 1 and fault.place.file.startswith(folder) for fault in error.faults
            )
            assert not re.search(r"\b(fault|kind)\.[a-z]", str(error))
            return
    assert [each.note for each in result.findings if each.status == "error"] == []
    assert json.loads(result_json(result))["verdict"] == result.verdict


TEXTS = {
    "a.yaml": STARTER.read_bytes(),
    "b.yaml": SMALL.read_bytes(),
    "a.json": json.dumps(data_of(STARTER)).encode(),
    "a.inp": HILL.read_bytes(),
}
MANY = settings(max_examples=3 * settings().max_examples)
FEW = settings(max_examples=settings().max_examples // 2)


@pytest.mark.parametrize("name", TEXTS)
@MANY
@given(data=st.data())
def test_damaged_text(name, data):
    assert_ends_well(name, data.draw(damaged(re.sub(rb"(?m)^ *#.*\n", b"", TEXTS[name]))))


@MANY
@given(damaged(csv_text(PIPES, ";").encode()))
def test_damaged_csv(content):
    assert_ends_well("pipes.csv", content, changed(DATA, {"network.pipes": "pipes.csv"}), **NO_ADVICE)


@cache
def workbook(save):
    content = io.BytesIO()
    sources = [["node", "head_m"], ["R", 150]]
    settings = [["network.demand.mode", "fixed"], ["network.hydrant_defaults.outlet_flow_lps", 7.5]]
    return save(
        content, {"settings": settings, "sources": sources, "nodes": NODES, "pipes": PIPES}
    ).getvalue()


@pytest.mark.parametrize(("name", "save"), [("a.xlsx", save_xlsx), ("a.xls", save_xls)])
@FEW
@given(data=st.data())
def test_damaged_workbook_bytes(name, save, data):
    content = bytearray(workbook(save))
    for _ in range(data.draw(st.integers(1, 4))):
        content[data.draw(st.integers(0, 10**6)) * 7919 % len(content)] = data.draw(st.integers(0, 255))
    assert_ends_well(name, bytes(content), **NO_ADVICE)


@FEW
@given(st.data())
def test_damaged_sheets(data):
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(save_xlsx))) as source, zipfile.ZipFile(content, "w") as target:
        victim = data.draw(
            st.sampled_from([name for name in source.namelist() if "heet" in name or "Strings" in name])
        )
        for name in source.namelist():
            target.writestr(
                name, data.draw(damaged(source.read(name))) if name == victim else source.read(name)
            )
    assert_ends_well("a.xlsx", content.getvalue(), **NO_ADVICE)
