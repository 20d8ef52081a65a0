"""ledger/<year>.html, and the rows that it and the year's workbook rest on.

Nothing here looks past a year's own last day, so a later month leaves its files as they are.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

from hfc23.base.engine import Database, Row, literal, rows
from hfc23.reports.ledger import charts, rendering
from hfc23.reports.ledger.rendering import Tables

_IN_YEAR = "ledger_years as y on {} <= y.end_date and {} >= y.start_date"
# Each has the column `year`, and is read in the order of its columns.
_QUERIES = {
    "year": """
        select
            year, y.* exclude (year), s.* exclude (year), h.* exclude (year), u.* exclude (year),
            f.* exclude (year, generated_t, emitted_to_file_t), name, language, timezone, ledger_limit, methodology
        from ledger_years as y
        join (from ledger_summaries where span = year::varchar) as s using (year)
        join ledger_filings as f using (year)
        join ledger_holdings as h using (year)
        left join (
            select
                year(month) as year,
                sum(unabated_hours) as unabated_hours,
                sum(unabated_hcfc22_t order by month) as unabated_hcfc22_t
            from ledger_unabated_months group by all
        ) as u using (year)
        cross join site""",
    "months": """
        select s.*, m.*, u.* exclude (month)
        from ledger_months as m
        join ledger_summaries as s on span = strftime(m.month, '%Y-%m')
        join ledger_unabated_months as u using (month)""",
    "lines": """
        select l.*, t.limit_t as us_limit_t, t.limit_status as us_status
        from ledger_line_years as l join ledger_limit_tests as t using (year, line)""",
    "line_months": """
        select year(month) as year, line, strftime(month, '%Y-%m') as span, * exclude (line) from ledger_line_months""",
    "doubts": "from ledger_doubts",
    "stops": f"""
        select year, start_time, end_time, subject, reason
        from stops join {_IN_YEAR.format("start_time::date", "end_time - interval 1 second")}""",
    "shipments": f"""
        select year, date, purpose, tonnes, party, source_file, source_row
        from shipments join {_IN_YEAR.format("date", "date")} where substance = 'HFC-23'""",
    "destructions": "select year(date) as year, * from off_site_destructions",
    "errors": f"""
        select
            year, greatest(f.start_date, y.start_date) as start_date, least(f.end_date, y.end_date) as end_date,
            rule, subject, message, waived, waiver_reason
        from findings as f join {_IN_YEAR.format("f.start_date", "f.end_date")}
        where in_ledger and severity = 'error'""",
    # Names that differ only in case change each other's folders.
    "periods": f"""
        select year, p.start_date, monitoring_period, alike
        from (
            select *, list_sort(list(monitoring_period) over (partition by lower(monitoring_period))) as alike
            from monitoring_periods
        ) as p join {_IN_YEAR.format("p.start_date", "p.end_date")}""",
    "constants": """
        select year, c.name, c.value
        from ledger_years cross join constant_values as c where starts_with(c.name, 'ledger_')""",
}
# Each duty's figures, as columns of the year's row. The page and the workbook both list them.
DUTIES = {
    "form6": (
        "generated_t captured_t captured_for_feedstock_t captured_for_destruction_t feedstock_uncaptured_t "
        "destroyed_uncaptured_t emitted_to_file_t opening_stock_t closing_stock_t"
    ),
    "us": (
        "generated_t captured_t sold_t feedstock_t shipped_for_destruction_t destroyed_t emitted_to_file_t "
        "held_past_on_site_t held_past_off_site_t"
    ),
    "eu": "generated_t inlet_t measured_inlet_t destroyed_t efficiency captured_t emitted_to_file_t",
    "china": (
        "generated_t measured_generated_t destroyed_t shipped_for_destruction_t stock_change_t closing_stock_t "
        "feedstock_t sold_t unabated_hours unabated_hcfc22_t"
    ),
}


def path(year: int, kind: str) -> str:
    return f"ledger/{year}.{kind}"


def keys(db: Database) -> dict[int, str]:
    """Hashed in the database, so that only the years that have changed are ever fetched."""
    parts = (
        f"select year, {literal(name)} || md5(q::varchar) as part from ({sql}) as q" for name, sql in _QUERIES.items()
    )
    hashed = f"select year, md5(string_agg(part order by part)) from ({' union all '.join(parts)}) group by year"
    return {year: rendering.key(digest) for year, digest in sorted(db.execute(hashed).fetchall())}


def read(db: Database, years: Sequence[int]) -> dict[int, Tables]:
    found: dict[int, Tables] = {year: {name: [] for name in _QUERIES} for year in years}
    if years:
        for name, sql in _QUERIES.items():
            for row in rows(db, f"from ({sql}) where year in ({', '.join(map(str, years))}) order by all"):
                found[row["year"]][name].append(row)
    return found


def notices(year: Row) -> Iterator[tuple[str, dict[str, object]]]:
    """What whoever files must know first, as the keys of texts and their values."""
    if year["status"] != "complete":
        yield f"notice.{year['status']}", {}
    if year["source"] == "history":
        yield "notice.history", {}
    for key, column in (
        ("floored", "unaccounted_t" if year["is_unaccounted_floored"] else None),
        ("destroyed_otherwise", "destroyed_otherwise_t"),
        ("beyond_generated", "emitted_beyond_generated_t"),
    ):
        # Less than half a kilogram shows as 0.
        if column and abs(year[column] or 0) >= 0.0005:
            yield f"notice.{key}", {"tonnes": rendering.figure(year, column)}


def write(tables: Tables, file: Path) -> None:
    (year,) = tables["year"]
    values = tables | {
        "year": year,
        "duties": DUTIES,
        "notices": list(notices(year)),
        "constants": {row["name"]: row["value"] for row in tables["constants"]},
        "chart": charts.emissions(tables["months"], rendering.words(year["language"])),
    }
    file.write_bytes(rendering.render("year.html", year["language"], **values))
