"""Asks a rule for the remedies of one broken finding."""

from typing import Any

from auditor.authoring.rule import Proposer
from auditor.remedies.trial import Trial
from auditor.study.common.budget import OutOfBudget
from auditor.study.common.missing_data import NotApplicable, NotChecked
from schemas.finding import Remedy
from schemas.text import say

NOT_SEARCHED = Remedy(say("remedy.not-searched"))


def find_remedies(propose: Proposer, trial: Trial[Any]) -> tuple[Remedy, ...]:
    found: list[Remedy] = []
    try:
        for remedy in propose(trial):
            found += [remedy] if remedy else []
    except OutOfBudget:
        return tuple(found) or (NOT_SEARCHED,)
    except (NotChecked, NotApplicable) as gap:
        # Data that only a remedy needs must not turn a failure into a gap.
        return tuple(found) or (Remedy(say("remedy.needs-data", reason=gap.reason)),)
    return tuple(found) or (NOT_SEARCHED if trial.gave_up else Remedy(say("remedy.none")),)
