"""`hfc23 seal`, `hfc23 sign` and `hfc23 verify`."""

import getpass
import sys
import tempfile
from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from hfc23.commands.run import print_errors
from hfc23.commands.terminal import (
    EXIT_BLOCKED,
    OutOption,
    SiteArgument,
    number,
    print_table,
    printable,
    progress_display,
    say,
)
from hfc23.errors import InputError, Problem

BundleArgument = Annotated[Path, typer.Argument(metavar="FILE.zip", help="A bundle from `hfc23 seal`.")]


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
        say(f"Bundle: {bundle}", "Next: sign it with `hfc23 sign`, or send the seal's hash by another route.")
    else:
        say("Next: the same command with --bundle FILE.zip writes what the verifier needs.")


def sign(
    bundle: BundleArgument,
    key: Annotated[Path, typer.Option(metavar="FILE", help="Your private Ed25519 key, from ssh-keygen.")],
) -> None:
    """Sign a bundle with an SSH key. A second person can add a signature in the same way."""
    from hfc23.seals import bundle as bundles
    from hfc23.signatures import keys, signing

    with tempfile.TemporaryDirectory() as scratch:
        manifest, sha256 = bundles.unpack(bundle, Path(scratch))
    say(f"{bundle.name} is from {manifest.site}, and was sealed on {manifest.sealed_at[:10]}.", f"Seal: {sha256}")
    signed = signing.sign(bundle, keys.load(key.expanduser(), lambda: _ask_passphrase(key)))
    say(f"{'It was already signed' if signed.existed else 'Signed'} with the key {signed.fingerprint}: {signed.file}")
    if signed.replaced:
        say("This replaces your earlier signature, which did not match the bundle as it is now.")
    say("Next: send the bundle with every .sig file, and your public key by another route.")


def _ask_passphrase(key: Path) -> bytes:
    """No option or environment variable takes it, since those end up in shell histories and logs."""
    if not sys.stdin.isatty():
        return sys.stdin.buffer.readline().rstrip(b"\r\n")
    return getpass.getpass(printable(f"Passphrase for {key}: ")).encode()


def verify(
    bundle: BundleArgument,
    signers: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Check the signatures, with this file of allowed signers.")
    ] = None,
    signed_by: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A signer who must have signed. It can be repeated.")
    ] = None,
    valid_on: Annotated[
        datetime | None,
        typer.Option(formats=["%Y-%m-%d"], metavar="YYYY-MM-DD", help="The keys must be valid on this day, not now."),
    ] = None,
) -> None:
    """Recompute a sealed period from the bundle's originals. Exit 2: a file is altered; 3: a figure differs."""
    from hfc23.seals.verify import verify

    signatures = _check_signatures(bundle, signers, signed_by or [], valid_on)
    with progress_display() as progress:
        result = verify(bundle, progress)
    manifest = result.manifest
    say(f"{manifest.site}: {manifest.monitoring_period}, sealed on {manifest.sealed_at[:10]}", f"Seal: {result.sha256}")
    say(f"All {len(manifest.files) + len(manifest.exports)} files are as they were sealed.")
    say(*signatures, *result.notes, "")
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
    if not signers:
        say("Compare the seal's hash with the one the plant sent.")


def _check_signatures(bundle: Path, signers: Path | None, required: list[str], valid_on: datetime | None) -> list[str]:
    """Gives the lines to print. Raises InputError if a signature is missing, altered or not allowed."""
    from hfc23.signatures import signing

    if signers:
        accepted = signing.check(bundle, signers.expanduser(), required, valid_on.astimezone() if valid_on else None)
        return [f"Signed by {good.names}, with the key {good.fingerprint} ({good.file.name})." for good in accepted]
    if required or valid_on:
        option = "--signed-by" if required else "--valid-on"
        raise InputError(Problem(option, "It needs the list of allowed signers.", "Add --signers FILE."))
    return ["Its signatures were not checked. To check them, add --signers FILE."] if signing.files_of(bundle) else []
