"""`hfc23 seal`, `hfc23 sign` and `hfc23 verify`."""

import getpass
import sys
import tempfile
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.commands.run import print_errors
from hfc23.commands.terminal import (
    EXIT_BLOCKED,
    ByOption,
    OutOption,
    SiteArgument,
    number,
    print_table,
    printable,
    progress_display,
    say,
)
from hfc23.errors import InputError, Problem

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.seals.manifests import LedgerManifest, Manifest
    from hfc23.seals.store import AnySeal

_LEDGER_FIGURES = ("hcfc22_t", "generated_t", "destroyed_t", "emitted_t", "emitted_low_t", "emitted_high_t")
BundleArgument = Annotated[Path, typer.Argument(metavar="FILE.zip", help="A bundle from `hfc23 seal`.")]


def seal(
    site: SiteArgument,
    period: Annotated[
        str,
        typer.Argument(metavar="PERIOD", help="A monitoring period, or a year or month of the ledger: 2025, 2025-03."),
    ],
    bundle: Annotated[Path | None, typer.Option(metavar="FILE.zip", help="Also write the verifier's bundle.")] = None,
    out: OutOption = None,
    reason: Annotated[
        str, typer.Option(help="The reason. It is required when you seal a year or month of the ledger again.")
    ] = "",
    ledger: Annotated[
        bool, typer.Option("--ledger", help="Seal the ledger, even if the claim has a period of this name.")
    ] = False,
    version: Annotated[
        int | None,
        typer.Option(metavar="N", help="Use this existing version of the ledger's seal, and seal nothing new."),
    ] = None,
    by: ByOption = None,
) -> None:
    """Freeze a period's figures and reports for filing, with the hashes of its inputs, configuration and SQL."""
    from hfc23 import sealing
    from hfc23.lake import catalog
    from hfc23.seals import bundle as bundles

    inputs = [(site / name).resolve() for name in ("exports", "records", "expectations", "lake", "site.yml")]
    if bundle and (bundle.is_dir() or any(map(bundle.resolve().is_relative_to, inputs))):
        raise InputError(
            Problem("--bundle", f"The bundle cannot be written to {bundle}.", "Name a file outside the site's inputs.")
        )
    made: AnySeal
    try:
        with progress_display() as progress:
            if version is not None:
                made, is_new = sealing.ledger_version(site, period, version), False
            elif ledger or sealing.is_of_the_ledger(site, period):
                made, is_new = sealing.seal_ledger(site, period, out, progress, by, reason)
            else:
                made, is_new = sealing.seal(site, period, out, progress, by, reason)
            if bundle:
                with catalog.lock_site(site.resolve() / "lake", progress):
                    progress("Writing the bundle", 0, 1)
                    bundles.write(made, site / "lake", bundle)
    except sealing.Blocked as blocked:
        say(f"{period} cannot be sealed. It is blocked by:")
        print_errors(blocked.errors, site)
        raise typer.Exit(EXIT_BLOCKED) from None
    _print_seal(made, "is sealed" if is_new else f"was already sealed, on {made.manifest.sealed_at[:10]}")
    if bundle:
        say(
            f"Bundle: {bundle}",
            "Next: sign the bundle with `hfc23 sign`, or send the seal's hash separately from the bundle.",
        )
    else:
        say("Next: to write the verifier's bundle, run the same command with --bundle FILE.zip.")


def _print_seal(made: "AnySeal", state: str) -> None:
    from hfc23.seals.figures import own_row
    from hfc23.seals.manifests import Manifest
    from hfc23.site.editions import editions

    manifest = made.manifest
    if isinstance(manifest, Manifest):
        last = manifest.periods[-1]
        say(f"{manifest.name} {state}: {number(last.issuable_t, 0)} t CO2e issuable under {last.methodology}.")
        say(*filter(None, [editions()[last.methodology].caveat]), f"Seal: {made.sha256}")
        return
    own = own_row(manifest.figures)
    emitted, low, high = (_tonnes(own.get(key)) for key in ("emitted_t", "emitted_low_t", "emitted_high_t"))
    say(f"The ledger's {manifest.name} {state}, as version {manifest.version}: {emitted} t emitted ({low} to {high}).")
    _print_replaced(manifest)
    say(f"Seal: {made.sha256}")


