"""`hfc23 explain`: how a period's ER follows from the files."""

import sys
from typing import Annotated

import typer

from hfc23.commands.query import reader_may_leave, results_folder
from hfc23.commands.terminal import OutOption, SiteArgument, say

_PLAIN = str.maketrans({"├": "|", "└": "`", "│": "|", "─": "-", "−": "-", "×": "x", "Σ": "sum of", "ε": "eps"})


def explain(
    site: SiteArgument,
    period: Annotated[
        str, typer.Argument(metavar="PERIOD", help="A monitoring or reporting period.", show_default=False)
    ],
    depth: Annotated[int | None, typer.Option(min=0, metavar="N", help="Show only N levels below the ER.")] = None,
    stream: Annotated[str | None, typer.Option(metavar="NAME", help="Only this stream, such as L1.hfc23.")] = None,
    month: Annotated[str | None, typer.Option(metavar="YYYY-MM", help="Only this month, with each sample.")] = None,
    hour: Annotated[
        str | None, typer.Option(metavar="'YYYY-MM-DD HH:MM'", help="Only this local hour, with each reading.")
    ] = None,
    out: OutOption = None,
) -> None:
    """Show a period's derivation as a tree, from the ER down to source files and rows."""
    from hfc23.explain.claim import derivation
    from hfc23.explain.lake import reading_lake
    from hfc23.explain.sources import scope
    from hfc23.explain.warehouse import Warehouse
    from hfc23.results.warehouse import opened

    with opened(results_folder(site, out)) as db, reading_lake(db):
        warehouse = Warehouse(db)
        text = "\n".join(derivation.lines(warehouse, scope.resolve(warehouse, period, stream, month, hour), depth))
    # Where the output cannot hold a minus sign, a question mark in its place would spoil the equations.
    is_unicode = (getattr(sys.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
    with reader_may_leave():
        say(text if is_unicode else text.translate(_PLAIN))
