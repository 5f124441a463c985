"""The nodes of a table of pipes: those that its names give, and those that its rows describe."""

import math
import re
from collections.abc import Container

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.tables.records import Table
from schemas.provenance import Fault
from schemas.text import say

_BETWEEN = re.compile(r"\s*(?:-+>|[-–—−→>÷/])\s*")


def complete_pipes(table: Table, network: Record, reading: Reading) -> None:
    """The network's nodes must have been read. In a model, an id alone names a pipe."""
    listed = {name: node for node in network.records("nodes") if (name := node.text("id"))}
    known = {*listed, *(source.text("node") for source in network.records("sources"))}
    # A row with no length that names one node, such as the source's, is no pipe.
    for pipe, node in table.ends:
        name = pipe.text("to") or pipe.text("from") or pipe.text("id")
        if (
            not (pipe.has("length_m") or network.has("model"))
            and name
            and all(key.startswith("declared_") or pipe.text(key) in (name, "-", "–") for key in pipe)
        ):
            node["id"] = name
            known.add(name)
            pipe.clear()
    table.records[:] = [pipe for pipe in table.records if pipe]
    table.records.places = [pipe.place for pipe in table.records]
    keys: dict[int, frozenset[str]] = {}
    for layout in table.layouts:
        keys |= dict.fromkeys(layout.rows, frozenset(each.key for each in layout.columns.values()))
    for pipe in table.records:
        if "from" not in keys[pipe.place.line] and not network.has("model"):
            _ends_from_name(pipe, known, reading)
        if "id" not in keys[pipe.place.line] and pipe.has("from") and pipe.has("to"):
            pipe["id"] = f"{pipe['from']}-{pipe['to']}"
        known.add(pipe.text("to"))
    for pipe, node in table.ends:
        if name := node.text("id") or pipe.text("to"):
            _merge(node, name, listed, network, "elevation_m" in table.keys, reading)
        elif not pipe or network.has("model"):
            reading.faults.append(node.fault("", "fault.missing", key="to"))


def _ends_from_name(pipe: Record, known: Container[str | None], reading: Reading) -> None:
    name = pipe.text("id") or ""
    pairs = [(name[: each.start()], name[each.end() :]) for each in _BETWEEN.finditer(name)]
    pairs = [pair for pair in pairs if all(pair) and pipe.text("to") in (None, pair[1])]
    if len(pairs) > 1:
        scores = [sum(end in known for end in pair) for pair in pairs]
        pairs = [pair for pair, score in zip(pairs, scores, strict=True) if score == max(scores)]
    if len(pairs) == 1:
        pipe["from"], pipe["to"] = pairs[0]
    elif pairs:
        reading.faults.append(pipe.fault("id", "fault.which-ends", name=name))


def _merge(
    node: Record, name: str, listed: dict[str, Record], network: Record, may_add: bool, reading: Reading
) -> None:
    if name not in listed:
        if may_add or network.has("model"):
            node["id"], listed[name] = name, node
            if not isinstance(network.get("nodes"), Items):
                network.put("nodes", Items(node.place), node.place)
            network["nodes"].add(node, node.place)
        return
    other = listed[name]
    for key, value in node.items():
        if not other.has(key):
            other.put(key, value, node.place)
        elif not _agree(other[key], value):
            cause = say(
                "fault.node-differs",
                node=name,
                key=key,
                value=value,
                other=other[key],
                place=other.place_of(key),
            )
            reading.faults.append(Fault(node.place, cause))


def _agree(one: object, other: object) -> bool:
    numbers = as_number(one), as_number(other)
    return (
        one == other
        if numbers[0] is None or numbers[1] is None
        else math.isclose(numbers[0], numbers[1], rel_tol=1e-9)
    )
