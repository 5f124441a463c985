"""What every calculation of one audit shares: the water, the pack's constants, the assumptions made."""

from collections.abc import Callable, Mapping
from itertools import chain
from typing import Any, TypeVar

from auditor import hydraulics
from auditor.epanet.spare_solver import SpareSolver
from auditor.hydraulics.friction import LAMINAR_BELOW, TURBULENT_FROM, PipeFlow
from auditor.study.common.budget import Budget
from auditor.study.common.changes import Topic
from auditor.study.common.constants import DEFAULT_CONSTANTS
from auditor.study.common.limits import Table
from auditor.study.common.missing_data import known, missing, once
from auditor.study.common.variant import Variant
from schemas.design import KINDS, Design
from schemas.pack import Limit
from schemas.pipe import PipeStock
from schemas.text import Figure, Formula, Text, say

T = TypeVar("T")
MOST_TERMS = 25
_FEWEST_PIPES = 20
"""A smaller network costs as much to study as one of so many pipes."""

VELOCITY = Formula("step.velocity", "v", "4000·{Q} / (π·{D}²)", "m/s", "Q L/s, D mm")
REYNOLDS = Formula("step.reynolds", "Re", "{v}·{D} / (1000·{nu})", "", "D mm, ν m²/s")
FRICTION_FACTOR = {
    "laminar": Formula("step.laminar", "f", "64 / {Re}", ""),
    "transition": Formula("step.transition", "f", "", ""),
    "colebrook": Formula(
        "step.colebrook", "f", "0.25 / log({k}/(3.7·{D}) + 2.51/({Re}·√({f})))²", "", "k, D mm"
    ),
    "swamee_jain": Formula(
        "step.swamee-jain", "f", "0.25 / log({k}/(3.7·{D}) + 5.74/{Re}^0.9)²", "", "k, D mm"
    ),
}
FRICTION_LOSS = Formula("step.friction-loss", "hf", "{f}·(1000·{L}/{D})·{v}² / (2·{g})", "m", "L m, D mm")


class Shared:
    """What all the variants of one audit share: the simulations, kept by their events, and an open model."""

    layout = demands = None
    """Both were released. A `Variant` now holds what they held."""

    def __init__(self) -> None:
        self.runs: dict[object, Any] = {}
        self.work = 0.0
        """In points times steps."""
        self.spare_solver = SpareSolver()
        self.drip_blocks: dict[object, Any] = {}
        """The figures of each drip block that was solved, by its layout and its inlet head."""


