"""The list of the events that were simulated, and of those that never are."""

from collections.abc import Iterator
from typing import NamedTuple

from auditor import (
    NEVER_SIMULATED,
    Column,
    Context,
    Schedule,
    Summaries,
    Text,
    Transient,
    annex,
    natural_order,
    say,
    statements,
)

COLUMNS = (Column(say("label.event")), Column(say("label.event-for")), Column(say("label.event-counts")))
_MOST_NAMED = 12


class Row(NamedTuple):
    event: str
    lowered_to: str | None
    """The level of the sources, where a closure is repeated from a lower one."""
    subjects: tuple[str, ...]
    counts: str
    """One of `decides`, `warns`, `implied` and `never`."""


@annex("event-schedule")
def schedule(ctx: Context, rules: Summaries) -> Iterator[Schedule]:
    deciding, cautious = ctx.transients_run(), ctx.with_margins((*statements.SURGE, *statements.PROTECTION))
    if not deciding and not (cautious and cautious.transients_run()):
        return
    listed = {(each.case.kind, each.case.subject) for each in deciding}
    with_margins = cautious.transients_run() if cautious else []
    implied = [each for each in with_margins if (each.case.kind, each.case.subject) not in listed]
    records = [
        *_rows([*deciding, *filter(None, (trip.power_cut for trip in ctx.trips))], "decides"),
        *_rows(implied, "implied"),
        *_rows(ctx.closures.advised, "warns"),
        *(Row(event, None, (), "never") for event in NEVER_SIMULATED),
    ]
    rows = [(_event(row), _subjects(row), say(f"counts.{row.counts}")) for row in records]
    lines = [
        say("report.event-line", event=event, subjects=names, counts=counts) for event, names, counts in rows
    ]
    yield Schedule(
        "event", say("heading.event-schedule"), say("report.events-key"), COLUMNS, rows, records, lines
    )


def _rows(events: list[Transient], counts: str) -> list[Row]:
    """Return one row for each kind of event and each level of the sources."""
    names: dict[tuple[str, str | None], set[str]] = {}
    for case in (each.case for each in events):
        closing = [each.id for each in case.devices] if case.kind == "hydrant" else [case.subject]
        kind = "hydrants" if len(closing) > 1 else case.kind
        names.setdefault((kind, case.level if case.is_lowered else None), set()).update(closing)
    return [Row(*key, tuple(sorted(each, key=natural_order)), counts) for key, each in names.items()]


def _event(row: Row) -> Text:
    name = say(f"events.{row.event}")
    return say(f"event.from-{row.lowered_to}", event=name) if row.lowered_to else name


def _subjects(row: Row) -> Text | str:
    if len(row.subjects) > _MOST_NAMED:
        return say(
            "report.event-many", names=row.subjects[:_MOST_NAMED], more=len(row.subjects) - _MOST_NAMED
        )
    return ", ".join(row.subjects) or "–"
