"""Words edits as things to do, such as "widen pipe P2 from 140 mm to 250 mm"."""

from collections.abc import Collection, Iterator, Sequence
from itertools import permutations
from typing import Any

from auditor.engine.remarks.edits import SIZE_KEYS, Edit, Edits, Stock, figure
from auditor.engine.remarks.places import Place, Places, named, with_and
from auditor.engine.remarks.templates import filled
from schemas.text import Fixed, Listed, Text, Words, say

_MOST_SPELT_OUT = 2
"""More edits than this, with different figures, are left to a table."""
_AIR_VALVE_KEYS = ("air_valve", "air_non_slam", "air_inlet_mm", "air_orifice_mm")


def words_for(key: str, words: Words) -> Text | None:
    """Return what a key is called as the object of a verb, such as "the bearing area"."""
    unnumbered = ".".join(step for step in key.split(".") if not step.isdigit())
    names = (f"change.{each}" for each in (unnumbered, key.rpartition(".")[2]))
    return next((say(name) for name in names if name in words), None)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _places(edits: Sequence[Edit]) -> list[Place]:
    return [each.place for each in edits]


def _joined(phrases: Sequence[Text]) -> Text:
    """A phrase may have an "and" of its own, so a comma stands before the one that joins them."""
    if len(phrases) == 1:
        return phrases[0]
    return say("ask.both", one=Listed(tuple(phrases[:-1])), other=phrases[-1])


def _way(old: Any, new: Any) -> str:
    return ("increase" if new > old else "reduce") if _is_number(old) and _is_number(new) else "set"


