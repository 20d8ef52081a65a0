"""`hfc23 overview` and `hfc23 data-docs`: pages that are made on request, from published results."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from hfc23.commands.query import results_folder
from hfc23.commands.terminal import OutOption, SiteArgument, say


class Language(StrEnum):
    en = "en"
    zh = "zh"


def overview(
    sites: Annotated[Path, typer.Argument(metavar="SITES", help="The folder that holds the site folders.")],
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="The page, if not SITES/index.html.")] = None,
    language: Annotated[Language | None, typer.Option(help="If not English, or Chinese where all sites are.")] = None,
) -> None:
    """Write one page with a row for each site in a folder, from the results that they have published."""
    from hfc23 import fleet

    page, rows = fleet.write_overview(sites, out, language and language.value)
    for row in rows:
        if row["trouble"]:
            say(f"{row['folder']}: {' '.join(row['detail'].splitlines())}")
    say(f"The overview of {len(rows)} site(s) is {page}.")


def data_docs(site: SiteArgument, out: OutOption = None) -> None:
    """Write Great Expectations' Data Docs for the validation results of every run. They load scripts from the web."""
    from hfc23.gate.data_docs import write

    page, count = write(results_folder(site, out))
    say(f"The Data Docs of {count} validation result(s) are {page}.")
