"""`hfc23 demo` and `hfc23 init`: the two ways to create a site."""

from pathlib import Path
from typing import Annotated

import typer

from hfc23.base.wording import plural
from hfc23.commands.run import run
from hfc23.commands.terminal import progress_display, say
from hfc23.errors import grouped

FolderArgument = Annotated[Path, typer.Argument(metavar="DIR", help="The folder to create.")]


def demo(folder: FolderArgument = Path("demo")) -> None:
    """Create a site for a simulated plant, and run it."""
    from hfc23.demo.site import write_demo

    write_demo(folder)
    say(f"A simulated plant is in {folder}. Its site.yml says what to look for.", err=True)
    run(folder)


def init(
    folder: FolderArgument,
    exports: Annotated[
        Path | None,
        typer.Option("--from", metavar="EXPORTS", help="Copy this file or folder of exports, and draft the tags."),
    ] = None,
    timezone: Annotated[
        str | None, typer.Option(metavar="ZONE", help="The plant's time zone, such as Asia/Shanghai.")
    ] = None,
) -> None:
    """Create a site with a commented site.yml, empty records, and any exports that you already have."""
    from hfc23.onboarding import draft, new_site

    with progress_display() as progress:
        started = new_site.start(folder, exports, timezone, progress)
    for problem in grouped(started.problems):
        say(f"warning: {problem}", err=True)
    config = folder / "site.yml"
    steps = [
        f"Describe the plant in {config}.",
        f"Put the historian's and the laboratory's files in {folder / 'exports'}.",
    ]
    say(f"A new site is in {folder}.")
    if exports:
        waiting = sum(not draft.is_declared(tag) for tag in started.tags)
        unread = len({problem.file for problem in started.problems})
        say(f"Files copied: {started.files:,}. Not read: {unread:,}. Tags found: {len(started.tags):,}.")
        steps = [f"In {config}, name each line's and facility's tags, and confirm what is marked as guessed."]
        steps += [
            f"In site.yml, {plural(waiting, 'tag is', 'tags are')} commented out. Give a unit to each one that you "
            "need."
        ] * bool(waiting)
        if unread:
            steps.append("For each file that was not read, do what its warning says. Then add its tags under `tags`.")
    steps += [
        *["Set `timezone` in site.yml. It is UTC until you do."] * (not timezone),
        f"Enter any stops and transfers in {folder / 'records'}. A claim also needs history and calibrations.",
        f"hfc23 check {folder}",
        f"hfc23 run {folder}",
    ]
    say("Next:", *(f"  {number}. {step}" for number, step in enumerate(steps, 1)))
