"""Find the readings that a time range depends on: those in it, and those outside that cover a part of it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from hfc23.base import clock
from hfc23.base.engine import Row
from hfc23.explain.sources import adjustments, counters
from hfc23.explain.sources.instruments import behind, interval, its_readings, make_up
from hfc23.explain.sources.records import sample_rows
from hfc23.explain.tree import Node, count
from hfc23.explain.warehouse import Span, Warehouse, row_list

_NEIGHBOURS = 3
_DAY_US = 86_400 * clock.US_PER_S


class Readings:
    """The readings of some flow tags in some time ranges. They are loaded in one pass, when first needed.

    Time is cut into zones: each boundary of a range, and the time between two boundaries. For each zone, instrument and
    file, only the count, the range of rows, and the first and last few readings are kept. So a year of minute data
    stays small.
    """

    def __init__(self, warehouse: Warehouse, tags: Sequence[str], spans: Sequence[Span]) -> None:
        self._warehouse = warehouse
        found = [item for tag in dict.fromkeys(tags) for span in spans for item in behind(warehouse, tag, span)]
        self._instruments = list({one["tag_no"]: one for one, _ in found}.values())
        self._edges = sorted({edge for _, span in found for edge in span})
        self._marks: dict[int, list[Row]] = {}

    def outside(self, tag: str, span: Span) -> list[Row]:
        """Return the readings at or beyond the ends of a time range that it depends on."""
        return [row for one, own in behind(self._warehouse, tag, span) for row in self.reaching(one, own)]

    def reaching(self, instrument: Row, span: Span) -> list[Row]:
        """Like `outside`, for one instrument."""
        if instrument["kind"] == "counter":
            return counters.ends(self._landmarks(instrument), span)
        near = {row["time_us"]: group | row for group in self._of(instrument) for row in group["ends"]}
        return _reaching(self._warehouse, instrument, [near[time_us] for time_us in sorted(near)], span)

    def glitches(self, instrument: Row, span: Span) -> list[Row]:
        if instrument["kind"] != "counter":
            return []
        within = [row for row in self._landmarks(instrument) if span[0] < row["time_us"] < span[1]]
        return [row for row in within + self.reaching(instrument, span) if row["is_glitch"]]

    def nodes(self, tags: Sequence[str], span: Span) -> Iterator[Node]:
        """Yield a line for each file. Tags that share their rows, as in a wide export, share the line."""
        lines: dict[str, list[str]] = {}
        for tag in tags:
            yield from make_up(self._warehouse, tag, span)
            for one, own in behind(self._warehouse, tag, span):
                texts = list(self._files(one, own)) or ["no readings"]
                if glitches := self.glitches(one, own):
                    passed = f"glitches, {count(len(glitches), 'reading')} ignored"
                    texts.append(f"{passed}: {sample_rows(self._warehouse, glitches)}")
                for text in texts:
                    lines.setdefault(text, []).append(one["name"])
        yield from (Node(f"{', '.join(dict.fromkeys(names))}: {text}") for text, names in lines.items())
        for part in dict.fromkeys(one["tag"] for tag in tags for one, _ in behind(self._warehouse, tag, span)):
            yield from adjustments.of(self._warehouse, part, span)

    def _files(self, instrument: Row, span: Span) -> Iterator[str]:
        first, last = (2 * self._edges.index(edge) + 1 for edge in span)
        groups = [group for group in self._of(instrument) if first < group["zone"] < last]
        for row in self.reaching(instrument, span):
            groups.append(row | {"size": 1, "ends": [row], "low": row["source_row"], "high": row["source_row"]})
        files: dict[str, list[Row]] = {}
        for group in sorted(groups, key=lambda group: group["ends"][0]["time_us"]):
            files.setdefault(self._warehouse.export(group), []).append(group)
        for name, parts in files.items():
            size, bad = sum(part["size"] for part in parts), sum(part["size"] for part in parts if not part["good"])
            low, high = min(part["low"] for part in parts), max(part["high"] for part in parts)
            if all(part["size"] <= 2 * _NEIGHBOURS for part in parts):
                rows = row_list(row["source_row"] for part in parts for row in part["ends"])
            else:
                rows = f"{'rows' if size == high - low + 1 else 'among rows'} {low}-{high}"
            yield f"{name} {rows} ({count(size, 'reading')}{f', {bad:,} bad' if bad else ''})"

    def _landmarks(self, counter: Row) -> list[Row]:
        if counter["tag_no"] not in self._marks:
            self._marks[counter["tag_no"]] = counters.landmarks(self._warehouse, counter, self._edges)
        return self._marks[counter["tag_no"]]

    def _of(self, instrument: Row) -> list[Row]:
        return [group for group in self._groups if group["tag_no"] == instrument["tag_no"]]

    @cached_property
    def _groups(self) -> list[Row]:
        margin_us = max(map(_longest_reach_us, self._instruments))
        first_us, last_us = self._edges[0] - margin_us, self._edges[-1] + margin_us
        owner = " ".join(f"when {its_readings(self._warehouse, one)} then {one['tag_no']}" for one in self._instruments)
        zone = " ".join(
            f"when time_us < {edge} then {2 * number} when time_us = {edge} then {2 * number + 1}"
            for number, edge in enumerate(self._edges)
        )
        reading = "{'time_us': time_us, 'value': value, 'source_row': source_row}"
        sql = f"""
            select case {owner} end as tag_no, good, source_file, source_sheet, source_sha256,
                case {zone} else {2 * len(self._edges)} end as zone,
                count(*) as size, min(source_row) as low, max(source_row) as high,
                arg_min({reading}, time_us, {_NEIGHBOURS}) || arg_max({reading}, time_us, {_NEIGHBOURS}) as ends
            from (select *, epoch_us(time) as time_us from readings)
            where tag in ({", ".join("?" * len(self._instruments))})
                and time between make_timestamptz({first_us}::bigint) and make_timestamptz({last_us}::bigint)
            group by all"""
        return self._warehouse.rows(sql, *(one["name"] for one in self._instruments))


def _longest_reach_us(instrument: Row) -> int:
    days = 31 * (instrument["interval_months"] or 0) + (instrument["interval_days"] or 0) + 1
    return days * _DAY_US + (instrument["interval_us"] or 0) + (instrument["max_gap_us"] or 0)


def _reaching(warehouse: Warehouse, instrument: Row, near: list[Row], span: Span) -> list[Row]:
    start, end = span
    before = [row for row in reversed(near) if row["time_us"] <= start]
    after = [row for row in near if row["time_us"] >= end]
    if instrument["kind"] != "total":
        gap_us = instrument["max_gap_us"]
        held = [row for row in before[:1] if row["time_us"] + gap_us > start]
        last = [row for row in near if row["time_us"] < end][-1:]
        if instrument["interpolation"] == "linear" and last and after and last[0]["good"] and after[0]["good"]:
            return held + [row for row in after[:1] if row["time_us"] - last[0]["time_us"] <= gap_us]
        return held
    before = [row for row in before if interval(warehouse, instrument, row["time_us"])[1] > start]
    after = [row for row in after if interval(warehouse, instrument, row["time_us"])[0] < end]
    return _up_to_good(before) + _up_to_good(after)


def _up_to_good(rows: list[Row]) -> list[Row]:
    """Keep the rows up to the first good one, since a good total replaces any further away.

    A bad total before it is kept, because it explains why an hour is missing.
    """
    return rows[: next((number + 1 for number, row in enumerate(rows) if row["good"]), None)]
