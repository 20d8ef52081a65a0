"""The `hfc23` command. Each subcommand imports what it needs when it runs, so that help is instant."""

import errno
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from hfc23 import __version__, memory
from hfc23.base import notices
from hfc23.commands import backfill, explain, overview, planning, query, read, retract, run, seal, start
from hfc23.commands.books import audit, changes
from hfc23.commands.inputs import check, fetch
from hfc23.commands.terminal import EXIT_BAD_INPUT, complain, say
from hfc23.errors import InputError, grouped

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# DuckDB's errors contain the operating system's message, but no error number.
_NO_ROOM_WORDS = ["not enough space on the disk"] if os.name == "nt" else [os.strerror(code) for code in _NO_ROOM]
_NOTHING_BROKEN = "No results are left half replaced."

app = typer.Typer(
    help="Compute a plant's HFC-23 emissions, and its emission reductions under AM0001, from its historian exports.",
    epilog="Exit status: 0 if done; 2 for bad input or usage; 3 if the gate found errors in a period or in the ledger; "
    "4 if `run --alerts` found an alert.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    start.demo,
    start.init,
    check.check,
    fetch.fetch,
    run.run,
    explain.explain,
    query.query,
    read.read,
    backfill.backfill,
    overview.overview,
    overview.data_docs,
    retract.retract,
    planning.estimate,
    planning.compare,
    seal.seal,
    seal.sign,
    seal.verify,
    changes.changes,
    audit.audit,
):
    app.command()(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"hfc23 {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    # A run creates many objects but few reference cycles, so the garbage collector can run less often.
    gc.set_threshold(50_000)
    try:
        # On Windows, the parser would otherwise expand `*` and `%NAME%`, even within a query.
        with (
            notices.sent_to(lambda text: say(f"warning: {text}", err=True)),
            memory.watching_threads(_end_for_lack_of_memory),
        ):
            app(prog_name="hfc23", windows_expand_args=False)
    except InputError as error:
        complain(*map(str, grouped(error.problems)))
        sys.exit(EXIT_BAD_INPUT)
    except Exception as error:
        if str(error) == "Query interrupted":
            # This is how DuckDB reports Ctrl-C.
            sys.exit(128 + signal.SIGINT)
        if cause := memory.shortage(error):
            complain(f"{memory.advice(cause)} {_NOTHING_BROKEN}")
            sys.exit(EXIT_BAD_INPUT)
        if not (remedy := _remedy(error)):
            raise
        # The error may have come after publishing, so we cannot say whether the results are the old or the new ones.
        complain(f"{error}. {remedy}, and run again. {_NOTHING_BROKEN}")
        sys.exit(EXIT_BAD_INPUT)


def _end_for_lack_of_memory(cause: BaseException) -> None:
    """End the process from any thread, without waiting for the others. A run can be killed safely at any point."""
    try:
        os.write(2, f"error: {memory.advice(cause)} {_NOTHING_BROKEN}\n".encode())
    finally:
        os._exit(EXIT_BAD_INPUT)


def _remedy(error: Exception) -> str | None:
    """Return the remedy for an error that the machine or a huge number caused, or None for any other error.

    DuckDB's errors are recognised by name, because importing DuckDB would make `--help` slow.
    """
    if getattr(error, "errno", None) in _NO_ROOM or any(words in str(error) for words in _NO_ROOM_WORDS):
        return "Free some disk space"
    if isinstance(error, PermissionError):
        return "Close the file if another program has it open, check the file's permissions"
    if isinstance(error, OSError) or type(error).__name__ == "IOException":
        return "Check the path, its permissions, and the machine's disk"
    if isinstance(error, UnicodeEncodeError):
        return "Rename the site's folder and its records so that their names are valid UTF-8"
    if type(error).__name__ in ("ConversionException", "OutOfRangeException") and "DECIMAL" in str(error).upper():
        return "A figure is far too large: check the units and factors, give each tag a `max`"
    return None
