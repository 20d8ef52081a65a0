"""The rows behind a stream other than its flow: samples, calibrations and zero checks."""

from collections.abc import Iterator
from datetime import date

from hfc23.base.engine import Row
from hfc23.explain.tree import Node, count, days, num
from hfc23.explain.warehouse import Warehouse, record, row_list


def meters(stream: Row) -> list[str]:
    return [tag for tag in (stream["meter_a"], stream["meter_b"]) if tag]


def samples_used(warehouse: Warehouse, tag: str, first: date, last: date) -> list[Row]:
    """Those of these days, else the latest earlier one."""
    so_far = [row for row in warehouse.samples.get(tag, []) if row["in_range"] and row["day"] <= last]
    return [row for row in so_far if row["day"] >= first] or so_far[-1:]


def sample_rows(warehouse: Warehouse, samples: list[Row]) -> str:
    files: dict[str, list[int]] = {}
    for row in samples:
        files.setdefault(warehouse.export(row), []).append(row["source_row"])
    return "; ".join(f"{name} {row_list(numbers)}" for name, numbers in files.items())


def concentration(warehouse: Warehouse, tag: str, value: float | None, piece: Row, *, listed: bool) -> Node:
    """A slice's concentration; with each of its samples if `listed`."""
    unit = warehouse.one("tags", tag=tag)["unit"]
    used = samples_used(warehouse, tag, piece["start_date"], piece["end_date"])
    if not used:
        return Node(f"{tag}: no sample yet")
    how = f"the mean of {count(len(used), 'sample')}"
    if used[0]["day"] < piece["start_date"]:
        how = f"carried from {used[0]['day']}, as these days have no sample"
    text = f"{tag} = {num(value)} {unit}, {how}"
    if not listed:
        return Node(f"{text}: {sample_rows(warehouse, used)}")
    left_out = [
        row
        for row in warehouse.samples[tag]
        if not row["in_range"] and piece["start_date"] <= row["day"] <= piece["end_date"]
    ]
    each = (
        Node(
            f"{warehouse.local(row['time_us'])}  {row['value']:.15g} {unit}"
            f"{'' if row['in_range'] else ', out of range and not used'}: {sample_rows(warehouse, [row])}"
        )
        for row in used + left_out
    )
    return warehouse.step("concentrations", text, each)


def calibrations(warehouse: Warehouse, tag: str, first: date, last: date) -> Iterator[Node]:
    """A meter's runs of days with and without a valid calibration, and the records that made them so."""
    for run in warehouse.all("calibration_coverage", tag=tag):
        if run["start_date"] > last or run["end_date"] < first:
            continue
        when = f"{tag}, {days(max(run['start_date'], first), min(run['end_date'], last))}"
        latest = ", ".join(map(record, warehouse.all("calibrations", tag=tag, date=run["calibrated_on"])))
        if run["is_calibrated"]:
            yield Node(f"{when}: calibrated on {run['calibrated_on']}: {latest}")
        else:
            text = f"{when}: no valid calibration, so moved by e = {num(run['error'])}"
            yield warehouse.step("meter_days", text, _why_moved(warehouse, run, latest))


def _why_moved(warehouse: Warehouse, run: Row, latest: str) -> Iterator[Node]:
    tag, since = run["tag"], run["calibrated_on"]
    yield Node(f"last calibrated on {since}: {latest}" if since else "no earlier calibration is on record")
    for check in warehouse.all("zero_checks", tag=tag, stable=False):
        if since and since < check["date"] <= run["end_date"]:
            yield Node(f"unstable zero check on {check['date']}: {record(check)}")
    accuracy = f"its accuracy, {num(warehouse.one('tags', tag=tag)['accuracy'])} (site.yml)"
    later = [row for row in warehouse.all("calibrations", tag=tag) if row["date"] > run["end_date"]]
    found = [row for row in later if row["date"] == later[0]["date"] and row["error"] is not None]
    if found:
        worst = max(found, key=lambda row: abs(row["error"]))
        error = f"the error found on {worst['date']}, {num(worst['error'])}"
        yield Node(f"e is the larger in size of {accuracy}, and {error}: {record(worst)}")
    else:
        yield Node(f"e is {accuracy}")
