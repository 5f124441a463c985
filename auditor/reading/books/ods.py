"""An ODS workbook, which saves the text of each cell as it is shown."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from auditor.reading.books.formats import number
from auditor.reading.books.sheet import A_DATE, NO_VALUE, SCALED_UNSEEN, Sheet, Value, local

_SHOWN = re.compile(r"(\D*?)([-−]?\d(?:[\d.,+/'’\s]*\d)?(?:[eE][-+]?\d+)?)(.*)", re.DOTALL)
_ERROR = re.compile(r"#[^\W\d]+[/!?].*|#+|\w+:\d{3}")
_MOST_COLUMNS = 16_384


def _keys(element: Element) -> dict[str, str]:
    """LibreOffice's own type of a value stands after the standard one, and says more."""
    return {local(key): value for key, value in element.items()}


class Ods:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._struck: set[str | None] = set()
        self._hidden: set[str | None] = set()
        self._conditional: set[str | None] = set()
        """All three are names of styles. The last have a number format that goes by a number's size."""

    def sheets(self) -> Iterator[Sheet]:
        for part in ("styles.xml", "content.xml"):
            if part in self._archive.namelist():
                yield from self._read(part)

    def _read(self, part: str) -> Iterator[Sheet]:
        sheet, row, styles = Sheet("", False), 0, list[str | None]()
        with self._archive.open(part) as stream:
            for event, element in iterparse(stream, ("start", "end")):
                name = local(element.tag)
                if name == "table" and event == "start":
                    keys = _keys(element)
                    sheet, row, styles = (
                        Sheet(keys.get("name", ""), keys.get("style-name") in self._hidden),
                        0,
                        [],
                    )
                elif event == "start":
                    continue
                elif name == "number-style":
                    self._note_number_style(element)
                elif name == "style":
                    self._note_style(element)
                elif name == "table-column":
                    _read_column(element, sheet, styles)
                elif name == "table-row":
                    row += self._read_row(element, sheet, row + 1, styles)
                    element.clear()
                elif name == "table":
                    yield sheet

    def _note_number_style(self, element: Element) -> None:
        conditions = (_keys(each).get("condition", "0") for each in element)
        if any(re.search("[1-9]", each) for each in conditions):
            self._conditional.add(_keys(element).get("name", ""))

    def _note_style(self, style: Element) -> None:
        keys = _keys(style)
        properties = {key: value for child in style for key, value in _keys(child).items()}
        inherited = "solid" if keys.get("parent-style-name", "") in self._struck else "none"
        line = properties.get("text-line-through-style") or properties.get(
            "text-line-through-type", inherited
        )
        if line != "none":
            self._struck.add(keys.get("name", ""))
        if keys.get("data-style-name", keys.get("parent-style-name", "")) in self._conditional:
            self._conditional.add(keys.get("name", ""))
        if properties.get("display") == "false":
            self._hidden.add(keys.get("name", ""))

    def _read_row(self, element: Element, sheet: Sheet, row: int, styles: list[str | None]) -> int:
        """Return the number of rows that the element stands for."""
        own, column = _keys(element), 1
        rows = int(own.get("number-rows-repeated", 1))
        for cell in element:
            keys = _keys(cell)
            columns = int(keys.get("number-columns-repeated", 1))
            down, across = (int(keys.get(f"number-{each}-spanned", 1)) for each in ("rows", "columns"))
            if down * across > 1:
                sheet.merged.append((row, column, row + down - 1, column + across - 1))
            text = "\n".join(_text(each) for each in cell if local(each.tag) == "p").strip()
            if (text or keys.keys() & {"value-type", "formula"}) and local(cell.tag) == "table-cell":
                spans = any(
                    _keys(each).get("style-name") in self._struck
                    for each in cell.iter()
                    if local(each.tag) == "span"
                )
                for at in range(column, column + columns):
                    style = (
                        keys.get("style-name")
                        or own.get("default-cell-style-name")
                        or (styles[at - 1] if at <= len(styles) else None)
                    )
                    value = _value(keys, text, is_conditional=style in self._conditional)
                    for each in range(row, row + rows) if value != "" else ():
                        sheet.put(each, at, value, struck=spans or style in self._struck)
            column += columns
        if own.get("visibility", "visible") != "visible" and row in sheet.rows:
            sheet.hidden_rows += range(row, row + rows)
        return rows


