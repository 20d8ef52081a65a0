"""Arguments, exit statuses, tables and progress bars that the commands share. Users' text is never read as markup."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from hfc23.base.progress import Progress

EXIT_BAD_INPUT = 2
EXIT_BLOCKED = 3
EXIT_ALERT = 4

SiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="The site's folder.", show_default=False)]
OutOption = Annotated[Path | None, typer.Option(metavar="DIR", help="The folder of results. Default: SITE/out.")]
ByOption = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="The name to record for who ran this. The default is the system's user name. It is not authenticated.",
    ),
]
MethodologyOption = Annotated[
    str | None, typer.Option(metavar="ID", help="Use this edition instead of the one in site.yml.")
]


def printable(text: str) -> str:
    """Replace control characters, so that text from a file cannot control the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text)


def say(*lines: str, err: bool = False) -> None:
    stream = sys.stderr if err else sys.stdout
    encoding = getattr(stream, "encoding", None) or "utf-8"
    print(printable("\n".join(lines)).encode(encoding, "replace").decode(encoding), file=stream)


def complain(*problems: str) -> None:
    say(*(f"error: {problem.strip()}" for problem in problems), err=True)


def number(value: float | None, decimals: int = 1) -> str:
    return "" if value is None else f"{round(value, decimals) + 0:,.{decimals}f}"


def print_table(
    headers: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1, *, last_is_text: bool = False
) -> None:
    """Print a table with the first `text_columns` aligned left, and the rest aligned right.

    Rich's tables are not used, because they cut figures to fit the terminal's width.
    """
    from rich.cells import cell_len

    cells = [["" if cell is None else str(cell).replace("\n", " ") for cell in row] for row in (headers, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        pads = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        padded = [c + p if n < text_columns else p + c for n, (c, p) in enumerate(zip(row, pads, strict=True))]
        if last_is_text:
            padded[-1] = row[-1]
        say("  ".join(padded).rstrip())


@contextmanager
def progress_display() -> Iterator[Progress]:
    """Show progress as a bar on a terminal, or as one line for each kind of work in a log."""
    if not sys.stderr.isatty():
        told: set[str] = set()

        def log(what: str, done: int, total: int) -> None:
            if what not in told:
                told.add(what)
                say(f"{what}{f' ({total})' if total > 1 else ''}...", err=True)

        yield log
        return

    from rich import progress as bars
    from rich.console import Console

    columns = (bars.SpinnerColumn(), "{task.description}", bars.BarColumn(), bars.TimeElapsedColumn())
    with bars.Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=5) as display:
        task = display.add_task("Starting", total=1)
        yield lambda what, done, total: display.update(task, description=what, completed=done, total=total)
