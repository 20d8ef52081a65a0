"""List the monitoring period's samples, and compute the means that slices use."""

from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.workbook.grid import Book, Record, grouped, ranges, span

# An online analyser has too many samples for a sheet. Above this rate, its means are inputs instead.
_SAMPLES_A_DAY = 3
_SAMPLES = """
    select tag, epoch_us(time) as time_us, day, value, censored, low_value, high_value, in_range,
        is_adjusted, source_file, source_row
    from samples where day between '{start_date}' and '{end_date}'
    qualify count(*) over (partition by tag) <= {most} * (date '{end_date}' - date '{start_date}' + 1)
    order by tag, time"""


class Samples:
    def __init__(self, book: Book, db: Database) -> None:
        tags = {row[key] for row in book.tables["streams"] for key in ("concentration_tag", "hcfc22_concentration_tag")}
        tags |= {row["factor_tag"] for row in book.tables["consumption_items"]}
        units = {row["tag"]: row["unit"] for row in book.tables["tags"]}
        sheet, zone = book.sheets["samples"], zones.zone(book.claim.site["timezone"])
        for row in rows(db, _SAMPLES.format(most=_SAMPLES_A_DAY, **book.claim.monitoring_period)):
            if row["tag"] in tags:
                record = sheet.add(row, "tag", "censored", "source_file", "source_row")
                record.label(time=clock.local_time(row["time_us"], zone).replace(tzinfo=None), unit=units[row["tag"]])
                record.label(is_adjusted=1 if row["is_adjusted"] else None)
                if row["in_range"]:
                    record.input("value")
                else:
                    record.label(rejected=row["value"])
        self._by_tag = grouped(sheet.records, "tag")

    def mean(self, record: Record, key: str, tag: str, *, doubt_raises: bool = True) -> None:
        """Give a slice's record the mean of its samples, or else the latest earlier one.

        One day's samples count as one.
        """
        row, column = record.row, self._counted(tag, "high_value" if doubt_raises else "low_value")
        so_far = [sample for sample in self._by_tag.get(tag, []) if sample.row["day"] <= row["end_date"]]
        taken = [sample for sample in so_far if sample.row["day"] >= row["start_date"]]
        days = grouped([sample for sample in so_far if column in sample], "day")
        means = {
            day: own[0][column] if len(own) == 1 else f"AVERAGE({','.join(ranges(own, column))})"
            for day, own in days.items()
        }
        within = [day for day in days if day >= row["start_date"]]
        if any(len(days[day]) > 1 for day in within):
            record.formula(key, f"AVERAGE({','.join(means[day] for day in within)})")
        elif within:
            record.formula(key, f"AVERAGE({span(taken, column)})")
        elif days:
            record.formula(key, means[max(days)])
        else:
            record.input(key)

    def _counted(self, tag: str, column: str) -> str:
        """Return the column to average. A tag needs `column` only if a censored result does not count as its limit."""
        good = [sample for sample in self._by_tag.get(tag, []) if "value" in sample]
        if all(_is_as_read(sample.row, column) for sample in good):
            return "value"
        for sample in good:
            if _is_as_read(sample.row, column):
                sample.formula(column, "[value]")
            else:
                sample.input(column)
        return column


def _is_as_read(row: Row, column: str) -> bool:
    return row[column] == row["value"]
