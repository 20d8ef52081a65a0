"""`hfc23 overview` and `hfc23 data-docs`: write pages from results that are already published."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from hfc23.base.wording import plural
from hfc23.commands.query import results_folder
from hfc23.commands.terminal import OutOption, SiteArgument, say


class Language(StrEnum):
    en = "en"
    zh = "zh"


def overview(
    sites: Annotated[Path, typer.Argument(metavar="SITES", help="The folder that contains the site folders.")],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where to write the page. Default: SITES/index.html.")
    ] = None,
    language: Annotated[
        Language | None,
        typer.Option(
            help="The page's language. The default is Chinese if all sites use Chinese, and English otherwise."
        ),
    ] = None,
    warehouse: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Where to write the warehouse. Default: SITES/all_sites.duckdb."),
    ] = None,
) -> None:
    """Write one page and one warehouse with the published results of all the sites in a folder."""
    from hfc23 import fleet

    page, rows = fleet.write_overview(sites, out, language and language.value, warehouse)
    for row in rows:
        if row["trouble"]:
            say(f"{row['folder']}: {' '.join(row['detail'].splitlines())}")
    say(f"The overview of {plural(len(rows), 'site')} is {page}.")


def data_docs(site: SiteArgument, out: OutOption = None) -> None:
    """Write Great Expectations' Data Docs for every run's validation results. These pages load scripts from the web."""
    from hfc23.gate.data_docs import write

    page, count = write(results_folder(site, out))
    say(f"The Data Docs of {plural(count, 'validation result')} are {page}.")
