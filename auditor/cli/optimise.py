"""`irriaudit optimise`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.check import check_designs
from auditor.cli.config import configured
from auditor.engine.verdict import Exit
from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.jobs.saving import save
from auditor.reading.common.errors import refusal
from auditor.reading.design import read_design
from auditor.study.common.missing_data import NotApplicable, NotChecked, known
from auditor.writing.design_file import design_file
from schemas.settings import Format


def optimise(
    command: typer.Context,
    source: Annotated[Path, typer.Argument(metavar="DESIGN", help="A design with a price list.")],
    target: Annotated[Path, typer.Option("--output", "-o", metavar="NEW", help=".yaml, .json or .xlsx")],
    force: options.Force = False,
    format: Annotated[Format, typer.Option(help="For the audit of NEW.")] = "text",
    pdf: options.Pdf = None,
    html: options.Html = None,
    lang: options.Lang = "en",
    pack: options.PackFile = None,
    plugin: options.Plugins = None,
    strict: options.Strict = False,
    allow_incomplete: options.AllowIncomplete = False,
    config: options.Config = None,
    no_config: options.NoConfig = False,
) -> None:
    """Write the design with its least-cost sizes as a new file, and audit that.

    A size that would break a rule which the design meets is not used. The exit code is the audit's;
    1 if no sizes can meet the limits.
    """
    from auditor.engine.optimising import optimised
    from auditor.writing.design_data import design_data

    with configured(command, lang, config, no_config=no_config) as settings:
        job, (design, root) = Job(settings), read_design(source)
        words = job.words
        job.refuse_as_new_design(target, design, force=force)
        original, place = job.context(design), design.provenance.place_of("network", "network")
        ctx = original.with_margins() or original
        try:
            found = [tree.sizes for tree in ctx.least_costs.values()]
        except (NotChecked, NotApplicable) as gap:
            raise refusal(place, "fault.cannot-optimise", reason=gap.reason) from None
        if obstacles := [sizes.obstacle for sizes in found if sizes.obstacle]:
            tell(f"{words.place(place)}: {words.text(obstacle)}" for obstacle in obstacles)
            raise typer.Exit(Exit.NON_COMPLIANT)
        data, cost, held_back, for_surge = optimised(
            design_data(design, root),
            original,
            partial(job.audit, causes=False, shown=0, designers_word=False),
        )
        if not save(target, design_file(data, target), words):
            raise typer.Exit(Exit.CRASHED)
        before = known(ctx.prices.cost, ctx.network.outwards)
        economy = ctx.network.network.economy
        money = f" {economy.currency}" if economy and economy.currency else ""
        costs = {
            name: "–" if each is None else f"{round(each)}{money}"
            for name, each in (("cost", cost), ("before", before))
        }
        splits, least = (
            len(data["network"]["pipes"]) - len(ctx.network.pipes),
            sum(sizes.cost for sizes in found),
        )
        tell([words("text.optimised", splits=splits, **costs)])
        if for_surge or held_back:
            tell([words("text.held-back", least=round(least))])
        tell([words("text.held-by-surge", pipes=tuple(for_surge))] if for_surge else [])
        tell(
            words("text.held-by", rule=rule, title=words.title(rule), pipes=tuple(pipes))
            for rule, pipes in held_back.items()
        )
        raise typer.Exit(check_designs([target], settings))
