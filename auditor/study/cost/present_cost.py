"""The present cost of a pumped network against its pumping head (§14)."""

import math
from collections.abc import Mapping
from typing import Any

from auditor import hydraulics
from auditor.study.common.missing_data import NotChecked, missing, need, once
from auditor.study.cost.least_cost import LeastCost
from auditor.study.supply.heads import at_source
from auditor.study.supply.pumps import PumpStudy, efficiency_of
from schemas.drawings import CostCurve
from schemas.text import Figure, Formula, say

UPKEEP_FACTOR = Formula("step.annuity", "a", "(1 − (1 + {i})^(−{T})) / {i}", "")
YEARS = Formula("step.annuity", "a", "", "")
RENEWAL_FACTOR = Formula("step.renewals", "r", "", "")
ENERGY_FACTOR = Formula("step.energy-factor", "e", "", "")
NETWORK = Formula("step.network-cost", "Kn", "({C}·(1 + {cf}/100) + {F})·(1 + {a}·{un}/100)", "")
POWER = Formula("step.installed-power", "N", "{sigma}·{Q}·{H} / (75·{eta})", "hp", "Q L/s")
PLANT = Formula("step.plant-cost", "Kp", "{N}·{cp}·(1 + {r} + {a}·{up}/100)", "")
ENERGY = Formula("step.energy-cost", "Ke", "{e}·{ce}·{V}·{H} / (367·{eta})", "", "V m³")
PRESENT = Formula("step.present-cost", "K", "{Kn} + {B} + {Kp} + {Ke}", "")
LEAST = Formula("step.least-present-cost", "Kmin", "", "")

_GAP = 1e-4
"""Of the present cost: how near the search for the best head must come."""
_CURVE_POINTS = 14


class PresentCost:
    """`usual` holds the pack's upkeep and lives, for a design that states none."""

    def __init__(self, sizing: LeastCost, usual: Mapping[str, Any]) -> None:
        network, source = sizing.network, sizing.source
        self._sizing, self._usual, self._setting = sizing, usual, network.setting
        self._terms, self._pump = network.network.economy, need(source.pump, "pump")
        if not sizing.pipes:
            raise NotChecked(say("gap.no-pipe", node=source.node))
        self._flow = network.outflow(source)
        self.head = PumpStudy(self._pump, self._flow, network.setting).required_head(
            at_source(source, network)
        )
        self._share = math.fsum(pipe.length_m for pipe in sizing.pipes) / math.fsum(
            pipe.length_m for pipe in network.network.pipes
        )

    def _term(self, key: str) -> Any:
        value = getattr(self._terms, key)
        if value is None and key in self._usual:
            self._setting.assume("assume.economy", key=key, value=self._usual[key])
            return self._usual[key]
        return need(value, f"economy.{key}")

    @once
    def _factors(self) -> tuple[Figure, Figure, Figure]:
        """Present values of 1 a year, of renewing plant worth 1, and of energy that rises to 1 a year."""
        rate, years = self._term("interest_percent") / 100, math.ceil(self._term("pipe_life_years"))
        annuity = hydraulics.annuity(rate, years)
        return (
            UPKEEP_FACTOR(annuity, i=rate, T=years) if rate > 1e-6 else YEARS(annuity),
            RENEWAL_FACTOR(hydraulics.renewals(rate, math.ceil(self._term("plant_life_years")), years)),
            ENERGY_FACTOR(hydraulics.annuity(rate, years, self._term("growth_years"))),
        )

    def total(self, pipe_cost: float, head: float) -> Figure:
        terms, pump, (annuity, renewals, growing) = self._terms, self._pump, self._factors
        if terms.fittings_percent is None and terms.fittings_cost is None:
            raise missing("economy.fittings_percent")
        percent, lump = terms.fittings_percent or 0, (terms.fittings_cost or 0) * self._share
        upkeep = self._term("pipe_upkeep_percent")
        built = pipe_cost * (1 + percent / 100) + lump
        network = NETWORK(
            built * (1 + annuity * upkeep / 100), C=pipe_cost, cf=percent, F=lump, a=annuity, un=upkeep
        )

        efficiency, factor = efficiency_of(pump), self._term("power_factor")
        horsepower = hydraulics.horsepower(self._flow, head, efficiency, factor)
        power = POWER(horsepower, sigma=factor, Q=self._flow, H=head, eta=efficiency)
        price, upkeep = self._term("plant_cost_per_hp"), self._term("plant_upkeep_percent")
        lasting = 1 + renewals + annuity * upkeep / 100
        plant = PLANT(power * price * lasting, N=power, cp=price, r=renewals, a=annuity, up=upkeep)

        volume, overall = (
            need(pump.annual_volume_m3, "pump.annual_volume_m3"),
            pump.overall_efficiency or efficiency,
        )
        price = self._term("energy_cost_per_kwh")
        yearly = price * hydraulics.pumping_energy(volume, head, overall)
        energy = ENERGY(growing * yearly, e=growing, ce=price, V=volume, H=head, eta=overall)
        building = need(pump.building_cost, "pump.building_cost")
        return PRESENT(network + building + plant + energy, Kn=network, B=building, Kp=plant, Ke=energy)

    @once
    def own(self) -> Figure:
        """Pipes cheaper than any that comply count at the least cost: breaking a rule saves nothing."""
        return self.total(max(self._sizing.own_cost, self._sizing.sizes.cost), self.head)

    @once
    def _lowest_rise(self) -> float:
        source = self._sizing.source
        return max(self._sizing.floors[source.node] - source.head_m, -self.head)

    @once
    def best(self) -> tuple[float, Figure] | None:
        """The head of least present cost, and that cost. None if no head and sizes meet the limits."""
        fixed, own = self.total(0, 0), self.own
        per_pipe_cost, per_metre = (self.total(own, 0) - fixed) / own, self.total(0, 1) - fixed
        if not self._sizing.has_options:
            return None
        price, gap = per_metre / per_pipe_cost, _GAP * own / per_pipe_cost
        found = self._sizing.programme.best_rise(self._lowest_rise, price, gap)
        if found is None:
            return None
        return self.head + found.rise, LEAST(self.total(found.cost, self.head + found.rise))

    def curve(self) -> CostCurve | None:
        if self.best is None:
            return None
        programme, (best_head, least) = self._sizing.programme, self.best
        reach = max(abs(best_head - self.head), 0.25 * best_head, 1.0)
        low = max(best_head - reach - self.head, self._lowest_rise)
        feasible = programme.solve(low, best_head - self.head, least)
        low, high = feasible.rise + 1e-6 if feasible else low, best_head + reach - self.head
        count = _CURVE_POINTS if len(self._sizing.pipes) < 2000 else _CURVE_POINTS // 3
        points: dict[float, float | None] = {best_head: least}
        for step in range(count):
            # Closer together at low heads, where the curve bends.
            rise = low + (high - low) * (step / (count - 1)) ** 1.5
            found = programme.solve(rise, rise)
            points[self.head + rise] = found and self.total(found.cost, self.head + rise)
        return CostCurve(
            self._sizing.source.node, tuple(sorted(points.items())), (self.head, self.own), self.best
        )
