"""Prints each measure as a ratio beside its target. Exit status 1 if one is missed."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks import plant
from hfc23.commands.terminal import print_table

HEAVY = {"duckdb", "pyarrow", "pandas", "numpy", "great_expectations", "airflow", "xlsxwriter", "jinja2", "pydantic"}
BARE = """
import duckdb, sys
files, target = (text.replace("'", "''") for text in sys.argv[1:])
duckdb.execute(f"copy (from read_csv('{files}')) to '{target}' (format parquet)")
"""
# The run hashes again any file that is newer than this, which an export from last night never is.
SETTLE_S = 2.1
MONTHS_ADDED = 2


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float


def timed(*arguments: object) -> Cost:
    started = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{arguments} failed:\n{output}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder, self.sites = folder, folder / "sites"
        self.costs: dict[str, list[Cost]] = {}

    def files(self, months: int, form: str = "long") -> list[Path]:
        return [plant.write_month(month, form, self.folder) for month in plant.first_months(months)]

    def measure(self, name: str, *arguments: object) -> None:
        # Otherwise this run would pay for the writes of the one before.
        os.sync()
        cost = timed(*arguments)
        self.costs.setdefault(name, []).append(cost)
        print(f"  {name}: {cost.seconds:.2f} s, {cost.peak_mb:.0f} MB", file=sys.stderr)

    def run(self, name: str, site: Path) -> None:
        self.measure(name, "-m", "hfc23", "run", site)

    def cold(self, span: str, files: list[Path]) -> Path:
        site = plant.write_site(self.sites / span, files)
        time.sleep(SETTLE_S)
        self.run(f"cold, {span}", site)
        return site

    def round(self) -> None:
        """The two sides of a ratio follow each other, since a machine's speed drifts."""
        shutil.rmtree(self.sites, ignore_errors=True)
        site = self.cold("4 years", self.files(48))
        self.measure("bare DuckDB, 4 years", "-c", BARE, site / "exports/*.csv", site / "bare.parquet")
        self.run("nothing changed, 4 years", site)
        spans = {"10 years": 120, "1 year": 12}
        sites = {span: self.cold(span, self.files(months)) for span, months in spans.items()}
        for form in ("wide", "legacy", "workbook"):
            self.cold(f"1 year, {form}", self.files(12, form))
        for added in range(1, MONTHS_ADDED + 1):
            for span, months in spans.items():
                plant.add_exports(sites[span], self.files(months + added)[-1:])
                self.run(f"a month added to {span}", sites[span])
        shutil.rmtree(self.sites)

    def seconds(self, name: str) -> float:
        return median(cost.seconds for cost in self.costs[name])

    def peak_mb(self, name: str) -> float:
        return max(cost.peak_mb for cost in self.costs[name])


def heavy_imports_of_help() -> set[str]:
    command = [sys.executable, "-X", "importtime", "-m", "hfc23", "--help"]
    trace = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return HEAVY & {line.rsplit("|", 1)[-1].strip() for line in trace.splitlines()}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--folder", type=Path, default=Path("build/bench"), help="for about 3 GB of data")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    bench = Bench(options.folder.resolve())
    print("Generating data...", file=sys.stderr)
    bench.files(120 + MONTHS_ADDED)
    for number in range(options.rounds):
        print(f"Round {number + 1} of {options.rounds}", file=sys.stderr)
        bench.round()

    s, mb = bench.seconds, bench.peak_mb
    ratios = [
        ("Cold run on 4 years / bare DuckDB", s("cold, 4 years") / s("bare DuckDB, 4 years"), 4),
        ("Peak memory of a cold run on 4 years, GB", mb("cold, 4 years") / 1000, 1.5),
        ("10 years / 1 year, time", s("cold, 10 years") / s("cold, 1 year"), 10),
        ("10 years / 1 year, memory", mb("cold, 10 years") / mb("cold, 1 year"), 2),
        ("A month added to 10 years / to 1 year", s("a month added to 10 years") / s("a month added to 1 year"), 1.5),
        ("Nothing changed / cold run", s("nothing changed, 4 years") / s("cold, 4 years"), 0.1),
        ("Heavy imports of --help", len(heavy_imports_of_help()), 0),
    ]
    print(f"\n{os.cpu_count()} cores, Python {platform.python_version()}; median time of {options.rounds} round(s)\n")
    print_table(["Run", "Seconds", "Peak MB"], ([name, f"{s(name):.2f}", f"{mb(name):.0f}"] for name in bench.costs))
    print()
    rows = [[name, f"{value:.2f}", limit, "met" if value <= limit else "MISSED"] for name, value, limit in ratios]
    for form in ("wide", "legacy", "workbook"):
        rows.append(
            [f"{form.capitalize()} / long CSV", f"{s(f'cold, 1 year, {form}') / s('cold, 1 year'):.2f}", "", ""]
        )
    print_table(["Measure", "Measured", "At most", ""], rows)
    return int(any(value > limit for _, value, limit in ratios))


if __name__ == "__main__":
    sys.exit(main())
