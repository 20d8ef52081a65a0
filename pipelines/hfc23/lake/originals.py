"""lake/originals/<sha256>.zst: one copy of each export's bytes. `zstd -d` unpacks it."""

import hashlib
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import pyarrow as pa

from hfc23.base.files import PARTIAL, atomic, file_sha256
from hfc23.errors import InputError, Problem
from hfc23.lake.catalog import Entry

_CHUNK = 1 << 18


def path_of(lake: Path, sha256: str) -> Path:
    return lake / "originals" / f"{sha256}.zst"


def store(lake: Path, sha256: str, source: IO[bytes]) -> None:
    with atomic(path_of(lake, sha256), durable=True) as aside, pa.CompressedOutputStream(str(aside), "zstd") as packed:
        shutil.copyfileobj(source, packed, _CHUNK)


def is_sound(lake: Path, sha256: str) -> bool:
    """Return whether the original exists, and its unpacked bytes match its hash."""
    found = hashlib.sha256()
    try:
        with pa.CompressedInputStream(str(path_of(lake, sha256)), "zstd") as packed:
            while chunk := packed.read(_CHUNK):
                found.update(chunk)
    except OSError as error:
        if not _is_damage(error):
            raise
        return False
    return found.hexdigest() == sha256


def _is_damage(error: OSError) -> bool:
    """Distinguish damage from a full disk: Arrow reports a damaged stream with no error number."""
    return not error.errno or isinstance(error, FileNotFoundError)


def lost(entry: Entry) -> Problem:
    cause = f"The archived original of {entry.name} is missing or damaged."
    remedy = "Put the file back in exports/, or restore the original from the backup of lake/."
    return Problem(f"lake/originals/{entry.sha256}.zst", cause, remedy)


@contextmanager
def restored(lake: Path, entry: Entry) -> Iterator[Path]:
    """Unpack an original into a temporary file, and check it against its hash."""
    with tempfile.TemporaryDirectory(suffix=PARTIAL, prefix=".", dir=lake) as folder:
        plain = Path(folder, "original")
        try:
            with pa.CompressedInputStream(str(path_of(lake, entry.sha256)), "zstd") as packed, plain.open("wb") as out:
                shutil.copyfileobj(packed, out, _CHUNK)
        except OSError as error:
            if not _is_damage(error):
                raise
            raise InputError(lost(entry)) from None
        if file_sha256(plain) != entry.sha256:
            raise InputError(lost(entry))
        yield plain
