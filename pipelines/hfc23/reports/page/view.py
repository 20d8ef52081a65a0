"""Select and order the rows of a claim that the page shows. Nothing is calculated here."""

from datetime import datetime, time
from functools import cached_property
from itertools import groupby

from hfc23.base import clock, zones
from hfc23.base.engine import Row
from hfc23.base.resources import CONSTANTS, read_yaml
from hfc23.readers.export import CARRIES_PLAN
from hfc23.reports.claim import Claim
from hfc23.reports.page.formats import where
from hfc23.site.editions import edition, published_gwps

# In the order in which the gas flows.
_ROLES = ("hcfc22", "hfc23", "inlet", "voluntary_inlet", "outlet", "vent", "consumption")


class View:
    # A longer list is replaced by a summary, and a reference to its published table.
    MOST_INPUTS, FEW_FINDINGS, MOST_FINDINGS = 30, 8, 200

    def __init__(self, claim: Claim) -> None:
        self.tables, self.own, self.site, self.name = claim.tables, claim.own, claim.site, claim.name
        self.claimed, self.recent = claim.monitoring_period, claim.recent
        self.start, self.end = self.claimed["start_date"], self.claimed["end_date"]
        self.is_blocked = self.claimed["status"] == "blocked"
        self.periods = claim.own("periods")
        # "v06", "draft" or "v03": the three sets of equations.
        self.family = edition(self.site["methodology"]).variants[0]
        self.constant_rows = [row for row in self.tables["constant_values"] if not row["name"].startswith("ledger_")]
        self.constants = {row["name"]: row["value"] for row in self.constant_rows}
        (self.balance,) = self.tables["monitoring_balances"]
        self.tags = {row["tag"]: row for row in self.tables["tags"]}

    def figures(self, table: str) -> list[Row]:
        """Like `own`, but empty for a blocked claim, even if the gate passed its first reporting period."""
        return [] if self.is_blocked else self.own(table)

    def dated(self, table: str) -> list[Row]:
        return [row for row in self.tables[table] if row["date"] >= self.start]

    def local(self, instant: datetime | None) -> datetime | None:
        return instant.astimezone(zones.zone(self.site["timezone"])) if instant else None

    def remarks(self, file: Row) -> str:
        """Return what a feed has noted about its file, such as values that were typed over or changed on the server."""
        return (file["notes"] or "").partition(CARRIES_PLAN)[2].strip()

    def crediting_year_to(self, period: Row) -> list[Row]:
        """Return the reporting periods that share an annual cap with this one, up to and including it."""
        same_year = where(self.tables["periods"], crediting_year=period["crediting_year"])
        return [row for row in same_year if row["period_no"] <= period["period_no"]]

    def gwp_source(self, period: Row) -> str:
        if self.site["gwp_override"]:
            return published_gwps()[self.site["gwp_override"]]
        steps = read_yaml(CONSTANTS / "editions.yml")[self.site["methodology"]]["gwp"]
        return [step["source"] for step in steps if step["from"] <= period["start_date"]][-1]

    @cached_property
    def streams(self) -> list[Row]:
        def place(row: Row) -> tuple[int, str, int]:
            role = _ROLES.index(row["role"])
            return (role >= 2) + (role >= 5) + (role >= 6), "" if row["role"] == "consumption" else row["owner"], role

        return sorted(self.tables["streams"], key=place)

    @cached_property
    def slices(self) -> dict[str, list[Row]]:
        by_stream: dict[str, list[Row]] = {row["stream"]: [] for row in self.streams}
        for row in self.own("slice_streams"):
            by_stream[row["stream"]].append(row)
        return by_stream

    @cached_property
    def feedstock_rates(self) -> list[Row]:
        """The feedstock rates that are used instead of a year's measured waste rate."""
        used = {(row["line"], row["year"], row["waste_rate_source"]) for row in self.tables["history_years"]}
        rates = self.tables["feedstock_rates"]
        return [row for row in rates if (row["line"], row["year"], f"{row['origin']} feedstock") in used]

    @cached_property
    def calibration(self) -> list[Row]:
        """Each meter's runs of days, cut to the period, with the certificates that support them."""
        runs = []
        for row in self.tables["calibration_coverage"]:
            if row["end_date"] >= self.start:
                start = max(row["start_date"], self.start)
                runs.append(row | {"start_date": start, "certificates": self._certificates(row)})
        return runs

    def _certificates(self, run: Row) -> list[str]:
        """Return a run's certificates. A sum has those of each part, and `calibrated_on` is the oldest of them."""
        found = []
        for part in dict.fromkeys(row["part"] for row in where(self.tables["tag_parts"], tag=run["tag"])):
            visits = [row for row in where(self.tables["calibrations"], tag=part) if row["date"] <= run["start_date"]]
            found += [row["certificate"] for row in visits if row["date"] == visits[-1]["date"] and row["certificate"]]
        return found

    def zero_checks(self, tag: str) -> list[Row]:
        parts = {row["part"] for row in where(self.tables["tag_parts"], tag=tag)}
        return [row for row in self.dated("zero_checks") if row["tag"] in parts]

    @cached_property
    def stops(self) -> list[Row]:
        return [row for row in self.tables["stops"] if row["end_time"] > datetime.combine(self.start, time())]

    @cached_property
    def stocks(self) -> list[Row]:
        """The tank readings that open and close each reporting period."""
        edges = {day for row in self.periods for day in (row["start_date"], row["end_date"] + clock.DAY)}
        levels = {(row["day"], row["tag"]): row for row in self.tables["stock_levels"]}
        stocks = [row for row in self.tables["tank_stocks"] if row["day"] in edges]
        return [row | levels.get((row["day"], row["tag"]), {"level": None}) for row in stocks]

    @cached_property
    def blocking(self) -> list[Row]:
        return where(self.tables["findings"], severity="error", waived=False) if self.is_blocked else []

    @cached_property
    def first_blocked(self) -> Row | None:
        """The earlier monitoring period in which the block began, if it did not begin in this one."""
        first = where(self.tables["monitoring_periods"], status="blocked")[:1]
        return first[0] if first and first[0]["monitoring_period"] != self.name else None

    @cached_property
    def findings(self) -> list[Row]:
        """The findings of the period, those of the history that every period depends on, and those that block it."""
        return [
            row
            for row in self.tables["findings"]
            if row["end_date"] >= self.start
            or row["start_date"] < self.site["crediting_start"]
            or (self.is_blocked and row["severity"] == "error" and not row["waived"])
        ]

    @cached_property
    def waivers(self) -> list[Row]:
        """The waivers that overlap the period, and any earlier one that covers a finding on the page."""
        used = {(row["rule"], row["waiver_reason"]) for row in self.findings if row["waived"]}
        waivers = self.tables["waivers"]
        return [row for row in waivers if row["end_date"] >= self.start or (row["rule"], row["reason"]) in used]

    @staticmethod
    def by_rule(findings: list[Row]) -> list[list[Row]]:
        """Group findings by rule: errors first, then the most tonnes at stake.

        Within a rule, unwaived ones come first.
        """
        ordered = sorted(findings, key=lambda row: (row["severity"], row["rule"], row["waived"]))
        groups = [list(group) for _, group in groupby(ordered, key=lambda row: (row["severity"], row["rule"]))]
        return sorted(groups, key=lambda rows: (rows[0]["severity"], -sum(row["at_stake_t"] or 0 for row in rows)))
