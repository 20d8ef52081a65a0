"""The rows of records and results that a view lists. A rule's entry names them under `shows`."""

from dataclasses import dataclass

from hfc23.base.engine import Database, Row, rows
from hfc23.reports.findings.readings import View
from hfc23.reports.findings.selection import days_apart, details, rows_named
from hfc23.reports.ledger.days import DAYS
from hfc23.reports.page.formats import where

_MOST_ROWS = 8
_ESTIMATES = "select stream, role, month, estimated_t from ledger_stream_months where hours_missing > 0 order by all"
_ROW = "source_file, source_row"
# Each query starts with whom the row is about (NULL for everyone) and its day. The other columns are shown.
TABLES = {
    "months": """
        select null, month, strftime(month, '%Y-%m') as month, generated_t, inlet_t, stock_change_t,
            sold_t + feedstock_t + shipped_for_destruction_t as shipped_t, unaccounted_t
        from ledger_months""",
    "years": """
        select null, start_date, year, emitted_t, emitted_low_t, emitted_high_t, direct_t from ledger_years""",
    "line_years": """
        select line, make_date(year, 7, 1), year, hcfc22_t, generated_t, emitted_low_t, emitted_high_t, limit_t
        from ledger_line_years""",
    "line_months": """
        select line, month, strftime(month, '%Y-%m') as month, line, hcfc22_t, generated_t, waste_rate
        from ledger_line_months""",
    "history": f"select line, make_date(year, 7, 1), line, year, hcfc22_t, waste_rate, {_ROW} from recorded_rates",
    "baselines": "select line, null, line, eligible, hist_t, w_history as waste_rate from line_baselines",
    "periods": "select null, start_date, period, start_date, end_date, gwp, regulated_fraction from periods",
    "applicability": "select null, null, condition, attested from applicability",
    "voluntary": """
        select null, start_date, period, condition_no, actual, required, is_met
        from voluntary_conditions join periods using (period)""",
    "consumption": "select null, null, item, kind, tag, facility from consumption_items",
    "calibrations": f"select tag, date, tag, date, error, certificate, {_ROW} from calibrations",
    "zero_checks": f"select tag, date, tag, date, stable, {_ROW} from zero_checks",
    "effluents": f"select null, date, date, parameter, value, unit, limit_value, {_ROW} from effluents",
    "shipments": f"select null, date, date, purpose, tonnes, party, {_ROW} from shipments where substance = 'HFC-23'",
    "sales": f"select null, date, date, tonnes, {_ROW} from shipments where substance = 'HCFC-22'",
    "releases": f"select null, date, date, line, tonnes, cause, {_ROW} from releases",
    "stops": f"select subject, start_time::date, subject, start_time, end_time, reason, {_ROW} from stops",
    "waivers": f"select null, start_date, rule, subject, start_date, end_date, {_ROW} from waivers",
    "adjustments": f"select tag, start_time::date, tag, start_time, end_time, action, value, {_ROW} from adjustments",
    "actions": f"select null, date, date, duty, subject, done_by, {_ROW} from actions where duty is not null",
    "interventions": f"""
        select null, start_date, start_date, kind, subject, moved_t, reason, {_ROW} from interventions""",
    "files": """
        select source_file, null, source_file as file, version, reading_count,
            (first_time at time zone timezone)::date as start_date, (last_time at time zone timezone)::date as end_date
        from source_files cross join site""",
}


@dataclass(frozen=True)
class Listed:
    """The rows that are nearest to a finding. `marked` has the positions of those that it is about."""

    name: str
    rows: list[Row]
    marked: list[int]


@dataclass(frozen=True)
class Found:
    """All that the warehouse's small tables have for one finding."""

    tables: list[Listed]
    # The ledger's days around it, and its stream's months that have missing hours.
    days: list[Row]
    estimates: list[Row]
    explanations: list[Row]


class Evidence:
    """Each table is read once, when a view first needs it."""

    def __init__(self, db: Database) -> None:
        self._db, self._read = db, dict[str, list[Row]]()

    def of(self, view: View, names: set[str]) -> Found:
        """Collect a view's rows. `names` are the tags, streams and equipment that the finding is about."""
        finding, shows, scope = view.finding, view.entry["shows"], view.scope
        tables = [self._nearest(name, finding, names) for name in shows if name in TABLES]
        days = self._rows(f"{DAYS} order by day") if "balance" in shows else []
        months = where(self._rows(_ESTIMATES), stream=finding["subject"]) if "estimates" in shows else []
        actions = self._rows("from finding_actions order by all")
        return Found(
            [listed for listed in tables if listed.rows],
            [row for row in days if scope.first_day <= row["day"] <= scope.last_day],
            [row for row in months if finding["start_date"].replace(day=1) <= row["month"] <= finding["end_date"]],
            where(actions, rule=finding["rule"], subject=finding["subject"], start_date=finding["start_date"]),
        )

    def _rows(self, sql: str) -> list[Row]:
        if sql not in self._read:
            self._read[sql] = rows(self._db, sql)
        return self._read[sql]

    def _nearest(self, name: str, finding: Row, names: set[str]) -> Listed:
        every = self._rows(f"from ({TABLES[name]}) as t (about, near) order by near, columns(*)")
        found = details(finding)
        named, names = (
            set(rows_named(found)),
            {*names, found.get("source_file", ""), finding["subject"].removeprefix("exports/")},
        )
        is_general = finding["subject"] == "site" and name != "files"
        own = [row for row in every if is_general or row["about"] is None or row["about"] in names]

        def is_named(row: Row) -> bool:
            return (row.get("source_file"), row.get("source_row")) in named

        def distance(position: int) -> tuple[bool, int]:
            row = own[position]
            return not is_named(row), days_apart(finding, row["near"]) if row["near"] else 0

        nearest = [own[position] for position in sorted(sorted(range(len(own)), key=distance)[:_MOST_ROWS])]
        marked = [position for position, row in enumerate(nearest) if is_named(row)]
        return Listed(name, [dict(list(row.items())[2:]) for row in nearest], marked)
