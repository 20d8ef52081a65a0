"""The accounting of one site under one edition, in a database in memory: balances, gate, reductions."""

from datetime import date

from hfc23 import dictionary, engine, inputs, periods
from hfc23.engine import Database
from hfc23.lake import views
from hfc23.site import rules
from hfc23.site.folder import Site
from hfc23.snapshot import Snapshot

_STAGES = range(5)
_NO_HEADROOM_STAGE = 5


def load(snapshot: Snapshot, through: date) -> Database:
    """A database with all inputs but the periods."""
    site = snapshot.site
    db = engine.prepare(engine.connect())
    inputs.load_tags(db, site.config)
    inputs.load_plant(db, site.config, through)
    inputs.load_records(db, snapshot.records)
    inputs.load_archive(db, snapshot.archive)
    engine.insert(db, "unused_inputs", [{"message": message} for message in snapshot.unused_inputs()])
    views.load_cached(db, site.lake, snapshot.months)
    return db


def balance(db: Database, site: Site, through: date) -> None:
    """Streams, balances, history and caps: all that the gate looks at."""
    config = site.config
    parts = periods.up_to(periods.reporting_periods(config), through)
    inputs.load_periods(db, config, parts)
    inputs.load_slices(db, config, parts)
    engine.build(db, ["line_baselines"], config.edition.variants)
    if config.edition.from_v06:
        eligible = [line for (line,) in db.execute("select line from line_baselines where eligible").fetchall()]
        site.refuse(rules.unmetered_line(config, line) for line in sorted(eligible) if not config.lines[line].hfc23)
    engine.build(db, ["monthly_mass_balance", "period_emissions"], config.edition.variants)
    # These are long, and only the warehouse needs a copy.
    engine.build(db, dictionary.HOURLY, config.edition.variants, kind="view")


def reductions(db: Database, site: Site) -> None:
    """Every table of the warehouse, once the gate has spoken."""
    variants = site.config.edition.variants
    _cost_adjustments(db, variants)
    engine.build(db, [table.name for table in dictionary.tables().values() if not table.is_view], variants)


def _cost_adjustments(db: Database, variants: tuple[str, ...]) -> None:
    """Runs the same equations on streams that lack some adjustments, and once with a headroom that cannot bind."""
    engine.build(db, ["stream_stages"], variants)
    changed = (
        "select count(*) > 0 from (from stream_stages where stage = ?) as a anti join {} using (period, stream, amount)"
    )
    db.execute("insert into scenario_reductions select ?, period, er_tco2e from period_emissions", [_STAGES[-1]])

    def same_as(stage: int, other: int) -> None:
        db.execute(
            "insert into scenario_reductions select ?, period, er_tco2e from scenario_reductions where stage = ?",
            [stage, other],
        )

    def rerun(stage: int, table: str, query: str) -> None:
        with engine.what_if(db, table, query, ["period_emissions"], variants):
            db.execute("insert into scenario_reductions select ?, period, er_tco2e from period_emissions", [stage])

    for stage in reversed(_STAGES[:-1]):
        later = f"(from stream_stages where stage = {stage + 1})"
        if db.execute(changed.format(later), [stage]).fetchall()[0][0]:
            rerun(stage, "period_streams", f"select * from stream_stages where stage = {stage}")
        else:
            same_as(stage, stage + 1)
    if "v06" in variants and db.execute("from credited_inlets where eligible_inlet_t < offered_t").fetchall():
        rerun(_NO_HEADROOM_STAGE, "inlet_offers", "select * replace (1e15 as gained_t) from main.inlet_offers")
    else:
        same_as(_NO_HEADROOM_STAGE, _STAGES[-1])
