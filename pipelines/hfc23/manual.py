"""Write the parts of the manual that come from data: the data dictionary, and the tables of the gate's rules."""

import re
from itertools import chain

from hfc23.accounting import dictionary
from hfc23.base import suites
from hfc23.base.resources import ROOT, SQL
from hfc23.results.all_sites import SITES

_INTRODUCTION = """\
# Data dictionary

This page describes the tables and views of `out/hfc23.duckdb`. [Working with the results](analysts.md) shows how to
query them. Most questions need only these few:

| To find out | Read |
|---|---|
{first}

Each description ends with the unit or the kind of value, in parentheses. `t` is a metric tonne. A `date` is a day in
the site's time zone, and an `instant` is a `TIMESTAMP WITH TIME ZONE`. NULL means unknown or not applicable.
It never means zero.

Every site has every table, so that one query works at all sites. A table is empty if the site has nothing for it.
In `all_sites.duckdb` and in the exported files, each table also has a column `site`.

`make docs` writes this page from the `dictionary.yml` files in `sql/`. To change a description, edit those files."""
_GROUPS = {
    "ledger": "The ledger: the best estimate of where the HFC-23 went. Every site has one.",
    "site": "The site, its readings and its records. The table of a record is empty if the site does not keep it.",
    "claim": "The claim for emission reductions. Most of these tables are empty at a site without a claim.",
}
# In docs/findings.md, everything after this line is generated.
_GENERATED = "<!-- `make docs` writes the rest of this page from the suites in expectations/. -->\n"


def page() -> str:
    questions, known = dictionary.first_tables(), dictionary.tables()
    first = "\n".join(f"| {question} | [`{name}`](#{name}) |" for name, question in questions.items())
    lines = [_INTRODUCTION.format(first=first)]
    others = [table for table in known.values() if table.name not in questions]
    groups = {group: [table for table in others if _group_of(table) == group] for group in _GROUPS}
    for group, about in _GROUPS.items():
        lines += ["", f"**{about}**", "", "| Other tables | Contents |", "|---|---|"]
        lines += [f"| [`{table.name}`](#{table.name}) | {_text(table.about)} |" for table in groups[group]]
    for table in chain(map(known.__getitem__, questions), *groups.values()):
        exported = f" Also in `out/tables/{table.name}.csv` and `.parquet`." if table.is_exported else ""
        lines += ["", f"## {table.name}", "", _text(table.about) + exported, "", "| Column | Meaning |", "|---|---|"]
        lines += [f"| `{column}` | {_text(text)} |" for column, text in table.columns.items()]
    lines += ["", "# Only in all_sites.duckdb", "", f"`sites`: {SITES.about}", "", "| Column | Meaning |", "|---|---|"]
    lines += [f"| `{column}` | {_text(text)} |" for column, text in SITES.columns.items()]
    return "\n".join(lines) + "\n"


def _group_of(table: dictionary.Table) -> str:
    if table.is_ledger:
        return "ledger"
    is_by_period = bool(table.columns.keys() & {"period", "monitoring_period"})
    return "claim" if is_by_period or any(SQL.glob(f"claim/**/{table.name}.*sql")) else "site"


def findings_page() -> str:
    """Return docs/findings.md: its hand-written text, then a table of each suite's rules, and the thresholds."""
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
    """Escape text for Markdown, which would read <line> as a tag and | as the end of a cell."""
    return re.sub(r"([<|*])", r"\\\1", text)


if __name__ == "__main__":
    for file, text in (("data-dictionary.md", page()), ("findings.md", findings_page())):
        (ROOT / "docs" / file).write_bytes(text.encode())
