"""The address under which an office reaches the page through its proxy."""

import ipaddress
import re
from typing import NamedTuple
from urllib.parse import unquote

from auditor.reading.common.errors import refusal
from schemas.provenance import Place

_URL = re.compile(
    r"(?P<scheme>https?)://(?P<name>[a-z0-9_-]+(\.[a-z0-9_-]+)*|\[[0-9a-f:]+\])(:(?P<port>[0-9]{1,5}))?",
    re.IGNORECASE | re.ASCII,
)
_PATH = re.compile(r"(/(?!\.\.?(/|$))[\w%~.-]+)*/?")
_USUAL_PORTS = {"http": 80, "https": 443}


class PublicUrl(NamedTuple):
    origin: str
    """As a browser writes it: in small letters, and without the usual port."""
    hosts: tuple[str, ...]
    """A proxy passes the name on with its port, or without."""
    prefix: str
    """The path without its last slash."""

    def __str__(self) -> str:
        return f"{self.origin}{self.prefix}/"


def read_public_url(text: str, place: Place | None = None) -> PublicUrl:
    refused = refusal(place, "fault.public-url", url=text)
    if not (url := _URL.match(text)) or not _PATH.fullmatch(path := text[url.end() :]):
        raise refused
    scheme, name = url["scheme"].lower(), url["name"].lower()
    port = int(url["port"] or _USUAL_PORTS[scheme])
    if not 0 < port <= 65535:
        raise refused
    if name.startswith("["):
        try:
            name = f"[{ipaddress.IPv6Address(name[1:-1])}]"
        except ValueError:
            raise refused from None
    host = name if port == _USUAL_PORTS[scheme] else f"{name}:{port}"
    return PublicUrl(f"{scheme}://{host}", (name, f"{name}:{port}"), unquote(path.rstrip("/")))
