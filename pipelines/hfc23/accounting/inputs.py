"""Fill the tables of sql/inputs.sql that describe the plant, its records and its periods."""

import hashlib
from collections.abc import Iterator
from datetime import UTC, date, tzinfo
from pathlib import Path

from hfc23.accounting import plant
from hfc23.base import clock
from hfc23.base.engine import Database, Row, insert
from hfc23.errors import ExportsNotArrived, Problem
from hfc23.readers.options import is_litter
from hfc23.site import periods
from hfc23.site.document import Document
from hfc23.site.editions import published_gwps
from hfc23.site.model import Ledger, SiteConfig
from hfc23.site.periods import ReportingPeriod
from hfc23.site.records import Records


def load_records(db: Database, records: Records, zone: tzinfo = UTC) -> None:
    def instants(row: Row) -> Row:
        edges = {"from_us": "start_time", "to_us": "end_time"}
        return {column: clock.instant_us(row[edge], zone) for column, edge in edges.items() if edge in row}

    for name, rows in records.items():
        blank = dict.fromkeys(column for row in rows for column in row)
        insert(db, name, [blank | row | instants(row) for row in rows])


def load_site_suites(db: Database, site: Path, hashes: dict[str, str]) -> None:
    """Load the files in the site's expectations/, except notes, for the gate. `hashes` are the snapshot's."""
    db.execute("create table site_suites (source_file varchar, content blob)")
    for path in sorted((site / "expectations").rglob("*")):
        name = path.relative_to(site).as_posix()
        if path.is_file() and not is_litter(name) and path.suffix.lower() not in (".md", ".txt"):
            content = path.read_bytes()
            if name in hashes and hashlib.sha256(content).hexdigest() != hashes[name]:
                raise ExportsNotArrived(Problem(name, "It changed while it was read.", "Run again."))
            db.execute("insert into site_suites values (?, ?)", [name, content])


def load_plant(
    db: Database, config: SiteConfig, through: date, first_day: date | None = None, document: Document | None = None
) -> None:
    """Load the plant's description.

    Hours start at `first_day`, or at the first day that a claim can use if that is earlier. They run at least to the
    start of crediting.
    """
    edition, crediting, ledger = config.edition, config.crediting, config.ledger or Ledger()
    site = {
        "name": config.name,
        "timezone": config.timezone,
        "methodology": config.methodology,
        "methodology_title": edition.title,
        "caveat": edition.caveat,
        "replaced_on": edition.replaced_on,
        "language": config.language or edition.language,
        "from_v06": crediting and edition.from_v06,
        "gwp_override": config.gwp,
        "crediting_start": crediting and crediting.start,
        "crediting_end": crediting and crediting.end,
        "through": through,
        "claim_through": crediting and min(through, crediting.end),
        "wants_ledger": config.wants_ledger,
        "ledger_limit": ledger.limit,
        "ledger_gwp": ledger.gwp,
        "ledger_gwp_source": published_gwps()[ledger.gwp],
    }
    first, end = min(first_day or through, through), through + clock.DAY
    if crediting:
        first, end = min(first, config.first_day), max(end, crediting.start)
    from_us, to_us = (clock.day_start_us(day, config.zone) for day in (first, end))
    streams = list(plant.streams(config))
    tables: dict[str, list[Row]] = {
        "site": [site],
        "horizon": [{"from_us": from_us, "to_us": to_us}],
        "applicability": [{"condition": name, "attested": value} for name, value in config.applicability],
        "renewals": list(_renewals(config)),
        "lines": list(plant.lines(config)),
        "line_tags": [
            {"line": name, "substance": substance, "tag": tag}
            for name, line in config.lines.items()
            for substance, tag in line.mass_tags.items()
        ],
        "facilities": list(plant.facilities(config)),
        "equipment": list(plant.equipment(config)),
        "storage_tags": [{"tag": tag} for tag in config.storage],
        "streams": [row | {"stream_no": number} for number, (row, _) in enumerate(streams)],
        "stream_owners": [
            {"stream_no": number, "kind": kind, "subject": subject}
            for number, (_, owners) in enumerate(streams)
            for kind, subject in owners
        ],
        "consumption_items": list(plant.consumption_items(config)),
        "duties": list(plant.duties(config)),
        "site_rows": list(plant.site_rows(config, document)) if document else [],
        **plant.constants(config, document),
    }
    for name, rows in tables.items():
        insert(db, name, rows)


def load_periods(db: Database, config: SiteConfig, parts: list[ReportingPeriod]) -> None:
    rows = [
        {key: value for key, value in vars(part).items() if key != "declared"}
        | {
            "is_declared": any(part.declared is period for period in config.periods),
            "declared_days": (part.declared.end - part.declared.start).days + 1,
            "gwp": config.gwp_on(part.start_date),
            "gwp_day_before": config.gwp_on(part.start_date - clock.DAY),
            "regulated_fraction": part.declared.regulated_fraction,
            "voluntary": part.declared.voluntary,
        }
        for part in parts
    ]
    allowances = [
        {"period": part.period, "line": line, "allowed_hfc23_t": tonnes}
        for part in parts
        for line, tonnes in part.declared.allowed_hfc23_t.items()
    ]
    insert(db, "periods", rows)
    insert(db, "period_allowances", allowances)


def load_slices(db: Database, config: SiteConfig, parts: list[ReportingPeriod]) -> None:
    pieces = [(part.period, start, end) for part in parts for start, end in periods.slices(part)]
    rows = [
        {
            "slice_no": number,
            "period": period,
            "month": start.replace(day=1),
            "start_date": start,
            "end_date": end,
            "start_us": clock.day_start_us(start, config.zone),
            "end_us": clock.day_start_us(end + clock.DAY, config.zone),
        }
        for number, (period, start, end) in enumerate(pieces, 1)
    ]
    insert(db, "slices", rows)


def _renewals(config: SiteConfig) -> Iterator[Row]:
    if config.crediting is None:
        return
    years = config.crediting.years
    for renewal in config.crediting.renewals:
        start = clock.anniversary(config.crediting.start, years)
        yield {"start_date": start, "lowest_monthly_rate": renewal.lowest_monthly_rate}
        years += renewal.years
