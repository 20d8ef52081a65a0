"""ledger/<year>.html, and the rows that it and the year's workbook are based on.

Nothing here looks past a year's own last day, so a later month does not change that year's files.
"""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from hfc23.accounting import dictionary
from hfc23.base.engine import Database, Row, rows
from hfc23.equations import descriptions, needs
from hfc23.equations.descriptions import CONSTANTS
from hfc23.equations.figures import Figure, Figures, operands
from hfc23.equations.notation import Formula
from hfc23.equations.terms import Operation
from hfc23.reports.claim import ABOUT_THE_RUN
from hfc23.reports.ledger import charts, days, rendering
from hfc23.reports.ledger.duties import REMARKS, duties, notices
from hfc23.reports.ledger.rendering import Tables
from hfc23.reports.page import duties as plan
from hfc23.reports.page import interventions
from hfc23.results.outcome import EARLY_WARNINGS

_IN_YEAR = "ledger_years as y on {} <= y.end_date and {} >= y.start_date"
# Each has the column `year`, and is read in the order of its columns.
_QUERIES = {
    "year": """
        select
            year, y.* exclude (year), s.* exclude (year), h.* exclude (year),
            f.* exclude (year, generated_t, emitted_to_file_t), name, language, timezone, ledger_limit, methodology
        from ledger_years as y
        join (from ledger_summaries where span = year::varchar) as s using (year)
        join ledger_filings as f using (year)
        join ledger_holdings as h using (year)
        cross join site""",
    "months": """
        select s.*, m.*, u.* exclude (month)
        from ledger_months as m
        join ledger_summaries as s on span = strftime(m.month, '%Y-%m')
        join ledger_unabated_months as u using (month)""",
    "line_years": """
        select l.*, t.limit_t as us_limit_t, t.limit_status as us_status
        from ledger_line_years as l join ledger_limit_tests as t using (year, line)""",
    "line_months": """
        select year(month) as year, line, strftime(month, '%Y-%m') as span, * exclude (line) from ledger_line_months""",
    "analyses": "select distinct year, line, date, waste_rate, source_file, source_row from ledger_analyses",
    # A sealed page must follow from the inputs alone, and so cannot depend on which years a backfill asked for.
    "needs": "from ledger_needs where need <> 'other_months'",
    "days": days.DAYS,
    "to_date": days.TO_DATE,
    "doubts": "from ledger_doubts",
    "stops": f"""
        select year, start_time, end_time, subject, reason
        from stops join {_IN_YEAR.format("start_time::date", "end_time - interval 1 second")}""",
    "adjustments": f"""
        select year, start_time, end_time, tag, action, value, reason, approved_by
        from adjustments join {_IN_YEAR.format("start_time::date", "end_time - interval 1 second")}""",
    "interventions": f"select year, i.* from interventions as i join {_IN_YEAR.format('i.start_date', 'i.end_date')}",
    "duty_occasions": f"select year, o.* from duty_occasions as o join {_IN_YEAR.format('o.start_date', 'o.due_date')}",
    "actions": f"""
        select year, a.*
        from actions as a join {_IN_YEAR.format("least(a.date, a.start_date)", "greatest(a.date, a.end_date)")}""",
    "finding_actions": f"""
        select year, a.*, greatest(a.start_date, y.start_date) as shown_start_date, f.severity, f.message, f.details
        from finding_actions as a
        join finding_occurrences as f using (rule, subject, start_date)
        join {_IN_YEAR.format("least(a.date, a.start_date)", "greatest(a.date, a.end_date)")}""",
    "destructions": "select year(date) as year, * from off_site_destructions",
    "errors": f"""
        select
            year, greatest(f.start_date, y.start_date) as start_date, least(f.end_date, y.end_date) as end_date,
            rule, subject, message, details, waived, waiver_reason
        from findings as f join {_IN_YEAR.format("f.start_date", "f.end_date")}
        where in_ledger and severity = 'error'""",
    "surveys": """
        select
            year(month) as year, date, line, source_file, source_row, component, count, basis,
            sum(leaks_t order by month) as leaks_t
        from ledger_leaks group by all""",
    "warnings": f"""
        select year, w.* from ({EARLY_WARNINGS}) as w join {_IN_YEAR.format("w.start_date", "w.end_date")}""",
    # Periods whose names differ only in case affect each other's folder names.
    "periods": f"""
        select year, p.start_date, monitoring_period, alike
        from (
            select *, list_sort(list(monitoring_period) over (partition by lower(monitoring_period))) as alike
            from monitoring_periods
        ) as p join {_IN_YEAR.format("p.start_date", "p.end_date")}""",
}


