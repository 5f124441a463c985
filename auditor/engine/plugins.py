"""Finds rules and packs through entry points. The built-in ones come the same way."""

import importlib.util
import pkgutil
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from auditor.authoring.rule import Rule
from reports.wording import Wording, read_words
from schemas.text import Text, say

RULES_GROUP = "irriaudit.rules"
PACKS_GROUP = "irriaudit.packs"


class PluginError(Exception):
    """A plugin could not be loaded, so an audit would silently lack its rules."""

    def __init__(self, plugin: str, reason: Text | str) -> None:
        self.cause = say("error.plugin", plugin=plugin, reason=reason)
        super().__init__(plugin, reason)

    def __str__(self) -> str:
        return Wording("en").text(self.cause)


class Registry(NamedTuple):
    rules: Mapping[str, Rule[Any]]
    words: Mapping[str, Mapping[str, str]]


def describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"


def installed_rules(named: Iterable[str] = ()) -> Registry:
    """With those of the `named` files or modules."""
    rules: dict[str, Rule[Any]] = {}
    words: dict[str, Mapping[str, str]] = {}
    points = sorted(entry_points(group=RULES_GROUP), key=lambda point: point.name)
    loaders: list[tuple[str, Callable[[], object]]] = [(point.name, point.load) for point in points]
    for name, load in loaders + [(name, partial(_load_named, name)) for name in dict.fromkeys(named)]:
        try:
            target = load()
            found = list(_rules_in(target))
            if folder := getattr(target, "WORDS", None):
                words |= read_words(Path(folder))
        except (Exception, SystemExit) as error:
            raise PluginError(name, describe(error)) from error
        if not found:
            raise PluginError(name, say("error.plugin-empty"))
        for each in found:
            if rules.setdefault(each.id, each) is not each:
                raise PluginError(name, say("error.plugin-repeats", rule=each.id))
            words |= _own_words(each)
    return Registry(rules, words)


def _load_named(name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"irriaudit_plugin_{Path(name).stem}", name)
    if not name.endswith(".py") or spec is None or spec.loader is None:
        return importlib.import_module(name)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _rules_in(target: object) -> Iterator[Rule[Any]]:
    """A rule, the rules of a module, or those of all the modules of a package."""
    if isinstance(target, Rule):
        yield target
    elif isinstance(target, ModuleType):
        yield from (value for value in vars(target).values() if isinstance(value, Rule))
        for module in pkgutil.iter_modules(getattr(target, "__path__", [])):
            if module.name != "__main__":
                yield from _rules_in(importlib.import_module(f"{target.__name__}.{module.name}"))


def _own_words(rule: Rule[Any]) -> dict[str, Mapping[str, str]]:
    if rule.title is None:
        return {}
    return {f"{rule.id}.title": {"en": rule.title} if isinstance(rule.title, str) else rule.title}


def installed_pack(name: str) -> Path | None:
    for point in entry_points(group=PACKS_GROUP, name=name):
        try:
            return Path(point.load())
        except (Exception, SystemExit) as error:
            raise PluginError(point.name, describe(error)) from error
    return None


def installed_pack_names() -> list[str]:
    return sorted(entry_points(group=PACKS_GROUP).names)
