"""Surge relief valves (§12.7)."""

from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Outcome,
    ReliefValve,
    Remedy,
    Trial,
    above,
    at_least,
    at_most,
    governing,
    need,
    rule,
    statements,
    subjects,
)

USUAL_SEAL = Formula("step.usual-seal", "Pseal", "{c}·{P0}", "atm")


@rule("surge.relief-setting", over=subjects.relief_valves, unit="atm", relies_on=statements.STATIC)
def relief_setting(valve: ReliefValve, ctx: Context, *, usual_seal_factor: float) -> Outcome:
    sealing, static = need(valve.sealing_atm, "sealing_atm"), ctx.network.static_at(valve.node)
    usual = USUAL_SEAL(usual_seal_factor * static, c=usual_seal_factor, P0=static)
    weakest = min(need(pipe.class_atm, "class_atm", pipe.id) for pipe in ctx.network.pipes_at(valve.node))
    return governing(
        [
            above(sealing, static),
            at_least(sealing, usual).only_warning(),
            at_most(need(valve.full_open_atm, "full_open_atm"), weakest).of("quantity.full-open"),
        ]
    )


@relief_setting.remedies
def _reset(trial: Trial[ReliefValve]) -> Iterator[Remedy | None]:
    device = trial.element
    yield trial.own.raised("sealing_atm", 0.1, device.full_open_atm or 0)
    if trial.outcome.operator == "<=" and trial.outcome.limit >= (device.sealing_atm or 0):
        yield trial.own.set({"full_open_atm": trial.outcome.limit})
