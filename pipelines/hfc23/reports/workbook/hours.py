"""Add a sheet for each stream's hours: the meters, their factors, the chosen value and the substituted value.

Only the first hour is a record. Every later one has the same formulas, and hour_rows.py writes them in bulk.
"""

import re
from collections.abc import Container
from dataclasses import dataclass

from hfc23.base.engine import Database, Row
from hfc23.reports.workbook.grid import Book, Record, Sheet, span
from hfc23.reports.workbook.parameters import Parameters

_ROLES = ("hcfc22", "hfc23", "inlet", "voluntary_inlet", "outlet", "vent", "consumption")
_LONGEST_NAME = 31
# Excel reads _x0041_ as an escape, and counts a character above U+FFFF twice.
_UNFIT_FOR_A_TAB = re.compile(r"[^\w.-]|[^\0-\uffff]|_(?=x[0-9A-Fa-f]{4})")


@dataclass
class Hours:
    """One stream's hourly sheet. `slices` are the stream's rows of `slice_streams` in this monitoring period."""

    stream: Row
    sheet: Sheet
    slices: list[Row]
    may_be_cold: bool = False
    has_adjustment: bool = False

    @property
    def doubt_raises(self) -> bool:
        return self.stream["doubt"] > 0

    @property
    def is_gas(self) -> bool:
        return self.stream["concentration_tag"] is not None

    @property
    def count(self) -> int:
        return sum(row["hours"] for row in self.slices)

    def during(self, key: str, piece: Row) -> str:
        """Return the range of one column's hours in a slice."""
        first = sum(row["hours"] for row in self.slices if row["slice_no"] < piece["slice_no"])
        return self.sheet.reference(key, first, first + piece["hours"] - 1)


def adjusted_streams(book: Book, db: Database) -> set[str]:
    """Return the streams that have an hour in this monitoring period that records/adjustments affects."""
    if not book.tables["adjustments"]:
        return set()
    sql = "select distinct stream from stream_hours where has_adjustment and list_contains(?, period)"
    return {stream for (stream,) in db.execute(sql, [book.claim.period_ids]).fetchall()}


def add_hour_sheets(book: Book, adjusted: Container[str] = ()) -> dict[str, Hours]:
    """Add each stream's sheet, in the order in which the gas flows. Return them by stream."""
    conditional = {row["facility"] for row in book.tables["facilities"] if row["running_tag"]}
    rules = {row["stream"]: row for row in book.tables["stream_rules"]}
    found, own = {}, book.claim.own("slice_streams")
    for number, stream in enumerate(sorted(book.tables["streams"], key=lambda row: _ROLES.index(row["role"])), 1):
        # The number distinguishes names that differ only in case, or in characters that a tab cannot show.
        name = f"{number} " + _UNFIT_FOR_A_TAB.sub("-", stream["stream"])
        terms = {key: stream[key] or "" for key in ("stream", "flow_unit", "meter_a", "meter_b")}
        terms["timezone"] = book.claim.site["timezone"]
        sheet = book.sheets[f"hours{number}"] = Sheet(f"hours{number}", "hours", name[:_LONGEST_NAME], terms)
        may_be_cold = stream["role"] in ("inlet", "voluntary_inlet") and stream["owner"] in conditional
        slices = [row for row in own if row["stream"] == terms["stream"]]
        hours = found[stream["stream"]] = Hours(stream | rules[stream["stream"]], sheet, slices, may_be_cold)
        hours.has_adjustment = stream["stream"] in adjusted
        terms["as_read"] = book.word("before_factors" if hours.has_adjustment else "as_measured")
        terms["cold"] = book.word("while_running") if may_be_cold else ""
        terms["pick"] = book.word(("higher" if hours.doubt_raises else "lower") if stream["meter_b"] else "reading")
        terms["substitute"] = book.word("highest_hour" if hours.doubt_raises else "zero")
    return found


