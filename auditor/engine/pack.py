"""Binds rules to a pack's limits, levels and clauses."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple, get_args

from auditor.authoring.rule import Rule
from auditor.engine.plugins import (
    PluginError,
    Registry,
    installed_pack,
    installed_pack_names,
    installed_rules,
)
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.common.records import Record, as_number
from auditor.reading.documents.document import read_document
from auditor.study.common.limits import Table
from schemas.pack import ClauseEntry, Departure, Limit, PackFile, PackIdentity
from schemas.pipe import Material
from schemas.provenance import Fault, InputFile
from schemas.result import RuleInfo
from schemas.text import Words, say

DEFAULT_PACK = "gr-1977"


class BoundRule(NamedTuple):
    rule: Rule[Any]
    info: RuleInfo


@dataclass(frozen=True)
class Pack:
    """Every installed rule, in the pack's order, ready to run."""

    identity: PackIdentity
    rules: Mapping[str, BoundRule]
    constants: Mapping[str, Limit]
    clauses: Mapping[str, ClauseEntry]
    words: Words

    @cached_property
    def limits(self) -> dict[str, Mapping[str, Limit]]:
        return {rule_id: bound.info.limits for rule_id, bound in self.rules.items()}


class _Layer(NamedTuple):
    pack: PackFile
    root: Record
    file: InputFile


def load_pack(
    path: str | PathLike[str] | None = None, *, plugins: Iterable[str | PathLike[str]] = ()
) -> Pack:
    """The built-in pack, or a pack file that extends an installed one. Raises `InputError`, `PluginError`.

    `plugins` are .py files or modules, whose rules run beside those of the installed plugins.
    """
    registry = installed_rules(map(str, plugins))
    layers = _layers(path)
    binder = _Binder(registry)
    for layer in layers:
        binder.apply(layer, is_base=layer is layers[0])
    if binder.faults:
        raise InputError(binder.faults)
    top = layers[-1]
    notices = tuple(layer.pack.notice for layer in layers if layer.pack.notice)
    added = tuple(sorted(registry.rules.keys() - layers[0].pack.rules.keys()))
    identity = PackIdentity(
        top.pack.name, top.file, top.pack.extends, notices, tuple(binder.departures), added
    )
    return Pack(identity, binder.bound(), binder.constants, binder.clauses, registry.words)


def _layers(path: str | PathLike[str] | None) -> list[_Layer]:
    """The pack and those that it extends, the base first."""
    installed = installed_pack(DEFAULT_PACK if path is None else str(path))
    if path is None and installed is None:
        raise PluginError(DEFAULT_PACK, say("error.not-installed"))
    layers = [_read_layer(installed or Path(path or ""))]
    if installed is None and (layers[0].pack.extends is None or installed_pack(layers[0].pack.name)):
        # Else a changed pack could pass for the original.
        raise refusal(layers[0].root.place_of("name"), "fault.pack-identity", default=DEFAULT_PACK)
    while name := layers[0].pack.extends:
        base = installed_pack(name)
        if base is None or any(layer.file.path == str(base) for layer in layers):
            hint = suggestion(name, installed_pack_names())
            raise refusal(layers[0].root.place_of("extends"), "fault.unknown-pack", name=name, hint=hint)
        layers.insert(0, _read_layer(base))
    return layers


def _read_layer(path: Path) -> _Layer:
    root, file, faults = read_document(path)
    pack, schema_faults = validate(PackFile, root)
    if pack is None or faults:
        raise InputError([*faults, *schema_faults])
    return _Layer(pack, root, file)


class _Binder:
    """Lays packs over the rules' own defaults, noting each fault and each departure from the base."""

    def __init__(self, registry: Registry) -> None:
        self.rules = registry.rules
        self.infos = {rule.id: _own_settings(rule) for rule in registry.rules.values()}
        self.order: list[str] = []
        self.constants: dict[str, Limit] = {}
        self.clauses: dict[str, ClauseEntry] = {}
        self.departures: list[Departure] = []
        self.faults: list[Fault] = []

    def apply(self, layer: _Layer, *, is_base: bool) -> None:
        constants = layer.root.record("constants")
        known = constants if is_base else self.constants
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
            for setting, before, after in (
                ("level", info.level, entry.level),
                ("clause", info.clause, entry.clause),
            ):
                if not is_base and after and after != before:
                    self.departures.append(Departure(rule_id, setting, before, after))
            self.infos[rule_id] = info._replace(
                clause=entry.clause or info.clause,
                level=entry.level or info.level,
                limits={**info.limits, **limits},
                ours=(*(name for name in info.ours if name not in limits), *entry.ours),
            )
            self.order.append(rule_id)

    def _add_clauses(self, layer: _Layer) -> None:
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
            elif (limit := self._limit(given, name, before.get(name))) is not None:
                if not is_base and name in before and limit != before[name]:
                    self.departures.append(Departure(rule_id, name, before[name], limit))
                yield name, limit

    def _limit(self, given: Record, name: str, before: Limit | None) -> Limit | None:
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
        rows = {*(before or table), *(get_args(Material) if "pvc" in (before or ()) else ())}
        merged = Table(before or {})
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
