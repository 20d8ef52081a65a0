"""Stocks, sales and each slice's HFC-23 balance."""

from hfc23.base import clock, zones
from hfc23.reports.workbook.grid import Book, Record, grouped, total


def add_balance(book: Book) -> None:
    stocks, sales = _add_stocks(book), _add_sales(book)
    slices = grouped(book.sheets["months"].records, "slice_no")
    for row in book.tables["slice_balances"]:
        record = book.sheets["balance"].add(row, "period", "start_date", "end_date")
        for key, day in (("opening_stock_t", row["start_date"]), ("closing_stock_t", row["end_date"] + clock.DAY)):
            _sum_or_input(record, key, stocks.get(day, []), "stock_t")
        sold = [sale for sale in sales if row["start_date"] <= sale.row["date"] <= row["end_date"]]
        _sum_or_input(record, "sold_t", sold, "tonnes")
        record.formula("stock_change_t", "[closing_stock_t]-[opening_stock_t]")
        streams = slices[row["slice_no"]]
        record.formula("inlet_t", amount_of(streams, "inlet", "voluntary_inlet"))
        record.formula("outlet_t", amount_of(streams, "outlet"))
        if row["generated_t"] is not None:
            record.formula("generated_t", amount_of(streams, "hfc23"))
            record.formula("vented_t", "[generated_t]-[sold_t]-[stock_change_t]-[inlet_t]")


def amount_of(months: list[Record], *roles: str) -> str:
    return total((month for month in months if month.row["role"] in roles), "amount")


def _sum_or_input(record: Record, key: str, parts: list[Record], part_key: str) -> None:
    if parts:
        record.formula(key, total(parts, part_key))
    else:
        record.input(key)


def _add_stocks(book: Book) -> dict[object, list[Record]]:
    sheet, zone = book.sheets["stocks"], zones.zone(book.claim.site["timezone"])
    for row in book.tables["tank_stocks"]:
        record = sheet.add(row, "day", "tag", "source_file", "source_row")
        record.label(read_at=row["read_at"] and row["read_at"].astimezone(zone).replace(tzinfo=None))
        record.input("stock_t")
    return grouped(sheet.records, "day")


def _add_sales(book: Book) -> list[Record]:
    sheet = book.sheets["sales"]
    for row in book.tables["sales"]:
        if row["substance"] == "HFC-23" and row["date"] >= book.claim.site["crediting_start"]:
            sheet.add(row, "date", "source_file", "source_row").input("tonnes")
    return sheet.records
