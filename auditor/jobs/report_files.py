"""Where `--pdf`, `--html`, `--letter` and `--map` go, and writing them."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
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
_FileMaker = Callable[[Path], bytes]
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
            for path in (
                settings.baseline,
                settings.logo,
                settings.waivers,
                settings.review,
                settings.pack,
                style.paper,
            )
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

        def letter(target: Path) -> bytes:
            from reports.letter import letter_page

            language = self._words.language
            if target.suffix.lower() == ".docx":
                from reports.word.letter import word_letter

                return word_letter(result, language, self.style, warn=messages.append)
            on_screen = target.suffix.lower() == ".html"
            source = letter_page(result, language, self.style, on_screen=on_screen)
            return source.encode() if on_screen else self._pdf((source, []), target, messages)

        makers = self._makers_of(page, messages)
        makers |= {"letter": letter, "map": partial(map_of_result, result, self._words.language)}
        return self._write_all(name, makers, messages)

    def write(self, name: str, page: _Maker, messages: list[str]) -> bool:
        """Write a page as HTML and as a PDF, where they are asked for."""
        return self._write_all(name, self._makers_of(page, messages), messages)

    def _makers_of(self, page: _Maker, messages: list[str]) -> dict[str, _FileMaker]:
        return {
            "html": lambda _: page(self.style, True)[0].encode(),
            "pdf": lambda target: self._pdf(page(self.style, False), target, messages),
        }

    def _pdf(self, page: Page, target: Path, messages: list[str]) -> bytes:
        from reports.pdf import lacking_characters, page_to_pdf

        content = page_to_pdf(*page)
        if lacking := " ".join(lacking_characters(page[0])[:_MOST_CHARACTERS]):
            messages.append(self._words("warning.characters", file=str(target), characters=lacking))
        return content

    def _write_all(self, name: str, makers: Mapping[str, _FileMaker], messages: list[str]) -> bool:
        """Return whether all were written. One that fails does not stop the others."""
        written = []
        for kind, target in self._targets(name).items():
            if kind not in makers:
                continue
            try:
                content = makers[kind](target)
            except Exception as error:
                reason = _reason_for(error)
                messages.append(self._words("error.write", file=str(target), reason=reason))
                written.append(False)
            else:
                written.append(save(target, content, self._words, messages.extend))
        return all(written)
