"""Which tags a finding's view draws, and over which days."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from hfc23.base import clock, zones
from hfc23.base.engine import Database, Row, rows
from hfc23.reports.findings.selection import details, names_in
from hfc23.reports.page.formats import where

_MOST_PANELS = 6
# Samples are mostly weekly, and a sample is compared with the five on each side of it.
_SAMPLE_MARGIN_DAYS = 42
# A longer view draws only the finding's own tags, because it reads every reading of every tag that it draws.
_LONGEST_WITH_RELATED_DAYS = 200
_GAS_IN = ("inlet", "voluntary_inlet")
# The flows that help to judge a stream of each role, and whether they must be those of the same line or facility.
_RELATED: dict[str, list[tuple[tuple[str, ...], bool]]] = {
    "hcfc22": [(("hfc23",), True)],
    "hfc23": [(("hcfc22",), True), (_GAS_IN, False)],
    "inlet": [(("hfc23",), False), (("outlet",), True)],
    "voluntary_inlet": [(("hfc23",), False), (("outlet",), True)],
    "outlet": [(_GAS_IN, True)],
    "vent": [(("hfc23",), False)],
    "consumption": [(_GAS_IN, False)],
}
_ROLE_ORDER = ("hfc23", *_GAS_IN, "vent", "hcfc22", "outlet", "consumption")
_QUERIES = {
    "site": """
        select *, (select min(start_date) from ledger_spans where month is not null) as first_day,
            (select date_trunc('month', min(day))::date from hourly_values) as first_hour_day,
            (select value from constant_values where name = 'spike_times') as spike_times
        from site""",
    "streams": "from streams order by stream",
    "owners": "from stream_owners join streams using (stream_no) select stream, subject, kind order by all",
    "parts": "select distinct tag, part from tag_parts order by all",
    "instruments": "from instruments order by tag, from_us",
    "facilities": "from facilities order by facility",
    "tanks": "select distinct tag from ledger_stocks union select tag from tank_stocks order by all",
    "adjustments": "select tag, from_us, to_us from adjustments order by all",
    "recorded": "select line, year from recorded_rates where source_row is not null order by all",
    "files": """
        select *, epoch_us(first_time) as first_us, epoch_us(last_time) as last_us
        from (select * exclude (archived_at, retracted_at), retracted_at is not null from source_files) order by all""",
}


@dataclass(frozen=True)
class Panel:
    """Tags that are drawn together. `role` is a stream's role, or `concentration`, `tank`, `running` or `other`."""

    role: str
    tags: tuple[str, ...]
    owner: str = ""
    stream: str | None = None


@dataclass(frozen=True)
class Scope:
    """What one view draws. The finding is about the panels in `own`, and the others are there to compare with."""

    own: list[Panel]
    related: list[Panel]
    first_day: date
    last_day: date

    @property
    def panels(self) -> list[Panel]:
        return self.own + self.related


