"""Summarise the interventions in a range of days. The report and the year's page both list them."""

from collections import defaultdict
from collections.abc import Iterable

from hfc23.base.engine import Row
from hfc23.reports.page.formats import total

_ONE_LINE = ("kind", "source_file", "source_row", "rule", "subject")


def summed(rows: Iterable[Row]) -> list[Row]:
    """Sum the rows of `interventions` into one line for each intervention and subject, the largest tonnes first."""
    groups: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in rows:
        groups[tuple(row[column] for column in _ONE_LINE)].append(row)
    lines = [
        own[0]
        | {
            "start_date": min(row["start_date"] for row in own),
            "end_date": max(row["end_date"] for row in own),
            "moved_t": total(own, "moved_t"),
        }
        for own in groups.values()
    ]
    return sorted(lines, key=lambda line: -float("inf") if line["moved_t"] is None else -abs(line["moved_t"]))
