"""`hfc23 retract`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from hfc23.commands.terminal import ByOption, SiteArgument, say


def retract(
    site: SiteArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The file, by its path within exports/.")],
    reason: Annotated[str, typer.Option(help="The reason, which the verifier will see.")],
    sha256: Annotated[str, typer.Option(help="Withdraw only the version whose hash starts with this.")] = "",
    by: ByOption = None,
) -> None:
    """Withdraw an archived export, so that its readings no longer count. The archive keeps the file and the reason."""
    from hfc23.lake import catalog
    from hfc23.results import runlog
    from hfc23.site.folder import open_site

    opened = open_site(site)
    entries = catalog.load(opened.lake)
    spellings = [
        file.as_posix(),
        file.as_posix().removeprefix("exports/"),
        os.path.relpath(file.resolve(), opened.exports),
    ]
    name = next((name for name in spellings if any(entry.name == name for entry in entries)), spellings[1])
    with catalog.lock_site(opened.lake), runlog.RunLog(opened.lake, f"retract {name}", "ingest", by).recording() as log:
        runlog.require_no_step_back(opened.lake)
        withdrawn = catalog.retract(opened.lake, name, reason, sha256)
        log.reached(catalog.journal(opened.lake))
        log.end("done", reason)
    say(f"Retracted {name} ({', '.join(entry.sha256[:12] for entry in withdrawn)}).")
    hashes = {entry.sha256 for entry in withdrawn}
    for copy in catalog.in_force(catalog.load(opened.lake)):
        if copy.sha256 in hashes:
            say(f"{copy.name} has the same content, and its readings still count.")
    say("Next: `hfc23 run` brings the results up to date.")
