"""The report as a PDF, through WeasyPrint."""

import contextlib
import io
from collections.abc import Iterable
from pathlib import Path

from reports.attachments import Attachment
from reports.column_widths import give_column_widths
from reports.html import report_page
from reports.style import Style, report_time
from schemas.result import Result
from schemas.text import Language, Text, say

_FOLDER = Path(__file__).resolve().with_name("fonts")
FONTS = {"normal": _FOLDER / "DejaVuSansCondensed.ttf", "bold": _FOLDER / "DejaVuSansCondensed-Bold.ttf"}


class ReportError(Exception):
    def __init__(self, cause: Text) -> None:
        self.cause = cause
        super().__init__(cause)


def render_pdf(result: Result, language: Language = "en", style: Style | None = None) -> bytes:
    return page_to_pdf(*report_page(result, language, style or Style(), on_screen=False))


def page_to_pdf(page: str, attached: Iterable[Attachment] = ()) -> bytes:
    """Nothing is fetched: the page can use only what it holds itself."""
    try:
        # Without Pango, WeasyPrint prints its own advice to standard output, which belongs to --format.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
            import weasyprint.text.fonts
    except (OSError, ImportError) as error:
        raise ReportError(say("error.no-pango", reason=str(error).partition("\n")[0][:200])) from error
    time = report_time()
    files = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(content), name=name, description=description, created=time, modified=time
        )
        for name, description, content in attached
    ]
    # The system may have no font at all, or none with Greek.
    fonts = weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f'@font-face {{ font-family: "Shipped Sans"; font-weight: {weight}; src: url("{file.as_uri()}"); }}'
        for weight, file in FONTS.items()
    )
    shipped = weasyprint.CSS(string=faces, font_config=fonts)
    document = weasyprint.HTML(string=page, url_fetcher=weasyprint.URLFetcher(allowed_protocols=("data",)))
    if "data-built-in-style" in document.etree_element.attrib:
        give_column_widths(document.etree_element)
    return bytes(document.write_pdf(attachments=files, stylesheets=[shipped], font_config=fonts))


def lacking_characters(page: str) -> str:
    """Those of a page that the shipped font does not have."""
    from fontTools.ttLib import TTFont

    with TTFont(FONTS["normal"], lazy=True) as font:
        known = font.getBestCmap()
    return "".join(sorted(each for each in set(page) if ord(each) not in known and each.isprintable()))
