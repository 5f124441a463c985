"""Changes values in the text of a YAML or JSON design, and leaves all else as it was typed."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from auditor.writing.form import inline
from auditor.writing.mending.changes import NAME_KEYS, CannotKeep
from auditor.writing.mending.text_file import LINE_END, Splice, newline_of, spliced
from auditor.writing.plain_data import Path

_NAME_KEYS = {path[-1]: key for path, key in NAME_KEYS.items()}
_ALIAS = re.compile(r"\s*:\s*(\*[^\s,\]}]+)")


class NotInText(CannotKeep):
    """The value stands in a table or a model, or in a way that cannot be edited."""


class _Changes(dict[str | int, Any]):
    """What changes within a record or a list, by the next step of the path."""


def edited(text: str, changes: Iterable[tuple[Path, Any]], *, as_json: bool) -> str:
    """A path may end at a value, a record or a list. What is missing is added, and None takes it away."""
    tree = _Changes()
    for path, value in changes:
        holder = tree
        for step in path[:-1]:
            holder = holder.setdefault(step, _Changes())
        holder[path[-1]] = value
    if not tree:
        return text
    try:
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError:
        raise NotInText from None
    if root is None:
        raise NotInText
    return spliced(text, _Editor(text, as_json).within(root, tree, ""))


def _as_new(value: Any, key: str | int) -> Any:
    """The records and lists that hold changes for which the text has no place yet."""
    if not isinstance(value, _Changes):
        return value
    if key in _NAME_KEYS or isinstance(next(iter(value)), int):
        return _new_items(value, key, 0)
    return {step: _as_new(inner, step) for step, inner in value.items() if inner is not None}


def _new_items(changes: _Changes, key: str | int, count: int) -> list[Any]:
    """Those that follow the `count` items that a list has."""
    items: list[Any] = []
    for step, value in changes.items():
        if isinstance(step, int) and (step != count + len(items) or isinstance(value, _Changes)):
            raise NotInText
        if isinstance(value, _Changes):
            items.append({_NAME_KEYS.get(str(key), "id"): step, **_as_new(value, "")})
        elif value is not None:
            items.append(value)
    return items


def _holds_records(value: Any) -> bool:
    if isinstance(value, dict):
        return any(map(_holds_records, value.values()))
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _is_block(node: Node) -> bool:
    return not getattr(node, "flow_style", True)


class _Editor:
    def __init__(self, text: str, as_json: bool) -> None:
        self._text, self._as_json, self._newline = text, as_json, newline_of(text)

    def within(self, node: Node, changes: _Changes, key: str | int) -> Iterator[Splice]:
        """`key` is the one that the record or list stands under."""
        entries = self._entries(node)
        indexes = self._indexes(node, key)
        added, removed = _Changes(), set[int]()
        for step, value in changes.items():
            if (at := indexes.get(step)) is None:
                added[step] = value
            elif value is None:
                removed.add(at)
            else:
                yield from self._changed(*entries[at], value, step)
        is_list = isinstance(node, SequenceNode)
        new = _new_items(added, key, len(entries)) if is_list else _as_new(added, "") if added else {}
        if len(removed) == len(entries):
            yield self._replaced(node, new)
            return
        yield from self._removals(node, removed)
        if new:
            yield self._appended(node, new)

    @staticmethod
    def _entries(node: Node) -> list[tuple[Node, Node]]:
        """The node that starts each, and its value."""
        if isinstance(node, ScalarNode):
            raise NotInText
        return list(node.value) if isinstance(node, MappingNode) else [(item, item) for item in node.value]

    @staticmethod
    def _indexes(node: Node, key: str | int) -> dict[str | int, int]:
        if isinstance(node, MappingNode):
            return {name.value: at for at, (name, _) in enumerate(node.value)}
        name_key = _NAME_KEYS.get(str(key), "id")
        found: dict[str | int, int] = {at: at for at in range(len(node.value))}
        for at, item in enumerate(node.value):
            pairs = item.value if isinstance(item, MappingNode) else ()
            found |= {str(value.value).strip(): at for name, value in pairs if name.value == name_key}
        return found

    def _changed(self, first: Node, node: Node, value: Any, key: str | int) -> Iterator[Splice]:
        is_blank = isinstance(node, ScalarNode) and node.value in ("", "~", "null")
        if isinstance(value, _Changes) and not is_blank:
            yield from self.within(node, value, key)
        elif alias := self._alias(first, node):
            yield *alias.span(1), self._flow(value, first.start_mark.column)
        else:
            yield self._replaced(node, _as_new(value, key))

    def _alias(self, first: Node, node: Node) -> re.Match[str] | None:
        """The marks of a value such as `*size` are those of the place that it refers to."""
        return None if first is node else _ALIAS.match(self._text, first.end_mark.index)

    def _end(self, first: Node, node: Node) -> int:
        """Of an entry's last value. A block's own mark lies beyond the comments that follow it."""
        if alias := self._alias(first, node):
            return alias.end()
        return self._end(*self._entries(node)[-1]) if _is_block(node) else int(node.end_mark.index)

    def _line_end(self, at: int) -> int:
        if self._text[at - 1] in "\r\n":  # a text of several lines ends with its last line end
            return at - len(self._newline)
        return found.start() if (found := LINE_END.search(self._text, at)) else len(self._text)

    def _replaced(self, node: Node, value: Any) -> Splice:
        start, end, column = node.start_mark.index, self._end(node, node), node.start_mark.column
        if _is_block(node) and value and isinstance(value, dict | list):
            return start, end, (self._newline + " " * column).join(self._block(value))
        # A block list may stand as far left as its key, and other values may not.
        gap = "  " if _is_block(node) else " " * (start == end and self._text[start - 1] == ":")
        return start, end, gap + self._flow(value, self._indent(node))

    def _removals(self, node: Node, removed: set[int]) -> Iterator[Splice]:
        entries = self._entries(node)
        kept = next(at for at in range(len(entries)) if at not in removed)
        if kept:
            yield entries[0][0].start_mark.index, entries[kept][0].start_mark.index, ""
        for at in (at for at in removed if at > kept):
            mark, end = entries[at][0].start_mark, self._end(*entries[at])
            if _is_block(node):
                yield mark.index - mark.column - len(self._newline), self._line_end(end), ""
            else:
                yield self._end(*entries[at - 1]), end, ""

    def _appended(self, node: Node, new: Any) -> Splice:
        first, last = self._entries(node)[-1]
        end = self._end(first, last)
        if _is_block(node):
            column = (node if isinstance(node, SequenceNode) else first).start_mark.column
            at = self._line_end(end)
            return at, at, "".join(self._newline + " " * column + line for line in self._block(new))
        indent = self._indent(first)
        if first.start_mark.line > node.start_mark.line:
            gap = self._newline + " " * indent
        else:
            gap = self._newline + " " * (indent + 4) if isinstance(new, list) and len(new) > 1 else " "
        return end, end, "".join(f",{gap}{part}" for part in self._flow_parts(new, indent))

    def _indent(self, node: Node) -> int:
        before = self._text[node.start_mark.index - node.start_mark.column : node.start_mark.index]
        return len(before) - len(before.lstrip(" \t-"))

    def _block(self, value: dict[str, Any] | list[Any]) -> Iterator[str]:
        """One record to a line."""
        if isinstance(value, list):
            yield from (f"- {inline(item)}" for item in value)
            return
        for key, inner in value.items():
            if _holds_records(inner):
                yield f"{inline(key)}:"
                yield from (f"  {line}" for line in self._block(inner))
            else:
                yield f"{inline(key)}: {inline(inner)}"

    def _flow(self, value: Any, indent: int) -> str:
        if not _holds_records(value):
            return json.dumps(value, ensure_ascii=False, default=str) if self._as_json else inline(value)
        if isinstance(value, dict):
            return "{" + ", ".join(self._flow_parts(value, indent)) + "}"
        gap = self._newline + " " * (indent + 4)
        return "[" + ",".join(gap + part for part in self._flow_parts(value, indent + 4)) + "]"

    def _flow_parts(self, value: dict[str, Any] | list[Any], indent: int) -> list[str]:
        if isinstance(value, list):
            return [self._flow(item, indent) for item in value]
        return [f"{self._flow(key, indent)}: {self._flow(inner, indent)}" for key, inner in value.items()]
