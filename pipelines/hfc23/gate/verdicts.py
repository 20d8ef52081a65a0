"""Run the gate. SQL measures (check_*.sql), Great Expectations judges (expectations/), and failures are findings."""

import re
from collections.abc import Collection, Iterator
from contextlib import nullcontext, suppress
from functools import partial

import duckdb

from hfc23 import memory
from hfc23.accounting import interventions
from hfc23.base import engine, suites
from hfc23.base.engine import Database, Row
from hfc23.base.suites import CHECK_FAILED
from hfc23.gate import library, messages, sides, site_suites, validations
from hfc23.gate.export_units import ExportUnits
from hfc23.gate.library import Batch, Validator
from hfc23.lake.inputs import thresholds
from hfc23.site.model import SiteConfig


def judge(db: Database, config: SiteConfig, validator: Validator | None = None) -> None:
    """Create the table `findings`, and close the validator, which the caller may have prepared.

    The rules about interventions need the other rules' verdicts, and so are judged in a second round.
    """
    after_verdicts = engine.resting_on("gate_results", config.variants)
    with validator or Validator() as validator:
        validator.prepare()
        interventions.work_out(db, config.variants)
        failed = failures(db, config, validator)
        record(db, config, failed)
        more = failures(db, config, validator, _rules(config, second_round=True))
    if more:
        for table in after_verdicts & engine.relations(db):
            db.execute(f"drop table {table}")
        db.execute("delete from gate_results")
        record(db, config, failed + more)


def record(db: Database, config: SiteConfig, failed: list[Row]) -> None:
    engine.insert(db, "gate_results", [row | {"finding_no": number} for number, row in enumerate(failed)])
    engine.build(db, ["findings"], config.variants)


def failures(
    db: Database, config: SiteConfig, validator: Validator | None = None, only: Collection[str] | None = None
) -> list[Row]:
    """Return the rows for `gate_results`, for the first round's rules or `only` these. One Checkpoint judges them."""
    entries = suites.entries()
    rules = [rule for rule in (_rules(config) if only is None else only) if _applies(entries[rule]["meta"], config)]
    with nullcontext(validator) if validator else Validator() as validator:
        validator.prepare()
        if site_suites.TABLE not in engine.relations(db):
            site_suites.run(db, config.variants, validator)
        observations, errors = _measure(db, config, {rule: entries[rule]["meta"]["account"] for rule in rules})
        # A rule with no observations, such as a rule for tanks at a site without tanks, has nothing to judge.
        judged = [*dict.fromkeys(rule for rule, _ in observations), CHECK_FAILED] if observations else []
        results = {}
        try:
            if judged:
                validated = validations.validate(db, validator, _batch(config, judged, observations))
                results = {suites.rule_of(one["expectation_config"]): one for one in validated}
        except Exception as error:
            memory.raise_if_short(error)
            judged, errors["the suites"] = [], error

    found, export_units = [], ExportUnits(db, config.zone)
    for rule in judged:
        failing = library.failing_positions(results[rule]) if rule in results else None
        if failing is None or not (failing or results[rule]["success"]):
            errors[rule] = library.why_not_run(results.get(rule, {})) or "it gave no result"
            continue
        for checked, row in (observations[position] for position in failing):
            missing = {"checked": checked, "reason": "its measurement is missing"} if rule == CHECK_FAILED else {}
            exported = {"exported": export_units.of(row)} if messages.quotes_flows(entries[rule]["meta"]) else {}
            found.append(_finding(entries[rule], row | missing | exported))
    return sides.settle(found + [_finding(entries[CHECK_FAILED], row) for row in _could_not_run(db, errors)])


def _rules(config: SiteConfig, second_round: bool = False) -> list[str]:
    after_verdicts = engine.resting_on("gate_results", config.variants)
    return [rule for rule in suites.rules() if (f"check_{rule}" in after_verdicts) == second_round]


