"""Show a stream's inputs other than its flow: samples, calibrations and zero checks."""

from collections.abc import Iterator
from datetime import date
from itertools import chain

from hfc23.base.engine import Row
from hfc23.explain.sources import adjustments, instruments
from hfc23.explain.tree import Node, count, days, num
from hfc23.explain.warehouse import Warehouse, record, row_list

# What a non-detect counts as, for each value column of `samples`.
_NON_DETECTS = {"low_value": "0", "best_value": "half the limit", "high_value": "the limit"}


def meters(stream: Row) -> list[str]:
    return [tag for tag in (stream["meter_a"], stream["meter_b"]) if tag]


def samples_used(warehouse: Warehouse, tag: str, first: date, last: date) -> list[Row]:
    """Return the samples of these days or, if there are none, those of the latest earlier day."""
    so_far = [row for row in warehouse.samples.get(tag, []) if row["in_range"] and row["day"] <= last]
    return [row for row in so_far if row["day"] >= first] or [row for row in so_far if row["day"] == so_far[-1]["day"]]


def sample_rows(warehouse: Warehouse, samples: list[Row]) -> str:
    files: dict[str, list[int]] = {}
    for row in samples:
        # A constant has no export: its row is that of site.yml.
        files.setdefault(warehouse.export(row) if row["source_sha256"] else "site.yml", []).append(row["source_row"])
    return "; ".join(f"{name} {row_list(numbers)}" for name, numbers in files.items())


def concentration(
    warehouse: Warehouse, tag: str, value: float | None, piece: Row, *, listed: bool, counts_as: str = "high_value"
) -> Node:
    """Show the concentration of a slice or a month. With `listed`, also show each of its samples."""
    declared, first, last = warehouse.one("tags", tag=tag), piece["start_date"], piece["end_date"]
    used = samples_used(warehouse, tag, first, last)
    if declared["kind"] == "constant":
        return Node(f"concentration = {tag}, a constant: {sample_rows(warehouse, warehouse.samples[tag])}")
    if not used:
        return Node(f"{tag}: no sample yet", list(adjustments.of(warehouse, tag, warehouse.span_us(first, last))))
    how = f"the mean of {count(len(used), 'sample')}"
    if (days := len({row["day"] for row in used})) < len(used):
        how += f" on {count(days, 'day')}, each day counted once"
    if used[0]["day"] < first:
        how = f"carried from {used[0]['day']}, as these days have no sample"
    if below := sum(row["censored"] == "<" for row in used):
        how += f", with {count(below, 'non-detect')} counted as {_NON_DETECTS[counts_as]}"
    if above := sum(row["censored"] == ">" for row in used):
        how += f", with {above} over range"
    if adjusted := sum(row["is_adjusted"] for row in used):
        how += f", with {adjusted} adjusted"
    start_us, end_us = warehouse.span_us(first, last)
    changes = list(adjustments.of(warehouse, tag, (min(start_us, used[0]["time_us"]), end_us)))
    name = instruments.called(warehouse, tag, (used[0]["time_us"], used[-1]["time_us"] + 1))
    text = f"{name} = {num(value)} {declared['unit']}, {how}"
    if not listed:
        return Node(f"{text}: {sample_rows(warehouse, used)}", changes)
    left_out = [row for row in warehouse.samples[tag] if not row["in_range"] and first <= row["day"] <= last]
    each = (_sample(warehouse, row, counts_as, declared["unit"]) for row in used + left_out)
    return warehouse.step("concentrations", text, chain(changes, each))


def _sample(warehouse: Warehouse, row: Row, counts_as: str, unit: str) -> Node:
    if row["reading"] is None:
        text = f"{'a non-detect' if row['censored'] == '<' else 'over range'} with no limit, and not used"
    else:
        text = f"{row['censored'] or ''}{row['reading']:.15g} {row['unit']}"
        text += adjustments.sample_as_read(warehouse, row)
        if not row["in_range"]:
            text += ", out of range and not used"
        elif row["censored"] or row["unit"] != unit or row["scale"] != 1:
            text += f", counts as {num(row[counts_as])} {unit}"
    return Node(f"{warehouse.local(row['time_us'])}  {text}: {sample_rows(warehouse, [row])}")


def calibrations(warehouse: Warehouse, tag: str, first: date, last: date) -> Iterator[Node]:
    """Yield a meter's runs of days with and without a valid calibration, and the records that explain them."""
    for run in warehouse.all("calibration_coverage", tag=tag):
        if run["start_date"] > last or run["end_date"] < first:
            continue
        shown = max(run["start_date"], first), min(run["end_date"], last)
        span = warehouse.span_us(*shown)
        parts = list(dict.fromkeys(part["part"] for part in instruments.parts(warehouse, tag, span)))
        when = f"{instruments.called(warehouse, tag, span)}, {days(*shown)}"
        if run["is_calibrated"]:
            visits = (f"{_of(part, tag)}calibrated on {_latest(warehouse, part, shown[0])}" for part in parts)
            yield Node(f"{when}: {'; '.join(visits)}")
        else:
            text = f"{when}: no valid calibration, so adjusted conservatively by e = {num(run['error'])}"
            yield warehouse.step("meter_days", text, _why_moved(warehouse, run, parts, *shown))


def _of(part: str, tag: str) -> str:
    return "" if part == tag else f"{part}: "


def _visits(warehouse: Warehouse, part: str, day: date) -> tuple[list[Row], list[Row]]:
    """Return the rows of the last calibration up to a day, and the rows of the next calibration."""
    rows = warehouse.all("calibrations", tag=part)
    last = max((row["date"] for row in rows if row["date"] <= day), default=None)
    upcoming = min((row["date"] for row in rows if row["date"] > day), default=None)
    return [row for row in rows if row["date"] == last], [row for row in rows if row["date"] == upcoming]


def _latest(warehouse: Warehouse, part: str, day: date) -> str:
    rows, _ = _visits(warehouse, part, day)
    return f"{rows[0]['date']}: {', '.join(map(record, rows))}" if rows else ""


def _why_moved(warehouse: Warehouse, run: Row, parts: list[str], first: date, last: date) -> Iterator[Node]:
    tag, span, found = run["tag"], warehouse.span_us(first, last), []
    for part in parts:
        of, (earlier, upcoming) = _of(part, tag), _visits(warehouse, part, first)
        latest = _latest(warehouse, part, first)
        yield Node(f"{of}last calibrated on {latest}" if earlier else f"{of}no earlier calibration is on record")
        for check in warehouse.all("zero_checks", tag=part, stable=False):
            if earlier and earlier[0]["date"] < check["date"] <= last:
                yield Node(f"{of}unstable zero check on {check['date']}: {record(check)}")
        for row in (row for row in upcoming if row["error"] is not None):
            if row["date"] == run["failed_on"] and abs(row["error"]) > instruments.accuracy(warehouse, part, span):
                yield Node(
                    f"{of}it failed its next calibration, on {row['date']}, which voids the one before: {record(row)}"
                )
            # A part that had a valid calibration does not affect e.
            if abs(row["error"]) <= run["error"]:
                found.append(row)
    whose = "its" if parts == [tag] else "its worst part's"
    accuracy = f"{whose} accuracy, {num(instruments.accuracy(warehouse, tag, span))} (site.yml)"
    if worst := max(found, key=lambda row: abs(row["error"]), default=None):
        error = f"the error found on {worst['date']}, {num(worst['error'])}"
        yield Node(f"e is the larger in size of {accuracy}, and {error}: {record(worst)}")
    else:
        yield Node(f"e is {accuracy}")
