"""The styles of a workbook, to which one is added where a format would hide a figure's digits."""

import re
from html import escape

from auditor.writing.mending.changes import CannotKeep
from auditor.writing.mending.sheet_xml import attribute, element, without

_FIRST_OWN_FORMAT = 164
_TEXT_OR_DIGITS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|([0#?,]*[0#?])(?:\.[0#?]*)?')


def with_decimals(code: str, decimals: int) -> str:
    """
    >>> with_decimals('"PN 0"0', 1), with_decimals("#,##0.0 \\\\m", 3)
    ('"PN 0"0.0', '#,##0.000 \\\\m')
    """
    return _TEXT_OR_DIGITS.sub(lambda found: f"{found[1]}.{'0' * decimals}" if found[1] else found[0], code)


class StylesXml:
    def __init__(self, xml: str) -> None:
        self.xml = xml
        self._added: dict[tuple[str, str], str] = {}

    def with_format(self, style: str, code: str) -> str:
        """The number of a style that is like this one, but for its number format."""
        if (style, code) not in self._added:
            self._added[style, code] = self._add(int(style or 0), code)
        return self._added[style, code]

    def _add(self, style: int, code: str) -> str:
        if not (holder := element("cellXfs").search(self.xml)):
            raise CannotKeep
        prefix, styles = holder[1], [*element("xf").finditer(holder[3])]
        used = (int(attribute(each[2], "numFmtId")) + 1 for each in element("numFmt").finditer(self.xml))
        number = max([_FIRST_OWN_FORMAT, *used])
        attributes = without(styles[style][2], "numFmtId", "applyNumberFormat")
        attributes += f' numFmtId="{number}" applyNumberFormat="1"'
        self._append("cellXfs", "xf", f"<{prefix}xf{attributes}>{styles[style][3] or ''}</{prefix}xf>")
        if not element("numFmts").search(self.xml):
            self.xml = self.xml.replace(f"<{prefix}fonts", f"<{prefix}numFmts/><{prefix}fonts", 1)
        self._append(
            "numFmts", "numFmt", f'<{prefix}numFmt numFmtId="{number}" formatCode="{escape(code)}"/>'
        )
        return str(len(styles))

    def _append(self, parent: str, child: str, xml: str) -> None:
        def longer(old: re.Match[str]) -> str:
            content = (old[3] or "") + xml
            count = len(element(child).findall(content))
            return f'<{old[1]}{parent} count="{count}">{content}</{old[1]}{parent}>'

        self.xml = element(parent).sub(longer, self.xml, count=1)
