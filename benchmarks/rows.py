"""What is measured. Each row has a run of hfc23, the run that it is compared with, and the highest ratio allowed."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from benchmarks import plant
from benchmarks.cost import Cost, cost_of
from benchmarks.exports import CROWDED_TAGS, Exports
from benchmarks.feeds import Pull
from benchmarks.large import LargeSite

PEAK_MB = 1000
SMALL_SITE = Path(__file__).resolve().parents[1] / "tests/cases/v06-hourly"
# DuckDB is given the type of each column, because guessing the types makes the copy much slower.
_TYPED_COPY = """
import duckdb, glob, sys
with open(glob.glob(sys.argv[1])[0]) as file:
    names = next(file).strip().split(",")
types = {name: {"tag": "varchar", "time": "timestamp"}.get(name, "double") for name in names}
files, target = (text.replace("'", "''") for text in sys.argv[1:])
source = f"read_csv('{files}', header = true, auto_detect = false, columns = {types})"
duckdb.execute(f"copy (from {source}) to '{target}' (format parquet)")
"""
_PANDAS = """
import glob, sys, pandas
readings = pandas.concat(pandas.read_csv(name, parse_dates=["time"]) for name in sorted(glob.glob(sys.argv[1])))
readings.groupby(["tag", readings["time"].dt.floor("h")])[["value"]].mean().to_parquet(sys.argv[2])
"""


@dataclass(frozen=True)
class Side:
    """One side of a pair of runs.

    For hfc23, `kind` is `cold`, `added` (one more month) or `unchanged`. For a peer it is `duckdb`, `pandas`, or
    `import`, which only imports Great Expectations. The site is `large`, or a simulated case if `form` is `small`, or
    else so many `months` of minute data.
    """

    kind: str
    months: int = 0
    form: str = "long"
    interpolation: str = "step"
    large: LargeSite | None = None

    @property
    def is_ours(self) -> bool:
        return self.kind not in ("duckdb", "pandas", "import")

    def cut_to(self, months: int) -> "Side":
        large = self.large and replace(self.large, days=min(self.large.days, 30 * months))
        return replace(self, months=min(self.months, months), large=large)

    def set_up(self, exports: Exports, site: Path, rounds: int) -> Callable[[], Cost]:
        """Write the site, and return a function that measures one run on it."""
        if self.kind == "import":
            return lambda: cost_of("-c", "import great_expectations")
        later: list[Path] = []
        if self.large:
            self.large.write(site)
        elif self.form == "small":
            shutil.copytree(SMALL_SITE, site)
        else:
            files = exports.files(self.form, self.months + (rounds if self.kind == "added" else 0))
            later = [files.pop() for _ in range(rounds)] if self.kind == "added" else []
            plant.write_site(site, files, self.interpolation)

        def measure() -> Cost:
            if not self.is_ours:
                code = _TYPED_COPY if self.kind == "duckdb" else _PANDAS
                return cost_of("-c", code, site / "exports/*.csv", site / "peer.parquet")
            if self.kind == "cold":
                for name in ("lake", "out"):
                    shutil.rmtree(site / name, ignore_errors=True)
            elif not (site / "out").exists():
                cost_of("-m", "hfc23", "run", site)
            if later:
                # A link would change the file's times in the other side's site, which would then hash it again.
                shutil.copy(later.pop(), site / "exports")
            return cost_of("-m", "hfc23", "run", site)

        return measure


@dataclass(frozen=True)
class Row:
    """`at_most` limits the ratio of the elapsed times, and `memory_at_most` the ratio of the peaks of memory."""

    about: str
    measured: Side | Pull
    against: Side | Pull
    at_most: float | None = None
    memory_at_most: float | None = None


def _daily(days: int, lines: int = 1, period_days: int | None = 365) -> Side:
    return Side("cold", large=LargeSite(days, lines, period_days))


_YEAR, _FOUR, _TEN = Side("cold", 12), Side("cold", 48), Side("cold", 120)
_IMPORT = Side("import")
ROWS = {
    "small": Row("Cold, a small site / importing Great Expectations", Side("cold", form="small"), _IMPORT, 1.3),
    "added-4": Row("A month added to 4 years / importing Great Expectations", Side("added", 48), _IMPORT, 1.5),
    "added": Row("A month added to 10 years / to 1 year", Side("added", 120), Side("added", 12), 1.5),
    "unchanged": Row("Nothing changed / cold, 4 years", Side("unchanged", 48), _FOUR, 0.1),
    "cold-4": Row("Cold, 4 years / typed DuckDB copy", _FOUR, Side("duckdb", 48), 3),
    "pandas": Row("Cold, 4 years / unchecked pandas", _FOUR, Side("pandas", 48)),
    "growth": Row("Cold, 10 years / 1 year", _TEN, _YEAR, 10, memory_at_most=2),
    "crowded": Row(
        f"10 rates among {CROWDED_TAGS} tags, 6 months / typed DuckDB copy",
        Side("cold", 6, "crowded"),
        Side("duckdb", 6, "crowded"),
        1.5,
    ),
    "overlap": Row("Files that overlap by a day / plain, 4 years", Side("cold", 48, "overlap"), _FOUR, 1.25),
    "per-tag": Row("One file a tag / plain, 4 years", Side("cold", 48, "per-tag"), _FOUR, 1.25),
    "linear": Row("Linear rates / plain, 4 years", Side("cold", 48, interpolation="linear"), _FOUR, 1.25),
    "wide": Row("Wide CSV / plain, 1 year", Side("cold", 12, "wide"), _YEAR),
    "legacy": Row("Legacy CSV / plain, 1 year", Side("cold", 12, "legacy"), _YEAR),
    "workbook": Row("Wide workbooks / plain, 1 year", Side("cold", 12, "workbook"), _YEAR),
    "years": Row("Daily totals, 25 years / 1 year", _daily(9131, period_days=None), _daily(365, period_days=None)),
    "lines": Row("Daily totals, 3,000 days, 20 lines / 1 line", _daily(3000, lines=20), _daily(3000), 20),
    "periods": Row("Daily totals, 3,000 days, 300 periods / 9 periods", _daily(3000, period_days=10), _daily(3000), 5),
    "opcua": Row("Fetch a month of 30 tags by OPC UA / bare loop", Pull("opcua", True), Pull("opcua", False), 1.5),
    "sql": Row("Fetch a month of 30 tags by SQL / bare loop", Pull("sql", True), Pull("sql", False), 1.5),
}
