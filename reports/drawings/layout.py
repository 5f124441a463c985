"""Where a plan's nodes go."""

import math
from collections.abc import Sequence
from itertools import pairwise, starmap
from statistics import median

from schemas.annexes import XY
from schemas.drawings import PlanLink, PlanNode

_SHARE_NEEDED = 0.8


def surveyed(nodes: Sequence[PlanNode], links: Sequence[PlanLink]) -> dict[str, XY] | None:
    """The design's coordinates, if it has enough. A node with none goes beside a neighbour."""
    placed = {node.id: node.position for node in nodes if node.position}
    if len(placed) < _SHARE_NEEDED * len(nodes) or len(set(placed.values())) < max(2, len(placed) / 2):
        return None
    nudge = math.dist(min(placed.values()), max(placed.values())) / 50
    for link in (*links, *reversed(links), *links):
        for known, other in ((link.start, link.end), (link.end, link.start)):
            if known in placed and other not in placed:
                placed[other] = placed[known][0] + nudge, placed[known][1] + nudge
    return placed if len(placed) == len(nodes) else None


def is_to_scale(positions: dict[str, XY], links: Sequence[PlanLink]) -> bool:
    """A model's coordinates are often a sketch, in no unit at all."""
    ratios = [
        sum(starmap(math.dist, pairwise([positions[link.start], *link.vertices, positions[link.end]])))
        / link.length_m
        for link in links
        if link.length_m
    ]
    return bool(ratios) and 0.8 < median(ratios) < 1.1


def schematic(nodes: Sequence[PlanNode], links: Sequence[PlanLink]) -> dict[str, XY]:
    """Columns by the number of links from a source. A row to each branch; the largest runs straight on."""
    tree = [link for link in links if not link.closes_loop]
    children: dict[str, list[str]] = {node.id: [] for node in nodes}
    sizes = dict.fromkeys(children, 1)
    for link in reversed(tree):
        children[link.start].append(link.end)
        sizes[link.start] += sizes[link.end]
    positions: dict[str, XY] = {}
    row, waiting = 0, [(node.id, 0) for node in reversed(nodes) if node.role == "source"]
    while waiting:
        node, column = waiting.pop()
        positions[node] = column, -row
        waiting += [(child, column + 1) for child in sorted(children[node], key=sizes.__getitem__)]
        row += not children[node]
    return positions
