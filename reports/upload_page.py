"""The page of `irriaudit serve`, and the files in reports/desk/ that it loads."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from reports.pages import inline_script, render_page
from reports.style import Style
from reports.wording import Wording, own_words

_STATIC = Path(__file__).with_name("desk")
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}
_WORDS_OF_THE_PAGE = ("serve.", "desk.", "status.", "verdict.", "kind.", "label.", "legend.", "heading.")


def upload_page(
    words: Wording, style: Style, megabytes: int, limits: Mapping[str, object] | None = None
) -> str:
    limits = {
        "files": 0,
        "depth": 0,
        "unpacked": 0,
        "suffixes": (),
        "packs": (),
        **(limits or {}),
        "megabytes": megabytes,
    }
    keys = [key for key in own_words() if key.startswith(_WORDS_OF_THE_PAGE)]
    both = {each.language: {key: each(key) for key in keys} for each in (Wording("en"), Wording("el"))}
    return render_page(
        "desk.html",
        words,
        style,
        limits=limits,
        setup={"words": both, "limits": limits},
        # The report is shown in a frame, which inherits the page's policy.
        report_script=inline_script("explorer.js"),
    )


@cache
def static_files() -> Mapping[str, tuple[Path, str]]:
    """Return each file and its media type, by its name under `static/`."""
    return {
        path.relative_to(_STATIC).as_posix(): (path, _MEDIA_TYPES.get(path.suffix, "text/plain"))
        for path in _STATIC.rglob("*")
        if path.is_file()
    }
