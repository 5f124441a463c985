"""The figures behind a report's drawings. The engine computes them; a report only plots them."""

from typing import Any, Literal, NamedTuple

from schemas.annexes import Exhibit
from schemas.text import Text


class PlanNode(NamedTuple):
    id: str
    role: Literal["source", "hydrant", "junction"]
    position: tuple[float, float] | None


class PlanLink(NamedTuple):
    """Each comes after the one that leads to it from a source, and those that close loops come last."""

    id: str
    kind: Literal["pipe", "pump", "regulator"]
    start: str
    end: str
    length_m: float
    closes_loop: bool
    vertices: tuple[tuple[float, float], ...] = ()
    """From its start."""


class SectionPoint(NamedTuple):
    """Levels in m. A node within a path appears twice, once for each of its pipes."""

    chainage_m: float
    node: str | None
    axis: float
    ground: float | None
    piezometric: float | None
    static: float | None
    class_limit: float | None
    air_valve: bool


class SurgePoint(NamedTuple):
    """Levels in m: over all simulated events, and by the designer's envelope."""

    chainage_m: float
    highest: float | None = None
    lowest: float | None = None
    vapour: float | None = None
    declared_highest: float | None = None
    declared_lowest: float | None = None


Purpose = Literal["main", "pressure", "class", "surge"]


class LongSection(NamedTuple):
    purpose: Purpose
    points: tuple[SectionPoint, ...]
    required_head: float | None
    """The level that the hydrant at its end needs."""
    surge: tuple[SurgePoint, ...] = ()


class OverlapMap(NamedTuple):
    evidence: str
    cu: float
    du: float
    shares: tuple[tuple[float | None, ...], ...]
    """Depths over their mean. A row runs across the laterals."""
    cell_m: tuple[float, float] | None
    """Between the laterals and along them, if the rows cover just one cell of the layout."""
    staggered: bool


class LateralProfile(NamedTuple):
    distances_m: tuple[float, ...]
    pressures_m: tuple[float, ...]
    rated_m: float


class FieldFigures(NamedTuple):
    id: str
    overlap: OverlapMap | None
    lateral: LateralProfile | None


class ReelLanes(NamedTuple):
    width_m: float
    throw_m: float
    arc_deg: float


class ReelHeads(NamedTuple):
    needed_m: tuple[tuple[str, float], ...]
    """Each part of the head that a reel needs, with its name."""
    given_m: float | None


class ReelFigures(NamedTuple):
    id: str
    lanes: ReelLanes | None
    heads: ReelHeads | None


class FlowMap(NamedTuple):
    shares: tuple[tuple[float, ...], ...]
    """Emitter flow over the rated one. The rows follow the manifold, and the columns the laterals."""
    lateral_m: float
    both_sides: bool
    manifold_m: tuple[float, float]
    """Its length before the inlet, and after it."""


class DripLine(NamedTuple):
    row: int
    inlet_head_m: float
    """At the manifold's inlet."""
    points: tuple[tuple[float, float], ...]
    """The distance and the pressure of some of its emitters, in m."""


class BlockFigures(NamedTuple):
    id: str
    flows: FlowMap | None = None
    lines: tuple[DripLine, ...] = ()
    """The lateral with the lowest pressure; and, with no regulator, the one with the highest."""
    range_m: tuple[float | None, float | None] = (None, None)
    uniformity: float | None = None
    least_and_most_lph: tuple[float, float] = (0.0, 0.0)


class FarmFigures(NamedTuple):
    """What is drawn of the works of one kind."""

    key: str
    """The kind's key in a design."""
    figures: tuple[Any, ...]
    left_out: int
    """How many more works there are than a report has room for."""


class HydrantService(NamedTuple):
    """All in %. A deficit is (P − Pmin)/Pmin; the mean is over the demands that leave the hydrant short."""

    id: str
    percent: float
    worst_deficit: float
    mean_deficit: float


class HeadCurves(NamedTuple):
    sources: tuple[str, ...]
    """The heads are the first one's."""
    flows_lps: tuple[float, ...]
    heads: dict[int, tuple[float, ...]]
    """By the percentage of demands that they satisfy."""
    design: tuple[float, float]
    samples: int
    """At each flow."""


class SeriesPoint(NamedTuple):
    diameter_mm: float
    resistance: float
    """J/Q², with Q in m³/s."""
    cost: float
    used: bool
    above_hull: bool


class Series(NamedTuple):
    name: Text
    points: tuple[SeriesPoint, ...]
    hull: tuple[tuple[float, float], ...]


class SizeLength(NamedTuple):
    bore_mm: float
    designed_m: float
    least_m: float


class CostCurve(NamedTuple):
    """Points of pumping head and present cost, which is None where no sizes meet the limits."""

    source: str
    points: tuple[tuple[float, float | None], ...]
    design: tuple[float, float]
    best: tuple[float, float]


class Drawings(NamedTuple):
    nodes: tuple[PlanNode, ...] = ()
    links: tuple[PlanLink, ...] = ()
    sections: tuple[LongSection, ...] = ()
    farms: tuple[FarmFigures, ...] = ()
    service: tuple[HydrantService, ...] = ()
    head_curves: tuple[HeadCurves, ...] = ()
    series: tuple[Series, ...] = ()
    sizes: tuple[SizeLength, ...] = ()
    cost_curves: tuple[CostCurve, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    """The pack's own charts. The five members above hold the figures that they were drawn from."""

    def of_kind(self, key: str) -> FarmFigures:
        return next((farm for farm in self.farms if farm.key == key), FarmFigures(key, (), 0))

    @property
    def fields(self) -> tuple[FieldFigures, ...]:
        return self.of_kind("fields").figures

    @property
    def fields_left_out(self) -> int:
        return self.of_kind("fields").left_out
