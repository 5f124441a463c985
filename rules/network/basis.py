"""The basis of the hydraulic calculation (§2)."""

from collections.abc import Iterator

from auditor import (
    Context,
    Network,
    NotChecked,
    Outcome,
    Pipe,
    Remedy,
    Table,
    Trial,
    at_least,
    at_most,
    confirm,
    missing,
    need,
    rule,
    say,
    subjects,
    within,
)
from rules.usual_remedies import set_to_limit


@rule("basis.friction-law", over=subjects.network, without=["elevation_m", "sources"])
def friction_law(network: Network, ctx: Context) -> Outcome:
    others = sorted({pipe.friction_key or "" for pipe in network.pipes} - {"roughness_mm", ""})
    law = others[0] if others else ctx.design.friction
    return confirm(law == "colebrook", say("note.friction-law", law=say(f"table.{law}")))


@rule("basis.temperature", over=subjects.network, unit="°C", without=["elevation_m", "sources"])
def temperature(network: Network, ctx: Context, *, min_c: float, max_c: float) -> Outcome:
    water = ctx.design.water
    # The pack's own default is an assumption, and would always pass.
    if water.temperature_c is None and water.viscosity_m2s is None:
        raise missing("water.temperature_c")
    return within(
        ctx.setting.temperature, min_c, max_c, say("note.from-viscosity") if water.viscosity_m2s else None
    )


@rule("pipe.roughness", over=subjects.pipes, unit="mm", without=["elevation_m", "sources"])
def roughness(
    pipe: Pipe, ctx: Context, *, min_mm: Table, max_hazen_williams_c: float = 0, min_manning_n: float = 0
) -> Outcome:
    """A pack that sets no limit for another law of friction asks for the roughness."""
    if pipe.friction_key == "hazen_williams_c" and max_hazen_williams_c:
        return at_most(pipe.hazen_williams_c or 0, max_hazen_williams_c).of("quantity.hazen-williams", "")
    if pipe.friction_key == "manning_n" and min_manning_n:
        return at_least(pipe.manning_n or 0, min_manning_n).of("quantity.manning", "")
    given, material = need(pipe.roughness_mm, "roughness_mm"), need(pipe.material, "material")
    if material not in min_mm:
        raise NotChecked(say("gap.no-roughness-range", material=material))
    return at_least(given, min_mm[material])


@rule("basis.local-losses", over=subjects.network, unit="%", without=["elevation_m", "sources"])
def local_losses(network: Network, ctx: Context, *, min_percent: float) -> Outcome:
    return at_least(need(network.local_loss_percent, "local_loss_percent"), min_percent)


local_losses.remedies(set_to_limit("local_loss_percent"))


@roughness.remedies
def _as_rough_as_the_limit(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    yield from set_to_limit(trial.element.friction_key or "roughness_mm")(trial)


@friction_law.remedies
def _use_colebrook(trial: Trial[Network]) -> Iterator[Remedy | None]:
    yield trial.anywhere(trial.ctx.design, (), "network").set({"friction": "colebrook"}) or Remedy(
        say("remedy.give-roughness")
    )


@temperature.remedies
def _usual_temperature(trial: Trial[Network]) -> Iterator[Remedy | None]:
    water = trial.ctx.design.water
    no_viscosity = {"viscosity_m2s": None} if water.viscosity_m2s else {}
    yield trial.anywhere(water, ("water",), "network").set(
        {"temperature_c": trial.outcome.limit, **no_viscosity}
    )
