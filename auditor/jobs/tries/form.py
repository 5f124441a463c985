"""The keys that a design lacks, as the groups and inputs of a form."""

from collections import Counter
from typing import Any

from auditor.engine.pack import Pack
from auditor.engine.questions import optional_questions, questions
from auditor.jobs.tries.checking import NEW_SOURCE
from auditor.jobs.tries.keys import ONLY_WITH, WALLS, Key, holder_name, key_at, kind_of_list, shown
from auditor.reading.common.records import Record
from auditor.writing.design_data import design_data
from auditor.writing.plain_data import Path
from reports.wording import Wording
from schemas.design import Design

_ANSWERS = {"demand.mode": "demand", "at_every_fitting": "anchors", "cover_m": "ground_m", "node": "sources"}
"""By a key of the form: another missing key that it answers."""
_MANY = 4
"""From this number of elements that lack the same key, the form offers one value for all of them."""


def form_of(design: Design, root: Record, pack: Pack, words: Wording) -> dict[str, Any]:
    """Return the groups of inputs, and the missing keys that they answer.

    An input has one place, or many that can share a value.
    """
    data = design_data(design, root)
    needed = _with_a_new_source(questions(data, pack))
    # What a drawing lacks has stand-ins, which the other rules would ask about.
    advised = [] if design.network and design.network.stand_ins else optional_questions(design, pack)
    keys = {path: key for path in (*needed, *advised) if (key := key_at(path)) and key.takes != "records"}
    counts = Counter(_column(path, key) for path, key in keys.items())
    groups: dict[str, dict[object, dict[str, Any]]] = {}
    mandatory = {*needed}
    for path, key in keys.items():
        column, holder = _column(path, key), holder_name(path, key, words)
        if path[:2] == WALLS:
            title = words("try.part.walls_mm")
        elif key.element and counts[column] >= _MANY:
            kind = kind_of_list(key.element[-2])
            title = words.get(f"try.many.{kind}") or words("try.many.other", kind=words(f"kind.{kind}"))
        else:
            title = holder
        # Each bore has its own wall, so no value suits them all.
        inputs, own = groups.setdefault(title, {}), path if path[:2] == WALLS else column
        if own not in inputs:
            inputs[own] = _input(key, words) | {"optional": path not in mandatory, "places": []}
            inputs[own] |= {"name": holder} if path[:2] == WALLS else {}
        inputs[own]["places"].append({"path": path, "name": holder})
    asked = {
        name for key in keys.values() for name in (key.dotted, key.name, _ANSWERS.get(key.dotted)) if name
    }
    return {
        "groups": [{"title": title, "inputs": [*inputs.values()]} for title, inputs in groups.items()],
        "asked": sorted(asked),
    }


def _with_a_new_source(paths: list[Path]) -> list[Path]:
    """A drawing with no source is asked for the node and the level of one."""
    if NEW_SOURCE[:2] not in paths:
        return paths
    own = [(*NEW_SOURCE, key) for key in ("node", "head_m")]
    return own + [path for path in paths if path[:2] != NEW_SOURCE[:2]]


def _column(path: Path, key: Key) -> tuple[Path, str]:
    """Return what is the same for one key of all the elements of a list."""
    return key.element[:-1] or path[:-1], key.dotted


def _input(key: Key, words: Wording) -> dict[str, Any]:
    choices: tuple[object, ...] = (True, False) if key.takes == "yes-no" else key.choices
    return {
        "key": key.dotted,
        "name": key.called(words),
        "unit": words.unit(key.unit),
        # A plugin's rule may ask for a key that no rule of ours needs.
        "help": key.help(words) or key.model.model_fields[key.name].description,
        "takes": key.takes,
        "only_with": ONLY_WITH.get(key.dotted),
        "choices": [{"text": str(each).lower(), "name": shown(each, words)} for each in choices],
    }
