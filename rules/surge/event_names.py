"""Puts a simulated event into words."""

from auditor import Text, Transient, say


def event_name(transient: Transient) -> Text:
    """Return a clause such as "valve V1 closes"."""
    case = transient.case
    if case.kind == "hydrant" and len(case.devices) > 1:
        name = say("event.hydrants", subjects=tuple(each.id for each in case.devices))
    else:
        name = say(f"event.{case.kind}", subject=case.subject)
    return say(f"event.from-{case.level}", event=name) if case.is_lowered else name
