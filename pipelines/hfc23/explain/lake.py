"""Find the lake's files that the warehouse's views read. `results/lake_views.py` writes those views."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from hfc23.base.engine import Database
from hfc23.errors import InputError, Problem


def view_files(db: Database) -> dict[str, Path]:
    """Return each file, by the glob pattern that a view reads it with."""
    texts = _texts_in_views(db)
    if names := _names(texts):
        ((lake, pattern),) = db.execute("select lake_folder(null), lake_pattern(lake_folder(null))").fetchall()
        return {f"{pattern}/{name}": Path(lake, name) for name in names}
    # Releases up to 0.2.0 named each file by an absolute pattern.
    return {text: Path(re.sub(r"\[([*?\[])\]", r"\1", text)) for text in texts if text.endswith(".parquet")}


@contextmanager
def reading_lake(db: Database, site: Path | None = None) -> Iterator[None]:
    """Point the views at the site's own lake if it has their files. If a file is gone, the error says what to do."""
    if site and all((site / "lake" / name).is_file() for name in _names(_texts_in_views(db))):
        db.execute("set variable hfc23_lake = ?", [str(site.resolve() / "lake")])
    files = view_files(db)
    try:
        yield
    except (duckdb.IOException, duckdb.PermissionException):
        if missing := next((path for path in files.values() if not path.is_file()), None):
            cause = "This file of readings is missing. The lake was not copied with the results, or it has changed."
            raise InputError(Problem(str(missing), cause, "Put lake/ beside out/, or run `hfc23 run`.")) from None
        raise


def _texts_in_views(db: Database) -> list[str]:
    views = db.execute("select sql from duckdb_views() where database_name = current_database() and not internal")
    return [text.replace("''", "'") for (sql,) in views.fetchall() for text in re.findall(r"'((?:[^']|'')*)'", sql)]


def _names(texts: list[str]) -> list[str]:
    """Return the files' paths within the lake, which a view has as a JSON list."""
    return [name for text in texts if text.endswith('.parquet"]') for name in json.loads(text)]
