"""Writes the parts of the manual that come from data: the data dictionary, and the tables of the gate's rules."""

import re

from hfc23.accounting import dictionary
from hfc23.base import suites
from hfc23.base.resources import ROOT, SQL

_INTRODUCTION = """\
# Data dictionary

The tables and views of `out/hfc23.duckdb`. [Working with the results](analysts.md) shows how to query them.
`make docs` writes this page from each `dictionary.yml` in `sql/`, as are the warehouse's comments; edit those.

Each description gives the unit or kind of value in parentheses. `t` is a metric tonne. A `date` is a day in the
site's time zone; an `instant` is a `TIMESTAMP WITH TIME ZONE`. NULL means unknown or not applicable, never zero.
"""
# In docs/findings.md, all that follows this line is generated.
_GENERATED = "<!-- `make docs` writes the rest of this page from the suites in expectations/. -->\n"


def page() -> str:
    tables = dictionary.tables().values()
    lines = [_INTRODUCTION, "| Table | Holds |", "|---|---|"]
    lines += [f"| [`{table.name}`](#{table.name}) | {_text(table.about)} |" for table in tables]
    for table in tables:
        exported = f" Also in `out/tables/{table.name}.csv` and `.parquet`." if table.is_exported else ""
        lines += ["", f"## {table.name}", "", _text(table.about) + exported, "", "| Column | Meaning |", "|---|---|"]
        lines += [f"| `{column}` | {_text(text)} |" for column, text in table.columns.items()]
    return "\n".join(lines) + "\n"


def findings_page() -> str:
    """docs/findings.md: its own text as it stands, and then a table of each suite's rules, and the thresholds."""
    written = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8").partition(_GENERATED)[0]
    claims_own = {path.name.split(".")[0] for path in SQL.glob("claim/**/check_*.sql")}
    lines = [written + _GENERATED.rstrip()]
    for suite in suites.suites():
        lines += ["", f"### {suite['meta']['question']}", "", "| Rule | Grade | Subject | When |", "|---|---|---|---|"]
        for entry in sorted(suite["expectations"], key=lambda entry: entry["severity"]):
            rule, meta = suites.rule_of(entry), entry["meta"]
            grade = "error" if entry["severity"] == "critical" else "warning"
            grade += "" if meta.get("waivable", True) else ", no waiver"
            mark = " †" if f"check_{rule}" in claims_own else ""
            lines.append(f"| `{rule}`{mark} | {grade} | {meta['subject']} | {entry['description']} |")
    lines += ["", "### The thresholds' defaults", "", "| Threshold | Default | Unit | Source |", "|---|---|---|---|"]
    for name, threshold in sorted(suites.thresholds().items()):
        lines.append(f"| `{name}` | {threshold['value']} | {threshold['en']['unit']} | {threshold['en']['source']} |")
    return "\n".join(lines) + "\n"


def _text(text: str) -> str:
    """Markdown would take <line> for a tag and | for the end of a cell."""
    return re.sub(r"([<|*])", r"\\\1", text)


if __name__ == "__main__":
    for file, text in (("data-dictionary.md", page()), ("findings.md", findings_page())):
        (ROOT / "docs" / file).write_bytes(text.encode())
