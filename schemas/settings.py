"""The options of `irriaudit check` and `serve`, as the command line and irriaudit.toml give them."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from schemas.base import OneOrMore, Strict
from schemas.text import Language

Format = Literal["text", "json", "sarif", "junit", "github"]
Names = Annotated[tuple[str, ...], OneOrMore]


class Settings(Strict):
    format: Format = "text"
    lang: Language = "en"
    verbose: bool = False
    strict: bool = False
    jobs: Annotated[int, Field(ge=1, le=60)] | None = None
    pdf: Path | None = None
    html: Path | None = None
    letter: Path | None = None
    map: Path | None = None
    agency: str | None = None
    logo: Path | None = None
    templates: Path | None = None
    select: Names = ()
    ignore: Names = ()
    exclude: Names = ()
    pack: Path | None = None
    plugin: Names = ()
    waivers: Path | None = None
    review: Path | None = None
    baseline: Path | None = None
    allow_incomplete: bool = False
    public_url: str | None = None

    def within(self, folder: Path) -> "Settings":
        """With each relative path, a plugin's too, taken from that folder."""
        paths = {name: folder / value for name, value in self if isinstance(value, Path)}
        if self.pack and str(self.pack) == self.pack.stem and not paths["pack"].is_file():
            del paths["pack"]  # the name of an installed pack
        plugins = tuple(str(folder / name) if name.endswith(".py") else name for name in self.plugin)
        return self.model_copy(update={**paths, "plugin": plugins})