class Plant:
    def __init__(self, db: Database) -> None:
        self.tables = {name: rows(db, sql) for name, sql in _QUERIES.items()}
        (self.site,) = self.tables["site"]
        self.zone = zones.zone(self.site["timezone"])
        self._streams = sorted(self.tables["streams"], key=lambda stream: _ROLE_ORDER.index(stream["role"]))

    def parts(self, tag: str) -> list[str]:
        """Return the parts of a sum, or else the tag itself. These are the tags that the exports have."""
        return [row["part"] for row in where(self.tables["parts"], tag=tag)] or [tag]

    def instruments(self, tag: str) -> list[Row]:
        """Return a tag's instruments.

        A tag that site.yml does not declare is drawn as single readings, with no unit.
        """
        declared = [row for part in self.parts(tag) for row in where(self.tables["instruments"], tag=part)]
        always = {"from_us": -clock.FAR_US, "to_us": clock.FAR_US}
        return declared or [{"tag": tag, "name": tag, "kind": "sample", "unit": "", "scale": 1} | always]

    def meters(self, subject: str) -> list[str]:
        """Return the measured tags that a finding's subject means: a stream's meters, or the tag itself."""
        tags = [tag for stream in where(self._streams, stream=subject) for tag in _flow(stream).tags] or [subject]
        return [part for tag in tags for part in self.parts(tag) if where(self.tables["instruments"], tag=part)]

    def names(self, subject: str) -> set[str]:
        """Return the subject, its tags, and the equipment that it serves."""
        stream = self._of_tag(subject).stream or subject
        return {subject, *self.meters(subject), *self.equipment(stream)}

    def equipment(self, stream: str) -> list[str]:
        """Return the lines and facilities that the stream serves. A vent has no stops, so it is left out."""
        return [row["subject"] for row in where(self.tables["owners"], stream=stream) if row["kind"] != "vent"]

    def day_us(self, day: date) -> int:
        return clock.day_start_us(day, self.zone)

    def days_us(self, first: date, last: date) -> tuple[int, int]:
        return self.day_us(first), self.day_us(last + clock.DAY)

    def covered(self, instrument: Row, time_us: int) -> tuple[int, int]:
        """Return the time range that a reading is drawn over: a total's interval, or else the reading's own instant."""
        if instrument["kind"] != "total":
            return time_us, time_us
        if instrument["stamp"] == "end":
            return self.stepped(instrument, time_us, -1), time_us
        if instrument["stamp"] == "within":
            day, months = clock.local_time(time_us, self.zone).date(), instrument["interval_months"]
            time_us = self.day_us(date(day.year, (day.month - 1) // months * months + 1, 1) if months else day)
        return time_us, self.stepped(instrument, time_us, 1)

    def stepped(self, total: Row, time_us: int, intervals: int) -> int:
        """Move a time by a number of a total's intervals. Days and months follow the plant's calendar."""
        if total["interval_us"]:
            return time_us + intervals * total["interval_us"]
        local = clock.local_time(time_us, self.zone).replace(tzinfo=None)
        year, month = divmod(12 * local.year + local.month - 1 + intervals * total["interval_months"], 12)
        into_month = local - datetime.combine(local.date().replace(day=1), time())
        moved = datetime(year, month + 1, 1) + into_month + timedelta(intervals * total["interval_days"])
        return clock.instant_us(moved, self.zone)

    def scope(self, finding: Row, subject_kind: str) -> Scope:
        """Decide what a finding's view draws. `subject_kind` is the `subject` in its rule's entry."""
        own, related = self._panels(finding["subject"], subject_kind)
        own = list(dict.fromkeys(own))[:_MOST_PANELS]
        known = {row["tag"] for row in self.tables["instruments"]} | {row["tag"] for row in self.tables["parts"]}
        named = [self._of_tag(name) for name in names_in(details(finding)) if name in known]
        first_day, last_day = self._days(finding, own + named if subject_kind == "stream" else own)
        if (last_day - first_day).days > _LONGEST_WITH_RELATED_DAYS:
            related = []
        others = [panel for panel in dict.fromkeys(named + related) if panel not in own]
        return Scope(own, others[: _MOST_PANELS - len(own)], first_day, last_day)

    def _panels(self, subject: str, subject_kind: str) -> tuple[list[Panel], list[Panel]]:
        tanks = [Panel("tank", (row["tag"],)) for row in self.tables["tanks"]]
        gas = [_flow(stream) for stream in self._streams if stream["role"] in ("hfc23", *_GAS_IN, "vent")]
        if subject_kind == "site":
            return gas[: _MOST_PANELS - bool(tanks)] + tanks, []
        # A tag may have the name of a stream, a line or a facility.
        is_tag = "tag" in subject_kind and bool(where(self.tables["parts"], tag=subject) or subject_kind == "tag")
        if is_tag:
            panel = self._of_tag(subject)
            return [panel], gas if panel.role == "tank" else list(self._related(panel))
        if streams := where(self._streams, stream=subject):
            return [_flow(streams[0])], list(self._related(_flow(streams[0])))
        running = [self._of_tag(row["running_tag"]) for row in self._facilities(subject)]
        return running + [_flow(stream) for stream in where(self._streams, owner=subject)], []

    def _of_tag(self, tag: str) -> Panel:
        for stream in self._streams:
            if any(tag in (meter, *self.parts(meter)) for meter in _flow(stream).tags):
                return _flow(stream)
        for stream in self._streams:
            if tag in (stream["concentration_tag"], stream["hcfc22_concentration_tag"]):
                return Panel("concentration", (tag,), stream["stream"])
        if facilities := where(self.tables["facilities"], running_tag=tag):
            return Panel("running", (tag,), facilities[0]["facility"])
        return Panel("tank" if where(self.tables["tanks"], tag=tag) else "other", (tag,))

    def _related(self, panel: Panel) -> Iterator[Panel]:
        if panel.role == "concentration":
            (stream,) = where(self._streams, stream=panel.owner)
            # The lines' gas is the inlets' gas, so their samples should move together.
            for other in self._streams if stream["role"] in ("hfc23", *_GAS_IN) else ():
                tag = other["concentration_tag"]
                if other["role"] in ("hfc23", *_GAS_IN) and where(self.tables["instruments"], tag=tag):
                    yield self._of_tag(tag)
            yield _flow(stream)
        for roles, is_same_owner in _RELATED.get(panel.role, []):
            for stream in self._streams:
                if stream["role"] in roles and not (is_same_owner and stream["owner"] != panel.owner):
                    yield _flow(stream)
        if panel.role in (*_GAS_IN, "outlet"):
            yield from (self._of_tag(row["running_tag"]) for row in self._facilities(panel.owner))

    def _facilities(self, name: str) -> list[Row]:
        return [row for row in where(self.tables["facilities"], facility=name) if row["running_tag"]]

    def _days(self, finding: Row, panels: list[Panel]) -> tuple[date, date]:
        """Return the finding's days, with enough on each side to show what is normal for its tags."""
        start, end = finding["start_date"], finding["end_date"]
        margins = [2, min((end - start).days // 3, 14)]
        for row in (row for panel in panels for tag in panel.tags for row in self.instruments(tag)):
            if row["kind"] == "total":
                margins.append(92 * row["interval_months"] + 7 * row["interval_days"])
            elif row["kind"] == "sample" and finding["subject"] != "site":
                margins.append(_SAMPLE_MARGIN_DAYS)
        margin, through = timedelta(max(margins)), self.site["through"]
        first = max(start - margin, min(self.site["first_day"] or start, start))
        return first, min(end + margin, through) if start <= through else end


def _flow(stream: Row) -> Panel:
    meters = tuple(tag for tag in (stream["meter_a"], stream["meter_b"]) if tag)
    owner = stream["stream"] if stream["role"] == "consumption" else stream["owner"]
    return Panel(stream["role"], meters, owner, stream["stream"])
