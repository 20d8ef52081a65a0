"""The accounting of one site under one edition, in a database in memory: balances, gate, reductions."""

from datetime import date
from enum import IntEnum
from itertools import pairwise

import pyarrow as pa

from hfc23.accounting import dictionary, inputs
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.lake import views
from hfc23.lake.inputs import load_archive, load_tags
from hfc23.site import periods, rules
from hfc23.site.folder import Site

# The gate's process needs its memory at the same time, so what reading and each step have freed is handed back.
_THRIFTY = {"allocator_flush_threshold": "4MB", "enable_external_file_cache": False}


class Scenario(IntEnum):
    """The `stage` of stream_stages.sql and adjustment_costs.sql. Each of the first five adds one adjustment."""

    MEAN_OF_METERS = 0
    METER_PICK = 1
    CALIBRATION = 2
    SINGLE_METER = 3
    AS_CLAIMED = 4
    NO_INLET_CAP = 5


def load(snapshot: Snapshot, through: date) -> Database:
    """A database with all inputs but the periods."""
    site = snapshot.site
    pa.default_memory_pool().release_unused()
    db = engine.prepare(engine.connect(**_THRIFTY))
    first_days = [date(row["year"], 1, 1) for row in snapshot.records.get("history", [])]
    first_days += [month.first_day for month in snapshot.months[:1]]
    load_tags(db, site.config, [*snapshot.archive.years, *(day.year for day in first_days), through.year])
    inputs.load_plant(db, site.config, through, min(first_days, default=None), site.document)
    inputs.load_records(db, snapshot.records, site.config.zone)
    load_archive(db, snapshot.archive)
    engine.insert(db, "unused_inputs", [{"message": message} for message in snapshot.unused_inputs()])
    views.load_cached(db, site.lake, snapshot.months)
    return db


def balance(db: Database, site: Site, through: date) -> None:
    """The ledger, and the claim's streams, balances, history and caps: all that the gate looks at."""
    config = site.config
    parts = periods.up_to(periods.reporting_periods(config), through)
    inputs.load_periods(db, config, parts)
    inputs.load_slices(db, config, parts)
    engine.build(db, ["line_baselines"], config.variants)
    if parts and config.edition.from_v06:
        eligible = [line for (line,) in db.execute("select line from line_baselines where eligible").fetchall()]
        site.refuse(rules.unmetered_line(config, line) for line in sorted(eligible) if not config.lines[line].hfc23)
    engine.build(db, ["monthly_mass_balance", "period_emissions", "ledger_line_years"], config.variants)
    # These are long, and only the warehouse needs a copy.
    engine.build(db, dictionary.HOURLY, config.variants, kind="view")


def reductions(db: Database, site: Site) -> None:
    """Every table of the warehouse, once the gate has spoken."""
    variants = site.config.variants
    _cost_adjustments(db, variants)
    engine.build(db, [table.name for table in dictionary.tables().values() if not table.is_view], variants)


def _cost_adjustments(db: Database, variants: tuple[str, ...]) -> None:
    """Runs the same equations on streams that lack some adjustments, and once with a headroom that cannot bind."""
    engine.build(db, ["stream_stages"], variants)
    record = "insert into scenario_reductions select ?, period, er_tco2e from period_emissions"
    db.execute(record, [Scenario.AS_CLAIMED.value])

    def copy(scenario: Scenario, original: Scenario) -> None:
        db.execute(
            "insert into scenario_reductions select ?, period, er_tco2e from scenario_reductions where stage = ?",
            [scenario.value, original.value],
        )

    def rerun(scenario: Scenario, table: str, query: str) -> None:
        with engine.what_if(db, table, query, ["period_emissions"], variants):
            db.execute(record, [scenario.value])

    def streams(scenario: Scenario) -> str:
        return f"select * from stream_stages where stage = {scenario.value}"

    for later, earlier in pairwise(scenario for scenario in reversed(Scenario) if scenario <= Scenario.AS_CLAIMED):
        changed = f"from ({streams(earlier)}) anti join ({streams(later)}) using (period, stream, amount) limit 1"
        if db.execute(changed).fetchall():
            rerun(earlier, "period_streams", streams(earlier))
        else:
            copy(earlier, later)
    if "v06" in variants and db.execute("from credited_inlets where eligible_inlet_t < offered_t").fetchall():
        rerun(Scenario.NO_INLET_CAP, "inlet_offers", "select * replace (1e15 as gained_t) from main.inlet_offers")
    else:
        copy(Scenario.NO_INLET_CAP, Scenario.AS_CLAIMED)