def _print_replaced(manifest: "LedgerManifest") -> None:
    if earlier := manifest.replaces:
        emitted = _tonnes(earlier.figures.get("emitted_t"))
        say(f"It replaces version {manifest.version - 1} of {earlier.sealed_at[:10]}, which had {emitted} t.")
        say(f"That version is kept, with the seal {earlier.sha256}.")
    if manifest.reason:
        say(f"Reason: {manifest.reason}")


def _tonnes(value: object) -> str:
    return number(value, 3) if isinstance(value, int | float) else "unknown"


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
    say("Next: send the bundle with every .sig file. Send your public key separately.")


def _ask_passphrase(key: Path) -> bytes:
    """Ask for the key's passphrase. An option or environment variable would leave it in shell histories and logs."""
    if not sys.stdin.isatty():
        return sys.stdin.buffer.readline().rstrip(b"\r\n")
    return getpass.getpass(printable(f"Passphrase for {key}: ")).encode()


def verify(
    bundle: BundleArgument,
    signers: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Check the signatures against this file of allowed signers.")
    ] = None,
    signed_by: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A signer who must have signed. It can be repeated.")
    ] = None,
    valid_on: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d"],
            metavar="YYYY-MM-DD",
            help="Check that the keys were valid on this day instead of today.",
        ),
    ] = None,
    reports: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write the recomputed report and workbook to this folder.")
    ] = None,
) -> None:
    """Recompute a sealed period from the original files in its bundle.

    The exit status is 2 if a file was altered, and 3 if a figure differs.
    """
    from hfc23.books.verify import verify
    from hfc23.seals.manifests import Manifest

    signatures = _check_signatures(bundle, signers, signed_by or [], valid_on)
    with progress_display() as progress:
        result = verify(bundle, progress, reports)
    manifest = result.manifest
    name = (
        manifest.name if isinstance(manifest, Manifest) else f"the ledger's {manifest.name}, version {manifest.version}"
    )
    who = f" by {manifest.sealed_by} (a name that is recorded, not authenticated)" if manifest.sealed_by else ""
    say(f"{manifest.site}: {name}, sealed on {manifest.sealed_at[:10]}{who}", f"Seal: {result.sha256}")
    if not isinstance(manifest, Manifest):
        _print_replaced(manifest)
    say(f"All {len(manifest.files) + len(manifest.exports)} files are as they were sealed.")
    say(*signatures, *result.notes, "")
    if isinstance(manifest, Manifest):
        _print_periods(manifest, result.recomputed)
    else:
        _print_span(manifest, result.recomputed)
    if result.newer:
        say(
            "",
            "Newer findings, from rules that were added after the seal was made:",
            *(f"  {line}" for line in result.newer),
        )
    if result.differences:
        say("", "NOT VERIFIED:", *(f"  {difference}" for difference in result.differences))
        raise typer.Exit(EXIT_BLOCKED)
    rules = " under the rules of that time" if result.newer else ""
    say("", f"Verified: the originals give the sealed figures{rules}.")
    if not signers:
        say("Compare the seal's hash with the one the plant sent.")


def _print_periods(manifest: "Manifest", rows: list["Row"]) -> None:
    recomputed = {row["period"]: row for row in rows}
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


def _print_span(manifest: "LedgerManifest", rows: list["Row"]) -> None:
    from hfc23.seals.figures import own_row

    sides = own_row(manifest.figures), rows[0] if rows else {}
    lines = ([column, *(_tonnes(side.get(column)) for side in sides)] for column in _LEDGER_FIGURES)
    print_table(["Figure", "Sealed", "Recomputed"], lines)


def _check_signatures(bundle: Path, signers: Path | None, required: list[str], valid_on: datetime | None) -> list[str]:
    """Check the signatures, and return the lines to print.

    Raise InputError if a signature is missing, altered or not allowed.
    """
    from hfc23.signatures import signing

    if signers:
        accepted = signing.check(bundle, signers.expanduser(), required, valid_on.astimezone() if valid_on else None)
        return [f"Signed by {good.names}, with the key {good.fingerprint} ({good.file.name})." for good in accepted]
    if required or valid_on:
        option = "--signed-by" if required else "--valid-on"
        raise InputError(Problem(option, "It needs the list of allowed signers.", "Add --signers FILE."))
    return ["Its signatures were not checked. To check them, add --signers FILE."] if signing.files_of(bundle) else []
