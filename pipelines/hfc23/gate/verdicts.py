"""The gate: SQL measures (check_*.sql), Great Expectations judges (expectations/), and its verdicts are findings."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress

import duckdb

from hfc23.base import engine, suites
from hfc23.base.engine import Database, Row
from hfc23.base.suites import CHECK_FAILED
from hfc23.gate import messages
from hfc23.gate.library import Failures, Validator
from hfc23.lake.inputs import thresholds
from hfc23.site.model import SiteConfig


def judge(db: Database, config: SiteConfig, validator: Validator | None = None) -> None:
    """Makes the table `findings`. It closes the validator, which the caller may have prepared."""
    record(db, config, failures(db, config, validator))


def record(db: Database, config: SiteConfig, failed: list[Row]) -> None:
    engine.insert(db, "gate_results", [row | {"finding_no": number} for number, row in enumerate(failed)])
    engine.build(db, ["findings"], config.variants)


def failures(
    db: Database, config: SiteConfig, validator: Validator | None = None, only: Collection[str] | None = None
) -> list[Row]:
    """The rows for `gate_results`, of all rules or of `only` these. All are judged in one validation."""
    entries = suites.entries()
    rules = [rule for rule in only or entries if rule != CHECK_FAILED and _applies(entries[rule]["meta"], config)]
    with validator or Validator() as validator:
        validator.prepare()
        observations, errors = _measure(db, config, {rule: entries[rule]["meta"]["account"] for rule in rules})
        named = [rule for rule, _ in observations]
        # A rule with nothing to observe, such as one for tanks at a site with none, has nothing to judge.
        judged = [*dict.fromkeys(named), CHECK_FAILED] if named else []
        # Rounded, so that binary noise cannot push an observation that is exactly at its limit over it.
        observed = [None if row["observed"] is None else round(float(row["observed"]), 9) for _, row in observations]
        verdicts: Failures = {}
        try:
            if judged:
                verdicts = validator.validate([entries[rule] for rule in judged], thresholds(config), named, observed)
        except Exception as error:
            judged, errors["the suites"] = [], error

    found = []
    for rule in judged:
        failing = verdicts.get(rule, "it gave no result")
        if isinstance(failing, str):
            errors[rule] = failing
            continue
        for checked, row in (observations[position] for position in failing):
            missing = {"checked": checked, "reason": "its measurement is missing"} if rule == CHECK_FAILED else {}
            found.append(_finding(entries[rule], row | missing))
    return found + [_finding(entries[CHECK_FAILED], row) for row in _could_not_run(db, errors)]


def _applies(meta: Row, config: SiteConfig) -> bool:
    in_edition = meta.get("only_under") in (None, *config.edition.variants)
    return in_edition and meta.get("since_revision", 1) <= config.revision


def _measure(
    db: Database, config: SiteConfig, accounts: dict[str, str]
) -> tuple[list[tuple[str, Row]], dict[str, object]]:
    """Each observation with its rule, and the errors of the checks that could not run. No check becomes a table.

    A check is for the account of its rule's entry, unless its rows name their own.
    """
    steps = engine.steps(config.variants)
    checks = {rule: steps[f"check_{rule}"] for rule in accounts if f"check_{rule}" in steps}
    errors: dict[str, object] = {rule: "it has no SQL" for rule in accounts if rule not in checks}
    # If a step fails here, the checks that read it fail below, each with its own error.
    is_built = False
    with suppress(duckdb.Error):
        engine.build(db, [table for check in checks.values() for table in check.reads], config.variants)
        is_built = True
    observations = []
    for rule, check in checks.items():
        try:
            if not is_built:
                engine.build(db, check.reads, config.variants)
            rows = [{"account": accounts[rule]} | row for row in engine.rows(db, check.sql)]
        except duckdb.Error as error:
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
    }


def _could_not_run(db: Database, errors: dict[str, object]) -> Iterator[Row]:
    """An observation for each check that failed, which covers all the days of the run."""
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
