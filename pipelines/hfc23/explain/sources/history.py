"""Show where a line's past output and its waste rates come from."""

from collections.abc import Iterator
from datetime import date
from functools import partial

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.equations.figures import Figure
from hfc23.explain.sources.readings import Readings
from hfc23.explain.sources.records import meters, sample_rows, samples_used
from hfc23.explain.trace import Trace
from hfc23.explain.tree import Node, count, num
from hfc23.explain.warehouse import Warehouse, record


def trace(warehouse: Warehouse) -> Trace:
    return Trace(
        warehouse,
        instead={
            "history_years.hcfc22_t": lambda output: _output_year(warehouse, output.row),
            "history_years.historian_rate": partial(_historian_rate, warehouse),
        },
        beside={
            "feedstock_rates.waste_rate": partial(_feeds, warehouse),
            "monthly_waste_rates.waste_rate": partial(_month, warehouse),
        },
    )


def month_rate(warehouse: Warehouse, row: Row) -> Node:
    return trace(warehouse).equation(warehouse.figures.of("monthly_waste_rates", "waste_rate", row))


def _output_year(warehouse: Warehouse, year: Row) -> Node:
    made = {"HCFC-22": year["hcfc22_t"], "CFC-11": year["cfc11_t"], "CFC-12": year["cfc12_t"]}
    text = f"{year['year']}: " + ", ".join(f"{num(tonnes)} t {name}" for name, tonnes in made.items() if tonnes)
    if year["historian_hcfc22_t"] is None:
        return Node(f"{text}: {record(year)}")

    def children() -> Iterator[Node]:
        if year["record_hcfc22_t"] is not None:
            yield Node(f"the record has {num(year['record_hcfc22_t'])} t HCFC-22: {record(year)}")
        share = f"{num(round(100 * year['coverage'], 2))}% of the hours"
        sources = _readings(warehouse, year, "hcfc22", "cfc11", "cfc12")
        yield Node(f"the historian has {num(year['historian_hcfc22_t'])} t HCFC-22, in {share}", sources)

    both = ", which is the lower" if year["record_hcfc22_t"] is not None else ""
    return warehouse.step("history_years", f"{text}, from the {year['output_source']}{both}", children())


def _historian_rate(warehouse: Warehouse, rate: Figure) -> Node:
    sources = _measured_sources(warehouse, rate.row["line"], *_days(warehouse, rate.row))
    return warehouse.step("history_figures", f"historian's = {num(rate.value)}", sources, key=rate)


def _feeds(warehouse: Warehouse, rate: Figure) -> Iterator[Node]:
    if rate.row["origin"] == "record":
        yield Node(record(warehouse.one("history_years", line=rate.row["line"], year=rate.row["year"])))
    else:
        yield from _readings(warehouse, rate.row, "hcfc22", "hf_feed", "chloroform_feed")


def _month(warehouse: Warehouse, rate: Figure) -> Iterator[Node]:
    first = max(rate.row["month"], warehouse.site["crediting_start"])
    last = min(clock.next_month(rate.row["month"]) - clock.DAY, warehouse.site["through"])
    return _measured_sources(warehouse, rate.row["line"], first, last)


def _readings(warehouse: Warehouse, year: Row, *substances: str) -> Iterator[Node]:
    tags, span = _tags(warehouse, year["line"], *substances), warehouse.span_us(*_days(warehouse, year))
    yield from Readings(warehouse, tags, [span]).nodes(tags, span)


def _measured_sources(warehouse: Warehouse, line: str, first: date, last: date) -> Iterator[Node]:
    stream = warehouse.one("streams", owner=line, role="hfc23")
    tags, span = [*meters(stream), *_tags(warehouse, line, "hcfc22")], warehouse.span_us(first, last)
    yield from Readings(warehouse, tags, [span]).nodes(tags, span)
    # Each slice has its own concentration. Before crediting, each month has.
    windows = [(row["start_date"], row["end_date"]) for row in warehouse.all("slice_balances")]
    windows = [window for window in windows if first <= window[0] <= last] or [
        (month, min(clock.next_month(month) - clock.DAY, last)) for month in clock.months(first, last)
    ]
    tag = stream["concentration_tag"]
    used = {row["time_us"]: row for window in windows for row in samples_used(warehouse, tag, *window)}
    yield Node(f"{tag}: {sample_rows(warehouse, list(used.values()))} ({count(len(used), 'sample')})")


def _tags(warehouse: Warehouse, line: str, *substances: str) -> list[str]:
    return [row["tag"] for row in warehouse.all("line_tags", line=line) if row["substance"] in substances]


def _days(warehouse: Warehouse, year: Row) -> tuple[date, date]:
    return date(year["year"], 1, 1), min(date(year["year"], 12, 31), warehouse.site["crediting_start"] - clock.DAY)
