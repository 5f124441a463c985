"""The designer's own figures, against the recomputed ones."""

from collections.abc import Iterator
from decimal import Decimal

from auditor import (
    Change,
    Claim,
    Claims,
    Context,
    Formula,
    NotChecked,
    Outcome,
    Remedy,
    Subjects,
    Trial,
    at_most,
    claimants,
    governing,
    need,
    rule,
    say,
    statements,
)

DIFFERENCE = Formula("step.difference", "Δ", "|{xd} − {x}|", "")
TOLERANCE = Formula("step.tolerance", "Δmax", "max({c}·|{x}|/100; min({h}; {cmax}·|{x}|/100))", "")
OF_SWING = Formula("step.tolerance", "Δmax", "{c}·{delta_H} / 100", "m")

with_figures: Subjects[Claims] = Subjects("any", claimants, none="none.declared")


def _compare(
    claim: Claim, stated: Decimal, percent: float, rounding_percent: float, simulated_percent: float
) -> Outcome:
    right, given = claim.recompute(), float(stated)
    half_digit = 10.0 ** min(int(stated.as_tuple().exponent), 12) / 2
    allowed = max(percent * abs(right) / 100, min(half_digit, rounding_percent * abs(right) / 100))
    tolerance = TOLERANCE._replace(unit=claim.unit)(
        allowed, c=percent, x=right, h=half_digit, cmax=rounding_percent
    )
    if claim.swing:
        swing = abs(claim.swing())
        tolerance = OF_SWING(simulated_percent * swing / 100, c=simulated_percent, delta_H=swing)
    outcome = (
        at_most(
            DIFFERENCE._replace(unit=claim.unit)(abs(given - right), xd=given, x=right),
            tolerance,
            say("note.declared", what=claim.name, stated=stated, right=float(right), unit=claim.unit),
        )
        .of("declared.figures.quantity", claim.unit)
        .at(f"{claim.key} {claim.place}" if claim.place else claim.key)
    )
    if claim.estimated:
        return outcome.labelled("estimate").only_warning()
    return outcome if (given > right) == claim.higher_flatters() else outcome.only_warning()


@rule("declared.figures", over=with_figures, relies_on=statements.FARM_HEAD)
def figures(
    element: Claims, ctx: Context, *, percent: float, rounding_percent: float, simulated_percent: float
) -> Outcome:
    outcomes, gap = [], None
    for claim in element.claims:
        try:
            stated = need(claim.stated(element.record), claim.key)
            outcomes.append(_compare(claim, stated, percent, rounding_percent, simulated_percent))
        except NotChecked as error:
            gap = error
    # A figure that cannot be recomputed hides no failure, and no pass or warning hides it.
    if gap and all(outcome.holds or outcome.soft for outcome in outcomes):
        raise gap
    wrong = tuple(outcome.note for outcome in outcomes if not outcome.holds)
    worst = governing(outcomes)
    others = tuple(note for note in wrong if note is not worst.note)
    return worst._replace(note=say("note.declared-list", figures=(worst.note, *others))).despite(
        gap.reason if gap else None
    )


@figures.remedies
def _restate(trial: Trial[Claims]) -> Iterator[Remedy | None]:
    element = trial.element
    if any(claim.within for claim in element.claims):
        changes = (
            Change((*element.path, *each.within, each.key), round(each.recompute(), 2))
            for each in element.claims
        )
        yield Remedy(say("remedy.restate", owner=element.id), tuple(changes))
        return
    right = {claim.key: Decimal(f"{claim.recompute():.5g}") for claim in trial.element.claims}
    yield trial.own.first({key: value} for key, value in right.items()) or trial.own.set(
        right, "remedy.restate"
    )
