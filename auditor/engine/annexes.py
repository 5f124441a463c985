"""Makes the annexes of a pack."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from auditor.authoring.annex import Annex
from auditor.authoring.context import Context
from auditor.engine.running import without_outcome
from auditor.engine.verdict import summarise
from auditor.study.common.missing_data import NotApplicable, NotChecked
from schemas.annexes import Exhibit, Schedule
from schemas.result import RuleInfo, RuleSummary

T = TypeVar("T")


class Annexes(NamedTuple):
    schedules: list[Schedule]
    exhibits: list[Exhibit]
    crashes: list[RuleSummary]

    def records(self, kind: type[T]) -> tuple[T, ...]:
        made: list[Schedule | Exhibit] = [*self.schedules, *self.exhibits]
        return tuple(record for each in made for record in each.records if isinstance(record, kind))


def make_annexes(annexes: Iterable[Annex], ctx: Context, summaries: Sequence[RuleSummary]) -> Annexes:
    found = Annexes([], [], [])
    sound = {summary.info.id: summary for summary in summaries if not summary.counts["error"]}
    for annex in annexes:
        try:
            for made in annex.make(ctx, sound):
                if isinstance(made, Schedule):
                    found.schedules.append(made)
                elif isinstance(made, Exhibit):
                    found.exhibits.append(made)
                else:
                    raise TypeError(f"the annex gave {type(made).__name__}, not a schedule or an exhibit")
        except (NotChecked, NotApplicable):
            continue
        except (Exception, SystemExit) as error:
            found.crashes.append(crash_of(annex.id, error, ctx))
    return found


def crash_of(name: str, error: BaseException, ctx: Context) -> RuleSummary:
    """Return the error of a part of the audit that is no rule, so that the findings are still shown."""
    info = RuleInfo(name, "network", "", "", "E", {}, ())
    place = ctx.design.provenance.place_of("network", "network")
    return summarise(info, [without_outcome(info, "network", "network", place, error)])
