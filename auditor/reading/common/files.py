"""Bytes from disk, and text from bytes."""

import codecs
import hashlib
import re
import stat
import unicodedata
from pathlib import Path

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from schemas.provenance import InputFile, Place

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNICODE = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")


_ACCENT_IN_WORD = re.compile(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]")
_GREEK_WORD = re.compile(rb"[\xb8-\xfe]{3,}")


def read_bytes(path: Path, largest: int | None = None) -> tuple[bytes, InputFile]:
    place, largest = Place(str(path), 1), largest or limits.FILE_BYTES
    try:
        status = path.stat()
        # A device or a pipe could be read for ever.
        if not stat.S_ISREG(status.st_mode):
            raise refusal(place, "fault.not-a-file")
        if status.st_size > largest:
            raise refusal(place, "fault.file-too-large", megabytes=largest // 2**20)
        data = path.read_bytes()
    except FileNotFoundError:
        raise refusal(place, "fault.no-such-file") from None
    except (OSError, ValueError) as error:
        raise refusal(place, "fault.unreadable", reason=getattr(error, "strerror", str(error))) from None
    return data, input_file(path, data)


def same_name(one: str, other: str) -> bool:
    """Return whether Windows or macOS would take two names for the same file."""
    return len({unicodedata.normalize("NFC", each).casefold() for each in (one, other)}) == 1


def as_spelt_on_disk(path: Path) -> Path:
    """Return the path itself if it exists, or else the only one that differs from it in letter case alone."""
    if path.exists() or path.parent == path:
        return path
    folder = as_spelt_on_disk(path.parent)
    if (folder / path.name).exists():
        return folder / path.name
    found = [each for each in folder.glob("*") if same_name(each.name, path.name)]
    return found[0] if len(found) == 1 else path


def input_file(path: Path, data: bytes) -> InputFile:
    return InputFile(str(path), hashlib.sha256(data).hexdigest(), data)


def decode(data: bytes, file: str) -> tuple[str, str | None]:
    """The text, and the name of its code page if that had to be guessed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    guessed = None
    try:
        try:
            text = data.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            encoding = guessed = _code_page(data)
            text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refusal(Place(file, line), "fault.encoding", encoding=encoding) from None
    # Old tools end a file with Ctrl-Z, and macOS writes an accent as a character of its own.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return text if text.isascii() else unicodedata.normalize("NFC", text), guessed


def guessed_encoding(data: bytes) -> str:
    try:
        data.decode()
    except UnicodeDecodeError:
        return _code_page(data)
    return "utf-8"


def exact_encoding(data: bytes) -> str:
    """The one that gives the same bytes back, as it takes a byte order mark for a character."""
    marked = (name for name in _UNICODE if data.startswith("\ufeff".encode(name)))
    return next(marked, None) or _unmarked_utf16(data) or guessed_encoding(data)


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 5:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(data: bytes) -> str:
    """Greek words lie wholly in the upper half of a code page; accents sit among plain Latin letters."""
    sample = data[:2_000_000]
    latin = len(_ACCENT_IN_WORD.findall(sample)) + len(re.findall(rb"(?<![\xa1-\xfe])\xd8 ?\d", sample))
    greek = len(_GREEK_WORD.findall(sample))
    return "windows-1252" if latin > greek or re.search(rb"[\xaa\xd2\xff]", data) else "windows-1253"
