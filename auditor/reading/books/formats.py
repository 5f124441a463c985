"""What a number format makes of a number."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from auditor.reading.books.sheet import A_DATE, NO_VALUE, SCALED_UNSEEN, Value

BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"} | dict.fromkeys(
    (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "yyyy"
)
_TOKEN = re.compile(r"""(?i)"([^"]*)"|\\(.)|[_*].|\[(?:h+|m+|s+)\]|\[[^\]]*\]|general|e[-+]|.""", re.DOTALL)
_CONDITION = re.compile(r"\[\s*(<>|[<>]=?|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]")
_RELATIONS = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq,
    "<>": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip


class _Section(NamedTuple):
    before: str
    digits: str
    after: str
    is_date: bool
    condition: tuple[str, float] | None = None


@lru_cache(maxsize=4096)
def _sections(code: str) -> list[_Section]:
    """Return those for numbers. The last of several may be for text."""
    found, (before, digits, after, is_date, condition) = [], _Section("", "", "", False)
    for match in (*_TOKEN.finditer(code), None):
        token = match[0] if match else ";"
        if token == ";":
            found.append(_Section(before, digits, after, is_date, condition))
            before, digits, after, is_date, condition = _Section("", "", "", False)
            continue
        if stated := _CONDITION.fullmatch(token):
            condition = stated[1], float(stated[2])
            continue
        assert match is not None
        literal = match[1] if match[1] is not None else match[2]
        if literal is None and (
            token.lower() in ("general", "e+", "e-") or token in "0#?@" or token in ".,/"
        ):
            # A word between digits, as in a chainage, is no unit.
            digits, after = (
                (digits + token, "") if token not in ".,/" or not after else (digits, after + token)
            )
        elif literal is None and re.fullmatch(r"(?i)[dmyhs]|\[(h+|m+|s+)\]", token):
            is_date = True
        elif literal is not None or token[0] not in "_*[":
            text = token if literal is None else literal
            text = "\1" if literal is None and token == "%" else text
            before, after = (before, after + text) if digits else (before + text, after)
    return found[:-1] if len(found) > 1 and "@" in found[-1].digits else found[:3]


def _section_for(value: float, sections: list[_Section]) -> _Section:
    """Return the first whose condition holds. One that states none has that of its position."""
    by_position = [(">=", 0.0)] if len(sections) == 2 else [(">", 0.0), ("<", 0.0)]
    for at, section in enumerate(sections):
        condition = section.condition or (by_position[at] if at < len(sections) - 1 else None)
        if condition is None or _RELATIONS[condition[0]](value, condition[1]):
            return section
    return _Section("", "General", "", False)


def shown(value: float, code: str) -> Value:
    sections = _sections(code)
    before, digits, after, is_date, _ = _section_for(value, sections)
    is_conditional = any(each.condition and each.condition[1] for each in sections)
    if is_date:
        return A_DATE
    if not digits:
        # A dash for zero is usual. Any other number that is not shown as one must not be audited unseen.
        return value if value == 0 and len(sections) > 1 else before.strip() or f"{NO_VALUE}{value:g}"
    if is_conditional and digits.endswith(",") and not after.strip():
        return f"{SCALED_UNSEEN}{value:.15g}"
    if "\1" in before + after:
        value = float(f"{100 * value:.15g}")
    value /= 1000 ** (len(digits) - len(digits.rstrip(",")))
    before, after = (each.replace("\1", "%") for each in (before, after))
    text = f"{value:.15g}"
    if re.fullmatch(r"[0#?,]*(\.[0#?]*)?,*", digits):
        whole, _, decimals = digits.partition(".")
        places = len(decimals.rstrip(","))
        first, _, rest = f"{abs(value):.{places}f}".partition(".")
        rest = rest.rstrip("0").ljust(decimals.count("0"), "0")
        text = "-" * (value < 0) + first.zfill(whole.count("0")) + f".{rest}" * bool(rest)
    if value < 0 and len(sections) > 1:
        before, after = re.sub("[-−–(]", "", before), after.replace(")", "")
    return number(value, before, text, after)


def number(value: float, before: str, text: str, after: str) -> Value:
    if not (before + after).strip() and text == f"{value:.15g}":
        return value
    return [value, after.strip() or before.strip(), (before + text + after).strip()]
