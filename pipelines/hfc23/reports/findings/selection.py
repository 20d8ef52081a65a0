"""The findings of each rule in order of importance, and which of them are drawn."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from hfc23.base.engine import Database, Row, rows
from hfc23.base.files import key_of

# A rule's page draws up to MOST_ERRORS_DRAWN unwaived errors, and at least LEAST_DRAWN findings.
MOST_ERRORS_DRAWN, LEAST_DRAWN = 12, 3
MOST_LISTED = 300
# A finding that is an error in one account and a warning in the other has two rows. It is shown once, with the tonnes
# at stake of the error. `copy_no` keeps findings apart that happen to have the same days and words.
# An error with no known bound may be the largest, so it comes first.
_FINDINGS = """
    from (
        select
            * exclude (severity, in_claim, in_ledger, at_stake_t, overstated_t, set_aside_tco2e),
            bool_or(severity = 'error' and in_claim) and not bool_or(waived) as blocks_claim,
            bool_or(severity = 'error' and in_ledger) and not bool_or(waived) as doubts_ledger,
            first(at_stake_t order by severity, at_stake_t desc nulls first) as at_stake_t,
            max(overstated_t) as overstated_t,
            max(set_aside_tco2e) as set_aside_tco2e
        from (
            select *, row_number() over (
                partition by rule, subject, start_date, end_date, message, in_claim, in_ledger
                order by at_stake_t, overstated_t, details
            ) as copy_no
            from finding_occurrences
        )
        group by all
    )
    select *, blocks_claim or doubts_ledger as is_error
    order by
        blocks_claim desc, is_error desc, waived, is_error and at_stake_t is null desc,
        coalesce(greatest(at_stake_t, overstated_t), 0) desc, case when blocks_claim then start_date end,
        least(end_date - start_date, 364) desc, end_date desc, rule, subject, message, start_date, copy_no, details"""


@dataclass(frozen=True)
class Rule:
    """One rule's findings, the most important first."""

    name: str
    findings: list[Row]

    @property
    def errors(self) -> list[Row]:
        return [finding for finding in self.findings if finding["is_error"]]

    @property
    def drawn(self) -> list[Row]:
        return self.findings[: max(LEAST_DRAWN, min(len(self.errors), MOST_ERRORS_DRAWN))]

    @property
    def listed(self) -> list[Row]:
        return self.findings[len(self.drawn) :][:MOST_LISTED]


def rules(db: Database) -> list[Rule]:
    """Return the rules that have findings, in the order of each rule's most important finding."""
    found: dict[str, list[Row]] = {}
    for finding in rows(db, _FINDINGS):
        found.setdefault(finding["rule"], []).append(finding)
    return [Rule(name, findings) for name, findings in found.items()]


def anchor(finding: Row) -> str:
    return "f" + key_of(*(finding[key] for key in ("subject", "start_date", "end_date", "message", "copy_no")))[:8]


def details(finding: Row) -> Row:
    return json.loads(finding["details"] or "{}")


def names_in(value: Any) -> Iterator[str]:
    """Yield each text in a finding's details. A list of tags is often one text, with commas between them."""
    if isinstance(value, str):
        yield from (value, *value.split(", "))
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from names_in(item)


def rows_named(value: Any) -> Iterator[tuple[str, int]]:
    """Yield each file and row that a finding's details name."""
    if isinstance(value, dict):
        for file, row in (("source_file", "source_row"), ("other_file", "other_row")):
            if value.get(file) and value.get(row):
                yield value[file], value[row]
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from rows_named(item)


def days_apart(finding: Row, day: date) -> int:
    return max((finding["start_date"] - day).days, (day - finding["end_date"]).days, 0)
