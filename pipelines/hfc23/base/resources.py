"""The SQL, suites and constants: inside the package in a wheel, at the top of a checkout."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
SQL = ROOT / "sql"
EXPECTATIONS = ROOT / "expectations"
CONSTANTS = ROOT / "data" / "constants"


@cache
def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def tree_sha256(folder: Path) -> str:
    """One hash of a folder's files, the same on every machine."""
    sha = hashlib.sha256()
    for name, path in sorted((path.relative_to(folder).as_posix(), path) for path in folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            sha.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return sha.hexdigest()


def product_sha256() -> list[str]:
    """Changes whenever anything that shapes a result does."""
    return [tree_sha256(folder) for folder in (PACKAGE, SQL, EXPECTATIONS, CONSTANTS)]
