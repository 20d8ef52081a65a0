"""Prints docs/data-dictionary.md, from the same text as the warehouse's comments."""

import re
import sys

from hfc23.accounting import dictionary

_INTRODUCTION = """\
# Data dictionary

The tables and views of `out/hfc23.duckdb`. [Working with the results](analysts.md) shows how to query them.
`make docs` writes this page from each `dictionary.yml` in `sql/`, as are the warehouse's comments; edit those.

Each description gives the unit or kind of value in parentheses. `t` is a metric tonne. A `date` is a day in the
site's time zone; an `instant` is a `TIMESTAMP WITH TIME ZONE`. NULL means unknown or not applicable, never zero.
"""


def page() -> str:
    tables = dictionary.tables().values()
    lines = [_INTRODUCTION, "| Table | Holds |", "|---|---|"]
    lines += [f"| [`{table.name}`](#{table.name}) | {_text(table.about)} |" for table in tables]
    for table in tables:
        exported = f" Also in `out/tables/{table.name}.csv` and `.parquet`." if table.is_exported else ""
        lines += ["", f"## {table.name}", "", _text(table.about) + exported, "", "| Column | Meaning |", "|---|---|"]
        lines += [f"| `{column}` | {_text(text)} |" for column, text in table.columns.items()]
    return "\n".join(lines) + "\n"


def _text(text: str) -> str:
    """Markdown would take <line> for a tag and | for the end of a cell."""
    return re.sub(r"([<|*])", r"\\\1", text)


if __name__ == "__main__":
    sys.stdout.buffer.write(page().encode())
