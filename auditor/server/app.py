"""The routes. The server keeps nothing: the page sends its files again for each action."""

import asyncio
import json
import os
import sys
import tempfile
from collections.abc import Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import NamedTuple

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from auditor.engine.pack import DEFAULT_PACK, load_pack
from auditor.engine.plugins import installed_pack_names
from auditor.jobs.maps import MAP_SUFFIXES
from auditor.jobs.starters import StarterKind
from auditor.server.deciding import answer_to
from auditor.server.folder import DEEPEST, MOST_FILES, SUFFIXES, UNPACKED_TIMES, Refused
from auditor.server.streaming import Streamed, Write, relay
from auditor.server.upload import receive
from reports.style import Style
from reports.upload_page import static_files, upload_page
from reports.wording import Wording
from schemas.settings import Settings
from schemas.text import Language, say

_HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff", "X-Frame-Options": "DENY"}
_JSON, _PDF = "application/json", "application/pdf"
_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_STATUS_OF_EXIT: dict[int | None, int] = {0: 200, 2: 422, 4: 500}
_ACTIONS = {
    "audit": _JSON,
    "pdf": _PDF,
    "letter": _PDF,
    "letter-docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "missing": _WORKBOOK,
    "fix": _JSON,
    "change": _JSON,
    "questions": _JSON,
    **{f"map-{suffix[1:]}": "application/octet-stream" for suffix in MAP_SUFFIXES},
    "comparison": _JSON,
    "comparison-pdf": _PDF,
}


class Limits(NamedTuple):
    megabytes: int
    seconds: int
    """For the upload to arrive, and as long again for its audit."""
    at_once: int = 8


