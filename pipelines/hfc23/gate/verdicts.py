"""The gate: SQL measures (check_*.sql), Great Expectations judges (expectations/), and its verdicts are findings."""

import re
from collections.abc import Iterator
from concurrent.futures import Future

import duckdb
import pyarrow as pa

from hfc23.base import engine
from hfc23.base.engine import Database, Row
from hfc23.base.suites import rule_of, suites
from hfc23.gate.library import MISSING, Failures, Validator
from hfc23.lake.inputs import thresholds
from hfc23.site.model import SiteConfig


def judge(db: Database, config: SiteConfig, validator: Validator | None = None) -> None:
    """Makes the table `findings`. It closes the validator, which the caller may have prepared."""
    found: list[Row] = []
    with validator or Validator() as validator:
        validator.prepare()
        submitted = []
        for suite in suites():
            applied = {rule_of(one): one for one in suite["expectations"] if _applies(one["meta"], config)}
            table, errors = _measure(db, config, list(applied), suite["account"])
            found += [_could_not_run(db, rule, error) for rule, error in errors.items()]
            if table:
                columns = table["rule"].to_pylist(), table["observed"].to_pylist()
                # A rule with nothing to observe, such as one for tanks at a site with none, has nothing to judge.
                measured = {rule: applied[rule] for rule in dict.fromkeys(columns[0])}
                failures = validator.submit(list(measured.values()), thresholds(config), *columns)
                submitted.append((suite["name"], measured, table, failures))
        for one in submitted:
            found += _findings(db, *one)
    engine.insert(db, "gate_results", [row | {"finding_no": number} for number, row in enumerate(found)])
    engine.build(db, ["findings"])


def _applies(meta: Row, config: SiteConfig) -> bool:
    in_edition = meta.get("only_under") in (None, *config.edition.variants)
    return in_edition and meta.get("since_revision", 1) <= config.revision


def _measure(
    db: Database, config: SiteConfig, rules: list[str], account: str
) -> tuple[pa.Table | None, dict[str, duckdb.Error]]:
    """The rules' observations, if any could be made, and the errors of those that could not."""

    def observe(chosen: list[str]) -> pa.Table | None:
        engine.build(db, [f"check_{rule}" for rule in chosen], config.edition.variants)
        union = " union all ".join(_observations(db, rule, account, config) for rule in chosen)
        return db.execute(f"select * from ({union}) order by all").to_arrow_table() if chosen else None

    errors: dict[str, duckdb.Error] = {}
    try:
        return observe(rules), errors
    except duckdb.Error:
        for rule in rules:
            try:
                observe([rule])
            except duckdb.Error as error:
                errors[rule] = error
        return observe([rule for rule in rules if rule not in errors]), errors


def _observations(db: Database, rule: str, suites_account: str, config: SiteConfig) -> str:
    """A check is for its suite's account, unless its rows name their own."""
    account = "account" if "account" in db.table(f"check_{rule}").columns else f"'{suites_account}'"
    # Rounded, so that binary noise cannot push an observation that is exactly at its limit over it.
    return f"""
        select
            '{rule}' as rule, subject, start_date, end_date, message, round(cast(observed as double), 9) as observed,
            {account} as account
        from check_{rule} where {account} <> 'claim' or {config.crediting is not None}"""


def _findings(
    db: Database, suite: str, by_rule: dict[str, Row], table: pa.Table, validation: Future[Failures]
) -> Iterator[Row]:
    try:
        failures = validation.result()
    except Exception as error:
        yield _could_not_run(db, f"the suite {suite}", error)
        return

    for rule in (*by_rule, MISSING):
        failing = failures.get(rule, "it gave no result")
        if isinstance(failing, str):
            yield _could_not_run(db, rule, failing)
            continue
        for row in table.take(failing).to_pylist() if failing else []:
            where = {key: row[key] for key in ("subject", "start_date", "end_date", "account")}
            if rule == MISSING:
                yield _could_not_run(db, row["rule"], "its measurement is missing") | where
                continue
            expectation = by_rule[rule]
            yield where | {
                "rule": rule,
                "severity": "error" if expectation["severity"] == "critical" else "warning",
                "message": row["message"],
                "remedy": expectation["meta"]["remedy"],
                "waivable": expectation["meta"].get("waivable", True),
            }


def _could_not_run(db: Database, what: str, why: object) -> Row:
    reason = re.sub(r"\s+", " ", str(why))[:300]
    ((start_date, end_date),) = db.execute("""
        select
            least(crediting_start, case when wants_ledger then (select min(day) from days) end),
            greatest(crediting_end, through)
        from site""").fetchall()
    return {
        "rule": "check_failed",
        "severity": "error",
        "subject": "site",
        "start_date": start_date,
        "end_date": end_date,
        "account": "both",
        "message": f"The check of {what} could not run: {reason}",
        "remedy": "Reinstall hfc23 and run again. If it stays, report it.",
        "waivable": False,
    }
