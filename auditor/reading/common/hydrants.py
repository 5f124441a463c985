"""Which nodes are hydrants: those that give water or ask for pressure, and those that are named as one."""

from collections.abc import Iterator

from auditor.reading.common.defaults import borrow, is_hydrant
from auditor.reading.common.records import Items, Record, texts
from schemas.design import FARM_KINDS
from schemas.provenance import Place


def named_in(shift: Record | Items) -> list[tuple[str, Place]]:
    """Return the ids of the nodes that a shift opens, each with its place."""
    if isinstance(shift, Items):
        return [*texts(shift)]
    in_part = shift.record("outlets")
    return [*texts(shift.get("hydrants")), *((name, in_part.place_of(name)) for name in in_part)]


def _shifts(root: Record) -> Iterator[Record | Items]:
    listed = root.record("network").record("demand").get("shifts")
    return (
        each for each in (listed if isinstance(listed, Items) else ()) if isinstance(each, Record | Items)
    )


def named_hydrants(root: Record) -> set[str]:
    """Return the ids of the nodes that a shift opens, or that feed works."""
    fed = (works.text("hydrant") for kind in FARM_KINDS for works in root.records(kind.key))
    return {*filter(None, fed), *(name for shift in _shifts(root) for name, _ in named_in(shift))}


def make_named_hydrants(root: Record) -> None:
    """Give each named node the hydrants' defaults. One that states `outlets: 0` stays a junction."""
    network, named = root.record("network"), named_hydrants(root)
    for node in network.records("nodes") if named else ():
        if node.text("id") in named and not is_hydrant(node) and not node.has("outlets"):
            borrow(node, network.record("hydrant_defaults"))
            if not is_hydrant(node) and not node.has("outlets"):
                # An outlet of unknown flow, so that the rules ask for that flow and none passes without it.
                node["outlets"] = "1"
                node.borrowed += ("outlets",)
