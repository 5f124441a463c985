"""Puts uploaded files, and those within a zip, into a folder and never outside it."""

import io
import re
import unicodedata
import zipfile
import zlib
from pathlib import Path, PureWindowsPath

from auditor.reading.common.suffixes import (
    BESIDE_A_SHAPEFILE,
    BESIDE_A_TERRAIN,
    DOCUMENTS,
    DRAWINGS,
    MODELS,
    TERRAINS,
    TEXT_TABLES,
    WORKBOOKS,
)
from auditor.server.zip_names import names_of
from schemas.text import Text, say

SUFFIXES = (
    *DOCUMENTS,
    *WORKBOOKS,
    *MODELS,
    *TEXT_TABLES,
    *DRAWINGS,
    *BESIDE_A_SHAPEFILE,
    *TERRAINS,
    *BESIDE_A_TERRAIN,
)
CHANGES = ".changes"
"""The file, beside the folder of the design, that holds the changes which the page asks for."""
MOST_FILES, MOST_ENTRIES, DEEPEST, UNPACKED_TIMES = 200, 2000, 8, 5
_PLAIN_NAME = re.compile(r'(?!(?i:con|prn|aux|nul|com\d|lpt\d)(\.|$))[^\x00-\x1f"*:<>?|]{1,120}')


class Refused(Exception):
    def __init__(self, status: int, cause: Text) -> None:
        self.status, self.cause = status, cause
        super().__init__(status, cause)


class Folder:
    """The limits count over all its fields, each of which has a folder within it."""

    def __init__(self, root: Path, megabytes: int) -> None:
        self._root, self._megabytes = root, megabytes * UNPACKED_TIMES
        self._files, self._bytes_left = 0, self._megabytes * 2**20
        self.passed_over: list[str] = []

    def add(self, field: str, given: str, content: bytes) -> None:
        path = PureWindowsPath(given)
        # Some browsers send the sender's whole path.
        parts = (path.name,) if _leads_out(path) else path.parts
        if path.suffix.lower() == ".zip":
            self._unpack(field, (*parts[:-1], path.stem), given, content)
        elif self._is_input(parts):
            self.store(field, parts, content)

    def _is_input(self, parts: tuple[str, ...]) -> bool:
        hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in parts)
        if hidden or not parts or not parts[-1].lower().endswith(SUFFIXES):
            self.passed_over.append("/".join(parts)[-120:])
            return False
        return True

    def _unpack(self, field: str, within: tuple[str, ...], given: str, content: bytes) -> None:
        try:
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if len(entries := archive.infolist()) > MOST_ENTRIES:
                    raise Refused(413, say("serve.too-many", count=MOST_ENTRIES))
                entries = [each for each in entries if not each.is_dir()]
                for entry, name in zip(entries, names_of(entries), strict=True):
                    if _leads_out(path := PureWindowsPath(name)):
                        raise Refused(400, say("serve.leads-out", name=name[:120]))
                    # Other methods than these two can swell without bound in a single step.
                    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                        raise zipfile.BadZipFile
                    if self._is_input(parts := (*within, *path.parts)):
                        with archive.open(entry) as file:
                            self.store(field, parts, file.read(self._bytes_left + 1))
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError):
            raise Refused(400, say("serve.bad-zip", name=given[:120])) from None

    def store(self, field: str, parts: tuple[str, ...], content: bytes) -> Path:
        parts = tuple(unicodedata.normalize("NFC", part) for part in parts)
        path, name = self._root.joinpath(field, *parts), "/".join(parts)[-120:]
        self._files, self._bytes_left = self._files + 1, self._bytes_left - len(content)
        if self._files > MOST_FILES:
            raise Refused(413, say("serve.too-many", count=MOST_FILES))
        if self._bytes_left < 0:
            raise Refused(413, say("serve.too-large-unpacked", megabytes=self._megabytes))
        if len(parts) - 1 > DEEPEST:
            raise Refused(400, say("serve.too-deep", name=name, count=DEEPEST))
        is_plain = all(_PLAIN_NAME.fullmatch(part) and not part.startswith(".") for part in parts)
        if not is_plain or not path.name.lower().endswith(SUFFIXES) or path.exists():
            raise Refused(400, say("serve.bad-name", name=name, suffixes=SUFFIXES))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path


def _leads_out(path: PureWindowsPath) -> bool:
    return bool(path.anchor) or ".." in path.parts
