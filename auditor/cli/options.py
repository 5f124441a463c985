"""Options that several commands take."""

from pathlib import Path
from typing import Annotated

from typer import Option

from schemas.text import Language

_RULES = "Repeat it, separate ids with commas, or use a pattern such as 'pipe.*'."

Lang = Annotated[Language, Option("--lang", help="Language of the output.")]
Force = Annotated[bool, Option("--force", help="Write over an existing file.")]
PackFile = Annotated[
    Path | None,
    Option(
        "--pack", metavar="NAME|FILE", help="gr-1977, which is the default; practice; or a file of your own."
    ),
]
Plugins = Annotated[
    list[str] | None, Option("--plugin", metavar="FILE", help="A .py file or module of rules.")
]
WaiverFile = Annotated[
    Path | None, Option("--waivers", metavar="FILE", help="Departures that were accepted.")
]
ReviewFile = Annotated[
    Path | None, Option("--review", metavar="FILE", help="A reviewer's decisions, with their waivers.")
]
Select = Annotated[list[str] | None, Option("--select", metavar="RULE", help=f"Run only this. {_RULES}")]
Ignore = Annotated[list[str] | None, Option("--ignore", metavar="RULE", help="Switch this rule off.")]
Pdf = Annotated[Path | None, Option("--pdf", metavar="FILE", help="Write the report as a PDF.")]
Html = Annotated[Path | None, Option("--html", metavar="FILE", help="Write the report as a web page.")]
Letter = Annotated[
    Path | None, Option("--letter", metavar="FILE", help="Write the letter of remarks: .pdf, .docx or .html.")
]
Agency = Annotated[str | None, Option("--agency", metavar="NAME", help="A name for the report's head.")]
Logo = Annotated[Path | None, Option("--logo", metavar="FILE", help="A logo for it: PNG, JPEG or SVG.")]
Templates = Annotated[Path | None, Option("--templates", metavar="FOLDER", help="Override the report's.")]
Strict = Annotated[
    bool, Option("--strict/--no-strict", help="Count warnings as failures.", show_default=False)
]
AllowIncomplete = Annotated[
    bool, Option("--allow-incomplete", help="Exit with 0 when data is missing but nothing failed.")
]
Verbose = Annotated[
    bool,
    Option(
        "--verbose", "-v", help="Also show every finding with its working, the tables and the assumptions."
    ),
]
Config = Annotated[Path | None, Option("--config", metavar="FILE", help="Take options from this TOML file.")]
NoConfig = Annotated[bool, Option("--no-config", help="Do not read irriaudit.toml.")]
