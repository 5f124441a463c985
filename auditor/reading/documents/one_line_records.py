"""Takes a YAML text's simplest rows, such as `- {id: P1, length_m: 120}`, past the parser.

They are most of a large design, and splitting them is several times quicker than following their events.
"""

import re
import sys

TAG = "!one-line"
NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_WORD = r"-?\w[\w.+-]{0,200}+"
_ROW = re.compile(rf"^( *- )\{{({_WORD}: {_WORD}(?:, {_WORD}: {_WORD})*+)\}}(?=\r?$)", re.MULTILINE)


def taken_out(text: str) -> tuple[str, list[dict[str, str]]]:
    """The text with an empty, tagged record in the place of each such row; and their keys, in order."""
    rows: list[dict[str, str]] = []

    def take(found: re.Match[str]) -> str:
        words = found[2].replace(":", ",").split(", ")
        row = dict(zip(map(sys.intern, words[::2]), words[1::2], strict=True))
        if 2 * len(row) < len(words) or not NULLS.isdisjoint(words):
            return found[0]
        rows.append(row)
        return f"{found[1]}{TAG} {{}}"

    return (text, rows) if TAG[1:] in text or "%TAG" in text else (_ROW.sub(take, text), rows)
