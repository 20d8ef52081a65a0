"""findings/: a page for each rule that has findings, and an index of them.

A rule's page shows what the readings did and what can be done. It draws the largest findings, and lists the others.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from hfc23.base import clock, suites
from hfc23.base.engine import Database, Row
from hfc23.gate.export_units import HOUR_US
from hfc23.gate.record_rows import Layout, layout, to_copy, waiver
from hfc23.reports.findings import charts, cures, readings, selection
from hfc23.reports.findings.evidence import Evidence, Found
from hfc23.reports.findings.plant import Plant
from hfc23.reports.findings.readings import Series, View
from hfc23.reports.findings.selection import Rule
from hfc23.reports.ledger import days, rendering
from hfc23.reports.page.language import Language
from hfc23.results.outcome import finding_page
from hfc23.site.folder import Site

INDEX = finding_page("index")
# The keys of a rule's `meta` that its page uses. docs/development.md describes them.
_DEFAULTS = {"subject": "site", "shows": ["readings"], "marks": None, "cures": []}


@dataclass
class _Page:
    rule: Rule
    entry: Row
    views: list[View]
    # One for each view.
    found: list[Found]
    layouts: dict[str, Layout]


def write_pages(db: Database, site: Site, aside: Path, is_due: Callable[[str, str], bool]) -> None:
    """Write the pages. `is_due` is given each page's path and key, and says whether the page must be written."""
    rules, plant = selection.rules(db), Plant(db)
    heading = {key: plant.site[key] for key in ("name", "timezone", "language")}
    summary = [_summary(rule) for rule in rules]
    if is_due(INDEX, rendering.key(heading, summary)):
        (aside / INDEX).write_bytes(rendering.render("rules.html", heading["language"], site=heading, rules=summary))

    pages = list(_pages(db, site, rules, plant))
    readings.add_hours(db, plant, [view for page in pages for view in page.views])
    due = [page for page in pages if is_due(finding_page(page.rule.name), _key(page, site, plant))]
    readings.add_readings(db, plant, [view for page in due for view in page.views])
    for page in due:
        (aside / finding_page(page.rule.name)).write_bytes(_render(page, plant, heading))


def _pages(db: Database, site: Site, rules: list[Rule], plant: Plant) -> Iterator[_Page]:
    entries, evidence, layouts = suites.entries(), Evidence(db), dict[str, Layout]()
    for rule in rules:
        meta = entries[rule.name]["meta"]
        entry = {key: meta.get(key, default) for key, default in _DEFAULTS.items()}
        entry["severity"] = entries[rule.name]["severity"]
        kinds = {kind for finding in rule.findings for kind in cures.kinds(finding, entry)}
        records = sorted({cures.RECORDS[kind] for kind in kinds & cures.RECORDS.keys()})
        layouts |= {record: layout(site, record) for record in records if record not in layouts}
        views = [readings.view_of(finding, entry, plant) for finding in rule.drawn]
        found = [evidence.of(view, plant.names(view.finding["subject"])) for view in views]
        yield _Page(rule, entry, views, found, {record: layouts[record] for record in records})


def _key(page: _Page, site: Site, plant: Plant) -> str:
    """Return a page's key. To avoid reading the readings, it uses their sources: site.yml and those days' files."""
    windows = [readings.time_read(plant, view) for view in page.views]
    files = [
        row
        for row in plant.tables["files"]
        if row["first_us"] is not None
        and any(row["first_us"] <= to and row["last_us"] >= since for since, to in windows)
    ]
    # The run's last day matters only to a finding that goes beyond it.
    through = min(plant.site["through"], max(finding["end_date"] for finding in page.rule.findings))
    others = [plant.tables[name] for name in ("adjustments", "recorded")]
    return rendering.key(repr(page), files, site.hashes, others, through, plant.site["first_hour_day"])


def _summary(rule: Rule) -> Row:
    findings = rule.findings
    # The rule is judged by its unwaived errors, if it has any.
    counted = rule.errors or [finding for finding in findings if not finding["waived"]] or findings
    stakes = [finding["at_stake_t"] for finding in counted]
    return {
        "rule": rule.name,
        "effect": effect(findings[0]),
        "count": len(counted),
        "others": len(findings) - len(counted),
        "subjects": sorted({finding["subject"] for finding in counted} - {"site"}),
        "start_date": min(finding["start_date"] for finding in counted),
        "end_date": max(finding["end_date"] for finding in counted),
        "at_stake_t": None if None in stakes else sum(stakes),
    }


def effect(finding: Row) -> str:
    effects = ("waived", "blocks_claim", "doubts_ledger", "set_aside_tco2e")
    return next((name for name in effects if finding[name]), "warning")


def _render(page: _Page, plant: Plant, heading: Row) -> bytes:
    texts, rule = rendering.words(heading["language"]), page.rule
    views = [
        {
            "finding": view.finding,
            "charts": charts.charts(view, plant, texts),
            "sources": [_source(view, series, plant) for series in view.series],
            "suspects": [_suspect(series, row, plant) for series, row in view.suspects],
            "estimated_hours": _own_hours(view, charts.marked(view, view.finding["subject"], "estimated"), plant),
            "found": found,
            "balance": _balance(view, found.days, texts),
            "cures": list(cures.cures(view, plant, page.layouts)),
        }
        for view, found in zip(page.views, page.found, strict=True)
    ]

    def waiver_of(finding: Row) -> object:
        may_waive = "waiver" in cures.kinds(finding, page.entry)
        return may_waive and to_copy(page.layouts["waivers"], [waiver(finding, plant.site["through"])])

    values = {"site": heading, "rule": rule, "views": views, "waiver_of": waiver_of}
    return rendering.render("rule.html", heading["language"], anchor=selection.anchor, effect=effect, **values)


def _balance(view: View, rows: list[Row], texts: Language) -> Row | None:
    shown, shaded = (view.scope.first_day, view.scope.last_day), (view.finding["start_date"], view.finding["end_date"])
    return {"svg": days.around(rows, shown, shaded, texts), "styles": days.keys(rows)} if rows else None


def _source(view: View, series: Series, plant: Plant) -> Row:
    """Say where a tag's readings of the finding's own days are, and what is wrong with them."""
    return {
        "name": series.instrument["name"],
        "is_own": series.panel in view.scope.own,
        "files": series.files,
        "count": sum(file["count"] for file in series.files),
        "bad_count": sum(file["bad_count"] for file in series.files),
        "missing_hours": _own_hours(view, charts.missing(view, series, plant), plant),
        "adjusted_hours": _own_hours(view, charts.adjusted(series), plant),
    }


def _own_hours(view: View, spans: list[charts.Span], plant: Plant) -> float:
    own = charts.within(spans, *plant.days_us(view.finding["start_date"], view.finding["end_date"]))
    return sum(end - start for start, end in own) / HOUR_US


def _suspect(series: Series, row: Row, plant: Plant) -> Row:
    shown = {"name": series.instrument["name"], "unit": charts.unit_of(series.instrument)}
    return row | shown | {"time": clock.local_time(row["time_us"], plant.zone)}
