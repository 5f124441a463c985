"""Takes the files of one request into a folder of their own."""

import asyncio
import json
from pathlib import Path, PureWindowsPath

from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.types import Message

from auditor.server.folder import CHANGES, MOST_ENTRIES, Folder, Refused
from schemas.text import say

_OF_THE_REVIEWER = ("waivers", "review", "asked")


async def receive(request: Request, folder: Path, megabytes: int) -> dict[str, Path]:
    """Return the reviewer's own files by their field. They and `earlier` stay apart from the design."""
    received, own, files = 0, dict[str, Path](), Folder(folder, megabytes)

    async def counted() -> Message:
        nonlocal received
        message = await request.receive()
        received += len(message.get("body", b""))
        if received > megabytes * 2**20:
            raise Refused(413, say("serve.too-large", megabytes=megabytes))
        return message

    for name in ("study", "earlier"):
        (folder / name).mkdir()
    try:
        async with Request(request.scope, counted).form(max_files=MOST_ENTRIES, max_fields=5) as form:
            for field, file in form.multi_items():
                if not (isinstance(file, UploadFile) and file.filename):
                    continue
                if field in _OF_THE_REVIEWER:
                    own[field] = files.store(field, (PureWindowsPath(file.filename).name,), await file.read())
                elif field == "changes":
                    (folder / CHANGES).write_bytes(await file.read())
                else:
                    within = "earlier" if field == "earlier" else "study"
                    await asyncio.to_thread(files.add, within, file.filename, await file.read())
    except (HTTPException, ClientDisconnect, ValueError, OSError):
        raise Refused(400, say("serve.malformed")) from None
    (folder / ".passed-over").write_text(json.dumps(files.passed_over), encoding="utf-8")
    return own
