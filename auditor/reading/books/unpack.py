"""Reads a workbook from standard input and writes its sheets as JSON.

A damaged or hostile workbook can ask for all memory or all time. Here that ends only this process.
"""

import contextlib
import io
import json
import sys
import zipfile
from collections.abc import Iterator

from auditor.reading.books.ods import Ods
from auditor.reading.books.sheet import Sheet
from auditor.reading.books.xlsx import Xlsx
from auditor.reading.common import limits


def _sheets(data: bytes) -> Iterator[Sheet]:
    """By what the file is, whatever its name."""
    if not data.startswith(b"PK"):
        from auditor.reading.books.xls import xls_sheets

        return xls_sheets(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    return (Ods(archive) if "content.xml" in archive.namelist() else Xlsx(archive)).sheets()


def main(memory: int, values: int) -> None:
    limits.VALUES = values
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    sys.stdout.write(json.dumps([sheet.as_data() for sheet in _sheets(sys.stdin.buffer.read())]))
