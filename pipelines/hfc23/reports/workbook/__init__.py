"""calculation.xlsx: a monitoring period's ER as live formulas, each with the warehouse's value as its result."""

import io
import zipfile
from datetime import datetime, time
from pathlib import Path

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell
from xlsxwriter.worksheet import Worksheet

from hfc23.base.engine import Database
from hfc23.reports.claim import Claim
from hfc23.reports.workbook.draw import draw
from hfc23.reports.workbook.formulas import Formulas
from hfc23.reports.workbook.grid import Book
from hfc23.reports.workbook.hour_rows import with_all_hours
from hfc23.reports.workbook.hours import Hours, add_hour_sheets, adjusted_streams
from hfc23.reports.workbook.months import add_months, add_waste_rates
from hfc23.reports.workbook.parameters import Parameters
from hfc23.reports.workbook.plant import add_levels, add_listings, add_stops
from hfc23.reports.workbook.styles import Styles
from hfc23.reports.workbook.summary import Summary


def write_workbook(claim: Claim, db: Database, path: Path) -> None:
    book = Book(claim)
    streams = _calculate(book, db)
    frame = io.BytesIO()
    hourly_parts = _draw(book, streams, frame)
    # A zip member that is opened by name is dated 1980, so equal inputs give equal bytes.
    with zipfile.ZipFile(frame) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:
                if hours := hourly_parts.get(name):
                    for piece in with_all_hours(source.read(name).decode(), hours, db, claim.site["timezone"]):
                        part.write(piece)
                else:
                    part.write(source.read(name))


def _calculate(book: Book, db: Database) -> dict[str, Hours]:
    streams = add_hour_sheets(book, adjusted_streams(book, db))
    add_stops(book)
    samples = add_months(book, Parameters(book), db, streams)
    if book.claim.site["from_v06"]:
        add_waste_rates(book, db, streams)
    Formulas(book).add("issuance", "periods", "lines", "consumption", "balance", "baselines", "history")
    for record in book.sheets["factors"].records:
        samples.mean(record, "factor", record.row["tag"])
    add_levels(book)
    add_listings(book)
    book.lay_out()
    return streams


def _draw(book: Book, streams: dict[str, Hours], file: io.BytesIO) -> dict[str, Hours]:
    """Write everything except the hours after each stream's first. Return the streams by their sheets' zip members."""
    hourly = {hours.sheet.key: hours for hours in streams.values()}
    sheets = [sheet for sheet in book.sheets.values() if sheet.records]
    parts = {}
    workbook = Workbook(file, {"in_memory": True})
    workbook.set_properties({"created": datetime.combine(book.claim.monitoring_period["end_date"], time())})
    styles = Styles(workbook)
    er = Summary(book, workbook.add_worksheet(book.word("summary")), styles).draw(sheets)
    for sheet in sheets:
        page = workbook.add_worksheet(sheet.name)
        draw(book, sheet, page, styles)
        if hours := hourly.get(sheet.key):
            _mark_moved_hours(hours, page, styles)
            parts[f"xl/worksheets/sheet{page.index + 1}.xml"] = hours
    workbook.define_name("ER_tCO2e", f"={er}")
    for name, reference in book.names.items():
        workbook.define_name(name, f"={book.resolve(reference)}")
    workbook.close()
    return parts


def _mark_moved_hours(hours: Hours, page: Worksheet, styles: Styles) -> None:
    sheet = hours.sheet
    first, last = sheet.position("counted_flow", 0), sheet.position("counted_flow", hours.count - 1)
    measured = xl_rowcol_to_cell(*sheet.position("measured_flow" if "measured_flow" in sheet.fields else "flow_a", 0))
    tests = [f"NOT(ISNUMBER({measured}))", f"{xl_rowcol_to_cell(*first)}<>{measured}"]
    if hours.has_adjustment:
        tests.append(f"{xl_rowcol_to_cell(*sheet.position('has_adjustment', 0))}=1")
    moved = f"=OR({','.join(tests)})"
    page.conditional_format(*first, *last, {"type": "formula", "criteria": moved, "format": styles.highlight("moved")})
    page.set_tab_color("#7F8A99")
