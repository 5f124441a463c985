"""Lays out the letter of remarks in Word. What it says comes from reports/letter.py."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime, time
from functools import partial

from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.shared import Emu, Mm

from reports.drawings.canvas import text_width
from reports.letter import Letter, letter_of, plan_for_letter
from reports.plain import visible
from reports.portable import portable
from reports.style import Style, report_time
from reports.table_blocks import Part, table_parts
from reports.word.paper import LOCALES, open_paper
from reports.word.pictures import Picture, drawn, logo_picture
from reports.word.writer import Span, Writer, add_field, add_picture, rule_off, strong
from reports.wording import Wording, wording_of
from schemas.result import Result
from schemas.text import Language

_PLAN_PIXELS = 2100
"""About 300 to the inch across the page."""
_PLAN_SHARE_OF_HEIGHT = 0.8
_LONGEST_PROPERTY = 255
_WIDEST_COLUMN, _CELL_PADDING = 24.0, 1.2
"""In units of a schedule's font size."""


def word_letter(
    result: Result, language: Language, style: Style, warn: Callable[[str], None] = lambda _: None
) -> bytes:
    """A picture that cannot be drawn is left out, and `warn` is told why."""
    result = portable(result)
    words = wording_of(result, language)

    def attempt(draw: Callable[[], Picture], warning: str) -> Picture | None:
        try:
            return draw()
        except (ImportError, OSError, SyntaxError, ValueError) as error:
            warn(words(warning, reason=str(error)))
            return None

    plan = plan_for_letter(result, words)
    picture = (
        attempt(partial(drawn, plan.drawings[0], _PLAN_PIXELS, "white"), "docx.no-plan") if plan else None
    )
    logo = attempt(partial(logo_picture, style.logo), "docx.no-logo") if style.logo else None
    letter = letter_of(result, words, plan if picture else None)
    writer = Writer(*open_paper(style.paper, language))
    _set_properties(writer, letter, style.agency or "", language)
    _add_letterhead(writer, style.agency or "", logo)
    _add_footer(writer, letter, words)
    _add_body(writer, letter)
    _add_closing(writer, letter)
    if letter.enclosures:
        _add_annex(writer, letter, picture, words)
    return writer.saved()


