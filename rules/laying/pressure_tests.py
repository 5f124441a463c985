"""Site pressure tests (§10, §5.1.3)."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    LargeTest,
    Network,
    NotApplicable,
    Outcome,
    Pipe,
    Remedy,
    Section,
    Subjects,
    Trial,
    Unchecked,
    at_least,
    at_most,
    below,
    governing,
    missing,
    need,
    rule,
    say,
    statements,
    subjects,
    within,
)
from auditor.hydraulics import NOMINAL_CLASSES
from rules.usual_remedies import raise_key, set_to_limit

REQUIRED = Formula("step.required-test", "Pmin", "{c}·{P0}", "atm")
LARGE = Formula("step.large-test", "Pt", "{PN} + {delta_P}", "atm")
STRENGTH = Formula("step.test-strength", "Pmax", "{c}·{PN}", "atm")


@rule("test.factor", over=subjects.network)
def general_factor(network: Network, ctx: Context, *, min_factor: float) -> Outcome:
    factor = network.pressure_tests.factor
    if factor is None and all(pipe.id in ctx.tests.sections_of for pipe in network.pipes):
        raise NotApplicable("none.pipes-outside-sections")
    return at_least(need(factor, "pressure_tests.factor"), min_factor)


@rule("test.pressure", over=subjects.sections, unit="atm", relies_on=statements.STATIC)
def low_point(section: Section, ctx: Context, *, factor: float) -> Outcome:
    return at_least(need(section.pressure_atm, "pressure_atm"), _times_static(factor, section, ctx))


@rule("test.high-point", over=subjects.sections, unit="atm", relies_on=statements.STATIC)
def high_point(section: Section, ctx: Context, *, factor: float) -> Outcome:
    _, highest = ctx.tests.levels(section)
    return at_least(ctx.tests.at_level(section, highest), _times_static(factor, section, ctx))


def _times_static(factor: float, section: Section, ctx: Context) -> float:
    static = ctx.network.static_pressure(*ctx.tests.pipes(section))
    return REQUIRED(factor * static, c=factor, P0=static)


@rule("test.section-length", over=subjects.sections, unit="m")
def section_length(section: Section, ctx: Context, *, max_m: float) -> Outcome:
    return at_most(ctx.tests.length(section), max_m)


@rule("test.pipe-strength", over=subjects.pipes, unit="atm", relies_on=statements.STATIC)
def pipe_strength(pipe: Pipe, ctx: Context, *, times_class: float) -> Outcome:
    class_atm = need(pipe.class_atm, "class_atm")
    return at_most(ctx.tests.on_pipe(pipe), STRENGTH(times_class * class_atm, c=times_class, PN=class_atm))


def _large_tests(ctx: Context) -> Iterator[LargeTest | Unchecked]:
    declared, pipes = ctx.tests.plan.large, ctx.network.pipes
    yield from declared
    length_km = math.fsum(pipe.length_m for pipe in pipes.values()) / 1000
    if at_least(length_km, ctx.limit("test.network-pressure", "min_km")).holds:
        if not declared:
            raise missing("pressure_tests.large")
        if untested := sorted(set(pipes).difference(ctx.tests.large_tests_of)):
            yield Unchecked("network", "network", say("gap.no-large-test", pipes=tuple(untested)))


large_tests: Subjects[LargeTest] = Subjects(
    "large_test", _large_tests, ("network", "pressure_tests", "large"), "none.large-tests"
)


@rule("test.network-pressure", over=large_tests, unit="atm", relies_on=statements.SURGE)
def network_pressure(
    test: LargeTest, ctx: Context, *, extra_atm: float, min_km: float, max_km: float
) -> Outcome:
    given, pipes = need(test.pressure_atm, "pressure_atm"), ctx.tests.pipes(test)
    static, peak = ctx.network.static_pressure(*pipes), max(map(ctx.highest_pressure, pipes))
    enough = (each for each in NOMINAL_CLASSES if below(static, each).holds and at_most(peak, each).holds)
    class_atm = next(enough, math.ceil(peak))
    # Too much is wrong too: a class chosen for other reasons does not raise the test.
    target = LARGE(class_atm + extra_atm, PN=class_atm, delta_P=extra_atm)
    pressure = within(
        given, target, target, say("note.hydraulic-class", peak=float(peak), class_atm=float(class_atm))
    )
    whole = len(pipes) == len(ctx.network.pipes)
    length = within(ctx.tests.length(test) / 1000, 0 if whole else min_km, max_km).of(
        "test.section-length.quantity", "km"
    )
    return pressure if length.holds else governing([pressure, length])


general_factor.remedies(set_to_limit("pressure_tests.factor"))
low_point.remedies(raise_key("pressure_atm", 0.01))
high_point.remedies(raise_key("pressure_atm", 0.01))


@section_length.remedies
def _split(trial: Trial[Section]) -> Iterator[Remedy | None]:
    yield Remedy(say("remedy.split-section"))


@network_pressure.remedies
def _test_at_class(trial: Trial[LargeTest]) -> Iterator[Remedy | None]:
    yield trial.own.set({"pressure_atm": float(trial.outcome.limit)})


@pipe_strength.remedies
def _higher_class(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    """A stronger pipe may be proposed longer sections, but never a pressure that it cannot bear."""
    yield trial.own.reclassed()
