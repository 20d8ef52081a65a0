"""Readings, or the rows of a record, from the site's own query."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from functools import cache
from itertools import pairwise
from operator import itemgetter
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.base import clock
from hfc23.feeds.kinds import Access
from hfc23.feeds.kinds.answers import EPOCH_UNITS_US, cells_of, coded, quality_of, table_of, text_column, time_of
from hfc23.feeds.kinds.databases import Database, OdbcDatabase, Page
from hfc23.feeds.outcome import FeedError, Interrupted
from hfc23.readers import arrays, words
from hfc23.site.feeds import has_parameter, parameter

_HOUR_US = 3600 * clock.US_PER_S
_DAY_US = 24 * _HOUR_US


class Sql:
    def __init__(self, access: Access) -> None:
        self._feed, self._tags = access.feed, access.tags
        self._database = OdbcDatabase(access) if access.feed.scheme == "odbc" else Database(access)
        self._zone = access.feed.zone
        self._is_by_tag = has_parameter(access.feed.query, "tag")
        # A database may read the bounds in another zone, and leave out some hours without any error. So the query
        # asks for more than the window, until its answers have shown that the bounds are understood.
        self._margin_us = _DAY_US
        self._described = cache(self._describe)

    def connect(self) -> Iterator[None]:
        self._database.connect()
        yield None

    def close(self) -> None:
        self._database.close()

    def pages(self, start_us: int, end_us: int, tag: str = "") -> Iterator[Page]:
        """Yield the query's rows as they are."""
        query, values = self._feed.query, {"start": self._bound(start_us), "end": self._bound(end_us), "tag": tag}
        parameters = {name: value for name, value in values.items() if has_parameter(query, name)}
        if self._feed.scheme == "odbc":
            for name, value in parameters.items():
                literal = "'{}'".format(value.replace("'", "''")) if isinstance(value, str) else str(value)
                query = literal.join(parameter(name).split(query))
            parameters = {}
        yield from self._database.pages(query, parameters)

    def readings(self, start_us: int, end_us: int) -> Iterator[pa.Table]:
        for name in self._tags.values() if self._is_by_tag else [""]:
            from_us, to_us = start_us - self._margin_us, end_us + self._margin_us
            lowest_us, highest_us = clock.FAR_US, -clock.FAR_US
            rows_by_hour = np.zeros((end_us - start_us) // _HOUR_US + 1, np.int64)
            for table, times in self._tables(from_us, to_us, name):
                lowest_us, highest_us = times.min(initial=lowest_us), times.max(initial=highest_us)
                inside = (start_us <= times) & (times < end_us)
                rows_by_hour += np.bincount((times[inside] - start_us) // _HOUR_US, minlength=len(rows_by_hour))
                yield self._wanted(table if inside.all() else table.filter(arrays.wrap(inside)))
            if lowest_us <= highest_us:
                yield from self._expect_no_more(start_us, end_us, rows_by_hour, name)
            if from_us <= lowest_us < from_us + _HOUR_US and to_us - _HOUR_US <= highest_us <= to_us:
                # What remains allows for an hour of doubt, and for a change of the clocks.
                self._margin_us = 3 * _HOUR_US

    def _expect_no_more(self, start_us: int, end_us: int, rows_by_hour: np.ndarray, name: str) -> Iterator[pa.Table]:
        """Ask again up to the first hour that has rows, and from the last. That shows a limit on an answer's rows."""
        # Rows of the last hour may still be arriving, which would look the same.
        end_us = min(end_us, clock.instant_us(datetime.now(UTC), UTC) - _HOUR_US)
        hours = np.flatnonzero(rows_by_hour).tolist()
        for first, stop in [(0, hours[0] + 1), (hours[-1], len(rows_by_hour))] if hours else [(0, len(rows_by_hour))]:
            from_us, to_us, found = start_us + first * _HOUR_US, min(start_us + stop * _HOUR_US, end_us), 0
            for table, times in self._tables(from_us, to_us, name):
                found += int(((from_us <= times) & (times < to_us)).sum())
                yield table.slice(0, 0)
            if found > rows_by_hour[first:stop].sum():
                remedy = "Remove any limit on the number of rows, or lower `days_per_query`."
                raise Interrupted("The answer was cut short: a narrower query gave rows that it lacked.", remedy)

    def _tables(self, start_us: int, end_us: int, name: str) -> Iterator[tuple[pa.Table, np.ndarray]]:
        repeats: Counter[tuple[Any, datetime]] = Counter()
        edges_us = [*range(start_us, end_us, self._feed.days_per_query * _DAY_US), end_us]
        for headings, rows in (page for span in pairwise(edges_us) for page in self.pages(*span, tag=name)):
            self._check_columns(headings)
            columns = {heading.lower(): list(map(itemgetter(place), rows)) for place, heading in enumerate(headings)}
            tags = [name] * len(rows) if name else columns["tag"]
            times, ambiguous = self._instants(columns["time"], tags, repeats)
            statuses = columns.get("quality") or [None] * len(rows)
            units = columns.get("unit", ())
            yield table_of(tags, times, columns["value"], statuses, self._described, units, ambiguous), times

    def _check_columns(self, headings: list[str]) -> None:
        """Any other column is refused too. It may be a status, and bad readings would then count as good."""
        given = {heading.lower() for heading in headings}
        needed = ["tag"] * (not self._is_by_tag) + ["time", "value"] + ["quality"] * bool(self._feed.quality)
        if len(given) < len(headings) or not set(needed) <= given <= {"tag", "time", "value", "quality", "unit"}:
            remedy = f"It must give {', '.join(needed)}, and may give quality and unit. Rename columns with `as`."
            raise FeedError(f"The query gives the columns: {', '.join(headings)}.", remedy)

    def _wanted(self, table: pa.Table) -> pa.Table:
        """Give the tags the site's names. A feed that lists its tags keeps no others."""
        codes, names = cells_of(table["tag"])
        if not all(name is None or words.clean(name) for name in names):
            raise FeedError("The query gives a row with no tag.", "Leave such rows out in `query`.")
        if not (self._feed.tags or self._is_by_tag):
            return table
        loosely = {words.fold(name): tag for tag, name in self._tags.items()}
        exactly = {name: tag for tag, name in self._tags.items()}
        tags = [name and (exactly.get(name) or loosely.get(words.fold(name))) for name in names]
        table = table.set_column(0, "tag", text_column(codes, tags))
        return table.filter(arrays.wrap(np.array(list(map(bool, tags)), bool)[codes]))

    def _describe(self, cell: Any) -> tuple[str, str]:
        status = "" if cell is None else str(cell)
        if (quality := quality_of(status.strip(), self._feed.quality)) is None:
            remedy = "Say what the codes mean, with `quality: opc-da` or `quality: {good: [0]}` in the feed."
            raise FeedError(f"The query gives the quality '{status}'.", remedy)
        return quality, status

    def _bound(self, instant_us: int) -> Any:
        form = self._feed.time_format or ""
        bound = clock.local_time(instant_us, UTC if form.endswith("Z") else self._zone or UTC)
        if form in EPOCH_UNITS_US:
            return instant_us // EPOCH_UNITS_US[form]
        return bound.strftime(form) if form else bound.replace(tzinfo=None) if self._zone else bound

    def _instants(
        self, cells: list[Any], tags: Sequence[Any], repeats: Counter[tuple[Any, datetime]]
    ) -> tuple[np.ndarray, list[int]]:
        """Return the times, and the rows whose local time was skipped or repeated by a change of the clocks."""
        if set(map(type, cells)) == {datetime} and cells[0].tzinfo:
            seconds = np.fromiter(map(datetime.timestamp, cells), np.float64, len(cells))
            return np.rint(seconds * clock.US_PER_S).astype(np.int64), []
        codes, distinct = coded(cells)
        moments = list(map(self._moment, distinct))
        times = np.array([clock.instant_us(moment, UTC) for moment in moments], np.int64)[codes]
        doubts = np.array([moment.utcoffset() != moment.replace(fold=1).utcoffset() for moment in moments], bool)
        rows = np.flatnonzero(doubts[codes]).tolist()
        for row in rows:
            # They are kept apart, so that they do not conflict. But their order is not known, so neither counts.
            moment = moments[codes[row]]
            times[row] = clock.instant_us(moment.replace(fold=min(repeats[tags[row], moment], 1)), UTC)
            repeats[tags[row], moment] += 1
        return times, rows

    def _moment(self, cell: Any) -> datetime:
        """Return a cell of the column `time` with its zone."""
        if (moment := time_of(cell, self._feed.time_format)) is None:
            remedy = "Select a time stamp, or say how it is written with `time_format`."
            raise FeedError(f"The query gives '{cell}' as a time.", remedy)
        if not (moment.tzinfo or self._zone):
            remedy = "Add `timezone` to the feed, such as `timezone: UTC`, or select a time that has a zone."
            raise FeedError(f"The query gives the time {moment}, which has no zone.", remedy)
        return moment if moment.tzinfo else moment.replace(tzinfo=self._zone)
