"""A synthetic cooperative's one rule, and its chart."""

from auditor import Chart, Dots, Exhibit, Mark, annex, rule, say, subjects, within


@rule("cooperative.pressure", over=subjects.hydrants, unit="m")
def pressure(node, ctx, *, min_m, max_m):
    return within(ctx.network.pressure(node), min_m, max_m)


@annex("cooperative-chart", drawing=True)
def chart(ctx, rules):
    points = [(node.elevation_m, ctx.network.pressure(node)) for node in subjects.hydrants.select(ctx)]
    levels, pressures = zip(*points, strict=True)
    drawn = Chart(say("axis.level"), say("axis.pressure"), levels, pressures, [Dots(points, Mark("dot", 3))])
    yield Exhibit("pressures", say("cooperative.caption"), [drawn])