class Site:
    def __init__(self, settings: Settings, style: Style, limits: Limits) -> None:
        # Audits run in the upload's folder.
        self._settings = settings.within(Path.cwd())
        self._style, self._limits, self._running = style, limits, 0
        self._load_pack = cache(partial(load_pack, plugins=self._settings.plugin))

    def app(self, hosts: Sequence[str]) -> Starlette:
        routes = [
            Route("/", self._page),
            Route("/starter", self._starter),
            Route("/static/{name:path}", self._static),
            Route("/desk", self._desk, methods=["POST"]),
            *(Route(f"/{action}", self._audit, methods=["POST"]) for action in (*_ACTIONS, "decide")),
        ]
        return Starlette(routes=routes, middleware=[Middleware(TrustedHostMiddleware, allowed_hosts=hosts)])

    def _language(self, request: Request) -> Language:
        asked = request.query_params.get("lang")
        return "el" if asked == "el" else "en" if asked == "en" else self._settings.lang

    async def _page(self, request: Request) -> Response:
        words, megabytes = Wording(self._language(request)), self._limits.megabytes
        limits = {
            "files": MOST_FILES,
            "depth": DEEPEST,
            "unpacked": megabytes * UNPACKED_TIMES,
            "suffixes": SUFFIXES,
            "packs": self._offered_packs,
        }
        return HTMLResponse(upload_page(words, self._style, megabytes, limits), headers=_HEADERS)

    def _starter(self, request: Request) -> Response:
        if (kind := request.query_params.get("kind", StarterKind.DISTRICT)) not in [*StarterKind]:
            return Response(status_code=404, headers=_HEADERS)
        named = {**_HEADERS, "Content-Disposition": 'attachment; filename="design.xlsx"'}
        return Response(_starter_workbook(StarterKind(kind)), 200, named, _WORKBOOK)

    def _static(self, request: Request) -> Response:
        if (name := request.path_params["name"]) not in static_files():
            return Response(status_code=404, headers=_HEADERS)
        path, media_type = static_files()[name]
        return Response(path.read_bytes(), 200, _HEADERS, media_type)

    async def _desk(self, request: Request) -> Response:
        return Streamed(partial(self._audit, request), _HEADERS)

    async def _audit(self, request: Request, write: Write | None = None) -> Response:
        language, origin = self._language(request), request.headers.get("origin")
        try:
            if origin and origin.partition("://")[2] != request.headers.get("host"):
                raise Refused(403, say("serve.foreign"))
            with tempfile.TemporaryDirectory(prefix="irriaudit-") as name:
                folder = Path(name)
                async with asyncio.timeout(self._limits.seconds):
                    sent = await receive(request, folder, self._limits.megabytes)
                pack = self._pack_for(request)
                if request.url.path.endswith("/decide"):
                    return await asyncio.to_thread(self._decide, sent.get("asked"), pack, language)
                waivers = sent.get("waivers", self._settings.waivers)
                # The desk's remarks keep their numbers while one decides, so its audit takes no review.
                review = None if write else sent.get("review")
                own = {"lang": language, "pack": pack, "waivers": waivers, "review": review}
                return await self._answer(request, folder, self._settings.model_copy(update=own), write)
        except TimeoutError:
            refused = Refused(408, say("serve.too-slow", seconds=self._limits.seconds))
        except Refused as error:
            refused = error
        return JSONResponse({"faults": [Wording(language).text(refused.cause)]}, refused.status, _HEADERS)

    @cached_property
    def _offered_packs(self) -> list[str]:
        """The first is the server's own. If it was started with one, that is the only one."""
        if self._settings.pack:
            return [self._load_pack(self._settings.pack).identity.name]
        return [*dict.fromkeys((DEFAULT_PACK, *installed_pack_names()))]

    def _pack_for(self, request: Request) -> Path | None:
        """A request can name only an installed pack, and never a file."""
        asked = request.query_params.get("pack")
        return self._settings.pack or (Path(asked) if asked and asked in self._offered_packs else None)

    def _decide(self, asked: Path | None, pack: Path | None, language: Language) -> Response:
        """It reads no design, so it needs no process of its own, and the verdict follows at once."""
        answer, status = answer_to(asked.read_bytes() if asked else b"", self._load_pack(pack), language)
        return Response(json.dumps(answer), status, _HEADERS, _JSON)

    async def _answer(
        self, request: Request, folder: Path, settings: Settings, write: Write | None
    ) -> Response:
        if self._running >= self._limits.at_once:
            raise Refused(503, say("serve.busy"))
        self._running += 1
        action = request.url.path.rpartition("/")[2]
        work = asyncio.create_task(self._in_own_process(request, folder, settings, action))
        try:
            if write:
                await relay(folder, work, write)
            code = await work
        finally:
            work.cancel()
            self._running -= 1
        answer = folder / ".answer"
        if code not in _STATUS_OF_EXIT or not answer.is_file():
            raise Refused(500, say("error.internal", reason=say("error.process-died")))
        return Response(
            answer.read_bytes(), _STATUS_OF_EXIT[code], _HEADERS, _JSON if code or write else _ACTIONS[action]
        )

    async def _in_own_process(
        self, request: Request, folder: Path, settings: Settings, kind: str
    ) -> int | None:
        """A process can be stopped, and its crash or its memory touches no other upload."""
        # -P keeps the upload's folder off the import path.
        process = await asyncio.create_subprocess_exec(
            *(
                sys.executable,
                "-P",
                "-m",
                "auditor.server.worker",
                kind,
                settings.model_dump_json(),
                str(folder),
            ),
            stdin=asyncio.subprocess.DEVNULL,
            stdout=asyncio.subprocess.DEVNULL,
            env={**os.environ, "OPENBLAS_NUM_THREADS": "1", **dict.fromkeys(("TMPDIR", "TEMP"), str(folder))},
        )
        ends = (asyncio.create_task(process.wait()), asyncio.create_task(_until_gone(request)))
        try:
            async with asyncio.timeout(self._limits.seconds):
                await asyncio.wait(ends, return_when=asyncio.FIRST_COMPLETED)
            return process.returncode
        finally:
            ends[1].cancel()
            if process.returncode is None:
                process.kill()
                await process.wait()


async def _until_gone(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


@cache
def _starter_workbook(kind: StarterKind) -> bytes:
    from auditor.jobs.forms import starter

    return starter(Path("design.xlsx"), kind)