def _set_properties(writer: Writer, letter: Letter, agency: str, language: Language) -> None:
    properties = writer.document.core_properties
    properties.title = visible(f"{letter.title}: {letter.study}")[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = visible(agency)[:_LONGEST_PROPERTY]
    properties.identifier, properties.language, properties.comments = letter.footer, LOCALES[language], ""
    # Only the day counts, so that the same letter has the same bytes all day.
    properties.created = properties.modified = datetime.combine(report_time(), time(12), UTC)


def _margins_hold(writer: Writer, kinds: tuple[str, ...], xpath: str) -> bool:
    """Return whether a header or footer of the paper has such an element."""
    document = writer.document
    keys = (key for kind in kinds for key in document.element.xpath(f"//w:{kind}Reference/@r:id"))
    return any(document.part.related_parts[key].element.xpath(xpath) for key in keys)


def _add_letterhead(writer: Writer, agency: str, logo: Picture | None) -> None:
    if not (agency or logo) or _margins_hold(writer, ("header",), "//w:t | //w:drawing | //w:pict"):
        return
    page = writer.document.sections[0]
    header = page.first_page_header if page.different_first_page_header_footer else page.header
    paragraph = writer.fill(header.paragraphs[0], "Letterhead")
    if logo:
        add_picture(paragraph, logo, agency, Mm(55), Mm(14))
    writer.extend(paragraph, "  " if logo else "", agency)


def _add_footer(writer: Writer, letter: Letter, words: Wording) -> None:
    page_number = "//w:instrText[contains(., 'PAGE')] | //w:fldSimple[contains(@w:instr, 'PAGE')]"
    if _margins_hold(writer, ("header", "footer"), page_number):
        return
    page = writer.document.sections[0]
    for footer in [page.footer] + [page.first_page_footer] * page.different_first_page_header_footer:
        paragraph = footer.paragraphs[0] if footer.is_linked_to_previous else footer.add_paragraph()
        writer.fill(paragraph, "SmallPrint", letter.footer).add_run().add_tab()
        paragraph.paragraph_format.tab_stops.add_tab_stop(Emu(writer.width), WD_TAB_ALIGNMENT.RIGHT)
        add_field(writer.extend(paragraph, f"{words('report.page')} "), "PAGE")
        add_field(writer.extend(paragraph, f" {words('report.of')} "), "NUMPAGES")


def _add_body(writer: Writer, letter: Letter) -> None:
    writer.paragraph("Title", letter.title)
    *facts, (label, verdict) = letter.facts
    rows: list[tuple[str, Span | str]] = [*facts, (label, strong(verdict))]
    writer.table("LetterFacts", rows, (1, 5), ["TableText"] * 2, has_headings=False)
    writer.paragraph("Salutation", letter.greeting)
    writer.paragraph("BodyText", letter.opening)
    for remark in letter.remarks:
        # The designer answers by these numbers, so Word must not count them again when one is deleted.
        paragraph = writer.paragraph("Remark", strong(f"{remark.number}."))
        paragraph.add_run().add_tab()
        writer.extend(paragraph, strong(remark.title), f" {remark.message}")
        cited = f"[{remark.cited}]" if remark.cited else ""
        if remark.request or cited:
            writer.paragraph("RemarkRequest", remark.request and f"{remark.request} ", Span(cited, "Clause"))
        else:
            paragraph.paragraph_format.keep_with_next = False
    if letter.how_far_checked:
        writer.paragraph("BodyText", letter.how_far_checked)
    for section in letter.sections:
        writer.paragraph("Heading1", section.heading)
        if section.lead:
            writer.paragraph("BodyText", section.lead).paragraph_format.keep_with_next = True
        for line in section.lines:
            writer.paragraph("ListBullet", line)


def _add_closing(writer: Writer, letter: Letter) -> None:
    # The signatures stay on a page with some of what they sign for.
    writer.document.paragraphs[-1].paragraph_format.keep_with_next = True
    for line in letter.closing:
        writer.paragraph("Closing", line)
    block = letter.signatures
    rows: list[list[Span | str]] = [["", *map(strong, block.headings)]]
    rows += [[strong(line.label), *line.cells] for line in block.lines]
    table = writer.table("LetterSignatures", rows, (1, 2, 2), ["TableText"] * 3, has_headings=True)
    table.rows[len(rows) - 1].height = Mm(20)
    for cell in (cell for row in table.rows[:-1] for cell in row.cells):
        cell.paragraphs[0].paragraph_format.keep_with_next = True
    if letter.enclosures:
        writer.paragraph("BodyText", letter.enclosures)
    writer.paragraph("SmallPrint", letter.references)


def _add_annex(writer: Writer, letter: Letter, plan: Picture | None, words: Wording) -> None:
    writer.paragraph("Heading1", letter.annex_title).paragraph_format.page_break_before = True
    if plan and letter.plan:
        paragraph = writer.paragraph("Normal")
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        add_picture(paragraph, plan, letter.plan.caption, writer.width, _PLAN_SHARE_OF_HEIGHT * writer.height)
        writer.paragraph("Caption", letter.plan.caption)
    for remark in letter.remarks:
        if remark.table:
            caption = writer.paragraph("Caption", strong(remark.table_title), f" {remark.table.lead}")
            caption.paragraph_format.keep_with_next = True
            for part in table_parts(remark.table, None, words):
                _add_schedule(writer, part, words)
                # Word joins two tables that have no paragraph between them.
                writer.paragraph("ScheduleText")


def _add_schedule(writer: Writer, part: Part, words: Wording) -> None:
    headings = [
        f"{each.title} ({words.unit(each.unit)})" if each.unit else str(each.title) for each in part.columns
    ]
    shares = [
        min(max(text_width(text, 1) for text in (*heading.split(), *cells)), _WIDEST_COLUMN) + _CELL_PADDING
        for heading, *cells in zip(headings, *part.rows, strict=True)
    ]
    styles = ["ScheduleText" if each.decimals is None else "ScheduleFigure" for each in part.columns]
    rows: list[Sequence[Span | str]] = [[*map(strong, headings)], *part.rows]
    table = writer.table("LetterSchedule", rows, shares, styles, has_headings=True)
    rule_off(table, range(part.block_width, len(headings), part.block_width))
