"""The calendar: which months the ledger has, and each tag's readings, in blocks of five years."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import groupby

from hfc23.base.engine import Row

BLOCK_YEARS = 5
# Consecutive months in the same state are one run. The ledger's own runs have no tag, and come first.
RUNS = """
    select tag, stream, state, min(month) as first, max(month) as last, min(coverage) as coverage
    from (
        select
            *,
            12 * year(month) + month(month) - row_number() over (partition by tag, state order by month) as run_no
        from (from tag_coverage union all by name from ledger_calendar)
    )
    group by tag, stream, state, run_no
    order by tag is not null, stream, tag, first"""


@dataclass(frozen=True)
class Block:
    years: range
    # The runs within these years, each with its length in `months`: the ledger's, and each tag's.
    ledger: list[Row]
    tags: dict[str, list[Row]]

    @property
    def month_marks(self) -> range:
        """The numbers of the months that are labelled. The more years a block has, the fewer labels fit."""
        return range(1, 13, 1 if len(self.years) == 1 else 3 if len(self.years) < 4 else 6)


class Calendar:
    def __init__(self, runs: list[Row], wanted_years: Collection[int] = ()) -> None:
        """Lay out the years. Those wholly within a break are left out, unless they are among `wanted_years`."""
        self._runs = {tag: list(own) for tag, own in groupby(runs, lambda run: run["tag"])}
        self._ledger = self._runs.pop(None)
        self.breaks = [run for run in self._ledger if run["state"] == "break"]
        shown = [run for run in self._ledger if run["state"] != "break"]
        years = sorted({*wanted_years, *(y for run in shown for y in range(run["first"].year, run["last"].year + 1))})
        self.blocks = []
        for _, group in groupby(enumerate(years), lambda pair: pair[1] - pair[0]):
            own = [year for _, year in group]
            length = min(BLOCK_YEARS, len(own))
            self.blocks += [self._block(range(year, year + length), own[-1]) for year in own[::length]]
        gaps = {tag: [run for run in own if run["state"] in ("part", "none")] for tag, own in self._runs.items()}
        self.gaps = {tag: own for tag, own in gaps.items() if own}
        self.has_tags = bool(self._runs)
        self.states = {
            run["state"] for block in self.blocks for own in (block.ledger, *block.tags.values()) for run in own
        }

    def _block(self, years: range, last_year: int) -> Block:
        def months(run: Row) -> int:
            first, last = (12 * run[edge].year + run[edge].month for edge in ("first", "last"))
            return min(last, 12 * min(years.stop, last_year + 1)) - max(first, 12 * years.start + 1) + 1

        def cut(runs: list[Row]) -> list[Row]:
            return [run | {"months": months(run)} for run in runs if months(run) > 0]

        tags = {tag: cut(own) for tag, own in self._runs.items()}
        due = {tag: own for tag, own in tags.items() if any(run["state"] not in ("idle", "break") for run in own)}
        return Block(years, cut(self._ledger), due)
