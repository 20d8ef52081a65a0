"""`hfc23 fetch`: pull what is new from the site's feeds."""

from datetime import datetime
from typing import Annotated

import typer

from hfc23.commands.terminal import EXIT_BAD_INPUT, SiteArgument, complain, print_table, progress_display, say
from hfc23.errors import InputError, Problem


def _day(help_text: str) -> typer.models.OptionInfo:
    return typer.Option(formats=["%Y-%m-%d"], metavar="DAY", help=help_text, show_default=False)


def fetch(
    site: SiteArgument,
    through: Annotated[datetime | None, _day("Pull up to the end of this day. By default, pull up to now.")] = None,
    feed: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Pull only this feed. You can repeat the option.")
    ] = None,
    again_from: Annotated[datetime | None, _day("Pull everything from this day again, to find older edits.")] = None,
) -> None:
    """Pull new readings, records and files from the servers that site.yml lists under `feeds`."""
    from hfc23.feeds.fetch import fetch as fetch_site
    from hfc23.site.folder import open_site

    config = open_site(site).config
    if not config.feeds:
        remedy = "Add `feeds`, as docs/feeds.md describes, or put the files in exports/ yourself."
        raise InputError(Problem("site.yml", "The site has no feeds.", remedy))
    last_day, first_day = (day.date() if day else None for day in (through, again_from))
    with progress_display() as progress:
        outcomes = fetch_site(site, last_day, only=feed or (), again_from=first_day, progress=progress)
    rows = []
    for one in outcomes:
        until = one.pulled_until and f"{one.pulled_until.astimezone(config.zone):%Y-%m-%d %H:%M}"
        unit = "files" if one.kind == "folder" else "rows" if config.feeds[one.name].record else "readings"
        counts = (f"{count:,}" for count in (one.readings, one.changed, one.vanished))
        rows.append([one.name, "failed" if one.error else "done", until, unit, *counts])
    print_table(["Feed", "Result", "Pulled up to", "Items", "New", "Changed", "Vanished"], rows, text_columns=4)
    for one in outcomes:
        for note in one.notes:
            say(f"warning: Feed {one.name}: {note}", err=True)
    if errors := [one.error for one in outcomes if one.error]:
        complain(*errors)
        say("What was pulled is kept. The next fetch continues after it.", err=True)
        raise typer.Exit(EXIT_BAD_INPUT)
    say("", f"Next: hfc23 run {site}")
