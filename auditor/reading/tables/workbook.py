"""The sheets of a workbook."""

import io
import json
import os
import subprocess
import sys
import unicodedata
import zipfile
from pathlib import Path
from typing import cast

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.tables.grid import Cell, Grid
from schemas.provenance import Place

_OUT_OF_MEMORY = (b"MemoryError", b"memory allocation", b"capacity overflow", b"Cell limit")


def sheets_of(path: Path, reading: Reading) -> dict[str, Grid]:
    if str(path) not in reading.workbooks:
        reading.workbooks[str(path)] = _read(reading.bytes_of(path), str(path))
    return cast(dict[str, Grid], reading.workbooks[str(path)])


def _read(data: bytes, file: str) -> dict[str, Grid]:
    place = Place(file, 1)
    if _unpacked_size(data) > limits.WORKBOOK_BYTES:
        raise refusal(place, "fault.workbook-expands", megabytes=limits.WORKBOOK_BYTES // 2**20)
    script = str(Path(__file__).with_name("unpack.py"))
    command = [sys.executable, "-P", script, str(limits.WORKBOOK_MEMORY), str(limits.VALUES)]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    try:
        done = subprocess.run(
            command,
            input=data,
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            env=environment,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise refusal(place, "fault.workbook-slow", seconds=limits.WORKBOOK_SECONDS) from None
    if done.returncode:
        if any(sign in done.stderr for sign in _OUT_OF_MEMORY):
            raise refusal(place, "fault.workbook-sprawls", limit=limits.VALUES)
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].rpartition("Error: ")[2]
        raise refusal(place, "fault.not-a-workbook", reason=reason[:200])
    sheets = {}
    for name, rows in json.loads(done.stdout).items():
        if len(rows) > limits.ELEMENTS:
            raise refusal(Place(file, 1, name), "fault.list-too-long", limit=limits.ELEMENTS)
        sheets[name] = Grid(
            file,
            name,
            [
                (number, list(map(_composed, cells)))
                for number, cells in rows
                if any(cell != "" for cell in cells)
            ],
        )
    return sheets


def _composed(cell: Cell) -> Cell:
    return unicodedata.normalize("NFC", cell) if isinstance(cell, str) and not cell.isascii() else cell


def _unpacked_size(data: bytes) -> int:
    try:
        return sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
    except Exception:  # an old .xls is no archive, and a damaged archive is for the reader to describe
        return 0
