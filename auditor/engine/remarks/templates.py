"""Chooses a message only if everything that it names is known."""

import re
from collections.abc import Mapping

from schemas.text import Text, Words

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def filled(key: str, params: Mapping[str, object], words: Words) -> Text | None:
    """Return the message with the parameters that it names, or None if it or one of them is missing."""
    if key not in words:
        return None
    names = sorted({name for template in words[key].values() for name in _PLACEHOLDER.findall(template)})
    return Text(key, {name: params[name] for name in names}) if params.keys() >= set(names) else None
