"""Values as engineers write them: `Φ110`, `PN10`, `Χάλυβας`."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache

from auditor.reading.common.records import Record

_WORDS = {
    "pvc": ["upvc", "pvcu", "σκληροpvc", "πολυβινυλοχλωριδιο", "χλωριουχοπολυβινυλιο"],
    "pe100": ["pe", "hdpe", "hdpe100", "πολυαιθυλενιο"],
    "pvc_en1452": ["pvc1452", "pvcuen1452", "upvcen1452", "pvceniso1452", "pvcueniso1452"],
    "pvc_o": ["opvc"],
    "pe80": ["mdpe", "hdpe80"],
    "grp": ["frp", "υαλοπλισμενοπλαστικο"],
    "ductile_iron": ["di", "ductile", "ελατοσχυτοσιδηροσ"],
    "steel": ["χαλυβασ", "χαλυβδινοσ", "χαλυβδοσωληνασ", "weldedsteel"],
    "cast_iron": ["χυτοσιδηροσ", "χυτοσιδηρο"],
    "asbestos_cement": ["αμιαντοτσιμεντο", "αμιαντοσιμεντο", "ac"],
    "concrete": ["σκυροδεμα", "μπετον"],
    "aluminium": ["aluminum", "αλουμινιο"],
    "other": ["αλλο"],
    "earth": ["γαιωδεσ"],
    "hard": ["σκληρο", "ημιβραχωδεσ"],
    "rock": ["βραχωδεσ", "βραχοσ"],
}
_YES = ("ναι", "αληθεσ", "x", "χ", "✓", "✔", "√", "☑", "☒", "✅", "●", "•")
_NO = ("οχι", "ψευδεσ", "☐")
_GREEK_FOR_LATIN = str.maketrans("ΡΕΝ", "PEN")
_DIAMETER = re.compile(r"(?:[ΦφϕØø⌀∅]|DN|OD|D)?[\s=]*([\d.,]+)\s*(?:mm|χλστ?\.?)?", re.IGNORECASE)
_CLASS = re.compile(r"(?:PN)?[\s-]*([\d.,]+)\s*(?:atm|bar|ατμ\.?)?", re.IGNORECASE)


def folded(text: str) -> str:
    """Without case, accents or surrounding space."""
    bare = (letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return "".join(bare).casefold().strip()


def _squashed(text: str) -> str:
    return re.sub(r"[\s_./-]", "", folded(text))


_BY_SPELLING = {_squashed(each): word for word, others in _WORDS.items() for each in (word, *others)}


@lru_cache(maxsize=1024)
def _word(text: str) -> str:
    return _BY_SPELLING.get(_squashed(text)) or _BY_SPELLING.get(
        _squashed(text.translate(_GREEK_FOR_LATIN)), text
    )


def materials_in(text: str) -> tuple[str, ...]:
    """Those that a sentence names. Two letters are too few to go by."""
    words = re.findall(r"\w+", text)
    phrases = (_squashed("".join(words[at : at + count])) for at in range(len(words)) for count in (1, 2))
    found = (_BY_SPELLING.get(each) for each in phrases if len(each) > 2)
    return tuple(
        dict.fromkeys(each for each in found if each and each not in ("other", "earth", "hard", "rock"))
    )


def yes_or_no(text: str) -> str:
    return "true" if folded(text) in _YES else "false" if folded(text) in _NO else text.strip()


def _marked_number(pattern: re.Pattern[str]) -> Callable[[str], str]:
    @lru_cache(maxsize=4096)
    def number(text: str) -> str:
        found = pattern.fullmatch(text.strip().translate(_GREEK_FOR_LATIN))
        return found[1] if found else text

    return number


RESPELL: dict[str, Callable[[str], str]] = {
    "material": _word,
    "soil": _word,
    "outer_diameter_mm": _marked_number(_DIAMETER),
    "inner_diameter_mm": _marked_number(_DIAMETER),
    "class_atm": _marked_number(_CLASS),
}


def respell(pipes: Iterable[Record]) -> None:
    for pipe in pipes:
        for key, respelt in RESPELL.items():
            if isinstance(value := pipe.get(key), str):
                pipe[key] = respelt(value)
