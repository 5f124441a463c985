"""Lets the page be reached through an office's proxy."""

from starlette.applications import Starlette
from starlette.datastructures import MutableHeaders
from starlette.responses import RedirectResponse
from starlette.routing import Match
from starlette.types import Receive, Scope, Send

from auditor.jobs.public_url import PublicUrl


class BehindProxy:
    """Turns a request for the public address into one for the server's own address.

    Any other host or origin is left as it is, and so meets the same checks as without a proxy.
    """

    def __init__(self, app: Starlette, public: PublicUrl, own_host: str) -> None:
        self._app, self._public, self._own_host = app, public, own_host

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            scope = {**scope}
            self._translate(MutableHeaders(scope=scope))
            path, prefix = scope["path"], self._public.prefix
            # A proxy may have taken the prefix off already.
            if prefix and f"{path}/".startswith(f"{prefix}/") and not self._is_route(scope):
                if path == prefix:
                    # The page's links are relative, so its address must end in a slash.
                    return await RedirectResponse(str(self._public))(scope, receive, send)
                scope["path"] = path.removeprefix(prefix)
        return await self._app(scope, receive, send)

    def _translate(self, headers: MutableHeaders) -> None:
        if headers.get("host", "").lower() in self._public.hosts:
            headers["host"] = self._own_host
        if headers.get("origin") == self._public.origin:
            headers["origin"] = f"http://{headers.get('host')}"

    def _is_route(self, scope: Scope) -> bool:
        return any(route.matches(scope)[0] == Match.FULL for route in self._app.routes)