def add_hour_formulas(
    book: Book, parameters: Parameters, hours: Hours, output: Hours | None, months: list[Record]
) -> None:
    """Add the first hour's formulas.

    `output` is the HCFC-22 stream of a generating line. `months` are the stream's own records on the Months sheet.
    """
    fields = ["hour", "flow_a", "flow_b", "factor_a", "factor_b", "measured_flow", "adjusted_flow", "counted_flow"]
    hour = hours.sheet.add(dict.fromkeys(fields, 0), "hour")
    hour.input("flow_a")
    if hours.may_be_cold:
        hour.label(cold_flow=0)
    if hours.has_adjustment:
        hour.label(has_adjustment=0)
    if hours.stream["meter_b"]:
        hour.input("flow_b")
        _pick_of_two(book, parameters, hours, hour, output)
    elif hours.is_gas:
        calibration = _on_the_day(_calibration(book, parameters, hours, "meter_a"), "factor")
        hour.formula("factor_a", f'IF({_has(book, "flow_a", output)},{calibration},"")')
        hour.formula("adjusted_flow", 'IF([factor_a]="","",[flow_a]*[factor_a])')
    substitute = "0"
    if hours.doubt_raises:
        substitute = f"LOOKUP([hour],{span(months, 'start_date')},{span(months, 'substitute_flow')})"
    metered = metered_field(hours)
    hour.formula("counted_flow", f"IF(ISNUMBER([{metered}]),[{metered}],{substitute})")


def metered_field(hours: Hours) -> str:
    """Return the column that has a number in each hour that is not substituted."""
    return "adjusted_flow" if hours.is_gas else "flow_a"


def _pick_of_two(book: Book, parameters: Parameters, hours: Hours, hour: Record, output: Hours | None) -> None:
    pick, sign = ("MAX", "+") if hours.doubt_raises else ("MIN", "-")
    for this, other in ("ab", "ba"):
        runs = _calibration(book, parameters, hours, f"meter_{this}")
        accuracies = {run.row["parameter"] for run in runs}
        accuracy = _on_the_day(runs, "accuracy") if len(accuracies) > 1 else accuracies.pop()
        alone = f"IF({_has(book, f'flow_{other}', output)},1,1{sign}{accuracy})"
        factor = f"{_on_the_day(runs, 'factor')}*{alone}"
        hour.formula(f"factor_{this}", f'IF({_has(book, f"flow_{this}", output)},{factor},"")')
    hour.formula("measured_flow", f'IF(COUNT([factor_a],[factor_b])=0,"",{pick}([flow_a],[flow_b]))')
    a, b = "[flow_a]*[factor_a]", "[flow_b]*[factor_b]"
    hour.formula("adjusted_flow", f'IF([factor_a]="",IF([factor_b]="","",{b}),IF([factor_b]="",{a},{pick}({a},{b})))')


def _has(book: Book, meter: str, output: Hours | None) -> str:
    """Return a formula for whether a meter has a value for the hour.

    Outside a stop, a line's meter that reads 0 while the line makes HCFC-22 is dead, and has no value.
    """
    if output is None:
        return f"ISNUMBER([{meter}])"
    alive = [f"[{meter}]<>0", f"N({output.sheet.reference('flow_a', 0, 0)})=0"]
    if stops := [record for record in book.sheets["stops"].records if record.row["subject"] == output.stream["owner"]]:
        # Take a second off each end of the hour, since a spreadsheet's times are inexact fractions of a day.
        starts, ends = span(stops, "start_time"), span(stops, "end_time")
        alive.append(f"SUMPRODUCT(({starts}<[hour]+3599/86400)*({ends}>[hour]+1/86400))>0")
    return f"AND(ISNUMBER([{meter}]),OR({','.join(alive)}))"


def _calibration(book: Book, parameters: Parameters, hours: Hours, meter: str) -> list[Record]:
    """List the meter's runs of days on the Calibration sheet."""
    tag, start, runs = hours.stream[meter], book.claim.monitoring_period["start_date"], []
    sign, doubt = ("+", 1) if hours.doubt_raises else ("-", -1)
    for row in book.tables["calibration_coverage"]:
        if (row["tag"], row["stream"]) != (tag, hours.stream["stream"]) or row["end_date"] < start:
            continue
        runs.append(
            run := book.sheets["calibration"].add(row, "stream", "tag", "end_date", "calibrated_on", "failed_on")
        )
        accuracy = row["accuracy"] or 0
        run.row["parameter"] = parameters.accuracy(tag, accuracy)
        run.label(start_date=max(row["start_date"], start))
        run.formula("accuracy", run.row["parameter"], accuracy)
        run.input(is_calibrated=int(row["is_calibrated"]), error_found=row["error"] if row["error"] > accuracy else 0)
        run.formula("error", "IF([is_calibrated]=1,0,MAX([accuracy],ABS([error_found])))")
        run.formula("factor", f"MAX(0,1{sign}[error])", max(0, 1 + doubt * row["error"]))
    return runs


def _on_the_day(runs: list[Record], key: str) -> str:
    return f"LOOKUP([hour],{span(runs, 'start_date')},{span(runs, key)})"
