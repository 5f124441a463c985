"""The page of `irriaudit serve`."""

import json
import re
from collections.abc import Mapping
from pathlib import Path

from reports.pages import inline_script, render_page
from reports.style import Style
from reports.wording import Wording

_TEMPLATES = Path(__file__).with_name("templates")


def upload_page(
    words: Wording, style: Style, megabytes: int, limits: Mapping[str, object] | None = None
) -> str:
    limits = {"files": 0, "depth": 0, "unpacked": 0, "suffixes": (), **(limits or {}), "megabytes": megabytes}
    sources = "".join(
        (_TEMPLATES / name).read_text(encoding="utf-8") for name in ("upload.html", "upload.js")
    )
    keys = sorted(set(re.findall(r'"(serve\.[a-z-]+)"', sources)))
    # The page holds both languages, since loading another would lose the files.
    wordings = (Wording("en"), Wording("el"))
    both = {each.language: {key: each(key, **limits) for key in keys} for each in wordings}
    return render_page(
        "upload.html",
        words,
        style,
        on_screen=True,
        megabytes=megabytes,
        own=both[words.language],
        setup=json.dumps({"words": both, **limits}),
        script=inline_script("upload.js"),
        # The report is shown in a frame, which inherits the page's policy.
        report_script=inline_script("explorer.js"),
    )
