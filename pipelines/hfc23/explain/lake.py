"""The lake's files that the warehouse's views read. They are named by absolute path, which a move breaks."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from hfc23.base.engine import Database
from hfc23.errors import InputError, Problem


def view_files(db: Database) -> dict[str, Path]:
    """Each file, by the glob pattern that stands for it in a view."""
    views = db.execute("select sql from duckdb_views() where database_name = current_database() and not internal")
    texts = [text for (sql,) in views.fetchall() for text in re.findall(r"'((?:[^']|'')*)'", sql)]
    patterns = [text.replace("''", "'") for text in texts if text.endswith(".parquet")]
    return {pattern: Path(re.sub(r"\[([*?\[])\]", r"\1", pattern)) for pattern in patterns}


@contextmanager
def reading_lake(db: Database) -> Iterator[None]:
    """Within it, a view whose files are gone is told as what it is."""
    files = view_files(db)
    try:
        yield
    except (duckdb.IOException, duckdb.PermissionException):
        if missing := next((path for path in files.values() if not path.is_file()), None):
            cause = "The readings are no longer here: the site was moved, or its lake has changed since the last run."
            raise InputError(Problem(str(missing), cause, "`hfc23 run` mends it.")) from None
        raise
