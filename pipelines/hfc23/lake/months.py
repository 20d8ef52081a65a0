"""One month of the lake: its parts, and the files that the cache keeps for it."""

from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import Any

from hfc23.lake.partitions import Part

MANIFEST = "cache/months.json"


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
    def may_overlap(self) -> bool:
        ranges = sorted((tag, span[0], span[1]) for part in self.parts for tag, span in part.tags.items())
        touching = any(a[0] == b[0] and b[1] <= a[2] for a, b in pairwise(ranges))
        return touching or any(part.repeats for part in self.parts)

    @property
    def files(self) -> dict[str, int]:
        return self.settled.get("files", {}) | self.hours.get("files", {})


def files_of(lake: Path, months: list[Month], table: str) -> list[Path]:
    return [lake / name for month in months for name in month.files if Path(name).name.startswith(f"{table}-")]
