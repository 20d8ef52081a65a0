"""Run the accounting of one site under one edition, in a database in memory: balances, gate and reductions."""

from datetime import date

import pyarrow as pa

from hfc23 import memory
from hfc23.accounting import adjustments, breaks, dictionary, inputs, interventions, sides, what_ifs
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.lake import views
from hfc23.lake.inputs import load_archive, load_tags
from hfc23.site import periods, rules
from hfc23.site.folder import Site
from hfc23.site.model import SiteConfig

# The gate's process needs memory at the same time, so DuckDB must return freed memory to the system promptly.
_THRIFTY = {"allocator_flush_threshold": "4MB", "enable_external_file_cache": False}
# At a large site, the allocator would otherwise keep 150 MB that it no longer uses.
_MORE_THRIFTY = "set allocator_background_threads = true; set allocator_bulk_deallocation_flush_threshold = '4MB'"
# Below this many hours of all tags together, sharing a step among threads costs more than it saves.
_FEW_TAG_HOURS = 100_000


def connect(site: Site) -> Database:
    """Open an empty database for a site's calculation. Tables that do not fit in its memory go to lake/cache/."""
    return engine.connect(**_THRIFTY, **memory.duckdb_settings(site.lake / "cache"))


def load(snapshot: Snapshot, through: date) -> Database:
    """Return a database with all inputs except the periods.

    If the ledger has breaks, it also has each side's ledger.
    """
    db, config = _load_inputs(snapshot, through), snapshot.site.config
    found, parts = breaks.split(snapshot, through)
    engine.insert(db, "ledger_breaks", [vars(one) for one in found])
    for side in parts:
        with _load_inputs(side.snapshot, side.through) as own:
            own.execute("delete from withdrawn_readings where epoch_us(time) not between ? and ?", side.instants_us)
            _load_periods(own, config, side.through)
            sides.add(db, own, config.variants)
    return db


def _load_inputs(snapshot: Snapshot, through: date) -> Database:
    site = snapshot.site
    pa.default_memory_pool().release_unused()
    db = engine.prepare(connect(site))
    first_days = [date(row["year"], 1, 1) for row in snapshot.records.get("history", [])]
    first_days += [month.first_day for month in snapshot.months[:1]]
    load_tags(db, site.config, [*snapshot.archive.years, *(day.year for day in first_days), through.year])
    inputs.load_plant(db, site.config, through, min(first_days, default=None), site.document)
    inputs.load_records(db, snapshot.records, site.config.zone)
    inputs.load_site_suites(db, site.folder, snapshot.hashes)
    load_archive(db, snapshot.archive, snapshot.site.config)
    engine.insert(db, "unused_inputs", [{"message": message} for message in snapshot.unused_inputs()])
    engine.insert(db, "stray_readings", [vars(stray) for stray in snapshot.strays])
    views.load_cached(db, site.lake, snapshot.months)
    interventions.load_withdrawn(db, snapshot)
    if db.execute("select count(*) from tag_hours").fetchall()[0][0] < _FEW_TAG_HOURS:
        db.execute("set threads = 1")
    else:
        db.execute(_MORE_THRIFTY)
    if snapshot.records.get("adjustments"):
        adjustments.apply(db, site.config.variants)
    return db


def start(db: Database, site: Site, through: date) -> None:
    """Add the periods, after which any step can be built. Refuse a claim for a line that has no HFC-23 meters."""
    config = site.config
    parts = _load_periods(db, config, through)
    unmetered = {name for name, line in config.lines.items() if not line.hfc23}
    if unmetered and parts and config.edition.from_v06:
        engine.build(db, ["line_baselines"], config.variants)
        eligible = {line for (line,) in db.execute("select line from line_baselines where eligible").fetchall()}
        site.refuse(rules.unmetered_line(config, line) for line in sorted(eligible & unmetered))


def _load_periods(db: Database, config: SiteConfig, through: date) -> list[periods.ReportingPeriod]:
    parts = periods.up_to(periods.reporting_periods(config), through)
    inputs.load_periods(db, config, parts)
    inputs.load_slices(db, config, parts)
    return parts


def balance(db: Database, site: Site, through: date) -> None:
    """Build all that the gate checks: the ledger, and the claim's streams, balances, history and caps."""
    config = site.config
    start(db, site, through)
    engine.build(
        db, ["line_baselines", "monthly_mass_balance", "period_emissions", "ledger_line_shares"], config.variants
    )
    # These are large, and only the warehouse needs a copy, so they are views.
    engine.build(db, dictionary.HOURLY, config.variants, kind="view")


def reductions(db: Database, site: Site, *, before_verdict: bool = False) -> None:
    """Build every table of the warehouse. With `before_verdict`, build only those that do not depend on the gate."""
    variants = site.config.variants
    what_ifs.work_out(db, variants)
    tables = [table.name for table in dictionary.tables().values() if not table.is_view]
    later = engine.resting_on("gate_results", variants) if before_verdict else frozenset()
    engine.build(db, [name for name in tables if name not in later], variants)
