"""Drawings and logos as PNG, which every word processor shows."""

import base64
import io
import re
from typing import NamedTuple
from xml.etree import ElementTree

from PIL import Image, ImageOps

from reports.pdf import FONTS

_LOGO_PIXELS = 800
_EMBEDDED = re.compile(r"#[\w.-]+$|data:image/[\w+]+;base64,")


class Picture(NamedTuple):
    png: bytes
    width: int
    height: int


def drawn(svg: str, width: int, background: str | None = None) -> Picture:
    import resvg_py

    png = resvg_py.svg_to_bytes(
        svg_string=svg,
        width=width,
        background=background,
        dpi=96,
        # The system may have no font at all, or none with Greek.
        font_files=[*map(str, FONTS.values())],
        font_family="DejaVu Sans",
        sans_serif_family="DejaVu Sans",
        serif_family="DejaVu Sans",
    )
    return Picture(png, *Image.open(io.BytesIO(png)).size)


def logo_picture(url: str) -> Picture:
    kind, _, encoded = url.partition(",")
    content = base64.b64decode(encoded)
    if "svg" in kind:
        return drawn(_without_links(content), _LOGO_PIXELS)
    # Word is not given the file itself, since python-docx refuses some JPEG files, such as those for print.
    image = ImageOps.exif_transpose(Image.open(io.BytesIO(content))).convert("RGBA")
    image.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
    image.save(png := io.BytesIO(), "PNG", icc_profile=None)
    return Picture(png.getvalue(), *image.size)


def _without_links(svg: bytes) -> str:
    """A logo may use only what it holds itself, as in the PDF, and no other file of this computer."""
    root = ElementTree.fromstring(svg)
    for element in root.iter():
        for name, value in [*element.attrib.items()]:
            if name.endswith("href") and not _EMBEDDED.match(value):
                del element.attrib[name]
    return ElementTree.tostring(root, encoding="unicode")
