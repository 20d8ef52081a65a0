"""`hfc23 demo` and `hfc23 init`: the two ways to a first site."""

from pathlib import Path
from typing import Annotated

import typer

from hfc23.commands.run import run
from hfc23.commands.terminal import say
from hfc23.errors import InputError, Problem

FolderArgument = Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make.")]


def demo(folder: FolderArgument = Path("demo")) -> None:
    """Simulate a plant, and run it."""
    from hfc23.demo.site import write_demo

    write_demo(folder)
    say(f"A simulated plant is in {folder}. Its site.yml says what to look for.", err=True)
    run(folder)


def init(folder: FolderArgument) -> None:
    """Start a site: a commented site.yml, and empty exports and records."""
    from hfc23.base.resources import PACKAGE
    from hfc23.site.records import HEADERS

    config = folder / "site.yml"
    if config.exists() or config.is_symlink():
        raise InputError(Problem(str(config), "There is a site here already.", "Edit it, or name another folder."))
    if folder.is_file():
        raise InputError(Problem(str(folder), "This is a file.", "Name a folder."))
    for name in ("exports/corrections", "records"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    # A record that is there in any form stays the only one.
    kept = {path.stem.casefold() for path in (folder / "records").iterdir()}
    for record in sorted(HEADERS.keys() - kept):
        (folder / "records" / f"{record}.csv").write_text(",".join(HEADERS[record]) + "\n", encoding="utf-8")
    config.write_bytes((PACKAGE / "site" / "template.yml").read_bytes())
    say(
        f"A new site is in {folder}. Next:",
        f"  1. Describe the plant in {config}.",
        f"  2. Fill in {folder / 'records'} with any stops and transfers; a claim also needs history and calibrations.",
        f"  3. Put the historian's and the laboratory's files in {folder / 'exports'}.",
        f"  4. hfc23 run {folder}",
    )
