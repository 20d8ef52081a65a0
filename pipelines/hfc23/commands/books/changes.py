"""`hfc23 changes`."""

from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.base.wording import plural
from hfc23.commands.terminal import (
    SiteArgument,
    print_table,
    progress_display,
    say,
)

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.books.changes import Changes, Moved

_MOST_EDITS = 20
# Without --all, these figures are shown for a year. For a month that is not sealed, only the first one is shown.
_MAIN = ("emitted_t", "emitted_to_file_t", "emitted_tco2e", "hcfc22_t", "generated_t", "destroyed_t")


def changes(
    site: SiteArgument,
    since: Annotated[
        str | None,
        typer.Option(
            metavar="SEAL|RUN|DATE",
            help="Compare with this seal (2025 or MP1), run id or date (2026-03-01). The default is the last seal, or "
            "the previous run if there is no seal.",
        ),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Show every figure and edit, not only the main ones.")] = False,
) -> None:
    """Show which figures have changed, by how much, and which input file caused each change."""
    from hfc23.books.changes import changes

    with progress_display() as progress:
        found = changes(site, since, progress)
    say(f"Since {found.since}:", "")
    shown = found.moved if every else _main_figures(found)
    if shown:
        _print_moved(shown)
        if hidden := len(found.moved) - len(shown):
            say(f"{plural(hidden, 'more figure has', 'more figures have')} changed. Add --all to see everything.")
    else:
        say("No figure has changed.")
    if found.new_spans:
        say(f"New since then: {', '.join(found.new_spans)}.")
    causes = " ".join(name for moved in found.moved for name in moved.parts)
    if idle := [name for name in found.inputs if name not in causes and " more" not in causes]:
        say(f"These inputs changed, but had no effect on earlier figures: {', '.join(idle)}.")
    _print_edits(found.edits, len(found.edits) if every else _MOST_EDITS)
    if found.is_pending:
        say("", "This includes changes that no run has seen yet. `hfc23 run` publishes them.")


def _main_figures(found: "Changes") -> list["Moved"]:
    """Return the main figures that have changed. If none of them has, return all the figures that have changed."""

    def is_main(moved: "Moved") -> bool:
        column, is_month = moved.move.column, moved.account == "ledger" and "-" in moved.span
        wanted = _MAIN[:1] if is_month and moved.span not in found.sealed_spans else _MAIN
        is_verdict = column.endswith("status") and not is_month
        return moved.account == "claim" or is_verdict or (moved.move.is_own and column in wanted)

    return [moved for moved in found.moved if is_main(moved)] or found.moved


def _print_moved(found: list["Moved"]) -> None:
    """Print the years, then the months, then the claim. A figure with several causes gets a row for each cause."""
    rows = []
    for moved in sorted(found, key=lambda one: (one.account == "claim", one.account == "ledger" and "-" in one.span)):
        move = moved.move
        name = move.column if move.is_own else f"{move.table}.{move.column}{f' ({move.item})' if move.item else ''}"
        are_numbers = all(type(value) in (int, float) for value in (move.old, move.new))
        change = _figure(move.new - move.old, move.column, "+") if are_numbers else ""  # type: ignore[operator]
        rows.append([moved.span, name, _figure(move.old, move.column), _figure(move.new, move.column), change])
        if len(moved.parts) == 1:
            rows[-1] += list(moved.parts)
        else:
            rows[-1].append("")
            for cause, part in moved.parts.items():
                rows.append(["", "", "", "", "" if part is None else _figure(part, move.column, "+"), cause])
    print_table(["Period", "Figure", "Then", "Now", "Change", "Caused by"], rows, text_columns=2, last_is_text=True)


def _figure(value: object, column: str, sign: str = "") -> str:
    if type(value) not in (int, float):
        return "none" if value is None else str(value)
    places = 0 if isinstance(value, int) else 3 if column.endswith(("_t", "_tco2e")) else 6
    return f"{value:{sign}z,.{places}f}"


def _print_edits(edits: list["Row"], most: int) -> None:
    if edits:
        say("", "Edits, each with the user who ran hfc23 after it (names are recorded, not authenticated):")
    for edit in edits[:most]:
        old, new = edit["old"], edit["new"]
        what = f"added {new}" if old is None else f"removed {old}" if new is None else f"{old} -> {new}"
        who = f"{edit['run_by']}, {edit['changed_at'][:10]}" if edit["run_by"] else "not run yet"
        say(f"  {edit['file']}, {edit['place']}: {what} ({who})")
    if edits[most:]:
        say(f"  ... and {len(edits) - most} more. To see them, add --all or query the table input_changes.")
