"""`hfc23 check`: list the faults in a site's inputs, and show how the plant was understood."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.base.progress import Progress
from hfc23.base.wording import plural
from hfc23.commands.terminal import EXIT_BAD_INPUT, SiteArgument, complain, print_table, progress_display, say
from hfc23.errors import Problem, grouped

if TYPE_CHECKING:
    from hfc23.onboarding.trial import Checked


def check(
    site: SiteArgument,
    feeds: Annotated[
        bool, typer.Option("--feeds", help="Also connect to each feed, and test its login and its tag names.")
    ] = False,
) -> None:
    """List every fault in site.yml, the records and the exports, and show how the plant was understood.

    This command does not change the site.
    """
    from hfc23.onboarding import outline, trial

    with progress_display() as progress:
        checked = trial.check(site, progress)
        if feeds:
            _test_feeds(site, checked, progress)
    if problems := grouped(checked.problems):
        complain(*map(str, problems))
    for note in checked.notes:
        say(f"note: {note}")
    if plant := checked.plant:
        through = f", through {plant.through}" if plant.through else ""
        say("", f"{checked.config.name}, as it was understood{through}. Times are in {checked.config.timezone}.", "")
        print_table(outline.STREAM_HEADERS, plant.streams, text_columns=4)
        say("")
        print_table(outline.LINE_HEADERS, plant.lines, text_columns=2)
        say("", "A waste rate is usually 1% to 4%. If yours is far from that, check each tag's unit and kind.")
    if count := len(problems):
        say(f"{plural(count, 'fault')}. Fix {'them' if count > 1 else 'it'}, and check again.")
        raise typer.Exit(EXIT_BAD_INPUT)
    say(f"No fault was found. Next: hfc23 run {site}")


def _test_feeds(folder: Path, checked: "Checked", progress: Progress) -> None:
    from hfc23.feeds.fetch import probe
    from hfc23.onboarding.salvage import open_anyway

    salvage = open_anyway(folder)
    if not salvage.is_sound or not salvage.site.config.feeds:
        checked.notes.append(f"No feed was tested, because site.yml has {'none' if salvage.is_sound else 'faults'}.")
        return
    for outcome in probe(salvage.site, progress=progress):
        checked.notes += [f"Feed {outcome.name} answers. {note}" for note in outcome.notes]
        if outcome.error:
            row = salvage.site.document.problem(("feeds", outcome.name), "", "").row
            checked.problems.append(Problem("site.yml", outcome.error, "", row))
