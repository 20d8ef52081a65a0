"""The gate: SQL measures (check_*.sql), Great Expectations judges (expectations/), and its verdicts are findings."""

import re
from collections.abc import Iterator
from copy import deepcopy
from typing import TYPE_CHECKING, Any

import duckdb

from hfc23.base import engine
from hfc23.base.engine import Database, Row
from hfc23.base.suites import rule_of, suites
from hfc23.gate.library import great_expectations
from hfc23.lake.inputs import thresholds
from hfc23.site.model import SiteConfig

if TYPE_CHECKING:
    import pandas as pd

_RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}


def judge(db: Database, config: SiteConfig) -> None:
    """Makes the table `findings`."""
    found: list[Row] = []
    for suite in suites():
        measured: dict[str, tuple[Row, str]] = {}
        for expectation in (e for e in suite["expectations"] if _applies(e["meta"], config)):
            rule = rule_of(expectation)
            try:
                engine.build(db, [f"check_{rule}"], config.edition.variants)
                measured[rule] = expectation, _observations(db, rule, suite["account"], config)
            except duckdb.Error as error:
                found.append(_could_not_run(db, rule, error))
        if measured:
            found += _validate(db, config, suite["name"], measured)
    engine.insert(db, "gate_results", [row | {"finding_no": number} for number, row in enumerate(found)])
    engine.build(db, ["findings"])


def _applies(meta: Row, config: SiteConfig) -> bool:
    in_edition = meta.get("only_under") in (None, *config.edition.variants)
    return in_edition and meta.get("since_revision", 1) <= config.revision


def _observations(db: Database, rule: str, suites_account: str, config: SiteConfig) -> str:
    """A check is for its suite's account, unless its rows name their own."""
    account = "account" if "account" in db.table(f"check_{rule}").columns else f"'{suites_account}'"
    # Rounded, so that binary noise cannot push an observation that is exactly at its limit over it.
    query = f"""
        select
            '{rule}' as rule, subject, start_date, end_date, message, round(cast(observed as double), 9) as observed,
            {account} as account
        from check_{rule} where {account} <> 'claim' or {config.crediting is not None}"""
    db.execute(f"{query} limit 0")
    return query


def _validate(db: Database, config: SiteConfig, name: str, measured: dict[str, tuple[Row, str]]) -> Iterator[Row]:
    by_rule = {rule: expectation for rule, (expectation, _) in measured.items()}
    union = " union all ".join(query for _, query in measured.values())
    table = db.execute(f"select * from ({union}) order by all").to_arrow_table()
    frame = table.select(["rule", "observed"]).to_pandas()
    for rule in by_rule:
        frame[rule] = frame["observed"].where(frame["rule"] == rule)
    # An expectation of a range passes over nulls, so a measurement that is missing needs one of its own.
    complete = {"type": "expect_column_values_to_not_be_null", "kwargs": {"column": "observed"}}
    try:
        results = _results(frame, name, [*by_rule.values(), complete], thresholds(config))
    except Exception as error:
        yield _could_not_run(db, f"the suite {name}", error)
        return

    for rule in (*by_rule, "observed"):
        result = results.get(rule)
        failing = result.result.get("unexpected_index_list") if result else None
        if (
            result is None
            or failing is None
            or len(failing) != result.result.get("unexpected_count")
            or not (result.success or failing)
        ):
            yield _could_not_run(db, rule, result.exception_info if result else "it gave no result")
            continue
        for row in table.take(failing).to_pylist() if failing else []:
            where = {key: row[key] for key in ("subject", "start_date", "end_date", "account")}
            if rule == "observed":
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


def _results(frame: "pd.DataFrame", name: str, expectations: list[Row], limits: dict[str, float]) -> dict[str, Any]:
    gx = great_expectations()
    from great_expectations.data_context.types import base

    settings = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    asset = gx.get_context(project_config=settings, mode="ephemeral").data_sources.add_pandas("sql")
    batch = asset.add_dataframe_asset(name).add_batch_definition_whole_dataframe(name).get_batch({"dataframe": frame})
    suite = gx.ExpectationSuite(name=name, expectations=deepcopy(expectations))
    validation = batch.validate(suite, result_format=_RESULT_FORMAT, expectation_parameters=limits)
    return {result.expectation_config.kwargs["column"]: result for result in validation.results}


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
