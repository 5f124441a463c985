"""A synthetic agency's rules, which use what version 0.2 added for plugins."""

from auditor import Change, Column, Remedy, Schedule, annex, at_least, at_most, rule, say, statements, subjects


@rule("agency.peak", over=subjects.pipes, unit="%", clause="Art. 4", level="W", slow=True, relies_on=statements.SURGE)
def peak(pipe, ctx, *, max_percent=90):
    highest = ctx.closures.highest_in(pipe).in_atm(pipe).highest
    return at_most(100 * highest / pipe.class_atm, max_percent).at(pipe.id)


@peak.remedies
def stronger(trial):
    trial.allow_simulation()
    changes = (Change(("network", "pipes", trial.element.id, "class_atm"), 16.0),)
    if trial.can_recompute and trial.clears(changes):
        yield Remedy(say("agency.stronger"), changes)


@rule("agency.drought", over=subjects.hydrants, unit="m", clause="Art. 5", level="W")
def drought(node, ctx, *, drop_m=3):
    (source,) = ctx.network.sources.values()
    low = ctx.with_source(source.model_copy(update={"head_m": source.head_m - drop_m}))
    return at_least(low.with_surges_of(ctx).network.pressure(node), node.required_pressure_m)


@annex("agency-lengths")
def lengths(ctx, rules):
    rows = [(pipe.id, pipe.length_m) for pipe in ctx.network.outwards]
    yield Schedule("lengths", say("Lengths"), say("Of each pipe."), [Column("Pipe"), Column("Length", "m", 0)], rows)
