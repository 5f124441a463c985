"""The thrust on anchors (§6), and the fittings that have none."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import NotApplicable, NotChecked, missing, need, once
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.laying.fittings import Fitting, Fittings, Shape
from auditor.study.laying.pressure_tests import PressureTestStudy
from auditor.study.network.study import NetworkStudy
from schemas.fittings import Anchor, AnchorDefaults
from schemas.kind import FarmWorks
from schemas.network import Pipe
from schemas.text import Figure, Formula, say

GREATEST = Formula("step.anchor-pressure", "p", "max({Pt}; {Ps})", "atm")
TESTED = Formula("step.highest-test", "Pt", "", "atm")
IN_SERVICE = Formula("step.static-and-surge", "Ps", "", "atm")
BY_CLASS = Formula("step.anchor-pressure", "p", "{c}·{PN}", "atm")
_UNITS = "p atm, D mm"
ON_END = Formula("step.thrust", "R", "{g}·{atm}·{p}·π·({D}/1000)² / 4", "kN", _UNITS)
ON_BEND = Formula("step.thrust", "R", "2·sin({alpha}/2)·{g}·{atm}·{p}·π·({D}/1000)² / 4", "kN", _UNITS)
ON_REDUCER = Formula("step.thrust", "R", "{g}·{atm}·{p}·π·(({D}/1000)² − ({d}/1000)²) / 4", "kN", _UNITS)


ON_BENT_REDUCER = Formula(
    "step.thrust",
    "R",
    "{g}·{atm}·{p}·π·√(({D}² − {d}²)² + (2·{D}·{d}·sin({alpha}/2))²) / 4000000",
    "kN",
    _UNITS,
)


@dataclass(frozen=True)
class Block(Part[Anchor]):
    field: FarmWorks | None = None
    """The works beyond a hydrant that it belongs to. Their study has a method `thrust`."""
    fittings: tuple[Fitting, ...] = ()
    """What is really there for it to hold, whatever its `kind`."""
    typical: bool = False
    """It is the design's typical block, put at a fitting that has no other."""


class Thrust(NamedTuple):
    kn: Figure
    shape: Shape
    pressure_atm: float


def thrust_by_class(anchor: Anchor, bores: list[float], class_atm: float, times: float, atm: float) -> Figure:
    """Return the thrust, in kN, on a block beyond the hydrant, at a multiple of its pipe's class."""
    pressure = BY_CLASS(times * class_atm, c=times, PN=class_atm)
    return _thrust(_stated_shape(anchor, bores), pressure, atm).kn


def _stated_shape(anchor: Anchor, bores: list[float]) -> Shape:
    if anchor.kind == "bend":
        return Shape("bend", max(bores), max(bores), need(anchor.angle_deg, "angle_deg"))
    if anchor.kind == "reducer" and min(bores) == max(bores):
        raise NotChecked("gap.no-reducer")
    return Shape(anchor.kind, max(bores), min(bores) if anchor.kind == "reducer" else 0.0)


def _force(shape: Shape, pressure: float, atm: float) -> float:
    """Return the force on a shape, in kN."""
    return hydraulics.thrust(pressure * atm, math.sqrt(shape.area) / 1000) / 1000


def _thrust(shape: Shape, pressure: float, atm: float) -> Thrust:
    kind, bore, smaller, angle = shape
    if angle:
        formula = ON_BEND if smaller == bore else ON_BENT_REDUCER
    else:
        formula = ON_REDUCER if kind == "reducer" else ON_END
    force = _force(shape, pressure, atm)
    return Thrust(
        formula(force, g=hydraulics.G, atm=atm, p=pressure, D=bore, d=smaller, alpha=angle), shape, pressure
    )


