"""`hfc23 check`: every fault of a site's inputs, and the plant as it was understood."""

import typer

from hfc23.commands.terminal import EXIT_BAD_INPUT, SiteArgument, complain, print_table, progress_display, say
from hfc23.errors import grouped


def check(site: SiteArgument) -> None:
    """List every fault of site.yml, the records and the exports, and show the plant as understood. Writes nothing."""
    from hfc23.onboarding import outline, trial

    with progress_display() as progress:
        checked = trial.check(site, progress)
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
        say("", "A waste rate far from 1% to 4% points to a wrong unit or kind of tag.")
    if count := len(problems):
        say(f"{count} fault{'s' * (count > 1)}. Mend {'them' if count > 1 else 'it'}, and check again.")
        raise typer.Exit(EXIT_BAD_INPUT)
    say(f"No fault was found. Next: hfc23 run {site}")
