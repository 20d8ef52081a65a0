"""`hfc23 audit`."""

from typing import Annotated

import typer

from hfc23.commands.terminal import EXIT_BAD_INPUT, ByOption, OutOption, SiteArgument, progress_display, say


def audit(
    site: SiteArgument,
    repair: Annotated[
        bool, typer.Option("--repair", help="Repair what can be repaired, and then run the site again.")
    ] = False,
    accept_loss: Annotated[
        str | None,
        typer.Option(
            metavar="REASON",
            help="With --repair: continue without the files that cannot be repaired. The journal records the loss.",
        ),
    ] = None,
    out: OutOption = None,
    by: ByOption = None,
) -> None:
    """Check every file of the archive against its hash. The exit status is 0 only if nothing is damaged."""
    from hfc23.books.audit import audit

    with progress_display() as progress:
        found = audit(site, out, progress, repair=repair, accept_loss=accept_loss, by=by)
    say(f"Checked: {', '.join(f'{name} {count:,}' for name, count in found.counts.items())}.", *found.notes)
    for title, faults in (("Repaired:", found.mended), ("Accepted as lost:", found.given_up)):
        if faults:
            say("", title, *(f"  {fault.file}: {fault.cause}" for fault in faults))
    if not found.faults:
        say("", "The archive is intact.")
        return
    for title, can_be_mended in (
        ("Damaged, and can be repaired:", True),
        ("Damaged, and cannot be repaired here:", False),
    ):
        if faults := [fault for fault in found.faults if bool(fault.mend) == can_be_mended]:
            say("", title, *(f"  {fault.file}: {fault.cause} {fault.remedy}" for fault in faults))
    if not repair and any(fault.mend for fault in found.faults):
        say("", "Next: run the same command with --repair.")
    elif any(fault.can_be_given_up and not fault.mend for fault in found.faults):
        say(
            "",
            'Next: restore those files from a backup. If you have no backup, use --repair --accept-loss "REASON" to '
            "continue without them.",
        )
    raise typer.Exit(EXIT_BAD_INPUT)