class Asking:
    """Each thing to do is a phrase that can follow "Please"."""

    def __init__(self, edits: Edits, places: Places, words: Words, listed: Text) -> None:
        """`listed` says where a long list is, as in "as table 2 lists"."""
        self._edits, self._places, self._words, self._listed = edits, places, words, listed
        self._long: list[Text] = []
        """The phrases whose figures are left to that list."""
        self.needs_list = False
        self.notes: list[Text] = []
        """Sentences that explain what was asked."""

    def to_do(self, edits: Sequence[Edit]) -> list[Text]:
        """Return a phrase for each sentence. Each kind of change takes its keys, and leaves the rest."""
        left, self._long = [each._replace(values=dict(each.values)) for each in edits], []
        kinds = (self._sizes, self._classes, self._levels, self._new_records, self._air_valves, self._figures)
        phrases = [*(phrase for kind in kinds for phrase in kind(left)), *self._others(left)]
        short = [each for each in phrases if each not in self._long]
        sentences = [_joined(short[at : at + 2]) for at in range(0, len(short), 2)]
        if self._long:
            sentences.insert(0, say("ask.listed", what=_joined(self._long), listed=self._listed))
        return sentences

    def _as_listed(self, key: str, /, **params: object) -> Text:
        self.needs_list = True
        self._long.append(say(key, **params))
        return self._long[-1]

    def _sizes(self, edits: Sequence[Edit]) -> Iterator[Text]:
        by_way: dict[str, list[tuple[Place, Stock, Stock]]] = {"widen": [], "narrow": []}
        by_material: dict[str, list[Edit]] = {}
        for edit in (each for each in edits if each.place[0] == "pipe"):
            old, new = self._edits.stock(edit)
            if "material" in edit.values and new.material and new.material != old.material:
                by_material.setdefault(new.material, []).append(edit)
            growth = old.growth_to(new) if edit.values.keys() & SIZE_KEYS else 0
            if growth:
                by_way["widen" if growth > 0 else "narrow"].append((edit.place, old, new))
            # The bore and the wall follow from the size and the class, and the bore from the wall.
            if growth or (old.material, old.class_atm) != (new.material, new.class_atm):
                for key in SIZE_KEYS:
                    edit.values.pop(key, None)
            elif "wall_mm" in edit.values:
                edit.values.pop("inner_diameter_mm", None)
        for material, some in by_material.items():
            at = self._places.at(_places(some))
            self.notes.append(say("remark.other-material", material=say(f"table.{material}"), at=at))
        for way in sorted(by_way, key=lambda way: -len(by_way[way])):
            yield from self._resized(way, by_way[way])

    def _resized(self, way: str, pipes: Sequence[tuple[Place, Stock, Stock]]) -> Iterator[Text]:
        by_sizes: dict[tuple[Stock, Stock], list[Place]] = {}
        for place, old, new in pipes:
            # Where the outer diameter is stated, the size reads the same in any class.
            key = (old, new._replace(class_atm=old.class_atm)) if new.outer_diameter_mm else (old, new)
            by_sizes.setdefault(key, []).append(place)
        # Once a table is needed for the sizes, it holds them all.
        if pipes and (self._long or not self._are_few(by_sizes.values())):
            yield self._as_listed(f"ask.{way}-many", pipes=self._places.at([each[0] for each in pipes], "of"))
            return
        for (old, new), places in by_sizes.items():
            these = self._places.at(places, "of")
            if old.is_sold_by_outer and new.is_sold_by_outer:
                phrase = say(f"ask.{way}", pipes=these, old=old.size, new=new.size)
            else:
                before, after = (figure("bore_mm", each.bore) for each in (old, new))
                phrase = say(f"ask.{way}-bore", pipes=these, old=before, new=after)
            yield say("ask.with-wall", what=phrase, wall=new.wall_mm) if new.wall_mm else phrase

    def _are_few(self, sets: Collection[Sequence[Place]], most: int = _MOST_SPELT_OUT) -> bool:
        """Return whether a sentence can name each set of places, so that no table is needed."""
        return len(sets) <= most and all(named(each) or self._places.are_all_pipes(each) for each in sets)

    def _classes(self, edits: Sequence[Edit]) -> Iterator[Text]:
        by_class: dict[float, list[Place]] = {}
        for edit in edits:
            if edit.place[0] == "pipe" and "class_atm" in edit.values:
                by_class.setdefault(edit.values.pop("class_atm")[1], []).append(edit.place)
        if not by_class:
            return
        classes = with_and(
            [
                say("ask.class-for", atm=atm, pipes=self._places.at(by_class[atm], "the"))
                for atm in sorted(by_class)
            ]
        )
        if self._are_few(by_class.values(), len(by_class)):
            yield say("ask.use", what=classes)
        else:
            yield self._as_listed("ask.use", what=classes)

    def _levels(self, edits: Sequence[Edit]) -> Iterator[Text]:
        moves = [
            (each.place, each.values.pop("elevation_m")) for each in edits if "elevation_m" in each.values
        ]
        if len(moves) > _MOST_SPELT_OUT:
            most = max(abs(new - old) for _, (old, new) in moves)
            at = self._places.at([place for place, _ in moves])
            yield self._as_listed("ask.regrade", at=at, most=Fixed(most, 2))
            return
        for place, (old, new) in moves:
            key = "ask.lower" if new < old else "ask.lift"
            yield say(key, at=self._places.at([place]), by=Fixed(abs(new - old), 2), level=Fixed(new, 2))

    def _new_records(self, edits: Sequence[Edit]) -> Iterator[Text]:
        by_noun: dict[str, list[dict[str, Any]]] = {}
        for edit in edits:
            if edit.is_new and f"ask.add-{edit.place[0]}" in self._words:
                values = {key: new for key, (_, new) in edit.values.items()}
                noun = "node" if "node" in values else "pipe"
                at = self._places.at([(noun, values.get(noun, edit.place[1]))])
                by_noun.setdefault(edit.place[0], []).append({**values, "at": at})
                edit.values.clear()
        for noun, records in by_noun.items():
            key = f"ask.add-{noun}"
            phrases = [filled(key, each, self._words) for each in records]
            if all(phrases) and len(records) <= _MOST_SPELT_OUT:
                yield from filter(None, phrases)
            else:
                yield self._as_listed(f"{key}-many", count=len(records))

    def _air_valves(self, edits: Sequence[Edit]) -> Iterator[Text]:
        by_sizes: dict[tuple[object, object], list[Place]] = {}
        for edit in edits:
            if edit.values.get("air_valve", (True, True))[0] is not True:
                new = {key: edit.values.pop(key)[1] for key in _AIR_VALVE_KEYS if key in edit.values}
                by_sizes.setdefault((new.get("air_inlet_mm"), new.get("air_orifice_mm")), []).append(
                    edit.place
                )
        if not self._are_few(by_sizes.values()):
            everywhere = [place for each in by_sizes.values() for place in each]
            yield self._as_listed("ask.air-valve", at=self._places.at(everywhere))
            return
        for (inlet, orifice), places in by_sizes.items():
            valve = say("ask.air-valve", at=self._places.at(places))
            sizes = [
                say(key, size=size) for key, size in (("ask.inlet", inlet), ("ask.orifice", orifice)) if size
            ]
            yield say("ask.with", what=valve, sizes=with_and(sizes)) if sizes else valve

    def _declared(self, edits: Sequence[Edit]) -> Iterator[Text]:
        stated = [(edit, key) for edit in edits for key in edit.values if "declared_" in key]
        for edit, key in stated:
            del edit.values[key]
        if places := dict.fromkeys(edit.place for edit, _ in stated):
            yield (say if named(places) else self._as_listed)("ask.declared", at=self._places.at(places))

    def _in_one_phrase(self, edits: Sequence[Edit]) -> Iterator[Text]:
        """Two keys are one change if they have words together, under `ask.KEY+OTHER`.

        What only follows from them, such as the rise of a shorter lateral, is left to the table.
        """
        found: dict[tuple[str, str], dict[tuple[Any, Any], list[Place]]] = {}
        for edit in edits:
            pairs = [each for each in permutations(edit.values, 2) if f"ask.{'+'.join(each)}" in self._words]
            for key, other in pairs[:1]:
                figures = edit.values.pop(key)[1], edit.values.pop(other)[1]
                found.setdefault((key, other), {}).setdefault(figures, []).append(edit.place)
                for each in [each for each in edit.values if each.endswith(".rise_m")]:
                    del edit.values[each]
        for (key, other), by_figures in found.items():
            if not self._are_few(by_figures.values()):
                everywhere = [place for each in by_figures.values() for place in each]
                yield self._as_listed(f"ask.{key}+{other}-many", at=self._places.at(everywhere))
                continue
            for (new, with_it), places in by_figures.items():
                at = self._places.at(places)
                yield say(f"ask.{key}+{other}", at=at, new=figure(key, new), other=figure(other, with_it))

    def _figures(self, edits: Sequence[Edit]) -> Iterator[Text]:
        yield from self._declared(edits)
        yield from self._in_one_phrase(edits)
        by_move: dict[tuple[str, str], list[tuple[Place, Any, Any]]] = {}
        for edit in edits:
            for key, (old, new) in [*edit.values.items()]:
                if words_for(key, self._words) and new is not None:
                    by_move.setdefault((key, _way(old, new)), []).append((edit.place, old, new))
                    del edit.values[key]
        # Two keys that move together, such as the sides of a square, are asked for in one phrase.
        together: dict[object, list[str]] = {}
        for (key, way), moves in by_move.items():
            together.setdefault((way, tuple(moves)), []).append(key)
        for (key, way), moves in by_move.items():
            if (keys := together[way, tuple(moves)])[0] == key:
                yield from self._moved(keys, way, moves)

    def _moved(
        self, keys: Sequence[str], way: str, moves: Sequence[tuple[Place, Any, Any]]
    ) -> Iterator[Text]:
        names = [*{name.key: name for each in keys if (name := words_for(each, self._words))}.values()]
        what, key = with_and(names), keys[0]
        by_figures: dict[tuple[Any, Any], list[Place]] = {}
        for place, old, new in moves:
            by_figures.setdefault((old, new), []).append(place)
        # A statement, such as that outlets close one at a time, has no figures for a list.
        if not (self._are_few(by_figures.values()) or moves[0][2] is True):
            at = self._places.at([place for place, _, _ in moves])
            own = f"ask.{key}.{way}-many"
            yield self._as_listed(own if own in self._words else f"ask.{way}-many", what=what, at=at)
            return
        for (old, new), places in by_figures.items():
            params = {"at": self._places.at(places), "new": figure(key, new)}
            if phrase := next(
                (each for each in (f"ask.{key}.{way}", f"ask.{key}") if each in self._words), None
            ):
                yield say(phrase, **params)
            else:
                subject = (
                    what if places[0][0] == "network" else say("ask.what-at", what=what, at=params["at"])
                )
                before = {} if way == "set" else {"old": figure(key, old)}
                yield say(f"ask.{way}", what=subject, new=params["new"], **before)

    def _others(self, edits: Sequence[Edit]) -> Iterator[Text]:
        """A key that has no words is asked for in those of its step. One that is only removed needs none."""
        left = [each for each in edits if any(new is not None for _, new in each.values.values())]
        if len(left) > _MOST_SPELT_OUT or any(each.step.text is None for each in left):
            yield self._as_listed("ask.other-many", at=self._places.at(_places(left)))
            return
        texts = [each.step.text for each in left]
        yield from (say("ask.other", change=text) for at, text in enumerate(texts) if text not in texts[:at])
