"""The data that a monitoring period's reports may use: the warehouse's rows up to its last day, and nothing later.

A report is rebuilt only when its claim's key changes. So renderers must read nothing else, except the period's own rows
of `stream_hours`, `samples` and `adjusted_samples`, which the key also covers.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from hfc23.accounting import dictionary
from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, rows
from hfc23.base.files import key_of
from hfc23.base.resources import product_sha256
from hfc23.base.versions import versions

# These tables are too large to keep in memory, or are about the run and not the claim.
_LEFT_OUT = {*dictionary.HOURLY, "samples", "adjusted_hours", "adjusted_samples", "runs", "restatements"}
# These change as later days come in. The slice tables have the same figures, cut at the period's end.
_LEFT_OUT |= {"monthly_mass_balance", "monthly_streams", "annual_hfc23"}
# Nothing is carried forward from these, so a claim has only its own rows.
_OWN_ONLY = ("downtime", "document_checks", "monitoring_balances")
ABOUT_THE_RUN = {"through", "sealed", "sealed_at", "seal_sha256", "archived_at", "claim_through", "in_ledger"}
_PERIOD_HASHES = """
    select period, sum(hash(stream, hour, flow_a, flow_b, factor_a, factor_b, counted_flow, cold_flow)) as sum
    from stream_hours group by period
    union all
    select p.period, sum(hash(s.tag, s.time, s.value, s.censored, s.source_file, s.source_row))
    from samples as s join periods as p on s.day <= p.end_date group by p.period
    order by all"""


@dataclass(frozen=True)
class Claim:
    """One monitoring period's data.

    `tables` has rows from the start of crediting on, since waste rates, headroom and deficits carry forward. Date
    ranges that run past the period's end are cut there.
    """

    monitoring_period: Row
    tables: dict[str, list[Row]]
    key: str

    @property
    def name(self) -> str:
        return self.monitoring_period["monitoring_period"]

    @property
    def site(self) -> Row:
        return self.tables["site"][0]

    @cached_property
    def period_ids(self) -> list[str]:
        return [row["period"] for row in self.tables["periods"] if row["monitoring_period"] == self.name]

    def own(self, table: str) -> list[Row]:
        """Return the rows of this monitoring period, from a table that has a `period` column."""
        own = self.period_ids
        return [row for row in self.tables[table] if row["period"] in own]

    def recent(self, table: str) -> list[Row]:
        """Return a table without the rows of earlier periods that this monitoring period's equations do not read."""
        found = self.tables[table]
        if table == "monitoring_periods":
            return found[-2:]
        return [row for row in found if row["period"] in self._recent_ids] if found and "period" in found[0] else found

    @cached_property
    def _recent_ids(self) -> set[str]:
        """An equation reads the period before its own. Before v06, it also reads the crediting year so far."""
        first = self.own("periods")[0]
        return {
            row["period"]
            for row in self.tables["periods"]
            if row["period_no"] >= first["period_no"] - 1
            or (not self.site["from_v06"] and row["crediting_year"] == first["crediting_year"])
        }


def claims(db: Database) -> Iterator[Claim]:
    whole = {
        table.name: rows(db, table.select_stored(ABOUT_THE_RUN))
        for table in dictionary.tables().values()
        if not table.is_view and not table.is_ledger and table.name not in _LEFT_OUT
    }
    # A grouped finding changes as later days come in, so a claim uses the single occurrences.
    whole["findings"] = [row for row in whole.pop("finding_occurrences") if row["in_claim"]]
    own: dict[str, dict[str, list[Row]]] = {name: defaultdict(list) for name in _OWN_ONLY}
    for name in _OWN_ONLY:
        for row in whole.pop(name):
            own[name][row["monitoring_period"]].append(row)
    # Most rows are in every later claim too, so each is hashed only once.
    digests = {id(row): _digest(row) for table in whole.values() for row in table}
    hashes = rows(db, _PERIOD_HASHES)
    zone = zones.zone(whole["site"][0]["timezone"])
    for monitoring_period in whole["monitoring_periods"]:
        end = monitoring_period["end_date"]
        periods = {row["period"] for row in whole["periods"] if row["end_date"] <= end}
        end_us = clock.day_start_us(end + clock.DAY, zone)
        end_time = clock.local_time(end_us, zone)
        tables = {name: list(_up_to(name, table, end, end_us, periods)) for name, table in whole.items()}
        tables |= {name: own[name][monitoring_period["monitoring_period"]] for name in _OWN_ONLY}
        tables["source_files"] = [
            row for row in whole["source_files"] if row["retracted_at"] or (row["first_time"] or end_time) < end_time
        ]
        contents = {
            name: "".join(digests.get(id(row)) or _digest(row) for row in table) for name, table in tables.items()
        }
        key = key_of(contents, [row for row in hashes if row["period"] in periods], product_sha256(), versions())
        yield Claim(monitoring_period, tables, key)


def _digest(row: Row) -> str:
    return hashlib.sha256(repr(row).encode()).hexdigest()[:24]


def _up_to(name: str, table: list[Row], end: date, end_us: int, periods: set[str]) -> Iterator[Row]:
    for row in table:
        if "period" in row:
            keep = row["period"] in periods
        elif name in ("tank_stocks", "stock_levels"):
            keep = row["day"] <= end + clock.DAY
        elif name == "monthly_waste_rates":
            keep = clock.next_month(row["month"]) <= end + clock.DAY
        elif name == "output_years":
            keep = date(row["year"], 12, 31) <= end
        elif name == "equipment":
            yield row
            continue
        elif "from_us" in row:
            keep = row["from_us"] <= end_us
        elif name == "stops":
            keep = row["start_time"].date() <= end
        else:
            keep = (row.get("start_date") or row.get("date") or end) <= end
        if keep:
            yield row | {"end_date": end} if (row.get("end_date") or end) > end else row
