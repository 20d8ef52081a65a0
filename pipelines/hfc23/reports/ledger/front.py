"""index.html: the site's current state, with links to every other page."""

from pathlib import Path

from hfc23.base.engine import Database, rows
from hfc23.equations import needs
from hfc23.reports.ledger import charts, coverage, rendering
from hfc23.reports.ledger.rendering import Tables
from hfc23.results.outcome import EARLY_WARNINGS

FILE = "index.html"
_MONTHS = "from ledger_months join ledger_summaries on span = strftime(month, '%Y-%m')"
_YEARS = "from ledger_years join (from ledger_summaries where span = year::varchar) using (year)"
_LAST_YEAR = "year = (select last_year from standing)"
# The queries that a site's row in the overview needs.
HEADLINES = {
    "site": "from site cross join standing",
    "month": f"{_MONTHS} where month = (select last_month from standing)",
    "years": f"{_YEARS} order by year desc",
    # While a year is under way, the one before it may still have to be filed.
    "year_before": f"""
        select y.*, y.span in (select span from ledger_seals) as is_sealed from ({_YEARS}) as y
        where y.year + 1 = (select year from ledger_years where {_LAST_YEAR} and end_date < make_date(year, 12, 31))""",
    "lines": f"from ledger_line_years where {_LAST_YEAR} order by line",
    "todo": "from todo order by item_no",
    "warnings": f"{EARLY_WARNINGS} and year(end_date) >= (select last_year from standing) order by all",
}
_QUERIES = HEADLINES | {
    "months": f"{_MONTHS} where month > (select max(month) - interval 12 month from ledger_months) order by month",
    "fates": f"from ledger_fates where {_LAST_YEAR} order by fate_no",
    "periods": """
        select * exclude (sealed_at), sealed_at is not null as sealed from monitoring_periods order by start_date""",
    "due": "from due_dates order by all",
    "rates": """
        select line, start_date, end_date, waste_rate, l.source in ('analyses', 'history') as is_history
        from ledger_line_months as l join ledger_months using (month)
        union all
        select line, start_date, end_date, waste_rate, true
        from ledger_line_years join ledger_years as y using (year) where y.source = 'history'
        order by all""",
    "coverage": coverage.RUNS,
    "needs": "from ledger_needs order by year, subject, need",
}


def read(db: Database, queries: dict[str, str] = _QUERIES) -> Tables:
    return {name: rows(db, sql) for name, sql in queries.items()}


def key(tables: Tables) -> str:
    return rendering.key(tables)


def write(tables: Tables, path: Path) -> None:
    (site,) = tables["site"]
    texts = rendering.words(site["language"])
    drawn = {
        "months": charts.emissions(tables["months"], texts),
        "years": charts.years(tables["years"], texts),
        "rates": charts.waste_rates(tables["rates"], texts),
    }
    # If several lines have the same verdict, the first screen shows the one that may have emitted most.
    by_share = sorted(tables["lines"], key=lambda line: -(line["emitted_high_t"] or 0) / (line["hcfc22_t"] or 1))
    values = tables | {
        "site": site,
        "lines_by_share": by_share,
        "charts": drawn,
        "calendar": coverage.Calendar(tables["coverage"], [row["year"] for row in tables["needs"]]),
        "needs": [row | {"text": needs.sentence(row, site["language"])} for row in tables["needs"]],
    }
    path.write_bytes(rendering.render("front.html", site["language"], **values))
