"""`hfc23 seal` and `hfc23 verify`."""

from pathlib import Path
from typing import Annotated

import typer

from hfc23.commands.run import print_errors
from hfc23.commands.terminal import EXIT_BLOCKED, OutOption, SiteArgument, number, print_table, progress_display, say
from hfc23.errors import InputError, Problem


def seal(
    site: SiteArgument,
    period: Annotated[str, typer.Argument(metavar="PERIOD", help="A complete monitoring period.")],
    bundle: Annotated[Path | None, typer.Option(metavar="FILE.zip", help="Also write the verifier's bundle.")] = None,
    out: OutOption = None,
) -> None:
    """Freeze a monitoring period, with the hashes of its inputs, configuration and SQL."""
    from hfc23 import sealing
    from hfc23.lake import catalog
    from hfc23.seals import bundle as bundles
    from hfc23.site.editions import editions

    inputs = [(site / name).resolve() for name in ("exports", "records", "lake", "site.yml")]
    if bundle and (bundle.is_dir() or any(map(bundle.resolve().is_relative_to, inputs))):
        raise InputError(Problem("--bundle", f"It cannot go to {bundle}.", "Name a file outside the site's inputs."))
    try:
        with progress_display() as progress:
            made, is_new = sealing.seal(site, period, out, progress)
            if bundle:
                with catalog.turn(site.resolve() / "lake", progress):
                    progress("Writing the bundle", 0, 1)
                    bundles.write(made, site / "lake", bundle)
    except sealing.Blocked as blocked:
        say(f"{period} cannot be sealed. It is blocked by:")
        print_errors([error for error in blocked.outcome.blocking if error["in_claim"]])
        raise typer.Exit(EXIT_BLOCKED) from None
    last = made.manifest.periods[-1]
    state = "is sealed" if is_new else f"was already sealed, on {made.manifest.sealed_at[:10]}"
    say(f"{period} {state}: {number(last.issuable_t, 0)} t CO2e issuable under {last.methodology}.")
    say(*filter(None, [editions()[last.methodology].caveat]), f"Seal: {made.sha256}")
    if bundle:
        say(f"Bundle: {bundle}", "Next: send it to the verifier, and the seal's hash by another route.")
    else:
        say("Next: the same command with --bundle FILE.zip writes what the verifier needs.")


def verify(bundle: Annotated[Path, typer.Argument(metavar="FILE.zip", help="A bundle from `hfc23 seal`.")]) -> None:
    """Recompute a sealed period from the bundle's originals. Exit 2: a file is altered; 3: a figure differs."""
    from hfc23.seals.verify import verify

    with progress_display() as progress:
        result = verify(bundle, progress)
    manifest = result.manifest
    say(f"{manifest.site}: {manifest.monitoring_period}, sealed on {manifest.sealed_at[:10]}", f"Seal: {result.sha256}")
    say(f"All {len(manifest.files) + len(manifest.exports)} files are as they were sealed.", *result.notes, "")
    recomputed = {row["period"]: row for row in result.recomputed}
    print_table(
        ["Period", "From", "To", "Sealed ER", "Recomputed ER", "Sealed issuable", "Recomputed issuable"],
        (
            [
                *(sealed.period, sealed.start_date, sealed.end_date),
                *(number(er, 3) for er in (sealed.er_tco2e, recomputed.get(sealed.period, {}).get("er_tco2e"))),
                *(number(t, 0) for t in (sealed.issuable_t, recomputed.get(sealed.period, {}).get("issuable_t"))),
            ]
            for sealed in manifest.periods
        ),
        text_columns=3,
    )
    if result.newer:
        say("", "Newer findings, by rules that came after the seal:", *(f"  {line}" for line in result.newer))
    if result.differences:
        say("", "NOT VERIFIED:", *(f"  {difference}" for difference in result.differences))
        raise typer.Exit(EXIT_BLOCKED)
    rules = " under the rules of that time" if result.newer else ""
    say("", f"Verified: the originals give the sealed figures{rules}.")
    say("Compare the seal's hash with the one the plant sent.")
