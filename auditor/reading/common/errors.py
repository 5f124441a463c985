"""The one exception for input that cannot be used."""

from collections.abc import Iterable
from difflib import get_close_matches

from reports.wording import Wording
from schemas.provenance import Fault, Place
from schemas.text import Text, say


def _file_order(fault: Fault) -> tuple[str, str, int]:
    return (fault.place.file, fault.place.sheet, fault.place.line) if fault.place else ("", "", 0)


class InputError(Exception):
    """A design, pack or option cannot be used. `faults` holds every cause found, in file order."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(faults, key=_file_order))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(Wording("en").fault, self.faults))


def refusal(place: Place | None, key: str, /, **params: object) -> InputError:
    return InputError([Fault(place, say(key, **params))])


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` most likely meant, such as `length_m` for `length` or `Lenght_m`."""
    by_folded = {name.casefold(): name for name in known}
    folded = word.casefold()
    if folded in by_folded and by_folded[folded] != word:
        return by_folded[folded]
    longer = [name for name in by_folded if name.rpartition("_")[0] == folded]
    matches = longer or get_close_matches(folded, by_folded, n=1, cutoff=0.7)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> Text | str:
    match = closest(word, known)
    return say("fault.did-you-mean", name=match) if match else ""
