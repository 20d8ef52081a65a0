"""`hfc23 explain`: trace a period's ER, or a month or year of the ledger, back to the source files."""

import re
import sys
from typing import Annotated

import typer

from hfc23.commands.query import reader_may_leave, results_folder
from hfc23.commands.terminal import OutOption, SiteArgument, say

_PLAIN = str.maketrans({"├": "|", "└": "`", "│": "|", "─": "-", "−": "-", "×": "x", "Σ": "sum of", "ε": "eps"})


def explain(
    site: SiteArgument,
    period: Annotated[
        str,
        typer.Argument(
            metavar="PERIOD",
            help="A period of the claim, or a month (2003-07) or year of the ledger.",
            show_default=False,
        ),
    ],
    depth: Annotated[int | None, typer.Option(min=0, metavar="N", help="Show only N levels of each tree.")] = None,
    stream: Annotated[str | None, typer.Option(metavar="NAME", help="Show only this stream, such as L1.hfc23.")] = None,
    month: Annotated[
        str | None, typer.Option(metavar="YYYY-MM", help="Show only this month, with each sample.")
    ] = None,
    hour: Annotated[
        str | None, typer.Option(metavar="'YYYY-MM-DD HH:MM'", help="Show only this local hour, with each reading.")
    ] = None,
    out: OutOption = None,
    ledger: Annotated[
        bool, typer.Option("--ledger", help="Explain the ledger, even if the claim has a period of this name.")
    ] = False,
) -> None:
    """Show how a period's ER, or the ledger's emissions, were calculated, down to the source files and rows."""
    from hfc23.explain.claim import derivation
    from hfc23.explain.lake import reading_lake
    from hfc23.explain.ledger_span import balance
    from hfc23.explain.sources import scope
    from hfc23.explain.warehouse import Warehouse
    from hfc23.results.warehouse import opened

    with opened(results_folder(site, out)) as db, reading_lake(db, site):
        warehouse, asked = Warehouse(db), (period, stream, month, hour)
        is_span = re.fullmatch(r"\d{4}(-\d\d)?", period) or not warehouse.site["methodology"]
        if ledger or (is_span and not scope.is_period(warehouse, period)):
            lines = balance.lines(warehouse, scope.resolve_ledger(warehouse, *asked), depth)
        else:
            lines = derivation.lines(warehouse, scope.resolve(warehouse, *asked), depth)
            if warehouse.all("ledger_spans", span=period):
                say(f"This is the claim's period {period}. For the ledger's {period}, add --ledger.", err=True)
        text = "\n".join(lines)
    # If the terminal has no Unicode, use ASCII symbols. Otherwise each minus sign would print as a question mark.
    is_unicode = (getattr(sys.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
    with reader_may_leave():
        say(text if is_unicode else text.translate(_PLAIN))