def _batch(config: SiteConfig, judged: list[str], observations: list[tuple[str, Row]]) -> Batch:
    """Build a batch with one row for each observation, and one column for each rule."""
    bare = {
        suite["name"]: [
            {key: entry[key] for key in ("type", "kwargs", "severity", "description")}
            for entry in suite["expectations"]
            if suites.rule_of(entry) in judged
        ]
        for suite in suites.suites()
    }
    rows = [
        # Round, so that floating-point noise cannot push an observation that is exactly at its threshold over it.
        (rule, None if row["observed"] is None else round(float(row["observed"]), 9), _place(row))
        for rule, row in observations
    ]
    # Each round's results are kept under a different name.
    name = "interventions" if f"check_{judged[0]}" in engine.resting_on("gate_results", config.variants) else "checks"
    frame = partial(library.frame_of_observations, judged, rows)
    return Batch(name, frame, {suite: own for suite, own in bare.items() if own}, thresholds(config))


def _place(observation: Row) -> str:
    return f"{observation['subject']}, {observation['start_date']} to {observation['end_date']}"


def _applies(meta: Row, config: SiteConfig) -> bool:
    in_edition = meta.get("only_under") in (None, *config.edition.variants)
    return in_edition and meta.get("since_revision", 1) <= config.revision


def _measure(
    db: Database, config: SiteConfig, accounts: dict[str, str]
) -> tuple[list[tuple[str, Row]], dict[str, object]]:
    """Return each observation with its rule, and the errors of the checks that could not run.

    Checks are run as queries, and are not stored as tables. An observation belongs to the account of its rule, unless
    its row names another.
    """
    steps = engine.steps(config.variants)
    checks = {rule: steps[f"check_{rule}"] for rule in accounts if f"check_{rule}" in steps}
    errors: dict[str, object] = {rule: "it has no SQL" for rule in accounts if rule not in checks}
    on_sides = sides.measured(db)
    on_site = {rule: check for rule, check in checks.items() if config.crediting or rule not in on_sides}
    # If a step fails here, the checks that read it fail below, each with its own error.
    is_built = False
    with suppress(duckdb.Error):
        engine.build(db, [table for check in on_site.values() for table in check.reads], config.variants)
        is_built = True
    observations = []
    for rule, check in checks.items():
        try:
            if not is_built:
                engine.build(db, check.reads, config.variants)
            found = engine.rows(db, check.sql) if rule in on_site else []
            rows = [{"account": accounts[rule]} | row for row in found]
            if rule in on_sides:
                rows = sides.observations(db, rule, accounts[rule], rows)
        except duckdb.Error as error:
            memory.raise_if_short(error)
            errors[rule] = error
            continue
        # A query's rows come in no fixed order, and a result must not depend on it.
        rows.sort(key=lambda row: [str(value) for value in row.values()])
        observations += [(rule, row) for row in rows if config.crediting or row["account"] != "claim"]
    return observations, errors


def _finding(entry: Row, observation: Row) -> Row:
    meta = entry["meta"]
    details = messages.details(meta, observation)
    return {key: observation[key] for key in ("subject", "start_date", "end_date", "account")} | {
        "rule": suites.rule_of(entry),
        "severity": "error" if entry["severity"] == "critical" else "warning",
        "message": messages.message(meta["en"]["message"], details),
        "details": details,
        "remedy": meta["en"]["remedy"],
        "waivable": meta.get("waivable", True),
        "about": None if observation.get("about") is None else str(observation["about"]),
        sides.ORIGIN: observation.get(sides.ORIGIN),
        "is_gross": bool(observation.get("is_gross")),
        "at_stake_t": _tonnes(observation.get("at_stake_t")),
        "claim_stake_t": _tonnes(observation.get("claim_stake_t", observation.get("at_stake_t"))),
        "overstated_t": _tonnes(observation.get("overstated_t")),
    }


def _tonnes(bound: float | None) -> float | None:
    """Return the tonnes at stake, or None if no bound is known.

    A billion tonnes or more means no bound. Less than a milligram is floating-point noise.
    """
    return max(round(float(bound), 9), 0.0) if bound is not None and bound < 1e9 else None


def _could_not_run(db: Database, errors: dict[str, object]) -> Iterator[Row]:
    """Yield an observation for each check that failed to run. It covers all the days of the run."""
    for checked, error in errors.items():
        (days,) = engine.rows(
            db,
            """select
                least(crediting_start, case when wants_ledger then (select min(day) from days) end) as start_date,
                greatest(crediting_end, through) as end_date
            from site""",
        )
        reason = re.sub(r"\s+", " ", str(error))[:300]
        yield days | {"subject": "site", "account": "both", "checked": checked, "reason": reason}
