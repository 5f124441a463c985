"""The proposed test schedule (§10.2)."""

from collections.abc import Iterator

from auditor import Column, Context, Fixed, Listed, ProposedSection, Schedule, Summaries, Text, annex, say

COLUMNS = (
    Column(say("label.section")),
    Column(say("label.pipes")),
    Column("L", "m", 0),
    Column("zmin", "m", 2),
    Column("zmax", "m", 2),
    Column("P0", "atm", 2),
    Column("Pt", "atm", 2),
    Column("Ph", "atm", 2),
)


@annex("test-schedule")
def schedule(ctx: Context, rules: Summaries) -> Iterator[Schedule]:
    sections, spans = ctx.tests.proposal.sections, ctx.tests.proposal.spans
    if len(spans) < len(ctx.network.pipes):
        return  # a part of a schedule would pass for the whole
    rows = [(each.id, _stretches(each), *each[2:8]) for each in sections]
    lines = [
        say(
            "report.test-line",
            id=each.id,
            pressure=Fixed(each.pressure_atm, 2),
            length=Fixed(each.length_m, 0),
            stretches=row[1],
        )
        for each, row in zip(sections, rows, strict=True)
    ]
    yield Schedule(
        "test", say("heading.test-schedule"), say("report.tests-key"), COLUMNS, rows, sections, lines
    )


def _stretches(section: ProposedSection) -> Text:
    listed = tuple(
        pipe if whole else say("report.stretch", pipe=pipe, start=start, end=end, node=node)
        for pipe, node, start, end, whole in section.stretches
    )
    key = "report.overloaded" if section.overloaded else "report.stretches"
    return say(key, stretches=Listed(listed), pipes=section.overloaded)
