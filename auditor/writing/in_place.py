"""Changes single values in the text of a YAML or JSON design, and leaves all else as it was typed."""

import json
from collections.abc import Callable, Iterable
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from auditor.writing.form import inline
from auditor.writing.plain_data import Path, put


class NotInText(Exception):
    """The value stands in a table or a model, or in a way that cannot be edited."""


def edited(text: str, changes: Iterable[tuple[Path, Any]], *, as_json: bool) -> str:
    """A path that ends at a record of a list adds that record."""
    bom, text = ("\ufeff", text[1:]) if text.startswith("\ufeff") else ("", text)
    editor = _Editor(
        (lambda value: json.dumps(value, ensure_ascii=False)) if as_json else inline,
        "\r\n" if "\r\n" in text else "\n",
    )
    for path, value in changes:
        try:
            root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.YAMLError:
            raise NotInText from None
        if root is None:
            raise NotInText
        start, end, new = editor.edit(text, root, path, value)
        text = text[:start] + new + text[end:]
    return bom + text


def _child(node: Node, step: str | int, name_key: str) -> Node | None:
    if isinstance(node, MappingNode):
        return next((value for key, value in node.value if key.value == step), None)
    if not isinstance(node, SequenceNode):
        raise NotInText
    if isinstance(step, int):
        return node.value[step] if step < len(node.value) else None
    names = ((item, _child(item, name_key, "")) for item in node.value)
    return next((item for item, name in names if name is not None and str(name.value).strip() == step), None)


def _end(node: Node) -> int:
    """Of its last value. A block's own mark lies beyond the comments that follow it."""
    while not isinstance(node, ScalarNode) and not getattr(node, "flow_style", True):
        node = node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1]
    return int(node.end_mark.index)


class _Editor:
    def __init__(self, written: Callable[[Any], str], newline: str) -> None:
        self._written, self._newline = written, newline

    def edit(self, text: str, root: Node, path: Path, value: Any) -> tuple[int, int, str]:
        """The stretch of the text to replace, and what with."""
        node = root
        for at, step in enumerate(path):
            name_key = "node" if at and path[at - 1] == "sources" else "id"
            if (child := _child(node, step, name_key)) is None:
                rest = _nested(path[at:], value)
                is_whole = at == len(path) - 1
                item = (
                    (value if is_whole else {name_key: step, **rest[step]})
                    if isinstance(node, SequenceNode)
                    else rest
                )
                return self._append(text, node, item)
            node = child
        if not isinstance(node, ScalarNode):
            raise NotInText
        start, end = node.start_mark.index, node.end_mark.index
        return start, end, " " * (start == end and text[start - 1] == ":") + self._written(value)

    def _append(self, text: str, node: Node, item: Any) -> tuple[int, int, str]:
        """An item to a list, or the one key of `item` to a record."""
        is_list = isinstance(node, SequenceNode)
        new = self._written(item) if is_list else self._written(item)[1:-1]
        if getattr(node, "flow_style", True):
            last = (node.value[-1] if is_list else node.value[-1][1]) if node.value else None
            at = last.end_mark.index if last else node.end_mark.index - 1
            return at, at, ", " * bool(last) + new
        line_end = text.find(self._newline, _end(node))
        at = len(text) if line_end < 0 else line_end
        column = node.start_mark.column if is_list else node.value[0][0].start_mark.column
        return at, at, self._newline + " " * column + "- " * is_list + new


def _nested(path: Path, value: Any) -> dict[Any, Any]:
    """The records and lists that lead down to a value."""
    found: dict[Any, Any] = {}
    if isinstance(value, dict) and len(path) > 1:
        put(found, path[:-1], [value])
    else:
        put(found, path, value)
    return found
