"""The class that each pipe needs, from the pressures that broken findings have found in it."""

from collections.abc import Iterable, Iterator, Mapping

from schemas.finding import Finding
from schemas.network import Pipe
from schemas.remarks import FindingKey

_JUST_ABOVE = 1 + 1e-9


class ClassNeeds:
    def __init__(self) -> None:
        self._needs: dict[FindingKey, dict[str, float]] = {}
        self._findings: dict[FindingKey, Finding] = {}
        self.hopeless: set[FindingKey] = set()
        """No class clears these, so none is raised for them."""

    @property
    def least(self) -> dict[str, float]:
        """By pipe, in atm."""
        return {name: atm for name, (atm, _) in self.by_pipe.items()}

    @property
    def by_pipe(self) -> dict[str, tuple[float, Finding]]:
        """The highest need of each pipe, with the first finding that asked it for more."""
        found: dict[str, tuple[float, Finding]] = {}
        for key, needs in self._needs.items():
            for name, atm in needs.items():
                most, reason = found.get(name, (0.0, self._findings[key]))
                found[name] = max(most, atm), reason
        return found

    @property
    def keys(self) -> list[FindingKey]:
        return [*self._findings]

    def learn(self, findings: Iterable[Finding], pipes: Mapping[str, Pipe]) -> None:
        """Take in what is broken with these pipes. A finding whose class was not to be had is given up."""
        for finding in (each for each in findings if each.key not in self.hopeless):
            asked, needs = [*_needs_of(finding, pipes)], self._needs.setdefault(finding.key, {})
            self._findings[finding.key] = finding
            is_unmet = any((pipes[name].class_atm or 0) < atm for name, atm in needs.items())
            if is_unmet or not asked or None in asked:
                self.give_up(finding.key)
                continue
            for name, atm in filter(None, asked):
                needs[name] = max(atm, needs.get(name, 0.0))

    def give_up(self, key: FindingKey) -> None:
        self.hopeless.add(key)
        self._needs.pop(key, None)

    def forget(self, keys: Iterable[FindingKey]) -> None:
        """They may ask again, once the sizes that caused them are gone."""
        for key in keys:
            self._needs.pop(key, None)
            self.hopeless.discard(key)

    def asking_for(self, names: Iterable[str]) -> list[FindingKey]:
        names = set(names)
        return [key for key, needs in self._needs.items() if not names.isdisjoint(needs)]


def _needs_of(finding: Finding, pipes: Mapping[str, Pipe]) -> Iterator[tuple[str, float] | None]:
    """A limit on pressure grows in step with the class. None stands for a breach that no class mends."""
    for breach in (each for each in finding.breaches if each.status == finding.status):
        pipe = pipes.get(breach.at or finding.subject) if breach.at or finding.kind == "pipe" else None
        if not (pipe and pipe.class_atm and breach.value and breach.limit) or breach.label:
            yield None
        elif breach.operator == ">=":
            yield pipe.id, breach.limit
        else:
            yield pipe.id, pipe.class_atm * max(breach.value / breach.limit, 1) * _JUST_ABOVE
