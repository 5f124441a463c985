"""Finds the mistakes in a model's [RULES]. EPANET runs the rules, but it gives no line for a mistake."""

from collections.abc import Iterable, Mapping

from auditor.reading.common.errors import suggestion
from auditor.reading.common.records import Record
from auditor.reading.inp.options import seconds
from auditor.reading.inp.sections import Row
from schemas.text import say

_NODE_WORDS, _LINK_WORDS = ("NODE", "JUNCTION", "RESERVOIR", "TANK"), ("LINK", "PIPE", "PUMP", "VALVE")
_SHORTEST = {"JUNCTION": "JUNC", "RESERVOIR": "RESER", "PRIORITY": "PRIO"}
_MAY_FOLLOW = {
    "": (),
    "RULE": ("IF",),
    "IF": ("AND", "OR", "THEN"),
    "THEN": ("AND", "ELSE", "PRIORITY", "DISABLED"),
    "ELSE": ("AND", "PRIORITY", "DISABLED"),
    "PRIORITY": ("DISABLED",),
}
_OF_A_NODE = ("DEMAND", "HEAD", "GRADE", "LEVEL", "PRESSURE")
_RELATIONS = ("=", "<>", "<=", ">=", "<", ">", "IS", "NOT", "BELOW", "ABOVE")
_STATUSES = ("OPEN", "CLOSED", "ACTIVE")


def _keyword(row: Row, index: int, choices: Iterable[str]) -> str:
    for choice in choices:
        if row.word(index).startswith(_SHORTEST.get(choice, choice)):
            return choice
    raise row.bad("fault.not-a-choice", value=row.word(index)[:60], choices=tuple(choices), hint="")


def check_action(row: Row, kind: str, link: Record, action: str | float, *, is_rule: bool) -> None:
    """Raise `BadRow` if EPANET lets no control or rule do this to the link."""
    if link.has("check_valve"):
        raise row.bad("fault.check-valve-controlled", id=link["id"])
    if isinstance(action, str):
        return
    if link.get("type") == "gpv":
        raise row.bad("fault.not-a-choice", value=f"{action:g}", choices=_STATUSES[:2], hint="")
    if action < 0 and (is_rule or kind != "regulators"):
        raise row.bad("fault.greater_than_equal", value=f"{action:g}", bound=0)


class RuleChecker:
    """Takes the rows in their order. After a mistake it passes over the rest of that rule."""

    def __init__(
        self,
        nodes: Mapping[str, Record],
        sources: Mapping[str, Record],
        links: Mapping[str, tuple[str, Record]],
    ) -> None:
        self._nodes, self._sources, self._links = nodes, sources, links
        self._clause: str | None = ""
        """The last keyword that began a part of the rule, or None after a mistake."""

    def check(self, row: Row) -> None:
        clause, self._clause = self._clause, None
        if clause is None and not row.word(0).startswith("RULE"):
            return
        keyword = _keyword(row, 0, (*_MAY_FOLLOW[clause or ""], "RULE"))
        clause = clause if keyword in ("AND", "OR", "DISABLED") else keyword
        if keyword == "RULE" and len(row.tokens) != 2:
            raise row.bad("fault.rule-form", example="RULE 1")
        if keyword == "PRIORITY":
            row.number(1, "priority")
        elif clause == "IF":
            self._condition(row)
        elif clause in ("THEN", "ELSE") and keyword != "DISABLED":
            self._action(row)
        self._clause = clause

    def _condition(self, row: Row) -> None:
        subject = _keyword(row, 1, (*_NODE_WORDS, *_LINK_WORDS, "SYSTEM"))
        if len(row.tokens) != 6 and (subject, len(row.tokens)) != ("SYSTEM", 5):
            raise row.bad("fault.rule-form", example="IF TANK T1 LEVEL ABOVE 3")
        if subject == "SYSTEM":
            variable = _keyword(row, 2, ("DEMAND", "TIME", "CLOCKTIME"))
        elif subject in _NODE_WORDS:
            is_source = self._known(row, "node", self._nodes) in self._sources
            variable = _keyword(row, 3, _OF_A_NODE + ("FILLTIME", "DRAINTIME") * is_source)
        else:
            self._known(row, "link", self._links)
            variable = _keyword(row, 3, ("FLOW", "STATUS", "SETTING"))
        _keyword(row, 3 if subject == "SYSTEM" else 4, _RELATIONS)
        if variable in ("TIME", "CLOCKTIME"):
            seconds(row, 4)
        elif subject not in _LINK_WORDS or not row.word(5).startswith(_STATUSES):
            row.number(len(row.tokens) - 1, "value")

    def _action(self, row: Row) -> None:
        if len(row.tokens) != 6:
            raise row.bad("fault.rule-form", example="THEN PUMP P1 STATUS IS OPEN")
        kind, link = self._links[self._known(row, "link", self._links)]
        action = row.word(5) if row.word(5).startswith(_STATUSES) else row.number(5, "setting")
        check_action(row, kind, link, action, is_rule=True)
        # EPANET takes any word here, and our copy of the model must see that the next one names a link.
        row.tokens[1] = "LINK"

    @staticmethod
    def _known(row: Row, kind: str, names: Mapping[str, object]) -> str:
        if (name := row.tokens[2]) not in names:
            raise row.bad("fault.unknown-id", kind=say(f"kind.{kind}"), id=name, hint=suggestion(name, names))
        return name
