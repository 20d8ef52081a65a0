"""Locate the SQL, suites and constants. They are inside the package in a wheel, and at the top of a checkout."""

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
DESCRIBED = PACKAGE / "equations" / "described"


@cache
def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def described(ledger: bool) -> dict[str, dict[str, Any]]:
    """Return the descriptions of the ledger's tables or the claim's.

    A later file may add to an earlier file's table.
    """
    tables: dict[str, dict[str, Any]] = {}
    for path in sorted(DESCRIBED.glob("*.yml")):
        if path.stem == "constants" or path.stem.startswith("ledger") == ledger:
            for name, entry in read_yaml(path).items():
                known = tables.get(name, {})
                merged = {key: known.get(key, {}) | entry.get(key, {}) for key in ("join", "links", "quantities")}
                tables[name] = known | entry | merged
    return tables


@cache
def tree_sha256(folder: Path) -> str:
    """Return one hash of a folder's files, which is the same on every machine."""
    sha = hashlib.sha256()
    for name, path in sorted((path.relative_to(folder).as_posix(), path) for path in folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            sha.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return sha.hexdigest()


def product_sha256() -> list[str]:
    """Return hashes of all the code and data that can affect a result."""
    return [tree_sha256(folder) for folder in (PACKAGE, SQL, EXPECTATIONS, CONSTANTS)]
