"""Add the sheets of the plant's equipment and stops, and compute tanks' stocks from their levels."""

from datetime import UTC, datetime, time
from itertools import groupby, pairwise

from hfc23.base import clock
from hfc23.reports.page.language import language
from hfc23.reports.page.plant import facts
from hfc23.reports.workbook.grid import Book, grouped, span


def add_listings(book: Book) -> None:
    for fact in facts(book.claim, language(book.language)):
        book.sheets["plant"].add(fact._asdict(), "subject", "text")
    for row in book.tables["effluents"]:
        if row["date"] >= book.claim.monitoring_period["start_date"]:
            book.sheets["effluents"].add(row, *row)
    _add_adjustments(book)
    _add_findings(book)


def _add_findings(book: Book) -> None:
    """List each error, and each warning that has tonnes at stake. The report has the other warnings."""
    texts, start = language(book.language), book.claim.monitoring_period["start_date"]
    for row in book.tables["findings"]:
        if row["end_date"] >= start and (row["severity"] == "error" or row["at_stake_t"]):
            listed = ("rule", "subject", "start_date", "end_date", "at_stake_t", "set_aside_tco2e")
            grade = texts.texts[f"findings.{'waived' if row['waived'] else row['severity']}"]
            book.sheets["findings"].add(row, *listed).label(grade=grade, message=texts.message(row))


def _add_adjustments(book: Book) -> None:
    """List the adjustments, and mark each adjusted stock.

    Earlier periods' adjustments are listed too, since stocks, samples and waste rates carry forward.
    """
    for row in book.tables["adjustments"]:
        listed = ("tag", "start_time", "end_time", "value", "reason", "approved_by", "source_file", "source_row")
        book.sheets["adjustments"].add(row, *listed).label(action=book.word(row["action"]))
    read_at = {(row["day"], row["tag"]): row["read_at"] for row in book.tables["tank_stocks"]}
    for stock in book.sheets["stocks"].records:
        if time_read := read_at[stock.row["day"], stock.row["tag"]]:
            read_us = clock.instant_us(time_read, UTC)
            own = (row for row in book.tables["adjustments"] if row["tag"] == stock.row["tag"])
            stock.label(is_adjusted=1 if any(row["from_us"] <= read_us < row["to_us"] for row in own) else None)


def add_stops(book: Book) -> None:
    """List the stops that overlap the monitoring period, and the times out of service."""
    period = book.claim.monitoring_period
    start, end = (datetime.combine(day, time()) for day in (period["start_date"], period["end_date"] + clock.DAY))
    spans = list(book.tables["stops"])
    for row in book.tables["equipment"]:
        idle = {"subject": row["subject"], "reason": book.word("out_of_service"), "source_file": "site.yml"}
        if row["start_date"]:
            spans.append(idle | {"start_time": start, "end_time": datetime.combine(row["start_date"], time())})
        if row["end_date"] and row["end_date"] < period["end_date"]:
            spans.append(idle | {"start_time": datetime.combine(row["end_date"] + clock.DAY, time()), "end_time": end})
    for row in sorted(spans, key=lambda row: (row["subject"], row["start_time"])):
        if row["end_time"] > start:
            book.sheets["stops"].add(row, *row)


def add_levels(book: Book) -> None:
    """Compute each stock that was read as a level, by linear interpolation in the tank's table."""
    sheet = book.sheets["levels"]
    levels = {(row["day"], row["tag"]): row for row in book.tables["stock_levels"]}
    used = {row["tag_no"] for row in levels.values()}
    for _, rows in groupby((row for row in book.tables["tank_levels"] if row["tag_no"] in used), lambda r: r["tag_no"]):
        points = [sheet.add(row, "tag") for row in rows]
        for point in points:
            point.input("level", "stock_t")
        points[-1].label(slope=0)
        for low, high in pairwise(points):
            slope = (high.row["stock_t"] - low.row["stock_t"]) / (high.row["level"] - low.row["level"])
            low.formula("slope", f"({high['stock_t']}-[stock_t])/({high['level']}-[level])", slope)
    tables = grouped(sheet.records, "tag_no")
    for stock in book.sheets["stocks"].records:
        if read := levels.get((stock.row["day"], stock.row["tag"])):
            points = tables[read["tag_no"]]
            # A level slightly below the table's first point counts as that point.
            within = f"MAX([level],{points[0]['level']})"
            tonnes, level, rise = (
                f"LOOKUP({within},{span(points, 'level')},{span(points, key)})" for key in ("stock_t", "level", "slope")
            )
            stock.input(level=read["level"])
            stock.label(unit=read["unit"])
            stock.formula("stock_t", f"{tonnes}+({within}-{level})*{rise}")
