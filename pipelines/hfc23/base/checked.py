"""Check files that a run can rebuild. A damaged one must count as missing, and must never be used."""

import hashlib
import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from hfc23.base.files import atomic, file_sha256

_OPENING, _MIDDLE = b'{"sha256": "', b'", "content": '
_CONTENT_STARTS = len(_OPENING) + 64 + len(_MIDDLE)


def wrap(content: bytes) -> bytes:
    """Wrap JSON in more JSON, together with the hash of its exact bytes."""
    return _OPENING + hashlib.sha256(content).hexdigest().encode() + _MIDDLE + content + b"}"


def unwrap(data: bytes) -> bytes | None:
    """Return what `wrap` was given, or None if any byte has changed."""
    content = data[_CONTENT_STARTS:-1]
    return content if wrap(content) == data else None


def write(path: Path, value: dict[str, Any]) -> None:
    with atomic(path) as aside:
        aside.write_bytes(wrap(json.dumps(value, default=str).encode()))


def read(path: Path) -> dict[str, Any]:
    """Read a checked file. Return an empty dict if it is missing or damaged."""
    try:
        return json.loads(unwrap(path.read_bytes()) or b"{}")
    except FileNotFoundError:
        return {}


def hashes_of(folder: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: file_sha256(folder / name) for name in names}


def has_hash(path: Path, sha256: str | None) -> bool:
    return path.is_file() and file_sha256(path) == sha256


def stamp_of(path: Path) -> list[int]:
    """Return a file's size, times and inode. They change whenever a program writes to the file or replaces it."""
    status = path.stat()
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino]


class Stamps:
    """Remembers the stamps of files that have passed a check, so that large ones are not read on every run."""

    def __init__(self, path: Path) -> None:
        self._path, self._earlier = path, read(path)
        self._passed: dict[str, list[int]] = {}

    def passes(self, file: Path, check: Callable[[], bool] = lambda: True) -> bool:
        """Return whether a file passes `check`, or has the stamp with which it passed. Omit `check` for a new file."""
        try:
            name, stamp = f"{file.parent.name}/{file.name}", stamp_of(file)
        except FileNotFoundError:
            return False
        if stamp not in (self._earlier.get(name), self._passed.get(name)) and not check():
            return False
        self._passed[name] = stamp
        return True

    def save(self) -> None:
        if self._passed != self._earlier:
            write(self._path, self._passed)