def path(year: int, kind: str) -> str:
    return f"ledger/{year}.{kind}"


def read(db: Database) -> dict[int, Tables]:
    """Return each year's rows: those of the queries above, and of every table that the ledger's descriptions name."""
    years: dict[int, Tables] = {row["year"]: {} for row in rows(db, "select year from ledger_years order by year")}
    described = descriptions.tables((), ledger=True)
    names = {*described, *(name for table in described.values() for name in table.join), "constant_values"}
    queries = {name: f"from ({sql}) order by all" for name, sql in _QUERIES.items()}
    queries |= {name: dictionary.tables()[name].select_stored(ABOUT_THE_RUN) for name in sorted(names - {CONSTANTS})}
    for name, sql in queries.items():
        by_year: dict[int | None, list[Row]] = defaultdict(list)
        for row in rows(db, sql):
            by_year[_year_of(row)].append(row)
        for year, tables in years.items():
            tables[name] = by_year[None] + by_year[year]
    return years


def _year_of(row: Row) -> int | None:
    """Return a row's year, or None for a row that applies to every year, such as a line's."""
    when = next((row[column] for column in ("year", "span", "month", "date", "day") if row.get(column)), None)
    return None if when is None else int(str(when)[:4])


class _InWords(Formula):
    def __init__(self, language: str) -> None:
        self._language = language

    def figure(self, figure: Figure) -> str:
        return descriptions.translated(figure.quantity.name, self._language)

    def sigma(self, rows: Operation) -> str:
        return rendering.words(self._language).texts["method.months"] if rows.link and rows.link.each == "m" else "Σ"


def _equations(tables: Tables, language: str) -> Iterator[tuple[str, str]]:
    """Yield in words the year's equations that use only other figures of the year, and then those of its bounds."""
    (year,), words = Figures(tables.__getitem__, ledger=True).entries("ledger_years"), _InWords(language)
    (bounds,) = year.linked(year.table.links["bounds"])
    balance = [figure for figure in map(year.figure, year.table.quantities) if figure.quantity.sql == "ledger_balances"]
    for figure in (*balance, *map(bounds.figure, bounds.table.quantities)):
        named = {other.entry.table for other in operands(figure.term)}
        # The bounds' own row repeats some of the balance.
        is_new = figure.entry is year or figure.quantity.key != "unaccounted_t"
        if figure.term and named == {figure.entry.table} and is_new:
            yield words.figure(figure), words.write(figure.term)


def write(tables: Tables, file: Path) -> None:
    (year,) = tables["year"]
    texts = rendering.words(year["language"])
    values = tables | {
        "year": year,
        "tables": tables,
        "remarks": REMARKS,
        "duties": list(duties(year)),
        "plan": plan.within(year["start_date"], year["end_date"], *(tables[name] for name in plan.TABLES)),
        "interventions": interventions.summed(tables["interventions"]),
        "notices": list(notices(year)),
        "needs": [needs.sentence(row, year["language"]) for row in tables["needs"]],
        "constants": {row["name"]: row["value"] for row in tables["constant_values"]},
        "lines": tables["line_years"],
        "equations": list(_equations(tables, year["language"])),
        "chart": charts.emissions(tables["months"], texts),
        "by_day": {
            "months": days.months(tables["days"], texts),
            "styles": days.keys(tables["days"]),
            "cumulative": days.cumulative(tables["days"], tables["to_date"], texts),
        },
    }
    file.write_bytes(rendering.render("year.html", year["language"], **values))
