"""Recompute the claim without its conservative adjustments, and with a typing error ("slip") in each typed input.

All these scenarios go through the claim's own SQL together. None of them needs the gate's results.
"""

from hfc23.base import engine
from hfc23.base.engine import Database
from hfc23.base.scenarios import Scenarios, what_if

TABLE = "what_if_reductions"

# For each table, the kinds of slip that change it. `slipped_<table>.sql` gives the changed rows.
_SLIPPED = {
    "history": {"history_output", "history_rate", "history_missing"},
    "periods": {"regulated_fraction"},
    "period_allowances": {"allowance"},
    "period_lines": {"destination"},
    "stream_concentrations": {"concentration"},
    "shipments": {"shipment", "shipment_missing", "receipt"},
    "tank_stocks": {"stock"},
}
# These steps need not be rerun. They read `periods`, but no column that a slip changes, and no slip changes a line's
# eligibility.
_BEYOND_SLIPS = [
    "slice_sums", "measured_hours", "line_hours", "historian_output", "concentrations", "stream_concentrations",
    "tank_stocks", "renewed_defaults", "line_eligibility",
]  # fmt: skip
# A calibration or a stop changes hours, and there are many of those. So these joins give its scenario only the streams
# and the time that it can affect (slip_reaches.sql).
_WITHIN_REACH = {
    "stream_rules": "t.stream_no = r.stream_no",
    "meters": "t.stream_no = r.stream_no",
    "days": "t.start_us >= r.from_us and t.start_us < r.to_us",
    "clock_hours": "t.hour_us >= r.from_us and t.hour_us < r.to_us",
    "calendar_hours": "false",
}


def work_out(db: Database, variants: tuple[str, ...]) -> None:
    """Create the table of each scenario's ER in each period, unless it exists.

    A scenario that changes no input of the ER has no rows.
    """
    if TABLE in engine.relations(db):
        return
    steps = engine.steps(variants)
    engine.build(db, ["period_emissions", "slip_reaches", "stream_stages"], variants)
    kinds = {kind for (kind,) in db.execute("select distinct kind from typed_inputs").fetchall()}
    with what_if(db, "what_if") as claim:
        _leave_out_adjustments(claim, variants)
        for table, own in _SLIPPED.items():
            if own & kinds:
                claim.change(table, steps[f"slipped_{table}"].sql)
        _slip_calibrations(db, claim, variants)
        _slip_stops(db, claim, variants)
        claim.follow(["period_emissions"], variants, _BEYOND_SLIPS)
        db.execute(
            f"create table {TABLE} as select scenario, period, er_tco2e from ({claim.rows_of('period_emissions')})"
        )


def _leave_out_adjustments(claim: Scenarios, variants: tuple[str, ...]) -> None:
    """Add the stages of adjustment_costs.sql as scenarios. Stage 4 is the claim itself."""
    stages = "select 'stage ' || stage as scenario, * exclude (stage) from stream_stages where stage < 4"
    claim.change("period_streams", stages)
    if "v06" in variants:
        claim.change("inlet_offers", "select 'stage 5' as scenario, * replace (1e15 as gained_t) from inlet_offers")


def _slip_calibrations(db: Database, claim: Scenarios, variants: tuple[str, ...]) -> None:
    with what_if(db, "what_if_hours") as hours:
        if _narrow(db, hours, "calibration%", ["stream_rules", "meters", "days"]):
            hours.change("calibrations", engine.steps(variants)["slipped_calibrations"].sql)
            hours.follow(["slice_sums"], variants, fixed=["measured_hours"])
            claim.change("slice_sums", _completed(hours, "slice_sums", "slice_no", "stream_no"))


def _slip_stops(db: Database, claim: Scenarios, variants: tuple[str, ...]) -> None:
    with what_if(db, "what_if_hours") as hours:
        if scenarios := _narrow(db, hours, "stop", ["stream_rules", "days", "clock_hours", "calendar_hours"]):
            for table in ("stops", "tag_hours"):
                hours.change(table, engine.steps(variants)[f"slipped_{table}"].sql, scenarios)
            fixed = ["service_spans", "meter_days", "stream_concentrations"]
            hours.follow(["slice_sums", "measured_waste"], variants, fixed)
            claim.change("slice_sums", _completed(hours, "slice_sums", "slice_no", "stream_no"))
            claim.change("measured_waste", _completed(hours, "measured_waste", "slice_no", "line"))


def _narrow(db: Database, hours: Scenarios, kind: str, tables: list[str]) -> list[str]:
    """Give each slip of one kind only the rows of these tables that it can affect. Return the slips' scenarios."""
    reaches = f"(from slip_reaches where kind like '{kind}')"
    scenarios = [scenario for (scenario,) in db.execute(f"select distinct scenario from {reaches}").fetchall()]
    for table in tables if scenarios else ():
        query = f"select distinct r.scenario, t.* from {reaches} as r inner join {table} as t on {_WITHIN_REACH[table]}"
        hours.change(table, query, scenarios)
    return scenarios


def _completed(hours: Scenarios, table: str, *keys: str) -> str:
    """Return a query for each scenario's recomputed rows, completed with the real rows that it cannot affect."""
    return f"""
        with own as ({hours.rows_of(table)})
        from own union all by name
        from (from (select distinct scenario from own) cross join {table})
        anti join own using (scenario, {", ".join(keys)})
    """
