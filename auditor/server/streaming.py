"""Passes a worker's lines of JSON on to the page while it works."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Mapping
from pathlib import Path

from starlette.responses import Response
from starlette.types import Receive, Scope, Send

LINES = ".lines"
"""The file in the upload's folder to which the worker adds its lines."""
_POLL_S, _HEARTBEAT_S = 0.1, 5.0

Write = Callable[[bytes], Awaitable[None]]


class Streamed(Response):
    """What `answer` writes, and its response as the last line. If it writes nothing, just that response."""

    def __init__(self, answer: Callable[[Write], Awaitable[Response]], headers: Mapping[str, str]) -> None:
        self._answer, self.status_code, self.media_type = answer, 200, "application/x-ndjson"
        self.init_headers({**headers, "X-Accel-Buffering": "no"})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def write(content: bytes) -> None:
            nonlocal started
            if not started:
                started = True
                await send({"type": "http.response.start", "status": 200, "headers": self.raw_headers})
            await send({"type": "http.response.body", "body": content, "more_body": True})

        response = await self._answer(write)
        if started:
            await send({"type": "http.response.body", "body": bytes(response.body) + b"\n"})
        else:
            await response(scope, receive, send)


async def relay(folder: Path, work: asyncio.Future[int | None], write: Write) -> None:
    """Write each whole line until the work ends. A heartbeat keeps a proxy from closing a silent request."""
    (folder / LINES).touch()
    with (folder / LINES).open("rb") as file:
        await write(b"{}\n")
        written_at, rest = time.monotonic(), b""
        while True:
            ended, _ = await asyncio.wait([work], timeout=_POLL_S)
            lines, newline, rest = (rest + file.read()).rpartition(b"\n")
            if newline or time.monotonic() - written_at > _HEARTBEAT_S:
                await write((lines or b"{}") + b"\n")
                written_at = time.monotonic()
            if ended:
                return
