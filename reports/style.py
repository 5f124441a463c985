"""What an agency may change in a report, and its date."""

import base64
import os
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

_IMAGES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


class Style(NamedTuple):
    agency: str | None = None
    logo: str | None = None
    """A data URL."""
    templates: Path | None = None

    @property
    def paper(self) -> Path | None:
        """Where the agency's own paper for the Word letter would lie."""
        return self.templates / "letter.docx" if self.templates else None


def image_url(content: bytes) -> str | None:
    """None unless it is PNG, JPEG or SVG."""
    kind = next((kind for mark, kind in _IMAGES.items() if content.startswith(mark)), None)
    if kind is None and b"<svg" in content[:4096]:
        kind = "svg+xml"
    return kind and f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def report_time() -> datetime:
    """Now, or SOURCE_DATE_EPOCH, which makes a report reproducible. `ValueError` if that is no time."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return (
            datetime.fromtimestamp(int(epoch), UTC)
            if epoch
            else datetime.now().astimezone().replace(microsecond=0)
        )
    except (OverflowError, OSError) as error:
        raise ValueError(epoch) from error