def _read_column(element: Element, sheet: Sheet, styles: list[str | None]) -> None:
    """Add the style of each column that the element stands for, and note whether they are hidden."""
    keys = _keys(element)
    count = min(int(keys.get("number-columns-repeated", 1)), _MOST_COLUMNS - len(styles))
    if keys.get("visibility", "visible") != "visible":
        sheet.hidden_columns.append((len(styles) + 1, len(styles) + count))
    styles += [keys.get("default-cell-style-name")] * count


def _text(element: Element) -> str:
    name = local(element.tag)
    own = (
        " " * min(int(_keys(element).get("c", 1)), 200)
        if name == "s"
        else {"tab": " ", "line-break": "\n"}.get(name)
    )
    return (own or element.text or "") + "".join(_text(each) + (each.tail or "") for each in element)


def _value(keys: dict[str, str], text: str, *, is_conditional: bool) -> Value:
    kind = keys.get("value-type")
    if "formula" in keys and (_ERROR.fullmatch(text) or not (kind or text or "string-value" in keys)):
        return NO_VALUE + (text or keys["formula"].partition(":")[2])
    if kind in ("error", "date", "time"):
        return (NO_VALUE if kind == "error" else A_DATE) + text
    if kind == "boolean":
        return keys.get("boolean-value", text)
    if kind not in ("float", "percentage", "currency"):
        return text or keys.get("string-value", "").strip()
    return _shown_number(float(keys["value"]), kind, text, is_conditional=is_conditional)


def _shown_number(value: float, kind: str, text: str, *, is_conditional: bool) -> Value:
    """Return a number at the scale at which the cell shows it, with the words that stand around it."""
    found = _SHOWN.fullmatch(text)
    # A format with a condition may show only some numbers as percentages.
    if kind == "percentage" and ("%" in text or not found):
        value = float(f"{100 * value:.15g}")
        return [value, "%", text or f"{value:.15g}%"]
    if not found:
        return text if value and text and not _ERROR.fullmatch(text) else value
    before, digits, after = found.groups()
    if re.fullmatch(r"[-−]?[\d.,]+", digits):
        # Its last mark may be a decimal one, or part thousands.
        whole, decimals = [*re.split(r"[.,](?=\d*$)", digits), ""][:2]
        bare = int(re.sub(r"\D", "", digits))
        readings = [
            (bare / 10 ** len(decimals), 10.0 ** -len(decimals)),
            *[(bare, 1.0)] * (len(decimals) == 3),
        ]
        scale = _scale(value, readings)
        if scale is None:
            return text
        if is_conditional and scale > 1 and not after.strip():
            return f"{SCALED_UNSEEN}{value:.15g}"
        value /= scale
        is_plain = value >= 0 and whole.isdecimal() and abs(readings[0][0] - value) <= readings[0][1]
        digits = digits.replace(",", ".") if is_plain else f"{value:.15g}"
    else:
        digits = f"{value:.15g}"
    return number(
        value,
        *(
            ("", digits, "")
            if kind == "currency" or before.strip() in ("(", "-")
            else (before, digits, after)
        ),
    )


def _scale(value: float, readings: list[tuple[float, float]]) -> float | None:
    """Return what the format divides a value by. Each reading is a shown figure and its last digit's unit."""
    for scale in (1, 1e3, 1e6):
        if any(abs(shown - abs(value) / scale) <= unit for shown, unit in readings):
            return scale
    return None
