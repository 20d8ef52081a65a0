"""What is measured: each row is a run of hfc23, the run that it is compared with, and the highest ratio allowed."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from benchmarks import plant
from benchmarks.cost import Cost, cost_of
from benchmarks.exports import CROWDED_TAGS, Exports

PEAK_MB = 1000
SMALL_SITE = Path(__file__).resolve().parents[1] / "tests/cases/v06-hourly"
_BARE = """
import duckdb, sys
files, target = (text.replace("'", "''") for text in sys.argv[1:])
duckdb.execute(f"copy (from read_csv('{files}')) to '{target}' (format parquet)")
"""
_PANDAS = """
import glob, sys, pandas
readings = pandas.concat(pandas.read_csv(name, parse_dates=["time"]) for name in sorted(glob.glob(sys.argv[1])))
readings.groupby(["tag", readings["time"].dt.floor("h")])[["value"]].mean().to_parquet(sys.argv[2])
"""


@dataclass(frozen=True)
class Side:
    """One side of a pair. `kind` is `cold`, `added` (a month) or `unchanged`; or a peer: `duckdb`, `pandas`, or
    `import`, which only imports Great Expectations. The form `small` is a simulated case, whatever the months.
    """

    kind: str
    months: int
    form: str = "long"
    interpolation: str = "step"

    @property
    def is_ours(self) -> bool:
        return self.kind not in ("duckdb", "pandas", "import")

    def set_up(self, exports: Exports, site: Path, rounds: int) -> Callable[[], Cost]:
        """Writes the site, and returns what measures one round on it."""
        if self.kind == "import":
            return lambda: cost_of("-c", "import great_expectations")
        later: list[Path] = []
        if self.form == "small":
            shutil.copytree(SMALL_SITE, site)
        else:
            files = exports.files(self.form, self.months + (rounds if self.kind == "added" else 0))
            later = [files.pop() for _ in range(rounds)] if self.kind == "added" else []
            plant.write_site(site, files, self.interpolation)

        def measure() -> Cost:
            if not self.is_ours:
                code = _BARE if self.kind == "duckdb" else _PANDAS
                return cost_of("-c", code, site / "exports/*.csv", site / "peer.parquet")
            if self.kind == "cold":
                for name in ("lake", "out"):
                    shutil.rmtree(site / name, ignore_errors=True)
            elif not (site / "out").exists():
                cost_of("-m", "hfc23", "run", site)
            if later:
                # A link would change the file's times in the other side's site, which would hash it again.
                shutil.copy(later.pop(), site / "exports")
            return cost_of("-m", "hfc23", "run", site)

        return measure


@dataclass(frozen=True)
class Row:
    about: str
    measured: Side
    against: Side
    at_most: float | None = None


_YEAR, _FOUR, _TEN = Side("cold", 12), Side("cold", 48), Side("cold", 120)
_IMPORT = Side("import", 0)
ROWS = {
    "small": Row("Cold, a small site / importing Great Expectations", Side("cold", 4, "small"), _IMPORT, 1.3),
    "added-4": Row("A month added to 4 years / importing Great Expectations", Side("added", 48), _IMPORT, 1.5),
    "cold-4": Row("Cold, 4 years / bare DuckDB", _FOUR, Side("duckdb", 48), 3),
    "cold-10": Row("Cold, 10 years / bare DuckDB", _TEN, Side("duckdb", 120), 2.5),
    "pandas": Row("Cold, 4 years / unchecked pandas", _FOUR, Side("pandas", 48), 1),
    "overlap": Row("Files that overlap by a day / plain, 4 years", Side("cold", 48, "overlap"), _FOUR, 1.25),
    "per-tag": Row("One file a tag / plain, 4 years", Side("cold", 48, "per-tag"), _FOUR, 1.25),
    "linear": Row("Linear rates / plain, 4 years", Side("cold", 48, interpolation="linear"), _FOUR, 1.25),
    "crowded": Row(
        f"10 rates among {CROWDED_TAGS} tags, 6 months / bare DuckDB",
        Side("cold", 6, "crowded"),
        Side("duckdb", 6, "crowded"),
        1.5,
    ),
    "added": Row("A month added to 10 years / to 1 year", Side("added", 120), Side("added", 12), 1.5),
    "unchanged": Row("Nothing changed / cold, 4 years", Side("unchanged", 48), _FOUR, 0.1),
    "growth": Row("Cold, 10 years / 1 year", _TEN, _YEAR, 10),
    "wide": Row("Wide CSV / plain, 1 year", Side("cold", 12, "wide"), _YEAR),
    "legacy": Row("Legacy CSV / plain, 1 year", Side("cold", 12, "legacy"), _YEAR),
    "workbook": Row("Wide workbooks / plain, 1 year", Side("cold", 12, "workbook"), _YEAR),
}