class Conditions:
    itemise = False
    """It was released, and has no effect. A broken finding always shows the terms of its sums."""

    def __init__(self, design: Design, constants: Mapping[str, Any]) -> None:
        self.design = design
        self.constants = {**DEFAULT_CONSTANTS, **constants}
        self.assumptions: dict[str, Text] = {}
        self.before_simulating: Callable[[float], None] = lambda _: None
        """A program may set it, to be told the work ahead and to stop it by raising an error."""
        self.progress: Callable[[int, int], None] = lambda done, total: None
        self.variant, self.budget, self.shared = Variant(design), Budget(), Shared()
        self.pipes = max(len(design.network.pipes) if design.network else 0, _FEWEST_PIPES)
        """The size of the design, by which its studies are paid for."""
        self.farm_studies: dict[int, tuple[object, Any]] = {}
        """The works beyond a hydrant, each with its study, by the identity of the record."""
        self.simulation_cost = 0.0
        """What its own events cost a budget, whether they were simulated or known already."""

    def for_variant(self, variant: Variant, budget: Budget) -> "Conditions":
        other = Conditions(variant.design, self.constants)
        other.variant, other.budget, other.shared, other.progress = (
            variant,
            budget,
            self.shared,
            self.progress,
        )
        return other

    @property
    def margins(self) -> frozenset[str]:
        return self.variant.margins

    def study(self, name: str, depends_on: Topic, cost: float, compute: Callable[[], T]) -> T:
        """Return a study of the network. If it must be computed, it costs so much for each pipe."""

        def paid() -> T:
            self.spend(cost)
            return compute()

        return self.variant.study(name, depends_on, paid)

    def spend(self, for_each_pipe: float) -> None:
        self.budget.spend(for_each_pipe * self.pipes)

    def constant(self, name: str) -> float:
        value: Limit = self.constants[name]
        if isinstance(value, dict):
            raise TypeError(f"the constant {name} is a table")
        return value

    def table(self, name: str) -> Table:
        value: Limit = self.constants[name]
        if not isinstance(value, Table):
            raise TypeError(f"the constant {name} is not a table")
        return value

    def name_the_series(self) -> None:
        """States each catalogue that gave a pipe its bore or its wall."""
        parts = (kind.records(self.design, part) for kind in KINDS for part in kind.pipes)
        for pipe in chain.from_iterable(parts):
            stated = (pipe.outer_diameter_mm, pipe.inner_diameter_mm, pipe.wall_mm)
            if (
                stated.count(None) == 2
                and pipe.wall_mm is None
                and (size := known(size_of, pipe))
                and size.wall_mm
            ):
                self.assumptions.setdefault(
                    f"assume.series {pipe.material}", say(f"assume.series-{pipe.material}")
                )

    def margin(self, key: str) -> float:
        """In m, to add to the fallback for a missing key."""
        return self.constant("fallback_margin_m") if key in self.margins else 0.0

    def assume(self, key: str, /, **params: object) -> None:
        self.assumptions.setdefault(f"{key} {params}", say(key, **params))

    @once
    def metres_per_atm(self) -> float:
        metres = self.constant("metres_per_atm")
        self.assume("assume.atmosphere", metres=metres)
        return metres

    @once
    def temperature(self) -> float:
        water = self.design.water
        if water.temperature_c is not None:
            return water.temperature_c
        if water.viscosity_m2s is not None:
            return hydraulics.temperature_of(water.viscosity_m2s)
        temperature = self.constant("default_temperature_c")
        self.assume("assume.temperature", temperature=temperature)
        return temperature

    @once
    def viscosity(self) -> float:
        return self.design.water.viscosity_m2s or hydraulics.kinematic_viscosity(self.temperature)

    @once
    def vapour_head(self) -> float:
        return hydraulics.vapour_head(self.temperature)

    def pipe_flow(self, flow_lps: float, bore_mm: float, roughness_mm: float) -> PipeFlow:
        return hydraulics.pipe_flow(
            flow_lps / 1000, bore_mm / 1000, roughness_mm / 1000, self.viscosity, self.design.friction
        )

    def friction_loss(self, flow_lps: float, bore_mm: float, roughness_mm: float, length_m: float) -> Figure:
        """Darcy-Weisbach with its whole working. Local losses are not included."""
        flow = self.pipe_flow(flow_lps, bore_mm, roughness_mm)
        speed = velocity(flow_lps, bore_mm)
        reynolds = REYNOLDS(flow.reynolds, v=speed, D=bore_mm, nu=self.viscosity)
        regime = (
            "laminar" if reynolds < LAMINAR_BELOW else "transition" if reynolds < TURBULENT_FROM else None
        )
        formula = FRICTION_FACTOR[regime or self.design.friction]
        factor = formula(flow.friction_factor, k=roughness_mm, D=bore_mm, Re=reynolds, f=flow.friction_factor)
        return FRICTION_LOSS(
            flow.gradient * length_m, f=factor, L=length_m, D=bore_mm, v=speed, g=hydraulics.G
        )


def velocity(flow_lps: float, bore_mm: float) -> Figure:
    return VELOCITY(hydraulics.velocity(flow_lps / 1000, bore_mm / 1000), Q=flow_lps, D=bore_mm)


def size_of(pipe: PipeStock, part: str = "") -> hydraulics.Size:
    """Bore, wall and outer diameter in mm. `part` is the key's prefix in a field, such as `lateral.`."""
    size = hydraulics.pipe_size(
        pipe.material, pipe.class_atm, pipe.outer_diameter_mm, pipe.inner_diameter_mm, pipe.wall_mm
    )
    if size is None and not part:
        keys = ("outer_diameter_mm", "material", "class_atm")
        raise missing(next((key for key in keys if getattr(pipe, key) is None), "inner_diameter_mm"))
    if size is None:
        raise missing(f"{part}inner_diameter_mm")
    return size
