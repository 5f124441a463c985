"""Where `--pdf`, `--html`, `--letter` and `--map` go, and writing them."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from auditor.crashes import is_out_of_memory, release_memory
from auditor.engine.plugins import describe
from auditor.jobs.maps import map_of_result, need_map_name
from auditor.jobs.saving import refuse_overwriting, save
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.files import read_bytes
from reports.attachments import Attachment
from reports.style import Style, image_url, report_time
from reports.wording import Wording
from schemas.provenance import InputFile, Place
from schemas.result import Result
from schemas.settings import Settings
from schemas.text import Text, say

PLACEHOLDER = "{name}"
Page = tuple[str, list[Attachment]]
_Maker = Callable[[Style, bool], Page]
_MOST_CHARACTERS = 20


def load_style(agency: str | None, logo: Path | None, templates: Path | None) -> Style:
    url = image_url(read_bytes(logo)[0]) if logo else None
    if logo and not url:
        raise refusal(Place(str(logo), 1), "fault.not-an-image")
    if templates and not templates.is_dir():
        raise refusal(None, "fault.not-a-folder", name=str(templates))
    try:
        report_time()
    except ValueError:
        raise refusal(None, "fault.source-date") from None
    return Style(agency, url, templates)


def _reason_for(error: BaseException) -> Text | str:
    """Say why a file could not be made."""
    if is_out_of_memory(error):
        release_memory(error)
        return say("error.out-of-memory")
    if isinstance(error, InputError):
        return error.faults[0].cause
    from reports.pdf import ReportError

    return error.cause if isinstance(error, ReportError) else describe(error)


class ReportFiles:
    def __init__(self, settings: Settings, style: Style) -> None:
        paths = {"html": settings.html, "pdf": settings.pdf, "letter": settings.letter, "map": settings.map}
        if settings.map:
            need_map_name(settings.map)
        self._patterns = {kind: path for kind, path in paths.items() if path}
        self._words, self.style = Wording(settings.lang), style
        self._kept = [
            path
            for path in (settings.baseline, settings.logo, settings.waivers, settings.review, settings.pack)
            if path
        ]

    def _targets(self, name: str) -> dict[str, Path]:
        return {kind: Path(str(path).replace(PLACEHOLDER, name)) for kind, path in self._patterns.items()}

    def refuse_clashes(self, names: Mapping[Path, str]) -> None:
        """`names` holds what `{name}` stands for, by design."""
        inputs, taken = {path.resolve() for path in (*names, *self._kept)}, set()
        for name in names.values():
            for target in self._targets(name).values():
                if target.resolve() in inputs:
                    raise refusal(None, "fault.would-overwrite-input", file=str(target))
                if target.resolve() in taken:
                    raise refusal(None, "fault.report-per-design", file=str(target), placeholder=PLACEHOLDER)
                taken.add(target.resolve())

    def refuse_inputs(self, name: str, inputs: Sequence[InputFile]) -> None:
        """The files that an audit read beside the design are known only afterwards."""
        for target in self._targets(name).values():
            refuse_overwriting(target, inputs)

    def write_result(self, name: str, result: Result, messages: list[str]) -> bool:
        def page(style: Style, on_screen: bool) -> Page:
            from reports.html import report_page

            return report_page(result, self._words.language, style, on_screen=on_screen)

        def letter(style: Style, on_screen: bool) -> Page:
            from reports.letter import letter_page

            return letter_page(result, self._words.language, style, on_screen=on_screen), []

        written = self.write(name, page, messages, letter)
        return (
            self._write_map(target, result, messages) and written
            if (target := self._targets(name).get("map"))
            else written
        )

    def _write_map(self, target: Path, result: Result, messages: list[str]) -> bool:
        try:
            content = map_of_result(result, self._words.language, target)
        except Exception as error:
            reason = _reason_for(error)
            messages.append(self._words("error.write", file=str(target), reason=reason))
            return False
        return save(target, content, self._words, messages.extend)

    def write(self, name: str, page: _Maker, messages: list[str], letter: _Maker | None = None) -> bool:
        """Whether all were written. One that fails does not stop the other."""
        written = []
        for kind, target in self._targets(name).items():
            if kind == "map":
                continue
            from reports.pdf import lacking_characters, page_to_pdf

            try:
                on_screen = kind == "html" or (kind == "letter" and target.suffix.lower() == ".html")
                source, attached = (letter if letter and kind == "letter" else page)(self.style, on_screen)
                content = source.encode() if on_screen else page_to_pdf(source, attached)
                if not on_screen and (lacking := lacking_characters(source)):
                    messages.append(
                        self._words(
                            "warning.characters",
                            file=str(target),
                            characters=" ".join(lacking[:_MOST_CHARACTERS]),
                        )
                    )
            except Exception as error:
                reason = _reason_for(error)
                messages.append(self._words("error.write", file=str(target), reason=reason))
                written.append(False)
            else:
                written.append(save(target, content, self._words, messages.extend))
        return all(written)
