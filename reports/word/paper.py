"""The empty document that a letter is written on: the agency's own, or plain A4."""

from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Mm

from reports.pdf import ReportError
from schemas.text import Language, say

LOCALES: dict[Language, str] = {"en": "en-GB", "el": "el-GR"}
_BULLETS = f"""<w:abstractNum {nsdecls("w")} w:abstractNumId="{{number}}"><w:lvl w:ilvl="0">
<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/>
<w:pPr><w:ind w:left="284" w:hanging="284"/></w:pPr></w:lvl></w:abstractNum>"""
_WORD_2013 = f"""<w:compatSetting {nsdecls("w")} w:name="compatibilityMode"
w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>"""


def open_paper(path: Path | None, language: Language) -> tuple[Document, dict[str, str]]:
    """Return the document, and the id that each style of styles.xml has in it."""
    document = _own_paper(path) if path and path.exists() else _plain_paper()
    # The letter gets properties of its own. python-docx would miss those of LibreOffice, and write both.
    _drop_parts(document, "core-properties", "thumbnail")
    style_ids = _add_missing_styles(document)
    _set_language(document.styles.element, language)
    return document, style_ids


def _own_paper(path: Path) -> Document:
    try:
        document = docx.Document(str(path))
        first_section = document.element.xpath("//w:sectPr")[0]
    except Exception as error:  # A damaged file can fail in the zip, in the XML or in python-docx.
        raise ReportError(say("docx.bad-paper", name=path.name)) from error
    document.element.body[:] = [first_section]
    return document


def _plain_paper() -> Document:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(10)
    # python-docx begins with a sample of its own, whose styles and lists are not wanted.
    for style in [*document.styles]:
        style.delete()
    del _numbering(document)[:]
    _drop_parts(document, "stylesWithEffects", "customXml")
    # Word would otherwise open the file in its compatibility mode.
    document.settings.element.find(qn("w:compat"))[:] = [parse_xml(_WORD_2013)]
    return document


def _drop_parts(document: Document, *kinds: str) -> None:
    for relations in (document.part.rels, document.part.package.rels):
        for key in [key for key, each in relations.items() if each.reltype.endswith(kinds)]:
            del relations[key]


def _add_missing_styles(document: Document) -> dict[str, str]:
    """Styles are matched by name, since Word in another language gives them other ids."""
    styles = document.styles.element
    ours: Any = parse_xml(Path(__file__).with_name("styles.xml").read_bytes())
    present = {(each.name_val or "").lower(): each.styleId for each in styles.style_lst}
    taken, missing, ids = set(present.values()), [], {}
    for style in ours.style_lst:
        own_id = style.styleId
        if (name := style.name_val.lower()) not in present:
            present[name] = style.styleId = f"Letter{own_id}" if own_id in taken else own_id
            missing.append(style)
        ids[own_id] = present[name]
    for style in missing:
        for link in style.xpath("w:basedOn | w:next"):
            link.val = ids[link.val]
        if style.styleId == ids["ListBullet"]:
            style.pPr.get_or_add_numPr().get_or_add_numId().val = _add_bullets(_numbering(document))
        styles.append(style)
    return ids


def _numbering(document: Document) -> Any:
    """Return the definitions of the lists. A paper with no list has none, and python-docx cannot add them."""
    part = document.part
    if all(each.reltype != RELATIONSHIP_TYPE.NUMBERING for each in part.rels.values()):
        empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        lists = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, part.package)
        part.relate_to(lists, RELATIONSHIP_TYPE.NUMBERING)
    return part.numbering_part.element


def _add_bullets(numbering: Any) -> int:
    number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    bullets = numbering.add_num(number)
    # Word wants every definition before the first list that uses one.
    numbering.num_lst[0].addprevious(parse_xml(_BULLETS.format(number=number)))
    return int(bullets.numId)


def _set_language(styles: Any, language: Language) -> None:
    """Spelling is checked in the letter's language, whichever the paper was made in."""
    for normal in styles.xpath("w:style[@w:type='paragraph'][@w:default='1'][not(w:rPr/w:lang)]"):
        normal.get_or_add_rPr().insert_element_before(OxmlElement("w:lang"), "w:eastAsianLayout", "w:oMath")
    for element in styles.iter(qn("w:lang")):
        element.set(qn("w:val"), LOCALES[language])
