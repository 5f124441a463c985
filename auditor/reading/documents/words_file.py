"""The words of a plugin or a pack: for each key, its text in each language."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import get_args

import yaml

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.files import decode, read_bytes
from auditor.reading.documents.yaml_parser import syntax_refused
from reports.wording import YAML_LOADER
from schemas.provenance import Fault, Place
from schemas.text import Language, say

_LANGUAGES = get_args(Language)


def read_words(paths: Iterable[Path]) -> dict[str, Mapping[str, str]]:
    """Return the words of some files. Raises `InputError`, with the faults of them all."""
    words: dict[str, Mapping[str, str]] = {}
    faults: list[Fault] = []
    for path in sorted(paths):
        try:
            words |= _words_in(read_bytes(path)[0], str(path))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)
    return words


@lru_cache(maxsize=256)
def _words_in(content: bytes, name: str) -> Mapping[str, Mapping[str, str]]:
    file = _WordsFile(content, name)
    words = file.read()
    if file.faults:
        raise InputError(file.faults)
    return words


class _WordsFile:
    """It reads the loader's nodes, because they know their lines."""

    def __init__(self, content: bytes, name: str) -> None:
        self._content, self._name = content, name
        self.faults: list[Fault] = []

    def read(self) -> dict[str, Mapping[str, str]]:
        text = self._text()
        with syntax_refused(text, self._name):
            documents = list(yaml.compose_all(text, YAML_LOADER))
        entries = []
        for document in documents:
            if isinstance(document, yaml.MappingNode):
                entries += document.value
            elif document.value:
                self._fault(document, "", "fault.words-file")
        return {key.value: self._translations(key, value) for key, value in self._distinct(entries)}

    def _text(self) -> str:
        content = self._content
        text, guessed = decode(content, self._name)
        if guessed:
            # A design's report says that its encoding was guessed, but nothing would say so of the words.
            line = content.decode(errors="replace").partition("\ufffd")[0].count("\n") + 1
            raise refusal(Place(self._name, line), "fault.encoding", encoding="UTF-8")
        return text

    def _translations(self, key: yaml.Node, entry: yaml.Node) -> dict[str, str]:
        if isinstance(entry, yaml.ScalarNode) and entry.value:
            return {"en": entry.value}
        if not entry.value or not isinstance(entry, yaml.MappingNode):
            self._fault(key, key.value, "fault.words-entry" if entry.value else "fault.no-value")
            return {}
        texts = {}
        has_language = any(language.value in _LANGUAGES for language, _ in entry.value)
        for language, text in self._distinct(entry.value):
            if not isinstance(text, yaml.ScalarNode):
                self._fault(language, key.value, "fault.words-entry")
            elif language.value in _LANGUAGES:
                texts[language.value] = text.value
            elif not text.value:
                self._fault(language, key.value, "fault.words-comma", text=language.value)
            elif not has_language:
                self._fault(language, key.value, "fault.words-language", language=language.value)
        return texts

    def _distinct(self, pairs: list[tuple[yaml.Node, yaml.Node]]) -> Iterator[tuple[yaml.Node, yaml.Node]]:
        firsts: dict[str, yaml.Node] = {}
        for key, value in pairs:
            if not isinstance(key, yaml.ScalarNode):
                self._fault(key, "", "fault.key-not-text")
            elif first := firsts.get(key.value):
                self._fault(key, "", "fault.repeated-key", key=key.value, line=first.start_mark.line + 1)
            else:
                firsts[key.value] = key
                yield key, value

    def _fault(self, node: yaml.Node, key: str, cause: str, /, **params: object) -> None:
        self.faults.append(Fault(Place(self._name, node.start_mark.line + 1), say(cause, **params), key))
