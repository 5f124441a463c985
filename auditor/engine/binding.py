"""Lays packs over the rules' own defaults, noting each fault and each departure from the base."""

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any, NamedTuple, TypeVar, get_args

from auditor.authoring.rule import Rule
from auditor.reading.common.errors import refusal, suggestion
from auditor.reading.common.records import Record, as_number
from auditor.study.common.constants import DEFAULT_CONSTANTS
from auditor.study.common.limits import Table
from schemas.pack import ClauseEntry, Departure, Limit, PackFile, RemarkKind
from schemas.pipe import Material
from schemas.provenance import Fault, InputFile
from schemas.result import RuleInfo

Name = TypeVar("Name", bound=str)


class BoundRule(NamedTuple):
    rule: Rule[Any]
    info: RuleInfo


class Layer(NamedTuple):
    pack: PackFile
    root: Record
    file: InputFile
    installed: bool


class Binder:
    def __init__(self, rules: Mapping[str, Rule[Any]]) -> None:
        self.rules = rules
        self.infos = {rule.id: _own_settings(rule) for rule in rules.values()}
        self.order: list[str] = []
        self._advisory: set[str] = set()
        self._remarks: list[str] = []
        self.constants = dict(DEFAULT_CONSTANTS)
        self.study_limits: dict[str, tuple[str, str]] = {}
        self.clauses: dict[str, ClauseEntry] = {}
        self.departures: list[Departure] = []
        self.faults: list[Fault] = []

    def apply(self, layer: Layer, *, is_base: bool) -> None:
        constants = layer.root.record("constants")
        known = constants if is_base and layer.installed else self.constants
        self.constants |= dict(self._limits("", constants, self.constants, known, is_base))
        self._add_clauses(layer)
        entries = layer.root.record("rules")
        for rule_id, entry in layer.pack.rules.items():
            if rule_id not in self.rules:
                hint = suggestion(rule_id, self.rules)
                self.faults.append(entries.fault(rule_id, "fault.unknown-rule", rule=rule_id, hint=hint))
                continue
            info, given = self.infos[rule_id], entries.record(rule_id).record("limits")
            limits = dict(self._limits(rule_id, given, info.limits, self.rules[rule_id].limits, is_base))
            # Such a rule mostly warns, so a pack that asks for level E asks for more than it has.
            advisory = rule_id in self._advisory and info.level == "E" and not info.hardened
            self._advisory |= {rule_id} if entry.advisory else set()
            for setting, before, after in (
                ("level", "W" if advisory else info.level, entry.level),
                ("clause", info.clause, entry.clause),
            ):
                if not is_base and after and after != before:
                    self.departures.append(Departure(rule_id, setting, before, after))
            is_optional = info.data_optional if entry.data_optional is None else entry.data_optional
            if not is_base and is_optional != info.data_optional:
                change = (str(each).lower() for each in (info.data_optional, is_optional))
                self.departures.append(Departure(rule_id, "data_optional", *change))
            self.infos[rule_id] = info._replace(
                data_optional=is_optional,
                required_with=(*info.required_with, *(entry.required_with or ())),
                clause=entry.clause or info.clause,
                level=entry.level or info.level,
                hardened=info.hardened
                or (rule_id in self._advisory and not entry.advisory and entry.level == "E"),
                limits={**info.limits, **limits},
                ours=(*(name for name in info.ours if name not in limits), *entry.ours),
            )
            self.order.append(rule_id)
        self._add_study_limits(layer, is_base=is_base)
        self._add_consequences(layer)
        self._add_remarks(layer)

    def _add_consequences(self, layer: Layer) -> None:
        for rule_id, kind in self._listed(layer.pack.consequences, layer.root.record("consequences")):
            self.infos[rule_id] = self.infos[rule_id]._replace(consequence=kind)

    def _add_remarks(self, layer: Layer) -> None:
        entries = layer.pack.remarks
        self._remarks += [name for name in entries if name not in self._remarks]
        lists = {name: entry.rules for name, entry in entries.items()}
        for rule_id, name in self._listed(lists, layer.root.record("remarks")):
            entry = entries[name]
            kind = RemarkKind(name, self._remarks.index(name), entry.consequence, entry.mended_by)
            self.infos[rule_id] = self.infos[rule_id]._replace(remark=kind)

    def _listed(self, lists: Mapping[Name, Sequence[str]], given: Record) -> Iterator[tuple[str, Name]]:
        """Yield each rule with the name of its list. Patterns come first, so that an id counts for more."""
        pairs = [(pattern, name) for name, patterns in lists.items() for pattern in patterns]
        for pattern, name in sorted(pairs, key=lambda pair: pair[0] in self.infos):
            if not (matches := self._matching(pattern)):
                hint = suggestion(pattern, self.rules)
                self.faults.append(given.fault(name, "fault.unknown-rule", rule=pattern, hint=hint))
            yield from ((rule_id, name) for rule_id in matches)

    def _matching(self, pattern: str) -> list[str]:
        if pattern in self.infos:
            return [pattern]
        return [rule_id for rule_id in self.infos if fnmatchcase(rule_id, pattern)]

    def _add_study_limits(self, layer: Layer, *, is_base: bool) -> None:
        given = layer.root.record("study_limits")
        for study, (rule_id, name) in layer.pack.study_limits.items():
            limits = self.infos[rule_id].limits if rule_id in self.infos else {}
            if name not in limits:
                hint = suggestion(name, limits) if limits else suggestion(rule_id, self.rules)
                self.faults.append(
                    given.fault(study, "fault.unknown-limit", name=f"{rule_id} {name}", hint=hint)
                )
            elif isinstance(limits[name], dict) != (study == "highest_velocity"):
                cause = "fault.limit-number" if isinstance(limits[name], dict) else "fault.limit-table"
                self.faults.append(given.fault(study, cause, name=study))
            before = " ".join(self.study_limits.get(study, "–"))
            if not is_base and before != f"{rule_id} {name}":
                self.departures.append(Departure("", study, before, f"{rule_id} {name}"))
            self.study_limits[study] = rule_id, name

    def _add_clauses(self, layer: Layer) -> None:
        self.clauses |= layer.pack.clauses
        for clause, entry in layer.pack.clauses.items():
            for rule_id in sorted(set(entry.rules).difference(self.rules)):
                hint, clauses = suggestion(rule_id, self.rules), layer.root.record("clauses")
                self.faults.append(clauses.fault(clause, "fault.unknown-rule", rule=rule_id, hint=hint))

    def _limits(
        self,
        rule_id: str,
        given: Record,
        before: Mapping[str, Limit],
        known: Mapping[str, object],
        is_base: bool,
    ) -> Iterator[tuple[str, Limit]]:
        for name in given:
            if name not in known:
                self.faults.append(
                    given.fault(name, "fault.unknown-limit", name=name, hint=suggestion(name, known))
                )
            elif (limit := self._limit(given, name, before.get(name), is_base)) is not None:
                if not is_base and name in before and limit != before[name]:
                    self.departures.append(Departure(rule_id, name, before[name], limit))
                yield name, limit

    def _limit(self, given: Record, name: str, before: Limit | None, is_base: bool) -> Limit | None:
        table = given[name]
        if not isinstance(table, Record):
            number = given.number(name)
            if number is None or isinstance(before, dict):
                cause = "fault.limit-table" if isinstance(before, dict) else "fault.limit-number"
                self.faults.append(given.fault(name, cause, name=name))
                return None
            return number
        if isinstance(before, float):
            self.faults.append(given.fault(name, "fault.limit-number", name=name))
            return None
        in_steps = any(as_number(key) is not None for key in before or table)
        # A table by material may gain a material that the base pack has no figure for.
        rows = {*(before or table), *(get_args(Material) if {"pvc", "steel"} & {*(before or ())} else ())}
        # A base pack's own steps take the place of the default ones.
        merged = Table({} if is_base and "above" in table else before or {})
        for key in table:
            number = table.number(key)
            row = f"{as_number(key):g}" if in_steps and as_number(key) is not None else key
            if number is None:
                self.faults.append(table.fault(key, "fault.limit-number", name=f"{name}.{key}"))
            elif row not in rows and not (in_steps and as_number(key) is not None):
                self.faults.append(
                    table.fault(key, "fault.unknown-limit", name=key, hint=suggestion(key, sorted(rows)))
                )
            else:
                merged[row] = number
        return merged

    def bound(self) -> dict[str, BoundRule]:
        order = dict.fromkeys([*self.order, *sorted(self.rules)])
        for rule_id in order:
            if unset := [
                name for name in self.rules[rule_id].limits if name not in self.infos[rule_id].limits
            ]:
                raise refusal(None, "fault.limit-unset", rule=rule_id, names=tuple(unset))
        return {rule_id: BoundRule(self.rules[rule_id], self.infos[rule_id]) for rule_id in order}


def _own_settings(rule: Rule[Any]) -> RuleInfo:
    limits: dict[str, Limit] = {
        name: Table(default) if isinstance(default, Mapping) else float(default)
        for name, default in rule.limits.items()
        if default is not None
    }
    return RuleInfo(rule.id, rule.over.kind, rule.unit, rule.clause or "", rule.level or "E", limits, ())
