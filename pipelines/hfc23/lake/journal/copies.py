"""lake/copies/<sha256>.zst: each version of site.yml and of a record, each run's figures, each seal, and each entry
of the journal. A copy is named by the hash of its bytes, so it is stored once, and damage shows.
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
    """None if the copy is missing or damaged."""
    try:
        with pa.CompressedInputStream(str(lake / name_of(sha256)), "zstd") as packed:
            data = packed.read()
    except OSError as error:
        # Arrow reports a damaged stream with no error number.
        if error.errno and not isinstance(error, FileNotFoundError):
            raise
        return None
    return data if hashlib.sha256(data).hexdigest() == sha256 else None