class AnchorStudy:
    """Ends and tees need a block; so do reducers and bends over `free_kn`, if that is given."""

    def __init__(
        self,
        network: NetworkStudy,
        tests: PressureTestStudy,
        in_service: Callable[[Pipe, float | None], float],
        free_kn: float | None,
    ) -> None:
        self.network, self._tests, self._in_service, self._free_kn = network, tests, in_service, free_kn
        self._fittings = Fittings(self.network)
        self._pressures = self.network.layout.remembering(lambda _: dict[object, tuple[float, float]]())

    def blocks(self) -> list[Block | Unchecked]:
        """Return the listed blocks, and the typical block or a gap for each fitting that lacks one."""
        if not any(map(self.network.layout.position, self.network.nodes)):
            are_grounds = self.network.network.imported and not self.network.network.levels
            self.network.setting.assume("assume.no-bends-in-model" if are_grounds else "assume.no-bends")
        if self.network.network.anchors or self._typical_defaults:
            unseen = {each.id: each for each in self._hidden_bends()}
            seen = (each for each in self.unanchored if each.node not in unseen)
            return [*self.listed, *map(self._typical_block_or_gap, seen), *unseen.values()]
        if next(self._unanchored_fittings(), None):
            return [Unchecked("network", "network", missing("anchors").reason)]
        return [*self._hidden_bends()]

    def _hidden_bends(self) -> Iterator[Unchecked]:
        """Yield the places where a bend may hide that needs a block, or a larger one than the typical."""
        typical, free = self._typical_defaults, self._free_kn
        if free is None:
            return
        if typical:
            free = max(free, (typical.bearing_area_m2 or 0) * (typical.soil_strength_kpa or 0))
        held = {each.node for each in self.network.network.anchors}
        proved = {each.node: each for each in self.unanchored}
        for fitting, lacking in self._fittings.unseen():
            # The levels show only the least that a bend can be, so a block that holds that settles nothing.
            least = proved.get(fitting.node)
            if not (
                fitting.node in held
                or (least and not self._is_within(least, least.shape, free))
                or fitting.is_restrained
                or self._is_within(fitting, fitting.shape, free)
            ):
                yield Unchecked(fitting.id, "node", missing("x_m", lacking).reason, ("node", fitting.id))

    def _is_within(self, fitting: Fitting, shape: Shape, most_kn: float) -> bool:
        """Return whether the fitting's thrust is known and is within `most_kn`."""
        try:
            pressure = max([max(self._pressures_at(*side, True)) for side in fitting.sides])
        except (NotChecked, NotApplicable):
            return False
        return stays_within(_force(shape, pressure, self.network.setting.metres_per_atm), most_kn)

    @property
    def _typical_defaults(self) -> AnchorDefaults | None:
        defaults = self.network.network.anchor_defaults
        return defaults if defaults and defaults.at_every_fitting else None

    @once
    def _typical_anchor(self) -> Anchor | None:
        """It is copied to each fitting, which gives it its id and its kind."""
        if not (typical := self._typical_defaults):
            return None
        area, strength = typical.bearing_area_m2, typical.soil_strength_kpa
        return Anchor.model_construct(id="", kind="end", bearing_area_m2=area, soil_strength_kpa=strength)

    @once
    def listed(self) -> list[Block]:
        anchors = sorted(
            self.network.network.anchors,
            key=lambda each: (-(each.bearing_area_m2 or 0) * (each.soil_strength_kpa or 0), each.id),
        )
        blocks, taken = [], set()
        for anchor in anchors:
            site = ("node", anchor.node) if anchor.node else ("pipe", anchor.pipe or "")
            there = (
                [self._fittings.at_node(anchor.node)]
                if anchor.node
                else [*self._fittings.along(self.network.pipes[site[1]])]
            )
            # Of several at one place the strongest must hold what is there. A source needs none.
            fittings = (
                () if site in taken or anchor.node in self.network.sources else tuple(filter(None, there))
            )
            path = ("network", "anchors", anchor.id)
            blocks.append(
                Block(anchor.id, "anchor", anchor, path, ("anchor", anchor.id), site, fittings=fittings)
            )
            taken.add(site)
        return blocks

    @once
    def unanchored(self) -> list[Fitting]:
        return [*self._unanchored_fittings()]

    def _unanchored_fittings(self) -> Iterator[Fitting]:
        anchors = self.network.network.anchors
        held, bent = {each.node for each in anchors}, {each.pipe for each in anchors if not each.node}
        for fitting in self._fittings:
            if fitting.is_restrained or (
                fitting.node in held if fitting.node else fitting.sides[0][0].id in bent
            ):
                continue
            if fitting.shape.kind in ("end", "tee"):
                yield fitting._replace(shape=self._worst_shape(fitting))
            elif self._free_kn is not None:
                shape = fitting.shape if held.isdisjoint(self._fittings.neighbours(fitting)) else fitting.own
                if shape.area and not self._is_within(fitting, shape, self._free_kn):
                    yield fitting._replace(shape=shape)

    def _worst_shape(self, fitting: Fitting) -> Shape:
        """Where nothing shows which pipe is a tee's stem, it may be the largest."""
        largest = max(size_of(pipe).bore_mm for pipe, _ in fitting.sides)
        return (
            Shape("tee", max(largest, fitting.shape.bore))
            if fitting.shape.kind == "tee" and not fitting.located
            else fitting.shape
        )

    def _typical_block_or_gap(self, fitting: Fitting) -> Block | Unchecked:
        site = ("node", fitting.id) if fitting.node else ("pipe", fitting.sides[0][0].id)
        kind = "node" if fitting.node else "point"
        if typical := self._typical_anchor:
            anchor = typical.model_copy(update={"id": fitting.id, "kind": fitting.shape.kind})
            return Block(
                fitting.id,
                kind,
                anchor,
                ("network", "anchor_defaults"),
                site,
                site,
                fittings=(fitting,),
                typical=True,
            )
        name = say(f"fitting.{fitting.shape.kind}")
        try:
            reason = say(
                "gap.no-anchor",
                fitting=name,
                thrust=round(self.on(fitting).kn, 1),
                key="anchors",
                together=say("gap.unanchored"),
            )
        except NotChecked as gap:
            reason = (
                say("gap.no-anchor-or-thrust", fitting=name, key="anchors", together=say("gap.unanchored"))
                if fitting.shape.kind in ("end", "tee")
                else gap.reason
            )
        return Unchecked(fitting.id, kind, reason, site)

    def on(self, fitting: Fitting, shape: Shape | None = None, *, surge: bool = True) -> Thrust:
        return self._thrust_at(fitting.sides, shape or fitting.shape, surge=surge)

    def _pressures_at(self, pipe: Pipe, distance: float | None, surge: bool) -> tuple[float, float]:
        """Return the test and service pressures in atm. If the pack counts no test, the first is static."""
        found = self._pressures(pipe)
        if (distance, surge) not in found:
            level = None if distance is None else self.network.layout.level_at(pipe, distance)
            tested = (
                float(self._tests.on_pipe(pipe, level))
                if self._holds_tests
                else self._static_pressure(pipe, level)
            )
            found[distance, surge] = tested, self._in_service(pipe, distance) if surge else 0.0
        return found[distance, surge]

    @property
    def _holds_tests(self) -> bool:
        return bool(self.network.setting.constant("anchors_hold_tests"))

    def _static_pressure(self, pipe: Pipe, level: float | None) -> float:
        network = self.network
        lowest = network.levels_of(pipe)[0] if level is None else level
        return (network.static_head(pipe) - lowest) / network.setting.metres_per_atm

    def _thrust_at(self, sides: Iterable[tuple[Pipe, float | None]], shape: Shape, *, surge: bool) -> Thrust:
        tests, services = zip(*[self._pressures_at(*side, surge) for side in sides], strict=True)
        tested, in_service = TESTED(max(tests)), IN_SERVICE(max(services))
        greatest = max(tested, in_service)
        pressure = GREATEST(greatest, Pt=tested, Ps=in_service) if self._holds_tests else IN_SERVICE(greatest)
        return _thrust(shape, pressure, self.network.setting.metres_per_atm)

    def thrust(self, block: Block, *, surge: bool = True) -> Thrust:
        """Return the thrust of the stated fitting or of the one that is there, whichever is greater."""
        anchor, network = block.record, self.network
        named = [network.pipes[anchor.pipe]] if anchor.pipe else []
        thrusts = [
            self.on(
                each,
                each.shape if anchor.kind == "tee" or block.typical else self._worst_shape(each),
                surge=surge,
            )
            for each in block.fittings
        ]
        if block.typical:
            return thrusts[0]
        meeting = network.pipes_at(anchor.node) if anchor.node else named
        sides = [
            (pipe, pipe.length_m * (network.link(pipe).upstream != anchor.node) if anchor.node else None)
            for pipe in meeting
        ]
        bores = [
            size_of(pipe).bore_mm for pipe in (meeting if anchor.kind == "reducer" else named or meeting)
        ]
        if not (thrusts and anchor.kind == "reducer" and min(bores) == max(bores)):
            thrusts.insert(0, self._thrust_at(sides, _stated_shape(anchor, bores), surge=surge))
        return max(thrusts, key=lambda each: round(each.kn, 9))
