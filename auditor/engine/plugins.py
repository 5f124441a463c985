"""Finds rules and packs through entry points. The built-in ones come the same way."""

import importlib.util
import os
import pkgutil
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, partial
from importlib.metadata import EntryPoint, EntryPoints, entry_points
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from auditor.authoring.annex import Annex
from auditor.authoring.rule import Rule
from auditor.crashes import is_out_of_memory
from auditor.reading.documents.words_file import read_words
from reports.wording import Wording
from schemas.text import Text, Words, say

RULES_GROUP = "irriaudit.rules"
PACKS_GROUP = "irriaudit.packs"


class PluginError(Exception):
    """A plugin could not be loaded, so an audit would silently lack its rules."""

    def __init__(self, plugin: str, reason: Text | str) -> None:
        self.cause = say("error.plugin", plugin=plugin, reason=reason)
        super().__init__(plugin, reason)

    def __str__(self) -> str:
        return Wording("en").text(self.cause)


class Plugin(NamedTuple):
    name: str
    rules: Mapping[str, Rule[Any]]
    annexes: Mapping[str, Annex]
    words: Words
    is_rule_book: bool
    """It is installed under the name of a pack, and so is that pack's own."""


def describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"


def load_plugins(named: Iterable[str] = ()) -> list[Plugin]:
    """The installed ones, and then the `named` files or modules."""
    packs, points = (
        installed_pack_names(),
        sorted(_installed(RULES_GROUP), key=lambda point: point.name),
    )
    for point in (each for each in points if each.name in packs):
        _refuse_shadow(point)
    plugins = [_load(point.name, point.load, is_rule_book=point.name in packs) for point in points]
    plugins += [_load(name, partial(_load_named, name), is_rule_book=False) for name in dict.fromkeys(named)]
    seen: dict[str, object] = {}
    for plugin in plugins:
        for name, each in (*plugin.rules.items(), *plugin.annexes.items()):
            if seen.setdefault(name, each) is not each:
                raise PluginError(plugin.name, say("error.plugin-repeats", rule=name))
    return plugins


def _installed(group: str) -> EntryPoints:
    """Packages are looked through again only after a folder on the path changes, as an install makes it."""
    folders = [Path(each) for each in sys.path if os.access(each or ".", os.F_OK)]
    return _entry_points(group, tuple((each.absolute(), each.stat().st_mtime_ns) for each in folders))


@lru_cache(maxsize=2)
def _entry_points(group: str, state_of_path: object) -> EntryPoints:
    return entry_points(group=group)


def _refuse_shadow(point: EntryPoint) -> None:
    """A rule book's package holds its pack. `rules` is a common name, and another's would be found first."""
    name = point.module.partition(".")[0]
    spec = importlib.util.find_spec(name) if name == "rules" else None
    if spec and not Path(spec.origin or "").with_name(f"{point.name}.yaml").is_file():
        raise PluginError(point.name, say("error.shadowed", name=name, path=spec.origin or name))


def _load(name: str, load: Callable[[], object], *, is_rule_book: bool) -> Plugin:
    try:
        target = load()
        modules = [*_modules(target)] if isinstance(target, ModuleType) else []
        files = [
            file for module in modules if module.__file__ for file in words_beside(Path(module.__file__))
        ]
        folder = getattr(target, "WORDS", None)
        files += Path(folder).glob("*.yaml") if folder else ()
    except (Exception, SystemExit) as error:
        if is_out_of_memory(error):
            raise
        raise PluginError(name, describe(error)) from error
    words = read_words(files)
    rules: dict[str, Rule[Any]] = {}
    annexes: dict[str, Annex] = {}
    for each in (target, *(value for module in modules for value in vars(module).values())):
        if isinstance(each, Rule):
            first: object = rules.setdefault(each.id, each)
            words |= translated(f"{each.id}.title", each.title)
        else:
            first = annexes.setdefault(each.id, each) if isinstance(each, Annex) else each
        if first is not each:
            raise PluginError(name, say("error.plugin-repeats", rule=getattr(each, "id", "")))
    if not rules and not annexes:
        raise PluginError(name, say("error.plugin-empty"))
    return Plugin(name, rules, annexes, words, is_rule_book)


def _load_named(name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"irriaudit_plugin_{Path(name).stem}", name)
    if not name.endswith(".py") or spec is None or spec.loader is None:
        return importlib.import_module(name)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _modules(module: ModuleType) -> Iterator[ModuleType]:
    """A module, or a package and all that it holds."""
    yield module
    for inner in pkgutil.iter_modules(getattr(module, "__path__", [])):
        if inner.name != "__main__":
            yield from _modules(importlib.import_module(f"{module.__name__}.{inner.name}"))


def words_beside(file: Path) -> list[Path]:
    """The words of `pipes.py` are in `pipes.words.yaml`, if it has any."""
    words = file.with_suffix(".words.yaml")
    return [words] if words.is_file() else []


def translated(key: str, text: str | Mapping[Any, str] | None) -> Words:
    return {key: {"en": text} if isinstance(text, str) else text} if text else {}


def installed_pack(name: str) -> Path | None:
    for point in _installed(PACKS_GROUP).select(name=name):
        try:
            return Path(point.load())
        except (Exception, SystemExit) as error:
            raise PluginError(point.name, describe(error)) from error
    return None


def installed_pack_names() -> list[str]:
    return sorted(_installed(PACKS_GROUP).names)
