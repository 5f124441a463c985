"""A model as text for EPANET's own run. Its ids become numbers, and only what is hydraulic is kept.

So no id, path or option of a submitted file reaches EPANET's parser.
"""

import re
from collections.abc import Iterator, Mapping

from auditor.reading.common.records import as_number
from auditor.reading.inp.sections import Row

_PLAIN = re.compile(r"[A-Za-z0-9:.+*<>=-]{1,24}")
# For each section, what the first words of a row name: a node, a link, a pattern or a curve.
_NAMED = {
    "JUNCTIONS": "n..p", "RESERVOIRS": "n.p", "TANKS": "n......c", "PIPES": "lnn", "PUMPS": "lnn",
    "VALVES": "lnn....c", "DEMANDS": "n.p", "EMITTERS": "n", "LEAKAGE": "l", "PATTERNS": "p", "CURVES": "c",
    "STATUS": "l", "CONTROLS": ".l", "RULES": "", "TIMES": "", "OPTIONS": "",
}  # fmt: skip
_WIDTHS = {"JUNCTIONS": 4, "DEMANDS": 3, "CURVES": 3}
_SETTING_AT = {"VALVES": 5, "STATUS": 1, "CONTROLS": 2, "RULES": 5}
_OPTIONS = (
    "UNIT",
    "PRESSURE",
    "HEADL",
    "VISC",
    "PATT",
    "DEMAND",
    "SPEC",
    "EMIT",
    "BACK",
    "ACCU",
    "CHECKFREQ",
    "MAXCHECK",
    "DAMP",
    "TRIAL",
)
_TIMES = ("HYDR", "RULE", "PATT", "REPO", "STAR")
_NODE_WORDS, _LINK_WORDS = ("NODE", "JUNC", "RESER", "TANK"), ("LINK", "PIPE", "PUMP", "VALVE")
_MOST_TRIALS, _WORDS_IN_A_ROW = 500, 20


class RunText:
    def __init__(self, sections: Mapping[str, list[Row]]) -> None:
        self._sections = sections
        self._names: dict[str, dict[str, str]] = {kind: {} for kind in "nlpcr"}

    def name(self, kind: str, own: str) -> str:
        names = self._names[kind]
        return names.setdefault(own, str(len(names) + 1))

    def text(self, duration_s: int, default_pattern: str) -> str:
        lines = []
        for section in _NAMED:
            lines += [f"[{section}]", *(line for row in self._sections[section] for line in self._lines(row))]
        if not self._sections["JUNCTIONS"]:
            # EPANET wants a junction, and one at the end of a stub changes nothing.
            lines = [
                "[JUNCTIONS]",
                "stub 0",
                *lines[: (at := lines.index("[PUMPS]"))],
                "stub 1 stub 1 100 100",
                *lines[at:],
            ]
        pattern = self.name("p", default_pattern) if default_pattern in self._names["p"] else "none"
        return "\n".join(
            [
                *lines,
                "Unbalanced Continue 10",
                f"Pattern {pattern}",
                "[TIMES]",
                f"Duration {duration_s} SEC",
                "[END]\n",
            ]
        )

    def _lines(self, row: Row) -> Iterator[str]:
        kinds = self._kinds(row)
        if kinds is None:
            return
        words = [
            self.name(kind, word)
            if kind != "." and word != "*"
            else word
            if _PLAIN.fullmatch(word)
            else repr(as_number(word))
            for word, kind in zip(
                row.tokens[: _WIDTHS.get(row.section)], kinds.ljust(len(row.tokens), "."), strict=False
            )
        ]
        # EPANET reports the setting of a valve that is held open or shut as 0. A true setting of 0 is
        # written as -0, which works alike and is reported with its sign.
        at = _SETTING_AT.get(row.section)
        if at and (as_number(words[at]) == 0 if at < len(words) else row.section == "VALVES"):
            words[at : at + 1] = ["-0"]
        if row.section != "PATTERNS":
            yield " ".join(words)
        for start in range(1, len(words), _WORDS_IN_A_ROW) if row.section == "PATTERNS" else ():
            yield " ".join([words[0], *words[start : start + _WORDS_IN_A_ROW]])

    def _kinds(self, row: Row) -> str | None:
        """None for a row that is left out."""
        section, kinds, first = row.section, _NAMED[row.section], row.word(0)
        if section == "OPTIONS":
            is_endless = first.startswith("TRIAL") and (as_number(row.optional(1)) or 0) > _MOST_TRIALS
            is_kept = first.startswith(_OPTIONS) and not (
                is_endless or first.startswith("PATT") or row.word(1).startswith("MODEL")
            )
            return kinds if is_kept else None
        if section == "TIMES":
            return kinds if first.startswith(_TIMES) and not first.startswith("STAT") else None
        if section in ("RESERVOIRS", "TANKS"):
            return _NAMED["RESERVOIRS" if len(row.tokens) <= 3 else "TANKS"]
        if section == "PUMPS":
            return kinds + "".join(
                {"HEAD": ".c", "PATT": ".p"}.get(row.word(at)[:4], "..")
                for at in range(3, len(row.tokens), 2)
            )
        if section == "VALVES" and row.word(4) == "GPV":
            return "lnn..c"
        if section == "CONTROLS" and row.word(4) not in ("TIME", "CLOCKTIME"):
            return ".l...n"
        if section == "RULES":
            return (
                ".r"
                if first.startswith("RULE")
                else "..n"
                if row.word(1).startswith(_NODE_WORDS)
                else "..l" * row.word(1).startswith(_LINK_WORDS)
            )
        return kinds
