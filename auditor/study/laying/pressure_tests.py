"""The pressures that site tests put on the network (§10)."""

from collections.abc import Iterable
from typing import TypeVar

from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import need, once
from auditor.study.laying.proposed_sections import Proposal, SectionLimits, can_be_tested, propose_sections
from auditor.study.network.study import NetworkStudy
from schemas.network import LargeTest, Pipe, Section
from schemas.text import Figure, Formula

AT_LEVEL = Formula("step.test-at-level", "Pt", "{Ptest} − ({z} − {zmin}) / {atm}", "atm")
LENGTH = Formula("step.section-length", "ΣL", "", "m")
PROPOSED = Formula("step.test-proposed", "Pt", "", "atm")
BY_FACTOR = Formula("step.test-by-factor", "Pt", "{c}·{P0}", "atm")


_Test = TypeVar("_Test", Section, LargeTest)


class PressureTestStudy:
    def __init__(self, network: NetworkStudy, limits: SectionLimits | None = None) -> None:
        """Without `limits` no schedule is proposed."""
        self.network, self._limits = network, limits
        self.plan = network.network.pressure_tests
        self._levels: dict[tuple[type, str], tuple[float, float]] = {}
        self._tests_of = network.layout.remembering(self._find_tests)

    def _by_pipe(self, tests: Iterable[_Test]) -> dict[str, list[_Test]]:
        found: dict[str, list[_Test]] = {}
        for test in sorted(tests, key=lambda test: test.id):
            for pipe in self.pipes(test):
                found.setdefault(pipe.id, []).append(test)
        return found

    @once
    def sections_of(self) -> dict[str, list[Section]]:
        """Return the declared sections of each pipe that has any, by the pipe's id."""
        return self._by_pipe(self.plan.sections)

    @once
    def large_tests_of(self) -> dict[str, list[LargeTest]]:
        return self._by_pipe(self.plan.large)

    @once
    def proposal(self) -> Proposal:
        if self._limits is None:
            return Proposal((), {})
        atm = self.network.setting.metres_per_atm
        declared = {
            name: max(heads)
            for name, sections in self.sections_of.items()
            if (
                heads := [
                    self.levels(each)[0] + atm * each.pressure_atm for each in sections if each.pressure_atm
                ]
            )
        }
        return propose_sections(self.network, self._limits, declared)

    def bears_proposal(self, pipe: Pipe) -> bool:
        return (
            self._limits is None
            or pipe.id in self.sections_of
            or can_be_tested(pipe, self.network, self._limits)
        )

    def pipes(self, test: Section | LargeTest) -> list[Pipe]:
        return [self.network.pipes[pipe_id] for pipe_id in sorted(test.pipes or self.network.pipes)]

    def length(self, test: Section | LargeTest) -> Figure:
        return LENGTH(sum(pipe.length_m for pipe in self.pipes(test)))

    def levels(self, test: Section | LargeTest) -> tuple[float, float]:
        key = type(test), test.id
        if key not in self._levels:
            self._levels[key] = self.network.levels(self.pipes(test))
        return self._levels[key]

    def at_level(self, test: Section | LargeTest, level: float) -> Figure:
        """Return the pressure at a level of the pipes under a test, in atm."""
        pressure, lowest = need(test.pressure_atm, "pressure_atm", test.id), self.levels(test)[0]
        atm = self.network.setting.metres_per_atm
        return AT_LEVEL(pressure - (level - lowest) / atm, Ptest=pressure, z=level, zmin=lowest, atm=atm)

    def _find_tests(self, pipe: Pipe) -> tuple[list[Section | LargeTest], Figure | None]:
        """Return the pipe's declared tests, and its pressure by the general factor if it has no section."""
        tests: list[Section | LargeTest] = [
            *self.sections_of.get(pipe.id, ()),
            *self.large_tests_of.get(pipe.id, ()),
        ]
        for test in tests:
            need(test.pressure_atm, "pressure_atm", test.id)
        if pipe.id in self.sections_of:
            return tests, None
        factor, static = need(self.plan.factor, "pressure_tests.factor"), self.network.static_pressure(pipe)
        return tests, BY_FACTOR(factor * static, c=factor, P0=static)

    def on_pipe(self, pipe: Pipe, level: float | None = None, *, proposed: bool = True) -> float:
        """Return a pipe's highest test pressure in atm, at its lowest point or at a given level."""
        (tests, by_factor), lowest = self._tests_of(pipe), self.network.levels_of(pipe)[0]
        pressures: list[float] = [self.at_level(test, lowest if level is None else level) for test in tests]
        if by_factor is not None:
            atm = self.network.setting.metres_per_atm
            pressures.append(
                by_factor if level is None or level == lowest else by_factor - (level - lowest) / atm
            )
            usual = pressures[-1]
            for low, high, head in self.proposal.spans.get(pipe.id, ()) if proposed else ():
                if level is None or low - 1e-6 <= level <= high + 1e-6:
                    pressure = (head - (low if level is None else level)) / atm
                    if not stays_within(pressure, usual):
                        pressures.append(PROPOSED(pressure))
        return max(pressures)
