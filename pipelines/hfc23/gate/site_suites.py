"""Run the suites in SITE/expectations/. Their failures go into the table `site_failures`, which three rules read."""

import re
from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import Any

import pyarrow as pa

from hfc23 import memory
from hfc23.base import engine
from hfc23.base.engine import Database, Row
from hfc23.gate import library, site_suite, validations
from hfc23.gate.library import Batch, Validator
from hfc23.gate.site_suite import Expectation, Unusable

TABLE = "site_failures"
_COLUMNS = """grade varchar, subject varchar, start_date date, end_date date, source_file varchar, expectation varchar,
    row_count integer, place varchar, found varchar"""


def run(db: Database, variants: tuple[str, ...], validator: Validator) -> None:
    """Run each suite. One that cannot be loaded or run gives a single row, whose grade is `unusable`."""
    failures: list[Row] = []
    names: set[str] = set()
    for file, content in db.execute("from site_suites order by all").fetchall():
        try:
            suite = site_suite.read(file, content)
            if suite.name.casefold() in names:
                raise Unusable("its name is too similar to that of another suite")
            names.add(suite.name.casefold())
            found = list(_failures(db, variants, validator, suite))
        # Whatever goes wrong, a suite that was not run must not pass.
        except Exception as error:
            memory.raise_if_short(error)
            found = [{"grade": "unusable", "found": re.sub(r"\s+", " ", str(error))[:400].rstrip(". ")}]
        failures += [row | {"source_file": file} for row in found]
    db.execute(f"create table {TABLE} ({_COLUMNS})")
    blank = dict.fromkeys(column for row in failures for column in row)
    engine.insert(db, TABLE, [blank | row for row in failures])


def _failures(db: Database, variants: tuple[str, ...], validator: Validator, suite: site_suite.Suite) -> Iterator[Row]:
    # Imported here, so that a site without suites does not load Arrow's kernels.
    from hfc23.gate import site_tables

    wanted = {name for one in suite.expectations for name in (*one.columns, *site_tables.columns_of(one.condition))}
    rows = site_tables.table(db, variants, suite.table, wanted)
    own = [site_tables.FIRST_DAY, site_tables.LAST_DAY, site_tables.PLACE]
    first_days, last_days, places = (rows[column].to_pylist() for column in own)
    rows, configurations = rows.drop_columns(own), []
    for number, one in enumerate(suite.expectations):
        configuration: Row = {"type": one.kind, "kwargs": dict(one.kwargs), "severity": one.severity}
        configuration |= {"description": one.description, "meta": {"number": number}}
        if one.condition is not None:
            # We evaluate the site's condition into a column, and give the library only our own condition on that
            # column.
            column = f"meets_condition_{number}"
            rows = rows.append_column(column, site_tables.rows_that_meet(one.condition, rows))
            ours = {"type": "comparison", "column": {"name": column}, "operator": "==", "parameter": True}
            configuration["kwargs"]["row_condition"] = ours
        configurations.append(configuration)

    batch = Batch(suite.table, partial(_frame, rows, places), {suite.name: configurations})
    results = {one["expectation_config"]["meta"]["number"]: one for one in validations.validate(db, validator, batch)}
    tags = {tag for (tag,) in db.execute("select tag from tags").fetchall()}
    for number, one in enumerate(suite.expectations):
        # If two expectations are identical, the library runs only one.
        equal = [n for n, other in enumerate(suite.expectations) if n in results and _is_same(one, other)]
        if not equal:
            raise Unusable(f"Great Expectations does not accept {one}")
        result = results[equal[0]]
        if reason := library.why_not_run(result):
            raise Unusable(f"{one}: {reason}")
        if result["success"]:
            continue
        column = next(iter(one.columns), "")
        subject = column if column in tags else ".".join(filter(None, (suite.table, column)))
        about = {"grade": one.grade, "subject": subject, "expectation": str(one)}
        if positions := library.failing_positions(result):
            for run_of_rows in _runs(sorted(positions), first_days, last_days):
                first = run_of_rows[0]
                yield about | {
                    "start_date": first_days[first],
                    "end_date": max(last_days[position] for position in run_of_rows),
                    "row_count": len(run_of_rows),
                    "place": places[first],
                    "found": ", ".join(_shown(rows[name][first].as_py()) for name in one.columns),
                }
        else:
            # A mean, a sum or a count depends on all the rows that it was taken over.
            meets = rows[f"meets_condition_{number}"].to_pylist() if one.condition else [True] * len(rows)
            days = [
                day
                for position, is_in in enumerate(meets)
                if is_in
                for day in (first_days[position], last_days[position])
            ]
            span = {"start_date": min(days, default=None), "end_date": max(days, default=None)}
            yield about | span | {"found": _shown(result["result"].get("observed_value"))}


def _is_same(one: Expectation, other: Expectation) -> bool:
    return (one.kind, one.kwargs, one.condition) == (other.kind, other.kwargs, other.condition)


def _frame(rows: pa.Table, places: list[str]) -> Any:
    frame = rows.to_pandas(date_as_object=False)
    frame.index = [library.label(position, place) for position, place in enumerate(places)]
    return frame


def _runs(positions: list[int], first_days: list[date], last_days: list[date]) -> Iterator[list[int]]:
    """Group the failing rows. Rows on the same day or on consecutive days make one finding."""
    run_of_rows = positions[:1]
    for position in positions[1:]:
        if (first_days[position] - last_days[run_of_rows[-1]]).days > 1:
            yield run_of_rows
            run_of_rows = []
        run_of_rows.append(position)
    yield run_of_rows


def _shown(value: object) -> str:
    return "—" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)[:100]
