"""Takes the files of one request into a folder of their own."""

import re
import unicodedata
from pathlib import Path, PureWindowsPath

from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.types import Message

from auditor.reading.common.suffixes import DOCUMENTS, MODELS, TEXT_TABLES, WORKBOOKS
from schemas.text import Text, say

_SUFFIXES = (*DOCUMENTS, *WORKBOOKS, *MODELS, *TEXT_TABLES)
_PLAIN_NAME = re.compile(r'(?!\.|(?i:con|prn|aux|nul|com\d|lpt\d)\.)[^\x00-\x1f"*:<>?|]{1,120}')
_MOST_FILES = 60


class Refused(Exception):
    def __init__(self, status: int, cause: Text) -> None:
        self.status, self.cause = status, cause
        super().__init__(status, cause)


async def receive(request: Request, folder: Path, megabytes: int) -> Path | None:
    """Returns the `waivers` field's file, relative to `folder`. It is kept apart from the design's."""
    received, waivers = 0, None

    async def counted() -> Message:
        nonlocal received
        message = await request.receive()
        received += len(message.get("body", b""))
        if received > megabytes * 2**20:
            raise Refused(413, say("serve.too-large", megabytes=megabytes))
        return message

    try:
        async with Request(request.scope, counted).form(max_files=_MOST_FILES, max_fields=5) as form:
            for field, file in form.multi_items():
                if isinstance(file, UploadFile) and file.filename:
                    within = Path("agency" if field == "waivers" else "")
                    path = _store(folder / within, file.filename, await file.read())
                    waivers = within / path.name if field == "waivers" else waivers
    except (HTTPException, ClientDisconnect, ValueError, OSError):
        raise Refused(400, say("serve.malformed")) from None
    return waivers


def _store(folder: Path, given: str, content: bytes) -> Path:
    name = unicodedata.normalize("NFC", PureWindowsPath(given).name)
    path = folder / name
    if not _PLAIN_NAME.fullmatch(name) or path.suffix.lower() not in _SUFFIXES or path.exists():
        raise Refused(400, say("serve.bad-name", name=given[:120], suffixes=_SUFFIXES))
    folder.mkdir(exist_ok=True)
    path.write_bytes(content)
    return path
