"""Write files so that a crash cannot leave them half written, and compute the hashes that name things."""

import hashlib
import json
import os
import re
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

PARTIAL = ".partial"


@contextmanager
def atomic(path: Path, *, durable: bool = False) -> Iterator[Path]:
    """Yield a temporary path, which becomes `path` on success. Use `durable` for files that no run can rebuild."""
    path.parent.mkdir(parents=True, exist_ok=True)
    aside = path.with_name(f".{uuid.uuid4().hex}{PARTIAL}")
    try:
        yield aside
        if durable:
            sync(aside)
        aside.replace(path)
        if durable and os.name == "posix":
            sync(path.parent)
    finally:
        aside.unlink(missing_ok=True)


def sync(path: Path) -> None:
    handle = os.open(path, os.O_RDONLY if os.name == "posix" else os.O_RDWR)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


def write_json(path: Path, value: Any, *, durable: bool = False) -> None:
    with atomic(path, durable=durable) as aside:
        aside.write_text(json.dumps(value, indent=1 if durable else None, default=str), encoding="utf-8")


def read_cache(path: Path) -> dict[str, Any]:
    """Read JSON that a run can rebuild. Return an empty dict if the file is missing or damaged."""
    try:
        return json.loads(path.read_text(encoding="utf-8"))
    except (FileNotFoundError, ValueError):
        return {}


def file_sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def key_of(*values: Any) -> str:
    """Return a short hash of these values, to name whatever is computed from them."""
    return hashlib.sha256(json.dumps(values, sort_keys=True, default=str).encode()).hexdigest()[:24]


def is_whole(folder: Path, sizes: dict[str, int]) -> bool:
    """Return whether each named file exists, with the size that it was written with."""
    try:
        return all((folder / name).stat().st_size == size for name, size in sizes.items())
    except FileNotFoundError:
        return False


def folder_name(text: str, siblings: Iterable[str] = ()) -> str:
    """Turn a user's name into a folder name that any system accepts. A changed name gets a hash, to stay unique."""
    plain = re.sub(r"[^\w .()+-]", "_", text).strip(" .-+")[:60].rstrip(" .")
    is_device = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", plain, re.IGNORECASE)
    has_namesake = any(other != text and other.casefold() == text.casefold() for other in siblings)
    if plain == text and not is_device and not has_namesake:
        return text
    return f"{plain.replace('.', '_') or '_'}-{key_of(text)[:8]}"
