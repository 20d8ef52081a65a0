"""Select the duties and logged actions of a range of days. The report and the year's page both show them."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from hfc23.base.engine import Row

# The tables that `within` takes, in the order of its arguments.
TABLES = ("duty_occasions", "actions", "finding_actions")


@dataclass(frozen=True)
class Duties:
    # One row for each duty, with how many of its occasions have each status.
    counts: list[Row]
    # The occasions that were not done in time, or are still open.
    outstanding: list[Row]
    actions: list[Row]


def within(first: date, last: date, occasions: list[Row], actions: list[Row], explanations: list[Row]) -> Duties:
    """Select the duties of these days. An occasion belongs to every range that it overlaps.

    So a yearly audit is in each quarter's report.
    """
    own = [row for row in occasions if row["start_date"] <= last and row["due_date"] >= first]
    own.sort(key=lambda row: (row["duty"], row["due_date"], row["subject"] or ""))
    counts = []
    for duty, rows in groupby(own, lambda row: row["duty"]):
        found = Counter(row["status"] for row in rows)
        counts.append(
            {"duty": duty, "due": found.total(), "not_done": found["missed"] + found["overdue"]}
            | {status: found[status] for status in ("done", "late", "open")}
        )
    cited, matched = {row["source_row"] for row in own}, {row["source_row"] for row in explanations}
    logged = [
        row | {"explains_nothing": bool(row["explains"]) and row["source_row"] not in matched}
        for row in sorted(actions, key=lambda row: (row["date"], row["source_row"]))
        if first <= row["date"] <= last
        or row["source_row"] in cited
        or (row["explains"] and row["start_date"] <= last and row["end_date"] >= first)
    ]
    return Duties(counts, [row for row in own if row["status"] != "done"], logged)
