"""What a map shows, whatever its format."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.gis import projection
from auditor.reading.gis.features import Array
from auditor.reading.gis.topology import along
from auditor.reading.tables.numbers import reads_either_way
from reports.grouping import site_of
from reports.wording import Wording
from schemas.design import Design
from schemas.finding import STATUSES, Finding
from schemas.network import Network
from schemas.provenance import Fault
from schemas.result import Result

COLOURS = {
    "fail": "#d00000", "error": "#d00000", "warn": "#f08c00", "waived": "#8a5a00", "not_checked": "#808080",
    "pass": "#1a7f37", "": "#14508c",
}  # fmt: skip
_SHOWN = ("fail", "error", "warn", "waived")


class Shape(NamedTuple):
    points: Array
    """One row for a point, and more for a line."""
    attributes: dict[str, Any]

    @property
    def colour(self) -> str:
        return str(self.attributes.get("colour", COLOURS[""]))


class Map(NamedTuple):
    crs: str
    layers: dict[str, list[Shape]]

    def moved(self, crs: str) -> "Map":
        layers = {
            name: [each._replace(points=projection.moved(each.points, self.crs, crs)) for each in shapes]
            for name, shapes in self.layers.items()
        }
        return Map(crs, layers)


def as_text(key: str, value: object) -> str:
    """A number such as 1.250 would read back as ambiguous. A declared one must keep its count of decimals."""
    text = value if isinstance(value, str) else json.dumps(value, default=float)
    if reads_either_way(text) and key.startswith("declared_"):
        return f"{text}e0"
    return f"{text}0" if reads_either_way(text) and not isinstance(value, str) else text


def _network(design: Design) -> tuple[Network, str]:
    network, place = design.network, design.provenance.place_of("network", "network")
    if network is None or any(node.x_m is None or node.y_m is None for node in network.nodes):
        raise refusal(place, "fault.map-needs-coordinates")
    if not network.crs:
        raise refusal(place, "fault.no-crs")
    return network, projection.known_crs(network.crs, place)


def _as_drawn(network: Network, crs: str, layers: dict[str, list[Shape]], design: Design) -> Map:
    own = network.drawing_crs and projection.known_crs(
        network.drawing_crs, design.provenance.place_of("", "")
    )
    return Map(crs, layers).moved(own or crs)


def _elements(
    network: Network, nodes: list[dict[str, Any]], pipes: list[dict[str, Any]]
) -> dict[str, list[Shape]]:
    def flat(keys: dict[str, Any]) -> dict[str, Any]:
        own = ((key, value) for key, value in keys.items() if key not in ("x_m", "y_m", "vertices_m"))
        return {key: json.dumps(value) if isinstance(value, list) else value for key, value in own}

    at = {node.id: (node.x_m, node.y_m) for node in network.nodes}
    routes = ([at[pipe.from_node], *pipe.vertices, at[pipe.to_node]] for pipe in network.pipes)
    return {
        "pipes": [
            Shape(np.array(route, float), flat(keys)) for route, keys in zip(routes, pipes, strict=True)
        ],
        "nodes": [Shape(np.array([at[keys["id"]]], float), flat(keys)) for keys in nodes],
    }


def design_map(design: Design, data: dict[str, Any]) -> Map:
    """`data` is the design as plain data. Each element keeps its own keys, and so reads back."""
    network, crs = _network(design)
    if network.cut_off:  # the new layers would look whole
        raise refusal(None, "gap.cut-off", count=len(network.cut_off), first=network.cut_off[0])
    if network.doubts:
        raise refusal(None, f"gap.doubt-{network.doubts[0]}")
    if network.unused:
        raise InputError([Fault(None, network.unused[0].text)])
    return _as_drawn(
        network, crs, _elements(network, data["network"]["nodes"], data["network"]["pipes"]), design
    )


def result_map(result: Result, words: Wording) -> Map:
    network, crs = _network(result.design)
    sizes = (
        "id",
        "from_node",
        "to_node",
        "length_m",
        "material",
        "class_atm",
        "outer_diameter_mm",
        "inner_diameter_mm",
    )
    pipes = [pipe.model_dump(include={*sizes}, by_alias=True, exclude_none=True) for pipe in network.pipes]
    layers = _elements(network, [{"id": node.id} for node in network.nodes], pipes)
    shapes = {(kind, each.attributes["id"]): each for kind in ("pipe", "node") for each in layers[f"{kind}s"]}
    causes = {
        each.key: f"{remark.number}. {words.text(remark.title)}"
        for remark in result.remarks
        for each in remark.findings
    }
    by_site = defaultdict[tuple[str, str], list[Finding]](list)
    for finding in (each for each in result.findings if each.status != "not_applicable"):
        by_site[site_of(finding)].append(finding)
    # A rule that could not look at anything leaves every element unchecked.
    mandatory = {each.info.id for each in result.rules if each.info.must_be_checked}
    blind = [
        each
        for each in by_site["network", "network"]
        if each.status in ("not_checked", "error") and each.rule in mandatory
    ]
    for site, shape in shapes.items():
        worst = min(by_site[site] + blind[:1], key=lambda each: STATUSES.index(each.status), default=None)
        status = worst.status if worst else ""
        shape.attributes.update(result=status, colour=COLOURS[status])
        if worst and status in _SHOWN:
            shape.attributes.update(cause=causes.get(worst.key, ""), remedy=words.remedy(worst))
    start = shapes["node", network.sources[0].node]
    layers["findings"] = [
        Shape(_spot(finding, shapes.get(site, start), result), _described(finding, causes, words))
        for site, findings in by_site.items()
        for finding in findings
        if finding.status in _SHOWN or finding in blind
    ]
    layers["pipes"] += _cut_off(result, words)
    drawn = _as_drawn(network, crs, layers, result.design)
    drawn.layers["joins"] = [*_joins(result, words)]
    return drawn


def _cut_off(result: Result, words: Wording) -> Iterator[Shape]:
    unchecked = {
        "result": "not_checked",
        "colour": COLOURS["not_checked"],
        "cause": words("join.not-checked"),
    }
    for pipe in result.design.provenance.pipes_cut_off:
        yield Shape(np.array(pipe.route, float), {"id": pipe.id, "length_m": pipe.length_m, **unchecked})


def _spot(finding: Finding, shape: Shape, result: Result) -> Array:
    """A point such as `P4+120` lies that far from its pipe's upstream end; a pipe's finding, half way."""
    if len(shape.points) == 1:
        return shape.points
    name, _, distance = finding.subject.rpartition("+")
    share = 0.5
    if finding.kind == "point" and distance.replace(".", "", 1).isdecimal():
        share = float(distance) / shape.attributes["length_m"]
        links = result.drawings.links if result.drawings else ()
        if any(each.id == name and each.start != shape.attributes["from"] for each in links):
            share = 1 - share
    distances = along(shape.points)
    return np.array([[np.interp(share * distances[-1], distances, axis) for axis in shape.points.T]])


def _described(finding: Finding, causes: dict[tuple[str, str, str], str], words: Wording) -> dict[str, str]:
    return {
        "id": words.subject(finding),
        "rule": finding.rule,
        "clause": words.cite(finding.clause),
        "status": finding.status,
        "message": f"{words.title(finding.rule)}. {words.message(finding)}",
        "cause": causes.get(finding.key, ""),
        "remedy": words.remedy(finding),
        "colour": COLOURS[finding.status],
    }


def _joins(result: Result, words: Wording) -> Iterator[Shape]:
    for each in result.design.provenance.joins:
        colour = COLOURS[{"cut-off": "fail", "near-miss": "warn"}.get(each.kind, "")]
        attributes = {"id": words(f"join.{each.kind}"), "message": words.text(each.text), "colour": colour}
        yield Shape(np.array([[each.x, each.y]]), attributes)
