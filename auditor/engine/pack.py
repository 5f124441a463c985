"""Loads a pack, with the rules and annexes that it takes from the plugins."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from auditor.authoring.annex import Annex
from auditor.authoring.rule import Rule
from auditor.engine.binding import Binder, BoundRule, Layer
from auditor.engine.plugins import (
    Plugin,
    PluginError,
    installed_pack,
    installed_pack_names,
    load_plugins,
    translated,
    words_beside,
)
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.documents.document import read_document
from auditor.reading.documents.words_file import read_words
from schemas.design import Design
from schemas.pack import STUDY_LIMITS, About, ClauseEntry, Limit, PackFile, PackIdentity, concerns
from schemas.provenance import Fault
from schemas.text import Words, say

DEFAULT_PACK = "gr-1977"


@dataclass(frozen=True)
class Pack:
    """Its rules, in the pack's order, ready to run."""

    identity: PackIdentity
    rules: Mapping[str, BoundRule]
    constants: Mapping[str, Any]
    clauses: Mapping[str, ClauseEntry]
    words: Words
    annexes: tuple[Annex, ...] = ()
    notices: tuple[tuple[About, str], ...] = ()
    """Those that only some designs get."""

    def identity_for(self, design: Design) -> PackIdentity:
        """Return its identity with the notices that concern this design, before those that all get."""
        own = (notice for about, notice in self.notices if concerns(about, design))
        return self.identity._replace(notices=tuple(dict.fromkeys([*own, *self.identity.notices])))

    @cached_property
    def limits(self) -> dict[str, Mapping[str, Limit]]:
        return {rule_id: bound.info.limits for rule_id, bound in self.rules.items()}


def load_pack(
    path: str | PathLike[str] | None = None, *, plugins: Iterable[str | PathLike[str]] = ()
) -> Pack:
    """The built-in pack, or a pack file: one that extends an installed pack, or one that stands alone.

    `plugins` are .py files or modules, whose rules run beside those of the installed plugins. Raises
    `InputError` or `PluginError`.
    """
    loaded, layers = load_plugins(map(str, plugins)), _layers(path)
    rules, annexes, words = _chosen(loaded, layers)
    binder = Binder(rules)
    for layer in layers:
        binder.apply(layer, is_base=layer is layers[0])
    if faults := [
        *_faults_of_borrowing(layers[0], loaded),
        *_unknown_annexes(layers, annexes),
        *binder.faults,
    ]:
        raise InputError(faults)
    base, top = layers[0], layers[-1]
    if not rules:
        raise refusal(top.root.place, "fault.pack-empty", default=DEFAULT_PACK)
    notices = tuple(layer.pack.notice for layer in layers if layer.pack.notice)
    identity = PackIdentity(
        top.pack.name,
        top.file,
        top.pack.extends,
        notices if base.installed else ("pack.stands-alone", *notices),
        tuple(binder.departures),
        tuple(sorted(rules.keys() - base.pack.rules.keys())),
        top.installed,
    )
    for layer in layers:
        words |= read_words(words_beside(Path(layer.file.path)) if layer.installed else ())
        for clause, entry in layer.pack.clauses.items():
            words |= {
                **translated(f"clause.{clause}", entry.title),
                **translated(f"judge.{clause}", entry.question),
            }
    order = dict.fromkeys([*(name for layer in layers for name in layer.pack.annexes), *annexes])
    constants = {**binder.constants, STUDY_LIMITS: binder.study_limits}
    return Pack(
        identity,
        binder.bound(),
        constants,
        binder.clauses,
        words,
        tuple(annexes[name] for name in order),
        tuple(each for layer in layers for each in layer.pack.notices.items()),
    )


def _chosen(
    plugins: Iterable[Plugin], layers: Sequence[Layer]
) -> tuple[dict[str, Rule[Any]], dict[str, Annex], dict[str, Mapping[str, str]]]:
    """All of each plugin; but of another pack's rule book, only what these packs list."""
    names = {layer.pack.name for layer in layers}
    listed = {name for layer in layers for name in (*layer.pack.rules, *layer.pack.annexes)}
    rules: dict[str, Rule[Any]] = {}
    annexes: dict[str, Annex] = {}
    words: dict[str, Mapping[str, str]] = {}
    for plugin in plugins:
        offered = {*plugin.rules, *plugin.annexes}
        taken = offered & listed if plugin.is_rule_book and plugin.name not in names else offered
        rules |= {name: each for name, each in plugin.rules.items() if name in taken}
        annexes |= {name: each for name, each in plugin.annexes.items() if name in taken}
        words |= plugin.words if taken else {}
    return rules, annexes, words


def _faults_of_borrowing(base: Layer, plugins: Iterable[Plugin]) -> Iterator[Fault]:
    """A forgotten `extends` would run only the few rules that were meant to be changed."""
    for book in (plugin for plugin in plugins if plugin.is_rule_book and not base.installed):
        for rule_id, entry in base.pack.rules.items():
            if rule_id in book.rules and not (entry.clause and entry.level):
                yield base.root.record("rules").fault(
                    rule_id, "fault.borrowed-rule", rule=rule_id, pack=book.name
                )


def _unknown_annexes(layers: Iterable[Layer], annexes: Mapping[str, Annex]) -> Iterator[Fault]:
    for layer in layers:
        for name in sorted(set(layer.pack.annexes).difference(annexes)):
            yield layer.root.fault(
                "annexes", "fault.unknown-annex", name=name, hint=suggestion(name, annexes)
            )


def _layers(path: str | PathLike[str] | None) -> list[Layer]:
    """The pack and those that it extends, the base first."""
    installed = installed_pack(DEFAULT_PACK if path is None else str(path))
    if path is None and installed is None:
        raise PluginError(DEFAULT_PACK, say("error.not-installed"))
    layers = [_read_layer(installed or Path(path or ""), installed=installed is not None)]
    if installed is None and installed_pack(name := layers[0].pack.name):
        # Else a changed pack could pass for the original.
        raise refusal(layers[0].root.place_of("name"), "fault.pack-identity", name=name)
    while extended := layers[0].pack.extends:
        base = installed_pack(extended)
        if base is None or any(layer.file.path == str(base) for layer in layers):
            hint = suggestion(extended, installed_pack_names())
            raise refusal(layers[0].root.place_of("extends"), "fault.unknown-pack", name=extended, hint=hint)
        layers.insert(0, _read_layer(base, installed=True))
    return layers


def _read_layer(path: Path, *, installed: bool) -> Layer:
    root, file, faults = read_document(path)
    pack, schema_faults = validate(PackFile, root)
    if pack is None or faults:
        raise InputError([*faults, *schema_faults])
    return Layer(pack, root, file, installed)
