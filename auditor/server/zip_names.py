"""The names within a zip, whichever program packed it."""

import struct
import zlib
from collections.abc import Sequence
from itertools import pairwise
from zipfile import ZipInfo

_NAMES_IN_UTF8, _UNICODE_PATH = 0x800, 0x7075
_CODE_PAGES = ("cp737", "cp850", "cp1253", "cp1252")
"""Those of DOS and of Windows, in Greek and in the Western languages. The first wins a tie."""


def names_of(entries: Sequence[ZipInfo]) -> list[str]:
    """Names that state no encoding share one code page, which is judged from all of them."""
    names = [*map(_stated_name, entries)]
    unstated = b"/".join(each for each in names if isinstance(each, bytes))
    page = min(_CODE_PAGES, key=lambda each: _oddities(unstated.decode(each, "replace")))
    return [each if isinstance(each, str) else each.decode(page, "replace") for each in names]


def _stated_name(entry: ZipInfo) -> str | bytes:
    if entry.flag_bits & _NAMES_IN_UTF8:
        return entry.filename
    # From Python 3.12 on, `filename` may already be the one from the Unicode Path field.
    raw, extra = entry.orig_filename.encode("cp437"), entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        # Its checksum shows that the file was not renamed since.
        if kind == _UNICODE_PATH and field[5:] and field[:5] == struct.pack("<BL", 1, zlib.crc32(raw)):
            return field[5:].decode()
    try:
        return raw.decode()  # macOS and Linux write UTF-8, and do not say so
    except UnicodeDecodeError:
        return raw


def _oddities(text: str) -> int:
    """Count what real names seldom have: signs, words in two alphabets, and runs of accented letters."""
    count = 2 * sum(not (each.isascii() or each.isalpha()) for each in text)
    for pair in pairwise(text):
        if all(map(str.isalpha, pair)) and not all(map(str.isascii, pair)):
            greek = sum("Ά" <= each <= "ώ" for each in pair)
            count += greek == 1 or not (greek or any(map(str.isascii, pair)))
            count += pair[0].islower() and pair[1].isupper()
    return count
