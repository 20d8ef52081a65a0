"""One month of the lake: its parts, and the files that the cache keeps for it."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from hfc23.lake.parts import Part

MANIFEST = "cache/months.json"
# This many months in a row with no output are a break in the ledger, under this revision of the rules and later ones.
BREAK_MONTHS, BREAKS_SINCE_REVISION = 12, 3
# A time range, with both ends included.
Span = tuple[int, int]


@dataclass
class Month:
    """One month of readings.

    `settled` and `hours` are the results of the two passes in workers.py, as the manifest stores them.
    """

    first_day: date
    from_us: int
    to_us: int
    parts: list[Part] = field(default_factory=list)
    key: str = ""
    hours_key: str = ""
    neighbours: list[Any] = field(default_factory=list)
    settled: dict[str, Any] = field(default_factory=dict)
    hours: dict[str, Any] = field(default_factory=dict)

    @property
    def rows(self) -> int:
        return sum(part.rows for part in self.parts)

    @property
    def may_overlap(self) -> bool:
        return bool(self.overlaps)

    @cached_property
    def overlaps(self) -> list[Span]:
        """The time ranges in which a tag may have two readings at the same time. Outside them, no tag does."""
        found = [(first, last) for part in self.parts if part.repeats for first, last in part.tags.values()]
        reached: dict[str, int] = {}
        for (first, last), tag in sorted((span, tag) for part in self.parts for tag, span in part.tags.items()):
            if tag in reached and first <= reached[tag]:
                found.append((first, min(last, reached[tag])))
            reached[tag] = max(last, reached.get(tag, last))
        return merged(found)

    @property
    def files(self) -> dict[str, int]:
        return self.settled.get("files", {}) | self.hours.get("files", {})


def merged(spans: list[Span]) -> list[Span]:
    """Sort the time ranges, and merge those that touch or overlap."""
    found: list[Span] = []
    for first, last in sorted(spans):
        if found and first <= found[-1][1]:
            found[-1] = found[-1][0], max(last, found[-1][1])
        else:
            found.append((first, last))
    return found


def files_of(lake: Path, months: list[Month], table: str) -> list[Path]:
    return [lake / name for month in months for name in month.files if Path(name).name.startswith(f"{table}-")]
