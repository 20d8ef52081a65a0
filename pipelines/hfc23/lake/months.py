"""One month of the lake: its parts, and the files that the cache keeps for it."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from hfc23.lake.parts import Part

MANIFEST = "cache/months.json"
# From one instant to another, both included.
Span = tuple[int, int]


@dataclass
class Month:
    """`settled` and `hours` are what the manifest keeps of the two passes: their files and what was learnt."""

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
        """Outside these, no two parts have one tag at the same time, and none has a time twice."""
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
    """In order, with those that touch made one."""
    found: list[Span] = []
    for first, last in sorted(spans):
        if found and first <= found[-1][1]:
            found[-1] = found[-1][0], max(last, found[-1][1])
        else:
            found.append((first, last))
    return found


def files_of(lake: Path, months: list[Month], table: str) -> list[Path]:
    return [lake / name for month in months for name in month.files if Path(name).name.startswith(f"{table}-")]
