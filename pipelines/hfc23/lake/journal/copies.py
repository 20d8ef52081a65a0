"""lake/copies/<sha256>.zst: copies of each version of site.yml and the records, and of figures, seals and entries.

A copy is named by the hash of its bytes. So it is stored only once, and damage can be detected.
"""

import hashlib
from pathlib import Path

import pyarrow as pa

from hfc23.base.files import atomic


def name_of(sha256: str) -> str:
    return f"copies/{sha256}.zst"


def put(lake: Path, data: bytes) -> str:
    sha256 = hashlib.sha256(data).hexdigest()
    if get(lake, sha256) is None:
        with (
            atomic(lake / name_of(sha256), durable=True) as aside,
            pa.CompressedOutputStream(str(aside), "zstd") as packed,
        ):
            packed.write(data)
    return sha256


def get(lake: Path, sha256: str) -> bytes | None:
    """Return a copy's bytes, or None if it is missing or damaged."""
    try:
        with pa.CompressedInputStream(str(lake / name_of(sha256)), "zstd") as packed:
            data = packed.read()
    except OSError as error:
        # Arrow reports a damaged stream with no error number.
        if error.errno and not isinstance(error, FileNotFoundError):
            raise
        return None
    return data if hashlib.sha256(data).hexdigest() == sha256 else None
