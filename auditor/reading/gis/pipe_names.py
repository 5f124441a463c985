"""What a name, or a field that is not used, says of a pipe's material, class and size."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import RESPELL, folded
from auditor.reading.gis.unused import amount, unused

_BARE_CLASS = r"(?:[ _-]+(?:U?PVC|HDPE|PE ?(?:80|100)?))?[ _/(-]+(4|6|8|10|12[.,]5|16|20|25)\)?"
"""After a size in a layer's name."""
_LEAST_NAMED_MM = 16
"""A smaller number in a name is a label, as in `Zone D2`."""
_CLASS_WORD = r"(?:PN|CLASS|KLASI|ΚΛ[ΑΆ]ΣΗ|(?<![^\W\d_])(?:CL|ΚΛ))"
_SIZE_AFTER_MATERIAL = re.compile(
    r"(?:PVC|PE ?(?:80|100)[ _-])[ _-]?([5-9]\d|\d{3})"
    r"(?=[ _/-]+(?:PN|CL|SDR|(?:6|10|12[.,]5|16|20|25)(?![\d.])))"
)
"""As in `PVC140-6`. With no class after it, the figure may only number the pipe."""
_USUAL_CLASSES = (2.5, 3.2, 4, 5, 6, 6.3, 7.5, 8, 9, 10, 12, 12.5, 15, 16, 20, 25, 32, 40)
_DIAMETER_SIGN = re.compile(r"[ΦØ⌀∅]|%%C|(?<![A-Z])(?:DN|OD)[ _-]?\d")
_CLASS_FIELD = re.compile(r"[ck]las|κλασ|rating|(?<![a-z])(?:pn|cl)(?![a-z])")
_PRESSURE_FIELD = re.compile(
    r"pres|pies|πιεσ|ατμ|αντοχ|(?<![a-z])(?:atm|bars?|np|nomp|pnom|pfa|mop)(?![a-z])"
)
_RATIO = re.compile(r"sdr|^dr$")
_SIZE_FIELD = re.compile(r"diam|διαμ|size|bore|calib|[φø]$|(?<![a-z])(?:dia|dn|od|fi|phi|dext)(?![a-z])")
_SIZES = ("outer_diameter_mm", "inner_diameter_mm")


def keys_in_name(layer: str) -> dict[str, str]:
    """
    >>> keys_in_name("PE100_PN16_Φ110")
    {'outer_diameter_mm': '110', 'class_atm': '16', 'material': 'pe100'}
    """
    found = stated_in_name(layer)
    return found if "outer_diameter_mm" in found else {}


@lru_cache(maxsize=1024)
def stated_in_name(layer: str) -> dict[str, str]:
    name, number = layer.upper().translate(str.maketrans("ΡΕΝ", "PEN")), r"(\d+(?:[.,]\d+)?)"
    size = re.search(rf"(?:[ΦØ⌀∅]|%%C|(?<![A-Z])(?:DN|OD|D|F))[ _-]?{number}", name)
    size = size or _SIZE_AFTER_MATERIAL.search(name)
    rating = re.search(rf"{_CLASS_WORD}[ _.=-]?{number}|{number}[ _-]?(?:ATM|BAR|ΑΤΜ|AT$)", name)
    size = size if size and float(size[1].replace(",", ".")) >= _LEAST_NAMED_MM else None
    found = {"outer_diameter_mm": size and size[1], "class_atm": rating and (rating[1] or rating[2])}
    if size:
        rest, outer = name[size.end() :], float(size[1].replace(",", "."))
        wall, ratio = (
            re.match(rf"\s*[XΧ×*]\s*{number}", rest),
            re.search(r"SDR[ _-]?([1-9]\d*(?:[.,]\d+)?)", name),
        )
        found["wall_mm"] = f"{outer / float(ratio[1].replace(',', '.')):.1f}" if ratio else wall and wall[1]
        if not rating and (bare := re.fullmatch(_BARE_CLASS, rest)):
            found["class_atm"] = bare[1]
    words = re.split(r"[\s_-]+", layer)
    for count in (1, 2):
        for phrase in ("".join(words[at : at + count]) for at in range(len(words))):
            if RESPELL["material"](f"{phrase} ") != f"{phrase} " and phrase:
                found["material"] = RESPELL["material"](f"{phrase} ")
    return {key: value.replace(",", ".") for key, value in found.items() if value and value != "other"}


def keys_in_label(text: str) -> dict[str, str]:
    """Read a line's own name. One such as D20 or PN12 may only number it, so it takes more to count.

    >>> keys_in_label("Φ140 PN6"), keys_in_label("D20")
    ({'outer_diameter_mm': '140', 'class_atm': '6'}, {})
    """
    found = stated_in_name(text) if re.search(r"\d", text) else {}
    has_a_sign = "outer_diameter_mm" in found and _DIAMETER_SIGN.search(text.upper())
    return found if len(found) > 1 or has_a_sign else {}


def hints(field: str, texts: list[str], *, is_id: bool) -> Iterator[tuple[int, str, float | None]]:
    """Yield each row that seems to give a class or a size, the key, and the figure if it has one."""
    name = folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", field))
    found = {text: dict(_hints("" if is_id else name, text)) for text in {*texts} - {"", "0"}}
    # Ids that run PN1, PN2, PN3 are no classes.
    classes = {each["class_atm"] for each in found.values() if "class_atm" in each}
    is_numbering = is_id and not classes <= {*_USUAL_CLASSES}
    for row, text in enumerate(texts):
        for key, value in found.get(text, {}).items():
            if not (is_numbering and found[text].keys() == {"class_atm"}):
                yield row, key, value


def _hints(field: str, text: str) -> Iterator[tuple[str, float | None]]:
    stated, number = stated_in_name(text) if re.search(r"\d", text) else {}, amount(text)
    is_a_grade = bool(re.search(r"\d|^[A-E]$", text))
    if "class_atm" in stated:
        yield "class_atm", float(stated["class_atm"])
    elif (_RATIO.search(field) and number) or re.search(r"(?i)SDR[ _-]?\d", text):
        yield "class_atm", None
    elif (_CLASS_FIELD.search(field) and is_a_grade) or (
        _PRESSURE_FIELD.search(field) and number in _USUAL_CLASSES
    ):
        yield "class_atm", number
    if "outer_diameter_mm" in stated and (len(stated) > 1 or _DIAMETER_SIGN.search(text.upper())):
        yield "outer_diameter_mm", float(stated["outer_diameter_mm"])
    elif _SIZE_FIELD.search(field) and re.search(r"\d", text):
        yield "outer_diameter_mm", number


def overridden_by_defaults(pipes: Iterable[Record], defaults: Record, reading: Reading) -> Iterator[Record]:
    """Yield the fields that seem to say otherwise than the default which their pipe would take."""
    for pipe in pipes:
        for field, key, value in reading.pipe_hints.get(pipe.place, ()):
            keys = ("class_atm",) if key == "class_atm" else _SIZES
            taken = [defaults.number(each) for each in keys if defaults.has(each)]
            if taken and value not in taken and not any(map(pipe.has, keys)):
                yield unused("class" if key == "class_atm" else "size", pipe.place, field)
