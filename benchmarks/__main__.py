"""Prints each row's median ratio over paired runs, beside its target. Exit status 1 if one is missed."""

import argparse
import os
import platform
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from benchmarks.cost import Cost
from benchmarks.exports import Exports
from benchmarks.rows import PEAK_MB, ROWS, Row
from hfc23.base.wording import plural
from hfc23.commands.terminal import print_table

# The run hashes again any file that is newer than this, which an export from last night never is.
SETTLE_S = 2.1


def pairs_of(row: Row, folder: Path, rounds: int, most_months: int | None) -> list[tuple[Cost, Cost]]:
    """The two sides follow each other, and take turns to go first, since a machine's speed drifts."""
    sides = [side.cut_to(most_months) if most_months else side for side in (row.measured, row.against)]
    pairs = []
    with tempfile.TemporaryDirectory(prefix="sites-", dir=folder) as sites:
        measures = [side.set_up(Exports(folder), Path(sites, str(n)), rounds) for n, side in enumerate(sides)]
        time.sleep(SETTLE_S)
        for number in range(rounds):
            costs = {n: measures[n]() for n in ((1, 0) if number % 2 else (0, 1))}
            pairs.append((costs[0], costs[1]))
            shown = (f"{one.seconds:.2f} s, {one.cpu_seconds:.2f} CPU s, {one.peak_mb:.0f} MB" for one in pairs[-1])
            print("  " + " / ".join(shown), file=sys.stderr)
    return pairs


def report(results: dict[str, list[tuple[Cost, Cost]]], *, is_judged: bool) -> bool:
    """Prints the table, and returns whether every target is met."""

    def verdict(value: float, limit: float | None) -> list[str]:
        target = [f"{limit:g}", "met" if value <= limit else "MISSED"] if limit and is_judged else ["", ""]
        return [f"{value:.2f}", *target]

    lines = []
    for name, pairs in results.items():
        row, sides = ROWS[name], list(zip(*pairs, strict=True))
        ratios = [measured.seconds / against.seconds for measured, against in pairs]
        seconds = " / ".join(f"{median(cost.seconds for cost in side):.1f}" for side in sides)
        cpu_seconds = " / ".join(f"{median(cost.cpu_seconds for cost in side):.1f}" for side in sides)
        peaks_mb = [max(cost.peak_mb for cost in side) for side in sides]
        memory, spread = " / ".join(f"{mb:.0f}" for mb in peaks_mb), f"{min(ratios):.2f}-{max(ratios):.2f}"
        ratio, memory_ratio = median(ratios), peaks_mb[0] / peaks_mb[1]
        lines.append([name, row.about, seconds, cpu_seconds, memory, spread, *verdict(ratio, row.at_most)])
        if row.memory_at_most:
            lines.append([name, "The same, by peak memory", "", "", "", "", *verdict(memory_ratio, row.memory_at_most)])
    peak_mb = max(
        cost.peak_mb
        for name, pairs in results.items()
        for pair in pairs
        for side, cost in zip((ROWS[name].measured, ROWS[name].against), pair, strict=True)
        if side.is_ours
    )
    lines.append(["", "Peak memory of any run of hfc23, GB", "", "", "", "", *verdict(peak_mb / 1000, PEAK_MB / 1000)])
    header = ["Row", "Measure", "Seconds", "CPU seconds", "Peak MB", "Range", "Measured", "At most", ""]
    print_table(header, lines, text_columns=2)
    return all(line[-1] != "MISSED" for line in lines)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"by default, all: {', '.join(ROWS)}")
    parser.add_argument("--folder", type=Path, default=Path("build/bench"), help="keeps the simulated data")
    parser.add_argument("--rounds", type=int, default=3, help="pairs of runs for each row")
    parser.add_argument("--months", type=int, help="cuts every span to this, for a trial that judges no target")
    options = parser.parse_args()
    if unknown := [name for name in options.rows if name not in ROWS]:
        parser.error(f"there is no row {unknown[0]}: choose from {', '.join(ROWS)}")
    if options.rounds < 1 or (options.months is not None and options.months < 1):
        parser.error("--rounds and --months must be at least 1")
    options.folder.mkdir(parents=True, exist_ok=True)

    results = {}
    for name in options.rows or ROWS:
        print(ROWS[name].about, file=sys.stderr)
        results[name] = pairs_of(ROWS[name], options.folder.resolve(), options.rounds, options.months)
    cut = f"; spans cut to {plural(options.months, 'month')}" if options.months else ""
    rounds = plural(options.rounds, "pair")
    print(f"\n{os.cpu_count()} cores, Python {platform.python_version()}; {rounds} a row{cut}\n")
    return int(not report(results, is_judged=not options.months))


if __name__ == "__main__":
    sys.exit(main())
