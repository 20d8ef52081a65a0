"""A seal as one zip file. It contains the seal's files and every original export, as plain files."""

import hashlib
import os
import re
import shutil
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from hfc23.base.files import atomic, folder_name
from hfc23.errors import InputError, Problem
from hfc23.lake import catalog, originals
from hfc23.lake.catalog import Entry
from hfc23.lake.journal import declared
from hfc23.seals import store
from hfc23.seals.manifests import LedgerManifest, Manifest, Sealed
from hfc23.seals.store import AnySeal

_LARGEST_OTHER_FILE = 2**31
_LARGEST_MANIFEST = 2**26
ASK_AGAIN = "Ask the plant for the bundle again."
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, UnicodeDecodeError)


def member_of(entry: Entry) -> str:
    name = PurePosixPath(entry.name)
    suffix = re.sub(r"[^.a-zA-Z0-9]", "", name.suffix)
    return f"originals/{entry.version:04}-{entry.sha256[:12]}/{folder_name(name.stem)}{suffix}"


def write(seal: AnySeal, lake: Path, path: Path) -> None:
    """Write a seal's bundle. The bytes are the same every time, so a signature stays valid."""
    with atomic(path, durable=True) as aside, zipfile.ZipFile(aside, "w") as bundle:
        for name in seal.names:
            _add(bundle, seal.checked(name) if name in seal.manifest.files else seal.folder / name, name)
        for entry in seal.manifest.exports:
            with originals.restored(lake, entry) as original:
                _add(bundle, original, member_of(entry))


def _add(bundle: zipfile.ZipFile, source: Path, name: str) -> None:
    member = store.member_named(name)
    member.compress_type, member.file_size = zipfile.ZIP_DEFLATED, source.stat().st_size
    # The fastest level. Python 3.13 is the first to give this attribute a public name.
    member._compresslevel = 1  # type: ignore[attr-defined]
    with source.open("rb") as file, bundle.open(member, "w") as packed:
        shutil.copyfileobj(file, packed)


def read(path: Path, name: str) -> bytes:
    """Read one file of a bundle that `unpack` has checked."""
    with zipfile.ZipFile(path) as bundle:
        return bundle.read(name)


def unpack(path: Path, site: Path) -> tuple[Manifest | LedgerManifest, str]:
    """Check every file against the seal, and create a site from the inputs. Return the manifest and its hash.

    Only data is extracted, under names that are chosen here. The bundle's SQL is for people to read, and is never run.
    """
    if not path.is_file():
        raise InputError(Problem(str(path), "There is no such file.", "Name the zip file that `hfc23 seal` wrote."))
    try:
        with zipfile.ZipFile(path) as bundle:
            manifest, sha256 = _check(bundle, path.name, site)
            _make_site(bundle, manifest, site)
    except _DAMAGE as error:
        raise InputError(Problem(path.name, f"It is not a complete zip file ({error}).", ASK_AGAIN)) from None
    return manifest, sha256


def _check(bundle: zipfile.ZipFile, label: str, site: Path) -> tuple[Manifest | LedgerManifest, str]:
    members = [member for member in bundle.infolist() if not member.is_dir()]
    sizes = {member.filename: member.file_size for member in members}
    if any(not 0 < sizes.get(name, 0) < _LARGEST_MANIFEST for name in (store.MANIFEST, store.CHECKSUM)):
        raise InputError(Problem(label, f"It has no {store.MANIFEST} or {store.CHECKSUM}.", ASK_AGAIN))
    data = bundle.read(store.MANIFEST)
    manifest, sha256 = store.parse(data, f"{label}: {store.MANIFEST}", ASK_AGAIN), hashlib.sha256(data).hexdigest()
    if sum(sizes.values()) > shutil.disk_usage(site).free:
        raise InputError(Problem(label, "It is too large to unpack here.", "Set TMPDIR to a folder with more room."))

    faults = {} if bundle.read(store.CHECKSUM)[:64] == sha256.encode() else {store.MANIFEST: "has been altered"}
    wanted = {name: (sha, _LARGEST_OTHER_FILE) for name, sha in manifest.files.items()}
    wanted |= {member_of(entry): (entry.sha256, entry.size_bytes) for entry in manifest.exports}
    faults |= {name: "is missing" for name in ("site.yml", *store.REPORTS) if name not in wanted}
    for name, (sha, largest) in wanted.items():
        if name not in sizes:
            faults[name] = "is missing"
        elif sizes[name] > largest or _sha256(bundle, name) != sha:
            faults[name] = "has been altered"
    faults |= dict.fromkeys(
        sorted(sizes.keys() - wanted.keys() - {store.MANIFEST, store.CHECKSUM}), "is not in the seal"
    )
    faults |= {m.filename: "is in the bundle twice" for m in members if bundle.getinfo(m.filename) is not m}
    if faults:
        raise InputError(*(Problem(label, f"{name} {fault}.", ASK_AGAIN) for name, fault in faults.items()))
    return manifest, sha256


def _sha256(bundle: zipfile.ZipFile, name: str) -> str | None:
    try:
        with bundle.open(name) as member:
            return hashlib.file_digest(member, "sha256").hexdigest()  # type: ignore[call-overload]
    except _DAMAGE:
        return None


def _is_safe(name: str) -> bool:
    """Return whether a path names one of a site's own files, and cannot lead outside the site."""
    parts, odd = name.split("/"), "\x00" if os.name == "posix" else "\x00\\:"
    is_input = name == "site.yml" or (parts[0] in declared.FOLDERS and len(parts) > 1)
    return is_input and all(part.strip(". ") and not set(part) & set(odd) for part in parts)


def _make_site(bundle: zipfile.ZipFile, manifest: Sealed, site: Path) -> None:
    for name, place in manifest.inputs.items():
        if not _is_safe(name):
            raise InputError(Problem(place, "A file of this name cannot be unpacked here.", ASK_AGAIN))
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        with bundle.open(place) as member, (site / name).open("wb") as file:
            shutil.copyfileobj(member, file)
    catalog.save(site / "lake", manifest.entries)
    for entry in manifest.exports:
        # Its hash has just been matched, so it is hex and safe as a name.
        with bundle.open(member_of(entry)) as member:
            originals.store(site / "lake", entry.sha256, member)
