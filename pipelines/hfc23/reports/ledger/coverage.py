"""The calendar of coverage: each tag's runs of like months, in blocks of five years."""

from dataclasses import dataclass
from itertools import groupby

from hfc23.base.engine import Row

BLOCK_YEARS = 5
RUNS = """
    select tag, stream, state, min(month) as first, max(month) as last, min(coverage) as coverage
    from (
        select
            *,
            12 * year(month) + month(month) - row_number() over (partition by tag, state order by month) as run_no
        from tag_coverage
    )
    group by tag, stream, state, run_no
    order by stream, tag, first"""


@dataclass(frozen=True)
class Block:
    years: range
    # For each tag, its runs within these years, each with its length in `months`.
    tags: dict[str, list[Row]]


class Calendar:
    def __init__(self, runs: list[Row]) -> None:
        self._runs = {tag: list(own) for tag, own in groupby(runs, lambda run: run["tag"])}
        first = min((run["first"].year for run in runs), default=1)
        last = max((run["last"].year for run in runs), default=0)
        length = max(min(BLOCK_YEARS, last - first + 1), 1)
        self.blocks = [self._block(range(year, year + length)) for year in range(first, last + 1, length)]
        gaps = {tag: [run for run in own if run["state"] in ("part", "none")] for tag, own in self._runs.items()}
        self.gaps = {tag: own for tag, own in gaps.items() if own}

    def _block(self, years: range) -> Block:
        def months(run: Row) -> int:
            first, last = (12 * run[edge].year + run[edge].month for edge in ("first", "last"))
            return min(last, 12 * years.stop) - max(first, 12 * years.start + 1) + 1

        cut = {
            tag: [run | {"months": months(run)} for run in own if months(run) > 0] for tag, own in self._runs.items()
        }
        return Block(years, {tag: own for tag, own in cut.items() if any(run["state"] != "idle" for run in own)})
