"""A synthetic agency's rules, which use much of what a plugin may."""

from auditor import Formula, at_least, at_most, governing, need, rule, say, size_of, subjects
from auditor.hydraulics import joukowsky

SHARE = Formula("Share of the class", "s", "100·{P} / {PN}", "%")


@rule("agency.length", over=subjects.pipes, unit="m", clause="Art. 4", level="W", title="Length of a pipe")
def length(pipe, ctx, *, max_m=600):
    return at_most(pipe.length_m, max_m, say("It is {bore} mm wide.", bore=size_of(pipe).bore_mm))


@length.remedies
def shorter(trial):
    yield trial.own.lowered("length_m", 1, 1)


@rule("agency.share", over=subjects.pipes, unit="%", title={"en": "Share", "el": "Ποσοστό"})
def share(pipe, ctx, *, max_percent=90):
    static, class_atm = ctx.network.static_pressure(pipe), need(pipe.class_atm, "class_atm")
    return at_most(SHARE(100 * static / class_atm, P=static, PN=class_atm), max_percent)


@rule("agency.rise", over=subjects.hydrants, unit="m")
def rise(node, ctx):
    pipe, found, _ = ctx.surge.at_hydrant(node)
    return at_most(found, joukowsky(ctx.surge.speed(pipe), ctx.network.velocity(pipe)))


@rule("agency.depth", over=subjects.pipes, unit="m")
def depth(pipe, ctx):
    least = ctx.limit("pipe.cover", "min_m")
    return governing(at_least(ground - level, least) for _, level, ground, _ in ctx.network.points(pipe))


@rule("agency.cost", over=subjects.network)
def cost(network, ctx):
    return at_most(ctx.prices.cost(ctx.network.outwards), 50_000)


@rule("agency.service", over=subjects.hydrants, unit="%")
def service(node, ctx):
    return at_least(ctx.service.reliability(node).percent, 99)
