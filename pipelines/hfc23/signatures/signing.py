"""Sign a bundle, and check its signatures.

`ssh-keygen -Y verify` reads one signature from a file, so each signer has a file: BUNDLE.sig, BUNDLE.2.sig, and so on.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from hfc23.base.files import atomic
from hfc23.errors import InputError, Problem
from hfc23.signatures import signers, sshsig
from hfc23.signatures.signers import Signer
from hfc23.signatures.sshsig import Signature

_ASK_AGAIN = "Ask the plant for the bundle and its signatures again."


@dataclass(frozen=True)
class Signed:
    file: Path
    fingerprint: str
    # `replaced`: this key had signed an earlier version of the bundle. `existed`: it had already signed this version.
    replaced: bool = False
    existed: bool = False


@dataclass(frozen=True)
class Accepted:
    file: Path
    fingerprint: str
    signers: list[Signer]

    @property
    def names(self) -> str:
        return ", ".join(dict.fromkeys(signer.names for signer in self.signers))


def files_of(bundle: Path) -> dict[int, Path]:
    """Return the signature files beside the bundle, by their number."""
    pattern = re.compile(rf"{re.escape(bundle.name)}(?:\.([2-9]|[1-9]\d+))?\.sig")
    beside = bundle.parent.iterdir() if bundle.parent.is_dir() else ()
    found = {int(match[1] or 1): path for path in beside if (match := pattern.fullmatch(path.name))}
    return dict(sorted(found.items()))


def sign(bundle: Path, key: Ed25519PrivateKey) -> Signed:
    """Add a signature, or replace the same key's. Refuse if another person's signature no longer matches the bundle."""
    new, files = sshsig.sign(bundle, key), files_of(bundle)
    fingerprint = sshsig.fingerprint(new.public_key)
    remedy = "If the bundle was written again on purpose, move this file away, and ask its signer to sign again."
    outdated = signed = None
    for file in files.values():
        signatures = _read(file, "Move it away, and sign again.")
        for signature in signatures:
            is_own = signature.public_key == new.public_key
            if signature.matches(bundle):
                signed = file if is_own else signed
            elif is_own and len(signatures) == 1:
                outdated = file
            else:
                raise InputError(Problem(str(file), _mismatch(bundle), remedy))
    if signed and not outdated:
        return Signed(signed, fingerprint, existed=True)
    file = outdated or _file(bundle, next(number for number in count(1) if number not in files))
    with atomic(file, durable=True) as aside:
        aside.write_bytes(new.armoured().encode())
    return Signed(file, fingerprint, replaced=outdated is not None)


def check(bundle: Path, allowed: Path, required: Sequence[str] = (), at: datetime | None = None) -> list[Accepted]:
    """Check the signatures.

    Raise InputError if one is missing, altered or not allowed, or a `required` one is absent.
    """
    if not bundle.is_file():
        raise InputError(Problem(str(bundle), "There is no such file.", "Name the zip file that `hfc23 seal` wrote."))
    listed, files, at = signers.read(allowed), files_of(bundle), at or datetime.now(UTC)
    accepted, problems = [], []
    first_absent = next(number for number in count(1) if number not in files)
    if first_absent <= max(files, default=1):
        remedy = "Put it beside the bundle, or ask the plant to make it with `hfc23 sign`."
        problems.append(Problem(str(_file(bundle, first_absent)), "This signature is missing.", remedy))
    for file in files.values():
        try:
            for signature in _read(file, _ASK_AGAIN):
                if not signature.matches(bundle):
                    raise InputError(Problem(str(file), _mismatch(bundle), _ASK_AGAIN))
                accepted.append(_accept(file, signature, listed, allowed, at))
        except InputError as error:
            problems += error.problems
    problems += [
        Problem(
            str(bundle), f"It has no good signature by {name}.", f"Check the name in {allowed.name}, or ask for one."
        )
        for name in required
        if not any(signer.is_named(name) for signature in accepted for signer in signature.signers)
    ]
    if problems:
        raise InputError(*problems)
    return accepted


def _accept(file: Path, signature: Signature, listed: list[Signer], allowed: Path, at: datetime) -> Accepted:
    fingerprint = sshsig.fingerprint(signature.public_key)
    lines = [signer for signer in listed if signer.public_key == signature.public_key]
    if allowing := [signer for signer in lines if not signer.objection(at)]:
        return Accepted(file, fingerprint, allowing)
    if not lines:
        cause = f"It was made by the key {fingerprint}, which is not listed in {allowed.name}."
        raise InputError(Problem(str(file), cause, "Ask the plant whose key it is, and list it only if you trust it."))
    remedy = "Correct the line, or ask for another signature. To judge the dates as of an earlier day, give --valid-on."
    raise InputError(
        *(
            Problem(
                str(allowed), f"The key that made {file.name} is listed {signer.objection(at)}.", remedy, signer.row
            )
            for signer in lines
        )
    )


def _file(bundle: Path, number: int) -> Path:
    return bundle.with_name(f"{bundle.name}.sig" if number == 1 else f"{bundle.name}.{number}.sig")


def _read(file: Path, remedy: str) -> list[Signature]:
    try:
        return sshsig.parse(file.read_text(encoding="utf-8-sig", errors="replace"))
    except sshsig.Unusable as error:
        raise InputError(Problem(str(file), str(error), remedy)) from None


def _mismatch(bundle: Path) -> str:
    return f"It does not match {bundle.name}. One of the two has been altered since it was signed."
